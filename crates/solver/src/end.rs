//! What ends a curve.

use fibrecol_materials::{Warning, WarningCode};
use fibrecol_section::Failure;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum End {
    WrapRupture,
    ConcreteStrain,
    SteelFracture,
    Requested,
    AxialCollapse,
    AxialOverload,
}

impl End {
    /// The warning for a curve whose greatest `value` is its last only because it was told to stop.
    pub(crate) fn cuts_rise(self, peaks_at_end: bool, value: &str) -> Option<Warning> {
        (self == Self::Requested && peaks_at_end).then(|| {
            Warning::new(
                WarningCode::PeakAtEnd,
                format!("The curve is still rising where the study ends it, so its peak is only the {value} at that end, and not the column's strength."),
            )
        })
    }

    /// The end that a strain limit brings. A curve goes on through the others.
    pub(crate) fn at(failure: Failure) -> Option<Self> {
        match failure {
            Failure::Crushing => Some(Self::ConcreteStrain),
            Failure::WrapRupture => Some(Self::WrapRupture),
            Failure::BarFracture => Some(Self::SteelFracture),
            Failure::Sheet | Failure::Cracking | Failure::Yield => None,
        }
    }
}
