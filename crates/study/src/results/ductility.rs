//! The bilinear idealisation and the plastic-hinge response of a cantilever.

use serde::{Deserialize, Serialize};

use super::MomentCurvature;
use super::curve::columns;

/// The figures are null where the curve has no idealisation.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Ductility {
    pub length_mm: f64,
    pub first_yield_moment_kNm: Option<f64>,
    pub first_yield_curvature_per_m: Option<f64>,
    pub nominal_moment_kNm: Option<f64>,
    pub yield_curvature_per_m: Option<f64>,
    pub ultimate_moment_kNm: Option<f64>,
    pub ultimate_curvature_per_m: Option<f64>,
    pub curvature_ductility: Option<f64>,
    pub cracked_stiffness_kNm2: Option<f64>,
    pub hinge_length_mm: Option<f64>,
    pub yield_displacement_mm: Option<f64>,
    pub ultimate_displacement_mm: Option<f64>,
    pub displacement_ductility: Option<f64>,
    pub peak_shear_kN: Option<f64>,
    /// The first of `limits`. The displacements, the peak shear and the curve stop there.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub failure: Option<String>,
    /// In the order in which the cantilever reaches them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub limits: Vec<DuctilityLimit>,
    /// The section's response, with the axial load, the angle and what ended it.
    pub moment_curvature: MomentCurvature,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub curve: Option<PushoverCurve>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct DuctilityLimit {
    /// `flexure` or `bar_buckling`.
    pub name: String,
    pub displacement_mm: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PushoverCurve {
    pub displacement_mm: Vec<f64>,
    pub shear_kN: Vec<f64>,
}

columns!(PushoverCurve: displacement_mm, shear_kN);
