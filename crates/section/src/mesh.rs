//! The fibres of a section in arrays by law: strips of concrete, and bars.

use fearless_simd::{Level, dispatch};
use fibrecol_materials::{Law, Piece};

use crate::Point;
use crate::polygon::{along, edges};
use crate::strips::{Strain, Strips, integrate};
use crate::sums::Sums;
use crate::zones::Layer;

/// Bars that displace the same concrete. Their law is the steel's less that concrete's.
#[derive(Debug, Clone)]
pub struct BarGroup {
    pub law: Law,
    /// Centres and areas.
    pub bars: Vec<(Point, f64)>,
}

#[derive(Debug, Clone)]
pub struct Mesh {
    strips: Vec<Strips>,
    bars: Vec<BarGroup>,
}

impl Mesh {
    /// For a neutral axis at any angle.
    pub fn whole(layers: &[Layer], bars: &[BarGroup]) -> Self {
        let strips = |layer: &Layer| {
            Strips::new(
                &layer
                    .rings
                    .iter()
                    .flat_map(|ring| edges(ring))
                    .collect::<Vec<_>>(),
                layer.law.pieces(),
            )
        };
        Self {
            strips: layers.iter().map(strips).collect(),
            bars: bars.to_vec(),
        }
    }

    /// For a section that is its own mirror image when coordinate `across` changes sign, and whose
    /// strain does not vary that way. One half counts twice, and bars at one depth are one fibre.
    pub fn half(layers: &[Layer], bars: &[BarGroup], across: usize) -> Self {
        let depth = 1 - across;
        let positive_part = |(from, to): (Point, Point)| {
            let inside = |point: Point| {
                if point[across] >= 0.0 {
                    point
                } else {
                    along(from, to, from[across] / (from[across] - to[across]))
                }
            };
            (from[across].max(to[across]) > 1e-9 && from[depth] != to[depth])
                .then(|| (inside(from), inside(to)))
        };
        let strips = |layer: &Layer| {
            let doubled: Vec<Piece> = layer
                .law
                .pieces()
                .iter()
                .map(|piece| Piece {
                    coefficients: piece.coefficients.map(|c| 2.0 * c),
                    ..*piece
                })
                .collect();
            Strips::new(
                &layer
                    .rings
                    .iter()
                    .flat_map(|ring| edges(ring))
                    .filter_map(positive_part)
                    .collect::<Vec<_>>(),
                &doubled,
            )
        };
        let rows = |group: &BarGroup| {
            let mut group = group.clone();
            group.bars.sort_by(|a, b| a.0[depth].total_cmp(&b.0[depth]));
            group.bars.dedup_by(|bar, row| {
                let same_depth = bar.0[depth] - row.0[depth] < 1e-9;
                row.1 += if same_depth { bar.1 } else { 0.0 };
                same_depth
            });
            group
        };
        Self {
            strips: layers.iter().map(strips).collect(),
            bars: bars.iter().map(rows).collect(),
        }
    }

    /// Without `SKEW`, the sums with a factor v have no meaning.
    pub fn sums<const SKEW: bool>(&self, level: Level, strain: Strain) -> Sums {
        let mut sums = dispatch!(level, simd => integrate::<_, SKEW>(simd, &self.strips, strain));
        for group in &self.bars {
            for &(centre, area) in &group.bars {
                let [u, v] = strain.axes.place(centre);
                let strain = strain.at_origin + strain.curvature * u;
                if let Some(piece) = group.law.piece_at(strain) {
                    sums.add(
                        [u, if SKEW { v } else { 0.0 }],
                        area * piece.stress(strain),
                        area * piece.tangent(strain),
                    );
                }
            }
        }
        sums
    }
}
