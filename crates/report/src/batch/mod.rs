//! The second pass over the cases: figures and lists that sum up any number of them.

mod bundle;
mod groups;
mod histogram;
mod trend;
mod worst;

use fibrecol_study::results::{CaseResult, Header, Keep, Status, Units};

use crate::columns::{Column, Row};
use crate::order::Order;
use crate::survey::{Entry, Survey};
pub use bundle::Bundle;
use groups::Groups;
pub use histogram::Histogram;
pub use trend::Trend;
pub use worst::Worst;

/// How many results and parameters are plotted unasked.
const PLOTTED_RESULTS: usize = 3;
const PLOTTED_PARAMETERS: usize = 4;
/// The most series that a figure gets unasked.
const MOST_GROUPS: usize = 8;

pub struct Batch<'a> {
    survey: &'a Survey,
    /// Every case, if there are few enough to list.
    pub entries: Vec<Entry>,
    pub trends: Vec<Trend<'a>>,
    /// Every strength formula, against each swept number.
    pub formulas: Vec<Trend<'a>>,
    pub bundles: Vec<Bundle<'a>>,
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
            formulas: formula_trends(survey, header.units),
            bundles: vec![],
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
        let mut results = leading_results(survey);
        results.retain(|column| batch.formulas.is_empty() || column.formula().is_none());
        let groups = Groups {
            by: grouping(survey),
            survey,
            units: header.units,
        };
        if header.plots.is_empty() {
            batch.trends = unasked_trends(&results, groups);
        }
        if !survey.is_small() {
            // The draws of different columns are different populations, and the cases of a sweep are one.
            let populations = Groups {
                by: groups.by.filter(|_| survey.is_sampled),
                ..groups
            };
            batch.histograms = results
                .iter()
                .map(|&column| Histogram::new(column, populations))
                .collect();
            batch.worst = results
                .iter()
                .map(|&column| Worst::new(column, &survey.columns))
                .collect();
        }
        if !survey.is_small() && survey.is_listed() && header.keep >= Keep::Curves {
            batch.bundles = bundle::KINDS
                .iter()
                .map(|kind| Bundle::new(kind, groups, header.units))
                .collect();
        }
        batch
    }

    pub fn add(&mut self, case: &CaseResult, row: &Row) {
        let entry = || Entry::new(case, row.clone());
        if self.survey.is_listed() {
            self.entries.push(entry());
        }
        if case.status == Status::Ok {
            let plotted = self.survey.is_plotted(case);
            self.trends
                .iter_mut()
                .chain(&mut self.formulas)
                .for_each(|trend| trend.add(row, plotted));
            self.bundles
                .iter_mut()
                .for_each(|bundle| bundle.add(case, row));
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

/// The results that say most about the study: those of its analyses, or else of its concrete.
fn leading_results(survey: &Survey) -> Vec<&Column> {
    let mut results = survey.columns.headline(PLOTTED_RESULTS);
    results.retain(|column| column.varies() || column.nulls > 0);
    if results.iter().any(|column| column.analysis() != "concrete") {
        results.retain(|column| column.analysis() != "concrete");
    }
    results.order_by_key(|column| !column.is_utilisation());
    results
}

/// The parameter that gives figures their series: a swept name or the case, then a swept number,
/// then a table's column; of equals, that with the fewest values. A lone parameter goes along the
/// axis instead.
fn grouping(survey: &Survey) -> Option<&Column> {
    survey.independent().nth(1)?;
    let levels = |column: &Column| column.levels.as_ref().map_or(usize::MAX, Vec::len);
    let few = survey.independent().filter(|c| levels(c) <= MOST_GROUPS);
    few.min_by_key(|column| {
        let is_chosen = survey.is_swept(column) || column.name == "case";
        (!is_chosen, !column.has_text, levels(column))
    })
}

/// Where a sweep has several strength formulas, one figure of them all for each of its numbers.
fn formula_trends(survey: &Survey, units: Units) -> Vec<Trend<'_>> {
    let formulas: Vec<&Column> = survey.columns.formulas().collect();
    if formulas.len() < 2 || survey.is_sampled {
        return Vec::new();
    }
    let is_axis = |x: &&Column| !x.has_text && (survey.is_swept(x) || survey.is_grid());
    let numbers = survey.independent().filter(is_axis);
    numbers
        .take(PLOTTED_PARAMETERS)
        .filter_map(|x| Trend::of_formulas(x, &formulas, survey, units))
        .collect()
}

/// Each leading result against each parameter.
fn unasked_trends<'a>(results: &[&'a Column], groups: Groups<'a>) -> Vec<Trend<'a>> {
    let Groups { by, survey, units } = groups;
    // A few rows of a table differ in everything at once, and show no trend.
    if survey.is_small() && !survey.is_grid() {
        return Vec::new();
    }
    let is_axis = |column: &&Column| by.is_none_or(|by| by.id != column.id);
    let parameters = || {
        survey
            .independent()
            .filter(is_axis)
            .take(PLOTTED_PARAMETERS)
    };
    let pairs = results
        .iter()
        .flat_map(|&y| parameters().map(move |x| [x, y]));
    pairs
        .filter_map(|axes| Trend::new(axes, by, survey, units).ok())
        .collect()
}
