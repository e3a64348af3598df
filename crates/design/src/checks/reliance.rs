//! The limits on a column that relies on longitudinal FRP.

use fibrecol_section::Load;

use super::strength::Strength;
use crate::check::{Check, Criterion, Role};
use crate::demand::Demand;
use crate::error::Result;
use crate::guide::Wrapping;
use crate::request::Request;
use crate::rounding::at_most;
use crate::strengthened::Bonding;
use crate::warning::{Remark, Warning};
use crate::working::Working;

/// What a column owes to its longitudinal FRP, if it fails without.
pub(crate) struct Reliance<'a> {
    limits: &'a [Box<dyn Criterion + 'a>],
    /// Where the limits lack their loads.
    pub gap: Option<Warning>,
}

impl<'a> Reliance<'a> {
    /// `bare` is the column's strength without the FRP.
    pub fn new(bonding: &'a Bonding, request: &Request, bare: &Strength) -> Result<Option<Self>> {
        let checks = bare.run(&[], &Wrapping::default(), &mut Working::off())?;
        let Some(worst) = Check::governing(&checks).filter(|check| !check.passes()) else {
            return Ok(None);
        };
        let bound = (request.guide()).map_or(1.0, |guide| guide.surely_stands_up_to);
        let mut places = request.service_loads();
        let has_gravity = places.any(|loads| loads.combined(1.0, 1.0) != Load::default());
        let is_in_doubt = !has_gravity && !at_most(worst.utilisation, bound);
        let message = format!(
            "The column must stand if its FRP is lost, and above a utilisation of {bound} without it that is not sure. Give the unfactored `dead` and `live` loads, or `dead_cases` and `live_cases`."
        );
        Ok(Some(Self {
            limits: &bonding.limits,
            gap: is_in_doubt.then(|| Warning::new(Remark::FrpLost, message)),
        }))
    }
}

impl Criterion for Reliance<'_> {
    fn role(&self) -> Role {
        Role::Limit
    }

    fn run(&self, all: &[Demand], wrap: &Wrapping, working: &mut Working) -> Result<Vec<Check>> {
        working.begin("Conditions for relying on longitudinal FRP");
        let mut checks = Vec::new();
        for limit in self.limits {
            checks.extend(working.scoped(|working| limit.run(all, wrap, working))?);
        }
        Ok(checks)
    }

    fn no_remedy(&self) -> Option<Warning> {
        let is_broken =
            |limit: &dyn Criterion| !matches!(limit.passes(&[], &Wrapping::default()), Ok(true));
        let broken = self.limits.iter().find(|limit| is_broken(limit.as_ref()));
        broken?.no_remedy()
    }

    fn findings(&self, _: &Wrapping) -> Result<Vec<Warning>> {
        let message = "The longitudinal FRP counts at the column's ends, so it must be anchored through the joints for the force Ffd of the working. The anchors are not designed.";
        Ok(vec![Warning::new(Remark::FrpAnchorage, message)])
    }
}
