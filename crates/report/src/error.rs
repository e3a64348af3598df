//! Why a report could not be written.

use std::path::{Path, PathBuf};

pub type Cause = Box<dyn std::error::Error + Send + Sync>;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("cannot read the results back: {0}")]
    Read(Cause),
    #[error("cannot write {}: {cause}", path.display())]
    Write { path: PathBuf, cause: Cause },
    #[error("cannot lay out the report: {0}")]
    Template(#[from] minijinja::Error),
}

impl Error {
    pub(crate) fn writing<E: Into<Cause>>(path: &Path) -> impl Fn(E) -> Self {
        move |cause| Self::Write {
            path: path.to_owned(),
            cause: cause.into(),
        }
    }
}
