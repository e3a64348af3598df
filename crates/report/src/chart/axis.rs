//! The range and the ticks of an axis.

use crate::text::{elide, trimmed};

/// What an axis shows.
#[derive(Clone, Debug, Default)]
pub struct Axis {
    pub label: String,
    /// Whether the range must reach zero.
    pub zero: bool,
    /// Whether only whole numbers get ticks.
    pub whole: bool,
    /// Whether equal steps are equal factors. The values must be positive.
    pub log: bool,
    /// Names for the values 0, 1, 2 and so on.
    pub categories: Vec<String>,
}

impl Axis {
    pub fn from_zero(label: impl Into<String>) -> Self {
        Self {
            zero: true,
            ..Self::fitted(label)
        }
    }

    pub fn fitted(label: impl Into<String>) -> Self {
        Self {
            label: label.into(),
            ..Self::default()
        }
    }

    pub fn of_names(label: impl Into<String>, categories: Vec<String>) -> Self {
        Self {
            categories,
            ..Self::fitted(label)
        }
    }

    /// A scale that covers `range`, with about `intervals` between its ticks.
    pub fn scale(&self, range: Range, intervals: f64) -> Scale {
        if !self.categories.is_empty() {
            let ticks = self
                .categories
                .iter()
                .enumerate()
                .map(|(i, name)| (i as f64, elide(name, 26)));
            return Scale {
                low: -0.5,
                high: self.categories.len() as f64 - 0.5,
                ticks: ticks.collect(),
                log: false,
            };
        }
        if self.log {
            return Scale::logarithmic(range.widened());
        }
        let Range { low, high } = if self.zero { range.with(0.0) } else { range }.widened();
        let margin = 0.04 * (high - low);
        // Rounding noise just past zero must not cost a margin.
        let pad = |end: f64, by: f64| {
            if self.zero && end.abs() < 1e-3 * margin {
                0.0
            } else {
                end + by
            }
        };
        let (low, high) = (pad(low, -margin), pad(high, margin));
        let step = round_step((high - low) / intervals).max(if self.whole { 1.0 } else { 0.0 });
        let indices = (low / step).ceil() as i64..=(high / step).floor() as i64;
        let ticks = indices
            .map(|i| i as f64 * step)
            .map(|at| (at, tick_label(at, step)));
        Scale {
            low,
            high,
            ticks: ticks.collect(),
            log: false,
        }
    }
}

/// The least and the greatest of some numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    pub low: f64,
    pub high: f64,
}

impl Default for Range {
    fn default() -> Self {
        Self {
            low: f64::INFINITY,
            high: f64::NEG_INFINITY,
        }
    }
}

impl Range {
    pub fn of(values: impl IntoIterator<Item = f64>) -> Self {
        values.into_iter().fold(Self::default(), Self::with)
    }

    pub fn with(self, value: f64) -> Self {
        if value.is_finite() {
            Self {
                low: self.low.min(value),
                high: self.high.max(value),
            }
        } else {
            self
        }
    }

    pub fn span(self) -> f64 {
        self.high - self.low
    }

    pub fn middle(self) -> f64 {
        0.5 * (self.low + self.high)
    }

    /// Whether the numbers differ by more than rounding.
    pub fn varies(self) -> bool {
        self.span() > 1e-9 * self.low.abs().max(self.high.abs()) + 1e-30
    }

    /// The same range, unless it is empty or a single value.
    pub fn widened(self) -> Self {
        if self.varies() {
            self
        } else if self.low.is_finite() && self.low.abs() > 1e-20 {
            Self::of([0.9 * self.low, 1.1 * self.low])
        } else {
            Self::of([0.0, 1.0])
        }
    }
}

#[derive(Clone, Debug)]
pub struct Scale {
    pub low: f64,
    pub high: f64,
    pub ticks: Vec<(f64, String)>,
    log: bool,
}

impl Scale {
    /// Ticks at 1, 2 and 5 in each of a few decades, or else at powers of ten.
    fn logarithmic(range: Range) -> Self {
        let decades = range.high.log10() - range.low.log10();
        let margin = 10f64.powf(0.04 * decades);
        let (low, high) = (range.low / margin, range.high * margin);
        let multiples: &[f64] = if decades < 2.5 {
            &[1.0, 2.0, 5.0]
        } else {
            &[1.0]
        };
        let powers = range.low.log10().floor() as i32 - 1..=range.high.log10().ceil() as i32;
        let ticks = powers
            .step_by(1 + decades as usize / 7)
            .flat_map(|power| multiples.iter().map(move |m| m * 10f64.powi(power)))
            .filter(|at| (low..=high).contains(at))
            .map(|at| (at, trimmed(at, 3)));
        Self {
            low,
            high,
            ticks: ticks.collect(),
            log: true,
        }
    }

    /// 0 at the low end and 1 at the high end.
    pub fn share(&self, value: f64) -> f64 {
        let along = |value: f64| if self.log { value.ln() } else { value };
        (along(value) - along(self.low)) / (along(self.high) - along(self.low))
    }
}

/// The nearest of 1, 2 and 5 times a power of ten.
pub fn round_step(rough: f64) -> f64 {
    let power = 10f64.powi(rough.log10().floor() as i32);
    power
        * match rough / power {
            ..1.42 => 1.0,
            ..3.17 => 2.0,
            ..7.08 => 5.0,
            _ => 10.0,
        }
}

fn tick_label(value: f64, step: f64) -> String {
    let text = if value != 0.0 && (1e-6..1e8).contains(&step) {
        let decimals = (-(step * 1.01).log10().floor()).max(0.0) as usize;
        format!("{value:.decimals$}")
    } else {
        trimmed(value, 11)
    };
    text.replace('-', "−")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: &Axis, values: [f64; 2]) -> Vec<String> {
        axis.scale(Range::of(values), 5.0)
            .ticks
            .into_iter()
            .map(|(_, label)| label)
            .collect()
    }

    #[test]
    fn ticks_are_round_numbers() {
        assert_eq!(
            labels(&Axis::from_zero(""), [3.0, 1670.0]),
            ["0", "500", "1000", "1500"]
        );
        assert_eq!(
            labels(&Axis::fitted(""), [-0.1, 0.3]),
            ["−0.1", "0", "0.1", "0.2", "0.3"]
        );
        assert_eq!(
            labels(
                &Axis {
                    whole: true,
                    ..Axis::default()
                },
                [0.0, 2.0]
            ),
            ["0", "1", "2"]
        );
    }

    #[test]
    fn every_range_is_covered_and_gets_distinct_ticks() {
        let ends = [
            -3e12, -7.0, -1e-9, 0.0, 1e-300, 0.0035, 25.0, 25.000_001, 9e15,
        ];
        for (a, b) in ends.iter().flat_map(|&a| ends.map(|b| (a, b))) {
            let scale = Axis::fitted("").scale(Range::of([a, b]), 5.0);
            assert!(
                [a, b]
                    .iter()
                    .all(|&v| (0.0..=1.0).contains(&scale.share(v))),
                "{a} {b}"
            );
            assert!((2..=9).contains(&scale.ticks.len()), "{a} {b} {scale:?}");
            assert!(
                scale.ticks.windows(2).all(|pair| pair[0].1 != pair[1].1),
                "{scale:?}"
            );
        }
    }
}
