//! Moment against curvature, and the state of the section at the key points.

use fibrecol_study::results::{KeyPoint, MomentCurvature, Quantity};

use super::overlay::{Overlay, overlays};
use super::{Axes, CURVATURE, MEAN, MOMENT, Of, Study};
use crate::chart::{Chart, Shape, Style};
use crate::document::{Figure, Part};
use crate::drawing;
use crate::order::Order;

use crate::table::Table;

/// The table of every key point is left out past this many curves.
const MOST_DETAILED: usize = 24;

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::results("moment-curvature", "Moment-curvature", MEAN);
    let results = study.each(|case| &case.moment_curvature);
    let overlays = overlays(study, &results, |bending| traits(study, bending));
    part.figures(
        overlays.iter().filter_map(|overlay| figure(study, overlay)),
        8,
    );
    let listed = &results[..results.len().min(crate::LISTED_CASES)];
    let table = study
        .table(listed)
        .given("Angle θ", Quantity::Angle, |of| of.result.angle_deg)
        .given("Axial load", Quantity::Force, |of| of.result.axial_load_kN)
        .number("Cracking", Quantity::Moment, |of| {
            of.result.cracking.as_ref().map(|point| point.moment_kNm)
        })
        .number("First yield", Quantity::Moment, |of| {
            of.result.first_yield.as_ref().map(|point| point.moment_kNm)
        })
        .number("Peak moment", Quantity::Moment, |of| {
            of.result.peak_moment_kNm
        })
        .number(
            "Curvature at the ultimate point",
            Quantity::Curvature,
            |of| {
                of.result
                    .ultimate
                    .as_ref()
                    .map(|point| point.curvature_per_m)
            },
        )
        .number("Curvature at the end", Quantity::Curvature, |of| {
            of.result.ultimate_curvature_per_m
        })
        .text("The curve ends because", |of| of.result.end.describe());
    part.table(table.captioned(match listed.len() == results.len() {
        true => {
            "Peak and end of each curve. First yield is that of the bar most in tension. The ultimate point is the end or, if that is lower, the last fall through 80 % of the peak.".to_owned()
        }
        false => format!(
            "The first {} of {} curves. summary.csv holds all.",
            listed.len(),
            results.len()
        ),
    }));
    if results.len() <= MOST_DETAILED {
        part.table(key_point_table(study, &results));
    }
    // Every case's first curve comes before any case's second.
    let mut in_turn: Vec<_> = results.iter().collect();
    in_turn.order_by_key(|of| of.slot);
    part.figures(in_turn.into_iter().filter_map(|of| profiles(study, of)), 2);
    part
}

pub fn traits(study: &Study<'_>, bending: &MomentCurvature) -> Vec<String> {
    vec![
        format!(
            "P = {}",
            study.amount(bending.axial_load_kN, Quantity::Force)
        ),
        format!("θ = {}", study.amount(bending.angle_deg, Quantity::Angle)),
    ]
}

/// The key points that the curve has, with their markers' shapes and sizes. A larger one comes
/// before a smaller that may lie on it.
fn key_points(
    bending: &MomentCurvature,
) -> impl Iterator<Item = (&'static str, Shape, f64, &KeyPoint)> {
    [
        ("Cracking", Shape::Diamond, 3.8, &bending.cracking),
        ("First yield", Shape::Circle, 4.2, &bending.first_yield),
        ("Ultimate", Shape::Square, 5.4, &bending.ultimate),
        ("Peak", Shape::Up, 3.4, &bending.peak),
    ]
    .into_iter()
    .filter_map(|(name, shape, radius, point)| Some((name, shape, radius, point.as_ref()?)))
}

/// The key points in the order that the curve reaches them, those that coincide as one.
fn distinct_points(bending: &MomentCurvature) -> Vec<(&'static str, &KeyPoint)> {
    let mut points: Vec<_> = key_points(bending)
        .map(|(name, _, _, point)| (name, point))
        .collect();
    if bending.peak.is_some() && bending.peak == bending.ultimate {
        points.retain(|(name, _)| *name != "Peak");
        points
            .iter_mut()
            .filter(|(name, _)| *name == "Ultimate")
            .for_each(|point| point.0 = "Peak and ultimate");
    }
    points.order_by(|a, b| {
        a.1.curvature_per_m
            .abs()
            .total_cmp(&b.1.curvature_per_m.abs())
    });
    points
}

pub fn add_curve(
    chart: &mut Chart,
    axes: Axes<'_>,
    label: &str,
    bending: &MomentCurvature,
    style: Style,
) {
    if let Some(curve) = &bending.curve {
        chart.add(
            label,
            axes.points(&curve.curvature_per_m, &curve.moment_kNm),
            style,
        );
    }
}

pub fn mark_key_points(chart: &mut Chart, axes: Axes<'_>, bending: &MomentCurvature) {
    for (name, shape, radius, point) in key_points(bending) {
        let at = axes.point(point.curvature_per_m, point.moment_kNm);
        chart.add(name, vec![at], Style::key_point(shape, radius));
    }
}

fn figure(study: &Study<'_>, overlay: &Overlay<'_, '_, MomentCurvature>) -> Option<Figure> {
    let axes = study.axes(CURVATURE, MOMENT);
    let mut chart = overlay.chart(axes);
    for line in &overlay.curves {
        let name = format!("moment_curvature.{}", line.of.slot);
        chart.following(line.of.case.index, &name, |chart| {
            add_curve(chart, axes, &line.label, line.of.result, line.style);
        });
    }
    for line in overlay
        .curves
        .iter()
        .filter(|line| line.of.result.curve.is_some())
    {
        mark_key_points(&mut chart, axes, line.of.result);
    }
    Figure::of(
        "moment-curvature",
        &format!("Moment against curvature{}.", overlay.common),
        &chart,
    )
}

fn key_point_table(study: &Study<'_>, results: &[Of<'_, MomentCurvature>]) -> Table {
    let rows: Vec<_> = results
        .iter()
        .flat_map(|of| {
            distinct_points(of.result)
                .into_iter()
                .map(move |(name, point)| (of, name, point))
        })
        .collect();
    Table::of_unnamed(&rows, study.units())
        .text("Case", |(of, ..)| if study.has_one_case() { "" } else { &of.case.name }.to_owned())
        .given("Angle θ", Quantity::Angle, |(of, ..)| of.result.angle_deg)
        .given("Axial load", Quantity::Force, |(of, ..)| of.result.axial_load_kN)
        .text("Point", |(_, name, _)| *name)
        .number("Moment", Quantity::Moment, |(.., point)| point.moment_kNm)
        .number("Curvature", Quantity::Curvature, |(.., point)| point.curvature_per_m)
        .number("Concrete strain", Quantity::Strain, |(.., point)| point.concrete_strain)
        .number("Bar strain", Quantity::Strain, |(.., point)| point.steel_strain)
        .number("Neutral axis depth", Quantity::Length, |(.., point)| point.neutral_axis_depth_mm)
        .captioned("Key points. Strains are those of the most compressed edge and of the bar most in tension.")
}

/// Strain and stress over the section, at each key point of one curve.
pub fn profiles(study: &Study<'_>, of: &Of<'_, MomentCurvature>) -> Option<Figure> {
    let state = |(name, point): (&str, &'_ KeyPoint)| {
        let moment = crate::text::number(Quantity::Moment.convert(point.moment_kNm, study.units()));
        Some((
            format!(
                "{name}: M = {moment} {}",
                Quantity::Moment.unit(study.units())
            ),
            point.profile.clone()?,
        ))
    };
    let states: Vec<_> = distinct_points(of.result)
        .into_iter()
        .filter_map(state)
        .collect();
    let caption = format!(
        "Strain and stress over the section{}, {}. Depth is square to the neutral axis, and compression is positive.",
        study.of_case(of.case),
        traits(study, of.result).join(", ")
    );
    let draw = |title: &str| drawing::profiles(&states, study.units(), title);
    (!states.is_empty())
        .then(|| Figure::new(study.figure_name("profiles", of.case), &caption, draw))
}
