//! Loads set against the mean strength. This is no design check, so it gives no verdict.

use fibrecol_study::results::{CaseResult, Interaction, LoadCheck, Quantity};

use super::interaction::{add_diagram, traits};
use super::{Axes, LOAD, MEAN, Study};
use crate::chart::{ALERT, Chart, Marker, Shape, Style};
use crate::document::{Figure, Part};
use crate::labels::UNBOUNDED;
use crate::order::Order;
use crate::svg::{FAINT, INK, Stroke};
use crate::text::number;

const LISTED_LOADS: usize = 25;
const NAMED_LOADS: usize = 12;
const DRAWN_LOADS: usize = 1000;
const MOST_DIAGRAMS: usize = 4;
/// Degrees between a moment and a diagram that still count as one direction.
const SAME_DIRECTION: f64 = 0.5;

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::results("capacity", "Loads against the mean strength", MEAN);
    let loads = study.each(|case| highest(&case.capacity, LISTED_LOADS));
    if loads.is_empty() {
        return part;
    }
    part.text(
        "Utilisation is the factor by which a load must be divided to lie on the surface of peak strength. \
         The strength carries no safety factor, so a utilisation below 1 does not show that a column is safe.",
    );
    part.figures(
        study
            .survey
            .shown
            .iter()
            .filter_map(|case| figure(study, case)),
        6,
    );
    let table = study
        .table(&loads)
        .text("Load", |of| of.result.name.clone())
        .given("P", Quantity::Force, |of| of.result.P_kN)
        .given("Mx", Quantity::Moment, |of| of.result.Mx_kNm)
        .given("My", Quantity::Moment, |of| of.result.My_kNm)
        .cells("Utilisation", Quantity::Number, true, |of| {
            of.result.utilisation.map_or(UNBOUNDED.to_owned(), number)
        })
        .text("Position", |of| {
            if of.result.inside {
                "inside the surface"
            } else {
                "outside the surface"
            }
        })
        .text("", |of| if of.result.governing { "governs" } else { "" })
        .mark(|of| of.result.governing);
    let cut = study
        .survey
        .shown
        .iter()
        .any(|case| case.capacity.len() > LISTED_LOADS);
    let which = if cut {
        format!(" The {LISTED_LOADS} highest of each case; results.json holds all.")
    } else {
        String::new()
    };
    part.table(table.captioned(format!("Utilisation ({MEAN}), highest first.{which}")));
    part
}

/// Up to `most` loads, the governing one first.
fn highest(loads: &[LoadCheck], most: usize) -> Vec<&LoadCheck> {
    let utilisation = |load: &LoadCheck| load.utilisation.unwrap_or(f64::INFINITY);
    let mut sorted: Vec<&LoadCheck> = loads.iter().collect();
    sorted.order_by(|a, b| utilisation(b).total_cmp(&utilisation(a)));
    sorted.truncate(most);
    sorted
}

fn resultant(load: &LoadCheck) -> f64 {
    (load.Mx_kNm.powi(2) + load.My_kNm.powi(2)).sqrt()
}

fn lies_in(load: &LoadCheck, diagram: &Interaction) -> bool {
    let apart = (load.My_kNm.atan2(load.Mx_kNm).to_degrees() - diagram.angle_deg).rem_euclid(360.0);
    resultant(load) == 0.0 || apart.min(360.0 - apart) <= SAME_DIRECTION
}

/// The diagrams that some load lies in, by the highest such load; or else the first.
fn diagrams<'a>(case: &'a CaseResult, loads: &[&LoadCheck]) -> Vec<&'a Interaction> {
    let governing = case
        .detail
        .as_ref()
        .and_then(|detail| detail.governing_diagram.as_ref());
    let all = || governing.into_iter().chain(&case.interaction);
    let mut chosen: Vec<&Interaction> = Vec::new();
    for load in loads {
        if !chosen.iter().any(|diagram| lies_in(load, diagram)) {
            chosen.extend(all().find(|diagram| lies_in(load, diagram)));
        }
    }
    chosen.truncate(MOST_DIAGRAMS);
    if chosen.is_empty() {
        all().take(1).collect()
    } else {
        chosen
    }
}

/// A load whose moment points elsewhere can lie inside a drawn diagram and outside the surface.
/// So it is drawn hollow, and a ray leads to the strength in its own direction.
fn figure(study: &Study<'_>, case: &CaseResult) -> Option<Figure> {
    let loads = highest(&case.capacity, DRAWN_LOADS);
    let governing = *loads.first()?;
    let axes = study.axes(("Resultant moment", Quantity::Moment), LOAD);
    let mut chart = axes.chart().wide(study.has_one_case());
    let diagrams = diagrams(case, &loads);
    for (index, diagram) in diagrams.iter().enumerate() {
        add_diagram(
            &mut chart,
            axes,
            &traits(study, diagram).join(", "),
            diagram,
            Style::curve(index, diagrams.len()),
        );
    }
    let is_few = loads.len() <= NAMED_LOADS;
    for load in &loads[..if is_few { loads.len() } else { 1 }] {
        add_ray(&mut chart, axes, load);
    }
    let at = |load: &&LoadCheck| axes.point(resultant(load), load.P_kN);
    let (on, off): (Vec<&LoadCheck>, Vec<&LoadCheck>) = loads[1..]
        .iter()
        .partition(|load| diagrams.is_empty() || diagrams.iter().any(|d| lies_in(load, d)));
    let radius = if is_few { 3.6 } else { 2.2 };
    let hollow = Style::Points(Marker::hollow(Shape::Circle, INK, radius));
    chart.add(
        "Load in another direction",
        off.iter().map(at).collect(),
        hollow,
    );
    chart.add(
        "Load",
        on.iter().map(at).collect(),
        Style::Points(Marker::solid(Shape::Circle, INK, radius)),
    );

    let elsewhere =
        !diagrams.is_empty() && !diagrams.iter().any(|diagram| lies_in(governing, diagram));
    let (label, marker) = match elsewhere {
        true => (
            "Governing load, in another direction",
            Marker::hollow(Shape::Diamond, ALERT, 5.5),
        ),
        false => ("Governing load", Marker::solid(Shape::Diamond, ALERT, 5.5)),
    };
    chart.add(label, vec![at(&governing)], Style::Points(marker));
    for load in &loads[..if is_few { loads.len() } else { 1 }] {
        let utilisation = load
            .utilisation
            .map_or(UNBOUNDED.to_owned(), |value| format!("{value:.2}"));
        chart.label(at(load), &format!("{} ({utilisation})", load.name));
    }
    let mut caption = format!("Loads and their utilisations{}.", study.of_case(case));
    if elsewhere || !off.is_empty() {
        caption += " A hollow load bends the column in a direction that no curve here shows.";
    }
    if diagrams.iter().any(|diagram| ends_off_the_axis(diagram)) {
        caption += " This surface does not surround the P axis at every load, so too small a moment can lie outside it too.";
    }
    if case.capacity.len() > DRAWN_LOADS {
        caption += &format!(" The {DRAWN_LOADS} highest are drawn.");
    }
    Figure::of(study.figure_name("loads", case), &caption, &chart)
}

/// As with unequal steel, where a diagram from pure tension to pure compression ends with a moment.
fn ends_off_the_axis(diagram: &Interaction) -> bool {
    let Some(curve) = &diagram.curve else {
        return false;
    };
    let is_end = |load: f64| load <= diagram.max_tension_kN || load >= diagram.max_compression_kN;
    let notable = 0.01 * diagram.max_moment_kNm.unwrap_or(0.0).abs();
    let mut points = curve.axial_load_kN.iter().zip(&curve.moment_kNm);
    points
        .any(|(&load, moment)| is_end(load) && moment.is_some_and(|moment| moment.abs() > notable))
}

fn add_ray(chart: &mut Chart, axes: Axes<'_>, load: &LoadCheck) {
    let Some(utilisation) = load.utilisation.filter(|&value| value > 0.0) else {
        return;
    };
    let scaled = |factor: f64| axes.point(resultant(load) * factor, load.P_kN * factor);
    let ray = Style::line(Stroke::new(FAINT, 0.7).dashed("2 3"));
    chart.add(
        "",
        vec![[0.0, 0.0], scaled(utilisation.recip().max(1.0))],
        ray,
    );
    let strength = Style::Points(Marker::solid(Shape::Cross, FAINT, 3.4));
    chart.add(
        "Strength along a load's ray",
        vec![scaled(utilisation.recip())],
        strength,
    );
}
