//! The fibres of a section, in arrays by law: strips of concrete, and bars.

use fearless_simd::{Level, Simd, dispatch};
use fibrecol_materials::{Law, Piece};

use crate::Point;
use crate::kernel::{Edges, LANES, LEVEL, Lanes, Pieces, Strain, Totals};
use crate::polygon::{along, edges};
use crate::sums::{Axes, Sums};
use crate::zones::Layer;

/// Bars that displace the same concrete. Their law is the steel's less that concrete's.
#[derive(Debug, Clone)]
pub struct BarGroup {
    pub law: Law,
    /// Centres and areas.
    pub bars: Vec<(Point, f64)>,
}

/// Blocks of fibres, one in each lane, and their law.
struct Group<Block> {
    blocks: Vec<Block>,
    law: Vec<Piece>,
}

/// One value of each item. A spare lane repeats the last item.
fn lanes<T>(items: &[T], value: impl Fn(&T) -> f64) -> Lanes {
    std::array::from_fn(|lane| value(&items[lane.min(items.len() - 1)]))
}

/// One value of each item. A spare lane takes `spare`, which makes it add nothing.
fn lanes_or<T>(items: &[T], spare: Lanes, value: impl Fn(&T) -> f64) -> Lanes {
    std::array::from_fn(|lane| items.get(lane).map_or(spare[lane], &value))
}

type Bars = Vec<Group<([Lanes; 2], Lanes)>>;

fn bar_blocks(bars: &[(Point, f64)], law: &Law) -> Group<([Lanes; 2], Lanes)> {
    let block = |bars: &[(Point, f64)]| {
        (
            [0, 1].map(|axis| lanes(bars, |bar| bar.0[axis])),
            lanes_or(bars, [0.0; LANES], |bar| bar.1),
        )
    };
    Group {
        blocks: bars.chunks(LANES).map(block).collect(),
        law: law.pieces().to_vec(),
    }
}

#[inline(always)]
fn add_bars<S: Simd, const SKEW: bool>(totals: &mut Totals<S, SKEW>, bars: &Bars, axes: Axes) {
    for group in bars {
        for (centres, areas) in &group.blocks {
            totals.add_bars(centres, areas, axes, &group.law);
        }
    }
}

fn all_edges(layer: &Layer) -> impl Iterator<Item = (Point, Point)> {
    layer.rings.iter().flat_map(|ring| edges(ring))
}

/// For a neutral axis at any angle. Edges that follow each other share a block, so that they meet
/// few pieces of the law between them.
pub struct WholeMesh {
    strips: Vec<Group<[[Lanes; 2]; 2]>>,
    bars: Bars,
}

impl WholeMesh {
    pub fn new(layers: &[Layer], bars: &[BarGroup]) -> Self {
        let block = |edges: &[(Point, Point)]| {
            let from = [0, 1].map(|axis| lanes(edges, |edge| edge.0[axis]));
            [
                from,
                [0, 1].map(|axis| lanes_or(edges, from[axis], |edge| edge.1[axis])),
            ]
        };
        let strips = |layer: &Layer| Group {
            blocks: all_edges(layer)
                .collect::<Vec<_>>()
                .chunks(LANES)
                .map(block)
                .collect(),
            law: layer.law.pieces().to_vec(),
        };
        Self {
            strips: layers.iter().map(strips).collect(),
            bars: bars
                .iter()
                .map(|group| bar_blocks(&group.bars, &group.law))
                .collect(),
        }
    }

    pub fn sums(&self, level: Level, strain: Strain, axes: Axes) -> Sums {
        dispatch!(level, simd => self.integrate(simd, strain, axes))
    }

    #[inline(always)]
    fn integrate<S: Simd>(&self, simd: S, strain: Strain, axes: Axes) -> Sums {
        let mut totals = Totals::<S, true>::new(simd, strain);
        for group in &self.strips {
            for block in &group.blocks {
                totals.add_turned(block, axes, &group.law);
            }
        }
        add_bars(&mut totals, &self.bars, axes);
        totals.sums()
    }
}

/// For a section that is its own mirror image about the u axis, and bends only along it.
/// One half counts twice, and bars at one depth are one fibre.
pub struct HalfMesh {
    axes: Axes,
    /// Each block has the depths that it lies between.
    short: Vec<Group<(Edges<Lanes>, [f64; 2])>>,
    long: Vec<LongStrips>,
    bars: Bars,
}

/// Strips that each cross many pieces of their law, which therefore fill the lanes.
struct LongStrips {
    edges: Vec<Edges<f64>>,
    law: Vec<Pieces<Lanes>>,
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

impl HalfMesh {
    pub fn new(layers: &[Layer], bars: &[BarGroup], axes: Axes, depth: f64) -> Self {
        let (mut short, mut long) = (Vec::new(), Vec::new());
        for layer in layers {
            let halves = all_edges(layer)
                .filter_map(|(from, to)| doubled_half(axes.place(from), axes.place(to)));
            let (long_edges, mut short_edges): (Vec<_>, Vec<_>) =
                halves.partition(|edge| (edge.u1 - edge.u0).abs() > 0.4 * depth);
            short_edges.sort_by(|a, b| (b.u0 + b.u1).total_cmp(&(a.u0 + a.u1)));
            short.push(Group {
                blocks: short_edges.chunks(LANES).map(edge_block).collect(),
                law: layer.law.pieces().to_vec(),
            });
            long.push(LongStrips {
                edges: long_edges,
                law: layer.law.pieces().chunks(LANES).map(piece_block).collect(),
            });
        }
        let rows = |group: &BarGroup| {
            let mut rows: Vec<_> = group
                .bars
                .iter()
                .map(|&(centre, area)| (axes.point([axes.place(centre)[0], 0.0]), area))
                .collect();
            let depth = |row: &(Point, f64)| axes.place(row.0)[0];
            rows.sort_by(|a, b| depth(a).total_cmp(&depth(b)));
            rows.dedup_by(|bar, row| {
                let same_depth = depth(bar) - depth(row) < LEVEL;
                row.1 += if same_depth { bar.1 } else { 0.0 };
                same_depth
            });
            bar_blocks(&rows, &group.law)
        };
        Self {
            axes,
            short,
            long,
            bars: bars.iter().map(rows).collect(),
        }
    }

    /// The sums with a factor v are zero.
    pub fn sums(&self, level: Level, strain: Strain) -> Sums {
        dispatch!(level, simd => self.integrate(simd, strain))
    }

    #[inline(always)]
    fn integrate<S: Simd>(&self, simd: S, strain: Strain) -> Sums {
        let mut totals = Totals::<S, false>::new(simd, strain);
        add_bars(&mut totals, &self.bars, self.axes);
        for LongStrips { edges, law } in &self.long {
            for edge in edges {
                totals.add_long_strip(edge, law);
            }
        }
        for group in &self.short {
            for (edges, depths) in &group.blocks {
                totals.add_placed(edges, *depths, &group.law);
            }
        }
        totals.sums()
    }
}
