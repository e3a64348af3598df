//! The states that lie between the points of a traced path.

use fibrecol_materials::roots;
use fibrecol_section::wide::WIDTH;

use super::scale::LEAST_DRIFT;
use super::trace::SEARCHED_USAGE;
use super::{Goal, Link, Path, PathPoint, interpolate};
use crate::SolveError;
use crate::error::Result;
use crate::lanes::alone;
use crate::line::{Equilibrium, Strains, exactly};
use crate::wide::{self, Hold, Solved};

/// The ultimate point is where this share of the strength is left.
const STRENGTH_LEFT: f64 = 0.8;
/// So many halvings give a guess as good as any.
const MOST_HALVINGS: usize = 12;
/// A crossing is placed to this share of its segment, or of the change over that.
const CROSSING_WIDTH: f64 = 1e-9;
const CROSSING_EXCESS: f64 = 1e-8;
/// The usage of a state that lies on a limit, with its rounding.
const ON_LIMIT: f64 = 1.0 + 1e-6;
/// The share of the trusted drift within which a state from the lanes needs no second look.
const SURE_DRIFT: f64 = 0.5;
/// A correction under this share of the curvature leaves about its square in the moment, which is
/// far less than a member loses by its chords.
const TRUSTED_ON_RISE: f64 = 4e-3;

impl From<&Equilibrium> for Solved {
    fn from(state: &Equilibrium) -> Self {
        Self {
            strains: state.strains,
            moment: state.value,
        }
    }
}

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
            let scale = self.scale(&interpolate(left, right, control), false);
            alone(scale.solve(line, None, exactly)).map(|state| Equilibrium { control, ..state })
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
        let settle = |start| {
            alone(line.settle(None, start, |strains| line.usage(strains) < SEARCHED_USAGE))
                .filter(|state| line.usage(&state.strains) < ON_LIMIT)
        };
        settle(
            from.strains
                .lerp(&to.strains, onwards / (to.control - from.control)),
        )
        .or_else(|| settle(from.strains + line.direction() * onwards))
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

    /// The last point from `index` on that is not beyond a control, and the next if the control
    /// lies strictly between the two.
    #[inline]
    fn place(&self, index: &mut usize, control: f64) -> (&Equilibrium, Option<&Equilibrium>) {
        while (self.points.get(*index + 1)).is_some_and(|next| next.state.control <= control) {
            *index += 1;
        }
        let (left, right) = (&self.points[*index].state, self.points.get(*index + 1));
        let right = right.filter(|right| right.link == Link::Smooth && control > left.control);
        (left, right.map(|right| &right.state))
    }

    /// The state at one control.
    pub fn at(&self, control: f64) -> Result<Equilibrium> {
        match self.place(&mut 0, control) {
            (left, Some(right)) => self.between(left, right, control),
            (left, None) => Ok(*left),
        }
    }

    /// The states of a bending path at rising curvatures between its ends, solved eight at a time.
    pub fn fill(
        &self,
        controls: impl Iterator<Item = f64>,
        mut keep: impl FnMut(&Solved),
    ) -> Result<()> {
        let (mut controls, mut index) = (controls.peekable(), 0);
        let axial_load = self.line.load(0.0).p;
        let near = SURE_DRIFT * LEAST_DRIFT * self.prepared.least_step / 2.0;
        let trusted = if self.goal == Goal::Rise {
            TRUSTED_ON_RISE
        } else {
            0.0
        };
        while let Some(&first) = controls.peek() {
            let line = self.line_at(first);
            let shares_line = |control: &f64| std::ptr::eq(self.line_at(*control), line);
            let mut places = [(first, (self.start(), None)); WIDTH];
            let (mut guesses, mut count) = ([(axial_load, Strains::zeros()); WIDTH], 0);
            while count < WIDTH
                && let Some(control) = controls.next_if(shares_line)
            {
                let (left, right) = self.place(&mut index, control);
                guesses[count].1 =
                    right.map_or(left.strains, |right| interpolate(left, right, control));
                places[count] = (control, (left, right));
                count += 1;
            }
            let solved = wide::correct(&line.frame, Hold::Curvature { trusted }, &guesses[..count]);

            for (lane, &(control, (left, right))) in places[..count].iter().enumerate() {
                let guess = &guesses[lane].1;
                let is_sure = |state: &Solved| {
                    (state.strains - guess).norm_squared() < near * near
                        || self.scale(guess, false).drift(&state.strains, guess) <= SURE_DRIFT
                };
                keep(&match (right, solved[lane].filter(is_sure)) {
                    (None, _) => left.into(),
                    (Some(_), Some(state)) => state,
                    (Some(right), None) => (&self.between(left, right, control)?).into(),
                });
            }
        }
        Ok(())
    }
}
