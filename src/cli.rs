//! The `fibrecol` command.

mod args;
mod check;
mod export;
mod models;
mod new;
mod progress;
mod run;

use std::ffi::OsString;
use std::fmt::Display;
use std::io::{self, Write};

use clap::{CommandFactory, Parser};

use crate::results::WarningCount;
use crate::{Error, Outcome};
use args::{Args, Command, Export};

const SUCCESS: u8 = 0;
const CASE_FAILED: u8 = 1;
const REFUSED: u8 = 2;
const CANNOT_WRITE: u8 = 3;
/// As a shell reports Ctrl-C.
const INTERRUPTED: u8 = 130;

/// Runs the command with these arguments, the program's name first, and returns its exit status.
/// `run` and `merge` take over the process's handling of Ctrl-C.
pub fn main(args: impl IntoIterator<Item = impl Into<OsString>>) -> u8 {
    match Args::try_parse_from(args.into_iter().map(Into::into)) {
        Ok(args) => dispatch(args.command).unwrap_or_else(|error| report(&error)),
        Err(usage) => {
            let _ = usage.print();
            if usage.use_stderr() { REFUSED } else { SUCCESS }
        }
    }
}

fn dispatch(command: Command) -> Result<u8, Error> {
    match command {
        Command::Run(args) => return run::run(&args),
        Command::Merge(args) => return run::merge(&args),
        Command::Check { study } => return check::check(&study),
        Command::New { list: true, .. } => print(new::list()),
        Command::New { example, .. } => new::write(&example),
        Command::Export(Export::Opensees(args)) => export::opensees(&args),
        Command::Models => print(models::describe()),
        Command::Schema => print(format_args!("{:#}\n", fibrecol_study::schema())),
        Command::Completions { shell } => {
            // The generator panics if it cannot write, so it writes to memory.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Args::command(), "fibrecol", &mut script);
            print(String::from_utf8_lossy(&script))
        }
    }?;
    Ok(SUCCESS)
}

fn report(error: &Error) -> u8 {
    let status = match error {
        Error::Output(cause) if cause.kind() == io::ErrorKind::BrokenPipe => return SUCCESS,
        Error::Cancelled => INTERRUPTED,
        Error::Io { .. } | Error::Output(_) | Error::Report(_) => CANNOT_WRITE,
        _ => REFUSED,
    };
    say(format_args!("error: {error}"));
    status
}

fn print(text: impl Display) -> Result<(), Error> {
    let mut out = io::stdout().lock();
    unless_closed(
        out.write_all(text.to_string().as_bytes())
            .and_then(|()| out.flush()),
    )
}

/// A reader of standard output that has gone, as `head` does, is no fault.
fn unless_closed(written: io::Result<()>) -> Result<(), Error> {
    match written {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Error::Output(error)),
        _ => Ok(()),
    }
}

/// Writes a line to standard error, where a failure has nowhere to be reported.
fn say(message: impl Display) {
    let _ = writeln!(io::stderr(), "{}", printable(&message.to_string()));
}

/// Gives the warnings and failures, where no table does.
fn tell_of_cases(outcome: &Outcome) {
    for warning in &outcome.header.warnings {
        say(format_args!(
            "warning: {} [{}]",
            warning.message, warning.code
        ));
    }
    for WarningCount {
        code,
        count,
        first_case,
        message,
    } in &outcome.totals.warning_counts
    {
        let others = if *count > 1 {
            format!(" and {} more", count - 1)
        } else {
            String::new()
        };
        say(format_args!(
            "warning: {first_case}{others}: {message} [{code}]"
        ));
    }
    for case in &outcome.failures {
        say(format_args!(
            "failed: {}: {}",
            case.name,
            case.error.as_deref().unwrap_or_default()
        ));
    }
}

/// A name from a table must not be able to steer the terminal.
fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', " ")
}

/// "1 case", "12 cases".
fn cases(count: usize) -> String {
    format!("{count} case{}", if count == 1 { "" } else { "s" })
}
