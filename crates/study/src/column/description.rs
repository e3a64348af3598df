//! The results that need no solver: the section, its confined concrete, its drawing and its laws.

use fibrecol_materials::ConfinedConcrete;
use fibrecol_section::Column;
use serde::{Deserialize, Serialize};

use crate::record::{Named, Output, Recorder, Row, curve, figure, headline, record};
use crate::units::Quantity::{self, Area, Number, Strain, Stress};

/// How far a law is drawn where neither the model nor the study ends it.
const OPEN_ENDED_STRAIN: f64 = 0.01;

record! {
    pub struct Section in "section" {
        gross_area_mm2: f64 => figure(Area, "Gross area"),
        steel_area_mm2: f64 => figure(Area, "Steel area"),
        /// In the study's own coordinates. Moments are about this point.
        centroid_mm: [f64; 2],
        zone_areas_mm2: ZoneAreas,
    }
}

impl Output for Section {}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ZoneAreas {
    pub unconfined: f64,
    pub wrap: f64,
    pub ties: f64,
    pub both: f64,
}

record! {
    pub struct Concrete in "concrete" {
        model: String => figure(Number, "Concrete model"),
        strength_MPa: Option<f64> => headline(Stress, "Concrete strength by the model"),
        ultimate_strain: Option<f64> => headline(Strain, "Ultimate strain"),
        /// The hoop strain at which the wrap ends the curve.
        hoop_limit_strain: Option<f64>,
        /// Each model has factors of its own; see [`Concrete::factor`].
        factors: Named<f64>,
    }
}

impl Concrete {
    /// A factor's symbol and quantity. Results store a factor by its name alone, which is its
    /// symbol, followed by the unit if it is a stress.
    pub fn factor(name: &str) -> (&str, Quantity) {
        let symbol = Stress.stem(name);
        (symbol, if symbol == name { Number } else { Stress })
    }
}

impl Output for Concrete {
    fn summarise(all: &[Self], row: &mut Row) {
        for concrete in all {
            row.add(concrete, 0);
            for (name, &value) in &concrete.factors {
                let (symbol, quantity) = Self::factor(name);
                row.push(
                    ["concrete.factors.", name].concat(),
                    figure(quantity, ""),
                    value.into(),
                );
                if let Some(added) = row.values.last_mut() {
                    added.label = symbol.to_owned().into();
                }
            }
        }
    }
}

/// x and y in mm, from the centroid.
pub type Point = [f64; 2];

/// Zone `both` is where the wrap's and the ties' zones overlap, and `unconfined` is the rest.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    /// The outer ring and any holes, to be filled even-odd.
    pub outline_mm: Vec<Vec<Point>>,
    pub wrapped: bool,
    pub tie_line_mm: Option<Vec<Point>>,
    pub wrap_zone_mm: Option<Vec<Point>>,
    pub ties_zone_mm: Option<Vec<Point>>,
    /// Longitudinal FRP, as open lines.
    pub sheets_mm: Vec<Vec<Point>>,
    pub bars: Vec<Bar>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Bar {
    pub x_mm: f64,
    pub y_mm: f64,
    pub diameter_mm: f64,
    pub area_mm2: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Law {
    /// `unconfined`, `wrap`, `ties`, `both`, `core` or `all`.
    pub name: String,
    pub curve: LawCurve,
}

curve! {
    pub struct LawCurve {
        strain: Vec<f64> => Strain,
        stress_MPa: Vec<f64> => Stress,
    }
}

pub fn section(column: &Column, r: &Recorder) -> Section {
    let [unconfined, wrap, ties, both] = column.zone_areas().map(|area| r.number(area));
    Section {
        gross_area_mm2: r.number(column.gross_area()),
        steel_area_mm2: r.number(column.steel_area()),
        centroid_mm: column.centroid().map(|x| r.number(x)),
        zone_areas_mm2: ZoneAreas {
            unconfined,
            wrap,
            ties,
            both,
        },
    }
}

pub fn concrete(column: &Column, concrete: &ConfinedConcrete, r: &Recorder) -> Concrete {
    let factors = concrete.factors.iter();
    Concrete {
        model: column.spec().model.model.name.into(),
        strength_MPa: r.optional(concrete.strength),
        ultimate_strain: r.optional(concrete.ultimate_strain()),
        hoop_limit_strain: r.optional(concrete.hoop_limit),
        factors: factors
            .map(|&(name, factor)| (name.into(), r.number(factor)))
            .collect(),
    }
}

pub fn drawing(column: &Column, r: &Recorder) -> Drawing {
    let drawn = column.drawing();
    let line = |points: Vec<Point>| {
        points
            .into_iter()
            .map(|point| point.map(|x| r.number(x)))
            .collect()
    };
    let bars = column.bars().iter().map(|bar| Bar {
        x_mm: r.number(bar.x),
        y_mm: r.number(bar.y),
        diameter_mm: r.number(bar.diameter),
        area_mm2: r.number(bar.area),
    });
    Drawing {
        outline_mm: drawn.outline.into_iter().map(line).collect(),
        wrapped: column
            .spec()
            .wrap
            .as_ref()
            .is_some_and(|wrap| wrap.layers > 0.0),
        tie_line_mm: drawn.tie_line.map(line),
        wrap_zone_mm: drawn.wrap_zone.map(line),
        ties_zone_mm: drawn.ties_zone.map(line),
        sheets_mm: drawn.sheets.into_iter().map(line).collect(),
        bars: bars.collect(),
    }
}

/// `requested` is the strain at which the study ends an axial curve.
pub fn concrete_laws(
    column: &Column,
    concrete: &ConfinedConcrete,
    requested: Option<f64>,
    r: &Recorder,
) -> Vec<Law> {
    let end = concrete
        .ultimate_strain()
        .or(requested)
        .unwrap_or(OPEN_ENDED_STRAIN);
    let laws = column.zone_laws(concrete).into_iter();
    laws.map(|(name, law)| Law {
        name: name.into(),
        curve: law_curve(law.sample(0.0, end), r),
    })
    .collect()
}

pub fn steel_law(column: &Column, r: &Recorder) -> Option<LawCurve> {
    let steel = column
        .spec()
        .steel
        .as_ref()
        .filter(|_| !column.bars().is_empty())?;
    Some(law_curve(
        steel.curve().sample(0.0, steel.ultimate_strain),
        r,
    ))
}

fn law_curve(points: Vec<(f64, f64)>, r: &Recorder) -> LawCurve {
    let (strain, stress) = points
        .into_iter()
        .map(|(strain, stress)| (r.number(strain), r.number(stress)))
        .unzip();
    LawCurve {
        strain,
        stress_MPa: stress,
    }
}
