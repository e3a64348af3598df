//! One cell of a CSV file or a workbook.

use fibrecol_study::results::{Quantity, Units, Value};

/// A value as a file holds it, in the study's units.
#[derive(Clone, Copy)]
pub enum Cell<'a> {
    Empty,
    Number(f64),
    Text(&'a str),
    Flag(bool),
}

impl<'a> Cell<'a> {
    pub fn new(value: Option<&'a Value>, quantity: Quantity, units: Units) -> Self {
        match value {
            Some(Value::Number(stored)) => Self::number(Some(*stored), quantity, units),
            Some(Value::Text(text)) => Self::Text(text),
            Some(Value::Flag(flag)) => Self::Flag(*flag),
            Some(Value::Null) | None => Self::Empty,
        }
    }

    pub fn number(stored: Option<f64>, quantity: Quantity, units: Units) -> Self {
        match stored.filter(|stored| stored.is_finite()) {
            Some(stored) if units == Units::SI => Self::Number(stored),
            // So that 4 ksi comes back from MPa as 4, and can be filtered on.
            Some(stored) => {
                Self::Number(fibrecol_study::rounded(quantity.convert(stored, units), 12))
            }
            None => Self::Empty,
        }
    }
}
