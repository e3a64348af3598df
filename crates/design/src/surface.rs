//! A section's ultimate surface, and where a load meets it.

use fibrecol_materials::{Law, Steel};
use fibrecol_section::{Failure, Gauge, Load, StrainLimit};
use fibrecol_solver::{Capacity, SolveError, Ultimate, Utilisation};

use crate::compatibility::Compatibility;
use crate::error::Result;
use crate::working::Dimension::{Force, Moment, Number};
use crate::working::{Source, Working};

/// Elastic-plastic, with no hardening and no fracture.
pub(crate) fn bar_law(fy: f64, modulus: f64) -> Law {
    Steel {
        modulus,
        ..Steel::new(fy)
    }
    .curve()
}

pub(crate) fn strain_limit(gauge: Gauge, strain: f64) -> StrainLimit {
    let failure = if strain > 0.0 {
        Failure::Crushing
    } else {
        Failure::BarFracture
    };
    StrainLimit {
        gauge,
        strain,
        failure,
    }
}

pub(crate) fn symmetry(surface: &Ultimate) -> [bool; 2] {
    let [across_x, across_y] = surface.section().mirrored();
    [across_y, across_x]
}

/// Where a load's ray meets a surface, and the load over that point. No load meets none.
pub(crate) fn crossing(surface: &Ultimate, load: &Load) -> Result<Option<(f64, Capacity)>> {
    match surface.along(load)? {
        Utilisation::NoLoad => Ok(None),
        Utilisation::Of { ratio, capacity } if ratio.is_finite() && ratio > 0.0 => {
            Ok(Some((ratio, capacity)))
        }
        // A section with bars carries some multiple of every load.
        _ => Err(SolveError::NotConverged(format!(
            "no strength was found in the direction of P = {:.1} kN, Mx = {:.1} kNm, My = {:.1} kNm",
            load.p / 1e3,
            load.mx / 1e6,
            load.my / 1e6
        ))),
    }
}

/// How a code writes the point where a ray meets its surface.
pub(crate) struct Ray {
    pub source: Source,
    /// The symbols of its axial load and its moment.
    pub point: [&'static str; 2],
    /// The utilisation from the axial load, and from the moment.
    pub ratios: [&'static str; 2],
}

impl Ray {
    pub fn show_point(&self, capacity: &Load, working: &mut Working) {
        let text = "Strength at the load's own eccentricity, by strain compatibility: axial load";
        working.show(self.source, text, self.point[0], Force, capacity.p);
        let text = "and moment";
        working.show(self.source, text, self.point[1], Moment, capacity.moment());
    }

    pub fn show_forces(&self, on: &Ultimate, at: &Capacity, utilisation: f64, to: &mut Working) {
        to.offer(utilisation, || {
            Compatibility::at(on.section(), at, self.point)
        });
    }

    /// The two ratios are equal. The one that is shown never divides by a rounding error.
    pub fn show_ratio(&self, load: &Load, utilisation: f64, working: &mut Working) -> f64 {
        const LEVER: f64 = 1000.0;
        let equation = self.ratios[usize::from(load.moment() > LEVER * load.p.abs())];
        let text = "Load over design strength";
        working.show(self.source, text, equation, Number, utilisation)
    }
}
