//! Runs the validation studies, and scores their predictions against the tests.

use std::path::{Path, PathBuf};

use fibrecol::results::{CaseResult, Prediction, Value};
use fibrecol::{Options, Study};

pub fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// One prediction of one laboratory test.
#[derive(Clone)]
pub struct Test {
    pub study: &'static str,
    pub case: CaseResult,
    pub prediction: Prediction,
}

impl Test {
    pub fn ratio(&self) -> f64 {
        self.prediction.predicted / self.prediction.measured
    }

    /// An input that the study's table gives as a number for this row.
    pub fn input(&self, key: &str) -> Option<f64> {
        self.case.parameters.get(key).and_then(Value::number)
    }

    pub fn is_circle(&self) -> bool {
        self.study == "wang-cylinders" || self.input("column.shape.diameter").is_some()
    }

    /// P/(fc·Ag), or NaN in a study that has no bending.
    pub fn axial_load_ratio(&self) -> f64 {
        let ratio = || {
            let load = 1e3 * self.case.moment_curvature.first()?.axial_load_kN;
            let area = self.case.section.as_ref()?.gross_area_mm2;
            Some(load / (area * self.input("column.concrete.fc")?))
        };
        ratio().unwrap_or(f64::NAN)
    }
}

pub const STUDIES: [&str; 15] = [
    "zile",
    "zile-formulas",
    "wang",
    "wang-formulas",
    "wang-cylinders",
    "montaser",
    "beams",
    "beams-default",
    "beams-observed",
    "peer",
    "peer-default",
    "peer-aci",
    "aci369",
    "shear-beams",
    "shear-beams-cnr",
];

pub struct Tests(Vec<Test>);

impl Tests {
    /// Runs every study. A row that fails or is not compared is an error, since leaving it out
    /// would flatter the model.
    pub fn run() -> Result<Self, Box<dyn std::error::Error>> {
        let mut tests = Vec::new();
        for study in STUDIES {
            let path = in_project(&format!("validation/{study}.yaml"));
            for mut case in Study::load(path)?.run(&Options::default())?.cases {
                let left_out = case.warnings.iter().find(|w| w.code == "not_compared");
                if let Some(fault) = case.error.as_ref().or(left_out.map(|w| &w.message)) {
                    return Err(format!("{study}.yaml, {}: {fault}", case.name).into());
                }
                case.detail = None;
                let mut predictions = case.measured.take().unwrap_or_default().predictions;
                predictions.extend(super::shear::wrap_terms(&case));
                tests.extend(predictions.into_iter().map(|prediction| Test {
                    study,
                    case: case.clone(),
                    prediction,
                }));
            }
        }
        Ok(Self(tests))
    }

    /// The predictions of these studies that have a name such as `mander/peak_moment`.
    pub fn of(&self, studies: &[&str], name: &str) -> Vec<&Test> {
        let is_wanted =
            |test: &&Test| studies.contains(&test.study) && test.prediction.name == name;
        self.0.iter().filter(is_wanted).collect()
    }
}

/// Of predicted over measured.
pub struct Score {
    pub count: usize,
    pub mean: f64,
    pub median: f64,
    pub sd: f64,
    pub least: f64,
    pub greatest: f64,
    /// The mean absolute error, in per cent.
    pub error: f64,
}

impl Score {
    pub fn of(tests: &[&Test]) -> Self {
        let ratios = || tests.iter().map(|test| test.ratio());
        let count = tests.len() as f64;
        let mean = ratios().sum::<f64>() / count;
        let squares: f64 = ratios().map(|ratio| (ratio - mean).powi(2)).sum();
        let mut sorted: Vec<f64> = ratios().collect();
        sorted.sort_by(f64::total_cmp);
        let middle = |index: usize| sorted.get(index).copied().unwrap_or(f64::NAN);
        Self {
            count: tests.len(),
            mean,
            median: (middle(sorted.len() / 2) + middle(sorted.len().saturating_sub(1) / 2)) / 2.0,
            sd: (squares / (count - 1.0)).sqrt(),
            least: ratios().fold(f64::INFINITY, f64::min),
            greatest: ratios().fold(0.0, f64::max),
            error: 100.0 * ratios().map(|ratio| (ratio - 1.0).abs()).sum::<f64>() / count,
        }
    }
}
