//! Where a strain is read, and the limits that end a curve.

use fibrecol_materials::Edge;

use crate::polygon::{along, dot, hull};
use crate::{Bar, Column, Plane, Point};

/// Reads the strain at the extreme of a shape, which moves as the neutral axis turns.
#[derive(Debug, Clone)]
pub struct Gauge {
    /// The shape is everything within `radius` of these points' hull.
    points: Vec<Point>,
    radius: f64,
    /// The share of the depth from the most compressed point: 0 there, and 1 at the opposite one.
    depth: f64,
    /// The plane that reads as zero.
    zero: Plane,
}

impl Gauge {
    /// At the most compressed of `points`.
    pub(crate) fn over(points: Vec<Point>, zero: Plane) -> Self {
        Self {
            points,
            radius: 0.0,
            depth: 0.0,
            zero,
        }
    }

    /// Reads at a share of the depth below the most compressed point; 1 is the most stretched.
    #[must_use]
    pub fn at_depth(self, depth: f64) -> Self {
        Self { depth, ..self }
    }

    /// The point of the shape that lies farthest along a unit vector.
    pub fn farthest(&self, direction: Point) -> Point {
        let mut best = self.points[0];
        for &point in &self.points[1..] {
            if dot(point, direction) > dot(best, direction) {
                best = point;
            }
        }
        [
            best[0] + self.radius * direction[0],
            best[1] + self.radius * direction[1],
        ]
    }

    /// The shape's size along a unit vector.
    pub fn extent(&self, [x, y]: Point) -> f64 {
        dot(self.farthest([x, y]), [x, y]) + dot(self.farthest([-x, -y]), [-x, -y])
    }

    /// The point where the strain is read. It also gives how the reading moves with the plane.
    pub fn point(&self, plane: &Plane) -> Point {
        let [x, y] = plane.minus(&self.zero).gradient();
        match self.depth {
            0.0 => self.farthest([x, y]),
            1.0 => self.farthest([-x, -y]),
            depth => along(self.farthest([x, y]), self.farthest([-x, -y]), depth),
        }
    }

    #[inline]
    pub fn strain(&self, plane: &Plane) -> f64 {
        let plane = plane.minus(&self.zero);
        let (mut least, mut most) = (f64::INFINITY, f64::NEG_INFINITY);
        for &point in &self.points {
            let strain = plane.at(point);
            least = if strain < least { strain } else { least };
            most = if strain > most { strain } else { most };
        }
        let rounding = if self.radius > 0.0 {
            self.radius * plane.curvature()
        } else {
            0.0
        };
        (1.0 - self.depth) * (most + rounding) + self.depth * (least - rounding)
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
}

#[derive(Debug, Clone)]
pub struct StrainLimit {
    pub gauge: Gauge,
    /// Negative in tension.
    pub strain: f64,
    pub failure: Failure,
}

impl StrainLimit {
    /// The strain over the limit: 1 where the limit is reached.
    #[inline]
    pub fn usage(&self, plane: &Plane) -> f64 {
        self.gauge.strain(plane) / self.strain
    }
}

impl Column {
    /// Reads the greatest compression along an edge.
    pub fn gauge(&self, edge: Edge) -> Gauge {
        match self
            .zones
            .edge(edge)
            .filter(|edge| !self.zones.pokes_out(edge))
        {
            Some(edge) => Gauge {
                radius: edge.radius,
                ..Gauge::over(edge.corner_centres().to_vec(), Plane::default())
            },
            None => Gauge::over(self.zones.edge_ring(edge), Plane::default()),
        }
    }

    /// Reads the bar most in tension.
    pub fn bar_gauge(&self) -> Option<Gauge> {
        let centres: Vec<Point> = self.bars().iter().map(Bar::centre).collect();
        (!centres.is_empty()).then(|| Gauge::over(hull(centres), Plane::default()).at_depth(1.0))
    }
}
