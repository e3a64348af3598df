//! Study files, tables and units in, results out.
//!
//! Internal to `fibrecol`: anything here may change in any release.

pub mod results;
