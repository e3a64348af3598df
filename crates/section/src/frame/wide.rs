//! What a frame answers for one strain plane, for eight at once.

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use nalgebra::Vector3;

use super::Frame;
use crate::kernel::{LEAST_CURVATURE, Strain};
use crate::mesh::{Stage, whole_sums};
use crate::sums::{Axes, Sums};
use crate::wide::{Responses, Triple, WIDTH, Wide};
use crate::{Gauge, Plane};

/// A gauge at an extreme of its shape, made ready to be read in a frame's strains.
pub struct WideGauge<'a> {
    frame: Frame<'a>,
    gauge: &'a Gauge,
    /// Its levers under a positive and a negative curvature along the frame.
    in_line: [Vector3<f64>; 2],
}

impl<'a> Frame<'a> {
    /// Only for a gauge of the first stage, which reads from zero.
    pub fn wide_gauge(&self, gauge: &'a Gauge) -> WideGauge<'a> {
        debug_assert!(gauge.zero == Plane::default() && gauge.depth.fract() == 0.0);
        let lever = |curvature| self.lever(gauge.read(&self.plane(&(Vector3::y() * curvature))).1);
        WideGauge {
            frame: *self,
            gauge,
            in_line: [1.0, -1.0].map(lever),
        }
    }

    /// `SKEW` may be false only if the frame is symmetric.
    #[inline(always)]
    pub fn responses<S: Simd, const SKEW: bool>(
        &self,
        simd: S,
        strains: &Triple<S, SKEW>,
    ) -> Responses<S, SKEW> {
        debug_assert!(SKEW || self.is_symmetric());
        let Responses {
            force,
            stiffness: [axial, along, across],
        } = self.all_responses(simd, &Triple(strains.0));
        Responses {
            force: Triple::new(force.0),
            stiffness: [
                Triple::new(axial.0),
                Triple::new(along.0),
                Triple::new(across.0),
            ],
        }
    }

    /// One copy for each instruction set serves every caller.
    #[inline(never)]
    fn all_responses<S: Simd>(&self, simd: S, strains: &Triple<S, true>) -> Responses<S, true> {
        simd.vectorize(
            #[inline(always)]
            || {
                let zero = Wide::splat(simd, 0.0);
                let mut sums = Sums {
                    force: [zero; 3],
                    stiffness: [zero; 6],
                };
                for (index, stage) in self.section.stages.iter().enumerate() {
                    let added = *strains - Triple::splat(simd, &self.strains(&stage.zero));
                    if stage.has_fibres() {
                        sums = sums.plus(&self.wide_sums(simd, index, &added));
                    }
                    self.add_lines(&mut sums, stage, &added);
                }
                let Sums {
                    force: [n, mu, mut mv],
                    stiffness: [k, ku, kuu, mut kv, mut kuv, mut kvv],
                } = sums.scaled(self.section.per_force, self.section.per_length);
                if self.is_symmetric() {
                    [mv, kv, kuv, kvv] = [zero, zero, zero, zero + 1.0];
                }
                Responses {
                    force: Triple([n, mu, mv]),
                    stiffness: [
                        Triple([k, ku, kv]),
                        Triple([ku, kuu, kuv]),
                        Triple([kv, kuv, kvv]),
                    ],
                }
            },
        )
    }

    #[inline(always)]
    fn wide_sums<S: Simd>(
        &self,
        simd: S,
        index: usize,
        strains: &Triple<S, true>,
    ) -> Sums<Wide<S>> {
        let stage = &self.section.stages[index];
        let (section, [at_origin, along, across]) = (self.section, strains.0);
        let curvature = match self.half {
            Some(_) => along,
            None => strains.spread_squared().sqrt(),
        };
        let (is_bent, zero) = (
            curvature.abs().simd_gt(LEAST_CURVATURE),
            Wide::splat(simd, 0.0),
        );
        let strain = Strain {
            at_origin,
            curvature: is_bent.select(curvature * section.per_length, zero + LEAST_CURVATURE),
        };
        if let Some(halves) = self.half {
            return halves[index].wide_sums(simd, stage, strain);
        }
        let radius = (zero + 1.0) / curvature;
        let turn = [
            is_bent.select(along * radius, zero + 1.0),
            is_bent.select(across * radius, zero),
        ];
        let axes = Axes([zero + self.axes.0[0], zero + self.axes.0[1]]);
        whole_sums(simd, stage, strain, Axes(axes.point(turn))).turned(turn)
    }

    #[inline(always)]
    fn add_lines<S: Simd>(
        &self,
        sums: &mut Sums<Wide<S>>,
        stage: &Stage,
        strains: &Triple<S, true>,
    ) {
        if stage.lines.is_empty() {
            return;
        }
        for lane in 0..WIDTH {
            let mut own = Sums::default();
            for lines in &stage.lines {
                lines.add_to(&mut own, &self.plane(&strains.lane(lane)), &self.axes);
            }
            let totals = sums.force.iter_mut().chain(&mut sums.stiffness);
            for (total, part) in totals.zip(own.force.iter().chain(&own.stiffness)) {
                total[lane] += part;
            }
        }
    }
}

impl WideGauge<'_> {
    /// How the reading depends on the strains. Its product with them is the reading.
    #[inline(always)]
    pub fn lever<S: Simd, const SKEW: bool>(
        &self,
        simd: S,
        strains: &Triple<S, SKEW>,
    ) -> Triple<S, SKEW> {
        let (frame, gauge, [_, along, across]) = (&self.frame, self.gauge, strains.0);
        let in_line = Triple::splat(simd, &self.in_line[0])
            .but(along.simd_lt(0.0), Triple::splat(simd, &self.in_line[1]));
        if !SKEW || frame.is_symmetric() {
            return in_line;
        }
        let side = 1.0 - 2.0 * gauge.depth;
        let (mut lever, mut farthest) = (in_line, Wide::splat(simd, f64::NEG_INFINITY));
        for &point in &gauge.points {
            let corner = Triple::splat(simd, &frame.lever(point));
            let reach = (corner.0[1] * along + corner.0[2] * across) * side;
            lever = lever.but(reach.simd_gt(farthest), corner);
            farthest = farthest.max(reach);
        }
        let spread_squared = strains.spread_squared();
        if gauge.radius > 0.0 {
            let radius = Wide::splat(simd, side * gauge.radius * frame.section.per_length);
            let rounding = radius / spread_squared.sqrt();
            lever.0[1] += rounding * along;
            lever.0[2] += rounding * across;
        }
        in_line.but(spread_squared.simd_gt(0.0), lever)
    }
}
