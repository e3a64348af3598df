//! The P-Mx-My surface: its diagrams, its contours, and loads set against it.

use serde::{Deserialize, Serialize};

use super::curve::columns;

/// A P-M diagram at one angle. The diagrams of angles all round make up the surface.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Interaction {
    pub angle_deg: f64,
    /// `peak` or `ultimate`.
    pub kind: String,
    pub max_compression_kN: f64,
    pub max_tension_kN: f64,
    /// The greatest moment among the diagram's points, and the load at that point.
    pub max_moment_kNm: Option<f64>,
    pub load_at_max_moment_kN: Option<f64>,
    /// Null if the diagram has no point at zero load.
    pub pure_bending_moment_kNm: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub curve: Option<InteractionCurve>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct InteractionCurve {
    pub axial_load_kN: Vec<f64>,
    pub moment_kNm: Vec<Option<f64>>,
}

columns!(InteractionCurve: axial_load_kN, moment_kNm);

/// The surface cut at one axial load.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Contour {
    pub axial_load_kN: f64,
    /// The least and the greatest moment over the contour's angles.
    pub min_moment_kNm: Option<f64>,
    pub max_moment_kNm: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub curve: Option<ContourCurve>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ContourCurve {
    pub angle_deg: Vec<f64>,
    pub moment_kNm: Vec<Option<f64>>,
    pub Mx_kNm: Vec<Option<f64>>,
    pub My_kNm: Vec<Option<f64>>,
}

columns!(ContourCurve: angle_deg, moment_kNm, Mx_kNm, My_kNm);

/// One load against the mean strength. This is no design check, so it never says "pass".
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LoadCheck {
    pub name: String,
    pub P_kN: f64,
    pub Mx_kNm: f64,
    pub My_kNm: f64,
    /// Null where no fraction of the load can be carried.
    pub utilisation: Option<f64>,
    pub inside: bool,
    /// True of one load in each case: the first with the highest utilisation, null being highest.
    pub governing: bool,
    /// Always [`LoadCheck::BASIS`].
    pub basis: String,
}

impl LoadCheck {
    /// The label that goes wherever a utilisation is shown.
    pub const BASIS: &str = "mean, unfactored";
}
