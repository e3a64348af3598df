//! The fibres of a section, in arrays by law: strips of concrete, and bars.

mod half;
mod whole;

use fibrecol_materials::Law;

use crate::kernel::{AreaLaw, Integrals, LANES, Lanes, Lines};
use crate::polygon::{Ring, dot};
use crate::{Geometry, Plane, Point};
pub use half::HalfMesh;
pub use whole::WholeMesh;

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
#[inline(always)]
fn lanes<T>(items: &[T], value: impl Fn(&T) -> f64) -> Lanes {
    std::array::from_fn(|lane| value(&items[lane.min(items.len() - 1)]))
}

/// One value of each item. A spare lane takes `spare`, which makes it add nothing.
#[inline(always)]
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

/// What integrating a stage's layers by parts needs.
struct Laws {
    integrals: Vec<Option<Integrals>>,
    per_size: f64,
}

impl Laws {
    fn new(stage: &Stage) -> Self {
        let corners = stage.layers.iter().flat_map(|layer| &layer.rings).flatten();
        let farthest = corners
            .map(|&corner| dot(corner, corner))
            .fold(0.0, f64::max);
        Self {
            integrals: Vec::from_iter(stage.layers.iter().map(|layer| Integrals::of(&layer.law))),
            per_size: farthest.sqrt().recip(),
        }
    }

    #[inline(always)]
    fn of<'a>(&'a self, stage: &'a Stage, layer: usize) -> AreaLaw<'a> {
        AreaLaw {
            pieces: stage.layers[layer].law.pieces(),
            integrals: self.integrals[layer].as_ref(),
            per_size: self.per_size,
        }
    }
}
