//! `fibrecol new`: writes a built-in example into the current folder.

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;

use super::output::print;
use crate::Error;
use crate::error::At;
use crate::examples::{Embedded, Example};

pub(super) fn list() -> String {
    let width = Example::all().map(|one| one.name.len()).max().unwrap_or(0);
    let line = |one: Example| format!("{:<width$}  {}\n", one.name, one.title());
    Example::all().map(line).collect()
}

pub(super) fn write(example: &str) -> Result<(), Error> {
    let unknown = || {
        Error::Options(format!(
            "there is no example `{example}`. These are built in:\n{}",
            list().trim_end()
        ))
    };
    let files = Example::find(example).ok_or_else(unknown)?.files();
    // A table that two examples share may be here already.
    let is_new = |&&(name, bytes): &&Embedded| {
        name == files[0].0 || fs::read(name).ok().as_deref() != Some(bytes)
    };
    let new: Vec<_> = files.iter().filter(is_new).collect();
    if let Some((name, _)) = new
        .iter()
        .find(|(name, _)| Path::new(name).symlink_metadata().is_ok())
    {
        return Err(Error::Options(format!(
            "{name} is here already, and nothing was written. Rename it, or work in another folder"
        )));
    }
    for (name, bytes) in new {
        create(Path::new(name), bytes)?;
        print(format_args!("Wrote {name}\n"))?;
    }
    print(format_args!("Run it with `fibrecol run {}`.\n", files[0].0))
}

pub(super) fn create(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    fs::create_dir_all(path.parent().unwrap_or(Path::new(""))).at(path)?;
    let written = File::create_new(path).at(path)?.write_all(bytes);
    if written.is_err() {
        let _ = fs::remove_file(path);
    }
    written.at(path)
}
