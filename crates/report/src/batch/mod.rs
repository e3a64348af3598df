//! The second pass over the cases: figures and lists that sum up any number of them.

mod histogram;
mod trend;
mod worst;

use fibrecol_study::results::{CaseResult, Header, Status};

use crate::columns::{Column, Row};
use crate::survey::{Entry, Survey};
pub use histogram::Histogram;
pub use trend::Trend;
pub use worst::Worst;

/// How many results and parameters are plotted unasked.
const PLOTTED_RESULTS: usize = 3;
const PLOTTED_PARAMETERS: usize = 4;

pub struct Batch<'a> {
    survey: &'a Survey,
    /// Every case, if there are few enough to list.
    pub entries: Vec<Entry>,
    pub trends: Vec<Trend<'a>>,
    pub histograms: Vec<Histogram<'a>>,
    pub worst: Vec<Worst<'a>>,
    notes: Vec<String>,
}

impl<'a> Batch<'a> {
    pub fn plan(header: &Header, survey: &'a Survey) -> Self {
        let mut batch = Self {
            survey,
            entries: vec![],
            trends: vec![],
            histograms: vec![],
            worst: vec![],
            notes: vec![],
        };
        for (index, request) in header.plots.iter().enumerate() {
            match Trend::requested(request, survey, header.units) {
                Ok(trend) => batch.trends.push(trend),
                Err(reason) => batch.notes.push(format!(
                    "Entry {} of `plots` is not drawn: {reason}",
                    index + 1
                )),
            }
        }
        let results = leading_results(survey);
        if header.plots.is_empty() {
            batch.trends = unasked_trends(&results, survey, header);
        }
        if !survey.is_small() {
            batch.histograms = results
                .iter()
                .map(|&column| Histogram::new(column, survey, header.units))
                .collect();
            batch.worst = results.iter().map(|&column| Worst::new(column)).collect();
        }
        batch
    }

    pub fn add(&mut self, case: &CaseResult, row: &Row) {
        let entry = || Entry::new(case, &self.survey.columns);
        if self.survey.is_listed() {
            self.entries.push(entry());
        }
        if case.status == Status::Ok {
            let plotted = self.survey.is_plotted(case);
            self.trends
                .iter_mut()
                .for_each(|trend| trend.add(row, plotted));
            self.histograms
                .iter_mut()
                .for_each(|histogram| histogram.add(row));
            self.worst
                .iter_mut()
                .for_each(|worst| worst.add(row, entry));
        }
    }

    /// Why any entry of `plots` has no figure.
    pub fn notes(&self) -> Vec<String> {
        self.notes
            .iter()
            .cloned()
            .chain(self.trends.iter().filter_map(Trend::why_empty))
            .collect()
    }
}

/// The results that say most about the study, those of its analyses first.
fn leading_results(survey: &Survey) -> Vec<&Column> {
    let mut results = survey.columns.headline(PLOTTED_RESULTS);
    results.retain(|column| column.varies() || column.numbers < survey.case_count);
    results.sort_by_key(|column| match column.analysis() {
        "capacity" => 0,
        "concrete" => 2,
        _ => 1,
    });
    results
}

/// Each leading result against each parameter. Of just two parameters, one gives a curve for each value.
fn unasked_trends<'a>(
    results: &[&'a Column],
    survey: &'a Survey,
    header: &Header,
) -> Vec<Trend<'a>> {
    let mut parameters: Vec<&Column> = survey
        .columns
        .parameters()
        .filter(|column| column.varies())
        .collect();
    // A few rows of a table differ in everything at once, and show no trend.
    if survey.is_small() && !trend::is_grid(survey) {
        return Vec::new();
    }
    let levels = |column: &Column| column.levels.as_ref().map_or(usize::MAX, Vec::len);
    let mut by = None;
    if let [first, second] = parameters[..] {
        let order = |column: &Column| (!column.has_text, levels(column));
        let (few, many) = if order(second) < order(first) {
            (second, first)
        } else {
            (first, second)
        };
        if levels(few) <= 8 {
            (by, parameters) = (Some(few), vec![many]);
        }
    }
    let parameters = || parameters.iter().take(PLOTTED_PARAMETERS);
    let pairs = results
        .iter()
        .flat_map(|&y| parameters().map(move |&x| (x, y)));
    pairs
        .filter_map(|(x, y)| Trend::new([x, y], by, survey, header.units).ok())
        .collect()
}
