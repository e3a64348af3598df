//! What a model is told about a column: plain numbers, worked out from its geometry.

use crate::Concrete;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Rectangle,
    Circle,
    /// Only a wrap's confinement has a meaning for it.
    Ellipse {
        tied: bool,
    },
    /// A ring, or any other outline. No confinement factor has a meaning for it.
    Outline {
        wrapped: bool,
        tied: bool,
    },
}

/// A circle has width = depth = D and a corner radius of D/2.
#[derive(Debug, Clone, PartialEq)]
pub struct Confinement {
    pub concrete: Concrete,
    pub form: Form,
    pub width: f64,
    pub depth: f64,
    pub corner_radius: f64,
    pub gross_area: f64,
    pub steel_area: f64,
    pub wrap: Option<WrapConfinement>,
    pub steel_jacket: Option<SteelConfinement>,
    /// Absent where the ties do not confine.
    pub ties: Option<TieConfinement>,
}

impl Confinement {
    pub fn net_area(&self) -> f64 {
        self.gross_area - self.steel_area
    }

    pub fn is_wrapped(&self) -> bool {
        self.wrap.is_some() || matches!(self.form, Form::Outline { wrapped: true, .. })
    }

    /// The longer side over the shorter.
    pub fn aspect_ratio(&self) -> f64 {
        self.width.max(self.depth) / self.width.min(self.depth)
    }

    /// For an ellipse: the diameter of the circle with its ratio of wrap to concrete, and the
    /// share of that circle's pressure that confines it (Teng and Lam 2002).
    pub fn equivalent_circle(&self) -> Option<(f64, f64)> {
        let (a, b) = (self.width / 2.0, self.depth / 2.0);
        matches!(self.form, Form::Ellipse { .. }).then(|| {
            let diameter = 4.0 * a * b / (1.5 * (a + b) - (a * b).sqrt());
            (diameter, libm::pow(self.aspect_ratio(), -2.3))
        })
    }
}

/// A steel jacket, with the effective pressure that it gives at yield.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum SteelConfinement {
    /// Round a circle (Priestley, Seible and Calvi 1996). The strain is the steel's εsu.
    Shell { pressure: f64, ultimate_strain: f64 },
    /// Battens or plates round a rectangle (Circolare 2019, C8.7.4.2.2).
    Cage { pressure: f64 },
}

impl SteelConfinement {
    pub fn pressure(&self) -> f64 {
        let (Self::Shell { pressure, .. } | Self::Cage { pressure }) = *self;
        pressure
    }
}

/// A wrap in bands, with a clear gap between them.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Strips {
    pub width: f64,
    pub gap: f64,
}

impl Strips {
    /// The share of the height that is wrapped.
    pub fn coverage(&self) -> f64 {
        self.width / (self.width + self.gap)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fibre {
    Carbon,
    Glass,
    Aramid,
}

impl Fibre {
    pub fn name(self) -> &'static str {
        match self {
            Self::Carbon => "carbon",
            Self::Glass => "glass",
            Self::Aramid => "aramid",
        }
    }

    /// A round figure above the rupture strains of sheets of this fibre (our choice).
    pub fn greatest_strain(self) -> f64 {
        match self {
            Self::Carbon => 0.022,
            Self::Glass => 0.05,
            Self::Aramid => 0.035,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct WrapConfinement {
    /// Et: layers·thickness·modulus, in N/mm.
    pub stiffness: f64,
    pub rupture_strain: Option<f64>,
    pub fibre: Option<Fibre>,
    pub strips: Option<Strips>,
    pub k_ef: f64,
    /// Coverage times the arching between strips; 1 for a full wrap.
    pub k_strips: f64,
    /// Elf: the effective pressure for each unit of hoop strain (Harajli 2006, Eq. 14).
    pub lateral_modulus: f64,
    /// The concrete that no parabola of the wrap covers, less its bars.
    pub net_zone_area: f64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TieConfinement {
    /// At, after corrosion.
    pub leg_area: f64,
    pub diameter: f64,
    pub spacing: f64,
    pub fy: f64,
    pub modulus: f64,
    pub ultimate_strain: f64,
    pub legs_x: f64,
    pub legs_y: f64,
    /// The core's sides, to the centre line.
    pub cx: f64,
    pub cy: f64,
    /// Ac: the core to the centre line.
    pub centre_area: f64,
    /// Acc: the core to the outside of the ties.
    pub outside_area: f64,
    pub k_es: f64,
    /// The arching between one tie and the next.
    pub arch: f64,
    /// The volume of the perimeter hoop over that of the core, to the outside of the ties.
    pub rho_st: f64,
    /// The core to the outside of the ties, less its bars.
    pub net_core_area: f64,
    /// The core that no parabola of the ties covers, less its bars.
    pub net_zone_area: f64,
}

impl TieConfinement {
    /// εsu, unless the study gives another.
    pub const ULTIMATE_STRAIN: f64 = 0.10;

    /// ρx and ρy: the volume of the legs that run each way, over that of the core.
    pub fn ratios(&self) -> [f64; 2] {
        [self.legs_x / self.cy, self.legs_y / self.cx]
            .map(|legs| legs * self.leg_area / self.spacing)
    }
}
