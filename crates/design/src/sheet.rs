//! The sheet of a wrap, and the shapes that it can confine.

use std::f64::consts::PI;

use fibrecol_materials::{Form, Invalid};
use fibrecol_section::{Column, Fibre, Shape, Wrap};
use fibrecol_solver::SolveError;

use crate::error::Result;
use crate::rounding::at_most;
use crate::units::Units;
use crate::warning::Warning;
use crate::working::Dimension::{Length, Number, Strain, Stress};
use crate::working::{GIVEN, Working};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Exposure {
    Interior,
    Exterior,
    Aggressive,
}

impl Exposure {
    pub const ALL: [Self; 3] = [Self::Interior, Self::Exterior, Self::Aggressive];

    pub fn name(self) -> &'static str {
        match self {
            Self::Interior => "interior",
            Self::Exterior => "exterior",
            Self::Aggressive => "aggressive",
        }
    }
}

/// CE (ACI 440.2R-17, Table 9.4).
pub(crate) fn environmental_factor(fibre: Fibre, exposure: Exposure) -> f64 {
    let [carbon, glass, aramid] = match exposure {
        Exposure::Interior => [0.95, 0.75, 0.85],
        Exposure::Exterior => [0.85, 0.65, 0.75],
        Exposure::Aggressive => [0.85, 0.50, 0.70],
    };
    match fibre {
        Fibre::Carbon => carbon,
        Fibre::Glass => glass,
        Fibre::Aramid => aramid,
    }
}

/// What that factor is for.
pub(crate) fn conditions(fibre: Fibre, exposure: Exposure) -> String {
    let (fibre, place) = (fibre.name(), exposure.name());
    format!("Environmental factor: {fibre}, {place} exposure")
}

pub(crate) fn exposure(given: Option<Exposure>) -> Result<Exposure> {
    given.ok_or_else(|| SolveError::Request {
        field: "exposure",
        message: "the design of FRP needs its `exposure` (interior, exterior or aggressive), which sets its environmental factor".to_owned(),
    })
}

/// A sheet, with all that a guide needs to know of it.
#[derive(Clone)]
pub(crate) struct Sheet {
    pub wrap: Wrap,
    pub rupture_strain: f64,
    /// CE, which is also the Italian guide's ηa.
    pub environment: f64,
    /// What that factor is for.
    pub conditions: String,
}

/// A sheet that counts, or why none does.
pub(crate) type SheetOrReason = std::result::Result<Sheet, Warning>;

impl Sheet {
    pub fn new(column: &Column, wrap: Wrap, exposure: Option<Exposure>) -> Result<Self> {
        let missing = |field, message| SolveError::from(Invalid::new(field, message));
        if let Shape::Rectangle {
            corner_radius: None,
            ..
        } = column.outer().shape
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
        let exposure = self::exposure(exposure)?;
        Ok(Self {
            wrap,
            rupture_strain,
            environment: environmental_factor(fibre, exposure),
            conditions: conditions(fibre, exposure),
        })
    }

    /// Of a layer. Where only its stiffness is given, any thickness gives the same strengths.
    pub fn thickness(&self) -> f64 {
        self.wrap.thickness.unwrap_or(1.0)
    }

    pub fn modulus(&self) -> f64 {
        self.wrap.layer_stiffness / self.thickness()
    }

    /// Shows the sheet, and returns the stiffness n·tf·Ef of the wrap.
    pub fn show(&self, layers: f64, working: &mut Working) -> f64 {
        working.show(GIVEN, "Layers", "n", Number, layers);
        let text = match self.wrap.thickness {
            Some(_) => "Thickness of a layer",
            None => "A nominal thickness, as only a layer's stiffness tf·Ef is given",
        };
        working.show(GIVEN, text, "tf", Length, self.thickness());
        working.show(GIVEN, "Sheet's modulus", "Ef", Stress, self.modulus());
        let text = "Sheet's rupture strain";
        working.show(GIVEN, text, "εfu", Strain, self.rupture_strain);
        layers * self.wrap.layer_stiffness
    }
}

/// An outline's is that of its bounding box.
pub(crate) fn perimeter(column: &Column) -> f64 {
    let size = column.confinement();
    2.0 * (size.width + size.depth) - (8.0 - 2.0 * PI) * size.corner_radius
}

/// The area of one layer on each unit of height.
pub(crate) fn sheet_per_layer(column: &Column) -> f64 {
    let strips = column.spec().wrap.and_then(|wrap| wrap.strips);
    perimeter(column) * strips.map_or(1.0, |strips| strips.coverage())
}

/// Why no wrap round this shape counts, even in shear.
pub(crate) fn shear_obstacle(column: &Column, least_radius: f64, units: Units) -> Option<String> {
    match column.outer().shape {
        // A radius that is left out is asked for, not taken as a sharp corner.
        Shape::Rectangle { corner_radius, .. } => corner_radius
            .filter(|&radius| !at_most(least_radius, radius))
            .map(|_| {
                let least = units.length(least_radius);
                format!("the corners are too sharp: round them to at least {least}")
            }),
        Shape::Circle { .. } => None,
        _ => Some("it covers only circles and rectangles".to_owned()),
    }
}

/// Why no wrap confines this shape, by a guide's limits on a rectangle.
pub(crate) fn shape_obstacle(
    column: &Column,
    longest_side: f64,
    least_radius: f64,
    units: Units,
) -> Option<String> {
    let size = column.confinement();
    match size.form {
        _ if column.original().is_some() => {
            Some("its formulas are for one concrete, and the column has a jacket".to_owned())
        }
        Form::Rectangle if !at_most(size.aspect_ratio(), 2.0) => Some(format!(
            "the section is too oblong: its sides are {:.2} to 1, and the limit is 2 to 1",
            size.aspect_ratio()
        )),
        Form::Rectangle if !at_most(size.width.max(size.depth), longest_side) => Some(format!(
            "the section is too large: a side is over {}",
            units.length(longest_side)
        )),
        _ => shear_obstacle(column, least_radius, units),
    }
}
