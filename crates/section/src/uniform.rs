//! Each material's force against one strain over the whole section.

use fearless_simd::Level;
use fibrecol_materials::{Law, Piece};

use crate::kernel::{LEAST_CURVATURE, Strain};
use crate::mesh::{Stage, WholeMesh};
use crate::sums::{Axes, Sums};
use crate::{Geometry, Material, Part, Plane};

/// The force of an area that was put in place on a bent section is fitted over this many
/// stretches of strain for each kink in its law.
const STRETCHES: u8 = 8;
/// Kinks nearer than this strain are one.
const SAME_KINK: f64 = 1e-10;

#[derive(Debug, Clone, Default)]
pub struct UniformStrain {
    pub concrete: Law,
    pub steel: Law,
    pub frp: Law,
}

impl UniformStrain {
    /// Adds a part that is free of stress under `zero`, and whose net law is known.
    pub(crate) fn add(&mut self, part: &Part, net_law: &Law, zero: &Plane) {
        let (geometry, own) = (&part.geometry, &part.law);
        match part.material {
            Material::Concrete => return add(&mut self.concrete, geometry, net_law, zero, 1.0),
            Material::Steel => add(&mut self.steel, geometry, own, zero, 1.0),
            Material::Frp => add(&mut self.frp, geometry, own, zero, 1.0),
        }
        add(&mut self.concrete, geometry, &part.replaces, zero, -1.0);
    }
}

fn add(total: &mut Law, geometry: &Geometry, law: &Law, zero: &Plane, sign: f64) {
    let mut add = |law: &Law, size: f64| *total = total.combine(1.0, law, sign * size);
    match geometry {
        _ if law.pieces().is_empty() => {}
        _ if *zero == Plane::default() => add(law, geometry.size()),
        _ if zero.curvature() == 0.0 => add(&law.shifted(zero.strain), geometry.size()),
        Geometry::Points(points) => {
            for &(centre, area) in points {
                add(&law.shifted(zero.at(centre)), area);
            }
        }
        Geometry::Area { .. } | Geometry::Lines { .. } => add(&on_bent(geometry, law, zero), 1.0),
    }
}

/// The force of an area or of lines whose points are each free of stress at another strain.
fn on_bent(geometry: &Geometry, law: &Law, zero: &Plane) -> Law {
    let mut stage = Stage::new(*zero);
    stage.add(geometry, law.clone());
    let mesh = WholeMesh::new(&stage);
    let force = |strain: f64| {
        let (plane, mut sums) = (Plane::uniform(strain).minus(zero), Sums::default());
        for lines in &stage.lines {
            lines.add_to(&mut sums, &plane, &Axes::GLOBAL);
        }
        let strain = Strain {
            at_origin: plane.strain,
            curvature: plane.curvature().max(LEAST_CURVATURE),
        };
        sums.force[0]
            + mesh
                .sums(Level::new(), &stage, strain, Axes(plane.gradient()))
                .force[0]
    };
    let mut offsets: Vec<f64> = geometry.vertices().iter().map(|&at| zero.at(at)).collect();
    offsets.sort_by(f64::total_cmp);
    if let (Geometry::Area { .. }, &[least, .., most]) = (geometry, &offsets[..]) {
        let share = |i| f64::from(i) / f64::from(STRETCHES);
        offsets = Vec::from_iter((0..=STRETCHES).map(|i| least + (most - least) * share(i)));
    }
    let shifted = |kink: f64| offsets.iter().map(move |offset| kink + offset);
    let mut kinks: Vec<f64> = law.kinks().flat_map(shifted).collect();
    kinks.sort_by(f64::total_cmp);
    kinks.dedup_by(|a, b| *a - *b < SAME_KINK);
    let [lowest, .., highest] = kinks[..] else {
        return Law::default();
    };
    let level = |from, to, inside| Piece {
        from,
        to,
        origin: 0.0,
        coefficients: [force(inside), 0.0, 0.0, 0.0],
    };
    // Between kinks the force of straight pieces is a quadratic, which three inner points give.
    let quadratic = |pair: &[f64]| {
        let (origin, step) = ((pair[0] + pair[1]) / 2.0, (pair[1] - pair[0]) / 4.0);
        let [before, middle, after] = [-step, 0.0, step].map(|offset| force(origin + offset));
        Piece {
            from: pair[0],
            to: pair[1],
            origin,
            coefficients: [
                middle,
                (after - before) / (2.0 * step),
                (after + before - 2.0 * middle) / (2.0 * step * step),
                0.0,
            ],
        }
    };
    let pieces = [level(f64::NEG_INFINITY, lowest, lowest - 1.0)]
        .into_iter()
        .chain(kinks.windows(2).map(quadratic));
    Law::new(pieces.chain([level(highest, f64::INFINITY, highest + 1.0)]))
}
