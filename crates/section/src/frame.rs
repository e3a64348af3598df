//! A section seen along the direction of a moment.

mod frames;
mod wide;

use nalgebra::{Matrix3, Vector3};

use crate::kernel::{LEAST_CURVATURE, Strain};
use crate::lanes::Real;
use crate::mesh::{HalfMesh, Stage};
use crate::sums::{Axes, Sums};
use crate::{Gauge, Load, Plane, Point, Response, Section, direction};
pub use frames::Frames;

/// Axes along a moment direction θ and across it.
///
/// Strains are (ε, κ along, κ across) and forces (N, M along, M across). Curvatures are multiplied
/// and moments divided by the section's length scale, and forces divided by its force scale, so
/// that the three are alike in size.
#[derive(Clone, Copy)]
pub struct Frame<'a> {
    pub section: &'a Section,
    axes: Axes,
    half: Option<&'a [HalfMesh]>,
}

impl Section {
    /// The frame for a moment at `angle` degrees. Where the section is symmetric about that
    /// direction, nothing bends across it, and half the work is saved.
    pub fn frame(&self, angle: f64) -> Frame<'_> {
        self.frame_along(direction(angle))
    }

    /// The same for a moment along a unit vector.
    #[inline]
    pub fn frame_along(&self, along: Point) -> Frame<'_> {
        Frame {
            section: self,
            axes: Axes(along),
            half: self.half_meshes(along),
        }
    }

    /// The frame for (N, Mx, My), free to bend both ways.
    pub fn free_frame(&self) -> Frame<'_> {
        Frame {
            section: self,
            axes: Axes::GLOBAL,
            half: None,
        }
    }
}

impl Frame<'_> {
    /// Whether the curvature across is always zero.
    #[inline]
    pub fn is_symmetric(&self) -> bool {
        self.half.is_some()
    }

    #[inline]
    pub fn plane(&self, strains: &Vector3<f64>) -> Plane {
        let per_length = self.section.per_length;
        let [ky, kx] = self
            .axes
            .point([strains[1] * per_length, strains[2] * per_length]);
        Plane {
            strain: strains[0],
            kx,
            ky,
        }
    }

    #[inline]
    pub fn strains(&self, plane: &Plane) -> Vector3<f64> {
        let length = self.section.length_scale();
        let [along, across] = self.axes.place([plane.ky * length, plane.kx * length]);
        Vector3::new(plane.strain, along, across)
    }

    pub fn load(&self, force: &Vector3<f64>) -> Load {
        let force = force * self.section.force_scale();
        let [my, mx] = self
            .axes
            .point([force[1], force[2]])
            .map(|scaled| scaled * self.section.length_scale());
        Load {
            p: force[0],
            mx,
            my,
        }
    }

    pub fn force(&self, load: &Load) -> Vector3<f64> {
        let [along, across] = self
            .axes
            .place([load.my, load.mx])
            .map(|moment| moment / self.section.length_scale());
        Vector3::new(load.p, along, across) / self.section.force_scale()
    }

    /// How the strain at a point depends on the frame's strains.
    #[inline]
    pub fn lever(&self, point: Point) -> Vector3<f64> {
        let per_length = self.section.per_length;
        let [along, across] = self
            .axes
            .place([point[0] * per_length, point[1] * per_length]);
        Vector3::new(1.0, along, if self.is_symmetric() { 0.0 } else { across })
    }

    /// Gives a gauge's strain under many strains, with no search where it can only read at two depths.
    #[inline(always)]
    pub fn reader(&self, gauge: &Gauge) -> impl Fn(&Vector3<f64>) -> f64 {
        let depths = self.is_symmetric().then(|| gauge.depths_along(self.axes.0));
        let (zero, per_length) = (self.strains(&gauge.zero), self.section.per_length);
        #[inline(always)]
        move |strains| match depths {
            Some([back, front]) => {
                let bent = (strains[1] - zero[1]) * per_length;
                strains[0] - zero[0] + bent * if bent < 0.0 { back } else { front }
            }
            None => gauge.strain(&self.plane(strains)),
        }
    }

    #[inline]
    pub fn response(&self, strains: &Vector3<f64>) -> Response {
        let Sums {
            force: [n, mu, mv],
            stiffness: [k, ku, kuu, kv, kuv, kvv],
        } = self.scaled_sums(strains);
        Response {
            force: Vector3::new(n, mu, mv),
            stiffness: Matrix3::new(k, ku, kv, ku, kuu, kuv, kv, kuv, kvv),
        }
    }

    #[inline(never)]
    fn scaled_sums(&self, strains: &Vector3<f64>) -> Sums {
        let mut sums = Sums::default();
        for (index, stage) in self.section.stages.iter().enumerate() {
            let added = strains - self.strains(&stage.zero);
            if stage.has_fibres() {
                sums = sums.plus(&self.fibre_sums(index, stage, &added));
            }
            if !stage.lines.is_empty() {
                sums = sums.plus(&self.lines(stage, &added));
            }
        }
        self.finished(sums, self.is_symmetric())
    }

    /// In the frame's scale. With symmetry, a unit stiffness holds the curvature across at zero.
    #[inline(always)]
    fn finished<T: Real>(&self, sums: Sums<T>, is_symmetric: bool) -> Sums<T> {
        let mut sums = sums.scaled(self.section.per_force, self.section.per_length);
        if is_symmetric {
            let ([k, ku, kuu, ..], zero) = (sums.stiffness, sums.force[0].constant(0.0));
            (sums.force[2], sums.stiffness) = (zero, [k, ku, kuu, zero, zero, zero + 1.0]);
        }
        sums
    }

    fn lines(&self, stage: &Stage, strains: &Vector3<f64>) -> Sums {
        let mut sums = Sums::default();
        for lines in &stage.lines {
            lines.add_to(&mut sums, &self.plane(strains), &self.axes);
        }
        sums
    }

    #[inline]
    fn fibre_sums(&self, index: usize, stage: &Stage, strains: &Vector3<f64>) -> Sums {
        let section = self.section;
        let strain = |curvature: f64| Strain {
            at_origin: strains[0],
            curvature: if curvature.abs() > LEAST_CURVATURE {
                curvature * section.per_length
            } else {
                LEAST_CURVATURE
            },
        };
        if let Some(halves) = self.half {
            return halves[index].sums(section.level, stage, strain(strains[1]));
        }
        let curvature = (strains[1] * strains[1] + strains[2] * strains[2]).sqrt();
        let turn = if curvature > LEAST_CURVATURE {
            [strains[1] / curvature, strains[2] / curvature]
        } else {
            [1.0, 0.0]
        };
        let axes = Axes(self.axes.point(turn));
        let mesh = &section.whole_meshes()[index];
        mesh.sums(section.level, stage, strain(curvature), axes)
            .turned(turn)
    }
}

impl<T: Real> Sums<T> {
    #[inline(always)]
    fn set_lane(&mut self, lane: usize, sums: &Sums) {
        for (own, value) in self.force.iter_mut().zip(sums.force) {
            own.set_lane(lane, value);
        }
        for (own, value) in self.stiffness.iter_mut().zip(sums.stiffness) {
            own.set_lane(lane, value);
        }
    }
}
