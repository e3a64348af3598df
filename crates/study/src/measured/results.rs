//! A case's test results, beside what was predicted for them.

use serde::{Deserialize, Serialize};

use super::axes;
use crate::record::{Output, Row, Sense, boxed_output, figure, headline, record};
use crate::units::Quantity::{self, Force, Length, Moment, Percent, Strain, Stress};

record! {
    pub struct Measured in "measured" {
        strength_MPa: Option<f64> => figure(Stress, "Measured strength").if_present(),
        peak_load_kN: Option<f64> => figure(Force, "Measured peak load").if_present(),
        peak_moment_kNm: Option<f64> => figure(Moment, "Measured peak moment").if_present(),
        ultimate_strain: Option<f64> => figure(Strain, "Measured ultimate strain").if_present(),
        #[serde(default, skip_serializing_if = "Option::is_none")]
        yield_displacement_mm: Option<f64> =>
            figure(Length, "Measured yield displacement").if_present(),
        #[serde(default, skip_serializing_if = "Option::is_none")]
        ultimate_displacement_mm: Option<f64> =>
            figure(Length, "Measured ultimate displacement").if_present(),
        #[serde(default, skip_serializing_if = "Option::is_none")]
        peak_shear_kN: Option<f64> => figure(Force, "Measured peak shear").if_present(),
        predictions: Vec<Prediction>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        curve: Option<MeasuredCurve>,
    }
}

/// One model's or formula's prediction of one measured value.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Prediction {
    /// The comparison that it counts in: `zile/strength`, `mander/peak_moment`.
    pub name: String,
    pub quantity: Quantity,
    pub measured: f64,
    pub predicted: f64,
}

record! {
    pub struct MeasuredCurve in "measured.curve" {
        /// The computed curve that it lies over, named as `CaseResult::curves` names it.
        over: String,
        /// The columns of that curve which `x` and `y` match, and whose units they have.
        x_name: String,
        y_name: String,
        /// Root mean square over the range that both cover, as a share of the measured peak.
        error_percent: Option<f64> => headline(Percent, "Error against measured curve")
            .read_as(Sense::Error),
        /// The share of the test's range of x that the computed curve reaches.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        coverage_percent: Option<f64> => headline(Percent, "Share of test covered").if_present(),
        /// Empty where only the summary is kept.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        x: Vec<f64>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        y: Vec<f64>,
        /// What is scored, where the test has loops.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        envelope_x: Vec<f64>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        envelope_y: Vec<f64>,
    }
}

impl MeasuredCurve {
    /// The names of x and y without their units, and what they measure.
    pub fn axes(&self) -> [(&str, Quantity); 2] {
        [&self.x_name, &self.y_name].map(|name| (axes::stem(name), axes::quantity(name)))
    }
}

boxed_output!(Measured);

impl Output for Measured {
    fn summarise(all: &[Self], row: &mut Row) {
        for measured in all {
            row.add(measured, 0);
            if let Some(curve) = &measured.curve {
                row.add(curve, 0);
            }
        }
    }

    fn declare(row: &mut Row) {
        row.add(&Self::default(), 0);
        row.add(&MeasuredCurve::default(), 0);
    }

    fn keep_only_summary(&mut self) -> bool {
        if let Some(curve) = &mut self.curve {
            (curve.x, curve.y, curve.envelope_x, curve.envelope_y) = Default::default();
        }
        true
    }
}
