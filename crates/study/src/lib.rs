//! Study files, tables and units in, results out.
//!
//! Internal to `fibrecol`: anything here may change in any release.

pub mod analyse;
pub mod comparison;
pub mod results;

mod case;
mod error;
mod input;
mod units;

pub use case::{
    Analyses, AxialRequest, CapacityRequest, Case, CaseInput, DesignRequest, DiagramLoads,
    InteractionRequest, LoadSource, Measured, MeasuredColumn, MeasuredCurve,
    MomentCurvatureRequest, NamedLoad, StrengthRequest,
};
pub use error::StudyError;
pub use input::{Study, schema};
