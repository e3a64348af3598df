//! The analyses that need more of a column than its section: its concrete, its bars, its length.
//! Nothing outside this folder knows a column.

pub mod axial;
pub mod ductility;
mod preload;
pub mod profile;
pub mod specimen;
pub mod stresses;
