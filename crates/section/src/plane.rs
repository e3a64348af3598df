//! A plane of strain over the section.

use crate::Point;

/// The strain at (x, y) is `strain` + `kx`·y + `ky`·x, from the gross centroid.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Plane {
    pub strain: f64,
    pub kx: f64,
    pub ky: f64,
}

impl Plane {
    pub fn uniform(strain: f64) -> Self {
        Self {
            strain,
            kx: 0.0,
            ky: 0.0,
        }
    }

    pub fn at(&self, [x, y]: Point) -> f64 {
        self.strain + self.kx * y + self.ky * x
    }

    pub fn curvature(&self) -> f64 {
        if self.kx == 0.0 || self.ky == 0.0 {
            (self.kx + self.ky).abs()
        } else {
            (self.kx * self.kx + self.ky * self.ky).sqrt()
        }
    }

    /// The unit vector along which strain grows; +y under uniform strain.
    pub fn gradient(&self) -> Point {
        let curvature = self.curvature();
        if curvature > 0.0 {
            [self.ky / curvature, self.kx / curvature]
        } else {
            [0.0, 1.0]
        }
    }

    pub fn minus(&self, other: &Self) -> Self {
        Self {
            strain: self.strain - other.strain,
            kx: self.kx - other.kx,
            ky: self.ky - other.ky,
        }
    }
}

/// The unit vector at `degrees` from +y towards +x. It is exact on the axes.
#[inline]
pub fn direction(degrees: f64) -> Point {
    if degrees == 0.0 {
        return [0.0, 1.0];
    }
    let quarters = (degrees / 90.0).round();
    let rest = (degrees - 90.0 * quarters).to_radians();
    let (sin, cos) = if rest == 0.0 {
        (0.0, 1.0)
    } else {
        libm::sincos(rest)
    };
    [[sin, cos], [cos, -sin], [-sin, -cos], [-cos, sin]][(quarters as i64).rem_euclid(4) as usize]
}
