//! Eight strain planes at once, one in each lane of a vector.
//!
//! Code that takes a [`Wide`] is only fast when it is inlined into [`dispatch!`](crate::dispatch), so
//! it is all `#[inline(always)]`, and passes no vector through a closure.

use std::ops::{Add, Mul, Sub};

use fearless_simd::prelude::*;
use fearless_simd::{Simd, f64x8, mask64x8};
use nalgebra::{Matrix3, Vector3};

use crate::Response;

/// Runs an expression with the best instructions of a level. SSE4.2 is no faster than SSE2 here,
/// so it gets no copy of the code, as it would from `fearless_simd::dispatch!`.
#[macro_export]
macro_rules! dispatch {
    ($level:expr, $simd:ident => $work:expr) => {{
        let level: fearless_simd::Level = $level;
        #[cfg(target_arch = "x86_64")]
        let result = if let Some($simd) = level.as_avx512() {
            fearless_simd::Simd::vectorize($simd, #[inline(always)] || $work)
        } else if let Some($simd) = level.as_avx2() {
            fearless_simd::Simd::vectorize($simd, #[inline(always)] || $work)
        } else {
            let $simd = level.as_sse2().expect("every x86-64 processor has SSE2");
            fearless_simd::Simd::vectorize($simd, #[inline(always)] || $work)
        };
        #[cfg(not(target_arch = "x86_64"))]
        let result = fearless_simd::dispatch!(level, $simd => $work);
        result
    }};
}

pub const WIDTH: usize = 8;
pub type Wide<S> = f64x8<S>;
/// Which lanes something holds for.
pub type Which<S> = mask64x8<S>;

/// A frame's three strains, or its three forces, in each lane. Without `SKEW` the frame is symmetric,
/// so the third is zero and no work is spent on it.
#[derive(Clone, Copy)]
pub struct Triple<S: Simd, const SKEW: bool>(pub [Wide<S>; 3]);

impl<S: Simd, const SKEW: bool> Triple<S, SKEW> {
    #[inline(always)]
    pub fn new([x, y, z]: [Wide<S>; 3]) -> Self {
        Self([x, y, if SKEW { z } else { Wide::splat(z.simd, 0.0) }])
    }

    #[inline(always)]
    pub fn splat(simd: S, vector: &Vector3<f64>) -> Self {
        Self::new([
            Wide::splat(simd, vector.x),
            Wide::splat(simd, vector.y),
            Wide::splat(simd, vector.z),
        ])
    }

    #[inline(always)]
    pub fn lane(&self, lane: usize) -> Vector3<f64> {
        let z = if SKEW { self.0[2][lane] } else { 0.0 };
        Vector3::new(self.0[0][lane], self.0[1][lane], z)
    }

    #[inline(always)]
    pub fn set_lane(&mut self, lane: usize, vector: &Vector3<f64>) {
        (self.0[0][lane], self.0[1][lane]) = (vector.x, vector.y);
        if SKEW {
            self.0[2][lane] = vector.z;
        }
    }

    /// These, but `other` in `lanes`.
    #[inline(always)]
    #[must_use]
    pub fn but(self, lanes: Which<S>, Self([x, y, z]): Self) -> Self {
        let [a, b, c] = self.0;
        Self::new([lanes.select(x, a), lanes.select(y, b), lanes.select(z, c)])
    }

    #[inline(always)]
    pub fn dot(self, Self([x, y, z]): Self) -> Wide<S> {
        let [a, b, c] = self.0;
        if SKEW {
            a * x + b * y + c * z
        } else {
            a * x + b * y
        }
    }

    #[inline(always)]
    #[must_use]
    pub fn cross(self, Self([x, y, z]): Self) -> Self {
        let [a, b, c] = self.0;
        Self([b * z - c * y, c * x - a * z, a * y - b * x])
    }

    /// The cross product of the third axis with these.
    #[inline(always)]
    #[must_use]
    pub fn quarter_turn(self) -> Self {
        let [a, b, _] = self.0;
        Self([-b, a, Wide::splat(a.simd, 0.0)])
    }

    /// The square of the size of the curvature.
    #[inline(always)]
    pub fn spread_squared(self) -> Wide<S> {
        let [_, along, across] = self.0;
        if SKEW {
            along * along + across * across
        } else {
            along * along
        }
    }
}

impl<S: Simd, const SKEW: bool> Add for Triple<S, SKEW> {
    type Output = Self;

    #[inline(always)]
    fn add(self, Self([x, y, z]): Self) -> Self {
        Self::new([self.0[0] + x, self.0[1] + y, self.0[2] + z])
    }
}

impl<S: Simd, const SKEW: bool> Sub for Triple<S, SKEW> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, Self([x, y, z]): Self) -> Self {
        Self::new([self.0[0] - x, self.0[1] - y, self.0[2] - z])
    }
}

impl<S: Simd, const SKEW: bool> Mul<Wide<S>> for Triple<S, SKEW> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: Wide<S>) -> Self {
        Self::new([self.0[0] * factor, self.0[1] * factor, self.0[2] * factor])
    }
}

/// A [`Response`] in each lane.
#[derive(Clone, Copy)]
pub struct Responses<S: Simd, const SKEW: bool> {
    pub force: Triple<S, SKEW>,
    /// How each force moves with the strains.
    pub stiffness: [Triple<S, SKEW>; 3],
}

impl<S: Simd, const SKEW: bool> Responses<S, SKEW> {
    #[inline(always)]
    pub fn lane(&self, lane: usize) -> Response {
        let [axial, along, across] = &self.stiffness;
        Response {
            force: self.force.lane(lane),
            stiffness: Matrix3::from_columns(&[
                axial.lane(lane),
                along.lane(lane),
                if SKEW {
                    across.lane(lane)
                } else {
                    Vector3::z()
                },
            ]),
        }
    }
}
