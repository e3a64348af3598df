//! A section seen along the direction of a moment.

mod wide;

use nalgebra::{Matrix3, Vector3};

use crate::kernel::{LEAST_CURVATURE, Strain};
use crate::mesh::HalfMesh;
use crate::sums::{Axes, Sums};
use crate::{Load, Plane, Point, Section, direction};
pub use wide::WideGauge;

/// Axes along a moment direction θ and across it.
///
/// Strains are (ε, κ along, κ across) and forces (N, M along, M across). Curvatures are multiplied
/// and moments divided by the section's length scale, and forces divided by its force scale, so
/// that the three are alike in size.
#[derive(Clone, Copy)]
pub struct Frame<'a> {
    pub section: &'a Section,
    axes: Axes,
    half: Option<&'a HalfMesh>,
}

/// The forces under some strains, and their derivatives.
#[derive(Debug, Clone, Copy)]
pub struct Response {
    pub force: Vector3<f64>,
    pub stiffness: Matrix3<f64>,
}

impl Section {
    /// The frame for a moment at `angle` degrees. Where the section is symmetric about that
    /// direction, nothing bends across it, and half the work is saved.
    pub fn frame(&self, angle: f64) -> Frame<'_> {
        let along = direction(angle);
        Frame {
            section: self,
            axes: Axes(along),
            half: self.half_mesh(along),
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
    pub fn is_symmetric(&self) -> bool {
        self.half.is_some()
    }

    #[inline]
    pub fn plane(&self, strains: &Vector3<f64>) -> Plane {
        let [ky, kx] = self
            .axes
            .point([strains[1], strains[2]])
            .map(|scaled| scaled * self.section.per_length);
        Plane {
            strain: strains[0],
            kx,
            ky,
        }
    }

    pub fn strains(&self, plane: &Plane) -> Vector3<f64> {
        let [along, across] = self
            .axes
            .place([plane.ky, plane.kx])
            .map(|curvature| curvature * self.section.length_scale());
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
        let [along, across] = self
            .axes
            .place(point)
            .map(|length| length * self.section.per_length);
        Vector3::new(1.0, along, if self.is_symmetric() { 0.0 } else { across })
    }

    #[inline]
    pub fn response(&self, strains: &Vector3<f64>) -> Response {
        let Sums {
            force: [n, mu, mv],
            stiffness: [k, ku, kuu, kv, kuv, kvv],
        } = (self.sums(strains)).scaled(self.section.per_force, self.section.per_length);
        let [mv, kv, kuv, kvv] = if self.is_symmetric() {
            [0.0, 0.0, 0.0, 1.0]
        } else {
            [mv, kv, kuv, kvv]
        };
        Response {
            force: Vector3::new(n, mu, mv),
            stiffness: Matrix3::new(k, ku, kv, ku, kuu, kuv, kv, kuv, kvv),
        }
    }

    /// The part of the moment along the frame that longitudinal FRP carries.
    pub fn sheet_moment(&self, strains: &Vector3<f64>) -> f64 {
        let (section, mut sums) = (self.section, Sums::default());
        if let Some(sheets) = &section.sheets {
            sheets.add_to(&mut sums, &self.plane(strains), &self.axes);
        }
        sums.scaled(section.per_force, section.per_length).force[1]
    }

    #[inline]
    fn sums(&self, strains: &Vector3<f64>) -> Sums {
        let section = self.section;

        let strain = |bend: f64| Strain {
            at_origin: strains[0],
            curvature: if bend.abs() > LEAST_CURVATURE {
                bend * section.per_length
            } else {
                LEAST_CURVATURE
            },
        };
        let mut sums = match self.half {
            Some(mesh) => mesh.sums(section.level, &section.parts, strain(strains[1])),
            None => {
                let spread = (strains[1] * strains[1] + strains[2] * strains[2]).sqrt();
                let turn = if spread > LEAST_CURVATURE {
                    [strains[1] / spread, strains[2] / spread]
                } else {
                    [1.0, 0.0]
                };
                section
                    .whole_mesh()
                    .sums(
                        section.level,
                        &section.parts,
                        strain(spread),
                        Axes(self.axes.point(turn)),
                    )
                    .turned(turn)
            }
        };
        if let Some(sheets) = &section.sheets {
            sheets.add_to(&mut sums, &self.plane(strains), &self.axes);
        }
        sums
    }
}
