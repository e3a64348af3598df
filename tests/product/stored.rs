//! Studies and results of format 1 keep opening, and keep their fields.

use std::convert::Infallible;
use std::path::PathBuf;

use crate::common::{Desk, files_under, in_project, text_of};
use fibrecol::{Options, Results, Study};
use fibrecol_report::Survey;
use serde_json::Value;

/// Each `results.json` that a released version wrote, with its content.
fn stored() -> Vec<(PathBuf, Value)> {
    let files = files_under(&in_project("tests/format-1")).into_iter();
    let results: Vec<_> = files
        .filter(|path| path.ends_with("results.json"))
        .map(|path| (path.clone(), serde_json::from_str(&text_of(&path)).unwrap()))
        .collect();
    assert!(results.len() >= 4);
    results
}

/// Fields may be added, but no value may go or change.
fn assert_holds(old: &Value, new: &Value, path: &str) {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            for (name, value) in old {
                let path = format!("{path}.{name}");
                assert_holds(value, new.get(name).expect(&path), &path);
            }
        }
        (Value::Array(old), Value::Array(new)) => {
            assert_eq!(old.len(), new.len(), "{path}");
            for (index, (old, new)) in old.iter().zip(new).enumerate() {
                assert_holds(old, new, &format!("{path}.{index}"));
            }
        }
        _ => assert_eq!(old, new, "{path}"),
    }
}

/// Fields may be added and figures refined, but none may go or change its type. A model may have no
/// value for a figure, and has factors of its own.
fn assert_keeps(old: &Value, new: &Value, path: &str) {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            for (name, value) in old.iter().filter(|(name, _)| *name != "factors") {
                let path = format!("{path}.{name}");
                assert_keeps(value, new.get(name).expect(&path), &path);
            }
        }
        (Value::Array(old), Value::Array(new)) => {
            if let Some((old, new)) = old.first().zip(new.first()) {
                assert_keeps(old, new, path);
            }
        }
        (Value::Null, _) | (Value::Number(_), Value::Null) => {}
        _ => assert_eq!(
            std::mem::discriminant(old),
            std::mem::discriminant(new),
            "{path}"
        ),
    }
}

#[test]
fn stored_results_open_with_every_value() {
    for (path, stored) in stored() {
        let opened = serde_json::to_value(Results::open(&path).unwrap()).unwrap();
        assert_holds(&stored, &opened, &path.display().to_string());
    }
}

#[test]
fn stored_results_make_a_table_and_a_report() {
    for (path, _) in stored() {
        let (results, desk) = (Results::open(&path).unwrap(), Desk::empty());
        let Results {
            header,
            totals,
            cases,
            ..
        } = &results;
        let written = fibrecol_report::write(
            &desk.path(""),
            header,
            totals,
            &fibrecol_report::Options {
                xlsx: false,
                curves: true,
            },
            &Survey::of(header, cases),
            cases.iter().map(Ok::<_, Infallible>),
        );
        assert!(!written.unwrap().main_plots.is_empty(), "{path:?}");
        let (report, summary) = (desk.read("report.html"), desk.read("summary.csv"));
        assert!(results.table().contains(&header.title) && report.contains(&header.title));
        for case in cases {
            assert!(summary.contains(&case.name), "{path:?}: {}", case.name);
        }
    }
}

#[test]
fn stored_studies_still_run_and_fail_in_the_same_cases() {
    for (path, stored) in stored() {
        let study = Study::load(path.with_file_name("study.yaml")).unwrap();
        let rerun = serde_json::to_value(study.run(&Options::default()).unwrap()).unwrap();
        let outcomes = |results: &Value| -> Vec<_> {
            let cases = results["cases"].as_array().unwrap().iter();
            cases
                .map(|case| (case["name"].clone(), case["status"].clone()))
                .collect()
        };
        assert_eq!(outcomes(&stored), outcomes(&rerun), "{path:?}");
    }
}

#[test]
fn a_stored_study_gives_the_same_fields() {
    let path = in_project("tests/format-1/0.1.0/results.json");
    let stored: Value = serde_json::from_str(&text_of(&path)).unwrap();
    // Some fields are a model's own, so the study names the one that gave the stored results.
    let text = text_of(&path.with_file_name("study.yaml"));
    let text = text.replace("\ncolumn:\n", "\ncolumn:\n  model: harajli\n");
    let study = Study::parse(&text, path.parent().unwrap()).unwrap();
    let rerun = study.run(&Options::default()).unwrap();
    assert_keeps(&stored, &serde_json::to_value(&rerun).unwrap(), "");
}
