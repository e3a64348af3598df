//! The distance between a computed curve and a measured one.

use super::Point;

/// The root mean square of the difference in y over the range of x that both curves cover, as a
/// percentage of the measured peak. None if they share no range.
///
/// It integrates between the points, so the result does not depend on where a digitiser clicked
/// most.
pub(crate) fn curve_error_percent(computed: &[Point], measured: &[Point]) -> Option<f64> {
    let computed = rising(computed);
    let (mut squares, mut range) = (0.0, 0.0);
    for test in measured.windows(2) {
        let (from, to) = (test[0].0.min(test[1].0), test[0].0.max(test[1].0));
        let first = computed
            .partition_point(|point| point.0 <= from)
            .saturating_sub(1);
        for model in computed[first..]
            .windows(2)
            .take_while(|model| model[0].0 < to)
        {
            let (from, to) = (from.max(model[0].0), to.min(model[1].0));
            if to > from {
                let [a, b] = [from, to].map(|x| along(model, x) - along(test, x));
                squares += (to - from) * (a * a + a * b + b * b) / 3.0;
                range += to - from;
            }
        }
    }
    let peak = measured
        .iter()
        .map(|point| point.1.abs())
        .fold(0.0, f64::max);
    (range > 0.0 && peak > 0.0).then(|| 100.0 * (squares / range).sqrt() / peak)
}

/// The share of the measured range of x that the computed curve reaches.
pub(crate) fn coverage_percent(computed: &[Point], measured: &[Point]) -> Option<f64> {
    let ends = |curve: &[Point]| {
        let widen = |(low, high): Point, (x, _): &Point| (low.min(*x), high.max(*x));
        curve.iter().fold((f64::INFINITY, f64::NEG_INFINITY), widen)
    };
    let (model, test) = (ends(computed), ends(measured));
    let shared = (model.1.min(test.1) - model.0.max(test.0)).max(0.0);
    (test.1 > test.0).then(|| 100.0 * (shared / (test.1 - test.0)))
}

/// The curve with x rising, and without any part that turns back.
fn rising(curve: &[Point]) -> Vec<Point> {
    let mut points = curve.to_vec();
    if points
        .first()
        .zip(points.last())
        .is_some_and(|(first, last)| last.0 < first.0)
    {
        points.reverse();
    }
    points.dedup_by(|next, kept| next.0 < kept.0);
    points
}

fn along(segment: &[Point], x: f64) -> f64 {
    let ((x0, y0), (x1, y1)) = (segment[0], segment[1]);
    y0 + (y1 - y0) * (x - x0) / (x1 - x0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use approx::assert_relative_eq;

    #[test]
    fn two_lines_differ_by_the_closed_form_however_they_are_digitised() {
        let computed = [(0.0, 0.0), (0.3, 33.0), (1.0, 110.0)];
        let coarse = [(0.0, 0.0), (2.0, 200.0)];
        let uneven_and_backwards = [(2.0, 200.0), (0.02, 2.0), (0.01, 1.0), (0.0, 0.0)];
        for measured in [&coarse[..], &uneven_and_backwards] {
            let expected = 100.0 * (10.0 / 3f64.sqrt()) / 200.0;
            assert_relative_eq!(
                curve_error_percent(&computed, measured).unwrap(),
                expected,
                epsilon = 1e-12
            );
        }
    }

    #[test]
    fn coverage_is_the_share_of_the_test_that_is_reached() {
        let test = [(2.0, 1.0), (10.0, 1.0)];
        for (end, expected) in [(1.0, 0.0), (4.0, 25.0), (12.0, 100.0)] {
            assert_eq!(
                coverage_percent(&[(0.0, 0.0), (end, 1.0)], &test),
                Some(expected)
            );
        }
    }

    #[test]
    fn a_drop_counts_on_both_sides() {
        let computed = [(0.0, 13.0), (1.0, 13.0), (1.0, 7.0), (2.0, 7.0)];
        assert_relative_eq!(
            curve_error_percent(&computed, &[(0.0, 10.0), (2.0, 10.0)]).unwrap(),
            30.0
        );
    }

    #[test]
    fn curves_that_share_no_range_have_no_error() {
        let measured = [(2.0, 1.0), (3.0, 1.0)];
        assert_eq!(
            curve_error_percent(&[(0.0, 0.0), (1.0, 1.0)], &measured),
            None
        );
        assert_eq!(curve_error_percent(&[], &measured), None);
    }
}
