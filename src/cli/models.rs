//! `fibrecol models`: the catalogue, from the models' own descriptions.

use fibrecol_materials::models::{MODELS, ModelOption, OptionKind};
use fibrecol_materials::strength::FORMULAS;

const WIDTH: usize = 96;

pub(super) fn describe() -> String {
    let mut text = String::from("Concrete models, for `column.model`\n");
    for (index, model) in MODELS.iter().enumerate() {
        let name = format!(
            "{}{}",
            model.name,
            if index == 0 { " (the default)" } else { "" }
        );
        text += &entry(&name, model.summary, model.source, model.applies_to);
        text.extend(model.options.iter().map(option));
    }
    text += "\nStrength formulas, for `analyses.strength.formulas`\n";
    text.extend(FORMULAS.iter().map(|formula| {
        entry(
            formula.name,
            formula.summary,
            formula.source,
            formula.applies_to,
        )
    }));
    text
}

fn entry(name: &str, summary: &str, source: &str, applies_to: &str) -> String {
    let lines = [
        summary,
        &format!("Source: {source}"),
        &format!("Applies to: {applies_to}"),
    ];
    format!("\n{name}\n{}", lines.map(paragraph).concat())
}

fn option(option: &ModelOption) -> String {
    let takes = match &option.kind {
        OptionKind::Number { min, max } => format!("{min} to {max}"),
        OptionKind::Strain { min, max } => format!("a strain, {min} to {max}"),
        OptionKind::Word(words) => words.join(", "),
        OptionKind::WordOrStrain { words, min, max } => {
            format!("{}, or a strain, {min} to {max}", words.join(", "))
        }
        OptionKind::Table => "[[strain, stress], ...]".into(),
    };
    paragraph(&format!(
        "Option `{}` ({takes}): {}",
        option.name, option.help
    ))
}

/// Indented, with a deeper indent on the lines that run on.
fn paragraph(text: &str) -> String {
    let options = textwrap::Options::new(WIDTH)
        .initial_indent("  ")
        .subsequent_indent("      ");
    textwrap::fill(text, options) + "\n"
}
