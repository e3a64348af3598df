//! The sheets of an xlsx workbook, as the text that a reader sees in them.

use std::collections::{BTreeMap, HashMap};
use std::fmt::{Display, Write};
use std::io::{Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use zip::ZipArchive;

use super::feed::{Feed, MAX_BYTES, check_width};
use super::grid::{EXACT, UNCALCULATED};
use crate::read::number::{self, Notation, clean};
use crate::read::source::{MEGABYTE, too_large};
use crate::read::suggest::{advice, quoted};

pub struct Workbook<'a> {
    book: Xlsx<Cursor<&'a [u8]>>,
    /// Its writer left the formulas for a spreadsheet to calculate.
    awaits_calculation: bool,
}

/// What a sheet's cells do not say of themselves.
#[derive(Default)]
struct Formats {
    /// For each cell in the file's order, whether it is shown in per cent.
    percent: Vec<bool>,
    /// The last row of each cell that is merged over several.
    merged: HashMap<(u32, u32), u32>,
}

fn damaged(error: impl Display) -> String {
    format!("it cannot be read as xlsx ({error}); save it again as xlsx or CSV")
}

impl<'a> Workbook<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, String> {
        let awaits_calculation = inspect(bytes)?;
        Ok(Self {
            book: Xlsx::new(Cursor::new(bytes)).map_err(damaged)?,
            awaits_calculation,
        })
    }

    pub fn sheets(&self, are_visible: bool) -> Vec<String> {
        let sheets = self.book.sheets_metadata().iter();
        sheets
            .filter(|sheet| {
                sheet.typ == SheetType::WorkSheet
                    && (sheet.visible == SheetVisible::Visible) == are_visible
            })
            .map(|sheet| sheet.name.clone())
            .collect()
    }

    /// A sheet's first rows, without the formats that only a pass over all of it would find.
    pub fn preview(&mut self, sheet: &str, feed: Feed) -> Result<(), String> {
        let sheet = self.find(sheet)?;
        self.rows(&sheet, &Formats::default(), feed)
    }

    pub fn read(&mut self, sheet: &str, feed: Feed) -> Result<(), String> {
        let sheet = self.find(sheet)?;
        let regions = self.book.merge_cells_by_sheet_name(&sheet);
        let formats = Formats {
            merged: (regions.map_err(damaged)?.iter())
                .filter(|region| region.end.0 > region.start.0)
                .map(|region| (region.start, region.end.0))
                .collect(),
            percent: self.percent_cells(&sheet)?,
        };
        self.rows(&sheet, &formats, feed)
    }

    fn find(&self, wanted: &str) -> Result<String, String> {
        let names = self.book.sheet_names();
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        let is_alike = |name: &&&str| name.trim().eq_ignore_ascii_case(wanted.trim());
        let found = (names.iter().find(|name| **name == wanted)).or(names.iter().find(is_alike));
        found.map(|name| (*name).to_owned()).ok_or_else(|| {
            format!(
                "it has no sheet {}; {}",
                quoted(wanted),
                advice(wanted, &names)
            )
        })
    }

    /// One pass gives either a cell's style or its formula.
    fn percent_cells(&mut self, sheet: &str) -> Result<Vec<bool>, String> {
        let mut reader = self.book.worksheet_cells_reader(sheet).map_err(damaged)?;
        let formats = reader.styles().iter().map(|style| &style.number_format);
        let styles: Vec<bool> = formats
            .map(|format| {
                format
                    .as_ref()
                    .is_some_and(|format| is_percent(&format.format_code))
            })
            .collect();
        let mut cells = Vec::new();
        if styles.contains(&true) {
            while let Some((_, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
                cells.push(styles.get(style) == Some(&true));
            }
        }
        Ok(cells)
    }

    fn rows(&mut self, sheet: &str, formats: &Formats, mut feed: Feed) -> Result<(), String> {
        let mut reader = self.book.worksheet_cells_reader(sheet).map_err(damaged)?;
        let (mut line, mut percent) = (Line::default(), formats.percent.iter());
        while feed.wants_more()
            && let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)?
        {
            let (row, column) = cell.pos;
            let is_percent = percent.next() == Some(&true);
            let is_uncalculated =
                cell.formula.is_some() && lacks_result(&cell.value, self.awaits_calculation);
            if is_uncalculated || !matches!(cell.value, DataRef::Empty) {
                if row != line.row {
                    line.flush(&mut feed)?;
                    line.row = row;
                }
                let value = match is_uncalculated {
                    true => DataRef::SharedString(UNCALCULATED),
                    false => cell.value,
                };
                line.set(
                    column as usize,
                    &value,
                    is_percent,
                    formats.merged.get(&cell.pos),
                )?;
            }
        }
        line.flush(&mut feed)
    }
}

/// Refuses parts that are unpacked whole and are too large, and tells whether the workbook asks to
/// be calculated when it is opened (ECMA-376, `calcPr`).
fn inspect(bytes: &[u8]) -> Result<bool, String> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut settings = Vec::new();
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        let is_whole = name.ends_with("sharedstrings.xml") || name.ends_with("styles.xml");
        if is_whole && part.size() > MAX_BYTES as u64 {
            return Err(too_large(
                &format!("unpacked, its {name}"),
                part.size(),
                MAX_BYTES,
            ));
        }
        if name.ends_with("workbook.xml") {
            let mut part = part.take(64 * MEGABYTE as u64);
            part.read_to_end(&mut settings).map_err(damaged)?;
        }
    }
    let settings = String::from_utf8_lossy(&settings);
    let value = settings.split_once("fullCalcOnLoad=");
    Ok(value.is_some_and(|(_, value)| {
        value
            .trim_start_matches(['"', '\''])
            .starts_with(['1', 't'])
    }))
}

/// A script writes a formula without a result, or with 0 in its place. Spreadsheets store the
/// result, and withdraw the request to calculate when they save.
fn lacks_result(value: &DataRef, awaits_calculation: bool) -> bool {
    match value {
        DataRef::Empty => true,
        DataRef::Float(number) => awaits_calculation && *number == 0.0,
        DataRef::String(text) => awaits_calculation && (text.is_empty() || text == "0"),
        _ => false,
    }
}

/// A `%` in quotes or after a backslash is only printed; any other also scales the number.
fn is_percent(format: &str) -> bool {
    format
        .split('"')
        .step_by(2)
        .any(|unquoted| unquoted.replace("\\%", "").contains('%'))
}

/// The row that is being gathered. Its strings serve every row.
#[derive(Default)]
struct Line {
    /// Counted from 0.
    row: u32,
    cells: Vec<(String, bool)>,
    width: usize,
    /// By column, a merged cell and its last row.
    merged: BTreeMap<usize, ((String, bool), u32)>,
}

impl Line {
    fn set(
        &mut self,
        column: usize,
        value: &DataRef,
        is_percent: bool,
        last_row: Option<&u32>,
    ) -> Result<(), String> {
        if self.cells.len() <= column {
            self.cells.resize_with(column + 1, Default::default);
        }
        let (text, is_number) = &mut self.cells[column];
        text.clear();
        *is_number = matches!(value, DataRef::Int(_) | DataRef::Float(_));
        show(value, is_percent, text);
        if !text.trim().is_empty() {
            self.width = self.width.max(column + 1);
            check_width(self.row + 1, self.width)?;
            let merged = last_row.map(|&last| (column, (self.cells[column].clone(), last)));
            self.merged.extend(merged);
        }
        Ok(())
    }

    /// A cell merged over several rows holds for each of them that has other cells.
    fn flush(&mut self, feed: &mut Feed) -> Result<(), String> {
        if self.width == 0 {
            return Ok(());
        }
        self.merged.retain(|_, (_, last)| *last >= self.row);
        for (&column, (cell, _)) in &self.merged {
            self.cells[column].clone_from(cell);
            self.width = self.width.max(column + 1);
        }
        let cells = &mut self.cells[..std::mem::take(&mut self.width)];
        let texts = cells
            .iter()
            .map(|(text, is_number)| (text.as_str(), *is_number));
        feed.push(self.row + 1, texts)?;
        cells.iter_mut().for_each(|(text, _)| text.clear());
        Ok(())
    }
}

fn show(value: &DataRef, is_percent: bool, text: &mut String) {
    // Writing to a string cannot fail.
    let _ = match value {
        DataRef::Empty => Ok(()),
        DataRef::Int(number) => return show(&DataRef::Float(*number as f64), is_percent, text),
        DataRef::Float(number) if is_percent => {
            show(&DataRef::Float(clean(number * 100.0)), false, text);
            text.write_char('%')
        }
        DataRef::Float(number) => write!(text, "{number}").map(|()| {
            let has_three_decimals = text.bytes().nth_back(3) == Some(b'.');
            if has_three_decimals && number::parse(text, Notation::UNKNOWN).is_err() {
                text.push_str(EXACT);
            }
        }),
        DataRef::SharedString(shared) => text.write_str(shared),
        DataRef::String(own) => text.write_str(own),
        DataRef::Bool(flag) => write!(text, "{flag}"),
        // A spreadsheet turns `1.5` or `3/4` into a date, which must not pass for a number.
        DataRef::DateTime(date) => write!(text, "date {}", date.as_f64()),
        DataRef::DateTimeIso(date) | DataRef::DurationIso(date) => write!(text, "date {date}"),
        DataRef::Error(error) => write!(text, "{error}"),
    };
}
