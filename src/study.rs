//! A study, and the three places to run it to: memory, a writer and a folder.

use std::fmt;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;

use fibrecol_study::Setup;
use fibrecol_study::analyse::{self, analyse};
use fibrecol_study::comparison::Tally;
use fibrecol_study::results::{CaseResult, Keep};

use crate::batch::{BATCH_TIME, Batches};
use crate::folder::{Folder, Journal};
use crate::json::{self, Head};
use crate::outcome::Digest;
use crate::publish::{self, Draft};
use crate::{Error, Options, Outcome, Results};

/// The most cases in a batch: a few megabytes of summaries, or some tens of megabytes of curves.
const SUMMARY_BATCH: usize = 2048;
const CURVES_BATCH: usize = 64;

/// A study that has been read and found sound. Its cases are generated as they are needed.
pub struct Study {
    pub(crate) inner: fibrecol_study::Study,
}

impl Study {
    /// Reads a YAML file, and the tables that it names.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::load_with(path, &[])
    }

    /// As [`load`](Self::load), with some inputs changed. Each change is written `KEY=VALUE`, as
    /// for the command's `--set`.
    pub fn load_with(path: impl AsRef<Path>, changes: &[String]) -> Result<Self, Error> {
        let setup = Setup {
            changes,
            read_table: None,
        };
        Self::checked(fibrecol_study::Study::from_path_with(path.as_ref(), &setup))
    }

    /// Reads YAML or JSON text. The tables that it names are looked for in the folder `base`.
    pub fn parse(text: &str, base: impl AsRef<Path>) -> Result<Self, Error> {
        Self::checked(fibrecol_study::Study::from_text(
            text,
            "study",
            base.as_ref(),
        ))
    }

    fn checked(
        read: Result<fibrecol_study::Study, fibrecol_study::StudyError>,
    ) -> Result<Self, Error> {
        let inner = read.map_err(Error::refusal)?;
        analyse::check_plots(&inner).map_err(Error::refusal)?;
        Ok(Self { inner })
    }

    /// Its file's name, without the extension.
    pub fn name(&self) -> &str {
        self.inner.name()
    }

    pub fn case_count(&self) -> usize {
        self.inner.case_count()
    }

    /// The SHA-256, in hexadecimal, of its text and of every file that it names.
    pub fn input_hash(&self) -> &str {
        self.inner.input_hash()
    }

    /// The files that were read, its own first if it has one.
    pub fn input_files(&self) -> &[PathBuf] {
        self.inner.input_files()
    }

    /// Runs it and keeps all the results in memory. A study of more than 100 cases keeps curves
    /// only with [`Options::curves`].
    pub fn run(&self, options: &Options) -> Result<Results, Error> {
        let head = self.head(options.curves, options);
        let mut tally = Tally::new(&head.header, head.shard.is_none());
        let mut cases = Vec::with_capacity(head.cases().len().min(SUMMARY_BATCH));
        let keep = |batch: Vec<(Box<CaseResult>, ())>| {
            for (case, ()) in batch {
                tally.add(&case);
                cases.push(*case);
            }
            Ok(())
        };
        self.compute(&head, 0, options, |_| (), keep)?;
        Ok(Results {
            header: head.header,
            shard: head.shard,
            cases,
            totals: tally.finish(),
        })
    }

    /// Runs it and streams the results, with every curve, as JSON. A study that is refused
    /// writes nothing.
    pub fn write_json(&self, writer: impl Write, options: &Options) -> Result<Outcome, Error> {
        let head = self.head(true, options);
        let mut digest = Digest::new(&head);
        let mut writer = BufWriter::with_capacity(json::WRITE_BYTES, writer);
        // A case that was written out by hand can still refuse the study. Such cases come first.
        let (cases, mut unwritten) = (head.cases(), vec![head.line().into_bytes()]);
        self.compute_lines(&head, 0, options, |batch| {
            for (case, line) in batch {
                digest.add(&case);
                unwritten.push(line);
            }
            let next = cases.start + digest.count();
            if cases.contains(&next) && self.inner.is_generated(next) {
                json::write_lines(&mut writer, unwritten.drain(..)).map_err(Error::Output)?;
            }
            Ok(())
        })?;
        let outcome = digest.finish();
        unwritten.push(json::totals_line(&outcome.totals).into_bytes());
        json::write_lines(&mut writer, unwritten).map_err(Error::Output)?;
        Ok(outcome)
    }

    /// Runs it and writes the results, tables, plots and report to a folder, in bounded memory.
    /// What the folder held before stays whole until the new results are complete.
    pub fn run_to_folder(
        &self,
        folder: impl AsRef<Path>,
        options: &Options,
    ) -> Result<Outcome, Error> {
        options.check()?;
        let head = self.head(options.curves, options);
        let folder = Folder::open(folder.as_ref())?;
        publish::check_free(&folder, &head, options)?;
        let mut draft = Draft::new(&head);
        let mut journal = match options.resume {
            true => self.resume(&folder, &head, &mut draft, options)?,
            false => Journal::start(&folder, &head)?,
        };
        match self.compute_lines(&head, draft.count(), options, |batch| {
            draft.append(&mut journal, batch)
        }) {
            Ok(()) => publish::finish(folder, journal, draft, options),
            Err(error) => {
                drop(journal);
                if let Error::Study(_) = error {
                    folder.discard_work();
                }
                Err(error)
            }
        }
    }

    /// Builds of one version can differ, and their figures must not be mixed unnoticed. So the
    /// last case that is kept is computed again.
    fn resume(
        &self,
        folder: &Folder,
        head: &Head,
        draft: &mut Draft,
        options: &Options,
    ) -> Result<Journal, Error> {
        let mut last = None;
        let journal = Journal::resume(folder, head, options, |case| {
            draft.add_stored(last.insert(case))
        })?;
        match last {
            Some(kept)
                if analyse(&self.inner, kept.index, head.header.keep).as_deref() != Ok(&kept) =>
            {
                Err(Error::CannotResume {
                    folder: folder.root().to_owned(),
                    reason: "it was computed by a build of fibrecol that gives other figures"
                        .into(),
                })
            }
            _ => Ok(journal),
        }
    }

    fn head(&self, curves: bool, options: &Options) -> Head {
        Head {
            header: analyse::header(&self.inner, curves),
            shard: options.shard,
        }
    }

    /// Computes all but the first `done` cases, and passes them to `take` with their lines of JSON.
    fn compute_lines(
        &self,
        head: &Head,
        done: usize,
        options: &Options,
        take: impl FnMut(Vec<(Box<CaseResult>, Vec<u8>)>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        // Cases are mostly alike, so one line's length saves the next from growing by steps.
        let length = AtomicUsize::new(0);
        let line = |case: &CaseResult| {
            let room = length.load(Ordering::Relaxed);
            let line = head.case_line(case, room);
            if !(room / 2..=room).contains(&line.len()) {
                length.store(line.len() + line.len() / 8, Ordering::Relaxed);
            }
            line
        };
        self.compute(head, done, options, line, take)
    }

    /// Computes all but the first `done` cases. `prepare` runs in parallel, and `take` in order.
    fn compute<T: Send>(
        &self,
        head: &Head,
        mut done: usize,
        options: &Options,
        prepare: impl Fn(&CaseResult) -> T + Sync,
        mut take: impl FnMut(Vec<(Box<CaseResult>, T)>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let (cases, keep) = (head.cases(), head.header.keep);
        let batches = Batches::new(
            options,
            if keep == Keep::Summary {
                SUMMARY_BATCH
            } else {
                CURVES_BATCH
            },
        )?;
        let compute = |index| {
            let case = analyse(&self.inner, index, keep).map_err(Error::refusal)?;
            let prepared = prepare(&case);
            Ok((case, prepared))
        };
        options.report_progress(done, cases.len());
        let (first, mut reported) = (done, (0, Instant::now()));
        batches.run(cases.start + done..cases.end, compute, |batch| {
            done += batch.len();
            take(batch)?;
            // More often at first, so that the time left is soon known.
            let is_due = done - first > 2 * reported.0 || reported.1.elapsed() > BATCH_TIME / 2;
            if is_due || done == cases.len() {
                options.report_progress(done, cases.len());
                reported = (done - first, Instant::now());
            }
            Ok(())
        })
    }
}

impl fmt::Debug for Study {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .debug_struct("Study")
            .field("name", &self.name())
            .field("case_count", &self.case_count())
            .finish_non_exhaustive()
    }
}
