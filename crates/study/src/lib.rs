//! Study files, tables and units in, results out.
//!
//! `read` and `record` are the machinery of keys and of results, and know no engineering. Each
//! file of `column` is one part of a column, and each of `analyses` one analysis.
//!
//! Internal to `fibrecol`: anything here may change in any release.

// Keys and fields carry the names that users see, and `kN` in lower case would be another unit.
#![allow(non_snake_case)]

pub mod analyse;
pub mod analyses;
pub mod comparison;
pub mod draft;
pub mod results;
pub mod units;

mod analysis;
mod case;
mod column;
mod error;
mod forces;
mod measured;
mod read;
mod record;
mod schedule;
mod study;
mod synonyms;
mod warning;

pub use analyses::interaction::DiagramLoads;
pub use case::{Case, CaseInput};
pub use error::StudyError;
pub use read::number::rounded;
pub use read::source::{decode, read_file};
pub use read::{Fallback, Group, Key, Kind, Range};
pub use study::{MAX_STUDY_BYTES, STUDY, Setup, Study, schema};
pub use warning::StudyWarning;
