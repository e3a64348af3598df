//! Design-code checks with their working, in N, mm and MPa.
//!
//! Internal to `fibrecol`: anything here may change in any release.
//!
//! Each edition of a code or guide is one module. No provision was checked against a code's own
//! text: each [`Step`] of the working says whether another program confirms it.

mod aci318_19;
mod aci440_17;
mod advice;
mod cnr_dt200_2013;
mod demand;
mod diagram;
mod en1992_2004;
mod findings;
mod inertia;
mod jacket;
mod loading;
mod member;
mod moments;
mod outcome;
mod request;
mod rules;
mod scope;
mod service;
mod sizing;
mod verdict;
mod working;

pub use demand::{Bracing, Demand, Origin};
pub use member::MemberMoment;
pub use outcome::{Check, Design, Diagram, Mode, Required};
pub use request::{Code, Exposure, PartialFactors, Request, StiffnessFormula, Units};
pub use scope::validate;
pub use service::{Service, ServiceLoads};
pub use sizing::{Extras, design};
pub use verdict::{NEVER_CHECKED, Verdict};
pub use working::{Basis, Dimension, Part, Step, Term};

type Result<T> = std::result::Result<T, fibrecol_solver::SolveError>;

/// Lets a value that equals its limit meet it, whatever the rounding of a unit or a search.
const ROUNDING: f64 = 1e-8;

fn at_most(value: f64, limit: f64) -> bool {
    value <= limit * (1.0 + ROUNDING)
}
