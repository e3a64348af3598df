//! Rows of a schedule that are not what they seem: totals, and loads without a column of their own.

use std::collections::HashMap;

use super::fields::{Field, is_ignored, is_remark};
use crate::read::number;
use crate::read::suggest::quoted;
use crate::read::table::{Header, Table, holds_number};
use crate::read::tree::Node;
use crate::record::Warning;
use crate::warning::StudyWarning;

/// Whether the last row sums the others. Its label alone does not say so, since a column or a load
/// may be called Total; but no column is described by the sums of other columns' properties.
pub fn ends_with_totals(table: &Table, fields: &[Field]) -> bool {
    let last = table.row_count() - 1;
    let label = table.row(last).filled().next().unwrap_or_default();
    let is_label = |word: &&str| label.trim_end_matches(':').eq_ignore_ascii_case(word);
    if last == 0 || !["total", "totals", "sum"].iter().any(is_label) {
        return false;
    }
    let has_load = (fields.iter().filter(|field| field.is_load()))
        .any(|field| holds_number(table.cell(last, field.column)));
    let is_sum = |field: &Field| {
        let value = |row| {
            Some(
                number::parse(table.cell(row, field.column), table.notation)
                    .ok()?
                    .0,
            )
        };
        let terms = (0..last).filter_map(value).filter(|&term| term != 0.0);
        let (count, sum) = terms.fold((0, 0.0), |(count, sum), term| (count + 1, sum + term));
        let agrees = value(last).is_some_and(|total| (total - sum).abs() <= 1e-3 * sum.abs());
        agrees && count > usize::from(has_load)
    };
    let sets_nothing = (fields.iter()).all(|field| table.cell(last, field.column).is_empty());
    let mut properties = fields.iter().filter(|field| !field.is_load());
    sets_nothing || properties.any(is_sum)
}

pub fn totals_warning(table: &Table) -> Warning {
    StudyWarning::UnusedRows.with(format!(
        "{} is taken for the total of the rows above it, and is no case.",
        table.describe_row(table.row_count() - 1)
    ))
}

/// Names each column of remarks that holds a number, as the tail of `32,5` would be.
pub fn remark_warnings(table: &Table, ignored: &[Node]) -> Vec<Warning> {
    let remarks = (table.headers.iter().enumerate())
        .filter(|(_, header)| is_remark(header) && !is_ignored(header, ignored));
    let warn = |(column, header): (usize, &Header)| {
        let row = (0..table.row_count()).find(|&row| holds_number(table.cell(row, column)))?;
        Some(StudyWarning::UnusedColumns.with(format!(
            "{} has the number {} under {}, which is not read. Look for a decimal comma that split a number.",
            table.describe_row(row),
            quoted(table.row(row).shown(column)),
            quoted(&header.name)
        )))
    };
    remarks.filter_map(warn).collect()
}

/// For each row, the first that has its name.
pub fn first_of_name(table: &Table, name_column: usize) -> Vec<u32> {
    let mut firsts = HashMap::new();
    let first = |row: usize| {
        *firsts
            .entry(table.cell(row, name_column))
            .or_insert(row as u32)
    };
    (0..table.row_count()).map(first).collect()
}
