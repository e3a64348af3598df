//! The declarations of the keys, as a form needs them.

use serde::Serialize;
use serde_json::{Value, json};

use crate::read::number::short;
use crate::read::{Fallback, Key, Kind, Range};
use crate::study::{CASE, STUDY};
use crate::units::Units;

/// How a key is filled in.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Control {
    Number,
    Word,
    Text,
    /// One line of YAML, such as a list without its brackets.
    List,
    Group,
    /// A list of groups.
    Records,
    /// Keys that the user names, each with a line of YAML.
    Entries,
}

impl Control {
    pub fn of(key: &Key) -> Self {
        match &key.kind {
            Kind::Number { .. } => Self::Number,
            Kind::Word(_) | Kind::Flag => Self::Word,
            Kind::Text | Kind::File => Self::Text,
            Kind::Group(_) => Self::Group,
            Kind::List { item, .. } => match item.group() {
                Some(group) if group.positions.is_empty() => Self::Records,
                _ => Self::List,
            },
            Kind::Special => match key.path.as_str() {
                "cases" => Self::Records,
                "sweep" | "sample" => Self::Entries,
                _ => Self::List,
            },
        }
    }
}

/// Every key of a study, nested as they are written.
pub fn form() -> Value {
    describe(&STUDY)
}

/// The top-level keys that a case may hold too.
pub fn case_keys() -> Vec<&'static str> {
    CASE.keys().iter().map(|key| key.name).collect()
}

/// The parts of a column that strengthen it.
pub fn repair_keys() -> impl Iterator<Item = &'static str> {
    let parts = CASE.keys().iter().flat_map(Key::keys);
    parts.filter(|key| key.is_repair).map(|key| key.name)
}

fn describe(key: &Key) -> Value {
    let control = Control::of(key);
    let inner = match control {
        Control::Records => key.item().unwrap_or(key),
        _ => key,
    };
    let group = inner.group();
    let words: &[&str] = match &key.kind {
        Kind::Number { words, .. } | Kind::Word(words) => words,
        Kind::Flag => &["true", "false"],
        _ => &[],
    };
    let leaf = std::iter::successors(Some(key), |key| key.item()).last();
    let range = key.range().or_else(|| leaf?.keys().first()?.range());
    let scales =
        |range| json!({ "SI": scale(key, range, Units::SI), "US": scale(key, range, Units::US) });
    let has_unit = |_: &&Range| match control {
        Control::Number => true,
        Control::List => key.range().is_some() || leaf.is_some_and(has_one_quantity),
        _ => false,
    };
    json!({
        "name": key.name,
        "label": key.label,
        "help": key.help,
        "kind": control,
        "required": matches!(key.fallback, Fallback::Required),
        "default": key.default_in_words(),
        "scales": range.filter(has_unit).map(scales),
        "whole": range.is_some_and(|range| range.whole),
        "words": words,
        "keys": Vec::from_iter(inner.keys().iter().map(describe)),
        "shorthand": group.and_then(|group| group.shorthand),
        "kinds": group.map_or(&[][..], |group| group.kinds),
        "displaces": group.map_or(&[][..], |group| group.displaces),
    })
}

/// Whether the numbers of a point, such as `[x, y]`, share a unit.
fn has_one_quantity(point: &Key) -> bool {
    matches!(point.keys(), [x, y, ..] if x.quantity() == y.quantity())
}

fn scale(key: &Key, range: &Range, units: Units) -> Value {
    /// Wider limits only keep the arithmetic finite, and tell the user nothing.
    const TELLING: f64 = 1e6;
    let convert = |stored| range.quantity.convert(stored, units);
    let default = match &key.fallback {
        Fallback::Values(values) => {
            let numbers = values
                .iter()
                .map(|value| Some(short(convert(value.number()?))));
            numbers
                .collect::<Option<Vec<_>>>()
                .filter(|all| !all.is_empty())
        }
        _ => None,
    };
    let (min, max) = range.bare;
    json!({
        "unit": range.quantity.unit(units),
        "min": convert(min),
        "max": convert(max),
        "range": if min > -TELLING { range.describe(range.bare, units) } else { String::new() },
        "default": default.map(|numbers| numbers.join(", ")),
    })
}
