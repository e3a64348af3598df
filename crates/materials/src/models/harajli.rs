//! Harajli (2006), Cement and Concrete Composites 28. Equation numbers are the paper's.

use std::sync::Arc;

use super::cautions::{TESTED_PRESSURE, beyond_tests};
use super::distribution::DISTRIBUTION;
use super::options::ULTIMATE_STRAIN;
use super::{
    Input, Model, ModelChoice, ModelOption, NORMAL_STRENGTH, OptionKind, WrapRole, hoop, scott,
};
use crate::{
    Concrete, ConcreteLaws, ConfinedConcrete, Confinement, Edge, Factor, Fibre, Invalid, Law,
    Piece, Warning, WarningCode, WrapConfinement,
};

pub static MODEL: Model = Model {
    name: "harajli",
    summary: "A parabola, then a rising branch as the wrap's pressure grows; wrap and ties act together",
    source: "Harajli 2006",
    applies_to: "rectangles and circles, with a wrap, ties, both or neither",
    options: &[
        DISTRIBUTION,
        hoop::limit_option(
            "The hoop strain that ends the curve: `rupture` (default; efficiency times the rupture strain), `design` (0.004, at most 0.75 of the rupture strain), a strain, or `none`",
            &["rupture", "design", "none"],
        ),
        hoop::efficiency_option(
            "Hoop strain at rupture over the sheet's rupture strain (default 0.36)",
        ),
        ModelOption {
            name: "k1",
            help: "Strength gained for each unit of pressure (default 4.1)",
            kind: OptionKind::Number {
                min: 0.5,
                max: 10.0,
            },
        },
        ULTIMATE_STRAIN,
    ],
    fc_range: NORMAL_STRENGTH,
    // Tan's columns are the slimmest that the paper checks.
    greatest_aspect_ratio: 3.7,
    wrap: WrapRole::Confines {
        efficiency: hoop::ZILE_EFFICIENCY,
    },
    counts_ties: true,
    uses: &[Input::PeakStrain, Input::TieModulus],
    // The paper gives no limit without a wrap.
    unwrapped_strain: scott::unwrapped_strain,
    apply,
};

/// εlo without ties.
const TRANSITION_HOOP_STRAIN: f64 = 0.002;
/// However weak the wrap, concrete does not crush before this.
const LEAST_ULTIMATE_STRAIN: f64 = 0.003;
/// Eq. 5's factor on the gain is SLOPE·εl + OFFSET.
const SLOPE: f64 = 310.57;
const OFFSET: f64 = 1.9;

/// Eq. 5.
fn axial_strain(concrete: &Concrete, hoop_strain: f64, stress: f64) -> f64 {
    concrete.eps_0() * (1.0 + (SLOPE * hoop_strain + OFFSET) * (stress / concrete.fc - 1.0))
}

/// The section's average stress against hoop strain (Eq. 6), past the first stage.
#[derive(Clone, Copy)]
struct SecondStage {
    concrete: Concrete,
    /// Gt.
    tie_gain: f64,
    /// k1·Elf.
    wrap_slope: f64,
}

impl SecondStage {
    fn stress(&self, hoop_strain: f64) -> f64 {
        self.concrete.fc + self.tie_gain + self.wrap_slope * hoop_strain
    }

    fn strain(&self, hoop_strain: f64) -> f64 {
        axial_strain(&self.concrete, hoop_strain, self.stress(hoop_strain))
    }

    /// The exact root of Eqs. 5 and 6. The printed Eq. 13 rounds its constants, so that it jumps
    /// at εco and has no real root for a weak wrap.
    fn hoop_strain(&self, strain: f64) -> f64 {
        let a = SLOPE * self.wrap_slope;
        let b = SLOPE * self.tie_gain + OFFSET * self.wrap_slope;
        let c = self.concrete.fc * (strain / self.concrete.eps_0() - 1.0) - OFFSET * self.tie_gain;
        2.0 * c / (b + (b * b + 4.0 * a * c).sqrt())
    }
}

struct Harajli<'a> {
    column: &'a Confinement,
    choice: &'a ModelChoice,
    k1: f64,
    /// Els (Eq. 15).
    tie_modulus: f64,
    /// εlo.
    transition: f64,
}

fn apply(column: &Confinement, choice: &ModelChoice) -> Result<ConfinedConcrete, Invalid> {
    let k1 = choice.number("k1").unwrap_or(4.1);
    let mut model = Harajli {
        column,
        choice,
        k1,
        tie_modulus: 0.0,
        transition: TRANSITION_HOOP_STRAIN,
    };
    let mut factors = Vec::new();
    if let Some(ties) = &column.ties {
        let k_v = ties.arch / (1.0 - column.steel_area / ties.outside_area);
        model.tie_modulus = ties.k_es * k_v * ties.rho_st * ties.modulus / 2.0;
        model.transition = ties.fy / ties.modulus;
        factors.extend([(Factor::K_V, k_v), (Factor::ELS, model.tie_modulus)]);
    }
    let mut concrete = match &column.wrap {
        Some(wrap) => model.wrapped(wrap)?,
        None => model.unwrapped(),
    };
    concrete.factors.splice(0..0, factors);
    Ok(concrete)
}

impl Harajli<'_> {
    fn unwrapped(&self) -> ConfinedConcrete {
        let plain = self.column.concrete;
        // Eqs. 16 and 17, reduced.
        let cover = scott::law(plain.fc, plain.eps_0(), (14.5 * plain.fc - 100.0).max(0.0));
        let ultimate_strain = scott::unwrapped_strain(self.column);
        let Some(ties) = &self.column.ties else {
            return ConfinedConcrete::new(ConcreteLaws::Uniform(cover), plain.fc, ultimate_strain);
        };
        let pressure = self.tie_modulus * self.transition;
        let gain = self.k1 * pressure;
        let strength = plain.fc + gain;
        let peak_strain = axial_strain(&plain, self.transition, strength);
        let law = |share: f64| Law::parabola_then_level(peak_strain, plain.fc + share * gain);
        let share = self
            .choice
            .concentration(ties.net_core_area, ties.net_zone_area);
        let core = law(if share.is_some() { 0.0 } else { 1.0 });
        let laws = ConcreteLaws::Cored {
            cover,
            core,
            edge: Edge::TieOutside,
            ties: share.map(law),
        };
        let mut concrete = ConfinedConcrete::new(laws, strength, ultimate_strain);
        concrete.limits[0].edge = Edge::TieOutside;
        concrete.factors.push((Factor::EPS_CO, peak_strain));
        concrete.warnings.extend(beyond_tests(pressure, plain.fc));
        concrete.warnings.extend(zone_stress(
            plain.fc + share.unwrap_or(1.0) * gain,
            strength,
        ));
        concrete
    }

    fn wrapped(&self, wrap: &WrapConfinement) -> Result<ConfinedConcrete, Invalid> {
        let column = self.column;
        let limit = if self.choice.has_no_hoop_limit() {
            None
        } else {
            Some(self.choice.hoop_limit(wrap)?)
        };
        let last_hoop = limit.map_or(f64::INFINITY, |limit| limit.strain);
        let first_hoop = self.transition.min(last_hoop);
        let tie_pressure = self.tie_modulus * first_hoop;
        let core_share = column
            .ties
            .map_or(0.0, |ties| ties.outside_area / column.gross_area);
        let stage = SecondStage {
            concrete: column.concrete,
            tie_gain: self.k1 * tie_pressure * core_share,
            wrap_slope: self.k1 * wrap.lateral_modulus,
        };
        let first_strain = stage.strain(first_hoop);
        let last_strain = limit.map_or(f64::INFINITY, |limit| stage.strain(limit.strain));
        let laws = self.wrapped_laws(
            wrap,
            &stage,
            first_hoop,
            self.choice.reach(last_strain).min(last_strain),
        );

        let mut concrete = ConfinedConcrete::new(laws, 0.0, last_strain.max(LEAST_ULTIMATE_STRAIN));
        concrete.strength = limit.map(|limit| stage.stress(limit.strain));
        concrete.limits.retain(|_| limit.is_some());
        concrete.factors.extend([
            (Factor::F_CO, stage.stress(first_hoop)),
            (Factor::EPS_CO, first_strain),
        ]);
        if let Some(limit) = limit {
            limit.ends(&mut concrete);
            concrete.warnings.extend(beyond_tests(
                tie_pressure + wrap.lateral_modulus * limit.strain,
                column.concrete.fc,
            ));
        }
        if last_strain < LEAST_ULTIMATE_STRAIN {
            concrete.limits[0].by_rupture = false;
            concrete.warnings.push(weak_wrap(last_strain));
        }
        if let ConcreteLaws::Zoned(laws) = &concrete.laws {
            // Without a limit there is no strength, so the zones are compared at a strain of 1 %.
            let strain = concrete
                .ultimate_strain()
                .unwrap_or(0.01)
                .min(ConfinedConcrete::GREATEST_STRAIN);
            let average = concrete
                .strength
                .unwrap_or_else(|| stage.stress(stage.hoop_strain(strain.max(first_strain))));
            concrete
                .warnings
                .extend(zone_stress(laws[3].stress(strain), average));
        }
        if stage.wrap_slope > 0.0 {
            concrete.hoop_curve = Some(Arc::new(move |strain| {
                (strain >= first_strain).then(|| stage.hoop_strain(strain).min(last_hoop))
            }));
            concrete.stiffness_warning = Some(soft_start());
            if limit.is_none() {
                let untested =
                    (TESTED_PRESSURE * column.concrete.fc - tie_pressure) / wrap.lateral_modulus;
                let strain = stage.strain(untested.max(0.0));
                let (hoop_strain, rupture) = past_rupture(wrap);
                concrete.strain_warnings = vec![
                    (strain, untested_strain(strain)),
                    (stage.strain(hoop_strain), rupture),
                ];
            }
        }
        Ok(concrete)
    }

    /// Eq. 4 then Eq. 6, with the hoop strain held from `last_strain` on.
    fn wrapped_laws(
        &self,
        wrap: &WrapConfinement,
        stage: &SecondStage,
        first_hoop: f64,
        last_strain: f64,
    ) -> ConcreteLaws {
        let (fc, first_strain) = (stage.concrete.fc, stage.strain(first_hoop));
        let net_area = self.column.net_area();
        let wrap_share = self.choice.concentration(net_area, wrap.net_zone_area);
        let tie_share = self
            .column
            .ties
            .and_then(|ties| self.choice.concentration(net_area, ties.net_zone_area));

        // Every zone's law is a sum of these two, so the zones add up to the paper's average exactly.
        let parabola = Law::parabola_then_level(first_strain, 1.0);
        let mut pieces = vec![Piece::parabola(first_strain, stage.wrap_slope * first_hoop)];
        if stage.wrap_slope > 0.0 {
            pieces.extend(Piece::fit(
                |strain| stage.wrap_slope * stage.hoop_strain(strain),
                first_strain,
                last_strain,
                fc,
            ));
        }
        let wrap_gain = Law::new(pieces).held();

        let weight = |share: Option<f64>, inside: bool| {
            share.map_or(1.0, |share| if inside { share } else { 0.0 })
        };
        let law = |in_wrap, in_ties| {
            parabola.combine(
                fc + weight(tie_share, in_ties) * stage.tie_gain,
                &wrap_gain,
                weight(wrap_share, in_wrap),
            )
        };
        if wrap_share.is_none() && tie_share.is_none() {
            return ConcreteLaws::Uniform(law(true, true));
        }
        ConcreteLaws::Zoned(Box::new([
            law(false, false),
            law(true, false),
            law(false, true),
            law(true, true),
        ]))
    }
}

fn zone_stress(stress: f64, strength: f64) -> Option<Warning> {
    (stress > 2.0 * strength).then(|| {
        Warning::new(
            WarningCode::ZoneStress,
            format!(
                "The confined zone is so small that its stress reaches {:.1} times the section's strength. Run `distribution: average` too, and use the lower moment.",
                stress / strength
            ),
        )
    })
}

fn weak_wrap(strain: f64) -> Warning {
    Warning::new(
        WarningCode::WeakWrap,
        format!(
            "The wrap reaches its hoop limit at an axial strain of only {strain:.4}, so the curve is held level to {LEAST_ULTIMATE_STRAIN}. It confines very little: add layers, or round the corners more."
        ),
    )
}

fn soft_start() -> Warning {
    Warning::new(
        WarningCode::SoftStart,
        "In `harajli` the first slope of the curve falls as confinement grows, though a real wrap softens nothing, so more layers seem to make the column more flexible. Use the default, `combined`, where stiffness matters.",
    )
}

fn untested_strain(strain: f64) -> Warning {
    Warning::new(
        WarningCode::BeyondTests,
        format!(
            "Past a strain of {strain:.4} the confining pressure exceeds {TESTED_PRESSURE} fc, where there are few tests. End the curve sooner, or set `model.hoop_limit`."
        ),
    )
}

/// The hoop strain that the wrap cannot survive, and the warning for a curve that passes it.
fn past_rupture(wrap: &WrapConfinement) -> (f64, Warning) {
    let fibre = wrap.fibre.unwrap_or(Fibre::Carbon);
    let strain = wrap.rupture_strain.unwrap_or(fibre.greatest_strain());
    let (which, remedy) = match (wrap.rupture_strain, wrap.fibre) {
        (Some(_), _) => ("the wrap's rupture strain".to_owned(), ""),
        (None, Some(_)) => (format!("more than any {} sheet reaches", fibre.name()), ""),
        (None, None) => (
            "more than any carbon sheet reaches".to_owned(),
            " For another kind of sheet, give `wrap.fibre`.",
        ),
    };
    let message = format!(
        "With no hoop limit the wrap's strain passes {:.1} %, {which}. A real wrap would have ruptured before the curve ends: end it sooner, or set `model.hoop_limit`.{remedy}",
        100.0 * strain
    );
    (strain, Warning::new(WarningCode::PastRupture, message))
}
