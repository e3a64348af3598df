//! What every part of the report draws on.

use fibrecol_study::results::{CaseResult, Header, Quantity, Totals, Units};

use crate::batch::Batch;
use crate::chart::{Axis, Chart, Point};
use crate::columns::Column;
use crate::labels::{self, MEAN};
use crate::names::case_stem;
use crate::survey::Survey;
use crate::table::{Builder, Table};

/// All that a part can draw on.
pub struct Study<'a> {
    pub header: &'a Header,
    pub totals: &'a Totals,
    pub survey: &'a Survey,
    pub batch: &'a Batch<'a>,
    pub notes: &'a [String],
}

/// What an axis measures: its words and its quantity.
pub type Measure<'a> = (&'a str, Quantity);

pub const STRAIN: Measure = ("Axial strain", Quantity::Strain);
pub const LOAD: Measure = ("Axial load", Quantity::Force);
pub const MOMENT: Measure = ("Moment", Quantity::Moment);
pub const CURVATURE: Measure = ("Curvature", Quantity::Curvature);

/// A pair of axes, which turns stored values into the study's units.
#[derive(Clone, Copy)]
pub struct Axes<'a> {
    pub x: Measure<'a>,
    pub y: Measure<'a>,
    pub units: Units,
}

impl Axes<'_> {
    /// An empty chart of mean strengths, with both axes from zero.
    pub fn chart(self) -> Chart {
        let axis = |(label, quantity): Measure| {
            Axis::from_zero(labels::with_unit(label, quantity, self.units))
        };
        Chart::new(axis(self.x), axis(self.y)).stamped(MEAN)
    }

    pub fn point(self, x: f64, y: f64) -> Point {
        [
            self.x.1.convert(x, self.units),
            self.y.1.convert(y, self.units),
        ]
    }

    /// A missing value leaves a gap.
    pub fn points<X, Y>(self, xs: &[X], ys: &[Y]) -> Vec<Point>
    where
        X: Copy + Into<Option<f64>>,
        Y: Copy + Into<Option<f64>>,
    {
        let or_gap = |value: Option<f64>| value.unwrap_or(f64::NAN);
        xs.iter()
            .zip(ys)
            .map(|(&x, &y)| self.point(or_gap(x.into()), or_gap(y.into())))
            .collect()
    }
}

/// One result of one case.
pub struct Of<'a, T> {
    pub case: &'a CaseResult,
    /// The case's place among those shown, which fixes the look of its curves.
    pub place: usize,
    /// Its place among the case's results of this kind.
    pub slot: usize,
    pub result: &'a T,
}

impl<'a> Study<'a> {
    pub fn units(&self) -> Units {
        self.header.units
    }

    pub fn axes<'m>(&self, x: Measure<'m>, y: Measure<'m>) -> Axes<'m> {
        Axes {
            x,
            y,
            units: self.units(),
        }
    }

    pub fn amount(&self, stored: f64, quantity: Quantity) -> String {
        labels::amount(stored, quantity, self.units())
    }

    pub fn label(&self, column: &Column) -> String {
        labels::column_label(column, &self.survey.columns, self.units())
    }

    pub fn case_label(&self, case: &CaseResult) -> String {
        labels::case_label(case, &self.survey.columns, self.units())
    }

    /// Some results of every case that is shown in full: the first alone, in a large study.
    pub fn shown<T, I>(&self, results: impl Fn(&'a CaseResult) -> I) -> Vec<Of<'a, T>>
    where
        I: IntoIterator<Item = &'a T>,
    {
        let of_case = |(place, case)| {
            results(case)
                .into_iter()
                .enumerate()
                .map(move |(slot, result)| Of {
                    case,
                    place,
                    slot,
                    result,
                })
        };
        self.survey
            .shown
            .iter()
            .enumerate()
            .flat_map(of_case)
            .collect()
    }

    /// Some results of every case of a small study. A large one has none here: one case's curves
    /// would be taken for the study's.
    pub fn each<T, I>(&self, results: impl Fn(&'a CaseResult) -> I) -> Vec<Of<'a, T>>
    where
        I: IntoIterator<Item = &'a T>,
    {
        if self.survey.is_small() {
            self.shown(results)
        } else {
            Vec::new()
        }
    }

    /// A table that starts with the case's name, if there are several.
    pub fn table<'r, T>(&self, rows: &'r [Of<'a, T>]) -> Builder<'r, Of<'a, T>> {
        match self.has_one_case() {
            true => Table::of_unnamed(rows, self.units()),
            false => Table::of(rows, self.units()).text("Case", |row| row.case.name.clone()),
        }
    }

    pub fn has_one_case(&self) -> bool {
        self.header.case_count == 1
    }

    /// The name of a figure of one case.
    pub fn figure_name(&self, kind: &str, case: &CaseResult) -> String {
        self.figure_name_of(kind, case.index, &case.name)
    }

    pub fn figure_name_of(&self, kind: &str, index: usize, name: &str) -> String {
        match self.has_one_case() {
            true => kind.to_owned(),
            false => format!("{kind}-{}", case_stem(index, self.header.case_count, name)),
        }
    }

    /// ", M01C", to end a caption with, unless there is no other case.
    pub fn of_case(&self, case: &CaseResult) -> String {
        if self.has_one_case() {
            String::new()
        } else {
            format!(", {}", self.case_label(case))
        }
    }
}
