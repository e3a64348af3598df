//! One case of a study, validated and ready to solve.

use std::sync::Arc;

use fibrecol_materials::strength::Formula;
use fibrecol_section::{Column, Load};
use fibrecol_solver::{DuctilityOptions, MemberOptions};

use crate::error::StudyError;
use crate::results::Value;

/// A case as the study generates it.
pub struct Case {
    /// The name as written, then the swept values and the sample's number.
    pub name: String,
    /// The name as written in `cases` or the table, without what a sweep or sample adds.
    pub label: String,
    /// One value for each of [`Study::parameters`](crate::Study::parameters), in that order.
    pub parameters: Vec<Value>,
    /// From a sweep, a sample or a table, so that a fault fails this case and not the study.
    pub generated: bool,
    pub input: Result<CaseInput, StudyError>,
}

/// What is analysed, and what it is compared with.
pub struct CaseInput {
    pub column: Column,
    pub analyses: Analyses,
    pub measured: Measured,
}

/// The analyses asked of a case, in N, mm and degrees, with their defaults filled in.
#[derive(Clone, Default)]
pub struct Analyses {
    pub axial: Option<AxialRequest>,
    pub moment_curvature: Option<MomentCurvatureRequest>,
    pub interaction: Option<InteractionRequest>,
    pub capacity: Option<CapacityRequest>,
    pub ductility: Option<DuctilityOptions>,
    pub member: Option<MemberOptions>,
    pub strength: Option<StrengthRequest>,
    pub design: Option<DesignRequest>,
}

impl Analyses {
    /// Whether any of them needs the column's stress-strain model.
    pub(crate) fn need_model(&self) -> bool {
        self.axial.is_some()
            || self.moment_curvature.is_some()
            || self.interaction.is_some()
            || self.capacity.is_some()
            || self.ductility.is_some()
            || self.member.is_some()
    }

    /// Whether it is a design alone, to which no mean prediction belongs.
    pub(crate) fn is_only_design(&self) -> bool {
        self.design.is_some() && self.strength.is_none() && !self.need_model()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct AxialRequest {
    pub steps: usize,
    /// From `max_strain`, or from `max_deformation` over the gauge length.
    pub max_strain: Option<f64>,
    pub gauge_length: Option<f64>,
    /// The index of the case that `relative_to` names, at the same sweep point and sample.
    pub relative_to: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct MomentCurvatureRequest {
    pub axial_loads: Vec<f64>,
    pub angles: Vec<f64>,
    pub steps: usize,
    pub max_curvature: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct InteractionRequest {
    /// The angles of the diagrams; none where only a surface is asked for.
    pub angles: Vec<f64>,
    pub loads: DiagramLoads,
    /// `kind: ultimate`, in place of the peak moment.
    pub ultimate: bool,
    /// The number of evenly spaced angles of the P-Mx-My surface.
    pub surface: Option<usize>,
    /// The axial loads of the Mx-My contours.
    pub contours: Vec<f64>,
}

/// The axial loads of a diagram.
#[derive(Clone, Debug, PartialEq)]
pub enum DiagramLoads {
    /// This many, from pure tension to pure compression.
    Even(usize),
    Given(Vec<f64>),
}

#[derive(Clone)]
pub struct CapacityRequest {
    pub loads: Vec<NamedLoad>,
}

#[derive(Clone)]
pub struct NamedLoad {
    /// As written, or else `load 1`, `load 2` and so on.
    pub name: String,
    pub load: Load,
}

#[derive(Clone)]
pub struct StrengthRequest {
    pub formulas: Vec<&'static Formula>,
    /// No formulas were named, so these are all of them: leave out any that refuses the column.
    pub all: bool,
}

#[derive(Clone, Debug)]
pub struct DesignRequest {
    pub request: fibrecol_design::Request,
    pub source: Option<LoadSource>,
}

/// The rows of a force table that gave a design its loads.
#[derive(Clone, Debug)]
pub struct LoadSource {
    /// The file, how its forces were converted, and which output cases were taken.
    pub description: String,
    pub members: Vec<String>,
    /// Its moments are about a member's local axes.
    pub has_local_axes: bool,
    pub is_all_tension: bool,
}

/// Whether some of these axial loads pull, and none pushes.
pub(crate) fn are_pulls(axial_loads: impl Iterator<Item = f64>) -> bool {
    let [least, greatest] = axial_loads.fold([0.0_f64; 2], |[a, b], p| [a.min(p), b.max(p)]);
    least < 0.0 && greatest <= 0.0
}

/// Test results to compare with, in result units (MPa, kN, kNm, mm).
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Measured {
    pub strength: Option<f64>,
    pub peak_load: Option<f64>,
    pub peak_moment: Option<f64>,
    pub ultimate_strain: Option<f64>,
    pub yield_displacement: Option<f64>,
    pub ultimate_displacement: Option<f64>,
    pub curve: Option<Arc<MeasuredCurve>>,
}

/// A curve from a file, with its points in the file's order.
#[derive(Clone, Debug, PartialEq)]
pub struct MeasuredCurve {
    /// The file's name as the study gives it.
    pub file: String,
    /// The analysis whose curve has these two columns, such as `axial`.
    pub analysis: &'static str,
    pub x: MeasuredColumn,
    pub y: MeasuredColumn,
    /// Of the file's numbers that are not read.
    pub warnings: Vec<crate::results::Warning>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct MeasuredColumn {
    /// The name of the result curve's column, such as `deformation_mm`.
    pub name: &'static str,
    /// In the unit that ends the name.
    pub values: Vec<f64>,
}
