//! The integrals of stress and tangent over a section, in axes that follow the strain gradient.

use std::ops::{Add, Mul, Sub};

use nalgebra::{Matrix3, Vector3};

use crate::Point;

/// The forces under some strains, and their derivatives.
#[derive(Debug, Clone, Copy, Default)]
pub struct Response {
    pub force: Vector3<f64>,
    pub stiffness: Matrix3<f64>,
}

/// A number, or a vector of them.
pub trait Numbers:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Mul<f64, Output = Self>
{
}

impl<T> Numbers for T where
    T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T> + Mul<f64, Output = T>
{
}

/// Axes u, along a unit vector, and v, a quarter turn clockwise from it.
#[derive(Debug, Clone, Copy)]
pub struct Axes<T = f64>(pub [T; 2]);

impl Axes {
    /// u is y, and v is x.
    pub const GLOBAL: Self = Self([0.0, 1.0]);
}

impl<T: Numbers> Axes<T> {
    /// The `[u, v]` of a point `[x, y]`.
    #[inline(always)]
    pub fn place(&self, point: [T; 2]) -> [T; 2] {
        let [x, y] = self.0;
        [point[0] * x + point[1] * y, point[0] * y - point[1] * x]
    }

    /// The `[x, y]` of a point `[u, v]`. The axes are a mirror image, so this is the same map.
    #[inline(always)]
    pub fn point(&self, placed: [T; 2]) -> [T; 2] {
        self.place(placed)
    }
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Sums<T = f64> {
    /// Stress times 1, u and v.
    pub force: [T; 3],
    /// Tangent times 1, u, u², v, uv and v².
    pub stiffness: [T; 6],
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
}

impl<T: Numbers> Sums<T> {
    #[inline(always)]
    pub fn plus(mut self, other: &Self) -> Self {
        for (own, others) in self.force.iter_mut().zip(other.force) {
            *own = *own + others;
        }
        for (own, others) in self.stiffness.iter_mut().zip(other.stiffness) {
            *own = *own + others;
        }
        self
    }

    /// The same sums in axes in which the present u axis is the unit vector `[c, s]`.
    #[inline(always)]
    pub fn turned(&self, [c, s]: [T; 2]) -> Self {
        let ([n, mu, mv], [k, ku, kuu, kv, kuv, kvv]) = (self.force, self.stiffness);
        let (cc, cs, ss) = (c * c, c * s, s * s);
        Self {
            force: [n, c * mu - s * mv, s * mu + c * mv],
            stiffness: [
                k,
                c * ku - s * kv,
                cc * kuu - cs * 2.0 * kuv + ss * kvv,
                s * ku + c * kv,
                cs * (kuu - kvv) + (cc - ss) * kuv,
                ss * kuu + cs * 2.0 * kuv + cc * kvv,
            ],
        }
    }

    /// The same sums with forces and lengths multiplied by these factors.
    #[inline(always)]
    pub fn scaled(&self, first: f64, per_length: f64) -> Self {
        let ([n, mu, mv], [k, ku, kuu, kv, kuv, kvv]) = (self.force, self.stiffness);
        let (second, third) = (first * per_length, first * per_length * per_length);
        Self {
            force: [n * first, mu * second, mv * second],
            stiffness: [
                k * first,
                ku * second,
                kuu * third,
                kv * second,
                kuv * third,
                kvv * third,
            ],
        }
    }
}
