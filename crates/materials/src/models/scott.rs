//! Scott, Park and Priestley (1982), at a low strain rate.

use super::cautions::beyond_tests;
use super::options::ULTIMATE_STRAIN;
use super::{Input, Model, ModelChoice, NORMAL_STRENGTH, WrapRole};
use crate::{ConcreteLaws, ConfinedConcrete, Confinement, Edge, Factor, Form, Invalid, Law, Piece};

pub static MODEL: Model = Model {
    name: "scott",
    summary: "The modified Kent-Park curve: a parabola, then a straight fall to 20 %",
    source: "Scott, Park and Priestley 1982",
    applies_to: "rectangles and circles with ties, and plain concrete; no wrap",
    options: &[ULTIMATE_STRAIN],
    fc_range: NORMAL_STRENGTH,
    greatest_aspect_ratio: f64::INFINITY,
    wrap: WrapRole::Ignored,
    counts_ties: true,
    uses: &[Input::PeakStrain],
    unwrapped_strain,
    apply,
};

/// A parabola to `peak`, then a fall of `z`·`peak` for each unit of strain, down to a fifth.
pub(super) fn law(peak: f64, peak_strain: f64, z: f64) -> Law {
    if z == 0.0 {
        return Law::parabola_then_level(peak_strain, peak);
    }
    let fall = Piece::line((peak_strain, peak), (peak_strain + 0.8 / z, 0.2 * peak));
    Law::new([Piece::parabola(peak_strain, peak), fall]).held()
}

/// The strain at the first hoop fracture, given ρs·fyt.
fn ultimate_strain(tie_strength: f64) -> f64 {
    0.004 + 0.9 * tie_strength / 300.0
}

/// The same with the perimeter hoop alone, for models that give no end to an unwrapped column.
pub(super) fn unwrapped_strain(column: &Confinement) -> f64 {
    ultimate_strain(column.ties.map_or(0.0, |ties| ties.rho_st * ties.fy))
}

fn apply(column: &Confinement, _: &ModelChoice) -> Result<ConfinedConcrete, Invalid> {
    let (fc, peak_strain) = (column.concrete.fc, column.concrete.eps_0());
    if column.is_wrapped() {
        return Err(Invalid::new(
            "model",
            "`scott` is for ties only, and this column has a wrap. Choose a model for wraps, such as the default, `combined`",
        ));
    }
    if fc <= 6.9 {
        return Err(Invalid::new(
            "concrete.fc",
            "`scott` has no falling branch for fc of 6.9 MPa or less. Choose another model",
        ));
    }
    // The slope follows from the strain at half the peak, which the ties move by `tie_strain`.
    let slope = |k: f64, tie_strain: f64| {
        let fall = (3.0 + 0.29 * fc) / (145.0 * fc - 1000.0) + tie_strain - k * peak_strain;
        if fall > 0.0 {
            return Ok(0.5 / fall);
        }
        Err(Invalid::new(
            "concrete.peak_strain",
            "`scott` puts half the strength before the peak for this concrete. Lower `peak_strain`, or choose another model",
        ))
    };
    let cover = law(fc, peak_strain, slope(1.0, 0.0)?);
    let Some(ties) = &column.ties else {
        return Ok(ConfinedConcrete::new(
            ConcreteLaws::Uniform(cover),
            fc,
            ultimate_strain(0.0),
        ));
    };
    let rho_s = match column.form {
        Form::Circle => ties.rho_st,
        Form::Rectangle | Form::Ellipse { .. } | Form::Outline { .. } => {
            ties.leg_area * (ties.legs_x * ties.cx + ties.legs_y * ties.cy)
                / (ties.outside_area * ties.spacing)
        }
    };
    let k = 1.0 + rho_s * ties.fy / fc;
    let core_width = ties.cx.min(ties.cy) + ties.diameter;
    let z = slope(k, 0.75 * rho_s * (core_width / ties.spacing).sqrt())?;
    let laws = ConcreteLaws::Cored {
        cover,
        core: law(k * fc, k * peak_strain, z),
        edge: Edge::TieOutside,
        ties: None,
    };
    let mut concrete = ConfinedConcrete::new(laws, k * fc, ultimate_strain(rho_s * ties.fy));
    concrete.limits[0].edge = Edge::TieOutside;
    concrete
        .factors
        .extend([(Factor::RHO_S, rho_s), (Factor::K, k), (Factor::Z, z)]);
    concrete
        .warnings
        .extend(beyond_tests(rho_s * ties.fy / 2.0, fc));
    Ok(concrete)
}
