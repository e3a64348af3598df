//! Why a run did not finish.

use std::io;
use std::path::{Path, PathBuf};

/// Why a run did not finish. A case that fails alone is not an error: see its `status`.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The study is refused. The message shows the line and says what to do.
    #[error("{0}")]
    Study(String),
    /// An option cannot be honoured.
    #[error("{0}")]
    Options(String),
    /// Writing here would destroy a file that fibrecol did not write.
    #[error(
        "{} is in the way, and is not as fibrecol wrote it. Move it, or choose another folder with --out",
        .0.display()
    )]
    ForeignFile(PathBuf),
    /// Another run is writing to the folder.
    #[error("another run is writing to {}. Wait for it, or choose another folder with --out", .0.display())]
    Busy(PathBuf),
    /// The folder holds a run of another study, or one with other options.
    #[error("cannot resume the run in {}: {reason}. To start again, leave out --resume", folder.display())]
    #[non_exhaustive]
    CannotResume { folder: PathBuf, reason: String },
    /// The shards are not exactly those of one study.
    #[error("cannot merge: {0}")]
    Shards(String),
    /// A stored results file is not whole.
    #[error("{} does not hold whole fibrecol results: {reason}", path.display())]
    #[non_exhaustive]
    Damaged { path: PathBuf, reason: String },
    /// The cancel flag was raised. A run to a folder can be resumed.
    #[error("the run was stopped")]
    Cancelled,
    /// A file could not be read or written. A run to a folder can be resumed.
    #[error("{}: {source}", path.display())]
    #[non_exhaustive]
    Io { path: PathBuf, source: io::Error },
    /// The writer given to [`Study::write_json`](crate::Study::write_json) failed.
    #[error("cannot write the output: {0}")]
    Output(#[source] io::Error),
    /// The tables, plots or report could not be written. The run can be resumed.
    #[error("cannot write the report: {0}")]
    Report(#[source] Box<dyn std::error::Error + Send + Sync>),
}

impl Error {
    pub(crate) fn refusal(error: fibrecol_study::StudyError) -> Self {
        let message = error.to_string();
        Self::Study(message.strip_prefix("error: ").unwrap_or(&message).into())
    }
}

/// Names the file in an I/O error.
pub(crate) trait At<T> {
    fn at(self, path: &Path) -> Result<T, Error>;
}

impl<T> At<T> for io::Result<T> {
    fn at(self, path: &Path) -> Result<T, Error> {
        self.map_err(|source| Error::Io {
            path: path.to_owned(),
            source,
        })
    }
}
