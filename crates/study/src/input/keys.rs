//! Every key of a study, described once. Reading, suggestions, table headers, sweep keys and the
//! JSON Schema all follow from this.
//!
//! A new analysis is a group in `analyses`, a request in `case`, and a function in
//! `build::analyses`.

mod analyses;
mod column;
mod design;
mod frp;
mod model;
mod path;
mod range;
mod study;

pub use column::SIDE;
pub use path::{Path, Step};
pub use range::{Range, Series};
pub use study::{CASE, DISTRIBUTION, STUDY};

use super::suggest::same_word;

#[derive(Clone, Debug)]
pub struct Key {
    pub name: &'static str,
    /// From the study's root; a list's items have the list's own.
    pub path: String,
    pub help: String,
    pub kind: Kind,
}

#[derive(Clone, Debug)]
pub enum Kind {
    /// A number, or one of the words in its place.
    Number {
        range: Range,
        words: Vec<&'static str>,
        names: Names,
    },
    Word(Vec<&'static str>),
    Flag,
    Text,
    /// The name of a file that holds a measured curve.
    Curve,
    /// The name of a file that holds column forces.
    Forces,
    List {
        item: Box<Key>,
        max: usize,
    },
    Group(Group),
    /// Read by a module of its own.
    Special,
}

/// The names that may stand for a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Names {
    None,
    Bars,
    CylinderClasses,
    CubeClasses,
}

type KeyNames = &'static [&'static str];

#[derive(Clone, Debug, Default)]
pub struct Group {
    pub keys: Vec<Key>,
    /// The key that a lone value stands for, as in `model: mander`.
    pub shorthand: Option<&'static str>,
    /// The keys that a list's items stand for, as in `[x, y]`.
    pub positions: KeyNames,
    /// Sets of keys that mark a kind; a case that gives another kind replaces the group whole.
    pub kinds: &'static [KeyNames],
    /// A case that gives the first key drops the others, which say the same in another way.
    pub displaces: &'static [(&'static str, KeyNames)],
    /// Nothing after the colon means the defaults.
    pub may_be_empty: bool,
}

impl Key {
    fn new(name: &'static str, help: impl Into<String>, kind: Kind) -> Self {
        Self {
            name,
            path: String::new(),
            help: help.into(),
            kind,
        }
    }

    /// The keys directly inside this one.
    pub fn keys(&self) -> &[Key] {
        self.group().map_or(&[], |group| &group.keys)
    }

    pub fn group(&self) -> Option<&Group> {
        match &self.kind {
            Kind::Group(group) => Some(group),
            _ => None,
        }
    }

    pub fn item(&self) -> Option<&Key> {
        match &self.kind {
            Kind::List { item, .. } => Some(item),
            _ => None,
        }
    }

    /// A key inside this one, under any spelling.
    pub fn find(&self, typed: &str) -> Option<&Key> {
        self.keys().iter().find(|key| same_word(key.name, typed))
    }

    /// The key that a lone value stands for.
    pub fn shorthand(&self) -> Option<&Key> {
        self.find(self.group()?.shorthand?)
    }

    /// The range of a number, of the numbers in a list, or of the number that stands for a group.
    pub fn range(&self) -> Option<&Range> {
        match &self.kind {
            Kind::Number { range, .. } => Some(range),
            Kind::List { item, .. } => item.range(),
            _ => self.shorthand()?.range(),
        }
    }

    /// This key and all those below it.
    pub fn all(&self) -> Vec<&Key> {
        let below = self.keys().iter().chain(self.item()).flat_map(Key::all);
        std::iter::once(self).chain(below).collect()
    }

    /// The path of a key inside this one.
    pub fn path_to(&self, name: &str) -> String {
        if self.path.is_empty() {
            name.to_owned()
        } else {
            format!("{}.{name}", self.path)
        }
    }

    fn with_paths(mut self, path: String) -> Self {
        self.path = path;
        let paths: Vec<String> = self
            .keys()
            .iter()
            .map(|key| self.path_to(key.name))
            .collect();
        match &mut self.kind {
            Kind::Group(group) => {
                let keys = group.keys.drain(..).zip(paths);
                group.keys = keys.map(|(key, path)| key.with_paths(path)).collect();
            }
            Kind::List { item, .. } => **item = item.clone().with_paths(self.path.clone()),
            _ => {}
        }
        self
    }

    fn or_words(mut self, more: &[&'static str]) -> Self {
        if let Kind::Number { words, .. } | Kind::Word(words) = &mut self.kind {
            for word in more {
                if !words.contains(word) {
                    words.push(word);
                }
            }
        }
        self
    }

    /// A list of at most `max` of this key.
    fn listed(self, max: usize) -> Self {
        Self::new(
            self.name,
            self.help.clone(),
            Kind::List {
                item: Box::new(self),
                max,
            },
        )
    }
}

fn number(name: &'static str, range: Range, help: &str) -> Key {
    named_number(name, range, Names::None, help)
}

fn named_number(name: &'static str, range: Range, names: Names, help: &str) -> Key {
    Key::new(
        name,
        help,
        Kind::Number {
            range,
            words: Vec::new(),
            names,
        },
    )
}

fn word(name: &'static str, words: &[&'static str], help: &str) -> Key {
    Key::new(name, help, Kind::Word(words.to_vec()))
}

fn flag(name: &'static str, help: &str) -> Key {
    Key::new(name, help, Kind::Flag)
}

fn text(name: &'static str, help: &str) -> Key {
    Key::new(name, help, Kind::Text)
}

fn decimal_mark() -> Key {
    word(
        "decimal",
        &["point", "comma"],
        "The decimal mark, where the table leaves it in doubt.",
    )
}

fn group(name: &'static str, help: &str, keys: Vec<Key>) -> Key {
    group_with(name, help, Group::default(), keys)
}

fn group_with(name: &'static str, help: &str, rules: Group, keys: Vec<Key>) -> Key {
    Key::new(name, help, Kind::Group(Group { keys, ..rules }))
}
