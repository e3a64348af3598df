//! Strain and stress over the depth of a section, for a picture.

use fibrecol_materials::{Edge, Law};
use fibrecol_section::{Column, Plane, Point};

use crate::Specimen;

/// Strains that differ by less than this over a zone are too close to sample between.
const UNIFORM: f64 = 1e-12;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct BarStress {
    pub depth: f64,
    /// Since the bar was cast in.
    pub strain: f64,
    pub stress: f64,
}

/// Depths run from the gross centroid, in the direction in which strain grows.
#[derive(Debug, Clone, PartialEq)]
pub struct Profile {
    pub top: f64,
    pub bottom: f64,
    pub top_strain: f64,
    pub bottom_strain: f64,
    /// Each law's `(depth, stress)`, over the depths where its zone can lie.
    pub zones: Vec<(&'static str, Vec<(f64, f64)>)>,
    pub bars: Vec<BarStress>,
}

pub fn profile(specimen: &Specimen, plane: &Plane) -> Profile {
    let column = specimen.column;
    let [x, y] = plane.gradient();
    let depth = |point: Point| point[0] * x + point[1] * y;
    let strain_at = |depth: f64| plane.strain + plane.curvature() * depth;
    let ends = |column: &Column, edge: Edge| {
        let gauge = column.gauge(edge);
        [gauge.farthest([-x, -y]), gauge.farthest([x, y])]
    };
    let mut zones = Vec::new();
    for (column, concrete) in specimen.concretes() {
        let own = plane.minus(&specimen.zero_strains(column.stage()));
        for (name, edge, law) in column.zone_laws(concrete) {
            let ends = ends(column, edge);
            let stresses = stresses(&law, ends.map(depth), ends.map(|end| own.at(end)));
            zones.push((name, stresses));
        }
    }
    let bars = column.bars().iter().map(|bar| {
        let strain = (plane.minus(&specimen.zero_strains(bar.stage))).at(bar.centre());
        BarStress {
            depth: depth(bar.centre()),
            strain,
            stress: bar.steel.curve().stress(strain),
        }
    });
    let [bottom, top] = ends(column, Edge::Surface).map(depth);
    Profile {
        top,
        bottom,
        top_strain: strain_at(top),
        bottom_strain: strain_at(bottom),
        zones,
        bars: bars.collect(),
    }
}

/// `(depth, stress)` between two depths, at which the strains are given.
fn stresses(law: &Law, depths: [f64; 2], strains: [f64; 2]) -> Vec<(f64, f64)> {
    // A jacket cast on a bent column can be strained most at its bottom.
    let [from, to] = if strains[0] <= strains[1] {
        [0, 1]
    } else {
        [1, 0]
    };
    let (least, most) = (strains[from], strains[to]);
    if most - least < UNIFORM {
        return depths.map(|depth| (depth, law.stress(least))).to_vec();
    }
    let place = |(strain, stress): (f64, f64)| {
        let rise = (depths[to] - depths[from]) * (strain - least) / (most - least);
        (depths[from] + rise, stress)
    };
    law.sample(least, most).into_iter().map(place).collect()
}
