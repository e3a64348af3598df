//! What a run produces, as plain data that survives a trip through JSON unchanged.
//!
//! Every number is in the SI unit that ends its name. An analysis that was not asked for is left
//! out, and a figure that has no value is null. `docs/results.md` describes each field.

// The fields carry their JSON names, and `kN` or `MPa` in lower case would be another unit.
#![allow(non_snake_case)]

mod axial;
mod bending;
mod case;
mod curve;
mod design;
mod detail;
mod ductility;
mod header;
mod interaction;
mod measured;
mod member;
mod quantity;
mod summary;
mod totals;
mod value;

pub use axial::{Axial, AxialCurve};
pub use bending::{BarStress, BendingCurve, KeyPoint, MomentCurvature, Profile, ZoneStress};
pub use case::{CaseResult, Concrete, Section, Status, Strength, Warning, ZoneAreas};
pub use curve::{Column, Curve, End, NamedCurve};
pub use design::{
    Design, DesignCheck, DesignDiagram, DesignTotals, StepBasis, Term, WorkingPart, WorkingStep,
};
pub use detail::{Bar, Detail, Drawing, Input, Law, LawCurve, Point};
pub use ductility::{Ductility, DuctilityLimit, PushoverCurve};
pub use header::{FORMAT, Header, Keep, Parameter, PlotRequest};
pub use interaction::{Contour, ContourCurve, Interaction, InteractionCurve, LoadCheck};
pub use measured::{Measured, MeasuredCurve, Prediction};
pub use member::{Member, MemberCurve};
pub use quantity::{Quantity, Units};
pub use summary::SummaryValue;
pub use totals::{Comparison, Percentiles, Totals, WarningCount};
pub use value::{Named, Value};
