//! The vector kernel: exact integration of piecewise-cubic laws over polygons and bars.
//!
//! By Green's theorem a polygon is a signed sum of strips, one between each edge and the u axis.
//! Each strip is cut where the law changes piece, and three Gauss points then integrate it
//! exactly, at any angle of the neutral axis. A kink in a law therefore makes no staircase.
//!
//! The width is fixed and nothing is fused, so every instruction set gives the same bits.

use fearless_simd::prelude::*;
use fearless_simd::{Simd, f64x4};
use fibrecol_materials::Piece;

use crate::sums::{Axes, Sums};

pub const LANES: usize = 4;
pub type Lanes = [f64; LANES];
type Vector<S> = f64x4<S>;

/// Gauss-Legendre points and weights on a unit length.
const GAUSS: [(f64, f64); 3] = [
    (0.112_701_665_379_258_3, 5.0 / 18.0),
    (0.5, 4.0 / 9.0),
    (0.887_298_334_620_741_7, 5.0 / 18.0),
];
/// An edge that rises less than this, in mm, bounds no area.
pub const LEVEL: f64 = 1e-9;

/// The strain is `at_origin` + `curvature`·u. The curvature is not zero.
#[derive(Clone, Copy)]
pub struct Strain {
    pub at_origin: f64,
    pub curvature: f64,
}

/// Edges from u0 to u1, along which v = v0 + slope·(u − u0).
#[derive(Debug, Clone, Copy)]
pub struct Edges<T> {
    pub u0: T,
    pub u1: T,
    pub v0: T,
    pub slope: T,
}

/// One piece of a law, or another in each lane.
#[derive(Debug, Clone, Copy)]
pub struct Pieces<T> {
    pub from: T,
    pub to: T,
    pub origin: T,
    pub coefficients: [T; 4],
}

/// [`Sums`] lane by lane. Without `SKEW`, those with a factor v are left out.
pub struct Totals<S: Simd, const SKEW: bool> {
    simd: S,
    strain: Strain,
    radius: f64,
    force: [Vector<S>; 3],
    stiffness: [Vector<S>; 6],
}

impl<S: Simd, const SKEW: bool> Totals<S, SKEW> {
    #[inline(always)]
    pub fn new(simd: S, strain: Strain) -> Self {
        let zero = Vector::splat(simd, 0.0);
        Self {
            simd,
            strain,
            radius: 1.0 / strain.curvature,
            force: [zero; 3],
            stiffness: [zero; 6],
        }
    }

    #[inline(always)]
    pub fn sums(&self) -> Sums {
        let ([n, mu, mv], [k, ku, kuu, kv, kuv, kvv]) = (self.force, self.stiffness);
        let mut sums = Sums {
            force: [n.reduce_sum(), mu.reduce_sum(), 0.0],
            stiffness: [
                k.reduce_sum(),
                ku.reduce_sum(),
                kuu.reduce_sum(),
                0.0,
                0.0,
                0.0,
            ],
        };
        if SKEW {
            sums.force[2] = mv.reduce_sum();
            sums.stiffness[3..].copy_from_slice(&[
                kv.reduce_sum(),
                kuv.reduce_sum(),
                kvv.reduce_sum(),
            ]);
        }
        sums
    }

    #[inline(always)]
    fn load(&self, lanes: &Lanes) -> Vector<S> {
        Vector::load_array_ref(self.simd, lanes)
    }

    #[inline(always)]
    fn splat(&self, value: f64) -> Vector<S> {
        Vector::splat(self.simd, value)
    }

    #[inline(always)]
    fn everywhere(&self, piece: &Piece) -> Pieces<Vector<S>> {
        let [a, b, c, d] = piece.coefficients;
        Pieces {
            from: self.splat(piece.from),
            to: self.splat(piece.to),
            origin: self.splat(piece.origin),
            coefficients: [self.splat(a), self.splat(b), self.splat(c), self.splat(d)],
        }
    }

    /// The `(u, v)` of points `[x, y]`.
    #[inline(always)]
    fn place(&self, points: &[Lanes; 2], Axes([dx, dy]): Axes) -> (Vector<S>, Vector<S>) {
        let (x, y) = (self.load(&points[0]), self.load(&points[1]));
        (x * dx + y * dy, x * dy - y * dx)
    }

    /// The least and greatest strain between two depths.
    #[inline(always)]
    fn strains(&self, depths: [f64; 2]) -> [f64; 2] {
        let Strain {
            at_origin,
            curvature,
        } = self.strain;
        let (a, b) = (
            at_origin + curvature * depths[0],
            at_origin + curvature * depths[1],
        );
        if curvature > 0.0 { [a, b] } else { [b, a] }
    }

    /// Adds fibres whose mean v is `v` and whose mean v² is `v`·`spread`.
    #[inline(always)]
    fn add(&mut self, [u, v, spread]: [Vector<S>; 3], force: Vector<S>, stiffness: Vector<S>) {
        let times_u = stiffness * u;
        self.force[0] += force;
        self.force[1] += force * u;
        self.stiffness[0] += stiffness;
        self.stiffness[1] += times_u;
        self.stiffness[2] += times_u * u;
        if SKEW {
            let times_v = stiffness * v;
            self.force[2] += force * v;
            self.stiffness[3] += times_v;
            self.stiffness[4] += times_u * v;
            self.stiffness[5] += times_v * spread;
        }
    }

    /// Adds the part of each strip whose strain lies on its piece.
    #[inline(always)]
    fn add_strips(&mut self, edges: &Edges<Vector<S>>, pieces: &Pieces<Vector<S>>) {
        let Strain {
            at_origin,
            curvature,
        } = self.strain;
        let (from, to) = (
            (pieces.from - at_origin) * self.radius,
            (pieces.to - at_origin) * self.radius,
        );
        let (low, high) = if curvature > 0.0 {
            (from, to)
        } else {
            (to, from)
        };
        // Clamping to the edge, not to the piece, keeps every number finite.
        let (bottom, top) = (edges.u0.min(edges.u1), edges.u0.max(edges.u1));
        let start = low.max(bottom).min(top);
        let length = high.max(bottom).min(top) - start;
        let signed_length = length.copysign(edges.u1 - edges.u0);
        for (share, weight) in GAUSS {
            let u = start + length * share;
            let width = edges.v0 + edges.slope * (u - edges.u0);
            let (stress, tangent) = cubic(pieces, u * curvature + at_origin);
            let area = signed_length * weight * width;
            self.add(
                [u, width * 0.5, width * (2.0 / 3.0)],
                stress * area,
                tangent * area,
            );
        }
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
                self.add_strips(edges, &self.everywhere(piece));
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

    /// Adds strips whose edges run between points `[x, y]`.
    #[inline(always)]
    pub fn add_turned(&mut self, [from, to]: &[[Lanes; 2]; 2], axes: Axes, law: &[Piece]) {
        let ((u0, v0), (u1, v1)) = (self.place(from, axes), self.place(to, axes));
        let rise = u1 - u0;
        let edges = Edges {
            u0,
            u1,
            v0,
            slope: rise
                .abs()
                .simd_gt(LEVEL)
                .select((v1 - v0) / rise, self.splat(0.0)),
        };
        self.add_short_strips(
            &edges,
            [u0.min(u1).reduce_min(), u0.max(u1).reduce_max()],
            law,
        );
    }

    /// Adds one strip that crosses many pieces, with a piece in each lane.
    #[inline(always)]
    pub fn add_long_strip(&mut self, edge: &Edges<f64>, law: &[Pieces<Lanes>]) {
        let [lowest, highest] = self.strains(if edge.u0 < edge.u1 {
            [edge.u0, edge.u1]
        } else {
            [edge.u1, edge.u0]
        });
        let edges = Edges {
            u0: self.splat(edge.u0),
            u1: self.splat(edge.u1),
            v0: self.splat(edge.v0),
            slope: self.splat(edge.slope),
        };
        for pieces in law {
            if pieces.from[0] <= highest && pieces.to[LANES - 1] >= lowest {
                let [a, b, c, d] = &pieces.coefficients;
                let coefficients = [self.load(a), self.load(b), self.load(c), self.load(d)];
                self.add_strips(
                    &edges,
                    &Pieces {
                        from: self.load(&pieces.from),
                        to: self.load(&pieces.to),
                        origin: self.load(&pieces.origin),
                        coefficients,
                    },
                );
            }
        }
    }

    /// Adds bars at points `[x, y]`.
    #[inline(always)]
    pub fn add_bars(&mut self, centres: &[Lanes; 2], areas: &Lanes, axes: Axes, law: &[Piece]) {
        let (u, v) = self.place(centres, axes);
        let strain = u * self.strain.curvature + self.strain.at_origin;
        let zero = self.splat(0.0);
        let mut found = Pieces {
            from: zero,
            to: zero,
            origin: zero,
            coefficients: [zero; 4],
        };
        for piece in law {
            let reached = strain.simd_ge(piece.from);
            if reached.all_false() {
                break;
            }
            let piece = self.everywhere(piece);
            found.to = reached.select(piece.to, found.to);
            found.origin = reached.select(piece.origin, found.origin);
            for (found, coefficient) in found.coefficients.iter_mut().zip(piece.coefficients) {
                *found = reached.select(coefficient, *found);
            }
        }
        let (stress, tangent) = cubic(&found, strain);
        let area = strain.simd_lt(found.to).select(self.load(areas), zero);
        self.add([u, v, v], stress * area, tangent * area);
    }
}

/// Stress and tangent, by Horner's rule.
#[inline(always)]
fn cubic<S: Simd>(pieces: &Pieces<Vector<S>>, strain: Vector<S>) -> (Vector<S>, Vector<S>) {
    let ([a, b, c, d], x) = (pieces.coefficients, strain - pieces.origin);
    let cubed = d * x;
    let squared = cubed + c;
    let linear = squared * x + b;
    (linear * x + a, (squared + cubed) * x + linear)
}
