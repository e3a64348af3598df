//! A cantilever with a plastic hinge: its displacement and shear from the state at its base.

use fibrecol_section::Bar;

use crate::error::{Result, require};
use crate::{Specimen, State};

#[derive(Debug, Clone, Copy)]
pub struct DuctilityOptions {
    pub axial_load: f64,
    /// From the base to the point of no moment.
    pub length: f64,
    pub angle: f64,
    /// Between a wrap and the base. Without one, a wrap keeps the bare column's hinge.
    pub gap: Option<f64>,
    pub hinge_length: Option<f64>,
    pub p_delta: bool,
    pub steps: usize,
}

pub struct Cantilever<'a> {
    pub options: &'a DuctilityOptions,
    /// L + Lsp: the bars' strain reaches into the footing.
    height: f64,
    pub hinge_length: f64,
    pub largest_bar: f64,
    first_yield: State,
}

impl<'a> Cantilever<'a> {
    pub fn new(
        specimen: &Specimen,
        bar: &Bar,
        options: &'a DuctilityOptions,
        first_yield: State,
    ) -> Result<Self> {
        let (steel, largest_bar, size) = (bar.steel, bar.diameter, specimen.column.confinement());
        let penetration = 0.022 * steel.fy * largest_bar;
        let hardening = (0.2 * (steel.fu.unwrap_or(steel.fy) / steel.fy - 1.0)).min(0.08);
        let gap = options
            .gap
            .filter(|_| size.is_wrapped() || size.steel_jacket.is_some());
        let hinge_length = options.hinge_length.unwrap_or(match gap {
            Some(gap) => gap + 2.0 * penetration,
            None => (hardening * options.length + penetration).max(2.0 * penetration),
        });
        let height = options.length + penetration;
        require(
            hinge_length <= height,
            "length",
            "the cantilever is shorter than its plastic hinge. Check `length` and its unit",
        )?;
        Ok(Self {
            options,
            height,
            hinge_length,
            largest_bar,
            first_yield,
        })
    }

    pub fn elastic_displacement(&self, curvature: f64) -> f64 {
        curvature * self.height * self.height / 3.0
    }

    /// `(displacement, shear)` at the top.
    pub fn push(&self, base: &State) -> (f64, f64) {
        let first = &self.first_yield;
        let elastic = if base.curvature <= first.curvature {
            base.curvature
        } else {
            first.curvature * base.moment / first.moment
        };
        let displacement = self.elastic_displacement(elastic)
            + (base.curvature - elastic)
                * self.hinge_length
                * (self.height - self.hinge_length / 2.0);
        let second_order = if self.options.p_delta {
            self.options.axial_load * displacement
        } else {
            0.0
        };
        (
            displacement,
            (base.moment - second_order) / self.options.length,
        )
    }
}
