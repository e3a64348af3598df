//! `fibrecol run` and `fibrecol merge`.

use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};

use super::args;
use super::output::{
    CASE_FAILED, INTERRUPTED, SUCCESS, cases, print, report, say, tell_of_cases, unless_closed,
};
use super::progress::displayed;
use crate::error::At;
use crate::folder::{Folder, REPORT};
use crate::{Error, Options, Outcome, Study, json, publish};

const SHARD_INFIX: &str = "-shard-";

pub(super) fn run(args: &args::Run) -> Result<u8, Error> {
    let to_stdout = args.json && args.out.is_none();
    if to_stdout && (args.resume || args.xlsx) {
        return Err(Error::Options(
            "with --json, --resume and --xlsx need a folder: add --out DIR".into(),
        ));
    }
    let study = Study::load_with(&args.study, &args.set)?;
    let options = Options {
        threads: args.threads,
        curves: args.curves,
        xlsx: args.xlsx,
        resume: args.resume,
        shard: args.shard,
        ..Options::default()
    };
    if to_stdout {
        let outcome = watched(options, |options| {
            study.write_json(io::stdout().lock(), options)
        })?;
        return Ok(conclude_without_table(&outcome));
    }
    let folder = args.out.clone().unwrap_or_else(|| match args.shard {
        Some(shard) => format!(
            "{}{SHARD_INFIX}{}-of-{}",
            study.name(),
            shard.number(),
            shard.count()
        )
        .into(),
        None => results_folder(study.name()),
    });
    match (
        watched(options, |options| study.run_to_folder(&folder, options)),
        args.shard,
    ) {
        (Ok(outcome), Some(shard)) if !args.json => {
            let count = cases(shard.cases(study.case_count()).len());
            print(format_args!(
                "Shard {shard}, {count}: {}\nJoin all the shards with `fibrecol merge`.\n",
                folder.display()
            ))?;
            Ok(conclude_without_table(&outcome))
        }
        (Ok(outcome), _) => show(&outcome, &folder, args.json),
        (Err(error), _) if can_resume(&error) && Folder::is_unfinished(&folder) => {
            let status = report(&error);
            say("The finished cases are kept. To go on, give the same command with --resume.");
            Ok(status)
        }
        (Err(error), _) => Err(error),
    }
}

fn can_resume(error: &Error) -> bool {
    matches!(
        error,
        Error::Cancelled | Error::Io { .. } | Error::Report(_) | Error::ForeignFile(_)
    )
}

pub(super) fn merge(args: &args::Merge) -> Result<u8, Error> {
    let shards: Vec<PathBuf> = args.shards.iter().flat_map(|typed| expand(typed)).collect();
    let folder = args.out.clone().unwrap_or_else(|| {
        let name = shards[0].file_name().unwrap_or_default().to_string_lossy();
        results_folder(
            name.rsplit_once(SHARD_INFIX)
                .map_or("merged", |(study, _)| study),
        )
    });
    let options = Options {
        xlsx: args.xlsx,
        ..Options::default()
    };
    let outcome = watched(options, |options| crate::merge(&shards, &folder, options))?;
    show(&outcome, &folder, args.json)
}

/// The folders that a pattern matches, since the shells of Windows hand it on as typed. Any other
/// name stays, for `merge` to read or to refuse.
fn expand(typed: &Path) -> Vec<PathBuf> {
    let pattern = typed.to_str().filter(|_| !typed.exists());
    let matches = pattern.and_then(|pattern| glob::glob(pattern).ok());
    let folders = matches
        .into_iter()
        .flatten()
        .flatten()
        .filter(|path| path.is_dir());
    match folders.collect::<Vec<_>>() {
        none if none.is_empty() => vec![typed.to_owned()],
        folders => folders,
    }
}

fn results_folder(study: &str) -> PathBuf {
    format!("{study}-results").into()
}

/// Does the work with a progress display, and with Ctrl-C as its cancel flag.
fn watched(
    options: Options,
    work: impl FnOnce(&Options) -> Result<Outcome, Error>,
) -> Result<Outcome, Error> {
    static CANCEL: LazyLock<Arc<AtomicBool>> = LazyLock::new(|| {
        let flag = Arc::new(AtomicBool::new(false));
        let raised = Arc::clone(&flag);
        // Being killed is safe at any point, so neither a second Ctrl-C nor a missing handler loses work.
        let _ = ctrlc::set_handler(move || {
            if raised.swap(true, Ordering::Relaxed) {
                std::process::exit(INTERRUPTED.into());
            }
            say("\nStopping after the current cases. Press Ctrl-C again to stop at once.");
        });
        flag
    });
    CANCEL.store(false, Ordering::Relaxed);
    let cancel = Arc::clone(&CANCEL);
    displayed(Options { cancel, ..options }, work)
}

fn show(outcome: &Outcome, folder: &Path, as_json: bool) -> Result<u8, Error> {
    let written = !outcome.files.is_empty();
    if as_json {
        if written {
            let (path, mut out) = (folder.join(json::FILE_NAME), io::stdout().lock());
            unless_closed(
                io::copy(&mut File::open(&path).at(&path)?, &mut out).and_then(|_| out.flush()),
            )?;
        }
        return Ok(conclude_without_table(outcome));
    }
    print(format_args!("{}\n", outcome.table().trim_end()))?;
    if written {
        print(paths(outcome, folder))?;
    }
    Ok(conclude(outcome))
}

fn conclude_without_table(outcome: &Outcome) -> u8 {
    tell_of_cases(outcome);
    conclude(outcome)
}

/// Passes on the run's notes, and returns the exit status.
fn conclude(outcome: &Outcome) -> u8 {
    for note in &outcome.notes {
        say(format_args!("note: {note}"));
    }
    if outcome.totals.failed_count == 0 {
        return SUCCESS;
    }
    say(format_args!(
        "error: {} failed",
        cases(outcome.totals.failed_count)
    ));
    CASE_FAILED
}

fn paths(outcome: &Outcome, folder: &Path) -> String {
    let line = |label: &str, path: &Path| format!("{label:<9}{}\n", path.display());
    let mut text = format!("\n{}", line("Report", &folder.join(REPORT)));
    text += &line("Summary", &folder.join(publish::SUMMARY));
    for (index, plot) in outcome.main_plots.iter().enumerate() {
        text += &line(if index == 0 { "Plots" } else { "" }, plot);
    }
    text
}
