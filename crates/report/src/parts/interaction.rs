//! P-M diagrams, the P-Mx-My surface, and its contours.

use fibrecol_study::results::{CaseResult, Contour, Interaction, Quantity};

use super::overlay::{Overlay, overlays};
use super::{Axes, LOAD, MEAN, MOMENT, Study};
use crate::chart::{Chart, Style};
use crate::document::{Figure, Part};
use crate::drawing;
use crate::order::Order;

/// Past this many angles, the surface shows them all and the diagrams only some.
const MOST_ANGLES: usize = 8;

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::results("interaction", "Interaction of load and moment", MEAN);
    let diagrams = study.each(|case| chosen(&case.interaction));
    let figures = overlays(study, &diagrams, |diagram| traits(study, diagram));
    part.figures(
        figures.iter().filter_map(|overlay| figure(study, overlay)),
        8,
    );
    if study.survey.is_small() {
        part.figures(
            study
                .survey
                .shown
                .iter()
                .filter_map(|case| surface(study, case)),
            4,
        );
    }
    let contours = study.each(|case| &case.contours);
    let load = |contour: &Contour| {
        vec![format!(
            "P = {}",
            study.amount(contour.axial_load_kN, Quantity::Force)
        )]
    };
    part.figures(
        overlays(study, &contours, load)
            .iter()
            .filter_map(|overlay| contour_figure(study, overlay)),
        6,
    );

    let table = study
        .table(&diagrams)
        .given("Angle θ", Quantity::Angle, |of| of.result.angle_deg)
        .text("Moment at", |of| of.result.kind.clone())
        .number("Greatest compression", Quantity::Force, |of| {
            of.result.max_compression_kN
        })
        .number("Greatest tension", Quantity::Force, |of| {
            of.result.max_tension_kN
        })
        .number("Pure bending moment", Quantity::Moment, |of| {
            of.result.pure_bending_moment_kNm
        })
        .number("Greatest moment", Quantity::Moment, |of| {
            of.result.max_moment_kNm
        })
        .number("Load at that moment", Quantity::Force, |of| {
            of.result.load_at_max_moment_kN
        });
    part.table(table.captioned(
        "Extremes of each diagram drawn. The greatest moment is that among its points.",
    ));
    let table = study
        .table(&contours)
        .given("Axial load", Quantity::Force, |of| of.result.axial_load_kN)
        .number("Least moment", Quantity::Moment, |of| {
            of.result.min_moment_kNm
        })
        .number("Greatest moment", Quantity::Moment, |of| {
            of.result.max_moment_kNm
        });
    part.table(table.captioned("Extremes of each contour."));
    part
}

/// All of a few diagrams. Of many: those asked for ahead of a surface's rising angles, or else
/// those about the axes and at 45°, or else an even selection.
fn chosen(diagrams: &[Interaction]) -> Vec<&Interaction> {
    if diagrams.len() <= MOST_ANGLES {
        return diagrams.iter().collect();
    }
    let last_fall = diagrams
        .windows(2)
        .rposition(|pair| pair[1].angle_deg < pair[0].angle_deg);
    let asked = diagrams[..last_fall.map_or(0, |at| at + 1)]
        .iter()
        .collect();
    let is_principal = |d: &&Interaction| d.angle_deg % 90.0 == 0.0 || d.angle_deg == 45.0;
    let principal = diagrams
        .iter()
        .filter(is_principal)
        .filter(|d| !repeats_its_opposite(d, diagrams))
        .collect();
    let is_handy = |some: &Vec<&Interaction>| (1..=MOST_ANGLES).contains(&some.len());
    [asked, principal]
        .into_iter()
        .find(is_handy)
        .unwrap_or_else(|| {
            diagrams
                .iter()
                .step_by(diagrams.len().div_ceil(MOST_ANGLES))
                .collect()
        })
}

/// Whether the section is symmetric, so that this diagram would only hide the one half a turn before.
fn repeats_its_opposite(diagram: &Interaction, all: &[Interaction]) -> bool {
    let opposite = all
        .iter()
        .find(|other| other.angle_deg == diagram.angle_deg - 180.0);
    let (Some(own), Some(other)) = (
        &diagram.curve,
        opposite.and_then(|other| other.curve.as_ref()),
    ) else {
        return false;
    };
    let tolerance = 1e-3 * diagram.max_moment_kNm.unwrap_or(0.0).abs();
    own.moment_kNm
        .iter()
        .zip(&other.moment_kNm)
        .all(|(a, b)| (a.unwrap_or(0.0) - b.unwrap_or(0.0)).abs() <= tolerance)
}

pub fn traits(study: &Study<'_>, diagram: &Interaction) -> Vec<String> {
    vec![
        format!("θ = {}", study.amount(diagram.angle_deg, Quantity::Angle)),
        format!("{} moment", diagram.kind),
    ]
}

/// Loads may be given in any order. So few that straight lines would mislead are marked each.
pub fn add_diagram(
    chart: &mut Chart,
    axes: Axes<'_>,
    label: &str,
    diagram: &Interaction,
    style: Style,
) {
    if let Some(curve) = &diagram.curve {
        let mut points = axes.points(&curve.moment_kNm, &curve.axial_load_kN);
        points.order_by(|a, b| a[1].total_cmp(&b[1]));
        let style = if points.len() < 12 {
            style.with_every_point()
        } else {
            style
        };
        chart.add(label, points, style);
    }
}

fn figure(study: &Study<'_>, overlay: &Overlay<'_, '_, Interaction>) -> Option<Figure> {
    let axes = study.axes(MOMENT, LOAD);
    let mut chart = overlay.chart(axes);
    for line in &overlay.curves {
        let (case, diagram) = (line.of.case, line.of.result);
        let slot = case.interaction.iter().position(|one| one == diagram);
        let name = format!("interaction.{}", slot.unwrap_or_default());
        chart.following(case.index, &name, |chart| {
            add_diagram(chart, axes, &line.label, diagram, line.style);
        });
    }
    Figure::of(
        "interaction",
        &format!("P-M diagram{}.", overlay.common),
        &chart,
    )
}

fn surface(study: &Study<'_>, case: &CaseResult) -> Option<Figure> {
    let surface = drawing::Surface::new(&case.interaction, study.units())?;
    let caption = format!(
        "P-Mx-My surface{}. Pale lines are on the far side.",
        study.of_case(case)
    );
    Some(Figure::new(
        study.figure_name("surface", case),
        &caption,
        |title| surface.render(title),
    ))
}

fn contour_figure(study: &Study<'_>, overlay: &Overlay<'_, '_, Contour>) -> Option<Figure> {
    let axes = study.axes(("Mx", Quantity::Moment), ("My", Quantity::Moment));
    let mut chart = axes.chart().square();
    for line in &overlay.curves {
        if let Some(curve) = &line.of.result.curve {
            let mut points = axes.points(&curve.Mx_kNm, &curve.My_kNm);
            if drawing::goes_all_round(&curve.angle_deg) {
                points.extend(points.first().copied());
            }
            let name = format!("contours.{}", line.of.slot);
            chart.following(line.of.case.index, &name, |chart| {
                chart.add(&line.label, points, line.style);
            });
        }
    }
    Figure::of(
        "contours",
        &format!("Mx-My contour{}.", overlay.common),
        &chart,
    )
}
