//! Strips integrated by parts, which leaves a term at each end and at each change of slope.
//!
//! Large terms cancel where the strain is nearly uniform, or where an edge lies nearly along the
//! neutral axis. Gauss points take those cases.

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use fibrecol_materials::Piece;

use super::integrals::{Integrals, Integrated};
use super::{Edges, Totals};

/// The rounding of a moment is about 1e-16 times the cube of the compressed depth, in sizes of the
/// area, times an edge's slope or, across the axis, its square. This bound on that keeps ten digits.
const ROUNDING_GROWTH: f64 = 2e5;
/// At a greater depth the strain is nearly uniform, and hardly an edge would keep them.
const DEEPEST: f64 = 25.0;

/// The law of an area.
#[derive(Clone, Copy)]
pub struct AreaLaw<'a> {
    pub pieces: &'a [Piece],
    pub integrals: Option<&'a Integrals>,
    /// The inverse of a distance from the origin that none of its corners lies beyond.
    pub per_size: f64,
}

/// A depth at which the width of a symmetric area, or the slope of that, changes.
#[derive(Debug, Clone, Copy)]
pub struct Station<T = f64> {
    pub depth: T,
    /// The width below less that above, and the slope above less that below.
    pub narrowing: T,
    pub turn: T,
}

impl<S: Simd, V: SimdFloat<S, Element = f64>, const SKEW: bool> Totals<S, V, SKEW> {
    /// A law's integrals, and the greatest slope of an edge that they may be used for in skew
    /// bending. `None` where the strain is nearly uniform in any lane.
    #[inline(always)]
    pub(super) fn by_parts<'a>(&self, law: AreaLaw<'a>) -> Option<(&'a Integrals, V)> {
        let integrals = law.integrals?;
        let strained = (self.strain.at_origin - integrals.start().min(0.0)).max(self.splat(0.0));
        let depth = strained * self.radius.abs() * law.per_size + 1.0;
        let steepest = (self.splat(ROUNDING_GROWTH) / (depth * depth * depth)).sqrt();
        (depth.simd_le(DEEPEST).all_true()).then_some((integrals, steepest))
    }

    /// The slopes of edges between points `[u, v]`, or zero for those that are too steep, and which
    /// those are.
    #[inline(always)]
    pub(super) fn slopes(&self, [u0, v0]: [V; 2], [u1, v1]: [V; 2], steepest: V) -> (V, V::Mask) {
        let (run, most) = ((v1 - v0).abs(), (u1 - u0).abs() * steepest);
        let slope = (run.simd_lt(most)).select((v1 - v0) / (u1 - u0), self.splat(0.0));
        (slope, run.simd_ge(most) & run.simd_gt(0.0))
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
        for (end, sign) in [(from, 1.0), (to, -1.0)] {
            if let Some((integrals, _)) = by_parts
                && let Some(at) = integrals.at(self.simd, self.strain_at(end[0]), &mut 0)
            {
                self.add_end(end, lanes.select(end[1] * sign, self.splat(0.0)), &at);
            }
        }
        self.edges(from, [lanes.select(to[0], from[0]), to[1]])
    }

    /// Adds the corner at `[u, v]` between edges of two slopes.
    #[inline(always)]
    pub(super) fn add_corner(
        &mut self,
        point: [V; 2],
        slopes: [V; 2],
        integrals: &Integrals,
        place: &mut usize,
    ) {
        if let Some(at) = integrals.at(self.simd, self.strain_at(point[0]), place) {
            self.add_turn(point, slopes, &at);
        }
    }

    #[inline(always)]
    pub(super) fn add_station(
        &mut self,
        station: &Station<V>,
        integrals: &Integrals,
        place: &mut usize,
    ) {
        let (point, zero) = ([station.depth; 2], self.splat(0.0));
        if let Some(at) = integrals.at(self.simd, self.strain_at(station.depth), place) {
            if !station.narrowing.simd_eq(0.0).all_true() {
                self.add_end(point, station.narrowing, &at);
            }
            if !station.turn.simd_eq(0.0).all_true() {
                self.add_turn(point, [zero, station.turn], &at);
            }
        }
    }

    /// Adds a strip that reaches from far in tension to `u`. Its width is `v`, with a sign.
    #[inline(always)]
    fn add_end(&mut self, [u, v]: [V; 2], width: V, at: &Integrated<V>) {
        let (radius, sums) = (self.radius, &mut self.sums);
        let spread = radius * width;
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

    #[inline(always)]
    fn add_turn(&mut self, [u, v]: [V; 2], [before, after]: [V; 2], at: &Integrated<V>) {
        let (radius, sums) = (self.radius, &mut self.sums);
        let turn = (after - before) * (radius * radius);
        let (second, third) = (at.second * radius, at.third * radius);
        let (stiffness, force, lag) = (at.first * turn, at.second * turn, third * turn);
        let force_lag = second * turn * 2.0;
        let times_u = stiffness * u - force_lag;
        sums.force[0] += force;
        sums.force[1] += force * u - (lag + lag);
        sums.stiffness[0] += stiffness;
        sums.stiffness[1] += times_u;
        sums.stiffness[2] += (times_u - force_lag) * u + lag * (radius * 6.0);
        if SKEW {
            // The changes in the slope's square and cube, scaled as that in the slope is.
            let both = after + before;
            let (squares, cubes) = (turn * both, turn * (both * both - after * before));
            let (side, side_lag) = (second * squares, third * squares);
            let times_v = stiffness * v - side;
            sums.force[2] += force * v - side_lag;
            sums.stiffness[3] += times_v;
            sums.stiffness[4] += times_u * v - side * u + side_lag * (radius * 3.0);
            sums.stiffness[5] += (times_v - side) * v + third * cubes * (radius * 2.0);
        }
    }
}
