//! The second-order response of a slender column.

use fibrecol_study::results::{Member, Quantity};

use super::overlay::single;
use super::{LOAD, MEAN, Of, Study};
use crate::chart::{Shape, Style};
use crate::document::{Figure, Part};

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::results("member", "Slender member", MEAN);
    let results = study.each(|case| &case.member);
    part.figures(figure(study, &results), 1);
    let table = study
        .table(&results)
        .given("Length", Quantity::Length, |of| of.result.length_mm)
        .given("Eccentricity", Quantity::Length, |of| {
            of.result.eccentricity_mm
        })
        .given("Angle θ", Quantity::Angle, |of| of.result.angle_deg)
        .number("Peak load", Quantity::Force, |of| of.result.peak_load_kN)
        .number("Deflection at peak", Quantity::Length, |of| {
            of.result.deflection_at_peak_mm
        })
        .text("The peak is set by", |of| {
            match of.result.failure.as_str() {
                "section" => "the strength of the section".to_owned(),
                other => other.to_owned(),
            }
        });
    part.table(table.captioned("A pin-ended column with equal eccentricities at its ends."));
    part
}

fn figure(study: &Study<'_>, results: &[Of<'_, Member>]) -> Option<Figure> {
    let axes = study.axes(("Deflection at mid-height", Quantity::Length), LOAD);
    let overlay = single(study, results)?;
    let mut chart = overlay.chart(axes);
    let peak = Style::key_point(Shape::Up, 4.2);
    for line in &overlay.curves {
        let member = line.of.result;
        if let Some(curve) = &member.curve {
            chart.add(
                &line.label,
                axes.points(&curve.deflection_mm, &curve.load_kN),
                line.style,
            );
            chart.add(
                "",
                vec![axes.point(member.deflection_at_peak_mm, member.peak_load_kN)],
                peak,
            );
        }
    }
    chart.explain("Peak load", peak);
    Figure::of(
        "member",
        &format!("Load against deflection{}.", overlay.common),
        &chart,
    )
}
