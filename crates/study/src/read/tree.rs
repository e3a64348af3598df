//! Typed values that know their origin, and how a case's values are merged over the study's.
//!
//! Maps and lists are shared until they are written to, so a case copies only what it changes.

use std::sync::Arc;

use fibrecol_section::BarSize;

use super::key::{Group, Key};
use super::number::rounded;
use super::path::Step;
use super::source::{Fault, Origin};
use super::stored::Stored;
use crate::record;
use crate::units::Units;

#[derive(Clone, Debug)]
pub struct Node {
    pub key: &'static Key,
    pub origin: Origin,
    pub value: Value,
}

#[derive(Clone, Debug)]
pub enum Value {
    /// Removed by a case. It stays in the tree, so that a sweep inside it does not bring it back.
    Null,
    /// In result units.
    Number(f64),
    /// A length or an area without a unit, which may have been meant in another. `typed` is the
    /// number itself or, for a draw, the one that it scatters about.
    BareSize {
        number: f64,
        typed: f64,
    },
    Bar(BarSize),
    Word(&'static str),
    Flag(bool),
    Text(Arc<str>),
    File(Arc<Stored>),
    List(Arc<Vec<Node>>),
    Map(Arc<Vec<Node>>),
}

impl Value {
    /// `bare` is the size that was typed for it, if that had no unit.
    pub fn number(number: f64, bare: Option<f64>) -> Self {
        bare.map_or(Self::Number(number), |typed| Self::BareSize {
            number,
            typed,
        })
    }
}

impl Node {
    /// A number for a key, which may be one that takes a list of numbers.
    pub fn of_number(key: &'static Key, origin: Origin, number: Value) -> Self {
        let only = |inner, number| Arc::new(vec![Self::of_number(inner, origin, number)]);
        let value = match (key.item(), key.shorthand()) {
            (Some(item), _) => Value::List(only(item, number)),
            (_, Some(shorthand)) => Value::Map(only(shorthand, number)),
            _ => number,
        };
        Self { key, origin, value }
    }

    /// A list's items or a map's entries.
    pub fn children(&self) -> &[Node] {
        match &self.value {
            Value::List(children) | Value::Map(children) => children,
            _ => &[],
        }
    }

    pub fn is_null(&self) -> bool {
        matches!(self.value, Value::Null)
    }

    pub fn get(&self, name: &str) -> Option<&Node> {
        debug_assert!(
            self.key.keys().iter().any(|key| key.name == name),
            "no key {name}"
        );
        self.entry(name)
    }

    fn entry(&self, name: &str) -> Option<&Node> {
        self.children()
            .iter()
            .find(|node| is_same(node.key.name, name) && !node.is_null())
    }

    pub fn at(&self, steps: &[Step]) -> Option<&Node> {
        steps.iter().try_fold(self, |node, step| match *step {
            Step::Into(key) => node.entry(key.name),
            Step::Item(index, _) => node.children().get(index),
        })
    }

    /// Whether the case has removed this key or a part that holds it, as a control has its wrap.
    pub fn has_removed(&self, steps: &[Step]) -> bool {
        (0..steps.len()).any(|depth| {
            let siblings = self.at(&steps[..depth]).map_or(&[][..], Node::children);
            siblings
                .iter()
                .any(|node| node.is_null() && node.key.name == steps[depth].key().name)
        })
    }

    /// The deepest node on the way to a dotted path.
    pub fn toward(&self, path: &str) -> &Node {
        let (first, rest) = path.split_once('.').unwrap_or((path, ""));
        let next = match self.value {
            Value::List(_) => first
                .parse()
                .ok()
                .and_then(|index: usize| self.children().get(index)),
            _ => self.entry(first),
        };
        next.map_or(self, |node| node.toward(rest))
    }

    /// A number in result units; a bar's diameter; the number in a list of one.
    pub fn as_number(&self) -> Option<f64> {
        match &self.value {
            Value::Number(number) | Value::BareSize { number, .. } => Some(*number),
            Value::Bar(size) => Some(size.diameter),
            Value::List(items) if items.len() == 1 => items[0].as_number(),
            Value::Map(entries) if entries.len() == 1 => {
                self.entry(self.key.group()?.shorthand?)?.as_number()
            }
            _ => None,
        }
    }

    /// The size that was typed, if it had no unit.
    pub fn bare_size(&self) -> Option<f64> {
        match self.value {
            Value::BareSize { typed, .. } => Some(typed),
            _ => None,
        }
    }

    pub fn as_text(&self) -> Option<&str> {
        match &self.value {
            Value::Word(word) => Some(word),
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn text(&self, name: &str) -> Option<&str> {
        self.get(name)?.as_text()
    }

    /// What `read` makes of the file that this value names, under these settings.
    pub fn read_file<S, T>(
        &self,
        settings: S,
        read: fn(&str, &[u8], &S) -> Result<T, String>,
    ) -> Result<Arc<T>, Fault>
    where
        S: PartialEq + Send + 'static,
        T: Send + Sync + 'static,
    {
        let Value::File(file) = &self.value else {
            return Err(self.fault("must name a file"));
        };
        file.read(settings, read)
            .map_err(|message| self.fault(message))
    }

    pub fn fault(&self, message: impl Into<String>) -> Fault {
        Fault::new(&self.key.path, self.origin, message)
    }

    /// Maps merge, and anything else replaces.
    pub fn merge(&mut self, over: &Node) {
        let (Value::Map(entries), Value::Map(given), Some(group)) =
            (&mut self.value, &over.value, over.key.group())
        else {
            *self = over.clone();
            return;
        };
        let entries = Arc::make_mut(entries);
        for new in given.iter() {
            displace(entries, group, new);
        }
        for new in given.iter() {
            match entries.iter_mut().find(|old| old.key.name == new.key.name) {
                Some(old) => old.merge(new),
                None => entries.push(new.clone()),
            }
        }
        self.origin = over.origin;
    }

    /// Merges `leaf` in at the end of `steps`, unless the case has removed something on the way.
    pub fn set(&mut self, steps: &[Step], leaf: &Node) -> Result<(), Fault> {
        let Some((&step, rest)) = steps.split_first() else {
            self.merge(leaf);
            return Ok(());
        };
        let (Value::Map(children) | Value::List(children)) = &mut self.value else {
            return Ok(());
        };
        let children = Arc::make_mut(children);
        let position = match step {
            Step::Into(key) => {
                if let Some(group) = self.key.group().filter(|_| rest.is_empty()) {
                    displace(children, group, leaf);
                }
                children
                    .iter()
                    .position(|node| is_same(node.key.name, key.name))
                    .unwrap_or(children.len())
            }
            Step::Item(index, _) if index > children.len() => {
                let count = children.len();
                return Err(leaf.fault(format!(
                    "there is no item {index} in a list of {count}; items count from 0"
                )));
            }
            Step::Item(index, _) => index,
        };
        if position == children.len() {
            let value = match rest.first() {
                Some(Step::Into(_)) => Value::Map(Arc::default()),
                Some(Step::Item(..)) => Value::List(Arc::default()),
                None => Value::Null,
            };
            children.push(Node {
                key: step.key(),
                origin: leaf.origin,
                value,
            });
        }
        children[position].set(rest, leaf)
    }

    /// The value as part of a case's name, in the study's units.
    pub fn label(&self, units: Units) -> String {
        let shorthand = self.key.group().and_then(|group| group.shorthand);
        let entry = |node: &Node| match Some(node.key.name) == shorthand {
            true => node.label(units),
            false => format!("{} {}", node.key.name, node.label(units)),
        };
        match &self.value {
            Value::Null => "none".to_owned(),
            Value::Number(number)
            | Value::BareSize { number, .. }
            | Value::Bar(BarSize {
                diameter: number, ..
            }) => rounded(self.key.quantity().convert(*number, units), 9).to_string(),
            Value::Word(word) => (*word).to_owned(),
            Value::Flag(flag) => flag.to_string(),
            Value::Text(text) => text.to_string(),
            Value::File(file) => file.name.clone(),
            Value::List(items) => items
                .iter()
                .map(|item| item.label(units))
                .collect::<Vec<_>>()
                .join(" "),
            Value::Map(entries) => entries.iter().map(entry).collect::<Vec<_>>().join(" "),
        }
    }

    /// The value as a column of the summary.
    pub fn parameter(&self, units: Units) -> record::Value {
        match (self.as_number(), &self.value) {
            (Some(number), _) => number.into(),
            (_, Value::Flag(flag)) => (*flag).into(),
            (_, Value::Word(word)) => (*word).into(),
            (_, Value::Null) if self.key.range().is_some() => record::Value::Null,
            _ => self.label(units).into(),
        }
    }
}

/// A case compares a hundred names, and most pairs are one text or start differently.
#[inline]
fn is_same(a: &str, b: &str) -> bool {
    std::ptr::eq(a, b) || a.as_bytes().first() == b.as_bytes().first() && a == b
}

/// Drops the entries that `new` makes void. Those from its own row or sweep point stay, so that
/// a contradiction among them is reported.
fn displace(entries: &mut Vec<Node>, group: &Group, new: &Node) {
    if new.is_null() {
        return;
    }
    let name = new.key.name;
    let kind_of = |name: &str| {
        group
            .kinds
            .iter()
            .position(|keys| keys.iter().any(|key| is_same(key, name)))
    };
    let role = (kind_of(name), group.shorthand == Some(name));
    let is_other_kind = |old: &Node| match role {
        _ if old.is_null() => false,
        (Some(kind), _) => kind_of(old.key.name).is_some_and(|old_kind| old_kind != kind),
        (None, true) => old.key.name == name && old.as_text() != new.as_text(),
        (None, false) => false,
    };
    let replaces_all = entries.iter().any(is_other_kind);
    let rule = group.displaces.iter().find(|(key, _)| is_same(key, name));
    let void = rule.map_or(&[][..], |(_, void)| void);
    if replaces_all || !void.is_empty() {
        entries.retain(|old| {
            old.origin.is_peer_of(new.origin) || !(replaces_all || void.contains(&old.key.name))
        });
    }
}
