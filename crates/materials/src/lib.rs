//! Stress-strain laws and confinement models, in MPa with compression positive.
//!
//! Internal to `fibrecol`: anything here may change in any release.
//!
//! Powers, exponentials and angles come from `libm` in every numerical crate, because the
//! system's versions differ in the last bit from one processor to the next.

mod concrete;
mod confinement;
mod factor;
mod fit;
mod greater;
mod invalid;
mod law;
pub mod models;
pub mod roots;
pub mod sheet;
mod steel;
pub mod strength;
mod warning;

pub use concrete::{Concrete, ConcreteLaws, ConcreteLimit, ConfinedConcrete, Edge, Zone};
pub use confinement::{
    Confinement, Fibre, Form, SteelConfinement, Strips, TieConfinement, WrapConfinement,
};
pub use factor::Factor;
pub use invalid::Invalid;
pub use law::{Law, Piece};
pub use steel::{Steel, SteelLaw};
pub use warning::{Warning, WarningCode};
