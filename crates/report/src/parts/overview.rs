//! The headline results.

use super::spread::{case_table, percentile_table, range_table};
use super::{MEAN, Study};
use crate::LISTED_CASES;
use crate::document::{Block, Part};
use crate::labels::cell;

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::results("summary", "Summary", MEAN);
    part.text("These are predictions of mean behaviour, with no safety factor. They are not design strengths.");
    let percentiles = &study.totals.percentiles;
    part.table(percentile_table(
        &percentiles[..percentiles.len().min(LISTED_CASES)],
        study.survey,
        study.units(),
    ));
    if percentiles.len() > LISTED_CASES {
        part.text("results.json holds the rest of the percentiles.");
    }
    if !study.survey.is_small() {
        part.table(range_table(study.survey, study.units()));
    }
    match &study.batch.entries[..] {
        [only] if study.has_one_case() && !only.failed => {
            let headline = study.survey.columns.for_table(24).into_iter();
            let facts = headline.map(|column| {
                let value = cell(only.row.get(column), column, study.units());
                (
                    study.label(column),
                    format!("{value} {}", column.quantity.unit(study.units())),
                )
            });
            part.blocks.push(Block::Facts(facts.collect()));
        }
        _ if study.survey.is_small() => part.table(case_table(study)),
        _ => part.text("summary.csv holds every case."),
    }
    part
}
