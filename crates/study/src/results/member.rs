//! The second-order response of a pin-ended column.

use serde::{Deserialize, Serialize};

use super::curve::columns;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Member {
    pub length_mm: f64,
    pub eccentricity_mm: f64,
    pub angle_deg: f64,
    pub peak_load_kN: f64,
    pub deflection_at_peak_mm: f64,
    /// `instability` or `section`.
    pub failure: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub curve: Option<MemberCurve>,
}

/// Deflection and moment are at mid-height.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct MemberCurve {
    pub deflection_mm: Vec<f64>,
    pub load_kN: Vec<f64>,
    pub moment_kNm: Vec<f64>,
}

columns!(MemberCurve: deflection_mm, load_kN, moment_kNm);
