//! Eight strain planes at once, one in each lane of a vector.
//!
//! Code that takes a [`Wide`] is only fast when it is inlined into [`dispatch!`](crate::dispatch), so
//! it is all `#[inline(always)]`, and passes no vector through a closure.

use fearless_simd::prelude::*;
use fearless_simd::{Simd, f64x8, mask64x8};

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

pub const WIDTH: usize = 8;
pub type Wide<S> = f64x8<S>;
/// Which lanes something holds for.
pub type Which<S> = mask64x8<S>;

/// A frame's three strains, or its three forces, in each lane.
pub type Triple<S> = [Wide<S>; 3];

/// The first in `lanes`, and the second in the others.
#[inline(always)]
pub fn select<S: Simd>(lanes: Which<S>, [a, b, c]: Triple<S>, [x, y, z]: Triple<S>) -> Triple<S> {
    [lanes.select(a, x), lanes.select(b, y), lanes.select(c, z)]
}
