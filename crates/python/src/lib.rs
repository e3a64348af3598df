//! `fibrecol._native`: the `fibrecol` library, for the Python package in `python/` to wrap.
//!
//! `python/fibrecol/_native.pyi` declares what is here.

mod convert;
mod error;
mod job;
mod results;
mod study;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    use std::ffi::OsString;

    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::job::Settings;
    #[pymodule_export]
    use crate::results::Results;
    #[pymodule_export]
    use crate::study::{Study, merge};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    /// Runs the command line, the program's name first, and returns its exit status.
    #[pyfunction]
    fn main(py: Python<'_>, args: Vec<OsString>) -> u8 {
        py.detach(|| fibrecol::cli::main(args))
    }
}
