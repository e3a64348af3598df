//! Where each limit falls on a cantilever's curve, under its strength in shear.

use fibrecol_study::results::{Ductility, LimitCurves, PushoverCurve, Quantity};

use crate::chart::{Marker, Shape, Style, colour};
use crate::document::Figure;
use crate::parts::{Of, Study};
use crate::svg::Stroke;
use crate::text::sentence;

/// Each limit keeps its marker from figure to figure.
pub fn shape(limit: &str) -> Shape {
    match limit {
        "flexure" => Shape::Square,
        "shear" => Shape::Diamond,
        "splice" => Shape::Up,
        _ => Shape::Circle,
    }
}

/// The curve's force at a displacement that it reaches.
fn force_at(curve: &PushoverCurve, displacement: f64) -> Option<f64> {
    let (xs, ys) = (&curve.displacement_mm, &curve.shear_kN);
    let next = xs.iter().position(|&x| x >= displacement * (1.0 - 1e-6))?;
    let last = next.saturating_sub(1);
    let share = (displacement - xs[last]) / (xs[next] - xs[last]);
    Some(ys[last] + share.min(1.0) * (ys[next] - ys[last]))
}

pub fn figure(study: &Study<'_>, of: &Of<'_, Ductility>) -> Option<Figure> {
    let axes = study.axes(
        ("Displacement", Quantity::Length),
        ("Lateral force", Quantity::Force),
    );
    let (mut chart, all) = (axes.chart(), &of.result.limit_curves);
    let points = |curve: &PushoverCurve| axes.points(&curve.displacement_mm, &curve.shear_kN);
    let label = |own: &LimitCurves, what: &str| match (all.len(), own.wrapped) {
        (1, _) => sentence(what),
        (_, true) => format!("Wrapped: {what}"),
        (_, false) => format!("Unwrapped: {what}"),
    };
    for (index, own) in all.iter().enumerate() {
        let stroke = |width| Stroke::new(colour(index), width);
        let end = own.limits.first()?.displacement_mm * (1.0 + 1e-6);
        let whole = points(&own.flexure);
        let reached = (own.flexure.displacement_mm.iter()).take_while(|&&at| at <= end);
        let (before, _) = whole.split_at(reached.count());
        chart.add(
            &label(own, "response"),
            before.to_vec(),
            Style::line(stroke(2.0)),
        );
        let after = whole[before.len().saturating_sub(1)..].to_vec();
        if after.len() > 1 {
            let style = Style::line(stroke(1.0).dashed("2 2.5"));
            chart.add(&label(own, "bending alone"), after, style);
        }
        let style = Style::line(stroke(1.3).dashed("8 3.5"));
        chart.add(
            &label(own, "shear strength"),
            points(&own.shear_strength),
            style,
        );
    }
    for (index, own) in all.iter().enumerate() {
        for (order, limit) in own.limits.iter().enumerate() {
            let Some(force) = force_at(&own.flexure, limit.displacement_mm) else {
                continue;
            };
            let marker = if order == 0 {
                Marker::solid
            } else {
                Marker::hollow
            };
            let (at, shape) = (axes.point(limit.displacement_mm, force), shape(&limit.name));
            chart.add(
                "",
                vec![at],
                Style::Points(marker(shape, colour(index), 4.6)),
            );
            chart.explain(
                &sentence(&limit.name),
                Style::Points(Marker::hollow(shape, colour(0), 4.2)),
            );
        }
    }
    let caption = format!(
        "The cantilever's limits{}. A filled mark is the first, which ends it.",
        study.of_case(of.case)
    );
    Figure::of(study.figure_name("limits", of.case), &caption, &chart)
}
