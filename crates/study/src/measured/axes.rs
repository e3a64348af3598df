//! The columns of computed curves that a test may have measured.

use crate::analyses::axial::AxialCurve;
use crate::analyses::ductility::PushoverCurve;
use crate::analyses::member::MemberCurve;
use crate::analyses::moment_curvature::BendingCurve;
use std::sync::LazyLock;

use crate::record::{Column, Curve};
use crate::units::Quantity;

/// An analysis, a column of its curve that can be x, and those that can be y.
pub const CURVES: [(&str, &str, &[&str]); 5] = [
    ("axial", "strain", AXIAL),
    ("axial", "deformation_mm", AXIAL),
    ("moment_curvature", "curvature_per_m", &["moment_kNm"]),
    ("ductility", "displacement_mm", &["shear_kN"]),
    ("member", "deflection_mm", &["load_kN"]),
];

const AXIAL: &[&str] = &[
    "load_kN",
    "concrete_stress_MPa",
    "relative_load",
    "hoop_strain",
];

static DECLARED: LazyLock<Vec<Column>> = LazyLock::new(|| {
    let curves: [&dyn Curve; 4] = [
        &AxialCurve::default(),
        &BendingCurve::default(),
        &PushoverCurve::default(),
        &MemberCurve::default(),
    ];
    curves.into_iter().flat_map(Curve::columns).collect()
});

/// The quantity that a curve declares for its column `name`.
pub fn quantity(name: &str) -> Quantity {
    let column = DECLARED.iter().find(|column| column.name == name);
    column.map(|column| column.quantity).unwrap_or_default()
}

/// A column's name without its unit.
pub fn stem(name: &str) -> &str {
    quantity(name).stem(name)
}
