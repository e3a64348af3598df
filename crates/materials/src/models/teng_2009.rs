//! Teng, Jiang, Lam and Luo (2009): Lam and Teng's curve, with the wrap's stiffness counted.

use super::cautions::beyond_tests;
use super::lam_teng::{UNCONFINED_STRAIN_RATIO, through};
use super::options::ULTIMATE_STRAIN;
use super::{Input, Model, ModelChoice, NORMAL_STRENGTH, WrapRole, hoop, scott};
use crate::{ConfinedConcrete, Confinement, Factor, Form, Invalid};

pub static MODEL: Model = Model {
    name: "teng_2009",
    summary: "Lam and Teng's curve with a refined strength and ultimate strain. Ties are ignored",
    source: "Teng, Jiang, Lam and Luo 2009",
    applies_to: "circles only, with or without a wrap",
    options: &[
        hoop::LIMIT_AT_RUPTURE,
        hoop::EFFICIENCY_OPTION,
        ULTIMATE_STRAIN,
    ],
    fc_range: NORMAL_STRENGTH,
    greatest_aspect_ratio: 1.0,
    wrap: WrapRole::CONFINES,
    counts_ties: false,
    uses: &[Input::Modulus, Input::PeakStrain],
    unwrapped_strain: scott::unwrapped_strain,
    apply,
};

fn apply(column: &Confinement, choice: &ModelChoice) -> Result<ConfinedConcrete, Invalid> {
    if column.form != Form::Circle {
        return Err(Invalid::new(
            "model",
            "`teng_2009` is for circles only. For a rectangle choose `lam_teng`; for an outline, `points` or `parabola_rectangle`",
        ));
    }
    let (fc, peak_strain) = (column.concrete.fc, column.concrete.eps_0());
    let Some(wrap) = &column.wrap else {
        return through(column, fc, UNCONFINED_STRAIN_RATIO * peak_strain, None);
    };
    let limit = choice.hoop_limit(wrap)?;
    // In a circle Elf is 2·Et·strips/D.
    let stiffness_ratio = wrap.lateral_modulus * peak_strain / fc;
    let strain_ratio = limit.strain / peak_strain;
    let strength = fc * (1.0 + 3.5 * (stiffness_ratio - 0.01).max(0.0) * strain_ratio);
    let gain = 6.5 * libm::pow(stiffness_ratio, 0.8) * libm::pow(strain_ratio, 1.45);
    let mut concrete = through(
        column,
        strength,
        peak_strain * (UNCONFINED_STRAIN_RATIO + gain),
        Some(limit),
    )?;
    concrete.factors.extend([
        (Factor::RHO_K, stiffness_ratio),
        (Factor::RHO_EPS, strain_ratio),
    ]);
    concrete
        .warnings
        .extend(beyond_tests(wrap.lateral_modulus * limit.strain, fc));
    Ok(concrete)
}
