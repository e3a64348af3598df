//! The states that lie between the points of a traced path.

use fibrecol_materials::roots;
use fibrecol_section::lanes::WIDTH;

use super::{Goal, Link, Path, PathPoint, cubic, share_of};
use crate::SolveError;
use crate::corrector::{Guess, Hold, correct_into};
use crate::error::Result;
use crate::line::Equilibrium;

/// The ultimate point is where this share of the strength is left.
const STRENGTH_LEFT: f64 = 0.8;
/// So many halvings give a guess as good as any.
const MOST_HALVINGS: usize = 12;
/// A crossing is placed to this share of its segment, or of the change over that.
const CROSSING_WIDTH: f64 = 1e-9;
const CROSSING_EXCESS: f64 = 1e-8;
/// The last states before a fold balance within the tolerance, where no exact balance is left.
/// Points this near, as a share of the control, stand for the states between them.
const AT_FOLD: f64 = 1e-3;
/// The usage of a state that lies on a limit, with its rounding.
const ON_LIMIT: f64 = 1.0 + 1e-6;
/// A correction under this share of the curvature leaves about its square in the moment, which is
/// far less than a member loses by its chords.
const TRUSTED_ON_RISE: f64 = 4e-3;

impl Path<'_> {
    pub(super) fn between(
        &self,
        left: &Equilibrium,
        right: &Equilibrium,
        control: f64,
    ) -> Result<Equilibrium> {
        let line = self.line_at(control);
        let mut ends = [*left, *right];
        let solve = |[left, right]: &[Equilibrium; 2], control: f64| {
            let guess = Guess::new(line, cubic(left, right)(control));
            (self.prepared.solve(guess)).map(|state| Equilibrium { control, ..state })
        };
        // Where the guess is too poor, the middle is solved first, to give a better one.
        for _ in 0..MOST_HALVINGS {
            if let Some(state) = solve(&ends, control) {
                return Ok(state);
            }
            let middle = (ends[0].control + ends[1].control) / 2.0;
            let Some(state) = solve(&ends, middle) else {
                break;
            };
            ends[usize::from(control < middle)] = state;
        }
        // The branch breaks between the points, so the state slides to the next balance.
        let [from, to] = ends;
        let onwards = control - from.control;
        let settle =
            |start| (line.snap(start)).filter(|state| line.usage(&state.strains) < ON_LIMIT);
        settle(
            from.strains
                .lerp(&to.strains, onwards / (to.control - from.control)),
        )
        .or_else(|| settle(from.strains + line.direction() * onwards))
        .or((to.control - from.control < share_of(AT_FOLD, control)).then_some(from))
        .map(|state| Equilibrium { control, ..state })
        .ok_or_else(|| self.lost(&from.strains))
    }

    /// Where `excess` passes zero between two points. At a jump, that is just before it.
    pub(super) fn crossing(
        &self,
        left: &Equilibrium,
        right: &PathPoint,
        excess: impl Fn(&Equilibrium) -> f64,
    ) -> Result<Equilibrium> {
        if right.link != Link::Smooth {
            return Ok(*left);
        }
        let mut tried = vec![*left, right.state];
        let [start, end] = [left, &right.state].map(|state| (state.control, excess(state)));
        let solve = |control: f64| {
            let index = tried
                .partition_point(|state| state.control < control)
                .clamp(1, tried.len() - 1);
            let state = self.between(&tried[index - 1], &tried[index], control)?;
            tried.insert(index, state);
            Ok::<_, SolveError>(excess(&state))
        };
        let (width, enough) = (
            CROSSING_WIDTH * (end.0 - start.0),
            CROSSING_EXCESS * (end.1 - start.1).abs(),
        );
        let [best, _] = roots::narrow(solve, start, end, width, enough)?;
        Ok(*tried
            .iter()
            .find(|state| state.control == best.0)
            .unwrap_or(left))
    }

    /// The first state at which `excess` is no longer below zero.
    pub fn first(&self, excess: impl Fn(&Equilibrium) -> f64) -> Result<Option<Equilibrium>> {
        let points = &self.points;
        match points.iter().position(|point| excess(&point.state) >= 0.0) {
            None => Ok(None),
            Some(index) if index == 0 || points[index].link != Link::Smooth => {
                Ok(Some(points[index].state))
            }
            Some(index) => {
                (self.crossing(&points[index - 1].state, &points[index], excess)).map(Some)
            }
        }
    }

    /// The end or, if that lies below 80 % of the peak, the last fall through that.
    pub fn ultimate(&self) -> Result<Equilibrium> {
        self.ultimate_from(self.peak().value)
    }

    /// The same, where strength is lost from another moment than the peak.
    pub fn ultimate_from(&self, strength: f64) -> Result<Equilibrium> {
        let least = STRENGTH_LEFT * strength;
        let strong = self
            .points
            .iter()
            .rposition(|point| point.state.value >= least);
        match strong.map(|index| &self.points[index..]) {
            Some([left, right, ..]) => {
                self.crossing(&left.state, right, |state| state.value - least)
            }
            _ => Ok(*self.last()),
        }
    }

    /// The state at one control.
    pub fn at(&self, control: f64) -> Result<Equilibrium> {
        let next = (self.points)
            .partition_point(|point| point.state.control <= control)
            .max(1);
        let left = &self.points[next - 1].state;
        match self.points.get(next) {
            Some(right) if right.link == Link::Smooth && control > left.control => {
                self.between(left, &right.state, control)
            }
            _ => Ok(*left),
        }
    }

    /// The states at rising controls between its ends.
    pub fn fill(&self, controls: &[f64], mut keep: impl FnMut(&Equilibrium)) -> Result<()> {
        let trusted = match self.goal {
            Goal::Rise => TRUSTED_ON_RISE,
            Goal::Curve(_) | Goal::Peak => 0.0,
        };
        let segment = |index: usize| {
            let (left, right) = (
                &self.points[index.saturating_sub(1)].state,
                &self.points[index],
            );
            (
                left,
                right,
                self.line_at(right.state.control),
                cubic(left, &right.state),
            )
        };
        let (mut index, last) = (0, self.points.len() - 1);
        let (mut left, mut right, mut line, mut strains) = segment(0);
        // A batch at a time, which keeps a long curve's states in the cache.
        for controls in controls.chunks(WIDTH) {
            let mut guesses = [Guess::new(line, right.state.strains); WIDTH];
            let mut is_inside = [false; WIDTH];
            for (lane, &control) in controls.iter().enumerate() {
                while index < last && right.state.control <= control {
                    index += 1;
                    (left, right, line, strains) = segment(index);
                }
                is_inside[lane] = right.link == Link::Smooth
                    && left.control < control
                    && control < right.state.control;
                if is_inside[lane] {
                    guesses[lane] = Guess {
                        trusted,
                        ..Guess::new(line, strains(control))
                    };
                }
            }
            let mut found = [None; WIDTH];
            correct_into(Hold::Control, &guesses[..controls.len()], &mut found);
            for (lane, &control) in controls.iter().enumerate() {
                let guess = &guesses[lane];
                match &found[lane] {
                    Some(state)
                        if is_inside[lane]
                            && self.prepared.is_near(
                                guess.line,
                                &state.strains,
                                &guess.strains,
                            ) =>
                    {
                        keep(state)
                    }
                    _ => keep(&self.at(control)?),
                }
            }
        }
        Ok(())
    }
}
