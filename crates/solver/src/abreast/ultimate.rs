//! The ultimate states under many axial loads, where nothing softens.
//!
//! A few loads across the range are solved first. The rest start from between their neighbours.

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use fibrecol_section::Frame;
use fibrecol_section::wide::{Triple, WIDTH, Which, Wide};

use super::{Balances, Limits, Solved, each_lane, first_lanes, in_lanes};
use crate::balance::{NEAR_ENOUGH, Strains, TOLERANCE};
use crate::uniform::Uniform;

/// Each pass solves this many times the loads of the one before.
const REFINEMENT: usize = 5;

/// The loads rise, and lie inside the axial range.
pub fn solve(frame: &Frame, uniform: &Uniform, loads: &[f64]) -> Vec<Option<Solved>> {
    let limits = Limits::new(frame);
    let top = frame.lever(frame.section.surface().read(&frame.plane(&Strains::y())).1);
    let mut states: Vec<Option<Solved>> = vec![None; loads.len()];
    let mut starts: Vec<(usize, Strains)> = Vec::with_capacity(loads.len());
    let (mut count, last) = (WIDTH, loads.len().saturating_sub(1));
    loop {
        count = count.min(loads.len());
        let known = |index: usize| Some((index, states[index]?.strains.normalize()));
        let mut ahead = (0..loads.len()).filter_map(known);
        let (mut below, mut above) = (None, ahead.next());
        starts.clear();
        let stride = last as f64 / (count - 1).max(1) as f64;
        for index in (0..count).map(|nth| (nth as f64 * stride + 0.5) as usize) {
            while above.is_some_and(|above| above.0 <= index) {
                (below, above) = (above, ahead.next());
            }
            let guess = match (below, above) {
                (Some(below), _) if below.0 == index => continue,
                (Some((low, from)), Some((high, to))) if loads[low] < loads[high] => {
                    from + (to - from) * ((loads[index] - loads[low]) / (loads[high] - loads[low]))
                }
                _ => rough_shape(uniform, &top, loads[index]),
            };
            starts.push((index, guess));
        }
        for starts in starts.chunks(WIDTH) {
            in_lanes!(frame, newton(frame, &limits, loads, starts, &mut states));
        }
        if count == loads.len() {
            return states;
        }
        count *= REFINEMENT;
    }
}

/// Strains whose compressed depth goes about with the load's place in the axial range.
fn rough_shape(uniform: &Uniform, top: &Strains, load: f64) -> Strains {
    let (pull, push) = (uniform.tension.force, uniform.compression.force);
    let share = (load - pull) / (push - pull);
    let bend = (1.0 - share).sqrt() / (2.0 * top[1]);
    Strains::new(share - bend * top[1], bend, 0.0)
}

/// As [`Balance::on_limit`](crate::balance::Balance::on_limit), from each of `starts`.
#[inline(always)]
fn newton<S: Simd, const SKEW: bool>(
    simd: S,
    frame: &Frame,
    limits: &Limits,
    loads: &[f64],
    starts: &[(usize, Strains)],
    states: &mut [Option<Solved>],
) {
    let mut strains = Triple::<S, SKEW>::splat(simd, &starts[0].1);
    let mut forces = Wide::splat(simd, 0.0);
    for (lane, (index, start)) in starts.iter().enumerate() {
        strains.set_lane(lane, start);
        forces[lane] = loads[*index];
    }
    let balances = Balances::new(simd, frame, forces);
    let mut left = first_lanes(simd, starts.len());
    let mut in_line = left;
    for _ in 0..12 {
        let (usage, outwards) = limits.governing(simd, strains);
        left &= usage.simd_gt(0.0);
        let trials = balances.trials(strains * usage.recip(), left);
        in_line &= trials.is_in_line();
        let (pinned, step) = (trials.strains, trials.correction(outwards));
        let is_small: Which<S> = step.dot(step).simd_lt(pinned.dot(pinned) * 1e-6);
        let tolerance = is_small.select(balances.splat(NEAR_ENOUGH), balances.splat(TOLERANCE));
        let done = left & trials.imbalance().simd_le(tolerance);
        if done.any_true() {
            let onwards = trials.onwards();
            let from_inside = (outwards.dot(onwards) * onwards.0[1]).simd_gt(0.0);
            let (solved, moment) = (pinned + step, trials.moment_after(step));
            for lane in each_lane(done & is_small & from_inside & trials.is_stable(in_line)) {
                states[starts[lane].0] = Some(Solved {
                    strains: solved.lane(lane),
                    moment: moment[lane],
                });
            }
        }
        left &= !done;
        if left.all_false() {
            return;
        }
        strains = pinned.but(left, pinned + damped(pinned, step));
    }
}

/// As [`damped`](crate::balance::damped).
#[inline(always)]
fn damped<S: Simd, const SKEW: bool>(
    strains: Triple<S, SKEW>,
    step: Triple<S, SKEW>,
) -> Triple<S, SKEW> {
    let ([_, bend, turn], [_, bending, turning]) = (strains.0, step.0);
    let square = strains.spread_squared().max(1e-18);
    let along = bend * bending + turn * turning;
    let across = (bend * turning - turn * bending).abs();
    let longest = square
        .max(square - along)
        .max(across * 2.0)
        .max(along * 0.3);
    step * (square / longest)
}
