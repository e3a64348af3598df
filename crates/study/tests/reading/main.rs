//! Study files and tables in, validated cases or located faults out.

mod accounting;
mod batches;
mod curves;
mod drafts;
mod exports;
mod faults;
mod forces;
mod merging;
mod mutation;
mod odd_tables;
mod reference;
mod slips;
mod tables;
mod typing;

use std::path::Path;

use fibrecol_study::results::Value;
use fibrecol_study::{CaseInput, Study, StudyError};

const COLUMN: &str = "\
column:
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420}
  wrap: {layers: 4, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
analyses:
  axial: {}
";

fn read(text: &str) -> Result<Study, StudyError> {
    Study::from_text(text, "study.yaml", Path::new("."))
}

fn accepted(study: Result<Study, StudyError>) -> Study {
    study.unwrap_or_else(|error| panic!("{error}"))
}

fn refused(study: Result<Study, StudyError>) -> StudyError {
    study.err().expect("the study was accepted")
}

/// The usual column, with more at the end.
fn with(more: &str) -> Study {
    accepted(read(&format!("{COLUMN}{more}")))
}

/// The usual column, with a part of its text replaced.
fn edited(old: &str, new: &str) -> String {
    assert!(COLUMN.contains(old), "{old}");
    COLUMN.replacen(old, new, 1)
}

/// The usual column and more, in a folder with one other file.
fn beside(more: &str, file: &str, bytes: &[u8]) -> Result<Study, StudyError> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(file), bytes).unwrap();
    Study::from_text(&format!("{COLUMN}{more}"), "study.yaml", folder.path())
}

fn input(study: &Study, index: usize) -> Box<CaseInput> {
    study
        .case(index)
        .input
        .unwrap_or_else(|error| panic!("{error}"))
}

fn failure(study: &Study, index: usize) -> StudyError {
    study.case(index).input.err().expect("the case was built")
}

/// The messages of the study's own warnings, a line each.
fn warnings(study: &Study) -> String {
    let messages = study.warnings().iter();
    messages
        .map(|warning| warning.message.clone() + "\n")
        .collect()
}

#[track_caller]
fn assert_has(text: &str, words: &str) {
    assert!(text.contains(words), "no {words:?} in\n{text}");
}

/// The column of a case, in a form that can be compared.
fn spec(study: &Study, index: usize) -> String {
    format!("{:?}", input(study, index).column.spec())
}

fn parameter(study: &Study, index: usize, key: &str) -> Value {
    let at = study
        .parameters()
        .iter()
        .position(|parameter| parameter.key == key)
        .expect(key);
    study.case(index).parameters[at].clone()
}

#[track_caller]
fn assert_says(error: &StudyError, words: &str) {
    assert!(error.summary().contains(words), "no {words:?} in\n{error}");
}
