//! Reading, running, merging and exporting.

use std::path::PathBuf;
use std::sync::Arc;

use fibrecol::{Error, Outcome, opensees};
use pyo3::prelude::*;

use crate::convert::to_python;
use crate::error::exception;
use crate::job::Settings;
use crate::results::Results;

#[pyclass(frozen, module = "fibrecol._native")]
pub struct Study(Arc<fibrecol::Study>);

#[pymethods]
impl Study {
    #[staticmethod]
    fn load(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        Self::read(py, || fibrecol::Study::load(path))
    }

    #[staticmethod]
    fn parse(py: Python<'_>, text: &str, base: PathBuf) -> PyResult<Self> {
        Self::read(py, || fibrecol::Study::parse(text, base))
    }

    #[getter]
    fn name(&self) -> &str {
        self.0.name()
    }

    #[getter]
    fn case_count(&self) -> usize {
        self.0.case_count()
    }

    #[getter]
    fn input_hash(&self) -> &str {
        self.0.input_hash()
    }

    #[getter]
    fn input_files(&self) -> &[PathBuf] {
        self.0.input_files()
    }

    fn run(&self, py: Python<'_>, settings: &Settings) -> PyResult<Results> {
        let study = Arc::clone(&self.0);
        settings
            .run(py, move |options| study.run(options))
            .map(Results)
    }

    fn run_to_folder<'py>(
        &self,
        py: Python<'py>,
        folder: PathBuf,
        settings: &Settings,
    ) -> PyResult<Written<'py>> {
        let study = Arc::clone(&self.0);
        written(
            py,
            settings.run(py, move |options| study.run_to_folder(folder, options))?,
        )
    }

    /// The script, and its warnings.
    fn to_opensees<'py>(
        &self,
        py: Python<'py>,
        case: Option<Case>,
        language: &str,
        units: Option<&str>,
        cells: Option<&str>,
        cyclic: bool,
    ) -> PyResult<(String, Bound<'py, PyAny>)> {
        let export = || {
            let mut options = opensees::Options::default();
            options.case = case.map(|case| match case {
                Case::Named(name) => opensees::Case::Named(name),
                Case::Numbered(number) => opensees::Case::Numbered(number),
            });
            options.language = language.parse()?;
            options.units = units.map(str::parse).transpose()?;
            options.cells = cells.map(str::parse).transpose()?.unwrap_or_default();
            options.cyclic = cyclic;
            self.0.to_opensees(&options)
        };
        let script = py.detach(export).map_err(exception)?;
        Ok((script.text, to_python(py, &script.warnings)?))
    }
}

impl Study {
    fn read(
        py: Python<'_>,
        read: impl FnOnce() -> Result<fibrecol::Study, Error> + Send,
    ) -> PyResult<Self> {
        Ok(Self(Arc::new(py.detach(read).map_err(exception)?)))
    }
}

#[derive(FromPyObject)]
enum Case {
    Named(String),
    Numbered(usize),
}

#[pyfunction]
pub fn merge<'py>(
    py: Python<'py>,
    shards: Vec<PathBuf>,
    folder: PathBuf,
    settings: &Settings,
) -> PyResult<Written<'py>> {
    written(
        py,
        settings.run(py, move |options| fibrecol::merge(&shards, folder, options))?,
    )
}

/// A run to a folder: its header, its totals, its table, its files and its notes.
type Written<'py> = (
    Bound<'py, PyAny>,
    Bound<'py, PyAny>,
    String,
    Vec<PathBuf>,
    Vec<String>,
);

fn written(py: Python<'_>, outcome: Outcome) -> PyResult<Written<'_>> {
    let (totals, table) = (to_python(py, &outcome.totals)?, outcome.table());
    let header = to_python(py, &outcome.header)?;
    Ok((header, totals, table, outcome.files, outcome.notes))
}
