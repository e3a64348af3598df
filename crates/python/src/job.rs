//! Long work, done without the GIL and stopped by Ctrl-C.

use std::sync::atomic::Ordering;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, OnceLock};
use std::thread;
use std::time::Duration;

use fibrecol::{Error, Options, Progress, Shard};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

use crate::error::exception;

const POLL: Duration = Duration::from_millis(50);
/// That of a main thread on Linux, which the command runs on.
const STACK_BYTES: usize = 8 << 20;

/// How to run a study.
#[pyclass(frozen, module = "fibrecol._native")]
pub struct Settings {
    threads: Option<usize>,
    curves: bool,
    xlsx: bool,
    resume: bool,
    shard: Option<Shard>,
    progress: Option<Py<PyAny>>,
}

#[pymethods]
impl Settings {
    #[new]
    #[pyo3(signature = (*, threads=None, curves=false, xlsx=false, resume=false, shard=None, progress=None))]
    fn new(
        threads: Option<i64>,
        curves: bool,
        xlsx: bool,
        resume: bool,
        shard: Option<&str>,
        progress: Option<Py<PyAny>>,
    ) -> PyResult<Self> {
        Ok(Self {
            // A negative count gets the library's refusal, as zero does.
            threads: threads.map(|count| count.try_into().unwrap_or(0)),
            curves,
            xlsx,
            resume,
            shard: shard.map(str::parse).transpose().map_err(exception)?,
            progress,
        })
    }
}

impl Settings {
    /// Python handles a signal only on its main thread and with the GIL. So the work gets a thread
    /// of its own, while this one looks for signals and passes on the progress.
    pub fn run<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&Options) -> Result<T, Error> + Send + 'static,
    ) -> PyResult<T> {
        let latest = Arc::new(Mutex::new(None));
        let options = self.options(Arc::clone(&latest));
        let cancel = Arc::clone(&options.cancel);
        let (sender, mut receiver) = mpsc::channel();
        thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn(move || drop(sender.send(work(&options))))?;
        let mut raised = None;
        loop {
            let waiting = &mut receiver;
            let ended = py.detach(move || waiting.recv_timeout(POLL));
            if raised.is_some() {
                // A second Ctrl-C does not wait for the cases in hand.
                py.check_signals()?;
            } else if let Err(error) = py.check_signals().and_then(|()| self.tell(py, &latest)) {
                cancel.store(true, Ordering::Relaxed);
                raised = Some(error);
            }
            let result = match ended {
                Err(RecvTimeoutError::Timeout) => continue,
                Err(RecvTimeoutError::Disconnected) => Err(PyRuntimeError::new_err(
                    "fibrecol met a fault in its own code; standard error has the details",
                )),
                Ok(result) => result.map_err(exception),
            };
            return raised.map_or(result, Err);
        }
    }

    fn options(&self, latest: Arc<Mutex<Option<Progress>>>) -> Options {
        let mut options = Options::default();
        options.threads = self.threads.or_else(threads_after_fork);
        (options.curves, options.xlsx) = (self.curves, self.xlsx);
        (options.resume, options.shard) = (self.resume, self.shard);
        options.progress = Some(Arc::new(move |progress| {
            if let Ok(mut latest) = latest.lock() {
                *latest = Some(progress);
            }
        }));
        options
    }

    fn tell(&self, py: Python<'_>, latest: &Mutex<Option<Progress>>) -> PyResult<()> {
        let news = latest.lock().ok().and_then(|mut latest| latest.take());
        if let Some((callback, progress)) = self.progress.as_ref().zip(news) {
            callback.call1(py, (progress.done, progress.total))?;
        }
        Ok(())
    }
}

/// A child of `multiprocessing` inherits the shared thread pool without its threads, and would
/// wait on it for ever. Naming a number of threads gives each run a pool of its own.
fn threads_after_fork() -> Option<usize> {
    static FIRST_USER: OnceLock<u32> = OnceLock::new();
    let process = std::process::id();
    (*FIRST_USER.get_or_init(|| process) != process)
        .then(|| thread::available_parallelism().map_or(1, usize::from))
}
