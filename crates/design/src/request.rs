//! What a design is asked to check.

use fibrecol_section::Load;

use crate::member::MemberMoment;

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
    pub stiffness_formula: StiffnessFormula,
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
            stiffness_formula: StiffnessFormula::A,
            max_layers: None,
            height: None,
            span: None,
            angles: None,
            axial_loads: None,
        }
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

/// How a non-sway column is held and loaded, in one plane of bending.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Bracing {
    /// Else the height, else the span of the stations.
    pub unbraced_length: Option<f64>,
    pub k: f64,
    /// βdns.
    pub sustained_share: Option<f64>,
    /// M1/M2, negative in single curvature. Else a force table's, else −1.
    pub end_moment_ratio: Option<f64>,
}

impl Default for Bracing {
    fn default() -> Self {
        Self {
            unbraced_length: None,
            k: 1.0,
            sustained_share: None,
            end_moment_ratio: None,
        }
    }
}

/// A factored load, from a first-order analysis.
#[derive(Debug, Clone, PartialEq)]
pub struct Demand {
    pub name: String,
    pub load: Load,
    /// For bending by Mx and by My.
    pub bracing: [Bracing; 2],
    pub origin: Origin,
    /// Of its member's stations.
    pub span: Option<f64>,
    /// Mx and My of its combination, over that member.
    pub member_moments: Option<[MemberMoment; 2]>,
}

impl Demand {
    pub fn new(name: impl Into<String>, load: Load, bracing: [Bracing; 2]) -> Self {
        Self {
            name: name.into(),
            load,
            bracing,
            origin: Origin::Concurrent,
            span: None,
            member_moments: None,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Origin {
    /// Forces that act together.
    Concurrent,
    /// A corner of an envelope. Its moments may come with any axial load from `least_p` to its own.
    Envelope { least_p: f64 },
}

/// One member's unfactored loads.
#[derive(Debug, Clone, PartialEq)]
pub struct Service {
    /// Of its stations.
    pub span: Option<f64>,
    pub places: Vec<ServiceLoads>,
}

impl Service {
    /// Loads that are known at one place only.
    pub fn of(dead: Load, live: Load) -> Self {
        let loads = ServiceLoads {
            place: String::new(),
            station: None,
            dead,
            live,
        };
        Self {
            span: None,
            places: vec![loads],
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct ServiceLoads {
    /// What ends the name of a check here, such as " at 2.5 m".
    pub place: String,
    /// Its position along the member, in any unit.
    pub station: Option<f64>,
    pub dead: Load,
    pub live: Load,
}

impl ServiceLoads {
    pub(crate) fn combined(&self, dead: f64, live: f64) -> Load {
        Load {
            p: dead * self.dead.p + live * self.live.p,
            mx: dead * self.dead.mx + live * self.live.mx,
            my: dead * self.dead.my + live * self.live.my,
        }
    }
}
