//! A section as the formulas for shear, hinges and laps see it: plain numbers, along one axis.

use fibrecol_materials::Form;

use super::Column;
use super::bars::{Bar, face_bars};
use super::ties::held_bars;
use crate::Ties;
use crate::polygon::distance;

/// Bars within this share of the depth from the outermost one count as its row (our choice).
const ROW: f64 = 0.1;

/// A rectangle or a circle, with one face in tension.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ShearSection {
    pub is_circle: bool,
    /// Across the shear. A circle's is its diameter.
    pub width: f64,
    /// Along the shear.
    pub depth: f64,
    pub corner_radius: f64,
    pub gross_area: f64,
    pub steel_area: f64,
    pub fc: f64,
    /// A circle has half its bars in each row, at 0.8D and 0.2D.
    pub tension: BarRow,
    pub compression: BarRow,
    pub ties: Option<ShearTies>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct BarRow {
    pub area: f64,
    /// Of its centroid, from the compressed face.
    pub depth: f64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ShearTies {
    /// Of the legs along the shear, after corrosion. A hoop has two.
    pub area: f64,
    pub diameter: f64,
    pub spacing: f64,
    pub fy: f64,
    /// To their outside.
    pub cover: f64,
    /// In a rectangle whose ties confine.
    pub held: Option<HeldBars>,
}

/// The bars that stand in the bend of a tie.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct HeldBars {
    pub count: usize,
    /// Σbi², of the distances between their centres round the core.
    pub squared_spans: f64,
}

/// The largest bar, as a lap splice sees it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct LargestBar {
    pub diameter: f64,
    pub area: f64,
    /// Clear, to the nearest face.
    pub cover: f64,
    /// To the centre of the nearest other bar.
    pub spacing: f64,
}

impl Column {
    /// For shear along x (`axis` 0) or y (1): one section for each face that may be in tension, if
    /// they differ. There are none without bars, or for a shape that no shear formula covers.
    pub fn shear_sections(&self, axis: usize) -> Vec<ShearSection> {
        let mut sections: Vec<ShearSection> = [-1.0, 1.0]
            .into_iter()
            .filter_map(|side| self.shear_section(axis, side))
            // A face with no bars in its half cannot be the one in tension.
            .filter(|section| section.tension.depth > 0.499 * section.depth)
            .collect();
        sections.dedup();
        sections
    }

    /// The same with the face on one `side` of the axis in tension, −1 or 1.
    pub fn shear_section(&self, axis: usize, side: f64) -> Option<ShearSection> {
        let size = &self.confinement;
        if !matches!(size.form, Form::Rectangle | Form::Circle) || self.bars.is_empty() {
            return None;
        }
        let is_circle = size.form == Form::Circle;
        let sides = [size.width, size.depth];
        let depth = sides[axis];
        let row = |towards: f64| {
            let reach = |bar: &Bar| towards * side * bar.centre()[axis];
            let farthest = self.bars.iter().map(reach).fold(f64::MIN, f64::max);
            let in_row = |bar: &&Bar| reach(bar) >= farthest - ROW * depth;
            let bars = || self.bars.iter().filter(in_row);
            let (area, lever) = if is_circle {
                (size.steel_area / 2.0, farthest.min(0.3 * depth))
            } else {
                let area: f64 = bars().map(|bar| bar.area).sum();
                (
                    area,
                    bars().map(|bar| bar.area * reach(bar)).sum::<f64>() / area,
                )
            };
            BarRow {
                area,
                depth: depth / 2.0 + towards * lever,
            }
        };
        Some(ShearSection {
            is_circle,
            width: sides[1 - axis],
            depth,
            corner_radius: size.corner_radius,
            gross_area: size.gross_area,
            steel_area: size.steel_area,
            // With a jacket: its ties, and the weaker of the two concretes.
            fc: size.concrete.fc.min(self.spec.concrete.fc),
            tension: row(1.0),
            compression: row(-1.0),
            ties: self
                .outer()
                .ties
                .map(|ties| {
                    let legs = if is_circle {
                        2.0
                    } else {
                        [ties.legs_x, ties.legs_y][axis]
                    };
                    ShearTies {
                        area: legs * ties.size.area * (1.0 - ties.area_loss),
                        diameter: ties.size.diameter,
                        spacing: ties.spacing,
                        fy: ties.fy,
                        cover: self.outer().cover.unwrap_or_default(),
                        held: self.held_by(&ties).filter(|_| !is_circle),
                    }
                })
                .or_else(|| self.old_ties(axis, side, depth)),
        })
    }

    /// Inside a jacket that has none. A crack crosses them over the old depth only, so they count
    /// in that share of the new `depth` (our choice).
    fn old_ties(&self, axis: usize, side: f64, depth: f64) -> Option<ShearTies> {
        let old = self.original()?.shear_section(axis, side)?;
        let ties = old.ties.filter(|ties| ties.spacing <= old.tension.depth)?;
        Some(ShearTies {
            area: ties.area * old.depth / depth,
            held: None,
            ..ties
        })
    }

    fn held_by(&self, ties: &Ties) -> Option<HeldBars> {
        let (size, core) = (&self.confinement, self.confinement.ties?);
        let half = [size.width / 2.0, size.depth / 2.0];
        let mut held = HeldBars {
            count: 0,
            squared_spans: 0.0,
        };
        for (axis, legs, side) in [(0, ties.legs_y, core.cx), (1, ties.legs_x, core.cy)] {
            let spans = match face_bars(self.outer(), half, axis).ok()? {
                Some(bars) => {
                    let bars = held_bars(&bars, ties, legs);
                    bars.windows(2).map(|pair| pair[1].0 - pair[0].0).collect()
                }
                None => vec![side],
            };
            held.count += 2 * spans.len();
            held.squared_spans += 2.0 * spans.iter().map(|span| span * span).sum::<f64>();
        }
        Some(held)
    }

    pub fn largest_bar(&self) -> Option<LargestBar> {
        let bar = (self.bars.iter()).max_by(|a, b| a.diameter.total_cmp(&b.diameter))?;
        let others = self.bars.iter().filter(|other| *other != bar);
        let apart = others.map(|other| distance(bar.centre(), other.centre()));
        let covers = (self.bars.iter())
            .map(|bar| self.zones.outline.clearance(bar.centre()) - bar.diameter / 2.0);
        Some(LargestBar {
            diameter: bar.diameter,
            area: bar.area,
            cover: covers.fold(f64::INFINITY, f64::min),
            spacing: apart.fold(f64::INFINITY, f64::min),
        })
    }
}
