//! A sheet of an xlsx workbook, as the text that a reader sees in it.

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx, XlsxError};

use super::{Grid, HEADER_ROWS, IsHeader, MAX_BYTES, MAX_CELLS, MAX_COLUMNS, too_many_cells};
use crate::input::number::{self, Notation, clean};
use crate::input::source::tidy;
use crate::input::suggest::{advice, either, quoted};

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;
/// Filled cells by row and column.
type Cells = BTreeMap<(u32, u32), Box<str>>;

fn damaged(error: XlsxError) -> String {
    format!("it cannot be read as xlsx ({error}); save it again as xlsx or CSV")
}

pub fn open(bytes: &[u8]) -> Result<Workbook<'_>, String> {
    Workbook::new(Cursor::new(bytes)).map_err(damaged)
}

/// The name and the first rows of each visible sheet.
pub fn tops(book: &mut Workbook) -> Result<Vec<(String, Grid)>, String> {
    let mut tops = Vec::new();
    for sheet in book.sheets_metadata().to_vec() {
        if sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible {
            let top = grid(&cells(book, &sheet.name, HEADER_ROWS as u32)?).unwrap_or_default();
            tops.push((sheet.name, top));
        }
    }
    Ok(tops)
}

pub fn read(bytes: &[u8], sheet: Option<&str>, is_header: IsHeader) -> Result<Grid, String> {
    let mut book = open(bytes)?;
    let name = match sheet {
        Some(wanted) => named_sheet(&book, wanted)?,
        None => likeliest_sheet(&mut book, is_header)?,
    };
    let mut cells = cells(&mut book, &name, u32::MAX)?;
    mark_uncalculated(&mut book, &name, &mut cells).map_err(damaged)?;
    fill_merged(&mut book, &name, &mut cells)?;
    grid(&cells)
}

fn named_sheet(book: &Workbook, wanted: &str) -> Result<String, String> {
    let names = book.sheet_names();
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let found = names
        .iter()
        .find(|name| name.trim().eq_ignore_ascii_case(wanted));
    found.map(|name| (*name).to_owned()).ok_or_else(|| {
        format!(
            "it has no sheet {}; {}",
            quoted(wanted),
            advice(wanted, &names)
        )
    })
}

/// The one visible sheet with known headers, or else the one that is most like a table.
fn likeliest_sheet(book: &mut Workbook, is_header: IsHeader) -> Result<String, String> {
    let score = |(name, top): (String, Grid)| {
        (
            top.header(is_header).map_or((0, 0), |(score, _)| score),
            name,
        )
    };
    let scored: Vec<_> = tops(book)?.into_iter().map(score).collect();
    let (best, name) = scored
        .iter()
        .rev()
        .max_by_key(|(score, _)| *score)
        .ok_or("it has no visible sheet")?;
    let rivals = scored
        .iter()
        .filter(|((known, _), _)| *known >= best.0.clamp(1, 2));
    match rivals.map(|(_, name)| name.as_str()).collect::<Vec<_>>() {
        rivals if rivals.len() > 1 => Err(format!(
            "it is ambiguous which sheet is meant; give `file` and, as `sheet`, {}",
            either(&rivals)
        )),
        _ => Ok(name.clone()),
    }
}

fn cells(book: &mut Workbook, sheet: &str, max_rows: u32) -> Result<Cells, String> {
    let mut reader = book.worksheet_cells_reader(sheet).map_err(damaged)?;
    let (mut cells, mut bytes) = (Cells::new(), 0);
    while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
        if cell.get_position().0 >= max_rows {
            break;
        }
        let format = reader
            .styles()
            .get(style)
            .and_then(|style| style.number_format.as_ref());
        if let Some(text) = shown(
            cell.get_value(),
            format.is_some_and(|format| is_percent(&format.format_code)),
        ) {
            bytes += text.len();
            cells.insert(cell.get_position(), text.into());
        }
        if cells.len() > MAX_CELLS || bytes > MAX_BYTES {
            return Err(too_many_cells());
        }
    }
    Ok(cells)
}

/// A `%` in quotes or after a backslash is only printed; any other also scales the number.
fn is_percent(format: &str) -> bool {
    format
        .split('"')
        .step_by(2)
        .any(|unquoted| unquoted.replace("\\%", "").contains('%'))
}

fn shown(value: &DataRef, is_percent: bool) -> Option<String> {
    Some(match value {
        DataRef::Empty => return None,
        DataRef::Int(number) => return shown(&DataRef::Float(*number as f64), is_percent),
        DataRef::Float(number) if is_percent => number_text(clean(number * 100.0)) + "%",
        DataRef::Float(number) => number_text(*number),
        DataRef::SharedString(text) => tidy(text),
        DataRef::String(text) => tidy(text),
        DataRef::Bool(flag) => flag.to_string(),
        // A spreadsheet turns `1.5` or `3/4` into a date, which must not pass for a number.
        DataRef::DateTime(date) => format!("date {}", date.as_f64()),
        DataRef::DateTimeIso(date) | DataRef::DurationIso(date) => format!("date {date}"),
        DataRef::Error(error) => error.to_string(),
    })
}

/// Ends a number such as 1.125, so that no notation can take its point for a mark of thousands.
pub const EXACT: &str = "e0";

fn number_text(number: f64) -> String {
    let text = number.to_string();
    match number::parse(&text, Notation::UNKNOWN) {
        Ok(_) => text,
        Err(_) => text + EXACT,
    }
}

/// A script may write a formula without its result, which must not pass for an empty cell.
fn mark_uncalculated(book: &mut Workbook, sheet: &str, cells: &mut Cells) -> Result<(), XlsxError> {
    let mut reader = book.worksheet_cells_reader(sheet)?;
    while let Some(cell) = reader.next_formula()? {
        if !cell.get_value().is_empty() && cells.len() <= MAX_CELLS {
            cells
                .entry(cell.get_position())
                .or_insert_with(|| "a formula that was never calculated".into());
        }
    }
    Ok(())
}

/// A cell merged over several rows holds for each of them that has other cells.
fn fill_merged(book: &mut Workbook, sheet: &str, cells: &mut Cells) -> Result<(), String> {
    let mut filled = 0;
    for region in book.merge_cells_by_sheet_name(sheet).map_err(damaged)? {
        let Some(text) = cells.get(&region.start).cloned() else {
            continue;
        };
        let (top, column) = region.start;
        let mut rows: Vec<u32> = cells
            .range((top, 0)..=(region.end.0.max(top), u32::MAX))
            .map(|((row, _), _)| *row)
            .collect();
        rows.dedup();
        filled += rows.len() * (1 + text.len());
        if filled > MAX_BYTES {
            return Err(too_many_cells());
        }
        cells.extend(rows.into_iter().map(|row| ((row, column), text.clone())));
    }
    Ok(())
}

fn grid(cells: &Cells) -> Result<Grid, String> {
    let mut grid = Grid::default();
    let mut cells = cells.iter().peekable();
    while let Some(&(&(number, _), _)) = cells.peek() {
        let mut row: Vec<&str> = Vec::new();
        while let Some((&(_, column), text)) = cells.next_if(|((row, _), _)| *row == number) {
            row.resize((column as usize).min(MAX_COLUMNS), "");
            row.push(text);
        }
        grid.push(number as usize + 1, row.into_iter())?;
    }
    Ok(grid)
}
