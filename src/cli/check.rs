//! `fibrecol check`: builds every case and applies its model, and runs no analysis.

use std::path::Path;

use fibrecol_study::analyse;
use fibrecol_study::results::{Input, Units, Value};

use super::output::{CASE_FAILED, SUCCESS, cases, print, printable, say, tell_of_cases};
use super::progress::displayed;
use crate::batch::Batches;
use crate::json::Head;
use crate::outcome::Digest;
use crate::{Error, Options, Outcome, Study};

/// The inputs are shown of the sound cases among this many.
const SHOWN: usize = 10;
const BATCH: usize = 4096;

pub(super) fn check(path: &Path) -> Result<u8, Error> {
    let study = Study::load(path)?;
    let outcome = displayed(Options::default(), |options| examine(&study, options))?;
    let (header, failed) = (&outcome.header, outcome.totals.failed_count);
    let mut text = format!(
        "{}: {}, in {:?} units\n",
        header.title,
        cases(header.case_count),
        header.units
    );
    let varied: Vec<_> = header
        .parameters
        .iter()
        .map(|parameter| parameter.key.as_str())
        .collect();
    if !varied.is_empty() {
        text += &format!("Varies {}\n", varied.join(", "));
    }
    let first = outcome.first_cases.iter();
    let shown: Vec<_> = first
        .filter_map(|case| Some((case.name.as_str(), &case.detail.as_ref()?.inputs[..])))
        .collect();
    text += &inputs(&shown, header.units);
    let unshown = header.case_count - failed - shown.len();
    if unshown > 0 {
        text += &format!("\n... and {unshown} more\n");
    }
    print(printable(&text) + "\n")?;
    tell_of_cases(&outcome);
    if failed > 0 {
        say(format_args!(
            "error: {failed} of {} would fail",
            cases(header.case_count)
        ));
        return Ok(CASE_FAILED);
    }
    print("No faults found.\n").map(|()| SUCCESS)
}

fn examine(study: &Study, options: &Options) -> Result<Outcome, Error> {
    let total = study.case_count();
    let mut digest = Digest::new(&Head {
        header: analyse::header(&study.inner, false),
        shard: None,
    });
    let check = |index| analyse::check(&study.inner, index, index < SHOWN).map_err(Error::refusal);
    Batches::new(options, BATCH)?.run(0..total, check, |batch| {
        batch.iter().for_each(|case| digest.add(case));
        options.report_progress(digest.count(), total);
        Ok(())
    })?;
    Ok(digest.finish())
}

/// The first case in full, and each other by how it differs from the first.
fn inputs(shown: &[(&str, &[Input])], units: Units) -> String {
    let Some(((first_name, first), others)) = shown.split_first() else {
        return String::new();
    };
    let width = shown
        .iter()
        .flat_map(|(_, inputs)| *inputs)
        .map(|input| input.key.len())
        .max()
        .unwrap_or(0);
    let row = |key: &str, value: &str| format!("  {key:<width$}  {value}\n");
    let mut text = format!("\n{first_name}\n");
    text.extend(
        first
            .iter()
            .map(|input| row(&input.key, &value(input, units))),
    );
    for (name, inputs) in others {
        text += &format!("\n{name}, where it differs\n");
        let changed = inputs.iter().filter(|input| !first.contains(input));
        let removed = first
            .iter()
            .filter(|old| inputs.iter().all(|input| input.key != old.key));
        text.extend(changed.map(|input| row(&input.key, &value(input, units))));
        text.extend(removed.map(|input| row(&input.key, "none")));
    }
    text
}

fn value(input: &Input, units: Units) -> String {
    match &input.value {
        Value::Number(stored) => {
            let six_figures = format!("{:.5e}", input.quantity.convert(*stored, units));
            let number = six_figures
                .parse::<f64>()
                .map_or(six_figures, |number| number.to_string());
            format!("{number} {}", input.quantity.unit(units))
                .trim_end()
                .into()
        }
        Value::Text(text) => text.to_string(),
        Value::Flag(flag) => flag.to_string(),
        Value::Null => "none".into(),
    }
}
