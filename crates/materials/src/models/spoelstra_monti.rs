//! Spoelstra and Monti (1999): Mander's curve, under the pressure that the dilating concrete
//! raises in the wrap.

use std::sync::Arc;

use super::cautions::beyond_tests;
use super::mander::{self, Popovics, Variant};
use super::options::ULTIMATE_STRAIN;
use super::{Input, Model, ModelChoice, NORMAL_STRENGTH, WrapRole, hoop, scott};
use crate::{
    Concrete, ConcreteLaws, ConfinedConcrete, Confinement, Factor, Form, Invalid, Law, Piece,
    Warning, WarningCode, roots,
};

pub static MODEL: Model = Model {
    name: "spoelstra_monti",
    summary: "Follows the concrete's dilation against the wrap, step by step. Ties are ignored",
    source: "Spoelstra and Monti 1999",
    applies_to: "circles, with or without a wrap; rectangles with a warning",
    options: &[
        hoop::LIMIT_AT_RUPTURE,
        hoop::EFFICIENCY_OPTION,
        ULTIMATE_STRAIN,
    ],
    fc_range: NORMAL_STRENGTH,
    greatest_aspect_ratio: mander::GREATEST_ASPECT_RATIO,
    wrap: WrapRole::CONFINES,
    counts_ties: false,
    uses: &[Input::Modulus, Input::PeakStrain],
    unwrapped_strain: scott::unwrapped_strain,
    apply,
};

const CONSTANTS: Variant = Variant {
    modulus: 5700.0,
    ..mander::ORIGINAL
};

#[derive(Clone, Copy)]
struct Dilation {
    concrete: Concrete,
    /// Pantazopoulou and Mills' constant. The paper's 5700/√fc − 500 holds only for its own Ec.
    beta: f64,
    lateral_modulus: f64,
    hoop_limit: f64,
}

impl Dilation {
    fn curve(&self, hoop_strain: f64) -> Popovics {
        CONSTANTS.curve(
            &self.concrete,
            mander::strength(self.concrete.fc, self.lateral_modulus * hoop_strain),
        )
    }

    /// The fixed point of the paper's iteration, which is explicit in the hoop strain.
    fn axial_strain(&self, hoop_strain: f64) -> f64 {
        let curve = self.curve(hoop_strain);
        curve.peak_strain
            * libm::pow(
                2.0 * self.beta * (curve.n - 1.0) * hoop_strain,
                1.0 / curve.n,
            )
    }

    fn hoop_strain(&self, strain: f64) -> f64 {
        if strain <= 0.0 {
            return 0.0;
        }
        // Doubling from a small strain brackets the smallest root.
        let (mut low, mut high) = (0.0, self.hoop_limit / 64.0);
        while self.axial_strain(high) < strain {
            if high >= self.hoop_limit {
                return self.hoop_limit;
            }
            (low, high) = (high, 2.0 * high);
        }
        roots::root(
            |hoop_strain| self.axial_strain(hoop_strain) - strain,
            low,
            high,
        )
    }

    fn stress(&self, strain: f64) -> f64 {
        self.curve(self.hoop_strain(strain)).stress(strain)
    }
}

fn apply(column: &Confinement, choice: &ModelChoice) -> Result<ConfinedConcrete, Invalid> {
    let plain = column.concrete;
    let unconfined = CONSTANTS.curve(&plain, plain.fc);
    // This also refuses β ≤ 0, which is the same condition.
    let brittle = unconfined.check()?;
    let modulus = plain.modulus_or(CONSTANTS.modulus);
    let beta = modulus / plain.fc - 1.0 / plain.eps_0();
    let mut concrete = match &column.wrap {
        None => {
            let law = Law::new(unconfined.pieces(choice.reach(mander::SPALLING))).held();
            ConfinedConcrete::new(ConcreteLaws::Uniform(law), plain.fc, mander::SPALLING)
        }
        Some(wrap) => {
            let limit = choice.hoop_limit(wrap)?;
            let dilation = Dilation {
                concrete: plain,
                beta,
                lateral_modulus: wrap.lateral_modulus,
                hoop_limit: limit.strain,
            };
            let mut concrete = wrapped(dilation, choice);
            limit.ends(&mut concrete);
            concrete
                .warnings
                .extend(beyond_tests(wrap.lateral_modulus * limit.strain, plain.fc));
            if column.form != Form::Circle {
                concrete.warnings.push(Warning::new(
                    WarningCode::OutsideRange,
                    "`spoelstra_monti` is a model for circles; this rectangle is given its effective pressure instead. Compare with `lam_teng` or `harajli`.",
                ));
            }
            concrete
        }
    };
    concrete
        .factors
        .extend([(Factor::EC, modulus), (Factor::BETA, beta)]);
    concrete.warnings.extend(brittle);
    Ok(concrete)
}

fn wrapped(dilation: Dilation, choice: &ModelChoice) -> ConfinedConcrete {
    let ultimate_strain = dilation.axial_strain(dilation.hoop_limit);
    let last = ultimate_strain.min(ConfinedConcrete::GREATEST_STRAIN);
    let fit = |from, to| {
        Piece::fit(
            |strain| dilation.stress(strain),
            from,
            to,
            0.25 * dilation.concrete.fc,
        )
    };
    // The knee is near the unconfined peak, and a fit that spanned it could step over it.
    let knee = dilation.concrete.eps_0().min(last);
    let law = Law::new(
        [
            fit(0.0, knee),
            fit(knee, last),
            fit(last, choice.reach(last)),
        ]
        .concat(),
    )
    .held();
    let strength = law.peak(last);
    let mut concrete = ConfinedConcrete::new(ConcreteLaws::Uniform(law), strength, ultimate_strain);
    concrete.hoop_curve = Some(Arc::new(move |strain| Some(dilation.hoop_strain(strain))));
    concrete
}
