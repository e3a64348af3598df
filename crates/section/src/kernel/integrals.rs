//! A law's first three integrals over strain, piece by piece.
//!
//! With them a polygon needs only its corners, however many pieces its edges cross.

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use fibrecol_materials::Law;

use crate::sums::Numbers;

/// What turns the coefficients of a cubic into those of its third integral.
const THRICE: [f64; 4] = [1.0 / 6.0, 1.0 / 24.0, 1.0 / 60.0, 1.0 / 120.0];

/// The third integral from one strain on, in rising powers of the strain beyond that.
#[derive(Clone, Copy)]
struct Stretch {
    from: f64,
    coefficients: [f64; 7],
}

/// Never empty. Below its first stretch there is no stress.
pub struct Integrals(Vec<Stretch>);

/// A stress and its integrals.
#[derive(Clone, Copy)]
pub struct Integrated<T> {
    pub stress: T,
    pub first: T,
    pub second: T,
    pub third: T,
}

impl Integrals {
    /// A law that holds a stress however far it is pulled has none.
    pub fn of(law: &Law) -> Option<Self> {
        law.pieces()
            .first()
            .filter(|first| first.from.is_finite())?;
        let mut table: Vec<Stretch> = Vec::with_capacity(law.pieces().len() + 1);
        let mut add = |from: f64, stress: [f64; 4]| {
            let [third, second, half_first, _] =
                (table.last()).map_or([0.0; 4], |last| taylor(last.coefficients, from - last.from));
            let [a, b, c, d] = std::array::from_fn(|power| stress[power] * THRICE[power]);
            let coefficients = [third, second, half_first, a, b, c, d];
            table.push(Stretch { from, coefficients });
        };
        let starts = law.pieces().iter().skip(1).map(|next| next.from);
        for (piece, next) in law.pieces().iter().zip(starts.chain([f64::INFINITY])) {
            add(piece.from, piece.about(piece.from));
            if piece.to < next {
                add(piece.to, [0.0; 4]);
            }
        }
        Some(Self(table))
    }

    /// The strain at which the stress starts.
    #[inline(always)]
    pub fn start(&self) -> f64 {
        self.0[0].from
    }

    /// At a strain in each lane, unless none has a stress. The search goes on from `place`, since
    /// a corner lies near the last.
    #[inline(always)]
    pub fn at<S: Simd, V: SimdFloat<S, Element = f64>>(
        &self,
        simd: S,
        strain: V,
        place: &mut usize,
    ) -> Option<Integrated<V>> {
        let table = &self.0[..];
        if strain.simd_ge(self.start()).all_false() {
            return None;
        }
        while *place > 0 && strain.simd_lt(table[*place].from).any_true() {
            *place -= 1;
        }
        while *place + 1 < table.len() && strain.simd_lt(table[*place + 1].from).all_false() {
            *place += 1;
        }
        let mut from = V::splat(simd, table[*place].from);
        let mut found = [from; 7];
        for (found, &coefficient) in found.iter_mut().zip(&table[*place].coefficients) {
            *found = V::splat(simd, coefficient);
        }
        for next in &table[*place + 1..] {
            let reached = strain.simd_ge(next.from);
            if reached.all_false() {
                break;
            }
            from = reached.select(V::splat(simd, next.from), from);
            for (found, &coefficient) in found.iter_mut().zip(&next.coefficients) {
                *found = reached.select(V::splat(simd, coefficient), *found);
            }
        }
        let (beyond, zero) = (strain - from, V::splat(simd, 0.0));
        let [third, second, first, stress] = taylor(found, beyond.max(zero));
        Some(Integrated {
            stress: beyond.simd_lt(0.0).select(zero, stress * 6.0),
            first: first + first,
            second,
            third,
        })
    }
}

/// The first four coefficients of a polynomial about `x`. Horner's rule has about as many
/// operations, but each of them waits for the one before.
#[inline(always)]
fn taylor<T: Numbers>([third, second, first, a, b, c, d]: [T; 7], x: T) -> [T; 4] {
    let square = x * x;
    let (b, c, d) = (b * x, c * square, d * x * square);
    let [thrice, first_gain] = [a * 3.0, first * x];
    [
        (third + (second + first_gain) * x) + ((a + b) + (c + d)) * (square * x),
        (second + (first_gain + first_gain)) + ((thrice + b * 4.0) + (c * 5.0 + d * 6.0)) * square,
        first + ((thrice + b * 6.0) + (c * 10.0 + d * 15.0)) * x,
        (a + b * 4.0) + (c * 10.0 + d * 20.0),
    ]
}
