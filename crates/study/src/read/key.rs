//! What is known of a key. Reading, suggestions, table headers, sweeps, the echo of inputs, the
//! schema and the manual's tables all follow from this.

use super::number::short;
use super::range::Range;
use super::suggest::same_word;
use crate::record::Value;
use crate::units::{Quantity, Units};

#[derive(Clone, Debug)]
pub struct Key {
    pub name: &'static str,
    /// From the study's root; a list's items have the list's own.
    pub path: String,
    pub help: String,
    /// In words, within its group: "End strain".
    pub label: String,
    /// With the headings of the groups round it: "Axial: end strain".
    pub full_label: String,
    pub kind: Kind,
    pub fallback: Fallback,
    pub(crate) is_echoed: bool,
    /// Its short keys, and those inside it, give way to others of the same depth.
    pub(crate) is_secondary: bool,
    /// A part of a column that strengthens it.
    pub(crate) is_repair: bool,
    /// A dotted key may leave out the index of this list's first item.
    pub(crate) implies_first_item: bool,
}

/// What stands for a key that is left out.
#[derive(Clone, Debug)]
pub enum Fallback {
    Nothing,
    Required,
    /// In result units; one for each item of a list.
    Values(Vec<Value>),
    /// A default that depends on other keys, in words.
    Described(&'static str),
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
    /// The name of a table, which is read with the study.
    File,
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
    /// What leads the full labels of its keys.
    pub heading: Option<&'static str>,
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

#[inline(never)]
pub fn number(range: Range) -> Key {
    Key::new(Kind::Number {
        range,
        words: Vec::new(),
        names: Names::None,
    })
}

pub fn count(min: usize, max: usize) -> Key {
    number(Range::count(min, max))
}

#[inline(never)]
pub fn word(words: &[&'static str]) -> Key {
    Key::new(Kind::Word(words.to_vec()))
}

pub fn flag() -> Key {
    Key::new(Kind::Flag)
}

pub fn text() -> Key {
    Key::new(Kind::Text)
}

pub fn file() -> Key {
    Key::new(Kind::File)
}

pub fn special() -> Key {
    Key::new(Kind::Special)
}

#[inline(never)]
pub fn group(keys: Vec<Key>) -> Key {
    Key::new(Kind::Group(Group {
        keys,
        ..Group::default()
    }))
}

pub fn decimal_mark() -> Key {
    word(&["point", "comma"]).named(
        "decimal",
        "The decimal mark, where the table leaves it in doubt.",
    )
}

/// Keys that several parts share, labelled for one of them: "Tie diameter".
pub fn prefixed(noun: &str, keys: Vec<Key>) -> Vec<Key> {
    let relabel = |key: Key| Key {
        label: format!("{noun} {}", mid_sentence(&key.label)),
        ..key
    };
    keys.into_iter().map(relabel).collect()
}

/// A symbol, such as Mx or P-Δ, keeps its capital.
fn mid_sentence(label: &str) -> String {
    match label.as_bytes() {
        [first, b'a'..=b'z', b'a'..=b'z', ..] => {
            format!("{}{}", first.to_ascii_lowercase() as char, &label[1..])
        }
        _ => label.to_owned(),
    }
}

/// Describing a key. What every key calls is never inlined, since there are hundreds.
impl Key {
    #[inline(never)]
    fn new(kind: Kind) -> Self {
        Self {
            name: "",
            path: String::new(),
            help: String::new(),
            label: String::new(),
            full_label: String::new(),
            kind,
            fallback: Fallback::Nothing,
            is_echoed: true,
            is_secondary: false,
            is_repair: false,
            implies_first_item: false,
        }
    }

    /// An empty `help` keeps the one that it has. Without a label, its name is its label.
    #[inline(never)]
    pub(crate) fn named(mut self, name: &'static str, help: &str) -> Self {
        if self.label.is_empty() {
            let (first, rest) = name.split_at(name.len().min(1));
            self.label = first.to_uppercase() + &rest.replace('_', " ");
        }
        self.name = name;
        if help.is_empty() {
            self
        } else {
            self.help(help)
        }
    }

    #[inline(never)]
    pub(crate) fn help(self, help: &str) -> Self {
        Self {
            help: help.into(),
            ..self
        }
    }

    #[inline(never)]
    pub(crate) fn label(self, label: &str) -> Self {
        Self {
            label: label.into(),
            ..self
        }
    }

    /// Says in words what stands for the key when it is left out.
    #[inline(never)]
    pub(crate) fn otherwise(self, default: &'static str) -> Self {
        Self {
            fallback: Fallback::Described(default),
            ..self
        }
    }

    /// For a key that its reader requires, though its type does not.
    pub(crate) fn required(self) -> Self {
        Self {
            fallback: Fallback::Required,
            ..self
        }
    }

    /// For a key that shows in another's row, or in a row that its reader works out.
    #[inline(never)]
    pub(crate) fn unechoed(self) -> Self {
        Self {
            is_echoed: false,
            ..self
        }
    }

    /// Keeps a new key or group from making a short key, such as `depth`, ambiguous.
    pub fn secondary(self) -> Self {
        Self {
            is_secondary: true,
            ..self
        }
    }

    /// The live page draws the column without such a part too, as it was before its repair.
    pub fn repair(self) -> Self {
        Self {
            is_repair: true,
            ..self
        }
    }

    pub(crate) fn or_words(mut self, more: &[&'static str]) -> Self {
        if let Kind::Number { words, .. } | Kind::Word(words) = &mut self.kind {
            for word in more {
                if !words.contains(word) {
                    words.push(word);
                }
            }
        }
        self
    }

    pub(crate) fn or_names(mut self, allowed: Names) -> Self {
        if let Kind::Number { names, .. } = &mut self.kind {
            *names = allowed;
        }
        self
    }

    /// A list of at most `max` of this key.
    #[inline(never)]
    pub(crate) fn listed(self, max: usize) -> Self {
        let item = Box::new(self.clone());
        Self {
            kind: Kind::List { item, max },
            ..self
        }
    }

    pub(crate) fn implying_first_item(self) -> Self {
        Self {
            implies_first_item: true,
            ..self
        }
    }

    fn with_group(mut self, change: impl FnOnce(&mut Group)) -> Self {
        if let Kind::Group(group) = &mut self.kind {
            change(group);
        }
        self
    }

    // Each of these sets the field of `Group` that has its name.

    pub(crate) fn heading(self, heading: &'static str) -> Self {
        self.with_group(|group| group.heading = Some(heading))
    }

    pub(crate) fn with_shorthand(self, name: &'static str) -> Self {
        self.with_group(|group| group.shorthand = Some(name))
    }

    pub(crate) fn positions(self, names: KeyNames) -> Self {
        self.with_group(|group| group.positions = names)
    }

    pub(crate) fn kinds(self, kinds: &'static [KeyNames]) -> Self {
        self.with_group(|group| group.kinds = kinds)
    }

    pub(crate) fn displaces(self, rules: &'static [(&'static str, KeyNames)]) -> Self {
        self.with_group(|group| group.displaces = rules)
    }

    pub(crate) fn may_be_empty(self) -> Self {
        self.with_group(|group| group.may_be_empty = true)
    }

    /// Gives this key its path, and all below it their paths and full labels.
    pub(crate) fn rooted(mut self, path: &str) -> Self {
        self.place(path.into(), None);
        self
    }

    fn place(&mut self, path: String, heading: Option<&str>) {
        let headed = |label: &str| match heading {
            Some(heading) => format!("{heading}: {}", mid_sentence(label)),
            None => label.to_owned(),
        };
        (self.path, self.full_label) = (path, headed(&self.label));
        let paths = Vec::from_iter(self.keys().iter().map(|key| self.path_to(key.name)));
        match &mut self.kind {
            Kind::Group(group) => {
                let own = group.heading.map(headed);
                for (key, path) in group.keys.iter_mut().zip(paths) {
                    key.place(path, own.as_deref().or(heading));
                }
            }
            Kind::List { item, .. } => {
                (item.name, item.help) = (self.name, self.help.clone());
                item.place(self.path.clone(), heading);
            }
            _ => {}
        }
    }
}

impl Key {
    /// The keys directly inside this one.
    pub fn keys(&self) -> &[Key] {
        self.group().map_or(&[], |group| &group.keys)
    }

    #[inline(never)]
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

    /// Its default for a reader, in SI units.
    pub fn default_in_words(&self) -> Option<String> {
        let shown = |value: &Value| match value {
            Value::Number(number) => {
                format!("{} {}", short(*number), self.quantity().unit(Units::SI))
                    .trim_end()
                    .to_owned()
            }
            Value::Text(word) => format!("`{word}`"),
            Value::Flag(flag) => format!("`{flag}`"),
            Value::Null => "none".to_owned(),
        };
        match &self.fallback {
            Fallback::Nothing | Fallback::Required => None,
            Fallback::Values(values) => values
                .iter()
                .map(shown)
                .reduce(|all, next| all + ", " + &next),
            Fallback::Described(words) => Some((*words).to_owned()),
        }
    }

    /// What its numbers measure.
    pub fn quantity(&self) -> Quantity {
        self.range().map(|range| range.quantity).unwrap_or_default()
    }

    /// A key inside this one, by the name that it was declared with.
    pub(crate) fn inner(&self, name: &str) -> &Key {
        let found = self.keys().iter().find(|key| key.name == name);
        found.unwrap_or_else(|| panic!("`{}` declares no key `{name}`", self.path))
    }
}
