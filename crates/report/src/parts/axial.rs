//! Load against uniform strain.

use fibrecol_study::results::{Axial, AxialCurve, Quantity};

use super::overlay::single;
use super::{LOAD, MEAN, Measure, Of, STRAIN, Study};
use crate::chart::Style;
use crate::document::{Figure, Part};

/// An axis, and the column of the curve that goes on it.
type Source = (Measure<'static>, fn(&AxialCurve) -> &[f64]);

const BY_STRAIN: Source = (STRAIN, |curve| &curve.strain);
const BY_DEFORMATION: Source = (("Axial deformation", Quantity::Length), |curve| {
    &curve.deformation_mm
});
const BY_LOAD: Source = (LOAD, |curve| &curve.load_kN);

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::results("axial", "Axial response", MEAN);
    let results = study.each(|case| &case.axial);
    let mut curves = results.iter().filter_map(|of| of.result.curve.as_ref());
    let x = if curves.all(|curve| !curve.deformation_mm.is_empty()) {
        BY_DEFORMATION
    } else {
        BY_STRAIN
    };
    let relative: Source = (
        ("Load / peak load of the reference", Quantity::Number),
        |curve| &curve.relative_load,
    );
    let stress: Source = (("Mean concrete stress", Quantity::Stress), |curve| {
        &curve.concrete_stress_MPa
    });

    let caption = format!("Axial load against {}", x.0.0.to_lowercase());
    part.figures(
        overlaid(study, &results, "axial", &caption, [x, BY_LOAD]),
        1,
    );
    let caption = "Axial load as a share of the reference case's peak load";
    part.figures(
        overlaid(study, &results, "axial-relative", caption, [x, relative]),
        1,
    );
    let caption = "The concrete's load over its net area";
    part.figures(
        overlaid(
            study,
            &results,
            "axial-concrete-stress",
            caption,
            [BY_STRAIN, stress],
        ),
        1,
    );
    part.figures(
        results.iter().filter_map(|of| shares(study, of, x)),
        if results.len() <= 2 { 2 } else { 0 },
    );
    let table = study
        .table(&results)
        .number("Peak load", Quantity::Force, |of| of.result.peak_load_kN)
        .number("Relative peak", Quantity::Number, |of| {
            of.result.relative_peak_load
        })
        .number("Strain at peak", Quantity::Strain, |of| {
            of.result.strain_at_peak
        })
        .number("Load at end", Quantity::Force, |of| of.result.end_load_kN)
        .number("Strain at end", Quantity::Strain, |of| of.result.end_strain)
        .text("The curve ends because", |of| of.result.end.describe());
    part.table(table.captioned("Peak and end of each axial curve."));

    part
}

fn overlaid(
    study: &Study<'_>,
    results: &[Of<'_, Axial>],
    name: &str,
    caption: &str,
    [x, y]: [Source; 2],
) -> Option<Figure> {
    let axes = study.axes(x.0, y.0);
    let overlay = single(study, results)?;
    let mut chart = overlay.chart(axes);
    for line in &overlay.curves {
        if let Some(curve) = &line.of.result.curve {
            chart.following(line.of.case.index, "axial", |chart| {
                chart.add(&line.label, axes.points(x.1(curve), y.1(curve)), line.style);
            });
        }
    }
    Figure::of(
        name,
        &format!("{caption}{}, as computed.", overlay.common),
        &chart,
    )
}

fn shares(study: &Study<'_>, of: &Of<'_, Axial>, x: Source) -> Option<Figure> {
    let curve = of.result.curve.as_ref()?;
    let axes = study.axes(x.0, LOAD);
    let mut chart = axes.chart();
    let shares = [
        ("Total", &curve.load_kN),
        ("Concrete", &curve.concrete_kN),
        ("Bars", &curve.steel_kN),
        ("Longitudinal FRP", &curve.frp_kN),
    ];
    for (index, (label, loads)) in shares.into_iter().enumerate() {
        if loads.iter().any(|&load| load != 0.0) {
            let style = Style::curve(index, shares.len());
            chart.following(of.case.index, "axial", |chart| {
                chart.add(label, axes.points(x.1(curve), loads), style);
            });
        }
    }
    let caption = format!(
        "The load that each material carries{}.",
        study.of_case(of.case)
    );
    Figure::of(study.figure_name("axial-shares", of.case), &caption, &chart)
}
