//! Untyped text becomes typed values, checked against the description of each key.

use std::sync::Arc;

use super::key::{Group, Key, Kind, Names};
use super::measure::measure;
use super::number::{self, Notation};
use super::path::Paths;
use super::range::{Range, Series};
use super::source::{Fault, Files, Origin, Span};
use super::suggest::{advice, either, nearest, quoted, same_name, same_word};
use super::tree::{Node, Value};
use super::yaml::{Content, Entry, Yaml};
use super::{designation, table};
use crate::units::{Quantity, Units};

/// The part of a study that is being read.
#[derive(Clone, Copy, PartialEq)]
pub enum Layer {
    /// The top level, where there is nothing yet for `null` to remove.
    Base,
    Case,
    Varied,
    Cell(Origin),
}

pub struct Reader<'a> {
    pub paths: &'static Paths,
    pub units: Units,
    pub files: &'a mut Files,
    pub layer: Layer,
    pub notation: Notation,
    /// A table column's unit: the quantity that it measures, and its size.
    pub column_unit: Option<(Quantity, f64)>,
    /// The first value that could be read but is out of range. It fails only the cases that have it.
    pub implausible: Option<Fault>,
}

impl<'a> Reader<'a> {
    pub fn new(paths: &'static Paths, units: Units, files: &'a mut Files, layer: Layer) -> Self {
        Self {
            paths,
            units,
            files,
            layer,
            notation: Notation::TYPED,
            column_unit: None,
            implausible: None,
        }
    }

    pub fn origin(&self, span: Span) -> Origin {
        match self.layer {
            Layer::Base | Layer::Case => Origin::Written(span),
            Layer::Varied => Origin::Varied(span),
            Layer::Cell(origin) => origin,
        }
    }

    pub fn fault(&self, key: &Key, span: Span, message: impl Into<String>) -> Fault {
        Fault::new(&key.path, self.origin(span), message)
    }

    /// Reads a value that must be plausible too.
    pub fn read_strictly(&mut self, key: &'static Key, yaml: &Yaml) -> Result<Node, Fault> {
        let node = self.read(key, yaml)?;
        self.implausible.take().map_or(Ok(node), Err)
    }

    pub fn read(&mut self, key: &'static Key, yaml: &Yaml) -> Result<Node, Fault> {
        let value = match (&key.kind, &yaml.content) {
            (_, Content::Empty | Content::Null) => self.nothing(key, yaml)?,
            (Kind::List { item, max }, _) => self.list(item, *max, yaml)?,
            (Kind::Group(group), _) => self.group(key, group, yaml)?,
            (_, Content::Text(text)) => self.scalar(key, text, yaml.span)?,
            (_, Content::List(_)) => {
                return Err(self.fault(
                    key,
                    yaml.span,
                    "takes one value, not a list; to try several, put them under `sweep`",
                ));
            }
            (_, Content::Map(_)) => {
                return Err(self.fault(
                    key,
                    yaml.span,
                    "takes one value, not keys; check the indentation",
                ));
            }
        };
        Ok(Node {
            key,
            origin: self.origin(yaml.span),
            value,
        })
    }

    fn nothing(&self, key: &Key, yaml: &Yaml) -> Result<Value, Fault> {
        let is_empty = matches!(yaml.content, Content::Empty);
        match &key.kind {
            Kind::Group(group) if group.may_be_empty && (is_empty || self.layer == Layer::Base) => {
                Ok(Value::Map(Arc::default()))
            }
            Kind::Number { .. } | Kind::Word(_) | Kind::Flag if is_empty => {
                Err(self.fault(key, yaml.span, "has no value; give one, or remove the key"))
            }
            _ => Ok(Value::Null),
        }
    }

    fn list(&mut self, item: &'static Key, max: usize, yaml: &Yaml) -> Result<Value, Fault> {
        let too_long = |count| format!("has {count} items, and the limit is {max}");
        let items = match (&yaml.content, item.range()) {
            (Content::List(items), _) if items.len() > max => {
                return Err(self.fault(item, yaml.span, too_long(items.len())));
            }
            (Content::List(items), _) => items,
            (Content::Map(_), Some(range)) => {
                let series = self.series(item, range, yaml, max)?;
                let origin = self.origin(yaml.span);
                let node = |index| Node {
                    key: item,
                    origin,
                    value: Value::Number(series.at(index)),
                };
                return Ok(Value::List(Arc::new((0..series.count).map(node).collect())));
            }
            _ => std::slice::from_ref(yaml),
        };
        let nodes = items.iter().map(|yaml| self.present(item, yaml));
        Ok(Value::List(Arc::new(nodes.collect::<Result<_, _>>()?)))
    }

    fn present(&mut self, key: &'static Key, yaml: &Yaml) -> Result<Node, Fault> {
        match self.read(key, yaml)? {
            node if node.is_null() => Err(node.fault("has an empty item; fill it in or remove it")),
            node => Ok(node),
        }
    }

    /// Reads `{from, to, count}`.
    pub fn series(
        &mut self,
        key: &Key,
        range: &Range,
        yaml: &Yaml,
        max: usize,
    ) -> Result<Series, Fault> {
        const KEYS: [&str; 3] = ["from", "to", "count"];
        let form = "write a list, or `{from: .., to: .., count: ..}`";
        let Content::Map(entries) = &yaml.content else {
            return Err(self.fault(key, yaml.span, form));
        };
        if let Some(entry) = entries
            .iter()
            .find(|entry| !KEYS.iter().any(|key| same_word(key, &entry.key)))
        {
            return Err(self.fault(
                key,
                entry.span,
                format!("unknown key {}; {form}", quoted(&entry.key)),
            ));
        }
        let mut part = |name: &str, range: &Range| match yaml.get(name) {
            Some(value) => self.number_in(key, range, value),
            None => Err(self.fault(key, yaml.span, format!("`{name}` is missing; {form}"))),
        };
        let (from, to) = (part("from", range)?, part("to", range)?);
        let count = part("count", &Range::count(if from == to { 1 } else { 2 }, max))?;
        let least = yaml.get(if from <= to { "from" } else { "to" });
        let is_bare_size = least
            .and_then(Yaml::text)
            .is_some_and(|text| self.is_bare_size(range, text));
        self.implausible.take().map_or(
            Ok(Series {
                is_bare_size,
                from,
                to,
                count: count as usize,
            }),
            Err,
        )
    }

    fn group(
        &mut self,
        key: &'static Key,
        group: &'static Group,
        yaml: &Yaml,
    ) -> Result<Value, Fault> {
        let shorthand = group.shorthand.and_then(|name| key.find(name));
        let mut nodes = Vec::new();
        match (&yaml.content, shorthand) {
            (Content::Map(entries), _) => {
                for entry in entries {
                    let inner = self.known(key, entry)?;
                    if !matches!(inner.kind, Kind::Special) {
                        nodes.push(self.read(inner, &entry.value)?);
                    }
                }
            }
            (Content::Text(_), Some(inner)) => nodes.push(self.read(inner, yaml)?),
            (Content::Text(text), None) if same_word(text, "none") => return Ok(Value::Null),
            (Content::Text(text), None) if group.may_be_empty && flag(text).is_some() => {
                if flag(text) == Some(false) {
                    return Ok(Value::Null);
                }
            }
            (Content::List(items), _)
                if !items.is_empty() && items.len() == group.positions.len() =>
            {
                for (inner, item) in group.keys.iter().zip(items) {
                    nodes.push(self.present(inner, item)?);
                }
            }
            _ => return Err(self.fault(key, yaml.span, expected_form(key, group))),
        }
        if self.layer == Layer::Base {
            nodes.retain(|node| !node.is_null());
        }
        Ok(Value::Map(Arc::new(nodes)))
    }

    /// The key that an entry names, or a fault that says which was meant.
    pub fn known(&self, parent: &'static Key, entry: &Entry) -> Result<&'static Key, Fault> {
        parent.find(&entry.key).ok_or_else(|| {
            let message = format!(
                "unknown key {}; {}",
                quoted(&entry.key),
                key_advice(self.paths.study, parent, &entry.key)
            );
            self.fault(parent, entry.span, message)
        })
    }

    pub fn scalar(&mut self, key: &'static Key, text: &str, span: Span) -> Result<Value, Fault> {
        let is_typed = |word: &&str| same_word(word, text) || same_name(word, text);
        let word = |words: &[&'static str]| words.iter().copied().find(is_typed);
        let value = match &key.kind {
            Kind::Number {
                range,
                words,
                names,
            } => match word(words) {
                Some(word) => Ok(Value::Word(word)),
                None => self
                    .named_number(key, range, *names, text, span)
                    .map_err(|message| match words[..] {
                        [] => message,
                        _ => format!("{message}; give a number, or {}", either(words)),
                    }),
            },
            Kind::Word(words) => word(words)
                .map(Value::Word)
                .ok_or_else(|| format!("{} is not known; {}", quoted(text), advice(text, words))),
            Kind::Flag => flag(text)
                .map(Value::Flag)
                .ok_or_else(|| format!("{} is not `true` or `false`", quoted(text))),
            Kind::File => self.files.table(text, table::MAX_BYTES).map(Value::File),
            _ => Ok(Value::Text(text.into())),
        };
        value.map_err(|message| self.fault(key, span, message))
    }

    fn named_number(
        &mut self,
        key: &Key,
        range: &Range,
        names: Names,
        text: &str,
        span: Span,
    ) -> Result<Value, String> {
        let class = |pick: fn((f64, f64)) -> f64| {
            designation::concrete_class(text).map(|class| class.map(pick).map(Value::Number))
        };
        let named = match names {
            Names::None => None,
            Names::Bars => designation::bar(text).map(|size| size.map(Value::Bar)),
            Names::CylinderClasses => class(|(cylinder, _)| cylinder),
            Names::CubeClasses => class(|(_, cube)| cube),
        };
        let Some(value) = named.transpose()? else {
            let has_no_unit = self.column_unit.is_none() && self.units == Units::US;
            if names == Names::Bars && has_no_unit && matches!(text.parse::<u8>(), Ok(3..=18)) {
                let message = format!(
                    "{text} in is not plausible; if you mean a bar's size, write `\"#{text}\"`; if you mean mm, write `{text} mm`"
                );
                self.implausible = self
                    .implausible
                    .take()
                    .or(Some(self.fault(key, span, message)));
            }
            let number = self.number(key, range, text, span)?;
            return Ok(Value::number(
                number,
                self.is_bare_size(range, text).then_some(number),
            ));
        };
        match value {
            Value::Bar(size) => self.check(key, range, size.diameter, false, span),
            Value::Number(number) => self.check(key, range, number, false, span),
            _ => {}
        }
        Ok(value)
    }

    /// A number in result units, for a key with another range than its own.
    pub fn number_in(&mut self, key: &Key, range: &Range, yaml: &Yaml) -> Result<f64, Fault> {
        let text = yaml
            .text()
            .ok_or_else(|| self.fault(key, yaml.span, "this must be a number"))?;
        self.number(key, range, text, yaml.span)
            .map_err(|message| self.fault(key, yaml.span, message))
    }

    fn number(&mut self, key: &Key, range: &Range, text: &str, span: Span) -> Result<f64, String> {
        let quantity = range.quantity;
        let column_unit = self
            .column_unit
            .filter(|(of, _)| *of == quantity)
            .map(|(_, size)| size);
        let (value, has_unit) = measure(
            text,
            quantity,
            column_unit.unwrap_or(quantity.bare_size(self.units)),
            self.notation,
        )?;
        self.check(key, range, value, !has_unit && column_unit.is_none(), span);
        Ok(value)
    }

    /// Whether this is a length or an area that neither carries a unit nor has one in its header.
    pub fn is_bare_size(&self, range: &Range, text: &str) -> bool {
        matches!(range.quantity, Quantity::Length | Quantity::Area)
            && self.column_unit.is_none_or(|(of, _)| of != range.quantity)
            && number::parse(text, self.notation).is_ok_and(|(_, unit)| unit.is_empty())
    }

    fn check(&mut self, key: &Key, range: &Range, value: f64, is_bare: bool, span: Span) {
        if let (None, Err(message)) = (&self.implausible, range.check(value, is_bare, self.units)) {
            self.implausible = Some(self.fault(key, span, message));
        }
    }
}

pub fn flag(text: &str) -> Option<bool> {
    match text.to_lowercase().as_str() {
        "true" | "yes" | "y" | "on" | "1" | "1.0" => Some(true),
        "false" | "no" | "n" | "off" | "0" | "0.0" => Some(false),
        _ => None,
    }
}

fn expected_form(key: &Key, group: &Group) -> String {
    let names: Vec<&str> = key.keys().iter().map(|key| key.name).collect();
    match (group.positions, group.shorthand) {
        ([], Some(_)) => {
            "takes one name, or keys; to try several, put them under `sweep`".to_owned()
        }
        ([], None) => format!(
            "takes keys, each written `key: value` with a space after the colon: {}",
            either(&names)
        ),
        (positions, _) => format!(
            "each item is `[{}]`, with a point for decimals",
            positions.join(", ")
        ),
    }
}

fn key_advice(study: &Key, parent: &Key, typed: &str) -> String {
    let names: Vec<&str> = parent.keys().iter().map(|key| key.name).collect();
    if let Some((name, _)) = typed.split_once([':', '=']) {
        return format!("write `{}: ...`, with a colon and a space", name.trim());
    }
    if let Some((first, rest)) = typed
        .split_once('.')
        .filter(|(first, _)| parent.find(first).is_some())
    {
        return format!(
            "here keys are nested, as in `{first}: {{{}: ...}}`",
            rest.split('.').next().unwrap_or(rest)
        );
    }
    let mut homes: Vec<&str> = study
        .all()
        .into_iter()
        .filter(|key| key.find(typed).is_some())
        .map(|key| key.path.as_str())
        .collect();
    homes.truncate(3);
    let home = match homes[..] {
        [] => return advice(typed, &names),
        ["", ..] => "at the top of the study".to_owned(),
        _ => format!("under {}", either(&homes)),
    };
    match nearest(typed, names.iter().copied()) {
        Some(word) => format!("did you mean `{word}`? If not, it belongs {home}"),
        None => format!(
            "it belongs {home}, so check the indentation; here, {}",
            advice(typed, &names)
        ),
    }
}
