//! Why wrapping cannot make a column pass.

use fibrecol_materials::Warning;

use crate::jacket::Jacket;
use crate::loading::Loading;
use crate::rules::Guide;
use crate::{Check, Mode};

pub(crate) fn too_slender(failing: &[&Loading]) -> Option<Warning> {
    let loading = failing.iter().find(|loading| loading.excess().is_some())?;
    let message = format!(
        "The column is too slender for \"{}\": a magnifier exceeds 1.4, or it is unstable. A wrap adds no stiffness. Brace the column or enlarge it.",
        loading.demand.name
    );
    Some(Warning::new("too_slender", message))
}

pub(crate) fn too_slender_to_confine(failing: &[&Loading]) -> Option<Warning> {
    let loading = failing.iter().find(|loading| loading.voids_wrap())?;
    let message = format!(
        "The column is slender under \"{}\", so no confinement counts. Brace the column or enlarge it.",
        loading.demand.name
    );
    Some(Warning::new("too_slender", message))
}

pub(crate) fn out_of_reach(failing: &[&Loading], guide: &dyn Guide) -> Option<Warning> {
    let loading = failing
        .iter()
        .find(|loading| loading.is_out_of_reach(guide))?;
    let reason = if loading.demand.load.p > 0.0 {
        guide.out_of_reach()
    } else {
        "is tension-controlled, with no compression for a wrap to help with. It needs more longitudinal reinforcement"
    };
    let message = format!("\"{}\" {reason}.", loading.demand.name);
    Some(Warning::new("bending_governs", message))
}

pub(crate) fn limit_exceeded(limits: &[Check]) -> Option<Warning> {
    let limit = limits.iter().find(|limit| !limit.passes())?;
    let message = match limit.mode {
        Mode::LeastSteel => {
            "The column has less than the least steel that the code allows, and a wrap adds none. Add bars, in a jacket."
        }
        Mode::StrengtheningLimit => {
            "The column would not stand if the wrap were lost, so FRP alone may not strengthen it. Enlarge the section or lower the load."
        }
        Mode::ServiceStress => {
            "Service stresses exceed the limits of ACI 440.2R (12.1.3), and a wrap does not lower them. Enlarge the section or lower the load."
        }
        Mode::Strength | Mode::SecondOrder | Mode::Unstable => return None,
    };
    Some(Warning::new(limit.mode.name(), message))
}

/// `governing` is the worst check with the most layers allowed, which give `jacket`.
pub(crate) fn too_few(layers: u32, jacket: Option<&Jacket>, governing: &Check) -> Warning {
    let Some(jacket) = jacket else {
        let message = format!(
            "Even `max_layers`, {layers}, is below the least confinement that counts. Raise it, or choose a stiffer sheet."
        );
        return Warning::new("too_little_confinement", message);
    };
    let state = format!(
        "With `max_layers`, {layers}, \"{}\" still has a utilisation of {:.3}",
        governing.name,
        (governing.utilisation * 1e3).ceil() / 1e3
    );
    if jacket.is_capped {
        let message = format!(
            "{state}. The concrete's strain is at its cap of 0.01 under axial load, so further layers add little. Enlarge the section."
        );
        Warning::new("strain_cap", message)
    } else {
        let message =
            format!("{state}. Raise the limit, choose a stiffer sheet, or round the section more.");
        Warning::new("max_layers", message)
    }
}
