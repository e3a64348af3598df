//! From a journal that holds every case to a finished results folder.

use fibrecol_study::results::Keep;

use crate::folder::{Folder, Journal};
use crate::json::{self, Head, Reader};
use crate::outcome::Digest;
use crate::{Error, Options, Outcome, batch};

pub(crate) const REPORT: &str = "report.html";
pub(crate) const SUMMARY: &str = "summary.csv";

/// Checks the way for the files whose names are known beforehand.
pub(crate) fn check_free(folder: &Folder, head: &Head, options: &Options) -> Result<(), Error> {
    let mut names = vec![json::FILE_NAME];
    if head.shard.is_none() {
        names.extend([REPORT, SUMMARY]);
        names.extend(options.xlsx.then_some("summary.xlsx"));
    }
    folder.check_free(&names)
}

/// A shard gets only its `results.json`: tables and plots of a part would pass for the whole.
pub(crate) fn finish(
    folder: Folder,
    mut journal: Journal,
    head: &Head,
    digest: Digest,
    options: &Options,
) -> Result<Outcome, Error> {
    let mut outcome = digest.finish();
    journal.append(&json::totals_line(&outcome.totals))?;
    journal.close()?;
    let root = folder.root().to_owned();
    let mut staged = Vec::new();
    if head.shard.is_none() {
        if outcome.totals.failed_count == head.header.case_count && folder.has_results() {
            folder.discard_work();
            let note = format!(
                "every case failed, so the earlier results in {} were left as they are",
                root.display()
            );
            outcome.notes.push(note);
            return Ok(outcome);
        }
        let written = write_report(&folder, &outcome, options)?;
        outcome.notes.extend(written.notes);
        outcome.main_plots = written
            .main_plots
            .iter()
            .map(|name| root.join(name))
            .collect();
        staged = written.files;
    }
    folder.publish(&staged)?;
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
    options: &Options,
) -> Result<fibrecol_report::Written, Error> {
    let wanted = fibrecol_report::Options {
        xlsx: options.xlsx,
        curves: outcome.header.keep > Keep::Summary,
    };
    let cases = || {
        let stored = Reader::open(&folder.journal_path())?;
        Ok::<_, Error>(
            stored
                .in_parallel()
                .map(|case| options.stop_if_cancelled().and(case)),
        )
    };
    let staging = folder.fresh_staging()?;
    let write =
        || fibrecol_report::write(&staging, &outcome.header, &outcome.totals, &wanted, cases);
    let written = match options.threads.map(batch::pool).transpose()? {
        Some(pool) => pool.install(write),
        None => write(),
    };
    options.stop_if_cancelled()?;
    written.map_err(|error| Error::Report(error.into()))
}
