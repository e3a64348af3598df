//! The forces inside a section at an ultimate state.

use fibrecol_design as design;
use serde::{Deserialize, Serialize};

use crate::record::Recorder;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Compatibility {
    /// The working's symbols for the axial load and the moment that the forces add up to.
    pub symbols: [String; 2],
    /// At the most compressed point of the concrete.
    pub edge_strain: f64,
    /// Below that point. Null under a uniform strain.
    pub neutral_axis_depth_mm: Option<f64>,
    /// The direction in which strain grows, from +y towards +x.
    pub gradient_deg: f64,
    pub centroid_strain: f64,
    /// With Mx, so along y.
    pub curvature_x_per_m: f64,
    pub curvature_y_per_m: f64,
    pub forces: Vec<InnerForce>,
}

/// The resultant of a concrete or a sheet, or the force of the bars that share a strain.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct InnerForce {
    pub name: String,
    pub x_mm: f64,
    pub y_mm: f64,
    /// Net of the concrete that bars displace.
    pub force_kN: f64,
    /// These four are only of bars. The strain is the section's, at their place.
    pub count: Option<usize>,
    pub area_mm2: Option<f64>,
    pub strain: Option<f64>,
    pub stress_MPa: Option<f64>,
}

pub(super) fn compatibility(found: design::Compatibility, r: &Recorder) -> Compatibility {
    let force = |inner: &design::InnerForce| InnerForce {
        name: inner.name.into(),
        x_mm: r.number(inner.at[0]),
        y_mm: r.number(inner.at[1]),
        force_kN: r.force(inner.force),
        count: inner.bars.map(|bars| bars.count),
        area_mm2: r.optional(inner.bars.map(|bars| bars.area)),
        strain: r.optional(inner.bars.map(|bars| bars.strain)),
        stress_MPa: r.optional(inner.bars.map(|bars| bars.stress)),
    };
    let plane = found.plane;
    Compatibility {
        symbols: found.symbols.map(Into::into),
        edge_strain: r.number(found.edge_strain),
        neutral_axis_depth_mm: r.optional(found.depth),
        gradient_deg: r.number(libm::atan2(plane.ky, plane.kx).to_degrees()),
        centroid_strain: r.number(plane.strain),
        curvature_x_per_m: r.curvature(plane.kx),
        curvature_y_per_m: r.curvature(plane.ky),
        forces: found.forces.iter().map(force).collect(),
    }
}
