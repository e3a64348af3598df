//! A model's options, as data from which the study's keys, the schema and the manual follow.

use crate::ConfinedConcrete;

#[derive(Debug)]
pub struct ModelOption {
    pub name: &'static str,
    pub help: &'static str,
    pub kind: OptionKind,
}

#[derive(Debug)]
pub enum OptionKind {
    Number {
        min: f64,
        max: f64,
    },
    Strain {
        min: f64,
        max: f64,
    },
    Word(&'static [&'static str]),
    WordOrStrain {
        words: &'static [&'static str],
        min: f64,
        max: f64,
    },
    /// Pairs of strain and stress.
    Table,
}

#[derive(Debug, Clone, PartialEq)]
pub enum OptionValue {
    Number(f64),
    Word(&'static str),
    Table(Vec<(f64, f64)>),
}

impl OptionKind {
    pub(super) fn admits(&self, value: &OptionValue) -> bool {
        match (self, value) {
            (
                Self::Number { min, max }
                | Self::Strain { min, max }
                | Self::WordOrStrain { min, max, .. },
                OptionValue::Number(number),
            ) => (min..=max).contains(&number),
            (Self::Word(words) | Self::WordOrStrain { words, .. }, OptionValue::Word(word)) => {
                words.contains(word)
            }
            (Self::Table, OptionValue::Table(_)) => true,
            _ => false,
        }
    }
}

pub(super) const ULTIMATE_STRAIN: ModelOption = ModelOption {
    name: "ultimate_strain",
    help: "Replaces the model's ultimate concrete strain, and changes nothing else",
    kind: OptionKind::Strain {
        min: 0.001,
        max: ConfinedConcrete::GREATEST_STRAIN,
    },
};
