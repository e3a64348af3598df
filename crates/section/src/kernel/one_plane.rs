//! One strain plane, with another fibre in each lane.

use fearless_simd::prelude::*;
use fearless_simd::{Simd, f64x4};
use fibrecol_materials::Piece;

use super::{AreaLaw, Edges, Pieces, Strain, Totals};
use crate::sums::{Axes, Sums};

pub const LANES: usize = 4;
pub type Lanes = [f64; LANES];
/// The points `[x, y]` before, at and after a corner in each lane.
pub type Corners = [[Lanes; 2]; 3];
type Vector<S> = f64x4<S>;

pub struct OnePlane<S: Simd, const SKEW: bool> {
    strain: Strain,
    totals: Totals<S, Vector<S>, SKEW>,
}

impl<S: Simd, const SKEW: bool> OnePlane<S, SKEW> {
    #[inline(always)]
    pub fn new(simd: S, strain: Strain) -> Self {
        let in_lanes = Strain {
            at_origin: Vector::splat(simd, strain.at_origin),
            curvature: Vector::splat(simd, strain.curvature),
        };
        Self {
            strain,
            totals: Totals::new(simd, in_lanes),
        }
    }

    #[inline(always)]
    pub fn sums(&self) -> Sums {
        let (lanes, mut sums) = (&self.totals.sums, Sums::default());
        for index in 0..if SKEW { 3 } else { 2 } {
            sums.force[index] = lanes.force[index].reduce_sum();
        }
        for index in 0..if SKEW { 6 } else { 3 } {
            sums.stiffness[index] = lanes.stiffness[index].reduce_sum();
        }
        sums
    }

    #[inline(always)]
    fn load(&self, lanes: &Lanes) -> Vector<S> {
        Vector::load_array_ref(self.totals.simd, lanes)
    }

    /// The `[u, v]` of points `[x, y]`.
    #[inline(always)]
    fn place(&self, points: &[Lanes; 2], Axes([dx, dy]): Axes) -> [Vector<S>; 2] {
        let axes = Axes([self.totals.splat(dx), self.totals.splat(dy)]);
        axes.place([self.load(&points[0]), self.load(&points[1])])
    }

    /// The least and greatest strain between two depths.
    #[inline(always)]
    fn strains(&self, depths: [f64; 2]) -> [f64; 2] {
        let [a, b] = depths.map(|depth| self.strain.at_origin + self.strain.curvature * depth);
        if a < b { [a, b] } else { [b, a] }
    }

    /// Adds neighbouring strips, one in each lane, that lie between two depths.
    #[inline(always)]
    fn add_short_strips(&mut self, edges: &Edges<Vector<S>>, depths: [f64; 2], law: &[Piece]) {
        let [lowest, highest] = self.strains(depths);
        for piece in law {
            if piece.from > highest {
                break;
            }
            if piece.to >= lowest {
                let piece = self.totals.same_piece(piece);
                self.totals.add_strips(edges, &piece);
            }
        }
    }

    /// Adds strips whose edges are already in the axes of the strain.
    #[inline(always)]
    pub fn add_placed(&mut self, edges: &Edges<Lanes>, depths: [f64; 2], law: &[Piece]) {
        let edges = Edges {
            u0: self.load(&edges.u0),
            u1: self.load(&edges.u1),
            v0: self.load(&edges.v0),
            slope: self.load(&edges.slope),
        };
        self.add_short_strips(&edges, depths, law);
    }

    /// Adds the area within some corners.
    #[inline(always)]
    pub fn add_corners(&mut self, blocks: &[Corners], axes: Axes, law: AreaLaw) {
        let (by_parts, mut place) = (self.totals.by_parts(law), 0);
        for [before, corners, after] in blocks {
            let (from, to) = (self.place(corners, axes), self.place(after, axes));
            let mut by_points = self.totals.splat(0.0).simd_eq(0.0);
            if let Some((integrals, steepest)) = by_parts {
                let (into, _) = self.totals.slopes(self.place(before, axes), from, steepest);
                let onwards;
                (onwards, by_points) = self.totals.slopes(from, to, steepest);
                (self.totals).add_corner(from, [into, onwards], integrals, &mut place);
            }
            if by_points.any_true() {
                let edges = self.totals.leave_to_points([from, to], by_points, by_parts);
                let (bottom, top) = (edges.u0.min(edges.u1), edges.u0.max(edges.u1));
                self.add_short_strips(&edges, [bottom.reduce_min(), top.reduce_max()], law.pieces);
            }
        }
    }

    /// Adds one strip that crosses many pieces, with a piece in each lane.
    #[inline(always)]
    pub fn add_long_strip(&mut self, edge: &Edges<f64>, law: &[Pieces<Lanes>]) {
        let [lowest, highest] = self.strains([edge.u0, edge.u1]);
        let edges = self.totals.same_edge(edge);
        for pieces in law {
            if pieces.from[0] <= highest && pieces.to[LANES - 1] >= lowest {
                let [a, b, c, d] = &pieces.coefficients;
                let pieces = Pieces {
                    from: self.load(&pieces.from),
                    to: self.load(&pieces.to),
                    origin: self.load(&pieces.origin),
                    coefficients: [self.load(a), self.load(b), self.load(c), self.load(d)],
                };
                self.totals.add_strips(&edges, &pieces);
            }
        }
    }

    /// Adds bars at points `[x, y]`.
    #[inline(always)]
    pub fn add_bars(&mut self, centres: &[Lanes; 2], areas: &Lanes, axes: Axes, law: &[Piece]) {
        (self.totals).add_bars(self.place(centres, axes), self.load(areas), law);
    }
}
