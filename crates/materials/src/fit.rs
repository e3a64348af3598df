//! Turns a smooth curve into cubic pieces.

use crate::law::Piece;

/// The error allowed, as a share of the stress (or of `floor`, where that is larger).
const TOLERANCE: f64 = 1.5e-4;

impl Piece {
    /// Cubics that follow `stress` from `from` to `to`, within 0.02 % of the stress or of `floor`.
    ///
    /// The curve must be smooth there: fit the two sides of a kink separately. The pieces meet the
    /// curve exactly at their ends, so they are continuous.
    pub fn fit(stress: impl Fn(f64) -> f64, from: f64, to: f64, floor: f64) -> Vec<Self> {
        let mut pieces = Vec::with_capacity(8);
        let mut start = (from, stress(from));
        let mut span = to - from;
        // Stops a curve that is not smooth after all from taking ever shorter pieces.
        let shortest = 1e-6 * span;
        while start.0 < to {
            let end = if start.0 + 1.1 * span >= to {
                to
            } else {
                start.0 + span
            };
            span = end - start.0;
            let (piece, end_stress) = interpolate(&stress, start, end);
            // The error of interpolation at these nodes peaks near these three places.
            let miss = |share: f64| {
                let strain = start.0 + share * span;
                let exact = stress(strain);
                (piece.stress(strain) - exact).abs() / exact.abs().max(floor)
            };
            let error = miss(0.1).max(miss(0.5)).max(miss(0.9)) / TOLERANCE;
            let too_far = error > 1.0 && span > shortest;
            if !too_far {
                pieces.push(piece);
                start = (end, end_stress);
            }
            // The error grows with the fourth power of the span, and curves flatten as they go.
            let fitting = 1.0 / error.max(1e-3).sqrt().sqrt();
            span = (span
                * if too_far {
                    (0.88 * fitting).max(0.2)
                } else {
                    1.15 * fitting
                })
            .max(0.5 * shortest);
        }
        pieces
    }
}

/// The cubic through the Chebyshev-Lobatto nodes 0, 1/4, 3/4 and 1, and the stress at its end.
fn interpolate(stress: impl Fn(f64) -> f64, (from, first): (f64, f64), to: f64) -> (Piece, f64) {
    let span = to - from;
    let last = stress(to);
    let (p, q, r) = (
        stress(from + 0.25 * span) - first,
        stress(from + 0.75 * span) - first,
        last - first,
    );
    let linear = 8.0 * p - 8.0 / 3.0 * q + r;
    let square = (40.0 * q - 56.0 * p - 16.0 * r) / 3.0;
    let cube = r - linear - square;
    (
        Piece::new(
            from,
            to,
            [
                first,
                linear / span,
                square / (span * span),
                cube / (span * span * span),
            ],
        ),
        last,
    )
}

#[cfg(test)]
mod tests {
    use crate::{Law, Piece};

    #[test]
    fn a_cubic_is_one_piece() {
        assert_eq!(
            Piece::fit(|x| 1.0 + x * (2.0 - x * (3.0 + x)), 0.2, 0.9, 1.0).len(),
            1
        );
    }

    #[test]
    fn popovics_curves_keep_the_tolerance() {
        for n in [1.1, 1.5, 2.0, 4.0, 12.0, 60.0] {
            let curve = |u: f64| u * n / (n - 1.0 + libm::pow(u, n));
            let law = Law::new(
                [
                    Piece::fit(curve, 0.0, 1.0, 0.25),
                    Piece::fit(curve, 1.0, 8.0, 0.25),
                ]
                .concat(),
            );
            for i in 0..8000 {
                let u = f64::from(i) / 1000.0;
                assert!(
                    (law.stress(u) - curve(u)).abs() <= 2e-4 * curve(u).max(0.25),
                    "n = {n}, u = {u}"
                );
            }
        }
    }
}
