//! A column's factored diagrams, with its loads on them.

use fibrecol_study::results::{Design, DesignCheck, DesignDiagram, Drawing, Quantity};

use crate::chart::{ALERT, Chart, Marker, Point, Shape, Style};
use crate::designs::Designed;
use crate::document::Figure;
use crate::order::Order;
use crate::parts::{Axes, Study};
use crate::svg::FAINT;
use crate::text::short;
use crate::{LISTED_CASES, drawing};

const DRAWN_LOADS: usize = 200;
/// Degrees between a moment and a diagram that still count as one direction.
const SAME_DIRECTION: f64 = 0.5;

pub fn figures(study: &Study<'_>, row: &Designed, as_given: &Design) -> Vec<Figure> {
    let design = as_given.repaired().unwrap_or(as_given);
    if study.header.case_count > LISTED_CASES {
        return Vec::new();
    }
    let axes = study.axes(
        ("Factored moment", Quantity::Moment),
        ("Factored axial load", Quantity::Force),
    );
    let name = |kind: &str| study.figure_name_of(kind, row.index, &row.name);
    let loaded = with_loads(axes, design).and_then(|(chart, caption)| {
        Figure::of(name("design"), &format!("{}: {caption}", row.name), &chart)
    });
    let caption = format!(
        "{}: factored diagrams, {}.",
        row.name,
        layers(design.layers).to_lowercase()
    );
    let by_angle =
        Figure::of(name("design-diagrams"), &caption, &by_angle(axes, design)).map(|figure| {
            Figure {
                shown: loaded.is_none() || study.has_one_case(),
                ..figure
            }
        });
    // The zones belong to the mean models.
    let repaired = as_given
        .repair
        .as_ref()
        .and_then(|own| own.drawing.as_ref());
    let own = row.detail.as_ref().map(|detail| &detail.drawing);
    let section = repaired.or(own).map(|drawn| {
        let plain = Drawing {
            wrap_zone_mm: None,
            ties_zone_mm: None,
            ..drawn.clone()
        };
        let draw =
            |title: &str| drawing::specified(&plain, &design.specification, study.units(), title);
        Figure::new(
            name("design-section"),
            &format!("{}: the section, to scale.", row.name),
            draw,
        )
    });
    [section, loaded, by_angle].into_iter().flatten().collect()
}

fn layers(count: f64) -> String {
    match count {
        0.0 => "No wrap".to_owned(),
        1.0 => "1 layer".to_owned(),
        count => format!("{} layers", short(count)),
    }
}

/// The curve, closed along its cut-off where it reaches that.
pub fn outline(axes: Axes<'_>, diagram: &DesignDiagram, is_whole: bool) -> Vec<Point> {
    let mut points = axes.points(&diagram.curve.moment_kNm, &diagram.curve.axial_load_kN);
    points.order_by(|a, b| a[1].total_cmp(&b[1]));
    let top = points
        .last()
        .filter(|top| is_whole && top[0] > 0.0)
        .map(|top| [0.0, top[1]]);
    points.extend(top);
    points
}

/// The size of a check's design moment.
pub fn resultant(check: &DesignCheck) -> f64 {
    (check.design_Mx_kNm.powi(2) + check.design_My_kNm.powi(2)).sqrt()
}

/// Whether a check's load lies in the plane of the diagram at this angle.
pub fn is_in_plane(check: &DesignCheck, angle: f64) -> bool {
    let apart =
        (check.design_My_kNm.atan2(check.design_Mx_kNm).to_degrees() - angle).rem_euclid(360.0);
    resultant(check) == 0.0 || apart.min(360.0 - apart) <= SAME_DIRECTION
}

fn by_angle(axes: Axes<'_>, design: &Design) -> Chart {
    const MOST_CURVES: usize = 12;
    let mut chart = axes.chart().stamped(Design::BASIS);
    let diagrams = &design.diagram[..design.diagram.len().min(MOST_CURVES)];
    for (index, diagram) in diagrams.iter().enumerate() {
        let loads = &diagram.curve.axial_load_kN;
        let points = outline(axes, diagram, loads.contains(&design.max_axial_kN));
        let style = Style::curve(index, diagrams.len());
        let style = if loads.len() < 12 {
            style.with_every_point()
        } else {
            style
        };
        chart.add(&format!("θ = {}°", short(diagram.angle_deg)), points, style);
    }
    chart
}

fn with_loads(axes: Axes<'_>, design: &Design) -> Option<(Chart, String)> {
    let (angle, governing) = (
        design.governing_diagram.first()?.angle_deg,
        design.last_check()?,
    );
    let mut chart = axes.chart().stamped(Design::BASIS);
    for (index, diagram) in design.governing_diagram.iter().enumerate() {
        let style = Style::curve(index, design.governing_diagram.len());
        let is_repaired = design.layers == 0.0 && !design.specification.is_empty();
        let label = match diagram.layers {
            0.0 if is_repaired => "With its repair".to_owned(),
            count => layers(count),
        };
        chart.add(&label, outline(axes, diagram, true), style);
    }
    let at = |check: &&DesignCheck| axes.point(resultant(check), check.P_kN);
    let is_in_plane = |check: &&DesignCheck| is_in_plane(check, angle);
    let mut loads: Vec<&DesignCheck> = design
        .checks
        .iter()
        .filter(|check| check.is_load())
        .collect();
    loads.order_by(|a, b| b.unwrapped_utilisation.total_cmp(&a.unwrapped_utilisation));
    loads.truncate(DRAWN_LOADS);
    loads.retain(|check| governing.kind == "shear" || at(check) != at(&governing));
    let (within, others): (Vec<_>, Vec<_>) = loads.into_iter().partition(is_in_plane);
    let points = |checks: &[&DesignCheck]| checks.iter().map(at).collect();
    chart.add(
        "Load in another direction",
        points(&others),
        Style::Points(Marker::hollow(Shape::Circle, FAINT, 2.4)),
    );
    chart.add(
        "Load",
        points(&within),
        Style::Points(Marker::solid(Shape::Circle, FAINT, 2.6)),
    );
    let marker = match is_in_plane(&governing) {
        true => Marker::solid(Shape::Diamond, ALERT, 5.0),
        false => Marker::hollow(Shape::Diamond, ALERT, 5.0),
    };
    chart.add(
        "Governing load",
        points(&Vec::from_iter(Some(governing).filter(|check| {
            check.kind != "least_steel" && check.kind != "shear"
        }))),
        Style::Points(marker),
    );
    let mut caption =
        format!("factored diagram at θ = {angle:.1}°, with the loads at their design moments.");
    if !others.is_empty() {
        caption += " A hollow load has a diagram of its own, which is not drawn.";
    }
    if governing.kind != "strength" {
        caption += &format!(
            " The diagram does not show what governs: {}.",
            governing.kind.replace('_', " ")
        );
    }
    Some((chart, caption))
}
