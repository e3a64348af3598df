//! A bilinear idealisation of the moment-curvature curve, and a cantilever with a plastic hinge
//! (Priestley, Calvi and Kowalsky 2007, section 4.2).

mod buckling;
mod cantilever;
mod limits;
mod shear;
mod splice;

use fibrecol_materials::{Warning, WarningCode, roots};
use fibrecol_section::{Bar, Column, ColumnSpec};

use self::cantilever::Cantilever;
pub use self::cantilever::DuctilityOptions;
pub use self::limits::CantileverFailure;
use self::limits::Limits;
use crate::error::{Result, require, require_positive, require_steps};
use crate::line::Equilibrium;
use crate::moment_curvature::Bending;
use crate::path::Goal;
use crate::{MomentCurvature, SolveError, Specimen};

/// Concrete at this strain counts as first yield, if no bar has yielded yet.
const CONCRETE_YIELD: f64 = 0.002;
/// The nominal moment is at the first of these strains, in the concrete and in a bar.
const NOMINAL_STRAINS: [f64; 2] = [0.004, 0.015];
/// The widest gap below a wrap for which its hinge length holds (Priestley, Seible and Calvi 1996).
const WIDEST_GAP: f64 = 50.8;
/// The peak shear is placed to this share of two steps, and is flat enough to be exact then.
const PEAK_WIDTH: f64 = 1e-5;

#[derive(Debug, Clone, PartialEq)]
pub struct Idealised {
    /// At the first of bar yield and a concrete strain of 0.002.
    pub first_yield_moment: f64,
    pub first_yield_curvature: f64,
    pub nominal_moment: f64,
    pub yield_curvature: f64,
    pub ultimate_moment: f64,
    pub ultimate_curvature: f64,
    pub curvature_ductility: f64,
    pub cracked_stiffness: f64,
    pub hinge_length: f64,
    pub yield_displacement: f64,
    /// Each limit with its displacement, the first to be reached first.
    pub limits: Vec<(CantileverFailure, f64)>,
    /// At the first limit, where the peak shear and the pushover stop too.
    pub ultimate_displacement: f64,
    pub displacement_ductility: f64,
    pub peak_shear: f64,
    /// `(displacement, shear)`.
    pub pushover: Vec<(f64, f64)>,
    /// The curve that bending alone would give from there, to the section's ultimate point.
    pub beyond: Vec<(f64, f64)>,
    /// `(displacement, strength)`. Empty for a shape that has no formula.
    pub shear_envelope: Vec<(f64, f64)>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Ductility {
    pub curve: MomentCurvature,
    pub idealised: Option<Idealised>,
    pub warnings: Vec<Warning>,
}

fn check(specimen: &Specimen, options: &DuctilityOptions) -> Result<Bar> {
    require_steps(options.steps)?;
    require_positive(options.length, "length")?;
    options
        .hinge_length
        .map(|length| require_positive(length, "hinge_length"))
        .transpose()?;
    require(
        options
            .gap
            .is_none_or(|gap| (0.0..=WIDEST_GAP).contains(&gap)),
        "gap",
        "the hinge length of a wrapped column holds for a gap from 0 to 50.8 mm (2 in). For a wider one, give `hinge_length` in its place",
    )?;
    specimen.require_end(false, "")?;
    // The hinge is that of the outermost bars, and of the one that pulls farthest out of the base.
    let order = |bar: &&Bar| (bar.stage, bar.steel.fy * bar.diameter);
    let bars = specimen.column.bars().iter();
    let bar = bars.reduce(|a, b| if order(&b) > order(&a) { b } else { a });
    bar.copied()
        .ok_or_else(|| SolveError::request("", "`ductility` needs a column with bars"))
}

pub fn ductility(specimen: &Specimen, options: &DuctilityOptions) -> Result<Ductility> {
    let bar = check(specimen, options)?;
    let mut warnings = limits::left_out(specimen.column);
    warnings.extend(specimen.cautions.of_stiffness.clone());
    let (curve, idealised) = match Bending::follow(
        specimen,
        options.axial_load,
        options.angle,
        Goal::Curve(None),
    )? {
        Some(bending) => idealise(specimen, &bending, &bar, options)?,
        None => (MomentCurvature::overloaded(options.axial_load), None),
    };
    warnings.extend(curve.warnings.iter().cloned());
    if idealised.is_none() {
        warnings.push(Warning::new(
            WarningCode::NoIdealisation,
            "The axial load alone yields or overloads the section, so the curve has no elastic branch to idealise and no ductility is given. Check the load, and treat the column as brittle.",
        ));
    }
    Ok(Ductility {
        curve,
        idealised,
        warnings,
    })
}

/// Once its wrap has ruptured a column is bare again, so it loses strength from the bare column's
/// peak (our choice). From its own, a wrap that only adds moment would end it sooner.
fn ultimate_point(
    specimen: &Specimen,
    bending: &Bending,
    options: &DuctilityOptions,
) -> Result<Equilibrium> {
    let (path, own) = (&bending.path, bending.path.ultimate()?);
    let has_ruptured = |rupture| bending.state(&own).concrete_strain > rupture;
    if own.control == path.last().control
        || !specimen
            .concrete()
            .bare_again_from
            .is_some_and(has_ruptured)
    {
        return Ok(own);
    }
    let column = Column::new(ColumnSpec {
        wrap: None,
        ..specimen.column.spec().clone()
    })?;
    let bare = Specimen::new(&column)?;
    match Bending::follow(&bare, options.axial_load, options.angle, Goal::Peak)? {
        Some(bare) => path.ultimate_from(bare.path.peak().value.min(path.peak().value)),
        None => Ok(own),
    }
}

fn idealise(
    specimen: &Specimen,
    bending: &Bending,
    bar: &Bar,
    options: &DuctilityOptions,
) -> Result<(MomentCurvature, Option<Idealised>)> {
    let last = ultimate_point(specimen, bending, options)?;
    let earliest = |states: [Option<Equilibrium>; 2]| {
        states
            .into_iter()
            .flatten()
            .fold(last, |a, b| if b.control < a.control { b } else { a })
    };
    let yields = earliest([
        bending.first_yield()?,
        bending.concrete_reaches(CONCRETE_YIELD)?,
    ]);
    let nominal = earliest([
        bending.concrete_reaches(NOMINAL_STRAINS[0])?,
        bending.bar_reaches(NOMINAL_STRAINS[1])?,
    ]);
    let mut keys = vec![yields, nominal, last];
    let has_elastic_branch = yields.control > bending.path.start().control;
    let [first, nominal, ultimate] = [yields, nominal, last].map(|state| bending.state(&state));
    if !(has_elastic_branch && first.curvature > 0.0 && first.moment > 0.0) {
        return Ok((bending.curve(options.steps, &keys)?, None));
    }
    let cantilever = Cantilever::new(specimen, bar, options, first)?;
    let yield_curvature = first.curvature * (nominal.moment / first.moment).max(1.0);
    let yield_displacement = cantilever.elastic_displacement(yield_curvature);
    let limits = Limits {
        column: specimen.column,
        steel: &bar.steel,
        bending,
        cantilever: &cantilever,
        nominal,
        yield_displacement,
        last_displacement: cantilever.push(&ultimate).0,
    };
    let (shear_envelope, limits) = (limits.shear_envelope(), limits.in_order()?);
    let (failure, ultimate_displacement) = limits[0];
    let stop = match failure {
        CantileverFailure::Flexure => None,
        _ => bending
            .path
            .first(|state| cantilever.push(&bending.state(state)).0 - ultimate_displacement)?,
    };
    let stop = earliest([stop, None]);
    keys.push(stop);
    let curve = bending.curve(options.steps, &keys)?;
    let stops_at = bending.state(&stop);
    let reached = curve
        .points
        .iter()
        .position(|state| *state == stops_at)
        .map_or(curve.points.len(), |index| index + 1);
    let idealised = Idealised {
        first_yield_moment: first.moment,
        first_yield_curvature: first.curvature,
        nominal_moment: nominal.moment,
        yield_curvature,
        ultimate_moment: ultimate.moment,
        ultimate_curvature: ultimate.curvature,
        curvature_ductility: ultimate.curvature / yield_curvature,
        cracked_stiffness: first.moment / first.curvature,
        hinge_length: cantilever.hinge_length,
        yield_displacement,
        limits,
        ultimate_displacement,
        displacement_ductility: ultimate_displacement / yield_displacement,
        peak_shear: peak_shear(bending, &cantilever, stop.control)?,
        pushover: curve.points[..reached]
            .iter()
            .map(|state| cantilever.push(state))
            .collect(),
        beyond: (curve.points[reached..].iter())
            .take_while(|state| state.curvature <= ultimate.curvature)
            .map(|state| cantilever.push(state))
            .collect(),
        shear_envelope,
    };
    Ok((curve, Some(idealised)))
}

/// With P-Δ the shear peaks before the moment does, so it is searched for between the points.
fn peak_shear(bending: &Bending, cantilever: &Cantilever, last_control: f64) -> Result<f64> {
    let shear = |state: &Equilibrium| cantilever.push(&bending.state(state)).1;
    let points = bending
        .path
        .points()
        .iter()
        .map(|point| &point.state)
        .filter(|state| state.control < last_control);
    let mut samples: Vec<(f64, f64)> = points.map(|state| (state.control, shear(state))).collect();
    samples.push((last_control, shear(&bending.path.at(last_control)?)));
    let best = (0..samples.len()).fold(0, |best, index| {
        if samples[index].1 > samples[best].1 {
            index
        } else {
            best
        }
    });
    if !cantilever.options.p_delta {
        return Ok(samples[best].1);
    }
    let (from, to) = (
        samples[best.saturating_sub(1)].0,
        samples[(best + 1).min(samples.len() - 1)].0,
    );
    let (_, between) = roots::maximum(
        |control| bending.path.at(control).map(|state| shear(&state)),
        from,
        to,
        PEAK_WIDTH * (to - from),
    )?;
    Ok(between.max(samples[best].1))
}
