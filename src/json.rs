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

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::ops::Range;
use std::path::{Path, PathBuf};

use fibrecol_study::results::{CaseResult, FORMAT, Header, Totals};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::error::At;
use crate::{Error, Shard};

pub(crate) const FILE_NAME: &str = "results.json";
const CASES_OPEN: &str = ",\"cases\":[";
const CASES_CLOSE: &str = "],";
/// Far above any real header, and quick to read from a file that is something else.
const MAX_HEAD_BYTES: u64 = 16 << 20;

/// The text that is parsed at once, and the fewest cases in it that are shared among threads.
const BLOCK_BYTES: usize = 1 << 19;
const WORTH_THREADS: usize = 32;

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

    pub fn case_line(&self, case: &CaseResult) -> String {
        let is_last = case.index + 1 == self.cases().end;
        to_json(case) + if is_last { "\n" } else { ",\n" }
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

pub(crate) fn totals_line(totals: &Totals) -> String {
    format!("{CASES_CLOSE}{}\n", &to_json(totals)[1..])
}

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("results are plain data with text keys")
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

/// The cases of a stored file, in order. A case that is missing or cut short is an error.
pub(crate) struct Reader {
    pub head: Head,
    /// The length of the file up to the end of the last good line.
    pub good_bytes: u64,
    path: PathBuf,
    file: BufReader<File>,
    line: Vec<u8>,
    left: Range<usize>,
}

impl Reader {
    pub fn open(path: &Path) -> Result<Self, Error> {
        let mut file = BufReader::with_capacity(1 << 16, File::open(path).at(path)?);
        let mut line = Vec::new();
        file.by_ref()
            .take(MAX_HEAD_BYTES)
            .read_until(b'\n', &mut line)
            .at(path)?;
        let fields = line
            .strip_suffix(b"\n")
            .and_then(|line| line.trim_ascii_end().strip_suffix(CASES_OPEN.as_bytes()))
            .ok_or_else(|| {
                damaged(
                    path,
                    "its first line is not as fibrecol writes it. Was the file reformatted?",
                )
            })?;
        let object = [fields, b"}"].concat();
        check_format(path, &object)?;
        let head: Head = serde_json::from_slice(&object).map_err(|error| damaged(path, error))?;
        let (left, good_bytes) = (head.cases(), line.len() as u64);
        Ok(Self {
            head,
            good_bytes,
            path: path.to_owned(),
            file,
            line,
            left,
        })
    }

    fn read_case(&mut self, index: usize) -> Result<CaseResult, Error> {
        self.line.clear();
        self.file.read_until(b'\n', &mut self.line).at(&self.path)?;
        let case = parse_case(&self.path, index, &self.line)?;
        self.good_bytes += self.line.len() as u64;
        Ok(case)
    }

    /// The same cases, parsed a block at a time on the current thread pool.
    pub fn in_parallel(mut self) -> impl Iterator<Item = Result<CaseResult, Error>> {
        std::iter::from_fn(move || (!self.left.is_empty()).then(|| self.read_block())).flatten()
    }

    fn read_block(&mut self) -> Vec<Result<CaseResult, Error>> {
        self.line.clear();
        let mut lines = Vec::new();
        while self.line.len() < BLOCK_BYTES {
            let Some(index) = self.left.next() else { break };
            let start = self.line.len();
            if let Err(error) = self.file.read_until(b'\n', &mut self.line).at(&self.path) {
                return vec![Err(error)];
            }
            lines.push((index, start..self.line.len()));
        }
        let parse =
            |(index, span): (usize, Range<usize>)| parse_case(&self.path, index, &self.line[span]);
        match lines.len() < WORTH_THREADS {
            true => lines.into_iter().map(parse).collect(),
            false => lines.into_par_iter().map(parse).collect(),
        }
    }
}

fn parse_case(path: &Path, index: usize, line: &[u8]) -> Result<CaseResult, Error> {
    // Checking the whole line at once is quicker than checking each string in it.
    let text = str::from_utf8(line)
        .ok()
        .and_then(|line| line.strip_suffix('\n'));
    text.map(str::trim_end)
        .and_then(|text| {
            serde_json::from_str::<CaseResult>(text.strip_suffix(',').unwrap_or(text)).ok()
        })
        .filter(|case| case.index == index)
        .ok_or_else(|| {
            damaged(
                path,
                format!("the case of index {index} is missing or cut short"),
            )
        })
}

impl Iterator for Reader {
    type Item = Result<CaseResult, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        self.left.next().map(|index| self.read_case(index))
    }
}
