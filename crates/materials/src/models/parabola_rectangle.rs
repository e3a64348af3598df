//! The parabola-rectangle law of EN 1992-1-1:2004, 3.1.7, with no partial factor.

use super::options::ULTIMATE_STRAIN;
use super::{Model, WrapRole, scott};
use crate::{ConcreteLaws, ConfinedConcrete, Law};

pub static MODEL: Model = Model {
    name: "parabola_rectangle",
    summary: "A parabola to fc at 0.002, then level to 0.0035. No confinement",
    source: "EN 1992-1-1:2004, 3.1.7",
    applies_to: "any shape; wrap and ties are ignored",
    options: &[ULTIMATE_STRAIN],
    // The code's two strains hold from C12 to C50.
    fc_range: 12.0..=50.0,
    greatest_aspect_ratio: f64::INFINITY,
    wrap: WrapRole::Ignored,
    counts_ties: false,
    uses: &[],
    unwrapped_strain: scott::unwrapped_strain,
    apply: |column, _| {
        let fc = column.concrete.fc;
        Ok(ConfinedConcrete::new(
            ConcreteLaws::Uniform(Law::parabola_then_level(0.002, fc)),
            fc,
            0.0035,
        ))
    },
};
