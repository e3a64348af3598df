//! The section under given loads: its strains, stresses and bar forces.

use fibrecol_study::results::{CaseResult, LoadState, Quantity, Units};

use super::{MEAN, Of, Study};
use crate::document::{Figure, Part};
use crate::drawing;
use crate::table::{Builder, Table};
use crate::text::elide;

const SHOWN_PICTURES: usize = 6;
/// Only `results.json` and the table of fibres hold the bars past this many rows.
const LISTED_BARS: usize = 120;

type Row<'a> = (&'a CaseResult, &'a LoadState);

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::results("state", "The section under load", MEAN);
    let states = study.each(|case| &case.state);
    let listed = states.iter().take(crate::LISTED_CASES);
    let rows: Vec<Row> = listed.map(|of| (of.case, of.result)).collect();
    let cut = match states.len() - rows.len() {
        0 => String::new(),
        more => format!(" results.json holds {more} more."),
    };
    let table = stresses(&rows, study.has_one_case(), study.units());
    part.table(table.captioned(format!(
        "The greatest stresses, with compression positive. The neutral axis's depth is from the most compressed point.{cut}"
    )));
    part.figures(
        states.iter().filter_map(|of| picture(study, of)),
        SHOWN_PICTURES,
    );
    let table = named(&rows, |row| *row, study.has_one_case(), study.units())
        .number("Strain at the centroid", Quantity::Strain, |row| {
            row.1.centroid_strain
        })
        .number("Curvature with Mx", Quantity::Curvature, |row| {
            row.1.curvature_x_per_m
        })
        .number("Curvature with My", Quantity::Curvature, |row| {
            row.1.curvature_y_per_m
        })
        .number("Greatest strain", Quantity::Strain, |row| {
            row.1.concrete_strain
        });
    if rows.iter().any(|row| row.1.carried) {
        part.table(table.captioned("The plane of strain."));
    }
    part.figures(
        study
            .survey
            .shown
            .iter()
            .filter_map(|case| profiles(study, case)),
        2,
    );
    if rows.iter().map(|row| row.1.bars.len()).sum::<usize>() <= LISTED_BARS {
        part.table(bar_table(study, &rows));
    }
    part
}

/// For the terminal, where some case has several loads.
pub fn short_table(cases: &[CaseResult], most: usize, units: Units) -> (Table, usize) {
    let has_several = cases.iter().any(|case| case.state.len() > 1);
    let all = (cases.iter().filter(|_| has_several))
        .flat_map(|case| case.state.iter().map(move |state| (case, state)));
    let rows: Vec<Row> = all.clone().take(most).collect();
    let table = stresses(&rows, cases.len() == 1, units).captioned("");
    (table, all.count() - rows.len())
}

fn named<'r, 'c, T>(
    rows: &'r [T],
    row: impl Fn(&T) -> Row<'c>,
    is_one_case: bool,
    units: Units,
) -> Builder<'r, T> {
    Table::of_unnamed(rows, units)
        .text("Case", |of| {
            if is_one_case { "" } else { &row(of).0.name }.to_owned()
        })
        .text("Load", |of| row(of).1.name.clone())
}

fn stresses<'r, 'c>(rows: &'r [Row<'c>], is_one_case: bool, units: Units) -> Builder<'r, Row<'c>> {
    named(rows, |row| *row, is_one_case, units)
        .given("P", Quantity::Force, |row| row.1.P_kN)
        .given("Mx", Quantity::Moment, |row| row.1.Mx_kNm)
        .given("My", Quantity::Moment, |row| row.1.My_kNm)
        .number("Concrete stress", Quantity::Stress, |row| {
            row.1.concrete_stress_MPa
        })
        .number("Bar stress", Quantity::Stress, |row| row.1.steel_stress_MPa)
        .number("Neutral axis depth", Quantity::Length, |row| {
            row.1.neutral_axis_depth_mm
        })
        .text("", |row| if row.1.carried { "" } else { "not carried" })
}

fn bar_table(study: &Study<'_>, rows: &[Row<'_>]) -> Table {
    let bars: Vec<_> = (rows.iter())
        .flat_map(|row| row.1.bars.iter().map(move |bar| (*row, bar)))
        .collect();
    named(&bars, |of| of.0, study.has_one_case(), study.units())
        .given("x", Quantity::Length, |of| of.1.x_mm)
        .given("y", Quantity::Length, |of| of.1.y_mm)
        .number("Area", Quantity::Area, |of| of.1.area_mm2)
        .number("Strain", Quantity::Strain, |of| of.1.strain)
        .number("Stress", Quantity::Stress, |of| of.1.stress_MPa)
        .number("Force", Quantity::Force, |of| of.1.force_kN)
        .captioned("The bars, placed from the centroid.")
}

fn heading(study: &Study<'_>, state: &LoadState) -> String {
    format!(
        "{}: P = {}, Mx = {}, My = {}",
        elide(&state.name, 30),
        study.amount(state.P_kN, Quantity::Force),
        study.amount(state.Mx_kNm, Quantity::Moment),
        study.amount(state.My_kNm, Quantity::Moment)
    )
}

fn picture(study: &Study<'_>, of: &Of<'_, LoadState>) -> Option<Figure> {
    let (state, map) = (of.result, of.result.map.as_ref()?);
    let (load, case) = (elide(&state.name, 60), study.of_case(of.case));
    Some(Figure::new(
        study.figure_name(&format!("state-{}", of.slot + 1), of.case),
        &format!("Strain and stress under “{load}”{case}."),
        |title| drawing::stresses(&heading(study, state), map, study.units(), title),
    ))
}

fn profiles(study: &Study<'_>, case: &CaseResult) -> Option<Figure> {
    let row = |state: &LoadState| Some((heading(study, state), state.profile.clone()?));
    let rows: Vec<_> = case.state.iter().filter_map(row).take(4).collect();
    let caption = format!(
        "Strain and stress over the depth, square to the neutral axis{}.",
        study.of_case(case)
    );
    (study.survey.is_small() && !rows.is_empty()).then(|| {
        Figure::new(
            study.figure_name("state-profiles", case),
            &caption,
            |title| drawing::profiles(&rows, study.units(), title),
        )
    })
}
