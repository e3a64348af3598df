//! Mander's curve, to the wrap's ultimate strain of Priestley, Seible and Calvi (1996).

use super::mander::{self, Pressures};
use super::options::ULTIMATE_STRAIN;
use super::{Model, ModelChoice, ModelOption, NORMAL_STRENGTH, OptionKind, WrapRole, hoop};
use crate::{ConfinedConcrete, Confinement, Form, Invalid};

pub static MODEL: Model = Model {
    name: "priestley",
    summary: "Mander's curve, with the ultimate strain set by the jacket",
    source: "Priestley, Seible and Calvi 1996",
    applies_to: "rectangles and circles, with ties, a wrap, both or neither",
    options: &[
        hoop::LIMIT_FOR_DESIGN,
        hoop::EFFICIENCY_OPTION,
        ModelOption {
            name: "jacket_strain",
            help: "The jacket's strain in the ultimate-strain formula (default: the wrap's rupture strain)",
            kind: OptionKind::Strain {
                min: 1e-4,
                max: 0.15,
            },
        },
        ULTIMATE_STRAIN,
    ],
    fc_range: NORMAL_STRENGTH,
    greatest_aspect_ratio: mander::GREATEST_ASPECT_RATIO,
    wrap: WrapRole::CONFINES,
    counts_ties: true,
    uses: mander::USES,
    unwrapped_strain: mander::unwrapped_strain,
    apply,
};

fn apply(column: &Confinement, choice: &ModelChoice) -> Result<ConfinedConcrete, Invalid> {
    let pressures = Pressures::new(column, choice)?;
    let Some(wrap) = &column.wrap else {
        return pressures.concrete(choice, &mander::ORIGINAL, None);
    };
    let strain = match choice.number("jacket_strain") {
        Some(strain) => strain,
        None => hoop::rupture_strain(wrap, "`priestley`. Give it, or set `model.jacket_strain`")?,
    };
    let c = if column.form == Form::Circle {
        2.5
    } else {
        1.25
    };
    // The wrap's volumetric ratio times its modulus.
    let stiffness = 2.0 * wrap.stiffness * wrap.k_strips * (column.width + column.depth)
        / (column.width * column.depth);
    let at_rupture = mander::SPALLING + c * stiffness * strain * strain / pressures.core_strength;
    pressures.concrete(choice, &mander::ORIGINAL, Some(at_rupture))
}
