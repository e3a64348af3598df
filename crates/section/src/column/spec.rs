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
    /// Of the four corner bars in rows, where it is not `steel`.
    pub corner_steel: Option<Steel>,
    pub ties: Option<Ties>,
    pub wrap: Option<Wrap>,
    pub longitudinal_frp: Option<Sheet>,
    pub nsm: Option<Nsm>,
    /// The wrap, the sheet, the near-surface bars and the steel jacket all go on this.
    pub jacket: Option<Jacket>,
    pub steel_jacket: Option<SteelJacket>,
    /// What the column carries when its repair goes on.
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
            corner_steel: None,
            ties: None,
            wrap: None,
            longitudinal_frp: None,
            nsm: None,
            jacket: None,
            steel_jacket: None,
            preload: None,
            model: ModelChoice::default(),
        }
    }

    /// The column as it stands.
    #[must_use]
    pub fn unrepaired(&self) -> Self {
        Self {
            cover: self.cover,
            bars: self.bars.clone(),
            lap_length: self.lap_length,
            plain_bars: self.plain_bars,
            steel: self.steel,
            corner_steel: self.corner_steel,
            ties: self.ties,
            model: self.model.clone(),
            ..Self::plain(self.shape.clone(), self.concrete)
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
    Ring {
        diameter: f64,
        inner_diameter: f64,
    },
    /// By its whole axes.
    Ellipse {
        width: f64,
        depth: f64,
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
    /// Evenly round a circle, a ring or an ellipse, from `first_at` degrees off +y towards +x.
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
    /// The column's, if not given.
    pub steel: Option<Steel>,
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
    pub fibre: Option<Fibre>,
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
            fibre: None,
        }
    }

    /// The limit in tension, if that is given as a strain.
    pub fn own_tension_limit(&self) -> Option<f64> {
        match self.tension_limit? {
            TensionLimit::Strain(strain) => Some(strain),
            TensionLimit::Debonding => None,
        }
    }
}

/// FRP bars bonded into grooves in the cover. They carry tension only.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Nsm {
    pub size: BarSize,
    pub modulus: f64,
    pub rupture_strain: f64,
    /// [`Self::DEBONDING`] times the rupture strain, if not given.
    pub tension_limit: Option<f64>,
    pub fibre: Option<Fibre>,
    /// From the surface to a bar's centre.
    pub depth: f64,
    pub layout: NsmLayout,
}

impl Nsm {
    /// The share of the rupture strain at which a bar debonds (ACI 440.2R-17, 10.1.1).
    pub const DEBONDING: f64 = 0.7;
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NsmLayout {
    /// On each face of a rectangle. Each bar lies in the middle of its share of the flat.
    Rows {
        along_width: usize,
        along_depth: usize,
    },
    /// Evenly round a circle, a ring or an ellipse, from +y.
    Ring { count: usize },
}

/// New concrete, cast round the column while that carries its preload.
#[derive(Debug, Clone, PartialEq)]
pub struct Jacket {
    pub size: JacketSize,
    pub concrete: Concrete,
    pub cover: Option<f64>,
    pub bars: Option<Bars>,
    pub steel: Option<Steel>,
    pub ties: Option<Ties>,
    pub interface: Interface,
}

impl Jacket {
    pub fn plain(size: JacketSize, concrete: Concrete) -> Self {
        Self {
            size,
            concrete,
            cover: None,
            bars: None,
            steel: None,
            ties: None,
            interface: Interface::default(),
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum JacketSize {
    /// The radius is for a rectangle.
    Thickness { thickness: f64, corner_radius: f64 },
    /// A rectangle, a circle or an ellipse about the column's centroid.
    Shape(Shape),
}

/// The face between old concrete and new. Only a design checks it: elsewhere the bond is perfect.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Interface {
    pub roughened: bool,
    /// The dowels' area over that of the face.
    pub dowel_ratio: Option<f64>,
}

/// Steel that confines the column, and carries none of its axial load or moment.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct SteelJacket {
    /// Of the shell, or of the battens.
    pub thickness: f64,
    pub fy: f64,
    pub ultimate_strain: f64,
    /// A full shell has none.
    pub battens: Option<Battens>,
    pub angle: Option<Angle>,
}

impl SteelJacket {
    pub fn shell(thickness: f64, fy: f64) -> Self {
        Self {
            thickness,
            fy,
            ultimate_strain: Steel::ULTIMATE_STRAIN,
            battens: None,
            angle: None,
        }
    }

    /// The share of the height that its steel covers.
    pub fn coverage(&self) -> f64 {
        (self.battens).map_or(1.0, |battens| battens.width / battens.spacing)
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Battens {
    pub width: f64,
    /// From centre to centre.
    pub spacing: f64,
}

/// The equal angle at each corner of a cage.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Angle {
    pub leg: f64,
    pub thickness: f64,
}
