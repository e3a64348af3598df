//! EN 1992-1-1:2004: the design resistance of a column.

use fibrecol_materials::{Law, Piece, Steel};
use fibrecol_section::{Column, Load};
use fibrecol_solver::Ultimate;

use super::partial_factors::PartialFactors;
use super::shear::EnShear;
use super::slenderness::Slenderness;
use crate::demand::Demand;
use crate::design_section::{
    ConcreteRule, DesignSection, cast_at, concretes, is_mixed, show_concrete, weakest_concrete,
};
use crate::error::Result;
use crate::inertia::Inertia;
use crate::materials::{counted_steel, show_section};
use crate::request::Request;
use crate::rules::{Bending, Detailing, Friction, Rules};
use crate::service::{Combination, ServiceLoads};
use crate::shear::ShearRules;
use crate::surface::{Ray, crossing, symmetry};
use crate::warning::{Remark, Warning};
use crate::working::Dimension::{Area, Force, Length, Number, Strain, Stress};
use crate::working::{GIVEN, Working, confirmed, recalled};

/// The strongest concrete of Table 3.1.
pub(super) const GREATEST_STRENGTH: f64 = 90.0;

const GREATEST_FY: f64 = 600.0;

/// EN 1990, Eq. 6.10.
const GRAVITY: Combination = Combination {
    name: "1.35G + 1.5Q",
    dead: 1.35,
    live: 1.5,
};

/// Eqs. 6.10 and 6.10a, where the live load relieves the column.
const DEAD_ALONE: Combination = Combination {
    name: "1.35G",
    dead: 1.35,
    live: 0.0,
};

/// Eq. 6.10b, which a national annex may use.
const REDUCED_DEAD: Combination = Combination {
    name: "1.15G + 1.5Q",
    dead: 1.15,
    live: 1.5,
};

/// Table A1.2(B), where the dead load relieves the column.
const FAVOURABLE_DEAD: Combination = Combination {
    name: "1.0G + 1.5Q",
    dead: 1.0,
    live: 1.5,
};

const RESISTANCE: Ray = Ray {
    source: confirmed("EN 1992 6.1"),
    point: ["NRd", "MRd"],
    ratios: ["u0 = {Pu}/{NRd}", "u0 = {Mu}/{MRd}"],
};

pub(super) struct En1992<'a> {
    pub column: &'a Column,
    pub request: &'a Request,
    pub steel: Steel,
    pub section: DesignSection<'a>,
    /// The old concrete's law, then any jacket's.
    pub concretes: Vec<ConcreteRule>,
    pub factors: PartialFactors,
    /// Each is the mean, in a section of several concretes or steels.
    pub fcd: f64,
    pub fyd: f64,
    /// e0, for Mx and for My.
    pub least_eccentricities: [f64; 2],
    surface: Ultimate,
    slenderness: Slenderness<'a>,
}

/// The parabola and rectangle of 3.1.7.
struct Parabola {
    exponent: f64,
    peak_strain: f64,
    ultimate_strain: f64,
}

impl<'a> En1992<'a> {
    pub fn new(
        column: &'a Column,
        steel: Steel,
        request: &'a Request,
        factors: PartialFactors,
        warnings: &mut Vec<Warning>,
        working: &mut Working,
    ) -> Result<Self> {
        show_section(column, &steel, working);
        let steel = counted_steel(
            steel,
            (GREATEST_FY, "600 MPa"),
            recalled("EN 1992 3.2.2"),
            warnings,
            working,
        );
        if weakest_concrete(column) < 12.0 {
            warnings.push(Warning::new(
                Remark::OutsideCode,
                "The concrete is weaker than class C12/15, at which EN 1992 starts, so the code's curve is used outside its range. Confirm the strength by cores.",
            ));
        }
        let section = DesignSection {
            column,
            greatest_fy: GREATEST_FY,
            cast_at: cast_at(column, modulus, request, working)?,
        };
        Ok(Self::with_factors(
            section, steel, request, factors, working,
        ))
    }

    /// For steel whose strength the code covers.
    pub fn with_factors(
        section: DesignSection<'a>,
        steel: Steel,
        request: &'a Request,
        factors: PartialFactors,
        working: &mut Working,
    ) -> Self {
        let (column, size) = (section.column, section.column.confinement());
        let design_share = working.name("αcc", Number, factors.alpha_cc)
            / working.name("γc", Number, factors.gamma_c);
        let design_strength = |fck: f64, working: &mut Working| {
            let text = "Concrete's design strength, with fc as fck";
            let (source, equation) = (confirmed("EN 1992 3.1.6"), "fcd = {αcc}·{fc}/{γc}");
            working.show(source, text, equation, Stress, design_share * fck)
        };
        let (mut laws, mut fck, mut fcd) = (Vec::new(), 0.0, 0.0);
        for layer in concretes(column) {
            fck = show_concrete(layer, column, working);
            fcd = design_strength(fck, working);
            laws.push(Parabola::new(fck, working).rule(fcd));
        }
        if column.original().is_some() {
            let text = "From here on, the mean over the old concrete and the jacket";
            fck = working.show(
                GIVEN,
                text,
                "fc",
                Stress,
                column.concrete_force() / size.gross_area,
            );
            fcd = design_strength(fck, working);
        }
        working.name("γs", Number, factors.gamma_s);
        let greatest_fyd = working.name("fyd,max", Stress, steel.fy / factors.gamma_s);
        let fyd = section.mean_fy(GREATEST_FY, working) / factors.gamma_s;
        let (source, text) = (confirmed("EN 1992 3.2.7"), "Bars' design strength");
        working.show(source, text, "fyd = {fy}/{γs}", Stress, fyd);
        let surface = section.surface(&laws, factors.gamma_s, Vec::new());
        working.show(
            confirmed("EN 1992 6.1(5)"),
            "Resistance under uniform strain",
            match column.original().is_some() || is_mixed(column) {
                true => "NRd,max",
                false => "NRd,max = {fcd}·({Ag} − {As}) + min({fyd}, {Es}·{εc2})·{As}",
            },
            Force,
            surface.max_compression(),
        );
        let least_eccentricities = [
            (
                "Least eccentricity for Mx",
                "e0x = max({h}/30, 20 mm)",
                size.depth,
            ),
            (
                "Least eccentricity for My",
                "e0y = max({b}/30, 20 mm)",
                size.width,
            ),
        ]
        .map(|(text, equation, side)| {
            let least = (side / 30.0).max(20.0);
            working.show(confirmed("EN 1992 6.1(4)"), text, equation, Length, least)
        });
        Self {
            column,
            request,
            steel,
            section,
            concretes: laws,
            factors,
            slenderness: Slenderness {
                column,
                inertia: Inertia::new(column),
                fck,
                fcd,
                fyd,
                greatest_fyd,
                steel_modulus: steel.modulus,
                creep: request.creep,
                least_eccentricities,
            },
            fcd,
            fyd,
            least_eccentricities,
            surface,
        }
    }
}

/// Ecm (Table 3.1), unless the concrete has its own.
pub(super) fn modulus(column: &Column) -> f64 {
    let concrete = column.outer().concrete;
    (concrete.modulus).unwrap_or_else(|| 22e3 * libm::pow((concrete.fc + 8.0) / 10.0, 0.3))
}

impl Parabola {
    /// Fig. 6.1: a section all in compression turns about a pivot.
    fn rule(&self, fcd: f64) -> ConcreteRule {
        let pivot = 1.0 - self.peak_strain / self.ultimate_strain;
        ConcreteRule {
            law: self.law(fcd),
            limits: vec![(0.0, self.ultimate_strain), (pivot, self.peak_strain)],
        }
    }

    /// Table 3.1.
    fn new(fck: f64, working: &mut Working) -> Self {
        let q = ((GREATEST_STRENGTH - fck) / 100.0).powi(4);
        let [exponent, ultimate, peak] = if fck <= 50.0 {
            [("nc", 2.0), ("εcu2", 0.0035), ("εc2", 0.002)]
        } else {
            let ultimate = 0.0026 + 0.035 * q;
            [
                (
                    "nc = 1.4 + 23.4·((90 MPa − {fc})/100 MPa)^4",
                    1.4 + 23.4 * q,
                ),
                (
                    "εcu2 = 0.0026 + 0.035·((90 MPa − {fc})/100 MPa)^4",
                    ultimate,
                ),
                (
                    "εc2 = min(0.002 + 0.000085·(({fc} − 50 MPa)/1 MPa)^0.53, {εcu2})",
                    (0.002 + 0.000_085 * libm::pow(fck - 50.0, 0.53)).min(ultimate),
                ),
            ]
        };
        let mut show = |text, (equation, value), dimension| {
            working.show(
                confirmed("EN 1992 Table 3.1"),
                text,
                equation,
                dimension,
                value,
            )
        };
        Self {
            exponent: show("Exponent of the parabola", exponent, Number),
            ultimate_strain: show("Ultimate strain", ultimate, Strain),
            peak_strain: show("Strain at the parabola's top", peak, Strain),
        }
    }

    /// Eqs. 3.17 and 3.18.
    fn law(&self, fcd: f64) -> Law {
        if self.exponent == 2.0 {
            return Law::parabola_then_level(self.peak_strain, fcd);
        }
        let stress = |strain: f64| {
            fcd * (1.0 - libm::pow((1.0 - strain / self.peak_strain).max(0.0), self.exponent))
        };
        Law::new(Piece::fit(stress, 0.0, self.peak_strain, 0.25 * fcd)).held()
    }
}

impl Rules for En1992<'_> {
    fn axial_range(&self) -> [f64; 2] {
        [self.surface.max_tension(), self.surface.max_compression()]
    }

    fn is_symmetric(&self) -> [bool; 2] {
        symmetry(&self.surface)
    }

    fn bending(&self, demand: &Demand, axis: usize, working: &mut Working) -> Bending {
        self.slenderness.design_moment(demand, axis, working)
    }

    fn checks_axes_apart(
        &self,
        demand: &Demand,
        bending: &[Bending; 2],
        working: &mut Working,
    ) -> bool {
        self.slenderness.are_axes_apart(demand, bending, working)
    }

    fn second_order_falls(&self) -> Option<[f64; 2]> {
        Some(self.slenderness.falling_second_order())
    }

    fn shear(&self) -> Box<dyn ShearRules> {
        Box::new(EnShear(self.factors))
    }

    /// Factored loads may follow either form, so only the lesser is checked beside them.
    fn combinations(&self) -> Vec<Demand> {
        let mut places = self.request.service_loads();
        let may_relieve = places.any(|ServiceLoads { dead, live, .. }| {
            dead.moment() + live.moment() > 0.0 || dead.p * live.p < 0.0
        });
        let combinations: &[_] = match (&self.request.loads[..], may_relieve) {
            ([], false) => &[GRAVITY],
            ([], true) => &[GRAVITY, DEAD_ALONE, FAVOURABLE_DEAD],
            (_, false) => &[DEAD_ALONE, REDUCED_DEAD],
            (_, true) => &[DEAD_ALONE, REDUCED_DEAD, FAVOURABLE_DEAD],
        };
        self.request.combine(combinations)
    }

    fn least_steel(&self, demands: &[Demand], working: &mut Working) -> (f64, f64) {
        let p = demands
            .iter()
            .map(|demand| demand.load.p)
            .fold(0.0, f64::max);
        working.show(
            GIVEN,
            "Greatest factored compression of any load",
            "Pmax",
            Force,
            p,
        );
        let source = recalled("EN 1992 9.5.2");
        let least = (0.1 * p / self.fyd).max(0.002 * self.column.gross_area());
        working.show(
            source,
            "Least steel",
            "As,min = max(0.1·{Pmax}/{fyd}, 0.002·{Ag})",
            Area,
            least,
        );
        let text = "over the steel that the column has";
        let utilisation = working.show(
            source,
            text,
            "uA = {As,min}/{As}",
            Number,
            least / self.column.steel_area(),
        );
        (p, utilisation)
    }

    /// 9.5.2(3) and 9.5.3(3).
    fn detailing(&self) -> Detailing {
        Detailing {
            greatest_steel: 0.04,
            greatest_tie_spacing: Some(400.0),
        }
    }

    fn utilisation(&self, load: &Load, working: &mut Working) -> Result<f64> {
        let Some((utilisation, capacity)) = crossing(&self.surface, load)? else {
            return Ok(working.show(GIVEN, "No load", "u0", Number, 0.0));
        };
        RESISTANCE.show_point(&capacity.load, working);
        RESISTANCE.show_forces(&self.surface, &capacity, utilisation, working);
        Ok(RESISTANCE.show_ratio(load, utilisation, working))
    }

    fn surface(&self) -> &Ultimate {
        &self.surface
    }

    /// 6.2.5, with dowels square to the face and no pressure on it.
    fn friction(&self, (is_rough, fy): (bool, f64), working: &mut Working) -> Friction {
        let (source, factors) = (recalled("EN 1992 6.2.5"), self.factors);
        let fc = working.name("fc", Stress, weakest_concrete(self.column));
        working.name("fy", Stress, fy);
        let (text, bond, friction) = match is_rough {
            true => ("Bond on a rough face", 0.4, 0.7),
            false => ("Bond on a smooth face", 0.2, 0.6),
        };
        working.show(source, text, "ci", Number, bond);
        working.show(source, "and friction", "μ", Number, friction);
        Friction {
            cohesion: working.show(
                source,
                "Strength without dowels, by the weaker concrete",
                "v0 = {ci}·0.21·(min({fc}, 50 MPa)/1 MPa)^(2/3)·1 MPa/{γc}",
                Stress,
                bond * 0.21 * libm::cbrt(fc.min(50.0).powi(2)) / factors.gamma_c,
            ),
            per_ratio: working.show(
                source,
                "Strength for each unit of the dowel ratio, in the jacket's steel",
                "vρ = {μ}·min({fy}, 600 MPa)/{γs}",
                Stress,
                friction * fy.min(GREATEST_FY) / factors.gamma_s,
            ),
            greatest: working.show(
                source,
                "Its limit",
                "vmax = 0.3·(1 − {fc}/250 MPa)·{αcc}·{fc}/{γc}",
                Stress,
                0.3 * (1.0 - fc / 250.0) * factors.alpha_cc * fc / factors.gamma_c,
            ),
        }
    }

    fn moment(&self, axial_load: f64, angle: f64) -> Result<Option<f64>> {
        let capacity = self.surface.at_load(axial_load, angle, None)?;
        Ok(capacity.map(|capacity| capacity.moment_along(angle)))
    }
}
