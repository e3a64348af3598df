//! A column's end, bent each way: its section, its wrap and its states.

use fibrecol_materials::{ConcreteLaws, Edge, Invalid, Law};
use fibrecol_section::{Column, Section};
use fibrecol_solver::{SolveError, Ultimate};

use super::request::{Hinge, SeismicRequest};
use crate::error::Result;
use crate::materials::show_section;
use crate::shear::Layers;
use crate::sheet::Sheet;
use crate::surface::{bar_law, strain_limit};
use crate::warning::{Remark, Warning};
use crate::working::Dimension::{Force, Length, Number};
use crate::working::{GIVEN, Working};

/// The section under the axial load, at a strain limit.
#[derive(Debug, Clone, Copy)]
pub(crate) struct State {
    pub curvature: f64,
    pub moment: f64,
    /// Of the neutral axis.
    pub depth: f64,
}

/// Where a state lies: at a strain of the concrete's edge, or sooner if the bars yield.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Until {
    Crushing(f64),
    YieldOr(f64),
}

impl<'a> Hinge<'a> {
    /// One for each sense of the sway, if they differ.
    pub fn each_way(
        column: &'a Column,
        request: &'a SeismicRequest,
        sheet: Option<&'a Sheet>,
    ) -> Result<Vec<Self>> {
        let refuse = |field, message| SolveError::from(Invalid::new(field, message));
        let spec = column.spec();
        let has_grades = (column.bars().iter()).any(|bar| Some(bar.steel) != spec.steel);
        let parts = [
            (spec.jacket.is_some(), "jacket"),
            (spec.steel_jacket.is_some(), "steel_jacket"),
            (spec.nsm.is_some(), "nsm"),
            (has_grades, "bars"),
        ];
        if let Some((_, key)) = parts.into_iter().find(|&(is_given, _)| is_given) {
            let message = "`seismic` covers one concrete and one grade of bar, with or without a wrap. For this column, use `ductility`";
            return Err(refuse(key, message));
        }
        let Some((steel, bar)) = column.spec().steel.zip(column.largest_bar()) else {
            return Err(refuse("bars", "`seismic` needs a column with bars"));
        };
        let mut hinges: Vec<Self> = Vec::new();
        for (side, turn) in [(-1.0, 0.0), (1.0, 180.0)] {
            let section = column.shear_section(request.axis, side).ok_or_else(|| {
                let message = "the formulas of `seismic` cover only rectangles and circles";
                refuse("shape", message)
            })?;
            if section.tension.depth <= section.depth / 2.0 {
                let message = "an earthquake bends a column both ways, so `seismic` needs bars near both faces";
                return Err(refuse("bars", message));
            }
            if hinges.iter().all(|other| other.section != section) {
                hinges.push(Self {
                    column,
                    request,
                    sheet,
                    steel,
                    bar_diameter: bar.diameter,
                    section,
                    angle: [90.0, 0.0][request.axis] + turn,
                });
            }
        }
        Ok(hinges)
    }

    /// The lines that open the working. From here on, h lies along the sway.
    pub fn show(&self, working: &mut Working) {
        let request = self.request;
        show_section(self.column, &self.steel, working);
        if request.axis == 0 {
            let text = "The sway is along x, so from here on the width is";
            working.show(GIVEN, text, "b", Length, self.section.width);
            working.show(GIVEN, "and the depth", "h", Length, self.section.depth);
        }
        working.show(GIVEN, "Largest bar", "db", Length, self.bar_diameter);
        if let Some(length) = self.column.spec().lap_length {
            working.show(GIVEN, "Lap of the bars at this end", "ls", Length, length);
        }
        let text = "Axial load, compression positive";
        working.show(GIVEN, text, "Pu", Force, request.axial_load);
        working.show(GIVEN, "Shear span", "L", Length, request.length);
        let text = format!("Demand: {}", request.code.rotation);
        working.show(GIVEN, &text, "θ", Number, request.rotation);
    }

    /// The wrap, for what needs no confinement.
    pub fn layers(&self, count: f64) -> Layers<'a> {
        self.sheet.filter(|_| count > 0.0).zip(Some(count))
    }

    /// The same, where the code lets it confine.
    pub fn confining(&self, count: f64) -> Layers<'a> {
        self.layers(count).filter(|_| self.unconfined().is_none())
    }

    /// Why the sheet confines nothing.
    pub fn unconfined(&self) -> Option<Warning> {
        let (code, wrap) = (self.request.code, &self.sheet?.wrap);
        let reason = (code.obstacle)(self.column, wrap, self.request.units)?;
        let message = format!(
            "Under {} the wrap confines no hinge or lap, because {reason}. It still counts in shear.",
            code.title
        );
        Some(Warning::new(Remark::WrapNotCounted, message))
    }

    /// With one law on all the concrete, and bars that are elastic-plastic at `fy`. Nothing where
    /// the axial load alone takes the section there.
    pub fn state(&self, concrete: Law, fy: f64, until: Until) -> Result<Option<State>> {
        let column = self.column;
        let (Until::Crushing(strain) | Until::YieldOr(strain)) = until;
        let mut limits = vec![strain_limit(column.gauge(Edge::Surface), strain)];
        if let (Until::YieldOr(_), Some(bars)) = (until, column.bar_gauge()) {
            limits.push(strain_limit(bars, -fy / self.steel.modulus));
        }
        let surface = Ultimate::new(Section::new(
            column,
            &ConcreteLaws::Uniform(concrete),
            &bar_law(fy, self.steel.modulus),
            limits,
        ));
        let found = surface.at_load(self.request.axial_load, self.angle, None)?;
        Ok(found.and_then(|capacity| {
            let (curvature, moment) = (
                capacity.plane.curvature(),
                capacity.moment_along(self.angle),
            );
            let depth = surface.section().surface().strain(&capacity.plane) / curvature;
            (curvature > 0.0 && moment > 0.0).then_some(State {
                curvature,
                moment,
                depth: depth.max(0.0),
            })
        }))
    }
}
