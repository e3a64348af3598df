//! The shortcut for sections that never soften: straight to the state on a strain limit, which is
//! also the peak.

mod diagram;

use std::convert::Infallible;
use std::f64::consts::{PI, TAU};

use fibrecol_materials::roots;
use fibrecol_section::{Frame, Plane};
use nalgebra::Vector3;

pub use self::diagram::diagram;
use crate::PreparedSection;
use crate::corrector::{Guess, Hold, correct, on_limit};
use crate::line::{Equilibrium, Line, Strains};
use crate::newton::{BALANCED, Iterate};

/// Levels of [`at_level`] that part the usual states from those near the ends of the axial range.
const USUAL_LEVELS: [f64; 2] = [0.0, 0.35];
/// The neutral axis is turned by this much at a time, in radians, and a graze is placed to the second.
const TURN: f64 = PI / 12.0;
const GRAZE: f64 = 1e-4;
/// A load's search starts from states at these levels and so many turns, and tries the nearest few.
const START_LEVELS: [f64; 13] = [
    -0.3, -0.05, 0.01, 0.04, 0.09, 0.16, 0.23, 0.3, 0.37, 0.44, 0.52, 0.62, 0.75,
];
const START_TURNS: u8 = 16;
const STARTS_TRIED: usize = 4;
/// Moments times this make the surface roughly round.
const MOMENT_WEIGHT: f64 = 4.0;

/// The ultimate strains that grow towards `turn` radians off the frame. `level` runs from −1,
/// uniform tension, through 0, a neutral axis at the top edge, to 1, uniform compression.
fn at_level(frame: &Frame, turn: f64, level: f64) -> Strains {
    let (sin, cos) = libm::sincos(turn);
    let mut shape = Strains::new(0.0, cos, sin) * (1.0 - level.abs()) / 2.0;
    shape[0] = level - frame.section.surface().strain(&frame.plane(&shape));
    on_limit(frame, shape).unwrap_or(shape)
}

/// The ultimate state at `turn` that carries the axial load, inside a bracket.
fn bracketed(line: &Line, turn: f64) -> Iterate {
    let iterate = |level| line.iterate(at_level(&line.frame, turn, level));
    let sample = |level| (level, iterate(level).excess[0]);
    let [light, middle] = USUAL_LEVELS.map(sample);
    let (low, high) = match (light.1 > 0.0, middle.1 > 0.0) {
        (true, _) => (sample(-1.0), light),
        (false, true) => (light, middle),
        (false, false) => (middle, sample(1.0)),
    };
    let excess = |level| Ok::<_, Infallible>(sample(level).1);
    let Ok([best, _]) = roots::narrow(excess, low, high, f64::EPSILON / 2.0, BALANCED / 10.0);
    iterate(best.0)
}

/// Turns the neutral axis until the moment lies along the frame, or finds that it never does.
fn turned(line: &Line, straight: &Iterate) -> Option<Iterate> {
    // Turning the axis one way turns the moment the same way.
    let side = -straight.excess[1].signum();
    let shortfall = |turn: f64| Ok::<_, Infallible>(side * bracketed(line, side * turn).excess[1]);
    let mut samples = vec![(0.0, side * straight.excess[1])];
    while let Some(&(turn, ..0.0)) = samples.last().filter(|last| last.0 < PI - TURN / 2.0) {
        let Ok(value) = shortfall(turn + TURN);
        samples.push((turn + TURN, value));
    }
    let mut high = samples.iter().copied().max_by(|a, b| a.1.total_cmp(&b.1))?;
    if high.1 < 0.0 {
        // The line of the moment may only graze the contour.
        let Ok(best) = roots::maximum(shortfall, (high.0 - TURN).max(0.0), high.0 + TURN, GRAZE);
        high = Some(best).filter(|best| best.1 >= 0.0)?;
    }
    let low = samples.iter().copied().rfind(|sample| sample.0 < high.0)?;
    let Ok([best, _]) = roots::narrow(shortfall, low, high, f64::EPSILON, BALANCED / 2.0);
    Some(bracketed(line, side * best.0))
}

/// A guess at a state on the strain limit, from the strains of one nearby.
pub fn nearby<'a>(line: &'a Line<'a>, plane: &Plane) -> Guess<'a> {
    let mut strains = line.frame.strains(plane);
    strains[2] *= f64::from(!line.frame.is_symmetric());
    Guess::new(line, strains)
}

/// Searches under an axial load with no state to start from. A bar on the edge of a stress block
/// gives two balances, and a bracket can close between them: the state then has an error.
pub fn search(line: &Line) -> Option<Equilibrium> {
    let as_it_is = |iterate: &Iterate| {
        let error = Some(iterate.imbalance()).filter(|&imbalance| imbalance > BALANCED);
        Equilibrium {
            error: error.unwrap_or(0.0),
            ..Equilibrium::at(iterate)
        }
    };
    let polished = |state: Equilibrium| match state.error {
        0.0 => Some(state),
        _ => Guess::new(line, state.strains).correct(Hold::Limit),
    };
    let straight = bracketed(line, 0.0);
    polished(as_it_is(&straight)).or_else(|| {
        let near = as_it_is(&turned(line, &straight)?);
        polished(near).or(Some(near))
    })
}

/// Hardening bars under a skew pull can pass a limit and come back, and only the first time counts.
pub fn meets_limit_once(prepared: &PreparedSection, frame: &Frame, axial_load: f64) -> bool {
    frame.is_symmetric() || axial_load >= 0.0 || prepared.uniform.hardening() == 1.0
}

fn bearing(force: &Vector3<f64>) -> Vector3<f64> {
    Vector3::new(force[0], MOMENT_WEIGHT * force[1], MOMENT_WEIGHT * force[2]).normalize()
}

/// Ultimate states all over the surface, each with the bearing of its force.
fn starts(prepared: &PreparedSection) -> &[(Vector3<f64>, Plane)] {
    prepared.ultimate_starts.get_or_init(|| {
        let frame = prepared.section.free_frame();
        let start = |turn: f64, level| {
            let strains = at_level(&frame, turn, level);
            let iterate = Line::bending(frame, 0.0).iterate(strains);
            let force = Vector3::new(iterate.excess[0], iterate.value, iterate.excess[1]);
            (iterate.free_stiffness() > BALANCED && force.amax() > 0.0)
                .then(|| (bearing(&force), frame.plane(&strains)))
        };
        let turns = (0..START_TURNS).map(|i| TAU * f64::from(i) / f64::from(START_TURNS));
        turns
            .flat_map(|turn| START_LEVELS.map(|level| start(turn, level)))
            .flatten()
            .collect()
    })
}

/// The ultimate state on each line of a growing load.
pub fn along(prepared: &PreparedSection, lines: &[Line]) -> Vec<Option<Equilibrium>> {
    let mut states = vec![None; lines.len()];
    // Each line that is left, and the closeness of the last start that it tried.
    let mut left = Vec::from_iter((0..lines.len()).map(|index| (index, f64::INFINITY)));
    for _ in 0..STARTS_TRIED {
        let mut guesses = Vec::with_capacity(left.len());
        left.retain_mut(|(index, tried)| {
            let line = &lines[*index];
            let target = bearing(&prepared.section.free_frame().force(&line.load(1.0)));
            let next = (starts(prepared).iter())
                .map(|(bearing, plane)| (bearing.dot(&target), plane))
                .filter(|start| start.0 < *tried)
                .reduce(|a, b| if b.0 > a.0 { b } else { a });
            guesses.extend(next.map(|(_, plane)| nearby(line, plane)));
            next.inspect(|next| *tried = next.0).is_some()
        });
        for (&(index, _), state) in left.iter().zip(correct(Hold::Limit, &guesses)) {
            states[index] = state.filter(|state| state.value > BALANCED);
        }
        left.retain(|&(index, _)| states[index].is_none());
    }
    states
}
