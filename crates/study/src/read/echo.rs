//! A case's inputs as they were understood, with the defaults filled in.

use super::declare::Keys;
use super::key::Key;
use super::source::Fault;
use super::tree::Node;
use crate::record::{Input, Value};
use crate::units::Quantity;

/// A longer list of numbers shows only its length.
const LISTED_NUMBERS: usize = 8;

/// Gathers rows while a case is read. The default gathers none, as in most cases of a large study.
#[derive(Default)]
pub struct Echo(Option<Vec<Input>>);

impl Echo {
    pub fn new(is_on: bool) -> Self {
        Self(is_on.then(Vec::new))
    }

    pub fn is_on(&self) -> bool {
        self.0.is_some()
    }

    pub fn into_rows(self) -> Vec<Input> {
        self.0.unwrap_or_default()
    }

    /// Reads a group's keys, and shows them as they are.
    pub fn read<K: Keys>(&mut self, group: &Node) -> Result<K, Fault> {
        K::read(group).inspect(|keys| self.show(group.key, keys))
    }

    /// Shows each key that has a value and is not [`unechoed`](Key::unechoed).
    pub fn show(&mut self, group: &Key, keys: &impl Keys) {
        if self.is_on() {
            self.show_all(group, keys.shown());
        }
    }

    fn show_all(&mut self, group: &Key, shown: Vec<(&str, Vec<Value>)>) {
        for (name, values) in shown {
            let key = group.inner(name);
            if key.is_echoed {
                self.list(key, values);
            }
        }
    }

    /// Shows one key with a value that was worked out for it.
    pub fn value(&mut self, group: &Key, name: &str, value: impl Into<Value>) {
        if self.is_on() {
            self.list(group.inner(name), vec![value.into()]);
        }
    }

    /// Shows something that is no key of the group.
    pub fn row(
        &mut self,
        group: &Key,
        name: &str,
        label: &str,
        quantity: Quantity,
        value: impl Into<Value>,
    ) {
        if self.is_on() {
            self.push(group.path_to(name), label.into(), quantity, value.into());
        }
    }

    /// Takes back the rows of keys that turned out to have no effect.
    pub fn forget(&mut self, group: &Key, names: &[&str]) {
        let Some(rows) = &mut self.0 else { return };
        for name in names {
            let (path, inside) = (&group.inner(name).path, group.path_to(name) + ".");
            rows.retain(|row| row.key != *path && !row.key.starts_with(&inside));
        }
    }

    fn list(&mut self, key: &Key, mut values: Vec<Value>) {
        let (path, label) = (key.path.clone(), key.full_label.clone());
        let quantity = key
            .range()
            .map_or(Quantity::Number, |range| range.echoed_as());
        match values.len() {
            0 | 1 => self.push(path, label, quantity, values.pop().into()),
            _ if key.range().is_none() => {
                let words: Vec<&str> = values.iter().filter_map(Value::text).collect();
                self.push(path, label, quantity, words.join(", ").into());
            }
            count if count > LISTED_NUMBERS => {
                self.push(
                    path,
                    label,
                    Quantity::Number,
                    format!("{count} values").into(),
                );
            }
            _ => {
                for (index, value) in values.into_iter().enumerate() {
                    let label = format!("{label} {}", index + 1);
                    self.push(format!("{path}.{index}"), label, quantity, value);
                }
            }
        }
    }

    fn push(&mut self, key: String, label: String, quantity: Quantity, value: Value) {
        if let Some(rows) = self.0.as_mut().filter(|_| value != Value::Null) {
            let value = value.in_result_units(quantity);
            rows.push(Input {
                key,
                label,
                value,
                quantity,
            });
        }
    }
}
