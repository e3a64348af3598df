//! The tracer: from the start of a path to its end, through softening, drops and folds.

use fibrecol_section::{Failure, StrainLimit};

use super::event::{Passing, SHORT};
use super::{Goal, Link, Path, PathPoint};
use crate::End;
use crate::error::Result;
use crate::lanes::Lane;
use crate::line::{Equilibrium, Strains};
use crate::newton::Iterate;

/// The width of a jump, as a share of the control: where it shows on a curve, and where it only
/// leads away from a peak.
pub const JUMP: f64 = 1e-7;
const ROUGH_JUMP: f64 = 1e-2;
/// Near no control at all, those are shares of this.
const LEAST_CONTROL: f64 = 1e-4;
/// Jumps that follow each other double in width, up to so many times, so that a path cannot stall.
const MOST_DOUBLINGS: i32 = 20;
/// A slide may pass a limit and come back, but not from beyond this usage.
pub const SEARCHED_USAGE: f64 = 1.5;
/// A path that snaps this near a limit has ended by that limit.
const AT_LIMIT: f64 = 0.999;
/// What a step is multiplied by after one that fails, and after one that holds.
const SHRINK: f64 = 0.4;
const GROW: f64 = 2.0;
/// An event may lie this many times as far on as the step that passed it.
const OVERRUN: f64 = 1.5;
/// Far more steps than the most crooked path of the soak takes.
const MOST_STEPS: usize = 20_000;

/// The longest correction that a rough state takes on trust, in whole steps: before anything has
/// softened, and after.
const TRUSTED_EARLY: f64 = 0.2;
const TRUSTED: f64 = 0.06;
/// The imbalance of a rough state that may matter, as a share of the value gained.
const ROUGH_IMBALANCE: f64 = 0.03;
/// The most that an imbalance can add to a value: no lever is over twice the length scale.
const LONGEST_LEVER: f64 = 2.0;
/// A rough path that runs straight to within this many steps, and would not reach its peak in so
/// many, takes steps this much longer.
const STRAIGHT: f64 = 0.1;
const FAR_FROM_PEAK: f64 = 4.0;
const LONG_STEP: f64 = 2.5;

/// A state within this share of an event's strain is solved in full.
const NEAR_EVENT: f64 = 0.02;
/// Spent concrete cannot raise a value by this factor, beyond what the bars gain by hardening.
const GREATEST_RECOVERY: f64 = 1.25;
/// With no steel the value only fades once the concrete has cracked or a sheet has dropped, and a
/// curve ends at this share of its peak.
const FADED: f64 = 0.01;

/// A wave in a step is harmless below these shares of its rise and of the peak.
const WAVE_OF_RISE: f64 = 0.25;
const WAVE_OF_PEAK: f64 = 2e-4;
/// A value has risen from its start by the first, and is back there within the second.
const RISEN: f64 = 1e-6;
const BACK: f64 = 1e-8;

pub fn sliver(share: f64, control: f64) -> f64 {
    share * control.abs().max(LEAST_CONTROL)
}

/// Where a step ends.
#[derive(Clone, Copy, PartialEq)]
enum Arrival {
    /// So many steps from its prediction.
    OnTheWay(f64),
    /// The section is about to change.
    Event,
    End(End),
}

impl Path<'_> {
    /// Traces from the first point.
    pub(super) async fn trace(&mut self, goal: Goal, lane: Option<&Lane>) -> Result<()> {
        self.goal = goal;
        self.is_rough = goal == Goal::Peak && self.before_frp.is_none();
        loop {
            self.points[0] = self.point(*self.start(), Link::Smooth, self.points[0].is_early);
            let traced = match self.run(lane).await {
                Ok(end) => {
                    self.end = end;
                    self.find_maxima(lane).await
                }
                Err(error) => Err(error),
            };
            // A rough state can lie just past a fold or a limit, where there is no true balance.
            if traced.is_ok() || !self.is_rough {
                return traced.map(|()| self.end_at_fall_after_peak());
            }
            self.is_rough = false;
            self.points.truncate(1);
        }
    }

    async fn run(&mut self, lane: Option<&Lane>) -> Result<End> {
        let (mut longest, mut stretch, mut is_at_event, mut jumps) = (f64::INFINITY, 1.0, false, 0);
        let mut highest = self.start().value;
        for _ in 0..MOST_STEPS {
            let from = self.points[self.points.len() - 1];
            let Equilibrium {
                strains,
                control,
                value,
                tangent,
                error,
                ..
            } = from.state;
            highest = highest.max(value - error);
            let share = if self.leads_away(&from.state) && !is_at_event {
                ROUGH_JUMP
            } else {
                JUMP
            };
            let shortest = sliver(share, control) * f64::from(1 << jumps);
            let length = (from.step * stretch).min(longest);
            if is_at_event || length <= shortest {
                // At a fold the tangent has no bound.
                let way = if is_at_event {
                    tangent
                } else {
                    self.line.direction()
                };
                let end = match self.jump(lane, &from, strains + way * shortest).await {
                    None => self.cut_short(highest)?,
                    end => end,
                };
                if let Some(end) = end {
                    return Ok(end);
                }
                (longest, is_at_event, jumps) =
                    (f64::INFINITY, false, MOST_DOUBLINGS.min(jumps + 1));
                continue;
            }
            (longest, stretch) = (SHRINK * length, 1.0);
            let Some((state, arrival)) = self.step(lane, &from, length, highest).await else {
                continue;
            };
            let next = self.point(state, Link::Smooth, from.is_early);
            if !next.is_early && self.may_hide_turn(&from, &state, highest) {
                continue;
            }
            self.points.push(next);
            match (self.cut_short(highest), arrival) {
                // The branch breaks within the step, so a shorter one must find where.
                (Err(_), _) => {
                    self.points.pop();
                    continue;
                }
                (Ok(Some(end)), _) | (Ok(None), Arrival::End(end)) => return Ok(end),
                (Ok(None), Arrival::Event) => is_at_event = true,
                (Ok(None), Arrival::OnTheWay(drift)) => {
                    let ahead = state.value + FAR_FROM_PEAK * (state.slope * next.step).max(0.0);
                    if self.is_rough && drift < STRAIGHT && ahead < highest {
                        stretch = LONG_STEP;
                    }
                }
            }
            // A step that was cut grows back by degrees, and a whole one is not held back.
            longest = if length < from.step {
                GROW * length
            } else {
                f64::INFINITY
            };
            jumps = (jumps - 1).max(0);
        }
        Err(self.lost(&self.last().strains))
    }

    async fn step(
        &self,
        lane: Option<&Lane>,
        point: &PathPoint,
        length: f64,
        highest: f64,
    ) -> Option<(Equilibrium, Arrival)> {
        let from = &point.state;
        let bonding = (self.before_frp.map(|before| before.1))
            .filter(|&control| from.control < control)
            .unwrap_or(f64::INFINITY);
        let control = (from.control + length).min(bonding);
        let line = self.line_at(control);
        let predict = |control: f64| from.strains + from.tangent * (control - from.control);
        let guess = predict(control);
        let mut scale = self.scale(&guess, point.is_early);
        scale.insists = !self.leads_away(from);
        let rough = |may_peak: bool| {
            move |iterate: &Iterate, step: &Strains| {
                let (moved, imbalance) = (scale.steps(step), iterate.imbalance());
                let is_low = iterate.value + LONGEST_LEVER * imbalance < highest;
                let is_fair = imbalance <= ROUGH_IMBALANCE * (iterate.value - self.start().value);
                let before = Strains::from(iterate.strains);
                let after = before + step;
                let is_early = may_peak && scale.is_unique(&after);
                let (is_trusted, error) = if is_early {
                    (moved <= TRUSTED_EARLY, LONGEST_LEVER * imbalance)
                } else {
                    // The stiffness changes by about as large a share as the part of a step moved.
                    (
                        moved <= TRUSTED && (is_low || may_peak && is_fair),
                        imbalance * moved,
                    )
                };
                // A correction that ends just short of a drop may stand for a state past it.
                let is_clear = || !self.is_near_event(&before) && !self.is_near_event(&after);
                (self.is_rough && is_trusted && is_clear()).then_some(error)
            }
        };
        // An event is solved for directly, since past a drop this branch does not exist.
        let mut passing = Passing::first(line, &from.strains, &guess);
        let mut has_stepped = false;
        loop {
            if let Some(passing) = passing
                && let Some(state) =
                    (line.correct(lane, passing.near, |at| passing.pin(line, at), rough(false)))
                        .await
                && from.control < state.control
                && state.control <= (from.control + OVERRUN * length).min(bonding)
                && scale.drift(&state.strains, &predict(state.control)) <= 1.0
                && (state.error > 0.0
                    || Passing::first(line, &from.strains, &state.strains).is_none())
            {
                let failure = passing.last(line, &state.strains).0.failure;

                return Some((state, End::at(failure).map_or(Arrival::Event, Arrival::End)));
            }
            if std::mem::replace(&mut has_stepped, true) {
                return None;
            }
            let mut state = scale.solve(line, lane, rough(true)).await?;
            passing = Passing::first(line, &from.strains, &state.strains);
            if passing.is_none() {
                state.control = control;
                let drift = scale.steps(&(state.strains - guess));
                let arrival = if control == bonding {
                    Arrival::Event
                } else {
                    Arrival::OnTheWay(drift)
                };
                return Some((state, arrival));
            }
        }
    }

    /// Whether the path falls from a state, and only its peak is wanted.
    fn leads_away(&self, state: &Equilibrium) -> bool {
        !self.goal.is_curve() && state.slope < 0.0
    }

    /// Whether a rough state could lie on the wrong side of a drop or a crack.
    #[inline]
    fn is_near_event(&self, strains: &Strains) -> bool {
        let mut events = self.line.section().events().iter();
        events.any(|limit| (limit.usage(&self.plane(strains)) - 1.0).abs() < NEAR_EVENT)
    }

    /// Whether the compressed edge is well past every strain at which a law gains or a sheet drops.
    fn is_spent(&self, state: &Equilibrium) -> bool {
        self.line
            .section()
            .surface()
            .strain(&self.plane(&state.strains))
            > self.prepared.spent_from
    }

    /// Whether the value strays so far from one bend within a step that it may pass its peak so
    /// far, or fall back to its start, unseen.
    fn may_hide_turn(&self, from: &PathPoint, to: &Equilibrium, highest: f64) -> bool {
        let (segment, first) = (from.segment_to(to), self.start().value);
        let above_start = from.state.value.min(to.value) - first;
        let may_dip = above_start > 0.0
            && from.state.slope < 0.0
            && segment.upside_down().headroom() > above_start + RISEN;
        let harmless = WAVE_OF_RISE * segment.rise().abs()
            + (highest - segment.higher_end()).min(above_start).max(0.0)
            + WAVE_OF_PEAK * highest.abs()
            + from.state.error
            + to.error
            + RISEN;
        may_dip || segment.waviness() > harmless
    }

    /// Moves on from `start` to the next balance, however far it is, or ends the path.
    async fn jump(&mut self, lane: Option<&Lane>, from: &PathPoint, start: Strains) -> Option<End> {
        let line = *self.line_at(start.dot(&self.line.direction()));
        let landing = line
            .settle(lane, start, |strains| line.usage(strains) < SEARCHED_USAGE)
            .await;
        if let Some(state) = landing.filter(|state| line.usage(&state.strains) <= 1.0) {
            self.points.push(self.point(state, Link::Jump, false));
            return None;
        }
        let governing =
            |state: &Equilibrium| line.section().governing_limit(&line.plane(&state.strains));
        let fractures =
            landing.is_some_and(|state| governing(&state).0.failure == Failure::BarFracture);
        let otherwise = if fractures {
            End::SteelFracture
        } else {
            End::AxialCollapse
        };
        let (limit, usage) = governing(&from.state);
        Some(
            End::at(limit.failure)
                .filter(|_| usage > AT_LIMIT)
                .unwrap_or(otherwise),
        )
    }

    /// Whether a sheet has dropped in a state or, unless `only_drops`, the concrete has cracked.
    pub(super) fn has_passed_event(&self, state: &Equilibrium, only_drops: bool) -> bool {
        let counts = |limit: &&StrainLimit| match limit.failure {
            Failure::Cracking => !only_drops,
            _ => self.prepared.drops,
        };
        let mut events = self.line.section().events().iter().filter(counts);
        events.any(|limit| limit.usage(&self.plane(&state.strains)) > 1.0 - 2.0 * SHORT)
    }

    /// The value below which a path has fallen back to its start. One that has not yet risen may
    /// stay level, as when bars alone carry a pull.
    fn fallen_below(&self, highest: f64) -> f64 {
        let first = self.start().value;
        let section = self.line.section();
        if highest <= first + RISEN {
            first - BACK
        } else if !section.events().is_empty() && section.yields().is_empty() {
            first + FADED * (highest - first)
        } else {
            first + BACK
        }
    }

    /// Ends the path within its last step, if that passed the requested curvature or if the value
    /// fell back to its start for good. A search for the peak stops once that is out of reach.
    #[inline]
    fn cut_short(&mut self, highest: f64) -> Result<Option<End>> {
        let mut end = None;
        if let Goal::Curve(Some(most)) = self.goal
            && self.curvature(&self.last().strains) >= most
        {
            self.cut_back(|path, state| path.curvature(&state.strains) - most)?;
            end = Some(End::Requested);
        }
        let (least, last) = (self.fallen_below(highest), self.last());
        if self.may_recover || (self.is_rough && self.points[self.points.len() - 1].is_early) {
            return Ok(end);
        }
        let [gain, peak] =
            [last.value + last.error, highest].map(|value| value - self.start().value);
        if self.leads_away(last)
            && self.prepared.without_frp.is_none()
            && GREATEST_RECOVERY * self.prepared.hardening * gain < peak
            && self.is_spent(last)
        {
            return Ok(Some(End::Requested));
        }
        if last.value + last.error < least
            && (!self.has_passed_event(last, false) || self.is_spent(last))
        {
            if self.goal.is_curve() {
                self.cut_back(|_, state| state.value - least)?;
            }
            end = Some(End::AxialCollapse);
        }
        Ok(end)
    }

    /// A path that was traced through a fall to its start ends at the first after its peak.
    fn end_at_fall_after_peak(&mut self) {
        if !self.goal.is_curve() && self.prepared.without_frp.is_none() {
            return;
        }
        let (peak, least) = (self.peak().control, self.fallen_below(self.peak().value));
        let has_fallen = |point: &PathPoint| {
            point.state.control > peak && point.state.value < least - BACK / 2.0
        };
        if let Some(index) = self.points.iter().position(has_fallen) {
            self.points.truncate(index + 1);
            // Where the branch breaks on the way down, it ends before that.
            if self.cut_back(|_, state| state.value - least).is_err() {
                self.points.pop();
            }
            self.end = End::AxialCollapse;
        }
    }

    /// Replaces the last point by the state before it at which `excess` is zero.
    fn cut_back(&mut self, excess: impl Fn(&Self, &Equilibrium) -> f64) -> Result<()> {
        let [.., mut left, right] = self.points[..] else {
            return Ok(());
        };
        // A value that falls back to its start within the first step has a maximum on the way.
        let mut on_the_way = None;
        if right.link == Link::Smooth
            && excess(self, &left.state) * excess(self, &right.state) > 0.0
        {
            let (share, _) = left
                .segment_to(&right.state)
                .cubic_maximum()
                .unwrap_or((0.5, 0.0));
            let control = left.state.control + share * (right.state.control - left.state.control);
            left = self.point(
                self.between(&left.state, &right.state, control)?,
                Link::Smooth,
                false,
            );
            if excess(self, &left.state) * excess(self, &right.state) > 0.0 {
                return Err(self.lost(&left.state.strains));
            }
            on_the_way = Some(left);
        }
        let state = self.crossing(&left.state, &right, |state| excess(self, state))?;
        self.points.pop();
        self.points.extend(on_the_way);
        if state.control > left.state.control {
            self.points
                .push(self.point(state, Link::Smooth, left.is_early));
        }
        Ok(())
    }
}
