//! One fibre at a time, with another strain plane in each lane.

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use fibrecol_materials::Piece;

use super::{Edges, Integrated, Strain, Totals, integrals};
use crate::Point;
use crate::lanes::Wide;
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
    /// Adds a strip whose edge is already in the axes of the strain. `table` is its law's integrals.
    #[inline(always)]
    pub fn add_placed(&mut self, edge: &Edges<f64>, law: &[Piece], table: &[Integrated]) {
        /// The integrals' values at the two ends nearly cancel where the strain differs by less
        /// than this share. At it, the moment keeps 11 digits and its stiffness 8.
        const LEAST_CHANGE: f64 = 4e-3;
        let Strain {
            at_origin,
            curvature,
        } = self.0.strain;
        let change = curvature.abs() * ((edge.u1 - edge.u0).abs() / LEAST_CHANGE);
        let is_upright = edge.slope == 0.0 && !table.is_empty();
        if is_upright && change.simd_le(at_origin.abs().max(1e-6)).all_false() {
            self.add_end(edge.u1, edge.v0, table);
            self.add_end(edge.u0, -edge.v0, table);
        } else {
            self.add_strip(&self.0.same_edge(edge), law);
        }
    }

    /// Adds a strip of one width that reaches from far in tension to `depth`, integrating by parts.
    #[inline(always)]
    fn add_end(&mut self, depth: f64, width: f64, table: &[Integrated]) {
        let (strain, radius) = (self.0.strain_at(self.0.splat(depth)), self.0.radius);
        if strain.simd_ge(table[0].piece.from).all_false() {
            return;
        }
        let (found, before) = self
            .0
            .find(strain, table, |entry| (&entry.piece, entry.integrals));
        let [stress, first, second] =
            integrals::at(found.coefficients, before, strain - found.origin);
        let spread = radius * width;
        let (stiffness, force) = (stress * spread, first * spread);
        let moment = force * depth - second * spread * radius;
        let sums = &mut self.0.sums;
        sums.force[0] += force;
        sums.force[1] += moment;
        sums.stiffness[0] += stiffness;
        sums.stiffness[1] += stiffness * depth - force * radius;
        sums.stiffness[2] += stiffness * (depth * depth) - (moment + moment) * radius;
    }

    /// Adds the bars at one depth.
    #[inline(always)]
    pub fn add_row(&mut self, depth: f64, area: f64, law: &[Piece]) {
        (self.0).add_bars(self.same_point([depth, 0.0]), self.0.splat(area), law);
    }
}

impl<S: Simd> ManyPlanes<S, true> {
    /// Adds the strips under a ring of points `[x, y]`.
    #[inline(always)]
    pub fn add_ring(&mut self, ring: &[Point], axes: Axes<Wide<S>>, law: &[Piece]) {
        let Some(&last) = ring.last() else { return };
        let mut from = axes.place(self.same_point(last));
        for &point in ring {
            let to = axes.place(self.same_point(point));
            self.add_strip(&self.0.edges(from, to), law);
            from = to;
        }
    }

    #[inline(always)]
    pub fn add_bar(&mut self, centre: Point, area: f64, axes: Axes<Wide<S>>, law: &[Piece]) {
        (self.0).add_bars(axes.place(self.same_point(centre)), self.0.splat(area), law);
    }
}
