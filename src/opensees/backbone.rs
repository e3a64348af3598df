//! A law as the few points that OpenSees' `ElasticMultiLinear` takes.

use fibrecol_materials::Law;

/// OpenSees reads the points into arrays of this length, and does not check that they fit.
const MOST_POINTS: usize = 64;
/// Points are added until the lines are this close to the law, as a share of the stress.
const AIM: f64 = 2e-4;
/// A law that cannot be followed this closely is refused.
const TOLERANCE: f64 = 5e-3;
/// The points to choose from on each curved piece. `Law::sample` gives too few for the first slope.
const CHORDS: u32 = 128;
/// The strain over which a jump in stress is spread, since strains must rise strictly.
const RAMP: f64 = 1e-8;

/// `(strain, stress)` with compression positive, in order of strain.
pub(super) type Points = Vec<(f64, f64)>;

/// The law between two strains, and level beyond them, where OpenSees would extrapolate.
pub(super) fn backbone(law: &Law, from: f64, to: f64) -> Option<Points> {
    let mut points = thinned(&sampled(law, from, to), MOST_POINTS - 2)?;
    let (first, last) = (points[0], points[points.len() - 1]);
    points.insert(0, (first.0 - 1.0, first.1));
    points.push((last.0 + 1.0, last.1));
    Some(points)
}

fn sampled(law: &Law, from: f64, to: f64) -> Points {
    let inner = law.kinks().filter(|&kink| from < kink && kink < to);
    let mut ends: Vec<f64> = [from].into_iter().chain(inner).chain([to]).collect();
    ends.dedup();
    let along_piece = |end: &[f64]| {
        let (start, span, piece) = (end[0], end[1] - end[0], law.piece_at(end[0]).copied());
        let chords = if piece.is_none_or(|piece| piece.is_straight()) {
            1
        } else {
            CHORDS
        };
        let strains = (0..=chords).map(move |i| start + span * f64::from(i) / f64::from(chords));
        strains.map(move |strain| (strain, piece.map_or(0.0, |piece| piece.stress(strain))))
    };
    let mut points = Points::new();
    for (strain, stress) in ends.windows(2).flat_map(along_piece) {
        match points.last() {
            Some(&(last, level)) if strain < last + RAMP => {
                if (stress - level).abs() > 1e-4 * level.abs() {
                    points.push((last + RAMP, stress));
                }
            }
            _ => points.push((strain, stress)),
        }
    }
    points
}

/// Starts from the two ends, and adds the point that is missed by most.
fn thinned(points: &[(f64, f64)], most: usize) -> Option<Points> {
    // Near zero stress, a miss is judged against a share of the peak.
    let floor = 0.02 * points.iter().map(|point| point.1.abs()).fold(0.0, f64::max);
    let mut kept = vec![0, points.len() - 1];
    loop {
        let misses = kept.windows(2).flat_map(|pair| {
            let ((x0, y0), (x1, y1)) = (points[pair[0]], points[pair[1]]);
            (pair[0] + 1..pair[1]).map(move |index| {
                let (x, y) = points[index];
                let line = y0 + (y1 - y0) * (x - x0) / (x1 - x0);
                (index, (line - y).abs() / y.abs().max(floor))
            })
        });
        let (index, miss) = misses
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .unwrap_or((0, 0.0));
        if miss <= AIM || kept.len() == most {
            return (miss <= TOLERANCE).then(|| kept.iter().map(|&at| points[at]).collect());
        }
        kept.insert(kept.partition_point(|&at| at < index), index);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_table_is_thinned_to_what_opensees_holds() {
        let strains = (0..=2000).map(|i| f64::from(i) * 1e-5);
        let table: Points = strains.map(|x| (x, 40.0 * (x * 500.0).tanh())).collect();
        let points = backbone(&Law::through(&table).held(), 0.0, 0.02).unwrap();
        assert!(points.len() <= MOST_POINTS);
        let lines = Law::through(&points);
        for (strain, stress) in table {
            assert!((lines.stress(strain) - stress).abs() < 0.04, "at {strain}");
        }
    }

    #[test]
    fn a_table_that_needs_more_points_is_refused() {
        let zigzag = |i| (f64::from(i) * 1e-4, f64::from(20 + i % 2 * 5));
        let table: Points = (0..100).map(zigzag).collect();
        assert_eq!(backbone(&Law::through(&table), 0.0, 0.0099), None);
    }

    #[test]
    fn a_law_that_ends_drops_at_once() {
        let law = Law::through(&[(0.0, 0.0), (0.002, 30.0)]);
        let lines = Law::through(&backbone(&law, 0.0, 0.1).unwrap());
        assert!((lines.stress(0.001) - 15.0).abs() < 1e-9);
        assert_eq!(lines.stress(0.002_001), 0.0);
    }
}
