//! What follows from the declarations of the keys: the manual's tables, Python's methods, the schema.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use fibrecol_study::results::Units;
use fibrecol_study::{Fallback, Key, Kind, STUDY, Study, analyses, schema};

/// With `FIBRECOL_UPDATE=1`, it writes the file instead.
fn assert_generated(file: &str, text: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../..")
        .join(file);
    if std::env::var_os("FIBRECOL_UPDATE").is_some() {
        fs::write(&path, text).unwrap();
    }
    let is_current = fs::read_to_string(path).unwrap() == text;
    assert!(
        is_current,
        "{file} is out of date; run this test with FIBRECOL_UPDATE=1"
    );
}

fn innermost(key: &Key) -> &Key {
    key.item().map_or(key, innermost)
}

/// The keys that have a row of their own. A point's, or a value's for each axis, do not.
fn inside(key: &Key) -> &[Key] {
    match innermost(key).group() {
        Some(group) if group.positions.len() != group.keys.len() && key.range().is_none() => {
            &group.keys
        }
        _ => &[],
    }
}

fn values(key: &Key) -> String {
    let mut forms = Vec::from_iter(
        key.range()
            .map(|range| range.describe(range.bare, Units::SI)),
    );
    match &innermost(key).kind {
        Kind::Number { words, .. } | Kind::Word(words) => {
            forms.extend(words.iter().map(|word| format!("`{word}`")))
        }
        Kind::Flag => forms.push("`true`, `false`".into()),
        _ if inside(key).is_empty() => {}
        _ => forms.push(format!("[keys](#{})", key.path.replace('.', ""))),
    }
    let forms = forms.join(", ");
    match key.item() {
        Some(_) if forms.is_empty() => "a list".into(),
        Some(_) => format!("a list: {forms}"),
        None => forms,
    }
}

fn write_tables(group: &Key, page: &mut String) {
    if !group.path.is_empty() {
        let level = if group.path.contains('.') {
            "###"
        } else {
            "##"
        };
        writeln!(page, "\n{level} `{}`\n\n{}", group.path, group.help).unwrap();
    }
    page.push_str("\n| Key | Meaning | Default | Values |\n|---|---|---|---|\n");
    for key in inside(group) {
        let default = match key.fallback {
            Fallback::Required => "needed".to_owned(),
            _ => key.default_in_words().unwrap_or_default(),
        };
        writeln!(
            page,
            "| `{}` | {} | {default} | {} |",
            key.name,
            key.help,
            values(key)
        )
        .unwrap();
    }
    for key in inside(group).iter().filter(|key| !inside(key).is_empty()) {
        write_tables(key, page);
    }
}

#[test]
fn the_manual_has_every_key() {
    let mut page = String::from(
        "# Keys\n\n<!-- Generated from the keys' declarations: see architecture.md. -->\n\n\
         Every key of [a study](study.md). The ranges are those of a number without a unit, in SI.\n",
    );
    write_tables(&STUDY, &mut page);
    assert_generated("docs/keys.md", &page);
}

fn python_method(analysis: &Key) -> String {
    let name = analysis.name;
    let is_required = |key: &&Key| matches!(key.fallback, Fallback::Required);
    let required = || {
        analysis
            .keys()
            .iter()
            .filter(is_required)
            .map(|key| key.name)
    };
    let parameters: String = required()
        .map(|key| format!("        {key}: Any,\n"))
        .collect();
    let passed: String = required()
        .map(|key| format!("        keys[\"{key}\"] = {key}\n"))
        .collect();
    let (runner, result) = match analyses::listed().any(|listed| listed == name) {
        true => ("_each", "Analyses"),
        false => ("_one", "Analysis"),
    };
    let wrapped = |text: &str, indent| {
        let options = textwrap::Options::new(96).initial_indent("        ");
        textwrap::fill(text, options.subsequent_indent(indent)) + "\n"
    };
    let describe = |key: &Key| {
        let default = key
            .default_in_words()
            .map(|words| format!(" Default: {words}."));
        let line = format!("{}: {}{}", key.name, key.help, default.unwrap_or_default());
        wrapped(&line, "            ")
    };
    let help = wrapped(&format!("\"\"\"{}", analysis.help), "        ");
    let keys: String = analysis.keys().iter().map(describe).collect();
    format!(
        "\n    def {name}(\n        self,\n{parameters}        **keys: Any,\n    ) -> {result}:\n\
         {help}\n{keys}        \"\"\"\n{passed}        return self.{runner}(\"{name}\", keys)\n"
    )
}

#[test]
fn python_has_a_method_for_each_analysis() {
    let mut module = String::from(
        r#""""A method for each analysis. Generated from their declarations: see docs/architecture.md."""

from typing import Any

from ._analysis import Analyses, Analysis, Runner


class Methods(Runner):
    """Each takes the keys of its analysis."""
"#,
    );
    module.extend(
        STUDY
            .find("analyses")
            .unwrap()
            .keys()
            .iter()
            .map(python_method),
    );
    assert_generated("python/fibrecol/_methods.py", &module);
}

/// A new key of the same name and depth must be `secondary`, or studies that use these would break.
#[test]
fn the_short_keys_of_released_studies_keep_their_meaning() {
    let column = "column: {shape: {diameter: 400}, concrete: {fc: 30}}\nanalyses: {strength: }";
    for line in include_str!("short-keys.txt").lines() {
        let (short, path) = line.split_once(' ').unwrap();
        let text = format!("{column}\nsweep: {{{short}: [{{no_such_key: 1}}]}}");
        let error = Study::from_text(&text, "study.yaml", Path::new("."))
            .err()
            .unwrap();
        assert_eq!(error.field(), path, "{error}");
    }
}

#[test]
fn hover_help_gives_the_unit() {
    let help = &schema()["definitions"]["column"]["properties"]["cover"]["description"];
    assert!(help.as_str().unwrap().contains("mm (US: in)"), "{help}");
}
