//! CSV, with any of the usual separators and encodings.

use super::{Grid, HEADER_ROWS, IsHeader};
use crate::input::number::Notation;
use crate::input::source::{decode, tidy};

pub fn read(bytes: &[u8], is_header: IsHeader) -> Result<(Grid, Notation), String> {
    let text = tidy(&decode(bytes)) + "\n";
    if text.contains('\0') {
        return Err("it is not a text file; save it as CSV or xlsx".into());
    }
    let score = |separator: &u8| {
        let top = grid(&text, *separator, HEADER_ROWS).ok()?;
        top.header(is_header).map(|(score, _)| score)
    };
    // The last of equals wins. A table of one column has no separator, and keeps its commas.
    let separator = [b',', b'|', b'\t', b';']
        .into_iter()
        .filter(|&separator| separator == b';' || text.as_bytes().contains(&separator))
        .max_by_key(score)
        .unwrap_or(b',');
    let grid = grid(&text, separator, usize::MAX)?;
    // Spreadsheets separate with semicolons where a point marks thousands.
    let is_wide = grid
        .header(is_header)
        .is_some_and(|((_, cells), _)| cells > 1);
    Ok((
        grid,
        if separator == b';' && is_wide {
            Notation::UNKNOWN
        } else {
            Notation::TYPED
        },
    ))
}

fn grid(text: &str, separator: u8, max_rows: usize) -> Result<Grid, String> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut grid, mut record) = (Grid::default(), csv::StringRecord::new());
    while grid.rows.len() < max_rows
        && reader
            .read_record(&mut record)
            .map_err(|error| error.to_string())?
    {
        // A record's position is that of the blank lines before it.
        let (line, byte) = record
            .position()
            .map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let line = line
            + text.as_bytes()[byte..]
                .iter()
                .take_while(|&&byte| byte == b'\n')
                .count();
        let ran_to_end = reader.position().byte() as usize == text.len()
            && record
                .iter()
                .next_back()
                .is_some_and(|cell| cell.ends_with('\n'));
        if ran_to_end && max_rows == usize::MAX && !text.trim_end().ends_with('"') {
            return Err(format!("a quote in row {line} is never closed"));
        }
        grid.push(line, record.iter().map(unquoted))?;
    }
    Ok(grid)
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
