//! How long a step may be, and how far a state may lie from its prediction.

use super::{Link, Path, PathPoint};
use crate::lanes::Lane;
use crate::line::{Equilibrium, Held, Line, Strains, curvature};
use crate::newton::{Iterate, Real};

/// The shares by which one step may raise the strain at the edge, and the curvature. A longer one
/// could pass over a feature of a concrete law, such as the spalling of the cover.
const EDGE_GROWTH: f64 = 0.25;
const CURVATURE_GROWTH: f64 = 0.7;
/// The most strain that a rough step adds while nothing is about to soften, in least steps.
const EARLY_STEPS: f64 = 4.0;
/// A state is on the branch of its prediction within these shares of the least step, of the strain
/// at the edge, and of the curvature.
pub const LEAST_DRIFT: f64 = 0.2;
const EDGE_DRIFT: f64 = 0.05;
const CURVATURE_DRIFT: f64 = 0.1;
/// A dropping sheet sets branches close together, however large the strain.
const EDGE_DRIFT_AT_DROPS: f64 = 0.005;
/// A rough prediction is this much worse than an exact one.
const ROUGH_DRIFT: f64 = 2.0;
/// Until something softens there is only one branch, and a state may be this many steps off.
const EARLY_DRIFT: f64 = 3.0;
/// A search may stray this many times as far as the state that it ends at.
const DETOUR: f64 = 2.0;
/// With no curvature yet, this much of it picks the edge that is about to be compressed.
const NUDGE: f64 = 1e-9;

/// The sizes by which changes to some strains are measured.
#[derive(Clone, Copy)]
pub struct Scale {
    centre: Strains,
    /// Gives the strain at the most compressed edge.
    lever: Strains,
    /// The inverses of what a step may add to that strain and to the curvature, and of their drifts.
    per_step: [f64; 2],
    per_drift: [f64; 2],
    /// The strain at the edge up to which there is only one branch.
    unique_below: f64,
    /// Whether strains are left to slide where Newton's method fails.
    pub insists: bool,
}

impl Scale {
    #[inline]
    fn measure(&self, change: &Strains, [edge, bending]: [f64; 2]) -> f64 {
        (self.lever.dot(change).abs() * edge).greater(curvature(change) * bending)
    }

    /// The length of a change, in whole steps.
    #[inline]
    pub fn steps(&self, change: &Strains) -> f64 {
        self.measure(change, self.per_step)
    }

    #[inline]
    pub fn is_unique(&self, strains: &Strains) -> bool {
        self.lever.dot(strains) < self.unique_below
    }

    /// The distance between a state and its prediction; 1 is the most that is trusted.
    #[inline]
    pub fn drift(&self, strains: &Strains, predicted: &Strains) -> f64 {
        if self.is_unique(strains) {
            self.steps(&(strains - predicted)) * (1.0 / EARLY_DRIFT)
        } else {
            self.measure(&(strains - predicted), self.per_drift)
        }
    }

    /// The stable state next to the strains that this scale is for, at their control.
    #[inline]
    pub async fn solve(
        &self,
        line: &Line<'_>,
        lane: Option<&Lane>,
        rough: impl Fn(&Iterate, &Strains) -> Option<f64>,
    ) -> Option<Equilibrium> {
        let is_near = |strains: &Strains| self.drift(strains, &self.centre) <= DETOUR;
        let hold = |strains| is_near(&strains).then_some(Held::Control(strains));
        let state = match line.correct(lane, self.centre, hold, rough).await {
            None if !self.insists => return None,
            Some(state) => state,
            None => line.settle(lane, self.centre, is_near).await?,
        };
        (self.drift(&state.strains, &self.centre) <= 1.0).then_some(state)
    }
}

impl Path<'_> {
    /// The scale about some strains. They follow on from a state that `is_early`, or not.
    #[inline]
    pub(super) fn scale(&self, strains: &Strains, is_early: bool) -> Scale {
        let (prepared, frame) = (self.prepared, &self.line.frame);
        let ahead = frame.plane(&(strains + self.line.direction() * NUDGE));
        let (top, edge) = frame.section.surface().read(&ahead);
        let (mut least, mut drift, mut unique_below) =
            (prepared.least_step, 1.0, f64::NEG_INFINITY);
        if self.is_rough {
            drift = ROUGH_DRIFT;
            if is_early {
                unique_below = prepared.softens_from;
                least = (unique_below - top).clamp(least, EARLY_STEPS * least);
            }
        }
        let edge_drift = if prepared.drops {
            EDGE_DRIFT_AT_DROPS
        } else {
            EDGE_DRIFT
        };
        let (top, bent) = (top.abs(), curvature(strains));
        let per_step = |growth: f64| (growth.greater(least) * prepared.step_scale).recip();
        let per_drift =
            |growth: f64| ((LEAST_DRIFT * prepared.least_step + growth) * drift).recip();
        Scale {
            centre: *strains,
            lever: frame.lever(edge),
            per_step: [
                per_step(EDGE_GROWTH * top),
                per_step(CURVATURE_GROWTH * bent),
            ],
            per_drift: [
                per_drift(edge_drift * top),
                per_drift(CURVATURE_DRIFT * bent),
            ],
            unique_below,
            insists: true,
        }
    }

    /// A state as a point of this path, which follows on from one that `was_early`, or not.
    #[inline]
    pub(super) fn point(&self, state: Equilibrium, link: Link, was_early: bool) -> PathPoint {
        let was_early = was_early && link != Link::Jump;
        let scale = self.scale(&state.strains, was_early);
        let is_early = was_early && scale.lever.dot(&state.strains) < self.prepared.softens_from;
        PathPoint {
            state,
            link,
            step: scale.steps(&state.tangent).recip(),
            is_early,
            is_searched: is_early || link != Link::Smooth,
        }
    }
}
