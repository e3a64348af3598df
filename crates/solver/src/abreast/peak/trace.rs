//! Tracing the states that balance a load, from no curvature to a strain limit.
//!
//! Steps go along the curve's own length (Riks 1979), so they pass round a fold, through every state
//! that a jump there could land on. Most states take one integration, and a correction.

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use fibrecol_section::wide::{Triple, Which, Wide};

use super::{Curve, Side, Span, Task};
use crate::abreast::{Balances, Solved, Trials, each_lane, first_lanes};
use crate::balance::NEAR_ENOUGH;
use crate::path::{BEND_GROWTH, EDGE_GROWTH, LEAST_GROWTH};

/// The longest correction that is taken without another integration, in whole steps: where the
/// moment cannot yet fall, where it may be at its highest, and elsewhere.
const TRUSTED_EARLY: f64 = 0.2;
const TRUSTED_NEAR_TOP: f64 = 0.003;
const TRUSTED: f64 = 0.06;
/// The farthest that a state may lie to the side of its prediction, in whole steps.
const DRIFT: f64 = 0.4;
/// A curve that needs shorter steps than this, or more rounds, is left to `path`.
const SHORTEST: f64 = 0.02;
const MOST_ROUNDS: usize = 200;

/// The last state of each curve.
#[derive(Clone, Copy)]
struct Knots<S: Simd> {
    strains: Triple<S>,
    /// One whole step onwards, and the moment that it adds.
    step: Triple<S>,
    gain: Wide<S>,
    moment: Wide<S>,
    /// Gives the strain at the most compressed edge, over what one step may add to it.
    edge: Triple<S>,
    /// The inverse of the square of what one step may add to the curvature.
    bend_weight: Wide<S>,
}

impl<S: Simd> Knots<S> {
    /// The trials after a `correction`, and the strain at their most compressed edge.
    #[inline(always)]
    fn new(simd: S, task: &Task, trials: &Trials<S>, correction: Triple<S>) -> (Self, Wide<S>) {
        let strains = trials.strains + correction;
        let lever = task.surface.lever(simd, &strains);
        let top = lever.dot(strains);
        // Far from any softening there is no feature to pass over.
        let least = (-top + task.softens_from).clamp(LEAST_GROWTH, 4.0 * LEAST_GROWTH);
        let by_edge = (top.abs() * EDGE_GROWTH).max(least) * task.stage.pace;
        let by_bend = (strains.spread_squared() * (BEND_GROWTH * BEND_GROWTH)).max(least * least);
        let mut knots = Self {
            strains,
            step: trials.onwards(),
            gain: top,
            moment: trials.moment_after(correction),

            edge: lever * by_edge.recip(),
            bend_weight: (by_bend * (task.stage.pace * task.stage.pace)).recip(),
        };
        knots.step = knots.step * knots.length_squared(knots.step).sqrt().recip();
        knots.gain = trials.response.stiffness[1].dot(knots.step);
        (knots, top)
    }

    /// The square of a change's length, in whole steps.
    #[inline(always)]
    fn length_squared(&self, change: Triple<S>) -> Wide<S> {
        let at_edge = self.edge.dot(change);
        at_edge * at_edge + change.spread_squared() * self.bend_weight
    }

    /// Its product with a change is how many steps onwards that goes.
    #[inline(always)]
    fn progress(&self) -> Triple<S> {
        let mut progress = self.edge * self.edge.dot(self.step);
        progress.0[1] += self.step.0[1] * self.bend_weight;
        progress.0[2] += self.step.0[2] * self.bend_weight;
        progress
    }

    #[inline(always)]
    fn but(&self, lanes: Which<S>, other: &Self) -> Self {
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
    fn side(&self, lane: usize, pace: f64) -> Side {
        Side {
            strains: self.strains.lane(lane),
            tangent: self.step.lane(lane) / pace,
            moment: self.moment[lane],
            slope: self.gain[lane] / pace,
        }
    }
}

/// The way from one knot to the next, measured by the first one's progress.
struct Strides<S: Simd> {
    steps: Wide<S>,
    /// The progress that a step from the second knot makes.
    pace: Wide<S>,
    /// How far the moment may stand above both ends, or below both, in between. It is never less
    /// than [`Bow::may_pass`](crate::bow::Bow::may_pass) allows.
    room: Wide<S>,
}

impl<S: Simd> Strides<S> {
    #[inline(always)]
    fn new(from: &Knots<S>, to: &Knots<S>, progress: Triple<S>) -> Self {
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

/// Traces `curves`, whose loads start at index `first`, and lists the spans that may hold a peak.
#[inline(always)]
pub(super) fn run<S: Simd>(
    simd: S,
    task: &Task,
    loads: &[f64],
    first: usize,
    curves: &mut [Curve],
    spans: &mut Vec<Span>,
) {
    let (loads, uniform) = (&loads[first..first + curves.len()], &task.stage.uniform);
    let zero = Wide::splat(simd, 0.0);
    let (mut forces, mut strains) = (zero, Triple([zero; 3]));
    for (lane, &load) in loads.iter().enumerate() {
        forces[lane] = load;
        strains.0[0][lane] = uniform.strain_under(load).unwrap_or(f64::NAN);
    }
    let balances = Balances::new(simd, task.frame, forces);
    let (start, mut left) = balances.at_curvatures(strains, first_lanes(simd, loads.len()), 1e-8);
    left &= task.limits.governing(simd, start.strains).0.simd_lt(1.0);
    let none = left & !left;
    let (mut knots, _) = Knots::new(simd, task, &start, Triple([zero; 3]));
    let at_start = knots.moment;
    let (mut floor, mut doubt) = (at_start, zero + f64::NEG_INFINITY);
    // Whether no fold has been passed, and whether a real curve also comes this way for certain.
    let (mut is_unfolded, mut is_sure) = (left, left);
    let (mut share, mut guess, mut tries) = (zero + 1.0, knots.strains + knots.step, zero);
    let mut on_limit = none;
    for _ in 0..MOST_ROUNDS {
        if left.all_false() {
            break;
        }
        let (usage, outwards) = task.limits.governing(simd, guess);
        let passes = left & usage.simd_gt(1.0) & !on_limit;
        on_limit |= passes;
        if (left & on_limit).any_true() {
            // A step that passes a limit is cut short. What a correction leaves is scaled away.
            let before = outwards.dot(knots.strains);
            let cut =
                knots.strains + (guess - knots.strains) * ((-before + 1.0) / (usage - before));
            guess = guess.but(on_limit, guess * usage.recip()).but(passes, cut);
        }
        let trials = balances.trials(guess, left);
        let progress = knots.progress();
        let correction = trials.correction(progress.but(on_limit, outwards));
        let (next, top) = Knots::new(simd, task, &trials, correction);
        let strides = Strides::new(&knots, &next, progress);

        // A corrected moment is wrong by about the imbalance times the change in the stiffness.
        let moved = knots.length_squared(correction).sqrt();
        let error = trials.imbalance() * moved;
        let (lowest, highest) = (next.moment - error, next.moment + error);
        let is_early = top.simd_lt(task.softens_from) & !on_limit;
        let is_close = trials.imbalance().simd_le(NEAR_ENOUGH);
        let is_fair = trials
            .imbalance()
            .simd_le((next.moment - at_start).abs() * 0.03);
        // No lever is longer than about twice the length scale.
        let at_most = next.moment + trials.imbalance() * 2.0;
        let ceiling = knots.moment.max(next.moment) + strides.room + error;
        let is_level = next.gain.simd_lt((next.moment - at_start) * 0.05);
        let near_top = is_level & (highest + strides.room).simd_ge(floor);
        let trusted = near_top.select(zero + TRUSTED_NEAR_TOP, share * TRUSTED);
        let is_balanced = moved.simd_le(is_early.select(zero + TRUSTED_EARLY, trusted))
            & (is_early | is_close | at_most.simd_lt(floor) | (!on_limit & is_fair))
            & (on_limit | task.limits.governing(simd, next.strains).0.simd_le(1.0));
        let drift = knots.length_squared(next.strains - knots.strains - knots.step * strides.steps);
        let is_near = drift.simd_le(DRIFT * DRIFT)
            & strides.steps.simd_gt(0.0)
            & strides.steps.simd_lt(share + 0.5);
        let may_peak = !is_early & strides.room.simd_gt(0.0) & ceiling.simd_ge(floor);
        let is_stable = trials.is_stable(none);
        // A span that folds is too crooked to be searched, so shorter steps must part peak from fold.
        let is_plain = is_stable | !may_peak | !is_sure;
        let taken = left & is_balanced & is_near & is_plain & strides.pace.simd_gt(0.0);

        for lane in each_lane(taken & is_sure & may_peak) {
            spans.push(Span {
                curve: first + lane,
                sides: [knots.side(lane, 1.0), next.side(lane, strides.pace[lane])],
                progress: progress.lane(lane),
            });
        }
        doubt = (taken & !is_sure).select(doubt.max(ceiling), doubt);
        is_unfolded &= !taken | is_stable;
        let stays_up = (knots.moment.min(lowest) - strides.room).simd_ge(at_start);
        let only_rises = knots
            .gain
            .min(next.gain)
            .min(lowest - knots.moment)
            .simd_gt(0.0);
        is_sure &= !taken | (is_unfolded & (is_early | stays_up | only_rises));
        floor = (taken & is_sure).select(floor.max(lowest), floor);
        let at_limit = taken & on_limit;
        doubt = (at_limit & !is_sure).select(doubt.max(highest), doubt);
        for lane in each_lane(at_limit & is_sure & is_close) {
            curves[lane].reaches(Solved {
                strains: next.strains.lane(lane),
                moment: next.moment[lane],
            });
        }

        let again = !is_balanced & is_near & tries.simd_lt(4.0);
        knots = knots.but(taken, &next);
        // Steps lengthen where the curve runs straight, with nothing near its highest moment.
        let is_dull = (ceiling + next.gain * 4.0).simd_lt(floor) & drift.simd_lt(0.001);
        let longest = is_dull.select(zero + 2.5, zero + 1.0);
        share = taken.select((share * 2.0).min(longest), again.select(share, share * 0.4));
        tries = again.select(tries + 1.0, zero);
        on_limit &= again;
        let ahead = (knots.strains + knots.step * share).but(again, next.strains);

        // Whether a shallow fall ends a curve is for `path` to say.
        let has_fallen =
            taken & !is_early & highest.simd_lt(at_start - (floor - at_start) * 0.1 - 1e-3);
        let mut ended = at_limit | (has_fallen & is_unfolded);
        // Past a fold, a jump can land on no higher moment if the section never regains its load,
        // and its neutral axis cannot turn.
        for lane in each_lane(left & !is_unfolded & (has_fallen | ahead.0[1].simd_le(0.0))) {
            if task.frame.is_symmetric() && uniform.is_spent_after(loads[lane]) {
                ended.set(lane, true);
            }
        }
        for lane in each_lane(ended) {
            let curve = &mut curves[lane];
            (curve.is_whole, curve.floor, curve.doubt) = (true, floor[lane], doubt[lane]);
        }
        left &= !ended & share.simd_ge(SHORTEST) & ahead.0[1].simd_gt(0.0);
        guess = guess.but(left, ahead);
    }
}
