//! The strains whose forces lie on a line: a growing moment under a constant axial load, or a
//! growing multiple of one load.
//!
//! A line is loaded as in a test machine, by its *control*: the strain that its growing force
//! does work on. For a moment that is the curvature. The other two strains are free.

use std::cell::Cell;

use fibrecol_section::lanes::{Mask, Real, Triple, WIDTH};
use fibrecol_section::{Frame, Frames, Load, Plane, Section};
use nalgebra::Vector3;

use crate::newton::Iterate;

/// In a frame's scale.
pub type Strains = Vector3<f64>;

thread_local! {
    static EVALUATIONS: Cell<u64> = const { Cell::new(0) };
}

/// Runs `work`, and counts the section integrations that it makes on this thread.
pub fn count_evaluations<T>(work: impl FnOnce() -> T) -> (T, u64) {
    let before = EVALUATIONS.get();
    (work(), EVALUATIONS.get() - before)
}

/// A state on a line.
#[derive(Debug, Clone, Copy)]
pub struct Equilibrium {
    pub strains: Strains,
    pub control: f64,
    /// The moment, or the size of the load.
    pub value: f64,
    /// How fast the strains and the value grow with the control.
    pub tangent: Strains,
    pub slope: f64,
    /// What the value may be wrong by. It is zero unless the state was placed roughly.
    pub error: f64,
}

impl Equilibrium {
    /// An iterate as it stands.
    pub fn at(iterate: &Iterate) -> Self {
        States::after(iterate, Triple([0.0; 3])).lane(0)
    }
}

/// An [`Equilibrium`] in each lane.
#[derive(Clone, Copy)]
pub struct States<T> {
    pub strains: Triple<T>,
    pub control: T,
    pub value: T,
    pub tangent: Triple<T>,
    pub slope: T,
    pub error: T,
}

impl<T: Real> States<T> {
    /// The states that a step from an iterate leads to.
    #[inline(always)]
    pub fn after(iterate: &Iterate<T>, step: Triple<T>) -> Self {
        let (strains, tangent) = (iterate.strains + step, iterate.tangent());
        Self {
            strains,
            control: iterate.control(strains),
            value: iterate.value + iterate.gradient.dot(step),
            tangent,
            slope: iterate.gradient.dot(tangent),
            error: iterate.value.constant(0.0),
        }
    }

    #[inline(always)]
    pub fn each(like: T, states: &[&Equilibrium]) -> Self {
        Self {
            strains: Triple::each(like, states, |state| &state.strains),
            control: like.each(states, |state| state.control),
            value: like.each(states, |state| state.value),
            tangent: Triple::each(like, states, |state| &state.tangent),
            slope: like.each(states, |state| state.slope),
            error: like.each(states, |state| state.error),
        }
    }

    #[inline(always)]
    pub fn lane(&self, lane: usize) -> Equilibrium {
        Equilibrium {
            strains: self.strains.lane(lane),
            control: self.control.lane(lane),
            value: self.value.lane(lane),
            tangent: self.tangent.lane(lane),
            slope: self.slope.lane(lane),
            error: self.error.lane(lane),
        }
    }

    #[inline(always)]
    pub fn but(&self, lanes: T::Mask, other: &Self) -> Self {
        Self {
            strains: self.strains.but(lanes, other.strains),
            control: self.control.but(lanes, other.control),
            value: self.value.but(lanes, other.value),
            tangent: self.tangent.but(lanes, other.tangent),
            slope: self.slope.but(lanes, other.slope),
            error: self.error.but(lanes, other.error),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub frame: Frame<'a>,
    /// A unit vector of axial force, and of moment along the frame.
    direction: [f64; 2],
    /// The axial load under a growing moment.
    offset: f64,
}

/// The size of the curvature in some strains.
#[inline]
pub fn curvature(strains: &Strains) -> f64 {
    match strains[2] {
        0.0 => strains[1].abs(),
        across => (strains[1] * strains[1] + across * across).sqrt(),
    }
}

impl<'a> Line<'a> {
    /// A moment along the frame, under an axial load in N.
    pub fn bending(frame: Frame<'a>, axial_load: f64) -> Self {
        Self {
            frame,
            direction: [0.0, 1.0],
            offset: axial_load * frame.section.per_force(),
        }
    }

    /// The multiples of a load that is not zero, and the value of the load itself.
    pub fn through(section: &'a Section, load: &Load) -> (Self, f64) {
        // Opposite moments share a frame, and so can share a mesh.
        let along = match (load.mx, load.my) {
            (_, 0.0) => [0.0, 1.0],
            (0.0, _) => [1.0, 0.0],
            (mx, my) => {
                let size = libm::hypot(mx, my);
                [my / size, mx / size]
            }
        };
        let frame = section.frame_along(along);
        let force = frame.force(load);
        let size = libm::hypot(force[0], force[1]);
        let line = Self {
            frame,
            direction: [force[0] / size, force[1] / size],
            offset: 0.0,
        };
        (line, size)
    }

    #[inline]
    pub fn section(&self) -> &'a Section {
        self.frame.section
    }

    /// The change in the strains that adds 1 to the control, and nothing to the free strains.
    #[inline]
    pub fn direction(&self) -> Strains {
        Strains::new(self.direction[0], self.direction[1], 0.0)
    }

    /// The free strain in the plane of bending.
    pub fn free(&self) -> Strains {
        Strains::new(self.direction[1], -self.direction[0], 0.0)
    }

    #[inline]
    pub fn plane(&self, strains: &Strains) -> Plane {
        self.frame.plane(strains)
    }

    /// The load that is held while the value grows.
    #[inline]
    pub fn axial_load(&self) -> f64 {
        self.offset * self.section().force_scale()
    }

    pub fn load(&self, value: f64) -> Load {
        (self.frame).load(&(self.free() * self.offset + self.direction() * value))
    }

    /// The usage of the limit that is nearest to ending a curve.
    pub fn usage(&self, strains: &Strains) -> f64 {
        self.section().governing_limit(&self.plane(strains)).1
    }

    pub fn iterate(&self, strains: Strains) -> Iterate {
        Lines::new(0.0, &[self], |line| line).iterate(Triple(strains.into()), true)
    }
}

/// A [`Line`] in each lane.
pub struct Lines<'a, T> {
    pub frames: Frames<'a, T>,
    pub direction: Triple<T>,
    offset: T,
}

impl<'a, T: Real> Lines<'a, T> {
    /// The lines of one [`batch`].
    #[inline(always)]
    pub fn new<I>(zero: T, items: &[I], line: impl Fn(&I) -> &Line<'a>) -> Self {
        Self {
            frames: Frames::new(zero, items, |item| &line(item).frame),
            direction: Triple([
                zero.each(items, |item| line(item).direction[0]),
                zero.each(items, |item| line(item).direction[1]),
                zero,
            ]),
            offset: zero.each(items, |item| line(item).offset),
        }
    }

    /// Puts growing moments under other axial loads, in N, and gives what that adds to their excess.
    #[inline(always)]
    pub fn move_to(&mut self, axial_loads: T) -> T {
        let offset = axial_loads * self.frames.section().per_force();
        std::mem::replace(&mut self.offset, offset) - offset
    }

    #[inline(always)]
    pub fn iterate(&self, strains: Triple<T>, wanted: T::Mask) -> Iterate<T> {
        EVALUATIONS.set(EVALUATIONS.get() + u64::from(wanted.bits().count_ones()));
        let responses = self.frames.responses(strains, wanted);
        Iterate::new(strains, responses, self.direction, self.offset)
    }
}

/// How many of the first of some lines can be solved side by side.
#[inline]
pub fn batch<'a>(mut lines: impl Iterator<Item = &'a Line<'a>>) -> usize {
    lines.next().map_or(0, |first| {
        let alike = lines.take_while(|line| line.frame.shares_mesh(&first.frame));
        1 + alike.take(WIDTH - 1).count()
    })
}
