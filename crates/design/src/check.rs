//! What a column is checked for, and the result of one check.

use fibrecol_section::Load;

use crate::demand::Demand;
use crate::error::Result;
use crate::guide::Wrapping;
use crate::rounding::at_most;
use crate::warning::Warning;
use crate::working::Working;

/// What a check of shear compares: each along x, then along y.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ShearForces {
    pub demand: [f64; 2],
    /// The design strengths.
    pub strength: [f64; 2],
}

/// One thing that a column is checked for. Its verdict, layers and working follow from this alone.
pub(crate) trait Criterion {
    fn role(&self) -> Role;

    /// Its checks under these factored loads. The working shows the worst.
    fn run(&self, demands: &[Demand], wrap: &Wrapping, working: &mut Working)
    -> Result<Vec<Check>>;

    /// Whether all those checks pass.
    fn passes(&self, demands: &[Demand], wrap: &Wrapping) -> Result<bool> {
        let checks = self.run(demands, wrap, &mut Working::off())?;
        Ok(checks.iter().all(Check::passes))
    }

    /// Whether it binds a column whose wrap is needed for shear alone.
    fn binds_without_confinement(&self) -> bool {
        true
    }

    /// For a column that fails it unwrapped: why no wrap can help. A limit always has a reason.
    fn no_remedy(&self) -> Option<Warning>;

    /// For a column that does not fail: what a checker would still remark on.
    fn findings(&self, _: &Wrapping) -> Result<Vec<Warning>> {
        Ok(Vec::new())
    }
}

/// The words of a check's last line.
pub(crate) fn conclusion(utilisation: f64) -> &'static str {
    match at_most(utilisation, 1.0) {
        true => "Utilisation: passes",
        false => "Utilisation: FAILS",
    }
}

/// A limit that is met says nothing of how near the column is to its strength, so a limit governs
/// only where it is broken.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// Layers may raise it.
    Strength,
    /// No wrap changes it. It is listed only where it is broken.
    Limit,
    /// No wrap changes it, and it binds only a column that relies on one.
    LimitOnWrapping,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Check {
    pub name: String,
    /// What the utilisation measures, as the results name it.
    pub kind: &'static str,
    pub load: Load,
    /// After any magnifier and least moment.
    pub design_load: Load,
    /// δ for Mx and for My. An unstable column has none.
    pub magnifiers: [Option<f64>; 2],
    /// For a check of shear.
    pub shear: Option<ShearForces>,
    /// Always a number, and above 1 whenever the check fails.
    pub utilisation: f64,
    pub unwrapped_utilisation: f64,
}

impl Check {
    /// A check that neither slenderness nor a wrap changes.
    pub(crate) fn limit(
        name: impl Into<String>,
        kind: &'static str,
        load: Load,
        utilisation: f64,
    ) -> Self {
        Self {
            name: name.into(),
            kind,
            load,
            design_load: load,
            magnifiers: [Some(1.0); 2],
            shear: None,
            utilisation,
            unwrapped_utilisation: utilisation,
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

    pub(crate) fn governing(checks: &[Self]) -> Option<&Self> {
        Self::worst(checks).map(|index| &checks[index])
    }
}
