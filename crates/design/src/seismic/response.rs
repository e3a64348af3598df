//! What a seismic code finds at a hinge.

use crate::rounding::at_most;
use crate::shear::NO_STRENGTH;
use crate::warning::Warning;
use crate::working::Dimension::Number;
use crate::working::{GIVEN, Working, chosen};

/// What may fail.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mechanism {
    AxialLoad,
    Rotation,
    Shear,
    Splice,
    BarBuckling,
}

impl Mechanism {
    /// As the results name it.
    pub fn kind(self) -> &'static str {
        match self {
            Self::AxialLoad => "axial_load",
            Self::Rotation => "rotation",
            Self::Shear => "shear",
            Self::Splice => "splice",
            Self::BarBuckling => "bar_buckling",
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::AxialLoad => "axial load",
            Self::Splice => "lap splice",
            Self::BarBuckling => "bar buckling",
            Self::Rotation | Self::Shear => self.kind(),
        }
    }

    /// Shows `equation` as this check's last line.
    pub fn conclude(
        self,
        equation: &'static str,
        value: f64,
        working: &mut Working,
    ) -> (Self, f64) {
        if working.is_on() {
            let verdict = if at_most(value, 1.0) {
                "passes"
            } else {
                "FAILS"
            };
            let text = format!("Utilisation of the {}: {verdict}", self.name());
            working.show(GIVEN, &text, equation, Number, value);
        }
        (self, value)
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Figures {
    pub yield_rotation: f64,
    pub ultimate_rotation: Option<f64>,
    pub shear_demand: f64,
    pub shear_strength: f64,
    /// Of the bare column, where it does not yield.
    pub shear_strength_beyond: f64,
    /// The least length to wrap, from the column's end.
    pub end_region: f64,
}

/// A hinge with some count of layers.
#[derive(Debug, Clone)]
pub(crate) struct Response {
    pub utilisations: Vec<(Mechanism, f64)>,
    pub figures: Option<Figures>,
    /// The checks that the code has no formula for.
    pub gaps: Vec<Warning>,
}

impl Response {
    /// Of a section that its axial load alone yields.
    pub fn overloaded(working: &mut Working) -> Self {
        let text = "The axial load alone yields the section, so it has no rotation to give.";
        working.remark(chosen(""), text);
        Self {
            utilisations: vec![Mechanism::AxialLoad.conclude("u", NO_STRENGTH, working)],
            figures: None,
            gaps: Vec::new(),
        }
    }

    pub fn passes(&self) -> bool {
        (self.utilisations.iter()).all(|&(_, utilisation)| at_most(utilisation, 1.0))
    }

    pub fn utilisation(&self, mechanism: Mechanism) -> Option<f64> {
        let found = self.utilisations.iter().find(|one| one.0 == mechanism);
        found.map(|one| one.1)
    }

    /// Of two senses of the sway.
    pub fn worse(mut self, other: Self) -> Self {
        let (Some(a), Some(b)) = (self.figures, other.figures) else {
            return if self.figures.is_none() { self } else { other };
        };
        let sheared = |strength: fn(&Figures) -> f64| match a.shear_demand * strength(&b)
            >= b.shear_demand * strength(&a)
        {
            true => a,
            false => b,
        };
        let (hinge, beyond) = (
            sheared(|one| one.shear_strength),
            sheared(|one| one.shear_strength_beyond),
        );
        self.figures = Some(Figures {
            yield_rotation: a.yield_rotation.min(b.yield_rotation),
            ultimate_rotation: (a.ultimate_rotation.zip(b.ultimate_rotation))
                .map(|(a, b)| a.min(b)),
            // Scaled, so that it keeps its ratio to the demand that is reported.
            shear_strength_beyond: beyond.shear_strength_beyond * hinge.shear_demand
                / beyond.shear_demand,
            end_region: a.end_region.max(b.end_region),
            ..hinge
        });
        for (own, others) in self.utilisations.iter_mut().zip(other.utilisations) {
            own.1 = own.1.max(others.1);
        }
        self
    }
}
