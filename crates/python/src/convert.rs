//! Results as Python objects. It follows their JSON form, so a new field needs nothing here.

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyByteArray, PyDict};
use serde::Serialize;
use serde_json::Value;

pub fn to_python<'py>(py: Python<'py>, data: &impl Serialize) -> PyResult<Bound<'py, PyAny>> {
    object(py, &serde_json::to_value(data).map_err(unreadable)?, false)
}

pub fn unreadable(error: serde_json::Error) -> PyErr {
    PyValueError::new_err(error.to_string())
}

/// A map becomes a `Record`. A list of numbers becomes an array, as does an empty curve's column.
fn object<'py>(py: Python<'py>, value: &Value, in_curve: bool) -> PyResult<Bound<'py, PyAny>> {
    static RECORD: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    match value {
        Value::Null => Ok(py.None().into_bound(py)),
        Value::Bool(flag) => flag.into_bound_py_any(py),
        Value::String(text) => text.into_bound_py_any(py),
        Value::Number(number) => match number.as_i64() {
            Some(whole) => whole.into_bound_py_any(py),
            None => number.as_f64().into_bound_py_any(py),
        },
        Value::Array(items)
            if items
                .first()
                .map_or(in_curve, |_| items.iter().all(is_figure)) =>
        {
            array(py, items.iter().map(Value::as_f64))
        }
        Value::Array(items) => {
            let items = items.iter().map(|item| object(py, item, false));
            items.collect::<PyResult<Vec<_>>>()?.into_bound_py_any(py)
        }
        Value::Object(map) => {
            let fields = PyDict::new(py);
            for (key, value) in map {
                let in_curve = in_curve && value.is_array() || key == "curve" && value.is_object();
                fields.set_item(key, object(py, value, in_curve)?)?;
            }
            RECORD
                .import(py, "fibrecol._record", "Record")?
                .call1((fields,))
        }
    }
}

fn is_figure(value: &Value) -> bool {
    value.is_f64() || value.is_null()
}

/// A NumPy array, in which NaN stands for no value.
pub fn array<'py>(
    py: Python<'py>,
    values: impl Iterator<Item = Option<f64>>,
) -> PyResult<Bound<'py, PyAny>> {
    static FROM_BUFFER: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let bytes: Vec<u8> = values
        .flat_map(|value| value.unwrap_or(f64::NAN).to_ne_bytes())
        .collect();
    FROM_BUFFER
        .import(py, "numpy", "frombuffer")?
        .call1((PyByteArray::new(py, &bytes),))
}
