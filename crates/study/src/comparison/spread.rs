//! Statistics of a stream of numbers, in bounded memory.

use std::collections::BTreeMap;

/// Mean and variance by Welford's recurrence (Technometrics 4, 1962), with the range.
#[derive(Default)]
pub(super) struct Moments {
    pub count: usize,
    pub mean: f64,
    pub min: f64,
    pub max: f64,
    squares: f64,
}

impl Moments {
    pub fn add(&mut self, value: f64) {
        if self.count == 0 {
            (self.min, self.max) = (value, value);
        }
        self.count += 1;
        let step = value - self.mean;
        self.mean += step / self.count as f64;
        self.squares += step * (value - self.mean);
        (self.min, self.max) = (self.min.min(value), self.max.max(value));
    }

    /// The sample standard deviation.
    pub fn sd(&self) -> Option<f64> {
        (self.count > 1).then(|| (self.squares / (self.count - 1) as f64).sqrt())
    }
}

/// Holds every value exactly until there are too many different ones. From then on it drops
/// their lowest bits, as few as will do, so that neighbours share a bin.
#[derive(Default)]
pub(super) struct Histogram {
    bins: BTreeMap<u64, usize>,
    dropped_bits: u32,
    count: usize,
}

impl Histogram {
    const MAX_BINS: usize = 20_000;

    pub fn add(&mut self, value: f64) {
        *self
            .bins
            .entry(ordered(value) >> self.dropped_bits)
            .or_default() += 1;
        self.count += 1;
        while self.bins.len() > Self::MAX_BINS {
            self.dropped_bits += 1;
            let mut wider: Vec<(u64, usize)> = Vec::with_capacity(self.bins.len());
            for (&bin, &count) in &self.bins {
                match wider.last_mut() {
                    Some((last, total)) if *last == bin >> 1 => *total += count,
                    _ => wider.push((bin >> 1, count)),
                }
            }
            self.bins = wider.into_iter().collect();
        }
    }

    /// Interpolated between ranks as NumPy and spreadsheets do (Hyndman and Fan's type 7).
    pub(crate) fn quantile(&self, share: f64) -> f64 {
        let rank = share * self.count.saturating_sub(1) as f64;
        let [below, above] = [rank.floor(), rank.ceil()].map(|rank| self.at_rank(rank as usize));
        below + (above - below) * rank.fract()
    }

    fn at_rank(&self, rank: usize) -> f64 {
        let mut passed = 0;
        let holds_rank = |&(_, count): &(&u64, &usize)| {
            passed += count;
            passed > rank
        };
        let half_bin = (1 << self.dropped_bits) >> 1;
        let bin = self.bins.iter().find(holds_rank);
        bin.map_or(0.0, |(bin, _)| {
            unordered(bin << self.dropped_bits | half_bin)
        })
    }
}

const SIGN: u64 = 1 << 63;

/// A number's bits, arranged so that they sort as the numbers do.
fn ordered(value: f64) -> u64 {
    let bits = value.to_bits();
    if bits & SIGN == 0 { bits | SIGN } else { !bits }
}

fn unordered(key: u64) -> f64 {
    f64::from_bits(if key & SIGN == 0 { !key } else { key ^ SIGN })
}

#[cfg(test)]
mod tests {
    use super::*;
    use approx::assert_relative_eq;

    #[test]
    fn a_few_values_give_the_textbook_figures() {
        let (mut moments, mut histogram) = (Moments::default(), Histogram::default());
        for value in [4.0, -2.0, 0.0, 4.0, 9.0] {
            moments.add(value);
            histogram.add(value);
        }
        assert_relative_eq!(moments.mean, 3.0);
        assert_relative_eq!(moments.sd().unwrap(), 18f64.sqrt());
        assert_eq!((moments.min, moments.max), (-2.0, 9.0));
        assert_eq!(
            [0.0, 0.125, 0.5, 0.875].map(|share| histogram.quantile(share)),
            [-2.0, -1.0, 4.0, 6.5]
        );
    }

    #[test]
    fn many_values_stay_in_few_bins_and_close_to_the_truth() {
        let mut histogram = Histogram::default();
        let count = 100_003;
        for i in 0..count {
            histogram.add(5000.0 + 2000.0 * (i * 7919 % count) as f64 / (count - 1) as f64);
        }
        assert!(histogram.bins.len() <= Histogram::MAX_BINS);
        for share in [0.01, 0.5, 0.95] {
            assert_relative_eq!(
                histogram.quantile(share),
                5000.0 + 2000.0 * share,
                epsilon = 0.2
            );
        }
    }
}
