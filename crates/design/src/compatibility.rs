//! The forces inside a section at an ultimate state, from which a checker can redo it by hand.

use fibrecol_section::{Geometry, Load, Material, Part, Plane, Point, Section};
use fibrecol_solver::Capacity;

/// Bars whose strains differ by less than this stand in one row.
const SAME_STRAIN: f64 = 1e-9;

#[derive(Debug, Clone, PartialEq)]
pub struct Compatibility {
    /// The working's symbols for the axial load and the moment that the forces add up to.
    pub symbols: [&'static str; 2],
    pub plane: Plane,
    /// At the most compressed point of the concrete.
    pub edge_strain: f64,
    /// Of the neutral axis below that point. A uniform strain has none.
    pub depth: Option<f64>,
    pub forces: Vec<InnerForce>,
}

/// The resultant of a concrete or a sheet, or the force of the bars that share a strain.
#[derive(Debug, Clone, PartialEq)]
pub struct InnerForce {
    pub name: &'static str,
    pub material: Material,
    pub is_repair: bool,
    pub at: Point,
    /// Net of the concrete that bars displace. Compression is positive.
    pub force: f64,
    pub bars: Option<BarRow>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct BarRow {
    pub count: usize,
    pub area: f64,
    pub strain: f64,
    pub stress: f64,
}

impl Compatibility {
    pub(crate) fn at(section: &Section, capacity: &Capacity, symbols: [&'static str; 2]) -> Self {
        let plane = capacity.plane;
        let (edge_strain, curvature) = (section.surface().strain(&plane), plane.curvature());
        Self {
            symbols,
            plane,
            edge_strain,
            depth: (curvature * section.length_scale() > SAME_STRAIN)
                .then(|| edge_strain / curvature),
            forces: Elements::new(section).forces(&plane),
        }
    }
}

/// A section's parts, each ready to be integrated alone.
pub(crate) struct Elements(Vec<(Part, Option<Section>)>);

impl Elements {
    pub fn new(section: &Section) -> Self {
        let alone = |part: &Part| {
            let (parts, surface) = (vec![part.clone()], section.surface().clone());
            let is_spread = !matches!(part.geometry, Geometry::Points(_));
            let zeros = [Plane::default(); 2];
            let alone = || Section::from_parts(parts, &zeros, surface, section.force_scale());
            (part.clone(), is_spread.then(alone))
        };
        Self(section.parts().iter().map(alone).collect())
    }

    /// Those that carry a force, and every bar of steel.
    pub fn forces(&self, plane: &Plane) -> Vec<InnerForce> {
        let mut forces = Vec::new();
        for (part, alone) in &self.0 {
            match (&part.geometry, alone) {
                (Geometry::Points(points), _) => forces.extend(rows(part, points, plane)),
                (_, Some(alone)) => forces.extend(resultant(part, alone, plane)),
                (_, None) => {}
            }
        }
        forces.retain(|inner| inner.material == Material::Steel || inner.force != 0.0);
        forces
    }
}

fn inner(part: &Part, at: Point, force: f64, bars: Option<BarRow>) -> InnerForce {
    InnerForce {
        name: match (part.material, part.stage > 0) {
            (Material::Concrete, false) => "concrete",
            (Material::Concrete, true) => "jacket_concrete",
            (Material::Steel, false) => "bars",
            (Material::Steel, true) => "jacket_bars",
            (Material::Frp, _) if bars.is_some() => "near-surface_bars",
            (Material::Frp, _) => "sheet",
        },
        material: part.material,
        is_repair: part.stage > 0,
        at,
        force,
        bars,
    }
}

fn resultant(part: &Part, alone: &Section, plane: &Plane) -> Option<InnerForce> {
    let frame = alone.free_frame();
    let Load { p, mx, my } = frame.load(&frame.response(&frame.strains(plane)).force);
    (p.abs() > 1e-9 * alone.force_scale()).then(|| inner(part, [my / p, mx / p], p, None))
}

fn rows(part: &Part, points: &[(Point, f64)], plane: &Plane) -> Vec<InnerForce> {
    let mut points = points.to_vec();
    points.sort_by(|a, b| plane.at(b.0).total_cmp(&plane.at(a.0)));
    let row = |bars: &[(Point, f64)]| {
        let area: f64 = bars.iter().map(|bar| bar.1).sum();
        let mean = |axis: usize| bars.iter().map(|bar| bar.0[axis] * bar.1).sum::<f64>() / area;
        let at = [mean(0), mean(1)];
        let strain = plane.at(at);
        let stress = part.law.stress(strain);
        let row = BarRow {
            count: bars.len(),
            area,
            strain,
            stress,
        };
        let force = area * (stress - part.replaces.stress(strain));
        inner(part, at, force, Some(row))
    };
    let alike = points.chunk_by(|a, b| plane.at(a.0) - plane.at(b.0) < SAME_STRAIN);
    alike.map(row).collect()
}
