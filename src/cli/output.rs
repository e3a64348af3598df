//! What the command prints, and the status that it exits with.

use std::fmt::Display;
use std::io::{self, Write};

use crate::results::WarningCount;
use crate::{Error, Outcome};

pub const SUCCESS: u8 = 0;
pub const CASE_FAILED: u8 = 1;
pub const REFUSED: u8 = 2;
pub const CANNOT_WRITE: u8 = 3;
/// As a shell reports Ctrl-C.
pub const INTERRUPTED: u8 = 130;

pub fn print(text: impl Display) -> Result<(), Error> {
    let mut out = io::stdout().lock();
    unless_closed(
        out.write_all(text.to_string().as_bytes())
            .and_then(|()| out.flush()),
    )
}

/// A reader of standard output that has gone, as `head` does, is no fault.
pub fn unless_closed(written: io::Result<()>) -> Result<(), Error> {
    match written {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Error::Output(error)),
        _ => Ok(()),
    }
}

/// Writes a line to standard error, where a failure has nowhere to be reported.
pub fn say(message: impl Display) {
    let _ = writeln!(io::stderr(), "{}", printable(&message.to_string()));
}

/// Gives the warnings and failures, where no table does.
pub fn tell_of_cases(outcome: &Outcome) {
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
pub fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', " ")
}

/// "1 case", "12 cases".
pub fn cases(count: usize) -> String {
    format!("{count} case{}", if count == 1 { "" } else { "s" })
}

pub fn report(error: &Error) -> u8 {
    let status = match error {
        Error::Output(cause) if cause.kind() == io::ErrorKind::BrokenPipe => return SUCCESS,
        Error::Cancelled => INTERRUPTED,
        Error::Io { .. } | Error::Output(_) | Error::Report(_) => CANNOT_WRITE,
        _ => REFUSED,
    };
    say(format_args!("error: {error}"));
    status
}
