//! One fibre at a time, with another strain plane in each lane.

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use fibrecol_materials::Piece;

use super::{AreaLaw, Edges, Integrals, Strain, Totals};
use crate::Point;
use crate::lanes::Wide;
use crate::polygon::Ring;
use crate::sums::{Axes, Sums};

pub struct ManyPlanes<S: Simd, const SKEW: bool>(Totals<S, Wide<S>, SKEW>);

impl<S: Simd, const SKEW: bool> ManyPlanes<S, SKEW> {
    #[inline(always)]
    pub fn new(simd: S, strain: Strain<Wide<S>>) -> Self {
        Self(Totals::new(simd, strain))
    }

    #[inline(always)]
    pub fn sums(&self) -> Sums<Wide<S>> {
        self.0.sums
    }

    #[inline(always)]
    fn same_point(&self, [x, y]: Point) -> [Wide<S>; 2] {
        [self.0.splat(x), self.0.splat(y)]
    }

    #[inline(always)]
    fn add_strip(&mut self, edge: &Edges<Wide<S>>, law: &[Piece]) {
        let (first, last) = (self.0.strain_at(edge.u0), self.0.strain_at(edge.u1));
        let (lowest, highest) = (first.min(last), first.max(last));
        for piece in law {
            let reached = highest.simd_ge(piece.from);
            if reached.all_false() {
                break;
            }
            if (reached & lowest.simd_le(piece.to)).any_true() {
                self.0.add_strips(edge, &self.0.same_piece(piece));
            }
        }
    }
}

impl<S: Simd> ManyPlanes<S, false> {
    /// Adds a strip whose edge is already in the axes of the strain.
    #[inline(always)]
    pub fn add_placed(&mut self, edge: &Edges<f64>, law: &[Piece], integrals: Option<&Integrals>) {
        /// The integrals' values at the two ends nearly cancel where the strain differs by less
        /// than this share. At it, the moment keeps 11 digits and its stiffness 8.
        const LEAST_CHANGE: f64 = 4e-3;
        let Strain {
            at_origin,
            curvature,
        } = self.0.strain;
        let change = curvature.abs() * ((edge.u1 - edge.u0).abs() * LEAST_CHANGE.recip());
        if let Some(integrals) = integrals
            && edge.slope == 0.0
            && change
                .simd_le((at_origin - integrals.start().min(0.0)).abs().max(1e-6))
                .all_false()
        {
            for (depth, sign) in [(edge.u1, 1.0), (edge.u0, -1.0)] {
                let end = self.same_point([depth, edge.v0]);
                self.0.add_end(end, self.0.splat(sign), integrals);
            }
        } else {
            self.add_strip(&self.0.same_edge(edge), law);
        }
    }

    /// Adds the bars at one depth.
    #[inline(always)]
    pub fn add_row(&mut self, depth: f64, area: f64, law: &[Piece]) {
        (self.0).add_bars(self.same_point([depth, 0.0]), self.0.splat(area), law);
    }
}

impl<S: Simd> ManyPlanes<S, true> {
    /// Adds the area within rings of points `[x, y]`.
    #[inline(always)]
    pub fn add_rings(&mut self, rings: &[Ring], axes: Axes<Wide<S>>, law: AreaLaw) {
        let (by_parts, zero, mut place) = (self.0.by_parts(law), self.0.splat(0.0), 0);
        for ring in rings {
            let Some(&last) = ring.last() else { continue };
            let (mut from, mut before) = (axes.place(self.same_point(last)), zero);
            for &point in ring {
                let to = axes.place(self.same_point(point));
                let mut by_points = self.0.splat(0.0).simd_eq(0.0);
                if let Some((integrals, steepest)) = by_parts {
                    let after;
                    (after, by_points) = self.0.slopes(from, to, steepest);
                    (self.0).add_corner(from, [before, after], integrals, &mut place);
                    before = after;
                }
                if by_points.any_true() {
                    let edge = self.0.leave_to_points([from, to], by_points, by_parts);
                    self.add_strip(&edge, law.pieces);
                }
                from = to;
            }
            if let Some((integrals, _)) = by_parts {
                (self.0).add_corner(from, [before, zero], integrals, &mut place);
            }
        }
    }

    #[inline(always)]
    pub fn add_bar(&mut self, centre: Point, area: f64, axes: Axes<Wide<S>>, law: &[Piece]) {
        (self.0).add_bars(axes.place(self.same_point(centre)), self.0.splat(area), law);
    }
}
