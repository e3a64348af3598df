//! A measured curve, from a table with two columns that are named like a result curve's.

use std::sync::Arc;

use super::axes::{self, CURVES};
use crate::error::StudyError;
use crate::read::measure::{measure, unit_size};
use crate::read::number::Notation;
use crate::read::suggest::{advice, quoted, same_word};
use crate::read::table::{self, File, Table, holds_number, unit_endings};
use crate::read::{Fault, Key, Keys, Node, decimal_mark, file, group, keys, text};
use crate::record::Warning;
use crate::units::{Quantity, Units};
use crate::warning::StudyWarning;

/// Past this, a column of strains is in per cent.
const MAX_STRAIN: f64 = 0.2;
/// Positive values under this share of the negative ones are a gauge's offset.
const OFFSET: f64 = 0.1;

const NAME_COLUMNS: &str =
    "name all its columns in order, as in `curve: {file: .., columns: [deformation mm, load kN]}`";

/// What a study says about how a curve is to be read.
#[derive(PartialEq)]
struct Settings {
    columns: Vec<String>,
    sheet: Option<String>,
    decimal: Option<String>,
    units: Units,
}

/// A curve from a file, with its points in the file's order.
#[derive(Clone, Debug, PartialEq)]
pub struct TestCurve {
    /// The file's name as the study gives it.
    pub file: String,
    /// The analysis whose curve has these two columns, such as `axial`.
    pub analysis: &'static str,
    pub x: TestColumn,
    pub y: TestColumn,
    /// Of the file's numbers that are not read.
    pub warnings: Vec<Warning>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TestColumn {
    /// The name of the result curve's column, such as `deformation_mm`.
    pub name: &'static str,
    /// In the unit that ends the name.
    pub values: Vec<f64>,
}

keys! {
    struct CurveKeys {
        /// The table, relative to the study's folder.
        file: Node => file(),
        /// Headers for all its columns, in order, where it has none or others.
        columns: Option<Node> => text().listed(table::MAX_HEADERS),
        /// A workbook's sheet.
        sheet: Option<String> => text().otherwise("the one with a curve"),
        decimal: Option<String> => decimal_mark(),
    }
}

pub fn key() -> Key {
    let help = "A table with two columns named like a result curve's, such as `deformation [mm]` and `load [kN]`.";
    group(CurveKeys::declare())
        .with_shorthand("file")
        .named("curve", help)
}

/// The curve that a case's `measured.curve` names.
pub fn curve(node: &Node, units: Units) -> Result<Arc<TestCurve>, Fault> {
    let CurveKeys {
        file,
        columns,
        sheet,
        decimal,
    } = CurveKeys::read(node)?;
    let columns = columns
        .iter()
        .flat_map(Node::children)
        .filter_map(Node::as_text);
    let settings = Settings {
        columns: columns.map(str::to_owned).collect(),
        sheet,
        decimal,
        units,
    };
    file.read_file(settings, read)
}

fn column_names() -> impl Iterator<Item = &'static str> {
    CURVES
        .iter()
        .flat_map(|(_, x, ys)| ys.iter().chain([x]))
        .copied()
}

/// The result column that a header names, and the unit that ends the header.
fn column_named(header: &str) -> Option<(&'static str, Option<&str>)> {
    let named = |stem: &str| column_names().find(|name| same_word(axes::stem(name), stem));
    let with_unit =
        || unit_endings(header).find_map(|(stem, unit)| Some((named(stem)?, Some(unit))));
    named(header).map(|name| (name, None)).or_else(with_unit)
}

fn read(file: &str, bytes: &[u8], settings: &Settings) -> Result<TestCurve, String> {
    let refuse = |message: String| format!("{}: {message}", quoted(file));
    let is_header = |header: &str| column_named(header).is_some();
    let mut table = File::open(bytes)
        .and_then(|opened| {
            opened.sheet_headed(settings.sheet.as_deref(), &is_header, &settings.columns)
        })
        .and_then(|sheet| Table::keep(file, sheet))
        .map_err(refuse)?;
    let (analysis, pair) = choose_columns(&table).map_err(refuse)?;
    let used = pair.each_ref().map(|named| named.column);
    match settings.decimal.as_deref() {
        Some("comma") => table.notation = Notation::DECIMAL_COMMA,
        Some(_) => table.notation = Notation::DECIMAL_POINT,
        None => table.learn_notation(&used),
    }
    let stray = |row| Some((row, table.stray_cell(row)?));
    let mut strays = (0..table.row_count()).filter_map(stray);
    if let Some((row, column)) = strays.find(|&(row, column)| holds_number(table.cell(row, column)))
    {
        let error = StudyError::new("", table::STRAY_CELL);
        return Err(error.at(table.cell_place(row, column)).summary());
    }
    let is_point = |row: &usize| used.iter().any(|&at| !table.cell(*row, at).is_empty());
    let rows: Vec<usize> = (0..table.row_count()).filter(is_point).collect();
    let values =
        |named| column(&table, named, &rows, settings.units).map_err(|error| error.summary());
    let (x, y) = (values(&pair[0])?, values(&pair[1])?);
    if rows.len() < 2 {
        return Err(refuse("a curve needs at least two points".into()));
    }
    for TestColumn { name, values } in [&x, &y] {
        let least = values.iter().copied().fold(0.0, f64::min);
        if values.iter().all(|&value| value <= -OFFSET * least) {
            return Err(refuse(format!(
                "`{}` does not rise above zero; compression is positive here, so change its sign",
                axes::stem(name)
            )));
        }
    }
    let warnings = [table.unused_rows(), unused_columns(&table, file, used)];
    Ok(TestCurve {
        file: file.to_owned(),
        analysis,
        x,
        y,
        warnings: warnings.into_iter().flatten().collect(),
    })
}

/// A table's column that has the name of a result's.
#[derive(Clone)]
struct Named {
    column: usize,
    name: &'static str,
    unit: Option<String>,
}

/// The first two columns that a computed curve has as x and y, and its analysis.
fn choose_columns(table: &Table) -> Result<(&'static str, [Named; 2]), String> {
    let named = |(column, header): (usize, &table::Header)| {
        let (name, ending) = column_named(&header.name)?;
        let unit = header.unit.as_deref().or(ending).map(str::to_owned);
        Some(Named { column, name, unit })
    };
    let known: Vec<Named> = table.headers.iter().enumerate().filter_map(named).collect();
    let mut pairs = known.iter().flat_map(|x| known.iter().map(move |y| [x, y]));
    let found = pairs.find_map(|[x, y]| {
        let curve =
            (CURVES.iter()).find(|(_, name, ys)| *name == x.name && ys.contains(&y.name))?;
        Some((curve.0, [x.clone(), y.clone()]))
    });
    let (analysis, pair) = found.ok_or_else(|| lack_of_columns(table, &known))?;
    let is_twice = |named: &&Named| {
        known
            .iter()
            .filter(|other| other.name == named.name)
            .count()
            > 1
    };
    match pair.iter().find(is_twice) {
        Some(named) => Err(format!(
            "several columns are headed `{}`; to say which is meant, {NAME_COLUMNS}",
            axes::stem(named.name)
        )),
        None => Ok((analysis, pair)),
    }
}

fn lack_of_columns(table: &Table, known: &[Named]) -> String {
    let mut names = table.headers.iter().map(|header| header.name.as_str());
    match (
        names.find(|name| !name.is_empty() && column_named(name).is_none()),
        known,
    ) {
        (Some(name), []) if holds_number(name) => format!("it has no header; {NAME_COLUMNS}"),
        (Some(name), _) => {
            let mut stems: Vec<&str> = column_names().map(axes::stem).collect();
            stems.sort_unstable();
            stems.dedup();
            format!(
                "unknown header {}; {} (or {NAME_COLUMNS})",
                quoted(name),
                advice(name, &stems)
            )
        }
        (None, [x, y, ..]) => format!("no computed curve has `{}` against `{}`", y.name, x.name),
        (None, _) => {
            "a curve has two columns, with headers such as `deformation [mm]` and `load [kN]`"
                .into()
        }
    }
}

fn unused_columns(table: &Table, file: &str, used: [usize; 2]) -> Option<Warning> {
    let has_numbers =
        |at: &usize| (0..table.row_count()).any(|row| holds_number(table.cell(row, *at)));
    let unused = (0..table.headers.len()).filter(|at| !used.contains(at) && has_numbers(at));
    let name = |at: usize| table.headers[at].name.as_str();
    let names: Vec<&str> = unused.map(name).collect();
    (!names.is_empty()).then(|| {
        StudyWarning::UnusedColumns.with(format!(
            "The curve in {file} is {} against {}. Columns that hold numbers and are not read: {}.",
            name(used[1]),
            name(used[0]),
            names.join(", ")
        ))
    })
}

fn column(
    table: &Table,
    named: &Named,
    rows: &[usize],
    units: Units,
) -> Result<TestColumn, StudyError> {
    let Named { column, name, .. } = *named;
    let quantity = axes::quantity(name);
    let size = match &named.unit {
        Some(unit) => {
            unit_size(quantity, unit).map_err(|message| table.header_error(column, message))?
        }
        None => quantity.bare_size(units),
    };
    let value = |row| match measure(table.cell(row, column), quantity, size, table.notation) {
        Err(_) if table.cell(row, column).is_empty() => {
            Err("this cell is empty; a point needs both values".into())
        }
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
    Ok(TestColumn {
        name,
        values: rows
            .iter()
            .copied()
            .map(located)
            .collect::<Result<_, _>>()?,
    })
}
