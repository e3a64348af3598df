//! The types that a key's value can be read as.
//!
//! What `keys!` calls for each of its hundreds of fields is never inlined, to keep the build short.

use fibrecol_section::BarSize;

use super::key::{Fallback, Key, word};
use super::source::Fault;
use super::suggest::either;
use super::tree::{self, Node};
use crate::record::Value;

pub trait Field: Sized {
    fn read(node: &Node) -> Result<Self, Fault>;

    /// What stands for a key that is left out and has no default. `None` makes it required.
    fn absent() -> Option<Self> {
        None
    }

    /// What the echo of inputs shows, in N and mm: a value for each item of a list.
    fn shown(&self) -> Vec<Value>;
}

/// A type whose values are words of a study.
pub trait Choice: Copy + PartialEq + 'static {
    /// A value is shown by the first of its words.
    fn words() -> impl Iterator<Item = (&'static str, Self)>;
}

pub fn choice<T: Choice>() -> Key {
    word(&Vec::from_iter(T::words().map(|(word, _)| word)))
}

/// `None` comes only of a field whose type does not suit its key.
fn typed<T>(node: &Node, value: Option<T>) -> Result<T, Fault> {
    value.ok_or_else(|| node.fault(format!("is no {}", std::any::type_name::<T>())))
}

impl<T: Choice> Field for T {
    fn read(node: &Node) -> Result<Self, Fault> {
        let found = T::words().find(|(word, _)| node.as_text() == Some(word));
        typed(node, found.map(|(_, value)| value))
    }

    fn shown(&self) -> Vec<Value> {
        let found = T::words().find(|(_, value)| value == self);
        Vec::from_iter(found.map(|(word, _)| word.into()))
    }
}

impl Field for f64 {
    fn read(node: &Node) -> Result<Self, Fault> {
        typed(node, node.in_solver_units())
    }

    fn shown(&self) -> Vec<Value> {
        vec![(*self).into()]
    }
}

impl Field for usize {
    fn read(node: &Node) -> Result<Self, Fault> {
        f64::read(node).map(|count| count as Self)
    }

    fn shown(&self) -> Vec<Value> {
        vec![(*self).into()]
    }
}

impl Field for bool {
    fn read(node: &Node) -> Result<Self, Fault> {
        match node.value {
            tree::Value::Flag(flag) => Ok(flag),
            _ => typed(node, None),
        }
    }

    fn shown(&self) -> Vec<Value> {
        vec![(*self).into()]
    }
}

impl Field for String {
    fn read(node: &Node) -> Result<Self, Fault> {
        typed(node, node.as_text().map(str::to_owned))
    }

    fn shown(&self) -> Vec<Value> {
        vec![self.clone().into()]
    }
}

/// A diameter, or a bar's name with its tabulated area.
impl Field for BarSize {
    fn read(node: &Node) -> Result<Self, Fault> {
        match node.value {
            tree::Value::Bar(size) => Ok(size),
            _ => f64::read(node).map(Self::from_diameter),
        }
    }

    fn shown(&self) -> Vec<Value> {
        self.diameter.shown()
    }
}

/// A group or a list that is read later, and echoes itself.
impl Field for Node {
    fn read(node: &Node) -> Result<Self, Fault> {
        Ok(node.clone())
    }

    fn shown(&self) -> Vec<Value> {
        Vec::new()
    }
}

impl<T: Field> Field for Option<T> {
    fn read(node: &Node) -> Result<Self, Fault> {
        T::read(node).map(Some)
    }

    fn absent() -> Option<Self> {
        Some(None)
    }

    #[inline(never)]
    fn shown(&self) -> Vec<Value> {
        self.iter().flat_map(T::shown).collect()
    }
}

impl<T: Field> Field for Vec<T> {
    fn read(node: &Node) -> Result<Self, Fault> {
        node.some_items()?.iter().map(T::read).collect()
    }

    #[inline(never)]
    fn shown(&self) -> Vec<Value> {
        self.iter().flat_map(T::shown).collect()
    }
}

impl Key {
    /// Notes what a field of this type, with this default, is when the key is left out.
    #[inline(never)]
    pub(crate) fn of_type<T: Field>(self, default: Option<T>) -> Self {
        self.with_default(default.as_ref().map(T::shown), T::absent().is_some())
    }

    #[inline(never)]
    fn with_default(self, default: Option<Vec<Value>>, is_optional: bool) -> Self {
        let quantity = self.quantity();
        let in_result_units = |value: Value| value.in_result_units(quantity);
        let fallback = match default {
            Some(values) => Fallback::Values(values.into_iter().map(in_result_units).collect()),
            None if is_optional => self.fallback,
            None => Fallback::Required,
        };
        Self { fallback, ..self }
    }
}

/// A group's values.
impl Node {
    #[inline(never)]
    pub fn field<T: Field>(&self, name: &str, default: fn() -> Option<T>) -> Result<T, Fault> {
        match self.get(name) {
            Some(node) => T::read(node),
            None => default()
                .or_else(T::absent)
                .ok_or_else(|| self.missing(name)),
        }
    }

    pub fn need(&self, name: &str) -> Result<&Node, Fault> {
        self.get(name).ok_or_else(|| self.missing(name))
    }

    /// The value of a key that only some uses of its group need.
    pub fn needed<T>(&self, name: &str, value: Option<T>) -> Result<T, Fault> {
        value.ok_or_else(|| self.missing(name))
    }

    /// The fault of a key inside this group.
    pub fn fault_in(&self, name: &str, message: impl Into<String>) -> Fault {
        self.get(name).unwrap_or(self).fault(message)
    }

    pub fn missing(&self, name: &str) -> Fault {
        let help = self.key.find(name).map_or("", |key| &key.help);
        let message = format!("is missing; add it. {help}");
        Fault::new(self.key.path_to(name), self.origin, message)
    }

    pub fn missing_one_of(&self, names: &[&str]) -> Fault {
        self.fault(format!("is incomplete; give {}", either(names)))
    }

    /// A number in N, mm and MPa.
    pub fn in_solver_units(&self) -> Option<f64> {
        Some(self.as_number()? * self.key.range()?.quantity.solver_units())
    }

    /// The items of the list `name`; none if it is left out.
    pub fn list(&self, name: &str) -> &[Node] {
        self.get(name).map_or(&[], Node::children)
    }

    pub fn items(&self, name: &str) -> Result<Option<&[Node]>, Fault> {
        self.get(name).map(Node::some_items).transpose()
    }

    /// An empty list is a fault, since it would ask for nothing.
    fn some_items(&self) -> Result<&[Node], Fault> {
        match self.children() {
            [] => Err(self.fault("is empty; give a value, or remove the key")),
            items => Ok(items),
        }
    }

    /// Refuses a word that the list `name` holds twice. `noun` says what its words are.
    pub fn distinct(&self, name: &str, noun: &str) -> Result<(), Fault> {
        let items = self.list(name);
        let is_repeat = |(at, item): &(usize, &Node)| {
            (items[..*at].iter()).any(|earlier| earlier.as_text() == item.as_text())
        };
        match items.iter().enumerate().find(is_repeat) {
            Some((_, again)) => Err(again.fault(format!("names this {noun} twice"))),
            None => Ok(()),
        }
    }

    /// Refuses any of `others` that is given together with `name`.
    pub fn exclusive(&self, name: &str, others: &[&str]) -> Result<(), Fault> {
        let clash = |_| others.iter().find_map(|other| self.get(other));
        match self.get(name).and_then(clash) {
            Some(other) => Err(other.fault(format!(
                "cannot go together with `{name}`; remove one of them"
            ))),
            None => Ok(()),
        }
    }
}
