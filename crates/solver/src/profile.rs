//! Strain and stress over the depth of a section, for a picture.

use fibrecol_materials::{Edge, Law};
use fibrecol_section::{Plane, Point};

use crate::Specimen;

/// Strains that differ by less than this over a zone are too close to sample between.
const UNIFORM: f64 = 1e-12;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct BarStress {
    pub depth: f64,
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
    let depths = |edge: Edge| {
        let gauge = column.gauge(edge);
        [gauge.farthest([-x, -y]), gauge.farthest([x, y])].map(depth)
    };
    let stresses = |(name, law): (&'static str, Law)| {
        let [bottom, top] = depths(specimen.concrete().laws.edge_of(name));
        let (least, most) = (strain_at(bottom), strain_at(top));
        if most - least < UNIFORM {
            return (
                name,
                vec![(bottom, law.stress(least)), (top, law.stress(least))],
            );
        }
        (
            name,
            law.sample(least, most)
                .into_iter()
                .map(|(strain, stress)| {
                    (
                        bottom + (top - bottom) * (strain - least) / (most - least),
                        stress,
                    )
                })
                .collect(),
        )
    };
    let steel = column
        .spec()
        .steel
        .filter(|_| !column.bars().is_empty())
        .map(|steel| steel.curve())
        .unwrap_or_default();
    let bars = column.bars().iter().map(|bar| {
        let strain = plane.at(bar.centre());
        BarStress {
            depth: depth(bar.centre()),
            strain,
            stress: steel.stress(strain),
        }
    });
    let [bottom, top] = depths(Edge::Surface);
    Profile {
        top,
        bottom,
        top_strain: strain_at(top),
        bottom_strain: strain_at(bottom),
        zones: column
            .zone_laws(specimen.concrete())
            .into_iter()
            .map(stresses)
            .collect(),
        bars: bars.collect(),
    }
}
