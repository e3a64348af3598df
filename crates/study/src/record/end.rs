//! Why a curve stops.

use fibrecol_solver as solver;
use serde::{Deserialize, Serialize};

use super::value::Value;

/// What ended a curve.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum End {
    WrapRupture,
    #[default]
    ConcreteStrain,
    SteelFracture,
    Requested,
    AxialCollapse,
    AxialOverload,
}

impl End {
    /// The word in JSON.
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

    /// The reason in an engineer's words.
    pub fn describe(self) -> &'static str {
        match self {
            Self::WrapRupture => "the wrap ruptures",
            Self::ConcreteStrain => "the concrete reaches its ultimate strain",
            Self::SteelFracture => "a bar fractures",
            Self::Requested => "the requested end is reached",
            Self::AxialCollapse => "the section can no longer carry the axial load",
            Self::AxialOverload => "the axial load is beyond the section's capacity",
        }
    }
}

impl From<solver::End> for End {
    fn from(end: solver::End) -> Self {
        match end {
            solver::End::WrapRupture => Self::WrapRupture,
            solver::End::ConcreteStrain => Self::ConcreteStrain,
            solver::End::SteelFracture => Self::SteelFracture,
            solver::End::Requested => Self::Requested,
            solver::End::AxialCollapse => Self::AxialCollapse,
            solver::End::AxialOverload => Self::AxialOverload,
        }
    }
}

impl From<End> for Value {
    fn from(end: End) -> Self {
        end.name().into()
    }
}
