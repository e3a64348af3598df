//! The forces inside the section at its ultimate state, to be checked by hand.

use fibrecol_study::results::{Compatibility, InnerForce, Quantity, Units};

use crate::labels::amount;
use crate::table::Table;
use crate::text::{NONE, sentence, short};

pub fn table(state: &Compatibility, units: Units) -> Table {
    let [load, moment] = &state.symbols;
    let axis = match state.neutral_axis_depth_mm {
        Some(depth) => format!(
            "The neutral axis lies {} below it, and strain grows along {}° from +y towards +x: ε = {:.6} {} {}.",
            amount(depth, Quantity::Length, units),
            short((state.gradient_deg * 10.0).round() / 10.0),
            state.centroid_strain,
            term(state.curvature_y_per_m, "x", units),
            term(state.curvature_x_per_m, "y", units),
        ),
        None => "The strain is uniform.".to_owned(),
    };
    let sum = |lever: fn(&InnerForce) -> f64| -> f64 {
        state
            .forces
            .iter()
            .map(|one| one.force_kN * lever(one))
            .sum()
    };
    let sums = [
        (sum(|_| 1.0), Quantity::Force),
        (sum(|one| one.y_mm / 1e3), Quantity::Moment),
        (sum(|one| one.x_mm / 1e3), Quantity::Moment),
    ];
    let [p, mx, my] =
        sums.map(|(sum, quantity)| amount((sum * 1e3).round() / 1e3 + 0.0, quantity, units));
    let fixed = |quantity: Quantity, places: usize, value: Option<f64>| {
        let scale = 10f64.powi(places as i32);
        let rounded = |value| (quantity.convert(value, units) * scale).round() / scale + 0.0;
        value.map_or(NONE.to_owned(), |value| {
            format!("{:.places$}", rounded(value))
        })
    };
    let fine = usize::from(units == Units::US) * 2;
    Table::of(&state.forces, units)
        .text("Part", |one| match one.count {
            Some(count @ 2..) => format!("{} ({count})", sentence(&one.name)),
            _ => sentence(&one.name),
        })
        .cells("x", Quantity::Length, true, |one| fixed(Quantity::Length, fine.max(1), Some(one.x_mm)))
        .cells("y", Quantity::Length, true, |one| fixed(Quantity::Length, fine.max(1), Some(one.y_mm)))
        .cells("Area", Quantity::Area, true, |one| fixed(Quantity::Area, fine, one.area_mm2))
        .cells("Strain", Quantity::Number, true, |one| fixed(Quantity::Number, 5, one.strain))
        .cells("Stress", Quantity::Stress, true, |one| fixed(Quantity::Stress, fine, one.stress_MPa))
        .cells("Force", Quantity::Force, true, |one| fixed(Quantity::Force, 1, Some(one.force_kN)))
        .captioned(format!(
            "Strain compatibility for {load} and {moment}. The most compressed point has a strain of {:.5}. {axis} ΣF = {p}, ΣF·y = {mx}, ΣF·x = {my}.",
            state.edge_strain
        ))
}

/// `+ 0.00001234·y`, with the coordinate in the study's unit of length.
fn term(curvature_per_m: f64, coordinate: &str, units: Units) -> String {
    let slope = curvature_per_m / 1e3 / Quantity::Length.convert(1.0, units);
    let sign = if slope < -5e-10 { '−' } else { '+' };
    format!("{sign} {:.9}·{coordinate}", slope.abs())
}
