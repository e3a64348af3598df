//! A study, and the three places to run it to: memory, a writer and a folder.

use std::fmt;
use std::io::Write;
use std::path::{Path, PathBuf};

use fibrecol_study::analyse::{self, analyse};
use fibrecol_study::results::{CaseResult, Keep};

use crate::batch::Batches;
use crate::folder::{Folder, Journal};
use crate::json::{self, Head};
use crate::outcome::Digest;
use crate::{Error, Options, Outcome, Results, publish};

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
        Self::checked(fibrecol_study::Study::from_path(path.as_ref()))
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
        let (mut digest, mut cases) = (Digest::new(&head), Vec::new());
        self.compute(
            &head,
            &mut digest,
            options,
            |_| (),
            |batch| {
                cases.extend(batch.into_iter().map(|(case, ())| case));
                Ok(())
            },
        )?;
        Ok(Results {
            header: head.header,
            shard: head.shard,
            cases,
            totals: digest.finish().totals,
        })
    }

    /// Runs it and streams the results, with every curve, as JSON. A study that is refused
    /// writes nothing.
    pub fn write_json(&self, mut writer: impl Write, options: &Options) -> Result<Outcome, Error> {
        let head = self.head(true, options);
        let mut digest = Digest::new(&head);
        // A case that was written out by hand can still refuse the study. Such cases come first.
        let (cases, mut next) = (head.cases(), head.cases().start);
        let mut unwritten = head.line();
        self.compute_lines(&head, &mut digest, options, |lines| {
            unwritten.push_str(lines);
            next += lines.matches('\n').count();
            if cases.contains(&next) && self.inner.case(next).generated {
                writer
                    .write_all(unwritten.as_bytes())
                    .map_err(Error::Output)?;
                unwritten.clear();
            }
            Ok(())
        })?;
        let outcome = digest.finish();
        unwritten.push_str(&json::totals_line(&outcome.totals));
        writer
            .write_all(unwritten.as_bytes())
            .and_then(|()| writer.flush())
            .map_err(Error::Output)?;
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
        let mut digest = Digest::new(&head);
        let mut journal = match options.resume {
            true => self.resume(&folder, &head, &mut digest, options)?,
            false => Journal::start(&folder, &head)?,
        };
        match self.compute_lines(&head, &mut digest, options, |lines| journal.append(lines)) {
            Ok(()) => publish::finish(folder, journal, &head, digest, options),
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
        digest: &mut Digest,
        options: &Options,
    ) -> Result<Journal, Error> {
        let mut last = None;
        let journal = Journal::resume(folder, head, options, |case| digest.add(last.insert(case)))?;
        match last {
            Some(kept)
                if analyse(&self.inner, kept.index, head.header.keep).as_ref() != Ok(&kept) =>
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

    /// Computes the cases that `digest` lacks, and passes them to `write` as lines of JSON.
    fn compute_lines(
        &self,
        head: &Head,
        digest: &mut Digest,
        options: &Options,
        mut write: impl FnMut(&str) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let line = |case: &CaseResult| head.case_line(case);
        self.compute(head, digest, options, line, |batch| {
            write(&batch.into_iter().map(|(_, line)| line).collect::<String>())
        })
    }

    /// Computes the cases that `digest` lacks. `prepare` runs in parallel, and `take` in order.
    fn compute<T: Send>(
        &self,
        head: &Head,
        digest: &mut Digest,
        options: &Options,
        prepare: impl Fn(&CaseResult) -> T + Sync,
        mut take: impl FnMut(Vec<(CaseResult, T)>) -> Result<(), Error>,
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
        options.report_progress(digest.count(), cases.len());
        batches.run(cases.start + digest.count()..cases.end, compute, |batch| {
            batch.iter().for_each(|(case, _)| digest.add(case));
            take(batch)?;
            options.report_progress(digest.count(), cases.len());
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
