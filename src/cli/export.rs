//! `fibrecol export`.

use super::output::{print, say};
use super::{args, new};
use crate::opensees::{Case, Language, Options};
use crate::{Error, Study};

pub(super) fn opensees(args: &args::OpenSees) -> Result<(), Error> {
    let extension = args
        .out
        .as_ref()
        .and_then(|path| path.extension()?.to_str());
    let implied = || extension?.parse::<Language>().ok();
    let named = args.case.clone().map(Case::Named);
    let script = Study::load(&args.study)?.to_opensees(&Options {
        case: named.or(args.number.map(Case::Numbered)),
        language: args.language.or_else(implied).unwrap_or_default(),
        units: args.units,
        cells: args.cells.unwrap_or_default(),
        cyclic: args.cyclic,
    })?;
    for warning in &script.warnings {
        say(format_args!(
            "warning: {} [{}]",
            warning.message, warning.code
        ));
    }
    match &args.out {
        None => print(&script.text),
        // A script is there to be edited, so an earlier one may hold the user's work.
        Some(path) if path.symlink_metadata().is_ok() => Err(Error::Options(format!(
            "{} is here already, and nothing was written. Remove it, or give --out another name",
            path.display()
        ))),
        Some(path) => {
            new::create(path, script.text.as_bytes())?;
            print(format_args!("Wrote {}\n", path.display()))
        }
    }
}
