//! What every model declares, and a study's choice of one.

use std::ops::RangeInclusive;

use super::options::{ModelOption, OptionValue, ULTIMATE_STRAIN};
use crate::{ConfinedConcrete, Confinement, Invalid};

#[derive(Debug)]
pub struct Model {
    pub name: &'static str,
    pub summary: &'static str,
    pub source: &'static str,
    pub applies_to: &'static str,
    pub options: &'static [ModelOption],
    /// The unconfined strengths, in MPa, outside which it warns.
    pub fc_range: RangeInclusive<f64>,
    /// The ratio of a wrapped rectangle's sides above which it warns.
    pub greatest_aspect_ratio: f64,
    pub(super) wrap: WrapRole,
    pub counts_ties: bool,
    /// The optional inputs that have a part in it.
    pub uses: &'static [Input],
    /// εcu of the same column without its wrap.
    pub(super) unwrapped_strain: fn(&Confinement) -> f64,
    pub(super) apply: fn(&Confinement, &ModelChoice) -> Result<ConfinedConcrete, Invalid>,
}

impl Model {
    /// Whether a wrap or a steel jacket has a part in its laws.
    pub fn counts_wrap(&self) -> bool {
        self.wrap != WrapRole::Ignored
    }
}

/// Our choice for the models that were calibrated on concrete of normal strength.
pub(super) const NORMAL_STRENGTH: RangeInclusive<f64> = 15.0..=55.0;

/// What a model makes of a wrap.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum WrapRole {
    Confines {
        /// The usual hoop strain at rupture, over the sheet's rupture strain.
        efficiency: f64,
    },
    /// The user's own curves allow for it.
    Given,
    Ignored,
}

impl WrapRole {
    /// Lam and Teng's (2003) for carbon.
    pub(super) const USUAL_EFFICIENCY: f64 = 0.586;
    pub(super) const CONFINES: Self = Self::Confines {
        efficiency: Self::USUAL_EFFICIENCY,
    };

    pub(super) fn confines(self) -> bool {
        matches!(self, Self::Confines { .. })
    }
}

/// An optional input that only some models use.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Input {
    Modulus,
    PeakStrain,
    TieModulus,
    TieFractureStrain,
}

/// A model, with the options that the study sets.
#[derive(Debug, Clone)]
pub struct ModelChoice {
    pub model: &'static Model,
    pub options: Vec<(&'static str, OptionValue)>,
}

impl PartialEq for ModelChoice {
    fn eq(&self, other: &Self) -> bool {
        self.model.name == other.model.name && self.options == other.options
    }
}

impl ModelChoice {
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
