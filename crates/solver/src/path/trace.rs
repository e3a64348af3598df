//! The tracer: from the last point of a path to its end, through softening, drops and folds.
//!
//! It takes one path or eight. Each round integrates once in every lane, and then the lane takes its
//! step, corrects it further or tries a shorter one. Events, jumps and ends are rare, and are dealt
//! with lane by lane.

use fibrecol_section::in_lanes;
use fibrecol_section::lanes::{Mask, Real, Triple, WIDTH};

use super::ending::{FADED, RISEN};
use super::scale::Scale;
use super::step::{Front, Outcome, Search, Step};
use super::{FAIR_JUMP, JUMP, Link, Path, PathPoint, ROUGH_JUMP, SEARCHED, share_of};
use crate::End;
use crate::line::{Lines, States, batch};
use crate::segment::Segment;

/// Jumps that follow each other double in width, up to this factor, so that a path cannot stall.
const WIDEST_JUMP: f64 = 1e6;
/// What a step is multiplied by after one that fails, and after one that holds.
const SHRINK: f64 = 0.4;
const GROW: f64 = 2.0;
/// Above this share of the squash load, a curve's turns crowd together. Its steps are then this
/// short, as they are where a bar may pass its limit and come back.
const NEAR_SQUASHING: f64 = 0.93;
const CAUTIOUS_STEP: f64 = 0.3;
/// Far more rounds than the most crooked path of the soak takes.
const MOST_ROUNDS: usize = 100_000;

/// A rough path is near a maximum where a whole step would add less than the first share of what it has
/// gained, and it is within the second of its highest. Short steps there spare most later searches.
const LEVEL: f64 = 0.1;
const NEAR_PEAK: f64 = 0.02;
const SHORT_STEP: f64 = 0.6;
/// A wave in a step is harmless below these shares of its rise and of the peak.
const WAVE_OF_RISE: f64 = 0.25;
const WAVE_OF_PEAK: f64 = 2e-4;

/// Traces paths of one section, which have one goal and are all rough or all exact.
pub(super) fn trace<'p>(mut paths: &'p mut [&'p mut Path]) {
    while !paths.is_empty() {
        // The last loads of a diagram take the most rounds, so it is the first that may be few.
        let count = batch(paths.iter().rev().map(|path| &path.line));
        let (rest, last) = paths.split_at_mut(paths.len() - count);
        in_lanes!(last[0].line.frame, count, zero => Tracer::new(zero, last).run());
        paths = rest;
    }
}

struct Tracer<'p, 'a, T: Real> {
    front: Front<'p, 'a, T>,
    search: Search<'a, T>,
    /// The paths in which nothing has softened yet.
    is_early: T::Mask,
    /// Below 1 where a whole step is shorter than the section's.
    step_scale: T,
    /// A step is this many whole ones, but no more than `longest`.
    stretch: T,
    longest: T,
    /// What the width of the next jump is multiplied by.
    widening: T,
    /// The paths that end once their peak is out of reach.
    may_stop: T::Mask,
}

impl<'p, 'a, T: Real> Tracer<'p, 'a, T> {
    #[inline(always)]
    fn new(zero: T, paths: &'p mut [&'p mut Path<'a>]) -> Self {
        let lines = Lines::new(zero, paths, |path| &path.line);
        Self {
            search: Search::new(zero, &lines),
            is_early: zero.those(paths, |path| path.is_early()),
            step_scale: zero.each(paths, |path| path.step_scale()),
            stretch: zero + 1.0,
            longest: zero + f64::INFINITY,
            widening: zero + 1.0,
            may_stop: zero.those(paths, |path| path.may_stop_past_peak()),
            front: Front {
                prepared: paths[0].prepared,
                lines,
                left: zero.those(paths, |_| true),
                from: Self::lasts(zero, paths),
                usage: zero + 1.0,
                first: zero.each(paths, |path| path.start().value),
                highest: zero.each(paths, |path| path.peak().value),
                paths,
            },
        }
    }

    #[inline(always)]
    fn lasts(like: T, paths: &[&mut Path]) -> States<T> {
        let lasts: [_; WIDTH] = std::array::from_fn(|lane| paths[lane.min(paths.len() - 1)].last());
        States::each(like, &lasts)
    }

    #[inline(always)]
    fn run(&mut self) {
        let Front { paths, first, .. } = &self.front;
        let (is_rough, is_curve) = (paths[0].is_rough, paths[0].goal.is_curve());
        let wants_only_peak =
            self.may_stop & first.wherever(self.front.prepared.section.events().is_empty());
        let may_recover = first.those(paths, |path| path.may_recover);
        let rough_jump = first
            .constant(ROUGH_JUMP * self.front.prepared.step_scale)
            .but(may_recover, FAIR_JUMP);
        // The value above which each step is looked at for an end.
        let watched_from = first.each(paths, |path| match path.until {
            [f64::INFINITY, value] if !is_curve => value,
            _ => f64::NEG_INFINITY,
        });
        for _ in 0..MOST_ROUNDS {
            if !self.front.left.any() {
                return;
            }
            let from = self.front.from;
            self.front.highest = self.front.highest.max(from.value - from.error);
            let step = self.aim(is_rough);
            // Whether the path falls from here, and only its peak is wanted.
            let is_past_top = wants_only_peak & from.slope.below(0.0);
            let share = rough_jump.but(!is_past_top, JUMP);
            let shortest = share_of(share, from.control) * self.widening;
            let stalled = self.front.left & !step.length.above(shortest);
            if stalled.any() {
                // At a fold the tangent has no bound.
                self.jump(stalled, self.front.lines.direction * shortest);
                continue;
            }
            let mut outcome = self
                .search
                .correct(&self.front, &step, is_past_top, is_rough);
            self.add_points(&step, &mut outcome, watched_from);
            self.set_next_length(&step, &outcome, is_rough);
            self.search.forget(outcome.taken | outcome.failed);
            self.front.from = from.but(outcome.taken, &outcome.states);
            self.front.usage = self.front.usage.but(outcome.taken, outcome.usage);
            self.pass_events(self.front.left & outcome.taken & self.search.at_events());
        }
        for lane in self.front.left.lanes() {
            self.front.paths[lane].lost_at = Some(self.front.paths[lane].last().strains);
        }
    }

    /// Adds the steps that can be taken to their paths, and ends those that end within them. A step
    /// fails after all if it may hide a turn, or if its branch breaks on the way.
    #[inline(always)]
    fn add_points(&mut self, step: &Step<T>, outcome: &mut Outcome<T>, watched_from: T) {
        let (from, to) = (self.front.from, outcome.states);
        let (top, _) =
            (self.front.lines.frames).read(self.front.prepared.section.surface(), to.strains);
        let is_early = self.is_early & top.below(self.front.prepared.softens_from);
        let (span, step_rate) = (to.control - from.control, step.whole.recip());
        let segment = Segment {
            values: [from.value, to.value],
            gains: [from.slope * span, to.slope * span],
            steps: span * step_rate,
            errors: [from.error, to.error],
        };
        outcome.refuse(!is_early & self.may_hide_turn(&segment));
        let ceiling = segment.ceiling().but(is_early, SEARCHED);
        for lane in outcome.taken.lanes() {
            self.front.paths[lane].points.push(PathPoint {
                state: to.lane(lane),
                link: Link::Smooth,
                step_rate: step_rate.lane(lane),
                is_early: is_early.has(lane),
                may_yield: true,
                ceiling: ceiling.lane(lane),
            });
        }
        let Front {
            prepared,
            first,
            highest,
            ..
        } = self.front;
        let (gain, peak) = (to.value + to.error - first, highest - first);
        let has_fallen = gain.below(peak * FADED + RISEN);
        let mut broken = 0;
        for lane in (outcome.taken & (has_fallen | to.value.above(watched_from))).lanes() {
            match self.front.paths[lane].cut_short(self.front.highest.lane(lane)) {
                Ok(end) => self.end(lane, end),
                Err(_) => {
                    self.front.paths[lane].points.pop();
                    broken |= 1 << lane;
                }
            }
        }
        outcome.refuse(span.mask(broken));
        let is_falling =
            self.may_stop & to.slope.below(0.0) & top.above(prepared.past_strength_from);
        if is_falling.any() && prepared.without_frp.is_none() {
            let is_low = prepared.is_out_of_reach(gain, peak, outcome.usage);
            for lane in (self.front.left & outcome.taken & is_falling & is_low).lanes() {
                let is_over = self.front.paths[lane].has_no_more_to_give();
                self.end(lane, is_over.then_some(End::Requested));
            }
        }
        self.is_early = self.is_early & (is_early | !outcome.taken);
    }

    /// Sets the length of the next step.
    #[inline(always)]
    fn set_next_length(&mut self, step: &Step<T>, outcome: &Outcome<T>, is_rough: bool) {
        let Outcome {
            states,
            taken,
            failed,
            ..
        } = *outcome;
        // A step that was cut grows back by degrees, and a whole one is not held back.
        let grown = (step.length * GROW).but(step.length.at_least(step.whole), f64::INFINITY);
        self.longest = (self.longest.but(taken, grown)).but(failed, step.length * SHRINK);
        let (gained, gain) = (states.value - self.front.first, states.slope * step.whole);
        let near_peak = taken
            & gain.wherever(is_rough)
            & gain.below(gained * LEVEL)
            & (self.front.highest - states.value).below(gained * NEAR_PEAK);
        self.stretch = (self.stretch.but(taken | failed, 1.0)).but(near_peak, SHORT_STEP);
        self.widening = self.widening.but(taken, (self.widening * 0.5).max(1.0));
    }

    #[inline(always)]
    fn aim(&self, is_rough: bool) -> Step<T> {
        let (from, early) = (&self.front.from, is_rough.then_some(self.is_early));
        let scale = Scale::new(self.front.prepared, &self.front.lines, from.strains, early);
        let [rate, unit] = scale.steps(from.tangent);
        let (whole, per_unit) = (self.step_scale * unit / rate, unit.recip());
        let length = (whole * self.stretch).min(self.longest);
        Step {
            scale,
            whole,
            length,
            steps: length * rate * per_unit,
            per_unit,
            guess: from.strains + from.tangent * length,
        }
    }

    /// Whether the value strays so far from one bend within a step that it may pass its peak so
    /// far, or fall back to its start, unseen.
    #[inline(always)]
    fn may_hide_turn(&self, segment: &Segment<T>) -> T::Mask {
        let ([from, to], highest) = (segment.values, self.front.highest);
        let above_start = from.min(to) - self.front.first;
        let mut may_dip = above_start.above(0.0)
            & segment.gains[0].below(0.0)
            & segment.reach().above(above_start);
        if may_dip.any() {
            may_dip = may_dip & segment.upside_down().headroom().above(above_start + RISEN);
        }
        let harmless = segment.rise().abs() * WAVE_OF_RISE
            + (highest - from.max(to)).min(above_start).max(0.0)
            + highest.abs() * WAVE_OF_PEAK
            + (segment.errors[0].max(segment.errors[1]) * 2.0 + RISEN);
        may_dip | segment.waviness().above(harmless)
    }

    #[inline(always)]
    fn end(&mut self, lane: usize, end: Option<End>) {
        if let Some(end) = end {
            self.front.paths[lane].end = end;
            self.front.left = self.front.left & !self.front.first.mask(1 << lane);
        }
    }

    /// Ends the paths that have come to a limit, and takes the others past their event.
    #[inline(always)]
    fn pass_events(&mut self, lanes: T::Mask) {
        for lane in lanes.lanes() {
            let (path, event) = (&self.front.paths[lane], self.search.events[lane].as_ref());
            let limit = event.map(|event| event.last(&path.line, &path.last().strains).0);
            self.end(lane, limit.and_then(|limit| End::at(limit.failure)));
        }
        if (self.front.left & lanes).any() {
            let width =
                share_of(self.front.first.constant(JUMP), self.front.from.control) * self.widening;
            self.jump(self.front.left & lanes, self.front.from.tangent * width);
        }
    }

    #[inline(always)]
    fn jump(&mut self, lanes: T::Mask, changes: Triple<T>) {
        for lane in lanes.lanes() {
            let highest = self
                .front
                .highest
                .max(self.front.from.value - self.front.from.error)
                .lane(lane);
            let path = &mut self.front.paths[lane];
            let end = path.jump(changes.lane(lane)).or_else(|| {
                path.cut_short(highest).unwrap_or_else(|_| {
                    path.lost_at = Some(path.last().strains);
                    Some(End::Requested)
                })
            });
            self.end(lane, end);
        }
        self.front.from = self
            .front
            .from
            .but(lanes, &Self::lasts(self.front.first, self.front.paths));
        self.front.usage = self.front.usage.but(lanes, 1.0);
        self.is_early = self.is_early & !lanes;
        self.longest = self.longest.but(lanes, f64::INFINITY);
        self.stretch = self.stretch.but(lanes, 1.0);
        self.widening = self
            .widening
            .but(lanes, (self.widening * 2.0).min(WIDEST_JUMP));
        self.search.forget(lanes);
    }
}

impl Path<'_> {
    fn step_scale(&self) -> f64 {
        let (uniform, load) = (&self.prepared.uniform, self.line.axial_load());
        match load > NEAR_SQUASHING * uniform.compression.force
            || !self.line.frame.is_symmetric() && uniform.hardens_under(load)
        {
            true => CAUTIOUS_STEP,
            false => 1.0,
        }
    }
}
