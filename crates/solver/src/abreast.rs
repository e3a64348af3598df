//! Solving for eight states abreast, one in each lane of a vector.
//!
//! These searches take only the plain route. A state that they are not sure of is left to `path`
//! or `ultimate`, which solve one at a time and handle every case.

pub mod peak;
pub mod ultimate;

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use fibrecol_section::wide::{Responses, Triple, Which, Wide};
use fibrecol_section::{Frame, StrainLimit, WideGauge};

use crate::balance::{self, IN_LINE, Strains, TRACE, Trial};

/// Calls a function of `<S: Simd, const SKEW: bool>` in the form that suits a frame.
macro_rules! in_lanes {
    ($frame:expr, $function:ident($($argument:expr),*)) => {{
        let level = $frame.section.instructions();
        if $frame.is_symmetric() {
            fibrecol_section::dispatch!(level, simd => $function::<_, false>(simd, $($argument),*))
        } else {
            fibrecol_section::dispatch!(level, simd => $function::<_, true>(simd, $($argument),*))
        }
    }};
}
pub(crate) use in_lanes;

/// A balance's strains, and its moment along the frame.
#[derive(Debug, Clone, Copy)]
pub struct Solved {
    pub strains: Strains,
    pub moment: f64,
}

/// The first `count` lanes.
#[inline(always)]
pub fn first_lanes<S: Simd>(simd: S, count: usize) -> Which<S> {
    Which::from_bitmask(simd, (1 << count) - 1)
}

#[inline(always)]
pub fn each_lane<S: Simd>(lanes: Which<S>) -> impl Iterator<Item = usize> {
    let mut bits = lanes.to_bitmask();
    std::iter::from_fn(move || {
        let lane = (bits != 0).then_some(bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        lane
    })
}

/// A frame under another axial load in each lane.
pub struct Balances<'a, S: Simd, const SKEW: bool> {
    simd: S,
    frame: &'a Frame<'a>,
    /// In the frame's scale.
    loads: Wide<S>,
}

/// Strains, and the section's answer to them.
#[derive(Clone, Copy)]
pub struct Trials<S: Simd, const SKEW: bool> {
    pub strains: Triple<S, SKEW>,
    pub response: Responses<S, SKEW>,
    /// The axial force and the moment across that are out of balance.
    excess: [Wide<S>; 2],
}

impl<'a, S: Simd, const SKEW: bool> Balances<'a, S, SKEW> {
    #[inline(always)]
    pub fn new(simd: S, frame: &'a Frame<'a>, axial_loads: Wide<S>) -> Self {
        let loads = axial_loads / frame.section.force_scale();
        Self { simd, frame, loads }
    }

    #[inline(always)]
    pub fn splat(&self, value: f64) -> Wide<S> {
        Wide::splat(self.simd, value)
    }

    /// Only the `wanted` lanes count as integrations.
    #[inline(always)]
    pub fn trials(&self, strains: Triple<S, SKEW>, wanted: Which<S>) -> Trials<S, SKEW> {
        balance::count(wanted.to_bitmask().count_ones());
        let mut response = self.frame.responses(self.simd, &strains);
        response.stiffness[0].0[0] += TRACE;
        response.stiffness[2].0[2] += TRACE;
        let [axial, _, across] = response.force.0;
        Trials {
            strains,
            response,
            excess: [axial - self.loads, across],
        }
    }

    /// Newton's method at the curvatures of `strains`. The lanes returned are stable and balanced.
    #[inline(always)]
    pub fn at_curvatures(
        &self,
        mut strains: Triple<S, SKEW>,
        mut left: Which<S>,
        tolerance: f64,
    ) -> (Trials<S, SKEW>, Which<S>) {
        let curvature = Triple::splat(self.simd, &Strains::y());
        let (mut solved, mut in_line) = (Which::splat(self.simd, false), left);
        let mut rounds = 0;
        loop {
            let trials = self.trials(strains, left);
            in_line &= trials.is_in_line();
            left &= trials.is_stable(in_line);
            solved |= left & trials.imbalance().simd_le(tolerance);
            left &= !solved;
            rounds += 1;
            if left.all_false() || rounds == 7 {
                return (trials, solved);
            }
            strains = strains.but(left, strains + trials.correction(curvature));
        }
    }
}

impl<S: Simd, const SKEW: bool> Trials<S, SKEW> {
    #[inline(always)]
    pub fn lane(&self, lane: usize) -> Trial {
        Trial {
            strains: self.strains.lane(lane),
            response: self.response.lane(lane),
        }
    }

    #[inline(always)]
    pub fn imbalance(&self) -> Wide<S> {
        let [axial, across] = self.excess;
        if SKEW {
            axial.abs() + across.abs()
        } else {
            axial.abs()
        }
    }

    /// Whether symmetry leaves no moment across.
    #[inline(always)]
    pub fn is_in_line(&self) -> Which<S> {
        self.excess[1].abs().simd_lt(IN_LINE)
    }

    /// The way that the strains can move and stay in balance. Where they are stable, the curvature
    /// grows that way; past a fold it shrinks.
    #[inline(always)]
    pub fn onwards(&self) -> Triple<S, SKEW> {
        let [axial, _, across] = self.response.stiffness;
        if SKEW {
            across.cross(axial)
        } else {
            axial.quarter_turn()
        }
    }

    /// As [`Trial::is_stable`].
    #[inline(always)]
    pub fn is_stable(&self, in_line: Which<S>) -> Which<S> {
        self.response.stiffness[0].0[0].simd_ge(0.0) & (in_line | self.onwards().0[1].simd_ge(0.0))
    }

    /// Newton's step that removes both excesses and leaves `held`·strains as it is (Cramer's rule).
    #[inline(always)]
    pub fn correction(&self, held: Triple<S, SKEW>) -> Triple<S, SKEW> {
        let [axial, _, across] = self.response.stiffness;
        if !SKEW {
            let for_axial = held.quarter_turn();
            return for_axial * (-self.excess[0] / axial.dot(for_axial));
        }
        let (for_axial, for_across) = (held.cross(across), axial.cross(held));
        (for_axial * self.excess[0] + for_across * self.excess[1]) * -axial.dot(for_axial).recip()
    }

    /// The moment along the frame after a small change in the strains.
    #[inline(always)]
    pub fn moment_after(&self, change: Triple<S, SKEW>) -> Wide<S> {
        self.response.force.0[1] + self.response.stiffness[1].dot(change)
    }
}

/// The strain limits that end a curve, grouped as the section's, each with the inverse of its strain.
pub struct Limits<'a>(Vec<Vec<(WideGauge<'a>, f64)>>);

impl<'a> Limits<'a> {
    pub fn new(frame: &Frame<'a>) -> Self {
        let wide = |limit: &'a StrainLimit| (frame.wide_gauge(&limit.gauge), limit.strain.recip());
        let groups = frame.section.limits().iter();
        Self(
            groups
                .map(|group| group.limits().iter().map(wide).collect())
                .collect(),
        )
    }

    /// The usage of the limit that is nearest to being reached, and how it grows with the strains.
    #[inline(always)]
    pub fn governing<S: Simd, const SKEW: bool>(
        &self,
        simd: S,
        strains: Triple<S, SKEW>,
    ) -> (Wide<S>, Triple<S, SKEW>) {
        let (mut most, mut outwards) = (Wide::splat(simd, f64::NEG_INFINITY), strains);
        for group in &self.0 {
            let (mut usage, mut growth) = (Wide::splat(simd, f64::INFINITY), strains);
            for (gauge, per_strain) in group {
                let own = gauge.lever(simd, &strains) * Wide::splat(simd, *per_strain);
                growth = growth.but(own.dot(strains).simd_lt(usage), own);
                usage = usage.min(own.dot(strains));
            }
            outwards = outwards.but(usage.simd_gt(most), growth);
            most = most.max(usage);
        }
        (most, outwards)
    }
}
