//! How many cases give each value of a result. Every case counts.

use std::collections::BTreeMap;

use super::Groups;
use crate::chart::{Axis, Chart, Point, Range, Style, round_step};
use crate::columns::{Column, Row};

pub struct Histogram<'a> {
    pub column: &'a Column,
    groups: Groups<'a>,
    /// The first bin's lower edge, and every bin's width, in the study's units.
    start: f64,
    width: f64,
    bins: usize,
    /// By group.
    counts: BTreeMap<usize, Vec<usize>>,
}

impl<'a> Histogram<'a> {
    pub fn new(column: &'a Column, groups: Groups<'a>) -> Self {
        let ends = [column.range.low, column.range.high];
        let range = Range::of(ends.map(|end| column.quantity.convert(end, groups.units))).widened();
        let width = round_step(range.span() / (column.numbers as f64).sqrt().clamp(8.0, 36.0));
        let start = (range.low / width).floor() * width;
        let bins = ((range.high - start) / width) as usize + 1;
        Self {
            column,
            groups,
            start,
            width,
            bins,
            counts: BTreeMap::new(),
        }
    }

    pub fn add(&mut self, row: &Row) {
        if let Some(stored) = row.number(self.column) {
            let bin =
                (self.column.quantity.convert(stored, self.groups.units) - self.start) / self.width;
            let counts = self
                .counts
                .entry(self.groups.of(row))
                .or_insert_with(|| vec![0; self.bins]);
            counts[(bin as usize).min(self.bins - 1)] += 1;
        }
    }

    /// Bars for one group; outlines for several, which would hide one another's bars.
    pub fn chart(&self, label: String) -> Chart {
        let mut chart = Chart::new(
            Axis::fitted(label),
            Axis {
                whole: true,
                ..Axis::from_zero("Cases")
            },
        );
        for (&group, counts) in &self.counts {
            let bars = counts
                .iter()
                .enumerate()
                .map(|(bin, &count)| self.bar(bin, count));
            if self.counts.len() == 1 {
                bars.filter(|bar| bar[1][1] > 0.0)
                    .for_each(|bar| chart.add("", bar.to_vec(), Style::Area("#a9c8e2")));
            } else {
                let mut outline = vec![[self.start, 0.0]];
                outline.extend(bars.flat_map(|bar| [bar[1], bar[2]]));
                outline.push(self.bar(self.bins, 0)[0]);
                chart.add(
                    &self.groups.label(group),
                    outline,
                    Style::curve(group, self.counts.len()),
                );
            }
        }
        chart
    }

    fn bar(&self, bin: usize, count: usize) -> [Point; 4] {
        let left = self.start + bin as f64 * self.width;
        let (right, top) = (left + self.width, count as f64);
        [[left, 0.0], [left, top], [right, top], [right, 0.0]]
    }
}
