//! Keeps the pages on models and analyses in step with the program.

mod common;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use fibrecol::{Options, Study};
use fibrecol_materials::models::{MODELS, Model};
use fibrecol_materials::strength::FORMULAS;

fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn page(name: &str) -> String {
    let text = fs::read_to_string(in_project(&format!("docs/{name}.md")));
    text.unwrap().replace("\r\n", "\n")
}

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
fn the_listed_warnings_are_the_programs() {
    let page = page("models");
    let (_, part) = page.split_once("## Warnings").unwrap();
    let listed: BTreeSet<_> = (part.lines())
        .filter_map(|line| line.strip_prefix("| `")?.split('`').next())
        .collect();
    let source: String = ["materials", "section", "solver", "design", "study"]
        .iter()
        .flat_map(|name| common::files_under(&in_project(&format!("crates/{name}/src"))))
        .map(|path| fs::read_to_string(path).unwrap())
        .collect();
    for call in source.split("Warning::new(").skip(1) {
        if let Some(quoted) = call.trim_start().strip_prefix('"') {
            let code = quoted.split('"').next().unwrap();
            assert!(listed.contains(code), "docs/models.md lacks `{code}`");
        }
    }
    for code in listed {
        assert!(source.contains(&format!("\"{code}\"")), "no code `{code}`");
    }
}

fn snippets(name: &str) -> Vec<String> {
    let page = page(name);
    let blocks = page.split("```yaml\n").skip(1);
    blocks
        .map(|block| block.split("```").next().unwrap().to_owned())
        .collect()
}

#[test]
fn the_snippets_run() {
    let mut analyses = snippets("analyses");
    let column = analyses.remove(0);
    let mut studies = snippets("models");
    studies.extend(analyses.iter().map(|snippet| format!("{column}{snippet}")));
    assert!(studies.len() > 8);
    for text in studies {
        let study = Study::parse(&text, ".").unwrap();
        let results = study.run(&Options::default()).unwrap();
        assert_eq!(results.totals.failed_count, 0, "{text}");
    }
}
