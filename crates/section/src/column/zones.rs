//! The confined zones: where they lie, their areas, and which law holds where.

use fibrecol_materials::{ConcreteLaws, Edge, Law, Zone};

use super::arching::{Arch, ArchedZone};
use super::outline::Outline;
use super::rounded::Rounded;
use super::ties::Core;
use crate::polygon::{Point, Ring, clip, reversed, signed_area};
use crate::{Geometry, Material, Part};

/// Chords in a parabola of the mesh. Its area is exact, and moments are within about 0.02 %.
pub const MESH_CHORDS: usize = 6;
/// Chords in a parabola that is drawn, or that cuts another.
pub const FINE_CHORDS: usize = 24;

#[derive(Debug, Clone)]
pub struct Zones {
    pub outline: Outline,
    pub wrap: Option<ArchedZone>,
    pub core: Option<Core>,
    /// The column inside a jacket. It lies wholly within the innermost zone.
    pub cast_round: Option<Outline>,
}

/// Each flat face of a wrap carries one parabola.
pub fn wrap_zone(surface: Rounded) -> ArchedZone {
    ArchedZone::new(
        surface,
        surface.half_flats().map(|half| {
            vec![Arch {
                from: -half,
                to: half,
            }]
        }),
    )
}

impl Zones {
    pub fn zone_at(&self, point: Point) -> Zone {
        Zone::new(
            self.wrap.as_ref().is_some_and(|zone| zone.contains(point)),
            self.core
                .as_ref()
                .is_some_and(|core| core.zone.contains(point)),
        )
    }

    pub fn edge(&self, edge: Edge) -> Option<Rounded> {
        match (edge, &self.core) {
            (Edge::TieOutside, Some(core)) => Some(core.outside),
            (Edge::TieCentre, Some(core)) => Some(core.zone.edge),
            _ => self.outline.rounded,
        }
    }

    /// Whether a square corner of `edge` stands outside a well-rounded corner of the concrete.
    pub fn pokes_out(&self, edge: &Rounded) -> bool {
        edge.radius == 0.0 && self.outline.clearance(edge.half) < 0.0
    }

    fn within_concrete(&self, edge: &Rounded, ring: Ring) -> Ring {
        if self.pokes_out(edge) {
            clip(&ring, &self.outline.rings[0])
        } else {
            ring
        }
    }

    pub fn edge_ring(&self, edge: Edge) -> Ring {
        self.edge(edge).map_or_else(
            || self.outline.rings[0].clone(),
            |edge| self.within_concrete(&edge, edge.ring()),
        )
    }

    /// Rings round the innermost zone, with any column inside a jacket cut out of it.
    pub fn hollowed(&self, mut rings: Vec<Ring>) -> Vec<Ring> {
        let old = self.cast_round.iter().flat_map(|old| &old.rings);
        rings.extend(old.map(|ring| reversed(ring)));
        rings
    }

    pub fn ties_ring(&self, chords: usize) -> Option<Ring> {
        self.core
            .as_ref()
            .map(|core| self.within_concrete(&core.zone.edge, core.zone.ring(chords)))
    }

    /// The gross areas of the wrap zone and of the ties zone, each with its share of `both`.
    pub fn arched_areas(&self) -> [f64; 2] {
        [
            self.wrap.as_ref().map(|zone| zone.ring(MESH_CHORDS)),
            self.ties_ring(MESH_CHORDS),
        ]
        .map(|ring| ring.map_or(0.0, |ring| signed_area(&ring).max(0.0)))
    }

    /// The area that the arched zones share, given that of the ties' zone.
    pub fn arched_overlap(&self, ties: f64) -> f64 {
        let both = self.wrap.as_ref().zip(self.core.as_ref());
        both.map_or(0.0, |(wrap, core)| ties - covered_by(wrap, &core.zone))
    }

    /// The area of the wrap's zone that lies outside the ties' centre line.
    pub fn wrapped_cover_area(&self) -> f64 {
        let rings = self.wrap.iter().flat_map(|wrap| self.in_cover(wrap));
        rings.map(|ring| signed_area(&ring)).sum()
    }

    fn is_inside(&self, edge: Edge, point: Point) -> bool {
        self.edge(edge)
            .is_some_and(|edge| edge.clearance(point) >= 0.0)
    }

    pub fn law_at<'a>(&self, laws: &'a ConcreteLaws, point: Point) -> &'a Law {
        match laws {
            ConcreteLaws::Uniform(law) => law,
            ConcreteLaws::Zoned(laws) => &laws[self.zone_at(point) as usize],
            ConcreteLaws::WrappedCore(laws) => {
                let in_wrap = matches!(self.zone_at(point), Zone::Wrap | Zone::Both);
                &laws[Zone::new(in_wrap, self.is_inside(Edge::TieCentre, point)) as usize]
            }
            ConcreteLaws::Cored {
                ties: Some(law), ..
            } if matches!(self.zone_at(point), Zone::Ties | Zone::Both) => law,
            ConcreteLaws::Cored { core, edge, .. } if self.is_inside(*edge, point) => core,
            ConcreteLaws::Cored { cover, .. } => cover,
        }
    }

    /// Splits the concrete into parts with few edges: an inner zone replaces the law round it, so
    /// that no zone has to be cut out of another.
    pub fn parts(&self, laws: &ConcreteLaws) -> Vec<Part> {
        let mut parts = Vec::with_capacity(4);
        let mut add = |name, law: &Law, replaces: &Law, rings: Vec<Ring>| {
            let follows_ties = matches!(name, "ties" | "both");
            let mirrored = [0, 1].map(|axis| self.is_mirrored(axis, follows_ties));
            let geometry = Geometry::Area { rings, mirrored };
            parts.push(Part {
                replaces: replaces.clone(),
                ..Part::new(name, Material::Concrete, geometry, law.clone())
            });
        };
        let nothing = &Law::default();
        let whole = || self.outline.rings.clone();
        let ties_zone = || self.ties_ring(MESH_CHORDS).into_iter().collect();
        match laws {
            ConcreteLaws::Uniform(law) => add("all", law, nothing, self.hollowed(whole())),
            ConcreteLaws::Cored {
                cover,
                core,
                edge,
                ties,
            } => {
                let ring = self.edge_ring(*edge);
                add("cover", cover, nothing, self.hollowed(whole()));
                add("core", core, cover, self.hollowed(vec![ring]));
                if let Some(law) = ties {
                    add("ties", law, core, ties_zone());
                }
            }
            ConcreteLaws::Zoned(laws) => {
                let [unconfined, wrap, ties, both] = &**laws;
                match &self.wrap {
                    Some(zone) if !zone.has_arches() => {
                        add("wrap", wrap, nothing, whole());
                        add("both", both, wrap, ties_zone());
                    }
                    zone => {
                        add("unconfined", unconfined, nothing, whole());
                        if let Some(zone) = zone {
                            add("wrap", wrap, unconfined, vec![zone.ring(MESH_CHORDS)]);
                            let counted = wrap.plus(&ties.minus(unconfined));
                            // It takes long to cut out, and where the gains simply add it changes nothing.
                            let is_idle = both.minus(&counted).pieces().is_empty();
                            let rings = if is_idle {
                                Vec::new()
                            } else {
                                self.both_rings(zone)
                            };
                            add("both", both, &counted, rings);
                        }
                        add("ties", ties, unconfined, ties_zone());
                    }
                }
            }
            ConcreteLaws::WrappedCore(laws) => {
                let [cover, wrap_cover, core, wrap_core] = &**laws;
                let ring = self.edge_ring(Edge::TieCentre);
                add("cover", cover, nothing, whole());
                add("core", core, cover, vec![ring]);
                if let Some(zone) = &self.wrap {
                    let counted = cover.plus(&wrap_core.minus(core));
                    add("wrap_cover", wrap_cover, &counted, self.in_cover(zone));
                    add("wrap_core", wrap_core, core, vec![zone.ring(MESH_CHORDS)]);
                }
            }
        }
        parts
    }

    /// What lies of the wrap's zone outside the ties: in the cover of each face in turn.
    fn in_cover(&self, wrap: &ArchedZone) -> Vec<Ring> {
        let [x, y] = self
            .edge(Edge::TieCentre)
            .map_or([0.0; 2], |edge| edge.half);
        let (ring, [far_x, far_y]) = (
            wrap.ring(FINE_CHORDS),
            wrap.edge.half.map(|half| 2.0 * half),
        );
        let bands = [
            [-far_x, y, far_x, far_y],
            [-far_x, -far_y, far_x, -y],
            [x, -y, far_x, y],
            [-far_x, -y, -x, y],
        ];
        bands
            .into_iter()
            .map(|[left, low, right, high]| {
                clip(
                    &ring,
                    &[[left, low], [right, low], [right, high], [left, high]],
                )
            })
            .filter(|ring| ring.len() > 2)
            .collect()
    }

    /// The ties zone, less what each of the wrap's parabolas covers of it.
    fn both_rings(&self, wrap: &ArchedZone) -> Vec<Ring> {
        let Some(ties) = self.ties_ring(FINE_CHORDS) else {
            return Vec::new();
        };
        let mut rings: Vec<Ring> = wrap
            .parabolas(FINE_CHORDS)
            .iter()
            .map(|parabola| reversed(&clip(&ties, parabola)))
            .collect();
        rings.push(ties);
        rings
    }

    /// Ties can hold bars unevenly, which matters only to a part that follows their arches.
    fn is_mirrored(&self, axis: usize, follows_ties: bool) -> bool {
        self.outline.is_symmetric
            && self.cast_round.as_ref().is_none_or(|old| old.is_symmetric)
            && self
                .core
                .as_ref()
                .is_none_or(|core| !follows_ties || core.zone.is_mirrored(axis))
    }
}

/// The area of the ties zone that the wrap's parabolas cover, by the midpoint rule along each face.
fn covered_by(wrap: &ArchedZone, ties: &ArchedZone) -> f64 {
    const SLICES: usize = 160;
    let face = |axis: usize| {
        wrap.arches[axis].iter().map(move |arch| {
            let step = arch.span() / SLICES as f64;
            let positions = (0..SLICES).map(|i| arch.from + step * (i as f64 + 0.5));
            2.0 * step
                * positions
                    .map(|position| {
                        (ties.reach(axis, position) - wrap.reach(axis, position)).max(0.0)
                    })
                    .sum::<f64>()
        })
    };
    face(0).chain(face(1)).sum()
}
