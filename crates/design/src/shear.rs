//! What every code says of shear.

use fibrecol_section::ShearSection;

use crate::rounding::at_most;
use crate::sheet::Sheet;
use crate::working::Dimension::{Area, Length, Number, Stress};
use crate::working::{GIVEN, Source, Working, chosen};

/// The shears and the torsion at a place in a column.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Shear {
    /// Along x, with My.
    pub vx: f64,
    /// Along y, with Mx.
    pub vy: f64,
    pub torsion: f64,
}

impl Shear {
    /// This, and `factor` times another.
    pub fn plus(self, factor: f64, other: Self) -> Self {
        Self {
            vx: self.vx + factor * other.vx,
            vy: self.vy + factor * other.vy,
            torsion: self.torsion + factor * other.torsion,
        }
    }

    /// Of two bounds of an envelope, the larger of each force, whatever its sign.
    pub fn larger(self, other: Self) -> Self {
        let larger = |a: f64, b: f64| if b.abs() > a.abs() { b } else { a };
        Self {
            vx: larger(self.vx, other.vx),
            vy: larger(self.vy, other.vy),
            torsion: larger(self.torsion, other.torsion),
        }
    }

    /// The size of Vx for `axis` 0, and of Vy for 1.
    pub(crate) fn along(&self, axis: usize) -> f64 {
        [self.vx, self.vy][axis].abs()
    }

    pub(crate) fn acts(&self) -> bool {
        self.vx != 0.0 || self.vy != 0.0
    }
}

/// A sheet and its count of layers, where any count in shear.
pub(crate) type Layers<'a> = Option<(&'a Sheet, f64)>;

/// A design strength in one direction.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct ShearStrength {
    pub value: f64,
    /// No wrap raises it past this.
    pub greatest: f64,
    /// Above this shear, the code's least ties and greatest spacing bind.
    pub needs_ties_from: f64,
    /// Av/s.
    pub least_ties: f64,
    pub greatest_spacing: f64,
}

pub(crate) trait ShearRules {
    /// The working calls it Vd.
    fn strength(
        &self,
        section: &ShearSection,
        axial_load: f64,
        layers: Layers,
        working: &mut Working,
    ) -> ShearStrength;

    /// Of a rectangle under both shears, from ux and uy.
    fn together(&self, utilisations: [f64; 2], working: &mut Working) -> f64;
}

/// Stands for the utilisation of what has next to no strength, so that it stays a number.
pub(crate) const NO_STRENGTH: f64 = 999.0;

/// Shows `equation`, which is a demand over a strength.
pub(crate) fn show_ratio(
    source: Source,
    text: &str,
    equation: &'static str,
    [demand, strength]: [f64; 2],
    working: &mut Working,
) -> f64 {
    if demand < NO_STRENGTH * strength {
        return working.show(source, text, equation, Number, demand / strength);
    }
    let symbol = equation.split(" = ").next().unwrap_or(equation);
    let text = format!("{text}. There is next to no strength, which this figure stands for");
    working.show(chosen(""), &text, symbol, Number, NO_STRENGTH)
}

/// Whether a crack at 45° can pass through this gap in the ties or the wrap.
fn misses(gap: f64, section: &ShearSection) -> bool {
    !at_most(gap, section.tension.depth)
}

/// Shows the ties as Av, s and fyt, and returns them if they count.
pub(crate) fn show_ties(section: &ShearSection, working: &mut Working) -> Option<[f64; 3]> {
    let Some(ties) = section.ties else {
        working.remark(GIVEN, "No ties are described.");
        return None;
    };
    let area = working.show(GIVEN, "Ties' legs along the shear", "Av", Area, ties.area);
    let spacing = working.show(GIVEN, "Ties' spacing", "s", Length, ties.spacing);
    if misses(spacing, section) {
        let text =
            "The ties are more than d apart, so a crack can pass between them: they do not count.";
        working.remark(chosen(""), text);
        return None;
    }
    let fy = working.show(GIVEN, "Ties' yield strength", "fyt", Stress, ties.fy);
    Some([area, spacing, fy])
}

/// κw: the share of the height that a wrap covers.
pub(crate) fn show_coverage(section: &ShearSection, sheet: &Sheet, working: &mut Working) -> f64 {
    let Some(strips) = sheet.wrap.strips else {
        return working.show(GIVEN, "The wrap is continuous", "κw", Number, 1.0);
    };
    if misses(strips.gap, section) {
        let text = "The strips are more than d apart, so a crack can pass between them";
        return working.show(chosen(""), text, "κw", Number, 0.0);
    }
    working.name("w", Length, strips.width);
    working.name("g", Length, strips.gap);
    let text = "Share of the height under strips of width w and gap g";
    let equation = "κw = {w}/({w} + {g})";
    working.show(GIVEN, text, equation, Number, strips.coverage())
}
