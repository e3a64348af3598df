//! Sizes that are plausible alone, but not in this column. Only bare numbers are doubted.
//!
//! The limits let through every specimen in the PEER and ACI 369 databases of column tests.

use std::f64::consts::PI;

use fibrecol_section::{BarSize, Bars, ColumnSpec, Shape, Ties};

use crate::read::designation::is_bar_area;
use crate::read::number::{rounded, short};
use crate::read::source::Fault;
use crate::read::tree::Node;
use crate::units::{Quantity, Units};

/// A narrower section is a model, whose steel may be as fine and as close as one can place it.
const SMALLEST_COLUMN: f64 = 195.0;
/// Above these, no specimen has the closely wound wire of the smaller ones.
const FULL_SIZE: f64 = 260.0;
const FULL_SIZE_CIRCLE: f64 = 320.0;
/// The most steel that ACI 318-19 (10.6.1.1) allows, and EN 1992-1-1 (9.5.2) away from laps.
const MOST_STEEL: f64 = 0.08;
const HEAVY_STEEL: f64 = 0.04;
/// Just above a #18, the largest bar of ASTM A615 and CSA G30.18.
const LARGEST_BAR_AREA: f64 = 2600.0;
/// A tabulated area is within a few per cent of the circle's, and two bars have twice it.
const MOST_OVER_ROUND: f64 = 1.5;
/// Of an area that is typed to three figures.
const ROUNDING: f64 = 0.005;

struct Section<'a> {
    spec: &'a ColumnSpec,
    area: f64,
    /// A circle's diameter, or the side of a square of the same area.
    size: f64,
    units: Units,
}

/// A number without a unit: its node, and its value in result units.
fn bare<'a>(parent: &'a Node, name: &str) -> Option<(&'a Node, f64)> {
    let node = parent.get(name)?;
    Some((node, node.bare_size()?))
}

pub fn check(column: &Node, spec: &ColumnSpec, units: Units) -> Result<(), Fault> {
    let section = Section::new(spec, units);
    if let Some((node, bars)) = column.get("bars").zip(spec.bars.as_ref()) {
        section.check_bars(node, bars)?;
    }
    if let Some((node, ties)) = column.get("ties").zip(spec.ties.as_ref()) {
        section.check_ties(node, ties)?;
    }
    match bare(column, "cover") {
        Some((node, cover)) if section.size > FULL_SIZE && cover > 0.0 && cover <= 7.5 => {
            Err(section.too_small(node, cover, "is too little cover"))
        }
        _ => Ok(()),
    }
}

/// A likely cause, for a column whose steel does not fit in it.
pub fn section_in_cm(column: &Node, units: Units) -> Option<String> {
    let shape = column.get("shape").filter(|_| units == Units::SI)?;
    let sides = ["diameter", "width", "depth"].into_iter();
    let least = (sides.filter_map(|name| bare(shape, name)))
        .map(|(_, side)| side)
        .reduce(f64::min)?;
    (least <= 120.0).then(|| format!("If the section is in cm, write `{} cm`", short(least)))
}

impl<'a> Section<'a> {
    fn new(spec: &'a ColumnSpec, units: Units) -> Self {
        let ring_area = |ring: &Vec<[f64; 2]>| {
            let edges = ring.iter().zip(ring.iter().cycle().skip(1));
            (edges.map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum::<f64>() / 2.0).abs()
        };
        let square = |area: f64| (area, area.sqrt());
        let (area, size) = match &spec.shape {
            Shape::Circle { diameter } => (PI / 4.0 * diameter * diameter, *diameter),
            Shape::Ring {
                diameter,
                inner_diameter,
            } => (
                PI / 4.0 * (diameter * diameter - inner_diameter * inner_diameter),
                *diameter,
            ),
            Shape::Ellipse { width, depth } => square(PI / 4.0 * width * depth),
            Shape::Rectangle { width, depth, .. } => square(width * depth),
            Shape::Outline { outline, holes } => {
                square(ring_area(outline) - holes.iter().map(ring_area).sum::<f64>())
            }
        };
        Self {
            spec,
            area,
            size,
            units,
        }
    }

    fn check_bars(&self, node: &Node, bars: &Bars) -> Result<(), Fault> {
        // In cm, bars run from 1.2 to 5.
        let thinnest = self.unless_model((self.size / 50.0).min(5.5));
        let placed = node.list("at");
        for bar in std::iter::once(node).chain(placed) {
            self.check_thickness(bar, thinnest)?;
        }
        if let Some((corner, diameter)) = bare(node, "corner_diameter")
            && diameter < thinnest
        {
            return Err(self.too_small(corner, diameter, "is too thin"));
        }
        let count = match bars {
            Bars::Rows {
                along_width,
                along_depth,
                ..
            } => 2 * (along_width + along_depth) - 4,
            Bars::Ring { count, .. } => *count,
            // A placed bar's own area often stands for a whole layer.
            Bars::At(_) => placed
                .iter()
                .filter(|bar| bar.get("area").or(bar.get("diameter")).is_none())
                .count(),
        };
        if count == 0 {
            return Ok(());
        }
        self.check_against_diameter(node)?;
        let Some((given, area)) = bare(node, "area").filter(|_| node.get("diameter").is_none())
        else {
            return Ok(());
        };
        let share = area * count as f64 / self.area;
        let is_stout = BarSize::from_area(area).diameter > self.size / 8.5;
        let is_sum = is_bar_area(area / count as f64, ROUNDING) && !is_bar_area(area, ROUNDING);
        let is_no_bar = area > LARGEST_BAR_AREA
            || (share > HEAVY_STEEL && (is_stout || is_sum) && self.size >= SMALLEST_COLUMN);
        if count > 1 && self.area > 0.0 && (share > MOST_STEEL || (is_no_bar && placed.is_empty()))
        {
            let [typed, each] =
                [area, area / count as f64].map(|area| self.show(Quantity::Area, area));
            return Err(given.fault(format!(
                "{count} bars of {typed} each would take {} % of the section. `area` is that of one bar, so if this is the total, write `{each}`; if it is right, write `{typed}`",
                short(rounded(100.0 * share, 2))
            )));
        }
        Ok(())
    }

    fn check_ties(&self, node: &Node, ties: &Ties) -> Result<(), Fault> {
        // In cm, ties run to 2.5, and the finest wire in a tested column is of 2.7 mm.
        self.check_thickness(node, self.unless_model(2.6))?;
        self.check_against_diameter(node)?;
        match bare(node, "spacing") {
            Some((given, spacing)) if spacing < self.closest_spacing(ties.size.diameter) => {
                let tie = self.show(Quantity::Length, ties.size.diameter);
                Err(self.too_small(
                    given,
                    spacing,
                    &format!("is too close a spacing for ties of {tie}"),
                ))
            }
            _ => Ok(()),
        }
    }

    /// Ties are 10 to 40 cm apart. Specimens reach into that range of numbers, in mm, only where
    /// they are small or have a spiral of thin wire.
    fn closest_spacing(&self, tie: f64) -> f64 {
        let touching = (2.0 * tie).min(20.0);
        let room_for_stones = tie + 23.0;
        let is_circle = matches!(self.spec.shape, Shape::Circle { .. } | Shape::Ring { .. });
        match () {
            () if self.units == Units::US || self.size < SMALLEST_COLUMN => touching,
            () if !is_circle && self.size > FULL_SIZE => 40.5,
            () if is_circle && self.size > FULL_SIZE_CIRCLE && tie < 8.0 => 25.2,
            () if tie < 6.0 => touching,
            () => room_for_stones,
        }
    }

    fn unless_model(&self, least: f64) -> f64 {
        if self.size < SMALLEST_COLUMN {
            0.0
        } else {
            least
        }
    }

    /// For a diameter or an area that was meant in cm.
    fn check_thickness(&self, bar: &Node, thinnest: f64) -> Result<(), Fault> {
        if let Some((given, diameter)) = bare(bar, "diameter")
            && diameter < thinnest
        {
            return Err(self.too_small(given, diameter, "is too thin"));
        }
        match bare(bar, "area") {
            Some((given, area)) if BarSize::from_area(area).diameter < thinnest => {
                Err(self.too_small(given, area, "is too small a bar"))
            }
            _ => Ok(()),
        }
    }

    fn check_against_diameter(&self, bar: &Node) -> Result<(), Fault> {
        let Some(((given, area), diameter)) =
            bare(bar, "area").zip(bar.get("diameter").and_then(Node::as_number))
        else {
            return Ok(());
        };
        let bars = area / BarSize::from_diameter(diameter).area;
        if bars > MOST_OVER_ROUND {
            let typed = self.show(Quantity::Area, area);
            return Err(given.fault(format!(
                "{typed} is the area of {} bars of {}, but `area` is that of one. If it is the total, remove it; if each bar stands for a bundle, write `{typed}`",
                short(rounded(bars, 2)),
                self.show(Quantity::Length, diameter)
            )));
        }
        Ok(())
    }

    fn too_small(&self, given: &Node, value: f64, complaint: &str) -> Fault {
        let quantity = given.key.quantity();
        let (shown, typed) = (self.show(quantity, value), short(value));
        let advice = match (self.units, quantity) {
            (Units::US, _) => "check its unit".to_owned(),
            (Units::SI, Quantity::Area) => format!("if you mean cm², write `{typed} cm²`"),
            (Units::SI, _) => format!("if you mean cm, write `{typed} cm`"),
        };
        given.fault(format!(
            "{shown} {complaint} in a section of this size; {advice}; if it is right, write `{shown}`"
        ))
    }

    fn show(&self, quantity: Quantity, value: f64) -> String {
        let number = short(quantity.convert(value, self.units));
        format!("{number} {}", quantity.unit(self.units))
    }
}
