//! A document as untyped values, with their positions.

use crate::read::source::{Fault, Origin, Span};
use crate::read::suggest::same_word;

pub const MAX_DEPTH: usize = 32;
/// Counted with every alias written out.
pub const MAX_VALUES: usize = 1_000_000;

#[derive(Clone, Debug)]
pub struct Yaml {
    /// A scalar's text; for anything else its key, or its first scalar.
    pub span: Span,
    pub content: Content,
}

#[derive(Clone, Debug)]
pub enum Content {
    /// Nothing follows the colon.
    Empty,
    Null,
    Text(String),
    List(Vec<Yaml>),
    Map(Vec<Entry>),
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub key: String,
    pub span: Span,
    pub value: Yaml,
}

impl Yaml {
    pub fn text(&self) -> Option<&str> {
        match &self.content {
            Content::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn is_nothing(&self) -> bool {
        matches!(self.content, Content::Empty | Content::Null)
    }

    /// A map's value, under any spelling of its key.
    pub fn get(&self, key: &str) -> Option<&Yaml> {
        let Content::Map(entries) = &self.content else {
            return None;
        };
        let entry = entries.iter().find(|entry| same_word(&entry.key, key))?;
        Some(&entry.value).filter(|value| !value.is_nothing())
    }
}

pub fn fault(span: Span, message: impl Into<String>) -> Fault {
    Fault::new("", Origin::Written(span), message)
}
