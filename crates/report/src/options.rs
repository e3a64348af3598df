//! What is asked of a report, and what came of it.

use std::path::PathBuf;

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// Also write `summary.xlsx`.
    pub xlsx: bool,
    /// Write the curves that the cases hold to `curves/`.
    pub curves: bool,
}

/// What [`write`] did. Paths are relative to its folder.
#[derive(Clone, Debug, Default)]
pub struct Written {
    pub files: Vec<PathBuf>,
    /// The leading figure of each part of the results.
    pub main_plots: Vec<PathBuf>,
    /// What was asked for and could not be made, for the user to read.
    pub notes: Vec<String>,
}
