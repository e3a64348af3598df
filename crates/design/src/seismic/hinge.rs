//! A column's end, bent one way, and what a seismic code finds there.

use fibrecol_materials::{ConcreteLaws, Edge, Invalid, Law, Steel};
use fibrecol_section::{Column, Section, ShearSection};
use fibrecol_solver::{SolveError, Ultimate};

use super::request::SeismicRequest;
use crate::error::Result;
use crate::materials::show_section;
use crate::rounding::at_most;
use crate::shear::{Layers, NO_STRENGTH};
use crate::sheet::Sheet;
use crate::surface::{bar_law, strain_limit};
use crate::warning::{Remark, Warning};
use crate::working::Dimension::{Force, Length, Number};
use crate::working::{GIVEN, Working, chosen};

pub(crate) struct Hinge<'a> {
    pub column: &'a Column,
    pub request: &'a SeismicRequest,
    pub sheet: Option<&'a Sheet>,
    pub steel: Steel,
    /// Of the largest bar.
    pub bar_diameter: f64,
    pub section: ShearSection,
    /// The direction of the moment.
    pub angle: f64,
}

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

/// What may fail.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mechanism {
    AxialLoad,
    Rotation,
    Shear,
    Splice,
    BarBuckling,
}

impl Mechanism {
    /// As the results name it.
    pub fn kind(self) -> &'static str {
        match self {
            Self::AxialLoad => "axial_load",
            Self::Rotation => "rotation",
            Self::Shear => "shear",
            Self::Splice => "splice",
            Self::BarBuckling => "bar_buckling",
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::AxialLoad => "axial load",
            Self::Splice => "lap splice",
            Self::BarBuckling => "bar buckling",
            Self::Rotation | Self::Shear => self.kind(),
        }
    }

    /// Shows `equation` as this check's last line.
    pub fn conclude(
        self,
        equation: &'static str,
        value: f64,
        working: &mut Working,
    ) -> (Self, f64) {
        if working.is_on() {
            let verdict = if at_most(value, 1.0) {
                "passes"
            } else {
                "FAILS"
            };
            let text = format!("Utilisation of the {}: {verdict}", self.name());
            working.show(GIVEN, &text, equation, Number, value);
        }
        (self, value)
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Figures {
    pub yield_rotation: f64,
    pub ultimate_rotation: Option<f64>,
    pub shear_demand: f64,
    pub shear_strength: f64,
    /// Of the bare column, where it does not yield.
    pub shear_strength_beyond: f64,
    /// The least length to wrap, from the column's end.
    pub end_region: f64,
}

/// A hinge with some count of layers.
#[derive(Debug, Clone)]
pub(crate) struct Response {
    pub utilisations: Vec<(Mechanism, f64)>,
    pub figures: Option<Figures>,
    /// The checks that the code has no formula for.
    pub gaps: Vec<Warning>,
}

impl Response {
    /// Of a section that its axial load alone yields.
    pub fn overloaded(working: &mut Working) -> Self {
        let text = "The axial load alone yields the section, so it has no rotation to give.";
        working.remark(chosen(""), text);
        Self {
            utilisations: vec![Mechanism::AxialLoad.conclude("u", NO_STRENGTH, working)],
            figures: None,
            gaps: Vec::new(),
        }
    }

    pub fn passes(&self) -> bool {
        (self.utilisations.iter()).all(|&(_, utilisation)| at_most(utilisation, 1.0))
    }

    pub fn utilisation(&self, mechanism: Mechanism) -> Option<f64> {
        let found = self.utilisations.iter().find(|one| one.0 == mechanism);
        found.map(|one| one.1)
    }

    /// Of two senses of the sway.
    pub fn worse(mut self, other: Self) -> Self {
        let (Some(a), Some(b)) = (self.figures, other.figures) else {
            return if self.figures.is_none() { self } else { other };
        };
        let sheared = |strength: fn(&Figures) -> f64| match a.shear_demand * strength(&b)
            >= b.shear_demand * strength(&a)
        {
            true => a,
            false => b,
        };
        let (hinge, beyond) = (
            sheared(|one| one.shear_strength),
            sheared(|one| one.shear_strength_beyond),
        );
        self.figures = Some(Figures {
            yield_rotation: a.yield_rotation.min(b.yield_rotation),
            ultimate_rotation: (a.ultimate_rotation.zip(b.ultimate_rotation))
                .map(|(a, b)| a.min(b)),
            // Scaled, so that it keeps its ratio to the demand that is reported.
            shear_strength_beyond: beyond.shear_strength_beyond * hinge.shear_demand
                / beyond.shear_demand,
            end_region: a.end_region.max(b.end_region),
            ..hinge
        });
        for (own, others) in self.utilisations.iter_mut().zip(other.utilisations) {
            own.1 = own.1.max(others.1);
        }
        self
    }
}
