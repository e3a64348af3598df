//! The study's folder. The page reads and writes only through this, and so only there.

use std::fs;
use std::io::{self, Write};
use std::path::{Component, Path, PathBuf};
use std::sync::Mutex;
use std::time::SystemTime;

use fibrecol_study::{MAX_STUDY_BYTES, decode, read_file};
use serde::Serialize;
use sha2::{Digest, Sha256};
use tempfile::{Builder, NamedTempFile, TempDir};

const STUDIES: [&str; 3] = ["yaml", "yml", "json"];
const TABLES: [&str; 4] = ["csv", "tsv", "txt", "xlsx"];
const MAX_LISTED: usize = 200;
const SCRATCH_PREFIX: &str = ".fibrecol-";

/// Changes when a file does.
pub type Stamp = Option<(u64, SystemTime)>;

#[derive(Serialize)]
pub struct Stored {
    /// With plain line feeds, as a browser's text box has it.
    pub text: String,
    pub hash: String,
}

pub struct Folder {
    /// With every link resolved.
    pub root: PathBuf,
    /// Two tabs must not both find a file unchanged, and then both replace it.
    saving: Mutex<()>,
}

impl Folder {
    /// The folder that is or holds `path`, and the study's name in it.
    pub fn around(path: &Path) -> Result<(Self, Option<String>), String> {
        let name = path.file_name().filter(|_| !path.is_dir());
        let root = match name {
            Some(_) => Path::new(".").join(path.parent().unwrap_or(path)),
            None => path.to_owned(),
        };
        let folder = Self {
            root: root
                .canonicalize()
                .map_err(cannot("open", &path.to_string_lossy()))?,
            saving: Mutex::new(()),
        };
        let name = name.map(|name| name.to_string_lossy().into_owned());
        if let Some(name) = &name {
            folder.open(name)?;
        }
        Ok((folder, name))
    }

    /// The path of a file that exists in or below the folder.
    fn existing(&self, name: &str) -> Result<PathBuf, String> {
        let outside = || {
            format!(
                "{name} is outside the study's folder, and the page reads only there; copy it in"
            )
        };
        let stays = |part| matches!(part, Component::Normal(_) | Component::CurDir);
        if !Path::new(name).components().all(stays) {
            return Err(outside());
        }
        match self
            .root
            .join(name)
            .canonicalize()
            .map_err(cannot("read", name))?
        {
            path if !path.starts_with(&self.root) => Err(outside()),
            path if !path.is_file() => Err(format!("{name} is not a plain file")),
            path => Ok(path),
        }
    }

    pub fn read(&self, name: &str, limit: usize) -> Result<Vec<u8>, String> {
        read_file(&self.existing(name)?, limit)
    }

    pub fn stamp(&self, name: &str) -> Stamp {
        let facts = self.existing(name).ok()?.metadata().ok()?;
        Some((facts.len(), facts.modified().ok()?))
    }

    /// The names of the YAML files in it.
    pub fn studies(&self) -> Vec<String> {
        let entries = fs::read_dir(&self.root).into_iter().flatten().flatten();
        let names = entries.filter_map(|entry| entry.file_name().into_string().ok());
        let is_yaml = |name: &String| check_name(name, &STUDIES[..2]).is_ok();
        let mut names: Vec<String> = names.filter(is_yaml).collect();
        names.sort();
        names.truncate(MAX_LISTED);
        names
    }

    fn study_bytes(&self, name: &str) -> Result<Vec<u8>, String> {
        check_name(name, &STUDIES)?;
        self.read(name, MAX_STUDY_BYTES)
    }

    pub fn open(&self, name: &str) -> Result<Stored, String> {
        let bytes = self.study_bytes(name)?;
        Ok(Stored {
            text: decode(&bytes).replace("\r\n", "\n").replace('\r', "\n"),
            hash: hash(&bytes),
        })
    }

    /// `None` if the study cannot be read.
    pub fn hash_of(&self, name: &str) -> Option<String> {
        self.study_bytes(name).ok().map(|bytes| hash(&bytes))
    }

    /// Replaces a study in one step and returns its new hash, unless it no longer has the `known` one.
    pub fn replace(&self, name: &str, text: &str, known: &str) -> Result<Option<String>, String> {
        let _only_one = self.saving.lock();
        let (path, old) = (self.existing(name)?, self.study_bytes(name)?);
        let permissions = path.metadata().map_err(cannot("read", name))?.permissions();
        if permissions.readonly() {
            return Err(format!("{name} is read-only. Use “Save as…”."));
        }
        let text = match decode(&old).contains("\r\n") {
            true => text.replace('\n', "\r\n"),
            false => text.to_owned(),
        };
        let staged = self
            .stage(text.as_bytes(), Some(permissions))
            .map_err(cannot("write", name))?;
        // Checked last, since writing takes a while.
        if self.hash_of(name).as_deref() != Some(known) {
            return Ok(None);
        }
        staged
            .persist(path)
            .map_err(|failure| cannot("write", name)(failure.error))?;
        Ok(Some(hash(text.as_bytes())))
    }

    /// Writes a new study, after the tables that come with it, and returns its hash.
    pub fn create(
        &self,
        name: &str,
        text: &str,
        tables: &[(&str, &[u8])],
    ) -> Result<String, String> {
        check_name(name, &STUDIES)?;
        let lacking = tables
            .iter()
            .filter(|(name, bytes)| !self.holds(name, bytes));
        let files: Vec<_> = lacking.copied().chain([(name, text.as_bytes())]).collect();
        if let Some((taken, _)) = files.iter().find(|(name, _)| self.is_taken(name)) {
            let advice = if *taken == name {
                "Choose another name"
            } else {
                "The example has a table of that name"
            };
            return Err(format!(
                "Nothing was saved, since {taken} is in the folder already. {advice}."
            ));
        }
        files
            .iter()
            .try_for_each(|(name, bytes)| self.write_new(name, bytes))?;
        Ok(hash(text.as_bytes()))
    }

    /// Copies a table in, and returns its name there. Another of that name, or one of `reserved`, is left alone.
    pub fn add_table(&self, name: &str, bytes: &[u8], reserved: &[&str]) -> Result<String, String> {
        check_name(name, &TABLES)?;
        let (stem, extension) = name.rsplit_once('.').unwrap_or_default();
        let numbered = (2..).map(|number| format!("{stem}-{number}.{extension}"));
        let is_fit = |name: &String| {
            !reserved.contains(&name.as_str()) && (!self.is_taken(name) || self.holds(name, bytes))
        };
        let name = [name.to_owned()]
            .into_iter()
            .chain(numbered)
            .find(is_fit)
            .unwrap_or_default();
        if !self.is_taken(&name) {
            self.write_new(&name, bytes)?;
        }
        Ok(name)
    }

    /// A hidden folder that goes when it is dropped.
    pub fn scratch(&self) -> Result<TempDir, String> {
        let made = Builder::new().prefix(SCRATCH_PREFIX).tempdir_in(&self.root);
        made.map_err(cannot("write in", "the study's folder"))
    }

    fn is_taken(&self, name: &str) -> bool {
        self.root.join(name).symlink_metadata().is_ok()
    }

    fn holds(&self, name: &str, bytes: &[u8]) -> bool {
        self.read(name, bytes.len()).is_ok_and(|held| held == bytes)
    }

    fn write_new(&self, name: &str, bytes: &[u8]) -> Result<(), String> {
        let staged = self.stage(bytes, None).map_err(cannot("write", name))?;
        let placed = staged.persist_noclobber(self.root.join(name));
        placed
            .map(drop)
            .map_err(|failure| cannot("write", name)(failure.error))
    }

    fn stage(
        &self,
        bytes: &[u8],
        permissions: Option<fs::Permissions>,
    ) -> io::Result<NamedTempFile> {
        // Made like any new file: a temporary one would stay private to its owner.
        let mut file = (Builder::new().prefix(SCRATCH_PREFIX))
            .make_in(&self.root, |path| fs::File::create_new(path))?;
        if let Some(permissions) = permissions {
            file.as_file().set_permissions(permissions)?;
        }
        file.write_all(bytes)?;
        file.as_file().sync_all()?;
        Ok(file)
    }
}

/// Accepts only a visible file's own name, with one of these endings.
fn check_name(name: &str, extensions: &[&str]) -> Result<(), String> {
    let is_odd = |c: char| c.is_control() || c == '/' || c == '\\' || (cfg!(windows) && c == ':');
    let extension = name.rsplit_once('.').unwrap_or_default().1;
    if name.starts_with('.') || name.contains(is_odd) {
        Err(format!(
            "{name} is not the name of a file in the study's folder."
        ))
    } else if !extensions
        .iter()
        .any(|known| known.eq_ignore_ascii_case(extension))
    {
        Err(format!(
            "{name} does not end in .{}.",
            extensions.join(" or .")
        ))
    } else {
        Ok(())
    }
}

fn cannot(verb: &str, name: &str) -> impl Fn(io::Error) -> String {
    move |error| format!("cannot {verb} {name}: {error}")
}

fn hash(bytes: &[u8]) -> String {
    hex(&Sha256::digest(bytes))
}

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}
