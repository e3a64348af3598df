//! Keeps the pages on models and analyses in step with the program.

use std::collections::BTreeSet;

use crate::common::page;
use fibrecol_materials::WarningCode;
use fibrecol_materials::models::{MODELS, Model};
use fibrecol_materials::strength::FORMULAS;
use fibrecol_study::StudyWarning;

fn row(model: &Model) -> String {
    let (least, most) = (model.fc_range.start(), model.fc_range.end());
    let range = match most.is_finite() {
        true => format!("{least} to {most}"),
        false => "any".to_owned(),
    };
    let sides = match model.greatest_aspect_ratio {
        ratio if ratio.is_finite() => format!("{ratio} to 1"),
        _ => "–".to_owned(),
    };
    let options = model.options.iter().map(|o| format!("`{}`", o.name));
    let options = options.collect::<Vec<_>>().join(", ");
    let (name, source, applies_to) = (model.name, model.source, model.applies_to);
    format!("| `{name}` | {source} | {applies_to} | {range} | {sides} | {options} |\n")
}

#[test]
fn the_table_of_models_is_the_programs() {
    let rows: String = MODELS.iter().map(|model| row(model)).collect();
    assert!(
        page("models").contains(&format!("---|\n{rows}\n")),
        "the first table of docs/models.md should have these rows:\n{rows}"
    );
}

#[test]
fn every_strength_formula_is_listed() {
    let page = page("models");
    let (_, part) = page.split_once("## Strength formulas").unwrap();
    for formula in FORMULAS {
        let name = formula.name;
        assert!(part.contains(&format!("| `{name}` |")), "{name}");
    }
}

#[test]
fn every_warning_is_listed() {
    let pages = [page("models"), page("design")];
    let parts = pages.iter().flat_map(|page| page.split("\n## "));
    let parts = parts.filter(|part| part.starts_with("Warnings") || part.starts_with("Verdicts"));
    let listed: BTreeSet<_> = (parts.flat_map(str::lines))
        .filter_map(|line| line.strip_prefix("| `")?.split('`').next())
        .collect();
    for code in WarningCode::ALL.iter().map(|code| code.name()) {
        assert!(listed.contains(code), "the manual lacks `{code}`");
    }
}

#[test]
fn every_warning_of_a_study_is_explained() {
    let manual = ["study", "models", "design"].map(page).concat();
    for code in StudyWarning::ALL.iter().map(|code| code.name()) {
        assert!(manual.contains(&format!("`{code}`")), "{code}");
    }
}
