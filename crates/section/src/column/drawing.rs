//! The section as shapes to draw, measured from the gross centroid.

use fibrecol_materials::Edge;

use super::zones::FINE_CHORDS;
use crate::{Column, Point};

#[derive(Debug, Clone, PartialEq)]
pub struct Drawing {
    /// The outer ring, then the holes.
    pub outline: Vec<Vec<Point>>,
    /// The centre line of ties that confine.
    pub tie_line: Option<Vec<Point>>,
    /// The zone `both` is where this and `ties_zone` overlap.
    pub wrap_zone: Option<Vec<Point>>,
    pub ties_zone: Option<Vec<Point>>,
    /// Longitudinal FRP, as polylines.
    pub sheets: Vec<Vec<Point>>,
}

impl Column {
    pub fn drawing(&self) -> Drawing {
        let zones = &self.zones;
        Drawing {
            outline: zones.outline.rings.clone(),
            tie_line: zones
                .core
                .as_ref()
                .map(|_| zones.edge_ring(Edge::TieCentre)),
            wrap_zone: zones.wrap.as_ref().map(|zone| zone.ring(FINE_CHORDS)),
            ties_zone: zones.ties_ring(FINE_CHORDS),
            sheets: self
                .sheets
                .as_ref()
                .map(|sheets| sheets.faces.clone())
                .unwrap_or_default(),
        }
    }
}
