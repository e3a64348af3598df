//! The drift at which the bars of a cantilever buckle (Berry and Eberhard 2005).

use fibrecol_materials::{Edge, Form};
use fibrecol_section::{Column, direction};

/// Ties further apart than this many bar diameters do not hold the bars straight.
const WIDEST_SPACING: f64 = 6.0;
/// The hoop strain at which a wrap counts, as if it were more ties (our choice).
const WRAP_STRAIN: f64 = 0.004;

/// Δ/L, for bars of diameter `bar` in a cantilever of `length` that bends along `angle`.
pub fn drift(column: &Column, bar: f64, axial_load: f64, length: f64, angle: f64) -> f64 {
    let size = column.confinement();
    let (fc, depth) = (
        size.concrete.fc,
        column.gauge(Edge::Surface).extent(direction(angle)),
    );
    let by_ties = size
        .ties
        .filter(|ties| ties.spacing <= WIDEST_SPACING * bar)
        .map_or(0.0, |ties| ties.ratios().iter().sum::<f64>() * ties.fy);
    let by_wrap = size.wrap.map_or(0.0, |wrap| {
        2.0 * wrap.stiffness * wrap.k_strips * WRAP_STRAIN * (1.0 / size.width + 1.0 / size.depth)
    });
    // A steel jacket counts likewise, at its effective pressure each way.
    let by_steel = (size.steel_jacket).map_or(0.0, |jacket| 2.0 * jacket.pressure());
    let k_e = if size.form == Form::Circle {
        150.0
    } else {
        40.0
    };
    0.0325
        * (1.0 + k_e * (by_ties + by_wrap + by_steel) / fc * bar / depth)
        * (1.0 - axial_load.max(0.0) / column.concrete_force())
        * (1.0 + length / (10.0 * depth))
}
