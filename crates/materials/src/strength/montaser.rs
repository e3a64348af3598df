//! Montaser et al. (2019): squares wrapped in strips.
//!
//! The paper garbles its root sign and omits ECP 208's constants, so the 2.25, the partial factor
//! and the hoop strain are recalled from that code, not checked against it.

use super::Strength;
use crate::{Concrete, Confinement, Form, Invalid, Warning, WarningCode};

const HOOP_STRAIN: f64 = 0.004;
const PARTIAL_FACTOR: f64 = 1.3;

/// The paper's table of K: a row for each share wrapped, and a column for each side in mm.
const SHARES: [f64; 4] = [0.335, 0.5, 0.665, 1.0];
const SIDES: [f64; 5] = [150.0, 250.0, 350.0, 450.0, 550.0];
const SIZE_FACTOR: [[f64; 5]; 4] = [
    [1.0, 0.9, 0.76, 0.61, 0.44],
    [1.0, 0.71, 0.6, 0.49, 0.36],
    [1.0, 0.705, 0.59, 0.48, 0.35],
    [1.0, 0.772, 0.66, 0.54, 0.39],
];

fn coverage(column: &Confinement) -> f64 {
    column.wrap.map_or(0.0, |wrap| {
        wrap.strips.map_or(1.0, |strips| strips.coverage())
    })
}

fn code_form(column: &Confinement, reduction: f64, root_factor: f64) -> Strength {
    let fc = column.concrete.fc;
    // In a square k_strips is the paper's (1 − g/2d)²·w/p.
    let pressure = column.wrap.map_or(0.0, |wrap| {
        wrap.k_strips * 4.0 * wrap.stiffness / column.width * HOOP_STRAIN / (2.0 * PARTIAL_FACTOR)
    });
    // Past the formula's peak, more wrap would give less strength.
    let peak = ((root_factor * 9.875 / 5.0).powi(2) - 1.0) / 9.875;
    let x = (pressure * Concrete::CYLINDER_OVER_CUBE / fc).min(peak);
    Strength::under(
        pressure,
        fc,
        fc * reduction * (root_factor * (1.0 + 9.875 * x).sqrt() - 2.5 * x - 1.25),
    )
}

pub(super) fn ecp_208(column: &Confinement) -> Result<Strength, Invalid> {
    Ok(code_form(column, 1.0, 2.25))
}

pub(super) fn refitted(column: &Confinement) -> Result<Strength, Invalid> {
    Ok(code_form(column, 0.763, 2.55))
}

/// Straight lines between tabulated values, level beyond the table.
fn interpolate(xs: &[f64], ys: &[f64], x: f64) -> f64 {
    let i = xs
        .partition_point(|&other| other < x)
        .clamp(1, xs.len() - 1);
    ys[i - 1] + (ys[i] - ys[i - 1]) * ((x - xs[i - 1]) / (xs[i] - xs[i - 1])).clamp(0.0, 1.0)
}

pub(super) fn gain(column: &Confinement) -> Result<Strength, Invalid> {
    let (share, side) = (coverage(column), column.width);
    let k = interpolate(
        &SHARES,
        &SIZE_FACTOR.map(|row| interpolate(&SIDES, &row, side)),
        share,
    );
    // The paper's 33.5 % is its rounding of a third.
    let tabulated =
        share >= 0.33 && (SIDES[0]..=SIDES[4]).contains(&side) && column.form == Form::Rectangle;
    let outside = (share > 0.0 && !tabulated).then(|| {
        Warning::new(
            WarningCode::OutsideRange,
            "`montaser_gain` is tabulated for squares of 150 to 550 mm with at least a third of the height wrapped, so the nearest K is used. Prefer a formula that counts the wrap's stiffness.",
        )
    });
    let strength = column.concrete.fc * (1.0 + k * share * (0.4037 - 0.1479 * share));
    Ok(Strength {
        strength,
        warnings: outside.into_iter().collect(),
    })
}
