//! `fibrecol new`: writes a built-in example into the current folder.

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;

use super::output::print;
use crate::Error;
use crate::error::At;

/// A path under `examples/`, with `/` between its parts, and that file's bytes.
type Embedded = (&'static str, &'static [u8]);

static FILES: &[Embedded] = include!(concat!(env!("OUT_DIR"), "/examples.rs"));

/// Each study's name, which is its path without `.yaml`, and its file.
fn studies() -> impl Iterator<Item = (&'static str, Embedded)> {
    FILES
        .iter()
        .filter_map(|&file| Some((file.0.strip_suffix(".yaml")?, file)))
}

pub(super) fn list() -> String {
    let width = studies().map(|(name, _)| name.len()).max().unwrap_or(0);
    let line = |(name, (_, bytes)): (&str, Embedded)| {
        let text = String::from_utf8_lossy(bytes);
        let title = text
            .lines()
            .find_map(|line| line.strip_prefix("title:"))
            .unwrap_or_default();
        format!(
            "{name:<width$}  {}\n",
            title.trim().trim_matches(['"', '\''])
        )
    };
    studies().map(line).collect()
}

pub(super) fn write(example: &str) -> Result<(), Error> {
    let wanted = example.to_lowercase().replace('_', "-");
    let wanted = wanted
        .trim_start_matches("examples/")
        .trim_end_matches(".yaml");
    let (_, study) = studies()
        .find(|(name, _)| name.replace('_', "-") == wanted)
        .ok_or_else(|| {
            Error::Options(format!(
                "there is no example `{example}`. These are built in:\n{}",
                list().trim_end()
            ))
        })?;
    let files = with_side_files(study, FILES);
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

/// The study, then each file at or below its folder that it mentions, all named from that folder.
fn with_side_files((path, bytes): Embedded, all: &[Embedded]) -> Vec<Embedded> {
    let (folder, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    let text = String::from_utf8_lossy(bytes);
    let words: Vec<_> = text
        .split(|c: char| c.is_whitespace() || "\"',[]{}".contains(c))
        .collect();
    let beside = all
        .iter()
        .filter_map(|&(path, bytes)| Some((path.strip_prefix(folder)?, bytes)));
    let mentioned = beside.filter(|(name, _)| !name.ends_with(".yaml") && words.contains(name));
    [(name, bytes)].into_iter().chain(mentioned).collect()
}

pub(super) fn create(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    fs::create_dir_all(path.parent().unwrap_or(Path::new(""))).at(path)?;
    let written = File::create_new(path).at(path)?.write_all(bytes);
    if written.is_err() {
        let _ = fs::remove_file(path);
    }
    written.at(path)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_study_brings_the_files_that_it_names() {
        let study: Embedded = (
            "tests/beams.yaml",
            b"cases_from: data/beams.csv\nmeasured: {curve: \"a.csv\"}",
        );
        let all: [Embedded; 5] = [
            study,
            ("tests/data/beams.csv", b""),
            ("tests/beams.csv", b""),
            ("tests/a.csv", b""),
            ("a.csv", b""),
        ];
        let names: Vec<_> = with_side_files(study, &all)
            .iter()
            .map(|file| file.0)
            .collect();
        assert_eq!(names, ["beams.yaml", "data/beams.csv", "a.csv"]);
    }
}
