//! Newton's method, for one number or for a vector of eight.
//!
//! Every analysis solves the same system: three strains, two conditions of balance that keep the
//! forces on a line, and one linear condition on the strains. All is in a frame's scale, where a
//! force of 1 is fc·Ag.

use std::ops::{Add, BitAnd, BitOr, Div, Mul, Sub};

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use fibrecol_section::wide::{Which, Wide};

/// An imbalance that is none for any purpose, and well above the rounding of the integrals.
pub const BALANCED: f64 = 1e-9;
/// The error left by a small step from this imbalance is about its square, so the step is taken
/// without integrating again.
const NEARLY_BALANCED: f64 = 1e-6;
/// A step is small below this share of the strains, over which the stiffness hardly changes.
const SMALL_STEP: f64 = 1e-4;
/// A moment and a curvature across that are this small come from rounding, and not from a lack of symmetry.
const IN_LINE: f64 = 1e-12;
/// Added to the stiffness, so that bars in one line with no concrete still give a direction.
const LEAST_STIFFNESS: f64 = 1e-12;
/// The square of a curvature too small to matter, which keeps a division finite.
const NO_CURVATURE: f64 = 1e-18;
/// The most that a damped step turns the neutral axis, in radians, and multiplies the curvature by.
const GREATEST_TURN: f64 = 0.5;
const GREATEST_GROWTH: f64 = 10.0 / 3.0;
/// Newton's method that needs more integrations than this has started too far off.
pub const MOST_ITERATIONS: usize = 12;

/// A number, or one in each lane.
pub trait Real:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Add<f64, Output = Self>
    + Mul<f64, Output = Self>
{
    type Mask: Copy + BitAnd<Output = Self::Mask> + BitOr<Output = Self::Mask>;

    fn constant(self, value: f64) -> Self;
    fn magnitude(self) -> Self;
    fn greater(self, other: Self) -> Self;
    fn at_most(self, other: Self) -> Self::Mask;
}

impl Real for f64 {
    type Mask = bool;

    #[inline(always)]
    fn constant(self, value: f64) -> Self {
        value
    }

    #[inline(always)]
    fn magnitude(self) -> Self {
        self.abs()
    }

    #[inline(always)]
    fn greater(self, other: Self) -> Self {
        if self > other { self } else { other }
    }

    #[inline(always)]
    fn at_most(self, other: Self) -> bool {
        self <= other
    }
}

impl<S: Simd> Real for Wide<S> {
    type Mask = Which<S>;

    #[inline(always)]
    fn constant(self, value: f64) -> Self {
        Self::splat(self.simd, value)
    }

    #[inline(always)]
    fn magnitude(self) -> Self {
        self.abs()
    }

    #[inline(always)]
    fn greater(self, other: Self) -> Self {
        self.max(other)
    }

    #[inline(always)]
    fn at_most(self, other: Self) -> Which<S> {
        self.simd_le(other)
    }
}

#[inline(always)]
pub fn dot<T: Real>([a, b, c]: [T; 3], [x, y, z]: [T; 3]) -> T {
    a * x + b * y + c * z
}

#[inline(always)]
pub fn scaled<T: Real>([x, y, z]: [T; 3], factor: T) -> [T; 3] {
    [x * factor, y * factor, z * factor]
}

#[inline(always)]
pub fn sum<T: Real>([a, b, c]: [T; 3], [x, y, z]: [T; 3]) -> [T; 3] {
    [a + x, b + y, c + z]
}

#[inline(always)]
fn cross<T: Real>([a, b, c]: [T; 3], [x, y, z]: [T; 3]) -> [T; 3] {
    [b * z - c * y, c * x - a * z, a * y - b * x]
}

/// A weighted sum, which costs nothing where the weights are known to pick one term.
#[inline(always)]
fn mix<T: Real>(weights: [f64; 2], a: T, b: T) -> T {
    match weights {
        [1.0, 0.0] => a,
        [0.0, 1.0] => b,
        [first, second] => a * first + b * second,
    }
}

/// Strains, and how the section's answer to them stands to a line of forces.
#[derive(Clone, Copy)]
pub struct Iterate<T = f64> {
    pub strains: [T; 3],
    /// How far the force lies along the line, and how that grows with the strains.
    pub value: T,
    pub gradient: [T; 3],
    /// How far it lies off the line, in the plane of bending and across it, and how each grows.
    pub excess: [T; 2],
    pub excess_gradients: [[T; 3]; 2],
    /// The line's unit vector: its axial force, and its moment along the frame.
    direction: [f64; 2],
}

impl<T: Real> Iterate<T> {
    /// The line passes `offset` to the side of the origin, which for a growing moment is the
    /// axial load.
    #[inline(always)]
    pub fn new(
        strains: [T; 3],
        force: [T; 3],
        [axial, along, mut across]: [[T; 3]; 3],
        direction: [f64; 2],
        offset: T,
    ) -> Self {
        let [p, m] = direction;
        let in_plane = [
            mix([m, -p], axial[0], along[0]) + LEAST_STIFFNESS * m,
            mix([m, -p], axial[1], along[1]) + LEAST_STIFFNESS * -p,
            mix([m, -p], axial[2], along[2]),
        ];
        across[2] = across[2] + LEAST_STIFFNESS;
        Self {
            strains,
            value: mix(direction, force[0], force[1]),
            gradient: [
                mix(direction, axial[0], along[0]),
                mix(direction, axial[1], along[1]),
                mix(direction, axial[2], along[2]),
            ],
            excess: [mix([m, -p], force[0], force[1]) - offset, force[2]],
            excess_gradients: [in_plane, across],
            direction,
        }
    }

    #[inline(always)]
    pub fn imbalance(&self) -> T {
        self.excess[0].magnitude() + self.excess[1].magnitude()
    }

    /// Whether symmetry leaves nothing to bend across.
    #[inline(always)]
    pub fn is_in_line(&self) -> T::Mask {
        (self.excess[1].magnitude() + self.strains[2].magnitude())
            .at_most(self.value.constant(IN_LINE))
    }

    /// The way that the strains can move and stay in balance, and how far that takes them along
    /// the line. The second is below zero past a fold.
    #[inline(always)]
    pub fn onwards(&self) -> ([T; 3], T) {
        let onwards = cross(self.excess_gradients[1], self.excess_gradients[0]);
        (onwards, mix(self.direction, onwards[0], onwards[1]))
    }

    /// The stiffness against the strain in the plane of bending that does no work along the line.
    #[inline(always)]
    pub fn free_stiffness(&self) -> T {
        let ([p, m], [axial, along, _]) = (self.direction, self.excess_gradients[0]);
        mix([m, -p], axial, along)
    }

    /// Whether a real column would stay here, and neither snap through nor turn its neutral axis.
    /// In a line of symmetry, nothing makes the axis turn.
    #[inline(always)]
    pub fn is_stable(&self, in_line: T::Mask) -> T::Mask {
        let zero = self.value.constant(0.0);
        zero.at_most(self.free_stiffness()) & (in_line | zero.at_most(self.onwards().1))
    }

    /// Whether loading along the line moves the strains in the direction `outwards`.
    #[inline(always)]
    pub fn heads(&self, outwards: [T; 3]) -> T::Mask {
        let (onwards, progress) = self.onwards();
        self.value
            .constant(0.0)
            .at_most(dot(outwards, onwards) * progress)
    }

    /// The step that removes both excesses and leaves `held`·strains as it is (Cramer's rule).
    #[inline(always)]
    pub fn correction(&self, held: [T; 3]) -> [T; 3] {
        let [in_plane, across] = self.excess_gradients;
        let (first, second) = (cross(held, across), cross(in_plane, held));
        let step = sum(
            scaled(first, self.excess[0]),
            scaled(second, self.excess[1]),
        );
        scaled(step, self.value.constant(-1.0) / dot(in_plane, first))
    }

    /// Whether `step` ends in balance, with no need to integrate there.
    #[inline(always)]
    pub fn converges_by(&self, step: [T; 3]) -> T::Mask {
        let small = dot(self.strains, self.strains) * (SMALL_STEP * SMALL_STEP);
        dot(step, step).at_most(small) & self.imbalance().at_most(small.constant(NEARLY_BALANCED))
    }

    /// Shortens a step along a strain limit. There the force goes with the depth of the neutral
    /// axis, which is the inverse of the curvature, and the axis should turn only a little at a time.
    #[inline(always)]
    pub fn damped(&self, step: [T; 3]) -> [T; 3] {
        let ([_, along, across], [_, bending, turning]) = (self.strains, step);
        let square = (along * along + across * across).greater(along.constant(NO_CURVATURE));
        let growth = along * bending + across * turning;
        let turn = (along * turning - across * bending).magnitude();
        let longest = (square.greater(square - growth))
            .greater(turn * (1.0 / GREATEST_TURN))
            .greater(growth * (1.0 / GREATEST_GROWTH));
        scaled(step, square / longest)
    }
}
