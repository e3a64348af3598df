//! The vector kernel: exact integration of piecewise-cubic laws over polygons and bars.
//!
//! By Green's theorem a polygon is a signed sum of strips, one between each edge and the u axis.
//! Most strips are integrated by parts, from the law's integrals at their ends. The rest are cut
//! where the law changes piece, and take three Gauss points. Both ways are exact at any angle of the
//! neutral axis, so a kink in a law makes no staircase.
//!
//! The lanes of a vector hold either four fibres under one strain plane ([`OnePlane`]), or one
//! fibre under eight planes ([`ManyPlanes`]). The widths are fixed and nothing is fused, so every
//! instruction set gives the same bits.

mod by_parts;
mod integrals;
mod lines;
mod many_planes;
mod one_plane;

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use fibrecol_materials::Piece;

use crate::sums::{Numbers, Sums};
pub use by_parts::{AreaLaw, Station};
pub use integrals::Integrals;
pub use lines::Lines;
pub use many_planes::ManyPlanes;
pub use one_plane::{Corners, LANES, Lanes, OnePlane};

/// Gauss-Legendre points and weights on a unit length.
const GAUSS: [(f64, f64); 3] = [
    (0.112_701_665_379_258_3, 5.0 / 18.0),
    (0.5, 4.0 / 9.0),
    (0.887_298_334_620_741_7, 5.0 / 18.0),
];
/// An edge that rises less than this, in mm, bounds no area.
pub const LEVEL: f64 = 1e-9;
/// The kernel divides by the curvature, and this much of it changes no strain.
pub const LEAST_CURVATURE: f64 = 1e-30;

/// The strain is `at_origin` + `curvature`·u. The curvature is not zero.
#[derive(Clone, Copy)]
pub struct Strain<T = f64> {
    pub at_origin: T,
    pub curvature: T,
}

/// Edges from u0 to u1, along which v = v0 + slope·(u − u0).
#[derive(Debug, Clone, Copy)]
pub struct Edges<T> {
    pub u0: T,
    pub u1: T,
    pub v0: T,
    pub slope: T,
}

/// Sums lane by lane. Without `SKEW`, those with a factor v are left out.
struct Totals<S, V, const SKEW: bool> {
    simd: S,
    strain: Strain<V>,
    radius: V,
    sums: Sums<V>,
}

impl<S: Simd, V: SimdFloat<S, Element = f64>, const SKEW: bool> Totals<S, V, SKEW> {
    #[inline(always)]
    fn new(simd: S, strain: Strain<V>) -> Self {
        let zero = V::splat(simd, 0.0);
        Self {
            simd,
            strain,
            radius: V::splat(simd, 1.0) / strain.curvature,
            sums: Sums {
                force: [zero; 3],
                stiffness: [zero; 6],
            },
        }
    }

    #[inline(always)]
    fn splat(&self, value: f64) -> V {
        V::splat(self.simd, value)
    }

    #[inline(always)]
    fn strain_at(&self, u: V) -> V {
        u * self.strain.curvature + self.strain.at_origin
    }

    /// Whether the strain at `u` reaches a law in any lane.
    #[inline(always)]
    fn is_stressed(&self, u: V, law: AreaLaw) -> bool {
        self.strain_at(u).simd_ge(law.pieces[0].from).any_true()
    }

    /// The edges between points `[u, v]`.
    #[inline(always)]
    fn edges(&self, [u0, v0]: [V; 2], [u1, v1]: [V; 2]) -> Edges<V> {
        let rise = u1 - u0;
        let is_steep = rise.abs().simd_gt(LEVEL);
        let slope = is_steep.select((v1 - v0) / rise, self.splat(0.0));
        Edges { u0, u1, v0, slope }
    }

    /// Adds fibres whose mean v is `v` and whose mean v² is `v`·`spread`.
    #[inline(always)]
    fn add(&mut self, [u, v, spread]: [V; 3], force: V, stiffness: V) {
        let (sums, times_u) = (&mut self.sums, stiffness * u);
        sums.force[0] += force;
        sums.force[1] += force * u;
        sums.stiffness[0] += stiffness;
        sums.stiffness[1] += times_u;
        sums.stiffness[2] += times_u * u;
        if SKEW {
            let times_v = stiffness * v;
            sums.force[2] += force * v;
            sums.stiffness[3] += times_v;
            sums.stiffness[4] += times_u * v;
            sums.stiffness[5] += times_v * spread;
        }
    }

    /// Adds strips by Gauss points.
    #[inline(always)]
    fn add_strips(&mut self, edges: &Edges<V>, law: &[Piece]) {
        let (first, last) = (self.strain_at(edges.u0), self.strain_at(edges.u1));
        let (lowest, highest) = (first.min(last), first.max(last));
        for piece in law {
            let reached = highest.simd_ge(piece.from);
            if reached.all_false() {
                break;
            }
            if (reached & lowest.simd_le(piece.to)).any_true() {
                self.add_on_piece(edges, piece);
            }
        }
    }

    /// Adds the part of each strip whose strain lies on a piece.
    #[inline(always)]
    fn add_on_piece(&mut self, edges: &Edges<V>, piece: &Piece) {
        let from = (self.splat(piece.from) - self.strain.at_origin) * self.radius;
        let to = (self.splat(piece.to) - self.strain.at_origin) * self.radius;
        // Clamping to the edge, not to the piece, keeps every number finite.
        let (bottom, top) = (edges.u0.min(edges.u1), edges.u0.max(edges.u1));
        let start = from.min(to).max(bottom).min(top);
        let length = from.max(to).max(bottom).min(top) - start;
        let signed_length = length.copysign(edges.u1 - edges.u0);
        let [a, b, c, d] = piece.coefficients;
        let coefficients = [self.splat(a), self.splat(b), self.splat(c), self.splat(d)];
        for (share, weight) in GAUSS {
            let u = start + length * share;
            let width = edges.v0 + edges.slope * (u - edges.u0);
            let (stress, tangent) = cubic(coefficients, self.strain_at(u) - piece.origin);
            let area = signed_length * weight * width;
            self.add(
                [u, width * 0.5, width * (2.0 / 3.0)],
                stress * area,
                tangent * area,
            );
        }
    }

    /// Adds bars at points `[u, v]`, and gives the pieces from the first that any of them meets.
    #[inline(always)]
    fn add_bars<'a>(&mut self, [u, v]: [V; 2], areas: V, mut law: &'a [Piece]) -> &'a [Piece] {
        let (strain, zero) = (self.strain_at(u), self.splat(0.0));
        let (mut origin, mut coefficients) = (zero, [zero; 4]);
        while let [piece, higher @ ..] = law
            && strain.simd_lt(piece.to).all_false()
        {
            law = higher;
        }
        for piece in law {
            let is_below = strain.simd_lt(piece.to);
            let is_on = is_below & strain.simd_ge(piece.from);
            origin = is_on.select(self.splat(piece.origin), origin);
            for (found, coefficient) in coefficients.iter_mut().zip(piece.coefficients) {
                *found = is_on.select(self.splat(coefficient), *found);
            }
            if is_below.all_true() {
                break;
            }
        }
        let (stress, tangent) = cubic(coefficients, strain - origin);
        self.add([u, v, v], stress * areas, tangent * areas);
        law
    }
}

/// Stress and tangent, by Estrin's scheme.
#[inline(always)]
fn cubic<T: Numbers>([a, b, c, d]: [T; 4], x: T) -> (T, T) {
    let (square, highest) = (x * x, d * x);
    let upper = c + highest;
    (
        (a + b * x) + upper * square,
        (b + highest * x) + upper * (x + x),
    )
}
