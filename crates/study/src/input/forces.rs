//! `loads_from`: column forces as building-analysis programs export them.
//!
//! `choice` finds the table of column forces, `layout` tells its columns apart, `read` streams it
//! into `rows`, and `select` turns the rows of some members into loads. `unread` and `unused` account
//! for every number that gives no load.

mod cases;
mod choice;
mod columns;
mod factored;
mod fields;
mod layout;
mod pattern;
mod read;
mod rows;
mod select;
mod settings;
mod unread;
mod unused;

use std::sync::Arc;

pub use rows::ForceTable;
pub use select::Selection;

use super::source::{Fault, Files};
use super::table::Stored;
use super::tree::{Node, Value};
use settings::Settings;

pub type ForceFile = Stored<Settings, ForceTable>;

pub fn load(name: &str, files: &mut Files) -> Result<Arc<ForceFile>, String> {
    if let Some(file) = files.forces.get(name) {
        return Ok(file.clone());
    }
    let file = ForceFile::load(name, files)?;
    files.forces.insert(name.to_owned(), file.clone());
    Ok(file)
}

/// The table that a case's `loads_from` names.
pub fn table(node: &Node) -> Result<Arc<ForceTable>, Fault> {
    let Some(
        given @ Node {
            value: Value::Forces(file),
            ..
        },
    ) = node.get("file")
    else {
        return Err(node.missing("file"));
    };
    file.read(Settings::read(node)?, read::read)
        .map_err(|message| given.fault(message))
}
