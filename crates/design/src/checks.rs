//! The checks that codes share. One that a single code has stands in that code's folder.

pub(crate) mod interface;
pub(crate) mod least_steel;
pub(crate) mod reliance;
pub(crate) mod shear;
pub(crate) mod strength;
pub(crate) mod strengthening_limit;
