//! A model's options, as data from which the study's keys, the schema and the manual follow.

use super::{MODELS, Model, find};
use crate::{ConfinedConcrete, Invalid};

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
    fn admits(&self, value: &OptionValue) -> bool {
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

/// A model, with the options that the study sets.
#[derive(Debug, Clone)]
pub struct ModelChoice {
    pub model: &'static Model,
    pub options: Vec<(&'static str, OptionValue)>,
}

impl Default for ModelChoice {
    fn default() -> Self {
        Self {
            model: MODELS[0],
            options: Vec::new(),
        }
    }
}

impl PartialEq for ModelChoice {
    fn eq(&self, other: &Self) -> bool {
        self.model.name == other.model.name && self.options == other.options
    }
}

impl ModelChoice {
    pub fn named(name: &str) -> Option<Self> {
        find(name).map(|model| Self {
            model,
            options: Vec::new(),
        })
    }

    #[must_use]
    pub fn with(mut self, name: &'static str, value: OptionValue) -> Self {
        self.options.retain(|(other, _)| *other != name);
        self.options.push((name, value));
        self
    }

    pub(crate) fn option(&self, name: &str) -> Option<&OptionValue> {
        self.options
            .iter()
            .find(|(other, _)| *other == name)
            .map(|(_, value)| value)
    }

    pub(crate) fn number(&self, name: &str) -> Option<f64> {
        match self.option(name) {
            Some(&OptionValue::Number(number)) => Some(number),
            _ => None,
        }
    }

    pub(super) fn ultimate_strain(&self) -> Option<f64> {
        self.number(ULTIMATE_STRAIN.name)
    }

    /// How far a law must reach, given the model's own ultimate strain.
    pub(super) fn reach(&self, own: f64) -> f64 {
        self.ultimate_strain()
            .unwrap_or(own)
            .min(ConfinedConcrete::GREATEST_STRAIN)
    }

    pub(super) fn check_options(&self) -> Result<(), Invalid> {
        for (name, value) in &self.options {
            let fault = match self
                .model
                .options
                .iter()
                .find(|option| option.name == *name)
            {
                Some(option) if option.kind.admits(value) => continue,
                Some(option) => format!(
                    "`{}` does not take this value of `{name}`. {}",
                    self.model.name, option.help
                ),
                None => format!("`{}` has no option `{name}`", self.model.name),
            };
            return Err(Invalid::new(format!("model.{name}"), fault));
        }
        Ok(())
    }
}
