//! Catches a misspelt result in `plots` before the run, rather than after it.

use crate::results::{CaseResult, SummaryValue};
use crate::{Study, StudyError};

/// Refuses a plot of a result that no analysis gives.
pub fn check_plots(study: &Study) -> Result<(), StudyError> {
    if study.plots().is_empty() {
        return Ok(());
    }
    let known = CaseResult::declared_figures();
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
    name.starts_with("concrete.factors.")
        || known.iter().any(|value| {
            value
                .quantity
                .is_meant(value.quantity.stem(&value.name), &name)
        })
}
