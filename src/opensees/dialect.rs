//! The language and the units that a script is written in.

use std::str::FromStr;

use crate::results;

use crate::Error;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    #[default]
    Python,
    Tcl,
}

/// The script's units of force and length. They are written `N-mm`, `N-m`, `kN-m` and `kip-in`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Units {
    NewtonMillimetre,
    NewtonMetre,
    KilonewtonMetre,
    KipInch,
}

impl Units {
    const ALL: [Self; 4] = [
        Self::NewtonMillimetre,
        Self::NewtonMetre,
        Self::KilonewtonMetre,
        Self::KipInch,
    ];

    pub(super) fn name(self) -> &'static str {
        ["N-mm", "N-m", "kN-m", "kip-in"][self as usize]
    }

    /// One newton and one millimetre, in these units.
    pub(super) fn scales(self) -> (f64, f64) {
        let us = |quantity: results::Quantity, si| quantity.convert(si, results::Units::US);
        match self {
            Self::NewtonMillimetre => (1.0, 1.0),
            Self::NewtonMetre => (1.0, 1e-3),
            Self::KilonewtonMetre => (1e-3, 1e-3),
            Self::KipInch => (
                us(results::Quantity::Force, 1e-3),
                us(results::Quantity::Length, 1.0),
            ),
        }
    }
}

impl FromStr for Units {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut all = Self::ALL.into_iter();
        all.find(|units| units.name().eq_ignore_ascii_case(text))
            .ok_or_else(|| {
                let names = Self::ALL.map(Self::name).join(", ");
                Error::Options(format!("the units must be one of {names}"))
            })
    }
}

impl FromStr for Language {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        match text.to_lowercase().as_str() {
            "python" | "py" => Ok(Self::Python),
            "tcl" => Ok(Self::Tcl),
            _ => Err(Error::Options("the language must be python or tcl".into())),
        }
    }
}
