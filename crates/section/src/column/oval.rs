//! Even spacing round a circle or an ellipse.

use crate::polygon::{Point, distance};
use crate::{Shape, direction};

/// The steps in which the way round an ellipse is measured.
const STEPS: usize = 720;

pub struct Oval {
    /// The half-axes.
    pub half: [f64; 2],
}

impl Oval {
    pub fn of(shape: &Shape) -> Option<Self> {
        let half = match *shape {
            Shape::Circle { diameter } | Shape::Ring { diameter, .. } => [diameter / 2.0; 2],
            Shape::Ellipse { width, depth } => [width / 2.0, depth / 2.0],
            Shape::Rectangle { .. } | Shape::Outline { .. } => return None,
        };
        Some(Self { half })
    }

    /// Points at `inset` below the surface. The first is `first_at`/360 of the way round from +y.
    pub fn spaced(&self, count: usize, inset: f64, first_at: f64) -> Vec<Point> {
        let [a, b] = self.half;
        let turns = (0..count).map(|i| first_at + 360.0 * i as f64 / count as f64);
        if a == b {
            let point = |turn| direction(turn).map(|unit| unit * (a - inset));
            return turns.map(point).collect();
        }
        let point = |step: f64| {
            let [sin, cos] = direction(360.0 * step / STEPS as f64);
            let inwards = inset / distance([0.0; 2], [b * sin, a * cos]);
            [sin * (a - inwards * b), cos * (b - inwards * a)]
        };
        let mut lengths = vec![0.0];
        for step in 0..STEPS {
            lengths.push(lengths[step] + distance(point(step as f64), point(step as f64 + 1.0)));
        }
        let place = |turn: f64| {
            let length = (turn / 360.0).rem_euclid(1.0) * lengths[STEPS];
            let next = lengths.partition_point(|&passed| passed <= length);
            let step = next.clamp(1, STEPS) - 1;
            point(step as f64 + (length - lengths[step]) / (lengths[step + 1] - lengths[step]))
        };
        turns.map(place).collect()
    }
}
