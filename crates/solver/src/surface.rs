//! The P-Mx-My interaction surface: diagrams, contours and the utilisation of loads.

use fibrecol_materials::Warning;
use fibrecol_section::{Frame, Load, Plane};

use crate::PreparedSection;
use crate::abreast::{self, Solved};
use crate::error::{Result, require_finite};
use crate::moment_curvature::Bending;
use crate::path::Goal;
use crate::ray::{self, Reach};
use crate::threads::each;
use crate::ultimate::{self, Capacity, Starts};

/// Below about this many section integrations, threads cost more than they save.
const WORTH_THREADS: usize = 4000;
/// Fewer loads than this would leave most lanes of a vector idle.
const WORTH_LANES: usize = 4;

/// Which moment of the moment-curvature curve a diagram shows.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Kind {
    #[default]
    Peak,
    Ultimate,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Diagram {
    /// Signed, along the angle. `None` where the load cannot be carried with the moment in line.
    pub moments: Vec<Option<f64>>,
    pub warnings: Vec<Warning>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Utilisations {
    /// `None` where no multiple of the load can be carried.
    pub values: Vec<Option<f64>>,
    pub warnings: Vec<Warning>,
}

pub struct Surface<'a> {
    prepared: &'a PreparedSection,
    kind: Kind,
    /// The strain past which concrete softens.
    softens_from: Option<f64>,
    /// Whether the moment can fall, or the path matter, before a strain limit is reached.
    softens: bool,
    starts: Starts,
}

/// A moment along its angle, and the strains under it.
type Point = Option<(f64, Plane)>;

/// Moves the neutral axis on by a share of its last move. Only the plane's shape has a meaning.
fn onwards(earlier: &Plane, last: &Plane, share: f64) -> Option<Plane> {
    let (back, on) = (share * last.curvature() / earlier.curvature(), 1.0 + share);
    ((0.0..2.5).contains(&share) && back.is_finite()).then_some(Plane {
        strain: on * last.strain - back * earlier.strain,
        kx: on * last.kx - back * earlier.kx,
        ky: on * last.ky - back * earlier.ky,
    })
}

impl<'a> Surface<'a> {
    pub fn new(prepared: &'a PreparedSection, kind: Kind) -> Result<Self> {
        prepared.require_end(false, "")?;
        let softens_from = prepared.section.behaviour().softens_from;
        Ok(Self {
            prepared,
            kind,
            softens_from,
            softens: prepared.softens(),
            starts: Starts::default(),
        })
    }

    /// The peak of the axial curve.
    pub fn max_compression(&self) -> f64 {
        self.prepared.uniform.compression.force
    }

    /// The greatest pull under uniform strain, as a negative load.
    pub fn max_tension(&self) -> f64 {
        self.prepared.uniform.tension.force
    }

    /// `points` even loads from the greatest pull to the greatest compression, and zero.
    pub fn even_loads(&self, points: usize) -> Vec<f64> {
        let (from, to, last) = (
            self.max_tension(),
            self.max_compression(),
            points.max(2) - 1,
        );
        let mut loads: Vec<f64> = (0..last)
            .map(|i| from + (to - from) * i as f64 / last as f64)
            .chain([to])
            .collect();
        if let Err(index) = loads.binary_search_by(|load| (load + 0.0).total_cmp(&0.0)) {
            loads.insert(index, 0.0);
        }
        loads
    }

    /// The point of the surface at an axial load whose moment lies along `angle`.
    pub fn at_load(
        &self,
        axial_load: f64,
        angle: f64,
        nearby: Option<&Plane>,
    ) -> Result<Option<Capacity>> {
        require_finite(axial_load, "axial_loads")?;
        require_finite(angle, "angles")?;
        let prepared = self.prepared;
        if !self.softens {
            return ultimate::at_load(prepared, axial_load, angle, nearby);
        }
        if let Some(end) = ultimate::at_range_end(prepared, axial_load, angle) {
            return Ok(end);
        }
        let goal = if self.kind == Kind::Peak {
            Goal::Peak
        } else {
            Goal::Ultimate
        };
        let Some(Bending { path, .. }) = Bending::follow(self.prepared, axial_load, angle, goal)?
        else {
            return Ok(None);
        };
        let trial = if self.kind == Kind::Peak {
            *path.peak()
        } else {
            path.ultimate()?
        };
        Ok(Some(Capacity::new(&prepared.section.frame(angle), &trial)))
    }

    /// The moments along one angle.
    pub fn diagram(&self, angle: f64, axial_loads: &[f64]) -> Result<Diagram> {
        require_finite(angle, "angles")?;
        let section = self.prepared.section();
        let (frame, scale) = (section.frame(angle), section.moment_scale());
        let mut points = vec![None; axial_loads.len()];
        for (index, solved) in self.plain_points(&frame, axial_loads) {
            points[index] = solved.map(|state| (state.moment * scale, frame.plane(&state.strains)));
        }
        let left = (0..points.len()).filter(|&index| points[index].is_none());
        let (left, places): (Vec<_>, Vec<_>) = left.map(|i| (i, (axial_loads[i], angle))).unzip();
        for (index, point) in left.into_iter().zip(self.one_at_a_time(&places)?) {
            points[index] = point;
        }
        Ok(self.cut(&points))
    }

    /// The moments at one axial load.
    pub fn contour(&self, axial_load: f64, angles: &[f64]) -> Result<Diagram> {
        let places: Vec<_> = angles.iter().map(|&angle| (axial_load, angle)).collect();
        Ok(self.cut(&self.one_at_a_time(&places)?))
    }

    fn cut(&self, points: &[Point]) -> Diagram {
        let moments = points.iter().map(|point| point.map(|point| point.0 + 0.0));
        Diagram {
            moments: moments.collect(),
            warnings: self
                .prepared
                .warnings_at(points.iter().flatten().map(|point| &point.1)),
        }
    }

    /// What can be solved eight at a time, by the index of its load.
    fn plain_points(
        &self,
        frame: &Frame,
        loads: &[f64],
    ) -> impl Iterator<Item = (usize, Option<Solved>)> + use<> {
        let prepared = self.prepared;
        let is_plain = |load: f64| {
            prepared.uniform.contains(load)
                && prepared.uniform.end_at(load).is_none()
                && ultimate::meets_limit_once(prepared, frame, load)
        };
        let mut order = Vec::with_capacity(loads.len());
        order.extend((0..loads.len()).filter(|&i| is_plain(loads[i])));
        order.sort_by(|&a, &b| loads[a].total_cmp(&loads[b]));
        let loads: Vec<f64> = order.iter().map(|&index| loads[index]).collect();
        let solved = match (self.softens_from, self.kind) {
            _ if loads.len() < WORTH_LANES
                || prepared.without_frp.is_some()
                || prepared.section.is_staged() =>
            {
                Vec::new()
            }
            // A bar on the edge of a stress block gives two balances, and a rough start may find either.
            _ if prepared.section.behaviour().has_step => Vec::new(),
            (None, _) => abreast::ultimate::solve(frame, &prepared.uniform, &loads),
            // Beyond a dip in a law, a jump can land on states that no trace leads to.
            (Some(_), _) if prepared.section.behaviour().rises_again => Vec::new(),
            (Some(strain), Kind::Peak) => abreast::peak::solve(frame, prepared, strain, &loads),
            (Some(_), Kind::Ultimate) => Vec::new(),
        };
        order.into_iter().zip(solved)
    }

    /// The points at pairs of an axial load and an angle.
    fn one_at_a_time(&self, places: &[(f64, f64)]) -> Result<Vec<Point>> {
        let point = |&(load, angle): &(f64, f64), nearby: Option<&Plane>| {
            let capacity = self.at_load(load, angle, nearby)?;
            Ok(capacity.map(|capacity| (capacity.moment_along(angle), capacity.plane)))
        };
        if self.softens {
            return each(places, WORTH_THREADS / 60, |place| point(place, None));
        }
        // Each starts from where the two before it lead.
        let mut points: Vec<Point> = Vec::with_capacity(places.len());
        for (index, place) in places.iter().enumerate() {
            let guess = match points[..] {
                [.., Some((_, earlier)), Some((_, last))] => {
                    // Either the load or the angle changes along a cut.
                    let [a, b, c] =
                        [2, 1, 0].map(|back| places[index - back].0 + places[index - back].1);
                    Some(onwards(&earlier, &last, (c - b) / (b - a)).unwrap_or(last))
                }
                [.., Some((_, last))] => Some(last),
                _ => None,
            };
            points.push(point(place, guess.as_ref())?);
        }
        Ok(points)
    }

    /// How far a load can be scaled before it first meets the surface.
    pub fn along(&self, load: &Load) -> Result<Reach> {
        let prepared = self.prepared;
        if !self.softens {
            return ultimate::along(prepared, &self.starts, load);
        }
        ray::without_search(prepared, load)?.map_or_else(
            || {
                ray::search(prepared, load, |axial_load, angle, _| {
                    self.at_load(axial_load, angle, None)
                })
            },
            Ok,
        )
    }

    /// For each load, the factor by which it must be divided to lie on the surface.
    pub fn utilisations(&self, loads: &[Load]) -> Result<Utilisations> {
        let integrations = if self.softens { 600 } else { 6 };
        let reaches = each(loads, WORTH_THREADS / integrations, |load| self.along(load))?;
        let planes = reaches.iter().filter_map(|reach| match reach {
            Reach::To { capacity, .. } => Some(&capacity.plane),
            _ => None,
        });
        Ok(Utilisations {
            warnings: self.prepared.warnings_at(planes),
            values: reaches.iter().map(Reach::utilisation).collect(),
        })
    }
}
