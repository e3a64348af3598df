//! The one curve that a test's record stands for.

use super::Point;

/// A return by this share of the peak is an unloading. Less is a digitiser's or a gauge's scatter.
const UNLOADING: f64 = 0.2;
/// A cycle that passes the one before by less than this share of its amplitude repeats it.
const REPEAT: f64 = 0.05;

#[derive(Debug, PartialEq)]
pub(crate) enum Backbone {
    /// Every point, with x rising.
    Monotonic(Vec<Point>),
    /// Of the first cycle to each amplitude, in the positive direction.
    Envelope(Vec<Point>),
}

impl Backbone {
    pub fn of(record: &[Point]) -> Self {
        let mut record = record.to_vec();
        let starts_at_end = (record.first())
            .is_some_and(|first| record.iter().all(|point| point.0.abs() <= first.0));
        if starts_at_end {
            record.reverse();
        }
        let peak = record.iter().map(|point| point.1).fold(0.0, f64::max);
        let mut reach = f64::NEG_INFINITY;
        let mut sorted: Vec<(Point, bool)> = (record.iter())
            .map(|&point| {
                reach = reach.max(point.0);
                (point, point.0 < reach)
            })
            .collect();
        sorted.sort_by(|(a, _), (b, _)| a.0.total_cmp(&b.0));
        match has_loops(&sorted, UNLOADING * peak) {
            true => Self::Envelope(envelope(&record, UNLOADING * peak)),
            false => Self::Monotonic(sorted.into_iter().map(|(point, _)| point).collect()),
        }
    }

    pub fn points(&self) -> &[Point] {
        let (Self::Monotonic(points) | Self::Envelope(points)) = self;
        points
    }
}

/// Points are in the order of x, each with whether the record came back to it. One that was only
/// clicked late lies among its neighbours; one of a loop lies far below those on both sides, or
/// under a reversed load.
fn has_loops(sorted: &[(Point, bool)], depth: f64) -> bool {
    let mut highest_after = vec![f64::NEG_INFINITY; sorted.len() + 1];
    for (index, ((_, y), _)) in sorted.iter().enumerate().rev() {
        highest_after[index] = highest_after[index + 1].max(*y);
    }
    let mut highest_before = f64::NEG_INFINITY;
    (sorted.iter().zip(highest_after)).any(|(&((_, y), is_return), after)| {
        highest_before = highest_before.max(y);
        y < -depth || (is_return && y < highest_before.min(after) - depth)
    })
}

fn envelope(record: &[Point], unloading: f64) -> Vec<Point> {
    let mut envelope: Vec<Point> = Vec::new();
    for excursion in excursions(record, unloading) {
        let (Some(&tip), Some(end)) = (envelope.last(), excursion.last()) else {
            envelope = excursion;
            continue;
        };
        if end.0 < (1.0 + REPEAT) * tip.0 {
            continue;
        }
        // A reloading passes below the last tip, so the envelope joins it along their tangent.
        let greatest = |count: usize, of: &dyn Fn(Point) -> f64| {
            (0..count).max_by(|&a, &b| of(excursion[a]).total_cmp(&of(excursion[b])))
        };
        let top = greatest(excursion.len(), &|(_, y)| y).unwrap_or(0);
        let tangent = greatest(top + 1, &|(x, y)| (y - tip.1) / (x - tip.0)).unwrap_or(0);
        envelope.extend(&excursion[tangent..]);
    }
    envelope
}

/// The points that go further than any before, split wherever the specimen was unloaded.
fn excursions(record: &[Point], unloading: f64) -> Vec<Vec<Point>> {
    let mut all: Vec<Vec<Point>> = Vec::new();
    let (mut tip, mut is_unloaded) = (None::<Point>, false);
    for &(x, y) in record {
        if x < 0.0 || tip.is_some_and(|tip| x <= tip.0) {
            is_unloaded |= tip.is_some_and(|tip| y < tip.1 - unloading);
            continue;
        }
        match all.last_mut().filter(|_| !is_unloaded) {
            Some(excursion) => excursion.push((x, y)),
            None => all.push(vec![(x, y)]),
        }
        (tip, is_unloaded) = (Some((x, y)), false);
    }
    all
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::SeedableRng;
    use rand::seq::SliceRandom;

    fn hump(x: f64) -> f64 {
        x * (1.0 - x / 10.0).exp()
    }

    #[test]
    fn points_in_any_order_give_the_same_curve() {
        let curve: Vec<Point> = (0..40).map(f64::from).map(|x| (x, hump(x))).collect();
        let mut random = rand::rngs::ChaCha8Rng::seed_from_u64(1);
        let mut record: Vec<Point> = curve.iter().rev().copied().collect();
        for _ in 0..50 {
            assert_eq!(Backbone::of(&record), Backbone::Monotonic(curve.clone()));
            record.shuffle(&mut random);
        }
    }

    #[test]
    fn a_sudden_drop_is_no_loop() {
        let curve = vec![(0.0, 0.0), (1.0, 9.0), (1.0, 4.0), (3.0, 10.0), (3.0, 0.0)];
        assert_eq!(Backbone::of(&curve), Backbone::Monotonic(curve));
    }

    #[test]
    fn the_last_unloading_is_left_out() {
        let record = [(0.0, 0.0), (1.0, 9.0), (5.0, 10.0), (4.0, 0.0)];
        assert_eq!(
            Backbone::of(&record),
            Backbone::Envelope(record[..3].to_vec())
        );
    }

    /// Each amplitude is run twice, the second time a little further and a fifth weaker.
    #[test]
    fn the_envelope_of_degrading_loops_joins_the_tips_of_first_cycles() {
        let amplitudes = [2.0, 4.0, 8.0, 12.0, 20.0];
        for first_way in [1.0, -1.0] {
            let mut record = vec![(0.0, 0.0)];
            for (x, y) in amplitudes
                .into_iter()
                .flat_map(|x| [(x, hump(x)), (1.01 * x, 0.8 * hump(x))])
            {
                for way in [first_way, -first_way] {
                    let shares = (1..=50).map(|step| f64::from(step) / 50.0);
                    record.extend(shares.map(|share| (way * share * x, way * share * share * y)));
                    record.push((way * 0.6 * x, 0.0));
                }
            }
            let Backbone::Envelope(envelope) = Backbone::of(&record) else {
                panic!("the loops were not seen");
            };
            let beyond_first = envelope.into_iter().filter(|point| point.0 >= 2.0);
            assert_eq!(
                Vec::from_iter(beyond_first),
                amplitudes.map(|x| (x, hump(x)))
            );
        }
    }
}
