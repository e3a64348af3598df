//! Numbers for bending in a plane of symmetry, which spare a method its work across that plane.

use std::ops::{Add, Div, Mul, Sub};

use super::{Operand, Real, WIDTH, inlined};

#[derive(Clone, Copy)]
pub struct Planar<T>(pub T);

macro_rules! operators {
    ($($name:ident $method:ident $operand:ty),*) => {$(
        impl<T: Real> $name<$operand> for Planar<T> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: $operand) -> Self {
                Self(self.0.$method(other.like(self).0))
            }
        }
    )*};
}
operators!(Add add Self, Sub sub Self, Mul mul Self, Div div Self, Add add f64, Mul mul f64);

impl<T: Real> Operand<Self> for Planar<T> {
    #[inline(always)]
    fn like(self, _: Self) -> Self {
        self
    }
}

impl<T: Real> Real for Planar<T> {
    const LANES: usize = T::LANES;
    const IS_PLANAR: bool = true;
    type Mask = T::Mask;

    inlined! {
        fn constant(self, value: f64) -> Self { Self(self.0.constant(value)) }
        fn mask(self, bits: u64) -> T::Mask { self.0.mask(bits) }
        fn load(self, values: &[f64; WIDTH]) -> Self { Self(self.0.load(values)) }
        fn store(self) -> [f64; WIDTH] { self.0.store() }
        fn lane(&self, lane: usize) -> f64 { self.0.lane(lane) }
        fn abs(self) -> Self { Self(self.0.abs()) }
        fn sqrt(self) -> Self { Self(self.0.sqrt()) }
        fn below(self, other: impl Operand<Self>) -> T::Mask { self.0.below(other.like(self).0) }
        fn at_most(self, other: impl Operand<Self>) -> T::Mask { self.0.at_most(other.like(self).0) }
        fn max(self, other: impl Operand<Self>) -> Self { Self(self.0.max(other.like(self).0)) }
        fn min(self, other: impl Operand<Self>) -> Self { Self(self.0.min(other.like(self).0)) }
        fn but(self, lanes: T::Mask, other: impl Operand<Self>) -> Self { Self(self.0.but(lanes, other.like(self).0)) }
    }
}
