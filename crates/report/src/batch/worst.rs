//! The cases with the worst values of a result.

use crate::columns::{Column, Row};
use crate::survey::Entry;

const LISTED: usize = 10;

pub struct Worst<'a> {
    pub column: &'a Column,
    /// A high utilisation or error is bad, and a low value of anything else.
    pub high_is_bad: bool,
    /// The worst first; of equals, the earlier case.
    pub entries: Vec<Entry>,
}

impl<'a> Worst<'a> {
    pub fn new(column: &'a Column) -> Self {
        Self {
            column,
            high_is_bad: column.is_utilisation() || column.name.contains("error"),
            entries: Vec::new(),
        }
    }

    /// Lower is worse. An analysis gives no value for a load that the section cannot carry at all,
    /// which is worst; a model with no limit gives the concrete none, which is not.
    fn merit(&self, row: &Row) -> Option<f64> {
        match row.get(self.column)?.number() {
            Some(value) => Some(if self.high_is_bad { -value } else { value }),
            None if matches!(self.column.analysis(), "concrete" | "measured") => None,
            None => Some(f64::NEG_INFINITY),
        }
    }

    pub fn add(&mut self, row: &Row, entry: impl Fn() -> Entry) {
        let Some(merit) = self.merit(row) else { return };
        let place = self
            .entries
            .partition_point(|other| self.merit(&other.row) <= Some(merit));
        if place < LISTED {
            self.entries.insert(place, entry());
            self.entries.truncate(LISTED);
        }
    }
}
