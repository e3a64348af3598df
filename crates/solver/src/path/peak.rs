//! Solving for the humps in the moment that lie between knots.

use std::ops::Range;

use super::{Goal, Knot, Path, Trust};
use crate::balance::TOLERANCE;
use crate::bow::Bow;
use crate::error::Result;

/// The moment between two knots, where `step` is the curvature of a whole step.
fn bow(left: &Knot, right: &Knot, step: f64) -> Bow {
    let span = right.bend() - left.bend();
    Bow {
        moments: [left.moment(), right.moment()],
        gains: [left.slope() * span, right.slope() * span],
        steps: span / step,
    }
}

fn has_hump(left: &Knot, right: &Knot) -> bool {
    !right.after_jump && bow(left, right, 1.0).has_hump()
}

impl Path<'_> {
    /// Makes a knot of each hump that can matter to the goal.
    pub(super) fn add_humps(&mut self, goal: Goal) -> Result<()> {
        self.add_humps_before(1..self.knots.len(), goal)
    }

    fn add_humps_before(&mut self, knots: Range<usize>, goal: Goal) -> Result<()> {
        for index in knots.rev() {
            let (left, right) = (&self.knots[index - 1], &self.knots[index]);
            let headroom =
                0.25 * (right.bend() - left.bend()) * (left.slope().abs() + right.slope().abs());
            let is_low = has_hump(left, right)
                && left.moment().max(right.moment()) + headroom < self.peak().moment();
            if is_low && goal == Goal::Peak {
                continue;
            }
            match self.hump(left, right, goal) {
                Ok(Some(hump)) => self.knots.insert(index, hump),
                // The branch breaks between the knots, and no key point hangs on a low hump.
                Err(error) if !is_low => return Err(error),
                _ => {}
            }
        }
        Ok(())
    }

    /// Splits every span that may hide a moment above the highest knot's.
    pub(super) fn seek_hidden_peak(&mut self, goal: Goal, pace: f64) -> Result<()> {
        let (mut highest, mut found, mut index) = (self.peak().moment(), false, 1);
        while let [left, right, ..] = &self.knots[index - 1..] {
            let span = right.bend() - left.bend();
            // The length of a step is only worked out for a span that could matter at any length.
            let open = (!right.after_jump && bow(left, right, span).may_pass(highest))
                .then(|| bow(left, right, pace * self.natural_step(left)))
                .filter(|bow| bow.steps > 1e-3 && bow.may_pass(highest));
            let split = |bow: Bow| {
                let guess = left.towards(right, left.bend() + span * bow.split_share());
                let balance = self.balance_at(guess[1]);
                let trust = Trust::at(balance, &guess);
                balance.newton(guess, TOLERANCE, |strains| {
                    trust.distance(strains, &guess) <= 1.0
                })
            };
            // Where Newton's method fails the branch breaks, and there is no hump to find.
            let Some(middle) = open.and_then(split) else {
                index += 1;
                continue;
            };
            found |= middle.moment() > highest;
            highest = highest.max(middle.moment());
            self.knots.insert(index, Knot::new(middle));
        }
        if !found {
            return Ok(());
        }
        let peak = self.peak().bend();
        let at = self.knots.partition_point(|knot| knot.bend() < peak);
        self.add_humps_before(at.max(1)..self.knots.len().min(at + 2), goal)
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

    /// The maximum between two knots, whether it is smooth or at a kink.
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
            let bow = bow(&left, &right, span);
            let share = match bow.tangents_meet() {
                // Two knots need not lie on one concave stretch, so the middle is looked at first.
                _ if round == 0 => 0.5,
                Some((most, _)) if most - best <= accuracy * best.abs() + 1e-9 => break,
                _ => bow.likely_top(),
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
