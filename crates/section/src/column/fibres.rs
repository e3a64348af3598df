//! The section as a list of point fibres, for programs that integrate no other way.
//!
//! Each cell of a grid is cut by the zones, and each part is a fibre with that part's area and
//! centroid. So a coarse grid loses only the change of stress within a cell.

use std::f64::consts::TAU;

use fibrecol_materials::{ConcreteLaws, Edge, Law, Zone};

use super::zones::{FINE_CHORDS, Zones};
use crate::Column;
use crate::polygon::{Point, Ring, along, between, clip, edges, reversed, turn};

/// A part smaller than this share of its cell is rounding between two polygons of one curve.
const SLIVER: f64 = 1e-4;

/// Fibres that share a law, each a centre and a size.
#[derive(Debug, Clone)]
pub struct Fibres {
    pub name: &'static str,
    pub law: Law,
    /// The line that they all lie within.
    pub edge: Edge,
    pub points: Vec<(Point, f64)>,
}

/// Where a law holds: anticlockwise rings add to it, and clockwise ones take away.
pub struct Region<'a> {
    pub name: &'static str,
    pub law: &'a Law,
    pub rings: Vec<Ring>,
}

/// ∫1, ∫x and ∫y over an area.
type Moments = [f64; 3];

impl Column {
    /// The outermost concrete on a grid of `cells` along x and along y, by law. Sizes are areas, and the
    /// concrete that a bar displaces is a fibre of negative area.
    pub fn concrete_fibres(&self, laws: &ConcreteLaws, cells: [usize; 2]) -> Vec<Fibres> {
        let regions = regions(&self.zones, laws);
        let group = |region: &Region| Fibres {
            name: self.name_of(region.name),
            law: region.law.clone(),
            edge: laws.edge_of(region.name),
            points: Vec::new(),
        };
        let mut groups: Vec<Fibres> = regions.iter().map(group).collect();
        let (surface, step) = (self.gauge(Edge::Surface), self.cell_size(cells));
        let corner = [
            surface.farthest([-1.0, 0.0])[0],
            surface.farthest([0.0, -1.0])[1],
        ];
        // A curve's polygon stands a little outside the curve, so the outer cells are open-ended.
        let bounds = |axis: usize, index: usize| {
            let line = |index: usize| match index {
                0 => 2.0 * corner[axis],
                _ if index == cells[axis] => corner[axis] + 2.0 * step[axis] * index as f64,
                _ => corner[axis] + step[axis] * graded(index, cells[axis]),
            };
            [line(index), line(index + 1)]
        };
        let whole_width = [bounds(0, 0)[0], bounds(0, cells[0] - 1)[1]];
        for y in (0..cells[1]).map(|row| bounds(1, row)) {
            let in_row = |region: &Region| within(&region.rings, whole_width, y);
            let row: Vec<_> = regions.iter().map(in_row).collect();
            for x in (0..cells[0]).map(|column| bounds(0, column)) {
                let parts = row.iter().map(|rings| moments(&within(rings, x, y)));
                let least = SLIVER * step[0] * step[1];
                for (group, [area, sx, sy]) in groups.iter_mut().zip(tidied(parts.collect(), least))
                {
                    if area > 1e-4 * least {
                        group.points.push(([sx / area, sy / area], area));
                    }
                }
            }
        }
        for bar in self.own_bars() {
            let displaced = self.zones.law_at(laws, bar.centre());
            let index = regions
                .iter()
                .position(|region| std::ptr::eq(region.law, displaced))
                .expect("every law has a region");
            groups[index].points.push((bar.centre(), -bar.area));
        }
        groups.retain(|group| !group.points.is_empty());
        groups
    }

    /// The longitudinal FRP, in pieces no longer than a mean cell. Sizes are A·E, and the law gives the
    /// strain that a piece holds.
    pub fn sheet_fibres(&self, cells: [usize; 2]) -> Option<Fibres> {
        let sheets = self.sheets.as_ref()?;
        let step = self.cell_size(cells);
        let pieces = |(from, to, stiffness): (Point, Point, f64)| {
            let [dx, dy] = between(from, to);
            let count = ((dx / step[0]).abs().max((dy / step[1]).abs()) - 1e-9).ceil();
            (0..count as usize)
                .map(move |i| (along(from, to, (i as f64 + 0.5) / count), stiffness / count))
        };
        Some(Fibres {
            name: "sheet",
            law: sheets.law.clone(),
            edge: Edge::Surface,
            points: sheets.segments().flat_map(pieces).collect(),
        })
    }

    /// The concrete by law. Unlike a section's parts, no two of these overlap.
    pub fn concrete_regions<'a>(&self, laws: &'a ConcreteLaws) -> Vec<Region<'a>> {
        let mut regions = regions(&self.zones, laws);
        regions.retain(|region| moments(&region.rings)[0] > SLIVER * self.gross_area());
        for region in &mut regions {
            region.name = self.name_of(region.name);
        }
        regions
    }

    /// The near-surface FRP bars. Sizes are areas.
    pub fn nsm_fibres(&self) -> Option<Fibres> {
        self.nsm.as_ref().map(|bars| Fibres {
            name: "nsm",
            law: bars.law.clone(),
            edge: Edge::Surface,
            points: bars.points.clone(),
        })
    }

    fn cell_size(&self, cells: [usize; 2]) -> [f64; 2] {
        let size = self.confinement();
        [size.width / cells[0] as f64, size.depth / cells[1] as f64]
    }
}

/// A grid line's place, in mean cells. Cells are half that size at the faces, where a thin
/// compressed zone and a spalling cover need them, and half as large again in the middle.
fn graded(index: usize, count: usize) -> f64 {
    let (index, count) = (index as f64, count as f64);
    index - 0.5 * count / TAU * libm::sin(TAU * index / count)
}

fn regions<'a>(zones: &Zones, laws: &'a ConcreteLaws) -> Vec<Region<'a>> {
    let less = |rings: &[Ring], taken: &[Ring]| -> Vec<Ring> {
        let taken = taken.iter().map(|ring| reversed(ring));
        rings.iter().cloned().chain(taken).collect()
    };
    let region = |name, law, rings| Region { name, law, rings };
    let whole = &zones.outline.rings;
    let tied: Vec<Ring> = zones.ties_ring(FINE_CHORDS).into_iter().collect();
    match laws {
        ConcreteLaws::Uniform(law) => vec![region("all", law, zones.hollowed(whole.clone()))],
        ConcreteLaws::Cored {
            cover,
            core,
            edge,
            ties,
        } => {
            let inside = [zones.edge_ring(*edge)];
            let taken = if ties.is_some() { &tied[..] } else { &[] };
            let mut regions = vec![
                region("cover", cover, less(whole, &inside)),
                region("core", core, zones.hollowed(less(&inside, taken))),
            ];
            regions.extend(
                ties.as_ref()
                    .map(|law| region(Zone::Ties.name(), law, tied)),
            );
            regions
        }
        ConcreteLaws::Zoned(_) | ConcreteLaws::WrappedCore(_) => {
            let tied = match laws {
                ConcreteLaws::WrappedCore(_) => vec![zones.edge_ring(Edge::TieCentre)],
                _ => tied,
            };
            let (wrapped, only_tied) = match &zones.wrap {
                None => (Vec::new(), tied.clone()),
                Some(wrap) => {
                    let parabolas = wrap.parabolas(FINE_CHORDS);
                    let covered = tied
                        .iter()
                        .flat_map(|ring| parabolas.iter().map(|parabola| clip(ring, parabola)));
                    (vec![wrap.ring(FINE_CHORDS)], covered.collect())
                }
            };
            let both = less(&tied, &only_tied);
            let rings = [
                less(&less(whole, &wrapped), &only_tied),
                less(&wrapped, &both),
                only_tied,
                both,
            ];
            let zones = laws.named().into_iter().zip(rings);
            zones
                .map(|((name, law), rings)| region(name, law, rings))
                .collect()
        }
    }
}

fn within(rings: &[Ring], [left, right]: [f64; 2], [low, high]: [f64; 2]) -> Vec<Ring> {
    let cell = [[left, low], [right, low], [right, high], [left, high]];
    rings.iter().map(|ring| clip(ring, &cell)).collect()
}

fn moments(rings: &[Ring]) -> Moments {
    let all_edges = rings.iter().flat_map(|ring| edges(ring));
    all_edges.fold([0.0; 3], |[area, sx, sy], (a, b)| {
        let triangle = turn([0.0; 2], a, b) / 2.0;
        [
            area + triangle,
            sx + triangle * (a[0] + b[0]) / 3.0,
            sy + triangle * (a[1] + b[1]) / 3.0,
        ]
    })
}

/// Gives each part under the `least` area to the largest, so that the cell keeps its area.
fn tidied(mut parts: Vec<Moments>, least: f64) -> Vec<Moments> {
    let largest = (0..parts.len())
        .max_by(|&a, &b| parts[a][0].total_cmp(&parts[b][0]))
        .unwrap_or(0);
    for index in (0..parts.len()).filter(|&index| index != largest) {
        if parts[index][0] < least {
            let sliver = std::mem::take(&mut parts[index]);
            parts[largest] = std::array::from_fn(|i| parts[largest][i] + sliver[i]);
        }
    }
    parts
}
