//! A document as one self-contained page.

use std::sync::LazyLock;

use fibrecol_study::results::{Design, Header, Quantity};
use minijinja::value::Serde;
use minijinja::{Environment, UndefinedBehavior, context};

use crate::document::Document;
use crate::text::{count, one_line};

pub const STYLE: &str = include_str!("../templates/report.css");

/// Parsed once, since the live page renders at every keystroke.
static TEMPLATES: LazyLock<Environment> = LazyLock::new(|| {
    let mut environment = Environment::new();
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    // The name's ending turns on escaping for every value.
    let added = environment.add_template("report.html", include_str!("../templates/report.html"));
    added.expect("every report that is tested parses this template");
    environment
});

pub fn render(header: &Header, document: &Document) -> Result<String, minijinja::Error> {
    markup(header, document, true)
}

/// Only the alerts and the parts, for another page to hold.
pub fn fragment(header: &Header, document: &Document) -> Result<String, minijinja::Error> {
    markup(header, document, false)
}

fn markup(
    header: &Header,
    document: &Document,
    is_whole: bool,
) -> Result<String, minijinja::Error> {
    let units = [
        Quantity::Length,
        Quantity::Stress,
        Quantity::Force,
        Quantity::Moment,
    ];
    let only_plain =
        |text: &str| text.replace(|c: char| !c.is_ascii_alphanumeric() && c != '.', "");
    // The foot of each printed page is CSS, where HTML's escapes mean nothing.
    let footer = format!(
        "fibrecol {}  ·  input {:.12}",
        only_plain(&header.version),
        only_plain(&header.input_hash)
    );
    let is_design = document
        .parts
        .iter()
        .any(|part| part.basis == Design::BASIS);
    TEMPLATES.get_template("report.html")?.render(context! {
        title => one_line(&header.title),
        project => Serde(Vec::from_iter(header.project.iter().map(|(name, value)| (name, one_line(value))))),
        version => header.version.as_str(),
        hash => header.input_hash.as_str(),
        cases => count(header.case_count, "case"),
        units => units.map(|quantity| quantity.unit(header.units)).join(", "),
        style => STYLE,
        is_whole => is_whole,
        footer => footer,
        document => Serde(document),
        is_design => is_design,
        lead => Serde(document.preview().filter(|_| !is_design)),
    })
}
