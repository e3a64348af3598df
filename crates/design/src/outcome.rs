//! What a design finds.

use fibrecol_materials::Warning;
use fibrecol_section::Load;

use crate::{Part, Verdict, at_most};

#[derive(Debug, Clone, PartialEq)]
pub struct Design {
    /// The layers that the column was described with.
    pub layers: f64,
    /// With those layers.
    pub verdict: Verdict,
    /// Slenderness was left out, so the verdict is the section's and not the column's.
    pub is_section_only: bool,
    /// The inputs without which the column cannot pass, with any count of layers.
    pub to_supply: Vec<Warning>,
    /// They leave the verdict standing.
    pub findings: Vec<Warning>,
    /// The greatest factored compression, with those layers.
    pub max_axial: f64,
    pub unwrapped_max_axial: f64,
    /// With those layers: each load, then any limit that the column breaks, then the limits on
    /// strengthening.
    pub checks: Vec<Check>,
    /// Absent only where there are no checks.
    pub governing: Option<Check>,
    /// The load that governs without a wrap.
    pub unwrapped: Option<Check>,
    /// The fewest layers that pass, if any do.
    pub required: Option<Required>,
    /// Why no count of layers passes.
    pub no_remedy: Option<Warning>,
    /// Whether the section is the same under either sign of each moment.
    pub is_symmetric: bool,
    /// The area of one layer on each unit of height, without laps or waste.
    pub sheet_per_layer: f64,
    /// The height that is wrapped, if it is known.
    pub height: Option<f64>,
    /// With the column's own layers, at each angle.
    pub diagrams: Vec<Diagram>,
    /// In the direction of the governing moment: unwrapped, and with each count of layers that
    /// the working shows.
    pub governing_diagrams: Vec<Diagram>,
    pub working: Vec<Part>,
    /// What this column's input leaves unchecked, then what no design checks.
    pub not_checked: Vec<&'static str>,
    pub warnings: Vec<Warning>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Required {
    pub layers: u32,
    /// With that many layers.
    pub governing: Check,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Check {
    pub name: String,
    pub load: Load,
    /// After any magnifier and least moment.
    pub design_load: Load,
    /// δ for Mx and for My. An unstable column has none.
    pub magnifiers: [Option<f64>; 2],
    /// Always a number, and above 1 whenever the check fails.
    pub utilisation: f64,
    pub unwrapped_utilisation: f64,
    pub mode: Mode,
}

/// What a utilisation measures.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Strength,
    /// A magnifier is above its limit.
    SecondOrder,
    Unstable,
    LeastSteel,
    /// The column without its wrap.
    StrengtheningLimit,
    ServiceStress,
}

impl Mode {
    pub fn name(self) -> &'static str {
        match self {
            Self::Strength => "strength",
            Self::SecondOrder => "second_order",
            Self::Unstable => "unstable",
            Self::LeastSteel => "least_steel",
            Self::StrengtheningLimit => "strengthening_limit",
            Self::ServiceStress => "service_stress",
        }
    }
}

impl Check {
    /// A check that neither slenderness nor a wrap changes.
    pub(crate) fn limit(name: impl Into<String>, mode: Mode, load: Load, utilisation: f64) -> Self {
        Self {
            name: name.into(),
            load,
            design_load: load,
            magnifiers: [Some(1.0); 2],
            utilisation,
            unwrapped_utilisation: utilisation,
            mode,
        }
    }

    pub fn passes(&self) -> bool {
        at_most(self.utilisation, 1.0)
    }

    /// The index of the worst. Of equals it is the first with the greatest moment.
    pub(crate) fn worst(checks: &[Self]) -> Option<usize> {
        let rank = |index: usize| {
            let check = &checks[index];
            (check.utilisation, check.load.moment())
        };
        (0..checks.len()).reduce(|a, b| if rank(b) > rank(a) { b } else { a })
    }
}

/// Factored moments along one direction.
#[derive(Debug, Clone, PartialEq)]
pub struct Diagram {
    pub angle: f64,
    pub layers: f64,
    pub axial_loads: Vec<f64>,
    /// `None` where the axial load cannot be carried.
    pub moments: Vec<Option<f64>>,
}
