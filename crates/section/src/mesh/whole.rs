//! The mesh for a neutral axis at any angle. Corners that follow each other share a block, so that
//! they meet few pieces of the law between them.

use fearless_simd::{Level, Simd};

use super::{BarBlocks, Laws, Layer, Stage, bar_blocks, lanes, lanes_or};
use crate::kernel::{Corners, LANES, ManyPlanes, OnePlane, Strain};
use crate::lanes::Wide;
use crate::sums::{Axes, Sums};
use crate::{Point, dispatch};

pub struct WholeMesh {
    corners: Vec<Vec<Corners>>,
    bars: Vec<BarBlocks>,
    laws: Laws,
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
        Self {
            laws: Laws::new(stage),
            corners: stage.layers.iter().map(blocks).collect(),
            bars: stage
                .bars
                .iter()
                .map(|group| bar_blocks(&group.bars))
                .collect(),
        }
    }

    pub fn sums(&self, level: Level, stage: &Stage, strain: Strain, axes: Axes) -> Sums {
        dispatch!(level, simd => self.integrate(simd, stage, strain, axes))
    }

    #[inline(always)]
    fn integrate<S: Simd>(&self, simd: S, stage: &Stage, strain: Strain, axes: Axes) -> Sums {
        let mut totals = OnePlane::<S, true>::new(simd, strain);
        for (index, blocks) in self.corners.iter().enumerate() {
            totals.add_corners(blocks, axes, self.laws.of(stage, index));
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
            totals.add_rings(&layer.rings, axes, self.laws.of(stage, index));
        }
        for group in &stage.bars {
            for &(centre, area) in &group.bars {
                totals.add_bar(centre, area, axes, group.law.pieces());
            }
        }
        totals.sums()
    }
}
