//! What a frame answers for one strain plane, for eight at once.

use fearless_simd::Simd;
use fearless_simd::prelude::*;
use nalgebra::{Matrix3, Vector3};

use super::Frame;
use crate::kernel::{LEAST_CURVATURE, Strain};
use crate::mesh::{Stage, whole_sums};
use crate::sums::{Axes, Sums};
use crate::wide::{Triple, WIDTH, Wide, select};
use crate::{Gauge, Plane, Point, Response, Section, dispatch};

/// A gauge at an extreme of its shape, made ready to be read in a frame's strains.
pub struct WideGauge<'a> {
    frame: Frame<'a>,
    gauge: &'a Gauge,
    /// Its levers under a positive and a negative curvature along the frame.
    in_line: [Vector3<f64>; 2],
}

impl Section {
    /// The answers to eight strains, each in the frame along its own unit vector.
    pub fn responses(&self, requests: &[(Point, Vector3<f64>); WIDTH]) -> [Response; WIDTH] {
        let along = requests[0].0;
        let frame = if requests.iter().all(|request| request.0 == along) {
            self.frame_along(along)
        } else {
            self.free_frame()
        };
        dispatch!(self.level, simd => frame.each_response(simd, requests))
    }
}

impl<'a> Frame<'a> {
    /// `None` unless the gauge reads an extreme of its shape, from zero strain.
    pub fn wide_gauge(&self, gauge: &'a Gauge) -> Option<WideGauge<'a>> {
        let lever = |curvature| self.lever(gauge.read(&self.plane(&(Vector3::y() * curvature))).1);
        (gauge.zero == Plane::default() && gauge.depth.fract() == 0.0).then(|| WideGauge {
            frame: *self,
            gauge,
            in_line: [1.0, -1.0].map(lever),
        })
    }

    /// The forces, and how each moves with the strains.
    #[inline(always)]
    pub fn responses<S: Simd>(&self, simd: S, strains: &Triple<S>) -> (Triple<S>, [Triple<S>; 3]) {
        let [x, y] = self.axes.0;
        let axes = Axes([Wide::splat(simd, x), Wide::splat(simd, y)]);
        let Sums {
            force,
            stiffness: [k, ku, kuu, kv, kuv, kvv],
        } = self.scaled_sums(simd, &axes, strains);
        (force, [[k, ku, kv], [ku, kuu, kuv], [kv, kuv, kvv]])
    }

    #[inline(always)]
    fn each_response<S: Simd>(
        &self,
        simd: S,
        requests: &[(Point, Vector3<f64>); WIDTH],
    ) -> [Response; WIDTH] {
        let mut rows = [[0.0; WIDTH]; 5];
        for (lane, ([x, y], strains)) in requests.iter().enumerate() {
            for (row, value) in rows
                .iter_mut()
                .zip([*x, *y, strains.x, strains.y, strains.z])
            {
                row[lane] = value;
            }
        }
        let mut loaded = [Wide::splat(simd, 0.0); 5];
        for (vector, row) in loaded.iter_mut().zip(&rows) {
            *vector = Wide::load_array_ref(simd, row);
        }
        let [x, y, strain, along, across] = loaded;
        let sums = self.scaled_sums(simd, &Axes([x, y]), &[strain, along, across]);
        let ([n, mu, mv], [k, ku, kuu, kv, kuv, kvv]) = (&sums.force, &sums.stiffness);
        std::array::from_fn(|i| Response {
            force: Vector3::new(n[i], mu[i], mv[i]),
            stiffness: Matrix3::new(
                k[i], ku[i], kv[i], ku[i], kuu[i], kuv[i], kv[i], kuv[i], kvv[i],
            ),
        })
    }

    /// Each lane has its own axes, which are the frame's if that is symmetric. One copy for each
    /// instruction set serves every caller.
    #[inline(never)]
    fn scaled_sums<S: Simd>(
        &self,
        simd: S,
        axes: &Axes<Wide<S>>,
        strains: &Triple<S>,
    ) -> Sums<Wide<S>> {
        simd.vectorize(
            #[inline(always)]
            || {
                let (section, zero) = (self.section, Wide::splat(simd, 0.0));
                let mut sums = Sums {
                    force: [zero; 3],
                    stiffness: [zero; 6],
                };
                for (index, stage) in section.stages.iter().enumerate() {
                    let Plane { strain, kx, ky } = stage.zero;
                    let length = section.length_scale();
                    let [along, across] = axes.place([zero + ky * length, zero + kx * length]);
                    let added = [strains[0] - strain, strains[1] - along, strains[2] - across];
                    if stage.has_fibres() {
                        sums = sums.plus(&self.wide_sums(simd, index, axes, added));
                    }
                    if !stage.lines.is_empty() {
                        self.add_lines(&mut sums, stage, axes, &added);
                    }
                }
                let mut sums = sums.scaled(section.per_force, section.per_length);
                if self.is_symmetric() {
                    let [k, ku, kuu, ..] = sums.stiffness;
                    (sums.force[2], sums.stiffness) = (zero, [k, ku, kuu, zero, zero, zero + 1.0]);
                }
                sums
            },
        )
    }

    #[inline(always)]
    fn wide_sums<S: Simd>(
        &self,
        simd: S,
        index: usize,
        axes: &Axes<Wide<S>>,
        [at_origin, along, across]: Triple<S>,
    ) -> Sums<Wide<S>> {
        let (section, stage) = (self.section, &self.section.stages[index]);
        let curvature = match self.half {
            Some(_) => along,
            None => (along * along + across * across).sqrt(),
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
        whole_sums(simd, stage, strain, Axes(axes.point(turn))).turned(turn)
    }

    #[inline(always)]
    fn add_lines<S: Simd>(
        &self,
        sums: &mut Sums<Wide<S>>,
        stage: &Stage,
        axes: &Axes<Wide<S>>,
        strains: &Triple<S>,
    ) {
        for lane in 0..WIDTH {
            let frame = Self {
                axes: Axes([axes.0[0][lane], axes.0[1][lane]]),
                ..*self
            };
            let plane = frame.plane(&Vector3::new(
                strains[0][lane],
                strains[1][lane],
                strains[2][lane],
            ));
            let mut own = Sums::default();
            for lines in &stage.lines {
                lines.add_to(&mut own, &plane, &frame.axes);
            }
            let totals = sums.force.iter_mut().chain(&mut sums.stiffness);
            for (total, part) in totals.zip(own.force.iter().chain(&own.stiffness)) {
                total[lane] += part;
            }
        }
    }
}

#[inline(always)]
fn splat<S: Simd>(simd: S, vector: &Vector3<f64>) -> Triple<S> {
    [
        Wide::splat(simd, vector.x),
        Wide::splat(simd, vector.y),
        Wide::splat(simd, vector.z),
    ]
}

impl WideGauge<'_> {
    /// How the reading depends on the strains. Its product with them is the reading.
    #[inline(always)]
    pub fn lever<S: Simd>(&self, simd: S, [_, along, across]: Triple<S>) -> Triple<S> {
        let (frame, gauge, [positive, negative]) = (&self.frame, self.gauge, &self.in_line);
        let in_line = select(
            along.simd_lt(0.0),
            splat(simd, negative),
            splat(simd, positive),
        );
        if frame.is_symmetric() {
            return in_line;
        }
        let side = 1.0 - 2.0 * gauge.depth;
        let (mut lever, mut farthest) = (in_line, Wide::splat(simd, f64::NEG_INFINITY));
        for &point in &gauge.points {
            let corner = splat(simd, &frame.lever(point));
            let reach = (corner[1] * along + corner[2] * across) * side;
            lever = select(reach.simd_gt(farthest), corner, lever);
            farthest = farthest.max(reach);
        }
        let square = along * along + across * across;
        if gauge.radius > 0.0 {
            let radius = Wide::splat(simd, side * gauge.radius * frame.section.per_length);
            let rounding = radius / square.sqrt();
            lever[1] += rounding * along;
            lever[2] += rounding * across;
        }
        select(square.simd_gt(0.0), lever, in_line)
    }
}
