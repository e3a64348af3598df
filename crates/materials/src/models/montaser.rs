//! Montaser et al. (2019): Mander's model with three changed constants (their Eqs. 7 and 8).

use super::mander::{self, Pressures, Variant};
use super::options::ULTIMATE_STRAIN;
use super::{Model, NORMAL_STRENGTH, WrapRole, hoop};

pub static MODEL: Model = Model {
    name: "montaser",
    summary: "Mander's curve with an earlier peak and a steeper fall, fitted to small squares wrapped in strips",
    source: "Montaser et al. 2019",
    applies_to: "squares and circles, with ties, a wrap, both or neither",
    options: &[
        hoop::LIMIT_FOR_DESIGN,
        hoop::EFFICIENCY_OPTION,
        ULTIMATE_STRAIN,
    ],
    fc_range: NORMAL_STRENGTH,
    greatest_aspect_ratio: 1.0,
    wrap: WrapRole::CONFINES,
    counts_ties: true,
    uses: mander::USES,
    unwrapped_strain: mander::unwrapped_strain,
    apply: |column, choice| Pressures::new(column, choice)?.concrete(choice, &MODIFIED, None),
};

const MODIFIED: Variant = Variant {
    modulus: 4700.0,
    strain_factor: 2.0,
    falling_power: 1.5,
};
