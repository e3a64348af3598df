//! Design-code checks with their working, in N, mm and MPa.
//!
//! Internal to `fibrecol`: anything here may change in any release.
//!
//! Each edition of a code is one entry of [`CODES`]. No provision was checked against a code's own
//! text: each [`Step`] of the working says whether another program confirms it.

mod bonded;
mod check;
mod checks;
mod codes;
mod compatibility;
mod demand;
mod design_section;
mod diagram;
mod elastic;
mod error;
mod findings;
mod guide;
mod inertia;
mod loading;
mod materials;
mod member;
mod moments;
mod outcome;
mod product;
mod provisions;
mod repair;
mod request;
mod rounding;
mod rules;
mod scope;
mod seismic;
mod service;
mod shear;
mod sheet;
mod sizing;
mod strengthened;
mod surface;
mod units;
mod verdict;
mod warning;
mod working;
mod wrapped_strength;

pub use check::{Check, ShearForces};
pub use codes::{CODES, SEISMIC_CODES, documents, find_code, find_seismic_code};
pub use compatibility::{BarRow, Compatibility, InnerForce};
pub use demand::{Bracing, Demand, Origin};
pub use diagram::Diagram;
pub use member::MemberMoment;
pub use outcome::{Design, Extras, Required, design};
pub use repair::{
    Candidate, Choice, Method, Proposal, Quantities, Rejection, Repaired, Size, Supply, Trial,
    choose,
};
pub use request::{Code, FrpGuide, Request, Setting, StiffnessFormula};
pub use scope::validate;
pub use seismic::request::{LimitState, SeismicCode, SeismicRequest};
pub use seismic::{Seismic, SeismicCheck, seismic, validate_seismic};
pub use service::{Service, ServiceLoads};
pub use shear::Shear;
pub use sheet::Exposure;
pub use units::{INCH, KIP, Units};
pub use verdict::{NEVER_CHECKED, Verdict};
pub use warning::{Remark, Warning};
pub use working::{Basis, Dimension, Part, Step, Term};
