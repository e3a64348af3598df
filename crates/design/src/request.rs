//! What a design is asked to check, and by which code.

use fibrecol_materials::{Invalid, Steel};
use fibrecol_section::{Column, Gauge, Load, Wrap};

use crate::demand::{Bracing, Demand};
use crate::error::Result;
use crate::product::Product;
use crate::provisions::Provisions;
use crate::service::{Combination, Service, ServiceLoads};
use crate::sheet::{Exposure, Sheet};
use crate::units::Units;
use crate::warning::Warning;
use crate::working::Working;

#[derive(Debug, Clone, PartialEq)]
pub struct Request {
    pub code: &'static Code,
    /// The name of a guide that counts only on request.
    pub frp_guide: Option<String>,
    pub units: Units,
    pub exposure: Option<Exposure>,
    /// Factored.
    pub loads: Vec<Demand>,
    /// Their force table has shears whose direction is not known.
    pub has_unread_shears: bool,
    /// Unfactored, for each member.
    pub service: Vec<Service>,
    /// The live load stays for long, as in a store.
    pub sustained_live: bool,
    /// For bending by Mx and by My. It serves the loads that are formed from `service`.
    pub bracing: [Bracing; 2],
    /// Leaves slenderness out, whatever lengths are known.
    pub short: bool,
    pub stiffness_formula: StiffnessFormula,
    /// The effective creep ratio of EN 1992.
    pub creep: Option<f64>,
    /// The values of EN 1992 that a national annex may change.
    pub alpha_cc: Option<f64>,
    pub gamma_c: Option<f64>,
    pub gamma_s: Option<f64>,
    /// Else [`Self::MAX_LAYERS`], or the column's own layers if they are more.
    pub max_layers: Option<u32>,
    /// Whether longitudinal FRP runs through the joints. Else it is taken to only in a repair that
    /// adds it, and in a section that has no ends.
    pub frp_anchored: Option<bool>,
    /// CNR-DT 200: the confined law of Appendix F serves in bending, in place of 4.5.3's.
    pub appendix_f: bool,
    /// The clear height, which is wrapped.
    pub height: Option<f64>,
    /// Of a force table's stations, in the tallest member.
    pub span: Option<f64>,
    /// Of the diagrams. Else each direction of each axis that differs.
    pub angles: Option<Vec<f64>>,
    /// Of the diagrams. Else the whole range.
    pub axial_loads: Option<Vec<f64>>,
}

impl Request {
    pub const MAX_LAYERS: u32 = 10;

    pub fn new(code: &'static Code) -> Self {
        Self {
            code,
            frp_guide: None,
            units: Units::Si,
            exposure: None,
            loads: Vec::new(),
            has_unread_shears: false,
            service: Vec::new(),
            sustained_live: false,
            bracing: Default::default(),
            short: false,
            stiffness_formula: StiffnessFormula::A,
            creep: None,
            alpha_cc: None,
            gamma_c: None,
            gamma_s: None,
            max_layers: None,
            frp_anchored: None,
            appendix_f: false,
            height: None,
            span: None,
            angles: None,
            axial_loads: None,
        }
    }

    /// The guide by which a wrap counts.
    pub fn guide(&self) -> Option<&'static FrpGuide> {
        let asked = self.frp_guide.as_deref();
        self.code
            .frp_guide
            .filter(|guide| guide.on_request.is_none() || asked == Some(guide.name))
    }

    /// The load with its unbraced lengths: its own, else the height, else the span of the stations.
    pub(crate) fn with_lengths(&self, mut demand: Demand) -> Demand {
        let usual = self.height.or(demand.span).or(self.span);
        for bracing in &mut demand.bracing {
            bracing.unbraced_length = bracing.unbraced_length.or(usual).filter(|_| !self.short);
        }
        demand
    }

    /// The least of the lengths that are given, else the span of the stations.
    pub(crate) fn least_length(&self) -> Option<f64> {
        let bracings = self.loads.iter().flat_map(|demand| &demand.bracing);
        let lengths = (bracings.chain(&self.bracing)).filter_map(|bracing| bracing.unbraced_length);
        let spans = self.loads.iter().filter_map(|demand| demand.span);
        (lengths.chain(self.height).reduce(f64::min)).or(spans.chain(self.span).reduce(f64::min))
    }

    /// The dead and live loads at every place of every member.
    pub fn service_loads(&self) -> impl Iterator<Item = &ServiceLoads> {
        self.service.iter().flat_map(|member| &member.places)
    }

    pub(crate) fn dead_loads(&self) -> impl Iterator<Item = Load> {
        self.service_loads().map(|loads| loads.dead)
    }

    /// These combinations of the dead and live loads, at every place.
    pub(crate) fn combine(&self, combinations: &[Combination]) -> Vec<Demand> {
        let mut demands = Vec::new();
        for &combination in combinations {
            for member in &self.service {
                let formed = member.combine(combination, self.bracing, self.sustained_live);
                demands.extend(formed.into_iter().map(|demand| self.with_lengths(demand)));
            }
        }
        demands
    }
}

/// Why a column is checked. A repair comes with the dowels and the anchorage that it needs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    AsGiven,
    Repair { adds_frp: bool },
}

/// The two forms of EI in ACI 318-19, 6.6.4.4.4.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum StiffnessFormula {
    A,
    B,
}

/// An edition of a design code.
#[derive(Debug)]
pub struct Code {
    /// As a study gives it.
    pub name: &'static str,
    pub title: &'static str,
    /// What a report says of it.
    pub basis: &'static str,
    pub frp_guide: Option<&'static FrpGuide>,
    /// The key, label and value of each option that only this code reads.
    pub settings: fn(&Request) -> Vec<(&'static str, &'static str, Setting)>,
    /// What it has that is left out, beyond what no design checks.
    pub(crate) not_checked: &'static [&'static str],
    /// Why it does not cover a column.
    pub(crate) refusal: fn(&Column) -> Option<Invalid>,
    pub(crate) apply:
        for<'a> fn(Subject<'a>, &mut Vec<Warning>, &mut Working) -> Result<Provisions<'a>>,
}

impl PartialEq for Code {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

/// A code's guide for a wrap.
#[derive(Debug)]
pub struct FrpGuide {
    /// As a study and the results give it.
    pub name: &'static str,
    pub title: &'static str,
    /// What a report says of it.
    pub basis: &'static str,
    /// For a guide that counts only on request: the loads under which it then does.
    pub on_request: Option<&'static str>,
    /// The utilisation without a wrap up to which a column surely stands if that is lost,
    /// whatever its dead and live loads.
    pub(crate) surely_stands_up_to: f64,
    /// Of a corner that is wrapped.
    pub(crate) least_radius: fn(Units) -> f64,
    /// Why it gives a column no confinement from any wrap.
    pub(crate) obstacle: fn(&Column, &Wrap, Units) -> Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Setting {
    Number(f64),
    Word(&'static str),
}

/// What a code is applied to.
pub(crate) struct Subject<'a> {
    pub column: &'a Column,
    pub reinforcement: (Steel, Gauge),
    /// Where the code's guide lets it confine the column.
    pub sheet: Option<&'a Sheet>,
    /// The longitudinal FRP that counts.
    pub bonded: &'a [Product],
    pub request: &'a Request,
}
