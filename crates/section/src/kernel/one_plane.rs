//! One strain plane, with another fibre in each lane.

use fearless_simd::prelude::*;
use fearless_simd::{Simd, f64x4};
use fibrecol_materials::Piece;

use super::{AreaLaw, Edges, Station, Strain, Totals};
use crate::sums::{Axes, Sums};

pub const LANES: usize = 4;
pub type Lanes = [f64; LANES];
/// The points `[x, y]` before, at and after a corner in each lane.
pub type Corners = [[Lanes; 2]; 3];
type Vector<S> = f64x4<S>;

pub struct OnePlane<S: Simd, const SKEW: bool> {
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

    /// Adds a symmetric area by parts, and says so, unless the strain is too nearly uniform.
    #[inline(always)]
    pub fn add_stations(&mut self, blocks: &[Station<Lanes>], law: AreaLaw) -> bool {
        let Some((integrals, _)) = self.totals.by_parts(law) else {
            return false;
        };
        let mut place = 0;
        for block in blocks {
            let stations = Station {
                depth: self.load(&block.depth),
                narrowing: self.load(&block.narrowing),
                turn: self.load(&block.turn),
            };
            self.totals.add_station(&stations, integrals, &mut place);
        }
        true
    }

    /// Adds strips whose edges are already in the axes of the strain.
    #[inline(always)]
    pub fn add_placed(&mut self, edges: &Edges<Lanes>, law: &[Piece]) {
        let edges = Edges {
            u0: self.load(&edges.u0),
            u1: self.load(&edges.u1),
            v0: self.load(&edges.v0),
            slope: self.load(&edges.slope),
        };
        self.totals.add_strips(&edges, law);
    }

    /// Adds the area within some corners.
    #[inline(always)]
    pub fn add_corners(&mut self, blocks: &[Corners], axes: Axes, law: AreaLaw) {
        let (by_parts, mut place) = (self.totals.by_parts(law), 0);
        for [before, corners, after] in blocks {
            let (from, to) = (self.place(corners, axes), self.place(after, axes));
            if !self.totals.is_stressed(from[0], law) && !self.totals.is_stressed(to[0], law) {
                continue;
            }
            let mut by_points = self.totals.splat(0.0).simd_eq(0.0);
            if let Some((integrals, steepest)) = by_parts {
                let (into, _) = self.totals.slopes(self.place(before, axes), from, steepest);
                let onwards;
                (onwards, by_points) = self.totals.slopes(from, to, steepest);
                (self.totals).add_corner(from, [into, onwards], integrals, &mut place);
            }
            if by_points.any_true() {
                let edges = self.totals.leave_to_points([from, to], by_points, by_parts);
                self.totals.add_strips(&edges, law.pieces);
            }
        }
    }

    /// Adds bars at points `[x, y]`.
    #[inline(always)]
    pub fn add_bars(&mut self, centres: &[Lanes; 2], areas: &Lanes, axes: Axes, law: &[Piece]) {
        (self.totals).add_bars(self.place(centres, axes), self.load(areas), law);
    }
}
