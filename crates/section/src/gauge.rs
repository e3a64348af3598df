//! Where a strain is read, and the limits that end a curve.

use crate::lanes::Real;
use crate::polygon::{along, dot};
use crate::{Plane, Point};

/// A curvature below this is none: its square would underflow.
const FLAT: f64 = 1e-100;

/// Reads the strain at the extreme of a shape, which moves as the neutral axis turns.
#[derive(Debug, Clone, PartialEq)]
pub struct Gauge {
    /// The shape is everything within `radius` of these points' hull.
    pub(crate) points: Vec<Point>,
    pub(crate) radius: f64,
    /// The share of the depth from the most compressed point: 0 there, and 1 at the opposite one.
    pub(crate) depth: f64,
    /// The plane that reads as zero: that of the stage of its part.
    pub(crate) zero: Plane,
    /// The farthest points towards −x and +x, then −y and +y: most bending is about an axis.
    on_axes: [[Point; 2]; 2],
}

impl Gauge {
    /// At the most compressed point within `radius` of some points.
    pub fn over(points: Vec<Point>, radius: f64) -> Self {
        let gauge = Self {
            points,
            radius,
            depth: 0.0,
            zero: Plane::default(),
            on_axes: Default::default(),
        };
        let on_axes = [[[-1.0, 0.0], [1.0, 0.0]], [[0.0, -1.0], [0.0, 1.0]]]
            .map(|ways| ways.map(|way| gauge.farthest(way)));
        Self { on_axes, ..gauge }
    }

    /// Reads at a share of the depth below the most compressed point; 1 is the most stretched.
    #[must_use]
    pub fn at_depth(self, depth: f64) -> Self {
        Self { depth, ..self }
    }

    #[must_use]
    pub(crate) fn zeroed_at(self, zero: Plane) -> Self {
        Self { zero, ..self }
    }

    /// The point of the shape that lies farthest along a vector.
    #[inline]
    pub fn farthest(&self, direction: Point) -> Point {
        let (mut best, mut reach) = (0, f64::NEG_INFINITY);
        for (index, &point) in self.points.iter().enumerate() {
            if dot(point, direction) > reach {
                (best, reach) = (index, dot(point, direction));
            }
        }
        let [x, y] = self.points[best];
        if self.radius == 0.0 {
            return [x, y];
        }
        let rounding = self.radius / dot(direction, direction).sqrt();
        [x + rounding * direction[0], y + rounding * direction[1]]
    }

    /// The shape's size along a unit vector.
    pub fn extent(&self, [x, y]: Point) -> f64 {
        dot(self.farthest([x, y]), [x, y]) + dot(self.farthest([-x, -y]), [-x, -y])
    }

    /// The strain, and the point where it is read, which tells how it moves with the plane.
    // Its callers have just worked out the plane, and passing that through memory stalls them.
    #[inline(always)]
    pub fn read(&self, plane: &Plane) -> (f64, Point) {
        let plane = plane.minus(&self.zero);
        let point = if self.depth == 0.0 || self.depth == 1.0 {
            self.extreme(&plane, 1.0 - 2.0 * self.depth)
        } else {
            along(
                self.extreme(&plane, 1.0),
                self.extreme(&plane, -1.0),
                self.depth,
            )
        };
        (plane.at(point), point)
    }

    /// The most compressed point, or with `side` −1 the most stretched.
    #[inline(always)]
    fn extreme(&self, plane: &Plane, side: f64) -> Point {
        if plane.ky.abs() < FLAT {
            self.on_axes[1][usize::from((plane.kx >= 0.0) == (side > 0.0))]
        } else if plane.kx == 0.0 {
            self.on_axes[0][usize::from(plane.ky * side > 0.0)]
        } else {
            self.farthest([side * plane.ky, side * plane.kx])
        }
    }

    /// Where it reads along an axis, as the strain falls that way and as it grows.
    #[inline(always)]
    pub(crate) fn depths_along(&self, [x, y]: Point) -> [f64; 2] {
        let axis = usize::from(x == 0.0);
        let [least, most] = [self.on_axes[axis][0][axis], self.on_axes[axis][1][axis]];
        let [back, front] = if x + y > 0.0 {
            [least, most]
        } else {
            [-most, -least]
        };
        let shift = self.depth * (front - back);
        [back + shift, front - shift]
    }

    /// What a gradient of strain `[x, y]` in each lane adds to the reading, and where that is taken.
    #[inline(always)]
    pub(crate) fn read_lanes<T: Real>(&self, [gx, gy]: [T; 2]) -> (T, [T; 2]) {
        let zero = gx.constant(0.0);
        let (mut added, mut point) = (zero, [zero; 2]);
        for (side, share) in [(1.0, 1.0 - self.depth), (-1.0, self.depth)] {
            if share == 0.0 {
                continue;
            }
            let (gx, gy) = (gx * side, gy * side);
            let (mut reach, mut x, mut y) = (zero + f64::NEG_INFINITY, zero, zero);
            for corner in &self.points {
                let own = gx * corner[0] + gy * corner[1];
                let is_farther = own.above(reach);
                (x, y) = (x.but(is_farther, corner[0]), y.but(is_farther, corner[1]));
                reach = reach.max(own);
            }
            if self.radius > 0.0 {
                let size = (gx * gx + gy * gy).sqrt().max(FLAT);
                let rounding = zero.constant(self.radius) / size;
                (reach, x, y) = (
                    reach + size * self.radius,
                    x + gx * rounding,
                    y + gy * rounding,
                );
            }
            added = added + reach * (side * share);
            point = [point[0] + x * share, point[1] + y * share];
        }
        (added, point)
    }

    #[inline(always)]
    pub fn strain(&self, plane: &Plane) -> f64 {
        self.read(plane).0
    }
}

/// What reaching a strain limit means.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Failure {
    Crushing,
    WrapRupture,
    BarFracture,
    /// Some longitudinal FRP reaches its limit. The curve goes on.
    Sheet,
    /// Some concrete reaches its tensile strength. The curve goes on.
    Cracking,
    /// A bar yields. The curve goes on.
    Yield,
}

#[derive(Debug, Clone)]
pub struct StrainLimit {
    pub gauge: Gauge,
    /// Negative in tension.
    pub strain: f64,
    pub failure: Failure,
}

impl StrainLimit {
    /// The uniform strain of the section that reaches it.
    pub fn uniform_strain(&self) -> f64 {
        let towards = Plane::uniform(self.strain);
        self.strain + (self.strain - self.gauge.strain(&towards))
    }

    /// The strain over the limit: 1 where the limit is reached.
    #[inline]
    pub fn usage(&self, plane: &Plane) -> f64 {
        self.gauge.strain(plane) / self.strain
    }
}

/// Limits that end a curve only once it has reached them all. Most stand alone.
#[derive(Debug, Clone)]
pub struct LaterOf(pub(crate) Vec<StrainLimit>);

impl LaterOf {
    /// `None` if there is no limit.
    pub fn new(limits: Vec<StrainLimit>) -> Option<Self> {
        (!limits.is_empty()).then_some(Self(limits))
    }

    /// Never empty.
    pub fn limits(&self) -> &[StrainLimit] {
        &self.0
    }

    /// The limit that is farthest from being reached, and its usage.
    #[inline(always)]
    pub fn governing(&self, plane: &Plane) -> (&StrainLimit, f64) {
        let mut least = (&self.0[0], self.0[0].usage(plane));
        for limit in &self.0[1..] {
            let usage = limit.usage(plane);
            if usage < least.1 {
                least = (limit, usage);
            }
        }
        least
    }
}

impl From<StrainLimit> for LaterOf {
    fn from(limit: StrainLimit) -> Self {
        Self(vec![limit])
    }
}
