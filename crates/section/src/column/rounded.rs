//! A rectangle with rounded corners about the origin. A circle is the limiting case.

use std::f64::consts::{FRAC_PI_2, PI};

use crate::polygon::{Point, Ring};

/// Chords in a quarter of a circle. Its second moment is then right to about 1 part in 100,000.
const QUARTER_CHORDS: f64 = 12.0;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Rounded {
    /// Half the width and half the depth.
    pub half: [f64; 2],
    pub radius: f64,
}

impl Rounded {
    pub fn circle(diameter: f64) -> Self {
        Self {
            half: [diameter / 2.0; 2],
            radius: diameter / 2.0,
        }
    }

    pub fn area(&self) -> f64 {
        4.0 * self.half[0] * self.half[1] - (4.0 - PI) * self.radius * self.radius
    }

    pub fn perimeter(&self) -> f64 {
        4.0 * (self.half[0] + self.half[1]) - (8.0 - 2.0 * PI) * self.radius
    }

    /// Half the length of the flat faces that run along x, and along y.
    pub fn half_flats(&self) -> [f64; 2] {
        self.half.map(|half| half - self.radius)
    }

    pub fn corner_centres(&self) -> [Point; 4] {
        let [x, y] = self.half_flats();
        [[x, -y], [x, y], [-x, y], [-x, -y]]
    }

    /// How far a point lies inside the edge; negative outside.
    pub fn clearance(&self, point: Point) -> f64 {
        let flats = self.half_flats();
        let [x, y] = [0, 1].map(|axis| point[axis].abs() - flats[axis]);
        self.radius
            - if x > 0.0 && y > 0.0 {
                (x * x + y * y).sqrt()
            } else {
                x.max(y)
            }
    }

    pub fn ring(&self) -> Ring {
        self.ring_with(|_| Vec::new())
    }

    /// A polygon of exactly this area, less what `dents` takes from the faces.
    ///
    /// `dents(axis)` gives points `[position, depth inwards]` for both faces that run along that
    /// axis, in order of position.
    pub fn ring_with(&self, dents: impl Fn(usize) -> Vec<Point>) -> Ring {
        let ([hx, hy], [along_x, along_y]) = (self.half, [dents(0), dents(1)]);
        let arc = self.quarter_arc();
        let [a, b, c, d] = self.corner_centres();
        let mut ring = Vec::with_capacity(4 * arc.len() + 2 * (along_x.len() + along_y.len()));
        ring.extend(along_x.iter().map(|&[x, depth]| [x, depth - hy]));
        ring.extend(arc.iter().map(|&[cos, sin]| [a[0] + sin, a[1] - cos]));
        ring.extend(along_y.iter().map(|&[y, depth]| [hx - depth, y]));
        ring.extend(arc.iter().map(|&[cos, sin]| [b[0] + cos, b[1] + sin]));
        ring.extend(along_x.iter().rev().map(|&[x, depth]| [x, hy - depth]));
        ring.extend(arc.iter().map(|&[cos, sin]| [c[0] - sin, c[1] + cos]));
        ring.extend(along_y.iter().rev().map(|&[y, depth]| [depth - hx, y]));
        ring.extend(arc.iter().map(|&[cos, sin]| [d[0] - cos, d[1] - sin]));
        let same = |a: &Point, b: &Point| (a[0] - b[0]).abs() + (a[1] - b[1]).abs() < 1e-9 * hx;
        ring.dedup_by(|a, b| same(a, b));
        if same(&ring[0], &ring[ring.len() - 1]) {
            ring.pop();
        }
        ring
    }

    /// The inner vertices lie just outside the arc, so that the chords enclose its exact area.
    fn quarter_arc(&self) -> Vec<Point> {
        let r = self.radius;
        if r == 0.0 {
            return vec![[0.0; 2]];
        }
        let chords = (QUARTER_CHORDS * r / self.half[0].min(self.half[1]))
            .ceil()
            .max(3.0);
        let angle = FRAC_PI_2 / chords;
        // The triangles' areas sum to the sector's: sin(angle)·(2s + (chords − 2)s²) = π/2.
        let stretch =
            ((1.0 + (chords - 2.0) * FRAC_PI_2 / libm::sin(angle)).sqrt() - 1.0) / (chords - 2.0);
        let inner = (1..chords as usize).map(|i| {
            let (sin, cos) = libm::sincos(angle * i as f64);
            [stretch * r * cos, stretch * r * sin]
        });
        [[r, 0.0]]
            .into_iter()
            .chain(inner)
            .chain([[0.0, r]])
            .collect()
    }
}
