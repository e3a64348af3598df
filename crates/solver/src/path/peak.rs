//! Making points of the maxima that lie between those of a traced path.

use super::event::Passing;
use super::trace::{JUMP, sliver};
use super::{Goal, Link, Path, PathPoint, interpolate};
use crate::error::Result;
use crate::lanes::Lane;
use crate::line::{Strains, exactly};
use crate::newton::{BALANCED, Iterate};

/// The share by which the peak may lie above the highest point.
const PEAK_ACCURACY: f64 = 2e-5;
/// A smooth maximum is flat, so its value must be this close for its curvature to be within 0.01 %.
/// Where only the value is wanted, it need not be.
const CURVE_ACCURACY: f64 = 1e-9;
const VALUE_ACCURACY: f64 = 2e-6;
/// A rise that is rounding, even where the peak is zero.
const NO_RISE: f64 = 1e-13;
/// A segment of fewer steps than this is not split. It can only be so crooked at a break.
const SHORTEST: f64 = 1e-5;
/// How near an end a long segment, and any other, may be split, so that both parts shrink.
const LONG_MARGIN: f64 = 0.15;
const MARGIN: f64 = 0.01;
/// Where a split fails the branch breaks, and these shares look for the part before and after.
const OTHER_SHARES: [f64; 3] = [0.5, 0.1, 0.9];
/// The longest correction that a split takes on trust, in whole steps.
const TRUSTED: f64 = 0.003;
/// Far more than the soak needs. More would mean that the path is not smooth where it should be.
const MOST_SPLITS: usize = 2000;

/// What is to be done about a segment.
enum Search {
    /// Solve in full for one of its ends, which is rough.
    Polish(usize),
    /// Solve at a share of its length.
    Split(f64),
    /// Solve for the point at which a bar yields.
    Yield(f64),
}

impl Path<'_> {
    /// Searches the segment that may rise highest, until none may hold a maximum that matters.
    pub(super) async fn find_maxima(&mut self, lane: Option<&Lane>) -> Result<()> {
        for _ in 0..MOST_SPLITS {
            let Some((index, search)) = self.next_search() else {
                let peak = self.peak().control;
                let index = self
                    .points
                    .partition_point(|point| point.state.control < peak);
                if self.points[index].state.error == 0.0 {
                    return Ok(());
                }
                self.polish(lane, index).await?;
                continue;
            };
            let has_split = match search {
                Search::Polish(end) => {
                    self.polish(lane, end).await?;
                    continue;
                }
                Search::Yield(share) => {
                    self.split_at_yield(lane, index, share).await
                        || self.split(lane, index, share).await
                }
                Search::Split(share) => self.split(lane, index, share).await,
            };
            self.points[index].is_searched |= !has_split;
        }
        Err(self.lost(&self.peak().strains))
    }

    /// The segment to search next, by the index of its end. Those that need none are marked.
    fn next_search(&mut self) -> Option<(usize, Search)> {
        let sure = |point: &PathPoint| point.state.value - point.state.error;
        let level = self
            .points
            .iter()
            .map(sure)
            .fold(f64::NEG_INFINITY, f64::max);
        let mut best: Option<(f64, usize, Search)> = None;
        for index in 1..self.points.len() {
            if self.points[index].is_searched {
                continue;
            }
            match self.search_for(index, level) {
                None => self.points[index].is_searched = true,
                Some((top, search)) if best.as_ref().is_none_or(|best| top > best.0) => {
                    best = Some((top, index, search));
                }
                Some(_) => {}
            }
        }
        best.map(|(_, index, search)| (index, search))
    }

    /// How high a segment may rise, and what to do about it, if it may pass the `level` that the
    /// path is sure to reach. On a curve every maximum matters.
    #[inline]
    fn search_for(&self, index: usize, level: f64) -> Option<(f64, Search)> {
        let (left, right) = (&self.points[index - 1], &self.points[index].state);
        let segment = left.segment_to(right);
        let errors = [left.state.error, right.error];
        let end = usize::from(right.value + errors[1] > left.state.value + errors[0]);
        let higher = segment.values[end] + errors[end];
        let loose = PEAK_ACCURACY * level.abs() + BALANCED;
        let mut height = segment.headroom();
        let mut is_open = higher + height > level + loose;
        if !is_open && !segment.has_maximum() {
            return None;
        }
        let mut search = Search::Split(0.5);
        let (own_level, accuracy) = match self.goal {
            Goal::Peak | Goal::Rise => (level, VALUE_ACCURACY),
            Goal::Curve(_) => (higher, CURVE_ACCURACY),
        };
        let wanted = own_level + accuracy * level.abs() + NO_RISE - higher;
        let kink = (segment.tangents_meet())
            .filter(|&(_, height)| height > wanted)
            .filter(|&(share, _)| self.yield_near(index, share).is_some());
        if let Some((share, rise)) = kink {
            (height, is_open, search) = (height.max(rise), true, Search::Yield(share));
        } else if let Some((share, rise)) = segment.cubic_maximum() {
            let margin = if segment.is_long() {
                LONG_MARGIN
            } else {
                MARGIN
            };
            is_open |= rise > wanted.max(errors[end]);
            (height, search) = (
                height.max(rise),
                Search::Split(share.clamp(margin, 1.0 - margin)),
            );
        }
        if errors[end] > height {
            search = Search::Polish(index - 1 + end);
        }
        (is_open && segment.steps > SHORTEST).then_some((higher + height, search))
    }

    /// Of the bars that yield within a segment, the one nearest to a share of its length.
    fn yield_near(&self, index: usize, share: f64) -> Option<Passing<'_>> {
        let ends = [index - 1, index].map(|index| &self.points[index].state.strains);
        let distance = |passing: &Passing| (passing.share - share).abs();
        let yields = self
            .line
            .section()
            .yields_between(ends.map(|strains| self.plane(strains)));
        Passing::each(&self.line, yields, ends).min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    /// Adds the points just before and just after a bar yields.
    async fn split_at_yield(&mut self, lane: Option<&Lane>, index: usize, share: f64) -> bool {
        let [left, right] = [index - 1, index].map(|index| self.points[index].state);
        let Some(passing) = self.yield_near(index, share) else {
            return false;
        };
        let line = self.line_at(right.control);
        let is_inside = |control| left.control < control && control < right.control;
        let scale = self.scale(&passing.near, false);
        let Some(before) = (line.correct(lane, passing.near, |at| passing.pin(line, at), exactly))
            .await
            .filter(|state| {
                is_inside(state.control)
                    && scale.drift(&state.strains, &interpolate(&left, &right, state.control))
                        <= 1.0
            })
        else {
            return false;
        };
        let beyond = before.strains + before.tangent * sliver(JUMP, before.control);
        // Where yield brings a fold, there is no state just beyond.
        let after = self.scale(&beyond, false).solve(line, lane, exactly).await;
        let after = after.filter(|state| is_inside(state.control));
        let points = [(Some(before), Link::Smooth), (after, Link::Kink)]
            .map(|(state, link)| state.map(|state| self.point(state, link, false)));
        self.points
            .splice(index..index, points.into_iter().flatten());
        true
    }

    async fn split(&mut self, lane: Option<&Lane>, index: usize, share: f64) -> bool {
        let [left, right] = [index - 1, index].map(|index| self.points[index].state);
        for share in [share].into_iter().chain(OTHER_SHARES) {
            let control =
                left.control + (right.control - left.control) * share.clamp(MARGIN, 1.0 - MARGIN);
            let scale = self.scale(&interpolate(&left, &right, control), false);
            let rough = |iterate: &Iterate, step: &Strains| {
                let moved = scale.steps(step);
                (self.is_rough && moved <= TRUSTED).then_some(iterate.imbalance() * moved)
            };
            let line = self.line_at(control);
            if let Some(state) = scale.solve(line, lane, rough).await
                && line.usage(&state.strains) <= 1.0
            {
                self.points
                    .insert(index, self.point(state, Link::Smooth, false));
                return true;
            }
        }
        false
    }

    async fn polish(&mut self, lane: Option<&Lane>, index: usize) -> Result<()> {
        let rough = self.points[index].state;
        let line = self.line_at(rough.control);
        let state = self
            .scale(&rough.strains, false)
            .solve(line, lane, exactly)
            .await;
        let state = state.filter(|state| line.usage(&state.strains) <= 1.0);
        self.points[index].state = state.ok_or_else(|| self.lost(&rough.strains))?;
        // The slopes beside it have changed. If it was further out than its error allowed, so has
        // the level that all segments were judged by.
        let is_far_out = self.points[index].state.value < rough.value - rough.error;
        let changed = if is_far_out {
            0..usize::MAX
        } else {
            index..index + 2
        };
        for point in self.points.iter_mut().take(changed.end).skip(changed.start) {
            point.is_searched = point.is_early || point.link != Link::Smooth;
        }
        Ok(())
    }
}
