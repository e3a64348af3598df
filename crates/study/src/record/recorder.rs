//! The one way by which a number or a warning passes from the solver into a result.

use std::cell::Cell;

use serde::{Deserialize, Serialize};

use super::value::Warning;
use crate::units::Quantity;

/// How much of each case the results hold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Keep {
    /// Key figures only.
    Summary,
    /// Also every curve and every load.
    Curves,
    /// Also inputs, drawings, laws and profiles.
    #[default]
    Detail,
}

/// Key points are solved for, so a curve that is not kept needs no points between them.
const SUMMARY_STEPS: usize = 1;

/// A value in its stored `unit`, and never -0. A division by the 1 of most units would take as long as the rest.
#[inline(always)]
fn stored(value: f64, unit: f64) -> f64 {
    (if unit == 1.0 { value } else { value / unit }) + 0.0
}

pub struct Recorder {
    pub keep: Keep,
    warnings: Vec<Warning>,
    all_finite: Cell<bool>,
}

impl Recorder {
    pub fn new(keep: Keep) -> Self {
        Self {
            keep,
            warnings: Vec::new(),
            all_finite: Cell::new(true),
        }
    }

    /// A number that has the same unit in both. JSON would turn a NaN into a plausible null.
    pub fn number(&self, value: f64) -> f64 {
        if !value.is_finite() {
            self.all_finite.set(false);
        }
        // Adding zero turns -0 into 0.
        value + 0.0
    }

    /// As [`convert`](Self::convert) for a value of each point, in loops that the compiler can vectorise.
    #[inline(always)]
    pub fn column<T>(
        &self,
        quantity: Quantity,
        points: &[T],
        value: impl Fn(&T) -> f64,
    ) -> Vec<f64> {
        let mut values: Vec<f64> = points.iter().map(value).collect();
        let (unit, mut are_finite) = (quantity.solver_units(), true);
        for value in &mut values {
            *value = stored(*value, unit);
            are_finite &= value.is_finite();
        }
        self.all_finite.set(self.all_finite.get() && are_finite);
        values
    }

    /// The same for a value that a point may lack.
    #[inline(always)]
    pub fn sparse_column<T>(
        &self,
        quantity: Quantity,
        points: &[T],
        value: impl Fn(&T) -> Option<f64>,
    ) -> Vec<Option<f64>> {
        let (unit, mut are_finite) = (quantity.solver_units(), self.all_finite.get());
        let converted = |point| {
            let value = stored(value(point)?, unit);
            are_finite &= value.is_finite();
            Some(value)
        };
        let values = points.iter().map(converted).collect();
        self.all_finite.set(are_finite);
        values
    }

    pub fn convert(&self, quantity: Quantity, value: f64) -> f64 {
        self.number(value / quantity.solver_units())
    }

    pub fn force(&self, value: f64) -> f64 {
        self.convert(Quantity::Force, value)
    }

    pub fn moment(&self, value: f64) -> f64 {
        self.convert(Quantity::Moment, value)
    }

    pub fn curvature(&self, value: f64) -> f64 {
        self.convert(Quantity::Curvature, value)
    }

    pub fn optional(&self, value: Option<f64>) -> Option<f64> {
        value.map(|value| self.number(value))
    }

    pub fn all_finite(&self) -> bool {
        self.all_finite.get()
    }

    /// Builds a curve only if curves are kept.
    pub fn curve<C>(&self, build: impl FnOnce() -> C) -> Option<C> {
        (self.keep >= Keep::Curves).then(build)
    }

    pub fn steps(&self, asked: usize) -> usize {
        if self.keep >= Keep::Curves {
            asked
        } else {
            SUMMARY_STEPS
        }
    }

    pub fn warn(
        &mut self,
        warnings: &[fibrecol_materials::Warning<impl Copy + Into<&'static str>>],
    ) {
        for warning in warnings {
            self.add_warning(warning.clone().into());
        }
    }

    pub fn add_warning(&mut self, warning: Warning) {
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    pub fn into_warnings(self) -> Vec<Warning> {
        self.warnings
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_that_json_cannot_hold_is_noticed() {
        for bad in [f64::NAN, f64::INFINITY, f64::MAX] {
            let recorder = Recorder::new(Keep::Summary);
            assert_eq!(recorder.force(2500.0), 2.5);
            assert!(recorder.all_finite());
            recorder.curvature(bad);
            assert!(!recorder.all_finite());
            let recorder = Recorder::new(Keep::Summary);
            recorder.column(Quantity::Number, &[1.0, bad * 2.0, 1.0], |&value| value);
            assert!(!recorder.all_finite());
            let recorder = Recorder::new(Keep::Summary);
            recorder.sparse_column(Quantity::Number, &[None, Some(bad * 2.0)], |&value| value);
            assert!(!recorder.all_finite());
        }
    }
}
