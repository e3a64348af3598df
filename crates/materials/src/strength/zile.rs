//! Zīle, Tamužs and Tepfers: squares as equivalent circles. Equation numbers are the paper's.

use std::f64::consts::SQRT_2;

use super::Strength;
use crate::models::{ZILE_EFFICIENCY, rupture_strain};
use crate::{Confinement, Form, Invalid};

/// Eqs. 1 to 3. The paper tests full wraps only; strips count as they do in the models.
fn strength(column: &Confinement, shape_factor: f64, diameter: f64) -> Result<Strength, Invalid> {
    let fc = column.concrete.fc;
    let (shape_factor, diameter) = if column.form == Form::Circle {
        (1.0, column.width)
    } else {
        (shape_factor, diameter)
    };
    let pressure = match &column.wrap {
        Some(wrap) => {
            shape_factor
                * 2.0
                * wrap.stiffness
                * wrap.k_strips
                * ZILE_EFFICIENCY
                * rupture_strain(wrap, "Zīle's formulas")?
                / diameter
        }
        None => 0.0,
    };
    Ok(Strength::under(pressure, fc, fc + 4.0 * pressure))
}

/// Eq. 8.
fn confined_share(column: &Confinement) -> f64 {
    1.0 - 2.0 * (column.width - 2.0 * column.corner_radius).powi(2) / (3.0 * column.gross_area)
}

pub(super) fn aci(column: &Confinement) -> Result<Strength, Invalid> {
    strength(column, confined_share(column), column.width)
}

pub(super) fn lam_teng(column: &Confinement) -> Result<Strength, Invalid> {
    strength(column, confined_share(column), column.width * SQRT_2)
}

/// Eqs. 9 and 10.
pub(super) fn al_salloum(column: &Confinement) -> Result<Strength, Invalid> {
    let diagonal = column.width * SQRT_2 - 2.0 * column.corner_radius * (SQRT_2 - 1.0);
    strength(
        column,
        confined_share(column) * column.width / diagonal,
        diagonal,
    )
}

/// Eq. 4.
pub(super) fn mirmiran(column: &Confinement) -> Result<Strength, Invalid> {
    strength(
        column,
        2.0 * column.corner_radius / column.width,
        column.width,
    )
}
