//! ACI 318-19, 6.2.5 and 6.6.4: moment magnification in a non-sway column.

use std::f64::consts::PI;

use fibrecol_section::Column;

use crate::demand::{Bracing, Demand};
use crate::inertia::{Inertia, is_slender};
use crate::request::{Request, StiffnessFormula};
use crate::rounding::at_most;
use crate::rules::Bending;
use crate::units::{INCH, Units};
use crate::working::Dimension::{BendingStiffness, Force, Moment, Number};
use crate::working::{GIVEN, Working, chosen, confirmed};

/// 6.2.5.3.
const GREATEST_MAGNIFIER: f64 = 1.4;

pub(super) struct Slenderness {
    units: Units,
    formula: StiffnessFormula,
    concrete_modulus: f64,
    steel_modulus: f64,
    inertia: Inertia,
}

impl Slenderness {
    pub fn new(
        column: &Column,
        concrete_modulus: f64,
        steel_modulus: f64,
        request: &Request,
    ) -> Self {
        Self {
            units: request.units,
            formula: request.stiffness_formula,
            concrete_modulus,
            steel_modulus,
            inertia: Inertia::new(column),
        }
    }

    pub fn bending(&self, demand: &Demand, axis: usize, working: &mut Working) -> Bending {
        let (p, bracing, own) = (demand.load.p, demand.bracing[axis], demand.moment(axis));
        let Some(length) = bracing.unbraced_length.filter(|_| p > 0.0) else {
            return Bending::unchanged(own);
        };
        let member = demand.show_member(axis, length, working);
        if !self.is_slender(bracing.k * length, member.ratio, axis, working) {
            return Bending::unchanged(own);
        }
        let critical = self.critical_load(&bracing, length, axis, working);
        let least = self.least_moment(p, axis, working);
        let least_governs = least > member.greatest.abs();
        let cm = moment_factor(member.ratio, least_governs, working);
        let magnifier = magnifier(p, critical, cm, axis, working);
        let (applied, excess) = match magnifier {
            Some(magnifier) if at_most(magnifier, GREATEST_MAGNIFIER) => (magnifier, None),
            _ => {
                let excess = second_order_excess(p, critical, cm, axis, working);
                let text = "The column fails. So that its utilisation rises steadily, the section is rated at the limit";
                let limit = working.show(
                    chosen(""),
                    text,
                    ["δx", "δy"][axis],
                    Number,
                    GREATEST_MAGNIFIER,
                );
                (limit, Some(excess))
            }
        };
        let mut bending = Bending {
            magnifier,
            excess,
            beyond_limit: magnifier.map_or(1.0, |magnifier| magnifier / applied),
            is_slender: true,
            ..Bending::unchanged(own)
        };
        // Unmagnified, the greatest moment lies at a station, which has its own check.
        if applied > 1.0 {
            let sense = 1f64.copysign(member.greatest + 0.0);
            let size = working.show(
                confirmed("ACI 318 6.6.4.5.1"),
                "Magnified moment",
                [
                    "Mx,d = {δx}·max({Mmax}, {Mx,min})",
                    "My,d = {δy}·max({Mmax}, {My,min})",
                ][axis],
                Moment,
                applied * member.greatest.abs().max(least),
            );
            bending.leading = sense * size;
            bending.accompanying = applied * member.greatest;
            bending.reversed = least_governs.then_some(-bending.leading);
            let (text, equation) = (
                "and while the least moment acts about the other axis",
                ["Mx,a = {δx}·{Mmax}", "My,a = {δy}·{Mmax}"][axis],
            );
            if least_governs && member.greatest != 0.0 {
                working.show(GIVEN, text, equation, Moment, bending.accompanying.abs());
            } else {
                working.name(["Mx,a", "My,a"][axis], Moment, bending.accompanying.abs());
            }
        }
        bending
    }

    /// 6.2.5.1.
    fn is_slender(
        &self,
        effective_length: f64,
        ratio: f64,
        axis: usize,
        working: &mut Working,
    ) -> bool {
        let source = confirmed("ACI 318 6.2.5.1");
        let slenderness = self
            .inertia
            .slenderness(effective_length, axis, source, working);
        let limit = (34.0 + 12.0 * ratio).min(40.0);
        let equation = "λlim = min(34 + 12·{(M1/M2)}, 40)";
        is_slender(slenderness, ("Its limit", equation, limit), source, working)
    }

    /// Pc (6.6.4.4).
    fn critical_load(
        &self,
        bracing: &Bracing,
        length: f64,
        axis: usize,
        working: &mut Working,
    ) -> f64 {
        let source = confirmed("ACI 318 6.6.4.4.4");
        let share = match bracing.sustained_share {
            Some(share) => {
                working.show(source, "Sustained share of the load", "βdns", Number, share)
            }
            None => working.show(
                chosen("ACI 318 6.6.4.4.4"),
                "Sustained share of the load, as none is given",
                "βdns",
                Number,
                Bracing::SUSTAINED_SHARE,
            ),
        };
        let gross = self.concrete_modulus * self.inertia.concrete[axis];
        let bars = self.steel_modulus * self.inertia.bars[axis];
        let (equation, stiffness) = match self.formula {
            StiffnessFormula::A => ("EI = 0.4·{Ec}·{Ig}/(1 + {βdns})", 0.4 * gross),
            StiffnessFormula::B => (
                "EI = (0.2·{Ec}·{Ig} + {Es}·{Is})/(1 + {βdns})",
                0.2 * gross + bars,
            ),
        };
        let text = "Effective stiffness";
        let stiffness = working.show(
            source,
            text,
            equation,
            BendingStiffness,
            stiffness / (1.0 + share),
        );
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
            axial_load * (self.units.pick(15.0, 0.6 * INCH) + 0.03 * self.inertia.sides[axis]),
        )
    }
}

/// Cm (6.6.4.5.3).
fn moment_factor(ratio: f64, least_governs: bool, working: &mut Working) -> f64 {
    let (text, equation, value) = if least_governs {
        ("Moment factor, as the least moment governs", "Cm", 1.0)
    } else {
        let value = 0.6 - 0.4 * ratio;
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
