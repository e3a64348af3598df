//! Section and member analyses, in N and mm, with angles in degrees.
//!
//! Internal to `fibrecol`: anything here may change in any release.
//!
//! Two searches serve every analysis. `path` follows a slowly growing curvature through softening,
//! drops and folds. `ultimate` goes straight to the strain limit, where nothing softens.
//! Where many states are wanted, `abreast` first solves the plain ones, eight at a time.

mod abreast;
mod axial;
mod balance;
mod bow;
mod ductility;
mod end;
mod error;
mod member;
mod moment_curvature;
mod path;
mod preload;
mod prepared;
mod profile;
mod ray;
mod specimen;
mod surface;
pub mod threads;
mod ultimate;
mod uniform;

pub use axial::{AxialCurve, AxialOptions, AxialPoint, axial};
pub use balance::count_evaluations;
pub use ductility::{CantileverFailure, Ductility, DuctilityOptions, Idealised, ductility};
pub use end::End;
pub use error::SolveError;
pub use member::{Member, MemberFailure, MemberOptions, MemberPoint, member};
pub use moment_curvature::{BendingOptions, MomentCurvature, State, moment_curvature};
pub use prepared::PreparedSection;
pub use profile::{BarStress, Profile, profile};
pub use ray::Reach;
pub use specimen::Specimen;
pub use surface::{Diagram, Kind, Surface, Utilisations};
pub use ultimate::{Capacity, Ultimate};

pub const DEFAULT_STEPS: usize = 200;
