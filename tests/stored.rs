//! Studies and results of format 1 keep opening, and keep their fields.

mod common;

use common::in_project;
use fibrecol::{Options, Results, Study};
use serde_json::Value;

/// Fields may be added and figures refined, but none may go or change its type.
fn assert_keeps(old: &Value, new: &Value, path: &str) {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            for (name, value) in old {
                let path = format!("{path}.{name}");
                assert_keeps(value, new.get(name).expect(&path), &path);
            }
        }
        (Value::Array(old), Value::Array(new)) => {
            if let Some((old, new)) = old.first().zip(new.first()) {
                assert_keeps(old, new, path);
            }
        }
        (Value::Null, _) => {}
        _ => assert_eq!(
            std::mem::discriminant(old),
            std::mem::discriminant(new),
            "{path}"
        ),
    }
}

#[test]
fn stored_results_open_and_their_study_gives_the_same_fields() {
    let path = in_project("tests/format-1/results.json");
    let stored: Value = serde_json::from_str(&common::text_of(&path)).unwrap();
    let study = Study::load(path.with_file_name("study.yaml")).unwrap();
    let (opened, rerun) = (Results::open(&path), study.run(&Options::default()));
    for results in [opened.unwrap(), rerun.unwrap()] {
        assert!(results.table().contains("wrapped"));
        assert_keeps(&stored, &serde_json::to_value(&results).unwrap(), "");
    }
}
