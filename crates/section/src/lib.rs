//! A column's geometry, confined zones and fibres, in N and mm.
//!
//! Internal to `fibrecol`: anything here may change in any release.
//!
//! A [`ColumnSpec`] is checked once, into a [`Column`]. A [`Section`] joins its geometry to laws,
//! and answers a strain [`Plane`] with forces and a stiffness matrix.

mod arching;
mod bars;
mod column;
mod core;
mod drawing;
pub mod fibres;
mod frame;
mod gauge;
pub mod grid;
mod kernel;
mod mesh;
mod outline;
mod plane;
mod polygon;
mod rounded;
mod section;
mod sheet;
mod spec;
mod sums;
pub mod wide;
mod zones;

pub use bars::{Bar, MAX_BARS};
pub use column::Column;
pub use drawing::Drawing;
pub use fibrecol_materials::sheet::PastLimit;
pub use fibrecol_materials::{Fibre, Strips, Zone};
pub use frame::{Frame, Response, WideGauge};
pub use gauge::{Failure, Gauge, LaterOf, StrainLimit};
pub use outline::MAX_VERTICES;
pub use plane::{Plane, direction};
pub use polygon::Point;
pub use section::{Section, UniformStrain};
pub use spec::{
    BarSize, Bars, ColumnSpec, Face, Load, PlacedBar, Shape, Sheet, SheetStiffness, TensionLimit,
    Ties, Wrap,
};
