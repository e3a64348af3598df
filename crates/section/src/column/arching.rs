//! Arching in plan: each unsupported span leaves a parabola of concrete unconfined
//! (Sheikh and Uzumeri 1980).
//!
//! A parabola leaves its face at 45°, so those of neighbouring faces never meet. Opposite faces
//! mirror each other, and where their parabolas overlap each is cut off at the centre line.

use super::rounded::Rounded;
use crate::polygon::{Point, Ring};

/// A span along a face, with a parabola of rise span/4.
#[derive(Debug, Clone, Copy)]
pub struct Arch {
    pub from: f64,
    pub to: f64,
}

impl Arch {
    pub fn span(&self) -> f64 {
        self.to - self.from
    }

    fn depth(&self, position: f64) -> f64 {
        ((position - self.from) * (self.to - position) / self.span()).max(0.0)
    }

    /// A polyline that encloses the exact area of the parabola, cut off at `greatest` depth.
    pub fn polyline(&self, greatest: f64, chords: usize) -> Vec<Point> {
        let span = self.span();
        if span / 4.0 <= greatest {
            return self.chords(self.from, self.to, chords).collect();
        }
        let rising = span / 2.0 - (span * (span / 4.0 - greatest)).sqrt();
        let chords = (chords / 2).max(2);
        self.chords(self.from, self.from + rising, chords)
            .chain(self.chords(self.to - rising, self.to, chords))
            .collect()
    }

    /// The inner vertices are raised by as much as gives back the area that chords cut off.
    fn chords(&self, from: f64, to: f64, count: usize) -> impl Iterator<Item = Point> {
        let (n, step) = (count as f64, (to - from) / count as f64);
        let raise = step * step * n / (6.0 * self.span() * (n - 1.0));
        (0..=count).map(move |i| {
            let position = from + step * i as f64;
            [
                position,
                self.depth(position) + if i % count == 0 { 0.0 } else { raise },
            ]
        })
    }
}

/// The concrete inside an edge that no parabola covers.
#[derive(Debug, Clone)]
pub struct ArchedZone {
    pub edge: Rounded,
    /// On the faces that run along x, and along y; in order.
    pub arches: [Vec<Arch>; 2],
}

impl ArchedZone {
    pub fn new(edge: Rounded, mut arches: [Vec<Arch>; 2]) -> Self {
        for face in &mut arches {
            face.retain(|arch| arch.span() > 1e-6);
        }
        Self { edge, arches }
    }

    pub fn has_arches(&self) -> bool {
        self.arches.iter().any(|face| !face.is_empty())
    }

    /// Σw² all round.
    pub fn squared_spans(&self) -> f64 {
        2.0 * self
            .arches
            .iter()
            .flatten()
            .map(|arch| arch.span() * arch.span())
            .sum::<f64>()
    }

    /// How far the zone reaches from the centre line, at a position along `axis`.
    pub fn reach(&self, axis: usize, position: f64) -> f64 {
        let face = &self.arches[axis];
        let depth = face
            .get(face.partition_point(|arch| arch.to < position))
            .map_or(0.0, |arch| arch.depth(position));
        (self.edge.half[1 - axis] - depth).max(0.0)
    }

    pub fn contains(&self, [x, y]: Point) -> bool {
        self.edge.clearance([x, y]) >= 0.0
            && y.abs() < self.reach(0, x)
            && x.abs() < self.reach(1, y)
    }

    /// The zone as a polygon of exact area, with up to `chords` chords in each parabola.
    pub fn ring(&self, chords: usize) -> Ring {
        self.edge.ring_with(|axis| {
            let polyline = |arch: &Arch| {
                let is_long = arch.span() > self.edge.half[axis];
                arch.polyline(
                    self.edge.half[1 - axis],
                    if is_long { chords } else { chords * 2 / 3 },
                )
            };
            self.arches[axis].iter().flat_map(polyline).collect()
        })
    }

    /// Each parabola as a convex ring.
    pub fn parabolas(&self, chords: usize) -> Vec<Ring> {
        let mut rings = Vec::new();
        for (axis, face) in self.arches.iter().enumerate() {
            let half = self.edge.half[1 - axis];
            for (arch, side) in face.iter().flat_map(|arch| [(arch, 1.0), (arch, -1.0)]) {
                let place = |[position, depth]: Point| {
                    if axis == 0 {
                        [position, side * (half - depth)]
                    } else {
                        [side * (half - depth), position]
                    }
                };
                let mut ring: Ring = arch
                    .polyline(half, chords)
                    .into_iter()
                    .map(|[position, depth]| place([position, depth.min(half)]))
                    .collect();
                if crate::polygon::signed_area(&ring) < 0.0 {
                    ring.reverse();
                }
                rings.push(ring);
            }
        }
        rings
    }

    /// Whether the zone is its own mirror image when coordinate `axis` changes sign.
    pub fn is_mirrored(&self, axis: usize) -> bool {
        let face = &self.arches[axis];
        face.iter()
            .zip(face.iter().rev())
            .all(|(arch, image)| (arch.from + image.to).abs() < 1e-9)
    }
}
