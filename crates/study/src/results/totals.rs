//! What is known of a study once every case has run.

use serde::{Deserialize, Serialize};

use crate::analyses::design::DesignTotals;
use crate::units::Quantity;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Totals {
    pub failed_count: usize,
    pub warning_counts: Vec<WarningCount>,
    pub comparison: Vec<Comparison>,
    /// Empty without a `sample`.
    pub percentiles: Vec<Percentiles>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub design: Option<DesignTotals>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct WarningCount {
    pub code: String,
    /// The number of cases that have it.
    pub count: usize,
    /// The first such case, and its message.
    pub first_case: String,
    pub message: String,
}

/// One model or formula against the measured values of one kind. A ratio is predicted over measured.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    /// `zile/strength`, `mander/peak_moment`.
    pub name: String,
    pub quantity: Quantity,
    pub count: usize,
    pub mean_ratio: f64,
    /// The sample standard deviation; null for one test.
    pub ratio_sd: Option<f64>,
    pub min_ratio: f64,
    pub max_ratio: f64,
    pub mean_absolute_error_percent: f64,
}

/// The spread of one result over the draws of one column.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Percentiles {
    /// The summary value: `axial.peak_load_kN`.
    pub name: String,
    pub quantity: Quantity,
    /// The column that was sampled, where `cases` or `sweep` make several; else empty.
    pub group: String,
    /// The draws that gave a value.
    pub count: usize,
    pub mean: f64,
    pub sd: Option<f64>,
    pub min: f64,
    pub p1: f64,
    pub p5: f64,
    pub p25: f64,
    pub p50: f64,
    pub p75: f64,
    pub p95: f64,
    pub p99: f64,
    pub max: f64,
}
