//! Runs each study under `tests/studies`, which states in comments what it must give:
//!
//! ```text
//! # expect: PATH = VALUE +- TOLERANCE       the tolerance is absolute, or relative with %
//! # expect: PATH at COLUMN X = VALUE +- T   a curve's column, interpolated where COLUMN is X
//! # expect: PATH < VALUE                    a bound; also >
//! # expect: PATH is JSON                    an exact value
//! # expect: PATH has CODE                   a warning or a finding with this code; also `lacks`
//! # expect: PATH < VALUE                    a bound; also >
//! # exit: 1                                 the exit status, where it is not 0
//! # refuse: WORD, WORD                      exit status 2, with these words in the message
//! ```
//!
//! A PATH goes through the output of `fibrecol run STUDY --json`. A list takes an index (-1 is the
//! last), the name of an item, or `count`.

use std::fs;
use std::path::Path;

use crate::common::{Desk, Ran, files_under};
use serde_json::Value;

#[test]
fn every_study_gives_what_it_expects() {
    let mut studies = files_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/studies"));
    studies.retain(|path| {
        path.extension()
            .is_some_and(|extension| extension == "yaml")
    });
    assert!(!studies.is_empty());
    let report = |study: &Path| {
        faults(study)
            .into_iter()
            .map(|fault| format!("{}: {fault}\n", study.display()))
            .collect::<String>()
    };
    let report: String = studies.iter().map(|study| report(study)).collect();
    assert!(report.is_empty(), "\n{report}");
}

#[test]
fn a_wrong_expectation_is_a_fault() {
    let results = serde_json::json!({"a": [{"name": "n", "x": [0, 2], "y": [0, 10], "warnings": [{"code": "c"}]}]});
    for (right, wrong) in [
        ("a.n.y.-1 = 10.05 +- 1%", "a.n.y.-1 = 10.5 +- 1%"),
        ("a.0.y at x 1 = 5 +- 0.01", "a.0.y at x 3 = 15 +- 1"),
        ("a.n.y.1 < 11", "a.n.y.1 < 10"),
        ("a.n.y.1 > 9", "a.n.y.1 > 10"),
        ("a.count is 1", "a.m.name is \"n\""),
        ("a.0.warnings has c", "a.0.warnings has d"),
        ("a.0.warnings lacks d", "a.0.warnings lacks c"),
        ("a.0.y.1 < 11", "a.0.y.1 > 11"),
    ] {
        assert_eq!(fault(&results, right), None);
        assert!(fault(&results, wrong).is_some(), "{wrong}");
    }
}

fn faults(study: &Path) -> Vec<String> {
    let bytes = fs::read(study).unwrap();
    let text = String::from_utf8_lossy(&bytes);
    let directives = |word: &str| -> Vec<&str> {
        let start = format!("# {word}: ");
        text.lines()
            .filter_map(|line| line.trim_start_matches('\u{feff}').strip_prefix(&start))
            .map(str::trim)
            .collect()
    };
    let ran: Ran = Desk::empty()
        .command("run --json")
        .arg(study)
        .output()
        .unwrap()
        .into();
    if let [words] = directives("refuse")[..] {
        // A quoted line or the file's name would hold the words without naming the cause.
        let is_quoted = |line: &str| {
            line.trim_start().starts_with(|c: char| c.is_ascii_digit()) && line.contains('|')
        };
        let message: String = ran.err.lines().filter(|line| !is_quoted(line)).collect();
        let message = message
            .replace(study.file_name().unwrap().to_str().unwrap(), "")
            .to_lowercase();
        let is_named = words
            .split(", ")
            .all(|word| message.contains(&word.to_lowercase()));
        let is_refused = ran.status == Some(2) && is_named && ran.out.is_empty();
        return Vec::from_iter(
            (!is_refused).then(|| format!("not refused with `{words}`: {}", ran.err)),
        );
    }
    if ran.status
        != Some(
            directives("exit")
                .first()
                .map_or(0, |status| status.parse().unwrap()),
        )
    {
        return vec![format!("exit status {:?}: {}", ran.status, ran.err)];
    }
    let (results, expected) = (ran.json(), directives("expect"));
    assert!(!expected.is_empty(), "{} expects nothing", study.display());
    expected
        .into_iter()
        .filter_map(|line| fault(&results, line))
        .collect()
}

fn fault(results: &Value, line: &str) -> Option<String> {
    match judge(results, line) {
        Some((true, _)) => None,
        Some((false, got)) => Some(format!("{line}: got {got}")),
        None => Some(format!("{line}: not in the output")),
    }
}

/// Whether the expectation holds, and the value found.
fn judge(results: &Value, line: &str) -> Option<(bool, Value)> {
    let (path, rest) = line.split_once(' ')?;
    let got = follow(results, path)?;
    if let Some(json) = rest.strip_prefix("is ") {
        let expected: Value = serde_json::from_str(json).unwrap();
        let same_number = got.is_number() && got.as_f64() == expected.as_f64();
        return Some((same_number || got == expected, got));
    }
    match rest.split_once(' ')? {
        (word @ ("has" | "lacks"), code) => {
            let has = got.as_array()?.iter().any(|item| item["code"] == code);
            return Some((has == (word == "has"), got));
        }
        ("<", bound) => return Some((got.as_f64()? < bound.parse().unwrap(), got)),
        (">", bound) => return Some((got.as_f64()? > bound.parse().unwrap(), got)),
        _ => {}
    }
    let (number, expected, tolerance) = match rest.split(' ').collect::<Vec<_>>()[..] {
        ["<", bound] => return Some((got.as_f64()? < bound.parse().unwrap(), got)),
        [">", bound] => return Some((got.as_f64()? > bound.parse().unwrap(), got)),
        ["=", expected, "+-", tolerance] => (got.as_f64()?, expected, tolerance),
        ["at", column, x, "=", expected, "+-", tolerance] => {
            let xs = follow(results, &format!("{}.{column}", path.rsplit_once('.')?.0))?;
            (
                interpolate(&xs, &got, x.parse().unwrap())?,
                expected,
                tolerance,
            )
        }
        _ => panic!("cannot read `{line}`"),
    };
    let expected: f64 = expected.parse().unwrap();
    let scale = if tolerance.ends_with('%') {
        expected.abs() / 100.0
    } else {
        1.0
    };
    let tolerance = scale * tolerance.trim_end_matches('%').parse::<f64>().unwrap();
    Some(((number - expected).abs() <= tolerance, number.into()))
}

fn follow(mut node: &Value, path: &str) -> Option<Value> {
    for step in path.split('.') {
        node = match (node, step.parse::<isize>()) {
            (Value::Array(items), _) if step == "count" => return Some(items.len().into()),
            (Value::Array(items), Ok(index @ ..0)) => {
                items.get(items.len().checked_add_signed(index)?)
            }
            (Value::Array(items), Ok(index)) => items.get(index as usize),
            (Value::Array(items), _) => items.iter().find(|item| item["name"] == step),
            _ => node.get(step),
        }?;
    }
    Some(node.clone())
}

fn interpolate(xs: &Value, ys: &Value, x: f64) -> Option<f64> {
    let pairs = xs.as_array()?.iter().zip(ys.as_array()?);
    let points: Vec<_> = pairs
        .filter_map(|(x, y)| x.as_f64().zip(y.as_f64()))
        .collect();
    points.windows(2).find_map(|ends| {
        let ((x0, y0), (x1, y1)) = (ends[0], ends[1]);
        (x0 != x1 && (x0.min(x1)..=x0.max(x1)).contains(&x))
            .then(|| y0 + (y1 - y0) * (x - x0) / (x1 - x0))
    })
}
