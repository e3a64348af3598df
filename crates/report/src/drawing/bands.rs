//! Bands of colour between round values: warm for compression, and blue for tension.

use crate::chart::{Range, round_step};
use crate::order::Order;
use crate::svg::{Anchor, Canvas, FAINT, Font, Pixel, Stroke, WHITE};
use crate::text::trimmed;

/// From ColorBrewer's YlOrRd and Blues (Cynthia Brewer), which darken evenly in grey too.
const WARM: [&str; 8] = [
    "#ffeda0", "#fed976", "#feb24c", "#fd8d3c", "#fc4e2a", "#e31a1c", "#bd0026", "#800026",
];
const COLD: [&str; 5] = ["#deebf7", "#c6dbef", "#9ecae1", "#6baed6", "#4292c6"];

/// A value this far past a band's end, as a share of its width, is rounding.
const ROUNDING: f64 = 1e-6;
const SWATCH: Pixel = [14.0, 15.0];

/// Tension and compression each have their own step, since one is often ten times the other.
pub struct Bands {
    compression: Side,
    tension: Side,
}

struct Side {
    step: f64,
    count: usize,
    colours: &'static [&'static str],
}

impl Side {
    fn new(most: f64, colours: &'static [&'static str]) -> Self {
        // A round step is at least 0.63 of the rough one, so the colours suffice.
        let round = round_step(most / (0.625 * colours.len() as f64));
        let has_room = 2.0 * most <= round * colours.len() as f64;
        let step = if has_room { round / 2.0 } else { round };
        let count = if most > 0.0 {
            (most / step - ROUNDING).ceil() as usize
        } else {
            0
        };
        Self {
            step,
            count,
            colours,
        }
    }

    /// The bands count from 1, outwards from zero.
    fn colour(&self, band: usize) -> &'static str {
        match (band.min(self.count), self.count) {
            (0, _) => WHITE,
            (band, count) => {
                self.colours[(band - 1) * (self.colours.len() - 1) / (count - 1).max(1)]
            }
        }
    }

    fn colour_of(&self, size: f64) -> &'static str {
        self.colour((size / self.step - ROUNDING).ceil() as usize)
    }

    fn ends(&self) -> impl DoubleEndedIterator<Item = f64> {
        (1..=self.count).map(|band| band as f64 * self.step)
    }
}

impl Bands {
    pub fn covering(range: Range) -> Self {
        let noise = ROUNDING * range.high.max(-range.low);
        let beyond_noise = |size: f64| if size > noise { size } else { 0.0 };
        Self {
            compression: Side::new(beyond_noise(range.high), &WARM),
            tension: Side::new(beyond_noise(-range.low), &COLD),
        }
    }

    /// White for zero.
    fn colour(&self, value: f64) -> &'static str {
        match value > 0.0 {
            true => self.compression.colour_of(value),
            false => self.tension.colour_of(-value),
        }
    }

    /// From the greatest to the least.
    fn bounds(&self) -> Vec<f64> {
        let above = self.compression.ends().rev().chain([0.0]);
        above.chain(self.tension.ends().map(|end| -end)).collect()
    }

    /// The depth at which each colour begins, for values that are linear between growing depths.
    pub fn along(&self, depths: &[f64], values: &[f64]) -> Vec<(f64, &'static str)> {
        let (bounds, mut runs) = (self.bounds(), Vec::new());
        for (depth, value) in depths.windows(2).zip(values.windows(2)) {
            let rise = value[1] - value[0];
            let cuts = bounds.iter().map(|bound| (bound - value[0]) / rise);
            let mut shares: Vec<f64> = cuts.filter(|&share| share > 0.0 && share < 1.0).collect();
            shares.extend([0.0, 1.0]);
            shares.order_by(f64::total_cmp);
            runs.extend(shares.windows(2).map(|share| {
                let middle = value[0] + rise * 0.5 * (share[0] + share[1]);
                (
                    depth[0] + share[0] * (depth[1] - depth[0]),
                    self.colour(middle),
                )
            }));
        }
        runs.dedup_by_key(|run| run.1);
        runs
    }

    /// An upright scale, whose left side has its middle at the given place.
    pub fn draw_key(&self, canvas: &mut Canvas, [left, middle]: Pixel) {
        let bounds = self.bounds();
        let top = middle - 0.5 * SWATCH[1] * (bounds.len() - 1) as f64;
        let y = |index: usize| top + SWATCH[1] * index as f64;
        for (index, pair) in bounds.windows(2).enumerate() {
            let (fill, edge) = (
                self.colour(0.5 * (pair[0] + pair[1])),
                Stroke::new(FAINT, 0.5),
            );
            canvas.rectangle(
                [left, y(index)],
                [left + SWATCH[0], y(index + 1)],
                fill,
                Some(edge),
            );
        }
        for (index, &bound) in bounds.iter().enumerate() {
            let at = [left + SWATCH[0] + 4.0, y(index)];
            canvas.text(at, &trimmed(bound, 3), Font::new(Anchor::Start).small());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn colours_change_where_the_values_cross_round_numbers() {
        let bands = Bands::covering(Range::of([-3.0, 50.0]));
        let runs = bands.along(&[-100.0, 0.0, 50.0], &[0.0, 0.0, 50.0]);
        let starts: Vec<f64> = runs.iter().map(|run| run.0.round()).collect();
        assert_eq!(starts, [-100.0, 0.0, 10.0, 20.0, 30.0, 40.0]);
        assert_eq!([runs[0].1, runs[1].1, runs[5].1], [WHITE, WARM[0], WARM[7]]);
    }

    #[test]
    fn every_band_has_its_own_colour() {
        for most in (0..400).map(|step| 1e-5 * 1.04_f64.powi(step)) {
            let bands = Bands::covering(Range::of([-most, most]));
            let runs = bands.along(&[0.0, 1.0], &[-most, most]);
            assert_eq!(runs.len() + 1, bands.bounds().len(), "{most}");
        }
    }
}
