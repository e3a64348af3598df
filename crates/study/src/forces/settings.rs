//! What a study says about how a force table is to be read.

use super::fields::{Field, SHEARS, letters};
use crate::read::source::Fault;
use crate::read::table::{Header, unit_endings};
use crate::read::tree::Node;

#[derive(Clone, Copy, PartialEq)]
pub enum Compression {
    Positive,
    Negative,
}

#[derive(Clone, Default, PartialEq)]
pub struct Settings {
    pub sheet: Option<String>,
    pub decimal: Option<String>,
    /// The units of force and of length.
    pub units: Option<[String; 2]>,
    /// Each with its key under `headers`.
    pub headers: Vec<(&'static str, Field, String)>,
    /// The headers of shears and torsion, each with its place in [`SHEARS`].
    pub shears: Vec<(usize, String)>,
    pub ignored: Vec<String>,
    pub compression: Option<Compression>,
}

impl Settings {
    pub fn read(node: &Node) -> Result<Self, Fault> {
        let unit = |units: &Node, name| {
            units
                .text(name)
                .map(str::to_owned)
                .ok_or_else(|| units.missing(name))
        };
        let header = |key| Some(node.get("headers")?.text(key)?.to_owned());
        let ignored = node.list("ignore");
        Ok(Self {
            sheet: node.text("sheet").map(str::to_owned),
            decimal: node.text("decimal").map(str::to_owned),
            units: match node.get("units") {
                Some(units) => Some([unit(units, "force")?, unit(units, "length")?]),
                None => None,
            },
            headers: (Field::KEYS.into_iter())
                .filter_map(|(key, field)| Some((key, field, header(key)?)))
                .collect(),
            shears: (SHEARS.iter().enumerate())
                .filter_map(|(index, (key, _))| Some((index, header(*key)?)))
                .collect(),
            ignored: (ignored.iter().filter_map(Node::as_text))
                .map(str::to_owned)
                .collect(),
            compression: node.text("compression").map(|sign| match sign {
                "positive" => Compression::Positive,
                _ => Compression::Negative,
            }),
        })
    }

    pub fn names(&self, field: Field) -> bool {
        self.headers.iter().any(|named| named.1 == field)
    }

    pub fn names_forces(&self) -> bool {
        self.headers.iter().any(|named| named.1.is_force())
    }

    /// Whether a header is that of a force. Only those tell a header's row from the one above it.
    pub fn is_force_header(&self, header: &str) -> bool {
        let mut named = self.headers.iter().filter(|named| named.1.is_force());
        Field::named(header).is_some_and(Field::is_force)
            || named.any(|(_, _, typed)| is_called(header, typed))
    }
}

/// Whether `typed` is a header's name, with or without its unit.
pub fn is_called(name: &str, typed: &str) -> bool {
    let bare = Header::new(typed);
    let spellings = [letters(typed), letters(bare.stem_and_unit().0)];
    let is_typed = |name: &str| {
        let name = letters(name);
        !name.is_empty() && spellings.contains(&name)
    };
    name == typed || is_typed(name) || unit_endings(name).any(|(stem, _)| is_typed(stem))
}
