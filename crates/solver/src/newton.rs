//! The formulas of one step of Newton's method, in one lane or eight.
//!
//! Every analysis solves the same system: three strains, two conditions of balance that keep the
//! forces on a line, and one linear condition on the strains. All is in a frame's scale, where a
//! force of 1 is fc·Ag.

use fibrecol_section::lanes::{Real, Triple};

/// An imbalance that is none for any purpose, and well above the rounding of the integrals.
pub const BALANCED: f64 = 1e-9;
/// The error left by a small step from this imbalance is about its square, so the step is taken
/// without integrating again.
const NEARLY_BALANCED: f64 = 1e-6;
/// A step is small below this share of the strains, over which the stiffness hardly changes.
const SMALL_STEP: f64 = 2e-5;
/// A moment and a curvature across that are this small come from rounding, and not from a lack of symmetry.
const IN_LINE: f64 = 1e-10;
/// Added to the stiffness, so that bars in one line with no concrete still give a direction.
const LEAST_STIFFNESS: f64 = 1e-12;
/// The square of a curvature too small to matter, which keeps a division finite.
const NO_CURVATURE: f64 = 1e-18;
/// The most that a damped step turns the neutral axis, in radians, and multiplies the curvature by.
const GREATEST_TURN: f64 = 0.5;
const GREATEST_GROWTH: f64 = 10.0 / 3.0;

/// Strains, and how the section's answer to them stands to a line of forces.
#[derive(Clone, Copy)]
pub struct Iterate<T = f64> {
    pub strains: Triple<T>,
    /// How far the force lies along the line, and how that grows with the strains.
    pub value: T,
    pub gradient: Triple<T>,
    /// How far it lies off the line, in the plane of bending and across it, and how each grows.
    pub excess: [T; 2],
    pub excess_gradients: [Triple<T>; 2],
    /// The line's unit vector, which has no moment across the frame.
    direction: Triple<T>,
}

impl<T: Real> Iterate<T> {
    /// The line passes `offset` to the side of the origin, which for a growing moment is the
    /// axial load.
    #[inline(always)]
    pub fn new(
        strains: Triple<T>,
        (Triple(force), [mut axial, mut along, mut across]): (Triple<T>, [Triple<T>; 3]),
        direction: Triple<T>,
        offset: T,
    ) -> Self {
        let [p, m, _] = direction.0;
        axial.0[0] = axial.0[0] + LEAST_STIFFNESS;
        along.0[1] = along.0[1] + LEAST_STIFFNESS;
        across.0[2] = across.0[2] + LEAST_STIFFNESS;
        Self {
            strains,
            value: force[0] * p + force[1] * m,
            gradient: axial * p + along * m,
            excess: [force[0] * m - force[1] * p - offset, force[2]],
            excess_gradients: [axial * m - along * p, across],
            direction,
        }
    }

    #[inline(always)]
    pub fn imbalance(&self) -> T {
        match T::IS_PLANAR {
            true => self.excess[0].abs(),
            false => self.excess[0].abs() + self.excess[1].abs(),
        }
    }

    /// Whether symmetry leaves nothing to bend across.
    #[inline(always)]
    pub fn is_in_line(&self) -> T::Mask {
        (self.excess[1].abs() + self.strains.0[2].abs()).at_most(IN_LINE)
            | self.value.wherever(T::IS_PLANAR)
    }

    /// The control that some strains have.
    #[inline(always)]
    pub fn control(&self, Triple([strain, along, _]): Triple<T>) -> T {
        strain * self.direction.0[0] + along * self.direction.0[1]
    }

    /// The way that changes neither the moment across nor `held`·strains.
    #[inline(always)]
    fn keeping(&self, held: Triple<T>) -> Triple<T> {
        match T::IS_PLANAR {
            true => Triple::new([held.0[1] * -1.0, held.0[0], held.0[2]]),
            false => self.excess_gradients[1].cross(held),
        }
    }

    /// The way that the strains can move and stay in balance. Past a fold it lowers the control.
    #[inline(always)]
    fn onwards(&self) -> Triple<T> {
        self.keeping(self.excess_gradients[0])
    }

    /// How fast the strains grow with the control. At a fold, that is only its own direction.
    #[inline(always)]
    pub fn tangent(&self) -> Triple<T> {
        let onwards = self.onwards();
        let tangent = onwards * self.control(onwards).recip();
        (self.direction).but(tangent.dot(tangent).below(f64::INFINITY), tangent)
    }

    /// The stiffness against the strain in the plane of bending that does no work along the line.
    #[inline(always)]
    pub fn free_stiffness(&self) -> T {
        let ([p, m, _], [axial, along, _]) = (self.direction.0, self.excess_gradients[0].0);
        axial * m - along * p
    }

    /// Whether a real column would stay here, and neither snap through nor turn its neutral axis.
    /// In a line of symmetry, nothing makes the axis turn.
    #[inline(always)]
    pub fn is_stable(&self, in_line: T::Mask) -> T::Mask {
        let is_unfolded = self.control(self.onwards()).at_least(0.0);
        self.free_stiffness().at_least(0.0) & (in_line | is_unfolded)
    }

    /// Whether loading along the line moves the strains in the direction `outwards`.
    #[inline(always)]
    pub fn heads(&self, outwards: Triple<T>) -> T::Mask {
        let onwards = self.onwards();
        (outwards.dot(onwards) * self.control(onwards)).at_least(0.0)
    }

    /// The step that removes both excesses and leaves `held`·strains as it is (Cramer's rule).
    #[inline(always)]
    pub fn correction(&self, held: Triple<T>) -> Triple<T> {
        let (in_plane, first) = (self.excess_gradients[0], self.keeping(held));
        let mut step = first * self.excess[0];
        if !T::IS_PLANAR {
            step = step + held.cross(in_plane) * self.excess[1];
        }
        step * (self.value.constant(-1.0) / in_plane.dot(first))
    }

    /// Whether `step` ends in balance, with no need to integrate there.
    #[inline(always)]
    pub fn converges_by(&self, step: Triple<T>) -> T::Mask {
        let small = self.strains.dot(self.strains) * (SMALL_STEP * SMALL_STEP);
        step.dot(step).at_most(small) & self.imbalance().at_most(NEARLY_BALANCED)
    }

    /// Shortens a step along a strain limit. There the force goes with the depth of the neutral
    /// axis, which is the inverse of the curvature, and the axis should turn only a little at a time.
    #[inline(always)]
    pub fn damped(&self, step: Triple<T>) -> Triple<T> {
        let ([_, along, across], [_, bending, turning]) = (self.strains.0, step.0);
        let square = self.strains.squared_curvature().max(NO_CURVATURE);
        let growth = along * bending + across * turning;
        let mut longest = (square.max(square - growth)).max(growth * (1.0 / GREATEST_GROWTH));
        if !T::IS_PLANAR {
            let turn = (along * turning - across * bending).abs();
            longest = longest.max(turn * (1.0 / GREATEST_TURN));
        }
        step * (square / longest)
    }
}
