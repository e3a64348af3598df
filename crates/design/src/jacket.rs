//! The strength that some layers of wrap give, in the form that both guides share.

use std::f64::consts::PI;

use fibrecol_materials::{Form, Invalid};
use fibrecol_section::{Column, Fibre, Load, Shape, Wrap};
use fibrecol_solver::{SolveError, Ultimate};

use crate::aci440_17::environmental_factor;
use crate::rules::{Ray, crossing};
use crate::working::Dimension::{Length, Number, Strain, Stress};
use crate::working::{GIVEN, Source, Working};
use crate::{Exposure, Result, Units, at_most};

/// A sheet, with all that a guide needs to know of it.
pub(crate) struct Product {
    pub wrap: Wrap,
    pub rupture_strain: f64,
    /// CE, which is also the Italian guide's ηa.
    pub environment: f64,
    /// What that factor is for.
    pub conditions: String,
}

impl Product {
    pub fn new(column: &Column, wrap: Wrap, exposure: Option<Exposure>) -> Result<Self> {
        let missing = |field, message| SolveError::from(Invalid::new(field, message));
        if let Shape::Rectangle {
            corner_radius: None,
            ..
        } = column.spec().shape
        {
            return Err(missing(
                "shape.corner_radius",
                "to size a wrap, the design needs the `corner_radius` that the corners will be ground to, usually 20 to 40 mm",
            ));
        }
        Invalid::unless_positive("wrap", wrap.layer_stiffness)?;
        let fibre = wrap.fibre.ok_or_else(|| {
            missing(
                "wrap.fibre",
                "the design needs the wrap's `fibre` (carbon, glass or aramid), which with `exposure` sets its environmental factor",
            )
        })?;
        let rupture_strain = wrap.rupture_strain.ok_or_else(|| {
            missing(
                "wrap.rupture_strain",
                "the design needs the wrap's `rupture_strain` (or `strength` with `modulus`): the maker's guaranteed value, before any environmental factor",
            )
        })?;
        Invalid::unless_positive("wrap.rupture_strain", rupture_strain)?;
        let exposure = exposure.ok_or_else(|| SolveError::Request {
            field: "exposure",
            message: "the design of a wrap needs its `exposure` (interior, exterior or aggressive), which sets its environmental factor".to_owned(),
        })?;
        let fibre_name = match fibre {
            Fibre::Carbon => "carbon",
            Fibre::Glass => "glass",
            Fibre::Aramid => "aramid",
        };
        let place = ["interior", "exterior", "aggressive"][exposure as usize];
        Ok(Self {
            wrap,
            rupture_strain,
            environment: environmental_factor(fibre, exposure),
            conditions: format!("Environmental factor: {fibre_name}, {place} exposure"),
        })
    }

    /// Shows the sheet, and returns the stiffness n·tf·Ef of the wrap.
    pub fn show(&self, layers: f64, working: &mut Working) -> f64 {
        let stiffness = self.wrap.layer_stiffness;
        working.show(GIVEN, "Layers", "n", Number, layers);
        let (text, thickness) = match self.wrap.thickness {
            Some(thickness) => ("Thickness of a layer", thickness),
            None => (
                "A nominal thickness, as only a layer's stiffness tf·Ef is given",
                1.0,
            ),
        };
        working.show(GIVEN, text, "tf", Length, thickness);
        working.show(
            GIVEN,
            "Sheet's modulus",
            "Ef",
            Stress,
            stiffness / thickness,
        );
        let text = "Sheet's rupture strain";
        working.show(GIVEN, text, "εfu", Strain, self.rupture_strain);
        layers * stiffness
    }
}

/// The area of one layer on each unit of height.
pub(crate) fn sheet_per_layer(column: &Column) -> f64 {
    let size = column.confinement();
    let perimeter = 2.0 * (size.width + size.depth) - (8.0 - 2.0 * PI) * size.corner_radius;
    let strips = column.spec().wrap.and_then(|wrap| wrap.strips);
    perimeter * strips.map_or(1.0, |strips| strips.coverage())
}

/// Why no wrap confines this shape, by a guide's limits on a rectangle.
pub(crate) fn shape_obstacle(
    column: &Column,
    longest_side: f64,
    least_radius: f64,
    units: Units,
) -> Option<String> {
    let size = column.confinement();
    // A radius that is left out is asked for, not taken as a sharp corner.
    let has_radius = !matches!(
        column.spec().shape,
        Shape::Rectangle {
            corner_radius: None,
            ..
        }
    );
    match size.form {
        Form::Circle => None,
        Form::Outline { .. } => Some("it covers only circles and rectangles".to_owned()),
        Form::Rectangle if !at_most(size.aspect_ratio(), 2.0) => Some(format!(
            "the section is too oblong: its sides are {:.2} to 1, and the limit is 2 to 1",
            size.aspect_ratio()
        )),
        Form::Rectangle if !at_most(size.width.max(size.depth), longest_side) => Some(format!(
            "the section is too large: a side is over {}",
            units.length(longest_side)
        )),
        Form::Rectangle if has_radius && !at_most(least_radius, size.corner_radius) => {
            Some(format!(
                "the corners are too sharp: round them to at least {}",
                units.length(least_radius)
            ))
        }
        Form::Rectangle => None,
    }
}

pub(crate) struct Jacket {
    pub max_axial: f64,
    /// Whether the concrete's strain is at its cap, past which layers add little.
    pub is_capped: bool,
    /// Each serves loads up to one of the guide's eccentricities, if it counts.
    pub regimes: [Option<Regime>; 2],
}

pub(crate) struct Regime {
    pub name: &'static str,
    pub source: Source,
    /// The equation of its utilisation.
    pub utilisation: &'static str,
    /// Without one, only the axial load is checked.
    pub curve: Option<Curve>,
}

pub(crate) struct Curve {
    pub surface: Ultimate,
    pub phi: f64,
    pub ray: Ray,
}

/// Whether a load is in compression, within an eccentricity.
pub(crate) fn is_within(load: &Load, eccentricity: f64) -> bool {
    load.p > 0.0 && at_most(load.moment() / load.p, eccentricity)
}

impl Jacket {
    /// The utilisation by each regime that serves the load.
    pub fn utilisations(
        &self,
        load: &Load,
        eccentricities: [f64; 2],
        working: &mut Working,
    ) -> Result<[Option<f64>; 2]> {
        let mut utilisations = [None; 2];
        for (index, regime) in self.regimes.iter().enumerate() {
            let Some(regime) = regime else { continue };
            if is_within(load, eccentricities[index]) {
                utilisations[index] = Some(self.utilisation(regime, load, working)?);
            } else if working.is_on() {
                let text = format!("The load is too eccentric for {}.", regime.name);
                working.remark(regime.source, &text);
            }
        }
        Ok(utilisations)
    }

    fn utilisation(&self, regime: &Regime, load: &Load, working: &mut Working) -> Result<f64> {
        let mut utilisation = load.p / self.max_axial;
        if let Some(curve) = &regime.curve
            && let Some((nominal, capacity)) = crossing(&curve.surface, load)?
        {
            curve.ray.show_point(&capacity.load, working);
            utilisation = utilisation.max(curve.ray.show_ratio(load, nominal / curve.phi, working));
        }
        if working.is_on() {
            let text = format!("Utilisation by {}", regime.name);
            working.show(
                regime.source,
                &text,
                regime.utilisation,
                Number,
                utilisation,
            );
        }
        Ok(utilisation)
    }

    /// The greatest factored moment that any regime gives.
    pub fn moment(
        &self,
        axial_load: f64,
        angle: f64,
        eccentricities: [f64; 2],
    ) -> Result<Option<f64>> {
        if axial_load <= 0.0 || !at_most(axial_load, self.max_axial) {
            return Ok(None);
        }
        let mut greatest: Option<f64> = None;
        for (regime, eccentricity) in self.regimes.iter().zip(eccentricities) {
            let Some(regime) = regime else { continue };
            let mut moment = eccentricity * axial_load;
            if let Some(Curve { surface, phi, .. }) = &regime.curve {
                let Some(capacity) = surface.at_load(axial_load / phi, angle, None)? else {
                    continue;
                };
                moment = moment.min(phi * capacity.moment_along(angle));
            }
            greatest = Some(greatest.map_or(moment, |other| other.max(moment)));
        }
        Ok(greatest)
    }
}
