//! What a run hands back.

use std::fs;
use std::path::{Path, PathBuf};

use fibrecol_report::TERMINAL_CASES;
use fibrecol_study::comparison::Tally;
use fibrecol_study::results::{CaseResult, Header, Status, Totals};
use serde::{Deserialize, Serialize};

use crate::error::At;
use crate::json::{self, Head};
use crate::{Error, Shard};

/// Enough to show a pattern. summary.csv has every failure.
const KEPT_FAILURES: usize = 10;

/// All the results of a study, in memory. With serde it has the layout of `results.json`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Results {
    #[serde(flatten)]
    pub header: Header,
    /// The part of the study that was run, if not all of it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shard: Option<Shard>,
    pub cases: Vec<CaseResult>,
    #[serde(flatten)]
    pub totals: Totals,
}

impl Results {
    /// Reads a `results.json`, or the one in a results folder.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        let mut path = path.as_ref().to_owned();
        if path.is_dir() {
            path.push(json::FILE_NAME);
        }
        let bytes = fs::read(&path).at(&path)?;
        let text = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
        json::check_format(&path, text)?;
        serde_json::from_slice(text).map_err(|error| json::damaged(&path, error))
    }

    /// The first case of this name.
    pub fn case(&self, name: &str) -> Option<&CaseResult> {
        self.cases.iter().find(|case| case.name == name)
    }

    /// The short table that the command prints.
    pub fn table(&self) -> String {
        let (first, rest) = self.cases.split_at(self.cases.len().min(TERMINAL_CASES));
        table(&self.header, &self.totals, first, rest)
    }
}

/// What is left in memory of a run whose cases were written out.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    pub header: Header,
    pub totals: Totals,
    /// The first few cases that failed.
    pub failures: Vec<CaseResult>,
    /// Every file that was written.
    pub files: Vec<PathBuf>,
    /// Remarks for the user, such as a plot that could not be drawn.
    pub notes: Vec<String>,
    pub(crate) main_plots: Vec<PathBuf>,
    pub(crate) first_cases: Vec<CaseResult>,
}

impl Outcome {
    /// The short table that the command prints.
    pub fn table(&self) -> String {
        table(
            &self.header,
            &self.totals,
            &self.first_cases,
            &self.failures,
        )
    }
}

/// Lists the first cases, and names the first few failures, wherever they are.
fn table(header: &Header, totals: &Totals, first: &[CaseResult], others: &[CaseResult]) -> String {
    let is_later = |case: &&CaseResult| first.last().is_some_and(|last| case.index > last.index);
    let failed = |case: &&CaseResult| case.status == Status::Failed;
    let room = KEPT_FAILURES.saturating_sub(first.iter().filter(failed).count());
    let later_failures = others.iter().filter(failed).filter(is_later).take(room);
    let cases: Vec<_> = first.iter().chain(later_failures).cloned().collect();
    fibrecol_report::terminal(header, totals, &cases)
}

/// Gathers an [`Outcome`] from the cases as they pass.
pub(crate) struct Digest {
    header: Header,
    tally: Tally,
    first_cases: Vec<CaseResult>,
    failures: Vec<CaseResult>,
    count: usize,
}

impl Digest {
    pub fn new(head: &Head) -> Self {
        Self {
            header: head.header.clone(),
            tally: Tally::new(&head.header, head.shard.is_none()),
            first_cases: Vec::new(),
            failures: Vec::new(),
            count: 0,
        }
    }

    /// The number of cases so far.
    pub fn count(&self) -> usize {
        self.count
    }

    pub fn add(&mut self, case: &CaseResult) {
        self.count += 1;
        self.tally.add(case);
        if case.status == Status::Failed && self.failures.len() < KEPT_FAILURES {
            self.failures.push(case.clone());
        }
        if self.first_cases.len() < TERMINAL_CASES {
            self.first_cases.push(case.clone());
        }
    }

    pub fn finish(self) -> Outcome {
        let mut notes = Vec::new();
        notes.extend(self.tally.note());
        Outcome {
            header: self.header,
            totals: self.tally.finish(),
            failures: self.failures,
            files: Vec::new(),
            notes,
            main_plots: Vec::new(),
            first_cases: self.first_cases,
        }
    }
}
