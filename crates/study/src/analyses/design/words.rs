//! A column and its repair in words, as a drawing's notes give them, in the study's units.

use fibrecol_design::{Design, Method, Proposal, Repaired, Supply};
use fibrecol_section::{
    Bar, Column, ColumnSpec, Face, Fibre, Jacket, JacketSize, Nsm, Shape, Sheet, SheetStiffness,
    Wrap,
};

use crate::read::Choice;
use crate::read::number::short;
use crate::units::Quantity::{self, ForcePerWidth, Length, Stress};
use crate::units::{MM_PER_INCH, Units};

#[derive(Clone, Copy)]
pub struct Words(pub Units);

impl Words {
    fn number(self, quantity: Quantity, value: f64) -> String {
        let shown = quantity.convert(value / quantity.solver_units(), self.0);
        short((shown * 1e3).round() / 1e3)
    }

    fn amount(self, quantity: Quantity, value: f64) -> String {
        format!("{} {}", self.number(quantity, value), quantity.unit(self.0))
    }

    /// Without units, for a schedule: `400 × 400, 8 Ø20`. It is the old column inside a jacket.
    pub fn section(self, column: &Column) -> String {
        let column = column.original().unwrap_or(column);
        let size = column.confinement();
        let [width, depth] = [size.width, size.depth].map(|side| self.number(Length, side));
        let shape = match column.spec().shape {
            Shape::Rectangle { .. } => format!("{width} × {depth}"),
            Shape::Circle { .. } => format!("Ø{width}"),
            Shape::Ring { inner_diameter, .. } => {
                format!("Ø{width}/{}", self.number(Length, inner_diameter))
            }
            Shape::Ellipse { .. } => format!("ellipse {width} × {depth}"),
            Shape::Outline { .. } => format!("outline {width} × {depth}"),
        };
        format!("{shape}, {}", self.bars(column.own_bars()))
    }

    fn bars<'a>(self, bars: impl Iterator<Item = &'a Bar>) -> String {
        const LISTED_SIZES: usize = 3;
        let mut sizes: Vec<f64> = bars.map(|bar| bar.diameter).collect();
        sizes.sort_by(|a, b| b.total_cmp(a));
        let named = |alike: &[f64]| format!("{} Ø{}", alike.len(), self.number(Length, alike[0]));
        let groups: Vec<String> = sizes.chunk_by(|a, b| a == b).map(named).collect();
        match groups.len() {
            0 => "no bars".to_owned(),
            1..=LISTED_SIZES => groups.join(" + "),
            _ => format!("{} bars", sizes.len()),
        }
    }

    /// The concrete, bars and ties of the outermost concrete.
    fn reinforced(self, column: &Column) -> String {
        let spec = column.outer();
        let bars = self.bars(column.own_bars());
        let grades = column.grades();
        let grades = Vec::from_iter(grades.iter().map(|steel| self.amount(Stress, steel.fy)));
        let mut text = format!("fc {}; {bars}", self.amount(Stress, spec.concrete.fc));
        if !grades.is_empty() {
            text += &format!(", fy {}", grades.join(" and "));
        }
        if let Some(ties) = spec.ties {
            let [diameter, spacing] =
                [ties.size.diameter, ties.spacing].map(|l| self.number(Length, l));
            let noun = if ties.spiral { "spiral" } else { "ties" };
            text += &format!(
                "; {noun} Ø{diameter} at {spacing}, fy {}",
                self.amount(Stress, ties.fy)
            );
            if ties.legs_x.max(ties.legs_y) > 2.0 {
                text += &format!(", {} × {} legs", short(ties.legs_x), short(ties.legs_y));
            }
        }
        text + &(spec.cover).map_or_else(String::new, |cover| {
            format!("; cover {}", self.amount(Length, cover))
        })
    }

    fn product(self, name: Option<&str>, fibre: Option<Fibre>) -> String {
        let fibre = fibre.map_or("FRP", Fibre::name);
        name.map_or(fibre.to_owned(), |name| format!("{name} ({fibre})"))
    }

    fn wrap(
        self,
        wrap: &Wrap,
        spec: &ColumnSpec,
        (name, supply): (Option<&str>, &Supply),
    ) -> String {
        let ply = match wrap.thickness.zip(wrap.modulus) {
            Some((thickness, modulus)) => {
                format!(
                    "{}, {}",
                    self.amount(Length, thickness),
                    self.amount(Stress, modulus)
                )
            }
            None => self.amount(ForcePerWidth, wrap.layer_stiffness),
        };
        let mut text = format!(
            "Wrap: {} of {}, each {ply}; laps of {}",
            layers(wrap.layers),
            self.product(name, wrap.fibre),
            self.amount(Length, supply.overlap)
        );
        if let Some(strips) = wrap.strips {
            let [width, gap] = [strips.width, strips.gap].map(|l| self.amount(Length, l));
            text += &format!("; strips {width} wide, {gap} apart");
        }
        if let Shape::Rectangle {
            corner_radius: Some(radius),
            ..
        } = spec.shape
        {
            text += &format!("; corners rounded to {}", self.amount(Length, radius));
        }
        text
    }

    fn sheet(self, sheet: &Sheet, count: Option<f64>, name: Option<&str>) -> String {
        let stiffness = match sheet.stiffness {
            SheetStiffness::PerWidth(all) => self.amount(ForcePerWidth, all),
            SheetStiffness::Total(all) => self.amount(Quantity::Force, all),
        };
        let word = |face: &Face| {
            Face::words()
                .find(|own| own.1 == *face)
                .map_or("", |own| own.0)
        };
        let faces = (sheet.faces.as_ref()).map_or("every face".to_owned(), |faces| {
            format!(
                "faces {}",
                Vec::from_iter(faces.iter().map(word)).join(", ")
            )
        });
        format!(
            "Along the column: {}{} on {faces}, {}; stiffness in all {stiffness}",
            count.map_or_else(String::new, |count| layers(count) + " of "),
            self.product(name, sheet.fibre),
            (sheet.width).map_or("over its flat width".to_owned(), |width| self
                .amount(Length, width)
                + " wide"),
        )
    }

    fn nsm(self, bars: &Nsm, count: usize) -> String {
        format!(
            "Near-surface bars: {count} Ø{} of {}, {}; centres {} deep",
            self.number(Length, bars.size.diameter),
            self.product(None, bars.fibre),
            self.amount(Stress, bars.modulus),
            self.amount(Length, bars.depth)
        )
    }

    /// Nothing for a column with no repair that counts. `product` is that of its wrap, or of its sheet if that
    /// has a count of layers.
    pub fn specification(
        self,
        (column, design): (&Column, &Design),
        product @ (name, supply): (Option<&str>, &Supply),
        sheet_layers: Option<f64>,
    ) -> Vec<String> {
        let (spec, mut lines) = (column.spec(), Vec::new());
        if let Some(jacket) = &spec.jacket {
            let size = match jacket.size {
                JacketSize::Thickness { thickness, .. } => {
                    self.amount(Length, thickness) + " thick; "
                }
                JacketSize::Shape(_) => String::new(),
            };
            lines.push(format!("Jacket: {size}{}", self.reinforced(column)));
            let face = ["not roughened", "roughened"][usize::from(jacket.interface.roughened)];
            let dowels = match design.dowel_ratio {
                None => "dowels not sized".to_owned(),
                Some(0.0) => "no dowels".to_owned(),
                Some(ratio) => {
                    let step = match self.0 {
                        Units::SI => 5.0,
                        Units::US => MM_PER_INCH / 4.0,
                    };
                    let area = fibrecol_section::BarSize::from_diameter(supply.dowel_diameter).area;
                    format!(
                        "dowels {} % of its area, such as Ø{} at {} each way",
                        short((ratio * 1e4).round() / 100.0),
                        self.number(Length, supply.dowel_diameter),
                        self.amount(Length, ((area / ratio).sqrt() / step).floor() * step)
                    )
                }
            };
            lines.push(format!("Interface: {face}; {dowels}"));
        }
        if let Some(wrap) = spec.wrap.filter(|wrap| wrap.layers > 0.0) {
            let own = if sheet_layers.is_some() {
                (None, supply)
            } else {
                product
            };
            lines.push(self.wrap(&wrap, column.outer(), own));
        }
        if design.frp_left_out.is_none() {
            let sheet = |sheet| self.sheet(sheet, sheet_layers, sheet_layers.and(name));
            lines.extend(spec.longitudinal_frp.as_ref().map(sheet));
            lines.extend(
                spec.nsm
                    .map(|bars| self.nsm(&bars, column.nsm_bars().len())),
            );
        }
        if !lines.is_empty() {
            let old = self.reinforced(column.original().unwrap_or(column));
            lines.push(format!("Existing: {old}"));
        }
        lines
    }

    /// What is tried, for the echo of inputs.
    pub fn proposal(self, proposal: &Proposal) -> String {
        let (name, kind) = (proposal.name.as_deref(), proposal.method.kind());
        let per_layer = |stiffness| self.amount(ForcePerWidth, stiffness) + " a layer";
        let words = match &proposal.method {
            Method::Wrap(wrap) => format!(
                "{}, {}",
                self.product(name, wrap.fibre),
                per_layer(wrap.layer_stiffness)
            ),
            Method::Sheet(sheet) => format!(
                "{}, {}",
                self.product(name, sheet.fibre),
                match sheet.stiffness {
                    SheetStiffness::PerWidth(stiffness) => per_layer(stiffness),
                    SheetStiffness::Total(stiffness) =>
                        self.amount(Quantity::Force, stiffness) + " a layer",
                }
            ),
            Method::Nsm(bars) => format!(
                "{}, Ø{}",
                self.product(name, bars.fibre),
                self.amount(Length, bars.size.diameter)
            ),
            Method::Jacket(jackets) => {
                let thickness = |jacket: &Jacket| match jacket.size {
                    JacketSize::Thickness { thickness, .. } => Some(self.number(Length, thickness)),
                    JacketSize::Shape(_) => None,
                };
                let all = Vec::from_iter(jackets.iter().filter_map(thickness)).join(", ");
                format!("{} {all} {}", name.unwrap_or_default(), Length.unit(self.0))
            }
        };
        format!("{kind}: {}", words.trim_start())
    }

    pub fn repair(self, repaired: &Repaired, proposal: &Proposal) -> Vec<String> {
        let is_sheet = matches!(proposal.method, Method::Sheet(_));
        let sheet_layers = repaired.size.layers().filter(|_| is_sheet);
        let product = (proposal.name.as_deref(), &proposal.supply);
        self.specification((&repaired.column, &repaired.design), product, sheet_layers)
    }
}

fn layers(count: f64) -> String {
    format!(
        "{} {}",
        short(count),
        if count == 1.0 { "layer" } else { "layers" }
    )
}
