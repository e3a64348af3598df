//! Each distinct section, drawn to scale, and its areas.

use fibrecol_study::results::{Detail, Quantity};

use super::{Of, Study};
use crate::document::{Figure, Part};
use crate::drawing;
use crate::text::some_of;

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::new("section", "Section");
    let details = study.shown(|case| case.detail.as_deref());
    let mut alike: Vec<Vec<&Of<'_, Detail>>> = Vec::new();
    for of in &details {
        match alike
            .iter_mut()
            .find(|group| group[0].result.drawing == of.result.drawing)
        {
            Some(group) => group.push(of),
            None => alike.push(vec![of]),
        }
    }
    part.figures(alike.iter().filter_map(|group| figure(study, group)), 6);

    let sections = study.shown(|case| &case.section);
    let zone = |area: f64| (area > 0.0).then_some(area);
    let in_steel = details
        .iter()
        .any(|of| of.result.drawing.steel_jacket.is_some());
    let by_wrap = ["Confined by wrap", "Confined by wrap or steel"][usize::from(in_steel)];
    let table = study
        .table(&sections)
        .number("Gross area", Quantity::Area, |of| of.result.gross_area_mm2)
        .number("Steel area", Quantity::Area, |of| of.result.steel_area_mm2)
        .number("Steel ratio", Quantity::Percent, |of| {
            100.0 * of.result.steel_area_mm2 / of.result.gross_area_mm2
        })
        .number("Unconfined", Quantity::Area, |of| {
            zone(of.result.zone_areas_mm2.unconfined)
        })
        .number(by_wrap, Quantity::Area, |of| {
            zone(of.result.zone_areas_mm2.wrap)
        })
        .number("Confined by ties", Quantity::Area, |of| {
            zone(of.result.zone_areas_mm2.ties)
        })
        .number("Confined by both", Quantity::Area, |of| {
            zone(of.result.zone_areas_mm2.both)
        });
    part.table(table.captioned("Areas. Those of the zones include the bars."));
    part
}

/// The section of the case with this index, if it is one of those shown.
pub fn of_case(study: &Study<'_>, index: usize) -> Option<Figure> {
    let details = study.shown(|case| case.detail.as_deref());
    figure(study, &[details.iter().find(|of| of.case.index == index)?])
}

fn figure(study: &Study<'_>, group: &[&Of<'_, Detail>]) -> Option<Figure> {
    let first = group.first()?;
    let section = first.case.section.as_ref()?;
    let names: Vec<&str> = group
        .iter()
        .take(6)
        .map(|of| of.case.name.as_str())
        .collect();
    let (name, whose) = match group.len() == study.header.case_count {
        true => ("section".to_owned(), String::new()),
        false => (
            study.figure_name("section", first.case),
            format!(" of {}", some_of(&names, group.len())),
        ),
    };
    let mut caption = format!("Section{whose}, to scale.");
    if section.centroid_mm.iter().any(|offset| offset.abs() > 1e-3) {
        let [x, y] = section
            .centroid_mm
            .map(|offset| study.amount(offset, Quantity::Length));
        caption += &format!(
            " The axes pass through the centroid, at ({x}, {y}) in the study's coordinates."
        );
    }
    let draw = |title: &str| {
        drawing::section(
            &first.result.drawing,
            &section.zone_areas_mm2,
            study.units(),
            title,
        )
    };
    Some(Figure::new(name, &caption, draw))
}
