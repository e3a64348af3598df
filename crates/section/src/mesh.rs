//! The fibres of a section, in arrays by law: strips of concrete, and bars.

use fearless_simd::{Level, Simd};
use fibrecol_materials::{Law, Piece};

use crate::kernel::{
    AreaLaw, Corners, Edges, Integrals, LANES, LEVEL, Lanes, Lines, ManyPlanes, OnePlane, Pieces,
    Strain,
};
use crate::lanes::Wide;
use crate::polygon::{Ring, along, dot, edges};
use crate::sums::{Axes, Sums};
use crate::{Geometry, Plane, Point, dispatch};

/// The net law of an area, over its rings.
pub struct Layer {
    pub law: Law,
    pub rings: Vec<Ring>,
}

/// The net law of some points, with their centres and areas.
pub struct BarGroup {
    pub law: Law,
    pub bars: Vec<(Point, f64)>,
}

/// The parts that were put in place together, and so see the same strains.
pub struct Stage {
    /// The section's strains at that time.
    pub zero: Plane,
    pub layers: Vec<Layer>,
    pub bars: Vec<BarGroup>,
    pub lines: Vec<Lines>,
}

impl Stage {
    pub fn new(zero: Plane) -> Self {
        Self {
            zero,
            layers: Vec::new(),
            bars: Vec::new(),
            lines: Vec::new(),
        }
    }

    pub fn add(&mut self, geometry: &Geometry, law: Law) {
        match geometry {
            _ if law.pieces().is_empty() => {}
            Geometry::Area { rings, .. } => self.layers.push(Layer {
                law,
                rings: rings.clone(),
            }),
            Geometry::Lines { .. } => self.lines.push(Lines {
                law,
                segments: geometry.segments(),
            }),
            Geometry::Points(bars) => self.bars.push(BarGroup {
                law,
                bars: bars.clone(),
            }),
        }
    }

    /// Whether there is anything for a mesh to hold.
    pub fn has_fibres(&self) -> bool {
        !(self.layers.is_empty() && self.bars.is_empty())
    }
}

/// One value of each item. A spare lane repeats the last item.
fn lanes<T>(items: &[T], value: impl Fn(&T) -> f64) -> Lanes {
    std::array::from_fn(|lane| value(&items[lane.min(items.len() - 1)]))
}

/// One value of each item. A spare lane takes `spare`, which makes it add nothing.
fn lanes_or<T>(items: &[T], spare: Lanes, value: impl Fn(&T) -> f64) -> Lanes {
    std::array::from_fn(|lane| items.get(lane).map_or(spare[lane], &value))
}

/// Centres and areas, of another bar in each lane.
type BarBlocks = Vec<([Lanes; 2], Lanes)>;

fn bar_blocks(bars: &[(Point, f64)]) -> BarBlocks {
    let block = |bars: &[(Point, f64)]| {
        (
            [0, 1].map(|axis| lanes(bars, |bar| bar.0[axis])),
            lanes_or(bars, [0.0; LANES], |bar| bar.1),
        )
    };
    bars.chunks(LANES).map(block).collect()
}

fn all_edges(layer: &Layer) -> impl Iterator<Item = (Point, Point)> {
    layer.rings.iter().flat_map(|ring| edges(ring))
}

/// For a neutral axis at any angle. Corners that follow each other share a block, so that they meet
/// few pieces of the law between them.
pub struct WholeMesh {
    corners: Vec<Vec<Corners>>,
    bars: Vec<BarBlocks>,
    integrals: Vec<Option<Integrals>>,
    /// No corner is farther from the origin.
    size: f64,
}

impl WholeMesh {
    pub fn new(stage: &Stage) -> Self {
        // In a spare lane, the three points are one.
        let block = |corners: &[[Point; 3]]| {
            let own = [0, 1].map(|axis| lanes(corners, |corner| corner[1][axis]));
            [0, 1, 2].map(|nth| {
                [0, 1].map(|axis| lanes_or(corners, own[axis], |corner| corner[nth][axis]))
            })
        };
        let blocks = |layer: &Layer| {
            let mut corners = Vec::new();
            for ring in &layer.rings {
                let around =
                    |index| [ring.len() - 1, 0, 1].map(|on| ring[(index + on) % ring.len()]);
                corners.extend((0..ring.len()).map(around));
            }
            corners.chunks(LANES).map(block).collect()
        };
        let corners = stage.layers.iter().flat_map(all_edges);
        Self {
            integrals: Vec::from_iter(stage.layers.iter().map(|layer| Integrals::of(&layer.law))),
            size: (corners
                .map(|(corner, _)| dot(corner, corner))
                .fold(0.0, f64::max))
            .sqrt(),
            corners: stage.layers.iter().map(blocks).collect(),
            bars: stage
                .bars
                .iter()
                .map(|group| bar_blocks(&group.bars))
                .collect(),
        }
    }

    #[inline(always)]
    fn law<'a>(&'a self, stage: &'a Stage, layer: usize) -> AreaLaw<'a> {
        AreaLaw {
            pieces: stage.layers[layer].law.pieces(),
            integrals: self.integrals[layer].as_ref(),
            size: self.size,
        }
    }

    pub fn sums(&self, level: Level, stage: &Stage, strain: Strain, axes: Axes) -> Sums {
        dispatch!(level, simd => self.integrate(simd, stage, strain, axes))
    }

    #[inline(always)]
    fn integrate<S: Simd>(&self, simd: S, stage: &Stage, strain: Strain, axes: Axes) -> Sums {
        let mut totals = OnePlane::<S, true>::new(simd, strain);
        for (index, blocks) in self.corners.iter().enumerate() {
            totals.add_corners(blocks, axes, self.law(stage, index));
        }
        for (blocks, group) in self.bars.iter().zip(&stage.bars) {
            for (centres, areas) in blocks {
                totals.add_bars(centres, areas, axes, group.law.pieces());
            }
        }
        totals.sums()
    }

    /// For many planes, each with its own neutral axis.
    #[inline(always)]
    pub fn wide_sums<S: Simd>(
        &self,
        simd: S,
        stage: &Stage,
        strain: Strain<Wide<S>>,
        axes: Axes<Wide<S>>,
    ) -> Sums<Wide<S>> {
        let mut totals = ManyPlanes::<S, true>::new(simd, strain);
        for (index, layer) in stage.layers.iter().enumerate() {
            totals.add_rings(&layer.rings, axes, self.law(stage, index));
        }
        for group in &stage.bars {
            for &(centre, area) in &group.bars {
                totals.add_bar(centre, area, axes, group.law.pieces());
            }
        }
        totals.sums()
    }
}

/// For a section that is its own mirror image about the u axis, and bends only along it.
/// One half counts twice, and bars at one depth are one fibre.
pub struct HalfMesh {
    layers: Vec<HalfLayer>,
    bars: Vec<Rows>,
}

struct HalfLayer {
    /// The first `long` of them each cross many pieces of the law, which therefore fill the lanes.
    edges: Vec<Edges<f64>>,
    long: usize,
    law: Vec<Pieces<Lanes>>,
    integrals: Option<Integrals>,
    /// The others. Each block has the depths that it lies between.
    short: Vec<(Edges<Lanes>, [f64; 2])>,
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

fn edge_block(edges: &[Edges<f64>]) -> (Edges<Lanes>, [f64; 2]) {
    let u0 = lanes(edges, |edge| edge.u0);
    let block = Edges {
        u0,
        u1: lanes_or(edges, u0, |edge| edge.u1),
        v0: lanes(edges, |edge| edge.v0),
        slope: lanes(edges, |edge| edge.slope),
    };
    let depths = block.u0.into_iter().chain(block.u1);
    (
        block,
        [
            depths.clone().fold(f64::INFINITY, f64::min),
            depths.fold(f64::NEG_INFINITY, f64::max),
        ],
    )
}

fn piece_block(pieces: &[Piece]) -> Pieces<Lanes> {
    Pieces {
        from: lanes(pieces, |piece| piece.from),
        to: lanes(pieces, |piece| piece.to),
        origin: lanes(pieces, |piece| piece.origin),
        coefficients: [0, 1, 2, 3]
            .map(|power| lanes_or(pieces, [0.0; LANES], |piece| piece.coefficients[power])),
    }
}

impl HalfLayer {
    fn new(layer: &Layer, axes: Axes, depth: f64) -> Self {
        let mut edges: Vec<_> = all_edges(layer)
            .filter_map(|(from, to)| doubled_half(axes.place(from), axes.place(to)))
            .collect();
        let is_short = |edge: &Edges<f64>| (edge.u1 - edge.u0).abs() <= 0.4 * depth;
        edges.sort_by(|a, b| {
            (is_short(a).cmp(&is_short(b))).then((b.u0 + b.u1).total_cmp(&(a.u0 + a.u1)))
        });
        let long = edges.partition_point(|edge| !is_short(edge));
        Self {
            short: edges[long..].chunks(LANES).map(edge_block).collect(),
            law: layer.law.pieces().chunks(LANES).map(piece_block).collect(),
            integrals: Integrals::of(&layer.law),
            edges,
            long,
        }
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

impl HalfMesh {
    pub fn new(stage: &Stage, axes: Axes, depth: f64) -> Self {
        let layer = |layer| HalfLayer::new(layer, axes, depth);
        Self {
            layers: stage.layers.iter().map(layer).collect(),
            bars: stage
                .bars
                .iter()
                .map(|group| Rows::new(group, axes))
                .collect(),
        }
    }

    /// The sums with a factor v are zero.
    pub fn sums(&self, level: Level, stage: &Stage, strain: Strain) -> Sums {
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
        for (half, layer) in self.layers.iter().zip(&stage.layers) {
            for edge in &half.edges[..half.long] {
                totals.add_long_strip(edge, &half.law);
            }
            for (edges, depths) in &half.short {
                totals.add_placed(edges, *depths, layer.law.pieces());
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
            for &([_, depth], area) in &rows.rows {
                totals.add_row(depth, area, group.law.pieces());
            }
        }
        for (half, layer) in self.layers.iter().zip(&stage.layers) {
            for edge in &half.edges {
                totals.add_placed(edge, layer.law.pieces(), half.integrals.as_ref());
            }
        }
        totals.sums()
    }
}
