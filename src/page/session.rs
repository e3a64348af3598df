//! What is known of one browser tab: the run under way, and the tables that its study reads.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use fibrecol_study::{Setup, Study, StudyError, analyse};
use serde::{Deserialize, Serialize};

use super::folder::{Folder, Stamp};
use crate::examples::{Embedded, Example};
use crate::{Error, Options, Progress};

/// The page holds every case in memory. `fibrecol run` streams them, and has no such limit.
const MAX_CASES: usize = 100_000;

/// A study as the page has it, saved or not.
#[derive(Clone, PartialEq, Deserialize)]
pub struct Source {
    pub name: String,
    pub text: String,
    /// Until an example is saved, its tables are the built-in ones.
    example: Option<String>,
}

impl Source {
    pub fn built_in_tables(&self) -> Vec<Embedded> {
        let example = self.example.as_deref().and_then(Example::find);
        example.map_or_else(Vec::new, |example| example.files().split_off(1))
    }

    /// Reads it with some values changed, and notes in `watched` each table that it asks for.
    pub fn read(
        &self,
        folder: &Arc<Folder>,
        changes: &[String],
        watched: &Watched,
    ) -> Result<Study, Halt> {
        let (built_in, inside, watched) = (self.built_in_tables(), folder.clone(), watched.clone());
        let read_table = move |name: &str, limit| match built_in.iter().find(|file| file.0 == name)
        {
            Some((_, bytes)) => Ok(bytes.to_vec()),
            None => {
                lock(&watched.0).push((name.to_owned(), inside.stamp(name)));
                inside.read(name, limit)
            }
        };
        let setup = Setup {
            changes,
            read_table: Some(Arc::new(read_table)),
        };
        let study = Study::from_text_with(&self.text, &self.name, &folder.root, &setup)?;
        analyse::check_plots(&study)?;
        Ok(study)
    }
}

pub fn check_size(study: &Study) -> Result<(), Halt> {
    match study.case_count() {
        ..=MAX_CASES => Ok(()),
        count => Err(Halt::from(format!(
            "the study has {count} cases, and the page takes {MAX_CASES}. Save it, and use `fibrecol run`"
        ))),
    }
}

/// Tables, as they were when they were read.
#[derive(Clone, Default)]
pub struct Watched(Arc<Mutex<Vec<(String, Stamp)>>>);

impl Watched {
    pub fn has_changed(&self, folder: &Folder) -> bool {
        lock(&self.0)
            .iter()
            .any(|(name, stamp)| folder.stamp(name) != *stamp)
    }
}

/// Why there are no results.
pub enum Halt {
    Stopped,
    Fault(Box<Fault>),
}

#[derive(Default, Serialize)]
pub struct Fault {
    field: String,
    message: String,
    /// The table at fault; none for the study itself.
    file: Option<String>,
    line: Option<usize>,
    case: Option<String>,
}

impl Halt {
    pub fn in_words(self) -> String {
        match self {
            Self::Stopped => "Stopped.".to_owned(),
            Self::Fault(fault) => format!("{} {}", fault.field, fault.message)
                .trim()
                .to_owned(),
        }
    }
}

impl From<String> for Halt {
    fn from(message: String) -> Self {
        Self::Fault(Box::new(Fault {
            message,
            ..Fault::default()
        }))
    }
}

impl From<StudyError> for Halt {
    fn from(error: StudyError) -> Self {
        let (file, line) = error.location().unzip();
        Self::Fault(Box::new(Fault {
            field: error.field().to_owned(),
            message: error.message().to_owned(),
            file: file.filter(|_| error.is_in_table()).map(str::to_owned),
            line,
            case: error.case().map(str::to_owned),
        }))
    }
}

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        match error {
            Error::Cancelled => Self::Stopped,
            error => error.to_string().into(),
        }
    }
}

/// The work under way, which another request may watch or stop.
#[derive(Default)]
pub struct Work {
    cancels: Mutex<Vec<Arc<AtomicBool>>>,
    progress: Arc<Mutex<(usize, usize)>>,
}

impl Work {
    pub fn start(&self) -> Options {
        let progress = self.progress.clone();
        *lock(&progress) = (0, 0);
        let options = Options {
            progress: Some(Arc::new(move |Progress { done, total }| {
                *lock(&progress) = (done, total)
            })),
            ..Options::default()
        };
        let mut cancels = lock(&self.cancels);
        cancels.retain(|flag| Arc::strong_count(flag) > 1);
        cancels.push(options.cancel.clone());
        options
    }

    pub fn stop(&self) {
        lock(&self.cancels)
            .iter()
            .for_each(|flag| flag.store(true, Ordering::Relaxed));
    }

    /// The cases done, and those in all.
    pub fn progress(&self) -> (usize, usize) {
        *lock(&self.progress)
    }
}

/// A request that failed leaves nothing half-changed, so its lock is as good as before.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
