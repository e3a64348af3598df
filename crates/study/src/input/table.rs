//! A table as people save it: CSV in any dialect or xlsx, with a title above the header, empty
//! rows, and units in the header or in a row below it.

mod delimited;
mod workbook;

use super::number::{self, Notation};
use super::source::MEGABYTE;
use crate::error::{Place, StudyError};
use crate::results::Quantity;

pub const MAX_BYTES: usize = 256 * MEGABYTE;
const MAX_CELLS: usize = 20_000_000;
const MAX_COLUMNS: usize = 1000;
/// The header is looked for in this many rows.
const HEADER_ROWS: usize = 100;

/// Tells a header that the caller knows, without its unit, from a title or a value.
pub type IsHeader<'a> = &'a dyn Fn(&str) -> bool;

/// Trimmed cells in one string, so that a large table costs little more than its file.
#[derive(Default)]
struct Grid {
    text: String,
    cell_ends: Vec<u32>,
    /// Each row's number in the file, and the index of its first cell.
    rows: Vec<(u32, u32)>,
}

impl Grid {
    /// Adds a row, unless it is empty or only a rule or a comment.
    fn push<'a>(
        &mut self,
        number: usize,
        cells: impl Iterator<Item = &'a str>,
    ) -> Result<(), String> {
        let (start, first) = (self.text.len(), self.cell_ends.len());
        let (mut filled, mut is_comment) = (0, false);
        for (column, cell) in cells.map(str::trim).enumerate() {
            is_comment |= column == 0 && cell.starts_with("# ");
            filled = if cell.is_empty() { filled } else { column + 1 };
            self.text.push_str(cell);
            self.cell_ends.push(self.text.len() as u32);
        }
        let is_rule = self.text[start..].bytes().all(|c| b"-=_`".contains(&c));
        if is_rule || is_comment {
            self.text.truncate(start);
            self.cell_ends.truncate(first);
            return Ok(());
        }
        if filled > MAX_COLUMNS {
            return Err(format!(
                "row {number} has more than the limit of {MAX_COLUMNS} columns"
            ));
        }
        self.cell_ends.truncate(first + filled);
        self.rows.push((number as u32, first as u32));
        if self.cell_ends.len() > MAX_CELLS || self.text.len() > MAX_BYTES {
            return Err(too_many_cells());
        }
        Ok(())
    }

    fn cells(&self, row: usize) -> impl ExactSizeIterator<Item = &str> {
        let end = self
            .rows
            .get(row + 1)
            .map_or(self.cell_ends.len(), |next| next.1 as usize);
        (self.rows[row].1 as usize..end).map(|cell| {
            let start = cell
                .checked_sub(1)
                .map_or(0, |before| self.cell_ends[before]);
            &self.text[start as usize..self.cell_ends[cell] as usize]
        })
    }

    /// The likeliest header row with its score: known headers first, and then filled cells.
    fn header(&self, is_header: IsHeader) -> Option<((usize, usize), usize)> {
        let score = |row: usize| {
            let known = self
                .cells(row)
                // Looking a name up is slow, and most cells are numbers.
                .filter(|cell| !cell.starts_with(|c: char| c.is_ascii_digit() || c == '-'))
                .filter(|cell| is_header(Header::new(cell).name.as_str()))
                .count();
            (
                known,
                self.cells(row).filter(|cell| !cell.is_empty()).count(),
            )
        };
        let rows = (0..self.rows.len().min(HEADER_ROWS)).rev();
        rows.map(|row| (score(row), row))
            .max_by_key(|(score, _)| *score)
    }
}

fn too_many_cells() -> String {
    format!(
        "the table passes the limit of {MAX_CELLS} cells or {} MB; split it",
        MAX_BYTES / MEGABYTE
    )
}

#[derive(Clone, Debug, PartialEq)]
pub struct Header {
    pub name: String,
    pub unit: Option<String>,
}

impl Header {
    /// Splits `fc [MPa]` or `fc (MPa)`.
    fn new(cell: &str) -> Self {
        let bracketed = cell
            .strip_suffix([']', ')'])
            .and_then(|rest| rest.rsplit_once(['[', '(']));
        let (name, unit) = bracketed.unwrap_or((cell, ""));
        Self {
            name: name.trim().to_owned(),
            unit: stated_unit(unit).map(str::to_owned),
        }
    }
}

pub fn stated_unit(cell: &str) -> Option<&str> {
    let unit = cell.trim_matches(['[', ']', '(', ')', ' ']);
    let is_none = ["", "-", "–", "text", "unitless", "unit", "units"]
        .iter()
        .any(|word| unit.eq_ignore_ascii_case(word));
    (!is_none).then_some(unit)
}

/// Splits a header such as `fc_MPa` or `depth m`, in every way that ends in a unit.
pub fn unit_endings(name: &str) -> impl Iterator<Item = (&str, &str)> {
    let cuts = name
        .match_indices(['_', ' ', ',', '/'])
        .map(|(at, _)| (name[..at].trim(), name[at + 1..].trim()));
    cuts.filter(|(_, unit)| Quantity::of_unit(unit).is_some())
}

fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// A sheet's name and its headers.
pub type SheetHeaders = (String, Vec<Header>);

/// Those of each visible sheet, if the file is a workbook.
pub fn sheet_headers(
    bytes: &[u8],
    is_header: IsHeader,
) -> Result<Option<Vec<SheetHeaders>>, String> {
    if !is_workbook(bytes) {
        return Ok(None);
    }
    let headers = |(name, top): (String, Grid)| {
        let (_, row) = top.header(is_header)?;
        Some((name, top.cells(row).map(Header::new).collect()))
    };
    let tops = workbook::tops(&mut workbook::open(bytes)?)?;
    Ok(Some(tops.into_iter().filter_map(headers).collect()))
}

pub struct Table {
    name: String,
    grid: Grid,
    header_row: usize,
    /// The grid's rows below the header.
    data_rows: Vec<u32>,
    pub headers: Vec<Header>,
    /// As far as the file settles it.
    pub notation: Notation,
    is_workbook: bool,
}

impl Table {
    pub fn read(
        name: &str,
        bytes: &[u8],
        sheet: Option<&str>,
        is_header: IsHeader,
    ) -> Result<Self, String> {
        let is_workbook = is_workbook(bytes);
        let (grid, notation) = match bytes {
            _ if is_workbook => (workbook::read(bytes, sheet, is_header)?, Notation::TYPED),
            [0xd0, 0xcf, 0x11, 0xe0, ..] => {
                return Err(
                    "it is an old or password-protected workbook; save it as xlsx or CSV".into(),
                );
            }
            _ if sheet.is_some() => return Err("it is not a workbook; remove `sheet`".into()),
            _ => delimited::read(bytes, is_header)?,
        };
        let (_, header_row) = grid
            .header(is_header)
            .ok_or("it is empty; it needs a header and rows below it")?;
        let mut headers: Vec<Header> = grid.cells(header_row).map(Header::new).collect();
        let mut first = header_row + 1;
        // A column that the caller passes over may hold anything, even in the row of units.
        let is_read: Vec<bool> = headers
            .iter()
            .map(|header| is_header(&header.name))
            .collect();
        let has_units = |row| {
            let read = grid
                .cells(row)
                .zip(&is_read)
                .filter(|(_, is_read)| **is_read);
            is_units_row(grid.cells(row)) || is_units_row(read.map(|(cell, _)| cell))
        };
        if first < grid.rows.len() && has_units(first) {
            for (header, cell) in headers.iter_mut().zip(grid.cells(first)) {
                match (&header.unit, stated_unit(cell)) {
                    (Some(one), Some(other)) if !one.eq_ignore_ascii_case(other) => {
                        return Err(format!(
                            "`{}` has two units, {one} and {other}; keep one",
                            header.name
                        ));
                    }
                    (None, unit) => header.unit = unit.map(str::to_owned),
                    _ => {}
                }
            }
            first += 1;
        }
        // A table that was printed in pages repeats its header.
        let is_data = |row: &usize| !grid.cells(*row).eq(grid.cells(header_row));
        let mut data_rows: Vec<u32> = (first..grid.rows.len())
            .filter(is_data)
            .map(|row| row as u32)
            .collect();
        data_rows.pop_if(|row| is_total(grid.cells(*row as usize)));
        Ok(Self {
            name: name.to_owned(),
            grid,
            header_row,
            data_rows,
            headers,
            notation,
            is_workbook,
        })
    }

    pub fn row_count(&self) -> usize {
        self.data_rows.len()
    }

    /// A row's cells, up to its last that is filled.
    pub fn cells(&self, row: usize) -> impl ExactSizeIterator<Item = &str> {
        self.grid.cells(self.data_rows[row] as usize)
    }

    pub fn cell(&self, row: usize, column: usize) -> &str {
        self.cells(row).nth(column).unwrap_or_default()
    }

    /// A cell that is a name, as it is shown.
    pub fn name(&self, row: usize, column: usize) -> &str {
        let cell = self.cell(row, column);
        let number = cell.strip_suffix(workbook::EXACT).filter(|number| {
            self.is_workbook && number.contains('.') && number.parse::<f64>().is_ok()
        });
        number.unwrap_or(cell)
    }

    /// Takes the decimal mark from the numbers in these columns, if they all use the same.
    pub fn learn_notation(&mut self, columns: &[usize]) {
        let (mut commas, mut points) = (false, false);
        for row in 0..self.row_count() {
            let cells = self.cells(row).enumerate().filter(|(column, cell)| {
                cell.bytes().any(|byte| byte == b'.' || byte == b',') && columns.contains(column)
            });
            for (mark, unit) in cells.filter_map(|(_, cell)| number::decimal_mark(cell)) {
                if unit.is_empty() || Quantity::of_unit(unit).is_some() {
                    *(if mark == ',' {
                        &mut commas
                    } else {
                        &mut points
                    }) = true;
                }
            }
        }
        // A workbook's numbers have a point in any locale, and say nothing of its text.
        self.notation = match (commas, points) {
            (true, _) if self.is_workbook => Notation::UNKNOWN,
            (false, _) if self.is_workbook => Notation::TYPED,
            (true, false) => Notation::DECIMAL_COMMA,
            (false, true) => Notation::DECIMAL_POINT,
            (true, true) => Notation::UNKNOWN,
            (false, false) => self.notation,
        };
    }

    /// The first filled cell of a row that has no header above it.
    pub fn stray_cell(&self, row: usize) -> Option<usize> {
        let is_stray = |(column, cell): (usize, &str)| {
            !cell.is_empty()
                && self
                    .headers
                    .get(column)
                    .is_none_or(|header| header.name.is_empty())
        };
        self.cells(row).enumerate().position(is_stray)
    }

    /// As a spreadsheet numbers it.
    pub fn row_number(&self, row: usize) -> u32 {
        self.grid.rows[self.data_rows[row] as usize].0
    }

    pub fn describe_row(&self, row: usize) -> String {
        format!("{}, row {}", self.name, self.row_number(row))
    }

    pub fn cell_place(&self, row: usize, column: usize) -> Place {
        self.place(self.data_rows[row] as usize, column)
    }

    pub fn header_error(&self, column: usize, message: String) -> StudyError {
        StudyError::new("", message).at(self.place(self.header_row, column))
    }

    fn place(&self, row: usize, column: usize) -> Place {
        const BETWEEN: &str = " | ";
        let cells: Vec<&str> = self.grid.cells(row).collect();
        let start: usize = cells
            .iter()
            .take(column)
            .map(|cell| cell.len() + BETWEEN.len())
            .sum();
        let end = start + cells.get(column).map_or(0, |cell| cell.len());
        Place {
            is_row: true,
            ..Place::new(
                &self.name,
                self.grid.rows[row].0 as usize,
                &cells.join(BETWEEN),
                start..end,
            )
        }
    }
}

pub const STRAY_CELL: &str =
    "this cell has no header; give its column one, or look for a decimal comma that split a number";

fn is_units_row<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let mut units = cells.filter_map(stated_unit).peekable();
    units.peek().is_some() && units.all(|unit| Quantity::of_unit(unit).is_some())
}

fn is_total<'a>(mut cells: impl Iterator<Item = &'a str>) -> bool {
    let label = cells.find(|cell| !cell.is_empty()).unwrap_or_default();
    ["total", "totals", "sum"]
        .iter()
        .any(|word| label.trim_end_matches(':').eq_ignore_ascii_case(word))
}
