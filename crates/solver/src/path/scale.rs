//! How long a step may be, and how far a state may lie from its prediction.

use fibrecol_section::lanes::{Real, Triple};

use crate::PreparedSection;
use crate::corrector::{Guess, Hold};
use crate::line::{Equilibrium, Line, Lines, Strains};

/// The shares by which one step may raise the strain at the edge, and the curvature. A longer one
/// could pass over a feature of a concrete law, such as the spalling of the cover.
const EDGE_GROWTH: f64 = 0.25;
const CURVATURE_GROWTH: f64 = 0.7;
/// The most strain that a rough step adds while nothing is about to soften, in least steps.
const EARLY_STEPS: f64 = 4.0;
/// A state is on the branch of its prediction within these shares of the least step, of the strain
/// at the edge, and of the curvature.
const LEAST_DRIFT: f64 = 0.2;
const EDGE_DRIFT: f64 = 0.055;
const CURVATURE_DRIFT: f64 = 0.12;
/// A dropping sheet sets branches close together, however large the strain.
const EDGE_DRIFT_AT_DROPS: f64 = 0.005;
/// A rough prediction is this much worse than an exact one.
const ROUGH_DRIFT: f64 = 2.0;
/// Until something softens there is only one branch, and a state may be this many steps off.
const EARLY_DRIFT: f64 = 3.0;
/// A search may stray this many times as far as the state that it ends at.
pub const DETOUR: f64 = 2.0;
/// With no curvature yet, this much of it picks the edge that is about to be compressed.
const NUDGE: f64 = 1e-9;

/// The sizes by which changes to some strains are measured: each a strain at the most compressed
/// edge, and a curvature.
#[derive(Clone, Copy)]
pub struct Scale<T = f64> {
    /// Gives the strain at that edge.
    lever: Triple<T>,
    step: [T; 2],
    drift: [T; 2],
    /// The strain at the edge up to which there is only one branch.
    unique_below: T,
}

impl<T: Real> Scale<T> {
    /// About some strains. `early` has the lanes of a rough path in which nothing has softened yet.
    #[inline(always)]
    pub fn new(
        prepared: &PreparedSection,
        lines: &Lines<T>,
        strains: Triple<T>,
        early: Option<T::Mask>,
    ) -> Self {
        let bent = strains.curvature();
        let ahead = strains + lines.direction * bent.constant(NUDGE);
        let (top, lever) = lines.frames.read(prepared.section.surface(), ahead);
        let (least, mut drift) = (prepared.least_step, 1.0);
        let (mut shortest, mut unique_below) =
            (top.constant(least), top.constant(f64::NEG_INFINITY));
        if let Some(early) = early {
            unique_below = unique_below.but(early, prepared.softens_from);
            shortest = (unique_below - top).max(least).min(EARLY_STEPS * least);
            drift = ROUGH_DRIFT;
        }
        let edge_drift = match prepared.drops {
            true => EDGE_DRIFT_AT_DROPS,
            false => EDGE_DRIFT,
        };
        Self {
            lever,
            step: [
                (top.abs() * EDGE_GROWTH).max(shortest) * prepared.step_scale,
                (bent * CURVATURE_GROWTH).max(shortest) * prepared.step_scale,
            ],
            drift: [
                (top.abs() * edge_drift + LEAST_DRIFT * least) * drift,
                (bent * CURVATURE_DRIFT + LEAST_DRIFT * least) * drift,
            ],
            unique_below,
        }
    }

    /// The length of a change in whole steps, as a numerator and a denominator.
    #[inline(always)]
    pub fn steps(&self, change: Triple<T>) -> [T; 2] {
        let [edge, bending] = self.step;
        let length = (self.lever.dot(change).abs() * bending).max(change.curvature() * edge);
        [length, edge * bending]
    }

    #[inline(always)]
    pub fn is_unique(&self, strains: Triple<T>) -> T::Mask {
        self.lever.dot(strains).below(self.unique_below)
    }

    /// Whether strains are within so many times the trusted distance of their prediction.
    #[inline(always)]
    pub fn is_near(&self, strains: Triple<T>, predicted: Triple<T>, times: f64) -> T::Mask {
        let (off, is_unique) = (strains - predicted, self.is_unique(strains));
        let edge = self.drift[0].but(is_unique, self.step[0] * EARLY_DRIFT) * times;
        let bending = self.drift[1].but(is_unique, self.step[1] * EARLY_DRIFT) * times;
        self.lever.dot(off).abs().at_most(edge) & off.squared_curvature().at_most(bending * bending)
    }
}

impl Scale {
    pub fn at(
        prepared: &PreparedSection,
        line: &Line,
        strains: Strains,
        early: Option<bool>,
    ) -> Self {
        let lines = Lines::new(0.0, &[line], |line| line);
        Self::new(prepared, &lines, Triple(strains.into()), early)
    }

    /// The balance that strains slide to, if it is near them.
    pub fn slide(&self, line: &Line, guess: Strains) -> Option<Equilibrium> {
        let is_near = |strains: &Strains, times| {
            self.is_near(Triple((*strains).into()), Triple(guess.into()), times)
        };
        let state = line.slide(guess, &|strains| is_near(strains, DETOUR));
        state.filter(|state| is_near(&state.strains, 1.0))
    }
}

impl PreparedSection {
    /// Whether an exact state is on the branch of its prediction.
    #[inline]
    pub(super) fn is_near(&self, line: &Line, strains: &Strains, predicted: &Strains) -> bool {
        let surely = LEAST_DRIFT * self.least_step / 2.0;
        (strains - predicted).norm_squared() < surely * surely
            || Scale::at(self, line, *predicted, None).is_near(
                Triple((*strains).into()),
                Triple((*predicted).into()),
                1.0,
            )
    }

    /// Unless what the corrector found is near its guess, replaces it by what the guess slides to.
    #[inline]
    pub(super) fn confirm(
        &self,
        Guess { line, strains, .. }: &Guess,
        found: &mut Option<Equilibrium>,
    ) {
        if !(found.as_ref()).is_some_and(|state| self.is_near(line, &state.strains, strains)) {
            let state = Scale::at(self, line, *strains, None).slide(line, *strains);
            *found = state.filter(|state| line.usage(&state.strains) <= 1.0);
        }
    }

    /// The stable state next to a guess, at its control.
    pub(super) fn solve(&self, guess: Guess) -> Option<Equilibrium> {
        let mut state = guess.correct(Hold::Control);
        self.confirm(&guess, &mut state);
        state
    }
}
