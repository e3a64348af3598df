//! A state on each of eight curves, and the steps by which distances from it are measured.

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use fibrecol_section::wide::{Triple, Which, Wide};

use super::{Side, Task};
use crate::abreast::Trials;
use crate::path::{BEND_GROWTH, EDGE_GROWTH, LEAST_GROWTH};

#[derive(Clone, Copy)]
pub(super) struct Knots<S: Simd, const SKEW: bool> {
    pub strains: Triple<S, SKEW>,
    /// One whole step onwards, and the moment that it adds.
    pub step: Triple<S, SKEW>,
    pub gain: Wide<S>,
    pub moment: Wide<S>,
    /// Gives the strain at the most compressed edge, over what one step may add to it.
    edge: Triple<S, SKEW>,
    /// The inverse of the square of what one step may add to the curvature.
    bend_weight: Wide<S>,
}

impl<S: Simd, const SKEW: bool> Knots<S, SKEW> {
    /// The trials after a `correction`, and the strain at their most compressed edge.
    #[inline(always)]
    pub fn new(
        simd: S,
        task: &Task,
        trials: &Trials<S, SKEW>,
        correction: Triple<S, SKEW>,
    ) -> (Self, Wide<S>) {
        let strains = trials.strains + correction;
        let lever = task.surface.lever(simd, &strains);
        let top = lever.dot(strains);
        // Far from any softening there is no feature to pass over.
        let least = (-top + task.softens_from).clamp(LEAST_GROWTH, 4.0 * LEAST_GROWTH);
        let by_edge = (top.abs() * EDGE_GROWTH).max(least) * task.prepared.step_scale;
        let by_bend = (strains.spread_squared() * (BEND_GROWTH * BEND_GROWTH)).max(least * least);
        let mut knots = Self {
            strains,
            step: trials.onwards(),
            gain: top,
            moment: trials.moment_after(correction),
            edge: lever * by_edge.recip(),
            bend_weight: (by_bend * (task.prepared.step_scale * task.prepared.step_scale)).recip(),
        };
        knots.step = knots.step * knots.length_squared(knots.step).sqrt().recip();
        knots.gain = trials.response.stiffness[1].dot(knots.step);
        (knots, top)
    }

    /// The square of a change's length, in whole steps.
    #[inline(always)]
    pub fn length_squared(&self, change: Triple<S, SKEW>) -> Wide<S> {
        let at_edge = self.edge.dot(change);
        at_edge * at_edge + change.spread_squared() * self.bend_weight
    }

    /// Its product with a change is how many steps onwards that goes.
    #[inline(always)]
    pub fn progress(&self) -> Triple<S, SKEW> {
        let mut progress = self.edge * self.edge.dot(self.step);
        progress.0[1] += self.step.0[1] * self.bend_weight;
        progress.0[2] += self.step.0[2] * self.bend_weight;
        Triple::new(progress.0)
    }

    #[inline(always)]
    pub fn but(&self, lanes: Which<S>, other: &Self) -> Self {
        Self {
            strains: self.strains.but(lanes, other.strains),
            step: self.step.but(lanes, other.step),
            gain: lanes.select(other.gain, self.gain),
            moment: lanes.select(other.moment, self.moment),
            edge: self.edge.but(lanes, other.edge),
            bend_weight: lanes.select(other.bend_weight, self.bend_weight),
        }
    }

    /// `pace` is the progress that its step makes.
    #[inline(always)]
    pub fn side(&self, lane: usize, pace: f64) -> Side {
        Side {
            strains: self.strains.lane(lane),
            tangent: self.step.lane(lane) / pace,
            moment: self.moment[lane],
            slope: self.gain[lane] / pace,
        }
    }
}

/// The way from one knot to the next, measured by the first one's progress.
pub(super) struct Strides<S: Simd> {
    pub steps: Wide<S>,
    /// The progress that a step from the second knot makes.
    pub pace: Wide<S>,
    /// How far the moment may stand above both ends, or below both, in between. It is never less
    /// than [`Bow::may_pass`](crate::bow::Bow::may_pass) allows.
    pub room: Wide<S>,
}

impl<S: Simd> Strides<S> {
    #[inline(always)]
    pub fn new<const SKEW: bool>(
        from: &Knots<S, SKEW>,
        to: &Knots<S, SKEW>,
        progress: Triple<S, SKEW>,
    ) -> Self {
        let (steps, pace) = (
            progress.dot(to.strains - from.strains),
            progress.dot(to.step),
        );
        let rise = to.moment - from.moment;
        let (a, b) = (from.gain * steps - rise, to.gain * steps / pace - rise);
        let bulge = ((a - b).abs() + (a + b).abs()) * 2.0;
        let room = (bulge - rise.abs()).max(0.0) * 0.25;
        Self { steps, pace, room }
    }
}
