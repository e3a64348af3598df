//! Seeded random columns: every model and shape, from the usual to the absurd.

use fibrecol_materials::models::{MODELS, ModelChoice, OptionValue};
use fibrecol_materials::{Concrete, Steel, SteelLaw};
use fibrecol_section::{
    Angle, BarSize, Bars, Battens, Column, ColumnSpec, Face, Jacket, JacketSize, Load, Nsm,
    NsmLayout, PastLimit, PlacedBar, Shape, Sheet, SheetStiffness, SteelJacket, Strips,
    TensionLimit, Ties, Wrap,
};
use fibrecol_solver::{SolveError, Specimen};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

pub struct Dice(ChaCha8Rng);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        self.0.random_range(low..high)
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        self.0.random_bool(probability)
    }

    pub fn count(&mut self, least: usize, most: usize) -> usize {
        self.0.random_range(least..=most)
    }

    /// On an axis half the time.
    pub fn angle(&mut self) -> f64 {
        if self.chance(0.5) {
            90.0 * self.count(0, 3) as f64
        } else {
            self.between(-180.0, 360.0)
        }
    }

    /// A column that its model accepts.
    pub fn column(&mut self) -> Column {
        self.accepted(Self::spec)
    }

    /// The same with a jacket, near-surface bars, two grades of bar or a round outline.
    pub fn repaired_column(&mut self) -> Column {
        self.accepted(Self::repaired_spec)
    }

    fn accepted(&mut self, draw: fn(&mut Self) -> ColumnSpec) -> Column {
        loop {
            let Ok(column) = Column::new(draw(self)) else {
                continue;
            };
            // A preload that does not converge is kept, so that the test sees it.
            if !matches!(Specimen::new(&column), Err(SolveError::Invalid(_))) {
                return column;
            }
        }
    }

    fn spec(&mut self) -> ColumnSpec {
        let (width, depth) = (self.between(150.0, 900.0), self.between(150.0, 1200.0));
        let shape = self.shape(width, depth);
        let mut spec = ColumnSpec::plain(shape, Concrete::new(self.between(12.0, 90.0)));
        spec.cover = Some(self.between(10.0, 50.0));
        spec.bars = self
            .chance(0.95)
            .then(|| self.bars(&spec.shape, width, depth));
        spec.steel = Some(self.steel());
        spec.ties = self.chance(0.7).then(|| self.ties(&spec.shape));
        spec.wrap = self.chance(0.6).then(|| self.wrap());
        spec.longitudinal_frp = self.chance(0.25).then(|| self.sheet(&spec.shape));
        let squash = spec.concrete.fc * width * depth;
        spec.preload = self.chance(0.15).then(|| {
            let moment = if self.chance(0.5) {
                0.0
            } else {
                0.02 * squash * width.min(depth)
            };
            Load {
                p: self.between(0.0, 0.5) * squash,
                mx: self.between(-1.0, 1.0) * moment,
                my: self.between(-1.0, 1.0) * moment,
            }
        });
        spec.model = self.model(spec.concrete.fc);
        let usual = spec.concrete.usual_tensile_strength();
        spec.concrete.tensile_strength = self.chance(0.2).then(|| usual * self.between(0.5, 1.5));
        spec
    }

    fn repaired_spec(&mut self) -> ColumnSpec {
        let mut spec = self.spec();
        if let (Shape::Circle { diameter }, true) = (&spec.shape, self.chance(0.5)) {
            spec.shape = match self.chance(0.5) {
                true => Shape::Ring {
                    diameter: *diameter,
                    inner_diameter: self.between(0.2, 0.7) * diameter,
                },
                false => Shape::Ellipse {
                    width: *diameter,
                    depth: self.between(0.5, 2.0) * diameter,
                },
            };
            spec.ties = None;
        }
        if let Some(Bars::At(bars)) = &mut spec.bars {
            bars[0].steel = Some(self.steel());
        }
        spec.jacket = self.chance(0.6).then(|| self.jacket(&spec.shape));
        if self.chance(0.25) {
            (spec.wrap, spec.steel_jacket) = (None, Some(self.steel_jacket()));
        }
        spec.nsm = self.chance(0.2).then(|| self.nsm(&spec.shape));
        if let Ok(bare) = Column::new(spec.unrepaired())
            && self.chance(0.4)
        {
            let p = self.between(0.0, 0.6) * bare.concrete_force();
            spec.preload.get_or_insert_default().p = p;
        }
        spec
    }

    fn jacket(&mut self, shape: &Shape) -> Jacket {
        let concrete = Concrete::new(self.between(20.0, 70.0));
        if let (&Shape::Rectangle { width, depth, .. }, true) = (shape, self.chance(0.2)) {
            let [width, depth] = [width, depth].map(|side| 1.45 * side);
            return Jacket::plain(JacketSize::Shape(Shape::Ellipse { width, depth }), concrete);
        }
        let is_rounded = matches!(shape, Shape::Rectangle { .. }) && self.chance(0.5);
        let size = JacketSize::Thickness {
            thickness: self.between(50.0, 200.0),
            corner_radius: if is_rounded { 30.0 } else { 0.0 },
        };
        Jacket {
            cover: Some(self.between(20.0, 40.0)),
            bars: self.chance(0.9).then(|| self.bars(shape, 0.0, 0.0)),
            steel: Some(self.steel()),
            ties: self.chance(0.8).then(|| self.ties(shape)),
            ..Jacket::plain(size, concrete)
        }
    }

    fn steel_jacket(&mut self) -> SteelJacket {
        let battens = self.chance(0.5).then(|| Battens {
            width: 80.0,
            spacing: self.between(80.0, 600.0),
        });
        let angle = battens.map(|_| Angle {
            leg: self.between(50.0, 100.0),
            thickness: 8.0,
        });
        SteelJacket {
            battens,
            angle,
            ..SteelJacket::shell(self.between(2.0, 12.0), self.between(235.0, 355.0))
        }
    }

    fn nsm(&mut self, shape: &Shape) -> Nsm {
        Nsm {
            size: BarSize::from_diameter(self.between(6.0, 12.0)),
            modulus: self.between(40e3, 200e3),
            rupture_strain: self.between(0.008, 0.02),
            tension_limit: None,
            fibre: None,
            depth: 8.0,
            layout: match shape {
                Shape::Rectangle { .. } => NsmLayout::Rows {
                    along_width: self.count(1, 4),
                    along_depth: self.count(0, 3),
                },
                _ => NsmLayout::Ring {
                    count: self.count(4, 12),
                },
            },
        }
    }

    fn shape(&mut self, width: f64, depth: f64) -> Shape {
        let (x, y) = (
            self.between(0.3, 0.7) * width,
            self.between(0.3, 0.7) * depth,
        );
        let frame = |x0, y0, x1, y1| vec![[x0, y0], [x1, y0], [x1, y1], [x0, y1]];
        match self.count(0, 9) {
            0..=5 => Shape::Rectangle {
                width,
                depth,
                corner_radius: Some(if self.chance(0.2) {
                    0.0
                } else {
                    self.between(0.0, 1.0).powi(3) * width.min(depth) / 2.0
                }),
            },
            6 | 7 => Shape::Circle { diameter: width },
            8 => Shape::Outline {
                outline: vec![
                    [0.0, 0.0],
                    [width, 0.0],
                    [width, y],
                    [x, y],
                    [x, depth],
                    [0.0, depth],
                ],
                holes: Vec::new(),
            },
            _ => Shape::Outline {
                outline: frame(0.0, 0.0, width, depth),
                holes: vec![frame(0.25 * width, 0.25 * depth, x, y)],
            },
        }
    }

    fn bars(&mut self, shape: &Shape, width: f64, depth: f64) -> Bars {
        let size = BarSize::from_diameter(self.between(8.0, 36.0));
        let area_loss = if self.chance(0.2) {
            self.between(0.0, 0.5)
        } else {
            0.0
        };
        let (regular, corner_size) = (
            self.chance(0.75),
            self.chance(0.2)
                .then(|| BarSize::from_diameter(1.3 * size.diameter)),
        );
        match shape {
            Shape::Rectangle { .. } if regular => Bars::Rows {
                size,
                corner_size,
                along_width: self.count(2, 6),
                along_depth: self.count(2, 6),
                area_loss,
            },
            Shape::Circle { .. } | Shape::Ring { .. } | Shape::Ellipse { .. } => Bars::Ring {
                size,
                count: self.count(3, 20),
                first_at: if regular {
                    0.0
                } else {
                    self.between(0.0, 90.0)
                },
                area_loss,
            },
            _ => {
                let middle = if matches!(shape, Shape::Outline { .. }) {
                    0.5
                } else {
                    0.0
                };
                let count = self.count(1, 6);
                let mut bar = || PlacedBar {
                    x: (middle + self.between(-0.42, 0.42)) * width,
                    y: (middle + self.between(-0.42, 0.42)) * depth,
                    size: BarSize::from_diameter(self.between(10.0, 32.0)),
                    area_loss,
                    steel: None,
                };
                Bars::At((0..count).map(|_| bar()).collect())
            }
        }
    }

    fn steel(&mut self) -> Steel {
        let mut steel = Steel::new(self.between(230.0, 900.0));
        if self.chance(0.5) {
            steel.ultimate_strain = self.between(0.01, 0.15);
            steel.fu = self.chance(0.8).then(|| steel.fy * self.between(1.0, 1.7));
            steel.law = if steel.fu.is_some() && self.chance(0.4) {
                SteelLaw::King
            } else {
                SteelLaw::Bilinear
            };
        }
        steel
    }

    fn ties(&mut self, shape: &Shape) -> Ties {
        let mut ties = Ties::new(
            BarSize::from_diameter(self.between(5.0, 14.0)),
            self.between(40.0, 400.0),
            self.between(230.0, 700.0),
        );
        if matches!(shape, Shape::Rectangle { .. }) {
            (ties.legs_x, ties.legs_y) = (self.count(2, 4) as f64, self.count(2, 3) as f64);
        }
        Ties {
            spiral: self.chance(0.2),
            hold_all_bars: self.chance(0.2),
            confining: self.chance(0.9),
            ..ties
        }
    }

    fn wrap(&mut self) -> Wrap {
        let strips = self.chance(0.15).then(|| Strips {
            width: self.between(50.0, 300.0),
            gap: self.between(0.0, 400.0),
        });
        Wrap {
            layers: self.count(1, 8) as f64,
            layer_stiffness: self.between(5e3, 100e3),
            thickness: None,
            modulus: None,
            rupture_strain: Some(self.between(0.004, 0.03)),
            fibre: None,
            strips,
        }
    }

    fn sheet(&mut self, shape: &Shape) -> Sheet {
        let mut sheet = Sheet::new(SheetStiffness::PerWidth(self.between(10e3, 400e3)));
        if !matches!(shape, Shape::Circle { .. }) && self.chance(0.5) {
            sheet.faces = Some(
                [Face::PlusX, Face::MinusX, Face::PlusY, Face::MinusY]
                    .into_iter()
                    .filter(|_| self.chance(0.5))
                    .collect(),
            );
        }
        sheet.rupture_strain = Some(0.016);
        sheet.tension_limit = self.chance(0.4).then_some(TensionLimit::Debonding);
        sheet.past_limit = if self.chance(0.25) {
            PastLimit::Hold
        } else {
            PastLimit::Drop
        };
        sheet
    }

    fn model(&mut self, fc: f64) -> ModelChoice {
        let choice = ModelChoice {
            // The default comes four times as often as any other.
            model: MODELS[self.count(0, MODELS.len() + 2).saturating_sub(3)],
            options: Vec::new(),
        };
        match choice.model.name {
            "harajli" | "combined" if self.chance(0.3) => {
                choice.with("distribution", OptionValue::Word("average"))
            }
            "points" => ["all", "wrap", "ties", "both"]
                .into_iter()
                .fold(choice, |choice, zone| {
                    let (peak, last) = (self.between(0.0015, 0.004), self.between(0.005, 0.02));
                    let table = vec![
                        (0.4 * peak, 0.6 * fc),
                        (peak, fc * self.between(1.0, 1.4)),
                        (last, fc * self.between(-0.5, 1.6).max(0.0)),
                    ];
                    choice.with(zone, OptionValue::Table(table))
                }),
            _ => choice,
        }
    }
}
