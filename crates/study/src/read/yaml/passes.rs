//! The two passes of serde_yaml over a document.

use std::cell::Cell;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::document::{Content, Entry, MAX_DEPTH, MAX_VALUES, Yaml};
use crate::read::source::Span;

/// A long text counts as one more value for each of this many bytes, so that aliases to it
/// cannot fill the memory.
const BYTES_PER_VALUE: usize = 64;

pub fn parse(text: &str) -> Result<Yaml, serde_yaml::Error> {
    let count = Cell::new(0);
    let shape = ShapePass {
        depth: 0,
        count: &count,
    }
    .deserialize(serde_yaml::Deserializer::from_str(text))?;
    if let Shape::Null = shape {
        return Ok(Yaml {
            span: Span::default(),
            content: Content::Empty,
        });
    }
    let pass = TextPass {
        shape: &shape,
        source: text,
        near: Span::default(),
    };
    pass.deserialize(serde_yaml::Deserializer::from_str(text))
}

enum Shape {
    Null,
    Scalar,
    List(Vec<Shape>),
    Map(Vec<Shape>),
}

#[derive(Clone, Copy)]
struct ShapePass<'a> {
    depth: usize,
    count: &'a Cell<usize>,
}

impl ShapePass<'_> {
    fn inner(self) -> Self {
        Self {
            depth: self.depth + 1,
            ..self
        }
    }
}

impl<'de> DeserializeSeed<'de> for ShapePass<'_> {
    type Value = Shape;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Shape, D::Error> {
        self.count.set(self.count.get() + 1);
        if self.count.get() > MAX_VALUES {
            return Err(de::Error::custom(super::typing::too_many_values()));
        }
        if self.depth > MAX_DEPTH {
            return Err(de::Error::custom(super::typing::too_deep()));
        }
        deserializer.deserialize_any(self)
    }
}

macro_rules! visit_scalars {
    ($($method:ident: $type:ty),*) => {
        $(fn $method<E>(self, _: $type) -> Result<Shape, E> {
            Ok(Shape::Scalar)
        })*
    };
}

impl<'de> Visitor<'de> for ShapePass<'_> {
    type Value = Shape;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a value without a `!` tag; put text that starts with `!` in quotes")
    }

    visit_scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128, visit_f64: f64);

    fn visit_str<E>(self, text: &str) -> Result<Shape, E> {
        self.count
            .set(self.count.get() + text.len() / BYTES_PER_VALUE);
        Ok(Shape::Scalar)
    }

    fn visit_unit<E>(self) -> Result<Shape, E> {
        Ok(Shape::Null)
    }

    fn visit_none<E>(self) -> Result<Shape, E> {
        Ok(Shape::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Shape, A::Error> {
        let items = std::iter::from_fn(|| list.next_element_seed(self.inner()).transpose());
        items.collect::<Result<_, _>>().map(Shape::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Shape, A::Error> {
        let mut values = Vec::new();
        while let Some((_, value)) = map.next_entry_seed(self.inner(), self.inner())? {
            values.push(value);
        }
        Ok(Shape::Map(values))
    }
}

#[derive(Clone, Copy)]
struct TextPass<'a> {
    shape: &'a Shape,
    source: &'a str,
    /// The position to report for text that is not borrowed: that of its key.
    near: Span,
}

impl<'a> TextPass<'a> {
    fn inner(self, shape: &'a Shape, near: Span) -> Self {
        Self {
            shape,
            near,
            ..self
        }
    }

    fn scalar(self, text: &str, span: Span) -> Yaml {
        match self.shape {
            Shape::Null if text.is_empty() => Yaml {
                span: self.near,
                content: Content::Empty,
            },
            Shape::Null => Yaml {
                span,
                content: Content::Null,
            },
            _ => Yaml {
                span,
                content: Content::Text(without_curly_quotes(text).to_owned()),
            },
        }
    }

    fn children(self) -> &'a [Shape] {
        match self.shape {
            Shape::List(children) | Shape::Map(children) => children,
            _ => &[],
        }
    }
}

/// A word processor curls the quotes round a value, and YAML then takes them as part of it.
fn without_curly_quotes(text: &str) -> &str {
    let inside = text
        .strip_prefix(['“', '‘', '„'])
        .and_then(|rest| rest.strip_suffix(['”', '’', '“']));
    inside.unwrap_or(text).trim()
}

impl<'de> DeserializeSeed<'de> for TextPass<'_> {
    type Value = Yaml;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Yaml, D::Error> {
        match self.shape {
            Shape::Null | Shape::Scalar => deserializer.deserialize_str(self),
            Shape::List(_) => deserializer.deserialize_seq(self),
            Shape::Map(_) => deserializer.deserialize_map(self),
        }
    }
}

impl<'de> Visitor<'de> for TextPass<'_> {
    type Value = Yaml;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a key that is a plain word")
    }

    fn visit_str<E>(self, text: &str) -> Result<Yaml, E> {
        Ok(self.scalar(text, self.near))
    }

    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<Yaml, E> {
        let offset = text
            .as_ptr()
            .addr()
            .wrapping_sub(self.source.as_ptr().addr());
        let span = if offset < self.source.len() {
            Span::new(offset, text.len())
        } else {
            self.near
        };
        Ok(self.scalar(text, span))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Yaml, A::Error> {
        let mut items = Vec::new();
        for shape in self.children() {
            if let Some(item) = list.next_element_seed(self.inner(shape, self.near))? {
                items.push(item);
            }
        }
        let span = items.first().map_or(self.near, |item| item.span);
        Ok(Yaml {
            span,
            content: Content::List(items),
        })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Yaml, A::Error> {
        let mut entries = Vec::new();
        for shape in self.children() {
            let Some(key) = map.next_key_seed(self.inner(&Shape::Scalar, self.near))? else {
                break;
            };
            let mut value = map.next_value_seed(self.inner(shape, key.span))?;
            if matches!(shape, Shape::List(_) | Shape::Map(_)) {
                value.span = key.span;
            }
            entries.push(Entry {
                key: key.text().unwrap_or_default().to_owned(),
                span: key.span,
                value,
            });
        }
        let span = entries.first().map_or(self.near, |entry| entry.span);
        Ok(Yaml {
            span,
            content: Content::Map(entries),
        })
    }
}
