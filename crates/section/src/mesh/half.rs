//! The mesh of a section that is its own mirror image about the u axis, and bends only along it.
//! One half counts twice, and bars at one depth are one fibre.

use fearless_simd::Simd;

use super::{BarBlocks, BarGroup, Laws, Layer, Stage, bar_blocks, lanes, lanes_or};
use crate::kernel::{Edges, LANES, LEVEL, Lanes, ManyPlanes, OnePlane, Station, Strain};
use crate::lanes::Wide;
use crate::polygon::{along, edges};
use crate::sums::{Axes, Sums};
use crate::{Point, dispatch};

/// An edge whose width grows faster than this would lose digits by parts. The first chord of a
/// rounded corner has half of it.
const STEEPEST: f64 = 64.0;

pub struct HalfMesh {
    layers: Vec<HalfLayer>,
    laws: Laws,
    bars: Vec<Rows>,
}

struct HalfLayer {
    /// The first `steep` of them always take Gauss points, and `stations` stand for the others.
    edges: Vec<Edges<f64>>,
    steep: usize,
    stations: Vec<Station>,
    blocks: Vec<Station<Lanes>>,
}

struct Rows {
    /// The areas at points `[0, u]`.
    rows: Vec<(Point, f64)>,
    blocks: BarBlocks,
}

/// The part of an edge on the positive side of the u axis, at twice its width.
fn doubled_half(from: Point, to: Point) -> Option<Edges<f64>> {
    let inside = |point: Point| {
        if point[1] >= 0.0 {
            point
        } else {
            along(from, to, from[1] / (from[1] - to[1]))
        }
    };
    let ([u0, v0], [u1, v1]) = (from[1].max(to[1]) > LEVEL).then(|| (inside(from), inside(to)))?;
    ((u1 - u0).abs() > LEVEL).then(|| Edges {
        u0,
        u1,
        v0: 2.0 * v0,
        slope: 2.0 * (v1 - v0) / (u1 - u0),
    })
}

/// The ends of some edges, in order of depth. Those at one depth are one.
fn stations(edges: &[Edges<f64>]) -> Vec<Station> {
    let mut stations = Vec::with_capacity(2 * edges.len());
    for &Edges { u0, u1, v0, slope } in edges {
        let ends = [(u0, -v0, slope), (u1, v0 + slope * (u1 - u0), -slope)];
        stations.extend(ends.map(|(depth, narrowing, turn)| Station {
            depth,
            narrowing,
            turn,
        }));
    }
    stations.sort_by(|a, b| a.depth.total_cmp(&b.depth));
    stations.dedup_by(|end, station| {
        let is_same = end.depth - station.depth < LEVEL;
        if is_same {
            let narrowing = station.narrowing + end.narrowing;
            station.narrowing = if narrowing.abs() < LEVEL {
                0.0
            } else {
                narrowing
            };
            station.turn += end.turn;
        }
        is_same
    });
    stations
}

impl HalfLayer {
    fn new(layer: &Layer, axes: Axes) -> Self {
        let mut edges: Vec<_> = (layer.rings.iter().flat_map(|ring| edges(ring)))
            .filter_map(|(from, to)| doubled_half(axes.place(from), axes.place(to)))
            .collect();
        edges.sort_by_key(|edge| edge.slope.abs() <= STEEPEST);
        let steep = edges.partition_point(|edge| edge.slope.abs() > STEEPEST);
        let stations = stations(&edges[steep..]);
        let block = |stations: &[Station]| Station {
            depth: lanes(stations, |station| station.depth),
            narrowing: lanes_or(stations, [0.0; LANES], |station| station.narrowing),
            turn: lanes_or(stations, [0.0; LANES], |station| station.turn),
        };
        Self {
            blocks: stations.chunks(LANES).map(block).collect(),
            stations,
            edges,
            steep,
        }
    }

    /// The edges that take Gauss points, where the stations have been added or have not.
    #[inline(always)]
    fn left(&self, has_stations: bool) -> &[Edges<f64>] {
        &self.edges[..if has_stations {
            self.steep
        } else {
            self.edges.len()
        }]
    }
}

impl Rows {
    fn new(group: &BarGroup, axes: Axes) -> Self {
        let on_axis = |&(centre, area): &(Point, f64)| ([0.0, axes.place(centre)[0]], area);
        let mut rows: Vec<_> = group.bars.iter().map(on_axis).collect();
        rows.sort_by(|a, b| a.0[1].total_cmp(&b.0[1]));
        rows.dedup_by(|bar, row| {
            let same_depth = bar.0[1] - row.0[1] < LEVEL;
            row.1 += if same_depth { bar.1 } else { 0.0 };
            same_depth
        });
        Self {
            blocks: bar_blocks(&rows),
            rows,
        }
    }
}

#[inline(always)]
fn edge_block(edges: &[Edges<f64>]) -> Edges<Lanes> {
    let u0 = lanes(edges, |edge| edge.u0);
    Edges {
        u0,
        u1: lanes_or(edges, u0, |edge| edge.u1),
        v0: lanes(edges, |edge| edge.v0),
        slope: lanes(edges, |edge| edge.slope),
    }
}

impl HalfMesh {
    pub fn new(stage: &Stage, axes: Axes) -> Self {
        Self {
            layers: Vec::from_iter(stage.layers.iter().map(|layer| HalfLayer::new(layer, axes))),
            laws: Laws::new(stage),
            bars: Vec::from_iter(stage.bars.iter().map(|group| Rows::new(group, axes))),
        }
    }

    /// The sums with a factor v are zero.
    pub fn sums(&self, level: fearless_simd::Level, stage: &Stage, strain: Strain) -> Sums {
        dispatch!(level, simd => self.integrate(simd, stage, strain))
    }

    #[inline(always)]
    fn integrate<S: Simd>(&self, simd: S, stage: &Stage, strain: Strain) -> Sums {
        let mut totals = OnePlane::<S, false>::new(simd, strain);
        for (rows, group) in self.bars.iter().zip(&stage.bars) {
            for (centres, areas) in &rows.blocks {
                totals.add_bars(centres, areas, Axes::GLOBAL, group.law.pieces());
            }
        }
        for (index, half) in self.layers.iter().enumerate() {
            let law = self.laws.of(stage, index);
            for edges in half
                .left(totals.add_stations(&half.blocks, law))
                .chunks(LANES)
            {
                totals.add_placed(&edge_block(edges), law.pieces);
            }
        }
        totals.sums()
    }

    #[inline(always)]
    pub fn wide_sums<S: Simd>(
        &self,
        simd: S,
        stage: &Stage,
        strain: Strain<Wide<S>>,
    ) -> Sums<Wide<S>> {
        let mut totals = ManyPlanes::<S, false>::new(simd, strain);
        for (rows, group) in self.bars.iter().zip(&stage.bars) {
            totals.add_rows(&rows.rows, group.law.pieces());
        }
        for (index, half) in self.layers.iter().enumerate() {
            let law = self.laws.of(stage, index);
            for edge in half.left(totals.add_stations(&half.stations, law)) {
                totals.add_placed(edge, law.pieces);
            }
        }
        totals.sums()
    }
}
