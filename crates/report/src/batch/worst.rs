//! The cases with the worst values of a result.

use fibrecol_study::results::Sense;

use crate::columns::{Column, Columns, Row};
use crate::survey::Entry;

const LISTED: usize = 10;
/// A curve that covers this percentage of a test follows the whole of it.
const WHOLE_TEST: f64 = 99.0;

pub struct Worst<'a> {
    pub column: &'a Column,
    /// A high utilisation or error is bad, and a low value of anything else.
    pub high_is_bad: bool,
    /// With a curve's error, the share of the test that it was taken over.
    pub coverage: Option<&'a Column>,
    /// The worst first; of equals, the earlier case.
    pub entries: Vec<Entry>,
}

impl<'a> Worst<'a> {
    pub fn new(column: &'a Column, columns: &'a Columns) -> Self {
        Self {
            column,
            coverage: columns
                .get("measured.curve.coverage_percent")
                .filter(|_| column.sense == Sense::Error),
            high_is_bad: column.sense != Sense::Capacity,
            entries: Vec::new(),
        }
    }

    /// Lower is worse. An analysis gives no value for a load that the section cannot carry at all,
    /// which is worst; a model with no limit gives the concrete none, which is not.
    /// A curve that stops early has a small error for that reason, so its coverage counts first.
    fn merit(&self, row: &Row) -> Option<(f64, f64)> {
        let value = match row.get(self.column)?.number() {
            Some(value) if self.high_is_bad => -value,
            Some(value) => value,
            None if matches!(self.column.analysis(), "concrete" | "measured") => return None,
            None => f64::NEG_INFINITY,
        };
        let coverage = self.coverage.and_then(|column| row.number(column));
        Some((
            coverage.map_or(WHOLE_TEST, |share| share.min(WHOLE_TEST)),
            value,
        ))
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
