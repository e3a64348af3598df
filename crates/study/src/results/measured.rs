//! A case's test results, beside what was predicted for them.

use serde::{Deserialize, Serialize};

use super::Quantity;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Measured {
    pub strength_MPa: Option<f64>,
    pub peak_load_kN: Option<f64>,
    pub peak_moment_kNm: Option<f64>,
    pub ultimate_strain: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub yield_displacement_mm: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ultimate_displacement_mm: Option<f64>,
    pub predictions: Vec<Prediction>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub curve: Option<MeasuredCurve>,
}

/// One model's or formula's prediction of one measured value.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Prediction {
    /// The comparison that it counts in: `zile/strength`, `mander/peak_moment`.
    pub name: String,
    pub quantity: Quantity,
    pub measured: f64,
    pub predicted: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct MeasuredCurve {
    /// The computed curve that it lies over, named as `CaseResult::curves` names it.
    pub over: String,
    /// The columns of that curve which `x` and `y` match, and whose units they have.
    pub x_name: String,
    pub y_name: String,
    /// Root mean square over the range that both cover, as a share of the measured peak.
    pub error_percent: Option<f64>,
    /// The share of the test's range of x that the computed curve reaches.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub coverage_percent: Option<f64>,
    /// Empty where only the summary is kept.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub x: Vec<f64>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub y: Vec<f64>,
    /// What is scored, where the test has loops.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub envelope_x: Vec<f64>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub envelope_y: Vec<f64>,
}
