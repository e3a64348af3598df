//! Reads each part of a study, and checks that the parts agree.

use std::path::Path as FilePath;
use std::sync::Arc;

use super::changes::{Change, place};
use super::keys::{CASE, PATHS, STUDY};
use super::{Labels, Position, Study};
use crate::error::StudyError;
use crate::forces::unused_forces;
use crate::read::path::Path;
use crate::read::reader::{Layer, Reader};
use crate::read::sample::Sample;
use crate::read::source::{self, Fault, Files, MEGABYTE, Origin, Source, TableReader};
use crate::read::suggest::quoted;
use crate::read::sweep::{MAX_CASES, Sweep};
use crate::read::tree::{Node, Value};
use crate::read::yaml::{self, Content, Yaml};
use crate::results::Units;
use crate::schedule::Schedule;

pub const MAX_STUDY_BYTES: usize = 8 * MEGABYTE;

/// What a study is read with, beside its text.
#[derive(Default)]
pub struct Setup<'a> {
    /// Values to set over those of every case, each written `KEY=VALUE`.
    pub changes: &'a [String],
    /// Stands in for reading the tables from the study's folder.
    pub read_table: Option<TableReader>,
}

impl Study {
    /// Reads a study file. The files that it names are relative to its folder.
    pub fn from_path(path: &FilePath) -> Result<Self, StudyError> {
        Self::from_path_with(path, &Setup::default())
    }

    pub fn from_path_with(path: &FilePath, setup: &Setup) -> Result<Self, StudyError> {
        let bytes = source::read_file(path, MAX_STUDY_BYTES)
            .map_err(|message| StudyError::new("", message))?;
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let mut study = Self::from_text_with(
            &source::decode(&bytes),
            &name,
            path.parent().unwrap_or(path),
            setup,
        )?;
        study.files.insert(0, path.to_owned());
        Ok(study)
    }

    /// Reads a study from YAML or JSON. Messages call it `name`, and the files that it names are
    /// relative to `folder`.
    ///
    /// It is refused for a fault in a hand-written case, or one that every case would have.
    pub fn from_text(text: &str, name: &str, folder: &FilePath) -> Result<Self, StudyError> {
        Self::from_text_with(text, name, folder, &Setup::default())
    }

    pub fn from_text_with(
        text: &str,
        name: &str,
        folder: &FilePath,
        setup: &Setup,
    ) -> Result<Self, StudyError> {
        if text.len() > MAX_STUDY_BYTES {
            return Err(StudyError::new(
                "",
                source::too_large(name, text.len() as u64, MAX_STUDY_BYTES),
            ));
        }
        let study = study(name, text, folder, setup)?;
        study.check()?;
        Ok(study)
    }
}

fn study(name: &str, text: &str, folder: &FilePath, setup: &Setup) -> Result<Study, StudyError> {
    let source = Source::new(name, text);
    let mut files = Files::new(
        folder,
        &source.text,
        setup.changes,
        setup.read_table.clone(),
    );
    let parts = Parts::read(&source.text, &mut files).map_err(|fault| source.locate(fault))?;
    let table = parts.settings.get("cases_from");
    let schedule = table
        .map(|table| Schedule::read(&PATHS, table, &source, parts.units, &mut files))
        .transpose()?;
    let read =
        |(index, typed): (usize, &String)| Change::read(typed, index, parts.units, &mut files);
    let changes = setup.changes.iter().enumerate().map(read);
    let changes = changes.collect::<Result<_, _>>()?;
    let has_tables = files.has_tables();
    let mut study = Study {
        name: FilePath::new(name)
            .file_stem()
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned(),
        source,
        hash: files.hash(),
        files: files.paths,
        units: parts.units,
        plots: Vec::new(),
        warnings: Vec::new(),
        settings: parts.settings,
        shared: parts.shared,
        written: parts.written,
        schedule,
        labels: Labels::default(),
        sweep: parts.sweep,
        sample: parts.sample,
        changes: Vec::new(),
        parameters: Vec::new(),
        parameter_sources: Vec::new(),
        blank_parameters: Default::default(),
    };
    study
        .join_parts()
        .map_err(|fault| study.source.locate(fault))?;
    study.take_changes(changes)?;
    if let Some(schedule) = &study.schedule {
        study.warnings.clone_from(&schedule.warnings);
    }
    if has_tables {
        let unused = unused_forces(study.load_choices());
        study.warnings.extend(unused);
    }
    Ok(study)
}

/// What the study's own text holds.
struct Parts {
    units: Units,
    settings: Node,
    shared: Node,
    written: Vec<Node>,
    sweep: Sweep,
    sample: Option<Sample>,
}

impl Parts {
    fn read(text: &str, files: &mut Files) -> Result<Self, Fault> {
        let document = yaml::load(text)?;
        if !matches!(document.content, Content::Map(_)) {
            let message = "this is not a study, which has the keys `column` and `analyses`; `fibrecol new` writes one to start from";
            return Err(Fault::new("", Origin::Written(document.span), message));
        }
        let mut reader = Reader::new(&PATHS, Units::SI, files, Layer::Base);
        // These two say how to read the rest, so their faults come first.
        let mut setting = |name| {
            STUDY
                .find(name)
                .zip(document.get(name))
                .map(|(key, yaml)| reader.read_strictly(key, yaml))
                .transpose()
        };
        setting("format").map_err(|fault| Fault {
            message: "this version of fibrecol reads format 1; the study may need a newer one"
                .into(),
            ..fault
        })?;
        if setting("units")?.is_some_and(|units| units.as_text() == Some("US")) {
            reader.units = Units::US;
        }
        let settings = reader.read_strictly(&STUDY, &document)?;
        let parts = settings
            .children()
            .iter()
            .filter(|node| CASE.find(node.key.name).is_some());
        let shared = Node {
            key: &CASE,
            origin: settings.origin,
            value: Value::Map(Arc::new(parts.cloned().collect())),
        };
        reader.layer = Layer::Case;
        let written = document
            .get("cases")
            .map(|cases| written_cases(cases, &shared, &mut reader))
            .transpose()?;
        reader.layer = Layer::Varied;
        let sweep = document
            .get("sweep")
            .map(|sweep| Sweep::read(sweep, &mut reader))
            .transpose()?;
        let sample = document
            .get("sample")
            .map(|sample| Sample::read(sample, &mut reader))
            .transpose()?;
        Ok(Self {
            units: reader.units,
            settings,
            shared,
            written: written.unwrap_or_default(),
            sweep: sweep.unwrap_or_default(),
            sample,
        })
    }
}

fn written_cases(yaml: &Yaml, shared: &Node, reader: &mut Reader) -> Result<Vec<Node>, Fault> {
    let misshapen = |yaml: &Yaml| {
        Fault::new(
            "cases",
            Origin::Written(yaml.span),
            "takes a list of cases, each written as `- {name: .., column: ..}`",
        )
    };
    let Content::List(items) = &yaml.content else {
        return Err(misshapen(yaml));
    };
    let case = |item: &Yaml| {
        if !matches!(item.content, Content::Map(_)) {
            return Err(misshapen(item));
        }
        let mut root = shared.clone();
        root.merge(&reader.read_strictly(&CASE, item)?);
        Ok(root)
    };
    items.iter().map(case).collect()
}

impl Study {
    fn join_parts(&mut self) -> Result<(), Fault> {
        self.name_bases()?;
        if self.case_count() > MAX_CASES {
            let origin = self.sweep.axes.first().map(|axis| axis.origin).or(self
                .sample
                .as_ref()
                .map(|sample| sample.variables[0].origin));
            let message = format!(
                "{} cases at {} sweep points with {} samples pass the limit of {MAX_CASES} cases in all; use fewer",
                self.labels.names.len().max(1),
                self.sweep.count.max(1),
                self.sample_count().unwrap_or(1)
            );
            return Err(Fault::new(
                "",
                origin.unwrap_or(self.settings.origin),
                message,
            ));
        }
        self.check_overlaps()?;
        self.list_parameters();
        self.read_plots()
    }

    fn name_bases(&mut self) -> Result<(), Fault> {
        let rows = self
            .schedule
            .iter()
            .flat_map(|schedule| (0..schedule.case_count).map(|row| schedule.name(row)));
        let written = self
            .written
            .iter()
            .map(|case| case.text("name").filter(|name| !name.is_empty()));
        let row_count = self
            .schedule
            .as_ref()
            .map_or(0, |schedule| schedule.case_count);
        self.labels
            .first_with
            .reserve(self.written.len() + row_count);
        for (base, name) in written.chain(rows).enumerate() {
            let name: Box<str> =
                name.map_or_else(|| format!("case {}", base + 1).into(), Box::from);
            let first = *self.labels.first_with.entry(name.clone()).or_insert(base);
            if let Some(case) = self.written.get(base).filter(|_| first != base) {
                return Err(case.toward("name").fault(format!(
                    "two cases are called {}; rename one",
                    quoted(&name)
                )));
            }
            self.labels.names.push(name);
        }
        Ok(())
    }

    /// Refuses a key whose values in the table or the sweep would never be used.
    fn check_overlaps(&self) -> Result<(), Fault> {
        let columns = self.table_paths();
        let in_table = |path: &Path| columns.iter().any(|column| column.text == path.text);
        if let Some(axis) = self.sweep.axes.iter().find(|axis| in_table(&axis.path)) {
            return Err(Fault::new(
                &axis.path.text,
                axis.origin,
                "is both swept and a column of the table; keep one",
            ));
        }
        let is_swept = |path: &Path| {
            self.sweep
                .axes
                .iter()
                .any(|axis| axis.path.text == path.text)
        };
        let mut replacing = self
            .sample
            .iter()
            .flat_map(|sample| &sample.variables)
            .filter(|variable| !variable.is_relative());
        match replacing.find(|variable| in_table(&variable.path) || is_swept(&variable.path)) {
            Some(variable) => Err(Fault::new(
                &variable.path.text,
                variable.origin,
                "the draws would replace its values in the sweep or the table; to scatter about those, use `normal` or `lognormal` without a `mean`",
            )),
            None => Ok(()),
        }
    }

    /// Refuses a change that another value would undo, or that would belie the cases' names.
    fn take_changes(&mut self, mut changes: Vec<Change>) -> Result<(), StudyError> {
        let swept = self.sweep.axes.iter();
        let swept =
            swept.flat_map(|axis| axis.inner_paths().into_iter().chain([axis.path.clone()]));
        let drawn = self.sample.iter().flat_map(|sample| &sample.variables);
        let drawn = drawn.filter(|variable| !variable.is_relative());
        let varied: Vec<Path> = swept.chain(drawn.map(|one| one.path.clone())).collect();
        for (index, change) in changes.iter().enumerate() {
            let is_same = |path: &Path| path.text == change.path.text;
            let message = if changes[..index]
                .iter()
                .any(|earlier| is_same(&earlier.path))
            {
                "is set twice; keep one"
            } else if varied.iter().any(is_same) && !change.node.is_null() {
                "is swept or sampled, so it cannot be set; change it in the study"
            } else {
                continue;
            };
            return Err(StudyError::new(&change.path.text, message).at(place(&change.typed)));
        }
        for change in &mut changes {
            let first_of = |base| Position {
                base,
                point: 0,
                sample: 0,
            };
            change.needs_part = (0..self.labels.names.len().max(1))
                .any(|base| change.has_part(&self.tree(first_of(base)).0));
        }
        changes.sort_by_key(|change| change.path.order());
        self.changes = changes;
        Ok(())
    }
}
