//! One fibre at a time, with another strain plane in each lane.

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use fibrecol_materials::Piece;

use super::{AreaLaw, Edges, Station, Strain, Totals};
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
}

impl<S: Simd> ManyPlanes<S, false> {
    /// Adds an area by parts, and says so, unless the strain is too nearly uniform.
    #[inline(always)]
    pub fn add_stations(&mut self, stations: &[Station], law: AreaLaw) -> bool {
        let Some((integrals, _)) = self.0.by_parts(law) else {
            return false;
        };
        let mut place = 0;
        for station in stations {
            let station = Station {
                depth: self.0.splat(station.depth),
                narrowing: self.0.splat(station.narrowing),
                turn: self.0.splat(station.turn),
            };
            self.0.add_station(&station, integrals, &mut place);
        }
        true
    }

    /// Adds a strip whose edge is already in the axes of the strain.
    #[inline(always)]
    pub fn add_placed(&mut self, edge: &Edges<f64>, law: &[Piece]) {
        let edges = Edges {
            u0: self.0.splat(edge.u0),
            u1: self.0.splat(edge.u1),
            v0: self.0.splat(edge.v0),
            slope: self.0.splat(edge.slope),
        };
        self.0.add_strips(&edges, law);
    }

    /// Adds the bars at points `[0, u]`, in order of u.
    #[inline(always)]
    pub fn add_rows(&mut self, rows: &[(Point, f64)], mut law: &[Piece]) {
        // Each row is then strained more than the last, and meets none of the pieces below that.
        let is_rising = self.0.strain.curvature.simd_gt(0.0).all_true();
        for &([_, depth], area) in rows {
            let met = (self.0).add_bars(self.same_point([depth, 0.0]), self.0.splat(area), law);
            law = if is_rising { met } else { law };
        }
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
            let mut was_stressed = self.0.is_stressed(from[0], law);
            for &point in ring {
                let to = axes.place(self.same_point(point));
                let is_stressed = self.0.is_stressed(to[0], law);
                let is_idle = !was_stressed && !is_stressed;
                was_stressed = is_stressed;
                if is_idle {
                    from = to;
                    continue;
                }
                let mut by_points = zero.simd_eq(0.0);
                if let Some((integrals, steepest)) = by_parts {
                    let after;
                    (after, by_points) = self.0.slopes(from, to, steepest);
                    (self.0).add_corner(from, [before, after], integrals, &mut place);
                    before = after;
                }
                if by_points.any_true() {
                    let edge = self.0.leave_to_points([from, to], by_points, by_parts);
                    self.0.add_strips(&edge, law.pieces);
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
