//! The way from the top of a study to one of its values.

use serde::Deserialize;

use crate::read::Key;
use crate::study::{CASE, STUDY};

#[derive(Clone, Debug, Deserialize)]
#[serde(untagged)]
pub enum Step {
    Item(usize),
    Name(String),
}

/// The declaration of the key at the end of a path, if it has one.
pub(super) fn key_at(path: &[Step]) -> Option<&'static Key> {
    path.iter().try_fold(&*STUDY, |key, step| match step {
        Step::Name(name) => key.find(name),
        Step::Item(_) if key.name == "cases" => Some(&*CASE),
        Step::Item(_) => key.item(),
    })
}
