//! Where each value lies in a YAML text. The loader knows this only of scalars.

use std::ops::Range;

use saphyr_parser::{Event, Parser, ScalarStyle};

/// A value as it is written, without its anchor.
pub struct Written {
    pub bytes: Range<usize>,
    pub form: Form,
    pub is_flow: bool,
    pub items: Vec<Item>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Empty,
    Scalar,
    Alias,
    Map,
    List,
}

pub struct Item {
    /// Empty in a list.
    pub name: String,
    /// Where its key or its dash starts.
    pub start: usize,
    /// Just after its colon or its dash.
    pub gap: usize,
    pub value: Written,
}

impl Written {
    pub fn is_block(&self) -> bool {
        matches!(self.form, Form::Map | Form::List) && !self.is_flow
    }

    /// The comments that lie within these bytes of it.
    pub fn comments<'t>(&self, text: &'t str, bytes: &Range<usize>) -> Vec<&'t str> {
        let mut start = bytes.start;
        let comment = |line: &'t str| {
            let is_comment = |&(at, _): &(usize, &str)| !self.has_scalar_at(start + at);
            let found = line.match_indices('#').find(is_comment);
            start += line.len();
            found.map(|(at, _)| line[at..].trim_end())
        };
        let lines = text[bytes.clone()].split_inclusive('\n');
        lines.filter_map(comment).collect()
    }

    fn has_scalar_at(&self, at: usize) -> bool {
        let after = self.items.partition_point(|item| item.start <= at);
        match after.checked_sub(1).map(|index| &self.items[index]) {
            Some(item) => at < item.gap || item.value.has_scalar_at(at),
            None => self.form == Form::Scalar && self.bytes.contains(&at),
        }
    }
}

/// The layout of a text that the loader has accepted, which bounds its depth.
pub fn read(text: &str) -> Option<Written> {
    let starts = text.char_indices().map(|(at, _)| at);
    let offsets: Vec<usize> = starts.chain([text.len()]).collect();
    let byte = |index: usize| offsets.get(index).copied().unwrap_or(text.len());
    let mut events = Parser::new_from_str(text)
        .map_while(Result::ok)
        .map(|(event, span)| (event, byte(span.start.index())..byte(span.end.index())))
        .skip_while(|(event, _)| matches!(event, Event::StreamStart | Event::DocumentStart(_)));
    let first = events.next()?;
    value(text, first, text.len(), &mut events)
}

type Located<'t> = (Event<'t>, Range<usize>);

/// `gap` is where the value would be if it is empty.
fn value<'t>(
    text: &str,
    (event, bytes): Located<'t>,
    gap: usize,
    events: &mut dyn Iterator<Item = Located<'t>>,
) -> Option<Written> {
    let start = after_anchor(text, bytes.start);
    let leaf = |form, bytes| Written {
        bytes,
        form,
        is_flow: false,
        items: Vec::new(),
    };
    let (form, opening) = match event {
        Event::StreamEnd => return Some(leaf(Form::Empty, gap..gap)),
        Event::Scalar(scalar, ScalarStyle::Plain, ..)
            if scalar.is_empty() || (scalar == "~" && !text[start..].starts_with('~')) =>
        {
            return Some(leaf(Form::Empty, gap..gap));
        }
        Event::Scalar(..) => {
            let length = scalar_length(text.get(start..bytes.end)?);
            return Some(leaf(Form::Scalar, start..start + length));
        }
        Event::Alias(_) => return Some(leaf(Form::Alias, bytes)),
        Event::MappingStart(..) => (Form::Map, '{'),
        Event::SequenceStart(..) => (Form::List, '['),
        _ => return None,
    };
    // A list that is not indented starts after its first dash, and so perhaps at a bracket.
    let has_dash = form == Form::List && text[gap.min(start)..start].trim_end().ends_with('-');
    let is_flow = text[start..].starts_with(opening) && !has_dash;
    let mut items: Vec<Item> = Vec::new();
    let closing = loop {
        let next = events.next()?;
        let (name, start, gap, next) = match (&next.0, form) {
            (Event::MappingEnd | Event::SequenceEnd, _) => break next.1,
            (Event::Scalar(name, ..), Form::Map) => {
                let colon = next.1.end + text[next.1.end..].find(':')?;
                (name.to_string(), next.1.start, colon + 1, events.next()?)
            }
            (_, Form::Map) => return None,
            _ if is_flow => (String::new(), next.1.start, next.1.start, next),
            _ => {
                let from = items.last().map_or(gap, |item| item.value.bytes.end);
                let dash = next_dash(text, from)?;
                (String::new(), dash, dash + 1, next)
            }
        };
        let value = value(text, next, gap, events)?;
        items.push(Item {
            name,
            start,
            gap,
            value,
        });
    };
    let bytes = match is_flow {
        true => start..closing.start + 1,
        false => items.first()?.start..items.last()?.value.bytes.end,
    };
    text.get(bytes.clone())?;
    Some(Written {
        bytes,
        form,
        is_flow,
        items,
    })
}

/// The parser's span of a quoted scalar runs on over a comment after it.
fn scalar_length(span: &str) -> usize {
    let bytes = span.as_bytes();
    let Some(&quote @ (b'"' | b'\'')) = bytes.first() else {
        return span.trim_end().len();
    };
    let mut at = 1;
    while at < bytes.len() {
        match (quote, &bytes[at..]) {
            (b'"', [b'\\', ..]) | (b'\'', [b'\'', b'\'', ..]) => at += 2,
            _ if bytes[at] == quote => return at + 1,
            _ => at += 1,
        }
    }
    span.len()
}

fn after_anchor(text: &str, at: usize) -> usize {
    let Some(anchor) = text[at..].strip_prefix('&') else {
        return at;
    };
    let rest = anchor.trim_start_matches(|c: char| !c.is_whitespace());
    text.len() - rest.trim_start().len()
}

/// The dash of a block list's next item, which only blanks, an anchor and comments can precede.
fn next_dash(text: &str, from: usize) -> Option<usize> {
    let mut at = from;
    for line in text[from..].split_inclusive('\n') {
        let rest = line.trim_start();
        if rest.starts_with('-') {
            return Some(at + line.len() - rest.len());
        }
        at += line.len();
    }
    None
}
