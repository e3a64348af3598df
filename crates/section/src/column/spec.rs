//! A column as it is described, before any check.

use std::f64::consts::PI;

use fibrecol_materials::models::ModelChoice;
use fibrecol_materials::sheet::PastLimit;
use fibrecol_materials::{Concrete, Fibre, Steel, Strips, TieConfinement};

use crate::{Load, Point};

#[derive(Debug, Clone, PartialEq)]
pub struct ColumnSpec {
    pub shape: Shape,
    pub concrete: Concrete,
    /// Clear cover to the ties, or to the bars where there are none.
    pub cover: Option<f64>,
    pub bars: Option<Bars>,
    /// Of a lap splice of all the bars, at the end that hinges.
    pub lap_length: Option<f64>,
    /// The bars have no ribs.
    pub plain_bars: bool,
    pub steel: Option<Steel>,
    pub ties: Option<Ties>,
    pub wrap: Option<Wrap>,
    pub longitudinal_frp: Option<Sheet>,
    /// What the column carries when the FRP goes on.
    pub preload: Option<Load>,
    pub model: ModelChoice,
}

impl ColumnSpec {
    /// Plain concrete under the default model.
    pub fn plain(shape: Shape, concrete: Concrete) -> Self {
        Self {
            shape,
            concrete,
            cover: None,
            bars: None,
            lap_length: None,
            plain_bars: false,
            steel: None,
            ties: None,
            wrap: None,
            longitudinal_frp: None,
            preload: None,
            model: ModelChoice::default(),
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum Shape {
    Rectangle {
        width: f64,
        depth: f64,
        corner_radius: Option<f64>,
    },
    Circle {
        diameter: f64,
    },
    /// In either winding, closed or not.
    Outline {
        outline: Vec<Point>,
        holes: Vec<Vec<Point>>,
    },
}

/// The diameter places a bar, and the area carries its force.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct BarSize {
    pub diameter: f64,
    pub area: f64,
}

impl BarSize {
    pub fn from_diameter(diameter: f64) -> Self {
        Self {
            diameter,
            area: PI / 4.0 * diameter * diameter,
        }
    }

    pub fn from_area(area: f64) -> Self {
        Self {
            diameter: (4.0 * area / PI).sqrt(),
            area,
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum Bars {
    /// Along the faces of a rectangle. The corner bars count in both directions.
    Rows {
        size: BarSize,
        corner_size: Option<BarSize>,
        along_width: usize,
        along_depth: usize,
        area_loss: f64,
    },
    /// Round a circle, from `first_at` degrees off +y towards +x.
    Ring {
        size: BarSize,
        count: usize,
        first_at: f64,
        area_loss: f64,
    },
    At(Vec<PlacedBar>),
}

/// A bar placed from the centre, or in an outline's own coordinates.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PlacedBar {
    pub x: f64,
    pub y: f64,
    pub size: BarSize,
    pub area_loss: f64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Ties {
    pub size: BarSize,
    pub spacing: f64,
    pub fy: f64,
    pub modulus: f64,
    /// Legs that run along x. A fraction stands for a diagonal tie, and holds no further bar.
    pub legs_x: f64,
    pub legs_y: f64,
    pub spiral: bool,
    pub hold_all_bars: bool,
    pub ultimate_strain: f64,
    pub area_loss: f64,
    /// Ties that can open (90° hooks, say) place the bars but confine nothing.
    pub confining: bool,
}

impl Ties {
    pub fn new(size: BarSize, spacing: f64, fy: f64) -> Self {
        Self {
            size,
            spacing,
            fy,
            modulus: Steel::MODULUS,
            legs_x: 2.0,
            legs_y: 2.0,
            spiral: false,
            hold_all_bars: false,
            ultimate_strain: TieConfinement::ULTIMATE_STRAIN,
            area_loss: 0.0,
            confining: true,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Wrap {
    /// Zero counts as no wrap; the product is kept so that a design can try other counts.
    pub layers: f64,
    /// Thickness times modulus, in N/mm.
    pub layer_stiffness: f64,
    pub thickness: Option<f64>,
    pub modulus: Option<f64>,
    pub rupture_strain: Option<f64>,
    pub fibre: Option<Fibre>,
    pub strips: Option<Strips>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum SheetStiffness {
    /// Layers times thickness times modulus, in N/mm.
    PerWidth(f64),
    /// A·E of all the sheets together, in N.
    Total(f64),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Face {
    PlusX,
    MinusX,
    PlusY,
    MinusY,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum TensionLimit {
    Strain(f64),
    Debonding,
}

/// Longitudinal FRP.
#[derive(Debug, Clone, PartialEq)]
pub struct Sheet {
    pub stiffness: SheetStiffness,
    /// Every face, if not given.
    pub faces: Option<Vec<Face>>,
    pub width: Option<f64>,
    pub strain_limit: f64,
    pub tension_limit: Option<TensionLimit>,
    pub past_limit: PastLimit,
    pub rupture_strain: Option<f64>,
}

impl Sheet {
    /// What longitudinal fibres sustained in Tan's compression tests (Harajli 2006, section 4).
    pub const STRAIN_LIMIT: f64 = 0.003;

    pub fn new(stiffness: SheetStiffness) -> Self {
        Self {
            stiffness,
            faces: None,
            width: None,
            strain_limit: Self::STRAIN_LIMIT,
            tension_limit: None,
            past_limit: PastLimit::Drop,
            rupture_strain: None,
        }
    }
}
