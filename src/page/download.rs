//! The files that `fibrecol run` would write, handed to the browser.

use std::fs;
use std::io::{self, Cursor, Write};
use std::path::{Path, PathBuf};

use serde::Deserialize;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::folder::Folder;
use super::session::{Halt, check_size};
use crate::error::At;
use crate::{Options, Study};

#[derive(Clone, Copy, PartialEq, Deserialize)]
pub enum File {
    #[serde(rename = "report.html")]
    Report,
    #[serde(rename = "summary.csv")]
    Table,
    #[serde(rename = "summary.xlsx")]
    Workbook,
    #[serde(rename = "results.json")]
    Results,
    #[serde(rename = "results.zip")]
    All,
}

pub fn make(
    file: File,
    study: &Study,
    folder: &Folder,
    mut options: Options,
) -> Result<Vec<u8>, Halt> {
    check_size(&study.inner)?;
    options.xlsx = matches!(file, File::Workbook | File::All);
    let scratch = folder.scratch()?;
    let outcome = study.run_to_folder(scratch.path(), &options)?;
    let path = scratch.path().join(match file {
        File::Report => crate::folder::REPORT,
        File::Table => crate::publish::SUMMARY,
        File::Workbook => "summary.xlsx",
        File::Results => crate::json::FILE_NAME,
        File::All => return Ok(archive(scratch.path(), &outcome.files).at(scratch.path())?),
    });
    Ok(fs::read(&path).at(&path)?)
}

fn archive(root: &Path, files: &[PathBuf]) -> io::Result<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for file in files {
        archive.start_file_from_path(
            file.strip_prefix(root).unwrap_or(file),
            SimpleFileOptions::default(),
        )?;
        archive.write_all(&fs::read(file)?)?;
    }
    Ok(archive.finish()?.into_inner())
}
