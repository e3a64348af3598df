//! The top of a table: its title, its header and its units.

use super::grid::{Grid, Row, holds_number};
use crate::read::suggest::quoted;
use crate::record::Warning;
use crate::units::Quantity;
use crate::warning::StudyWarning;

/// The header is looked for in this many rows.
pub const HEADER_ROWS: usize = 100;

/// Tells a header that the caller knows, without its unit, from a title or a value.
pub type IsHeader<'a> = &'a dyn Fn(&str) -> bool;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Header {
    pub name: String,
    pub unit: Option<String>,
}

impl Header {
    /// The name without a unit that ends it, and the unit wherever it is stated.
    pub fn stem_and_unit(&self) -> (&str, Option<&str>) {
        match (&self.unit, unit_endings(&self.name).next()) {
            (None, Some((stem, unit))) => (stem, Some(unit)),
            (unit, _) => (&self.name, unit.as_deref()),
        }
    }

    /// Splits `fc [MPa]` or `fc (MPa)`. A line break in the cell counts as a space.
    pub fn new(cell: &str) -> Self {
        let cell = cell.split_whitespace().collect::<Vec<_>>().join(" ");
        let bracketed = cell
            .strip_suffix([']', ')'])
            .and_then(|rest| rest.rsplit_once(['[', '(']));
        let (name, unit) = bracketed.unwrap_or((&cell, ""));
        Self {
            name: name.trim().to_owned(),
            unit: stated_unit(unit).map(str::to_owned),
        }
    }

    /// A unit that is stated for it elsewhere, which must agree with its own.
    fn take_unit(&mut self, unit: Option<&str>) -> Result<(), String> {
        match (self.stem_and_unit().1, unit) {
            (Some(one), Some(other)) if !one.eq_ignore_ascii_case(other) => {
                return Err(format!(
                    "{} has two units, {one} and {other}; keep one",
                    quoted(&self.name)
                ));
            }
            (None, unit) => self.unit = unit.map(str::to_owned),
            _ => {}
        }
        Ok(())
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
    cuts.filter(|(_, unit)| is_unit(unit))
}

fn is_unit(text: &str) -> bool {
    Quantity::of_unit(text).is_some()
}

/// How much a row is like a header: its known headers first, and then its filled cells.
pub type Score = (usize, usize);

fn score(row: Row, is_header: IsHeader) -> Score {
    let known = row
        .filled()
        // Looking a name up is slow, and most cells are numbers.
        .filter(|cell| !cell.starts_with(|c: char| c.is_ascii_digit() || c == '-'))
        .filter(|cell| is_header(&Header::new(cell).name));
    (known.count(), row.filled().count())
}

/// The likeliest header among a table's first rows, with its score.
pub fn likeliest(top: &Grid, is_header: IsHeader) -> Option<(Score, usize)> {
    let scored = (0..top.len()).map(|index| (score(top.row(index), is_header), index));
    scored.rev().max_by_key(|(score, _)| *score)
}

pub struct Heading {
    /// The file's first rows.
    top: Grid,
    /// In `top`: the header, and the row after the heading.
    header: usize,
    end: usize,
    pub headers: Vec<Header>,
    pub score: Score,
}

impl Heading {
    pub fn find(top: Grid, is_header: IsHeader) -> Result<Self, String> {
        let top = join_broken_header(top, is_header);
        let (score, header) =
            likeliest(&top, is_header).ok_or("it is empty; it needs a header and rows below it")?;
        let mut heading = Self {
            headers: top.row(header).cells().map(Header::new).collect(),
            top,
            header,
            end: header + 1,
            score,
        };
        heading.check_single(is_header)?;
        heading.take_tall_headers(is_header);
        heading.take_units(is_header)?;
        Ok(heading)
    }

    /// Puts `names` above the first row that has a number under each of them that is known. A unit
    /// that the file states above such a number still holds.
    pub fn given(first_rows: &Grid, names: &[String], is_header: IsHeader) -> Result<Self, String> {
        let mut headers: Vec<Header> = names.iter().map(|name| Header::new(name)).collect();
        let known: Vec<usize> = (0..names.len())
            .filter(|&at| is_header(&headers[at].name))
            .collect();
        let is_data = |row: Row| known.iter().all(|&at| holds_number(row.cell(at)));
        let header = first_rows.rows().position(is_data).ok_or(
            "no row has a number in each of the columns named; separate them by commas, semicolons or tabs",
        )?;
        let mut top = Grid::default();
        for row in first_rows.rows().take(header) {
            for &at in &known {
                let own = Header::new(row.cell(at));
                let stated = [own.stem_and_unit().1, stated_unit(row.cell(at))];
                headers[at].take_unit(stated.into_iter().flatten().find(|unit| is_unit(unit)))?;
            }
            top.copy(row);
        }
        let cells = names.iter().map(|name| (name.as_str(), false));
        top.push(first_rows.row(header).number - 1, cells);
        Ok(Self {
            top,
            header,
            end: header + 1,
            headers,
            score: (known.len(), names.len()),
        })
    }

    pub fn row(&self) -> Row<'_> {
        self.top.row(self.header)
    }

    /// The first row below the heading.
    pub fn next_row(&self) -> Option<Row<'_>> {
        self.top.rows().nth(self.end)
    }

    pub fn above(&self) -> impl Iterator<Item = Row<'_>> {
        self.top.rows().take(self.header)
    }

    /// Whether any of the first rows holds a number.
    pub fn has_numbers(&self) -> bool {
        self.top.rows().any(|row| row.cells().any(holds_number))
    }

    /// The upper row of a header of two, whose cells each head one column or several.
    pub fn groups(&self) -> Option<Row<'_>> {
        let last = self.above().last();
        last.filter(|row| row.filled().count() > 1 && !row.cells().any(holds_number))
    }

    /// Whether a row lies below the heading, and does not repeat it as a printed page would.
    pub fn is_data(&self, row: Row) -> bool {
        let repeats = |other: Row| other.width() == row.width() && other.cells().eq(row.cells());
        let mut own = (self.header..self.end).map(|index| self.top.row(index));
        row.number > self.top.row(self.end - 1).number
            && !own.any(repeats)
            && !self.groups().is_some_and(repeats)
    }

    /// Names the rows above the header that hold numbers.
    pub fn unused_rows(&self, file: &str) -> Option<Warning> {
        let describe = |row: Row| {
            let cells: Vec<&str> = row.filled().collect();
            format!("row {}, {}", row.number, quoted(&cells.join(" | ")))
        };
        let numeric = self.above().filter(|row| row.cells().any(holds_number));
        let rows: Vec<String> = numeric.map(describe).collect();
        (!rows.is_empty()).then(|| {
            StudyWarning::UnusedRows.with(format!(
                "Numbers above the header of {file} are not read: {}.",
                rows.join("; ")
            ))
        })
    }

    /// Refuses a table above this one, whose rows would be taken for a title.
    fn check_single(&self, is_header: IsHeader) -> Result<(), String> {
        let has_number = |row: &Row| row.cells().any(holds_number);
        let mut rest = self
            .above()
            .skip_while(|row| has_number(row) || score(*row, is_header).0 < 2);
        match (rest.next(), rest.find(has_number)) {
            (Some(other), Some(_)) => Err(format!(
                "it holds two tables, with headers in rows {} and {}; put all rows under one header",
                other.number,
                self.row().number
            )),
            _ => Ok(()),
        }
    }

    /// A header that spans both rows of a header of two stands in the upper one.
    fn take_tall_headers(&mut self, is_header: IsHeader) {
        let upper = self.groups().into_iter().flat_map(Row::cells);
        let upper: Vec<Header> = upper.map(Header::new).collect();
        for (column, tall) in upper.into_iter().enumerate() {
            let is_free = self
                .headers
                .get(column)
                .is_none_or(|own| own.name.is_empty());
            if is_free && !tall.name.is_empty() && is_header(&tall.name) {
                let width = self.headers.len().max(column + 1);
                self.headers.resize_with(width, Header::default);
                self.headers[column] = tall;
            }
        }
    }

    fn take_units(&mut self, is_header: IsHeader) -> Result<(), String> {
        let Some(row) = self.top.rows().nth(self.end) else {
            return Ok(());
        };
        // A column that the caller passes over may hold anything, even in the row of units.
        let read = row.cells().zip(&self.headers);
        let read = read.filter(|(_, header)| is_header(&header.name));
        if !are_units(row.cells()) && !are_units(read.map(|(cell, _)| cell)) {
            return Ok(());
        }
        for (header, cell) in self.headers.iter_mut().zip(row.cells()) {
            header.take_unit(stated_unit(cell))?;
        }
        self.end += 1;
        Ok(())
    }
}

fn are_units<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let mut units = cells.filter_map(stated_unit).peekable();
    units.peek().is_some() && units.all(is_unit)
}

/// A grid shows each unit on a second line of its header's cell. Pasted without quotes, the header
/// breaks into lines, each of which starts with the unit of the one before's last cell.
fn join_broken_header(top: Grid, is_header: IsHeader) -> Grid {
    let starts_with_unit =
        |row: &Row| !row.cells().any(holds_number) && stated_unit(row.cell(0)).is_some_and(is_unit);
    let is_piece = |index: &usize| {
        let row = top.row(*index);
        starts_with_unit(&row)
            && !is_header(row.cell(0))
            && row
                .cells()
                .skip(1)
                .any(|cell| !is_unit(cell) && is_header(cell))
    };
    let Some(piece) = (1..top.len()).find(is_piece) else {
        return top;
    };
    let is_whole = |index: &usize| !starts_with_unit(&top.row(*index));
    let first = (0..piece).rfind(is_whole).unwrap_or(0);
    let end = (piece..top.len()).find(is_whole).unwrap_or(top.len());
    let mut cells: Vec<String> = Vec::new();
    for row in top.rows().take(end).skip(first) {
        let mut pieces = row.cells();
        if let Some(last) = cells.last_mut() {
            *last = format!(
                "{last} [{}]",
                pieces.next().and_then(stated_unit).unwrap_or_default()
            );
        }
        cells.extend(pieces.map(str::to_owned));
    }
    let mut joined = Grid::default();
    top.rows().take(first).for_each(|row| joined.copy(row));
    let cells = cells.iter().map(|cell| (cell.as_str(), false));
    joined.push(top.row(end - 1).number, cells);
    top.rows().skip(end).for_each(|row| joined.copy(row));
    joined
}
