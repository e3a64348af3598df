//! Splitting spans until none can pass the highest state that is solved on its curve.

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use fibrecol_section::wide::{Triple, WIDTH, Which, Wide};

use super::{Curve, Side, Span, Task};
use crate::abreast::{Balances, Solved, each_lane, first_lanes, in_lanes};
use crate::balance::{NEAR_ENOUGH, Strains, hermite};
use crate::bow::Bow;

/// A span that is split more often than this has something odd in it.
const MOST_SPLITS: usize = 16;

#[inline]
fn bow([from, to]: [&Side; 2], progress: &Strains) -> Bow {
    let steps = progress.dot(&(to.strains - from.strains));
    Bow {
        moments: [from.moment, to.moment],
        gains: [from.slope * steps, to.slope * steps],
        steps,
    }
}

impl Span {
    #[inline]
    fn bow(&self) -> Bow {
        bow(self.sides.each_ref(), &self.progress)
    }

    /// About the state at which it is to be split.
    #[inline]
    fn guess(&self) -> Strains {
        let (bow, [from, to]) = (self.bow(), &self.sides);
        hermite(
            [from.strains, to.strains],
            [from.tangent * bow.steps, to.tangent * bow.steps],
            bow.split_share(),
        )
    }

    #[inline]
    fn is_open(&self, curve: &Curve) -> bool {
        curve.is_whole && self.bow().may_pass(curve.mark())
    }
}

/// Gives each curve its highest state. A curve with a span that cannot be settled is not whole.
pub(super) fn run(task: &Task, loads: &[f64], mut spans: Vec<Span>, curves: &mut [Curve]) {
    spans.retain(|span| span.is_open(&curves[span.curve]));
    let mut halves = Vec::with_capacity(spans.len() + WIDTH);
    for _ in 0..MOST_SPLITS {
        for spans in spans.chunks(WIDTH) {
            let mut middles = [None; WIDTH];
            in_lanes!(task.frame, solve(task, loads, spans, &mut middles));
            for (lane, span) in spans.iter().enumerate() {
                let (curve, [from, to]) = (&mut curves[span.curve], &span.sides);
                let Some((middle, is_stable)) = &middles[lane] else {
                    curve.is_whole = false;
                    continue;
                };
                let (strains, moment) = (middle.strains, middle.moment);
                if *is_stable {
                    curve.reaches(Solved { strains, moment });
                } else {
                    curve.doubt = curve.doubt.max(moment);
                }
                for ends in [[from, middle], [middle, to]] {
                    if bow(ends, &span.progress).may_pass(curve.mark()) {
                        halves.push(Span {
                            sides: ends.map(|side| *side),
                            ..*span
                        });
                    }
                }
            }
        }
        std::mem::swap(&mut spans, &mut halves);
        halves.clear();
    }
    for span in spans {
        curves[span.curve].is_whole = false;
    }
}

/// Solves for a state of each span, and says whether it is stable.
#[inline(always)]
fn solve<S: Simd, const SKEW: bool>(
    simd: S,
    task: &Task,
    loads: &[f64],
    spans: &[Span],
    middles: &mut [Option<(Side, bool)>; WIDTH],
) {
    let mut strains = Triple::<S, SKEW>::splat(simd, &spans[0].sides[0].strains);
    let (mut progress, mut forces) = (strains, Wide::splat(simd, 0.0));
    for (lane, span) in spans.iter().enumerate() {
        strains.set_lane(lane, &span.guess());
        progress.set_lane(lane, &span.progress);
        forces[lane] = loads[span.curve];
    }
    let balances = Balances::new(simd, task.frame, forces);
    let mut left = first_lanes(simd, spans.len());
    for _ in 0..6 {
        let trials = balances.trials(strains, left);
        let correction = trials.correction(progress);
        strains = strains.but(left, strains + correction);
        let solved = left & trials.imbalance().simd_le(NEAR_ENOUGH);
        let (onwards, is_stable) = (
            trials.onwards(),
            trials.is_stable(Which::splat(simd, false)),
        );
        let tangent = onwards * progress.dot(onwards).recip();
        let (moment, slope) = (
            trials.moment_after(correction),
            trials.response.stiffness[1].dot(tangent),
        );
        for lane in each_lane(solved) {
            let side = Side {
                strains: strains.lane(lane),
                tangent: tangent.lane(lane),
                moment: moment[lane],
                slope: slope[lane],
            };
            middles[lane] = Some((side, is_stable.test(lane)));
        }
        left &= !solved;
        if left.all_false() {
            return;
        }
    }
}
