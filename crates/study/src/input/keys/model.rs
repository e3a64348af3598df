//! The keys under `model`, which follow from the list of models.

use fibrecol_materials::models::{MODELS, ModelOption, OptionKind};

use super::{Group, Key, Range, group_with, number, word};
use crate::results::Quantity::{Number, Strain, Stress};

const MAX_LAW_POINTS: usize = 2000;

/// The options of every model together; `build` checks them against the model chosen.
pub fn model() -> Key {
    let names: Vec<_> = MODELS.iter().map(|model| model.name).collect();
    let help = format!("The concrete's stress-strain model. Default {}.", names[0]);
    let mut keys = vec![word("name", &names, &help)];
    for option in MODELS.iter().flat_map(|model| model.options) {
        match keys.iter().position(|key| key.name == option.name) {
            Some(at) => keys[at] = keys[at].clone().or_words(option_words(option)),
            None => keys.push(model_option(option)),
        }
    }
    group_with(
        "model",
        &help,
        Group {
            shorthand: Some("name"),
            ..Group::default()
        },
        keys,
    )
}

fn option_words(option: &ModelOption) -> &'static [&'static str] {
    match option.kind {
        OptionKind::Word(words) | OptionKind::WordOrStrain { words, .. } => words,
        _ => &[],
    }
}

fn model_option(option: &ModelOption) -> Key {
    let (name, help) = (option.name, option.help);
    match option.kind {
        // A share, such as the efficiency, may be given in per cent.
        OptionKind::Number { min, max } if max <= 1.0 => {
            number(name, Range::new(Strain, min, max), help)
        }
        OptionKind::Number { min, max } => number(name, Range::new(Number, min, max), help),
        OptionKind::Strain { min, max } | OptionKind::WordOrStrain { min, max, .. } => {
            number(name, Range::new(Strain, min, max), help).or_words(option_words(option))
        }
        OptionKind::Word(words) => word(name, words, help),
        OptionKind::Table => {
            let pair = Group {
                positions: &["strain", "stress"],
                ..Group::default()
            };
            group_with(
                name,
                help,
                pair,
                vec![
                    number(
                        "strain",
                        Range::new(Strain, 0.0, 0.2),
                        "Compressive strain.",
                    ),
                    number(
                        "stress",
                        Range::new(Stress, 0.0, 1000.0),
                        "Compressive stress.",
                    ),
                ],
            )
            .listed(MAX_LAW_POINTS)
        }
    }
}
