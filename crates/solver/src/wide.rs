//! The corrector in the lanes of a vector, for states that have a good guess and need no search:
//! the steps of a curve, and the ultimate states of a diagram.
//!
//! Its formulas are those of `newton`. A state that it is not sure of is left to the caller.

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use fibrecol_section::wide::{Triple, WIDTH, Which, Wide, select};
use fibrecol_section::{Frame, StrainLimit, WideGauge, dispatch};

use crate::lanes;
use crate::line::{Line, Strains};
use crate::newton::{BALANCED, Iterate, MOST_ITERATIONS, dot, scaled, sum};

/// Strains in balance, and their moment along the frame.
#[derive(Debug, Clone, Copy)]
pub struct Solved {
    pub strains: Strains,
    pub moment: f64,
}

/// The limits that end a curve, grouped as the section's, each with the inverse of its strain.
pub struct Limits<'a>(Vec<Vec<(WideGauge<'a>, f64)>>);

impl<'a> Limits<'a> {
    /// `None` unless each reads an extreme of its shape from zero strain.
    pub fn new(frame: &Frame<'a>) -> Option<Self> {
        let wide =
            |limit: &'a StrainLimit| Some((frame.wide_gauge(&limit.gauge)?, limit.strain.recip()));
        let groups = frame.section.limits().iter();
        let groups = groups.map(|group| group.limits().iter().map(wide).collect());
        groups.collect::<Option<_>>().map(Self)
    }

    /// The usage of the limit that is nearest to being reached, and how it grows with the strains.
    #[inline(always)]
    fn governing<S: Simd>(&self, simd: S, strains: Triple<S>) -> (Wide<S>, Triple<S>) {
        let (mut most, mut outwards) = (Wide::splat(simd, f64::NEG_INFINITY), strains);
        for group in &self.0 {
            let (mut usage, mut growth) = (Wide::splat(simd, f64::INFINITY), strains);
            for (gauge, per_strain) in group {
                let own = scaled(gauge.lever(simd, strains), Wide::splat(simd, *per_strain));
                growth = select(dot(own, strains).simd_lt(usage), own, growth);
                usage = usage.min(dot(own, strains));
            }
            outwards = select(usage.simd_gt(most), growth, outwards);
            most = most.max(usage);
        }
        (most, outwards)
    }
}

/// The linear condition on the strains.
#[derive(Clone, Copy)]
pub enum Hold<'a> {
    Limits(&'a Limits<'a>),
    /// A step under the share `trusted` of it is taken without integrating again.
    Curvature {
        trusted: f64,
    },
}

/// Corrects from one to eight guesses, each with its axial load.
pub fn correct(frame: &Frame, hold: Hold, guesses: &[(f64, Strains)]) -> [Option<Solved>; WIDTH] {
    dispatch!(frame.section.instructions(), simd => correct_with(simd, frame, hold, guesses))
}

#[inline(always)]
fn correct_with<S: Simd>(
    simd: S,
    frame: &Frame,
    hold: Hold,
    guesses: &[(f64, Strains)],
) -> [Option<Solved>; WIDTH] {
    let zero = Wide::splat(simd, 0.0);
    let (mut strains, mut loads) = ([zero; 3], zero);
    for lane in 0..WIDTH {
        let (load, guess) = &guesses[lane.min(guesses.len() - 1)];
        loads[lane] = *load;
        (strains[0][lane], strains[1][lane], strains[2][lane]) = (guess.x, guess.y, guess.z);
    }
    let loads = loads / frame.section.force_scale();
    let mut left = Which::from_bitmask(simd, (1 << guesses.len()) - 1);
    let (mut in_line, mut solved) = (left, [None; WIDTH]);
    for _ in 0..MOST_ITERATIONS {
        let mut held = [zero, zero + 1.0, zero];
        if let Hold::Limits(limits) = hold {
            let (usage, outwards) = limits.governing(simd, strains);
            left &= usage.simd_gt(0.0);
            (strains, held) = (scaled(strains, usage.recip()), outwards);
        }
        lanes::count(left.to_bitmask().count_ones() as usize);
        let (force, stiffness) = frame.responses(simd, &strains);
        let iterate = Iterate::new(strains, force, stiffness, Line::BENDING, loads);
        in_line &= iterate.is_in_line();
        let step = iterate.correction(held);
        let mut converged = iterate.converges_by(step);
        if let Hold::Curvature { trusted } = hold {
            converged |= dot(step, step).simd_lt(strains[1] * strains[1] * (trusted * trusted));
        }
        if (left & converged).any_true() {
            let mut found =
                (left & converged & iterate.is_stable(in_line) & iterate.heads(held)).to_bitmask();
            let ([x, y, z], moment) = (
                sum(strains, step),
                iterate.value + dot(iterate.gradient, step),
            );
            while found != 0 {
                let lane = found.trailing_zeros() as usize;
                found &= found - 1;
                solved[lane] = Some(Solved {
                    strains: Strains::new(x[lane], y[lane], z[lane]),
                    moment: moment[lane],
                });
            }
        }
        left &= !converged & iterate.imbalance().simd_gt(BALANCED);
        if left.all_false() {
            break;
        }
        let step = match hold {
            Hold::Limits(_) => iterate.damped(step),
            Hold::Curvature { .. } => step,
        };
        strains = select(left, sum(strains, step), strains);
    }
    solved
}
