//! `loads_from`: column forces as building-analysis programs export them.
//!
//! `layout` recognises a table by its headers, `rows` reads it, and `select` turns the rows of
//! some members into loads.

mod layout;
mod pattern;
mod rows;
mod select;
mod unused;

use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};

pub use rows::ForceTable;
pub use select::Selection;

use super::source::{Fault, Files};
use super::table;
use super::tree::{Node, Value};

/// How a file is to be read.
#[derive(Clone, Default, PartialEq)]
struct Settings {
    sheet: Option<String>,
    decimal: Option<String>,
    /// The units of force and of length.
    units: Option<[String; 2]>,
}

type Reading = Result<Arc<ForceTable>, String>;

/// A file's bytes. They are read with the study, so that they count in its hash, and parsed once
/// for all the cases that name the file.
pub struct ForceFile {
    pub name: String,
    bytes: Vec<u8>,
    readings: Mutex<Vec<(Settings, Reading)>>,
}

impl fmt::Debug for ForceFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

pub fn load(name: &str, files: &mut Files) -> Result<Arc<ForceFile>, String> {
    if let Some(file) = files.forces.get(name) {
        return Ok(file.clone());
    }
    let file = Arc::new(ForceFile {
        name: name.to_owned(),
        bytes: files.read(name, table::MAX_BYTES)?,
        readings: Mutex::default(),
    });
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
    let unit = |units: &Node, name| {
        units
            .text(name)
            .map(str::to_owned)
            .ok_or_else(|| units.missing(name))
    };
    let settings = Settings {
        sheet: node.text("sheet").map(str::to_owned),
        decimal: node.text("decimal").map(str::to_owned),
        units: match node.get("units") {
            Some(units) => Some([unit(units, "force")?, unit(units, "length")?]),
            None => None,
        },
    };
    let mut readings = file.readings.lock().unwrap_or_else(PoisonError::into_inner);
    let known = readings.iter().position(|(other, _)| *other == settings);
    let index = known.unwrap_or_else(|| {
        let reading = ForceTable::read(&file.name, &file.bytes, &settings).map(Arc::new);
        readings.push((settings, reading));
        readings.len() - 1
    });
    readings[index]
        .1
        .clone()
        .map_err(|message| given.fault(message))
}
