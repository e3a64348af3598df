//! Shares cases among the series of a figure by the value of one column.

use fibrecol_study::results::{Units, Value};

use crate::FEW_CASES;
use crate::columns::{Column, Row};
use crate::labels::{amount, column_label, given};
use crate::survey::Survey;
use crate::text::trimmed;

/// A column with too many numbers for a series each is cut into this many equal bands.
const BANDS: usize = 4;

#[derive(Clone, Copy)]
pub struct Groups<'a> {
    /// Without one, all cases are one group.
    pub by: Option<&'a Column>,
    pub survey: &'a Survey,
    pub units: Units,
}

/// The values of a column, if each can have its own series.
pub fn few_levels(column: &Column) -> Option<&[Value]> {
    column
        .levels
        .as_deref()
        .filter(|levels| levels.len() <= FEW_CASES)
}

impl Groups<'_> {
    /// Cases with no value, such as a control with no wrap, make a group after the others.
    pub fn of(&self, row: &Row) -> usize {
        let Some(by) = self.by else { return 0 };
        let value = row.get(by).unwrap_or(&Value::Null);
        match (few_levels(by), value.number()) {
            (Some(levels), _) => by.level(value).unwrap_or(levels.len()),
            (None, Some(number)) => {
                (((number - by.range.low) / by.range.span() * BANDS as f64) as usize).min(BANDS - 1)
            }
            (None, None) => BANDS,
        }
    }

    pub fn label(&self, group: usize) -> String {
        let Some(by) = self.by else {
            return String::new();
        };
        let label = column_label(by, &self.survey.columns, self.units);
        let edge = |band: usize| {
            let stored = by.range.low + by.range.span() * band as f64 / BANDS as f64;
            trimmed(by.quantity.convert(stored, self.units), 3)
        };
        match few_levels(by).map(|levels| levels.get(group)) {
            Some(Some(Value::Number(stored))) => {
                format!("{label} = {}", amount(*stored, by.quantity, self.units))
            }
            Some(Some(Value::Text(text))) => text.to_string(),
            Some(Some(other)) => format!("{label}: {}", given(other, by.quantity, self.units)),
            None if group < BANDS => format!(
                "{label} {} to {} {}",
                edge(group),
                edge(group + 1),
                by.quantity.unit(self.units)
            ),
            _ => format!("{label}: none"),
        }
    }
}
