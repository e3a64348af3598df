//! Tracing the states that balance a load, from no curvature to a strain limit.
//!
//! Steps go along the curve's own length (Riks 1979), so they pass round a fold, through every state
//! that a jump there could land on. Most states take one integration, and a correction.

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use fibrecol_section::wide::{Triple, Which, Wide};

use super::knots::{Knots, Strides};
use super::{Curve, Span, Task};
use crate::abreast::{Balances, Solved, each_lane, first_lanes};
use crate::balance::NEAR_ENOUGH;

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

/// Eight curves on their way.
struct Tracer<'a, S: Simd, const SKEW: bool> {
    simd: S,
    task: &'a Task<'a>,
    balances: Balances<'a, S, SKEW>,
    /// The curves that have not ended.
    left: Which<S>,
    knots: Knots<S, SKEW>,
    at_start: Wide<S>,
    /// As in [`Curve`].
    floor: Wide<S>,
    doubt: Wide<S>,
    /// Whether no fold has been passed, and whether a real curve also comes this way for certain.
    is_unfolded: Which<S>,
    is_sure: Which<S>,
    /// The state that is sought: its strains so far, how many steps ahead it lies, how often it has
    /// been corrected, and whether it is to lie on a strain limit.
    guess: Triple<S, SKEW>,
    share: Wide<S>,
    tries: Wide<S>,
    on_limit: Which<S>,
}

/// What one integration has found.
struct Found<S: Simd, const SKEW: bool> {
    knots: Knots<S, SKEW>,
    strides: Strides<S>,
    progress: Triple<S, SKEW>,
    imbalance: Wide<S>,
    /// The length of the correction, and the square of the distance to the side of the prediction.
    moved: Wide<S>,
    drift: Wide<S>,
    /// The least and the most that its moment may be, and the most on the way to it.
    lowest: Wide<S>,
    highest: Wide<S>,
    ceiling: Wide<S>,
    /// Whether nothing has softened yet.
    is_early: Which<S>,
    is_stable: Which<S>,
}

/// Traces `curves`, whose loads start at index `first`, and lists the spans that may hold a peak.
#[inline(always)]
pub(super) fn trace<S: Simd, const SKEW: bool>(
    simd: S,
    task: &Task,
    loads: &[f64],
    first: usize,
    curves: &mut [Curve],
    spans: &mut Vec<Span>,
) {
    let loads = &loads[first..first + curves.len()];
    let mut tracer = Tracer::<S, SKEW>::start(simd, task, loads);
    for _ in 0..MOST_ROUNDS {
        if tracer.left.all_false() {
            break;
        }
        let found = tracer.integrate();
        let (is_balanced, is_near) = (tracer.is_balanced(&found), tracer.is_near(&found));
        let may_peak = tracer.is_sure & tracer.may_peak(&found);
        // A span that folds is too crooked to search, so shorter steps must part peak from fold.
        let is_plain = (found.is_stable | !may_peak) & found.strides.pace.simd_gt(0.0);
        let taken = tracer.left & is_balanced & is_near & is_plain;
        for lane in each_lane(taken & may_peak) {
            let pace = found.strides.pace[lane];
            spans.push(Span {
                curve: first + lane,
                sides: [tracer.knots.side(lane, 1.0), found.knots.side(lane, pace)],
                progress: found.progress.lane(lane),
            });
        }
        tracer.take(taken, &found);
        let at_limit = taken & tracer.on_limit;
        for lane in each_lane(at_limit & tracer.is_sure & found.imbalance.simd_le(NEAR_ENOUGH)) {
            curves[lane].reaches(Solved {
                strains: found.knots.strains.lane(lane),
                moment: found.knots.moment[lane],
            });
        }
        tracer.aim(taken, !is_balanced & is_near, &found);
        let ended = at_limit | tracer.has_collapsed(taken, &found, loads);
        for lane in each_lane(ended) {
            let curve = &mut curves[lane];
            (curve.floor, curve.doubt) = (tracer.floor[lane], tracer.doubt[lane]);
            curve.is_whole = true;
        }
        tracer.left &= !ended & tracer.share.simd_ge(SHORTEST) & tracer.guess.0[1].simd_gt(0.0);
    }
}

impl<'a, S: Simd, const SKEW: bool> Tracer<'a, S, SKEW> {
    #[inline(always)]
    fn start(simd: S, task: &'a Task<'a>, loads: &[f64]) -> Self {
        let zero = Wide::splat(simd, 0.0);
        let (mut forces, mut strains) = (zero, Triple([zero; 3]));
        for (lane, &load) in loads.iter().enumerate() {
            forces[lane] = load;
            strains.0[0][lane] = task.prepared.uniform.strain_under(load).unwrap_or(f64::NAN);
        }
        let balances = Balances::new(simd, task.frame, forces);
        let (start, solved) = balances.at_curvatures(strains, first_lanes(simd, loads.len()), 1e-8);
        let left = solved & task.limits.governing(simd, start.strains).0.simd_lt(1.0);
        let (knots, _) = Knots::new(simd, task, &start, Triple([zero; 3]));
        // A moment that falls from the very start has already fallen back to it.
        let left = left & knots.gain.simd_gt(0.0);
        Self {
            simd,
            task,
            balances,
            left,
            knots,
            at_start: knots.moment,
            floor: knots.moment,
            doubt: zero + f64::NEG_INFINITY,
            is_unfolded: left,
            is_sure: left,
            guess: knots.strains + knots.step,
            share: zero + 1.0,
            tries: zero,
            on_limit: Which::splat(simd, false),
        }
    }

    #[inline(always)]
    fn integrate(&mut self) -> Found<S, SKEW> {
        let (from, task) = (&self.knots, self.task);
        let (mut usage, mut outwards) = task.limits.governing(self.simd, self.guess);
        let passes = self.left & usage.simd_gt(1.0) & !self.on_limit;
        if passes.any_true() {
            // A step that passes a limit is cut short, to about where it does.
            let before = outwards.dot(from.strains);
            let step = (self.guess - from.strains) * ((-before + 1.0) / (usage - before));
            self.guess = self.guess.but(passes, from.strains + step);
            (usage, outwards) = task.limits.governing(self.simd, self.guess);
            self.on_limit |= passes;
        }
        self.guess = self.guess.but(self.on_limit, self.guess * usage.recip());
        let (trials, progress) = (self.balances.trials(self.guess, self.left), from.progress());
        let correction = trials.correction(progress.but(self.on_limit, outwards));
        let (knots, top) = Knots::new(self.simd, task, &trials, correction);
        let strides = Strides::new(from, &knots, progress);
        let moved = from.length_squared(correction).sqrt();
        // A corrected moment is wrong by about the imbalance times the change in the stiffness.
        let error = trials.imbalance() * moved;
        Found {
            progress,
            imbalance: trials.imbalance(),
            moved,
            drift: from.length_squared(knots.strains - from.strains - from.step * strides.steps),
            lowest: knots.moment - error,
            highest: knots.moment + error,
            ceiling: from.moment.max(knots.moment) + strides.room + error,
            is_early: top.simd_lt(task.softens_from) & !self.on_limit,
            is_stable: trials.is_stable(Which::splat(self.simd, false)),
            knots,
            strides,
        }
    }

    /// Whether the corrected state is near enough to a balance, for how much it can matter.
    #[inline(always)]
    fn is_balanced(&self, found: &Found<S, SKEW>) -> Which<S> {
        let (next, gained) = (&found.knots, found.knots.moment - self.at_start);
        let is_level = next.gain.simd_lt(gained * 0.05);
        let near_top = is_level & (found.highest + found.strides.room).simd_ge(self.floor);
        let trusted = near_top.select(self.balances.splat(TRUSTED_NEAR_TOP), self.share * TRUSTED);
        let trusted = found
            .is_early
            .select(self.balances.splat(TRUSTED_EARLY), trusted);
        // No lever is longer than about twice the length scale.
        let is_low = (next.moment + found.imbalance * 2.0).simd_lt(self.floor);
        let is_fair = !self.on_limit & found.imbalance.simd_le(gained.abs() * 0.03);
        let is_within = self
            .task
            .limits
            .governing(self.simd, next.strains)
            .0
            .simd_le(1.0);
        found.moved.simd_le(trusted)
            & (found.is_early | is_low | is_fair | found.imbalance.simd_le(NEAR_ENOUGH))
            & (self.on_limit | is_within)
    }

    /// Whether it lies about where it was predicted, and so on the same curve.
    #[inline(always)]
    fn is_near(&self, found: &Found<S, SKEW>) -> Which<S> {
        let steps = found.strides.steps;
        found.drift.simd_le(DRIFT * DRIFT) & steps.simd_gt(0.0) & steps.simd_lt(self.share + 0.5)
    }

    /// Whether the way to it may hold the highest moment so far.
    #[inline(always)]
    fn may_peak(&self, found: &Found<S, SKEW>) -> Which<S> {
        !found.is_early & found.strides.room.simd_gt(0.0) & found.ceiling.simd_ge(self.floor)
    }

    /// Moves the `taken` curves on to what was found.
    #[inline(always)]
    fn take(&mut self, taken: Which<S>, found: &Found<S, SKEW>) {
        let (from, next) = (&self.knots, &found.knots);
        let stays_up = (from.moment.min(found.lowest) - found.strides.room).simd_ge(self.at_start);
        // A chord that is flatter than both ends can hide a dip, or a gap between two curves.
        let flattest = (from.gain.min(next.gain / found.strides.pace)) * found.strides.steps;
        let only_rises =
            flattest.simd_gt(0.0) & (found.lowest - from.moment).simd_gt(flattest * 0.8);
        self.doubt = (taken & !self.is_sure).select(self.doubt.max(found.ceiling), self.doubt);
        self.is_unfolded &= !taken | found.is_stable;
        self.is_sure &= !taken | (self.is_unfolded & (found.is_early | stays_up | only_rises));
        self.floor = (taken & self.is_sure).select(self.floor.max(found.lowest), self.floor);
        let ends_in_doubt = taken & self.on_limit & !self.is_sure;
        self.doubt = ends_in_doubt.select(self.doubt.max(found.highest), self.doubt);
        self.knots = from.but(taken, next);
    }

    /// Aims a step onwards where one was `taken`, at the same state where that `may_settle`, and
    /// otherwise at a shorter step.
    #[inline(always)]
    fn aim(&mut self, taken: Which<S>, may_settle: Which<S>, found: &Found<S, SKEW>) {
        let again = may_settle & self.tries.simd_lt(4.0);
        // Steps lengthen where the curve runs straight, with nothing near its highest moment.
        let is_low = (found.ceiling + found.knots.gain * 4.0).simd_lt(self.floor);
        let is_dull = is_low & found.drift.simd_lt(0.001);
        let longest = is_dull.select(self.balances.splat(2.5), self.balances.splat(1.0));
        let otherwise = again.select(self.share, self.share * 0.4);
        self.share = taken.select((self.share * 2.0).min(longest), otherwise);
        self.tries = again.select(self.tries + 1.0, self.balances.splat(0.0));
        self.on_limit &= again;
        let ahead = self.knots.strains + self.knots.step * self.share;
        self.guess = self
            .guess
            .but(self.left, ahead.but(again, found.knots.strains));
    }

    /// The curves that have fallen well below their start, or come back to no curvature, with no
    /// higher moment beyond. Whether a shallow fall ends a curve is for `path` to say.
    #[inline(always)]
    fn has_collapsed(&self, taken: Which<S>, found: &Found<S, SKEW>, loads: &[f64]) -> Which<S> {
        let well_below = self.at_start - (self.floor - self.at_start) * 0.1 - 1e-3;
        let has_fallen = taken & !found.is_early & found.highest.simd_lt(well_below);
        let mut collapsed = has_fallen & self.is_unfolded;
        for lane in each_lane(collapsed) {
            collapsed.set(lane, !self.task.prepared.uniform.regains(loads[lane]));
        }
        // Past a fold, a jump can land on no higher moment if the section never regains its load,
        // and its neutral axis cannot turn.
        let has_closed = self.guess.0[1].simd_le(0.0);
        for lane in each_lane(self.left & !self.is_unfolded & (has_fallen | has_closed)) {
            let is_spent = self.task.prepared.uniform.is_spent_after(loads[lane]);
            collapsed.set(lane, is_spent && self.task.frame.is_symmetric());
        }
        collapsed
    }
}
