//! Strain and stress all over a section under one strain plane, as shapes to draw.

use std::f64::consts::PI;

use fibrecol_materials::{Edge, Law};
use fibrecol_section::fibres::Region;
use fibrecol_section::{Gauge, Geometry, Material, Part, Plane};
use fibrecol_solver::Specimen;
use serde::{Deserialize, Serialize};

use super::description::Point;
use crate::record::Recorder;

/// Strains that differ by less than this over a zone are too close to sample between.
const UNIFORM: f64 = 1e-12;

/// Measured from the gross centroid. Each strain is that since the material was put in place.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct StressMap {
    pub zones: Vec<MappedZone>,
    pub bars: Vec<MappedBar>,
    pub sheets: Vec<MappedSheet>,
    /// Two points of it. There is none under uniform strain.
    pub neutral_axis_mm: Option<[Point; 2]>,
}

/// Concrete of one law.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct MappedZone {
    pub name: String,
    /// It lies within an odd number of them.
    pub rings_mm: Vec<Vec<Point>>,
    /// The unit vector along which its strain grows, and its depths run.
    pub direction: Point,
    pub depth_mm: Vec<f64>,
    pub strain: Vec<f64>,
    pub stress_MPa: Vec<f64>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct MappedBar {
    pub centre_mm: Point,
    pub diameter_mm: f64,
    pub is_frp: bool,
    pub stress_MPa: f64,
    pub has_yielded: bool,
}

/// A straight length of sheet over which the strain keeps to one piece of its law, and one sign.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct MappedSheet {
    pub ends_mm: [Point; 2],
    /// At its middle, and null where it carries nothing.
    pub strain: Option<f64>,
}

/// Without `has_frp`, longitudinal FRP is not yet bonded or is lost, and carries nothing.
pub fn stress_map(specimen: &Specimen, plane: &Plane, has_frp: bool, r: &Recorder) -> StressMap {
    let size = specimen.section().length_scale();
    let is_strained = plane.strain.abs() + plane.curvature() * size > UNIFORM;
    let plane = &if is_strained {
        *plane
    } else {
        Plane::default()
    };
    let mut zones = Vec::new();
    for (column, concrete) in specimen.concretes() {
        let own = plane.minus(&specimen.zero_strains(column.stage()));
        let regions = column.concrete_regions(&concrete.laws).into_iter();
        let surface = column.gauge(Edge::Surface);
        zones.extend(regions.map(|region| zone(region, &surface, &own, r)));
    }
    let mut map = StressMap {
        zones,
        neutral_axis_mm: neutral_axis(plane, size),
        ..StressMap::default()
    };
    let nothing = Law::default();
    for part in specimen.section().parts() {
        let own = plane.minus(&specimen.section().zero_strains(part));
        let is_idle = part.material == Material::Frp && !has_frp;
        let law = if is_idle { &nothing } else { &part.law };
        match &part.geometry {
            Geometry::Area { .. } => {}
            Geometry::Points(points) => {
                (map.bars).extend(points.iter().map(|point| bar(part, law, &own, point, r)));
            }
            Geometry::Lines { lines, .. } => {
                let pairs = lines.iter().flat_map(|line| line.windows(2));
                (map.sheets).extend(pairs.flat_map(|pair| sheet(law, &own, [pair[0], pair[1]])));
            }
        }
    }
    map
}

fn neutral_axis(plane: &Plane, size: f64) -> Option<[Point; 2]> {
    let ([x, y], depth) = (plane.gradient(), -plane.strain / plane.curvature());
    (plane.curvature() * size > UNIFORM)
        .then(|| [-size, size].map(|along| [depth * x + along * y, depth * y - along * x]))
}

fn zone(region: Region, surface: &Gauge, plane: &Plane, r: &Recorder) -> MappedZone {
    let [x, y] = plane.gradient();
    let depth_of = |point: &Point| point[0] * x + point[1] * y;
    let depths = region.rings.iter().flatten().map(depth_of);
    // A curve's polygon stands a little outside the curve, where the strain would be too great.
    let [bottom, top] = [[-x, -y], [x, y]].map(|along| depth_of(&surface.farthest(along)));
    let ends = [
        depths.clone().fold(f64::INFINITY, f64::min).max(bottom),
        depths.fold(f64::NEG_INFINITY, f64::max).min(top),
    ];
    let [least, most] = ends.map(|depth| plane.strain + plane.curvature() * depth);
    let (depths, points): (Vec<f64>, Vec<(f64, f64)>) = if most - least < UNIFORM {
        (ends.to_vec(), vec![(least, region.law.stress(least)); 2])
    } else {
        let depth = |strain| ends[0] + (ends[1] - ends[0]) * (strain - least) / (most - least);
        let points = region.law.sample(least, most).into_iter();
        points.map(|point| (depth(point.0), point)).unzip()
    };
    MappedZone {
        name: region.name.into(),
        rings_mm: region.rings,
        direction: [x, y],
        depth_mm: depths,
        strain: points.iter().map(|point| r.number(point.0)).collect(),
        stress_MPa: points.iter().map(|point| r.number(point.1)).collect(),
    }
}

fn bar(part: &Part, law: &Law, plane: &Plane, point: &(Point, f64), r: &Recorder) -> MappedBar {
    let (&(centre, area), strain) = (point, plane.at(point.0));
    let is_elastic = (law.piece_at(0.0)).is_some_and(|first| strain.abs() < first.to);
    MappedBar {
        centre_mm: centre,
        diameter_mm: (4.0 * area / PI).sqrt(),
        is_frp: part.material == Material::Frp,
        stress_MPa: r.number(law.stress(strain)),
        has_yielded: part.material == Material::Steel && !is_elastic,
    }
}

fn sheet(law: &Law, plane: &Plane, [from, to]: [Point; 2]) -> Vec<MappedSheet> {
    let (first, last) = (plane.at(from), plane.at(to));
    let cuts = (law.kinks().chain([0.0])).map(|strain| (strain - first) / (last - first));
    let mut shares: Vec<f64> = cuts.filter(|&share| share > 0.0 && share < 1.0).collect();
    shares.extend([0.0, 1.0]);
    shares.sort_by(f64::total_cmp);
    shares.dedup();
    let at = |share: f64| [0, 1].map(|k| from[k] + share * (to[k] - from[k]));
    let piece = |pair: &[f64]| MappedSheet {
        ends_mm: [at(pair[0]), at(pair[1])],
        strain: Some(plane.at(at(0.5 * (pair[0] + pair[1]))))
            .filter(|&strain| law.stress(strain) != 0.0),
    };
    shares.windows(2).map(piece).collect()
}
