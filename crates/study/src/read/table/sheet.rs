//! One table of a file, whose rows are streamed and not kept.

use super::delimited::Text;
use super::feed::{Feed, Visit};
use super::grid::{Grid, Row};
use super::heading::{HEADER_ROWS, Heading, IsHeader};
use super::workbook::Workbook;
use crate::read::number::Notation;
use crate::read::suggest::either;

pub enum File<'a> {
    Text(Text<'a>),
    Workbook(Box<Workbook<'a>>),
}

impl<'a> File<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, String> {
        match bytes {
            [b'P', b'K', 3, 4, ..] => Ok(Self::Workbook(Box::new(Workbook::open(bytes)?))),
            [0xd0, 0xcf, 0x11, 0xe0, ..] => {
                Err("it is an old or password-protected workbook; save it as xlsx or CSV".into())
            }
            _ => Text::open(bytes).map(Self::Text),
        }
    }

    /// The name and the heading of each visible sheet. A text file has none.
    pub fn headings(&mut self, is_header: IsHeader) -> Vec<(String, Result<Heading, String>)> {
        let Self::Workbook(book) = self else {
            return Vec::new();
        };
        let names = book.sheets(true).into_iter();
        names
            .map(|name| {
                let heading = first_rows(book, &name).and_then(|top| Heading::find(top, is_header));
                (name, heading)
            })
            .collect()
    }

    pub fn hidden_sheets(&self) -> Vec<String> {
        match self {
            Self::Text(_) => Vec::new(),
            Self::Workbook(book) => book.sheets(false),
        }
    }

    /// The sheet of that name, else the likeliest.
    pub fn sheet(self, name: Option<&str>, is_header: IsHeader) -> Result<Sheet<'a>, String> {
        self.sheet_headed(name, is_header, &[])
    }

    /// With `headers`, if there are any, in place of its own.
    pub fn sheet_headed(
        mut self,
        name: Option<&str>,
        is_header: IsHeader,
        headers: &[String],
    ) -> Result<Sheet<'a>, String> {
        let heading = |top| match headers {
            [] => Heading::find(top, is_header),
            _ => Heading::given(&top, headers, is_header),
        };
        let name = match name {
            None => likeliest_sheet(self.headings(is_header))?,
            Some(name) => Some(name.to_owned()),
        };
        let (heading, notation) = match (&mut self, &name) {
            (Self::Text(_), Some(_)) => return Err("it is not a workbook; remove `sheet`".into()),
            (Self::Text(text), None) => {
                let heading = heading(text.choose_separator(is_header)?)?;
                let notation = text.notation(heading.score.1);
                (heading, notation)
            }
            (Self::Workbook(_), None) => return Err("it has no visible sheet".into()),
            // Text in a workbook was typed in a locale that the file does not name.
            (Self::Workbook(book), Some(name)) => {
                (heading(first_rows(book, name)?)?, Notation::UNKNOWN)
            }
        };
        Ok(Sheet {
            file: self,
            name: name.unwrap_or_default(),
            heading,
            notation,
        })
    }
}

fn first_rows(book: &mut Workbook, name: &str) -> Result<Grid, String> {
    let mut top = Grid::default();
    let mut keep = |row: Row| {
        top.copy(row);
        Ok(())
    };
    book.preview(name, Feed::new(HEADER_ROWS, &mut keep))?;
    Ok(top)
}

/// The one sheet with known headers, or else the one that is most like a table.
fn likeliest_sheet(
    headings: Vec<(String, Result<Heading, String>)>,
) -> Result<Option<String>, String> {
    let scored: Vec<_> = headings
        .iter()
        .map(|(name, heading)| (heading.as_ref().map_or((0, 0), |found| found.score), name))
        .collect();
    let Some((best, name)) = scored.iter().rev().max_by_key(|(score, _)| *score) else {
        return Ok(None);
    };
    let rivals = scored
        .iter()
        .filter(|((known, _), _)| *known >= best.0.clamp(1, 2));
    match rivals.map(|(_, name)| name.as_str()).collect::<Vec<_>>() {
        rivals if rivals.len() > 1 => Err(format!(
            "it is ambiguous which sheet is meant, and only one is read; give `file` and, as `sheet`, {}",
            either(&rivals)
        )),
        _ => Ok(Some((*name).clone())),
    }
}

pub struct Sheet<'a> {
    file: File<'a>,
    /// Empty for a text file.
    pub name: String,
    pub heading: Heading,
    /// What holds unless the table's numbers prove otherwise.
    pub notation: Notation,
}

impl Sheet<'_> {
    /// Visits the rows below the heading, in order.
    pub fn each_row(&mut self, visit: Visit) -> Result<(), String> {
        let mut visit_data = |row: Row| match self.heading.is_data(row) {
            true => visit(row),
            false => Ok(()),
        };
        let feed = Feed::new(usize::MAX, &mut visit_data);
        match &mut self.file {
            File::Text(text) => text.read(feed),
            File::Workbook(book) => book.read(&self.name, feed),
        }
    }
}
