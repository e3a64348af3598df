//! The library's errors as the package's exceptions, with the command's messages.

use fibrecol::Error;
use pyo3::{PyErr, import_exception};

import_exception!(fibrecol._errors, FibrecolError);
import_exception!(fibrecol._errors, FolderError);
import_exception!(fibrecol._errors, OptionError);
import_exception!(fibrecol._errors, StudyError);

pub fn exception(error: Error) -> PyErr {
    let message = error.to_string();
    match error {
        Error::Study(_) => StudyError::new_err(message),
        Error::Options(_) => OptionError::new_err(message),
        Error::ForeignFile(_)
        | Error::Busy(_)
        | Error::CannotResume { .. }
        | Error::Shards(_)
        | Error::Damaged { .. }
        | Error::Io { .. }
        | Error::Report(_) => FolderError::new_err(message),
        _ => FibrecolError::new_err(message),
    }
}
