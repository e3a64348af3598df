//! The plain integrator: a fine grid of point fibres, kept as the check on the fast one.
//!
//! It shares no polygon with the mesh: each cell is classed by the true arcs and parabolas.

use fibrecol_materials::{ConfinedConcrete, Law};

use crate::polygon::along;
use crate::{Column, Load, Plane, Point};

pub struct Grid<'a> {
    column: &'a Column,
    /// Each fibre's centre, area, law and stage. Displaced concrete has a negative area.
    concrete: Vec<(Point, f64, &'a Law, usize)>,
    /// The law of each bar.
    steels: Vec<Law>,
}

impl<'a> Grid<'a> {
    /// A grid of `cells` by `cells` over the section's bounding box.
    pub fn new(column: &'a Column, concrete: &'a ConfinedConcrete, cells: usize) -> Self {
        let (zones, size) = (&column.zones, column.confinement());
        let surface = column.gauge(fibrecol_materials::Edge::Surface);
        let corner = [
            surface.farthest([-1.0, 0.0])[0],
            surface.farthest([0.0, -1.0])[1],
        ];
        let step = [size.width, size.depth].map(|side| side / cells as f64);
        let original = column.original().zip(concrete.original.as_deref());
        let fibre = |point, area| {
            let old = original.filter(|(old, _)| old.zones.outline.clearance(point) >= 0.0);
            let (owner, concrete) = old.unwrap_or((column, concrete));
            let law = owner.zones.law_at(&concrete.laws, point);
            (point, area, law, owner.stage())
        };
        let mut fibres = Vec::new();
        for cell in 0..cells * cells {
            // Each fibre lies at its own place in its cell, so that the errors along an edge that
            // runs with the grid cancel. The places follow the R2 low-discrepancy sequence.
            let place = |axis: usize, index: usize, ratio: f64| {
                corner[axis] + step[axis] * (index as f64 + (0.5 + cell as f64 * ratio).fract())
            };
            let point = [
                place(0, cell % cells, 0.754_877_666_246_692_7),
                place(1, cell / cells, 0.569_840_290_998_053_2),
            ];
            if zones.outline.clearance(point) >= 0.0 {
                fibres.push(fibre(point, step[0] * step[1]));
            }
        }
        fibres.extend(
            column
                .bars()
                .iter()
                .map(|bar| fibre(bar.centre(), -bar.area)),
        );
        Self {
            column,
            concrete: fibres,
            steels: column.bars().iter().map(|bar| bar.steel.curve()).collect(),
        }
    }

    /// The forces under a strain plane, with any repair made at the strains `repaired_at`.
    pub fn load(&self, plane: &Plane, repaired_at: &Plane) -> Load {
        let planes = [*plane, plane.minus(repaired_at)];
        let added = planes[Column::REPAIR_STAGE];
        let mut load = Load::default();
        let mut add = |[x, y]: Point, force: f64| {
            load = Load {
                p: load.p + force,
                mx: load.mx + force * y,
                my: load.my + force * x,
            }
        };
        for &(point, area, law, stage) in &self.concrete {
            add(point, area * law.stress(planes[stage].at(point)));
        }
        for (bar, law) in self.column.bars().iter().zip(&self.steels) {
            let centre = bar.centre();
            add(centre, bar.area * law.stress(planes[bar.stage].at(centre)));
        }
        if let Some(bars) = &self.column.nsm {
            for &(centre, area) in &bars.points {
                add(centre, area * bars.law.stress(added.at(centre)));
            }
        }
        if let Some(sheets) = &self.column.sheets {
            const PIECES: usize = 4000;
            for (from, to, stiffness) in sheets.segments() {
                for point in (0..PIECES).map(|i| along(from, to, (i as f64 + 0.5) / PIECES as f64))
                {
                    add(
                        point,
                        stiffness / PIECES as f64 * sheets.law.stress(added.at(point)),
                    );
                }
            }
        }
        load
    }
}
