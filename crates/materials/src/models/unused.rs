//! Inputs that a study gives, but that have no part in its model.

use super::{Input, ModelChoice, OptionValue};
use crate::{Confinement, Steel, TieConfinement, Warning, WarningCode};

pub(super) fn warning(column: &Confinement, choice: &ModelChoice) -> Option<Warning> {
    let (concrete, ties) = (column.concrete, column.ties);
    let given = [
        (Input::Modulus, "`concrete.Ec`", concrete.modulus.is_some()),
        (
            Input::PeakStrain,
            "`concrete.peak_strain`",
            concrete.peak_strain.is_some(),
        ),
        (
            Input::TieModulus,
            "`ties.Es`",
            ties.is_some_and(|ties| ties.modulus != Steel::MODULUS),
        ),
        (
            Input::TieFractureStrain,
            "`ties.ultimate_strain`",
            ties.is_some_and(|ties| ties.ultimate_strain != TieConfinement::ULTIMATE_STRAIN),
        ),
    ];
    let mut keys: Vec<&str> = given
        .into_iter()
        .filter(|(input, _, is_given)| *is_given && !choice.model.uses.contains(input))
        .map(|(_, key, _)| key)
        .collect();
    if choice.option("efficiency").is_some() && choice.hoop_rule() != &OptionValue::Word("rupture")
    {
        keys.push("`model.efficiency` (it acts only with `hoop_limit: rupture`)");
    }
    (!keys.is_empty()).then(|| {
        Warning::new(
            WarningCode::InputUnused,
            format!(
                "`{}` does not use {}, so its curves are the same without. Remove what is unused, or choose another model.",
                choice.model.name,
                keys.join(" or ")
            ),
        )
    })
}
