//! Names and quantities in an engineer's words, in the study's units.

use fibrecol_study::results::{Quantity, Units, Value};

use crate::chart::Style;
use crate::columns::{Column, Columns};
use crate::text::{NONE, number, sentence, short, trimmed};

/// The utilisation of a load of which no part can be carried.
pub const UNBOUNDED: &str = "unbounded";

/// By a result's name, without its index and unit, or by a parameter's key under `column`.
const WORDS: &[(&str, &str)] = &[
    ("name", "Case"),
    ("concrete.strength", "Confined strength"),
    ("concrete.ultimate_strain", "Ultimate strain"),
    ("axial.peak_load", "Peak axial load"),
    ("axial.relative_peak_load", "Relative peak load"),
    ("moment_curvature.peak_moment", "Peak moment"),
    ("moment_curvature.ultimate_curvature", "End curvature"),
    ("interaction.max_compression", "Greatest compression"),
    ("interaction.max_tension", "Greatest tension"),
    ("interaction.max_moment", "Greatest moment"),
    ("capacity.utilisation", "Utilisation (mean, unfactored)"),
    ("design.governing.utilisation", "Design utilisation"),
    (
        "design.unwrapped_governing.utilisation",
        "Design utilisation, no wrap",
    ),
    (
        "design.required_governing.utilisation",
        "Design utilisation, wrapped",
    ),
    ("design.required_layers", "Layers required"),
    ("design.max_axial", "Greatest factored compression"),
    ("member.peak_load", "Member's peak load"),
    ("measured.curve.error", "Error against measured curve"),
    ("concrete.fc", "Concrete strength fc"),
    ("concrete.fcu", "Cube strength fcu"),
    ("steel.fy", "Yield strength of bars fy"),
    ("ties.fy", "Yield strength of ties fy"),
    ("ties.spacing", "Tie spacing"),
    ("ties.diameter", "Tie diameter"),
    ("bars.diameter", "Bar diameter"),
];

/// Leading words that the rest of a name makes plain.
const IMPLIED: &[&str] = &[
    "shape.",
    "section.",
    "ductility.",
    "interaction.",
    "moment_curvature.",
    "axial.",
];

/// "Peak moment, P = 2000 kN" for `moment_curvature.1.peak_moment_kNm`.
pub fn column_label(column: &Column, columns: &Columns, units: Units) -> String {
    let stem = column.stem();
    let path: Vec<&str> = stem.split('.').collect();
    match path[..] {
        ["strength", formula, "strength"] => format!("Strength by {formula}"),
        ["concrete", "factors", factor] => factor.to_owned(),
        [analysis, index, ref rest @ ..]
            if column.is_result() && index.parse::<usize>().is_ok() =>
        {
            let words = words(&format!("{analysis}.{}", rest.join(".")));
            words + &which_curve(analysis, index, columns, units)
        }
        _ => words(
            stem.strip_prefix("column.")
                .or(stem.strip_prefix("analyses."))
                .unwrap_or(stem),
        ),
    }
}

fn words(name: &str) -> String {
    if let Some((_, words)) = WORDS.iter().find(|(key, _)| *key == name) {
        return (*words).to_owned();
    }
    let name = IMPLIED
        .iter()
        .find_map(|start| name.strip_prefix(start))
        .unwrap_or(name);
    sentence(&name.replace('.', " ").replace("frp", "FRP"))
}

/// What sets one curve of an analysis apart from its others: its angle, its load, or its number.
fn which_curve(analysis: &str, index: &str, columns: &Columns, units: Units) -> String {
    let mut label = String::new();
    for (field, symbol) in [("angle_deg", "θ"), ("axial_load_kN", "P")] {
        let of = |index: &str| columns.get(&format!("{analysis}.{index}.{field}"));
        let Some(own) = of(index) else { continue };
        let mut siblings = (0..).map_while(|i: usize| of(&i.to_string()));
        if siblings.all(|sibling| sibling.range == own.range) {
            continue;
        }
        if own.varies() {
            return format!(", curve {}", index.parse().map_or(0, |i: usize| i + 1));
        }
        label += &format!(
            ", {symbol} = {}",
            amount(own.range.low, own.quantity, units)
        );
    }
    label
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
    match quantity.unit(units) {
        unit @ ("" | "°") => digits + unit,
        unit => format!("{digits} {unit}"),
    }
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
        "core" => 4,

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
        "all" => "All concrete".to_owned(),
        other => sentence(other),
    }
}
