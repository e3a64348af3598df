//! Moment against curvature at one axial load.

use serde::{Deserialize, Serialize};

use super::End;
use super::curve::columns;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct MomentCurvature {
    pub angle_deg: f64,
    pub axial_load_kN: f64,
    /// Null, like the key points, where the section cannot carry the axial load.
    pub peak_moment_kNm: Option<f64>,
    /// At the curve's end. The key point `ultimate` comes earlier where the moment falls far.
    pub ultimate_curvature_per_m: Option<f64>,
    pub end: End,
    pub first_yield: Option<KeyPoint>,
    pub peak: Option<KeyPoint>,
    pub ultimate: Option<KeyPoint>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub curve: Option<BendingCurve>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct KeyPoint {
    pub moment_kNm: f64,
    pub curvature_per_m: f64,
    /// The greatest, at the edge.
    pub concrete_strain: f64,
    /// Of the bar most in tension; tension is negative.
    pub steel_strain: Option<f64>,
    pub neutral_axis_depth_mm: Option<f64>,
    pub neutral_axis_angle_deg: Option<f64>,
    /// Kept with the case's `detail`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub profile: Option<Profile>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct BendingCurve {
    pub curvature_per_m: Vec<f64>,
    pub moment_kNm: Vec<f64>,
    pub centroid_strain: Vec<f64>,
    pub concrete_strain: Vec<f64>,
    pub steel_strain: Vec<Option<f64>>,
    pub neutral_axis_depth_mm: Vec<Option<f64>>,
    pub neutral_axis_angle_deg: Vec<Option<f64>>,
}

columns!(BendingCurve: curvature_per_m, moment_kNm, centroid_strain, concrete_strain,
    steel_strain, neutral_axis_depth_mm, neutral_axis_angle_deg);

/// Strain and stress over the section. Depths run along the strain gradient from the centroid,
/// and the top is the most compressed edge.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Profile {
    pub top_mm: f64,
    pub bottom_mm: f64,
    pub top_strain: f64,
    pub bottom_strain: f64,
    pub zones: Vec<ZoneStress>,
    pub bars: Vec<BarStress>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ZoneStress {
    pub name: String,
    pub depth_mm: Vec<f64>,
    pub stress_MPa: Vec<f64>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct BarStress {
    pub depth_mm: f64,
    pub strain: f64,
    pub stress_MPa: f64,
}
