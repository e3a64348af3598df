//! Integrating a section under eight strain planes at once.

use fearless_simd::Simd;

use super::Frame;
use crate::kernel::{LEAST_CURVATURE, Strain};
use crate::lanes::{Real, Triple, WIDTH, Wide};
use crate::sums::{Axes, Sums};
use crate::{Plane, dispatch};

type Row = [f64; WIDTH];

impl Frame<'_> {
    /// The rows are each lane's unit vector, which is the frame's if that is symmetric, and its
    /// three strains. They are plain numbers, so that the kernel is compiled only here.
    #[inline(never)]
    pub(super) fn wide_sums(&self, rows: &[Row; 5]) -> Sums<Row> {
        dispatch!(self.section.level, simd => self.all_stages(simd, rows))
    }

    #[inline(always)]
    fn all_stages<S: Simd>(&self, simd: S, [x, y, strain, along, across]: &[Row; 5]) -> Sums<Row> {
        let (section, zero): (_, Wide<S>) =
            (self.section, fearless_simd::SimdBase::splat(simd, 0.0));
        let axes = Axes([zero.load(x), zero.load(y)]);
        let strains = Triple([zero.load(strain), zero.load(along), zero.load(across)]);
        let mut sums = Sums {
            force: [zero; 3],
            stiffness: [zero; 6],
        };
        for (index, stage) in section.stages.iter().enumerate() {
            let (Plane { strain, kx, ky }, length) = (stage.zero, section.length_scale());
            let [along, across] = axes.place([zero + ky * length, zero + kx * length]);
            let added = strains - Triple([zero + strain, along, across]);
            if stage.has_fibres() {
                sums = sums.plus(&self.fibres(simd, index, &axes, added));
            }
            if !stage.lines.is_empty() {
                let mut own = sums;
                for lane in 0..WIDTH {
                    let axes = Axes([x[lane], y[lane]]);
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
        } = self.finished(sums);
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
    fn fibres<S: Simd>(
        &self,
        simd: S,
        index: usize,
        axes: &Axes<Wide<S>>,
        strains: Triple<Wide<S>>,
    ) -> Sums<Wide<S>> {
        let (section, [at_origin, along, across]) = (self.section, strains.0);
        let curvature = match self.half {
            Some(_) => along,
            None => strains.squared_curvature().sqrt(),
        };
        let is_straight = curvature.abs().at_most(LEAST_CURVATURE);
        let strain = Strain {
            at_origin,
            curvature: (curvature * section.per_length).but(is_straight, LEAST_CURVATURE),
        };
        let stage = &section.stages[index];
        if let Some(halves) = self.half {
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
