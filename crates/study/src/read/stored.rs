//! A table's file, shared by all the cases that name it.

use std::any::Any;
use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};

type Reading<T> = Result<Arc<T>, String>;

/// The bytes are read with the study, so that they count in its hash. They are parsed once for
/// each of the settings that cases give.
pub struct Stored {
    pub name: String,
    bytes: Vec<u8>,
    /// Pairs of settings and their [`Reading`].
    readings: Mutex<Vec<Box<dyn Any + Send>>>,
}

impl fmt::Debug for Stored {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

impl Stored {
    pub fn new(name: &str, bytes: Vec<u8>) -> Self {
        Self {
            name: name.to_owned(),
            bytes,
            readings: Mutex::default(),
        }
    }

    pub fn read<S, T>(
        &self,
        settings: S,
        read: fn(&str, &[u8], &S) -> Result<T, String>,
    ) -> Reading<T>
    where
        S: PartialEq + Send + 'static,
        T: Send + Sync + 'static,
    {
        let mut readings = self.readings.lock().unwrap_or_else(PoisonError::into_inner);
        let mut known = readings
            .iter()
            .filter_map(|pair| pair.downcast_ref::<(S, Reading<T>)>());
        if let Some((_, reading)) = known.find(|(other, _)| *other == settings) {
            return reading.clone();
        }
        let reading = read(&self.name, &self.bytes, &settings).map(Arc::new);
        readings.push(Box::new((settings, reading.clone())));
        reading
    }
}
