//! What ends a curve.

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
    /// The end that a strain limit brings. A sheet's limit ends nothing.
    pub(crate) fn at(failure: Failure) -> Option<Self> {
        match failure {
            Failure::Crushing => Some(Self::ConcreteStrain),
            Failure::WrapRupture => Some(Self::WrapRupture),
            Failure::BarFracture => Some(Self::SteelFracture),
            Failure::Sheet => None,
        }
    }
}
