//! The totals of a run: predictions against tests, the spread of a sample, and counts.
//!
//! Cases are added one at a time and in order, so memory does not grow with the study and the
//! sums come out the same however the run was divided.

mod backbone;
mod curve_error;
mod spread;

use indexmap::IndexMap;

pub(crate) use backbone::Backbone;
pub(crate) use curve_error::{coverage_percent, curve_error_percent};
use spread::{Histogram, Moments};

use crate::results::{
    CaseResult, Comparison, Header, Named, Percentiles, Prediction, Quantity, Status, Totals,
    WarningCount,
};

type Point = (f64, f64);

/// Percentiles are given for this many sampled columns at most, and otherwise for none.
pub const MAX_SAMPLED_COLUMNS: usize = 1000;

/// Gathers the totals of a run.
pub struct Tally {
    /// Draws of each column, if percentiles are wanted.
    draws: Option<usize>,
    several_columns: bool,
    too_many_columns: bool,
    has_alternatives: bool,
    totals: Totals,
    warning_counts: IndexMap<String, WarningCount>,
    scores: IndexMap<String, Score>,
    /// Of the column that is being drawn.
    results: Named<Sampled>,
}

#[derive(Default)]
struct Score {
    quantity: Quantity,
    ratios: Moments,
    errors: Moments,
}

#[derive(Default)]
struct Sampled {
    quantity: Quantity,
    moments: Moments,
    histogram: Histogram,
}

impl Tally {
    /// For all the cases of a study, or for a part of them, which has no percentiles.
    pub fn new(header: &Header, is_whole: bool) -> Self {
        let draws = header.sample_count.filter(|&draws| {
            is_whole && header.case_count <= draws.saturating_mul(MAX_SAMPLED_COLUMNS)
        });
        Self {
            draws,
            several_columns: draws != Some(header.case_count),
            too_many_columns: is_whole && draws != header.sample_count,
            has_alternatives: header.has_sweep || header.sample_count > Some(1),
            totals: Totals::default(),
            warning_counts: IndexMap::new(),
            scores: IndexMap::new(),
            results: IndexMap::new(),
        }
    }

    pub fn add(&mut self, case: &CaseResult) {
        self.totals.failed_count += usize::from(case.status == Status::Failed);
        self.count_warnings(case);
        if let Some(design) = &case.design {
            self.totals
                .design
                .get_or_insert_default()
                .add(design, self.has_alternatives);
        }
        for prediction in case
            .measured
            .iter()
            .flat_map(|measured| &measured.predictions)
        {
            self.score(prediction);
        }
        if let Some(draws) = self.draws {
            self.add_draw(case);
            if (case.index + 1).is_multiple_of(draws) {
                self.close_column(case);
            }
        }
    }

    /// What the user should know of totals that were left out.
    pub fn note(&self) -> Option<String> {
        self.too_many_columns.then(|| format!("there are no percentiles, since more than {MAX_SAMPLED_COLUMNS} columns are sampled. summary.csv has every draw"))
    }

    pub fn finish(mut self) -> Totals {
        let comparison = self.scores.into_iter().map(|(name, score)| Comparison {
            name,
            quantity: score.quantity,
            count: score.ratios.count,
            mean_ratio: score.ratios.mean,
            ratio_sd: score.ratios.sd(),
            min_ratio: score.ratios.min,
            max_ratio: score.ratios.max,
            mean_absolute_error_percent: 100.0 * score.errors.mean,
        });
        self.totals.comparison = comparison.collect();
        self.totals.warning_counts = self.warning_counts.into_values().collect();
        self.totals
    }

    fn count_warnings(&mut self, case: &CaseResult) {
        for (i, warning) in case.warnings.iter().enumerate() {
            if case.warnings[..i]
                .iter()
                .any(|earlier| earlier.code == warning.code)
            {
                continue;
            }
            let first = || WarningCount {
                code: warning.code.clone(),
                count: 0,
                first_case: case.name.clone(),
                message: warning.message.clone(),
            };
            let counted = self.warning_counts.entry(warning.code.clone());
            counted.or_insert_with(first).count += 1;
        }
    }

    fn score(&mut self, prediction: &Prediction) {
        let first = || Score {
            quantity: prediction.quantity,
            ..Score::default()
        };
        let score = self.scores.entry(prediction.name.clone());
        let score = score.or_insert_with(first);
        let ratio = prediction.predicted / prediction.measured;
        score.ratios.add(ratio);
        score.errors.add((ratio - 1.0).abs());
    }

    fn add_draw(&mut self, case: &CaseResult) {
        for figure in case.summary().into_iter().filter(|figure| figure.main) {
            let Some(value) = figure.value.number() else {
                continue;
            };
            let first = || Sampled {
                quantity: figure.quantity,
                ..Sampled::default()
            };
            let result = self.results.entry(figure.name).or_insert_with(first);
            result.moments.add(value);
            result.histogram.add(value);
        }
    }

    fn close_column(&mut self, last_draw: &CaseResult) {
        let group = if self.several_columns {
            sampled_column(&last_draw.name)
        } else {
            ""
        };
        for (name, result) in self.results.drain(..) {
            let (moments, histogram) = (result.moments, result.histogram);
            let [p1, p5, p25, p50, p75, p95, p99] = [0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99]
                .map(|share| histogram.quantile(share).clamp(moments.min, moments.max));
            self.totals.percentiles.push(Percentiles {
                quantity: result.quantity,
                name: name.into(),
                group: group.into(),
                count: moments.count,
                mean: moments.mean,
                sd: moments.sd(),
                min: moments.min,
                p1,
                p5,
                p25,
                p50,
                p75,
                p95,
                p99,
                max: moments.max,
            });
        }
    }
}

/// A draw's name without its number, which comes last.
fn sampled_column(draw: &str) -> &str {
    draw.rsplit_once(", ").map_or(draw, |(column, _)| column)
}
