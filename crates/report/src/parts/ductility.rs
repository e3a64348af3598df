//! The bilinear idealisation, and the force-displacement curve of a cantilever.

mod limits;

use fibrecol_study::results::{Ductility, Quantity};

use super::bending::{add_curve, mark_key_points, profiles, traits};
use super::overlay::single;
use super::{CURVATURE, MEAN, MOMENT, Of, Study};
use crate::chart::{Marker, Shape, Style, colour};
use crate::document::{Figure, Part};
use crate::text::sentence;

const BENDING: &str = "ductility.moment_curvature";

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::results("ductility", "Ductility", MEAN);
    let results = study.each(|case| case.ductility.as_deref());
    part.figures(pushover(study, &results), 1);
    part.figures(results.iter().filter_map(|of| limits::figure(study, of)), 4);
    part.figures(curves(study, &results), 1);
    part.figures(results.iter().filter_map(|of| idealisation(study, of)), 4);
    let table = study
        .table(&results)
        .given("Axial load", Quantity::Force, |of| {
            of.result.moment_curvature.axial_load_kN
        })
        .number("Nominal moment", Quantity::Moment, |of| {
            of.result.nominal_moment_kNm
        })
        .number("Yield curvature", Quantity::Curvature, |of| {
            of.result.yield_curvature_per_m
        })
        .number("Ultimate moment", Quantity::Moment, |of| {
            of.result.ultimate_moment_kNm
        })
        .number("Ultimate curvature", Quantity::Curvature, |of| {
            of.result.ultimate_curvature_per_m
        })
        .number("Curvature ductility", Quantity::Number, |of| {
            of.result.curvature_ductility
        })
        .number("Cracked stiffness", Quantity::BendingStiffness, |of| {
            of.result.cracked_stiffness_kNm2
        })
        .text("The curve ends because", |of| {
            of.result.moment_curvature.end.describe()
        });
    part.table(
        table
            .captioned("The section's bilinear idealisation (Priestley, Calvi and Kowalsky 2007)."),
    );
    let table = study
        .table(&results)
        .given("Length", Quantity::Length, |of| of.result.length_mm)
        .number("Hinge length", Quantity::Length, |of| {
            of.result.hinge_length_mm
        })
        .number("Yield displacement", Quantity::Length, |of| {
            of.result.yield_displacement_mm
        })
        .number("Ultimate displacement", Quantity::Length, |of| {
            of.result.ultimate_displacement_mm
        })
        .number("Displacement ductility", Quantity::Number, |of| {
            of.result.displacement_ductility
        })
        .number("Peak lateral force", Quantity::Force, |of| {
            of.result.peak_shear_kN
        })
        .text("Ended by", |of| {
            of.result
                .failure
                .as_deref()
                .map_or_else(String::new, sentence)
        });
    part.table(
        table.captioned("The cantilever with a plastic hinge, up to the first of its limits."),
    );
    let state = |of: &Of<'_, Ductility>| {
        profiles(
            study,
            &Of {
                case: of.case,
                place: of.place,
                slot: 0,
                result: &of.result.moment_curvature,
            },
        )
    };
    part.figures(results.iter().filter_map(state), 2);
    part
}

fn pushover(study: &Study<'_>, results: &[Of<'_, Ductility>]) -> Option<Figure> {
    let axes = study.axes(
        ("Displacement", Quantity::Length),
        ("Lateral force", Quantity::Force),
    );
    let overlay = single(study, results)?;
    let mut chart = overlay.chart(axes);
    for line in &overlay.curves {
        if let Some(curve) = &line.of.result.curve {
            let points = axes.points(&curve.displacement_mm, &curve.shear_kN);
            chart.following(line.of.case.index, "ductility", |chart| {
                chart.add(&line.label, points, line.style);
            });
        }
    }
    for line in &overlay.curves {
        let ductility = line.of.result;
        if let Some((curve, failure)) = ductility.curve.as_ref().zip(ductility.failure.as_deref()) {
            let end = axes.points(
                &[curve.displacement_mm.last().copied()],
                &[curve.shear_kN.last().copied()],
            );
            chart.add(
                &format!("Ended by {}", failure.replace('_', " ")),
                end,
                Style::key_point(limits::shape(failure), 4.2),
            );
        }
    }
    Figure::of(
        "force-displacement",
        &format!(
            "Force against displacement of the cantilever{}.",
            overlay.common
        ),
        &chart,
    )
}

fn curves(study: &Study<'_>, results: &[Of<'_, Ductility>]) -> Option<Figure> {
    let axes = study.axes(CURVATURE, MOMENT);
    let overlay = single(study, results).filter(|overlay| overlay.curves.len() > 1)?;
    let mut chart = overlay.chart(axes);
    for line in &overlay.curves {
        chart.following(line.of.case.index, BENDING, |chart| {
            add_curve(
                chart,
                axes,
                &line.label,
                &line.of.result.moment_curvature,
                line.style,
            );
        });
    }
    for line in &overlay.curves {
        mark_key_points(&mut chart, axes, &line.of.result.moment_curvature);
    }
    Figure::of(
        "ductility-moment-curvature",
        "Moment against curvature at the hinge.",
        &chart,
    )
}

fn idealisation(study: &Study<'_>, of: &Of<'_, Ductility>) -> Option<Figure> {
    let (ductility, axes) = (of.result, study.axes(CURVATURE, MOMENT));
    let mut chart = axes.chart();
    chart.following(of.case.index, BENDING, |chart| {
        add_curve(
            chart,
            axes,
            "Computed curve",
            &ductility.moment_curvature,
            Style::curve(0, 2),
        );
    });
    let curvatures = [
        Some(0.0),
        ductility.yield_curvature_per_m,
        ductility.ultimate_curvature_per_m,
    ];
    let moments = [
        Some(0.0),
        ductility.nominal_moment_kNm,
        ductility.ultimate_moment_kNm,
    ];
    if ductility.nominal_moment_kNm.is_some() {
        chart.add(
            "Bilinear idealisation",
            axes.points(&curvatures, &moments),
            Style::curve(1, 2),
        );
    }
    let first = axes.points(
        &[ductility.first_yield_curvature_per_m],
        &[ductility.first_yield_moment_kNm],
    );
    chart.add(
        "First yield of bar or concrete",
        first,
        Style::key_point(Shape::Circle, 4.2),
    );
    let nominal = axes.points(&curvatures[1..2], &moments[1..2]);
    chart.add(
        "Nominal yield",
        nominal,
        Style::Points(Marker::solid(Shape::Diamond, colour(1), 4.2)),
    );
    let ultimate = axes.points(&curvatures[2..], &moments[2..]);
    chart.add("Ultimate", ultimate, Style::key_point(Shape::Square, 4.2));
    let traits = traits(study, &ductility.moment_curvature).join(", ");
    let caption = format!("Bilinear idealisation{}, {traits}.", study.of_case(of.case));
    Figure::of(study.figure_name("bilinear", of.case), &caption, &chart)
}
