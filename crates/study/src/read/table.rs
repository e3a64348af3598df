//! A table as people save it: CSV in any dialect or xlsx, with a title above the header, empty
//! rows, and units in the header or in a row below it.
//!
//! `delimited` and `workbook` give rows one at a time, `heading` finds the header among the first,
//! and a [`Sheet`] streams the rest. A [`Table`] keeps them, for callers that need any row again.

mod delimited;
mod feed;
mod grid;
mod heading;
mod marks;
mod sheet;
mod workbook;

pub use feed::MAX_BYTES;
pub use grid::{Row, holds_number};
pub use heading::{Header, Heading, IsHeader, stated_unit, unit_endings};
pub use marks::Marks;
pub use sheet::{File, Sheet};

use super::number::Notation;
use crate::error::{Place, StudyError};
use crate::record::Warning;
use grid::Grid;

/// The most headers that a study may list.
pub const MAX_HEADERS: usize = 1000;

pub const STRAY_CELL: &str =
    "this cell has no header; give its column one, or look for a decimal comma that split a number";

pub struct Table {
    name: String,
    heading: Heading,
    /// The rows below the header.
    grid: Grid,
    pub headers: Vec<Header>,
    /// As far as the file settles it.
    pub notation: Notation,
}

impl Table {
    pub fn read(
        name: &str,
        bytes: &[u8],
        sheet: Option<&str>,
        is_header: IsHeader,
    ) -> Result<Self, String> {
        Self::keep(name, File::open(bytes)?.sheet(sheet, is_header)?)
    }

    pub fn keep(name: &str, mut sheet: Sheet) -> Result<Self, String> {
        let mut grid = Grid::default();
        sheet.each_row(&mut |row| {
            grid.copy(row);
            Ok(())
        })?;
        Ok(Self {
            name: name.to_owned(),
            headers: sheet.heading.headers.clone(),
            heading: sheet.heading,
            grid,
            notation: sheet.notation,
        })
    }

    pub fn row_count(&self) -> usize {
        self.grid.len()
    }

    pub fn row(&self, row: usize) -> Row<'_> {
        self.grid.row(row)
    }

    pub fn cell(&self, row: usize, column: usize) -> &str {
        self.row(row).cell(column)
    }

    /// Takes the decimal mark from the numbers in these columns, if they all use the same.
    pub fn learn_notation(&mut self, columns: &[usize]) {
        let mut marks = Marks::default();
        self.grid.rows().for_each(|row| marks.see(row, columns));
        self.notation = marks.notation().unwrap_or(self.notation);
    }

    /// The first filled cell of a row that has no header above it.
    pub fn stray_cell(&self, row: usize) -> Option<usize> {
        let has_header = |column| {
            let header: Option<&Header> = self.headers.get(column);
            header.is_some_and(|header| !header.name.is_empty())
        };
        let mut cells = self.row(row).cells().enumerate();
        cells.position(|(column, cell)| !cell.is_empty() && !has_header(column))
    }

    /// Names the rows above the header that hold numbers.
    pub fn unused_rows(&self) -> Option<Warning> {
        self.heading.unused_rows(&self.name)
    }

    /// As a spreadsheet numbers it.
    pub fn row_number(&self, row: usize) -> u32 {
        self.row(row).number
    }

    pub fn describe_row(&self, row: usize) -> String {
        format!("{}, row {}", self.name, self.row_number(row))
    }

    pub fn cell_place(&self, row: usize, column: usize) -> Place {
        self.row(row).place(&self.name, column)
    }

    pub fn header_error(&self, column: usize, message: String) -> StudyError {
        StudyError::new("", message).at(self.heading.row().place(&self.name, column))
    }
}
