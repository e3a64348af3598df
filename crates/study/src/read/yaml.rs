//! The one YAML loader: text in, a tree of untyped scalars with their positions out.
//!
//! serde_yaml gives a scalar's text only to a caller that already knows that a scalar comes next,
//! and otherwise reads `1.10` as 1.1. So one pass learns the document's shape, and a second asks
//! for the text. That text is borrowed from the input, which gives its position too.

mod document;
mod passes;
mod typing;

use std::collections::HashSet;

use super::source::{Fault, line_starts};
use super::suggest::quoted;
use document::fault;
pub use document::{Content, Entry, Yaml};

pub fn load(text: &str) -> Result<Yaml, Fault> {
    typing::check_before_parsing(text)?;
    let mut document = passes::parse(text).map_err(|error| typing::syntax_fault(text, &error))?;
    finish(&mut document, text)?;
    Ok(document)
}

/// Refuses repeated keys and numbers split by a comma, and expands `<<`.
fn finish(yaml: &mut Yaml, text: &str) -> Result<(), Fault> {
    match &mut yaml.content {
        Content::List(items) => {
            typing::check_list_commas(items, text)?;
            items.iter_mut().try_for_each(|item| finish(item, text))
        }
        Content::Map(entries) => {
            typing::check_map_commas(entries)?;
            check_repeats(entries, text)?;
            entries
                .iter_mut()
                .try_for_each(|entry| finish(&mut entry.value, text))?;
            expand_merge_key(entries)
        }
        _ => Ok(()),
    }
}

fn check_repeats(entries: &[Entry], text: &str) -> Result<(), Fault> {
    let fold = |entry: &Entry| super::suggest::folded(&entry.key).collect::<String>();
    let mut seen = HashSet::new();
    let Some(again) = entries.iter().find(|entry| !seen.insert(fold(entry))) else {
        return Ok(());
    };
    let first = entries
        .iter()
        .find(|entry| fold(entry) == fold(again))
        .unwrap_or(again);
    let line = line_starts(text)
        .take_while(|&at| at <= first.span.start as usize)
        .count();
    let key = quoted(&again.key);
    Err(fault(
        again.span,
        format!("the key {key} is given twice, first on line {line}; keep one"),
    ))
}

/// YAML 1.1's merge key: a map's own keys win, then those of the earlier of the merged maps.
fn expand_merge_key(entries: &mut Vec<Entry>) -> Result<(), Fault> {
    let Some(at) = entries.iter().position(|entry| entry.key == "<<") else {
        return Ok(());
    };
    let merged = entries.remove(at);
    let maps = match merged.value.content {
        Content::List(maps) => maps,
        _ => vec![merged.value],
    };
    let fold = |entry: &Entry| super::suggest::folded(&entry.key).collect::<String>();
    let mut seen: HashSet<String> = entries.iter().map(fold).collect();
    for map in maps {
        let Content::Map(inherited) = map.content else {
            return Err(fault(merged.span, "`<<` takes a map, as in `<<: *name`"));
        };
        entries.extend(
            inherited
                .into_iter()
                .filter(|entry| seen.insert(fold(entry))),
        );
    }
    Ok(())
}
