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
    pub fn name(self) -> &'static str {
        match self {
            Self::WrapRupture => "wrap_rupture",
            Self::ConcreteStrain => "concrete_strain",
            Self::SteelFracture => "steel_fracture",
            Self::Requested => "requested",
            Self::AxialCollapse => "axial_collapse",
            Self::AxialOverload => "axial_overload",
        }
    }

    pub fn describe(self) -> &'static str {
        match self {
            Self::WrapRupture => "the wrap ruptures",
            Self::ConcreteStrain => "the concrete reaches its ultimate strain",
            Self::SteelFracture => "a bar fractures",
            Self::Requested => "the requested end is reached",
            Self::AxialCollapse => "the section can no longer carry its axial load",
            Self::AxialOverload => "the axial load is beyond the section's capacity",
        }
    }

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
