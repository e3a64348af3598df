//! ACI 318-19, 6.2.5 and 6.6.4: moment magnification in a non-sway column.

use std::f64::consts::PI;

use fibrecol_materials::{ConcreteLaws, Form, Law};
use fibrecol_section::{Column, Plane, Section};

use crate::request::INCH;
use crate::rules::Bending;
use crate::working::Dimension::{BendingStiffness, Force, Length, Moment, Number, SecondMoment};
use crate::working::{Working, chosen, confirmed};
use crate::{Bracing, Demand, Origin, Request, StiffnessFormula, Units, at_most};

/// 6.2.5.3.
const GREATEST_MAGNIFIER: f64 = 1.4;

/// What resists buckling, for bending by Mx and by My. A wrap adds nothing to it.
pub(super) struct Stiffness {
    units: Units,
    formula: StiffnessFormula,
    concrete_modulus: f64,
    steel_modulus: f64,
    area: f64,
    sides: [f64; 2],
    concrete: [f64; 2],
    bars: [f64; 2],
    /// The section buckles most easily about neither x nor y, and that axis serves for both.
    is_skew: bool,
}

impl Stiffness {
    pub fn new(
        column: &Column,
        concrete_modulus: f64,
        steel_modulus: f64,
        request: &Request,
    ) -> Self {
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
            units: request.units,
            formula: request.stiffness_formula,
            concrete_modulus,
            steel_modulus,
            area: size.gross_area,
            sides: [size.depth, size.width],
            concrete,
            bars,
            is_skew,
        }
    }

    pub fn bending(&self, demand: &Demand, axis: usize, working: &mut Working) -> Bending {
        let (load, mut bracing) = (demand.load, demand.bracing[axis]);
        let Some(length) = bracing.unbraced_length.filter(|_| load.p > 0.0) else {
            return Bending::UNCHANGED;
        };
        let member = demand.member_moments.map(|moments| moments[axis]);
        bracing.end_moment_ratio = (bracing.end_moment_ratio)
            .or(member.map(|member| member.ratio))
            .filter(|_| demand.origin == Origin::Concurrent);
        working.name("k", Number, bracing.k);
        working.name("lu", Length, length);
        working.name("(M1/M2)", Number, bracing.end_moment_ratio.unwrap_or(-1.0));
        if !self.is_slender(&bracing, length, axis, working) {
            return Bending::UNCHANGED;
        }
        let critical = self.critical_load(&bracing, length, axis, working);
        let least_moment = self.least_moment(load.p, axis, working);
        let moment = member
            .map_or([load.mx, load.my][axis], |member| member.greatest)
            .abs();
        let cm = moment_factor(&bracing, least_moment > moment, working);
        let magnifier = magnifier(load.p, critical, cm, axis, working);
        let excess = magnifier
            .is_none_or(|magnifier| !at_most(magnifier, GREATEST_MAGNIFIER))
            .then(|| second_order_excess(load.p, critical, cm, axis, working));
        Bending {
            least_moment,
            magnifier,
            excess,
        }
    }

    /// 6.2.5.1.
    fn is_slender(
        &self,
        bracing: &Bracing,
        length: f64,
        axis: usize,
        working: &mut Working,
    ) -> bool {
        let source = confirmed("ACI 318 6.2.5.1");
        if self.is_skew {
            let text = "The section's principal axes are not x and y, so Ig and Is are the least about any axis.";
            working.remark(chosen(""), text);
        }
        let second_moment = working.name("Ig", SecondMoment, self.concrete[axis]);
        let slenderness = working.show(
            source,
            ["Slenderness for Mx", "Slenderness for My"][axis],
            "λ = {k}·{lu}/√({Ig}/{Ag})",
            Number,
            bracing.k * length / (second_moment / self.area).sqrt(),
        );
        let limit = (34.0 + 12.0 * bracing.end_moment_ratio.unwrap_or(-1.0)).min(40.0);
        let is_slender = !at_most(slenderness, limit);
        let text = if is_slender {
            "Its limit: the column is slender"
        } else {
            "Its limit: the column is short"
        };
        let equation = "λlim = min(34 + 12·{(M1/M2)}, 40)";
        working.show(source, text, equation, Number, limit);
        is_slender
    }

    /// Pc (6.6.4.4).
    fn critical_load(
        &self,
        bracing: &Bracing,
        length: f64,
        axis: usize,
        working: &mut Working,
    ) -> f64 {
        let creep = 1.0 + working.name("βdns", Number, bracing.sustained_share.unwrap_or(0.6));
        let gross = self.concrete_modulus * self.concrete[axis];
        let bars = self.steel_modulus * working.name("Is", SecondMoment, self.bars[axis]);
        let (equation, stiffness) = match self.formula {
            StiffnessFormula::A => ("EI = 0.4·{Ec}·{Ig}/(1 + {βdns})", 0.4 * gross),
            StiffnessFormula::B => (
                "EI = (0.2·{Ec}·{Ig} + {Es}·{Is})/(1 + {βdns})",
                0.2 * gross + bars,
            ),
        };
        let (source, text) = (confirmed("ACI 318 6.6.4.4.4"), "Effective stiffness");
        let stiffness = working.show(source, text, equation, BendingStiffness, stiffness / creep);
        working.show(
            confirmed("ACI 318 6.6.4.4.2"),
            "Critical load",
            "Pc = π²·{EI}/({k}·{lu})²",
            Force,
            PI * PI * stiffness / (bracing.k * length).powi(2),
        )
    }

    /// M2,min (6.6.4.5.4).
    fn least_moment(&self, axial_load: f64, axis: usize, working: &mut Working) -> f64 {
        let equations = self.units.pick(
            [
                "Mx,min = {Pu}·(15 mm + 0.03·{h})",
                "My,min = {Pu}·(15 mm + 0.03·{b})",
            ],
            [
                "Mx,min = {Pu}·(0.6 in + 0.03·{h})",
                "My,min = {Pu}·(0.6 in + 0.03·{b})",
            ],
        );
        working.show(
            confirmed("ACI 318 6.6.4.5.4"),
            "Least moment",
            equations[axis],
            Moment,
            axial_load * (self.units.pick(15.0, 0.6 * INCH) + 0.03 * self.sides[axis]),
        )
    }
}

/// Cm (6.6.4.5.3).
fn moment_factor(bracing: &Bracing, least_governs: bool, working: &mut Working) -> f64 {
    let (text, equation, value) = if least_governs {
        ("Moment factor, as the least moment governs", "Cm", 1.0)
    } else {
        let value = 0.6 - 0.4 * bracing.end_moment_ratio.unwrap_or(-1.0);
        ("Moment factor", "Cm = 0.6 − 0.4·{(M1/M2)}", value)
    };
    working.show(
        confirmed("ACI 318 6.6.4.5.3"),
        text,
        equation,
        Number,
        value,
    )
}

/// δ (6.6.4.5.2), unless the column is unstable.
fn magnifier(
    axial_load: f64,
    critical: f64,
    cm: f64,
    axis: usize,
    working: &mut Working,
) -> Option<f64> {
    let source = confirmed("ACI 318 6.6.4.5.2");
    let spare = 1.0 - axial_load / (0.75 * critical);
    if spare <= 0.0 {
        working.remark(
            source,
            "Pu reaches 0.75·Pc: the column is unstable, and fails.",
        );
        return None;
    }
    let equations = [
        "δx = max({Cm}/(1 − {Pu}/(0.75·{Pc})), 1)",
        "δy = max({Cm}/(1 − {Pu}/(0.75·{Pc})), 1)",
    ];
    Some(working.show(
        source,
        "Magnifier",
        equations[axis],
        Number,
        (cm / spare).max(1.0),
    ))
}

/// The axial load over that at which δ is 1.4. Unlike δ, it stays finite past instability.
fn second_order_excess(
    axial_load: f64,
    critical: f64,
    cm: f64,
    axis: usize,
    working: &mut Working,
) -> f64 {
    let equations = [
        "uδx = {Pu}/(0.75·{Pc}·(1 − {Cm}/1.4))",
        "uδy = {Pu}/(0.75·{Pc}·(1 − {Cm}/1.4))",
    ];
    working.show(
        confirmed("ACI 318 6.2.5.3"),
        "δ may not exceed 1.4: the load over that at which it does",
        equations[axis],
        Number,
        axial_load / (0.75 * critical * (1.0 - cm / GREATEST_MAGNIFIER)),
    )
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
