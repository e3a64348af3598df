//! Input files as text, and where in them a value or a fault lies.

use std::borrow::Cow;
use std::collections::HashMap;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use sha2::{Digest, Sha256};

use super::stored::Stored;
use crate::error::{Place, StudyError};

pub const MEGABYTE: usize = 1 << 20;

/// Bytes of the study's text.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, length: usize) -> Self {
        Self {
            start: start as u32,
            end: (start + length) as u32,
        }
    }
}

/// Where a value was given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    Written(Span),
    /// Under `sweep` or `sample`.
    Varied(Span),
    Cell {
        row: u32,
        column: u32,
    },
    /// For one run, by the change in this place among them.
    Set(u32),
}

impl Origin {
    /// Whether two values belong to one row or one sweep point, and so neither overrides the other.
    pub fn is_peer_of(self, other: Self) -> bool {
        matches!(
            (self, other),
            (Self::Varied(_), Self::Varied(_))
                | (Self::Cell { .. }, Self::Cell { .. })
                | (Self::Set(_), Self::Set(_))
        )
    }
}

/// A fault whose line has not been looked up yet.
#[derive(Clone, Debug)]
pub struct Fault {
    pub field: String,
    pub message: String,
    pub origin: Origin,
}

impl Fault {
    pub fn new(field: impl Into<String>, origin: Origin, message: impl Into<String>) -> Self {
        Self {
            field: field.into(),
            message: message.into(),
            origin,
        }
    }

    pub fn at(self, place: Place) -> StudyError {
        StudyError::new(self.field, self.message).at(place)
    }
}

/// The study's text.
pub struct Source {
    name: String,
    pub text: String,
    line_starts: Vec<usize>,
}

impl Source {
    pub fn new(name: &str, text: &str) -> Self {
        Self {
            name: name.to_owned(),
            text: text.to_owned(),
            line_starts: line_starts(text).collect(),
        }
    }

    pub fn locate(&self, fault: Fault) -> StudyError {
        match fault.origin {
            Origin::Written(span) | Origin::Varied(span) => fault.at(self.place(span)),
            Origin::Cell { .. } | Origin::Set(_) => StudyError::new(fault.field, fault.message),
        }
    }

    fn place(&self, span: Span) -> Place {
        // A fault at the very end belongs to the last line that has text.
        let start = (span.start as usize).min(self.text.trim_end().len());
        let line = self.line_starts.partition_point(|&at| at <= start);
        let from = self.line_starts[line - 1];
        let length = self.text[from..].find(['\r', '\n']);
        let to = length.map_or(self.text.len(), |length| from + length);
        let start = start.min(to);
        let marked = start - from..(span.end as usize).clamp(start, to) - from;
        Place::new(&self.name, line, &self.text[from..to], marked)
    }
}

/// Where each line starts, whichever way the lines end.
pub fn line_starts(text: &str) -> impl Iterator<Item = usize> {
    let bytes = text.as_bytes();
    let ends = memchr::memchr2_iter(b'\n', b'\r', bytes);
    let ends = ends.filter(|&at| !bytes[at..].starts_with(b"\r\n"));
    [0].into_iter().chain(ends.map(|at| at + 1))
}

pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector.guess(None, Utf8Detection::Allow).decode(bytes).0
}

/// A file's bytes, or why there are none.
pub fn read_file(path: &Path, limit: usize) -> Result<Vec<u8>, String> {
    let unreadable = |error| format!("cannot read {}: {error}", path.display());
    let check = |size: u64| match size > limit as u64 {
        true => Err(too_large(&path.display().to_string(), size, limit)),
        false => Ok(()),
    };
    let file = std::fs::File::open(path).map_err(unreadable)?;
    let size = file.metadata().map_err(unreadable)?.len();
    check(size)?;
    // A pipe states no size.
    let mut bytes = Vec::with_capacity(size as usize);
    let read = file.take(limit as u64 + 1).read_to_end(&mut bytes);
    check(read.map_err(unreadable)? as u64)?;
    Ok(bytes)
}

pub fn too_large(name: &str, size: u64, limit: usize) -> String {
    let tenths = (size * 10).div_ceil(MEGABYTE as u64);
    format!(
        "{name} has {}.{} MB, and the limit is {} MB; split it",
        tenths / 10,
        tenths % 10,
        limit / MEGABYTE
    )
}

/// Gives the bytes of the table that a study names, if they are within a limit.
pub type TableReader = Arc<dyn Fn(&str, usize) -> Result<Vec<u8>, String> + Send + Sync>;

/// The files that a study names, and the hash of everything read.
#[derive(Clone, Default)]
pub struct Files {
    folder: PathBuf,
    reader: Option<TableReader>,
    hash: Sha256,
    pub paths: Vec<PathBuf>,
    /// Many cases may name one table.
    tables: HashMap<String, Arc<Stored>>,
}

impl Files {
    pub fn new(
        folder: &Path,
        study: &str,
        changes: &[String],
        reader: Option<TableReader>,
    ) -> Self {
        let mut files = Self {
            folder: folder.to_owned(),
            reader,
            hash: Sha256::new(),
            paths: Vec::new(),
            tables: HashMap::new(),
        };
        // Shards of one study may be run from copies with either line end.
        files.hash.update(study.replace("\r\n", "\n"));
        for change in changes {
            files.hash.update(format!("\0{change}"));
        }
        files
    }

    /// Reads a file named relative to the study's folder.
    pub fn read(&mut self, name: &str, limit: usize) -> Result<Vec<u8>, String> {
        // A study written on Windows is often run on a cluster.
        let name = name.replace('\\', "/");
        let path = self.folder.join(&name);
        let bytes = match &self.reader {
            Some(read) => read(&name, limit),
            None => read_file(&path, limit),
        }?;
        self.hash.update((bytes.len() as u64).to_le_bytes());
        self.hash.update(&bytes);
        self.paths.push(path);
        Ok(bytes)
    }

    /// A table that is read once, however many cases name it.
    pub fn table(&mut self, name: &str, limit: usize) -> Result<Arc<Stored>, String> {
        if let Some(known) = self.tables.get(name) {
            return Ok(known.clone());
        }
        let table = Arc::new(Stored::new(name, self.read(name, limit)?));
        self.tables.insert(name.to_owned(), table.clone());
        Ok(table)
    }

    pub fn has_tables(&self) -> bool {
        !self.tables.is_empty()
    }

    pub fn hash(&self) -> String {
        self.hash
            .clone()
            .finalize()
            .iter()
            .map(|byte| format!("{byte:02x}"))
            .collect()
    }
}
