//! The P-Mx-My interaction surface: diagrams, contours and the utilisation of loads.

use fibrecol_materials::Warning;
use fibrecol_section::{Load, Plane, Section, direction};

use crate::capacity::{Capacities, Capacity, Kind};
use crate::error::{Result, require_finite};
use crate::line::Line;
use crate::path::Place;
use crate::utilisation::{Utilisation, utilisations};
use crate::{PreparedSection, threads, ultimate};

/// About the integrations of a trace, and of the shortcut to an ultimate state.
const TRACE: usize = 30;
const SHORTCUT: usize = 5;
/// Fewer loads than this would leave most lanes of a vector idle.
const WORTH_LANES: usize = 4;
/// So many diagrams are worth sharing among threads.
const WORTH_THREADS: usize = 4;
/// Unit vectors nearer than this differ by rounding.
const SAME_WAY: f64 = 1e-14;
/// A guess goes on by at most this many times the last move.
const FARTHEST_GUESS: f64 = 2.5;
/// Loads whose moments lie in one of so many sectors are checked side by side.
const SECTORS: f64 = 16.0;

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
    capacities: Capacities<'a>,
}

/// A moment along its angle, and the strains under it.
type Point = Option<(f64, Plane)>;

/// Moves the neutral axis on by a share of its last move. Only the plane's shape has a meaning.
fn onwards(earlier: &Plane, last: &Plane, share: f64) -> Option<Plane> {
    let (back, on) = (share * last.curvature() / earlier.curvature(), 1.0 + share);
    ((0.0..FARTHEST_GUESS).contains(&share) && back.is_finite()).then_some(Plane {
        strain: on * last.strain - back * earlier.strain,
        kx: on * last.kx - back * earlier.kx,
        ky: on * last.ky - back * earlier.ky,
    })
}

impl<'a> Surface<'a> {
    pub fn new(prepared: &'a PreparedSection, kind: Kind) -> Result<Self> {
        prepared.require_end(false, "")?;
        Ok(Self::traced_to(
            prepared,
            prepared.softens().then_some(kind),
        ))
    }

    fn traced_to(prepared: &'a PreparedSection, traced_to: Option<Kind>) -> Self {
        Self {
            prepared,
            capacities: Capacities {
                prepared,
                traced_to,
            },
        }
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
        let mut loads = Vec::with_capacity(last + 2);
        loads.extend((0..last).map(|i| from + (to - from) * i as f64 / last as f64));
        loads.push(to);
        if let Err(index) = loads.binary_search_by(|load| (load + 0.0).total_cmp(&0.0)) {
            loads.insert(index, 0.0);
        }
        loads
    }

    /// The point of the surface at an axial load whose moment lies along `angle`. The strains of a
    /// point nearby can make the search quicker.
    pub fn at_load(
        &self,
        axial_load: f64,
        angle: f64,
        nearby: Option<&Plane>,
    ) -> Result<Option<Capacity>> {
        self.capacities.at(Place::new(axial_load, angle), nearby)
    }

    /// The moments along one angle.
    pub fn diagram(&self, angle: f64, axial_loads: &[f64]) -> Result<Diagram> {
        require_finite(angle, "angles")?;
        let mut points = self.plain_points(angle, axial_loads);
        let left = (0..points.len()).filter(|&index| points[index].is_none());
        let (left, places): (Vec<_>, Vec<_>) =
            left.map(|i| (i, Place::new(axial_loads[i], angle))).unzip();
        for (index, point) in left.into_iter().zip(self.points(&places)?) {
            points[index] = point;
        }
        Ok(self.cut(&points))
    }

    /// The same along many angles, on threads. Those that mirror each other are solved once.
    pub fn diagrams(&self, angles: &[f64], axial_loads: &[f64]) -> Result<Vec<Diagram>> {
        if let [angle] = *angles {
            return Ok(vec![self.diagram(angle, axial_loads)?]);
        }
        let (distinct, places) = self.distinct(angles);
        let solved = threads::each(&distinct, WORTH_THREADS, |&angle| {
            self.diagram(angle, axial_loads)
        })?;
        Ok(match solved.len() == angles.len() {
            true => solved,
            false => places.map(|place| solved[place].clone()).collect(),
        })
    }

    /// The angles that are no mirror image of an earlier one, and the place of each angle among them.
    fn distinct(&self, angles: &[f64]) -> (Vec<f64>, impl Iterator<Item = usize> + use<>) {
        let mirrored = self.prepared.section.mirrored();
        let folded = |angle: f64| {
            let along = direction(angle);
            [0, 1].map(|axis| {
                if mirrored[axis] {
                    along[axis].abs()
                } else {
                    along[axis]
                }
            })
        };
        let (mut distinct, mut images, mut places) =
            (Vec::new(), Vec::<[f64; 2]>::new(), Vec::new());
        for &angle in angles {
            let [x, y] = folded(angle);
            let known = images
                .iter()
                .position(|image| (image[0] - x).abs() + (image[1] - y).abs() < SAME_WAY);
            places.push(known.unwrap_or(images.len()));
            if known.is_none() {
                distinct.push(angle);
                images.push([x, y]);
            }
        }
        (distinct, places.into_iter())
    }

    /// The moments at one axial load.
    pub fn contour(&self, axial_load: f64, angles: &[f64]) -> Result<Diagram> {
        let (distinct, places) = self.distinct(angles);
        let solved = self.points(&Vec::from_iter(
            distinct.iter().map(|&angle| Place::new(axial_load, angle)),
        ))?;
        Ok(self.cut(&Vec::from_iter(places.map(|place| solved[place]))))
    }

    fn cut(&self, points: &[Point]) -> Diagram {
        let moments = points.iter().map(|point| point.map(|point| point.0 + 0.0));
        Diagram {
            moments: moments.collect(),
            warnings: (self.prepared).warnings_at(points.iter().flatten().map(|point| &point.1)),
        }
    }

    /// The points of a diagram that need no search.
    fn plain_points(&self, angle: f64, loads: &[f64]) -> Vec<Point> {
        let (prepared, mut points) = (self.prepared, vec![None; loads.len()]);
        let (section, uniform) = (&prepared.section, &prepared.uniform);
        // Where there are two balances, a rough start may find either.
        if self.capacities.traced_to.is_some()
            || loads.len() < WORTH_LANES
            || section.behaviour().has_step
        {
            return points;
        }
        let frame = section.frame(angle);
        let is_plain = |load: f64| {
            uniform.contains(load)
                && uniform.end_at(load).is_none()
                && ultimate::meets_limit_once(prepared, &frame, load)
        };
        let mut order = Vec::with_capacity(loads.len());
        order.extend((0..loads.len()).filter(|&index| is_plain(loads[index])));
        order.sort_unstable_by(|&a, &b| loads[a].total_cmp(&loads[b]));
        let rising: Vec<f64> = order.iter().map(|&index| loads[index]).collect();
        for (index, found) in order
            .into_iter()
            .zip(ultimate::diagram(&frame, uniform, &rising))
        {
            points[index] = found
                .map(|(value, strains)| (value * section.moment_scale(), frame.plane(&strains)));
        }
        points
    }

    fn points(&self, places: &[Place]) -> Result<Vec<Point>> {
        let point = |capacity: Option<Capacity>, place: &Place| {
            capacity.map(|capacity| (capacity.moment_along(place.angle), capacity.plane))
        };
        if self.capacities.traced_to.is_some() {
            let found = threads::in_runs(places, TRACE, |places| self.capacities.traced(places))?;
            return Ok(found
                .into_iter()
                .zip(places)
                .map(|(found, place)| point(found, place))
                .collect());
        }
        // Each starts from where the two before it lead.
        let mut points: Vec<Point> = Vec::with_capacity(places.len());
        for (index, place) in places.iter().enumerate() {
            let guess = match points[..] {
                [.., Some((_, earlier)), Some((_, last))] => {
                    // Either the load or the angle changes along a cut.
                    let [a, b, c] = [2, 1, 0]
                        .map(|back| places[index - back].axial_load + places[index - back].angle);
                    Some(onwards(&earlier, &last, (c - b) / (b - a)).unwrap_or(last))
                }
                [.., Some((_, last))] => Some(last),
                _ => None,
            };
            points.push(point(self.capacities.at(*place, guess.as_ref())?, place));
        }
        Ok(points)
    }

    /// How far a load can be scaled before it first meets the surface.
    pub fn along(&self, load: &Load) -> Result<Utilisation> {
        Ok(utilisations(self.capacities, &[*load])?[0])
    }

    /// The same for many loads, in lanes and on threads.
    pub fn along_each(&self, loads: &[Load]) -> Result<Vec<Utilisation>> {
        let section = &self.prepared.section;
        let likeness = |load: &Load| {
            let frame = Line::through(section, load).0.frame;
            // Those in a plane of symmetry have a mesh of their own.
            let sector = match frame.is_symmetric() {
                true => 2.0 * SECTORS + f64::from(load.my == 0.0),
                false => (load.angle() * SECTORS / 360.0).round(),
            };
            let (p, moment) = (load.p * section.length_scale(), load.moment());
            // Twice the range of the second term, which runs from a pull to a push.
            4.0 * sector + p / (p.abs() + moment)
        };
        let mut order: Vec<(f64, usize)> = loads.iter().map(likeness).zip(0..).collect();
        order.sort_by(|a, b| a.0.total_cmp(&b.0));
        let integrations = self.capacities.traced_to.map_or(SHORTCUT, |_| TRACE);
        let sorted = Vec::from_iter(order.iter().map(|&(_, index)| loads[index]));
        let found = threads::in_runs(&sorted, integrations, |loads| {
            utilisations(self.capacities, loads)
        })?;
        let mut in_order = vec![Utilisation::NoLoad; loads.len()];
        for ((_, index), found) in order.into_iter().zip(found) {
            in_order[index] = found;
        }
        Ok(in_order)
    }

    /// For each load, the factor by which it must be divided to lie on the surface.
    pub fn utilisations(&self, loads: &[Load]) -> Result<Utilisations> {
        let found = self.along_each(loads)?;
        let planes = found.iter().filter_map(|found| match found {
            Utilisation::Of { capacity, .. } => Some(&capacity.plane),
            Utilisation::NoLoad | Utilisation::NeverInside => None,
        });
        Ok(Utilisations {
            warnings: self.prepared.warnings_at(planes),
            values: found.iter().map(Utilisation::ratio).collect(),
        })
    }
}

/// The surface of a section whose laws never soften, as a design code's do not.
pub struct Ultimate(PreparedSection);

impl Ultimate {
    pub fn new(section: Section) -> Self {
        Self(PreparedSection::new(section))
    }

    pub fn section(&self) -> &Section {
        &self.0.section
    }

    pub fn surface(&self) -> Surface<'_> {
        Surface::traced_to(&self.0, None)
    }

    pub fn max_compression(&self) -> f64 {
        self.surface().max_compression()
    }

    pub fn max_tension(&self) -> f64 {
        self.surface().max_tension()
    }

    pub fn at_load(
        &self,
        axial_load: f64,
        angle: f64,
        nearby: Option<&Plane>,
    ) -> Result<Option<Capacity>> {
        self.surface().at_load(axial_load, angle, nearby)
    }

    pub fn along(&self, load: &Load) -> Result<Utilisation> {
        self.surface().along(load)
    }
}
