//! Concrete as it is specified, and as a model says it behaves in a column.

use std::sync::Arc;

use crate::{Factor, Invalid, Law, Warning};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Concrete {
    /// The cylinder strength.
    pub fc: f64,
    /// Ec; each model has its own default.
    pub modulus: Option<f64>,
    /// ε0, the strain at the unconfined peak; each model has its own default.
    pub peak_strain: Option<f64>,
    /// ft. Without it the concrete carries no tension.
    pub tensile_strength: Option<f64>,
}

impl Concrete {
    pub fn new(fc: f64) -> Self {
        Self {
            fc,
            modulus: None,
            peak_strain: None,
            tensile_strength: None,
        }
    }

    /// From a cube strength, as in Harajli 2006, Table 2.
    pub fn from_cube(fcu: f64) -> Self {
        Self::new(Self::CYLINDER_OVER_CUBE * fcu)
    }

    pub const CYLINDER_OVER_CUBE: f64 = 0.8;

    /// The mean tensile strength of EN 1992-1-1, Table 3.1, for concrete of normal strength.
    pub fn usual_tensile_strength(&self) -> f64 {
        0.3 * libm::pow(self.fc, 2.0 / 3.0)
    }

    /// Ec as given, else `coefficient`·√fc.
    pub fn modulus_or(&self, coefficient: f64) -> f64 {
        self.modulus.unwrap_or(coefficient * self.fc.sqrt())
    }

    /// ε0 as given, else the 0.002 that most models take.
    pub fn eps_0(&self) -> f64 {
        self.peak_strain.unwrap_or(0.002)
    }

    pub fn check(&self) -> Result<(), Invalid> {
        Invalid::unless_positive("concrete.fc", self.fc)?;
        Invalid::unless_positive("concrete.peak_strain", self.eps_0())?;
        if (self.tensile_strength).is_some_and(|ft| !(ft > 0.0 && ft < self.fc)) {
            return Err(Invalid::new(
                "concrete.ft",
                "the tensile strength must be above zero and below `fc`",
            ));
        }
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
    /// As `Zoned`, but the whole core inside the ties' centre line stands for their zone.
    WrappedCore(Box<[Law; 4]>),
}

impl ConcreteLaws {
    /// Every law, with the name of the concrete that follows it.
    pub fn named(&self) -> Vec<(&'static str, &Law)> {
        match self {
            Self::Uniform(law) => vec![("all", law)],
            Self::Cored {
                cover, core, ties, ..
            } => [("cover", cover), ("core", core)]
                .into_iter()
                .chain(ties.iter().map(|law| (Zone::Ties.name(), law)))
                .collect(),
            Self::Zoned(laws) => Zone::ALL.map(Zone::name).into_iter().zip(&**laws).collect(),
            Self::WrappedCore(laws) => ["cover", "wrap_cover", "core", "wrap_core"]
                .into_iter()
                .zip(&**laws)
                .collect(),
        }
    }

    pub(crate) fn each_mut(&mut self) -> Vec<&mut Law> {
        match self {
            Self::Uniform(law) => vec![law],
            Self::Cored {
                cover, core, ties, ..
            } => [cover, core].into_iter().chain(ties).collect(),
            Self::Zoned(laws) | Self::WrappedCore(laws) => laws.iter_mut().collect(),
        }
    }

    /// The edge inside which the law of a named zone or of the `core` lies.
    pub fn edge_of(&self, name: &str) -> Edge {
        match (self, name) {
            (Self::Cored { edge, .. }, "core") => *edge,
            (_, "ties" | "both" | "core" | "wrap_core") => Edge::TieCentre,
            _ => Edge::Surface,
        }
    }
}

/// A strain at which the concrete has failed.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ConcreteLimit {
    pub strain: f64,
    pub edge: Edge,
    /// Whether it is the wrap's rupture that sets it.
    pub by_rupture: bool,
}

impl ConcreteLimit {
    pub fn crushing(strain: f64, edge: Edge) -> Self {
        Self {
            strain,
            edge,
            by_rupture: false,
        }
    }

    pub fn rupture(strain: f64) -> Self {
        Self {
            strain,
            edge: Edge::Surface,
            by_rupture: true,
        }
    }

    /// The limits of a wrapped column that lasts as long as its wrap, and as long as it would bare.
    pub fn later_of(wrapped: Self, bare: Self) -> Vec<Self> {
        // No edge is strained more than the surface.
        if wrapped.strain <= bare.strain {
            vec![bare]
        } else if bare.edge == Edge::Surface {
            vec![wrapped]
        } else {
            vec![wrapped, bare]
        }
    }
}

/// A model's answer for one column.
#[derive(Clone)]
pub struct ConfinedConcrete {
    pub laws: ConcreteLaws,
    /// Absent where the wrap is given no hoop limit.
    pub strength: Option<f64>,
    /// A curve ends once it has reached all of these. Empty where the wrap is given no hoop limit.
    pub limits: Vec<ConcreteLimit>,
    pub hoop_limit: Option<f64>,
    /// The strain at which the wrap ruptures, where the laws go on past that as the bare column's.
    pub bare_again_from: Option<f64>,
    pub factors: Vec<(&'static Factor, f64)>,
    pub warnings: Vec<Warning>,
    /// Warnings for a curve that passes through ordinary strains, as opposed to an ultimate state.
    pub curve_warning: Option<Warning>,
    /// A warning for results that rest on the first slope of the law.
    pub stiffness_warning: Option<Warning>,
    /// Warnings for a curve that passes their strains, where no hoop limit bounds it.
    pub strain_warnings: Vec<(f64, Warning)>,
    /// Where this is the concrete of a jacket: that of the column inside it.
    pub original: Option<Box<Self>>,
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
            limits: vec![ConcreteLimit::crushing(ultimate_strain, Edge::Surface)],
            hoop_limit: None,
            bare_again_from: None,
            factors: Vec::new(),
            warnings: Vec::new(),
            curve_warning: None,
            stiffness_warning: None,
            strain_warnings: Vec::new(),
            original: None,
            hoop_curve: None,
        }
    }

    /// εcu: where a curve under uniform strain ends.
    pub fn ultimate_strain(&self) -> Option<f64> {
        self.limits
            .iter()
            .map(|limit| limit.strain)
            .reduce(f64::max)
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
            .field("limits", &self.limits)
            .finish_non_exhaustive()
    }
}
