//! What a small study keeps of each case so that its report can show the column.

use serde::{Deserialize, Serialize};

use super::curve::columns;
use super::{Interaction, Quantity, Value};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Detail {
    pub inputs: Vec<Input>,
    pub drawing: Drawing,
    /// One law for each distinct concrete zone; empty where the model does not apply.
    pub concrete_laws: Vec<Law>,
    pub steel_law: Option<LawCurve>,
    /// With `capacity`, the peak P-M diagram in the direction of the governing load.
    pub governing_diagram: Option<Interaction>,
}

/// One input as it was understood, defaults included.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Input {
    /// Its key in a study: `column.concrete.fc`, `analyses.axial.steps`.
    pub key: String,
    /// In words: "Concrete strength".
    pub label: String,
    pub value: Value,
    pub quantity: Quantity,
}

/// x and y in mm, from the centroid.
pub type Point = [f64; 2];

/// Zone `both` is where the wrap's and the ties' zones overlap, and `unconfined` is the rest.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    /// The outer ring and any holes, to be filled even-odd.
    pub outline_mm: Vec<Vec<Point>>,
    pub wrapped: bool,
    pub tie_line_mm: Option<Vec<Point>>,
    pub wrap_zone_mm: Option<Vec<Point>>,
    pub ties_zone_mm: Option<Vec<Point>>,
    /// Longitudinal FRP, as open lines.
    pub sheets_mm: Vec<Vec<Point>>,
    pub bars: Vec<Bar>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Bar {
    pub x_mm: f64,
    pub y_mm: f64,
    pub diameter_mm: f64,
    pub area_mm2: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Law {
    /// `unconfined`, `wrap`, `ties`, `both`, `core` or `all`.
    pub name: String,
    pub curve: LawCurve,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LawCurve {
    pub strain: Vec<f64>,
    pub stress_MPa: Vec<f64>,
}

columns!(LawCurve: strain, stress_MPa);
