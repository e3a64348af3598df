//! The factored diagrams of several designs, one over the other.

use fibrecol_study::results::{Design, Quantity};

use super::diagram::{is_in_plane, outline, resultant};
use crate::chart::{Marker, Shape, Style, colour};
use crate::document::Figure;
use crate::parts::Study;
use crate::text::short;

/// Those about x and about y.
const SHOWN_ANGLES: usize = 2;

/// A figure for each of the first angles, where a small study has several designs.
pub fn figures(study: &Study<'_>) -> Vec<Figure> {
    let designs = study.each(|case| case.design.as_deref());
    let [first, _, ..] = &designs[..] else {
        return Vec::new();
    };
    let axes = study.axes(
        ("Factored moment", Quantity::Moment),
        ("Factored axial load", Quantity::Force),
    );
    let figure = |angle: f64| {
        let mut chart = axes.chart().stamped(Design::BASIS).wide(designs.len() > 6);
        let mut caption = format!("Factored diagrams as given, at θ = {}°.", short(angle));
        let mut has_loads = false;
        for of in &designs {
            let design = of.result;
            let Some(diagram) = design.diagram.iter().find(|one| one.angle_deg == angle) else {
                continue;
            };
            let is_whole = diagram.curve.axial_load_kN.contains(&design.max_axial_kN);
            let style = Style::curve(of.place, designs.len());
            chart.add(
                &study.case_label(of.case),
                outline(axes, diagram, is_whole),
                style,
            );
            let governing = design.governing.iter();
            for load in
                governing.filter(|check| check.kind == "strength" && is_in_plane(check, angle))
            {
                let marker = Marker::hollow(Shape::Diamond, colour(of.place), 5.0);
                let at = axes.point(resultant(load), load.P_kN);
                chart.add("", vec![at], Style::Points(marker));
                has_loads = true;
            }
        }
        if has_loads {
            caption += " A large hollow diamond is a governing load, at its design moment.";
        }
        Figure::of("designs", &caption, &chart)
    };
    let angles = first.result.diagram.iter().map(|diagram| diagram.angle_deg);
    angles.take(SHOWN_ANGLES).filter_map(figure).collect()
}
