//! The summary as a spreadsheet, written a row at a time.

use std::path::{Path, PathBuf};

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, XlsxError};

use super::Cell;
use crate::Error;
use crate::text::{elide, one_line};

/// Excel's limits for one sheet. The rows leave out the heading.
pub const MOST_ROWS: usize = 1_048_575;
pub const MOST_COLUMNS: usize = 16_384;
/// Half of a cell's 32,767 characters, since Excel counts some characters twice.
const LONGEST_TEXT: usize = 16_000;
/// Past about this many cells, a sheet's XML passes the 4 GB of a plain zip entry.
const ZIP64_CELLS: usize = 50_000_000;

pub struct Workbook {
    path: PathBuf,
    book: rust_xlsxwriter::Workbook,
    headings: Vec<String>,
    rows_per_sheet: usize,
    rows: usize,
}

impl Workbook {
    pub fn create(
        path: &Path,
        headings: Vec<String>,
        rows_per_sheet: usize,
    ) -> Result<Self, Error> {
        let mut book = rust_xlsxwriter::Workbook::new();
        // A fixed date, so that the same study gives the same bytes.
        let date = ExcelDateTime::from_ymd(2000, 1, 1).map_err(Error::writing(path))?;
        book.set_properties(&DocProperties::new().set_creation_datetime(&date));
        // Rows wait in an unnamed file. The system's temporary folder may be small, or be memory.
        if let Some(folder) = path.parent() {
            book.set_tempdir(folder).map_err(Error::writing(path))?;
        }
        Ok(Self {
            path: path.to_owned(),
            book,
            headings,
            rows_per_sheet,
            rows: 0,
        })
    }

    /// Goes on to a new sheet when one is full.
    pub fn write(&mut self, cells: &[Cell<'_>]) -> Result<(), Error> {
        self.write_row(cells).map_err(Error::writing(&self.path))
    }

    fn write_row(&mut self, cells: &[Cell<'_>]) -> Result<(), XlsxError> {
        let (sheet, row) = (
            self.rows / self.rows_per_sheet,
            self.rows % self.rows_per_sheet,
        );
        if row == 0 {
            self.add_sheet(sheet)?;
        }
        self.rows += 1;
        let (sheet, row) = (self.book.worksheet_from_index(sheet)?, row as u32 + 1);
        for (cell, column) in cells.iter().zip(0..) {
            match *cell {
                Cell::Empty | Cell::Text("") => continue,
                Cell::Number(number) => sheet.write_number(row, column, number)?,
                Cell::Flag(flag) => sheet.write_boolean(row, column, flag)?,
                Cell::Text(text) => {
                    let text: String = elide(&one_line(text), LONGEST_TEXT)
                        .chars()
                        .take(LONGEST_TEXT)
                        .collect();
                    sheet.write_string(row, column, text)?
                }
            };
        }
        Ok(())
    }

    fn add_sheet(&mut self, index: usize) -> Result<(), XlsxError> {
        let sheet = self.book.add_worksheet_with_constant_memory()?;
        sheet.set_name(if index == 0 {
            "summary".to_owned()
        } else {
            format!("summary {}", index + 1)
        })?;
        sheet.set_freeze_panes(1, 2)?;
        let bold = Format::new().set_bold();
        for (heading, column) in self.headings.iter().zip(0..) {
            let width = if heading == "name" {
                24
            } else {
                heading.len().clamp(8, 44) + 2
            };
            sheet.set_column_width(column, width as f64)?;
            sheet.write_string_with_format(0, column, heading, &bold)?;
        }
        Ok(())
    }

    /// Inline, so that the generic zip writer, which is slow to optimise, is left to the calling crate.
    #[inline]
    pub fn finish(mut self) -> Result<(), Error> {
        self.book
            .use_zip_large_file(self.rows * self.headings.len() > ZIP64_CELLS);
        self.book
            .save(&self.path)
            .map_err(Error::writing(&self.path))
    }
}

#[cfg(test)]
mod tests {
    use calamine::{Data, Reader, Xlsx, open_workbook};

    use super::*;

    #[test]
    fn rows_past_a_sheets_limit_go_on_in_the_next() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.xlsx");
        let mut workbook = Workbook::create(&path, vec!["n".into()], 2).unwrap();
        for n in [1.0, 2.0, 3.0] {
            workbook.write(&[Cell::Number(n)]).unwrap();
        }
        workbook.finish().unwrap();

        let mut book: Xlsx<_> = open_workbook(&path).unwrap();
        let mut cells = |name| {
            book.worksheet_range(name)
                .unwrap()
                .rows()
                .map(|row| row[0].clone())
                .collect::<Vec<_>>()
        };
        assert_eq!(
            cells("summary"),
            [Data::String("n".into()), Data::Float(1.0), Data::Float(2.0)]
        );
        assert_eq!(
            cells("summary 2"),
            [Data::String("n".into()), Data::Float(3.0)]
        );
    }
}
