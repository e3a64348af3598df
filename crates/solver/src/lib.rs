//! Section and member analyses, in N and mm, with angles in degrees.
//!
//! Internal to `fibrecol`: anything here may change in any release.
//!
//! Every analysis keeps a section's forces on a `line`, by the `corrector`. `path` traces a line
//! through softening, drops and folds; `ultimate` goes straight to the strain limit where nothing
//! softens. Each takes one line or eight at a time.

mod capacity;
mod column;
mod corrector;
mod end;
mod error;
mod event;
mod line;
mod member;
mod moment_curvature;
mod newton;
mod path;
mod prepared;
mod segment;
mod slide;
mod strains;
mod surface;
pub mod threads;
mod ultimate;
mod uniform;
mod utilisation;

pub use capacity::{Capacity, Kind};
pub use column::axial::{AxialCurve, AxialOptions, AxialPoint, axial};
pub use column::ductility::{CantileverFailure, Ductility, DuctilityOptions, Idealised, ductility};
pub use column::profile::{BarStress, Profile, profile};
pub use column::specimen::Specimen;
pub use column::stresses::{BarState, FibreState, LoadedState, state_under};
pub use end::End;
pub use error::SolveError;
pub use line::count_evaluations;
pub use member::{Member, MemberFailure, MemberOptions, MemberPoint, member};
pub use moment_curvature::{BendingOptions, MomentCurvature, State, moment_curvature};
pub use prepared::PreparedSection;
pub use strains::{Strained, strains_under};
pub use surface::{Diagram, Surface, Ultimate, Utilisations};
pub use utilisation::Utilisation;

pub const DEFAULT_STEPS: usize = 200;
