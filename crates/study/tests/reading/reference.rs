//! The manual and the schema keep up with the keys.

use std::path::Path;

use fibrecol_study::schema;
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
