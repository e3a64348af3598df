//! A study that has been read and checked, and that generates its cases on demand.

mod changes;
mod keys;
mod load;
mod parameters;
mod project;
mod schema;

use std::collections::HashMap;
use std::fmt::Write;
use std::path::PathBuf;
use std::sync::OnceLock;

use crate::case::{Case, CaseInput};
use crate::column;
use crate::error::StudyError;
use crate::read::path::Path;
use crate::read::sample::Sample;
use crate::read::source::{Origin, Source};
use crate::read::suggest::{advice, quoted};
use crate::read::sweep::Sweep;
use crate::read::{Echo, Fault, Node};
use crate::record::Named;
use crate::results::{Parameter, PlotRequest, Units, Value, Warning};
use crate::schedule::Schedule;
use changes::Change;
pub use keys::STUDY;
pub(crate) use keys::{CASE, PATHS};
pub use load::{MAX_STUDY_BYTES, Setup};
pub use schema::schema;

/// A fault that this many cases share, spread over the study, is taken to be the study's.
const PROBES: usize = 2000;

/// A study's cases are its *bases* (those under `cases`, then the table's rows, or else the column
/// alone), each at every point of the sweep, each with every sample.
pub struct Study {
    name: String,
    source: Source,
    hash: String,
    files: Vec<PathBuf>,
    units: Units,
    plots: Vec<PlotRequest>,
    warnings: Vec<Warning>,
    /// The top level as written.
    settings: Node,
    /// The top level's part of every case.
    shared: Node,
    /// Those under `cases`, already merged over `shared`.
    written: Vec<Node>,
    schedule: Option<Schedule>,
    labels: Labels,
    sweep: Sweep,
    sample: Option<Sample>,
    changes: Vec<Change>,
    parameters: Vec<Parameter>,
    parameter_sources: Vec<ParameterSource>,
    /// Their keys with no values, which is quicker to copy than to build.
    blank_parameters: OnceLock<Named<Value>>,
}

/// The names of the bases.
#[derive(Default)]
struct Labels {
    pub names: Vec<Box<str>>,
    pub first_with: HashMap<Box<str>, usize>,
}

enum ParameterSource {
    /// The name of the case's base.
    Label,
    Axis(usize),
    Tree(Path),
}

/// Where a case lies in the study.
#[derive(Clone, Copy)]
struct Position {
    base: usize,
    point: usize,
    sample: usize,
}

impl Study {
    /// The file's name without its extension.
    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn title(&self) -> Option<&str> {
        self.settings.text("title")
    }

    /// The values that were set for this run, each as `KEY=VALUE`.
    pub fn changes(&self) -> impl Iterator<Item = &str> {
        self.changes.iter().map(|change| change.typed.as_str())
    }

    pub fn project(&self) -> Named<String> {
        (self.settings.get("project")).map_or_else(Default::default, project::entries)
    }

    pub fn units(&self) -> Units {
        self.units
    }

    pub fn plots(&self) -> &[PlotRequest] {
        &self.plots
    }

    /// Those that concern the whole study, and no one case.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The inputs that differ between cases.
    pub fn parameters(&self) -> &[Parameter] {
        &self.parameters
    }

    /// A value for each of them, by its key.
    pub(crate) fn named_parameters(&self, values: Vec<Value>) -> Named<Value> {
        // Most keys outlive the study, so that a case needs no copy of them.
        let blank = |Parameter { key, .. }: &Parameter| {
            let known = PATHS.iter().find(|path| path.text == *key);
            let name = known.map_or_else(|| key.clone().into(), |path| path.text.as_str().into());
            (name, Value::Null)
        };
        let mut named = (self.blank_parameters)
            .get_or_init(|| self.parameters.iter().map(blank).collect())
            .clone();
        (named.values_mut().zip(values)).for_each(|(slot, value)| *slot = value);
        named
    }

    /// The SHA-256, in hexadecimal, of the study's text and of every file that it names.
    pub fn input_hash(&self) -> &str {
        &self.hash
    }

    /// The files that were read.
    pub fn input_files(&self) -> &[PathBuf] {
        &self.files
    }

    /// Samples are innermost: each run of this many cases varies one column.
    pub fn sample_count(&self) -> Option<usize> {
        self.sample.as_ref().map(|sample| sample.count)
    }

    /// Whether a `sweep` gives each column several cases.
    pub fn has_sweep(&self) -> bool {
        self.sweep.count > 1
    }

    pub fn case_count(&self) -> usize {
        self.labels
            .names
            .len()
            .max(1)
            .saturating_mul(self.cases_per_base())
    }

    fn cases_per_base(&self) -> usize {
        self.sweep
            .count
            .max(1)
            .saturating_mul(self.sample_count().unwrap_or(1))
    }

    fn is_varied(&self) -> bool {
        self.sweep.count > 0 || self.sample.is_some()
    }

    fn position(&self, index: usize) -> Position {
        let (per_base, samples) = (self.cases_per_base(), self.sample_count().unwrap_or(1));
        Position {
            base: index / per_base,
            point: index % per_base / samples,
            sample: index % samples,
        }
    }

    /// The keys that the table sets.
    fn table_paths(&self) -> Vec<&Path> {
        (self.schedule.as_ref()).map_or_else(Vec::new, Schedule::paths)
    }

    /// The table and the row of a base that is not hand-written.
    fn row(&self, base: usize) -> Option<(&Schedule, usize)> {
        Some((
            self.schedule.as_ref()?,
            base.checked_sub(self.written.len())?,
        ))
    }

    /// Whether a case comes from a table, a sweep or a sample, and was not written out by hand.
    pub fn is_generated(&self, index: usize) -> bool {
        self.is_varied() || self.row(self.position(index).base).is_some()
    }

    /// Builds one case.
    ///
    /// # Panics
    /// If `index` is not below [`case_count`](Self::case_count).
    pub fn case(&self, index: usize) -> Case {
        self.read_case(index, false)
    }

    pub(crate) fn read_case(&self, index: usize, with_echo: bool) -> Case {
        assert!(index < self.case_count(), "the study has no case {index}");
        let at = self.position(index);
        let (root, merged) = self.tree(at);
        let input = merged.and_then(|()| self.build(index, &root, Echo::new(with_echo)));
        let label = self.base_name(at.base).unwrap_or(SOLE_NAME);
        let parameter = |source: &ParameterSource| match source {
            ParameterSource::Label => label.to_owned().into(),
            ParameterSource::Axis(axis) => self.sweep.axes[*axis].parameter(at.point, self.units),
            ParameterSource::Tree(path) => root
                .at(&path.steps)
                .map_or(Value::Null, |node| node.parameter(self.units)),
        };
        Case {
            name: self.case_name(at),
            parameters: self.parameter_sources.iter().map(parameter).collect(),
            generated: self.is_generated(index),
            input: input.map_err(|fault| self.locate(fault, Some(at))),
        }
    }

    /// Gives a fault that was found later its line. `field` is a whole dotted key, such as
    /// `analyses.axial.max_strain` or `plots.0.y`; if the case lacks it, the line is its parent's.
    pub fn explain(&self, index: usize, field: &str, message: &str) -> StudyError {
        let field = field.trim_end_matches('.');
        if field.starts_with("plots") {
            return self.locate(
                Fault::new(field, self.settings.toward(field).origin, message),
                None,
            );
        }
        let at = self.position(index.min(self.case_count() - 1));
        let origin = self.tree(at).0.toward(field).origin;
        self.locate(Fault::new(field, origin, message), Some(at))
    }

    /// The case's values, and the first fault met in setting them.
    fn tree(&self, at: Position) -> (Node, Result<(), Fault>) {
        let mut root = self.written.get(at.base).unwrap_or(&self.shared).clone();
        let row = self
            .row(at.base)
            .map_or(Ok(()), |(schedule, row)| schedule.apply(row, &mut root));
        let point = self.sweep.apply(at.point, &mut root, self.units);
        let set = (self.changes.iter()).try_for_each(|change| change.apply(&mut root));
        let sample = self.sample.as_ref().map_or(Ok(()), |sample| {
            sample.apply(at.sample, &mut root, self.units)
        });
        (root, row.and(point).and(set).and(sample))
    }

    fn build(&self, index: usize, root: &Node, echo: Echo) -> Result<Box<CaseInput>, Fault> {
        let find_case = |named: &Node| {
            let name = named.as_text().unwrap_or_default();
            let base = self.labels.first_with.get(name).ok_or_else(|| {
                let known: Vec<&str> = self
                    .labels
                    .names
                    .iter()
                    .take(PROBES)
                    .map(|name| &**name)
                    .collect();
                let advice = if known.is_empty() {
                    "name it under `cases`".to_owned()
                } else {
                    advice(name, &known)
                };
                named.fault(format!("there is no case {}; {advice}", quoted(name)))
            })?;
            Ok(base * self.cases_per_base() + index % self.cases_per_base())
        };
        let name = self.base_name(self.position(index).base);
        CaseInput::read(root, name, self.units, &find_case, echo)
    }

    fn base_name(&self, base: usize) -> Option<&str> {
        self.labels.names.get(base).map(|name| &**name)
    }

    /// The values and the name of enough cases to show every choice of rows from a force table.
    fn load_choices(&self) -> impl Iterator<Item = (Node, Option<&str>)> {
        const CHOOSER: &str = "analyses.design.loads_from";
        let chooses = |path: &str| path.starts_with(CHOOSER) || CHOOSER.starts_with(path);
        let is_swept = self.sweep.axes.iter().any(|axis| chooses(&axis.path.text));
        let points = if is_swept {
            self.sweep.count.min(PROBES)
        } else {
            1
        };
        (0..self.labels.names.len().max(1) * points).map(move |index| {
            let (base, point) = (index / points, index % points);
            (
                self.tree(Position {
                    base,
                    point,
                    sample: 0,
                })
                .0,
                self.base_name(base),
            )
        })
    }

    fn case_name(&self, at: Position) -> String {
        let mut name = String::with_capacity(64);
        if let Some(label) = self.labels.names.get(at.base) {
            name.push_str(label);
            if let Some((schedule, row)) = self
                .row(at.base)
                .filter(|_| self.labels.first_with.len() < self.labels.names.len())
                .filter(|_| self.labels.first_with[label] != at.base)
            {
                let _ = write!(name, " (row {})", schedule.table.row_number(row));
            }
        }
        self.sweep.extend_name(at.point, &mut name, self.units);
        if self.sample.is_some() {
            let comma = if name.is_empty() { "" } else { ", " };
            let _ = write!(name, "{comma}sample {}", at.sample + 1);
        }
        if name.is_empty() {
            SOLE_NAME.to_owned()
        } else {
            name
        }
    }

    fn locate(&self, fault: Fault, at: Option<Position>) -> StudyError {
        let row = at.and_then(|at| self.row(at.base));
        let error = match (fault.origin, &self.schedule) {
            (Origin::Cell { row, column }, Some(schedule)) => {
                fault.at(schedule.table.cell_place(row as usize, column as usize))
            }
            (Origin::Set(index), _) => {
                let change = self.changes.iter().find(|change| change.is(index));
                fault.at(changes::place(change.map_or("", |change| &change.typed)))
            }
            _ => self
                .source
                .locate(fault)
                .of_row(row.map(|(schedule, row)| schedule.table.describe_row(row))),
        };
        error.in_case(
            at.filter(|_| self.case_count() > 1)
                .map(|at| self.case_name(at)),
        )
    }

    /// Refuses a fault that a hand-written case has at every sweep point, or that all rows share.
    fn check(&self) -> Result<(), StudyError> {
        let per_base = self.cases_per_base();
        let written = if self.schedule.is_some() {
            self.written.len()
        } else {
            self.written.len().max(1)
        };
        (0..written).try_for_each(|base| self.check_cases(base * per_base, per_base))?;
        self.check_cases(written * per_base, self.case_count() - written * per_base)
    }

    fn check_cases(&self, first: usize, count: usize) -> Result<(), StudyError> {
        // A prime above any count, so that the probes are distinct and fall on no sweep's period.
        const SCATTER: u64 = 2_654_435_761;
        let mut shared: Option<Fault> = None;
        for probe in 0..count.min(PROBES) as u64 {
            let Err(fault) = self.try_case(first + (probe * SCATTER % count as u64) as usize)
            else {
                return Ok(());
            };
            match &shared {
                Some(earlier) if earlier.field != fault.field => return Ok(()),
                Some(_) => {}
                None => shared = Some(fault),
            }
        }
        shared.map_or(Ok(()), |fault| {
            Err(self.locate(fault, Some(self.position(first))))
        })
    }

    fn try_case(&self, index: usize) -> Result<(), Fault> {
        let (root, merged) = self.tree(self.position(index));
        merged?;
        let input = self.build(index, &root, Echo::default())?;
        if input.analyses.need_model() {
            input
                .column
                .concrete()
                .map_err(|invalid| column::fault(&root, invalid))?;
        }
        Ok(())
    }
}

/// The name of the case in a study that lists none.
const SOLE_NAME: &str = "column";
