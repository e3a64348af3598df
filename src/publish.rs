//! From a journal that holds every case to a finished results folder.

use fibrecol_report::{Survey, Written};
use fibrecol_study::results::{CaseResult, Keep};

use crate::folder::{Folder, Journal, REPORT};
use crate::json::{self, Cases, Head, Reader};
use crate::outcome::Digest;
use crate::{Error, Options, Outcome, batch};

pub(crate) const SUMMARY: &str = "summary.csv";

/// Cases whose JSON is no longer than this stay in memory, so the report need not read them again.
const HELD_BYTES: usize = 4 << 20;

/// What is learnt from the cases on their way to the journal.
pub(crate) struct Draft {
    digest: Digest,
    /// A shard has no report: tables and plots of a part would pass for the whole.
    survey: Option<Survey>,
    held: Option<Cases>,
    bytes: usize,
}

impl Draft {
    pub fn new(head: &Head) -> Self {
        Self {
            digest: Digest::new(head),
            survey: head.shard.is_none().then(|| Survey::new(&head.header)),
            held: head.shard.is_none().then(Vec::new),
            bytes: 0,
        }
    }

    /// The number of cases so far.
    pub fn count(&self) -> usize {
        self.digest.count()
    }

    fn observe(&mut self, case: &CaseResult) {
        self.digest.add(case);
        self.survey.iter_mut().for_each(|survey| survey.add(case));
    }

    /// Takes in a case that the journal holds already.
    pub fn add_stored(&mut self, case: &CaseResult) {
        self.observe(case);
        self.held = None;
    }

    /// Takes in new cases, and writes their lines to the journal.
    pub fn append(
        &mut self,
        journal: &mut Journal,
        batch: Vec<(Box<CaseResult>, Vec<u8>)>,
    ) -> Result<(), Error> {
        journal.append(batch.iter().map(|(_, line)| line))?;
        for (case, line) in batch {
            self.observe(&case);
            self.bytes += line.len();
            match &mut self.held {
                Some(held) if self.bytes <= HELD_BYTES => held.push(case),
                held => *held = None,
            }
        }
        Ok(())
    }
}

/// Checks the way for the files whose names are known beforehand.
pub(crate) fn check_free(folder: &Folder, head: &Head, options: &Options) -> Result<(), Error> {
    let mut names = vec![json::FILE_NAME];
    if head.shard.is_none() {
        names.extend([REPORT, SUMMARY]);
        names.extend(options.xlsx.then_some("summary.xlsx"));
    }
    folder.check_free(&names)
}

pub(crate) fn finish(
    folder: Folder,
    mut journal: Journal,
    draft: Draft,
    options: &Options,
) -> Result<Outcome, Error> {
    let mut outcome = draft.digest.finish();
    journal.append([json::totals_line(&outcome.totals)])?;
    let journal_hash = journal.close()?;
    let root = folder.root().to_owned();
    let mut staged = Vec::new();
    if let Some(survey) = &draft.survey {
        if outcome.totals.failed_count == outcome.header.case_count && folder.has_results() {
            folder.discard_work();
            let note = format!(
                "every case failed, so the earlier results in {} were left as they are",
                root.display()
            );
            outcome.notes.push(note);
            return Ok(outcome);
        }
        let written = write_report(&folder, &outcome, survey, draft.held, options)?;
        outcome.notes.extend(written.notes);
        outcome.main_plots = written
            .main_plots
            .iter()
            .map(|name| root.join(name))
            .collect();
        staged = written.files;
    }
    folder.publish(journal_hash, &staged)?;
    outcome.files = staged
        .iter()
        .map(|name| root.join(name))
        .chain([root.join(json::FILE_NAME)])
        .collect();
    Ok(outcome)
}

fn write_report(
    folder: &Folder,
    outcome: &Outcome,
    survey: &Survey,
    held: Option<Cases>,
    options: &Options,
) -> Result<Written, Error> {
    let wanted = fibrecol_report::Options {
        xlsx: options.xlsx,
        curves: outcome.header.keep > Keep::Summary,
    };
    let staging = folder.fresh_staging()?;
    let write = |cases: &mut dyn Iterator<Item = Result<Box<CaseResult>, Error>>| {
        let cases = cases.map(|case| options.stop_if_cancelled().and(case));
        fibrecol_report::write(
            &staging,
            &outcome.header,
            &outcome.totals,
            &wanted,
            survey,
            cases,
        )
    };
    let written = match held {
        Some(cases) => write(&mut cases.into_iter().map(Ok)),
        None => {
            let blocks = Reader::open(&folder.journal_path())?.blocks();
            batch::read_ahead(options, blocks, |blocks| {
                let cases = |block: Result<Cases, Error>| match block {
                    Ok(cases) => cases.into_iter().map(Ok).collect(),
                    Err(error) => vec![Err(error)],
                };
                write(&mut blocks.flat_map(cases))
            })?
        }
    };
    options.stop_if_cancelled()?;
    written.map_err(|error| Error::Report(error.into()))
}
