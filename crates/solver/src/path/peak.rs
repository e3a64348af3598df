//! Solving for the humps in the moment that lie between knots.

use super::{Goal, Knot, Path, Trust};
use crate::balance::TOLERANCE;
use crate::error::Result;

/// Whether the moment must have a maximum strictly between two knots.
fn has_hump(left: &Knot, right: &Knot) -> bool {
    let (rises, falls) = (left.slope() > 0.0, right.slope() < 0.0);
    !right.after_jump
        && if right.moment() > left.moment() {
            falls
        } else {
            rises
        }
}

/// The most that a concave moment can reach between two knots, and the curvature there.
fn tangents_meet(left: &Knot, right: &Knot) -> Option<(f64, f64)> {
    let (span, rise, fall) = (right.bend() - left.bend(), left.slope(), right.slope());
    let run = (right.moment() - left.moment() - fall * span) / (rise - fall);
    (rise > 0.0 && fall < 0.0 && run > 0.0 && run < span)
        .then_some((left.moment() + rise * run, run / span))
}

impl Path<'_> {
    /// Makes a knot of each hump that can matter to the goal.
    pub(super) fn add_humps(&mut self, goal: Goal) -> Result<()> {
        for index in (1..self.knots.len()).rev() {
            let (left, right) = (&self.knots[index - 1], &self.knots[index]);
            let headroom =
                0.25 * (right.bend() - left.bend()) * (left.slope().abs() + right.slope().abs());
            let too_low = goal == Goal::Peak
                && has_hump(left, right)
                && left.moment().max(right.moment()) + headroom < self.peak().moment();
            if let Some(hump) = if too_low {
                None
            } else {
                self.hump(left, right, goal)?
            } {
                self.knots.insert(index, hump);
            }
        }
        Ok(())
    }

    /// Checks the balance of the highest knot, which may have been placed roughly.
    pub(super) fn solve_peak_in_full(&mut self) -> Result<()> {
        let peak = *self.peak();
        let balance = *self.balance_at(peak.bend());
        let index = self.knots.partition_point(|knot| knot.bend() < peak.bend());
        let solved = Trust::at(&balance, &peak.strains).solve(&balance, peak.strains, TOLERANCE);
        self.knots[index].trial = solved.ok_or_else(|| self.lost(peak.bend()))?;
        Ok(())
    }

    /// The maximum between two knots,, whether it is smooth or at a kink.
    pub(super) fn hump(&self, left: &Knot, right: &Knot, goal: Goal) -> Result<Option<Knot>> {
        if !has_hump(left, right) {
            return Ok(None);
        }
        let accuracy = if goal == Goal::Peak { 1e-6 } else { 1e-8 };
        let ends = [left.bend(), right.bend()];
        let (mut left, mut right) = (*left, *right);
        for round in 0..40 {
            let (best, span) = (
                left.moment().max(right.moment()),
                right.bend() - left.bend(),
            );
            let share = match tangents_meet(&left, &right) {
                // Two knots need not lie on one concave stretch, so the middle is looked at first.
                _ if round == 0 => 0.5,
                Some((most, _)) if most - best <= accuracy * best.abs() + 1e-9 => break,
                // The tangents of a parabola meet half way, and there the slope is the better guide.
                Some((_, share)) if (share - 0.5).abs() < 0.15 => {
                    left.slope() / (left.slope() - right.slope())
                }
                Some((_, share)) => share,
                None => 0.5,
            };
            if span <= 1e-7 * right.bend().abs() {
                break;
            }
            let middle = Knot::new(self.between(
                &left,
                &right,
                left.bend() + span * share.clamp(0.02, 0.98),
            )?);
            let look_right = if middle.moment() >= best {
                middle.slope() > 0.0
            } else {
                right.moment() > left.moment()
            };
            *(if look_right { &mut left } else { &mut right }) = middle;
        }
        let best = if left.moment() > right.moment() {
            left
        } else {
            right
        };
        Ok((!ends.contains(&best.bend())).then_some(best))
    }
}
