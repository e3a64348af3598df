//! Names and quantities in an engineer's words, in the study's units.

use fibrecol_study::results::{CaseResult, Quantity, Units, Value};

use crate::chart::Style;
use crate::columns::{Column, Columns, Role};
use crate::text::{NONE, number, sentence, short, trimmed};

/// The utilisation of a load of which no part can be carried.
pub const UNBOUNDED: &str = "unbounded";

/// By a result's name, without its index and unit, or by a parameter's key under `column`.
const WORDS: &[(&str, &str)] = &[
    ("name", "Case"),
    ("concrete.strength", "Concrete strength by the model"),
    ("concrete.ultimate_strain", "Ultimate strain"),
    ("axial.peak_load", "Peak axial load"),
    ("axial.relative_peak_load", "Relative peak load"),
    ("moment_curvature.peak_moment", "Peak moment"),
    ("moment_curvature.ultimate.curvature", "Ultimate curvature"),
    ("moment_curvature.ultimate_curvature", "End curvature"),
    ("interaction.max_compression", "Greatest compression"),
    ("interaction.max_tension", "Greatest tension"),
    ("interaction.max_moment", "Greatest moment at any P"),
    ("capacity.utilisation", "Utilisation (mean, unfactored)"),
    ("capacity.governing", "Governing load"),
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
    ("ductility.failure", "Ended by"),
    ("member.peak_load", "Member's peak load"),
    ("measured.curve.error", "Error against measured curve"),
    ("measured.curve.coverage", "Share of test covered"),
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

/// "Peak moment at P = 2000 kN" for `moment_curvature.1.peak_moment_kNm`.
pub fn column_label(column: &Column, columns: &Columns, units: Units) -> String {
    let stem = column.stem();
    let path: Vec<&str> = stem.split('.').collect();
    match path[..] {
        ["strength", formula, "strength"] => format!("Strength by {formula}"),
        ["concrete", "factors", factor] => factor.to_owned(),
        // The axial strengths are the same at every angle.
        [
            "interaction",
            "0",
            axial @ ("max_compression" | "max_tension"),
        ] => words(&format!("interaction.{axial}")),
        [analysis, index, ref rest @ ..]
            if column.is_result() && index.parse::<usize>().is_ok() =>
        {
            let words = words(&format!("{analysis}.{}", rest.join(".")));
            let is_only = column.role == Role::Headline
                && index == "0"
                && rest == ["max_moment"]
                && columns
                    .get("interaction.1.max_moment_kNm")
                    .is_some_and(|next| next.role != Role::Headline);
            words
                + &which_curve(analysis, index, columns, units)
                + if is_only { " only" } else { "" }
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

/// Which curve of an analysis is meant: its load, and its angle unless every curve's is 0.
/// Where those change from case to case, its number.
fn which_curve(analysis: &str, index: &str, columns: &Columns, units: Units) -> String {
    let mut label = String::new();
    for (field, words) in [("axial_load_kN", " at P"), ("angle_deg", ", θ")] {
        let of = |index: &str| columns.get(&format!("{analysis}.{index}.{field}"));
        let Some(own) = of(index) else { continue };
        let mut siblings = (0..).map_while(|i: usize| of(&i.to_string()));
        let is_shared = siblings.all(|sibling| sibling.range == own.range);
        if own.varies() || columns.is_partial {
            if !is_shared {
                return format!(", curve {}", index.parse().map_or(0, |i: usize| i + 1));
            }
        } else if !(is_shared && own.quantity == Quantity::Angle && own.range.low == 0.0) {
            label += &format!("{words} = {}", amount(own.range.low, own.quantity, units));
        }
    }
    label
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
            let stored = case.parameters.get(&column.name)?.number()?;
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
        "core" => 4,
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
        "all" => "All concrete".to_owned(),
        other => sentence(other),
    }
}
