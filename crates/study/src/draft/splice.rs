//! Sets or removes one value by changing as few bytes as will do.

use std::ops::Range;

use super::flow;
use super::layout::{self, Form, Item, Written};
use super::step::{Step, key_at};
use crate::read::suggest::same_word;
use crate::read::yaml::{self, Content, Yaml};

const BY_HAND: &str = "the form cannot change this value as it is written; change it in the YAML";

/// `value` is YAML on one line. Without one, the key goes.
pub fn apply(text: &str, path: &[Step], value: Option<&str>) -> Result<String, String> {
    let mut text = text.to_owned();
    // Each step may need an alias written out, and then a short form.
    for _ in 0..=3 * path.len() {
        let unreadable = |_| "mend the YAML first".to_owned();
        let document = yaml::load(&text).map_err(unreadable)?;
        let root = layout::read(&text).ok_or(BY_HAND)?;
        let editor = Editor {
            text: &text,
            root: &root,
            path,
            value,
        };
        match editor.change(&document).ok_or(BY_HAND)? {
            Change::Prepared(next) => text = next,
            Change::Done(done) if has_taken(&done, path, value) => return Ok(done),
            Change::Done(_) => break,
        }
    }
    Err(BY_HAND.into())
}

/// Whether the loader reads the new text, and finds the value there.
fn has_taken(text: &str, path: &[Step], value: Option<&str>) -> bool {
    let Ok(document) = yaml::load(text) else {
        return false;
    };
    let found = path.iter().try_fold(&document, |yaml, step| {
        // A lone value stands for its group's main key.
        inside(yaml, step).or(Some(yaml).filter(|yaml| yaml.text().is_some()))
    });
    let wanted = value.map(|value| flow::parse(value).map(|yaml| flow::of(&yaml)));
    wanted.is_none_or(|wanted| wanted.ok() == found.map(flow::of))
}

fn inside<'y>(yaml: &'y Yaml, step: &Step) -> Option<&'y Yaml> {
    match (&yaml.content, step) {
        (Content::List(items), Step::Item(index)) => items.get(*index),
        (Content::Map(entries), Step::Name(name)) => {
            let entry = entries.iter().find(|entry| same_word(&entry.key, name));
            entry.map(|entry| &entry.value)
        }
        _ => None,
    }
}

enum Change {
    Done(String),
    /// The text means what it did, and spells out more of the way to the value.
    Prepared(String),
}

struct Editor<'a> {
    text: &'a str,
    root: &'a Written,
    path: &'a [Step],
    value: Option<&'a str>,
}

/// A value, with the gap after its colon or dash.
type Place<'a> = (&'a Written, usize);

impl Editor<'_> {
    fn change(&self, document: &Yaml) -> Option<Change> {
        let (mut place, mut read) = ((self.root, self.root.bytes.start), document);
        let mut outer: Option<(Place, usize)> = None;
        for (depth, step) in self.path.iter().enumerate() {
            let written = place.0;
            let is_last = depth + 1 == self.path.len();
            let position = match (written.form, step) {
                (Form::Map, Step::Name(name)) => {
                    (written.items.iter()).position(|item| same_word(&item.name, name))
                }
                (Form::List, Step::Item(index)) => {
                    Some(*index).filter(|&at| at < written.items.len())
                }
                (Form::Scalar, _) if read.text().is_some() && self.is_shorthand(depth) => {
                    return Some(Change::Done(match self.value {
                        Some(value) => self.replace(place, value),
                        None => outer.map(|(outer, index)| self.remove(outer, index))?,
                    }));
                }
                _ => return self.open(place, read, depth),
            };
            let Some(index) = position else {
                let add = |value: &str| self.append(written, step, value);
                return Some(match (inside(read, step), self.value) {
                    // It comes by `<<`, and a key beside that would replace all of it.
                    (Some(merged), _) if !is_last => Change::Prepared(add(&flow::of(merged))),
                    (Some(_), None) => Change::Done(add("null")),
                    (None, None) => Change::Done(self.text.to_owned()),
                    (_, Some(value)) => Change::Done(add(&self.nested(depth + 1, value, written))),
                });
            };
            let item = &written.items[index];
            outer = Some((place, index));
            (place, read) = ((&item.value, item.gap), inside(read, step)?);
        }
        Some(Change::Done(match self.value {
            Some(value) => self.replace(place, value),
            None => outer.map(|(outer, index)| self.remove(outer, index))?,
        }))
    }

    /// Whether the path ends, after `depth` steps, in the key that a lone value stands for.
    fn is_shorthand(&self, depth: usize) -> bool {
        let main = key_at(&self.path[..depth]).and_then(|key| key.shorthand());
        matches!(&self.path[depth..], [Step::Name(name)] if main.is_some_and(|key| key.name == name))
    }

    /// Deals with a value that is not written as the map or the list that the path goes into.
    fn open(&self, place: Place, read: &Yaml, depth: usize) -> Option<Change> {
        let written = place.0;
        let main = key_at(&self.path[..depth]).and_then(|key| key.shorthand());
        let spelt_out = match (&read.content, &self.path[depth], main) {
            (Content::Map(_), Step::Name(_), _) if written.form == Form::Alias => {
                format!("{{<<: {}}}", &self.text[written.bytes.clone()])
            }
            _ if written.form == Form::Alias => flow::of(read),
            (Content::Text(_), Step::Name(_), Some(key)) => {
                format!("{{{}: {}}}", key.name, flow::of(read))
            }
            (Content::Map(_), Step::Item(_), _) => format!("[{}]", flow::of(read)),
            (Content::List(_), ..) => return None,
            (_, step, _) => {
                return Some(Change::Done(match (self.value, depth) {
                    (None, _) => self.text.to_owned(),
                    (Some(value), 0) => self.append(written, step, &self.nested(1, value, written)),
                    (Some(value), _) => self.replace(place, &self.in_flow(depth, value)),
                }));
            }
        };
        Some(Change::Prepared(self.replace(place, &spelt_out)))
    }

    /// The value inside the maps and lists that the path names from `depth` on.
    fn in_flow(&self, depth: usize, value: &str) -> String {
        match self.path.get(depth) {
            Some(_) if self.is_shorthand(depth) && !value.starts_with(['[', '{']) => {
                value.to_owned()
            }
            Some(Step::Name(name)) => {
                format!(
                    "{{{}: {}}}",
                    flow::scalar(name),
                    self.in_flow(depth + 1, value)
                )
            }
            Some(Step::Item(_)) => format!("[{}]", self.in_flow(depth + 1, value)),
            None => value.to_owned(),
        }
    }

    /// As `in_flow`, but a new top-level key, such as `cases`, gets a line for each of its items.
    fn nested(&self, depth: usize, value: &str, parent: &Written) -> String {
        match self.path.get(depth) {
            Some(step) if depth == 1 && !parent.is_flow && !self.is_shorthand(depth) => {
                let indent = self.indent(parent);
                format!(
                    "\n{indent}  {}",
                    entry(step, false, &self.in_flow(2, value))
                )
            }
            _ => self.in_flow(depth, value),
        }
    }

    fn replace(&self, (written, gap): Place, value: &str) -> String {
        match written.form {
            Form::Empty => self.splice(gap..gap, &format!(" {value}")),
            _ if written.is_block() => {
                let lead = self.text[gap..].trim_start_matches(' ');
                let anchor = lead
                    .split_whitespace()
                    .next()
                    .filter(|_| lead.starts_with('&'));
                let anchor = anchor
                    .map(|anchor| format!(" {anchor}"))
                    .unwrap_or_default();
                self.splice(gap..written.bytes.end, &format!("{anchor} {value}"))
            }
            _ => self.splice(written.bytes.clone(), value),
        }
    }

    fn append(&self, parent: &Written, step: &Step, value: &str) -> String {
        let entry = entry(step, parent.is_flow, value);
        let (at, lead) = match parent.items.last().map(|last| last.value.bytes.end) {
            Some(end) if parent.is_flow => (
                end,
                if self.text[..end].ends_with(':') {
                    " , "
                } else {
                    ", "
                }
                .to_owned(),
            ),
            None if parent.is_flow => (parent.bytes.start + 1, String::new()),
            Some(end) => (self.line_end(end), format!("\n{}", self.indent(parent))),
            None => (self.text.len(), "\n".to_owned()),
        };
        self.splice(at..at, &(lead + &entry))
    }

    /// In a block, a comment on the item's own lines goes with it.
    fn remove(&self, place: Place, index: usize) -> String {
        let parent = place.0;
        let item = &parent.items[index];
        let end = |item: &Item| item.value.bytes.end;
        let line = self.line_start(item.start);
        let has_own_line = !parent.is_flow && self.text[line..item.start].trim().is_empty();
        match (&parent.items[..index], parent.items.get(index + 1)) {
            ([], None) => self.replace(place, if parent.form == Form::Map { "{}" } else { "[]" }),
            _ if has_own_line => {
                let next_line = (self.line_end(end(item)) + 1).min(self.text.len());
                [&self.text[..line], &self.text[next_line..]].concat()
            }
            (_, Some(next)) => self.splice(item.start..next.start, ""),
            ([.., before], None) => self.splice(end(before)..end(item), ""),
        }
    }

    /// Comments among the bytes that go are kept, at the end of the line.
    fn splice(&self, bytes: Range<usize>, new: &str) -> String {
        let text = self.text;
        let comments = self.root.comments(text, &bytes);
        let kept: String = comments
            .iter()
            .flat_map(|comment| ["  ", comment])
            .collect();
        let end = self.line_end(bytes.end);
        [
            &text[..bytes.start],
            new,
            &text[bytes.end..end],
            &kept,
            &text[end..],
        ]
        .concat()
    }

    fn line_start(&self, at: usize) -> usize {
        self.text[..at].rfind('\n').map_or(0, |newline| newline + 1)
    }

    fn line_end(&self, at: usize) -> usize {
        self.text[at..]
            .find('\n')
            .map_or(self.text.len(), |length| at + length)
    }

    fn indent(&self, block: &Written) -> String {
        let first = block.items.first();
        " ".repeat(first.map_or(0, |item| item.start - self.line_start(item.start)))
    }
}

fn entry(step: &Step, is_flow: bool, value: &str) -> String {
    let space = if value.starts_with('\n') { "" } else { " " };
    match step {
        Step::Name(name) => format!("{}:{space}{value}", flow::scalar(name)),
        Step::Item(_) if is_flow => value.to_owned(),
        Step::Item(_) => format!("- {value}"),
    }
}
