//! The corrector: Newton's method from a guess to a stable state on a line, in one lane or eight.

use fibrecol_section::lanes::{Mask, Real, Triple};
use fibrecol_section::{Frame, Frames, in_lanes};

use crate::event::Passing;
use crate::line::{Equilibrium, Line, Lines, States, Strains, batch};
use crate::newton::{BALANCED, Iterate};

/// Newton's method that needs more integrations than this has started too far off.
pub const MOST_ITERATIONS: u8 = 12;
/// The stiffness changes by up to about this many times the share that a step adds to the control.
const STIFFNESS_CHANGE: f64 = 4.0;
/// Limits of later stages do not scale with the strains, and so many rounds find the first of them.
const STAGED_ROUNDS: usize = 6;

/// The search in each lane.
pub struct Corrector<T: Real> {
    /// The strains to integrate next, and the linear condition that they are to keep.
    pub next: Triple<T>,
    held: Triple<T>,
    /// Where that is a limit, and not the control.
    pub is_pinned: T::Mask,
    in_line: T::Mask,
}

/// What one integration finds.
pub struct Round<T: Real> {
    pub iterate: Iterate<T>,
    pub step: Triple<T>,
    pub is_balanced: T::Mask,
    /// Whether loading along the line could come here.
    pub is_reached: T::Mask,
    /// Whether a further round could help.
    pub may_converge: T::Mask,
}

impl<T: Real> Corrector<T> {
    #[inline(always)]
    pub fn new(lines: &Lines<T>, guesses: Triple<T>) -> Self {
        let all = guesses.0[0].wherever(true);
        Self {
            next: guesses,
            held: lines.direction,
            is_pinned: !all,
            in_line: all,
        }
    }

    /// Starts again in some lanes, at the control of their guesses.
    #[inline(always)]
    pub fn restart(&mut self, lanes: T::Mask, lines: &Lines<T>, guesses: Triple<T>) {
        self.next = self.next.but(lanes, guesses);
        self.held = self.held.but(lanes, lines.direction);
        (self.is_pinned, self.in_line) = (self.is_pinned & !lanes, self.in_line | lanes);
    }

    /// Holds one lane at an event for the next round.
    #[inline(always)]
    pub fn pin(&mut self, lane: usize, line: &Line, event: &Passing) {
        let [strains, outwards] = event.pin(line, self.next.lane(lane));
        self.next.set_lane(lane, &strains);
        self.held.set_lane(lane, &outwards);
    }

    /// Holds each lane at the first limit for the next round, and gives those that meet one.
    #[inline(always)]
    pub fn pin_to_limit(&mut self, lines: &Lines<T>, is_staged: bool) -> T::Mask {
        (self.next, self.held, self.is_pinned) =
            scaled_to_limit(&lines.frames, self.next, is_staged);
        self.is_pinned
    }

    /// Aims the next round along the limit, for lines that have moved by an `excess` since an iterate.
    #[inline(always)]
    pub fn follow(&mut self, mut iterate: Iterate<T>, excess: T) {
        iterate.excess[0] = iterate.excess[0] + excess;
        self.next = iterate.strains + iterate.damped(iterate.correction(self.held));
    }

    #[inline(always)]
    pub fn round(&mut self, lines: &Lines<T>, wanted: T::Mask) -> Round<T> {
        let iterate = lines.iterate(self.next, wanted);
        self.in_line = self.in_line & iterate.is_in_line();
        let is_stable = iterate.is_stable(self.in_line);
        let step = iterate.correction(self.held);
        self.next = iterate.strains + step;
        let mut is_reached = is_stable;
        if self.is_pinned.any() {
            self.next = (self.next).but(self.is_pinned, iterate.strains + iterate.damped(step));
            is_reached = is_reached & iterate.heads(self.held);
        }
        let converges = iterate.converges_by(step);
        let is_there = !converges & iterate.imbalance().at_most(BALANCED);
        Round {
            is_balanced: converges | is_there,
            is_reached,
            may_converge: (is_stable | self.is_pinned) & step.dot(step).below(f64::INFINITY),
            step: step.but(is_there, Triple([iterate.value.constant(0.0); 3])),
            iterate,
        }
    }
}

/// Scales strains until they meet the first limit. Gives the way that passes it too, and the lanes
/// that meet one at all.
#[inline(always)]
fn scaled_to_limit<T: Real>(
    frames: &Frames<T>,
    mut strains: Triple<T>,
    is_staged: bool,
) -> (Triple<T>, Triple<T>, T::Mask) {
    let (mut outwards, mut meets) = (strains, strains.0[0].wherever(true));
    for _ in 0..if is_staged { STAGED_ROUNDS } else { 1 } {
        let usage;
        (usage, outwards) = frames.governing(strains);
        let factor = match is_staged {
            true => (usage * -1.0 + 1.0) / outwards.dot(strains) + 1.0,
            false => usage.recip(),
        };
        meets = meets & factor.above(0.0) & factor.below(f64::INFINITY);
        strains = strains * factor;
    }
    (strains, outwards, meets)
}

/// The multiple of some strains that meets the first limit.
pub fn on_limit(frame: &Frame, strains: Strains) -> Option<Strains> {
    let (frames, is_staged) = (
        Frames::new(0.0, &[frame], |frame| frame),
        frame.section.is_staged(),
    );
    let (strains, _, meets) = scaled_to_limit(&frames, Triple(strains.into()), is_staged);
    meets.then(|| strains.lane(0))
}

/// The linear condition on the strains, where a guess has no event of its own.
#[derive(Clone, Copy, PartialEq)]
pub enum Hold {
    /// They keep their control.
    Control,
    /// They lie on the first of the section's limits.
    Limit,
}

#[derive(Clone, Copy)]
pub struct Guess<'a> {
    pub line: &'a Line<'a>,
    pub strains: Strains,
    pub event: Option<&'a Passing<'a>>,
    /// A step under this share of the control is the last, and leaves the state with an error.
    pub trusted: f64,
}

impl<'a> Guess<'a> {
    pub fn new(line: &'a Line<'a>, strains: Strains) -> Self {
        Self {
            line,
            strains,
            event: None,
            trusted: 0.0,
        }
    }

    pub fn correct(self, hold: Hold) -> Option<Equilibrium> {
        let mut state = [None];
        correct_batch(hold, &[self], &mut state);
        state[0]
    }
}

/// The state near each guess. Neighbours that are alike run fastest, since
/// they meet the same pieces of the laws.
pub fn correct(hold: Hold, guesses: &[Guess]) -> Vec<Option<Equilibrium>> {
    let mut states = vec![None; guesses.len()];
    correct_into(hold, guesses, &mut states);
    states
}

pub fn correct_into(hold: Hold, mut guesses: &[Guess], mut states: &mut [Option<Equilibrium>]) {
    while !guesses.is_empty() {
        let count = batch(guesses.iter().map(|guess| guess.line));
        correct_batch(hold, &guesses[..count], states);
        (guesses, states) = (&guesses[count..], &mut states[count..]);
    }
}

fn correct_batch(hold: Hold, guesses: &[Guess], states: &mut [Option<Equilibrium>]) {
    let frame = &guesses[0].line.frame;
    in_lanes!(frame, guesses.len(), zero => correct_lanes(zero, hold, guesses, states));
}

#[inline(always)]
fn correct_lanes<T: Real>(
    zero: T,
    hold: Hold,
    guesses: &[Guess],
    states: &mut [Option<Equilibrium>],
) {
    let lines = Lines::new(zero, guesses, |guess| guess.line);
    let mut corrector = Corrector::new(&lines, Triple::each(zero, guesses, |guess| &guess.strains));
    let at_events = zero.those(guesses, |guess| guess.event.is_some());
    corrector.is_pinned = at_events;
    let trusted = zero.each(guesses, |guess| guess.trusted);
    let is_staged = hold == Hold::Limit && guesses[0].line.section().is_staged();
    let mut left = zero.mask((1 << guesses.len()) - 1);
    for _ in 0..MOST_ITERATIONS {
        if hold == Hold::Limit {
            left = left & corrector.pin_to_limit(&lines, is_staged);
        }
        for lane in (left & at_events).lanes() {
            let Guess { line, event, .. } = guesses[lane];
            corrector.pin(lane, line, event.expect("its lane is marked"));
        }
        let round = corrector.round(&lines, left);
        let (iterate, mut is_done, mut error) = (&round.iterate, round.is_balanced, zero);
        if trusted.above(0.0).any() {
            let share = round.step.dot(round.step).sqrt() / iterate.control(iterate.strains).abs();
            error = (iterate.imbalance() * share * STIFFNESS_CHANGE).but(is_done, 0.0);
            is_done = is_done | share.below(trusted);
        }
        if (left & is_done).any() {
            let found = States {
                error,
                ..States::after(iterate, round.step)
            };
            for lane in (left & is_done & round.is_reached).lanes() {
                states[lane] = Some(found.lane(lane));
            }
        }
        left = left & !is_done & round.may_converge;
        if !left.any() {
            return;
        }
    }
}
