//! Catches a misspelt result in `plots` before the run, rather than after it.

use fibrecol_materials::strength::FORMULAS;

use crate::results::{Axial, CaseResult, LoadCheck, Measured, Strength, SummaryValue};
use crate::{Study, StudyError};

/// Refuses a plot of a result that no analysis gives.
pub fn check_plots(study: &Study) -> Result<(), StudyError> {
    if study.plots().is_empty() {
        return Ok(());
    }
    let known = every_result();
    let is_parameter = |name: &str| {
        study
            .parameters()
            .iter()
            .any(|parameter| parameter.quantity.is_meant(&parameter.key, name))
    };
    for (index, plot) in study.plots().iter().enumerate() {
        for (axis, name) in [
            ("x", Some(&plot.x)),
            ("y", Some(&plot.y)),
            ("by", plot.by.as_ref()),
        ] {
            if let Some(name) = name.filter(|name| !is_parameter(name) && !is_result(name, &known))
            {
                let likeness =
                    |value: &&SummaryValue| (1e6 * strsim::sorensen_dice(name, &value.name)) as u32;
                let nearest = known
                    .iter()
                    .max_by_key(likeness)
                    .map_or("", |value| &value.name);
                let message = format!(
                    "`{name}` is neither a result nor a key that the study varies. Did you mean `{nearest}`? The columns of summary.csv can be plotted"
                );
                return Err(study.explain(0, &format!("plots.{index}.{axis}"), &message));
            }
        }
    }
    Ok(())
}

fn is_result(name: &str, known: &[SummaryValue]) -> bool {
    let first_item = |part| {
        if str::parse::<usize>(part).is_ok() {
            "0"
        } else {
            part
        }
    };
    let name = name
        .split('.')
        .map(first_item)
        .collect::<Vec<_>>()
        .join(".");
    // Each model has factors of its own.
    name.starts_with("concrete.factors.") || known.iter().any(|value| value.answers_to(&name))
}

/// The summary of a case that has one of everything.
fn every_result() -> Vec<SummaryValue> {
    let some = Some(1.0);
    let strength = FORMULAS.iter().map(|formula| Strength {
        name: formula.name.into(),
        strength_MPa: 1.0,
    });
    let case = CaseResult {
        section: Some(Default::default()),
        concrete: Some(Default::default()),
        axial: Some(Axial {
            relative_peak_load: some,
            ..Axial::default()
        }),
        moment_curvature: vec![Default::default()],
        interaction: vec![Default::default()],
        contours: vec![Default::default()],
        capacity: vec![LoadCheck {
            governing: true,
            ..LoadCheck::default()
        }],
        ductility: Some(Default::default()),
        member: Some(Default::default()),
        strength: strength.collect(),
        design: Some(Default::default()),
        measured: Some(Measured {
            strength_MPa: some,
            peak_load_kN: some,
            peak_moment_kNm: some,
            ultimate_strain: some,
            yield_displacement_mm: some,
            ultimate_displacement_mm: some,
            predictions: Vec::new(),
            curve: Some(Default::default()),
        }),
        ..CaseResult::default()
    };
    case.summary()
}
