//! Loosely typed values, and the small records that many results hold.

use std::borrow::Cow;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use crate::units::Quantity;

/// A parameter, an input or a summary value.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Value {
    Number(f64),
    Text(Cow<'static, str>),
    Flag(bool),
    #[default]
    Null,
}

impl Value {
    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    /// From N, mm and MPa, if it is a number.
    pub(crate) fn in_result_units(self, quantity: Quantity) -> Self {
        match self {
            Self::Number(number) => Self::Number(number / quantity.solver_units()),
            other => other,
        }
    }

    pub fn number(&self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(*number),
            _ => None,
        }
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<bool> for Value {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl From<&'static str> for Value {
    fn from(text: &'static str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

impl From<usize> for Value {
    fn from(count: usize) -> Self {
        Self::Number(count as f64)
    }
}

impl From<u32> for Value {
    fn from(count: u32) -> Self {
        Self::Number(count.into())
    }
}

/// Their messages as one text.
impl From<Vec<Warning>> for Value {
    fn from(all: Vec<Warning>) -> Self {
        let messages = all.into_iter().map(|warning| warning.message);
        messages.reduce(|text, next| text + " " + &next).into()
    }
}

/// A few named values in a fixed order; an object in JSON.
pub type Named<T> = IndexMap<Cow<'static, str>, T>;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Warning {
    pub code: String,
    pub message: String,
}

impl<Code: Into<&'static str>> From<fibrecol_materials::Warning<Code>> for Warning {
    fn from(warning: fibrecol_materials::Warning<Code>) -> Self {
        Self {
            code: warning.code.into().into(),
            message: warning.message,
        }
    }
}

/// One input as it was understood, defaults included.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Input {
    /// Its key in a study: `column.concrete.fc`, `analyses.axial.steps`.
    pub key: String,
    /// In words: "Concrete strength".
    pub label: String,
    pub value: Value,
    pub quantity: Quantity,
}
