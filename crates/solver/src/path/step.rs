//! Finding the end of one step in each lane: on the branch of its prediction, and at an event if it
//! passes one.

use fibrecol_section::lanes::{Mask, Real, Triple, WIDTH};

use super::Path;
use super::scale::{DETOUR, Scale};
use crate::PreparedSection;
use crate::corrector::{Corrector, MOST_ITERATIONS, Round};
use crate::event::Passing;
use crate::line::{Lines, States, Strains};

/// An event may lie this many times as far on as the step that passed it.
const OVERRUN: f64 = 1.5;
/// The longest correction that a rough state takes on trust: in whole steps before anything has
/// softened, and then as a share of its own step, which near a fold is short.
const TRUSTED_EARLY: f64 = 0.2;
const TRUSTED: f64 = 0.12;
/// The imbalance of a rough state that may matter, as a share of the value gained.
const ROUGH_IMBALANCE: f64 = 0.06;
/// The most that an imbalance can add to a value: no lever is over twice the length scale.
const LONGEST_LEVER: f64 = 2.0;
/// A state within this share of an event's strain is solved in full.
const NEAR_EVENT: f64 = 0.02;
/// From less usage than this, hardly a step is aimed past a limit.
const NEAR_LIMIT: f64 = 0.55;

/// Where some paths stand.
pub struct Front<'p, 'a, T: Real> {
    pub paths: &'p mut [&'p mut Path<'a>],
    pub prepared: &'a PreparedSection,
    pub lines: Lines<'a, T>,
    /// Those that have not ended.
    pub left: T::Mask,
    /// Each one's last point, its first value, and a value that it is sure to have reached.
    pub from: States<T>,
    pub first: T,
    pub highest: T,
    /// That of its limits at the last point, or 1 where it is not known.
    pub usage: T,
}

/// A step in each lane.
pub struct Step<T> {
    pub scale: Scale<T>,
    /// The control that a whole one would add, and that this one does.
    pub whole: T,
    pub length: T,
    /// The same in the scale's steps.
    pub steps: T,
    /// The inverse of the denominator of [`Scale::steps`].
    pub per_unit: T,
    pub guess: Triple<T>,
}

/// What has come of the steps. Those that are neither taken nor failed need another round.
#[derive(Clone, Copy)]
pub struct Outcome<T: Real> {
    pub states: States<T>,
    pub usage: T,
    pub taken: T::Mask,
    pub failed: T::Mask,
}

impl<T: Real> Outcome<T> {
    #[inline(always)]
    pub fn refuse(&mut self, lanes: T::Mask) {
        (self.taken, self.failed) = (self.taken & !lanes, self.failed | self.taken & lanes);
    }
}

pub struct Search<'a, T: Real> {
    corrector: Corrector<T>,
    /// The integrations that each step has had.
    tries: T,
    pub events: [Option<Passing<'a>>; WIDTH],
    has_slid: T::Mask,
}

impl<'a, T: Real> Search<'a, T> {
    #[inline(always)]
    pub fn new(zero: T, lines: &Lines<T>) -> Self {
        Self {
            corrector: Corrector::new(lines, lines.direction),
            tries: zero,
            events: [None; WIDTH],
            has_slid: zero.wherever(false),
        }
    }

    /// The next round starts a new step in these lanes.
    #[inline(always)]
    pub fn forget(&mut self, lanes: T::Mask) {
        self.tries = self.tries.but(lanes, 0.0);
    }

    /// The lanes whose step ends at its event.
    #[inline(always)]
    pub fn at_events(&self) -> T::Mask {
        self.corrector.is_pinned
    }

    /// Corrects each step once. Where Newton's method fails the strains slide, unless the path
    /// `is_past_top`.
    #[inline(always)]
    pub fn correct(
        &mut self,
        front: &Front<'_, 'a, T>,
        step: &Step<T>,
        is_past_top: T::Mask,
        is_rough: bool,
    ) -> Outcome<T> {
        let (from, is_new) = (front.from, self.tries.at_most(0.0));
        self.corrector.restart(is_new, &front.lines, step.guess);
        (self.tries, self.has_slid) = (self.tries + 1.0, self.has_slid & !is_new);
        // An event is solved for directly, since past a drop this branch does not exist.
        let (frames, mut aimed_at) = (&front.lines.frames, front.usage);
        if (front.left & front.usage.above(NEAR_LIMIT)).any() {
            aimed_at = frames.governing(step.guess).0;
        }
        self.meet_events(front, front.left & is_new, step.guess, aimed_at);
        let is_pinned = self.corrector.is_pinned;
        for lane in (front.left & is_pinned).lanes() {
            let event = self.events[lane].as_ref().expect("its lane is pinned");
            self.corrector.pin(lane, &front.paths[lane].line, event);
        }
        let round = self.corrector.round(&front.lines, front.left);
        let mut states = States::after(&round.iterate, round.step);
        let mut is_done = round.is_balanced;
        if is_rough {
            let (is_trusted, error) = self.trust(front, step, &round);
            states.error = error.but(is_done, 0.0);
            is_done = is_done | is_trusted;
        }
        let span = states.control - from.control;
        let (scale, predicted) = (&step.scale, from.strains + from.tangent * span);
        let is_stable = is_done & (round.is_reached | self.has_slid & !is_pinned);
        let is_ahead = span.above(0.0) & span.at_most(step.length * OVERRUN);
        let is_near = is_stable & is_ahead & scale.is_near(states.strains, predicted, 1.0);
        let is_checked = !is_pinned | states.error.at_most(0.0);
        let usage = frames.governing(states.strains).0;
        let passes = self.meet_events(
            front,
            front.left & is_near & is_checked,
            states.strains,
            usage,
        );
        let is_close = is_pinned | scale.is_near(states.strains, predicted, DETOUR);
        let has_tries = self.tries.below(f64::from(MOST_ITERATIONS));
        let goes_on = (passes | !is_done & round.may_converge & is_close) & has_tries;
        let may_slide =
            front.left & !(goes_on | is_stable | is_pinned | self.has_slid | is_past_top);
        for lane in may_slide.lanes() {
            if let Some(strains) = front.paths[lane].slide_near(step.guess.lane(lane)) {
                self.corrector.next.set_lane(lane, &strains);
                self.has_slid = self.has_slid | span.mask(1 << lane);
            }
        }
        let (taken, has_slid) = (front.left & is_near & !passes, may_slide & self.has_slid);
        Outcome {
            states,
            usage,
            taken,
            failed: front.left & !(taken | goes_on | has_slid),
        }
    }

    /// The states that are near enough to a balance for how much they can matter, and their errors.
    #[inline(always)]
    fn trust(&self, front: &Front<T>, step: &Step<T>, round: &Round<T>) -> (T::Mask, T) {
        let (scale, iterate, is_free) = (&step.scale, &round.iterate, !self.corrector.is_pinned);
        let (moved, imbalance) = (
            scale.steps(round.step)[0] * step.per_unit,
            iterate.imbalance(),
        );
        let is_early = is_free & scale.is_unique(iterate.strains + round.step);
        let is_low = (iterate.value + imbalance * LONGEST_LEVER).below(front.highest);
        let is_small = imbalance.at_most((iterate.value - front.first) * ROUGH_IMBALANCE);
        let mut is_trusted = is_early & moved.at_most(TRUSTED_EARLY)
            | moved.at_most(step.steps.min(1.0) * TRUSTED) & (is_low | is_free & is_small);
        // A correction that ends just short of a drop may stand for a state past it.
        for limit in front.prepared.section.events() {
            for strains in [iterate.strains, iterate.strains + round.step] {
                let (usage, _) = front.lines.frames.usage(limit, strains);
                is_trusted = is_trusted & (usage + -1.0).abs().above(NEAR_EVENT);
            }
        }
        // The stiffness changes by about as large a share as the part of a step moved.
        (is_trusted, imbalance * moved.but(is_early, LONGEST_LEVER))
    }

    /// Pins those of some lanes whose move passes a limit, a drop or a crack, and gives them.
    #[inline(always)]
    fn meet_events(
        &mut self,
        front: &Front<'_, 'a, T>,
        lanes: T::Mask,
        to: Triple<T>,
        usage: T,
    ) -> T::Mask {
        let (frames, mut pinned) = (&front.lines.frames, front.first.wherever(false));
        let mut passes = usage.above(1.0);
        for limit in front.prepared.section.events() {
            let (before, after) = (
                frames.usage(limit, front.from.strains),
                frames.usage(limit, to),
            );
            passes = passes | ((before.0 + -1.0) * (after.0 + -1.0)).at_most(0.0);
        }
        for lane in (lanes & passes).lanes() {
            let path = &front.paths[lane];
            if let Some(event) = Passing::first(&path.line, &path.last().strains, &to.lane(lane)) {
                self.corrector.next.set_lane(lane, &event.near);
                (self.events[lane], pinned) = (Some(event), pinned | front.first.mask(1 << lane));
            }
        }
        self.corrector.is_pinned = self.corrector.is_pinned | pinned;
        pinned
    }
}

impl Path<'_> {
    /// Where Newton's method fails at the end of a step, the strains are left to slide.
    fn slide_near(&self, guess: Strains) -> Option<Strains> {
        let early = (self.is_rough).then_some(self.is_early());
        let state = Scale::at(self.prepared, &self.line, guess, early).slide(&self.line, guess);
        state.map(|state| state.strains)
    }
}
