//! Strips integrated by parts, which leaves a term at each end and at each change of slope.
//!
//! Large terms cancel where the strain is nearly uniform, or where an edge lies nearly along the
//! neutral axis. Gauss points take those cases.

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use fibrecol_materials::Piece;

use super::{Edges, Integrals, Totals};

/// The rounding of a moment is about 1e-16 times the cube of the compressed depth, in sizes of the
/// polygon, times the square of an edge's slope. This bound on that product keeps ten digits.
const ROUNDING_GROWTH: f64 = 2e5;
/// Where not even edges this steep would keep them, the strain is nearly uniform.
const USUAL_SLOPE: f64 = 3.0;

/// The law of an area.
#[derive(Clone, Copy)]
pub struct AreaLaw<'a> {
    pub pieces: &'a [Piece],
    pub integrals: Option<&'a Integrals>,
    /// No corner of the area is farther from the origin.
    pub size: f64,
}

impl<S: Simd, V: SimdFloat<S, Element = f64>, const SKEW: bool> Totals<S, V, SKEW> {
    /// A law's integrals, and the greatest slope of an edge that they may be used for. `None` where
    /// the strain is nearly uniform in any lane.
    #[inline(always)]
    pub(super) fn by_parts<'a>(&self, law: AreaLaw<'a>) -> Option<(&'a Integrals, V)> {
        let (integrals, size) = (law.integrals?, law.size);
        let strained = self.strain.at_origin - integrals.start().min(0.0);
        let depth = (strained * self.radius * size.recip()).max(self.splat(0.0)) + 1.0;
        let steepest = (self.splat(ROUNDING_GROWTH) / (depth * depth * depth)).sqrt();
        (steepest.simd_ge(USUAL_SLOPE).all_true()).then_some((integrals, steepest))
    }

    /// The slopes of edges between points `[u, v]`, or zero for those that are too steep, and which
    /// those are.
    #[inline(always)]
    pub(super) fn slopes(&self, [u0, v0]: [V; 2], [u1, v1]: [V; 2], steepest: V) -> (V, V::Mask) {
        let (run, most) = ((v1 - v0).abs(), (u1 - u0).abs() * steepest);
        let slope = run
            .simd_lt(most)
            .select((v1 - v0) / (u1 - u0), self.splat(0.0));
        (slope, run.simd_gt(most))
    }

    /// The edges of some lanes, for Gauss points. Where the other edges go by parts, the ends of
    /// their strips no longer cancel, and are added.
    #[inline(always)]
    pub(super) fn leave_to_points(
        &mut self,
        [from, to]: [[V; 2]; 2],
        lanes: V::Mask,
        by_parts: Option<(&Integrals, V)>,
    ) -> Edges<V> {
        if let Some((integrals, _)) = by_parts {
            for (end, sign) in [(from, 1.0), (to, -1.0)] {
                self.add_end(
                    end,
                    lanes.select(self.splat(sign), self.splat(0.0)),
                    integrals,
                );
            }
        }
        self.edges(from, [lanes.select(to[0], from[0]), to[1]])
    }

    /// Adds a strip of width `v` that reaches from far in tension to `u`, so many times.
    #[inline(always)]
    pub(super) fn add_end(&mut self, [u, v]: [V; 2], times: V, integrals: &Integrals) {
        let Some(at) = integrals.at(self.simd, self.strain_at(u), &mut 0) else {
            return;
        };
        let (radius, sums) = (self.radius, &mut self.sums);
        let spread = radius * (v * times);
        let (stiffness, force) = (at.stress * spread, at.first * spread);
        let moment = force * u - at.second * spread * radius;
        let times_u = stiffness * u - force * radius;
        sums.force[0] += force;
        sums.force[1] += moment;
        sums.stiffness[0] += stiffness;
        sums.stiffness[1] += times_u;
        sums.stiffness[2] += stiffness * (u * u) - (moment + moment) * radius;
        if SKEW {
            let middle = v * 0.5;
            sums.force[2] += force * middle;
            sums.stiffness[3] += stiffness * middle;
            sums.stiffness[4] += times_u * middle;
            sums.stiffness[5] += stiffness * (v * v) * (1.0 / 3.0);
        }
    }

    /// Adds the corner at `[u, v]` between edges of two slopes.
    #[inline(always)]
    pub(super) fn add_corner(
        &mut self,
        [u, v]: [V; 2],
        [before, after]: [V; 2],
        integrals: &Integrals,
        place: &mut usize,
    ) {
        let Some(at) = integrals.at(self.simd, self.strain_at(u), place) else {
            return;
        };
        let (radius, sums) = (self.radius, &mut self.sums);
        // The changes in the slope, in its square and in its cube.
        let turn = (after - before) * (radius * radius);
        let both = after + before;
        let (squares, cubes) = (turn * both, turn * (both * both - after * before));
        let (second, third) = (at.second * radius, at.third * radius);
        let (stiffness, force, lag) = (at.first * turn, at.second * turn, third * turn);
        let (force_lag, side_lag) = (second * turn, third * squares);
        let times_u = stiffness * u - (force_lag + force_lag);
        let side = second * squares;
        let times_v = stiffness * v - side;
        sums.force[0] += force;
        sums.force[1] += force * u - (lag + lag);
        sums.force[2] += force * v - side_lag;
        sums.stiffness[0] += stiffness;
        sums.stiffness[1] += times_u;
        sums.stiffness[2] += (times_u - (force_lag + force_lag)) * u + lag * (radius * 6.0);
        sums.stiffness[3] += times_v;
        sums.stiffness[4] += times_u * v - side * u + side_lag * (radius * 3.0);
        sums.stiffness[5] += (times_v - side) * v + third * cubes * (radius * 2.0);
    }
}
