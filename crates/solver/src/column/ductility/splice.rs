//! How long a lap splice of ribbed bars lasts at a cantilever's base.

use std::f64::consts::SQRT_2;

use fibrecol_materials::Steel;
use fibrecol_section::{Column, LargestBar};

/// The hoop strain at which a lap starts to slip (Priestley, Seible and Calvi 1996).
const DILATION: f64 = 0.0015;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Splice {
    /// It slips when the bars reach this share of their yield stress.
    Slips(f64),
    /// The bars yield, and it lasts for this share of the plastic displacement.
    Lasts(f64),
    Holds,
}

/// The pressure that keeps a lap from slipping (Priestley, Seible and Calvi 1996).
fn clamping_pressure(bar: &LargestBar, fy: f64, lap: f64) -> f64 {
    let split = 2.0 * (bar.diameter + bar.cover);
    let perimeter = (bar.spacing / 2.0 + split).min(SQRT_2 * split);
    1.7 * fy * bar.area / (1.4 * perimeter * lap)
}

/// The least length is Priestley's. The share is the greater of his pressure's, and of the length
/// that EN 1998-3 asks of a lap with no ties (our choice).
pub fn splice(column: &Column, bar: &LargestBar, fy: f64, lap: f64) -> Splice {
    let size = column.confinement();
    let bond_length = bar.diameter * fy / column.spec().concrete.fc.sqrt();
    if lap < 0.25 * bond_length {
        return Splice::Slips(lap / (0.25 * bond_length));
    }
    let by_wrap = size
        .wrap
        .map_or(0.0, |wrap| wrap.lateral_modulus * DILATION);
    let by_ties = size.ties.map_or(0.0, |ties| {
        let [x, y] = ties.ratios();
        ties.k_es * ties.arch * x.min(y) * ties.fy.min(ties.modulus * DILATION)
    });
    let by_steel = (size.steel_jacket.zip(column.spec().steel_jacket))
        .map_or(0.0, |(held, steel)| {
            held.pressure() * (Steel::MODULUS * DILATION / steel.fy).min(1.0)
        });
    let by_pressure = (by_wrap + by_steel + by_ties) / clamping_pressure(bar, fy, lap);
    match by_pressure.max(1.05 * lap / bond_length) {
        share if share < 1.0 => Splice::Lasts(share),
        _ => Splice::Holds,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn priestleys_pressure_by_hand() {
        let bar = LargestBar {
            diameter: 20.0,
            area: 314.16,
            cover: 38.0,
            spacing: 152.0,
        };
        assert!((clamping_pressure(&bar, 400.0, 600.0) - 1.55).abs() < 0.005);
    }
}
