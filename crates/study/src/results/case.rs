//! Everything that is known of one case.

use serde::{Deserialize, Serialize};

use super::{
    Axial, Contour, Design, Detail, Ductility, Interaction, LoadCheck, Measured, Member,
    MomentCurvature, Named, Value,
};

/// A failed case has its `error`, its name and its parameters, and no figures.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct CaseResult {
    /// Its place in the whole study, from 0.
    pub index: usize,
    pub name: String,
    pub status: Status,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
    pub warnings: Vec<Warning>,
    /// By the keys of `Header::parameters`, each in the SI unit of its quantity.
    pub parameters: Named<Value>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub section: Option<Section>,
    /// Absent where the model does not apply and no analysis needed it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub concrete: Option<Concrete>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub axial: Option<Axial>,
    /// Angles outer, loads inner.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub moment_curvature: Vec<MomentCurvature>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub interaction: Vec<Interaction>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub contours: Vec<Contour>,
    /// Only the governing load, where only the summary is kept.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub capacity: Vec<LoadCheck>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ductility: Option<Ductility>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub member: Option<Member>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub strength: Vec<Strength>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub design: Option<Box<Design>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub measured: Option<Measured>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub detail: Option<Detail>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    #[default]
    Ok,
    Failed,
}

impl Status {
    /// The word in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ok => "ok",
            Self::Failed => "failed",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Warning {
    pub code: String,
    pub message: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Section {
    pub gross_area_mm2: f64,
    pub steel_area_mm2: f64,
    /// In the study's own coordinates. Moments are about this point.
    pub centroid_mm: [f64; 2],
    pub zone_areas_mm2: ZoneAreas,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ZoneAreas {
    pub unconfined: f64,
    pub wrap: f64,
    pub ties: f64,
    pub both: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Concrete {
    pub model: String,
    pub strength_MPa: Option<f64>,
    pub ultimate_strain: Option<f64>,
    /// The hoop strain at which the wrap ends the curve.
    pub hoop_limit_strain: Option<f64>,
    /// A factor's name ends in its unit, if it has one.
    pub factors: Named<f64>,
}

/// The confined strength by one formula.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Strength {
    pub name: String,
    pub strength_MPa: f64,
}
