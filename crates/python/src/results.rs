//! Results stay in Rust, and Python gets each part when it asks.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use fibrecol::results::{CaseResult, Units, Value};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;

use crate::convert::{array, to_python, unreadable};
use crate::error::exception;

#[pyclass(frozen, module = "fibrecol._native")]
pub struct Results(pub fibrecol::Results);

#[pymethods]
impl Results {
    #[staticmethod]
    fn open(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        py.detach(|| fibrecol::Results::open(path))
            .map(Self)
            .map_err(exception)
    }

    #[new]
    fn from_json(py: Python<'_>, text: &str) -> PyResult<Self> {
        py.detach(|| serde_json::from_str(text))
            .map(Self)
            .map_err(unreadable)
    }

    fn __getnewargs__(&self, py: Python<'_>) -> PyResult<(String,)> {
        Ok((self.to_json(py)?,))
    }

    fn to_json(&self, py: Python<'_>) -> PyResult<String> {
        py.detach(|| serde_json::to_string(&self.0))
            .map_err(unreadable)
    }

    fn __len__(&self) -> usize {
        self.0.cases.len()
    }

    fn header<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        to_python(py, &self.0.header)
    }

    fn totals<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        to_python(py, &self.0.totals)
    }

    fn case<'py>(&self, py: Python<'py>, place: usize) -> PyResult<Bound<'py, PyAny>> {
        to_python(py, self.at(place)?)
    }

    fn names(&self) -> Vec<&str> {
        self.0.cases.iter().map(|case| case.name.as_str()).collect()
    }

    fn table(&self) -> String {
        self.0.table()
    }

    /// The name, caption and SVG of each figure of one case, or of them all.
    fn plots(
        &self,
        py: Python<'_>,
        place: Option<usize>,
    ) -> PyResult<Vec<(String, String, String)>> {
        let cases = match place {
            Some(place) => std::slice::from_ref(self.at(place)?),
            None => &self.0.cases,
        };
        let plots = py.detach(|| fibrecol_report::plots(&self.0.header, cases));
        Ok(plots
            .into_iter()
            .map(|plot| (plot.name, plot.caption, plot.svg))
            .collect())
    }

    /// The columns of the summary, each with its name in `summary.csv` under SI units.
    fn summary<'py>(&self, py: Python<'py>) -> PyResult<Vec<(String, Bound<'py, PyAny>)>> {
        let columns = py.detach(|| self.columns());
        let convert = |(name, values): (String, Vec<Value>)| {
            let is_numeric = values
                .iter()
                .all(|value| matches!(value, Value::Number(_) | Value::Null));
            let column = match is_numeric {
                true => array(py, values.iter().map(Value::number))?,
                false => (values.iter().map(|value| to_python(py, value)))
                    .collect::<PyResult<Vec<_>>>()?
                    .into_bound_py_any(py)?,
            };
            Ok((name, column))
        };
        columns.into_iter().map(convert).collect()
    }
}

impl Results {
    fn at(&self, place: usize) -> PyResult<&CaseResult> {
        (self.0.cases.get(place)).ok_or_else(|| PyIndexError::new_err("there is no such case"))
    }

    fn columns(&self) -> Vec<(String, Vec<Value>)> {
        let cases = &self.0.cases;
        let column = |name: &str, value: &dyn Fn(&CaseResult) -> Value| {
            (name.to_owned(), cases.iter().map(value).collect::<Vec<_>>())
        };
        let mut columns = vec![
            column("number", &|case| (case.index as f64 + 1.0).into()),
            column("name", &|case| case.name.clone().into()),
            column("status", &|case| case.status.name().into()),
        ];
        for parameter in &self.0.header.parameters {
            let name = [&parameter.key, parameter.quantity.suffix(Units::SI)].concat();
            let value =
                |case: &CaseResult| case.parameters.get(parameter.key.as_str()).cloned().into();
            columns.push(column(&name, &value));
        }
        let mut places = HashMap::new();
        for (row, case) in cases.iter().enumerate() {
            for figure in case.summary() {
                let place = *places.entry(figure.name.clone()).or_insert_with(|| {
                    columns.push(column(&figure.name, &|_| Value::Null));
                    columns.len() - 1
                });
                // As NaN, a load that cannot be carried at all would slip through `utilisation > 1`.
                columns[place].1[row] = match figure.value {
                    Value::Null if figure.name == "capacity.utilisation" => f64::INFINITY.into(),
                    value => value,
                };
            }
        }
        let codes = |case: &CaseResult| {
            let mut codes: Vec<_> = case.warnings.iter().map(|w| w.code.as_str()).collect();
            let mut seen = HashSet::new();
            codes.retain(|code| seen.insert(*code));
            codes.join(" ").into()
        };
        columns.push(column("warnings", &codes));
        columns.push(column("error", &|case| {
            case.error.clone().unwrap_or_default().into()
        }));
        columns
    }
}
