//! The rectangular stress block of ACI 318-19, 22.2.2, with no strength reduction.

use super::options::ULTIMATE_STRAIN;
use super::{Model, WrapRole, scott};
use crate::{ConcreteLaws, ConfinedConcrete, Factor, Law, Warning, WarningCode};

pub static MODEL: Model = Model {
    name: "stress_block",
    summary: "0.85 fc over a depth of β1 times that of the neutral axis. For ultimate states only",
    source: "ACI 318-19, 22.2.2",
    applies_to: "any shape; wrap and ties are ignored",
    options: &[ULTIMATE_STRAIN],
    // The code's table of β1 starts at 17 MPa; the upper end is our choice.
    fc_range: 17.0..=100.0,
    greatest_aspect_ratio: f64::INFINITY,
    wrap: WrapRole::Ignored,
    counts_ties: false,
    uses: &[],
    unwrapped_strain: scott::unwrapped_strain,
    apply: |column, _| {
        let fc = column.concrete.fc;
        let mut concrete = ConfinedConcrete::new(
            ConcreteLaws::Uniform(law(fc, beta1(fc))),
            STRESS_RATIO * fc,
            CRUSHING_STRAIN,
        );
        concrete.factors.push((Factor::BETA_1, beta1(fc)));
        concrete.curve_warning = Some(Warning::new(
            WarningCode::UltimateOnly,
            "The stress block stands for concrete only at its crushing strain, so only the last point of this curve has a meaning. Choose `parabola_rectangle` or a confinement model for the rest.",
        ));
        Ok(concrete)
    },
};

pub const CRUSHING_STRAIN: f64 = 0.003;
pub const STRESS_RATIO: f64 = 0.85;

/// Table 22.2.2.4.3, in its SI form.
pub fn beta1(fc: f64) -> f64 {
    if fc >= 55.0 {
        0.65
    } else {
        0.85 - 0.05 * (fc - 28.0).max(0.0) / 7.0
    }
}

/// The block, as a law of strain.
///
/// Its edge is a ramp of half a microstrain about the true step. That leaves the force of the
/// block exact, and lets a uniform strain balance any load.
pub fn law(fc: f64, beta1: f64) -> Law {
    let edge = CRUSHING_STRAIN * (1.0 - beta1);
    Law::through(&[(edge - 2.5e-7, 0.0), (edge + 2.5e-7, STRESS_RATIO * fc)]).held()
}
