//! The states that a slowly growing control passes through, along a line of forces.
//!
//! A path is traced in steps of its own choosing, so nothing on it depends on how many points a
//! user asks for. Any other state is then solved between two of its points.

mod between;
mod event;
mod peak;
mod scale;
mod start;
mod trace;

use fibrecol_section::Plane;

use crate::line::{Equilibrium, Line, Strains, curvature};
use crate::segment::Segment;
use crate::{End, PreparedSection, SolveError};

/// What a path is traced for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Goal {
    /// Every key point, up to a greatest curvature if one is given.
    Curve(Option<f64>),
    /// The states up to the greatest value.
    Rise,
    /// Only the greatest value, so that other states may be placed roughly.
    Peak,
}

impl Goal {
    /// Whether anything past the peak matters.
    fn is_curve(self) -> bool {
        matches!(self, Self::Curve(_))
    }
}

/// How a path gets to a point from the one before.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Link {
    Smooth,
    /// At all but the same control, only the slope changes: a bar yields.
    Kink,
    /// At all but the same control, the state jumps.
    Jump,
}

#[derive(Debug, Clone, Copy)]
pub struct PathPoint {
    pub state: Equilibrium,
    pub link: Link,
    /// The control that one whole step from here adds.
    step: f64,
    /// Whether nothing has softened yet, so that the value can only have risen.
    is_early: bool,
    /// Whether the way to it is known to hide no maximum that matters.
    is_searched: bool,
}

impl PathPoint {
    #[inline]
    fn segment_to(&self, next: &Equilibrium) -> Segment {
        let span = next.control - self.state.control;
        Segment {
            values: [self.state.value, next.value],
            gains: [self.state.slope * span, next.slope * span],
            steps: span / self.step,
        }
    }
}

/// Hermite's cubic between two states.
#[inline]
fn interpolate(from: &Equilibrium, to: &Equilibrium, control: f64) -> Strains {
    let (span, chord) = (to.control - from.control, to.strains - from.strains);
    let share = (control - from.control) / span;
    let rest = 1.0 - share;
    let bow = (from.tangent * span - chord) * rest + (chord - to.tangent * span) * share;
    from.strains + (chord + bow * rest) * share
}

pub struct Path<'a> {
    prepared: &'a PreparedSection,
    line: Line<'a>,
    /// The same line without the FRP, and the control up to which that has not been bonded.
    before_frp: Option<(Line<'a>, f64)>,
    /// The same, and the control past which the column has lost all of its FRP.
    after_frp: Option<(Line<'a>, f64)>,
    /// Whether the value may come back after a fall to its start, as when spalling cover hands
    /// its load to a well confined core.
    may_recover: bool,
    goal: Goal,
    /// Whether states that only lead to the peak are placed roughly.
    is_rough: bool,
    /// Never empty, and in order of control.
    points: Vec<PathPoint>,
    pub end: End,
}

impl<'a> Path<'a> {
    #[inline]
    fn line_at(&self, control: f64) -> &Line<'a> {
        let before = self.before_frp.as_ref().filter(|line| control <= line.1);
        let after = self.after_frp.as_ref().filter(|line| control > line.1);
        before.or(after).map_or(&self.line, |without| &without.0)
    }

    /// Whether FRP that the section has carries load in a state.
    pub fn has_frp_at(&self, state: &Equilibrium) -> bool {
        std::ptr::eq(self.line_at(state.control), &self.line)
    }

    pub fn line(&self) -> &Line<'a> {
        &self.line
    }

    pub fn points(&self) -> &[PathPoint] {
        &self.points
    }

    pub fn start(&self) -> &Equilibrium {
        &self.points[0].state
    }

    pub fn last(&self) -> &Equilibrium {
        &self.points[self.points.len() - 1].state
    }

    /// The first point with the greatest value. Tracing has made a point of the true peak.
    pub fn peak(&self) -> &Equilibrium {
        let states = self.points.iter().map(|point| &point.state);
        states.fold(self.start(), |best, state| {
            if state.value > best.value {
                state
            } else {
                best
            }
        })
    }

    #[inline]
    pub fn plane(&self, strains: &Strains) -> Plane {
        self.line.plane(strains)
    }

    /// The size of the curvature, in 1/mm. An unsymmetric section curves sideways under its axial
    /// load alone, and that part is left out, so that a curve starts at zero.
    #[inline]
    pub fn curvature(&self, strains: &Strains) -> f64 {
        let start = if self.start().control == 0.0 {
            self.start().strains
        } else {
            Strains::zeros()
        };
        curvature(&(strains - start)).copysign(strains[1]) / self.line.section().length_scale()
    }

    fn lost(&self, strains: &Strains) -> SolveError {
        let curvature = 1e3 * self.curvature(strains);
        SolveError::NotConverged(format!(
            "no balance was found at a curvature of {curvature:.3e} /m"
        ))
    }
}
