//! Reading `results.json` a case at a time.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::ops::Range;
use std::path::{Path, PathBuf};

use fibrecol_report::json::read_case;
use fibrecol_solver::threads;
use fibrecol_study::results::CaseResult;

use super::{CASES_OPEN, Cases, Head, check_format, damaged};
use crate::Error;
use crate::error::At;

/// Far above any real header, and quick to read from a file that is something else.
const MAX_HEAD_BYTES: u64 = 16 << 20;

/// The text that is parsed at once, and the fewest cases in it that are shared among threads.
const BLOCK_BYTES: usize = 1 << 19;
const WORTH_THREADS: usize = 32;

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
    pub fn blocks(mut self) -> impl Iterator<Item = Result<Cases, Error>> {
        std::iter::from_fn(move || (!self.left.is_empty()).then(|| self.read_block()))
    }

    fn read_block(&mut self) -> Result<Cases, Error> {
        self.line.clear();
        let mut lines = Vec::new();
        while self.line.len() < BLOCK_BYTES {
            let Some(index) = self.left.next() else { break };
            let start = self.line.len();
            self.file.read_until(b'\n', &mut self.line).at(&self.path)?;
            lines.push((index, start..self.line.len()));
        }
        threads::each(&lines, WORTH_THREADS, |(index, span)| {
            parse_case(&self.path, *index, &self.line[span.clone()]).map(Box::new)
        })
    }
}

fn parse_case(path: &Path, index: usize, line: &[u8]) -> Result<CaseResult, Error> {
    // Checking the whole line at once is quicker than checking each string in it.
    let text = str::from_utf8(line)
        .ok()
        .and_then(|line| line.strip_suffix('\n'));
    text.map(str::trim_end)
        .and_then(|text| read_case(text.strip_suffix(',').unwrap_or(text)).ok())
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
