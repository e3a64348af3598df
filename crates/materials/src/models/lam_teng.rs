//! Lam and Teng (2003): the design-oriented model for circles and rectangles.

use super::cautions::beyond_tests;
use super::hoop::{self, HoopLimit};
use super::options::ULTIMATE_STRAIN;
use super::{Input, Model, ModelChoice, NORMAL_STRENGTH, WrapRole, mander, scott};
use crate::{
    ConcreteLaws, ConfinedConcrete, Confinement, Factor, Form, Invalid, Law, Piece, Warning,
    WarningCode,
};

pub static MODEL: Model = Model {
    name: "lam_teng",
    summary: "A parabola that runs into a straight line; the basis of ACI 440.2R. Ties are ignored",
    source: "Lam and Teng 2003",
    applies_to: "rectangles and circles, with or without a wrap",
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

/// εcu over ε0 without a wrap.
pub(super) const UNCONFINED_STRAIN_RATIO: f64 = 1.75;

/// `(ka, kb, D)`: the shape factors on strength and strain, and the equivalent diameter.
pub fn shape_factors(column: &Confinement) -> (f64, f64, f64) {
    let (b, h, r) = (
        column.width.min(column.depth),
        column.width.max(column.depth),
        column.corner_radius,
    );
    if column.form == Form::Circle {
        return (1.0, 1.0, h);
    }
    let rho = column.steel_area / column.gross_area;
    let unconfined =
        (b / h * (h - 2.0 * r).powi(2) + h / b * (b - 2.0 * r).powi(2)) / (3.0 * column.gross_area);
    let effective = ((1.0 - unconfined - rho) / (1.0 - rho)).max(0.0);
    (
        (b / h).powi(2) * effective,
        (h / b).sqrt() * effective,
        (b * b + h * h).sqrt(),
    )
}

/// A parabola of first slope `modulus` that meets the line fc + `slope`·ε. The stress is held
/// past `last_strain`, where the wrap gives no more pressure.
pub fn parabola_and_line(
    fc: f64,
    modulus: f64,
    slope: f64,
    last_strain: f64,
) -> Result<Law, Invalid> {
    if modulus <= slope {
        return Err(Invalid::new(
            "concrete.Ec",
            format!(
                "the curve has no meaning unless `concrete.Ec` is above the slope of its second branch, {slope:.0} MPa"
            ),
        ));
    }
    let transition = 2.0 * fc / (modulus - slope);
    let parabola = Piece::new(
        0.0,
        transition,
        [0.0, modulus, -(modulus - slope).powi(2) / (4.0 * fc), 0.0],
    );
    Ok(Law::new([
        parabola,
        Piece::new(
            transition,
            last_strain,
            [fc + slope * transition, slope, 0.0, 0.0],
        ),
    ])
    .held())
}

/// The curve through a strength and an ultimate strain, which `teng_2009` shares.
pub(super) fn through(
    column: &Confinement,
    strength: f64,
    ultimate_strain: f64,
    limit: Option<HoopLimit>,
) -> Result<ConfinedConcrete, Invalid> {
    let (fc, modulus) = (column.concrete.fc, column.concrete.modulus_or(4730.0));
    let slope = (strength - fc) / ultimate_strain;
    let law = parabola_and_line(fc, modulus, slope, ultimate_strain)?;
    let reached = law.stress(ultimate_strain);
    let mut concrete = ConfinedConcrete::new(ConcreteLaws::Uniform(law), strength, ultimate_strain);
    if reached < 0.99 * strength {
        let message = format!(
            "Ec is so low that the curve ends at {reached:.1} MPa, short of the model's strength of {strength:.1} MPa. Check `concrete.Ec` and `concrete.peak_strain`."
        );
        concrete
            .warnings
            .push(Warning::new(WarningCode::ShortOfStrength, message));
    }
    concrete
        .factors
        .extend([(Factor::EC, modulus), (Factor::E2, slope)]);
    if let Some(limit) = limit {
        limit.ends(&mut concrete);
        if strength <= fc {
            concrete.warnings.push(Warning::new(
                WarningCode::WeakWrap,
                "The wrap is below the least confinement that this model counts, so it adds strain but no strength. Real columns this lightly wrapped soften after the peak: add layers, or round the corners more.",
            ));
        }
    }
    Ok(concrete)
}

fn apply(column: &Confinement, choice: &ModelChoice) -> Result<ConfinedConcrete, Invalid> {
    let (fc, peak_strain) = (column.concrete.fc, column.concrete.eps_0());
    let Some(wrap) = &column.wrap else {
        return through(column, fc, UNCONFINED_STRAIN_RATIO * peak_strain, None);
    };
    let limit = choice.hoop_limit(wrap)?;
    let (ka, kb, diameter) = shape_factors(column);
    let pressure = 2.0 * wrap.stiffness * wrap.k_strips * limit.strain / diameter;
    let strength = if ka * pressure < 0.07 * fc {
        fc
    } else {
        fc + 3.3 * ka * pressure
    };
    let strain_ratio = UNCONFINED_STRAIN_RATIO
        + 12.0 * kb * pressure / fc * libm::pow(limit.strain / peak_strain, 0.45);
    let mut concrete = through(column, strength, strain_ratio * peak_strain, Some(limit))?;
    concrete
        .factors
        .extend([(Factor::K_A, ka), (Factor::K_B, kb), (Factor::FL, pressure)]);
    concrete.warnings.extend(beyond_tests(pressure, fc));
    Ok(concrete)
}
