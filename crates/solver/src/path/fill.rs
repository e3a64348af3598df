//! The states at given curvatures, solved eight at a time from the knots on either side.

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use fibrecol_section::wide::{Triple, WIDTH, Which, Wide};

use super::{Knot, Path, Trust};
use crate::abreast::{Balances, in_lanes};
use crate::balance::{Balance, Strains, Trial};
use crate::error::Result;

/// Looser than for a knot, since nothing is built on these states.
const TOLERANCE: f64 = 1e-7;

/// A state that is wanted.
#[derive(Clone, Copy, Default)]
struct Place {
    /// The last knot that is not beyond it.
    knot: usize,
    /// None where it is that knot's own state.
    guess: Option<Strains>,
}

impl Path<'_> {
    /// The states at rising curvatures, all between the path's ends.
    pub fn fill(
        &self,
        bends: impl Iterator<Item = f64>,
        mut keep: impl FnMut(&Trial),
    ) -> Result<()> {
        let mut bends = bends.peekable();
        let (mut knot, mut trust) = (0, None::<(usize, Trust)>);
        let (mut solved, mut last) = ([*self.start(); WIDTH], *self.start());
        while let Some(&first) = bends.peek() {
            let balance = self.balance_at(first);
            let shares_balance = |bend: &f64| std::ptr::eq(self.balance_at(*bend), balance);
            let (mut places, mut count) = ([Place::default(); WIDTH], 0);
            while count < WIDTH
                && let Some(bend) = bends.next_if(shares_balance)
            {
                places[count] = self.place(knot, bend);
                (knot, count) = (places[count].knot, count + 1);
            }

            let balanced = in_lanes!(balance.frame, solve(balance, &places, &mut solved));
            for (lane, place) in places[..count].iter().enumerate() {
                let left = &self.knots[place.knot];
                let Some(guess) = place.guess else {
                    solved[lane] = left.trial;
                    keep(&left.trial);
                    continue;
                };
                let right = &self.knots[place.knot + 1];
                trust = trust.filter(|known| known.0 == place.knot);
                let (_, trust) = trust
                    .get_or_insert_with(|| (place.knot, Trust::at(balance, &right.trial.strains)));
                if balanced >> lane & 1 == 0 || trust.distance(&solved[lane].strains, &guess) > 0.5
                {
                    // The state just before is a better start than a knot further back.
                    let before = lane.checked_sub(1).map_or(&last, |lane| &solved[lane]);
                    let is_nearer = left.bend() < before.bend() && before.bend() < guess[1];
                    let from = if is_nearer { Knot::new(*before) } else { *left };
                    solved[lane] = self.between(&from, right, guess[1])?;
                }
                keep(&solved[lane]);
            }
            last = solved[count - 1];
        }
        Ok(())
    }

    /// The state at one curvature.
    pub fn at(&self, bend: f64) -> Result<Trial> {
        let Place { knot, guess } = self.place(0, bend);
        match guess {
            Some(_) => self.between(&self.knots[knot], &self.knots[knot + 1], bend),
            None => Ok(self.knots[knot].trial),
        }
    }

    /// `knot` is one that is not beyond `bend`.
    #[inline]
    fn place(&self, mut knot: usize, bend: f64) -> Place {
        while (self.knots.get(knot + 1)).is_some_and(|next| next.bend() <= bend) {
            knot += 1;
        }
        let (left, right) = (&self.knots[knot], self.knots.get(knot + 1));
        let right = right.filter(|right| !right.after_jump && bend > left.bend());
        Place {
            knot,
            guess: right.map(|right| left.towards(right, bend)),
        }
    }
}

/// Returns a bit for each place that is solved.
#[inline(always)]
fn solve<S: Simd, const SKEW: bool>(
    simd: S,
    balance: &Balance,
    places: &[Place; WIDTH],
    solved: &mut [Trial; WIDTH],
) -> u64 {
    let Some(any) = places.iter().find_map(|place| place.guess) else {
        return 0;
    };
    let (mut strains, mut wanted) = (Triple::<S, SKEW>::splat(simd, &any), 0);
    for (lane, place) in places.iter().enumerate() {
        if let Some(guess) = &place.guess {
            strains.set_lane(lane, guess);
            wanted |= 1 << lane;
        }
    }
    let balances = Balances::new(simd, &balance.frame, Wide::splat(simd, balance.axial_load));
    let (trials, balanced) =
        balances.at_curvatures(strains, Which::from_bitmask(simd, wanted), TOLERANCE);
    for (lane, solved) in solved.iter_mut().enumerate() {
        *solved = trials.lane(lane);
    }
    balanced.to_bitmask()
}
