//! A sheet or a set of bars that lies along the column.

use fibrecol_section::{Fibre, Geometry, Part};

use crate::working::Dimension::{Area, Number, Strain, Stress};
use crate::working::{GIVEN, Working};

/// A product, with what a guide needs to know of it.
pub(crate) struct Product {
    pub fibre: Fibre,
    pub rupture_strain: f64,
    /// CE, which is also the Italian guide's ηa.
    pub environment: f64,
    pub conditions: String,
    /// n·tf·Ef of a sheet. Bars have none.
    pub stiffness: Option<f64>,
    /// A limit in tension that the study gives.
    pub own_limit: f64,
    /// What its law's strain is multiplied by: a bar's modulus, or 1 for a sheet.
    pub modulus: f64,
    pub part: Part,
}

impl Product {
    /// Shows the product, with its environmental factor as CE and a sheet's stiffness as Et.
    pub fn show(&self, working: &mut Working) {
        match self.stiffness {
            Some(stiffness) => {
                let text = "Longitudinal sheet: layers × thickness × modulus, over 1 mm";
                working.show(GIVEN, text, "Et", Stress, stiffness);
            }
            None => {
                let area = self.part.geometry.size();
                working.show(GIVEN, "Area of the near-surface bars", "Af", Area, area);
                working.show(GIVEN, "Their modulus", "Ef", Stress, self.modulus);
            }
        }
        working.show(GIVEN, "Rupture strain", "εfu", Strain, self.rupture_strain);
        working.show(GIVEN, &self.conditions, "CE", Number, self.environment);
    }

    /// Each face, or each bar.
    pub fn pieces(&self) -> Vec<Geometry> {
        match &self.part.geometry {
            &Geometry::Lines {
                ref lines,
                thickness,
            } => Vec::from_iter(lines.iter().map(|line| Geometry::Lines {
                lines: vec![line.clone()],
                thickness,
            })),
            Geometry::Points(bars) => {
                Vec::from_iter(bars.iter().map(|&bar| Geometry::Points(vec![bar])))
            }
            area @ Geometry::Area { .. } => vec![area.clone()],
        }
    }
}
