//! Exact integration along lines, whose laws may drop.

use fibrecol_materials::Law;

use crate::polygon::along;
use crate::sums::{Axes, Sums};
use crate::{Plane, Point};

/// Gauss-Legendre points on a unit length. Two are exact for a law of straight pieces.
const GAUSS: [f64; 2] = [0.211_324_865_405_187_1, 0.788_675_134_594_812_9];
/// A line whose ends differ by less strain than this lies along the neutral axis, and must drop as
/// one, whatever the rounding.
const LEVEL_STRAIN: f64 = 1e-14;

pub struct Lines {
    pub law: Law,
    /// Each straight piece, with its size.
    pub segments: Vec<(Point, Point, f64)>,
}

impl Lines {
    pub fn add_to(&self, sums: &mut Sums, plane: &Plane, axes: &Axes) {
        for &(from, to, size) in &self.segments {
            let (first, last) = (plane.at(from), plane.at(to));
            let (from, to) = (axes.place(from), axes.place(to));
            let is_level = (last - first).abs() <= LEVEL_STRAIN;
            let rise = if is_level { 0.0 } else { last - first };
            let per_rise = rise.recip();
            let share_at = |strain: f64| (strain - first) * per_rise;
            for piece in self.law.pieces() {
                let (start, end) = if is_level {
                    (0.0, f64::from((piece.from..piece.to).contains(&first)))
                } else {
                    (
                        share_at(piece.from).clamp(0.0, 1.0),
                        share_at(piece.to).clamp(0.0, 1.0),
                    )
                };
                if start == end {
                    continue;
                }
                let weight = size * (end - start).abs() / 2.0;
                for offset in GAUSS {
                    let share = start + offset * (end - start);
                    let strain = first + share * rise;
                    sums.add(
                        along(from, to, share),
                        weight * piece.stress(strain),
                        weight * piece.tangent(strain),
                    );
                }
            }
            // The front of a drop moves with the strain, which Newton's method must know.
            for &drop in self.law.drops() {
                let share = share_at(drop);
                if share > 0.0 && share < 1.0 {
                    let lost = self.law.stress(drop.next_down()) - self.law.stress(drop);
                    sums.add(along(from, to, share), 0.0, -size * lost * per_rise.abs());
                }
            }
        }
    }
}
