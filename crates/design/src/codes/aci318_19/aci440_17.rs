//! ACI 440.2R-17, chapter 12: a column confined by a wrap.

use std::rc::Rc;

use fibrecol_materials::Form;
use fibrecol_materials::models::{parabola_and_line, shape_factors};
use fibrecol_section::{Column, Load, Wrap, direction};

use super::rules::{Aci318, axial_strength};
use crate::check::Criterion;
use crate::checks::strengthening_limit::StrengtheningLimit;
use crate::design_section::ConcreteRule;
use crate::error::Result;
use crate::guide::Guide;
use crate::request::FrpGuide;
use crate::rounding::at_most;
use crate::rules::Rules;
use crate::sheet::{Sheet, shape_obstacle};
use crate::surface::Ray;
use crate::units::{INCH, KSI, Units};
use crate::working::Dimension::{Force, Length, Moment, Number, Strain, Stress};
use crate::working::{Working, chosen, confirmed, recalled};
use crate::wrapped_strength::{Curve, Regime, WrappedStrength};

/// ε′c.
const PEAK_STRAIN: f64 = 0.002;
const GREATEST_STRAIN: f64 = 0.01;
/// fl/fc.
const LEAST_CONFINEMENT: f64 = 0.08;
const BENDING_HOOP_STRAIN: f64 = 0.004;

pub(super) static GUIDE: FrpGuide = FrpGuide {
    name: "aci440.2r-17",
    title: "ACI 440.2R-17",
    basis: "ACI 440.2R-17, chapters 11 and 12 for a wrap, and chapter 10 for longitudinal FRP. ACI PRC-440.2-23 has superseded this guide, and ACI CODE-440.13-24 is a code on the subject. Neither is included.",
    on_request: None,
    // Eq. 9.2 is at most 1.1/1.2 of a factored gravity load.
    surely_stands_up_to: 1.09,
    least_radius,
    obstacle,
};

fn least_radius(units: Units) -> f64 {
    units.pick(13.0, 0.5 * INCH)
}

/// Why the guide gives this column nothing for any wrap (12.1, 12.1.2).
fn obstacle(column: &Column, wrap: &Wrap, units: Units) -> Option<String> {
    let size = column.confinement();
    let least_radius = least_radius(units);
    if wrap.strips.is_some_and(|strips| strips.gap > 0.0) {
        Some("its formulas are for a continuous wrap, not for strips".to_owned())
    } else if at_most(units.pick(70.0, 10.0 * KSI), size.concrete.fc) {
        let limit = units.pick("70 MPa", "10 ksi");
        Some(format!("it does not cover concrete of {limit} or more"))
    } else {
        shape_obstacle(column, units.pick(900.0, 36.0 * INCH), least_radius, units)
    }
}

pub(super) struct Aci440<'a> {
    pub code: Rc<Aci318<'a>>,
    pub sheet: &'a Sheet,
}

/// The confined concrete under one hoop strain.
#[derive(Clone, Copy)]
pub(super) struct ConfinedLaw {
    strength: f64,
    pub ultimate_strain: f64,
    /// E2.
    pub slope: f64,
    is_capped: bool,
}

impl Aci440<'_> {
    /// ka, kb and D (12.1.2).
    fn shape_factors(&self, working: &mut Working) -> (f64, f64, f64) {
        let size = self.code.column.confinement();
        let (ka, kb, diameter) = shape_factors(size);
        let source = confirmed("ACI 440.2R 12.1.2");
        if size.form == Form::Circle {
            working.name("ka", Number, ka);
            working.name("kb", Number, kb);
            working.show(
                source,
                "Diameter; in a circle ka and kb are 1",
                "D",
                Length,
                diameter,
            );
            return (ka, kb, diameter);
        }
        let short = working.name("bs", Length, size.width.min(size.depth));
        let long = working.name("hl", Length, size.width.max(size.depth));
        working.name("ρg", Number, size.steel_area / size.gross_area);
        working.show(
            source,
            "Confined share, from the short side bs, the long side hl and the corner radius r",
            "(Ae/Ac) = (1 − ({bs}/{hl}·({hl} − 2·{r})² + {hl}/{bs}·({bs} − 2·{r})²)/(3·{Ag}) − {ρg})/(1 − {ρg})",
            Number,
            ka * (long / short).powi(2),
        );
        working.show(
            source,
            "Shape factor on strength",
            "ka = {(Ae/Ac)}·({bs}/{hl})²",
            Number,
            ka,
        );
        working.show(
            source,
            "Shape factor on strain",
            "kb = {(Ae/Ac)}·√({hl}/{bs})",
            Number,
            kb,
        );
        working.show(
            source,
            "Equivalent diameter",
            "D = √({b}² + {h}²)",
            Length,
            diameter,
        );
        (ka, kb, diameter)
    }

    /// The hoop strain, up to the guide's, that gives the most strength. Past the cap on εccu a
    /// greater one lowers E2, and a sheet may always be taken to rupture sooner.
    fn best_hoop_strain(
        &self,
        stiffness: f64,
        greatest: f64,
        (_, kb, diameter): (f64, f64, f64),
        working: &mut Working,
    ) -> f64 {
        let fc = self.code.column.spec().concrete.fc;
        let ratio_at_peak = 2.0 * stiffness * PEAK_STRAIN / (diameter * fc);
        let growth = GREATEST_STRAIN / PEAK_STRAIN - 1.5;
        let at_cap = libm::pow(growth / (12.0 * kb * ratio_at_peak), 1.0 / 1.45);
        let best = PEAK_STRAIN * at_cap.max(LEAST_CONFINEMENT / ratio_at_peak);
        if best >= greatest {
            return greatest;
        }
        let text = "The hoop strain that gives the most strength: the least at which εccu reaches its cap and the law counts";
        working.show(chosen("ACI 440.2R Eq. 12.1k"), text, "εfe", Strain, best)
    }

    /// 12.1c to 12.1k, unless the pressure is too low to count.
    fn confined(
        &self,
        stiffness: f64,
        greatest_hoop_strain: f64,
        shape @ (ka, kb, diameter): (f64, f64, f64),
        working: &mut Working,
    ) -> Option<ConfinedLaw> {
        let hoop_strain = self.best_hoop_strain(stiffness, greatest_hoop_strain, shape, working);
        let fc = self.code.column.spec().concrete.fc;
        let source = confirmed("ACI 440.2R Eq. 12.1h");
        let pressure = working.show(
            source,
            "Confining pressure",
            "fl = 2·{n}·{tf}·{Ef}·{εfe}/{D}",
            Stress,
            2.0 * stiffness * hoop_strain / diameter,
        );
        let counts = at_most(LEAST_CONFINEMENT, pressure / fc);
        let text = if counts {
            "Confinement ratio, at least 0.08"
        } else {
            "Confinement ratio, below 0.08: this law does not count"
        };
        working.show(source, text, "ρl = {fl}/{fc}", Number, pressure / fc);
        if !counts {
            return None;
        }
        let strength = working.show(
            confirmed("ACI 440.2R Eq. 12.1g"),
            "Confined strength",
            "fcc = {fc} + 0.95·3.3·{ka}·{fl}",
            Stress,
            fc + 0.95 * 3.3 * ka * pressure,
        );
        let growth = 12.0 * kb * pressure / fc * libm::pow(hoop_strain / PEAK_STRAIN, 0.45);
        let ultimate_strain = working.show(
            confirmed("ACI 440.2R Eq. 12.1j"),
            "Ultimate strain",
            "εccu = 0.002·(1.5 + 12·{kb}·{ρl}·({εfe}/0.002)^0.45)",
            Strain,
            PEAK_STRAIN * (1.5 + growth),
        );
        let slope = working.show(
            confirmed("ACI 440.2R Eq. 12.1e"),
            "Slope of the second branch",
            "E2 = ({fcc} − {fc})/{εccu}",
            Stress,
            (strength - fc) / ultimate_strain,
        );
        let mut confined = ConfinedLaw {
            strength,
            ultimate_strain,
            slope,
            is_capped: at_most(GREATEST_STRAIN, ultimate_strain),
        };
        if !at_most(ultimate_strain, GREATEST_STRAIN) {
            let source = confirmed("ACI 440.2R Eq. 12.1k");
            confined.ultimate_strain = working.show(
                source,
                "The strain is capped",
                "εccu",
                Strain,
                GREATEST_STRAIN,
            );
            let (equation, strength) = ("fcc = {fc} + {εccu}·{E2}", fc + GREATEST_STRAIN * slope);
            confined.strength =
                working.show(source, "Strength at the cap", equation, Stress, strength);
        }
        Some(confined)
    }

    /// εfe of law 1.
    fn hoop_strain(&self) -> f64 {
        0.55 * self.sheet.environment * self.sheet.rupture_strain
    }

    /// Law 1, unless the pressure is too low to count.
    pub fn axial_law(&self, layers: f64, working: &mut Working) -> Option<ConfinedLaw> {
        let stiffness = self.sheet.show(layers, working);
        let (source, factor) = (confirmed("ACI 440.2R Table 9.4"), self.sheet.environment);
        working.show(source, &self.sheet.conditions, "CE", Number, factor);
        let shape = self.shape_factors(working);
        let hoop_strain = working.show(
            confirmed("ACI 440.2R Eq. 12.1i"),
            "Law 1, for axial load: hoop strain",
            "εfe = 0.55·{CE}·{εfu}",
            Strain,
            self.hoop_strain(),
        );
        self.confined(stiffness, hoop_strain, shape, working)
    }

    fn regime(&self, concrete: &ConfinedLaw, law: usize) -> Result<Regime> {
        let code = &self.code;
        let fc = code.column.spec().concrete.fc;
        let curve = parabola_and_line(fc, code.modulus, concrete.slope, concrete.ultimate_strain)?;
        let rule = ConcreteRule {
            law: curve.combine(code.effective_share, &curve, 0.0),
            limits: vec![(0.0, concrete.ultimate_strain)],
        };
        let (name, point, ratios, utilisation) = [
            (
                "law 1",
                ["Pn1", "Mn1"],
                ["un1 = {Pu}/({φc}·{Pn1})", "un1 = {Mu}/({φc}·{Mn1})"],
                "u1 = max({un1}, {Pu}/{PA})",
            ),
            (
                "law 2",
                ["Pn2", "Mn2"],
                ["un2 = {Pu}/({φc}·{Pn2})", "un2 = {Mu}/({φc}·{Mn2})"],
                "u2 = max({un2}, {Pu}/{PA})",
            ),
        ][law];
        let source = chosen("ACI 440.2R 12.2");
        Ok(Regime {
            name,
            source,
            utilisation,
            curve: Some(Curve {
                surface: code.section.surface(&[rule], 1.0, Vec::new()),
                phi: code.phi,
                ray: Ray {
                    source,
                    point,
                    ratios,
                },
            }),
        })
    }

    /// PA (12.1a, 12.1b).
    fn max_axial(&self, strength: f64, working: &mut Working) -> f64 {
        let (code, units) = (&self.code, self.code.request.units);
        working.show(
            confirmed("ACI 440.2R Eq. 12.1a, b"),
            "Greatest factored compression",
            match (units, code.effective_share < 1.0) {
                (Units::Si, false) => {
                    "PA = {α}·{φc}·(0.85·{fcc}·({Ag} − {As}) + min({fy}, 550 MPa)·{As})"
                }
                (Units::Us, false) => {
                    "PA = {α}·{φc}·(0.85·{fcc}·({Ag} − {As}) + min({fy}, 80 ksi)·{As})"
                }
                (Units::Si, true) => {
                    "PA = {α}·{φc}·(0.85·{(Ae/Ag)}·{fcc}·({Ag} − {As}) + min({fy}, 550 MPa)·{As})"
                }
                (Units::Us, true) => {
                    "PA = {α}·{φc}·(0.85·{(Ae/Ag)}·{fcc}·({Ag} − {As}) + min({fy}, 80 ksi)·{As})"
                }
            },
            Force,
            code.alpha
                * code.phi
                * axial_strength(
                    code.column,
                    code.effective_share * strength,
                    code.axial_fy,
                    units,
                ),
        )
    }

    /// eb: the wrap gains nothing beyond the line to the unwrapped balanced point (12.2).
    fn balanced_eccentricity(&self, balanced: Option<Load>, working: &mut Working) -> f64 {
        let source = recalled("ACI 440.2R 12.2");
        let Some(balanced) = balanced else {
            let text = "No balanced point has its moment in this direction, so no gain is taken";
            return working.show(chosen("ACI 440.2R 12.2"), text, "e2", Length, 0.0);
        };
        let text = "Unwrapped balanced point in this direction: axial load";
        working.show(source, text, "Pb", Force, balanced.p);
        if balanced.p <= 0.0 {
            working.remark(
                source,
                "It is not in compression, so law 2 serves at any eccentricity.",
            );
            return f64::INFINITY;
        }
        working.show(source, "and moment", "Mb", Moment, balanced.moment());
        let text = "Greatest eccentricity for law 2";
        working.show(
            source,
            text,
            "e2 = {Mb}/{Pb}",
            Length,
            balanced.moment() / balanced.p,
        )
    }
}

impl Guide for Aci440<'_> {
    fn strength(&self, layers: f64, working: &mut Working) -> Result<Option<WrappedStrength>> {
        // Law 2 has the lesser pressure, so it never counts alone.
        let Some(axial) = self.axial_law(layers, working) else {
            return Ok(None);
        };
        let (stiffness, hoop_strain) =
            (layers * self.sheet.wrap.layer_stiffness, self.hoop_strain());
        let shape = shape_factors(self.code.column.confinement());
        let max_axial = self.max_axial(axial.strength, working);
        let hoop_strain = working.show(
            confirmed("ACI 440.2R Eq. 12.2"),
            "Law 2, with bending: hoop strain",
            "εfe = min(0.004, 0.55·{CE}·{εfu})",
            Strain,
            hoop_strain.min(BENDING_HOOP_STRAIN),
        );
        let bending = self.confined(stiffness, hoop_strain, shape, working);
        Ok(Some(WrappedStrength {
            max_axial,
            is_capped: axial.is_capped,
            regimes: [
                Some(self.regime(&axial, 0)?),
                bending.map(|law| self.regime(&law, 1)).transpose()?,
            ],
        }))
    }

    fn eccentricities(&self, angle: f64, working: &mut Working) -> [f64; 2] {
        let balanced = self.balanced_eccentricity(self.code.balanced(angle), working);
        let (size, [sin, cos]) = (self.code.column.confinement(), direction(angle));
        let near_axial = working.show(
            chosen("ACI 440.2R 12.2"),
            "Greatest eccentricity for law 1",
            if balanced.is_finite() {
                "e1 = min(0.1/√((cos({θ})/{h})² + (sin({θ})/{b})²), {e2})"
            } else {
                "e1 = 0.1/√((cos({θ})/{h})² + (sin({θ})/{b})²)"
            },
            Length,
            (0.1 / libm::hypot(cos / size.depth, sin / size.width)).min(balanced),
        );
        [near_axial, balanced]
    }

    fn not_checked(&self, has_service_loads: bool) -> Option<&'static str> {
        (!has_service_loads)
            .then_some("Stresses in service, since no dead and live loads are given.")
    }

    fn too_eccentric(&self) -> &'static str {
        "lies below the line to the balanced point, where the bars yield in tension first, and ACI 440.2R gives no gain from confinement there. Try `longitudinal_frp` or a `jacket` under `repairs`"
    }
}

/// Eq. 9.2.
pub(super) fn strengthening_limit<'a>(code: Rc<Aci318<'a>>) -> impl Criterion + 'a {
    let (source, live, text) = if code.request.sustained_live {
        (
            recalled("ACI 440.2R 9.2"),
            1.0,
            "Strengthening limit: without its wrap the column must carry 1.1·dead + 1.0·live, as the live load is sustained.",
        )
    } else {
        (
            confirmed("ACI 440.2R Eq. 9.2"),
            0.75,
            "Strengthening limit: without its wrap the column must carry 1.1·dead + 0.75·live.",
        )
    };
    StrengtheningLimit {
        column: code.column,
        request: code.request,
        factors: [1.1, live],
        statement: (source, text),
        bare: move |_: &mut Working| code.clone() as Rc<dyn Rules + 'a>,
    }
}
