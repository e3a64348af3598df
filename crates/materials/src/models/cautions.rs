//! The warnings that all models share.

use super::{Model, WrapRole};
use crate::{ConfinedConcrete, Confinement, Form, Warning, WarningCode};

/// Most tests lie below this pressure over fc (Harajli 2006, section 2).
pub const TESTED_PRESSURE: f64 = 0.75;
/// The greatest ratio of axes in Teng and Lam's (2002) tests.
const TESTED_ELLIPSE: f64 = 2.5;

pub fn beyond_tests(pressure: f64, fc: f64) -> Option<Warning> {
    (pressure > TESTED_PRESSURE * fc).then(|| {
        Warning::new(
            WarningCode::BeyondTests,
            format!(
                "The confining pressure reaches {:.2} fc, and few tests go past {TESTED_PRESSURE} fc. The strength is an extrapolation: lower `model.hoop_limit`, or rely on tests.",
                pressure / fc
            ),
        )
    })
}

pub(super) fn add(concrete: &mut ConfinedConcrete, column: &Confinement, model: &Model) {
    let (name, ultimate_strain) = (model.name, concrete.ultimate_strain());
    let mut warn = |code, message| concrete.warnings.push(Warning::new(code, message));
    let (fc, range) = (column.concrete.fc, &model.fc_range);
    if !range.contains(&fc) {
        warn(
            WarningCode::OutsideRange,
            format!(
                "`{name}` is meant for fc from {} to {} MPa, and this concrete has {fc:.1} MPa. Compare other models, or give a measured curve with `points`.",
                range.start(),
                range.end()
            ),
        );
    }
    if !column.is_wrapped() {
        return;
    }
    let greatest_aspect_ratio = match column.form {
        Form::Ellipse { .. } => TESTED_ELLIPSE,
        _ => model.greatest_aspect_ratio,
    };
    if model.wrap.confines() && column.aspect_ratio() > greatest_aspect_ratio {
        warn(
            WarningCode::OutsideRange,
            format!(
                "`{name}` is meant for wrapped sections with sides up to {} to 1, and this one is {:.2} to 1. Do not rely on the wrap's gain.",
                greatest_aspect_ratio,
                column.aspect_ratio()
            ),
        );
    }
    if model.wrap == WrapRole::Ignored {
        warn(
            WarningCode::WrapIgnored,
            format!(
                "`{name}` is an unconfined law, so the wrap adds nothing to these curves. Choose a confinement model to count it."
            ),
        );
    }
    if let (Some(limit), Some(rupture)) = (
        concrete.hoop_limit,
        column.wrap.and_then(|wrap| wrap.rupture_strain),
    ) && limit > rupture
    {
        warn(
            WarningCode::HoopLimitPastRupture,
            format!(
                "The hoop limit, {limit}, is above the wrap's rupture strain, {rupture}. Lower `model.hoop_limit`."
            ),
        );
    }
    // No model says what a wrapped outline would reach, so there is nothing to point to.
    if column.wrap.is_none() {
        return;
    }
    let unwrapped = (model.unwrapped_strain)(column);
    let basis = if model.counts_ties {
        ""
    } else {
        " under `harajli`"
    };
    if let Some(wrapped) = ultimate_strain.filter(|&strain| strain < unwrapped * (1.0 - 1e-9)) {
        warn(
            WarningCode::EndsBeforeUnwrapped,
            format!(
                "The wrapped curve ends at a strain of {wrapped:.5}, before the {unwrapped:.5} of the same column unwrapped{basis}, because what the core carries after the wrap's limit is left out. The wrap does not really lower ductility: use the default, `model: combined`, to compare before and after."
            ),
        );
    }
}
