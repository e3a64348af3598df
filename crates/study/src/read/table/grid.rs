//! Rows of trimmed cells in one string, so that a large table costs little more than its text.

use crate::error::Place;
use crate::read::number::{self, Notation};
use crate::read::suggest::quoted;
use crate::units::Quantity;

/// Ends a workbook's number such as 1.125, so that no notation takes its point for thousands.
pub const EXACT: &str = "e0";
/// Stands in a workbook's cell for a formula without a result.
pub const UNCALCULATED: &str = "a formula that was never calculated";

/// Set in a cell's end if a workbook stores the cell as a number. The text is far shorter.
const STORED_NUMBER: u32 = 1 << 31;

/// A cell's text, and whether a workbook stores it as a number.
pub type Cell<'a> = (&'a str, bool);

#[derive(Default)]
pub struct Grid {
    text: String,
    cell_ends: Vec<u32>,
    /// Each row's number in the file, and the index of its first cell.
    rows: Vec<(u32, u32)>,
}

impl Grid {
    /// Adds a row, up to its last cell that is filled.
    pub fn push<'a>(&mut self, number: u32, cells: impl Iterator<Item = Cell<'a>>) {
        let first = self.cell_ends.len();
        let mut filled = first;
        for (cell, is_number) in cells {
            let cell = cell.trim();
            self.text.push_str(cell);
            let flag = if is_number { STORED_NUMBER } else { 0 };
            self.cell_ends.push(self.text.len() as u32 | flag);
            if !cell.is_empty() {
                filled = self.cell_ends.len();
            }
        }
        self.cell_ends.truncate(filled);
        self.rows.push((number, first as u32));
    }

    pub fn copy(&mut self, row: Row) {
        let cell = |column| (row.cell(column), row.is_stored_number(column));
        self.push(row.number, (0..row.width()).map(cell));
    }

    pub fn clear(&mut self) {
        self.text.clear();
        self.cell_ends.clear();
        self.rows.clear();
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn row(&self, index: usize) -> Row<'_> {
        let (number, first) = self.rows[index];
        let next = self.rows.get(index + 1);
        let last = next.map_or(self.cell_ends.len(), |next| next.1 as usize);
        let (before, ends) = self.cell_ends[..last].split_at(first as usize);
        Row {
            number,
            text: &self.text,
            start: before.last().copied().unwrap_or(0),
            ends,
        }
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        (0..self.len()).map(|index| self.row(index))
    }
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    /// Counted from 1.
    pub number: u32,
    text: &'a str,
    start: u32,
    ends: &'a [u32],
}

impl<'a> Row<'a> {
    pub fn width(self) -> usize {
        self.ends.len()
    }

    pub fn cell(self, column: usize) -> &'a str {
        let offset = |end: u32| (end & !STORED_NUMBER) as usize;
        self.ends.get(column).map_or("", |&end| {
            let start = column.checked_sub(1).map_or(self.start, |at| self.ends[at]);
            &self.text[offset(start)..offset(end)]
        })
    }

    pub fn cells(self) -> impl Iterator<Item = &'a str> + Clone {
        (0..self.width()).map(move |column| self.cell(column))
    }

    pub fn filled(self) -> impl Iterator<Item = &'a str> + Clone {
        self.cells().filter(|cell| !cell.is_empty())
    }

    pub fn is_stored_number(self, column: usize) -> bool {
        let end = self.ends.get(column);
        end.is_some_and(|end| end & STORED_NUMBER != 0)
    }

    /// A cell as a spreadsheet shows it.
    pub fn shown(self, column: usize) -> &'a str {
        let cell = self.cell(column);
        let number = cell.strip_suffix(EXACT);
        number
            .filter(|_| self.is_stored_number(column))
            .unwrap_or(cell)
    }

    /// Refuses a cell that only stands for a value, since it would pass for a name.
    pub fn check_written(self, column: usize) -> Result<(), String> {
        const DITTO_MARKS: [char; 10] = ['"', '\'', '“', '”', '„', '″', '〃', '»', '’', '/'];
        let cell = self.cell(column);
        if cell.starts_with(|first: char| first.is_ascii_digit()) {
            return Ok(());
        }
        let marks = cell.trim_matches(['-', '–', '—', ' ']);
        let is_word = |word: &&str| cell.eq_ignore_ascii_case(word);
        let is_ditto =
            (!marks.is_empty() && marks != "/" && marks.trim_matches(DITTO_MARKS).is_empty())
                || ["ditto", "do.", "idem", "dito"].iter().any(is_word);
        match cell {
            UNCALCULATED => Err(format!(
                "this is {UNCALCULATED}; open the workbook in a spreadsheet, recalculate it and save it"
            )),
            _ if is_ditto => Err(format!(
                "{} is a ditto mark; write out what it stands for",
                quoted(cell)
            )),
            _ => Ok(()),
        }
    }

    /// Empty, or only a line drawn across the table.
    pub fn is_rule(self) -> bool {
        self.cells()
            .all(|cell| cell.bytes().all(|byte| b"-=_`:".contains(&byte)))
    }

    /// Starts with `# ` and holds no value, for `# 1` may as well be a name.
    pub fn is_comment(self) -> bool {
        let is_value = |cell: &str| {
            holds_number(cell) || (!cell.contains(' ') && cell.contains(char::is_numeric))
        };
        let remark = self.cell(0).strip_prefix("# ");
        remark.is_some_and(|remark| !holds_number(remark) && !self.cells().skip(1).any(is_value))
    }

    pub fn place(self, file: &str, column: usize) -> Place {
        const BETWEEN: &str = " | ";
        let cells: Vec<&str> = (0..self.width().max(column + 1))
            .map(|column| self.shown(column))
            .collect();
        let before = cells[..column].iter();
        let start: usize = before.map(|cell| cell.len() + BETWEEN.len()).sum();
        let span = start..start + cells[column].len();
        Place {
            is_row: true,
            ..Place::new(file, self.number as usize, &cells.join(BETWEEN), span)
        }
    }
}

/// Whether a cell is a number in any notation, bare or with a unit, or a formula for one.
pub fn holds_number(cell: &str) -> bool {
    let is_number = || {
        number::parse(cell, Notation::DECIMAL_POINT)
            .is_ok_and(|(_, unit)| unit.is_empty() || Quantity::of_unit(unit).is_some())
    };
    cell == UNCALCULATED || (cell.starts_with(|c: char| !c.is_alphabetic()) && is_number())
}
