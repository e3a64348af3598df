//! One number, or eight in the lanes of a vector, so that a method is written once for both.
//!
//! Code on a [`Wide`] is only fast when it is inlined into [`dispatch!`](crate::dispatch), so it is
//! all `#[inline(always)]`, and passes no vector through a closure.

mod planar;
mod triple;

use std::ops::{Add, BitAnd, BitOr, Div, Not};

use fearless_simd::{Select, Simd, SimdBase, SimdMask, f64x8, mask64x8};

use crate::sums::Numbers;
pub use planar::Planar;
pub use triple::Triple;

/// Runs an expression with the best instructions of a level. SSE4.2 is no faster than SSE2 here,
/// so it gets no copy of the code, as it would from `fearless_simd::dispatch!`.
#[macro_export]
macro_rules! dispatch {
    ($level:expr, $simd:ident => $work:expr) => {{
        let level: fearless_simd::Level = $level;
        #[cfg(target_arch = "x86_64")]
        let result = if let Some($simd) = level.as_avx512() {
            fearless_simd::Simd::vectorize($simd, #[inline(always)] || $work)
        } else if let Some($simd) = level.as_avx2() {
            fearless_simd::Simd::vectorize($simd, #[inline(always)] || $work)
        } else {
            let $simd = level.as_sse2().expect("every x86-64 processor has SSE2");
            fearless_simd::Simd::vectorize($simd, #[inline(always)] || $work)
        };
        #[cfg(not(target_arch = "x86_64"))]
        let result = fearless_simd::dispatch!(level, $simd => $work);
        result
    }};
}

/// Runs an expression with a [`Real`] zero that suits a frame, and has lanes enough for `count` jobs.
#[macro_export]
macro_rules! in_lanes {
    ($frame:expr, $count:expr, $zero:ident => $work:expr) => {
        if $frame.is_symmetric() {
            $crate::in_lanes!($frame, $count, $crate::lanes::Planar, $zero => $work)
        } else {
            $crate::in_lanes!($frame, $count, std::convert::identity, $zero => $work)
        }
    };
    ($frame:expr, $count:expr, $kind:path, $zero:ident => $work:expr) => {
        if $count == 1 {
            let $zero = $kind(0.0_f64);
            $work
        } else {
            $crate::dispatch!($frame.section.instructions(), simd => {
                let zero: $crate::lanes::Wide<_> = fearless_simd::SimdBase::splat(simd, 0.0);
                let $zero = $kind(zero);
                $work
            })
        }
    };
}

pub const WIDTH: usize = 8;
pub type Wide<S> = f64x8<S>;

/// The lanes that something holds for.
pub trait Mask: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self> {
    fn bits(self) -> u64;

    #[inline(always)]
    fn any(self) -> bool {
        self.bits() != 0
    }

    #[inline(always)]
    fn has(self, lane: usize) -> bool {
        self.bits() >> lane & 1 == 1
    }

    #[inline(always)]
    fn lanes(self) -> impl Iterator<Item = usize> {
        let mut bits = self.bits();
        std::iter::from_fn(move || {
            let lane = (bits != 0).then_some(bits.trailing_zeros() as usize % WIDTH);
            bits &= bits.wrapping_sub(1);
            lane
        })
    }
}

/// A number in each lane, or one for all.
pub trait Operand<T> {
    fn like(self, other: T) -> T;
}

/// A number in each lane. New ones are made from any other, which knows its instruction set.
pub trait Real: Numbers + Div<Output = Self> + Add<f64, Output = Self> + Operand<Self> {
    const LANES: usize;
    /// Whether the third of each [`Triple`] is known to be zero.
    const IS_PLANAR: bool = false;
    type Mask: Mask;

    fn constant(self, value: f64) -> Self;
    fn mask(self, bits: u64) -> Self::Mask;
    /// The first `LANES` of them.
    fn load(self, values: &[f64; WIDTH]) -> Self;
    fn store(self) -> [f64; WIDTH];
    fn lane(&self, lane: usize) -> f64;
    fn abs(self) -> Self;
    fn sqrt(self) -> Self;
    fn below(self, other: impl Operand<Self>) -> Self::Mask;
    fn at_most(self, other: impl Operand<Self>) -> Self::Mask;
    fn max(self, other: impl Operand<Self>) -> Self;
    fn min(self, other: impl Operand<Self>) -> Self;
    /// Itself, but `other` in some lanes.
    fn but(self, lanes: Self::Mask, other: impl Operand<Self>) -> Self;

    #[inline(always)]
    fn above(self, other: impl Operand<Self>) -> Self::Mask {
        other.like(self).below(self)
    }

    #[inline(always)]
    fn at_least(self, other: impl Operand<Self>) -> Self::Mask {
        other.like(self).at_most(self)
    }

    #[inline(always)]
    fn recip(self) -> Self {
        self.constant(1.0) / self
    }

    #[inline(always)]
    fn set_lane(&mut self, lane: usize, value: f64) {
        *self = self.but(self.mask(1 << lane), value);
    }

    /// All lanes or none.
    #[inline(always)]
    fn wherever(self, holds: bool) -> Self::Mask {
        self.mask(if holds { u64::MAX } else { 0 })
    }

    /// A value of each item. Spare lanes repeat the last.
    #[inline(always)]
    fn each<I>(self, items: &[I], value: impl Fn(&I) -> f64) -> Self {
        // Blending is quicker than loading a vector whose lanes have only just been stored.
        let mut values = self.constant(value(&items[items.len() - 1]));
        for (lane, item) in (0..Self::LANES - 1).zip(items) {
            values = values.but(self.mask(1 << lane), value(item));
        }
        values
    }

    /// The lanes of the items that something holds for.
    #[inline(always)]
    fn those<I>(self, items: &[I], holds: impl Fn(&I) -> bool) -> Self::Mask {
        let bits = items.iter().rev().map(|item| u64::from(holds(item)));
        self.mask(bits.fold(0, |bits, bit| bits << 1 | bit))
    }
}

impl<T: Real> Operand<T> for f64 {
    #[inline(always)]
    fn like(self, other: T) -> T {
        other.constant(self)
    }
}

impl<S: Simd> Operand<Self> for Wide<S> {
    #[inline(always)]
    fn like(self, _: Self) -> Self {
        self
    }
}

impl Mask for bool {
    #[inline(always)]
    fn bits(self) -> u64 {
        self.into()
    }
}

impl<S: Simd> Mask for mask64x8<S> {
    #[inline(always)]
    fn bits(self) -> u64 {
        self.to_bitmask()
    }

    #[inline(always)]
    fn any(self) -> bool {
        self.any_true()
    }
}

/// Writes out each line as an inlined method.
macro_rules! inlined {
    ($($method:item)*) => { $(#[inline(always)] $method)* };
}
use inlined;

impl Real for f64 {
    const LANES: usize = 1;
    type Mask = bool;

    inlined! {
        fn constant(self, value: f64) -> Self { value }
        fn mask(self, bits: u64) -> bool { bits & 1 == 1 }
        fn load(self, values: &[f64; WIDTH]) -> Self { values[0] }
        fn store(self) -> [f64; WIDTH] { [self; WIDTH] }
        fn lane(&self, _: usize) -> f64 { *self }
        fn abs(self) -> Self { self.abs() }
        fn sqrt(self) -> Self { self.sqrt() }
        fn below(self, other: impl Operand<Self>) -> bool { self < other.like(self) }
        fn at_most(self, other: impl Operand<Self>) -> bool { self <= other.like(self) }
        fn max(self, other: impl Operand<Self>) -> Self { let other = other.like(self); other.but(self > other, self) }
        fn min(self, other: impl Operand<Self>) -> Self { let other = other.like(self); other.but(self < other, self) }
        fn but(self, lanes: bool, other: impl Operand<Self>) -> Self { if lanes { other.like(self) } else { self } }
    }
}

impl<S: Simd> Real for Wide<S> {
    const LANES: usize = WIDTH;
    type Mask = mask64x8<S>;

    inlined! {
        fn constant(self, value: f64) -> Self { Self::splat(self.simd, value) }
        fn mask(self, bits: u64) -> mask64x8<S> { mask64x8::from_bitmask(self.simd, bits & 0xff) }
        fn load(self, values: &[f64; WIDTH]) -> Self { Self::load_array_ref(self.simd, values) }
        fn store(self) -> [f64; WIDTH] { self.to_array() }
        fn lane(&self, lane: usize) -> f64 { self[lane] }
        fn abs(self) -> Self { self.simd.abs_f64x8(self) }
        fn sqrt(self) -> Self { self.simd.sqrt_f64x8(self) }
        fn below(self, other: impl Operand<Self>) -> mask64x8<S> { self.simd_lt(other.like(self)) }
        fn at_most(self, other: impl Operand<Self>) -> mask64x8<S> { self.simd_le(other.like(self)) }
        fn max(self, other: impl Operand<Self>) -> Self { self.simd.max_f64x8(self, other.like(self)) }
        fn min(self, other: impl Operand<Self>) -> Self { self.simd.min_f64x8(self, other.like(self)) }
        fn but(self, lanes: mask64x8<S>, other: impl Operand<Self>) -> Self { lanes.select(other.like(self), self) }
    }
}
