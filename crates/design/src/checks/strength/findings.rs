//! Loads that pass, but only just or only by an assumption.

use crate::demand::Bracing;
use crate::error::Result;
use crate::guide::Confined;
use crate::loading::Loading;
use crate::moments::DesignMoments;
use crate::rounding::at_most;
use crate::rules::Rules;
use crate::warning::{Remark, Warning};
use crate::working::Working;

/// A load that passes only by the sustained share that was assumed for it.
pub(super) fn assumed_share(
    rules: &dyn Rules,
    confined: Confined,
    loadings: &[Loading],
) -> Result<Option<Warning>> {
    for loading in loadings {
        if !loading.moments.bending.iter().any(|axis| axis.is_slender) {
            continue;
        }
        let mut demand = loading.demand.clone();
        for bracing in &mut demand.bracing {
            bracing.sustained_share.get_or_insert(1.0);
        }
        let moments = DesignMoments::new(rules, &demand, &mut Working::off());
        if moments != loading.moments && !Loading::new(rules, demand)?.passes(confined)? {
            let message = format!(
                "\"{}\" passes with {} of its load taken as sustained, and fails if all of it is, as under 1.4D. Give its `sustained_share`.",
                loading.demand.name,
                Bracing::SUSTAINED_SHARE
            );
            return Ok(Some(Warning::new(Remark::SustainedShareAssumed, message)));
        }
    }
    Ok(None)
}

/// A load that passes, but that a small change takes over a step in the code's rules.
pub(super) fn near_jump(
    rules: &dyn Rules,
    confined: Confined,
    loadings: &[Loading],
) -> Result<Option<Warning>> {
    const CHANGES: [(&str, [f64; 2]); 4] = [
        ("more moment", [0.0, 0.05]),
        ("less axial load", [-0.05, 0.0]),
        ("more axial load", [0.05, 0.0]),
        ("less moment", [0.0, -0.05]),
    ];
    /// Below this utilisation, no such change makes a column need its wrap.
    const FAR_FROM_FAILING: f64 = 0.7;
    /// A bar that enters ACI's stress block makes a smaller step than this.
    const LEAST_JUMP: f64 = 0.005;
    const HALVINGS: usize = 10;
    for loading in loadings {
        let may_lose_wrap = confined.is_some() && loading.utilisation(None)? > FAR_FROM_FAILING;
        for (words, [p, moment]) in CHANGES {
            let changed = |share: f64| loading.demand.scaled(1.0 + share * p, 1.0 + share * moment);
            if !may_lose_wrap
                && loading.moments.is_like(&DesignMoments::new(
                    rules,
                    &changed(1.0),
                    &mut Working::off(),
                ))
            {
                continue;
            }
            let at = |share: f64| Loading::new(rules, changed(share))?.utilisation(confined);
            let (mut passing, mut failing) =
                ((0.0, loading.utilisation(confined)?), (1.0, at(1.0)?));
            if at_most(failing.1, 1.0) {
                continue;
            }
            for _ in 0..HALVINGS {
                let share = (passing.0 + failing.0) / 2.0;
                match at(share)? {
                    utilisation if at_most(utilisation, 1.0) => passing = (share, utilisation),
                    utilisation => failing = (share, utilisation),
                }
            }
            if failing.1 - passing.1 > LEAST_JUMP {
                let message = format!(
                    "\"{}\" passes beside a step in the code's rules: with {:.1} % {words}, its utilisation jumps from {:.3} to {:.3}.",
                    loading.demand.name,
                    (50.0 * failing.0).ceil() / 10.0,
                    passing.1,
                    (failing.1 * 1e3).ceil() / 1e3
                );
                return Ok(Some(Warning::new(Remark::NearJump, message)));
            }
        }
    }
    Ok(None)
}
