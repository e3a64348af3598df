//! EN 1992-1-1:2004, 5.2 and 5.8: imperfections, and second-order moments by nominal curvature.

use fibrecol_section::Column;

use crate::demand::Demand;
use crate::inertia::{Inertia, is_slender};
use crate::rounding::at_most;
use crate::rules::Bending;
use crate::working::Dimension::{Length, Moment, Number};
use crate::working::{GIVEN, Working, chosen, confirmed, recalled};

/// The φef at which 1/(1 + 0.2·φef) is the 0.7 that 5.8.3.1 allows where creep is unknown.
const UNKNOWN_CREEP: f64 = 2.14;
/// The relative axial load at the greatest moment of resistance (5.8.8.3).
const BALANCED_LOAD: f64 = 0.4;

pub(super) struct Slenderness<'a> {
    pub column: &'a Column,
    pub inertia: Inertia,
    /// These three are means, in a section of several concretes or steels.
    pub fck: f64,
    pub fcd: f64,
    pub fyd: f64,
    /// Of the bars that yield last.
    pub greatest_fyd: f64,
    pub steel_modulus: f64,
    /// φef, if it is given.
    pub creep: Option<f64>,
    /// e0, for Mx and for My.
    pub least_eccentricities: [f64; 2],
}

impl Slenderness<'_> {
    /// ω.
    fn steel_ratio(&self) -> f64 {
        self.column.steel_area() * self.fyd / self.concrete_force()
    }

    fn concrete_force(&self) -> f64 {
        self.column.gross_area() * self.fcd
    }

    /// The axial loads between which P·Kr, and with it M2, falls as P rises.
    pub(super) fn falling_second_order(&self) -> [f64; 2] {
        let squash = (1.0 + self.steel_ratio()) * self.concrete_force();
        [squash / 2.0, squash]
    }

    pub(super) fn design_moment(
        &self,
        demand: &Demand,
        axis: usize,
        working: &mut Working,
    ) -> Bending {
        let (p, own) = (demand.load.p, demand.moment(axis));
        if p <= 0.0 {
            return Bending::unchanged(own);
        }
        let least = working.show(
            confirmed("EN 1992 6.1(4)"),
            "Least moment",
            ["Mx,min = {Pu}·{e0x}", "My,min = {Pu}·{e0y}"][axis],
            Moment,
            p * self.least_eccentricities[axis],
        );
        let sense = |moment: f64| 1f64.copysign(moment + 0.0);
        let least_reversed = (least > own.abs()).then_some(-sense(own) * least);
        let Some(length) = demand.bracing[axis].unbraced_length else {
            let equation = [
                "Mx,d = max(abs({Mx}), {Mx,min})",
                "My,d = max(abs({My}), {My,min})",
            ][axis];
            let size = working.show(
                GIVEN,
                "Design moment",
                equation,
                Moment,
                own.abs().max(least),
            );
            return Bending {
                leading: sense(own) * size,
                reversed: least_reversed,
                ..Bending::unchanged(own)
            };
        };
        let (member, k) = (
            demand.show_member(axis, length, working),
            demand.bracing[axis].k,
        );
        let is_constant =
            !member.is_side_loaded && (member.ratio == -1.0 || member.greatest == 0.0);
        let ratio = if k > 1.0 {
            let text = "A column that is not braced has its greater end moment all along";
            working.show(recalled("EN 1992 5.8.3.1"), text, "(M1/M2)", Number, -1.0)
        } else {
            member.ratio
        };
        let imperfection = p * working.show(
            confirmed("EN 1992 5.2"),
            "Imperfection",
            "ei = min(max(2/√({lu}/1000 mm), 2/3), 1)·{k}·{lu}/400",
            Length,
            (2.0 / (length / 1000.0).sqrt()).clamp(2.0 / 3.0, 1.0) * k * length / 400.0,
        );
        let (source, greatest) = (confirmed("EN 1992 5.8.8.2"), member.greatest.abs());
        let text = "Greater end moment, with the imperfection";
        let m02 = working.show(
            source,
            text,
            "M02 = {Mmax} + {Pu}·{ei}",
            Moment,
            greatest + imperfection,
        );
        let (text, equation) = (
            "Lesser end moment, positive in single curvature",
            "M01 = {Pu}·{ei} − {(M1/M2)}·{Mmax}",
        );
        let m01 = working.show(
            source,
            text,
            equation,
            Moment,
            imperfection - ratio * greatest,
        );
        let slenderness =
            self.inertia
                .slenderness(k * length, axis, confirmed("EN 1992 5.8.3.2"), working);
        let here = (own.abs() + imperfection).max(least);
        let mut bending = Bending {
            leading: sense(own) * here,
            reversed: least_reversed,
            slenderness: Some(slenderness),
            ..Bending::unchanged(own)
        };
        let mut second_order = 0.0;
        if self.is_slender(p, slenderness, m01 / m02, working) {
            second_order =
                self.second_order_moment(p, (k * length, slenderness), is_constant, axis, working);
            let along = |m01: f64, m02: f64| {
                (equivalent_moment(m01, m02) + second_order).max(m01.abs() + second_order / 2.0)
            };
            let (text, equation) = (
                "Equivalent first-order moment",
                "M0e = max(0.6·{M02} + 0.4·{M01}, 0.4·{M02})",
            );
            working.show(source, text, equation, Moment, equivalent_moment(m01, m02));
            let equation = [
                "Mx,d = max(abs({Mx}) + {Pu}·{ei}, {M0e} + {M2}, abs({M01}) + {M2}/2, {Mx,min})",
                "My,d = max(abs({My}) + {Pu}·{ei}, {M0e} + {M2}, abs({M01}) + {M2}/2, {My,min})",
            ][axis];
            working.show(
                source,
                "Design moment",
                equation,
                Moment,
                here.max(along(m01, m02)),
            );
            let perfect = along(-ratio * greatest, greatest);
            let equation = [
                "Mx,a = max(abs({Mx}), max(0.6 − 0.4·{(M1/M2)}, 0.4)·{Mmax} + {M2}, abs({(M1/M2)})·{Mmax} + {M2}/2)",
                "My,a = max(abs({My}), max(0.6 − 0.4·{(M1/M2)}, 0.4)·{Mmax} + {M2}, abs({(M1/M2)})·{Mmax} + {M2}/2)",
            ][axis];
            let text = "and while the imperfection acts about the other axis";
            working.show(
                recalled("EN 1992 5.8.9"),
                text,
                equation,
                Moment,
                own.abs().max(perfect),
            );
            let greater = |here: f64, along: f64| {
                if along > here.abs() {
                    sense(member.greatest) * along
                } else {
                    here
                }
            };
            bending.leading = greater(bending.leading, along(m01, m02));
            bending.accompanying = greater(own, perfect);
            (bending.is_slender, bending.voids_wrap) = (true, true);
        } else {
            let equation = [
                "Mx,d = max(abs({Mx}) + {Pu}·{ei}, {Mx,min})",
                "My,d = max(abs({My}) + {Pu}·{ei}, {My,min})",
            ][axis];
            working.show(source, "Design moment", equation, Moment, here);
        }
        // An imperfection that outweighs the moment can bow the column the other way.
        let against = imperfection + second_order - greatest;
        if against > least_reversed.map_or(0.0, f64::abs) {
            bending.reversed = Some(-sense(bending.leading) * against);
        }
        bending
    }

    /// 5.8.3.1, where `ratio` is rm.
    fn is_slender(&self, p: f64, slenderness: f64, ratio: f64, working: &mut Working) -> bool {
        let source = confirmed("EN 1992 5.8.3.1");
        let creep = match self.creep {
            Some(creep) => working.show(GIVEN, "Effective creep ratio", "φef", Number, creep),
            None => working.show(
                chosen("EN 1992 5.8.3.1"),
                "Effective creep ratio, as none is given",
                "φef",
                Number,
                UNKNOWN_CREEP,
            ),
        };
        let load = working.show(
            source,
            "Relative axial load",
            "ν = {Pu}/({Ag}·{fcd})",
            Number,
            p / self.concrete_force(),
        );
        let steel = working.show(
            source,
            "Mechanical steel ratio",
            "ω = {As}·{fyd}/({Ag}·{fcd})",
            Number,
            self.steel_ratio(),
        );
        let limit =
            20.0 * (1.0 + 2.0 * steel).sqrt() * (1.7 - ratio) / ((1.0 + 0.2 * creep) * load.sqrt());
        let equation = "λlim = 20·√(1 + 2·{ω})·(1.7 − {M01}/{M02})/((1 + 0.2·{φef})·√({ν}))";
        is_slender(
            slenderness,
            ("Limit of slenderness", equation, limit),
            source,
            working,
        )
    }

    /// M2 (5.8.8.2 and 5.8.8.3).
    fn second_order_moment(
        &self,
        p: f64,
        (effective_length, slenderness): (f64, f64),
        is_constant: bool,
        axis: usize,
        working: &mut Working,
    ) -> f64 {
        let (source, squash) = (confirmed("EN 1992 5.8.8.3"), 1.0 + self.steel_ratio());
        let for_load = working.show(
            source,
            "Correction for the axial load",
            "Kr = min(max((1 + {ω} − {ν})/(0.6 + {ω}), 0), 1)",
            Number,
            ((squash - p / self.concrete_force()) / (squash - BALANCED_LOAD)).clamp(0.0, 1.0),
        );
        let beta = 0.35 + self.fck / 200.0 - slenderness / 150.0;
        let for_creep = working.show(
            source,
            "Correction for creep",
            "Kφ = max(1 + (0.35 + {fc}/200 MPa − {λ}/150)·{φef}, 1)",
            Number,
            (1.0 + beta * self.creep.unwrap_or(UNKNOWN_CREEP)).max(1.0),
        );
        let depth = working.show(
            source,
            "Effective depth",
            ["d = {h}/2 + √({Is}/{As})", "d = {b}/2 + √({Is}/{As})"][axis],
            Length,
            self.inertia.sides[axis] / 2.0
                + (self.inertia.bars[axis] / self.column.steel_area()).sqrt(),
        );
        let (text, shape) = if is_constant {
            ("Shape of the curvature, under a constant moment", 8.0)
        } else {
            ("Shape of the curvature", 10.0)
        };
        working.show(confirmed("EN 1992 5.8.8.2"), text, "c", Number, shape);
        let curvature =
            for_load * for_creep * self.greatest_fyd / (0.45 * depth * self.steel_modulus);
        working.show(
            confirmed("EN 1992 5.8.8.2"),
            "Second-order moment",
            "M2 = {Pu}·{Kr}·{Kφ}·{fyd,max}/(0.45·{d}·{Es})·({k}·{lu})²/{c}",
            Moment,
            p * curvature * effective_length.powi(2) / shape,
        )
    }

    /// 5.8.9. The greater moment is taken at first order, so that no growth of it can earn the
    /// easier check.
    pub(super) fn are_axes_apart(
        &self,
        demand: &Demand,
        bending: &[Bending; 2],
        working: &mut Working,
    ) -> bool {
        let [Some(x), Some(y)] = bending.map(|bending| bending.slenderness) else {
            return false;
        };
        let relative = [0, 1].map(|axis| demand.moment(axis).abs() / self.inertia.sides[axis]);
        let (major, minor) = if relative[0] >= relative[1] {
            (0, 1)
        } else {
            (1, 0)
        };
        let source = recalled("EN 1992 5.8.9");
        let is_apart = relative[major] > 0.0 && {
            let (text, equation) = (
                "Ratio of the slendernesses, to be at most 2",
                "rλ = max({λx}/{λy}, {λy}/{λx})",
            );
            let slenderness = working.show(source, text, equation, Number, (x / y).max(y / x));
            let eccentricity = working.show(
                chosen("EN 1992 5.8.9"),
                "Ratio of the relative eccentricities, to be at most 0.2",
                [
                    "re = ({My,d}/{b})/(abs({Mx})/{h})",
                    "re = ({Mx,d}/{h})/(abs({My})/{b})",
                ][major],
                Number,
                bending[minor].leading.abs() / self.inertia.sides[minor] / relative[major],
            );
            at_most(slenderness, 2.0) && at_most(eccentricity, 0.2)
        };
        if is_apart {
            working.remark(source, "Each axis is checked on its own.");
        } else {
            let text = "Both moments are checked together on the true surface, with the imperfection about one axis at a time.";
            working.remark(chosen("EN 1992 5.8.9"), text);
        }
        is_apart
    }
}

/// M0e (Eq. 5.32).
fn equivalent_moment(m01: f64, m02: f64) -> f64 {
    (0.6 * m02 + 0.4 * m01).max(0.4 * m02)
}
