//! What a run produces, as plain data that survives a trip through JSON unchanged.
//!
//! Every number is in the SI unit that ends its name. An analysis that was not asked for is left
//! out, and a figure that has no value is null. `docs/results.md` describes each field.

mod case;
mod header;
mod totals;

pub use crate::analyses::axial::{Axial, AxialCurve};
pub use crate::analyses::capacity::LoadCheck;
pub use crate::analyses::design::{
    Compatibility, Design, DesignCheck, DesignDiagram, DesignRepair, DesignTotals, InnerForce,
    Quantities, RepairTrial, StepBasis, Term, WorkingPart, WorkingStep,
};
pub use crate::analyses::ductility::{Ductility, DuctilityLimit, LimitCurves, PushoverCurve};
pub use crate::analyses::interaction::{Contour, ContourCurve, Interaction, InteractionCurve};
pub use crate::analyses::member::{Member, MemberCurve};
pub use crate::analyses::moment_curvature::{
    BarStress, BendingCurve, KeyPoint, MomentCurvature, Profile, ZoneStress,
};
pub use crate::analyses::seismic::{Seismic, SeismicCheck};
pub use crate::analyses::state::{BarForce, Fibres, LoadState};
pub use crate::analyses::strength::Strength;
pub use crate::column::description::{
    Bar, Concrete, Drawing, JacketConcrete, Law, LawCurve, Point, Section, SteelJacket, ZoneAreas,
};
pub use crate::column::stress_map::{MappedBar, MappedSheet, MappedZone, StressMap};
pub use crate::measured::results::{Measured, MeasuredCurve, Prediction};
pub use crate::record::{
    Column, Curve, End, Input, Keep, Named, NamedCurve, Sense, SummaryValue, Value, Warning,
};
pub use crate::units::{Quantity, Units};
pub use case::{CaseResult, Detail, Status};
pub use header::{FORMAT, Header, Parameter, PlotRequest};
pub use totals::{Comparison, Percentiles, Totals, WarningCount};
