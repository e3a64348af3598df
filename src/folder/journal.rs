//! The `results.json` of an unfinished run, which grows a batch of cases at a time.

use std::fs::{self, File};
use std::io::{BufWriter, Seek, SeekFrom};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use fibrecol_study::results::CaseResult;
use sha2::{Digest, Sha256};

use super::{Folder, manifest};
use crate::error::At;
use crate::json::{self, Head, Reader};
use crate::{Error, Options};

/// The most work that a power cut can undo. A shorter run is not worth a wait for the disk.
const SYNC_INTERVAL: Duration = Duration::from_secs(10);

pub(crate) struct Journal {
    path: PathBuf,
    file: BufWriter<File>,
    opened: Instant,
    synced: Instant,
    /// Of what is written, if this run has written it all.
    hasher: Option<Sha256>,
}

impl Journal {
    pub fn start(folder: &Folder, head: &Head) -> Result<Self, Error> {
        folder.clear_work()?;
        let mut journal = Self::open(folder.journal_path(), 0)?;
        journal.append([head.line()])?;
        Ok(journal)
    }

    /// Goes on from the last whole case of the folder's latest run, finished or not, passing each
    /// case that is kept to `keep`. Where there was no run, it starts one.
    pub fn resume(
        folder: &Folder,
        head: &Head,
        options: &Options,
        mut keep: impl FnMut(CaseResult),
    ) -> Result<Self, Error> {
        let (path, finished) = (folder.journal_path(), folder.root().join(json::FILE_NAME));
        let mut stored = match Reader::open(&path) {
            Ok(unfinished) => same_run(folder, head, unfinished)?,
            // It was cut off within its first line, so there is nothing to keep.
            Err(Error::Damaged { .. }) => return Self::start(folder, head),
            Err(error) if path.exists() => return Err(error),
            Err(_) if !folder.has_results() || Folder::is_unfinished(folder.root()) => {
                return Self::start(folder, head);
            }
            Err(_) => {
                let stored = same_run(folder, head, Reader::open(&finished)?)?;
                folder.clear_work()?;
                fs::copy(&finished, &path).at(&path)?;
                stored
            }
        };
        for case in stored.by_ref() {
            options.stop_if_cancelled()?;
            match case {
                Err(Error::Damaged { .. }) => break,
                other => keep(other?),
            }
        }
        Self::open(path, stored.good_bytes)
    }

    fn open(path: PathBuf, length: u64) -> Result<Self, Error> {
        let mut file = File::options()
            .create(true)
            .write(true)
            .truncate(false)
            .open(&path)
            .at(&path)?;
        file.set_len(length)
            .and_then(|()| file.seek(SeekFrom::End(0)))
            .at(&path)?;
        let now = Instant::now();
        Ok(Self {
            path,
            file: BufWriter::with_capacity(json::WRITE_BYTES, file),
            opened: now,
            synced: now,
            hasher: (length == 0).then(Sha256::new),
        })
    }

    pub fn append(&mut self, lines: impl IntoIterator<Item: AsRef<[u8]>>) -> Result<(), Error> {
        let lines = lines.into_iter().inspect(|line| {
            self.hasher
                .iter_mut()
                .for_each(|hasher| hasher.update(line))
        });
        json::write_lines(&mut self.file, lines).at(&self.path)?;
        if self.synced.elapsed() > SYNC_INTERVAL {
            self.file.get_ref().sync_data().at(&self.path)?;
            self.synced = Instant::now();
        }
        Ok(())
    }

    /// Returns the file's hash.
    pub fn close(self) -> Result<String, Error> {
        if self.opened.elapsed() > SYNC_INTERVAL {
            self.file.get_ref().sync_data().at(&self.path)?;
        }
        match self.hasher {
            Some(hasher) => Ok(manifest::hexadecimal(hasher)),
            None => manifest::hash(&self.path).at(&self.path),
        }
    }
}

fn same_run(folder: &Folder, head: &Head, stored: Reader) -> Result<Reader, Error> {
    let other_shard = || match stored.head.shard {
        Some(shard) => format!("it is of shard {shard}"),
        None => "it is of the whole study, not of a shard".into(),
    };
    match head
        .mismatch(&stored.head)
        .or_else(|| (head.shard != stored.head.shard).then(other_shard))
    {
        Some(reason) => Err(Error::CannotResume {
            folder: folder.root().to_owned(),
            reason,
        }),
        None => Ok(stored),
    }
}
