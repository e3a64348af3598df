//! Where a path breaks or ends: its jumps, its fall to its start, and the ends that are asked for.

use fibrecol_section::{Failure, Material, Plane};

use super::{FAIR_JUMP, Goal, Link, Path, PathPoint, share_of};
use crate::End;
use crate::error::Result;
use crate::line::{Equilibrium, Strains};

/// A path that snaps this near a limit has ended by that limit.
const AT_LIMIT: f64 = 0.999;
/// With no steel the value only fades once the concrete has cracked or a sheet has dropped, and a
/// curve ends at this share of its peak.
pub const FADED: f64 = 0.01;
/// A value has risen from its start by the first, and is back there within the second.
pub const RISEN: f64 = 1e-6;
const BACK: f64 = 1e-8;

impl Path<'_> {
    /// Moves the last strains by a small change and on to the next balance, however far it is, or ends the path.
    pub(super) fn jump(&mut self, change: Strains) -> Option<End> {
        let (line, from) = (self.line, *self.last());
        let landing = line.snap(from.strains + change);
        if let Some(state) = landing.filter(|state| line.usage(&state.strains) <= 1.0) {
            let planes = [from, state].map(|state| line.plane(&state.strains));
            if self.has_frp_at(&from) && line.section().closes_tear(planes) {
                return Some(End::AxialCollapse);
            }
            self.points.push(PathPoint::jumped_to(state));
            return None;
        }
        // A wide jump may pass over the last of a path, where its value comes back.
        let starts_outside = || line.usage(&(from.strains + change)) > 1.0;
        if landing.map_or_else(starts_outside, |state| state.value > from.value)
            && !self.goal.is_curve()
            && from.slope < 0.0
            && change.dot(&line.direction()) > share_of(FAIR_JUMP, from.control)
        {
            return self.jump(change / 2.0);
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
        let (limit, usage) = governing(&from);
        Some(
            End::at(limit.failure)
                .filter(|_| usage > AT_LIMIT)
                .unwrap_or(otherwise),
        )
    }

    /// Whether the compressed edge is well past every strain at which a law gains or a sheet drops.
    fn is_past_strength(&self, state: &Equilibrium) -> bool {
        self.edge_strain(&state.strains) > self.prepared.past_strength_from
    }

    /// Whether neither the concrete at the edge nor the outermost bars have more to give, on a path
    /// that would not recover anyway. Under a deep cover, bars yield long after the edge would.
    fn is_spent(&self, state: &Equilibrium) -> bool {
        let (section, planes) = (
            self.line.section(),
            [Plane::default(), self.plane(&state.strains)],
        );
        !self.may_recover
            && self.edge_strain(&state.strains) > self.prepared.spent_from()
            && (section.yields().is_empty() || section.yields_between(planes).next().is_some())
    }

    /// Whether the section could not carry its axial load if the rest softened as far as the edge
    /// has. A moment that has fallen then cannot come back, unless FRP is still to be bonded.
    fn is_overloaded(&self, state: &Equilibrium) -> bool {
        let (edge, load) = (self.edge_strain(&state.strains), self.line.axial_load());
        self.until[0].is_infinite() && !self.prepared.uniform.carries_past(edge, load)
    }

    /// Whether what follows a fall may be skipped. Under a pull, a neutral axis that turns can
    /// bring the moment back however far the concrete has softened.
    pub(super) fn may_stop_past_peak(&self) -> bool {
        !self.goal.is_curve() && (self.line.axial_load() >= 0.0 || self.line.frame.is_symmetric())
    }

    /// Whether a search for the peak may stop at its last point, from which that is out of reach.
    pub(super) fn has_no_more_to_give(&self) -> bool {
        let last = self.last();
        self.is_spent(last) || self.is_overloaded(last)
    }

    /// Whether plain concrete has nothing to bring its moment back, once it has cracked.
    fn cannot_close_crack(&self) -> bool {
        let mut parts = self.line.section().parts().iter();
        self.line.axial_load() <= 0.0 && parts.all(|part| part.material == Material::Concrete)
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
    /// fell back to its start for good.
    pub(super) fn cut_short(&mut self, highest: f64) -> Result<Option<End>> {
        let mut end = None;
        if let Goal::Curve(Some(most)) = self.goal
            && self.curvature(&self.last().strains) >= most
        {
            self.cut_back(|path, state| path.curvature(&state.strains) - most)?;
            end = Some(End::Requested);
        }
        let [control, value] = self.until;
        if self.last().control >= control {
            self.cut_back(|_, state| state.control - control)?;
            end = Some(End::Requested);
        }
        let (least, last) = (self.fallen_below(highest), self.last());
        end = end.or((last.value > value).then_some(End::Requested));
        if self.is_rough && self.is_early() {
            return Ok(end);
        }
        if !self.may_recover
            && last.value + last.error < least
            && (!self
                .prepared
                .has_passed_event(&self.plane(&last.strains), false)
                || self.is_past_strength(last)
                || self.cannot_close_crack())
        {
            if self.goal.is_curve() {
                self.cut_back(|_, state| state.value - least)?;
            }
            end = Some(End::AxialCollapse);
        }
        Ok(end)
    }

    /// A path that was traced through a fall to its start ends at the first after its peak.
    pub(super) fn end_at_fall_after_peak(&mut self) {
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
            let (share, _) = right
                .segment_from(&left)
                .cubic_maximum()
                .unwrap_or((0.5, 0.0));
            let control = left.state.control + share * (right.state.control - left.state.control);
            left = right.before(
                self.between(&left.state, &right.state, control)?,
                Link::Smooth,
            );
            if excess(self, &left.state) * excess(self, &right.state) > 0.0 {
                return Err(self.lost(&left.state.strains));
            }
            on_the_way = Some(left);
        }
        let state = self.crossing(&left.state, &right, |state| excess(self, state))?;
        self.points.pop();
        let last =
            Some(PathPoint { state, ..right }).filter(|_| state.control > left.state.control);
        for point in on_the_way.into_iter().chain(last) {
            self.points.push(point);
            self.reopen(self.points.len() - 1);
        }
        Ok(())
    }
}
