//! Strength under axial load and bending, with slenderness.

mod envelope;
mod findings;

use std::cell::RefCell;
use std::collections::BTreeSet;

use crate::check::{Check, Criterion, Role};
use crate::demand::Demand;
use crate::error::Result;
use crate::guide::{GuideOrReason, Wrapping};
use crate::loading::Loading;
use crate::request::Request;
use crate::rounding::at_most;
use crate::rules::Rules;
use crate::warning::{Remark, Warning};
use crate::working::{GIVEN, Working};

pub(crate) struct Strength<'a> {
    rules: &'a dyn Rules,
    guide: GuideOrReason<'a>,
    loadings: Vec<Loading>,
    /// The indices of those that fail without a wrap, the worst first.
    failing: Vec<usize>,
    /// Of those whose design moments the working has shown.
    introduced: RefCell<BTreeSet<usize>>,
}

impl<'a> Strength<'a> {
    /// `is_repaired`: the rules count a jacket or longitudinal FRP, which any load may have sized.
    pub fn new(
        request: &Request,
        rules: &'a dyn Rules,
        guide: GuideOrReason<'a>,
        is_repaired: bool,
    ) -> Result<Self> {
        let mut loadings = Vec::with_capacity(request.loads.len());
        for demand in &request.loads {
            let demand = request.with_lengths(demand.clone());
            let notches = guide.map(|guide| envelope::notch_loads(rules, guide, &demand));
            for demand in [demand].into_iter().chain(notches.unwrap_or_default()) {
                loadings.push(Loading::new(rules, demand)?);
            }
        }
        for demand in rules.combinations() {
            let loading = Loading::new(rules, demand)?;
            // The factored loads should hold these already, so they are listed only if they matter.
            let matters = request.loads.is_empty()
                || ((is_repaired || !loading.passes(None)?) && !loading.repeats(&loadings));
            if matters {
                loadings.push(loading);
            }
        }
        let unwrapped = loadings.iter().map(|loading| loading.utilisation(None));
        let unwrapped = unwrapped.collect::<Result<Vec<_>>>()?;
        let mut failing = Vec::from_iter(0..loadings.len());
        failing.retain(|&index| !at_most(unwrapped[index], 1.0));
        failing.sort_by(|&a, &b| unwrapped[b].total_cmp(&unwrapped[a]));
        Ok(Self {
            rules,
            guide,
            loadings,
            failing,
            introduced: RefCell::default(),
        })
    }

    /// The loads given, any between an envelope's corners, and the combinations that matter.
    pub fn demands(&self) -> Vec<Demand> {
        self.loadings
            .iter()
            .map(|loading| loading.demand.clone())
            .collect()
    }

    fn failing(&self) -> impl Iterator<Item = &Loading> {
        self.failing.iter().map(|&index| &self.loadings[index])
    }

    fn explain(&self, index: usize, wrap: &Wrapping, working: &mut Working) -> Result<()> {
        let loading = &self.loadings[index];
        working.begin(wrap.heading(&format!("the governing load, {}", loading.demand.name)));
        if self.introduced.borrow_mut().insert(index) {
            loading.introduce(self.rules, working);
        } else {
            working.remark(GIVEN, "The load and its design moments are as above.");
            working.recall(|working| loading.introduce(self.rules, working));
        }
        loading.explain(self.rules, wrap.confined(), working)
    }
}

impl Criterion for Strength<'_> {
    fn role(&self) -> Role {
        Role::Strength
    }

    fn run(&self, _: &[Demand], wrap: &Wrapping, working: &mut Working) -> Result<Vec<Check>> {
        let checks = self
            .loadings
            .iter()
            .map(|loading| loading.check(wrap.confined()));
        let checks = checks.collect::<Result<Vec<_>>>()?;
        // Without a guide, layers would only repeat the working of the unwrapped column.
        let is_shown = working.is_on() && (wrap.layers == 0.0 || self.guide.is_ok());
        if let Some(worst) = Check::worst(&checks).filter(|_| is_shown) {
            self.explain(worst, wrap, working)?;
        }
        Ok(checks)
    }

    /// No wrap raises a utilisation, so the loads that pass without one are left out.
    fn passes(&self, _: &[Demand], wrap: &Wrapping) -> Result<bool> {
        for loading in self.failing() {
            if !loading.passes(wrap.confined())? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn no_remedy(&self) -> Option<Warning> {
        if let Some(loading) = self.failing().find(|loading| loading.excess().is_some()) {
            let message = format!(
                "The column is too slender for \"{}\": a magnifier exceeds 1.4, or it is unstable. A wrap adds no stiffness. Brace the column, or try a `jacket` under `repairs`.",
                loading.demand.name
            );
            return Some(Warning::new(Remark::TooSlender, message));
        }
        let guide = match self.guide {
            Ok(guide) => guide,
            Err(reason) => return Some(reason.clone()),
        };
        if let Some(loading) = self.failing().find(|loading| loading.voids_wrap()) {
            let message = format!(
                "The column is slender under \"{}\", so no confinement counts. Brace the column, or try a `jacket` under `repairs`.",
                loading.demand.name
            );
            return Some(Warning::new(Remark::TooSlender, message));
        }
        let loading = self
            .failing()
            .find(|loading| loading.is_too_eccentric(guide))?;
        let reason = if loading.demand.load.p > 0.0 {
            guide.too_eccentric()
        } else {
            "is tension-controlled, with no compression for a wrap to help with. Try a `jacket` under `repairs`"
        };
        let message = format!("\"{}\" {reason}.", loading.demand.name);
        Some(Warning::new(Remark::BendingGoverns, message))
    }

    fn findings(&self, wrap: &Wrapping) -> Result<Vec<Warning>> {
        let found = [
            findings::near_jump(self.rules, wrap.confined(), &self.loadings)?,
            findings::assumed_share(self.rules, wrap.confined(), &self.loadings)?,
        ];
        Ok(found.into_iter().flatten().collect())
    }
}
