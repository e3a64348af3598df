//! Names and quantities in an engineer's words, in the study's units.

use fibrecol_study::results::{CaseResult, LoadCheck, Quantity, Units, Value};

use crate::chart::Style;
use crate::columns::{Column, Columns, Role};
use crate::text::{NONE, number, sentence, short, trimmed};

/// The utilisation of a load of which no part can be carried.
pub const UNBOUNDED: &str = "unbounded";

/// The keys under `column` that their own words do not make plain on an axis.
const PARAMETERS: &[(&str, &str)] = &[
    ("concrete.fc", "Concrete strength fc"),
    ("concrete.fcu", "Cube strength fcu"),
    ("steel.fy", "Yield strength of bars fy"),
    ("ties.fy", "Yield strength of ties fy"),
    ("ties.spacing", "Tie spacing"),
    ("ties.diameter", "Tie diameter"),
    ("bars.diameter", "Bar diameter"),
];

/// Leading words that the rest of a key makes plain.
const IMPLIED: &[&str] = &[
    "shape.",
    "ductility.",
    "interaction.",
    "moment_curvature.",
    "axial.",
];

/// "Peak moment at P = 2000 kN" for `moment_curvature.1.peak_moment_kNm`.
pub fn column_label(column: &Column, columns: &Columns, units: Units) -> String {
    let (words, conditions) = label_parts(column, columns, units);
    words + &conditions.concat()
}

/// What a column holds, and then the load and the angle of its curve, each with what joins it on.
pub fn label_parts(column: &Column, columns: &Columns, units: Units) -> (String, Vec<String>) {
    if column.label.is_empty() {
        return (key_words(&column.name), Vec::new());
    }
    let Some(item) = column.item else {
        return (column.label.clone(), Vec::new());
    };
    let (mut words, mut conditions) = match conditions(column.analysis(), item, columns, units) {
        Some(conditions) => (column.label.clone(), conditions),
        None => (format!("{}, curve {}", column.label, item + 1), Vec::new()),
    };
    // Of a surface's diagrams, only the first is a headline.
    let is_only = column.name == "interaction.0.max_moment_kNm"
        && column.role == Role::Headline
        && (columns.get("interaction.1.max_moment_kNm"))
            .is_some_and(|next| next.role != Role::Headline);
    if is_only {
        conditions
            .last_mut()
            .unwrap_or(&mut words)
            .push_str(" only");
    }
    (words, conditions)
}

fn key_words(key: &str) -> String {
    let without = |start: &&str| key.strip_prefix(start);
    let key = ["column.", "analyses."]
        .iter()
        .find_map(without)
        .unwrap_or(key);
    if let Some((_, words)) = PARAMETERS.iter().find(|(known, _)| *known == key) {
        return (*words).to_owned();
    }
    let key = IMPLIED
        .iter()
        .find_map(|start| key.strip_prefix(start))
        .unwrap_or(key);
    sentence(&key.replace('.', " ").replace("frp", "FRP"))
}

/// The load of one of an analysis's curves, and its angle unless every curve's is 0. `None` where
/// those change from case to case.
fn conditions(analysis: &str, item: usize, columns: &Columns, units: Units) -> Option<Vec<String>> {
    let mut conditions = Vec::new();
    for (field, words) in [("axial_load_kN", " at P"), ("angle_deg", ", θ")] {
        let of = |item: usize| columns.get(&format!("{analysis}.{item}.{field}"));
        let Some(own) = of(item) else { continue };
        let is_shared = (0..)
            .map_while(of)
            .all(|sibling| sibling.range == own.range);
        if own.varies() || columns.is_partial {
            if !is_shared {
                return None;
            }
        } else if !(is_shared && own.quantity == Quantity::Angle && own.range.low == 0.0) {
            conditions.push(format!(
                "{words} = {}",
                amount(own.range.low, own.quantity, units)
            ));
        }
    }
    Some(conditions)
}

/// The parameter that a piece of a swept case's name sets, and the value as written: `fc=20`.
pub fn swept<'c, 'n>(piece: &'n str, columns: &'c Columns) -> Option<(&'c Column, &'n str)> {
    let (short, value) = piece.split_once('=')?;
    let is_meant = |column: &&Column| {
        let start = column.name.strip_suffix(short);
        start.is_some_and(|start| start.is_empty() || start.ends_with('.'))
    };
    Some((columns.parameters().find(is_meant)?, value))
}

/// A case's name with the units of its swept numbers, for a figure that must stand alone.
pub fn case_label(case: &CaseResult, columns: &Columns, units: Units) -> String {
    let with_unit = |piece: &str| {
        let unit = swept(piece, columns).and_then(|(column, written)| {
            let stored = case.parameters.get(column.name.as_str())?.number()?;
            let is_own =
                short(written.parse().ok()?) == short(column.quantity.convert(stored, units));
            is_own.then(|| column.quantity.unit(units))
        });
        followed_by(piece, unit.unwrap_or_default())
    };
    let pieces: Vec<String> = case.name.split(", ").map(with_unit).collect();
    pieces.join(", ")
}

fn followed_by(digits: &str, unit: &str) -> String {
    match unit {
        "" | "°" => format!("{digits}{unit}"),
        _ => format!("{digits} {unit}"),
    }
}

/// "Load (kN)".
pub fn with_unit(label: &str, quantity: Quantity, units: Units) -> String {
    match quantity.unit(units) {
        "" => label.to_owned(),
        unit => format!("{label} ({unit})"),
    }
}

/// "2000 kN", "45°".
pub fn amount(stored: f64, quantity: Quantity, units: Units) -> String {
    let digits = trimmed(quantity.convert(stored, units), 5);
    followed_by(&digits, quantity.unit(units))
}

/// A value that the user gave, without its unit.
pub fn given(value: &Value, quantity: Quantity, units: Units) -> String {
    match value {
        Value::Number(stored) => short(quantity.convert(*stored, units)),
        Value::Text(text) => text.to_string(),
        Value::Flag(flag) => if *flag { "yes" } else { "no" }.to_owned(),
        Value::Null => NONE.to_owned(),
    }
}

/// A value of any column, without its unit.
pub fn cell(value: Option<&Value>, column: &Column, units: Units) -> String {
    match value {
        Some(Value::Number(stored)) if column.is_result() => {
            number(column.quantity.convert(*stored, units))
        }
        Some(Value::Null) if column.is_utilisation() => UNBOUNDED.to_owned(),
        Some(value) => given(value, column.quantity, units),
        None => NONE.to_owned(),
    }
}

/// A zone's curve, the same in every figure.
pub fn zone_style(name: &str) -> Style {
    let index = match name {
        "wrap" => 1,
        "ties" => 2,
        "both" => 3,
        "core" | "original_core" => 4,
        "jacket" | "jacket_cover" => 1,
        "jacket_core" => 3,
        "wrap_cover" => 1,
        "wrap_core" => 3,
        _ => 0,
    };
    Style::curve(index, 1)
}

/// A zone's name as the solver gives it.
pub fn zone(name: &str) -> String {
    match name {
        "wrap" => "Confined by wrap".to_owned(),
        "ties" => "Confined by ties".to_owned(),
        "both" => "Confined by both".to_owned(),
        "wrap_cover" => "Cover in the wrap's zone".to_owned(),
        "wrap_core" => "Core in the wrap's zone".to_owned(),
        "original" => "Old concrete".to_owned(),
        "original_cover" => "Old cover".to_owned(),
        "original_core" => "Old core".to_owned(),
        "all" => "All concrete".to_owned(),
        other => sentence(other),
    }
}

/// The label of every strength that has no safety factor.
pub const MEAN: &str = LoadCheck::BASIS;
