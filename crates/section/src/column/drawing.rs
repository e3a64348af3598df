//! The section as shapes to draw, measured from the gross centroid, and the zones that its model
//! confines.

use fibrecol_materials::{ConcreteLaws, ConfinedConcrete, Edge};

use super::zones::FINE_CHORDS;
use crate::polygon::{Ring, signed_area};
use crate::{Column, Point};

#[derive(Debug, Clone, PartialEq)]
pub struct Drawing {
    /// The outer ring, then the holes.
    pub outline: Vec<Vec<Point>>,
    /// The face of the column inside a jacket, and the centre line of its ties.
    pub original_outline: Option<Vec<Point>>,
    pub original_tie_line: Option<Vec<Point>>,
    /// The centre line of ties that confine.
    pub tie_line: Option<Vec<Point>>,
    /// What a wrap or a steel jacket confines. The zone `both` is where `ties_zone` overlaps it.
    pub wrap_zone: Option<Vec<Point>>,
    pub ties_zone: Option<Vec<Point>>,
    /// Longitudinal FRP, as polylines.
    pub sheets: Vec<Vec<Point>>,
    /// The inner face of each angle of a cage, as a polyline.
    pub angles: Vec<Vec<Point>>,
}

/// Where the gain from a wrap or from ties acts.
#[derive(Clone, Copy, PartialEq)]
enum Extent {
    Nowhere,
    Arched,
    Within(Edge),
}

impl Column {
    /// With no model applied, the zones are the arched ones that the design guides assume.
    pub fn drawing(&self, concrete: Option<&ConfinedConcrete>) -> Drawing {
        let (zones, original) = (&self.zones, self.original());
        let (tied, ties) = self.ties_extent(concrete);
        let wrap_zone = match self.wrap_extent(concrete) {
            Extent::Nowhere => None,
            Extent::Arched => zones.wrap.as_ref().map(|zone| zone.ring(FINE_CHORDS)),
            Extent::Within(edge) => Some(zones.edge_ring(edge)),
        };
        Drawing {
            outline: zones.outline.rings.clone(),
            original_outline: original.map(|old| old.zones.outline.rings[0].clone()),
            original_tie_line: original.and_then(Self::tie_line),
            tie_line: self.tie_line(),
            wrap_zone,
            ties_zone: match ties {
                Extent::Nowhere => None,
                Extent::Arched => tied.zones.ties_ring(FINE_CHORDS),
                Extent::Within(edge) => Some(tied.zones.edge_ring(edge)),
            },
            sheets: (self.sheets.as_ref()).map_or_else(Vec::new, |sheets| sheets.faces.clone()),
            angles: self.angles(),
        }
    }

    /// The gross areas of the zones of [`Self::drawing`], in the order of
    /// [`Zone::ALL`](fibrecol_materials::Zone::ALL).
    pub fn zone_areas(&self, concrete: Option<&ConfinedConcrete>) -> [f64; 4] {
        let (wrapped, (tied, ties_extent)) =
            (self.wrap_extent(concrete), self.ties_extent(concrete));
        let area = |column: &Self, extent, index: usize| match extent {
            Extent::Nowhere => 0.0,
            Extent::Arched => column.arched_areas[index],
            Extent::Within(Edge::Surface) => column.gross_area(),
            Extent::Within(edge) => signed_area(&column.zones.edge_ring(edge)),
        };
        let (wrap, ties) = (area(self, wrapped, 0), area(tied, ties_extent, 1));
        let both = match (wrapped, ties_extent) {
            (Extent::Arched, Extent::Arched) => self.zones.arched_overlap(ties),
            (Extent::Arched, Extent::Within(_)) => wrap - self.zones.wrapped_cover_area(),
            _ => ties,
        };
        let (both, gross) = (both.min(wrap).max(0.0), self.gross_area());
        [gross - wrap - ties + both, wrap - both, ties - both, both]
            .map(|area| if area > 1e-9 * gross { area } else { 0.0 })
    }

    fn wrap_extent(&self, concrete: Option<&ConfinedConcrete>) -> Extent {
        let size = &self.confinement;
        let is_counted = concrete.is_none() || self.spec.model.model.counts_wrap();
        let is_zoned = concrete.map_or(self.original().is_none(), |concrete| {
            matches!(
                concrete.laws,
                ConcreteLaws::Zoned(_) | ConcreteLaws::WrappedCore(_)
            )
        });
        // A steel jacket has no zone of its own, so laws that are given by zone leave it out.
        let is_in_steel = size.steel_jacket.is_some() && !(is_zoned && concrete.is_some());
        if !is_counted || !(size.wrap.is_some() || is_in_steel) {
            Extent::Nowhere
        } else if is_zoned && self.zones.wrap.is_some() {
            Extent::Arched
        } else {
            Extent::Within(Edge::Surface)
        }
    }

    /// The outermost concrete with ties that confine, and their zone.
    fn ties_extent(&self, concrete: Option<&ConfinedConcrete>) -> (&Self, Extent) {
        if self.zones.core.is_none() {
            let old = concrete.and_then(|concrete| concrete.original.as_deref());
            let inside = self.original().map(|original| original.ties_extent(old));
            return inside.unwrap_or((self, Extent::Nowhere));
        }
        let extent = match concrete.map(|concrete| &concrete.laws) {
            None | Some(ConcreteLaws::Zoned(_) | ConcreteLaws::Cored { ties: Some(_), .. }) => {
                Extent::Arched
            }
            Some(ConcreteLaws::Cored { edge, .. }) => Extent::Within(*edge),
            Some(ConcreteLaws::WrappedCore(_)) => Extent::Within(Edge::TieCentre),
            Some(ConcreteLaws::Uniform(_)) if self.spec.model.model.counts_ties => {
                Extent::Within(Edge::Surface)
            }
            Some(ConcreteLaws::Uniform(_)) => Extent::Nowhere,
        };
        (self, extent)
    }

    fn tie_line(&self) -> Option<Ring> {
        (self.zones.core.as_ref()).map(|_| self.zones.edge_ring(Edge::TieCentre))
    }

    fn angles(&self) -> Vec<Vec<Point>> {
        let Some(angle) = self.spec.steel_jacket.and_then(|jacket| jacket.angle) else {
            return Vec::new();
        };
        let (x, y) = (self.confinement.width / 2.0, self.confinement.depth / 2.0);
        let corner = [[x - angle.leg, y], [x, y], [x, y - angle.leg]];
        let image = |[i, j]: Point| corner.map(|[x, y]| [i * x, j * y]).to_vec();
        [[1.0, 1.0], [-1.0, 1.0], [-1.0, -1.0], [1.0, -1.0]]
            .map(image)
            .to_vec()
    }
}
