//! Values written on one line, in YAML's flow style.

use crate::read::yaml::{self, Content, Yaml};

/// A text, in quotes unless it reads the same without them, inside braces or outside.
pub fn scalar(text: &str) -> String {
    let is_safe = |c: char| c.is_alphanumeric() || " .+-_/%‰°²·()=".contains(c);
    let is_plain = text.chars().all(|c| is_safe(c) || c == '*')
        && text.starts_with(|c: char| c.is_alphanumeric() || ".+-".contains(c))
        && !text.ends_with([' ', '-'])
        && !text.starts_with("- ")
        && !text.eq_ignore_ascii_case("null");
    match is_plain {
        true => text.to_owned(),
        // A JSON string is one of YAML too.
        false => serde_json::Value::from(text).to_string(),
    }
}

pub fn of(yaml: &Yaml) -> String {
    match &yaml.content {
        Content::Empty => String::new(),
        Content::Null => "null".to_owned(),
        Content::Text(text) => scalar(text),
        Content::List(list) => format!("[{}]", items(list)),
        Content::Map(entries) => {
            let entry =
                |entry: &yaml::Entry| format!("{}: {}", scalar(&entry.key), of(&entry.value));
            format!(
                "{{{}}}",
                Vec::from_iter(entries.iter().map(entry)).join(", ")
            )
        }
    }
}

/// A list without its brackets.
pub fn items(list: &[Yaml]) -> String {
    Vec::from_iter(list.iter().map(of)).join(", ")
}

/// Reads one value, which must be whole, and so cannot spill into the text round it.
pub fn parse(value: &str) -> Result<Yaml, String> {
    let read = yaml::load(&format!("{{value: {value}}}")).map_err(|fault| fault.message);
    match read.map(|yaml| yaml.content) {
        Ok(Content::Map(mut entries)) if entries.len() == 1 => Ok(entries.remove(0).value),
        Err(message) if message.contains("comma") => Err(message),
        _ => Err(
            "This cannot be read yet. Separate the items with commas, and close each bracket."
                .into(),
        ),
    }
}
