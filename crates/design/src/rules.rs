//! What every code says of a column as it stands, and every guide of a wrap.

use fibrecol_materials::{Law, Steel, Warning};
use fibrecol_section::{Bars, Column, Failure, Gauge, Load, StrainLimit};
use fibrecol_solver::{Capacity, Reach, SolveError, Ultimate};

use crate::jacket::Jacket;
use crate::working::Dimension::{Area, Force, Length, Moment, Number, Stress};
use crate::working::{GIVEN, Source, Working};
use crate::{Check, Demand, Result, at_most};

pub(crate) trait Rules {
    /// The greatest factored pull, as a negative load, and the greatest factored compression.
    fn axial_range(&self) -> [f64; 2];

    /// Whether the section is its own mirror image when Mx, and when My, changes sign.
    fn is_symmetric(&self) -> [bool; 2];

    /// What the code makes of a first-order moment: Mx for `axis` 0, and My for 1.
    fn bending(&self, demand: &Demand, axis: usize, working: &mut Working) -> Bending;

    /// Whether a symmetric section may be checked about each axis on its own.
    fn checks_axes_apart(&self, _: &Demand, _: &[Bending; 2], _: &mut Working) -> bool {
        false
    }

    /// The axial loads between which the second-order moment falls as the load rises.
    fn second_order_falls(&self) -> Option<[f64; 2]> {
        None
    }

    /// The combinations of the dead and live loads that are to be checked.
    fn combinations(&self) -> Vec<Demand>;

    /// Conditions on the column under these loads, which no wrap changes.
    fn limits(&self, demands: &[Demand], working: &mut Working) -> Vec<Check>;

    fn detailing(&self) -> Detailing;

    /// What the code has that is left out, beyond what no design checks.
    fn not_checked(&self) -> &'static [&'static str];

    fn utilisation(&self, load: &Load, working: &mut Working) -> Result<f64>;

    /// The factored moment along `angle` under a factored axial load.
    fn moment(&self, axial_load: f64, angle: f64) -> Result<Option<f64>>;

    /// Axial loads at which the diagram has a corner.
    fn corners(&self, _angle: f64) -> Vec<f64> {
        Vec::new()
    }
}

/// The limits on detailing that differ between codes.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Detailing {
    /// Over the gross area.
    pub greatest_steel: f64,
    /// Whatever the sizes of the bars and the section.
    pub greatest_tie_spacing: Option<f64>,
}

/// What a moment about one axis grows to. A least moment or an imperfection acts about one axis
/// at a time. The working calls the sizes of the first two Mx,d and Mx,a, or My,d and My,a.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Bending {
    /// Where they act about this axis.
    pub leading: f64,
    /// Where they act about the other.
    pub accompanying: f64,
    /// Where they can also turn the moment round.
    pub reversed: Option<f64>,
    /// Absent where the column is unstable.
    pub magnifier: Option<f64>,
    /// Where the magnifier is above its limit: the axial load over that at which it reaches it.
    pub excess: Option<f64>,
    /// The magnifier over that limit, at which the moments above stop; else 1.
    pub beyond_limit: f64,
    /// λ, for a code that compares the axes.
    pub slenderness: Option<f64>,
    pub is_slender: bool,
    /// No confinement counts under this load.
    pub voids_wrap: bool,
}

impl Bending {
    pub fn unchanged(moment: f64) -> Self {
        Self {
            leading: moment,
            accompanying: moment,
            reversed: None,
            magnifier: Some(1.0),
            excess: None,
            beyond_limit: 1.0,
            slenderness: None,
            is_slender: false,
            voids_wrap: false,
        }
    }
}

pub(crate) trait Guide {
    /// What this many layers give, or nothing if they confine too little to count.
    fn jacket(&self, layers: f64, working: &mut Working) -> Result<Option<Jacket>>;

    /// The greatest eccentricity along `angle` for each of a jacket's regimes.
    fn eccentricities(&self, angle: f64, working: &mut Working) -> [f64; 2];

    /// Conditions on relying on any wrap at all.
    fn limits(&self, working: &mut Working) -> Result<Vec<Check>>;

    /// The utilisation without a wrap up to which the column surely stands if that is lost,
    /// whatever its dead and live loads.
    fn surely_stands_up_to(&self) -> f64;

    /// What is left out for a column that relies on a wrap, with or without dead and live loads.
    fn not_checked(&self, has_service_loads: bool) -> Option<&'static str>;

    /// Why a load beyond every eccentricity gains nothing. It follows the load's name.
    fn out_of_reach(&self) -> &'static str;
}

/// The steel with no more than the strength that a code counts, which `limit` states.
pub(crate) fn counted_steel(
    steel: Steel,
    (greatest, limit): (f64, &str),
    source: Source,
    warnings: &mut Vec<Warning>,
    working: &mut Working,
) -> Steel {
    if at_most(steel.fy, greatest) {
        return steel;
    }
    let message =
        format!("The bars are stronger than the code covers, so their `fy` counts as {limit}.");
    warnings.push(Warning::new("strong_steel", message));
    let fy = working.show(source, "The most of it that counts", "fy", Stress, greatest);
    Steel { fy, ..steel }
}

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
        Reach::NoLoad => Ok(None),
        Reach::To {
            utilisation,
            capacity,
        } if utilisation.is_finite() && utilisation > 0.0 => Ok(Some((utilisation, capacity))),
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

    /// The two ratios are equal. The one that is shown never divides by a rounding error.
    pub fn show_ratio(&self, load: &Load, utilisation: f64, working: &mut Working) -> f64 {
        const LEVER: f64 = 1000.0;
        let equation = self.ratios[usize::from(load.moment() > LEVER * load.p.abs())];
        let text = "Load over design strength";
        working.show(self.source, text, equation, Number, utilisation)
    }
}

/// The lines that open every column's working.
pub(crate) fn show_section(column: &Column, steel: &Steel, working: &mut Working) {
    let size = column.confinement();
    working.show(GIVEN, "Width, along x", "b", Length, size.width);
    working.show(GIVEN, "Depth, along y", "h", Length, size.depth);
    working.name("r", Length, size.corner_radius);
    working.show(GIVEN, "Gross area", "Ag", Area, size.gross_area);
    if working.is_on() {
        let layout = match column.spec().bars {
            Some(Bars::Rows {
                along_width,
                along_depth,
                ..
            }) => {
                format!(", {along_width} along the width and {along_depth} along the depth")
            }
            Some(Bars::Ring { .. }) => ", in a ring".to_owned(),
            _ => ", placed one by one".to_owned(),
        };
        let text = format!("Area of the {} bars{layout}", column.bars().len());
        working.show(GIVEN, &text, "As", Area, size.steel_area);
        let reach = column
            .bars()
            .iter()
            .map(|bar| bar.y.abs())
            .fold(0.0, f64::max);
        working.show(
            GIVEN,
            "From the centroid to the farthest bar, along y",
            "ys",
            Length,
            reach,
        );
    }
    let fc = size.concrete.fc;
    working.show(GIVEN, "Concrete's cylinder strength", "fc", Stress, fc);
    working.show(GIVEN, "Bars' yield strength", "fy", Stress, steel.fy);
    working.name("Es", Stress, steel.modulus);
}
