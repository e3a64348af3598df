//! A study while it is being written: its values as a form shows them, and changes to one value
//! that leave the rest of the text, and its comments, as they were.

mod flow;
mod form;
mod layout;
mod splice;
mod step;
mod units;

use serde::Deserialize;
use serde_json::{Map, Value};

use crate::read::suggest::{same_name, same_word};
use crate::read::yaml::{self, Content, Yaml};
use crate::read::{Key, Kind};
use crate::study::{CASE, STUDY};
use form::Control;
pub use form::{case_keys, form, repair_keys};
pub use step::Step;
use step::key_at;

/// No study is nested deeper.
const MAX_STEPS: usize = 16;

#[derive(Clone, Debug, Deserialize)]
pub struct Edit {
    pub path: Vec<Step>,
    /// As typed in the key's field. `None` removes the key.
    pub text: Option<String>,
}

/// The study's text after an edit, or why it cannot be made.
pub fn edit(text: &str, edit: &Edit) -> Result<String, String> {
    let (path, typed) = (&edit.path[..], edit.text.as_deref());
    if !(1..=MAX_STEPS).contains(&path.len()) {
        return Err("a study has no such key".into());
    }
    let converted = match path {
        [Step::Name(name)] if name == "units" => units::convert(text, typed)?,
        _ => text.to_owned(),
    };
    let value = typed.map(|typed| as_yaml(path, typed)).transpose()?;
    splice::apply(&converted, path, value.as_deref())
}

fn as_yaml(path: &[Step], typed: &str) -> Result<String, String> {
    let key = key_at(path);
    let is_swept = matches!(path, [Step::Name(name), _] if name == "sweep");
    let item = key.and_then(Key::item);
    let holds_scalars = item.is_some_and(|item| item.item().is_none() && item.group().is_none());
    let value = match key.map_or(Control::List, Control::of) {
        Control::Number | Control::Word | Control::Text => return Ok(flow::scalar(typed)),
        _ if typed.starts_with(['[', '{']) && (holds_scalars || is_swept) => typed.to_owned(),
        Control::List if item.is_some() || is_swept => format!("[{typed}]"),
        _ => typed.to_owned(),
    };
    flow::parse(&value).map(|_| value)
}

/// The values as they were typed, under their keys' own spellings and with every short form
/// written out. `None` unless the text is YAML.
pub fn outline(text: &str) -> Option<Value> {
    let document = yaml::load(text).ok()?;
    match document.content {
        Content::Empty => Some(Map::new().into()),
        Content::Map(_) => Some(outline_of(&STUDY, &document)),
        _ => None,
    }
}

fn outline_of(key: &Key, yaml: &Yaml) -> Value {
    let may_be_empty = key.group().is_some_and(|group| group.may_be_empty);
    match (Control::of(key), &yaml.content) {
        (_, Content::Empty) if may_be_empty => Map::new().into(),
        (_, Content::Empty | Content::Null) => Value::Null,
        (Control::Group, Content::Map(entries)) => {
            let known = entries.iter().filter_map(|entry| {
                let inner = key.find(&entry.key)?;
                Some((inner.name.to_owned(), outline_of(inner, &entry.value)))
            });
            Value::Object(known.collect())
        }
        (Control::Group, Content::Text(text)) => match key.shorthand() {
            Some(inner) => Map::from_iter([(inner.name.into(), outline_of(inner, yaml))]).into(),
            None if may_be_empty && crate::read::reader::flag(text) == Some(true) => {
                Map::new().into()
            }
            None => Value::Null,
        },
        (Control::Records, content) => {
            let item = key.item().unwrap_or(&CASE);
            let items = match content {
                Content::List(items) => items,
                _ => std::slice::from_ref(yaml),
            };
            items.iter().map(|yaml| outline_of(item, yaml)).collect()
        }
        (Control::Entries, Content::Map(entries)) => {
            let entry = |entry: &yaml::Entry| {
                let text = match &entry.value.content {
                    Content::List(items) if items.iter().all(|item| item.text().is_some()) => {
                        flow::items(items)
                    }
                    _ => flow::of(&entry.value),
                };
                (entry.key.clone(), text.into())
            };
            Value::Object(entries.iter().map(entry).collect())
        }
        (Control::List, Content::List(items)) if key.item().is_some() => flow::items(items).into(),
        (Control::List, _) => flow::of(yaml).into(),
        (_, Content::Text(text)) => {
            let Kind::Word(words) = &key.kind else {
                return text.as_str().into();
            };
            let is_meant = |word: &&&str| same_word(word, text) || same_name(word, text);
            let word = words.iter().find(is_meant);
            word.map_or(text.as_str(), |word| word).into()
        }
        _ => flow::of(yaml).into(),
    }
}
