//! Input files as text, and where in them a value or a fault lies.

use std::collections::HashMap;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use sha2::{Digest, Sha256};

use super::forces::ForceFile;
use crate::case::MeasuredCurve;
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
}

impl Origin {
    /// Whether two values belong to one row or one sweep point, and so neither overrides the other.
    pub fn is_peer_of(self, other: Self) -> bool {
        matches!(
            (self, other),
            (Self::Varied(_), Self::Varied(_)) | (Self::Cell { .. }, Self::Cell { .. })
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
        let text = tidy(text);
        let breaks = text.match_indices('\n').map(|(at, _)| at + 1);
        let line_starts = std::iter::once(0).chain(breaks).collect();
        Self {
            name: name.to_owned(),
            text,
            line_starts,
        }
    }

    pub fn locate(&self, fault: Fault) -> StudyError {
        match fault.origin {
            Origin::Written(span) | Origin::Varied(span) => fault.at(self.place(span)),
            Origin::Cell { .. } => StudyError::new(fault.field, fault.message),
        }
    }

    fn place(&self, span: Span) -> Place {
        // A fault at the very end belongs to the last line that has text.
        let start = (span.start as usize).min(self.text.trim_end().len());
        let line = self.line_starts.partition_point(|&at| at <= start);
        let from = self.line_starts[line - 1];
        let to = self
            .line_starts
            .get(line)
            .map_or(self.text.len(), |next| next - 1);
        let marked = start - from..(span.end as usize).clamp(start, to) - from;
        Place::new(&self.name, line, &self.text[from..to], marked)
    }
}

/// The text with plain line ends and plain spaces, and without a byte-order mark.
pub fn tidy(text: &str) -> String {
    let mut lines = text.split('\r');
    let mut plain = String::with_capacity(text.len() + 1);
    plain.extend(lines.next());
    for line in lines {
        plain.push('\n');
        plain.push_str(line.strip_prefix('\n').unwrap_or(line));
    }
    if plain.is_ascii() {
        return plain;
    }
    plain
        .chars()
        .filter_map(|c| match c {
            '\u{feff}' | '\u{200b}' => None,
            '\u{a0}' | '\u{2007}' | '\u{2009}' | '\u{202f}' => Some(' '),
            _ => Some(c),
        })
        .collect()
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and anything else as Windows-1252.
pub fn decode(bytes: &[u8]) -> String {
    let encoding = match (Encoding::for_bom(bytes), bytes) {
        (Some((marked, _)), _) => marked,
        (None, [1..=255, 0, _, 0, ..]) => UTF_16LE,
        (None, [0, 1..=255, 0, _, ..]) => UTF_16BE,
        (None, _) if std::str::from_utf8(bytes).is_ok() => UTF_8,
        (None, _) => WINDOWS_1252,
    };
    encoding.decode(bytes).0.into_owned()
}

/// A file's bytes, or why there are none.
pub fn read_file(path: &Path, limit: usize) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    std::fs::File::open(path)
        .and_then(|file| file.take(limit as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    if bytes.len() > limit {
        return Err(too_large(&path.display().to_string(), limit));
    }
    Ok(bytes)
}

pub fn too_large(name: &str, limit: usize) -> String {
    format!(
        "{name} is larger than the limit of {} MB; split it",
        limit / MEGABYTE
    )
}

/// The files that a study names, and the hash of everything read.
pub struct Files {
    folder: PathBuf,
    hash: Sha256,
    pub paths: Vec<PathBuf>,
    /// Many cases may name one curve.
    pub curves: HashMap<String, Arc<MeasuredCurve>>,
    pub forces: HashMap<String, Arc<ForceFile>>,
}

impl Files {
    pub fn new(folder: &Path, study: &str) -> Self {
        let mut files = Self {
            folder: folder.to_owned(),
            hash: Sha256::new(),
            paths: Vec::new(),
            curves: HashMap::new(),
            forces: HashMap::new(),
        };
        files.hash.update(study);
        files
    }

    /// Reads a file named relative to the study's folder.
    pub fn read(&mut self, name: &str, limit: usize) -> Result<Vec<u8>, String> {
        // A study written on Windows is often run on a cluster.
        let path = self.folder.join(name.replace('\\', "/"));
        let bytes = read_file(&path, limit)?;
        self.hash.update((bytes.len() as u64).to_le_bytes());
        self.hash.update(&bytes);
        self.paths.push(path);
        Ok(bytes)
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
