//! What resists buckling, for bending by Mx and by My. A wrap adds nothing to it.

use fibrecol_materials::{ConcreteLaws, Form, Law};
use fibrecol_section::{Column, Plane, Section};

use crate::rounding::at_most;
use crate::working::Dimension::{Number, SecondMoment};
use crate::working::{Source, Working, chosen};

pub(crate) struct Inertia {
    area: f64,
    /// In the plane of bending.
    pub sides: [f64; 2],
    /// Ig.
    pub concrete: [f64; 2],
    /// Is.
    pub bars: [f64; 2],
    /// The section buckles most easily about neither x nor y, and that axis serves for both.
    is_skew: bool,
}

impl Inertia {
    pub fn new(column: &Column) -> Self {
        let size = column.confinement();
        let over_bars = |a: usize, b: usize| -> f64 {
            let bars = column.bars().iter();
            bars.map(|bar| bar.area * bar.centre()[a] * bar.centre()[b])
                .sum()
        };
        let (mut concrete, mut bars) =
            (column.second_moments(), [over_bars(1, 1), over_bars(0, 0)]);
        let product = product_of_inertia(column);
        let is_skew = product.abs() > 1e-3 * concrete[0].min(concrete[1]);
        if is_skew {
            concrete = [least_principal(concrete, product); 2];
            bars = [least_principal(bars, over_bars(0, 1)); 2];
        }
        Self {
            area: size.gross_area,
            sides: [size.depth, size.width],
            concrete,
            bars,
            is_skew,
        }
    }

    /// λ, from the effective length k·lu. The working must know both.
    pub fn slenderness(
        &self,
        effective_length: f64,
        axis: usize,
        source: Source,
        working: &mut Working,
    ) -> f64 {
        if self.is_skew {
            let text = "The section's principal axes are not x and y, so Ig and Is are the least about any axis.";
            working.remark(chosen(""), text);
        }
        let second_moment = working.name("Ig", SecondMoment, self.concrete[axis]);
        working.name("Is", SecondMoment, self.bars[axis]);
        let slenderness = working.show(
            source,
            ["Slenderness for Mx", "Slenderness for My"][axis],
            "λ = {k}·{lu}/√({Ig}/{Ag})",
            Number,
            effective_length / (second_moment / self.area).sqrt(),
        );
        working.name(["λx", "λy"][axis], Number, slenderness)
    }
}

/// Whether λ is above a code's `limit`, which is shown under `name`.
pub(crate) fn is_slender(
    slenderness: f64,
    (name, equation, limit): (&str, &'static str, f64),
    source: Source,
    working: &mut Working,
) -> bool {
    let is_slender = !at_most(slenderness, limit);
    if working.is_on() {
        let kind = if is_slender { "slender" } else { "short" };
        let text = format!("{name}: the column is {kind}");
        working.show(source, &text, equation, Number, limit);
    }
    is_slender
}

/// ∫xy over the gross concrete: the cross stiffness of a section with a modulus of one.
fn product_of_inertia(column: &Column) -> f64 {
    if !matches!(column.confinement().form, Form::Outline { .. }) {
        return 0.0;
    }
    let unit = Law::through(&[(-1.0, -1.0), (1.0, 1.0)]);
    let section = Section::new(
        column,
        &ConcreteLaws::Uniform(unit.clone()),
        &unit,
        Vec::new(),
    );
    let frame = section.free_frame();
    let stiffness = frame.response(&frame.strains(&Plane::default())).stiffness;
    stiffness[(1, 2)] * section.force_scale() * section.length_scale().powi(2)
}

fn least_principal([a, b]: [f64; 2], product: f64) -> f64 {
    ((a + b) / 2.0 - libm::hypot((a - b) / 2.0, product)).max(0.0)
}
