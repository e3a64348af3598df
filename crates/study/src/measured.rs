//! Test results: their keys, their curve's file, and their comparison with what was predicted.

mod axes;
pub mod compare;
pub mod curve_file;
pub mod given;
pub mod results;
