//! How a study is to be run.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use serde::{Deserialize, Serialize};

use crate::Error;

/// How to run a study. Start from `Options::default()` and set what you need.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// The number of threads; by default, one for each core. The results do not depend on it.
    pub threads: Option<usize>,
    /// Keep every curve even of a study of more than 100 cases.
    pub curves: bool,
    /// In a folder, also write `summary.xlsx`.
    pub xlsx: bool,
    /// In a folder, keep the cases that an earlier run of the same study finished.
    pub resume: bool,
    /// Run only this part of the study.
    pub shard: Option<Shard>,
    /// Raise it to stop the run, which then returns [`Error::Cancelled`].
    pub cancel: Arc<AtomicBool>,
    /// Called on the calling thread: before the first case, then about ten times a second.
    pub progress: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
}

impl Options {
    const MAX_THREADS: usize = 1024;

    pub(crate) fn check(&self) -> Result<(), Error> {
        match self.threads {
            None | Some(1..=Self::MAX_THREADS) => Ok(()),
            Some(_) => Err(Error::Options(format!(
                "the number of threads must be from 1 to {}",
                Self::MAX_THREADS
            ))),
        }
    }

    pub(crate) fn stop_if_cancelled(&self) -> Result<(), Error> {
        match self.cancel.load(Ordering::Relaxed) {
            true => Err(Error::Cancelled),
            false => Ok(()),
        }
    }

    pub(crate) fn report_progress(&self, done: usize, total: usize) {
        if let Some(progress) = &self.progress {
            progress(Progress { done, total });
        }
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .debug_struct("Options")
            .field("threads", &self.threads)
            .field("curves", &self.curves)
            .field("xlsx", &self.xlsx)
            .field("resume", &self.resume)
            .field("shard", &self.shard)
            .finish_non_exhaustive()
    }
}

/// How far a run has come, in cases.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// Those kept from an earlier run included.
    pub done: usize,
    pub total: usize,
}

/// One of several consecutive, nearly equal parts of a study. It is written `3/8`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Shard {
    number: usize,
    count: usize,
}

impl Shard {
    const MAX_COUNT: usize = 1_000_000;

    /// Part `number` of `count`, counted from 1.
    pub fn new(number: usize, count: usize) -> Result<Self, Error> {
        if count > Self::MAX_COUNT {
            return Err(Error::Options(format!(
                "a study has at most {} shards",
                Self::MAX_COUNT
            )));
        }
        if !(1..=count).contains(&number) {
            return Err(Error::Options(format!(
                "there is no shard {number}/{count}: shards are numbered from 1/N to N/N"
            )));
        }
        Ok(Self { number, count })
    }

    pub fn number(self) -> usize {
        self.number
    }

    pub fn count(self) -> usize {
        self.count
    }

    pub(crate) fn cases(self, case_count: usize) -> Range<usize> {
        let boundary =
            |part: usize| (case_count as u128 * part as u128 / self.count as u128) as usize;
        boundary(self.number - 1)..boundary(self.number)
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}/{}", self.number, self.count)
    }
}

impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let whole = |part: &str| part.trim().parse().ok();
        let (number, count) = text
            .split_once('/')
            .and_then(|(number, count)| whole(number).zip(whole(count)))
            .ok_or_else(|| Error::Options("write a shard as I/N, such as 3/8".into()))?;
        Self::new(number, count)
    }
}

impl TryFrom<String> for Shard {
    type Error = Error;

    fn try_from(text: String) -> Result<Self, Error> {
        text.parse()
    }
}

impl From<Shard> for String {
    fn from(shard: Shard) -> Self {
        shard.to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shards_cover_every_case_once() {
        for (cases, count) in [(10, 3), (2, 5), (1_000_003, 7), (1, 1)] {
            let shards = (1..=count).map(|number| Shard::new(number, count).unwrap());
            assert!(shards.flat_map(|shard| shard.cases(cases)).eq(0..cases));
        }
    }

    #[test]
    fn shards_count_from_one() {
        for text in ["0/4", "5/4", "1/0", "3", "-1/4", "a/b"] {
            assert!(text.parse::<Shard>().is_err(), "{text}");
        }
    }
}
