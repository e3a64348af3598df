//! The strength formulas side by side.

use fibrecol_study::results::{CaseResult, Quantity};

use super::{MEAN, Study};
use crate::batch::Trend;
use crate::chart::{Axis, Chart, Marker, Point, Shape, Style};
use crate::columns::Column;
use crate::document::{Figure, Part};
use crate::labels::with_unit;
use crate::svg::{INK, Stroke};
use crate::table::Table;

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::results("strength", "Strength formulas", MEAN);
    let results = study.each(|case| &case.strength);
    let columns = study.survey.columns.formulas();
    let formulas: Vec<&str> = columns.filter_map(Column::formula).collect();
    let mut cases: Vec<&CaseResult> = results.iter().map(|of| of.case).collect();
    cases.dedup_by_key(|case| case.index);

    let chart = match cases[..] {
        [case] => by_formula(study, case),
        _ => by_case(study, &cases, &formulas),
    };
    let curves = &study.batch.formulas;
    part.figures(curves.iter().filter_map(Trend::figure), usize::MAX);
    if curves.is_empty() || cases.iter().any(|case| measured(case).is_some()) {
        let caption = "Confined strength by each formula.";
        part.figures(Figure::of("strength", caption, &chart), 1);
    }
    let table = Table::of(&cases, study.units()).text("Case", |case| case.name.clone());
    let table = formulas
        .iter()
        .fold(table, |table, formula| {
            table.number(formula, Quantity::Stress, |case| strength(case, formula))
        })
        .number("Measured", Quantity::Stress, |case| measured(case))
        .captioned("Confined strength by each formula.");
    part.table(if cases.len() == 1 {
        table.transposed()
    } else {
        table
    });
    let formulas: Vec<_> = formulas
        .into_iter()
        .filter_map(fibrecol_materials::strength::find)
        .collect();
    let sources = Table::of(&formulas, study.units())
        .text("Formula", |formula| formula.name)
        .text("Source", |formula| formula.source)
        .text("Applies to", |formula| formula.applies_to);
    part.table(sources.captioned("The formulas."));
    part
}

fn strength(case: &CaseResult, formula: &str) -> Option<f64> {
    case.strength
        .iter()
        .find(|strength| strength.name == formula)
        .map(|strength| strength.strength_MPa)
}

fn measured(case: &CaseResult) -> Option<f64> {
    case.measured.as_ref()?.strength_MPa
}

fn chart(study: &Study<'_>, names: Vec<String>) -> Chart {
    let wide = names.len() > 5;
    let strength = Axis::from_zero(with_unit(
        "Confined strength",
        Quantity::Stress,
        study.units(),
    ));
    Chart::new(Axis::of_names("", names), strength)
        .stamped(MEAN)
        .wide(wide)
}

fn by_formula(study: &Study<'_>, case: &CaseResult) -> Chart {
    let mut chart = chart(
        study,
        case.strength
            .iter()
            .map(|strength| strength.name.clone())
            .collect(),
    );
    let shown = |stored| Quantity::Stress.convert(stored, study.units());
    for (index, strength) in case.strength.iter().enumerate() {
        let (left, right, top) = (
            index as f64 - 0.3,
            index as f64 + 0.3,
            shown(strength.strength_MPa),
        );
        chart.add(
            "Computed",
            vec![[left, 0.0], [left, top], [right, top], [right, 0.0]],
            Style::Area("#a9c8e2"),
        );
    }
    if let Some(level) = measured(case).map(shown) {
        let line = vec![[-0.5, level], [case.strength.len() as f64 - 0.5, level]];
        chart.add(
            "Measured",
            line,
            Style::line(Stroke::new(INK, 1.6).dashed("8 3.5")),
        );
    }
    chart
}

/// The formulas' markers stand side by side over each case, and a bar across them is the test.
fn by_case(study: &Study<'_>, cases: &[&CaseResult], formulas: &[&str]) -> Chart {
    let mut chart = chart(
        study,
        cases.iter().map(|case| study.case_label(case)).collect(),
    );
    let shown = |stored| Quantity::Stress.convert(stored, study.units());
    for (index, formula) in formulas.iter().enumerate() {
        let offset = 0.7 * ((index as f64 + 0.5) / formulas.len() as f64 - 0.5);
        let point = |(place, case): (usize, &&CaseResult)| {
            Some([place as f64 + offset, shown(strength(case, formula)?)])
        };
        let points: Vec<Point> = cases.iter().enumerate().filter_map(point).collect();
        let marker = if formulas.len() == 1 {
            Marker::solid(Shape::Circle, INK, 3.6)
        } else {
            Marker::nth(index, 3.6)
        };
        chart.add(formula, points, Style::Points(marker));
    }
    for (place, case) in cases.iter().enumerate() {
        if let Some(level) = measured(case).map(shown) {
            let bar = vec![[place as f64 - 0.4, level], [place as f64 + 0.4, level]];
            chart.add("Measured", bar, Style::line(Stroke::new(INK, 1.6)));
        }
    }
    chart
}
