//! Integrating a section under eight strain planes at once.

use fearless_simd::{Simd, SimdBase};

use super::Frame;
use crate::kernel::{LEAST_CURVATURE, Strain};
use crate::lanes::{Real, Triple, WIDTH, Wide};
use crate::sums::{Axes, Sums};
use crate::{Plane, dispatch};

type Row = [f64; WIDTH];

impl Frame<'_> {
    /// The rows are each lane's strain and curvature. They are plain numbers, so that the kernel is
    /// compiled only here.
    #[inline(never)]
    pub(super) fn planar_sums(&self, [strain, along]: [&Row; 2]) -> Sums<Row> {
        dispatch!(self.section.level, simd => {
            let (zero, [x, y]) = (Wide::splat(simd, 0.0), self.axes.0);
            let strains = Triple([zero.load(strain), zero.load(along), zero]);
            self.all_stages::<_, false>(simd, Axes([zero.constant(x), zero.constant(y)]), strains)
        })
    }

    /// The same with each lane's curvature across, and its own unit vector.
    #[inline(never)]
    pub(super) fn skew_sums(&self, [strain, along, across, x, y]: [&Row; 5]) -> Sums<Row> {
        dispatch!(self.section.level, simd => {
            let zero = Wide::splat(simd, 0.0);
            let strains = Triple([zero.load(strain), zero.load(along), zero.load(across)]);
            self.all_stages::<_, true>(simd, Axes([zero.load(x), zero.load(y)]), strains)
        })
    }

    #[inline(always)]
    fn all_stages<S: Simd, const SKEW: bool>(
        &self,
        simd: S,
        axes: Axes<Wide<S>>,
        strains: Triple<Wide<S>>,
    ) -> Sums<Row> {
        let (section, zero) = (self.section, Wide::splat(simd, 0.0));
        let mut sums = Sums {
            force: [zero; 3],
            stiffness: [zero; 6],
        };
        for (index, stage) in section.stages.iter().enumerate() {
            let mut added = strains;
            if stage.zero != Plane::default() {
                let (Plane { strain, kx, ky }, length) = (stage.zero, section.length_scale());
                let [along, across] = axes.place([zero + ky * length, zero + kx * length]);
                added = strains - Triple([zero + strain, along, across]);
            }
            if stage.has_fibres() {
                sums = sums.plus(&self.fibres::<_, SKEW>(simd, index, &axes, added));
            }
            if !stage.lines.is_empty() {
                let mut own = sums;
                for lane in 0..WIDTH {
                    let axes = Axes([axes.0[0][lane], axes.0[1][lane]]);
                    own.set_lane(
                        lane,
                        &Self { axes, ..*self }.lines(stage, &added.lane(lane)),
                    );
                }
                sums = sums.plus(&own);
            }
        }
        let Sums {
            force: [n, mu, mv],
            stiffness: [k, ku, kuu, kv, kuv, kvv],
        } = self.finished(sums, !SKEW);
        Sums {
            force: [n.store(), mu.store(), mv.store()],
            stiffness: [
                k.store(),
                ku.store(),
                kuu.store(),
                kv.store(),
                kuv.store(),
                kvv.store(),
            ],
        }
    }

    #[inline(always)]
    fn fibres<S: Simd, const SKEW: bool>(
        &self,
        simd: S,
        index: usize,
        axes: &Axes<Wide<S>>,
        strains: Triple<Wide<S>>,
    ) -> Sums<Wide<S>> {
        let (section, [at_origin, along, across]) = (self.section, strains.0);
        let curvature = if SKEW { strains.curvature() } else { along };
        let is_straight = Real::abs(curvature).at_most(LEAST_CURVATURE);
        let strain = Strain {
            at_origin,
            curvature: (curvature * section.per_length).but(is_straight, LEAST_CURVATURE),
        };
        let stage = &section.stages[index];
        if !SKEW {
            let halves = self.half.expect("a planar frame is symmetric");
            return halves[index].wide_sums(simd, stage, strain);
        }
        let radius = curvature.recip();
        let turn = [
            (along * radius).but(is_straight, 1.0),
            (across * radius).but(is_straight, 0.0),
        ];
        section.whole_meshes()[index]
            .wide_sums(simd, stage, strain, Axes(axes.point(turn)))
            .turned(turn)
    }
}
