//! A results folder, which changes from one whole set of results to the next.
//!
//! ```text
//! .fibrecol/lock           held by the one run that may write here
//! .fibrecol/manifest       the files that the last finished run wrote
//! .fibrecol/work/          the unfinished run: its journal, and the files made from it
//! .fibrecol/work/manifest  once this exists the run is finished, and only renames remain
//! ```
//!
//! A run that is killed among those renames is completed by the next one to open the folder.

mod journal;
mod manifest;

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

pub(crate) use journal::Journal;
use manifest::Manifest;

use crate::error::At;
use crate::{Error, json};

const PRIVATE: &str = ".fibrecol";

pub(crate) struct Folder {
    root: PathBuf,
    /// The directories that opening it made, innermost first.
    created: Vec<PathBuf>,
    lock: File,
}

impl Folder {
    pub fn open(root: &Path) -> Result<Self, Error> {
        if root.exists() && !root.is_dir() {
            return Err(Error::ForeignFile(root.to_owned()));
        }
        let private = root.join(PRIVATE);
        let missing = private.ancestors().take_while(|path| !path.exists());
        let created = missing.map(Path::to_owned).collect();
        fs::create_dir_all(&private).at(root)?;
        let lock_path = private.join("lock");
        let lock = File::options()
            .create(true)
            .append(true)
            .open(&lock_path)
            .at(&lock_path)?;
        // Some cluster file systems have no locks, and a run there must go ahead without.
        if let Err(TryLockError::WouldBlock) = lock.try_lock() {
            return Err(Error::Busy(root.to_owned()));
        }
        let folder = Self {
            root: root.to_owned(),
            created,
            lock,
        };
        if folder.work().join("manifest").exists() {
            folder.check_way(
                &folder.manifest()?,
                folder.unmoved()?.iter().map(PathBuf::as_path),
            )?;
            folder.move_in()?;
        }
        Ok(folder)
    }

    /// Whether a run has begun in this folder and not finished.
    pub fn is_unfinished(root: &Path) -> bool {
        root.join(PRIVATE).join("work").exists()
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    fn work(&self) -> PathBuf {
        self.root.join(PRIVATE).join("work")
    }

    fn staging(&self) -> PathBuf {
        self.work().join("files")
    }

    pub fn journal_path(&self) -> PathBuf {
        self.work().join(json::FILE_NAME)
    }

    fn manifest(&self) -> Result<Manifest, Error> {
        Manifest::read(&self.root.join(PRIVATE).join("manifest"))
    }

    pub fn has_results(&self) -> bool {
        self.root.join(json::FILE_NAME).exists()
    }

    /// Refuses early, so that hours of work do not end at a file that was in the way all along.
    pub fn check_free(&self, names: &[&str]) -> Result<(), Error> {
        self.check_way(&self.manifest()?, names.iter().map(Path::new))
    }

    fn check_way<'a>(
        &self,
        ours: &Manifest,
        names: impl Iterator<Item = &'a Path>,
    ) -> Result<(), Error> {
        for name in names {
            let path = self.root.join(name);
            if path.symlink_metadata().is_ok() && !ours.wrote(&path) {
                return Err(Error::ForeignFile(path));
            }
            let mut parents = name
                .ancestors()
                .skip(1)
                .map(|parent| self.root.join(parent));
            if let Some(file) =
                parents.find(|parent| parent.symlink_metadata().is_ok() && !parent.is_dir())
            {
                return Err(Error::ForeignFile(file));
            }
        }
        Ok(())
    }

    /// Drops any unfinished run, and makes room for a new one.
    pub fn clear_work(&self) -> Result<(), Error> {
        fresh_dir(&self.work())
    }

    /// An empty directory for the files that are made from the journal.
    pub fn fresh_staging(&self) -> Result<PathBuf, Error> {
        fresh_dir(&self.staging()).map(|()| self.staging())
    }

    /// Replaces the folder's results by the journal and these files of the staging directory.
    pub fn publish(self, journal_hash: String, staged: &[PathBuf]) -> Result<(), Error> {
        let mut new = Manifest::default();
        new.add(json::FILE_NAME.into(), journal_hash);
        for name in staged {
            let path = self.source(name);
            new.add(name.clone(), manifest::hash(&path).at(&path)?);
        }
        self.check_way(&self.manifest()?, new.names())?;
        let draft = self.work().join("manifest.draft");
        new.write(&draft)?;
        fs::rename(&draft, self.work().join("manifest")).at(&draft)?;
        self.move_in()
    }

    /// Where a file of the finished run waits.
    fn source(&self, name: &Path) -> PathBuf {
        match name == Path::new(json::FILE_NAME) {
            true => self.journal_path(),
            false => self.staging().join(name),
        }
    }

    fn unmoved(&self) -> Result<Vec<PathBuf>, Error> {
        let new = Manifest::read(&self.work().join("manifest"))?;
        Ok(new
            .names()
            .filter(|name| self.source(name).exists())
            .map(Path::to_owned)
            .collect())
    }

    /// Every step here can be taken again after a kill.
    fn move_in(&self) -> Result<(), Error> {
        let new_path = self.work().join("manifest");
        let (old, new) = (self.manifest()?, Manifest::read(&new_path)?);
        for name in old.names().filter(|name| !new.lists(name)) {
            let path = self.root.join(name);
            if old.wrote(&path) {
                fs::remove_file(&path).at(&path)?;
                let parents = name
                    .ancestors()
                    .skip(1)
                    .filter(|parent| parent.file_name().is_some());
                remove_if_empty(parents.map(|parent| self.root.join(parent)));
            }
        }
        for name in self.unmoved()? {
            let path = self.root.join(&name);
            fs::create_dir_all(path.parent().unwrap_or(&self.root)).at(&path)?;
            fs::rename(self.source(&name), &path).at(&path)?;
        }
        fs::rename(&new_path, self.root.join(PRIVATE).join("manifest")).at(&new_path)?;
        fs::remove_dir_all(self.work()).at(&self.work())
    }

    /// Drops this run's work. What is left over is harmless, and must not hide why the run ended.
    pub fn discard_work(&self) {
        let _ = fs::remove_dir_all(self.work());
    }
}

impl Drop for Folder {
    /// A run that leaves neither results nor work leaves no trace.
    fn drop(&mut self) {
        let private = self.root.join(PRIVATE);
        if !self.created.is_empty() && !self.work().exists() && !private.join("manifest").exists() {
            let _ = fs::remove_file(private.join("lock"));
            remove_if_empty(self.created.drain(..));
        }
        // A child that another thread has just forked would otherwise hold the lock for a moment.
        let _ = self.lock.unlock();
    }
}

fn fresh_dir(path: &Path) -> Result<(), Error> {
    match fs::remove_dir_all(path) {
        Err(error) if error.kind() != io::ErrorKind::NotFound => Err(error),
        _ => fs::create_dir(path),
    }
    .at(path)
}

fn remove_if_empty(directories: impl Iterator<Item = PathBuf>) {
    for directory in directories {
        // This fails on one that holds anything, which is the test.
        let _ = fs::remove_dir(directory);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn stage(root: &Path, names: &[&str], text: &str) -> (Folder, Vec<PathBuf>) {
        let folder = Folder::open(root).unwrap();
        folder.clear_work().unwrap();
        fs::write(folder.journal_path(), text).unwrap();
        let staging = folder.fresh_staging().unwrap();
        for name in names {
            fs::write(staging.join(name), text).unwrap();
        }
        (folder, names.iter().map(PathBuf::from).collect())
    }

    fn publish(folder: Folder, files: &[PathBuf]) {
        let hash = manifest::hash(&folder.journal_path()).unwrap();
        folder.publish(hash, files).unwrap();
    }

    #[test]
    fn a_run_killed_among_its_renames_is_completed() {
        let names = ["a.csv", "b.csv", json::FILE_NAME];
        for moved in 0..=names.len() {
            let dir = tempfile::tempdir().unwrap();
            let (old, files) = stage(dir.path(), &["a.csv", "stale.csv"], "old");
            publish(old, &files);

            let (killed, _) = stage(dir.path(), &names[..2], "new");
            let mut new = Manifest::default();
            for name in names {
                new.add(
                    name.into(),
                    manifest::hash(&killed.source(name.as_ref())).unwrap(),
                );
            }
            new.write(&killed.work().join("manifest")).unwrap();
            for name in &names[..moved] {
                fs::rename(killed.source(name.as_ref()), dir.path().join(name)).unwrap();
            }
            drop(killed);

            Folder::open(dir.path())
                .unwrap()
                .check_free(&names)
                .unwrap();
            for name in names {
                assert_eq!(fs::read_to_string(dir.path().join(name)).unwrap(), "new");
            }
            assert!(!dir.path().join("stale.csv").exists());
            assert!(!Folder::is_unfinished(dir.path()));
        }
    }

    #[test]
    fn a_manifest_cannot_lead_out_of_its_folder() {
        let dir = tempfile::tempdir().unwrap();
        let (root, outside) = (dir.path().join("out"), dir.path().join("notes.txt"));
        fs::write(&outside, "mine").unwrap();
        let (folder, files) = stage(&root, &[], "new");
        let line = format!("{}  ../notes.txt\n", manifest::hash(&outside).unwrap());
        fs::write(root.join(PRIVATE).join("manifest"), line).unwrap();
        publish(folder, &files);
        assert!(outside.exists());
    }
}
