//! Wei and Wu (2012): one curve for wrapped circles, squares and rectangles, which may soften.

use super::options::ULTIMATE_STRAIN;
use super::{Input, Model, ModelChoice, NORMAL_STRENGTH, WrapRole, hoop, mander, scott};
use crate::{
    Concrete, ConcreteLaws, ConcreteLimit, ConfinedConcrete, Confinement, Factor, Invalid, Law,
    Piece, Warning, WarningCode,
};

pub static MODEL: Model = Model {
    name: "wei_wu",
    summary: "A parabola, then a straight line that rises or falls to the wrap's rupture. Ties are ignored",
    source: "Wei and Wu 2012",
    applies_to: "rectangles, circles and ellipses, with or without a wrap",
    options: &[ULTIMATE_STRAIN],
    fc_range: NORMAL_STRENGTH,
    greatest_aspect_ratio: mander::GREATEST_ASPECT_RATIO,
    wrap: WrapRole::CONFINES,
    counts_ties: false,
    uses: &[Input::Modulus, Input::PeakStrain],
    unwrapped_strain: scott::unwrapped_strain,
    apply,
};

/// The tests behind the formulas end at about this confinement ratio.
const TESTED_RATIO: f64 = 2.0;

/// The concrete, with the paper's Ec and ε0 where the study gives none.
pub(super) fn with_defaults(concrete: &Concrete) -> Concrete {
    let peak_strain = concrete
        .peak_strain
        .unwrap_or(0.000937 * concrete.fc.sqrt().sqrt());
    Concrete {
        modulus: Some(modulus(concrete)),
        peak_strain: Some(peak_strain),
        ..*concrete
    }
}

fn modulus(concrete: &Concrete) -> f64 {
    concrete.modulus_or(4730.0)
}

/// The mean stress of wrapped plain concrete. Each point is `(strain, stress)`.
pub(super) struct WeiWu {
    modulus: f64,
    /// q: the pressure in a circle as wide as the shorter side, at the sheet's rupture, over fc.
    ratio: f64,
    transition: (f64, f64),
    pub rupture: (f64, f64),
}

impl WeiWu {
    pub fn new(column: &Confinement, needed_by: &str) -> Result<Self, Invalid> {
        let concrete = with_defaults(&column.concrete);
        let (fc, modulus) = (concrete.fc, modulus(&concrete));
        let shorter = column.width.min(column.depth);
        // An ellipse counts as a circle under less pressure (our choice).
        let (side, share, roundness, squareness) = match column.equivalent_circle() {
            Some((diameter, share)) => (diameter, share, 1.0, 1.0),
            None => (
                shorter,
                1.0,
                2.0 * column.corner_radius / shorter,
                1.0 / column.aspect_ratio(),
            ),
        };
        let ratio = match &column.wrap {
            Some(wrap) => {
                2.0 * wrap.stiffness * wrap.k_strips * hoop::rupture_strain(wrap, needed_by)?
                    / (side * fc)
                    * share
            }
            None => 0.0,
        };
        let pow = libm::pow;
        let last_stress = fc * (0.5 + 2.7 * pow(roundness, 0.4) * pow(ratio, 0.73) * squareness);
        let stress = fc * (1.0 + 0.43 * pow(roundness, 0.68) * ratio * squareness);
        let shape = (0.36 * roundness + 0.64) * pow(squareness, 0.3);
        let last_strain =
            concrete.eps_0() * (1.75 + 12.0 * pow(ratio, 0.75) * pow(30.0 / fc, 0.62) * shape);
        // The parabola runs into a rising line, and turns to a falling one at its vertex (our choice).
        let sum = stress + last_stress + modulus * last_strain;
        let strain = if last_stress > stress {
            (sum - (sum * sum - 8.0 * stress * modulus * last_strain).sqrt()) / (2.0 * modulus)
        } else {
            2.0 * stress / modulus
        };
        if strain.is_nan() || strain >= last_strain {
            return Err(Invalid::new(
                "concrete.Ec",
                format!(
                    "with `concrete.Ec` at {modulus:.0} MPa the curve does not reach its knee before its ultimate strain, {last_strain:.4}. Check `Ec` and `peak_strain`"
                ),
            ));
        }
        Ok(Self {
            modulus,
            ratio,
            transition: (strain, stress),
            rupture: (last_strain, last_stress),
        })
    }

    /// Up to the wrap's rupture.
    pub fn law(&self) -> Law {
        let (strain, stress) = self.transition;
        let quadratic = (stress - self.modulus * strain) / (strain * strain);
        Law::new([
            Piece::new(0.0, strain, [0.0, self.modulus, quadratic, 0.0]),
            Piece::line(self.transition, self.rupture),
        ])
    }

    pub fn describe(&self, concrete: &mut ConfinedConcrete) {
        concrete.factors.extend([
            (Factor::Q, self.ratio),
            (Factor::F_1, self.transition.1),
            (Factor::EPS_1, self.transition.0),
            (Factor::F_W, self.rupture.1),
            (Factor::EPS_W, self.rupture.0),
        ]);
        if self.ratio > TESTED_RATIO {
            concrete.warnings.push(Warning::new(
                WarningCode::BeyondTests,
                format!(
                    "At its rupture strain the wrap would press with {:.1} fc, and few tests go past {TESTED_RATIO} fc. The strength and the ultimate strain are extrapolations: use fewer layers, or rely on tests.",
                    self.ratio
                ),
            ));
        }
    }
}

fn apply(column: &Confinement, _: &ModelChoice) -> Result<ConfinedConcrete, Invalid> {
    let curve = WeiWu::new(column, "`wei_wu`")?;
    let (ultimate_strain, last_stress) = curve.rupture;
    let laws = ConcreteLaws::Uniform(curve.law().held());
    let mut concrete =
        ConfinedConcrete::new(laws, last_stress.max(curve.transition.1), ultimate_strain);
    if column.wrap.is_some() {
        concrete.limits = vec![ConcreteLimit::rupture(ultimate_strain)];
    }
    concrete.factors.extend([
        (Factor::EC, curve.modulus),
        (Factor::EPS_0, with_defaults(&column.concrete).eps_0()),
    ]);
    curve.describe(&mut concrete);
    Ok(concrete)
}
