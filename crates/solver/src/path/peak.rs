//! Making points of the maxima that lie between those of a traced path.

use fibrecol_section::lanes::Real;

use super::{Goal, JUMP, Link, Path, PathPoint, SEARCHED, cubic, share_of};
use crate::corrector::{Guess, Hold, correct};
use crate::event::Passing;
use crate::line::Equilibrium;
use crate::newton::BALANCED;

/// The share by which the peak may lie above the highest point.
const PEAK_ACCURACY: f64 = 2e-5;
/// A smooth maximum is flat, so its value must be this close for its curvature to be within 0.01 %.
/// Where only the value is wanted, it need not be.
const CURVE_ACCURACY: f64 = 1e-9;
const VALUE_ACCURACY: f64 = 2e-6;
/// What cannot come within this share of the peak is left out of a search for it.
const FAR_BELOW: f64 = 2e-3;
/// A rise that is rounding, even where the peak is zero.
const NO_RISE: f64 = 1e-13;
/// A segment of fewer steps than this is not split. It can only be so crooked at a break.
const SHORTEST: f64 = 1e-5;
/// How near an end a long segment, and any other, may be split, so that both parts shrink.
const LONG_MARGIN: f64 = 0.15;
const MARGIN: f64 = 0.01;
/// Where a split fails the branch breaks, and these shares look for the part before and after.
const OTHER_SHARES: [f64; 3] = [0.5, 0.1, 0.9];
/// The longest correction that a rough split takes on trust, as a share of the control. In a plane
/// of symmetry, a further integration costs less than the search that would come back to it.
const TRUSTED: f64 = 1e-2;
/// Far more than the soak needs. More would mean that the path is not smooth where it should be.
const MOST_SPLITS: usize = 2000;

/// What is to be done about a segment.
#[derive(Clone, Copy)]
enum Task<'a> {
    /// Solve in full for its start (0) or its end (1), which is rough.
    Polish(usize),
    /// Solve at a share of its length, after so many others have failed.
    Split(f64, usize),
    /// Solve for the point at which a bar yields, or else at a share of its length.
    Yield(Passing<'a>, f64),
    /// Solve just beyond its start, at which a bar yields.
    Beyond,
}

/// A task, on the segment that ends at an index.
type Search<'a> = (usize, Task<'a>);

/// Searches each path's segment that may rise highest, until none may hold a maximum that matters.
pub(super) fn find_maxima(paths: &mut [&mut Path]) {
    paths.iter_mut().for_each(|path| path.narrow_search());
    let mut searches: Vec<(usize, Search)> = Vec::with_capacity(paths.len());
    searches.extend(
        (paths.iter_mut().enumerate())
            .filter_map(|(index, path)| Some((index, path.next_search()?))),
    );
    for _ in 0..MOST_SPLITS {
        if searches.is_empty() {
            return;
        }
        let guesses =
            Vec::from_iter((searches.iter()).map(|(index, search)| paths[*index].guess(search)));
        let mut states = correct(Hold::Control, &guesses);
        for (guess, state) in guesses
            .iter()
            .zip(&mut states)
            .filter(|pair| pair.0.event.is_none())
        {
            paths[0].prepared.confirm(guess, state);
        }
        // All are taken in first, so that the processor can overlap their divisions.
        let follow_ups = Vec::from_iter(
            (searches.iter().zip(&states))
                .map(|((index, search), found)| paths[*index].take(search, found)),
        );
        let mut follow_ups = follow_ups.into_iter();
        searches.retain_mut(|(index, search)| {
            let next = follow_ups
                .next()
                .flatten()
                .or_else(|| paths[*index].next_search());
            next.inspect(|next| *search = *next).is_some()
        });
    }
    for (index, _) in searches {
        paths[index].lost_at = Some(paths[index].peak().strains);
    }
}

impl<'a> Path<'a> {
    /// Where only the peak is wanted, passes over the points before those that may reach it, and
    /// drops those after. One more stays on each side, since a polish moves its segments.
    fn narrow_search(&mut self) {
        if !self.is_rough || self.prepared.without_frp.is_some() {
            return;
        }
        let sure = self
            .points
            .iter()
            .map(|point| point.state.value - point.state.error);
        let level = sure.fold(f64::NEG_INFINITY, Real::max);
        let level = level - FAR_BELOW * level.abs();
        let matters = |point: &PathPoint| {
            Real::max(point.ceiling, point.state.value + point.state.error) >= level
        };
        self.searched = self
            .points
            .iter()
            .position(matters)
            .unwrap_or(0)
            .saturating_sub(1);
        let last = self.points.iter().rposition(matters);
        self.points
            .truncate(last.map_or(usize::MAX, |last| last + 2));
    }

    fn guess<'s>(&'s self, (index, task): &'s Search<'a>) -> Guess<'s> {
        let [left, right] =
            [index.saturating_sub(1), *index].map(|index| &self.points[index].state);
        let (strains, event) = match task {
            Task::Polish(end) => ([left, right][*end].strains, None),
            Task::Split(share, _) => {
                let share = share.clamp(MARGIN, 1.0 - MARGIN);
                let control = left.control + (right.control - left.control) * share;
                (cubic(left, right)(control), None)
            }
            Task::Yield(passing, _) => (passing.near, Some(passing)),
            Task::Beyond => (
                left.strains + left.tangent * share_of(JUMP, left.control),
                None,
            ),
        };
        Guess {
            line: &self.line,
            strains,
            event,
            trusted: match task {
                Task::Split(..) if self.is_rough && !self.line.frame.is_symmetric() => TRUSTED,
                _ => 0.0,
            },
        }
    }

    /// Takes in what a search found, and gives any that must follow it.
    fn take(
        &mut self,
        &(index, ref task): &Search<'a>,
        found: &Option<Equilibrium>,
    ) -> Option<Search<'a>> {
        let (left, right) = (
            &self.points[index.saturating_sub(1)].state,
            &self.points[index],
        );
        let is_inside = |state: &Equilibrium| {
            left.control < state.control && state.control < right.state.control
        };
        let is_between = |state: &Equilibrium| {
            let predicted = cubic(left, &right.state)(state.control);
            is_inside(state)
                && self
                    .prepared
                    .is_near(&self.line, &state.strains, &predicted)
        };
        match (*task, *found) {
            (Task::Polish(end), Some(state)) if self.line.usage(&state.strains) <= 1.0 => {
                self.polish(index + end - 1, state)
            }
            (Task::Polish(end), _) => {
                self.lost_at = Some(self.points[index + end - 1].state.strains);
            }
            (Task::Split(..), Some(state)) => self.insert(index, state, Link::Smooth),
            (Task::Split(_, failed), None) => match OTHER_SHARES.get(failed) {
                Some(&share) => return Some((index, Task::Split(share, failed + 1))),
                None if self.is_rough => self.lost_at = Some(left.strains),
                None => self.points[index].ceiling = SEARCHED,
            },
            (Task::Yield(..), Some(state)) if is_between(&state) => {
                self.insert(index, state, Link::Smooth);
                return Some((index + 1, Task::Beyond));
            }
            (Task::Yield(_, share), _) => return Some((index, Task::Split(share, 0))),
            (Task::Beyond, Some(state)) if is_inside(&state) => {
                self.insert(index, state, Link::Kink);
            }
            // Where yield brings a fold, there is no state just beyond.
            (Task::Beyond, _) => {}
        }
        None
    }

    /// The segment to search next, and last of all the peak if it is rough. Segments that need no
    /// search are marked.
    fn next_search(&mut self) -> Option<Search<'a>> {
        while self.lost_at.is_none() {
            let (mut level, mut highest) = (f64::NEG_INFINITY, (0, SEARCHED));
            for (index, point) in (self.searched..).zip(&self.points[self.searched..]) {
                level = Real::max(level, point.state.value - point.state.error);
                if point.ceiling > highest.1 {
                    highest = (index, point.ceiling);
                }
            }
            // On a curve every maximum matters.
            let (index, ceiling) = highest;
            if index == 0 || ceiling <= level && !self.goal.is_curve() {
                let peak = self.peak_index();
                return (self.points[peak].state.error > 0.0).then_some((peak, Task::Polish(1)));
            }
            if let Some(task) = self.task_for(index, level) {
                return Some((index, task));
            }
            self.points[index].ceiling = SEARCHED;
        }
        None
    }

    /// What to do about a segment, if it may pass the `level` that the path is sure to reach.
    fn task_for(&mut self, index: usize, level: f64) -> Option<Task<'a>> {
        let segment = self.points[index].segment_from(&self.points[index - 1]);
        let (errors, [from, to]) = (segment.errors, segment.values);
        let end = usize::from(to + errors[1] > from + errors[0]);
        let higher = segment.values[end] + errors[end];
        let loose = PEAK_ACCURACY * level.abs() + BALANCED;
        let mut height = match segment.has_maximum() {
            true => segment.headroom(),
            false => self.points[index].ceiling - higher,
        };
        let mut is_open = higher + height > level + loose;
        if !is_open && !segment.has_maximum() {
            return None;
        }
        let mut search = Task::Split(0.5, 0);
        let (own_level, accuracy) = match self.goal {
            Goal::Peak | Goal::Rise => (level, VALUE_ACCURACY),
            Goal::Curve(_) => (higher, CURVE_ACCURACY),
        };
        let wanted = own_level + accuracy * level.abs() + NO_RISE - higher;
        // The value may curve upwards to a kink, and so pass the tangent at one end.
        let kink = (segment.tangents_meet())
            .filter(|&(_, height)| height.max(segment.gains[end].abs()) > wanted)
            .and_then(|(share, rise)| {
                Some((Task::Yield(self.yield_near(index, share)?, share), rise))
            });
        if let Some((task, rise)) = kink {
            (height, is_open, search) = (height.max(rise), true, task);
        } else if let Some((share, rise)) = segment.cubic_maximum() {
            let margin = if segment.is_long() {
                LONG_MARGIN
            } else {
                MARGIN
            };
            is_open |= rise > wanted.max(errors[end]);
            (height, search) = (
                height.max(rise),
                Task::Split(share.clamp(margin, 1.0 - margin), 0),
            );
        }
        if errors[end] > height {
            search = Task::Polish(end);
        }
        // At a fold whole steps shrink to nothing, and the tolerance of a balance makes false maxima.
        let [from, to] = [index - 1, index].map(|index| self.points[index].state.control);
        let is_wide = to - from > share_of(JUMP, to);
        (is_open && is_wide && segment.steps > SHORTEST).then_some(search)
    }

    /// Of the bars that yield within a segment, the one nearest to a share of its length.
    fn yield_near(&mut self, index: usize, share: f64) -> Option<Passing<'a>> {
        self.points[index].may_yield.then_some(())?;
        let ends = [index - 1, index].map(|index| &self.points[index].state.strains);
        let distance = |passing: &Passing| (passing.share - share).abs();
        let yields = (self.line.section()).yields_between(ends.map(|end| self.plane(end)));
        let passings = yields.filter_map(|(limit, usages)| Passing::over(limit, usages, ends));
        let nearest = passings.min_by(|a, b| distance(a).total_cmp(&distance(b)));
        self.points[index].may_yield = nearest.is_some();
        nearest
    }

    #[inline(always)]
    fn insert(&mut self, index: usize, state: Equilibrium, link: Link) {
        self.points
            .insert(index, self.points[index].before(state, link));
        self.reopen(index);
        self.reopen(index + 1);
    }

    fn polish(&mut self, index: usize, state: Equilibrium) {
        let rough = std::mem::replace(&mut self.points[index].state, state);
        // The slopes beside it have changed. If it was further out than its error allowed, so has
        // the level that all segments were judged by.
        let shortfall = rough.value - rough.error - state.value;
        let changed = match shortfall > 0.0 {
            true => 0..self.points.len(),
            false => index..index + 2,
        };
        changed.for_each(|index| self.reopen(index));
        if shortfall > FAR_BELOW * state.value.abs() {
            self.lost_at = Some(state.strains);
        }
    }
}
