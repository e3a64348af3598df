//! The ultimate states under many axial loads. Each lane goes from one load to the next along its
//! last stiffness.

use fibrecol_section::lanes::{Mask, Real, Triple, WIDTH};
use fibrecol_section::{Frame, in_lanes};

use crate::corrector::{Corrector, MOST_ITERATIONS};
use crate::line::{Line, Lines, States, Strains};
use crate::uniform::Uniform;

/// The loads are shared out in runs that end at these shares of them. An inner run has a lane at
/// each end, so that both finish together. The outer two have one, which heads for the end of the
/// axial range, where states take longest.
const RUN_ENDS: [f64; 6] = [0.0, 0.1, 0.375, 0.65, 0.92, 1.0];

/// A moment in the frame's scale, and the strains under it.
type Found = Option<(f64, Strains)>;

/// The states under rising loads inside the axial range, as far as they are plain. The section has
/// one stage, since any other is traced.
pub fn diagram(frame: &Frame, uniform: &Uniform, loads: &[f64]) -> Vec<Found> {
    let mut found = vec![None; loads.len()];
    in_lanes!(frame, WIDTH, zero => sweep(zero, frame, uniform, loads, &mut found));
    found
}

/// Strains whose compressed depth goes about with a load's place in the axial range.
#[inline(always)]
fn rough_shape<T: Real>(frame: &Frame, uniform: &Uniform, load: T) -> Triple<T> {
    let (_, edge) = frame.section.surface().read(&frame.plane(&Strains::y()));
    let (top, pull) = (frame.lever(edge)[1], uniform.tension.force);
    let share = (load + -pull) * (uniform.compression.force - pull).recip();
    let curvature = (share * -1.0 + 1.0).sqrt() * (0.5 / top);
    Triple([share - curvature * top, curvature, load.constant(0.0)])
}

#[inline(always)]
fn sweep<T: Real>(zero: T, frame: &Frame, uniform: &Uniform, loads: &[f64], found: &mut [Found]) {
    let ends = RUN_ENDS.map(|share| (share * loads.len() as f64 + 0.5) as usize);
    let mut runs = [0, 1, 2, 3, 4].map(|run| ends[run]..ends[run + 1]);
    let mut next_of = |lane: usize| match lane % 2 {
        0 => runs[lane / 2].next_back(),
        _ => runs[lane / 2 + 1].next(),
    };
    let mut places: [_; WIDTH] = std::array::from_fn(&mut next_of);
    let mut load = zero.each(&places, |place| place.map_or(0.0, |place| loads[place]));
    let mut left = zero.those(&places, Option::is_some);
    let mut lines = Lines::new(zero, &[Line::bending(*frame, 0.0)], |line| line);
    let mut corrector = Corrector::new(&lines, lines.direction);
    let (mut is_new, mut tries) = (left, zero);
    lines.move_to(load);
    while left.any() {
        if is_new.any() {
            corrector.restart(is_new, &lines, rough_shape(frame, uniform, load));
        }
        let meets = corrector.pin_to_limit(&lines, false);
        let round = corrector.round(&lines, left & meets);
        let states = States::after(&round.iterate, round.step);
        tries = tries + 1.0;
        let goes_on = meets & round.may_converge & tries.below(f64::from(MOST_ITERATIONS));
        let is_over = left & (round.is_balanced | !goes_on);
        let is_solved = meets & round.is_balanced & round.is_reached;
        let mut ended = 0;
        for lane in is_over.lanes() {
            if let Some(place) = places[lane].filter(|_| is_solved.has(lane)) {
                found[place] = Some((states.value.lane(lane), states.strains.lane(lane)));
            }
            places[lane] = next_of(lane);
            match places[lane] {
                Some(place) => load.set_lane(lane, loads[place]),
                None => ended |= 1 << lane,
            }
        }
        left = left & !zero.mask(ended);
        (is_new, tries) = (left & is_over & !is_solved, tries.but(is_over, 0.0));
        corrector.follow(round.iterate, lines.move_to(load));
    }
}
