//! CSV, with any of the usual separators.

use std::borrow::Cow;
use std::io::Read;

use csv::StringRecord;

use super::feed::Feed;
use super::grid::{Grid, Row, holds_number};
use super::heading::{self, HEADER_ROWS, IsHeader};
use crate::read::number::Notation;
use crate::read::source::{MEGABYTE, decode, line_starts};

/// The parser keeps eight bytes for each cell of a line, before its columns can be counted.
const MAX_LINE: usize = MEGABYTE;

pub struct Text<'a> {
    text: Cow<'a, str>,
    separator: u8,
}

impl<'a> Text<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, String> {
        let text = decode(bytes);
        if text.contains('\0') {
            return Err("it is not plain text, or is UTF-16 without a byte-order mark; save it as CSV in UTF-8, or as xlsx".into());
        }
        let lines = text.as_bytes().split(|byte| matches!(byte, b'\n' | b'\r'));
        if let Some(length) = lines.map(<[u8]>::len).find(|&length| length > MAX_LINE) {
            return Err(format!(
                "it has a line of {length} bytes, and the limit is {MAX_LINE}"
            ));
        }
        Ok(Self {
            text,
            separator: b',',
        })
    }

    /// Takes the separator that gives the likeliest header, and returns the first rows.
    pub fn choose_separator(&mut self, is_header: IsHeader) -> Result<Grid, String> {
        let top = |separator| {
            let mut top = Grid::default();
            let mut keep = |row: Row| {
                top.copy(row);
                Ok(())
            };
            let outcome = self.records(separator, Feed::new(HEADER_ROWS, &mut keep));
            (separator, top, outcome)
        };
        // The last of equals wins. A table of one column has no separator, and keeps its commas.
        let candidates: Vec<_> = [b',', b'|', b'\t', b';']
            .into_iter()
            .filter(|&separator| separator == b';' || self.text.as_bytes().contains(&separator))
            .map(top)
            .collect();
        let fault = candidates
            .iter()
            .find_map(|(.., outcome)| outcome.clone().err());
        let (separator, top, outcome) = (candidates.into_iter())
            .max_by_key(|(separator, top, _)| {
                let ((known, filled), _) = heading::likeliest(top, is_header)?;
                // Without a header, decimal commas would give the most cells.
                let split = top.rows().filter(|row| row.width() > 1).count();
                let outranks_comma = known == 0 && *separator != b',' && 2 * split > top.len();
                Some((known, outranks_comma, filled))
            })
            .unwrap_or_else(|| top(b','));
        self.separator = separator;
        // The table's own separator may have failed at the first row, and left one that splits nothing.
        match fault.filter(|_| top.rows().all(|row| row.width() <= 1)) {
            Some(fault) => Err(fault),
            None => outcome.map(|()| top),
        }
    }

    /// Spreadsheets leave the comma to decimals where a point marks thousands.
    pub fn notation(&self, columns: usize) -> Notation {
        match self.separator != b',' && columns > 1 {
            true => Notation::UNKNOWN,
            false => Notation::TYPED,
        }
    }

    pub fn read(&self, feed: Feed) -> Result<(), String> {
        self.records(self.separator, feed)
    }

    fn records(&self, separator: u8, mut feed: Feed) -> Result<(), String> {
        let bytes = self.text.as_bytes();
        // The added line end lands inside a cell only if its quote is open.
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(bytes.chain(&b"\n"[..]));
        let mut starts = line_starts(&self.text).peekable();
        let (mut record, mut line) = (StringRecord::new(), 0);
        while feed.wants_more()
            && reader
                .read_record(&mut record)
                .map_err(|error| error.to_string())?
        {
            // A record's position is that of the blank lines before it.
            let from = record.position().map_or(0, |at| at.byte() as usize);
            let blank = bytes.iter().skip(from);
            let start = from + blank.take_while(|byte| b"\r\n".contains(byte)).count();
            while starts.next_if(|&at| at <= start).is_some() {
                line += 1;
            }
            let last = record.iter().next_back().unwrap_or_default();
            let is_open = reader.position().byte() as usize > bytes.len()
                && last.ends_with('\n')
                && !self.text.trim_end().ends_with("\n\"");
            if is_open {
                return Err(format!("a quote in row {line} is never closed; {NO_DITTO}"));
            }
            if has_swallowed_cells(&record, separator.into()) {
                return Err(format!(
                    "a quote in row {line} swallows the cells up to the next quote; {NO_DITTO}"
                ));
            }
            feed.push(line, record.iter().map(|cell| (unquoted(cell), false)))?;
        }
        Ok(())
    }
}

const NO_DITTO: &str = "close it, or if it is a ditto mark, write out what it stands for";

/// To CSV a lone `"` opens a cell, which then runs on to the next one, even in another row.
fn has_swallowed_cells(record: &StringRecord, separator: char) -> bool {
    let (breaks, edges) = (['\n', '\r'], [separator, '\n', '\r']);
    let has_swallowed = |cell: &str| {
        let cell = cell.trim_matches(' ');
        let is_broken = cell.contains(breaks);
        let opens_alone = cell.starts_with(edges) && (is_broken || cell.ends_with(edges));
        let holds_row = is_broken
            && !cell.starts_with(['[', '{'])
            && cell.matches(separator).count() + 1 >= record.len()
            && cell.split(edges).any(|piece| holds_number(piece.trim()));
        opens_alone || holds_row
    };
    record.as_slice().contains(separator)
        && record
            .iter()
            .filter(|cell| cell.contains(separator))
            .any(has_swallowed)
}

/// Quotes that follow a space are not CSV's, so they are still there.
fn unquoted(cell: &str) -> &str {
    let inside = || {
        cell.strip_prefix(' ')?
            .trim()
            .strip_prefix('"')?
            .strip_suffix('"')
    };
    inside().unwrap_or(cell)
}
