//! A column's geometry, confined zones and fibres, in N and mm.
//!
//! Internal to `fibrecol`: anything here may change in any release.
//!
//! A [`Section`] is a list of [`Part`]s, and answers a strain [`Plane`] with forces and a stiffness
//! matrix. A [`ColumnSpec`] is checked once, into a [`Column`], which yields the parts.

mod behaviour;
mod column;
mod frame;
mod gauge;
mod kernel;
pub mod lanes;
mod load;
mod mesh;
mod part;
mod plane;
mod polygon;
mod section;
mod sums;
mod uniform;

pub use behaviour::Behaviour;
pub use column::bars::{Bar, MAX_BARS};
pub use column::drawing::Drawing;
pub use column::outline::MAX_VERTICES;
pub use column::shear::{BarRow, HeldBars, LargestBar, ShearSection, ShearTies};
pub use column::spec::{
    Angle, BarSize, Bars, Battens, ColumnSpec, Face, Interface, Jacket, JacketSize, Nsm, NsmLayout,
    PlacedBar, Shape, Sheet, SheetStiffness, SteelJacket, TensionLimit, Ties, Wrap,
};
pub use column::{Column, fibres, grid};
pub use fibrecol_materials::sheet::PastLimit;
pub use fibrecol_materials::{Fibre, Strips, Zone};
pub use frame::{Frame, Frames};
pub use gauge::{Failure, Gauge, LaterOf, StrainLimit};
pub use load::Load;
pub use part::{Geometry, Material, Part};
pub use plane::{Plane, direction};
pub use polygon::Point;
pub use section::Section;
pub use sums::Response;
pub use uniform::UniformStrain;
