//! The parts of the report, one module each. A new part is a function and a line in [`PARTS`].

mod alerts;
mod assumptions;
mod axial;
mod bending;
mod capacity;
mod comparison;
pub mod design;
mod ductility;
mod inputs;
mod interaction;
mod materials;
mod member;
mod overlay;
mod overview;
mod section;
mod spread;
mod strength;

use fibrecol_study::results::{CaseResult, Header, LoadCheck, Quantity, Totals, Units};

use crate::batch::Batch;
use crate::chart::{Axis, Chart, Point};
use crate::columns::Column;
use crate::document::{Document, Part};
use crate::labels;
use crate::names::case_stem;
use crate::survey::Survey;
use crate::table::{Builder, Table};
pub use alerts::alerts;
pub use comparison::comparison_table;
pub use spread::{percentile_table, range_table};

/// The label of every strength that has no safety factor.
pub const MEAN: &str = LoadCheck::BASIS;

/// A design comes first, since only it says pass or fail.
const DESIGN_PARTS: &[fn(&Study<'_>) -> Part] = &[design::schedule, design::basis, design::working];

/// What follows in a study that makes no mean prediction.
const PLAIN_PARTS: &[fn(&Study<'_>) -> Part] = &[spread::requested, inputs::part];

/// In the report's order. A part with nothing to show returns no blocks.
const PARTS: &[fn(&Study<'_>) -> Part] = &[
    comparison::part,
    overview::part,
    inputs::part,
    section::part,
    materials::part,
    spread::requested,
    axial::part,
    bending::part,
    interaction::part,
    capacity::part,
    ductility::part,
    member::part,
    strength::part,
    spread::trends,
    spread::distributions,
    spread::curves,
    spread::worst,
    assumptions::part,
];

/// All that a part can draw on.
pub struct Study<'a> {
    pub header: &'a Header,
    pub totals: &'a Totals,
    pub survey: &'a Survey,
    pub batch: &'a Batch<'a>,
    pub notes: &'a [String],
}

pub fn document(study: &Study<'_>) -> Document {
    let alerts = alerts(study.header, study.totals, study.survey, study.notes);
    let rest = if study.survey.designs.are_all() {
        PLAIN_PARTS
    } else {
        PARTS
    };
    let mut parts: Vec<Part> = rest.iter().map(|part| part(study)).collect();
    // A large study shows the column of just one case, which must not stand before the results of all.
    if !study.survey.is_small() {
        parts.sort_by_key(|part| !part.is_result);
    }
    parts.splice(0..0, DESIGN_PARTS.iter().map(|part| part(study)));
    Document::new(alerts, parts)
}

/// What an axis measures: its words and its quantity.
type Measure<'a> = (&'a str, Quantity);

const STRAIN: Measure = ("Axial strain", Quantity::Strain);
const LOAD: Measure = ("Axial load", Quantity::Force);
const MOMENT: Measure = ("Moment", Quantity::Moment);
const CURVATURE: Measure = ("Curvature", Quantity::Curvature);

/// A pair of axes, which turns stored values into the study's units.
#[derive(Clone, Copy)]
struct Axes<'a> {
    x: Measure<'a>,
    y: Measure<'a>,
    units: Units,
}

impl Axes<'_> {
    /// An empty chart of mean strengths, with both axes from zero.
    fn chart(self) -> Chart {
        let axis = |(label, quantity): Measure| {
            Axis::from_zero(labels::with_unit(label, quantity, self.units))
        };
        Chart::new(axis(self.x), axis(self.y)).stamped(MEAN)
    }

    fn point(self, x: f64, y: f64) -> Point {
        [
            self.x.1.convert(x, self.units),
            self.y.1.convert(y, self.units),
        ]
    }

    /// A missing value leaves a gap.
    fn points<X, Y>(self, xs: &[X], ys: &[Y]) -> Vec<Point>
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
struct Of<'a, T> {
    case: &'a CaseResult,
    /// The case's place among those shown, which fixes the look of its curves.
    place: usize,
    /// Its place among the case's results of this kind.
    slot: usize,
    result: &'a T,
}

impl<'a> Study<'a> {
    fn units(&self) -> Units {
        self.header.units
    }

    fn axes<'m>(&self, x: Measure<'m>, y: Measure<'m>) -> Axes<'m> {
        Axes {
            x,
            y,
            units: self.units(),
        }
    }

    fn amount(&self, stored: f64, quantity: Quantity) -> String {
        labels::amount(stored, quantity, self.units())
    }

    fn label(&self, column: &Column) -> String {
        labels::column_label(column, &self.survey.columns, self.units())
    }

    fn case_label(&self, case: &CaseResult) -> String {
        labels::case_label(case, &self.survey.columns, self.units())
    }

    /// Some results of every case that is shown in full: the first alone, in a large study.
    fn shown<T, I>(&self, results: impl Fn(&'a CaseResult) -> I) -> Vec<Of<'a, T>>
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
    fn each<T, I>(&self, results: impl Fn(&'a CaseResult) -> I) -> Vec<Of<'a, T>>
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
    fn table<'r, T>(&self, rows: &'r [Of<'a, T>]) -> Builder<'r, Of<'a, T>> {
        match self.has_one_case() {
            true => Table::of_unnamed(rows, self.units()),
            false => Table::of(rows, self.units()).text("Case", |row| row.case.name.clone()),
        }
    }

    fn has_one_case(&self) -> bool {
        self.header.case_count == 1
    }

    /// The name of a figure of one case.
    fn figure_name(&self, kind: &str, case: &CaseResult) -> String {
        self.figure_name_of(kind, case.index, &case.name)
    }

    fn figure_name_of(&self, kind: &str, index: usize, name: &str) -> String {
        match self.has_one_case() {
            true => kind.to_owned(),
            false => format!("{kind}-{}", case_stem(index, self.header.case_count, name)),
        }
    }

    /// ", M01C", to end a caption with, unless there is no other case.
    fn of_case(&self, case: &CaseResult) -> String {
        if self.has_one_case() {
            String::new()
        } else {
            format!(", {}", self.case_label(case))
        }
    }
}
