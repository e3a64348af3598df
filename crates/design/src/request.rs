//! What a design is asked to check.

use crate::demand::{Bracing, Demand};
use crate::service::{Combination, Service};

#[derive(Debug, Clone, PartialEq)]
pub struct Request {
    pub code: Code,
    pub units: Units,
    pub exposure: Option<Exposure>,
    /// Factored.
    pub loads: Vec<Demand>,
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
    /// Else [`Self::MAX_LAYERS`], or the column's own layers if they are more.
    pub max_layers: Option<u32>,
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

    pub fn new(code: Code) -> Self {
        Self {
            code,
            units: Units::Si,
            exposure: None,
            loads: Vec::new(),
            service: Vec::new(),
            sustained_live: false,
            bracing: Default::default(),
            short: false,
            stiffness_formula: StiffnessFormula::A,
            creep: None,
            max_layers: None,
            height: None,
            span: None,
            angles: None,
            axial_loads: None,
        }
    }

    /// The load with its unbraced lengths: its own, else the height, else the span of the stations.
    pub(crate) fn with_lengths(&self, mut demand: Demand) -> Demand {
        let usual = self.height.or(demand.span).or(self.span);
        for bracing in &mut demand.bracing {
            bracing.unbraced_length = bracing.unbraced_length.or(usual).filter(|_| !self.short);
        }
        demand
    }

    /// A combination of the dead and live loads, at every place.
    pub(crate) fn combine(&self, combination: Combination) -> Vec<Demand> {
        let members = self.service.iter();
        let demands = members
            .flat_map(|member| member.combine(combination, self.bracing, self.sustained_live));
        demands.map(|demand| self.with_lengths(demand)).collect()
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Code {
    /// With ACI 440.2R-17 for a wrap.
    Aci318_19,
    En1992_2004 {
        factors: PartialFactors,
        /// Whether a wrap counts, by CNR-DT 200 R1/2013.
        cnr_dt200: bool,
    },
}

/// The values of EN 1992-1-1 that a national annex may change.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PartialFactors {
    pub alpha_cc: f64,
    pub gamma_c: f64,
    pub gamma_s: f64,
}

impl PartialFactors {
    /// Those of Italy, whose guide CNR-DT 200 is.
    pub fn italian() -> Self {
        Self {
            alpha_cc: 0.85,
            ..Self::default()
        }
    }
}

impl Default for PartialFactors {
    fn default() -> Self {
        Self {
            alpha_cc: 1.0,
            gamma_c: 1.5,
            gamma_s: 1.15,
        }
    }
}

/// Chooses between the forms of ACI's formulas and limits, which differ slightly.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Units {
    Si,
    Us,
}

pub(crate) const INCH: f64 = 25.4;
pub(crate) const KSI: f64 = 4_448.221_615_260_5 / (INCH * INCH);

impl Units {
    pub(crate) fn pick<T>(self, si: T, us: T) -> T {
        match self {
            Self::Si => si,
            Self::Us => us,
        }
    }

    /// A length for a message.
    pub(crate) fn length(self, length: f64) -> String {
        match self {
            Self::Si => format!("{length:.0} mm"),
            Self::Us => format!("{:.2} in", length / INCH),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Exposure {
    Interior,
    Exterior,
    Aggressive,
}

/// The two forms of EI in ACI 318-19, 6.6.4.4.4.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum StiffnessFormula {
    A,
    B,
}
