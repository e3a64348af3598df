//! Many cases at once: results against parameters, their distributions, and the worst cases.

use fibrecol_study::results::{Percentiles, Quantity, Units};

use super::{MEAN, Study};
use crate::order::Order;

use crate::batch::{Bundle, Trend, Worst};
use crate::columns::Column;
use crate::document::{Figure, Part};
use crate::labels::{UNBOUNDED, column_label, with_unit};
use crate::names::slug;
use crate::survey::Entry;
use crate::survey::Survey;
use crate::table::Table;
use crate::text::optional;

/// The figures that `plots` asks for, which come before all other results.
pub fn requested(study: &Study<'_>) -> Part {
    trends_if(study, !study.header.plots.is_empty())
}

pub fn trends(study: &Study<'_>) -> Part {
    trends_if(study, study.header.plots.is_empty())
}

fn trends_if(study: &Study<'_>, wanted: bool) -> Part {
    // Beside a design, each figure's own label says which kind of strength it shows.
    let basis = if study.survey.designs.exist { "" } else { MEAN };
    let mut part = Part::results("trends", "Results against parameters", basis);
    if wanted {
        part.figures(
            study.batch.trends.iter().filter_map(Trend::figure),
            usize::MAX,
        );
    }
    part
}

pub fn curves(study: &Study<'_>) -> Part {
    let mut part = Part::results("curves", "Curves", MEAN);
    part.figures(
        study.batch.bundles.iter().filter_map(Bundle::figure),
        usize::MAX,
    );
    part
}

pub fn distributions(study: &Study<'_>) -> Part {
    let mut part = Part::results("distributions", "Distribution of the results", MEAN);
    let figures = study.batch.histograms.iter().filter_map(|histogram| {
        let (column, label) = (histogram.column, study.label(histogram.column));
        let chart = histogram
            .chart(with_unit(&label, column.quantity, study.units()))
            .stamped(MEAN);
        let caption = format!(
            "{label}, over the {} cases that have a value.",
            column.numbers
        );
        Figure::of(
            format!("histogram-{}", slug(column.stem())),
            &caption,
            &chart,
        )
    });
    part.figures(figures, usize::MAX);
    part
}

pub fn worst(study: &Study<'_>) -> Part {
    let listed = study.survey.is_listed();
    let mut part = Part::results(
        "cases",
        if listed {
            "Worst cases, and every case"
        } else {
            "Worst cases"
        },
        MEAN,
    );
    study
        .batch
        .worst
        .iter()
        .for_each(|worst| part.table(worst_table(study, worst)));
    if listed && !study.survey.is_small() {
        part.table(case_table(study));
    }
    part
}

fn worst_table(study: &Study<'_>, worst: &Worst<'_>) -> Table {
    let columns = &study.survey.columns;
    let label = study.label(worst.column);
    // The case's name holds the parameter `case` already.
    let mut parameters: Vec<&Column> = columns.varied().filter(|c| c.name != "case").collect();
    parameters.order_by_key(|column| !study.survey.is_swept(column));
    parameters.truncate(5);
    Table::of(&worst.entries, study.units())
        .text("Case", |entry| entry.name.clone())
        .cells(&label, worst.column.quantity, true, |entry| {
            match entry.row.number(worst.column) {
                Some(stored) => {
                    crate::text::number(worst.column.quantity.convert(stored, study.units()))
                }
                None if worst.column.is_utilisation() => UNBOUNDED.to_owned(),
                None => "no value".to_owned(),
            }
        })
        .summary(
            columns
                .governing(worst.column)
                .into_iter()
                .chain(worst.coverage)
                .chain(parameters),
            columns,
        )
        .text("Warnings", |entry| entry.warnings.join(", "))
        .captioned(match (worst.coverage, worst.high_is_bad) {
            (Some(_), _) => format!(
                "{label}: the curves that cover least of the test, then the highest values."
            ),
            (None, true) => format!("{label}: the highest values."),
            (None, false) => format!("{label}: the lowest values."),
        })
}

/// The least, the mean and the greatest of each headline result.
pub fn range_table(survey: &Survey, units: Units) -> Table {
    let cell =
        |column: &Column, stored: f64| optional(Some(column.quantity.convert(stored, units)));
    Table::of(&survey.columns.headline(16), units)
        .text("Result", |column| {
            with_unit(
                &column_label(column, &survey.columns, units),
                column.quantity,
                units,
            )
        })
        .given("Cases", Quantity::Number, |column| column.numbers as f64)
        .cells("Least", Quantity::Number, true, |column| {
            cell(column, column.range.low)
        })
        .cells("Mean", Quantity::Number, true, |column| {
            cell(column, column.sum / column.numbers as f64)
        })
        .cells("Greatest", Quantity::Number, true, |column| {
            match column.is_utilisation() && column.nulls > 0 {
                true => UNBOUNDED.to_owned(),
                false => cell(column, column.range.high),
            }
        })
        .captioned("Range of the main results, over the cases that have a value.")
}

pub fn percentile_table(rows: &[Percentiles], survey: &Survey, units: Units) -> Table {
    type Statistic = (&'static str, fn(&Percentiles) -> Option<f64>);
    const STATISTICS: [Statistic; 7] = [
        ("Mean", |row| Some(row.mean)),
        ("Standard deviation", |row| row.sd),
        ("1 %", |row| Some(row.p1)),
        ("5 %", |row| Some(row.p5)),
        ("50 %", |row| Some(row.p50)),
        ("95 %", |row| Some(row.p95)),
        ("99 %", |row| Some(row.p99)),
    ];
    let label = |row: &Percentiles| {
        let column = survey.columns.get(&row.name);
        let label = column.map_or(row.name.clone(), |column| {
            column_label(column, &survey.columns, units)
        });
        with_unit(&label, row.quantity, units)
    };
    let table = Table::of(rows, units)
        .text("Result", label)
        .text("Column", |row| row.group.clone())
        .given("Draws", Quantity::Number, |row| row.count as f64);
    let table = STATISTICS
        .iter()
        .fold(table, |table, (heading, statistic)| {
            let cell = |row: &Percentiles| {
                optional(statistic(row).map(|stored| row.quantity.convert(stored, units)))
            };
            table.cells(heading, Quantity::Number, true, cell)
        });
    table.captioned("Percentiles of the sample. They show the scatter of the inputs, and not the error of the model.")
}

/// A row for each case, if there are few enough.
pub fn case_table(study: &Study<'_>) -> Table {
    table_of_cases(study, &study.batch.entries)
}

pub fn table_of_cases(study: &Study<'_>, entries: &[Entry]) -> Table {
    let columns = &study.survey.columns;
    Table::of(entries, study.units())
        .text("Case", |entry| entry.name.clone())
        .summary(columns.for_table(7), columns)
        .text("Remarks", |entry| {
            if entry.failed {
                "no result".to_owned()
            } else {
                entry.warnings.join(", ")
            }
        })
        .captioned("Main results. summary.csv holds these and more, unrounded.")
}
