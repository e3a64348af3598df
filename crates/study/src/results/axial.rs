//! Load against uniform strain.

use serde::{Deserialize, Serialize};

use super::End;
use super::curve::columns;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Axial {
    pub peak_load_kN: f64,
    pub strain_at_peak: f64,
    /// The strain and the load at which the curve ends.
    pub end_strain: f64,
    pub end_load_kN: f64,
    pub end: End,
    /// The peak load over that of the case named in `relative_to`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub relative_peak_load: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub curve: Option<AxialCurve>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct AxialCurve {
    pub strain: Vec<f64>,
    /// Empty without a gauge length.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub deformation_mm: Vec<f64>,
    pub load_kN: Vec<f64>,
    pub concrete_kN: Vec<f64>,
    pub steel_kN: Vec<f64>,
    pub frp_kN: Vec<f64>,
    pub concrete_stress_MPa: Vec<f64>,
    /// Empty without `relative_to`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub relative_load: Vec<f64>,
    /// Empty where the model gives none at all.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub hoop_strain: Vec<Option<f64>>,
}

columns!(AxialCurve: strain, deformation_mm, load_kN, concrete_kN, steel_kN, frp_kN,
    concrete_stress_MPa, relative_load, hoop_strain);
