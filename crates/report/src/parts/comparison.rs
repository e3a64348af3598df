//! Predictions beside measurements.

use fibrecol_study::results::{Comparison, Measured, Prediction, Quantity, Units};

use super::{MEAN, Of, Study};
use crate::chart::{Axis, Chart, Marker, Range, Shape, Style, colour};
use crate::document::{Figure, Part};
use crate::labels::with_unit;
use crate::names::slug;
use crate::order::Order;
use crate::svg::{FAINT, INK, Stroke};
use crate::table::Table;
use crate::text::{number, sentence};

/// More models than this each get their own figure.
const MOST_OVERLAID: usize = 5;
/// Values that differ by more than this factor get logarithmic axes.
const WIDEST_LINEAR: f64 = 50.0;
const MOST_LISTED: usize = 100;

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::results("comparison", "Comparison with measurements", MEAN);
    part.table(comparison_table(&study.totals.comparison, study.units()));
    let predictions = &study.survey.predictions;
    let mut names: Vec<&str> = Vec::new();
    for (_, prediction) in predictions {
        if !names.contains(&prediction.name.as_str()) {
            names.push(&prediction.name);
        }
    }
    // The formulas that were asked for share a figure, apart from the column's own model.
    let is_model = |name: &str| {
        let mut formulas = study.survey.columns.formulas();
        !formulas
            .any(|column| (column.formula(), "strength") == (Some(split(name).0), split(name).1))
    };
    names.order_by_key(|name| (split(name).1, is_model(name)));
    let kinds = names.chunk_by(|a, b| split(a).1 == split(b).1 && is_model(a) == is_model(b));
    let groups = kinds.flat_map(|kind| {
        kind.chunks(if kind.len() > MOST_OVERLAID {
            1
        } else {
            MOST_OVERLAID
        })
    });
    part.figures(groups.filter_map(|group| parity(study, group)), 16);

    let measured = study.each(|case| case.measured.as_deref());
    part.figures(
        measured.iter().filter_map(|of| curves(study, of)),
        crate::FEW_CASES,
    );
    let error = |of: &Of<'_, Measured>| of.result.curve.as_ref()?.error_percent;
    let coverage = |of: &Of<'_, Measured>| of.result.curve.as_ref()?.coverage_percent;
    let scores = study
        .table(&measured)
        .number("Error", Quantity::Percent, error)
        .number("Share of test covered", Quantity::Percent, coverage);
    part.table(scores.captioned(
        "Root mean square error of each computed curve where the measured one overlaps it, over the measured peak. Compare errors only between curves that cover as much of the test.",
    ));
    if predictions.len() <= MOST_LISTED && !study.survey.is_thinned() {
        part.table(each_prediction(study));
    }
    part
}

/// The model and what it predicts: `zile` and `strength`.
fn split(name: &str) -> (&str, &str) {
    name.rsplit_once('/').unwrap_or((name, ""))
}

pub fn comparison_table(comparison: &[Comparison], units: Units) -> Table {
    let fixed = |value: f64| format!("{value:.3}");
    Table::of(comparison, units)
        .text("Model", |row| split(&row.name).0.to_owned())
        .text("Predicts", |row| split(&row.name).1.replace('_', " "))
        .given("Tests", Quantity::Number, |row| row.count as f64)
        .cells("Mean ratio", Quantity::Number, true, |row| {
            fixed(row.mean_ratio)
        })
        .cells("Standard deviation", Quantity::Number, true, |row| {
            row.ratio_sd.map(fixed).unwrap_or_default()
        })
        .cells("Least", Quantity::Number, true, |row| fixed(row.min_ratio))
        .cells("Greatest", Quantity::Number, true, |row| {
            fixed(row.max_ratio)
        })
        .cells("Mean absolute error", Quantity::Percent, true, |row| {
            format!("{:.1}", row.mean_absolute_error_percent)
        })
        .captioned("Predicted over measured. A ratio above 1 overestimates the test.")
}

fn each_prediction(study: &Study<'_>) -> Table {
    let shown = |p: &Prediction, stored| number(p.quantity.convert(stored, study.units()));
    Table::of(&study.survey.predictions, study.units())
        .text("Case", |(case, _)| case.clone())
        .text("Model", |(_, p)| split(&p.name).0.to_owned())
        .text("Predicts", |(_, p)| {
            with_unit(
                &split(&p.name).1.replace('_', " "),
                p.quantity,
                study.units(),
            )
        })
        .cells("Measured", Quantity::Number, true, |(_, p)| {
            shown(p, p.measured)
        })
        .cells("Predicted", Quantity::Number, true, |(_, p)| {
            shown(p, p.predicted)
        })
        .number("Ratio", Quantity::Number, |(_, p)| p.predicted / p.measured)
        .captioned("Each prediction beside its measurement.")
}

/// Predicted against measured, for some models' predictions of one quantity.
fn parity(study: &Study<'_>, names: &[&str]) -> Option<Figure> {
    let all = || {
        study
            .survey
            .predictions
            .iter()
            .map(|(_, p)| p)
            .filter(|p| names.contains(&p.name.as_str()))
    };
    let (quantity, (model, kind)) = (all().next()?.quantity, split(names[0]));
    let words = kind.replace('_', " ");
    let point = |p: &Prediction| {
        [p.measured, p.predicted].map(|stored| quantity.convert(stored, study.units()))
    };
    let range = Range::of(all().flat_map(point));
    let log = range.low > 0.0 && range.high > WIDEST_LINEAR * range.low;
    let axis = |side: &str| Axis {
        log,
        ..Axis::from_zero(with_unit(
            &format!("{side} {words}"),
            quantity,
            study.units(),
        ))
    };
    let mut chart = Chart::new(axis("Measured"), axis("Predicted"))
        .stamped(MEAN)
        .square();
    let radius = if all().count() > 100 { 2.4 } else { 3.6 };
    for (index, name) in names.iter().enumerate() {
        let points = all().filter(|p| p.name == *name).map(point).collect();
        chart.add(
            split(name).0,
            points,
            Style::Points(Marker::nth(index, radius)),
        );
    }
    let (foot, top) = (if log { range.low / 1.03 } else { 0.0 }, range.high * 1.03);
    chart.add(
        "Equal",
        vec![[foot, foot], [top, top]],
        Style::line(Stroke::new(INK, 0.9)),
    );
    for ends in [
        [[foot / 0.8, foot], [top, 0.8 * top]],
        [[foot, 1.2 * foot], [top / 1.2, top]],
    ] {
        chart.add(
            "±20 %",
            ends.to_vec(),
            Style::line(Stroke::new(FAINT, 0.8).dashed("4 4")),
        );
    }
    let (name, by) = if names.len() == 1 {
        (format!("{kind} {model}"), format!(", by {model}"))
    } else {
        (kind.to_owned(), String::new())
    };
    let sample = study.survey.thinning_remark();
    Figure::of(
        format!("predicted-{}", slug(&name)),
        &format!("Predicted against measured {words}{by}.{sample}"),
        &chart,
    )
}

fn curves(study: &Study<'_>, of: &Of<'_, Measured>) -> Option<Figure> {
    let measured = of.result.curve.as_ref()?;
    let names = [&measured.x_name, &measured.y_name];
    let [x, y] = measured
        .axes()
        .map(|(stem, quantity)| (sentence(stem), quantity));
    let axes = study.axes((&x.0, x.1), (&y.0, y.1));
    let mut chart = axes.chart();
    let columns = of
        .case
        .curves()
        .iter()
        .find(|curve| curve.name == measured.over)?
        .curve
        .columns();
    let [xs, ys] = names.map(|name| columns.iter().find(|column| column.name == name));
    let computed = axes.points(&xs?.values, &ys?.values);
    chart.following(of.case.index, &measured.over, |chart| {
        chart.add(
            "Computed",
            computed,
            Style::line(Stroke::new(colour(1), 1.8)),
        );
    });
    let (line, marker) = (
        Stroke::new(INK, 0.8),
        Marker::hollow(Shape::Circle, INK, 2.6),
    );
    let style = if measured.x.len() <= 60 {
        Style::Joined(line, marker)
    } else {
        Style::Curve(line, Some(marker))
    };
    if measured.envelope_x.is_empty() {
        chart.add("Measured", axes.points(&measured.x, &measured.y), style);
    } else {
        let loops = Style::line(Stroke::new(FAINT, 0.7));
        chart.add("Measured", axes.points(&measured.x, &measured.y), loops);
        let envelope = axes.points(&measured.envelope_x, &measured.envelope_y);
        chart.add("Envelope, which is scored", envelope, style);
    }
    let over = (measured.coverage_percent)
        .map(|share| {
            format!(", over the {share:.0} % of the test's range that the computed curve reaches")
        })
        .unwrap_or_default();
    let error = match measured.error_percent {
        Some(error) => format!("The error is {error:.1} % of the measured peak{over}."),
        None => "The curves do not overlap, so there is no error to give.".to_owned(),
    };
    let caption = format!(
        "Measured and computed curves{}. {error}",
        study.of_case(of.case)
    );
    Figure::of(study.figure_name("measured", of.case), &caption, &chart)
}
