//! The `fibrecol` command.

mod args;
mod check;
mod export;
mod models;
mod new;
mod open;
mod output;
mod progress;
mod run;

use std::ffi::OsString;

use clap::{CommandFactory, Parser};

use crate::Error;
use args::{Args, Command, Export};
use output::{REFUSED, SUCCESS, print, report};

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
        Command::Open(args) => open::open(&args),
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
