//! The vector kernel: exact integration of a piecewise-cubic law over polygons.
//!
//! By Green's theorem a polygon is a signed sum of strips, one between each edge and the u axis.
//! Each strip is cut where the law changes piece, and three Gauss points then integrate it
//! exactly, at any angle of the neutral axis. A kink in a law therefore makes no staircase.
//!
//! The width is fixed and nothing is fused, so every instruction set gives the same bits.

use fearless_simd::prelude::*;
use fearless_simd::{Simd, f64x4};
use fibrecol_materials::Piece;

use crate::Point;
use crate::sums::{Axes, Sums};

const LANES: usize = 4;
type Vector<S> = f64x4<S>;

/// Neighbouring edges, so that they meet few pieces of the law between them.
#[derive(Debug, Clone)]
struct Block {
    from: [[f64; LANES]; 2],
    to: [[f64; LANES]; 2],
}

/// The strips of one law.
#[derive(Debug, Clone)]
pub struct Strips {
    blocks: Vec<Block>,
    pieces: Vec<Piece>,
}

/// The strain is `at_origin` + `curvature`·u, with a curvature above zero.
#[derive(Clone, Copy)]
pub struct Strain {
    pub at_origin: f64,
    pub curvature: f64,
    pub axes: Axes,
}

impl Strips {
    pub fn new(edges: &[(Point, Point)], pieces: &[Piece]) -> Self {
        let block = |edges: &[(Point, Point)]| {
            // A spare lane holds an edge of no length.
            let edge = |lane: usize| edges.get(lane).copied().unwrap_or((edges[0].0, edges[0].0));
            Block {
                from: [0, 1].map(|axis| std::array::from_fn(|lane| edge(lane).0[axis])),
                to: [0, 1].map(|axis| std::array::from_fn(|lane| edge(lane).1[axis])),
            }
        };
        Self {
            blocks: edges.chunks(LANES).map(block).collect(),
            pieces: pieces.to_vec(),
        }
    }
}

/// Integrates all the strips. Without `SKEW`, the sums with a factor v are left at zero.
#[inline(always)]
pub fn integrate<S: Simd, const SKEW: bool>(simd: S, groups: &[Strips], strain: Strain) -> Sums {
    let zero = Vector::splat(simd, 0.0);
    let mut totals = Totals {
        force: [zero; 3],
        stiffness: [zero; 6],
    };
    let radius = 1.0 / strain.curvature;
    for group in groups {
        for block in &group.blocks {
            let (u0, v0) = place(simd, &block.from, strain.axes);
            let (u1, v1) = place(simd, &block.to, strain.axes);
            let highest = strain.at_origin + strain.curvature * u0.max(u1).reduce_max();
            if highest < group.pieces[0].from {
                continue;
            }
            let lowest = strain.at_origin + strain.curvature * u0.min(u1).reduce_min();
            let rise = u1 - u0;
            let edges = Edges {
                u0,
                u1,
                v0,
                slope: rise.abs().simd_gt(1e-9).select((v1 - v0) / rise, zero),
            };
            let first = group.pieces.partition_point(|piece| piece.to < lowest);
            for piece in &group.pieces[first..] {
                if piece.from > highest {
                    break;
                }
                totals.add::<SKEW>(&edges, piece, strain, radius);
            }
        }
    }
    let ([n, mu, mv], [k, ku, kuu, kv, kuv, kvv]) = (totals.force, totals.stiffness);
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
        sums.force[2] = mv.reduce_sum() / 2.0;
        sums.stiffness[3..].copy_from_slice(&[
            kv.reduce_sum() / 2.0,
            kuv.reduce_sum() / 2.0,
            kvv.reduce_sum() / 3.0,
        ]);
    }
    sums
}

#[inline(always)]
fn place<S: Simd>(
    simd: S,
    points: &[[f64; LANES]; 2],
    Axes([dx, dy]): Axes,
) -> (Vector<S>, Vector<S>) {
    let (x, y) = (
        Vector::load_array_ref(simd, &points[0]),
        Vector::load_array_ref(simd, &points[1]),
    );
    (x * dx + y * dy, x * dy - y * dx)
}

/// Edges from u0 to u1, along which v = v0 + slope·(u − u0).
struct Edges<S: Simd> {
    u0: Vector<S>,
    u1: Vector<S>,
    v0: Vector<S>,
    slope: Vector<S>,
}

/// [`Sums`] lane by lane, before the divisors that integrating across a strip brings.
struct Totals<S: Simd> {
    force: [Vector<S>; 3],
    stiffness: [Vector<S>; 6],
}

impl<S: Simd> Totals<S> {
    #[inline(always)]
    fn add<const SKEW: bool>(
        &mut self,
        edges: &Edges<S>,
        piece: &Piece,
        strain: Strain,
        radius: f64,
    ) {
        /// Gauss-Legendre points and weights on a unit length.
        const GAUSS: [(f64, f64); 3] = [
            (0.112_701_665_379_258_3, 5.0 / 18.0),
            (0.5, 4.0 / 9.0),
            (0.887_298_334_620_741_7, 5.0 / 18.0),
        ];
        let (low, high) = (
            (piece.from - strain.at_origin) * radius,
            (piece.to - strain.at_origin) * radius,
        );
        let start = edges.u0.max(low).min(high);
        let length = edges.u1.max(low).min(high) - start;
        let [a, b, c, d] = piece.coefficients;
        for (share, weight) in GAUSS {
            let u = start + length * share;
            let v = edges.v0 + edges.slope * (u - edges.u0);
            let x = u * strain.curvature + (strain.at_origin - piece.origin);
            let area = length * weight * v;
            let force = (((x * d + c) * x + b) * x + a) * area;
            let stiffness = ((x * (3.0 * d) + 2.0 * c) * x + b) * area;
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
                self.stiffness[5] += times_v * v;
            }
        }
    }
}
