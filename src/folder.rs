//! A results folder, which changes from one whole set of results to the next.
//!
//! ```text
//! .fibrecol/lock           held by the one run that may write here
//! .fibrecol/manifest       the files that the last finished run wrote
//! .fibrecol/work/          the unfinished run: its journal, and the files made from it
//! .fibrecol/work/manifest  once this exists the run is finished, and only renames remain
//! ```
//!
//! The old files all go before a new one comes. A run that is killed among those steps is
//! completed by the next one to open the folder.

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
pub(crate) const REPORT: &str = "report.html";

/// One change to the folder's files, which a kill cannot cut in two.
enum Step {
    Remove(PathBuf),
    MoveIn(PathBuf),
}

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
        // Windows cannot lock a file that is open only for appending.
        let lock = File::options()
            .read(true)
            .write(true)
            .create(true)
            .truncate(false)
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
        self.seal(journal_hash, staged)?;
        self.move_in()
    }

    /// Marks the run as finished.
    fn seal(&self, journal_hash: String, staged: &[PathBuf]) -> Result<(), Error> {
        let mut new = Manifest::default();
        new.add(json::FILE_NAME.into(), journal_hash);
        for name in staged {
            let path = self.source(name);
            new.add(name.clone(), manifest::hash(&path).at(&path)?);
        }
        self.check_way(&self.manifest()?, new.names())?;
        self.write_manifest(&new, &self.work())
    }

    fn write_manifest(&self, manifest: &Manifest, directory: &Path) -> Result<(), Error> {
        let draft = self.work().join("manifest.draft");
        manifest.write(&draft)?;
        fs::rename(&draft, directory.join("manifest")).at(&draft)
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

    /// What remains to be done. The report goes first and comes last, so it stands only beside
    /// all of its own files.
    fn steps(&self) -> Result<Vec<Step>, Error> {
        let (old, new) = (
            self.manifest()?,
            Manifest::read(&self.work().join("manifest"))?,
        );
        let is_moved = |name: &Path| new.lists(name) && !self.source(name).exists();
        let mut going: Vec<_> = (old.names())
            .filter(|name| !is_moved(name) && old.wrote(&self.root.join(name)))
            .map(Path::to_owned)
            .collect();
        going.sort_by_key(|name| name != Path::new(REPORT));
        let mut coming = self.unmoved()?;
        coming.sort_by_key(|name| {
            (
                name == Path::new(REPORT),
                name != Path::new(json::FILE_NAME),
            )
        });
        let removals = going.into_iter().map(Step::Remove);
        Ok(removals
            .chain(coming.into_iter().map(Step::MoveIn))
            .collect())
    }

    fn take(&self, step: &Step) -> Result<(), Error> {
        match step {
            Step::Remove(name) => {
                let path = self.root.join(name);
                fs::remove_file(&path).at(&path)?;
                let parents = name
                    .ancestors()
                    .skip(1)
                    .filter(|parent| parent.file_name().is_some());
                remove_if_empty(parents.map(|parent| self.root.join(parent)));
                Ok(())
            }
            Step::MoveIn(name) => {
                let path = self.root.join(name);
                fs::create_dir_all(path.parent().unwrap_or(&self.root)).at(&path)?;
                fs::rename(self.source(name), &path).at(&path)
            }
        }
    }

    /// It can be begun again after a kill at any point.
    fn move_in(&self) -> Result<(), Error> {
        self.steps()?.iter().try_for_each(|step| self.take(step))?;
        let private = self.root.join(PRIVATE);
        self.write_manifest(&Manifest::read(&self.work().join("manifest"))?, &private)?;
        // Half removed under its own name, the work would pass for that of an unfinished run.
        let spent = private.join("spent");
        remove_dir(&spent)
            .and_then(|()| fs::rename(self.work(), &spent))
            .and_then(|()| remove_dir(&spent))
            .at(&self.work())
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
    remove_dir(path)
        .and_then(|()| fs::create_dir(path))
        .at(path)
}

fn remove_dir(path: &Path) -> io::Result<()> {
    match fs::remove_dir_all(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
        outcome => outcome,
    }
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

    /// The name and the text of each file that a user would see.
    fn visible(root: &Path) -> Vec<(String, String)> {
        let entries = fs::read_dir(root).unwrap().map(Result::unwrap);
        let mut files: Vec<_> = entries
            .filter(|entry| entry.file_name() != PRIVATE)
            .map(|entry| {
                let name = entry.file_name().into_string().unwrap();
                (name, fs::read_to_string(entry.path()).unwrap())
            })
            .collect();
        files.sort();
        files
    }

    #[test]
    fn a_run_killed_at_any_step_shows_no_mixture_and_is_completed() {
        // With equal texts, a file that has been moved in could be taken for an old one.
        for (text, taken) in ["new", "old"]
            .into_iter()
            .flat_map(|text| (0..=8).map(move |taken| (text, taken)))
        {
            let dir = tempfile::tempdir().unwrap();
            let (old, files) = stage(dir.path(), &["a.csv", REPORT, "stale.csv"], "old");
            publish(old, &files);

            let (killed, files) = stage(dir.path(), &["a.csv", REPORT, "summary.csv"], text);
            let hash = manifest::hash(&killed.journal_path()).unwrap();
            killed.seal(hash, &files).unwrap();
            for step in &killed.steps().unwrap()[..taken] {
                killed.take(step).unwrap();
            }
            drop(killed);
            let left = visible(dir.path());
            assert!(left.iter().all(|file| file.1 == left[0].1), "{left:?}");
            let has_report = left.iter().any(|file| file.0 == REPORT);
            assert_eq!(has_report, left.len() == 4, "{left:?}");

            let names = ["a.csv", REPORT, json::FILE_NAME, "summary.csv"];
            let next = Folder::open(dir.path()).unwrap();
            next.check_free(&names).unwrap();
            assert_eq!(
                visible(dir.path()),
                names.map(|name| (name.to_owned(), text.to_owned()))
            );
            assert!(!Folder::is_unfinished(dir.path()));
        }
    }

    /// Windows locks a file only through a handle with one of these rights, and appending gives
    /// neither.
    #[test]
    fn the_lock_is_open_for_reading_and_writing() {
        let dir = tempfile::tempdir().unwrap();
        let folder = Folder::open(dir.path()).unwrap();
        assert_eq!(io::read_to_string(&folder.lock).unwrap(), "");
        folder.lock.set_len(0).unwrap();
        assert!(matches!(Folder::open(dir.path()), Err(Error::Busy(_))));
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
