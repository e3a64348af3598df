//! CNR-DT 200 R1/2013, 4.5.2 and 4.5.3: a wrapped column under axial load and bending.

use std::rc::Rc;

use fibrecol_materials::{Form, Law};
use fibrecol_section::{Column, Load, Wrap, direction};

use super::partial_factors::PartialFactors;
use super::rules::En1992;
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
use crate::units::Units;
use crate::working::Dimension::{Force, Length, Number, Strain, Stress};
use crate::working::{Source, Working, chosen, confirmed, recalled};
use crate::wrapped_strength::{Curve, Regime, WrappedStrength, is_within};

const CLAUSE: &str = "CNR-DT 200 4.5.2";
const CONFIRMED: Source = confirmed(CLAUSE);
/// fl,eff over fcd.
const LEAST_CONFINEMENT: f64 = 0.05;
const LEAST_RADIUS: f64 = 20.0;

pub(super) static GUIDE: FrpGuide = FrpGuide {
    name: "cnr-dt200-2013",
    title: "CNR-DT 200",
    basis: "CNR-DT 200 R1/2013, for a wrap and for longitudinal FRP. This Italian guide is no part of EN 1992.",
    on_request: Some("compression, bending and shear"),
    // The load of the strengthening limit is at most 1/1.35 of a factored gravity load.
    surely_stands_up_to: 1.35,
    least_radius: |_| LEAST_RADIUS,
    obstacle,
};

/// Why the guide gives this column nothing for any wrap.
fn obstacle(column: &Column, wrap: &Wrap, units: Units) -> Option<String> {
    let size = column.confinement();
    let widest_gap = size.width.min(size.depth) / 2.0;
    if wrap
        .strips
        .is_some_and(|strips| !at_most(strips.gap, widest_gap))
    {
        let limit = units.length(widest_gap);
        return Some(format!(
            "the gap between strips is over half the shorter side, {limit}"
        ));
    }
    shape_obstacle(column, 900.0, LEAST_RADIUS, units).or_else(|| {
        let reason = "the bars are not centred on the section, so no load is concentric as its formula assumes";
        (!are_bars_centred(column)).then(|| reason.to_owned())
    })
}

/// To within what a bar's place can be surveyed.
fn are_bars_centred(column: &Column) -> bool {
    let size = column.confinement();
    [(0, size.width), (1, size.depth)]
        .into_iter()
        .all(|(axis, side)| {
            let moment: f64 = column
                .bars()
                .iter()
                .map(|bar| bar.area * bar.centre()[axis])
                .sum();
            moment.abs() <= 0.01 * side * size.steel_area
        })
}

pub(super) struct CnrDt200<'a> {
    pub code: Rc<En1992<'a>>,
    pub sheet: &'a Sheet,
}

impl CnrDt200<'_> {
    /// εfd.
    fn design_strain(&self, working: &mut Working) -> f64 {
        let sheet = self.sheet;
        let factor = working.show(
            CONFIRMED,
            &sheet.conditions,
            "ηa",
            Number,
            sheet.environment,
        );
        let strain = (factor * sheet.rupture_strain / 1.1).min(0.004);
        let equation = "εfd = min({ηa}·{εfu}/1.1, 0.004)";
        working.show(CONFIRMED, "Design hoop strain", equation, Strain, strain)
    }

    /// kH.
    fn plan_efficiency(&self, working: &mut Working) -> f64 {
        let size = self.code.column.confinement();
        let flats = [size.width, size.depth].map(|side| side - 2.0 * size.corner_radius);
        let equation = if size.form == Form::Circle {
            "kH"
        } else {
            "kH = 1 − (({b} − 2·{r})² + ({h} − 2·{r})²)/(3·{Ag})"
        };
        let value = 1.0 - (flats[0].powi(2) + flats[1].powi(2)) / (3.0 * size.gross_area);
        working.show(CONFIRMED, "Efficiency in plan", equation, Number, value)
    }

    /// kV, times the share of the height that is wrapped.
    fn height_efficiency(&self, working: &mut Working) -> f64 {
        let Some(strips) = self.sheet.wrap.strips else {
            return working.show(
                CONFIRMED,
                "Efficiency of a continuous wrap",
                "kV",
                Number,
                1.0,
            );
        };
        let size = self.code.column.confinement();
        working.name("w", Length, strips.width);
        working.name("g", Length, strips.gap);
        working.show(
            CONFIRMED,
            "Efficiency of strips of width w and gap g, times their share of the height",
            "kV = (1 − {g}/(2·min({b}, {h})))²·{w}/({w} + {g})",
            Number,
            (1.0 - strips.gap / (2.0 * size.width.min(size.depth))).powi(2) * strips.coverage(),
        )
    }

    /// 4.5.3, or Appendix F. `modulus` is fl,eff for each unit of hoop strain.
    fn with_bending(&self, modulus: f64, confined: f64, working: &mut Working) -> Regime {
        const PEAK_STRAIN: f64 = 0.002;
        let (code, sheet, source) = (&self.code, self.sheet, confirmed("CNR-DT 200 4.5.3"));
        let pressure = working.show(
            source,
            "With bending: the pressure as the wrap nears rupture",
            "fl2 = {fl,eff}·min({ηa}·{εfu}/1.1, 0.6·{εfu})/{εfd}",
            Stress,
            modulus * sheet.rupture_strain * (sheet.environment / 1.1).min(0.6),
        );
        let strain = working.show(
            source,
            "Ultimate strain",
            "εccu = 0.0035 + 0.015·√({fl2}/{fcd})",
            Strain,
            0.0035 + 0.015 * (pressure / code.fcd).sqrt(),
        );
        let (source, law) = if code.request.appendix_f {
            let source = recalled("CNR-DT 200 Appendix F");
            let gain = working.show(
                source,
                "The stress over fcd is (1 + γ)x − x² up to x = ε/0.002 = 1, then 1 + (γ − 1)x",
                "γ = 1 + 0.002·({fccd} − {fcd})/({εccu}·{fcd})",
                Number,
                1.0 + PEAK_STRAIN * (confined - code.fcd) / (strain * code.fcd),
            );
            let slope = (gain - 1.0) * code.fcd / PEAK_STRAIN;
            let gained = Law::through(&[(0.0, 0.0), (strain, slope * strain)]).held();
            (
                source,
                Law::parabola_then_level(PEAK_STRAIN, code.fcd).plus(&gained),
            )
        } else {
            (recalled("CNR-DT 200 4.5.3"), code.concretes[0].law.clone())
        };
        let limits = vec![(0.0, strain)];
        let rules = [ConcreteRule { law, limits }];
        Regime {
            name: "the wrap with bending",
            source,
            utilisation: "u2 = max({un2}, {Pu}/{NRcc,d})",
            curve: Some(Curve {
                surface: (code.section).surface(&rules, code.factors.gamma_s, Vec::new()),
                phi: 1.0,
                ray: Ray {
                    source,
                    point: ["NRd2", "MRd2"],
                    ratios: ["un2 = {Pu}/{NRd2}", "un2 = {Mu}/{MRd2}"],
                },
            }),
        }
    }
}

impl Guide for CnrDt200<'_> {
    fn strength(&self, layers: f64, working: &mut Working) -> Result<Option<WrappedStrength>> {
        let (size, fcd) = (self.code.column.confinement(), self.code.fcd);
        let (stiffness, strain) = (
            self.sheet.show(layers, working),
            self.design_strain(working),
        );
        let force = stiffness * strain;
        let efficiency = self.plan_efficiency(working) * self.height_efficiency(working);
        let pressure = working.show(
            CONFIRMED,
            "Effective confining pressure",
            "fl,eff = {kH}·{kV}·{n}·{tf}·{Ef}·{εfd}·({b} + {h})/({b}·{h})",
            Stress,
            efficiency * force * (size.width + size.depth) / (size.width * size.depth),
        );
        let counts = pressure / fcd > LEAST_CONFINEMENT;
        let text = if counts {
            "Confinement ratio, above 0.05"
        } else {
            "Confinement ratio, not above 0.05: the wrap does not count"
        };
        let ratio = working.show(
            CONFIRMED,
            text,
            "ρl = {fl,eff}/{fcd}",
            Number,
            pressure / fcd,
        );
        if !counts {
            return Ok(None);
        }
        let strength = working.show(
            CONFIRMED,
            "Confined design strength",
            "fccd = {fcd}·(1 + 2.6·{ρl}^(2/3))",
            Stress,
            fcd * (1.0 + 2.6 * libm::pow(ratio, 2.0 / 3.0)),
        );
        let max_axial = working.show(
            recalled(CLAUSE),
            "Resistance of the wrapped column",
            "NRcc,d = ({Ag} − {As})·{fccd}/1.1 + {As}·{fyd}",
            Force,
            size.net_area() * strength / 1.1 + size.steel_area * self.code.fyd,
        );
        let regime = Regime {
            name: "the formula for a concentric load",
            source: recalled(CLAUSE),
            utilisation: "u1 = {Pu}/{NRcc,d}",
            curve: None,
        };
        Ok(Some(WrappedStrength {
            max_axial,
            is_capped: false,
            regimes: [
                Some(regime),
                Some(self.with_bending(pressure / strain, strength, working)),
            ],
        }))
    }

    fn eccentricities(&self, angle: f64, working: &mut Working) -> [f64; 2] {
        let ([sin, cos], [for_mx, for_my]) = (direction(angle), self.code.least_eccentricities);
        let greatest = working.show(
            chosen(CLAUSE),
            "Greatest eccentricity that is nearly concentric: e0 about each axis",
            "e1 = 1/max(abs(cos({θ}))/{e0x}, abs(sin({θ}))/{e0y})",
            Length,
            1.0 / (cos.abs() / for_mx).max(sin.abs() / for_my),
        );
        [greatest, f64::INFINITY]
    }

    fn not_checked(&self, _: bool) -> Option<&'static str> {
        None
    }

    fn past_help(&self, load: &Load) -> Option<&'static str> {
        let [concentric, _] = self.eccentricities(load.angle(), &mut Working::off());
        (!self.code.request.appendix_f && !is_within(load, concentric)).then_some(
            "Beyond e0, 4.5.3 of CNR-DT 200 adds strain but no stress, so no wrap is enough. Count the stress with `appendix_f: true`, or try a `jacket` under `repairs`",
        )
    }

    fn too_eccentric(&self) -> &'static str {
        "has no compression for a wrap to help with"
    }
}

/// The loss of a wrap is an accident, with the factors of Table 2.1N and EN 1990's ψ.
pub(super) fn strengthening_limit<'a>(code: Rc<En1992<'a>>) -> impl Criterion + 'a {
    let (live, text) = if code.request.sustained_live {
        (
            0.8,
            "Without its wrap the column must carry dead + 0.8·live, as the live load is sustained, at γc = 1.2 and γs = 1.",
        )
    } else {
        (
            0.5,
            "Without its wrap the column must carry dead + 0.5·live, at γc = 1.2 and γs = 1.",
        )
    };
    let factors = PartialFactors {
        gamma_c: 1.2,
        gamma_s: 1.0,
        ..code.factors
    };
    StrengtheningLimit {
        column: code.column,
        request: code.request,
        factors: [1.0, live],
        statement: (chosen(""), text),
        bare: move |working: &mut Working| {
            let bare =
                En1992::with_factors(code.section, code.steel, code.request, factors, working);
            Rc::new(bare) as Rc<dyn Rules + 'a>
        },
    }
}
