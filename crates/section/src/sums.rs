//! The integrals of stress and tangent over a section, in axes that follow the strain gradient.

use crate::Point;
use crate::polygon::dot;

/// Axes u, along a unit vector, and v, a quarter turn clockwise from it.
#[derive(Debug, Clone, Copy)]
pub struct Axes(pub Point);

impl Axes {
    /// u is y, and v is x.
    pub const GLOBAL: Self = Self([0.0, 1.0]);

    /// A point's `[u, v]`.
    #[inline]
    pub fn place(&self, point: Point) -> Point {
        let [x, y] = self.0;
        [dot(point, [x, y]), dot(point, [y, -x])]
    }

    /// The `[x, y]` of a point `[u, v]`.
    #[inline]
    pub fn point(&self, [u, v]: Point) -> Point {
        let [x, y] = self.0;
        [u * x + v * y, u * y - v * x]
    }
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Sums {
    /// Stress times 1, u and v.
    pub force: [f64; 3],
    /// Tangent times 1, u, u², v, uv and v².
    pub stiffness: [f64; 6],
}

impl Sums {
    /// Adds a fibre's force and stiffness at `[u, v]`.
    #[inline(always)]
    pub fn add(&mut self, [u, v]: Point, force: f64, stiffness: f64) {
        let (times_u, times_v) = (stiffness * u, stiffness * v);
        let ([n, mu, mv], [k, ku, kuu, kv, kuv, kvv]) = (self.force, self.stiffness);
        self.force = [n + force, mu + force * u, mv + force * v];
        self.stiffness = [
            k + stiffness,
            ku + times_u,
            kuu + times_u * u,
            kv + times_v,
            kuv + times_u * v,
            kvv + times_v * v,
        ];
    }

    /// The same sums in axes in which the present u axis is the unit vector `[c, s]`.
    pub fn turned(&self, [c, s]: Point) -> Self {
        let ([n, mu, mv], [k, ku, kuu, kv, kuv, kvv]) = (self.force, self.stiffness);
        let (cc, cs, ss) = (c * c, c * s, s * s);
        Self {
            force: [n, c * mu - s * mv, s * mu + c * mv],
            stiffness: [
                k,
                c * ku - s * kv,
                cc * kuu - 2.0 * cs * kuv + ss * kvv,
                s * ku + c * kv,
                cs * (kuu - kvv) + (cc - ss) * kuv,
                ss * kuu + 2.0 * cs * kuv + cc * kvv,
            ],
        }
    }
}
