//! The tracer: from the last point of a path to its end, through softening, drops and folds.
//!
//! It takes one path or eight. Each round integrates once in every lane, and then the lane takes its
//! step, corrects it further or tries a shorter one. Events, jumps and ends are rare, and are dealt
//! with lane by lane.

use fibrecol_section::in_lanes;
use fibrecol_section::lanes::{Mask, Real, Triple, WIDTH};

use super::ending::RISEN;
use super::scale::{DETOUR, Scale};
use super::{JUMP, Link, Path, PathPoint, SEARCHED, sliver};
use crate::corrector::{Corrector, MOST_ITERATIONS, Round};
use crate::event::Passing;
use crate::line::{Lines, States, Strains, batch};
use crate::segment::Segment;
use crate::{End, PreparedSection};

/// The width of a jump that only leads away from a peak, as a share of the control, and of one that
/// may lead to another. Beside a crack or a drop, either could land on another branch.
const ROUGH_JUMP: f64 = 3e-2;
const FAIR_JUMP: f64 = 1e-3;
/// Jumps that follow each other double in width, up to this factor, so that a path cannot stall.
const WIDEST_JUMP: f64 = 1e6;
/// What a step is multiplied by after one that fails, and after one that holds.
const SHRINK: f64 = 0.4;
const GROW: f64 = 2.0;
/// Above this share of the squash load, a curve's turns crowd together and its steps are this short.
const NEAR_SQUASHING: f64 = 0.93;
const STEP_NEAR_SQUASHING: f64 = 0.3;
/// An event may lie this many times as far on as the step that passed it.
const OVERRUN: f64 = 1.5;
/// Far more rounds than the most crooked path of the soak takes.
const MOST_ROUNDS: usize = 100_000;

/// The longest correction that a rough state takes on trust: in whole steps before anything has
/// softened, and then as a share of its own step, which near a fold is short.
const TRUSTED_EARLY: f64 = 0.2;
const TRUSTED: f64 = 0.12;
/// The imbalance of a rough state that may matter, as a share of the value gained.
const ROUGH_IMBALANCE: f64 = 0.06;
/// The most that an imbalance can add to a value: no lever is over twice the length scale.
const LONGEST_LEVER: f64 = 2.0;
/// A rough path that runs straight to within this share of its drift, and would not reach its peak
/// in so many steps, takes steps this much longer.
const STRAIGHT: f64 = 0.2;
const FAR_FROM_PEAK: f64 = 4.0;
const LONG_STEP: f64 = 2.5;
/// A state within this share of an event's strain is solved in full.
const NEAR_EVENT: f64 = 0.02;
/// A wave in a step is harmless below these shares of its rise and of the peak.
const WAVE_OF_RISE: f64 = 0.25;
const WAVE_OF_PEAK: f64 = 2e-4;

/// Traces paths of one section, which have one goal and are all rough or all exact.
pub(super) fn trace(mut paths: &mut [Path]) {
    while !paths.is_empty() {
        let count = batch(paths.iter().map(|path| &path.line));
        let (first, rest) = paths.split_at_mut(count);
        in_lanes!(first[0].line.section(), count, zero => Tracer::new(zero, first).run());
        paths = rest;
    }
}

struct Tracer<'p, 'a, T: Real> {
    paths: &'p mut [Path<'a>],
    prepared: &'a PreparedSection,
    lines: Lines<'a, T>,
    /// The paths that have not ended, and those that a fall does not end.
    left: T::Mask,
    may_recover: T::Mask,
    /// Each path's last point, its first value, and one that it is sure to have reached.
    from: States<T>,
    is_early: T::Mask,
    first: T,
    highest: T,
    /// Below 1 where a whole step is shorter than the section's.
    step_scale: T,
    /// A step is this many whole ones, but no more than `longest`.
    stretch: T,
    longest: T,
    /// What the width of the next jump is multiplied by.
    widening: T,
    /// The search for the end of the step, and the integrations that it has had.
    corrector: Corrector<T>,
    tries: T,
    events: [Option<Passing<'a>>; WIDTH],
    has_slid: T::Mask,
}

/// A step in each lane.
struct Step<T> {
    scale: Scale<T>,
    /// The control that a whole one would add, and that this one does.
    whole: T,
    length: T,
    /// The same in the scale's steps.
    steps: T,
    guess: Triple<T>,
}

impl<'p, 'a, T: Real> Tracer<'p, 'a, T> {
    #[inline(always)]
    fn new(zero: T, paths: &'p mut [Path<'a>]) -> Self {
        let (lines, from) = (
            Lines::new(zero, paths, |path| &path.line),
            Self::lasts(zero, paths),
        );
        Self {
            prepared: paths[0].prepared,
            left: zero.those(paths, |_| true),
            may_recover: zero.those(paths, |path| path.may_recover),
            is_early: zero.those(paths, |path| path.points[path.points.len() - 1].is_early),
            first: zero.each(paths, |path| path.start().value),
            highest: zero.each(paths, |path| path.peak().value),
            step_scale: zero.each(paths, Path::step_scale),
            stretch: zero + 1.0,
            longest: zero + f64::INFINITY,
            widening: zero + 1.0,
            corrector: Corrector::new(&lines, from.strains),
            tries: zero,
            events: [None; WIDTH],
            has_slid: zero.wherever(false),
            lines,
            from,
            paths,
        }
    }

    #[inline(always)]
    fn lasts(like: T, paths: &[Path]) -> States<T> {
        let lasts: [_; WIDTH] = std::array::from_fn(|lane| paths[lane.min(paths.len() - 1)].last());
        States::each(like, &lasts)
    }

    #[inline(always)]
    fn run(&mut self) {
        let (is_rough, is_curve) = (self.paths[0].is_rough, self.paths[0].goal.is_curve());
        let is_smooth = self.prepared.section.events().is_empty();
        let rough_jump = (self.first.constant(ROUGH_JUMP)).but(self.may_recover, FAIR_JUMP);
        let until = self.first.each(self.paths, |path| path.until[1]);
        let is_watched = self
            .first
            .those(self.paths, |path| is_curve || path.until[0].is_finite());
        for _ in 0..MOST_ROUNDS {
            if !self.left.any() {
                return;
            }
            let from = self.from;
            self.highest = self.highest.max(from.value - from.error);
            let step = self.aim(is_rough);
            // Whether the path falls from here, and only its peak is wanted.
            let leads_away = from.slope.below(0.0) & from.slope.wherever(!is_curve && is_smooth);
            let share = from.slope.constant(JUMP).but(leads_away, rough_jump);
            let shortest = sliver(share, from.control) * self.widening;
            let stalled = self.left & !step.length.above(shortest);
            if stalled.any() {
                // At a fold the tangent has no bound.
                self.jump(stalled, self.lines.direction * shortest);
                continue;
            }
            let (states, is_straight, mut taken, mut failed) =
                self.correct(&step, leads_away, is_rough);
            let (top, _) =
                (self.lines.frames).read(self.prepared.section.surface(), states.strains);
            let is_early = self.is_early & top.below(self.prepared.softens_from);
            let span = states.control - from.control;
            let segment = Segment {
                values: [from.value, states.value],
                gains: [from.slope * span, states.slope * span],
                steps: span / step.whole,
                error: from.error.max(states.error),
            };
            let hides_turn = taken & !is_early & self.may_hide_turn(&segment);
            (taken, failed) = (taken & !hides_turn, failed | hides_turn);
            let ceiling = segment.ceiling().but(is_early, SEARCHED);
            for lane in taken.lanes() {
                self.paths[lane].points.push(PathPoint {
                    state: states.lane(lane),
                    link: Link::Smooth,
                    step: step.whole.lane(lane),
                    is_early: is_early.has(lane),
                    ceiling: ceiling.lane(lane),
                });
            }
            let gain = states.value + states.error - self.first;
            let has_fallen = (gain * self.prepared.recovery).below(self.highest - self.first);
            let may_end = is_watched | has_fallen & !self.may_recover | states.value.above(until);
            // Where the branch breaks within the step, a shorter one must find where.
            let broken = self.cut_short(taken & may_end);
            (taken, failed) = (taken & !broken, failed | broken);

            // A step that was cut grows back by degrees, and a whole one is not held back.
            let grown = (step.length * GROW).but(step.length.at_least(step.whole), f64::INFINITY);
            self.longest = (self.longest.but(taken, grown)).but(failed, step.length * SHRINK);
            let ahead = states.value + (states.slope * step.whole).max(0.0) * FAR_FROM_PEAK;
            let far_from_peak = taken & is_straight & ahead.below(self.highest);
            self.stretch = (self.stretch.but(taken | failed, 1.0)).but(far_from_peak, LONG_STEP);
            self.widening = self.widening.but(taken, (self.widening * 0.5).max(1.0));
            self.tries = self.tries.but(taken | failed, 0.0);
            self.from = from.but(taken, &states);
            self.is_early = self.is_early & (is_early | !taken);
            self.pass_events(self.left & taken & self.corrector.is_pinned);
        }
        for lane in self.left.lanes() {
            self.paths[lane].lost_at = Some(self.paths[lane].last().strains);
        }
    }

    #[inline(always)]
    fn aim(&self, is_rough: bool) -> Step<T> {
        let (from, early) = (&self.from, is_rough.then_some(self.is_early));
        let scale = Scale::new(self.prepared, &self.lines.frames, from.strains, early);
        let rate = scale.steps(from.tangent);
        let whole = self.step_scale / rate;
        let length = (whole * self.stretch).min(self.longest);
        Step {
            scale,
            whole,
            length,
            steps: length * rate,
            guess: from.strains + from.tangent * length,
        }
    }

    /// Corrects each step once. Gives the states, those that are rough and lie straight ahead,
    /// those that can be taken, and the steps that have failed.
    #[inline(always)]
    fn correct(
        &mut self,
        step: &Step<T>,
        leads_away: T::Mask,
        is_rough: bool,
    ) -> (States<T>, T::Mask, T::Mask, T::Mask) {
        let (from, is_new) = (self.from, self.tries.at_most(0.0));
        self.corrector.restart(is_new, &self.lines, step.guess);
        (self.tries, self.has_slid) = (self.tries + 1.0, self.has_slid & !is_new);
        // An event is solved for directly, since past a drop this branch does not exist.
        self.meet_events(self.left & is_new, step.guess);
        let is_pinned = self.corrector.is_pinned;
        for lane in (self.left & is_pinned).lanes() {
            let event = self.events[lane].as_ref().expect("its lane is pinned");
            self.corrector.pin(lane, &self.paths[lane].line, event);
        }
        let round = self.corrector.round(&self.lines, self.left);
        let (mut states, mut is_done) = (round.states, round.is_balanced);
        if is_rough {
            let (is_trusted, error) = self.trust(step, &round);
            states.error = error.but(is_done, 0.0);
            is_done = is_done | is_trusted;
        }
        let span = states.control - from.control;
        let (scale, predicted) = (&step.scale, from.strains + from.tangent * span);
        let is_stable = is_done & (round.is_reached | self.has_slid & !is_pinned);
        let is_ahead = span.above(0.0) & span.at_most(step.length * OVERRUN);
        let is_near = is_stable & is_ahead & scale.is_near(states.strains, predicted, 1.0);
        let is_checked = !is_pinned | states.error.at_most(0.0);
        let passes = self.meet_events(self.left & is_near & is_checked, states.strains);
        let is_close = is_pinned | scale.is_near(states.strains, predicted, DETOUR);
        let has_tries = self.tries.below(f64::from(MOST_ITERATIONS));
        let goes_on = (passes | !is_done & round.may_converge & is_close) & has_tries;
        let may_slide = self.left & !(goes_on | is_stable | is_pinned | self.has_slid | leads_away);
        for lane in may_slide.lanes() {
            if let Some(strains) = self.paths[lane].slide_near(step.guess.lane(lane)) {
                self.corrector.next.set_lane(lane, &strains);
                self.has_slid = self.has_slid | span.mask(1 << lane);
            }
        }
        let (taken, has_slid) = (self.left & is_near & !passes, may_slide & self.has_slid);
        let is_straight =
            scale.is_near(states.strains, predicted, STRAIGHT) & span.wherever(is_rough);
        (
            states,
            is_straight,
            taken,
            self.left & !(taken | goes_on | has_slid),
        )
    }

    /// The states that are near enough to a balance for how much they can matter, and their errors.
    #[inline(always)]
    fn trust(&self, step: &Step<T>, round: &Round<T>) -> (T::Mask, T) {
        let (scale, iterate, is_free) = (&step.scale, &round.iterate, !self.corrector.is_pinned);
        let (moved, imbalance) = (scale.steps(round.step), iterate.imbalance());
        let is_early = is_free & scale.is_unique(round.states.strains);
        let is_low = (iterate.value + imbalance * LONGEST_LEVER).below(self.highest);
        let is_fair = imbalance.at_most((iterate.value - self.first) * ROUGH_IMBALANCE);
        let mut is_trusted = is_early & moved.at_most(TRUSTED_EARLY)
            | moved.at_most(step.steps.min(1.0) * TRUSTED) & (is_low | is_free & is_fair);
        // A correction that ends just short of a drop may stand for a state past it.
        for limit in self.prepared.section.events() {
            for strains in [iterate.strains, round.states.strains] {
                let (usage, _) = self.lines.frames.usage(limit, strains);
                is_trusted = is_trusted & (usage + -1.0).abs().above(NEAR_EVENT);
            }
        }
        // The stiffness changes by about as large a share as the part of a step moved.
        (is_trusted, imbalance * moved.but(is_early, LONGEST_LEVER))
    }

    /// Pins those of some lanes whose move passes a limit, a drop or a crack, and gives them.
    #[inline(always)]
    fn meet_events(&mut self, lanes: T::Mask, to: Triple<T>) -> T::Mask {
        let (frames, mut pinned) = (&self.lines.frames, self.first.wherever(false));
        if !lanes.any() {
            return pinned;
        }
        let mut passes = frames.governing(to).0.above(1.0);
        for limit in self.prepared.section.events() {
            let (before, after) = (
                frames.usage(limit, self.from.strains),
                frames.usage(limit, to),
            );
            passes = passes | ((before.0 + -1.0) * (after.0 + -1.0)).at_most(0.0);
        }
        for lane in (lanes & passes).lanes() {
            let path = &self.paths[lane];
            if let Some(event) = Passing::first(&path.line, &path.last().strains, &to.lane(lane)) {
                self.corrector.next.set_lane(lane, &event.near);
                (self.events[lane], pinned) = (Some(event), pinned | self.first.mask(1 << lane));
            }
        }
        self.corrector.is_pinned = self.corrector.is_pinned | pinned;
        pinned
    }

    /// Whether the value strays so far from one bend within a step that it may pass its peak so
    /// far, or fall back to its start, unseen.
    #[inline(always)]
    fn may_hide_turn(&self, segment: &Segment<T>) -> T::Mask {
        let ([from, to], highest) = (segment.values, self.highest);
        let above_start = from.min(to) - self.first;
        let may_dip = above_start.above(0.0)
            & segment.gains[0].below(0.0)
            & segment.upside_down().headroom().above(above_start + RISEN);
        let harmless = segment.rise().abs() * WAVE_OF_RISE
            + (highest - from.max(to)).min(above_start).max(0.0)
            + highest.abs() * WAVE_OF_PEAK
            + (segment.error * 2.0 + RISEN);
        may_dip | segment.waviness().above(harmless)
    }

    #[inline(always)]
    fn end(&mut self, lane: usize, end: Option<End>) {
        if let Some(end) = end {
            self.paths[lane].end = end;
            self.left = self.left & !self.first.mask(1 << lane);
        }
    }

    /// Ends those of some paths that end within their last step. Gives those whose last step broke
    /// on the way, and takes it back.
    #[inline(always)]
    fn cut_short(&mut self, lanes: T::Mask) -> T::Mask {
        let mut broken = 0;
        for lane in lanes.lanes() {
            match self.paths[lane].cut_short(self.highest.lane(lane)) {
                Ok(end) => self.end(lane, end),
                Err(_) => {
                    self.paths[lane].points.pop();
                    broken |= 1 << lane;
                }
            }
        }
        self.first.mask(broken)
    }

    /// Ends the paths that have come to a limit, and takes the others past their event.
    #[inline(always)]
    fn pass_events(&mut self, lanes: T::Mask) {
        for lane in lanes.lanes() {
            let (path, event) = (&self.paths[lane], self.events[lane].as_ref());
            let limit = event.map(|event| event.last(&path.line, &path.last().strains).0);
            self.end(lane, limit.and_then(|limit| End::at(limit.failure)));
        }
        if (self.left & lanes).any() {
            let width = sliver(self.first.constant(JUMP), self.from.control) * self.widening;
            self.jump(self.left & lanes, self.from.tangent * width);
        }
    }

    #[inline(always)]
    fn jump(&mut self, lanes: T::Mask, changes: Triple<T>) {
        for lane in lanes.lanes() {
            let highest = self
                .highest
                .max(self.from.value - self.from.error)
                .lane(lane);
            let path = &mut self.paths[lane];
            let end = path.jump(changes.lane(lane)).or_else(|| {
                path.cut_short(highest).unwrap_or_else(|_| {
                    path.lost_at = Some(path.last().strains);
                    Some(End::Requested)
                })
            });
            self.end(lane, end);
        }
        self.from = self.from.but(lanes, &Self::lasts(self.first, self.paths));
        self.is_early = self.is_early & !lanes;
        self.longest = self.longest.but(lanes, f64::INFINITY);
        self.stretch = self.stretch.but(lanes, 1.0);
        self.widening = self
            .widening
            .but(lanes, (self.widening * 2.0).min(WIDEST_JUMP));
        self.tries = self.tries.but(lanes, 0.0);
    }
}

impl Path<'_> {
    fn step_scale(&self) -> f64 {
        let squash = self.prepared.uniform.compression.force;
        match self.line.load(0.0).p > NEAR_SQUASHING * squash {
            true => STEP_NEAR_SQUASHING,
            false => 1.0,
        }
    }

    /// Where Newton's method fails at the end of a step, the strains are left to slide.
    fn slide_near(&self, guess: Strains) -> Option<Strains> {
        let early = (self.is_rough).then_some(self.points[self.points.len() - 1].is_early);
        let state = Scale::at(self.prepared, &self.line, guess, early).slide(&self.line, guess);
        state.map(|state| state.strains)
    }
}
