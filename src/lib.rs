#![doc = include_str!("../docs/library.md")]

mod batch;
pub mod cli;
mod error;
mod examples;
mod folder;
mod json;
mod merge;
pub mod opensees;
mod options;
mod outcome;
mod page;
mod publish;
mod study;

pub use error::Error;
pub use merge::merge;
pub use options::{Options, Progress, Shard};
pub use outcome::{Outcome, Results};
pub use study::Study;

/// What a run produces, under the names that it has in JSON. Later versions may add fields, so
/// read these structs, and build one only with `..Default::default()`.
pub mod results {
    pub use fibrecol_study::results::*;
}
