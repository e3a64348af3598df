//! A law's first and second integrals over strain, piece by piece.
//!
//! A strip of one width needs only their values at its two ends, however many pieces it crosses.

use fibrecol_materials::{Law, Piece};

/// A piece, and the integrals up to its origin.
#[derive(Clone, Copy)]
pub struct Integrated {
    pub piece: Piece,
    pub integrals: [f64; 2],
}

/// The law's pieces, with pieces of no stress in its gaps and beyond it. A law that holds a stress
/// however far it is pulled has no such integrals, and gets an empty table.
pub fn integrate(law: &Law) -> Vec<Integrated> {
    if law
        .pieces()
        .first()
        .is_none_or(|first| first.from.is_infinite())
    {
        return Vec::new();
    }
    let mut table: Vec<Integrated> = Vec::with_capacity(law.pieces().len() + 1);
    let mut add = |from: f64, to: f64, coefficients: [f64; 4]| {
        let integrals = table.last().map_or([0.0; 2], |last| {
            let [_, first, second] = at(
                last.piece.coefficients,
                last.integrals,
                from - last.piece.from,
            );
            [first, second]
        });
        let piece = Piece::new(from, to, coefficients);
        table.push(Integrated { piece, integrals });
    };
    let starts = law.pieces().iter().skip(1).map(|next| next.from);
    for (piece, next) in law.pieces().iter().zip(starts.chain([f64::INFINITY])) {
        add(piece.from, piece.to, piece.about(piece.from));
        if piece.to < next {
            add(piece.to, next, [0.0; 4]);
        }
    }
    table
}

/// The stress and its two integrals, at `x` beyond a piece's origin.
#[inline(always)]
pub fn at<T: crate::sums::Numbers>([a, b, c, d]: [T; 4], [first, second]: [T; 2], x: T) -> [T; 3] {
    let (bx, cx, dx) = (b * x, c * (x * x), d * x * (x * x));
    [
        a + bx + (cx + dx),
        first + x * (a + bx * 0.5 + (cx * (1.0 / 3.0) + dx * 0.25)),
        second + x * (first + x * (a * 0.5 + bx * (1.0 / 6.0) + (cx * (1.0 / 12.0) + dx * 0.05))),
    ]
}
