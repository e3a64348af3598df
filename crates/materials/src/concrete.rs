//! Concrete as it is specified, and as a model says it behaves in a column.

use std::sync::Arc;

use crate::{Invalid, Law, Warning};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Concrete {
    /// The cylinder strength.
    pub fc: f64,
    /// Ec; each model has its own default.
    pub modulus: Option<f64>,
    /// ε0, the strain at the unconfined peak.
    pub peak_strain: f64,
}

impl Concrete {
    pub fn new(fc: f64) -> Self {
        Self {
            fc,
            modulus: None,
            peak_strain: 0.002,
        }
    }

    /// From a cube strength, as in Harajli 2006, Table 2.
    pub fn from_cube(fcu: f64) -> Self {
        Self::new(Self::CYLINDER_OVER_CUBE * fcu)
    }

    pub const CYLINDER_OVER_CUBE: f64 = 0.8;

    /// Ec as given, else `coefficient`·√fc.
    pub fn modulus_or(&self, coefficient: f64) -> f64 {
        self.modulus.unwrap_or(coefficient * self.fc.sqrt())
    }

    pub fn check(&self) -> Result<(), Invalid> {
        Invalid::unless_positive("concrete.fc", self.fc)?;
        Invalid::unless_positive("concrete.peak_strain", self.peak_strain)?;
        self.modulus.map_or(Ok(()), |modulus| {
            Invalid::unless_positive("concrete.Ec", modulus)
        })
    }
}

/// What confines a piece of concrete effectively.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Zone {
    Unconfined,
    Wrap,
    Ties,
    Both,
}

impl Zone {
    pub const ALL: [Self; 4] = [Self::Unconfined, Self::Wrap, Self::Ties, Self::Both];

    pub fn new(in_wrap_zone: bool, in_ties_zone: bool) -> Self {
        Self::ALL[usize::from(in_wrap_zone) + 2 * usize::from(in_ties_zone)]
    }

    pub fn name(self) -> &'static str {
        ["unconfined", "wrap", "ties", "both"][self as usize]
    }
}

/// A line round the section, where a core ends or a strain limit applies.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Edge {
    Surface,
    TieOutside,
    TieCentre,
}

/// Which law holds where.
#[derive(Debug, Clone, PartialEq)]
pub enum ConcreteLaws {
    Uniform(Law),
    /// One law outside `edge` and one inside; the ties zone may have a third.
    Cored {
        cover: Law,
        core: Law,
        edge: Edge,
        ties: Option<Law>,
    },
    /// In the order of [`Zone::ALL`].
    Zoned(Box<[Law; 4]>),
}

impl ConcreteLaws {
    /// The edge inside which the law of a named zone or of the `core` lies.
    pub fn edge_of(&self, name: &str) -> Edge {
        match (self, name) {
            (Self::Cored { edge, .. }, "core") => *edge,
            (_, "ties" | "both") => Edge::TieCentre,
            _ => Edge::Surface,
        }
    }
}

/// A model's answer for one column.
#[derive(Clone)]
pub struct ConfinedConcrete {
    pub laws: ConcreteLaws,
    /// Absent, like the ultimate strain, where the wrap is given no hoop limit.
    pub strength: Option<f64>,
    pub ultimate_strain: Option<f64>,
    /// Where the ultimate strain applies.
    pub limit_edge: Edge,
    /// Whether it is the wrap's rupture that sets the ultimate strain.
    pub ends_by_rupture: bool,
    pub hoop_limit: Option<f64>,
    /// Each name ends in its unit, if it has one.
    pub factors: Vec<(&'static str, f64)>,
    pub warnings: Vec<Warning>,
    /// Warnings for a curve that passes through ordinary strains, as opposed to an ultimate state.
    pub curve_warning: Option<Warning>,
    /// A warning for results that rest on the first slope of the law.
    pub stiffness_warning: Option<Warning>,
    /// A warning for a curve that passes this strain, where no ultimate strain bounds it.
    pub strain_warning: Option<(f64, Warning)>,
    pub(crate) hoop_curve: Option<Arc<dyn Fn(f64) -> Option<f64> + Send + Sync>>,
}

impl ConfinedConcrete {
    /// No analysis goes past this strain, and no law is defined past it.
    pub const GREATEST_STRAIN: f64 = 0.25;

    /// Concrete that crushes at its surface, with nothing more to report.
    pub fn new(laws: ConcreteLaws, strength: f64, ultimate_strain: f64) -> Self {
        Self {
            laws,
            strength: Some(strength),
            ultimate_strain: Some(ultimate_strain),
            limit_edge: Edge::Surface,
            ends_by_rupture: false,
            hoop_limit: None,
            factors: Vec::new(),
            warnings: Vec::new(),
            curve_warning: None,
            stiffness_warning: None,
            strain_warning: None,
            hoop_curve: None,
        }
    }

    /// The wrap's strain at an axial strain, where the model predicts one.
    pub fn hoop_strain(&self, strain: f64) -> Option<f64> {
        self.hoop_curve.as_ref().and_then(|curve| curve(strain))
    }
}

impl std::fmt::Debug for ConfinedConcrete {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("ConfinedConcrete")
            .field("strength", &self.strength)
            .field("ultimate_strain", &self.ultimate_strain)
            .finish_non_exhaustive()
    }
}
