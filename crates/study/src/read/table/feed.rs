//! Hands a file's rows to a reader one at a time, within the limits on a table's size.

use super::grid::{Cell, Grid, Row};
use crate::read::source::MEGABYTE;

pub const MAX_BYTES: usize = 256 * MEGABYTE;
pub const MAX_COLUMNS: usize = 1000;
/// Nearly twice what a worksheet can hold.
const MAX_ROWS: usize = 2_000_000;
const MAX_CELLS: usize = 20_000_000;

pub type Visit<'a> = &'a mut dyn FnMut(Row) -> Result<(), String>;

pub struct Feed<'a> {
    visit: Visit<'a>,
    wanted: usize,
    current: Grid,
    rows: usize,
    cells: usize,
    bytes: usize,
}

impl<'a> Feed<'a> {
    /// For the first rows that are `wanted`.
    pub fn new(wanted: usize, visit: Visit<'a>) -> Self {
        Self {
            visit,
            wanted,
            current: Grid::default(),
            rows: 0,
            cells: 0,
            bytes: 0,
        }
    }

    pub fn wants_more(&self) -> bool {
        self.rows < self.wanted
    }

    /// Hands a row on, unless it is empty or only a rule or a comment.
    pub fn push<'c>(
        &mut self,
        number: u32,
        cells: impl Iterator<Item = Cell<'c>>,
    ) -> Result<(), String> {
        self.current.clear();
        self.current.push(number, cells);
        let row = self.current.row(0);
        if row.is_rule() || row.is_comment() {
            return Ok(());
        }
        check_width(number, row.width())?;
        self.rows += 1;
        self.cells += row.width();
        self.bytes += row.cells().map(str::len).sum::<usize>();
        for (count, limit, noun) in [
            (self.rows, MAX_ROWS, "rows"),
            (self.cells, MAX_CELLS, "cells"),
            (self.bytes, MAX_BYTES, "bytes of text"),
        ] {
            if count > limit {
                return Err(format!(
                    "by row {number} it has {count} {noun}, and the limit is {limit}; split it by members"
                ));
            }
        }
        (self.visit)(row)
    }
}

pub fn check_width(row: u32, columns: usize) -> Result<(), String> {
    if columns > MAX_COLUMNS {
        return Err(format!(
            "row {row} has {columns} columns, and the limit is {MAX_COLUMNS}"
        ));
    }
    Ok(())
}
