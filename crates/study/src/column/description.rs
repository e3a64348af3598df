//! The results that need no solver: the section, its confined concrete, its drawing and its laws.

use fibrecol_materials::{ConfinedConcrete, Factor, Steel};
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
        /// The concrete of a jacket. The other fields are then of the column's own, inside it.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        jacket: Option<JacketConcrete> {
            strength_MPa => headline(Stress, "Jacket's strength by the model").if_present(),
            ultimate_strain => headline(Strain, "Jacket's ultimate strain").if_present(),
        },
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct JacketConcrete {
    pub strength_MPa: Option<f64>,
    pub ultimate_strain: Option<f64>,
}

impl Concrete {
    /// A factor's symbol and quantity. One that this version does not know keeps its whole name.
    pub fn factor(name: &str) -> (&str, Quantity) {
        match Factor::ALL.iter().find(|factor| factor.name == name) {
            Some(factor) if factor.is_stress => (factor.symbol, Stress),
            Some(factor) => (factor.symbol, Number),
            None => (name, Number),
        }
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
    /// The face of the column inside a concrete jacket, and the centre line of its ties.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub original_outline_mm: Option<Vec<Point>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub original_tie_line_mm: Option<Vec<Point>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub steel_jacket: Option<SteelJacket>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub nsm_bars: Vec<Bar>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SteelJacket {
    pub battened: bool,
    /// The inner face of each angle, as an open line.
    pub angles_mm: Vec<Vec<Point>>,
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
    /// Of a zone of concrete, such as `core`, `jacket_cover` or `all`, or of some bars.
    pub name: String,
    pub curve: LawCurve,
}

curve! {
    pub struct LawCurve {
        strain: Vec<f64> => Strain,
        stress_MPa: Vec<f64> => Stress,
    }
}

pub fn section(column: &Column, concrete: Option<&ConfinedConcrete>, r: &Recorder) -> Section {
    let [unconfined, wrap, ties, both] = column.zone_areas(concrete).map(|area| r.number(area));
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
    let jacket = concrete.original.as_ref().map(|_| JacketConcrete {
        strength_MPa: r.optional(concrete.strength),
        ultimate_strain: r.optional(concrete.ultimate_strain()),
    });
    let concrete = concrete.original.as_deref().unwrap_or(concrete);
    let factors = concrete.factors.iter();
    Concrete {
        jacket,
        model: column.spec().model.model.name.into(),
        strength_MPa: r.optional(concrete.strength),
        ultimate_strain: r.optional(concrete.ultimate_strain()),
        hoop_limit_strain: r.optional(concrete.hoop_limit),
        factors: factors
            .map(|&(factor, value)| (factor.name.into(), r.number(value)))
            .collect(),
    }
}

pub fn drawing(column: &Column, concrete: Option<&ConfinedConcrete>, r: &Recorder) -> Drawing {
    let drawn = column.drawing(concrete);
    let line = |points: Vec<Point>| {
        points
            .into_iter()
            .map(|point| point.map(|x| r.number(x)))
            .collect()
    };
    let bar = |[x, y]: Point, diameter, area| Bar {
        x_mm: r.number(x),
        y_mm: r.number(y),
        diameter_mm: r.number(diameter),
        area_mm2: r.number(area),
    };
    let bars = (column.bars().iter()).map(|steel| bar(steel.centre(), steel.diameter, steel.area));
    let diameter = column.spec().nsm.map_or(0.0, |nsm| nsm.size.diameter);
    let nsm_bars = (column.nsm_bars().iter()).map(|&(centre, area)| bar(centre, diameter, area));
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
        original_outline_mm: drawn.original_outline.map(line),
        original_tie_line_mm: drawn.original_tie_line.map(line),
        steel_jacket: column.spec().steel_jacket.map(|jacket| SteelJacket {
            battened: jacket.battens.is_some(),
            angles_mm: drawn.angles.into_iter().map(line).collect(),
        }),
        nsm_bars: nsm_bars.collect(),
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
    let original = column.original().zip(concrete.original.as_deref());
    let inside = original.map(|(column, old)| concrete_laws(column, old, requested, r));
    let law = |(name, _, law): (&str, _, fibrecol_materials::Law)| Law {
        name: name.into(),
        curve: law_curve(law.sample(0.0, end), r),
    };
    let own = column.zone_laws(concrete).into_iter().map(law);
    inside.into_iter().flatten().chain(own).collect()
}

/// One for each grade of bar, the column's before its jacket's: `bars`, `bars_2`, `jacket_bars`.
pub fn steel_laws(column: &Column, r: &Recorder) -> Vec<Law> {
    let inside = column.original().map(|original| steel_laws(original, r));
    let stem = inside.as_ref().map_or("bars", |_| "jacket_bars");
    let law = |(index, steel): (usize, Steel)| Law {
        name: match index {
            0 => stem.into(),
            _ => format!("{stem}_{}", index + 1),
        },
        curve: law_curve(steel.curve().sample(0.0, steel.ultimate_strain), r),
    };
    let own = column.grades().into_iter().enumerate().map(law);
    inside.into_iter().flatten().chain(own).collect()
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
