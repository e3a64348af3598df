//! A table's file, shared by all the cases that name it.

use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};

use super::MAX_BYTES;
use crate::input::source::Files;

type Reading<T> = Result<Arc<T>, String>;

/// The bytes are read with the study, so that they count in its hash. They become a `T` once for
/// each of the settings `S` that cases give.
pub struct Stored<S, T> {
    pub name: String,
    bytes: Vec<u8>,
    readings: Mutex<Vec<(S, Reading<T>)>>,
}

impl<S, T> fmt::Debug for Stored<S, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

impl<S: PartialEq, T> Stored<S, T> {
    pub fn load(name: &str, files: &mut Files) -> Result<Arc<Self>, String> {
        Ok(Arc::new(Self {
            name: name.to_owned(),
            bytes: files.read(name, MAX_BYTES)?,
            readings: Mutex::default(),
        }))
    }

    pub fn read(&self, settings: S, read: fn(&str, &[u8], &S) -> Result<T, String>) -> Reading<T> {
        let mut readings = self.readings.lock().unwrap_or_else(PoisonError::into_inner);
        let known = readings.iter().position(|(other, _)| *other == settings);
        let index = known.unwrap_or_else(|| {
            let reading = read(&self.name, &self.bytes, &settings).map(Arc::new);
            readings.push((settings, reading));
            readings.len() - 1
        });
        readings[index].1.clone()
    }
}
