//! What every code says of a column as it stands.

use fibrecol_section::Load;
use fibrecol_solver::Ultimate;

use crate::demand::Demand;
use crate::error::Result;
use crate::shear::ShearRules;
use crate::working::Working;

/// An interface's design strength of min(v0 + ρd·vρ, vmax), as the working calls them.
pub(crate) struct Friction {
    pub cohesion: f64,
    pub per_ratio: f64,
    pub greatest: f64,
}

pub(crate) trait Rules {
    /// The greatest factored pull, as a negative load, and the greatest factored compression.
    fn axial_range(&self) -> [f64; 2];

    /// Whether the section is its own mirror image when Mx, and when My, changes sign.
    fn is_symmetric(&self) -> [bool; 2];

    /// What the code makes of a first-order moment: Mx for `axis` 0, and My for 1.
    fn bending(&self, demand: &Demand, axis: usize, working: &mut Working) -> Bending;

    /// Whether a symmetric section may be checked about each axis on its own.
    fn checks_axes_apart(&self, _: &Demand, _: &[Bending; 2], _: &mut Working) -> bool {
        false
    }

    /// The axial loads between which the second-order moment falls as the load rises.
    fn second_order_falls(&self) -> Option<[f64; 2]> {
        None
    }

    fn shear(&self) -> Box<dyn ShearRules>;

    /// The combinations of the dead and live loads that are to be checked.
    fn combinations(&self) -> Vec<Demand>;

    /// The compression that sets the least steel, if any does, and that steel over the column's.
    fn least_steel(&self, demands: &[Demand], working: &mut Working) -> (f64, f64);

    fn detailing(&self) -> Detailing;

    fn utilisation(&self, load: &Load, working: &mut Working) -> Result<f64>;

    /// The ultimate states of the section, before any factor on its strength as a whole.
    fn surface(&self) -> &Ultimate;

    /// Across a jacket's interface: whether it is roughened, and the dowels' yield strength.
    fn friction(&self, dowels: (bool, f64), working: &mut Working) -> Friction;

    /// The factored moment along `angle` under a factored axial load.
    fn moment(&self, axial_load: f64, angle: f64) -> Result<Option<f64>>;

    /// Axial loads at which the diagram has a corner.
    fn corners(&self, _angle: f64) -> Vec<f64> {
        Vec::new()
    }
}

/// The limits on detailing that differ between codes.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Detailing {
    /// Over the gross area.
    pub greatest_steel: f64,
    /// Whatever the sizes of the bars and the section.
    pub greatest_tie_spacing: Option<f64>,
}

/// What a moment about one axis grows to. A least moment or an imperfection acts about one axis
/// at a time. The working calls the sizes of the first two Mx,d and Mx,a, or My,d and My,a.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Bending {
    /// Where they act about this axis.
    pub leading: f64,
    /// Where they act about the other.
    pub accompanying: f64,
    /// Where they can also turn the moment round.
    pub reversed: Option<f64>,
    /// Absent where the column is unstable.
    pub magnifier: Option<f64>,
    /// Where the magnifier is above its limit: the axial load over that at which it reaches it.
    pub excess: Option<f64>,
    /// The magnifier over that limit, at which the moments above stop; else 1.
    pub beyond_limit: f64,
    /// λ, for a code that compares the axes.
    pub slenderness: Option<f64>,
    pub is_slender: bool,
    /// No confinement counts under this load.
    pub voids_wrap: bool,
}

impl Bending {
    pub fn unchanged(moment: f64) -> Self {
        Self {
            leading: moment,
            accompanying: moment,
            reversed: None,
            magnifier: Some(1.0),
            excess: None,
            beyond_limit: 1.0,
            slenderness: None,
            is_slender: false,
            voids_wrap: false,
        }
    }
}
