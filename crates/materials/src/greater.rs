//! The greater of two laws at each strain.

use crate::{Law, Piece, roots};

/// A lead over less strain than this is rounding where two laws meet.
const SHORTEST_LEAD: f64 = 1e-12;

impl Law {
    /// Follows whichever law is higher. Both are level, or zero, beyond their outermost kinks.
    pub fn max(&self, other: &Self) -> Self {
        let mut pieces: Vec<Piece> = Vec::with_capacity(self.pieces().len() + other.pieces().len());
        let mut walks = [self.walk(), other.walk()];
        let mut from = f64::NEG_INFINITY;
        while from < f64::INFINITY {
            let [(a, a_ends), (b, b_ends)] = walks.each_mut().map(|walk| walk.stretch_from(from));
            let end = a_ends.min(b_ends);
            let origin = if from.is_finite() { from } else { end.min(0.0) };
            let [own, others] = [a, b].map(|piece| piece.map_or([0.0; 4], |p| p.about(origin)));
            let lead = Piece {
                from,
                to: end,
                origin,
                coefficients: std::array::from_fn(|i| own[i] - others[i]),
            };
            for to in crossings(&lead).into_iter().chain([end]) {
                let middle = Some((from + to) / 2.0).filter(|middle| middle.is_finite());
                let leads = lead.stress(middle.unwrap_or(origin)) >= 0.0;
                if let Some(&higher) = if leads { a } else { b } {
                    extend(&mut pieces, Piece { from, to, ..higher });
                }
                from = to;
            }
        }
        Self::new(pieces)
    }

    /// The law where it is above zero.
    pub fn positive_part(&self) -> Self {
        Self::default().max(self)
    }
}

/// The strains inside a piece at which its sign changes, in order.
fn crossings(piece: &Piece) -> Vec<f64> {
    if !(piece.to - piece.from).is_finite() {
        return Vec::new();
    }
    let (mut crossings, mut from) = (Vec::new(), piece.from);
    for to in piece.turning_points().chain([piece.to]) {
        if piece.stress(from) * piece.stress(to) < 0.0 {
            crossings.push(roots::root(|strain| piece.stress(strain), from, to));
        }
        from = to;
    }
    crossings.retain(|strain| (strain - piece.from).min(piece.to - strain) > SHORTEST_LEAD);
    crossings
}

/// Adds a piece, or lengthens the last if it is the same cubic.
fn extend(pieces: &mut Vec<Piece>, piece: Piece) {
    match pieces.last_mut() {
        Some(last)
            if (last.to, last.origin, last.coefficients)
                == (piece.from, piece.origin, piece.coefficients) =>
        {
            last.to = piece.to;
        }
        _ => pieces.push(piece),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_that_crosses_a_parabola_twice() {
        let parabola = Law::new([Piece::new(0.0, 2.0, [0.0, 2.0, -1.0, 0.0])]);
        let line = Law::through(&[(0.0, 0.5), (3.0, 0.8)]).held();
        let greater = parabola.max(&line);
        assert_eq!(greater.pieces().len(), 4);
        for strain in (-10..50).map(|i| 0.1 * f64::from(i)) {
            let expected = parabola.stress(strain).max(line.stress(strain));
            assert!(
                (greater.stress(strain) - expected).abs() < 1e-12,
                "{strain}"
            );
        }
    }
}
