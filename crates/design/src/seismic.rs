//! A column's end under an earthquake's rotation: its verdict, and the wrap that it needs.

pub(crate) mod hinge;
pub(crate) mod request;
pub(crate) mod response;

use fibrecol_section::Column;

use self::request::{Hinge, SeismicRequest};
use self::response::{Mechanism, Response};
use crate::error::Result;
use crate::guide::Wrapping;
use crate::rounding::at_most;
use crate::sheet::{SheetOrReason, sheet_per_layer};
use crate::verdict::Verdict;
use crate::warning::{Remark, Warning};
use crate::working::Dimension::Length;
use crate::working::{Part, Working, chosen, recalled};

#[derive(Debug, Clone, PartialEq)]
pub struct Seismic {
    /// The layers that the column was described with. The next six are with those.
    pub layers: f64,
    pub verdict: Verdict,
    /// These four are absent where the axial load alone yields the section.
    pub yield_rotation: Option<f64>,
    /// In the measure of the code's demand. Absent too where no formula gives one.
    pub ultimate_rotation: Option<f64>,
    pub shear_strength: Option<f64>,
    pub shear_demand: Option<f64>,
    pub checks: Vec<SeismicCheck>,
    /// The index of the check that needs the most layers. Of equals, the worst without a wrap.
    pub governing: usize,
    /// The fewest that pass every check, if any do.
    pub required_layers: Option<u32>,
    pub no_remedy: Option<Warning>,
    /// From the end that hinges, for a column that needs a wrap. At most the shear span.
    pub wrap_length: Option<f64>,
    /// The area of one layer on each unit of height, without laps or waste.
    pub sheet_per_layer: f64,
    /// The rules without which the column cannot pass.
    pub to_supply: Vec<Warning>,
    pub findings: Vec<Warning>,
    pub not_checked: Vec<&'static str>,
    pub working: Vec<Part>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct SeismicCheck {
    pub name: &'static str,
    pub kind: &'static str,
    pub utilisation: f64,
    pub unwrapped_utilisation: f64,
    /// The fewest layers that pass this check alone, if any do.
    pub required_layers: Option<u32>,
    /// Its utilisation with each count that was tried, from none.
    pub by_layers: Vec<f64>,
}

impl SeismicCheck {
    pub fn passes(&self) -> bool {
        at_most(self.utilisation, 1.0)
    }
}

/// What no seismic assessment checks.
const NEVER_CHECKED: [&str; 4] = [
    "The demand itself, which comes from an analysis of the structure.",
    "Rotation about the other axis, and about both at once.",
    "Gravity loads and the loss of the wrap, which `design` checks.",
    "Joints, beams, foundations, anchorage, and the wrap's overlap.",
];

/// Refuses a column or a request that lacks something, without solving anything.
pub fn validate_seismic(column: &Column, request: &SeismicRequest) -> Result<()> {
    Hinge::each_way(column, request, None)?;
    request.sheet(column).map(drop)
}

/// The column's model, the bars' hardening and longitudinal FRP play no part.
pub fn seismic(column: &Column, request: &SeismicRequest, shows_working: bool) -> Result<Seismic> {
    let sheet = request.sheet(column)?;
    let hinges = Hinge::each_way(column, request, sheet.as_ref().ok())?;
    let layers = column.spec().wrap.map_or(0.0, |wrap| wrap.layers);
    let usual_most = SeismicRequest::MAX_LAYERS.max(layers.ceil() as u32);
    let most = (sheet.as_ref()).map_or(0, |_| request.max_layers.unwrap_or(usual_most));
    let mut by_count: Vec<Response> = Vec::new();
    for count in 0..=most {
        by_count.push(respond(&hinges, count.into(), &mut Working::off())?);
        if by_count.last().is_some_and(Response::passes) {
            break;
        }
    }
    let (unwrapped, last) = (&by_count[0], &by_count[by_count.len() - 1]);
    let required_layers = last.passes().then_some(by_count.len() as u32 - 1);

    let mut working = match shows_working {
        true => Working::on("The column as it stands"),
        false => Working::off(),
    };
    hinges[0].show(&mut working);
    let counted = if sheet.is_ok() { layers } else { 0.0 };
    if counted > 0.0 && working.is_on() {
        respond(&hinges, 0.0, &mut working)?;
    }
    let own = respond(&hinges, counted, &mut working)?;
    let sized = required_layers.map(f64::from).filter(|&count| count > 0.0);
    if let Some(count) = sized.filter(|&count| count != counted && working.is_on()) {
        respond(&hinges, count, &mut working)?;
    }
    let wrap_length = (sheet.is_ok() && !unwrapped.passes())
        .then(|| {
            wrap_length(
                if sized.is_some() { last } else { &own },
                request,
                &mut working,
            )
        })
        .flatten();

    let checks: Vec<SeismicCheck> = (own.utilisations.iter())
        .map(|&(mechanism, utilisation)| SeismicCheck {
            name: mechanism.name(),
            kind: mechanism.kind(),
            utilisation,
            unwrapped_utilisation: unwrapped.utilisation(mechanism).unwrap_or(utilisation),
            by_layers: (by_count
                .iter()
                .map_while(|with| with.utilisation(mechanism)))
            .collect(),
            required_layers: (0..).zip(&by_count).find_map(|(count, with)| {
                at_most(with.utilisation(mechanism)?, 1.0).then_some(count)
            }),
        })
        .collect();
    let need = |index: usize| {
        let check = &checks[index];
        let layers = check.required_layers.unwrap_or(u32::MAX);
        (layers, check.unwrapped_utilisation)
    };
    let governing = (0..checks.len()).reduce(|a, b| if need(b) > need(a) { b } else { a });
    let to_supply = own.gaps.clone();
    Ok(Seismic {
        layers,
        verdict: Verdict::of(own.passes(), &to_supply),
        yield_rotation: own.figures.map(|figures| figures.yield_rotation),
        ultimate_rotation: own.figures.and_then(|figures| figures.ultimate_rotation),
        shear_strength: own.figures.map(|figures| figures.shear_strength),
        shear_demand: own.figures.map(|figures| figures.shear_demand),
        governing: governing.expect("every code has a check"),
        checks,
        required_layers,
        no_remedy: (!last.passes()).then(|| no_remedy(&hinges[0], &sheet, most, unwrapped, last)),
        wrap_length,
        sheet_per_layer: sheet_per_layer(column),
        to_supply,
        findings: findings(&hinges[0], &sheet, layers),
        not_checked: [&NEVER_CHECKED[..], request.code.not_checked].concat(),
        working: working.into_parts(),
    })
}

/// An earthquake bends a column both ways, so the worse counts in each check.
fn respond(hinges: &[Hinge], layers: f64, working: &mut Working) -> Result<Response> {
    let mut worst: Option<Response> = None;
    for hinge in hinges {
        let subject = match hinges.len() {
            1 => "the hinge".to_owned(),
            _ => format!("the hinge, bent along {}°", hinge.angle),
        };
        working.begin(Wrapping::heading_of(layers, &subject));
        let assess = |working: &mut Working| (hinge.request.code.assess)(hinge, layers, working);
        let response = working.scoped(assess)?;
        worst = Some(match worst {
            Some(other) => other.worse(response),
            None => response,
        });
    }
    Ok(worst.expect("there is a hinge"))
}

fn wrap_length(
    response: &Response,
    request: &SeismicRequest,
    working: &mut Working,
) -> Option<f64> {
    let figures = response.figures?;
    working.begin("The length to wrap");
    if !at_most(figures.shear_demand, figures.shear_strength_beyond) {
        let text = "Beyond the hinge too the bare column fails in shear, so all of it is wrapped";
        return Some(working.show(chosen(""), text, "lw = {L}", Length, request.length));
    }
    let (source, text) = request.code.end_region;
    working.show(recalled(source), text, "lo", Length, figures.end_region);
    let text = "Beyond that the bare column carries the shear. Wrap from each end that hinges";
    let length = figures.end_region.min(request.length);
    Some(working.show(chosen(""), text, "lw = min({lo}, {L})", Length, length))
}

fn no_remedy(
    hinge: &Hinge,
    sheet: &SheetOrReason,
    most: u32,
    unwrapped: &Response,
    last: &Response,
) -> Warning {
    let failing = last.utilisations.iter().max_by(|a, b| a.1.total_cmp(&b.1));
    let &(mechanism, utilisation) = failing.expect("a check fails");
    if mechanism == Mechanism::AxialLoad {
        let message = "The axial load alone yields the section, so it has no rotation to give. Check the load, or enlarge the section.";
        return Warning::new(Remark::WrapCannotHelp, message);
    }
    if let Err(reason) = sheet {
        return reason.clone();
    }
    let name = mechanism.name();
    if let Some(reason) = hinge.unconfined().filter(|_| mechanism != Mechanism::Shear) {
        return reason;
    }
    if most > 0 && unwrapped.utilisation(mechanism) <= Some(utilisation) {
        let message = format!(
            "No count of layers up to {most} lowers the utilisation of the {name}. Lower the demand, or jacket the column."
        );
        return Warning::new(Remark::WrapCannotHelp, message);
    }
    let message = format!(
        "With `max_layers`, {most}, the {name} still has a utilisation of {:.3}. Lower the demand, round the section more, or jacket the column.",
        (utilisation * 1e3).ceil() / 1e3
    );
    Warning::new(Remark::MaxLayers, message)
}

fn findings(hinge: &Hinge, sheet: &SheetOrReason, layers: f64) -> Vec<Warning> {
    let request = hinge.request;
    let idle = match sheet {
        Ok(_) => hinge.unconfined(),
        Err(reason) => (layers > 0.0).then(|| reason.clone()),
    };
    let assumes_exposure =
        sheet.is_ok() && request.code.reads_exposure && request.exposure.is_none();
    let exposure = assumes_exposure.then(|| {
        let message =
            "No `exposure` is given, so the wrap is taken to be in the worst, `aggressive`.";
        Warning::new(Remark::ExposureAssumed, message)
    });
    let sheets = hinge.column.spec().longitudinal_frp.as_ref().map(|_| {
        let message = "The longitudinal FRP is left out. If it is anchored at the hinge, it raises the shear that the column must carry.";
        Warning::new(Remark::LongitudinalFrpIgnored, message)
    });
    [idle, exposure, sheets].into_iter().flatten().collect()
}
