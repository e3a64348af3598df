//! What is known of a study before any case is run.

use serde::{Deserialize, Serialize};

use crate::record::{Keep, Named, Warning};
use crate::units::{Quantity, Units};

/// The version of the results' layout. It rises only when a field changes its meaning or goes.
pub const FORMAT: u32 = 1;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Header {
    pub format: u32,
    /// Of the program that computed the results.
    pub version: String,
    /// The study's `title`, or else its file's name.
    pub title: String,
    /// The study's title block.
    #[serde(default, skip_serializing_if = "Named::is_empty")]
    pub project: Named<String>,
    pub units: Units,
    /// SHA-256 of the study and of every file that it reads.
    pub input_hash: String,
    pub case_count: usize,
    /// With a `sample`, this many consecutive cases are draws of the same column.
    pub sample_count: Option<usize>,
    /// Whether a `sweep` gives each column several cases.
    #[serde(default)]
    pub has_sweep: bool,
    pub keep: Keep,
    /// The keys that a sweep, a table or a sample varies.
    pub parameters: Vec<Parameter>,
    pub plots: Vec<PlotRequest>,
    /// Those that concern no one case, such as loads that no column takes.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<Warning>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Parameter {
    pub key: String,
    pub quantity: Quantity,
}

/// An entry of `plots`. Each name is a parameter's key or the name of a summary value.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PlotRequest {
    pub x: String,
    pub y: String,
    pub by: Option<String>,
    pub title: Option<String>,
}
