//! A case's inputs as they were understood, with the defaults filled in.

mod analyses;
mod column;
mod design;

use crate::CaseInput;
use crate::results::Quantity::Number;
use crate::results::{Input, Quantity, Value};

/// The rows so far, and the key under which the next ones go.
struct Rows {
    rows: Vec<Input>,
    parent: &'static str,
}

impl Rows {
    fn under(&mut self, parent: &'static str) -> &mut Self {
        self.parent = parent;
        self
    }

    /// A number is in the solver's units. An absent value gets no row.
    fn add(
        &mut self,
        key: &str,
        label: &str,
        quantity: Quantity,
        value: impl Into<Value>,
    ) -> &mut Self {
        let value = match value.into() {
            Value::Null => return self,
            Value::Number(number) => Value::Number(number / quantity.solver_units()),
            other => other,
        };
        let key = [self.parent, ".", key].concat();
        self.rows.push(Input {
            key,
            label: label.into(),
            value,
            quantity,
        });
        self
    }

    fn plain(&mut self, key: &str, label: &str, value: impl Into<Value>) -> &mut Self {
        self.add(key, label, Number, value)
    }

    fn count(&mut self, key: &str, label: &str, count: usize) -> &mut Self {
        self.plain(key, label, count as f64)
    }

    /// A row for each number of a short list, and for a long one only its length.
    fn list(&mut self, key: &str, label: &str, quantity: Quantity, values: &[f64]) -> &mut Self {
        match values {
            [only] => self.add(key, label, quantity, *only),
            _ if values.len() > 8 => self.plain(key, label, format!("{} values", values.len())),
            _ => values.iter().enumerate().fold(self, |rows, (i, &value)| {
                rows.add(
                    &format!("{key}.{i}"),
                    &format!("{label} {}", i + 1),
                    quantity,
                    value,
                )
            }),
        }
    }
}

pub(super) fn understood(input: &CaseInput) -> Vec<Input> {
    let mut all = Rows {
        rows: Vec::new(),
        parent: "",
    };
    let (rows, spec) = (&mut all, input.column.spec());
    column::column(rows, spec);
    if !input.analyses.is_only_design() {
        column::model(rows, spec);
    }
    analyses::section_analyses(rows, &input.analyses);
    analyses::member_analyses(rows, &input.analyses);
    if let Some(asked) = &input.analyses.design {
        design::design(rows, asked);
    }
    all.rows
}
