//! The first pass over the cases: what the study holds, in memory that does not grow with it.

use fibrecol_study::results::{CaseResult, Header, Keep, Prediction, Status};

use crate::columns::{Column, Columns, Row};
use crate::curve_layouts::CurveLayouts;
use crate::designs::Designs;
use crate::labels::swept;
use crate::{FEW_CASES, LISTED_CASES};

const MOST_FAILURES: usize = 50;
/// More points than this make a scatter plot heavy, and no clearer.
const MOST_POINTS: usize = 1500;

pub struct Failure {
    pub case: String,
    pub error: String,
}

pub struct Survey {
    pub columns: Columns,
    pub curve_layouts: CurveLayouts,
    pub case_count: usize,
    pub designs: Designs,
    /// Whether some parameters are drawn at random.
    pub is_sampled: bool,
    /// The cases that ran: all of a small study, or the first of a large one.
    pub shown: Vec<CaseResult>,
    /// The first few.
    pub failures: Vec<Failure>,
    /// With the names of their cases; a sample of them in a large study.
    pub predictions: Vec<(String, Prediction)>,
    /// Whether any of the user's own text lies outside ASCII.
    pub wide_text: bool,
    /// Whether every case that ran holds its inputs.
    pub has_every_input: bool,
    has_curves: bool,
}

impl Survey {
    pub fn new(header: &Header) -> Self {
        Self {
            columns: Columns::new(header),
            curve_layouts: CurveLayouts::default(),
            case_count: header.case_count,
            is_sampled: header.sample_count.is_some(),
            designs: Designs::default(),
            shown: Vec::new(),
            failures: Vec::new(),
            predictions: Vec::new(),
            wide_text: false,
            has_every_input: true,
            has_curves: header.keep >= Keep::Curves,
        }
    }

    pub fn of(header: &Header, cases: &[CaseResult]) -> Self {
        let mut survey = Self::new(header);
        cases.iter().for_each(|case| survey.add(case));
        survey
    }

    pub fn add(&mut self, case: &CaseResult) {
        self.columns.observe(case);
        if self.has_curves {
            self.curve_layouts.observe(case);
        }
        self.designs.add(case);
        self.wide_text |=
            !case.name.is_ascii() || case.capacity.iter().any(|load| !load.name.is_ascii());
        let governing = case
            .design
            .as_ref()
            .and_then(|design| design.governing.as_ref());
        self.wide_text |= governing.is_some_and(|check| !check.name.is_ascii());
        if case.status == Status::Failed {
            if self.failures.len() < MOST_FAILURES {
                let error = case.error.clone().unwrap_or_default();
                self.failures.push(Failure {
                    case: case.name.clone(),
                    error,
                });
            }
            return;
        }
        self.has_every_input &= case.detail.is_some();
        if self.is_small() || self.shown.is_empty() {
            self.shown.push(case.clone());
        }
        if let Some(measured) = case.measured.as_ref().filter(|_| self.is_plotted(case)) {
            let predictions = measured.predictions.iter();
            self.predictions
                .extend(predictions.map(|p| (case.name.clone(), p.clone())));
        }
    }

    /// Whether a parameter is a key of the sweep, all of which stand in each case's name.
    pub fn is_swept(&self, column: &Column) -> bool {
        let mut pieces = self.shown.iter().take(1).flat_map(|c| c.name.split(", "));
        pieces.any(|piece| swept(piece, &self.columns).is_some_and(|(own, _)| own.id == column.id))
    }

    /// The varied parameters, without those that only follow a swept map.
    pub fn independent(&self) -> impl Iterator<Item = &Column> {
        self.columns.varied().filter(|column| {
            let follows = |map: &Column| column.is_inside(map) && self.is_swept(map);
            self.is_swept(column) || !self.columns.varied().any(follows)
        })
    }

    /// Whether the study can hold every combination of its parameters' values, as a sweep does.
    pub fn is_grid(&self) -> bool {
        let combinations = self.independent().try_fold(1_usize, |product, column| {
            product.checked_mul(column.levels.as_ref()?.len())
        });
        combinations.is_some_and(|combinations| combinations <= self.case_count)
    }

    pub fn is_small(&self) -> bool {
        self.case_count <= FEW_CASES
    }

    pub fn is_listed(&self) -> bool {
        self.case_count <= LISTED_CASES
    }

    /// Whether scatter plots show only some of the cases.
    pub fn is_thinned(&self) -> bool {
        self.case_count > MOST_POINTS
    }

    /// What the caption of a scatter plot must add.
    pub fn thinning_remark(&self) -> &'static str {
        if self.is_thinned() {
            " Drawn from an unbiased sample of the cases."
        } else {
            ""
        }
    }

    /// Picks the cases of scatter plots by a hash, since a stride would beat against a sweep.
    pub fn is_plotted(&self, case: &CaseResult) -> bool {
        // SplitMix64's mixing function (Steele, Lea and Flood 2014).
        let mut hash = (case.index as u64).wrapping_add(0x9e37_79b9_7f4a_7c15);
        hash = (hash ^ (hash >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        hash = (hash ^ (hash >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        !self.is_thinned() || (hash ^ (hash >> 31)) % (self.case_count as u64) < MOST_POINTS as u64
    }
}

/// A case without its curves.
pub struct Entry {
    pub name: String,
    pub failed: bool,
    pub warnings: Vec<String>,
    pub row: Row,
}

impl Entry {
    pub fn new(case: &CaseResult, row: Row) -> Self {
        Self {
            name: case.name.clone(),
            failed: case.status == Status::Failed,
            warnings: warning_codes(case).into_iter().map(str::to_owned).collect(),
            row,
        }
    }
}

/// Each code once.
pub fn warning_codes(case: &CaseResult) -> Vec<&str> {
    let mut codes = Vec::new();
    for warning in &case.warnings {
        if !codes.contains(&warning.code.as_str()) {
            codes.push(&warning.code);
        }
    }
    codes
}
