//! The manual and the schema keep up with the keys.

use std::path::Path;

use fibrecol_study::{Study, schema};
use serde_json::Value;

fn page(name: &str) -> String {
    std::fs::read_to_string(
        Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("../../docs")
            .join(name),
    )
    .unwrap()
}

/// Every property of a schema, with its own schema.
fn properties<'a>(schema: &'a Value, found: &mut Vec<(&'a str, &'a Value)>) {
    if let Some(own) = schema.get("properties").and_then(Value::as_object) {
        found.extend(own.iter().map(|(name, inner)| (name.as_str(), inner)));
    }
    match schema {
        Value::Object(parts) => parts.values().for_each(|part| properties(part, found)),
        Value::Array(parts) => parts.iter().for_each(|part| properties(part, found)),
        _ => {}
    }
}

#[test]
fn the_reference_names_every_key() {
    let (schema, reference, mut found) = (schema(), page("study.md"), Vec::new());
    properties(&schema, &mut found);
    let is_missing = |name: &&str| !name.contains('.') && !reference.contains(&format!("`{name}`"));
    assert_eq!(
        found
            .iter()
            .map(|(name, _)| *name)
            .filter(is_missing)
            .collect::<Vec<_>>(),
        [""; 0]
    );
    assert!(found.iter().any(|(name, _)| *name == "corner_radius"));
}

#[test]
fn hover_help_gives_the_unit() {
    let help = &schema()["definitions"]["column"]["properties"]["cover"]["description"];
    assert!(help.as_str().unwrap().contains("mm (US: in)"), "{help}");
}

fn blocks<'a>(page: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    page.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
}

/// A snippet without a column goes at the end of the reference's first example.
#[test]
fn every_example_in_the_manual_is_a_study() {
    let (reference, batches, folder) = (
        page("study.md"),
        page("batch-input.md"),
        tempfile::tempdir().unwrap(),
    );
    std::fs::write(
        folder.path().join("schedule.csv"),
        blocks(&batches, "csv").next().unwrap(),
    )
    .unwrap();
    let first = blocks(&reference, "yaml").next().unwrap();
    for example in blocks(&reference, "yaml").chain(blocks(&batches, "yaml")) {
        let is_whole = example.lines().any(|line| line == "column:");
        let text = if is_whole {
            example.to_owned()
        } else {
            format!("{first}{example}")
        };
        let study = crate::accepted(Study::from_text(&text, "example.yaml", folder.path()));
        (0..study.case_count().min(20)).for_each(|index| drop(crate::input(&study, index)));
    }
}
