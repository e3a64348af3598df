//! From a study file to validated cases.
//!
//! `yaml` and `table` turn text into untyped values, `read` types them against `keys`, `tree`
//! merges them, and `build` makes a case of the merged tree. `schedule`, `sweep` and `sample` each
//! vary the tree, and `study` puts them together.

mod build;
mod designation;
mod forces;
mod keys;
mod load;
mod measure;
mod measured_curve;
mod number;
mod read;
mod sample;
mod schedule;
mod schema;
mod source;
mod study;
mod suggest;
mod sweep;
mod table;
mod tree;
mod yaml;

pub use schema::schema;
pub use study::Study;
