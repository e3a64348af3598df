//! The list of files that fibrecol wrote in a folder, each with the hash of what it wrote.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Component, Path, PathBuf};

use sha2::{Digest, Sha256};

use crate::Error;
use crate::error::At;

/// Stored as `sha256sum` prints it, so `sha256sum --check` can verify a copied folder.
#[derive(Default)]
pub(super) struct Manifest {
    files: BTreeMap<PathBuf, String>,
    hashes: BTreeSet<String>,
}

impl Manifest {
    /// A missing manifest lists nothing. A line that leads out of the folder is ignored.
    pub fn read(path: &Path) -> Result<Self, Error> {
        let bytes = match fs::read(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Vec::new(),
            other => other.at(path)?,
        };
        let mut manifest = Self::default();
        for (hash, name) in String::from_utf8_lossy(&bytes)
            .lines()
            .filter_map(|line| line.split_once("  "))
        {
            if Path::new(name)
                .components()
                .all(|part| matches!(part, Component::Normal(_)))
            {
                manifest.add(name.into(), hash.into());
            }
        }
        Ok(manifest)
    }

    pub fn write(&self, path: &Path) -> Result<(), Error> {
        let line = |(name, hash): (&PathBuf, &String)| {
            let name = name
                .to_string_lossy()
                .replace(std::path::MAIN_SEPARATOR, "/");
            format!("{hash}  {name}\n")
        };
        let text: String = self.files.iter().map(line).collect();
        File::create(path)
            .and_then(|mut file| file.write_all(text.as_bytes()))
            .at(path)
    }

    pub fn add(&mut self, name: PathBuf, hash: String) {
        self.hashes.insert(hash.clone());
        self.files.insert(name, hash);
    }

    pub fn names(&self) -> impl Iterator<Item = &Path> {
        self.files.keys().map(PathBuf::as_path)
    }

    pub fn lists(&self, name: &Path) -> bool {
        self.files.contains_key(name)
    }

    /// Whether this is a plain file that holds what fibrecol wrote. The content decides rather
    /// than the name, which a file system may match in any letter case.
    pub fn wrote(&self, path: &Path) -> bool {
        !self.hashes.is_empty()
            && path
                .symlink_metadata()
                .is_ok_and(|metadata| metadata.is_file())
            && hash(path).is_ok_and(|hash| self.hashes.contains(&hash))
    }
}

pub(super) fn hash(path: &Path) -> io::Result<String> {
    let mut file = BufReader::with_capacity(1 << 16, File::open(path)?);
    let mut hasher = Sha256::new();
    while let chunk @ [_, ..] = file.fill_buf()? {
        hasher.update(chunk);
        let length = chunk.len();
        file.consume(length);
    }
    Ok(hexadecimal(hasher))
}

pub(super) fn hexadecimal(hasher: Sha256) -> String {
    hasher
        .finalize()
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect()
}
