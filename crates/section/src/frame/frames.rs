//! A frame in each lane: what a section answers for up to eight strain planes at once.

use super::Frame;
use crate::lanes::{Mask, Real, Triple, WIDTH};
use crate::sums::{Axes, Sums};
use crate::{Gauge, Section, StrainLimit};

/// With fewer planes than these, integrating each by itself is quicker.
const WORTH_PLANAR: u32 = 2;
const WORTH_SKEW: u32 = 3;

/// Frames of one section that can share a mesh.
pub struct Frames<'a, T> {
    first: Frame<'a>,
    axes: Axes<T>,
}

impl Frame<'_> {
    /// Whether both are of one section, and bend the same way in a plane of symmetry, or neither does in one.
    #[inline]
    pub fn shares_mesh(&self, other: &Self) -> bool {
        std::ptr::eq(self.section, other.section)
            && self.half.map(<[_]>::as_ptr) == other.half.map(<[_]>::as_ptr)
    }
}

impl<'a, T: Real> Frames<'a, T> {
    /// The frame of each item.
    #[inline(always)]
    pub fn new<I>(like: T, items: &[I], frame: impl Fn(&I) -> &Frame<'a>) -> Self {
        let first = *frame(&items[0]);
        debug_assert!(items.iter().all(|item| first.shares_mesh(frame(item))));
        let axes = match T::IS_PLANAR {
            true => [
                like.constant(first.axes.0[0]),
                like.constant(first.axes.0[1]),
            ],
            false => [
                like.each(items, |item| frame(item).axes.0[0]),
                like.each(items, |item| frame(item).axes.0[1]),
            ],
        };
        Self {
            first,
            axes: Axes(axes),
        }
    }

    #[inline(always)]
    pub fn section(&self) -> &'a Section {
        self.first.section
    }

    /// The forces in the `wanted` lanes, and how each moves with the strains.
    #[inline(always)]
    pub fn responses(&self, strains: Triple<T>, wanted: T::Mask) -> (Triple<T>, [Triple<T>; 3]) {
        let (zero, bits, [x, y]) = (strains.0[0].constant(0.0), wanted.bits(), self.axes.0);
        let worth_lanes = if T::IS_PLANAR {
            WORTH_PLANAR
        } else {
            WORTH_SKEW
        };
        let sums = if T::LANES == 1 || bits.count_ones() < worth_lanes {
            let mut sums = Sums {
                force: [zero; 3],
                stiffness: [zero; 6],
            };
            for lane in wanted.lanes() {
                let frame = Frame {
                    axes: Axes([x.lane(lane), y.lane(lane)]),
                    ..self.first
                };
                sums.set_lane(lane, &frame.scaled_sums(&strains.lane(lane)));
            }
            sums
        } else {
            // A spare lane repeats another, so that it meets no further piece of a law.
            let (first, [mut strain, mut along, across]) =
                (bits.trailing_zeros() as usize % WIDTH, strains.0);
            if (!wanted).any() {
                strain = strain.but(!wanted, strain.lane(first));
                along = along.but(!wanted, along.lane(first));
            }
            let (strain, along) = (strain.store(), along.store());
            let Sums {
                force: [n, mu, mv],
                stiffness: [k, ku, kuu, kv, kuv, kvv],
            } = &match T::IS_PLANAR {
                true => self.first.planar_sums([&strain, &along]),
                false => self.first.skew_sums([
                    &strain,
                    &along,
                    &across.but(!wanted, across.lane(first)).store(),
                    &x.but(!wanted, x.lane(first)).store(),
                    &y.but(!wanted, y.lane(first)).store(),
                ]),
            };
            Sums {
                force: [zero.load(n), zero.load(mu), zero.load(mv)],
                stiffness: [
                    zero.load(k),
                    zero.load(ku),
                    zero.load(kuu),
                    zero.load(kv),
                    zero.load(kuv),
                    zero.load(kvv),
                ],
            }
        };
        let [k, ku, kuu, kv, kuv, kvv] = sums.stiffness;
        let stiffness = [
            Triple([k, ku, kv]),
            Triple([ku, kuu, kuv]),
            Triple([kv, kuv, kvv]),
        ];
        (Triple(sums.force), stiffness)
    }

    /// A gauge's reading, and how that moves with the strains.
    #[inline(always)]
    pub fn read(
        &self,
        gauge: &Gauge,
        Triple([strain, along, across]): Triple<T>,
    ) -> (T, Triple<T>) {
        let (frame, zero) = (&self.first, strain.constant(0.0));
        let per_length = frame.section.per_length;
        if T::IS_PLANAR || T::LANES == 1 && frame.is_symmetric() {
            let [x, y] = frame.axes.0;
            let bent = along * per_length + -(x * gauge.zero.ky + y * gauge.zero.kx);
            let [back, front] = gauge.depths_along([x, y]);
            let depth = zero.constant(front).but(bent.below(0.0), back);
            let lever = Triple([zero + 1.0, depth * per_length, zero]);
            return (strain + -gauge.zero.strain + bent * depth, lever);
        }
        let [ky, kx] = self.axes.point([along * per_length, across * per_length]);
        let gradient = [ky + -gauge.zero.ky, kx + -gauge.zero.kx];
        let (added, [x, y]) = gauge.read_lanes(gradient);
        let [u, v] = self.axes.place([x * per_length, y * per_length]);
        (
            strain + -gauge.zero.strain + added,
            Triple([zero + 1.0, u, v]),
        )
    }

    /// The strain over a limit, and how that moves with the strains.
    #[inline(always)]
    pub fn usage(&self, limit: &StrainLimit, strains: Triple<T>) -> (T, Triple<T>) {
        let (strain, lever) = self.read(&limit.gauge, strains);
        let per_strain = strain.constant(limit.strain.recip());
        (strain * per_strain, lever * per_strain)
    }

    /// The same for the limit that is nearest to ending a curve.
    #[inline(always)]
    pub fn governing(&self, strains: Triple<T>) -> (T, Triple<T>) {
        let mut most = (strains.0[0].constant(f64::NEG_INFINITY), strains);
        for group in self.first.section.limits() {
            let mut least = (most.0.constant(f64::INFINITY), strains);
            for limit in group.limits() {
                let (usage, growth) = self.usage(limit, strains);
                least = (
                    least.0.min(usage),
                    least.1.but(usage.below(least.0), growth),
                );
            }
            most = (
                most.0.max(least.0),
                most.1.but(least.0.above(most.0), least.1),
            );
        }
        most
    }
}
