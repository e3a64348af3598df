//! From text to typed values that know their origin.
//!
//! `yaml` and `table` give untyped values, `reader` types them against a tree of [`Key`]s, and
//! `tree` merges them. `sweep` and `sample` each vary the tree. [`keys!`] declares a
//! group of keys together with the struct that they are read into.

mod declare;
pub(crate) mod designation;
mod echo;
mod field;
mod key;
pub mod measure;
pub mod number;
pub mod path;
mod range;
pub mod reader;
pub mod sample;
pub mod source;
mod stored;
pub mod suggest;
pub mod sweep;
pub mod table;
pub mod tree;
pub mod yaml;

pub(crate) use declare::{Keys, keys};
pub use echo::Echo;
pub use field::{Choice, Field, choice};
pub use key::{Fallback, Group, Key, Kind, Names};
pub use key::{count, decimal_mark, file, flag, group, number, prefixed, special, text, word};
pub use range::Range;
pub use source::Fault;
pub use tree::Node;
