//! The layout of `results.json`: one JSON object, with each case on a line of its own.
//!
//! ```text
//! {"format":1, ... ,"cases":[
//! {"index":0, ... },
//! {"index":1, ... }
//! ],"failed_count":0, ... }
//! ```
//!
//! So the file is written and read a case at a time, and an unfinished one is its own journal.

mod reader;

use std::io::{self, Write};
use std::ops::Range;
use std::path::Path;

use fibrecol_report::json::write_case;
use fibrecol_study::results::{CaseResult, FORMAT, Header, Totals};
use serde::{Deserialize, Serialize};

use crate::{Error, Shard};
pub(crate) use reader::Reader;

pub(crate) const FILE_NAME: &str = "results.json";
/// Short lines are gathered into writes of this size.
pub(crate) const WRITE_BYTES: usize = 1 << 14;
const CASES_OPEN: &str = ",\"cases\":[";
const CASES_CLOSE: &str = "],";
const PLAIN_DATA: &str = "results are plain data with text keys";

/// Boxed, since a case is large and is moved several times on its way to the report.
pub(crate) type Cases = Vec<Box<CaseResult>>;

/// The first line: all that decides the bytes of the rest.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Head {
    #[serde(flatten)]
    pub header: Header,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shard: Option<Shard>,
}

impl Head {
    pub fn cases(&self) -> Range<usize> {
        let count = self.header.case_count;
        self.shard.map_or(0..count, |shard| shard.cases(count))
    }

    pub fn line(&self) -> String {
        let object = to_json(self);
        format!("{}{CASES_OPEN}\n", &object[..object.len() - 1])
    }

    /// `room` is about the line's length.
    pub fn case_line(&self, case: &CaseResult, room: usize) -> Vec<u8> {
        let mut line = Vec::with_capacity(room);
        write_case(case, &mut line).expect(PLAIN_DATA);
        let is_last = case.index + 1 == self.cases().end;
        line.extend_from_slice(if is_last { b"\n" } else { b",\n" });
        line
    }

    /// Why cases computed under `other` cannot stand beside this one's, shards apart.
    pub fn mismatch(&self, other: &Self) -> Option<String> {
        let (ours, theirs) = (&self.header, &other.header);
        if ours.version != theirs.version {
            let (then, now) = (&theirs.version, &ours.version);
            Some(format!("it was computed by fibrecol {then}, not {now}"))
        } else if ours.input_hash != theirs.input_hash {
            Some("it was computed from another study, or the study or a file that it reads has changed".into())
        } else if ours.keep != theirs.keep {
            Some("--curves was given to one run and not to the other".into())
        } else {
            (ours != theirs).then(|| "its study had another file name".into())
        }
    }
}

/// Nothing is left in the writer's buffer.
pub(crate) fn write_lines(
    writer: &mut impl Write,
    lines: impl IntoIterator<Item: AsRef<[u8]>>,
) -> io::Result<()> {
    let mut lines = lines.into_iter();
    lines.try_for_each(|line| writer.write_all(line.as_ref()))?;
    writer.flush()
}

pub(crate) fn totals_line(totals: &Totals) -> String {
    format!("{CASES_CLOSE}{}\n", &to_json(totals)[1..])
}

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect(PLAIN_DATA)
}

pub(crate) fn damaged(path: &Path, reason: impl ToString) -> Error {
    Error::Damaged {
        path: path.to_owned(),
        reason: reason.to_string(),
    }
}

/// Refuses a layout that a later version wrote, before its fields are misread.
pub(crate) fn check_format(path: &Path, json: &[u8]) -> Result<(), Error> {
    #[derive(Deserialize)]
    struct Versioned {
        format: u32,
    }
    match serde_json::from_slice(json).map_err(|error| damaged(path, error))? {
        Versioned { format: FORMAT } => Ok(()),
        Versioned { format } => Err(damaged(
            path,
            format!("it has format {format}, and this version reads format {FORMAT}"),
        )),
    }
}
