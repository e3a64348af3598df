//! A formula's answer for one column.

use crate::Warning;
use crate::models::beyond_tests;

#[derive(Debug, Clone, PartialEq)]
pub struct Strength {
    pub strength: f64,
    pub warnings: Vec<Warning>,
}

impl Strength {
    pub(super) fn under(pressure: f64, fc: f64, strength: f64) -> Self {
        Self {
            strength,
            warnings: beyond_tests(pressure, fc).into_iter().collect(),
        }
    }
}
