//! How many cases give each value of a result. Every case counts.

use fibrecol_study::results::Units;

use crate::chart::{Axis, Chart, Range, Style, round_step};
use crate::columns::{Column, Row};
use crate::survey::Survey;

pub struct Histogram<'a> {
    pub column: &'a Column,
    units: Units,
    /// The first bin's lower edge, and every bin's width, in the study's units.
    start: f64,
    width: f64,
    counts: Vec<usize>,
}

impl<'a> Histogram<'a> {
    pub fn new(column: &'a Column, survey: &Survey, units: Units) -> Self {
        let ends = [column.range.low, column.range.high];
        let range = Range::of(ends.map(|end| column.quantity.convert(end, units))).widened();
        let bins = (survey.case_count as f64).sqrt().clamp(8.0, 36.0);
        let width = round_step(range.span() / bins);
        let start = (range.low / width).floor() * width;
        let counts = vec![0; ((range.high - start) / width) as usize + 1];
        Self {
            column,
            units,
            start,
            width,
            counts,
        }
    }

    pub fn add(&mut self, row: &Row) {
        if let Some(stored) = row.number(self.column) {
            let bin = (self.column.quantity.convert(stored, self.units) - self.start) / self.width;
            let last = self.counts.len() - 1;
            self.counts[(bin as usize).min(last)] += 1;
        }
    }

    pub fn chart(&self, label: String) -> Chart {
        let mut chart = Chart::new(
            Axis::fitted(label),
            Axis {
                whole: true,
                ..Axis::from_zero("Cases")
            },
        );
        for (bin, &count) in self
            .counts
            .iter()
            .enumerate()
            .filter(|(_, count)| **count > 0)
        {
            let left = self.start + bin as f64 * self.width;
            let (right, top) = (left + self.width, count as f64);
            chart.add(
                "",
                vec![[left, 0.0], [left, top], [right, top], [right, 0.0]],
                Style::Area("#a9c8e2"),
            );
        }
        chart
    }
}
