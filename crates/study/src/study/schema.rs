//! The JSON Schema of a study, which gives editors completion and hover help.

use serde_json::{Map, Value, json};

use super::keys::{CASE, PATHS, STUDY};
use crate::read::path::Path;
use crate::read::sample::DISTRIBUTION;
use crate::read::{Key, Kind};
use crate::results::Units;

/// The schema, in draft 7, which editors' YAML support reads best.
pub fn schema() -> Value {
    let definitions: Map<_, _> = CASE
        .keys()
        .iter()
        .map(|key| (key.name.to_owned(), describe(key)))
        .collect();
    let mut case = describe(&CASE);
    let mut study = describe(&STUDY);
    for name in definitions.keys() {
        let reference = json!({ "$ref": format!("#/definitions/{name}") });
        if STUDY.find(name).is_some() {
            study["properties"][name] = reference.clone();
        }
        case["properties"][name] = reference;
    }
    let properties = &mut study["properties"];
    properties["cases"]["items"] = case;
    properties["sweep"]["properties"] = dotted(
        |_| true,
        &json!({ "type": ["array", "object", "string", "number"] }),
    )
    .into();
    let is_smooth = |key: &Key| key.range().is_some_and(|range| !range.whole);
    let mut sampled = dotted(
        is_smooth,
        &json!({ "allOf": [{ "$ref": "#/definitions/distribution" }] }),
    );
    sampled.insert(
        "count".into(),
        json!({ "description": "The number of samples.", "type": ["integer", "string"] }),
    );
    sampled.insert("seed".into(), json!({ "description": "The same seed gives the same draws. Default 0.", "type": "integer" }));
    properties["sample"]["properties"] = sampled.into();
    study["definitions"] = definitions.into();
    study["definitions"]["distribution"] = describe(&DISTRIBUTION);
    study["$schema"] = "http://json-schema.org/draft-07/schema#".into();
    study["title"] = "fibrecol study".into();
    study
}

/// The dotted keys that pass `is_wanted`, each with this schema and its own help.
fn dotted(is_wanted: impl Fn(&Key) -> bool, schema: &Value) -> Map<String, Value> {
    let entry = |path: &Path| {
        let mut schema = schema.clone();
        schema["description"] = help(path.key()).into();
        (path.text.clone(), schema)
    };
    PATHS
        .iter()
        .filter(|path| path.text != "name" && is_wanted(path.key()))
        .map(entry)
        .collect()
}

fn help(key: &Key) -> String {
    let mut help = key.help.clone();
    if let Some(default) = key.default_in_words() {
        help += &format!(" Default: {default}.");
    }
    let [si, us] = [Units::SI, Units::US].map(|units| key.quantity().unit(units));
    if si != us {
        help += &format!(" In {si} (US: {us}), or with its own unit.");
    }
    help
}

fn describe(key: &Key) -> Value {
    let mut schema = match &key.kind {
        // Any number may be a text with its unit.
        Kind::Number { words, .. } if words.is_empty() => {
            json!({ "type": ["number", "string", "null"] })
        }
        Kind::Number { words, .. } => {
            json!({ "type": ["number", "string", "boolean", "null"], "examples": words })
        }
        Kind::Word(words) => json!({ "anyOf": [{ "enum": words }, { "type": "null" }] }),
        Kind::Flag => json!({ "type": ["boolean", "null"] }),
        Kind::Text | Kind::File => json!({ "type": ["string", "number", "null"] }),
        Kind::List { item, max } => {
            let mut forms = vec![
                json!({ "type": "array", "items": describe(item), "maxItems": max }),
                describe(item),
            ];
            if item.range().is_some() {
                forms.push(json!({ "type": "object", "properties": { "from": {}, "to": {}, "count": {} }, "additionalProperties": false }));
            }
            json!({ "anyOf": forms })
        }
        Kind::Group(group) => {
            let mut properties: Map<_, _> = group
                .keys
                .iter()
                .map(|key| (key.name.to_owned(), describe(key)))
                .collect();
            properties.insert("<<".into(), json!({}));
            let object = json!({ "type": ["object", "null"], "properties": properties, "additionalProperties": false });
            match (
                group.shorthand.and_then(|name| key.find(name)),
                group.positions.len(),
            ) {
                (Some(shorthand), _) => json!({ "anyOf": [object, describe(shorthand)] }),
                (None, 0) => object,
                (None, count) => {
                    json!({ "anyOf": [object, { "type": "array", "minItems": count, "maxItems": count }] })
                }
            }
        }
        Kind::Special => json!({}),
    };
    schema["description"] = help(key).into();
    schema
}
