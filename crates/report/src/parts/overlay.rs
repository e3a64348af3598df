//! Shares the curves of several cases among figures, so that none is crowded.

use super::{Axes, Of, Study};
use crate::FEW_CASES;
use crate::chart::{Chart, Style};
use crate::order::Order;

/// Up to this many curves share one figure, whatever they differ in.
const UNCROWDED: usize = 6;

pub struct Overlay<'r, 'a, T> {
    pub curves: Vec<Line<'r, 'a, T>>,
    /// What its curves have in common, to end a caption with: ", P = 2000 kN".
    pub common: String,
}

pub struct Line<'r, 'a, T> {
    pub of: &'r Of<'a, T>,
    /// What sets it apart in its figure; empty if it is alone.
    pub label: String,
    pub style: Style,
}

impl<T> Overlay<'_, '_, T> {
    pub fn chart(&self, axes: Axes<'_>) -> Chart {
        axes.chart().wide(self.curves.len() > 4)
    }
}

/// `traits` describes a curve apart from its case, in the same number of phrases for each.
pub fn overlays<'r, 'a, T>(
    study: &Study<'_>,
    results: &'r [Of<'a, T>],
    traits: impl Fn(&T) -> Vec<String>,
) -> Vec<Overlay<'r, 'a, T>> {
    let cases = study.survey.shown.len();
    let slots = results.iter().map(|of| of.slot + 1).max().unwrap_or(0);
    let figure_of = |of: &Of<'a, T>| match () {
        () if results.len() <= UNCROWDED => 0,
        () if cases > 1 && slots <= cases.max(4) => of.slot,
        () => of.place,
    };
    let mut sorted: Vec<&Of<'a, T>> = results.iter().collect();
    sorted.order_by_key(|of| figure_of(of));
    let groups = sorted.chunk_by(|a, b| figure_of(a) == figure_of(b));
    groups
        .flat_map(|group| group.chunks(FEW_CASES))
        .map(|group| overlay(study, group, &traits))
        .collect()
}

fn overlay<'r, 'a, T>(
    study: &Study<'_>,
    group: &[&'r Of<'a, T>],
    traits: impl Fn(&T) -> Vec<String>,
) -> Overlay<'r, 'a, T> {
    let name = |of: &Of<'a, T>| (!study.has_one_case()).then(|| study.case_label(of.case));
    let phrases: Vec<Vec<String>> = group
        .iter()
        .map(|of| name(of).into_iter().chain(traits(of.result)).collect())
        .collect();
    let is_common = |index: usize| {
        phrases
            .iter()
            .all(|own| own.get(index) == phrases[0].get(index))
    };
    let chosen = |own: &[String], common: bool| -> Vec<String> {
        (0..own.len())
            .filter(|&index| is_common(index) == common)
            .map(|index| own[index].clone())
            .collect()
    };
    // With a curve for each case, a case keeps its look from figure to figure.
    let by_case = group.len() > 1 && group.windows(2).all(|pair| pair[0].place != pair[1].place);
    let count = if by_case {
        study.survey.shown.len()
    } else {
        group.len()
    };
    let line = |(index, &of): (usize, &&'r Of<'a, T>)| {
        let look = if by_case { of.place } else { index };
        let label = chosen(&phrases[index], false).join(", ");
        Line {
            of,
            label,
            style: Style::curve(look, count),
        }
    };
    Overlay {
        curves: group.iter().enumerate().map(line).collect(),
        common: chosen(&phrases[0], true)
            .iter()
            .map(|phrase| format!(", {phrase}"))
            .collect(),
    }
}

/// The one figure of a result that each case has at most once.
pub fn single<'r, 'a, T>(
    study: &Study<'_>,
    results: &'r [Of<'a, T>],
) -> Option<Overlay<'r, 'a, T>> {
    let group: Vec<&Of<'a, T>> = results.iter().collect();
    (!group.is_empty()).then(|| overlay(study, &group, |_| Vec::new()))
}
