//! The concrete's stress-strain model, whose keys follow from the list of models.

use fibrecol_materials::models::{MODELS, ModelChoice, ModelOption, OptionKind, OptionValue};
use fibrecol_section::ColumnSpec;

use crate::read::suggest::either;
use crate::read::tree::Value;
use crate::read::{Echo, Fault, Key, Keys, Node, Range, group, keys, number, word};
use crate::record;
use crate::units::Quantity::{Number, Strain, Stress};

const MAX_LAW_POINTS: usize = 2000;

keys! {
    struct LawPoint {
        /// Compressive strain.
        strain: f64 => number(Range::new(Strain, 0.0, 0.2)),
        /// Compressive stress.
        stress: f64 => number(Range::new(Stress, 0.0, 1000.0)),
    }
}

/// The options of every model together; [`read`] checks them against the model chosen.
pub fn key() -> Key {
    const HELP: &str = "The concrete's stress-strain model.";
    let names: Vec<_> = MODELS.iter().map(|model| model.name).collect();
    let name = word(&names).label("Concrete model").otherwise(names[0]);
    let mut keys = vec![name.named("name", HELP)];
    for option in MODELS.iter().flat_map(|model| model.options) {
        match keys.iter().position(|key| key.name == option.name) {
            Some(at) => keys[at] = keys[at].clone().or_words(option_words(option)),
            None => keys.push(option_key(option).named(option.name, option.help)),
        }
    }
    group(keys)
        .help(HELP)
        .with_shorthand("name")
        .otherwise(names[0])
}

fn option_words(option: &ModelOption) -> &'static [&'static str] {
    match option.kind {
        OptionKind::Word(words) | OptionKind::WordOrStrain { words, .. } => words,
        _ => &[],
    }
}

fn option_key(option: &ModelOption) -> Key {
    match option.kind {
        OptionKind::Number { min, max } if max <= 1.0 => number(Range::share(min, max)),
        OptionKind::Number { min, max } => number(Range::new(Number, min, max)),
        OptionKind::Strain { min, max } | OptionKind::WordOrStrain { min, max, .. } => {
            number(Range::new(Strain, min, max)).or_words(option_words(option))
        }
        OptionKind::Word(words) => word(words),
        OptionKind::Table => group(LawPoint::declare())
            .positions(&["strain", "stress"])
            .listed(MAX_LAW_POINTS),
    }
}

pub fn read(node: &Node) -> Result<ModelChoice, Fault> {
    let mut choice = node
        .text("name")
        .and_then(ModelChoice::named)
        .unwrap_or_default();
    let model = choice.model;
    for given in node
        .children()
        .iter()
        .filter(|given| given.key.name != "name" && !given.is_null())
    {
        let Some(option) = model
            .options
            .iter()
            .find(|option| option.name == given.key.name)
        else {
            let names: Vec<&str> = model.options.iter().map(|option| option.name).collect();
            let takes = if names.is_empty() {
                "no options".to_owned()
            } else {
                either(&names)
            };
            let takers: Vec<&str> = (MODELS.iter())
                .filter(|other| {
                    other
                        .options
                        .iter()
                        .any(|option| option.name == given.key.name)
                })
                .map(|other| other.name)
                .collect();
            return Err(given.fault(format!(
                "is not an option of `{}`, which takes {takes}. To use it, set the model's `name` to {}",
                model.name,
                either(&takers)
            )));
        };
        choice.options.push((option.name, option_value(given)?));
    }
    Ok(choice)
}

/// The model itself refuses a value that only another model takes.
fn option_value(given: &Node) -> Result<OptionValue, Fault> {
    let pair = |row| LawPoint::read(row).map(|point| (point.strain, point.stress));
    Ok(match given.value {
        Value::Word(word) => OptionValue::Word(word),
        Value::Number(number) => OptionValue::Number(number),
        _ => OptionValue::Table(
            given
                .children()
                .iter()
                .map(pair)
                .collect::<Result<_, Fault>>()?,
        ),
    })
}

pub fn echo(group: &Key, spec: &ColumnSpec, echo: &mut Echo) {
    if !echo.is_on() {
        return;
    }
    let choice = &spec.model;
    echo.value(group, "name", choice.model.name);
    if !choice.model.counts_ties && spec.ties.is_some_and(|ties| ties.confining) {
        echo.row(
            group,
            "ties",
            "Model counts the ties' pressure",
            Number,
            false,
        );
    }
    for (name, value) in &choice.options {
        let option = choice
            .model
            .options
            .iter()
            .find(|option| option.name == *name);
        let quantity = match option.map(|option| &option.kind) {
            Some(OptionKind::Strain { .. } | OptionKind::WordOrStrain { .. }) => Strain,
            _ => Number,
        };
        let value: record::Value = match value {
            OptionValue::Number(number) => (*number).into(),
            OptionValue::Word(word) => (*word).into(),
            OptionValue::Table(points) => format!("{} points", points.len()).into(),
        };
        echo.row(
            group,
            name,
            &format!("Model {}", name.replace('_', " ")),
            quantity,
            value,
        );
    }
}
