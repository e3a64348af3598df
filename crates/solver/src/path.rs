//! The states that a slowly growing control passes through, along a line of forces.
//!
//! A path is traced in steps of its own choosing, so nothing on it depends on how many points a
//! user asks for. Any other state is then solved between two of its points.

mod between;
mod ending;
mod peak;
mod scale;
mod start;
mod step;
mod trace;

use fibrecol_section::Plane;
use fibrecol_section::lanes::Real;

pub use self::start::Place;
use crate::line::{Equilibrium, Line, Strains, curvature};
use crate::segment::Segment;
use crate::{End, PreparedSection, SolveError};

/// The width of a jump that shows on a curve, as a share of the control.
const JUMP: f64 = 1e-7;
/// The width of a jump that only leads away from a peak, where steps are whole, and of one that may
/// lead to another. Beside a crack or a drop, either could land on another branch.
const ROUGH_JUMP: f64 = 3e-2;
const FAIR_JUMP: f64 = 1e-3;
/// Near no control at all, such a share is one of this.
const LEAST_CONTROL: f64 = 1e-4;

/// A shallower dip, as a share of the value, changes no utilisation by more than that.
const DIP: f64 = 1e-3;
/// The ceiling of a segment that is known to hide no maximum that matters.
const SEARCHED: f64 = f64::NEG_INFINITY;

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
    /// The whole steps in a unit of control, on the way to it.
    step_rate: f64,
    /// Whether nothing has softened yet, so that the value can only have risen.
    is_early: bool,
    /// Whether a bar may yield on the way to it.
    may_yield: bool,
    /// The most that the value may reach on the way to it, or `SEARCHED`.
    ceiling: f64,
}

impl PathPoint {
    /// Another point on the way to this one.
    fn before(&self, state: Equilibrium, link: Link) -> Self {
        Self {
            state,
            link,
            step_rate: self.step_rate,
            is_early: false,
            may_yield: self.may_yield,
            ceiling: SEARCHED,
        }
    }

    /// A point that no step leads to.
    fn jumped_to(state: Equilibrium) -> Self {
        Self {
            state,
            link: Link::Jump,
            step_rate: 0.0,
            is_early: false,
            may_yield: false,
            ceiling: SEARCHED,
        }
    }

    #[inline]
    fn segment_from(&self, Self { state: from, .. }: &Self) -> Segment {
        let span = self.state.control - from.control;
        Segment {
            values: [from.value, self.state.value],
            gains: [from.slope * span, self.state.slope * span],
            steps: span * self.step_rate,
            errors: [from.error, self.state.error],
        }
    }
}

/// A share of a control.
#[inline(always)]
fn share_of<T: Real>(share: T, control: T) -> T {
    share * control.abs().max(LEAST_CONTROL)
}

/// Hermite's cubic between two states, which gives the strains at a control.
#[inline]
fn cubic(from: &Equilibrium, to: &Equilibrium) -> impl Fn(f64) -> Strains + use<> {
    let (strains, control, tangent) = (from.strains, from.control, from.tangent);
    let per_span = (to.control - control).recip();
    let chord = (to.strains - strains) * per_span;
    let (bend, twist) = (chord - tangent, tangent + to.tangent - chord * 2.0);
    move |at| {
        let onwards = at - control;
        let share = onwards * per_span;
        strains + (tangent + (bend + twist * (share - 1.0)) * share) * onwards
    }
}

pub struct Path<'a> {
    prepared: &'a PreparedSection,
    line: Line<'a>,
    /// The same line without the FRP, which holds up to the first control and past the second.
    bare: Option<Box<(Line<'a>, [f64; 2])>>,
    /// Whether the value may come back after a fall to its start, as when spalling cover hands
    /// its load to a well confined core.
    may_recover: bool,
    goal: Goal,
    /// The control at which the tracer is to stop, and the value.
    until: [f64; 2],
    /// Whether states that only lead to the peak are placed roughly.
    is_rough: bool,
    /// Never empty, and in order of control.
    points: Vec<PathPoint>,
    /// So many of the first are known to lie below the peak.
    searched: usize,
    pub end: End,
    /// The strains near which no balance was found, if it was lost.
    lost_at: Option<Strains>,
}

impl<'a> Path<'a> {
    #[inline]
    fn line_at(&self, control: f64) -> &Line<'a> {
        match self.bare.as_deref() {
            Some((bare, [bonded, lost])) if control <= *bonded || control > *lost => bare,
            _ => &self.line,
        }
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

    /// Whether nothing has softened by its last point.
    fn is_early(&self) -> bool {
        self.points[self.points.len() - 1].is_early
    }

    /// The first point with the greatest value. Tracing has made a point of the true peak.
    pub fn peak(&self) -> &Equilibrium {
        &self.points[self.peak_index()].state
    }

    fn peak_index(&self) -> usize {
        let values = (self.searched..).zip(
            self.points[self.searched..]
                .iter()
                .map(|point| point.state.value),
        );
        let higher =
            |best: (usize, f64), next: (usize, f64)| if next.1 > best.1 { next } else { best };
        values.fold((0, f64::NEG_INFINITY), higher).0
    }

    /// The first value from which the path clearly falls, if it rises to its peak after that.
    pub fn top_before_dip(&self) -> Option<f64> {
        let (peak, mut top) = (self.peak().control, f64::NEG_INFINITY);
        let states = self.points.iter().map(|point| &point.state);
        for state in states.take_while(|state| state.control < peak) {
            if state.value + state.error < (1.0 - DIP) * top {
                return Some(top);
            }
            top = top.max(state.value - state.error);
        }
        None
    }

    #[inline]
    pub fn plane(&self, strains: &Strains) -> Plane {
        self.line.plane(strains)
    }

    /// The greatest strain at the concrete's surface.
    #[inline]
    pub fn edge_strain(&self, strains: &Strains) -> f64 {
        self.line.section().surface().strain(&self.plane(strains))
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
        curvature(&(strains - start)).copysign(strains[1]) * self.line.section().per_length()
    }

    /// Sets the ceiling of the segment that ends at an index, if there is one.
    #[inline]
    fn reopen(&mut self, index: usize) {
        if let Some([left, right]) = self.points.get_mut(index.wrapping_sub(1)..index + 1)
            && right.link == Link::Smooth
            && !right.is_early
        {
            right.ceiling = right.segment_from(left).ceiling();
        }
    }

    fn lost(&self, strains: &Strains) -> SolveError {
        let curvature = 1e3 * self.curvature(strains);
        SolveError::NotConverged(format!(
            "no balance was found at a curvature of {curvature:.3e} /m"
        ))
    }
}
