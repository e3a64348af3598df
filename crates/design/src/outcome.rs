//! A design from start to finish, and what it finds.

use fibrecol_section::Column;

use crate::check::{Check, Criterion, Role};
use crate::checks::interface::Interface;
use crate::checks::reliance::Reliance;
use crate::checks::shear::ShearCheck;
use crate::checks::strength::Strength;
use crate::diagram::Diagram;
use crate::error::Result;
use crate::guide::Wrapping;
use crate::request::{Purpose, Request, Subject};
use crate::sheet::sheet_per_layer;
use crate::sizing::{Assessment, Sizing};
use crate::verdict::{Coverage, NEVER_CHECKED, Verdict};
use crate::warning::Warning;
use crate::working::{Part, Working};
use crate::{diagram, findings, scope};

#[derive(Debug, Clone, PartialEq)]
pub struct Design {
    /// The layers that the column was described with.
    pub layers: f64,
    /// With those layers.
    pub verdict: Verdict,
    /// Slenderness was left out, so the verdict is the section's and not the column's.
    pub is_section_only: bool,
    /// The inputs without which the column cannot pass, with any count of layers.
    pub to_supply: Vec<Warning>,
    /// They leave the verdict standing.
    pub findings: Vec<Warning>,
    /// The greatest factored compression, with those layers.
    pub max_axial: f64,
    pub unwrapped_max_axial: f64,
    /// With those layers: each load, then any limit that the column breaks, then the limits on
    /// strengthening.
    pub checks: Vec<Check>,
    /// Absent only where there are no checks.
    pub governing: Option<Check>,
    /// The load that governs without a wrap.
    pub unwrapped: Option<Check>,
    /// The fewest layers that pass, if any do.
    pub required: Option<Required>,
    /// Why no count of layers passes.
    pub no_remedy: Option<Warning>,
    /// Why the column's longitudinal FRP does not count, if it has some that does not.
    pub frp_left_out: Option<Warning>,
    /// Whether the section is the same under either sign of each moment.
    pub is_symmetric: bool,
    /// The area of one layer on each unit of height, without laps or waste.
    pub sheet_per_layer: f64,
    /// The height that is wrapped, if it is known.
    pub height: Option<f64>,
    /// Of a jacket: the one given, else the least that passes, if the column's length is known.
    pub dowel_ratio: Option<f64>,
    /// With the column's own layers, at each angle.
    pub diagrams: Vec<Diagram>,
    /// In the direction of the governing moment: unwrapped, and with each count of layers that
    /// the working shows.
    pub governing_diagrams: Vec<Diagram>,
    pub working: Vec<Part>,
    /// What this column's input leaves unchecked, then what no design checks.
    pub not_checked: Vec<&'static str>,
    pub warnings: Vec<Warning>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Required {
    pub layers: u32,
    /// With that many layers.
    pub governing: Check,
}

/// What to work out beside the checks.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Extras {
    pub working: bool,
    pub diagrams: bool,
}

impl Extras {
    pub const ALL: Self = Self {
        working: true,
        diagrams: true,
    };
    pub const NONE: Self = Self {
        working: false,
        diagrams: false,
    };
}

/// The column's model and the bars' hardening play no part.
pub fn design(column: &Column, request: &Request, extras: Extras) -> Result<Design> {
    design_for(column, request, extras, Purpose::AsGiven)
}

/// A repair's working and diagrams are only those that show it to pass.
pub(crate) fn design_for(
    column: &Column,
    request: &Request,
    extras: Extras,
    purpose: Purpose,
) -> Result<Design> {
    let reinforcement = scope::reinforcement(column, request)?;
    let sheet = scope::sheet(column, request)?;
    let (mut warnings, mut working) = (Vec::new(), Working::off());
    if extras.working {
        working = Working::on(match column.original() {
            Some(_) => "The section with its jacket",
            None => "The column as it stands",
        });
    }
    working.is_brief = purpose != Purpose::AsGiven;
    let bonded = scope::products(column, request, purpose)?;
    let frp_left_out = bonded.as_ref().err().cloned();
    warnings.extend(frp_left_out.clone());
    let subject = Subject {
        bonded: bonded.as_deref().unwrap_or_default(),
        column,
        reinforcement,
        sheet: sheet.as_ref().ok(),
        request,
    };
    let provisions = (request.code.apply)(subject, &mut warnings, &mut working)?;
    let (rules, guide) = (&*provisions.with_bonding(), provisions.guide.as_deref());
    let guide_or_reason = sheet
        .as_ref()
        .map(|_| guide.expect("a sheet counts only by a guide") as _);
    let is_repaired = column.original().is_some() || provisions.bonding.is_some();
    let strength = Strength::new(request, rules, guide_or_reason, is_repaired)?;
    let demands = &strength.demands();
    let in_shear = scope::sheet_in_shear(column, request, &sheet);
    let shear = ShearCheck::new(column, request, rules, in_shear.as_ref());
    let needs_confinement = !strength.passes(demands, &Wrapping::default())?;
    let layers = column.spec().wrap.map_or(0.0, |wrap| wrap.layers);
    let usual_most = Request::MAX_LAYERS.max(layers.ceil() as u32);
    let interface = Interface::new(column, request, rules, purpose);
    let reliance = match &provisions.bonding {
        Some(bonding) => {
            let bare = Strength::new(request, &*provisions.rules, guide_or_reason, false)?;
            Reliance::new(bonding, request, &bare)?
        }
        None => None,
    };
    let mut criteria: Vec<&dyn Criterion> = vec![&strength, &shear];
    criteria.extend(
        provisions
            .criteria
            .iter()
            .filter(|criterion| needs_confinement || criterion.binds_without_confinement())
            .map(|criterion| &**criterion as &dyn Criterion),
    );
    criteria.extend(interface.as_ref().map(|own| own as &dyn Criterion));
    criteria.extend(reliance.as_ref().map(|own| own as &dyn Criterion));
    let sizing = Sizing {
        criteria,
        demands,
        guide: guide.map(|guide| guide as _),
        max_layers: request.max_layers.unwrap_or(usual_most),
    };

    let mut limits = sizing.run(Role::Limit, &Wrapping::default(), &mut working)?;
    limits.retain(|limit| !limit.passes());
    let remedy = sizing.remedy()?;
    let required_layers = remedy.layers.as_ref().ok().copied();
    let mut assessments: Vec<Assessment> = Vec::new();
    for count in [0.0, layers]
        .into_iter()
        .chain(required_layers.map(f64::from))
    {
        if assessments.iter().all(|other| other.wrap.layers != count) {
            let unshown = &mut Working::off();
            let is_shown = purpose == Purpose::AsGiven || count == layers;
            assessments.push(sizing.assess(count, if is_shown { &mut working } else { unshown })?);
        }
    }
    let with = |count: f64| {
        let found = assessments.iter().find(|one| one.wrap.layers == count);
        found.expect("each count was assessed")
    };
    let (unwrapped, own) = (with(0.0), with(layers));
    if remedy.relies_on_wrap {
        working.begin("Conditions for relying on a wrap");
        limits.extend(sizing.run(Role::LimitOnWrapping, &unwrapped.wrap, &mut working)?);
    }

    if layers == 0.0 && (interface.is_some() || provisions.bonding.is_some()) {
        working.retitle("Without a wrap", "With its repair");
    }

    let broken = limits.iter().filter(|limit| !limit.passes());
    let deciding: Vec<Check> = own.governing().into_iter().chain(broken).cloned().collect();
    let coverage = Coverage {
        request,
        demands,
        shear: &shear,
        relies_on_wrap: remedy.relies_on_wrap,
        confined_by: (sizing.guide).filter(|_| remedy.relies_on_wrap && needs_confinement),
        unwrapped_utilisation: unwrapped.governing().map_or(0.0, |check| check.utilisation),
    };
    let mut to_supply = coverage.to_supply();
    to_supply.extend(reliance.as_ref().and_then(|own| own.gap.clone()));
    let mut dowel_ratio = None;
    if let Some(interface) = &interface {
        to_supply.extend(interface.gaps(demands)?);
        dowel_ratio = interface.dowel_ratio(demands)?;
    }
    let verdict = Verdict::of(deciding.iter().all(Check::passes), &to_supply);
    let mut findings = findings::of_the_column(column, rules.detailing(), request.units);
    findings.extend(shear.remarks());
    if verdict != Verdict::Fails {
        for criterion in &sizing.criteria {
            findings.extend(criterion.findings(&own.wrap)?);
        }
        findings.extend(findings::low_height(request));
    }
    let mut idle = scope::idle_wrap(column, request, guide_or_reason, &own.wrap);
    if let Some(warning) = idle.as_mut().filter(|_| shear.counts_wrap()) {
        warning.message += " The wrap still counts in shear.";
    }
    warnings.extend(idle);
    warnings.extend(scope::cautions(column, request, demands));

    let (diagrams, governing_diagrams) = if extras.diagrams {
        let distinct = if guide.is_some() {
            &assessments[..]
        } else {
            &assessments[..1]
        };
        (
            match purpose {
                Purpose::AsGiven => diagram::requested(rules, &own.wrap, request)?,
                Purpose::Repair { .. } => Vec::new(),
            },
            diagram::governing(rules, distinct)?,
        )
    } else {
        Default::default()
    };
    let required = required_layers.and_then(|layers| {
        let governing = with(layers.into()).governing()?.clone();
        Some(Required { layers, governing })
    });
    Ok(Design {
        layers,
        verdict,
        is_section_only: coverage.is_section_only(),
        to_supply,
        findings,
        sheet_per_layer: sheet_per_layer(column),
        max_axial: diagram::max_axial(rules, own.wrap.confined()),
        unwrapped_max_axial: diagram::max_axial(rules, None),
        governing: Check::governing(&deciding).cloned(),
        unwrapped: unwrapped.governing().cloned(),
        required,
        no_remedy: remedy.layers.err(),
        frp_left_out,
        is_symmetric: rules.is_symmetric() == [true; 2],
        height: scope::height(request),
        dowel_ratio,
        diagrams,
        governing_diagrams,
        working: working.into_parts(),
        not_checked: [
            &coverage.not_checked()[..],
            interface
                .as_ref()
                .and_then(Interface::not_checked)
                .as_slice(),
            &NEVER_CHECKED,
            request.code.not_checked,
        ]
        .concat(),
        checks: [&own.checks[..], &limits].concat(),
        warnings,
    })
}
