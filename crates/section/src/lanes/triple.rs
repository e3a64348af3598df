//! Three strains or three forces, in each lane.

use std::ops::{Add, Mul, Sub};

use nalgebra::Vector3;

use super::Real;

#[derive(Debug, Clone, Copy)]
pub struct Triple<T>(pub [T; 3]);

impl<T: Real> Triple<T> {
    /// Where the third is known to be zero, the compiler drops the work on it.
    #[inline(always)]
    pub fn new([x, y, z]: [T; 3]) -> Self {
        Self([x, y, if T::IS_PLANAR { z.constant(0.0) } else { z }])
    }

    /// A vector of each item. Spare lanes repeat the last.
    #[inline(always)]
    pub fn each<I>(like: T, items: &[I], vector: impl Fn(&I) -> &Vector3<f64>) -> Self {
        Self::new([
            like.each(items, |item| vector(item).x),
            like.each(items, |item| vector(item).y),
            like.each(items, |item| vector(item).z),
        ])
    }

    #[inline(always)]
    pub fn lane(&self, lane: usize) -> Vector3<f64> {
        let [x, y, z] = &self.0;
        let across = if T::IS_PLANAR { 0.0 } else { z.lane(lane) };
        Vector3::new(x.lane(lane), y.lane(lane), across)
    }

    #[inline(always)]
    pub fn set_lane(&mut self, lane: usize, vector: &Vector3<f64>) {
        let [mut x, mut y, mut z] = self.0;
        x.set_lane(lane, vector.x);
        y.set_lane(lane, vector.y);
        z.set_lane(lane, vector.z);
        *self = Self::new([x, y, z]);
    }

    #[inline(always)]
    pub fn but(self, lanes: T::Mask, Self([x, y, z]): Self) -> Self {
        let [a, b, c] = self.0;
        Self::new([a.but(lanes, x), b.but(lanes, y), c.but(lanes, z)])
    }

    #[inline(always)]
    pub fn dot(self, Self([x, y, z]): Self) -> T {
        let in_plane = self.0[0] * x + self.0[1] * y;
        if T::IS_PLANAR {
            in_plane
        } else {
            in_plane + self.0[2] * z
        }
    }

    #[inline(always)]
    pub fn cross(self, Self([x, y, z]): Self) -> Self {
        let [a, b, c] = self.0;
        Self([b * z - c * y, c * x - a * z, a * y - b * x])
    }

    /// The square of the size of the curvature.
    #[inline(always)]
    pub fn squared_curvature(self) -> T {
        let [_, along, across] = self.0;
        if T::IS_PLANAR {
            along * along
        } else {
            along * along + across * across
        }
    }

    #[inline(always)]
    pub fn curvature(self) -> T {
        if T::IS_PLANAR {
            self.0[1].abs()
        } else {
            self.squared_curvature().sqrt()
        }
    }
}

impl<T: Real> Add for Triple<T> {
    type Output = Self;

    #[inline(always)]
    fn add(self, Self([x, y, z]): Self) -> Self {
        Self::new([self.0[0] + x, self.0[1] + y, self.0[2] + z])
    }
}

impl<T: Real> Sub for Triple<T> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, Self([x, y, z]): Self) -> Self {
        Self::new([self.0[0] - x, self.0[1] - y, self.0[2] - z])
    }
}

impl<T: Real> Mul<T> for Triple<T> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: T) -> Self {
        Self::new([self.0[0] * factor, self.0[1] * factor, self.0[2] * factor])
    }
}
