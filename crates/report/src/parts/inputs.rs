//! The inputs as they were understood, defaults included.

use fibrecol_study::results::{Detail, Input, Value};

use super::{Of, Study};
use crate::columns::Column;
use crate::document::{Block, Part};
use crate::labels::given;
use crate::table::Table;
use crate::text::{NONE, one_line, some_of};

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::new("inputs", "Inputs as understood");
    let details = study.shown(|case| case.detail.as_deref());
    if !study.survey.is_small() {
        part.table(parameter_table(study));
    }
    let Some(first) = details.first() else {
        return part;
    };
    let (common, differing): (Vec<&Input>, Vec<&Input>) =
        every_input(&details).into_iter().partition(|input| {
            details
                .iter()
                .all(|of| value(of.result, &input.key) == Some(&input.value))
        });

    if !study.survey.is_small() {
        part.text(format!(
            "The inputs, the section and the materials below are those of one case: {}.",
            first.case.name
        ));
    } else if details.len() > 1 {
        part.text("Common to all cases:");
    }
    let fact = |input: &Input| {
        let value = given(&input.value, input.quantity, study.units());
        let unit = input
            .value
            .number()
            .map_or("", |_| input.quantity.unit(study.units()));
        let space = if matches!(unit, "" | "°") {
            ""
        } else {
            "\u{a0}"
        };
        (
            one_line(&input.label),
            one_line(&format!("{value}{space}{unit}")),
        )
    };
    part.blocks
        .push(Block::Facts(common.into_iter().map(fact).collect()));

    let table = differing
        .iter()
        .fold(study.table(&details), |table, input| {
            table.cells(
                &input.label,
                input.quantity,
                input.value.number().is_some(),
                |of| {
                    value(of.result, &input.key).map_or(NONE.to_owned(), |value| {
                        given(value, input.quantity, study.units())
                    })
                },
            )
        });
    let table = table.captioned("Inputs that differ from case to case.");
    part.table(if !differing.is_empty() && details.len() <= 4 {
        table.transposed()
    } else {
        table
    });
    part
}

fn value<'a>(detail: &'a Detail, key: &str) -> Option<&'a Value> {
    detail
        .inputs
        .iter()
        .find(|input| input.key == key)
        .map(|input| &input.value)
}

/// Each key once, after the key that it follows in the case that has it.
fn every_input<'a>(details: &[Of<'a, Detail>]) -> Vec<&'a Input> {
    let mut all: Vec<&Input> = Vec::new();
    for of in details {
        let mut place = 0;
        for input in &of.result.inputs {
            match all.iter().position(|seen| seen.key == input.key) {
                Some(found) => place = found,
                None => all.insert(place, input),
            }
            place += 1;
        }
    }
    all
}

fn parameter_table(study: &Study<'_>) -> Table {
    let values = |column: &&Column| {
        let show = |value: &Value| given(value, column.quantity, study.units());
        match column.levels.as_deref() {
            Some(levels) if levels.len() <= 12 || column.has_text => some_of(
                &levels.iter().take(12).map(show).collect::<Vec<_>>(),
                levels.len(),
            ),
            _ if column.has_text => "many".to_owned(),
            _ => format!(
                "{} to {}",
                show(&column.range.low.into()),
                show(&column.range.high.into())
            ),
        }
    };
    Table::of(
        &study.survey.columns.parameters().collect::<Vec<_>>(),
        study.units(),
    )
    .text("Parameter", |column| column.name.clone())
    .text("Values", values)
    .text("Unit", |column| column.quantity.unit(study.units()))
    .captioned("What the study varies.")
}
