//! A measured curve, from a table whose two columns are named like a result curve's.

use std::sync::Arc;

use super::measure::{measure, unit_size};
use super::source::Files;
use super::suggest::{advice, quoted, same_word};
use super::table::{self, Table, unit_endings};
use crate::case::{MeasuredColumn, MeasuredCurve};
use crate::error::StudyError;
use crate::results::{Quantity, Units};

/// An analysis, a column of its curve that can be x, and those that can be y.
const CURVES: [(&str, &str, &[&str]); 5] = [
    ("axial", "strain", AXIAL),
    ("axial", "deformation_mm", AXIAL),
    ("moment_curvature", "curvature_per_m", &["moment_kNm"]),
    ("ductility", "displacement_mm", &["shear_kN"]),
    ("member", "deflection_mm", &["load_kN"]),
];
const AXIAL: &[&str] = &[
    "load_kN",
    "concrete_stress_MPa",
    "relative_load",
    "hoop_strain",
];

/// Past this, a column of strains is in per cent.
const MAX_STRAIN: f64 = 0.2;

fn column_names() -> impl Iterator<Item = &'static str> {
    CURVES
        .iter()
        .flat_map(|(_, x, ys)| ys.iter().chain([x]))
        .copied()
}

/// The result column that a header names, and the unit that ends the header.
fn column_named(header: &str) -> Option<(&'static str, Option<&str>)> {
    let named = |stem: &str| column_names().find(|name| same_word(Quantity::stem(name), stem));
    let with_unit =
        || unit_endings(header).find_map(|(stem, unit)| Some((named(stem)?, Some(unit))));
    named(header).map(|name| (name, None)).or_else(with_unit)
}

pub fn load(file: &str, units: Units, files: &mut Files) -> Result<Arc<MeasuredCurve>, StudyError> {
    if let Some(curve) = files.curves.get(file) {
        return Ok(curve.clone());
    }
    let refuse = |message: &str| StudyError::new("", format!("{}: {message}", quoted(file)));
    let bytes = files
        .read(file, table::MAX_BYTES)
        .map_err(|message| StudyError::new("", message))?;
    let mut table = Table::read(file, &bytes, None, &|header| column_named(header).is_some())
        .map_err(|message| refuse(&message))?;
    let filled: Vec<usize> = (0..table.headers.len())
        .filter(|&column| !table.headers[column].name.is_empty())
        .collect();
    let [first, second] = filled[..] else {
        return Err(refuse(
            "a curve has two columns, with headers such as `deformation [mm]` and `load [kN]`",
        ));
    };
    table.learn_notation(&filled);
    if let Some((row, column)) =
        (0..table.row_count()).find_map(|row| Some((row, table.stray_cell(row)?)))
    {
        return Err(StudyError::new("", table::STRAY_CELL).at(table.cell_place(row, column)));
    }
    let (mut x, mut y) = (
        column(&table, first, units)?,
        column(&table, second, units)?,
    );
    if CURVES.iter().any(|curve| curve.1 == y.name) {
        std::mem::swap(&mut x, &mut y);
    }
    let Some((analysis, ..)) = CURVES
        .iter()
        .find(|(_, name, ys)| *name == x.name && ys.contains(&y.name))
    else {
        return Err(refuse(&format!(
            "no computed curve has `{}` against `{}`",
            y.name, x.name
        )));
    };
    if x.values.len() < 2 {
        return Err(refuse("a curve needs at least two points"));
    }
    if !y.values.iter().any(|&value| value > 0.0) || !x.values.iter().any(|&value| value > 0.0) {
        return Err(refuse(
            "a column has no positive value; compression is positive here, so change its sign",
        ));
    }
    let curve = Arc::new(MeasuredCurve {
        file: file.to_owned(),
        analysis,
        x,
        y,
    });
    files.curves.insert(file.to_owned(), curve.clone());
    Ok(curve)
}

fn column(table: &Table, column: usize, units: Units) -> Result<MeasuredColumn, StudyError> {
    let header = &table.headers[column];
    let (name, ending) = column_named(&header.name).ok_or_else(|| {
        let mut stems: Vec<&str> = column_names().map(Quantity::stem).collect();
        stems.sort_unstable();
        stems.dedup();
        table.header_error(
            column,
            format!(
                "unknown header {}; {}",
                quoted(&header.name),
                advice(&header.name, &stems)
            ),
        )
    })?;
    let quantity = Quantity::of_name(name);
    let size = match header.unit.as_deref().or(ending) {
        Some(unit) => {
            unit_size(quantity, unit).map_err(|message| table.header_error(column, message))?
        }
        None => quantity.bare_size(units),
    };
    let value = |row| match measure(table.cell(row, column), quantity, size, table.notation) {
        Ok((strain, _)) if quantity == Quantity::Strain && strain.abs() > MAX_STRAIN => {
            Err(format!(
                "a strain of {strain} is not plausible; if it is in per cent, add `[%]` to the header"
            ))
        }
        measured => measured.map(|(value, _)| value),
    };
    let located = |row| {
        value(row).map_err(|message| StudyError::new("", message).at(table.cell_place(row, column)))
    };
    Ok(MeasuredColumn {
        name,
        values: (0..table.row_count())
            .map(located)
            .collect::<Result<_, _>>()?,
    })
}
