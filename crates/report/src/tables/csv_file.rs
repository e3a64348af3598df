//! A CSV file in which text stays text.

use std::borrow::Cow;
use std::fs::File;
use std::io::Write as _;
use std::path::{Path, PathBuf};

use super::Cell;
use crate::Error;
use crate::text::one_line;

pub struct CsvFile {
    path: PathBuf,
    writer: csv::Writer<File>,
}

impl CsvFile {
    /// Excel reads a file as UTF-8 only after a byte-order mark, which `wide_text` asks for.
    pub fn create(path: &Path, headings: &[String], wide_text: bool) -> Result<Self, Error> {
        let mut file = File::create(path).map_err(Error::writing(path))?;
        if wide_text {
            file.write_all("\u{feff}".as_bytes())
                .map_err(Error::writing(path))?;
        }
        let writer = csv::WriterBuilder::new()
            .buffer_capacity(1 << 16)
            .from_writer(file);
        let mut csv = Self {
            path: path.to_owned(),
            writer,
        };
        csv.write(headings.iter().map(|heading| Cell::Text(heading)))?;
        Ok(csv)
    }

    pub fn write<'a>(&mut self, cells: impl IntoIterator<Item = Cell<'a>>) -> Result<(), Error> {
        cells
            .into_iter()
            .try_for_each(|cell| self.write_cell(cell))
            .and_then(|()| self.writer.write_record(None::<&[u8]>))
            .map_err(Error::writing(&self.path))
    }

    fn write_cell(&mut self, cell: Cell<'_>) -> csv::Result<()> {
        match cell {
            Cell::Empty => self.writer.write_field(""),
            Cell::Flag(flag) => self.writer.write_field(if flag { "true" } else { "false" }),
            Cell::Text(text) => self.writer.write_field(inert(text).as_bytes()),
            Cell::Number(0.0) => self.writer.write_field("0"),
            // This is several times faster than `Display`, and writes no exponent in this range.
            Cell::Number(number) if (1e-5..1e15).contains(&number.abs()) => {
                let mut buffer = zmij::Buffer::new();
                let digits = buffer.format_finite(number);
                self.writer
                    .write_field(digits.strip_suffix(".0").unwrap_or(digits))
            }
            Cell::Number(number) => self.writer.write_field(match number.abs() {
                1e-6..1e15 => format!("{number}"),
                _ => format!("{number:e}"),
            }),
        }
    }

    pub fn finish(mut self) -> Result<(), Error> {
        self.writer.flush().map_err(Error::writing(&self.path))
    }
}

/// Puts an apostrophe before text that a spreadsheet would run as a formula (CWE-1236).
///
/// Much of Europe's Excel splits a line at semicolons, so a formula can also start after one.
fn inert(text: &str) -> Cow<'_, str> {
    let is_formula = |piece: &str| {
        let start = piece.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
        let is_number = || start.parse().is_ok_and(f64::is_finite);
        start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) && !is_number()
    };
    if !text.contains(char::is_control) && !text.split(';').any(is_formula) {
        return text.into();
    }
    let guarded = |piece: &str| [if is_formula(piece) { "'" } else { "" }, piece].concat();
    one_line(text)
        .split(';')
        .map(guarded)
        .collect::<Vec<_>>()
        .join(";")
        .into()
}

#[cfg(test)]
mod tests {
    use super::inert;

    #[test]
    fn formulas_become_text() {
        for (text, safe) in [
            ("=1+1", "'=1+1"),
            ("-2+3", "'-2+3"),
            ("@SUM(A1)", "'@SUM(A1)"),
            ("\t=A1", "' =A1"),
            ("a;=A1", "a;'=A1"),
            ("-inf", "'-inf"),
        ] {
            assert_eq!(inert(text), safe);
        }
    }

    #[test]
    fn ordinary_names_and_negative_numbers_are_untouched() {
        for text in [
            "C-4",
            "-12.5",
            "+3",
            "fc=25, layers=2",
            "a; b",
            "柱 1",
            "1.10",
            "",
        ] {
            assert_eq!(inert(text), text);
        }
    }
}
