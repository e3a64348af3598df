//! The concrete's outline, checked and moved to its centroid.

use fibrecol_materials::Invalid;

use super::rounded::Rounded;
use crate::Shape;
use crate::polygon::{
    Point, Ring, distance, distance_to_edge, edges, encloses, reversed, signed_area, turn,
};

pub const MAX_VERTICES: usize = 2000;

#[derive(Debug, Clone)]
pub struct Outline {
    /// The exact outside of a rectangle, a circle or a ring.
    pub rounded: Option<Rounded>,
    /// Whether it is known to be its own mirror image about both axes.
    pub is_symmetric: bool,
    /// The outer ring, then the holes.
    pub rings: Vec<Ring>,
    pub area: f64,
    /// In the coordinates that the shape was given in.
    pub centroid: Point,
}

impl Outline {
    pub fn new(shape: &Shape) -> Result<Self, Invalid> {
        let rounded = match *shape {
            Shape::Outline {
                ref outline,
                ref holes,
            } => return Self::free(outline, holes),
            Shape::Ring {
                diameter,
                inner_diameter,
            } => return Self::ring(diameter, inner_diameter),
            Shape::Ellipse { width, depth } => return Self::ellipse(width, depth),
            Shape::Circle { diameter } => {
                Invalid::unless_positive("shape.diameter", diameter)?;
                Rounded::circle(diameter)
            }
            Shape::Rectangle {
                width,
                depth,
                corner_radius,
            } => {
                Invalid::unless_positive("shape.width", width)?;
                Invalid::unless_positive("shape.depth", depth)?;
                let (radius, most) = (corner_radius.unwrap_or(0.0), width.min(depth) / 2.0);
                if !(0.0..=most * (1.0 + 1e-9)).contains(&radius) {
                    return Err(Invalid::new(
                        "shape.corner_radius",
                        format!("must lie between 0 and half the shorter side, {most:.1} mm"),
                    ));
                }
                Rounded {
                    half: [width / 2.0, depth / 2.0],
                    radius: radius.min(most),
                }
            }
        };
        Ok(Self {
            rounded: Some(rounded),
            is_symmetric: true,
            rings: vec![rounded.ring()],
            area: rounded.area(),
            centroid: [0.0; 2],
        })
    }

    fn ring(diameter: f64, inner_diameter: f64) -> Result<Self, Invalid> {
        let mut outline = Self::new(&Shape::Circle { diameter })?;
        if !(inner_diameter > 0.0 && inner_diameter < 0.99 * diameter) {
            return Err(Invalid::new(
                "shape.inner_diameter",
                "must be above zero, and under 99 % of the `diameter`",
            ));
        }
        let bore = Rounded::circle(inner_diameter);
        outline.rings.push(reversed(&bore.ring()));
        outline.area -= bore.area();
        Ok(outline)
    }

    fn ellipse(width: f64, depth: f64) -> Result<Self, Invalid> {
        Invalid::unless_positive("shape.ellipse.width", width)?;
        Invalid::unless_positive("shape.ellipse.depth", depth)?;
        let unit = Rounded::circle(1.0);
        let stretched = unit.ring().into_iter().map(|[x, y]| [x * width, y * depth]);
        Ok(Self {
            rounded: None,
            is_symmetric: true,
            rings: vec![stretched.collect()],
            area: unit.area() * width * depth,
            centroid: [0.0; 2],
        })
    }

    /// The exact shape of a solid rectangle or circle: only these have arched zones.
    pub fn solid(&self) -> Option<Rounded> {
        self.rounded.filter(|_| self.rings.len() == 1)
    }

    /// The length of the outer face.
    pub fn perimeter(&self) -> f64 {
        let by_edges = || edges(&self.rings[0]).map(|(a, b)| distance(a, b)).sum();
        (self.rounded).map_or_else(by_edges, |rounded| rounded.perimeter())
    }

    fn free(outer: &[Point], holes: &[Ring]) -> Result<Self, Invalid> {
        let count = outer.len() + holes.iter().map(Vec::len).sum::<usize>();
        if count > MAX_VERTICES {
            return Err(Invalid::new(
                "shape.outline",
                format!(
                    "the outline and its holes have {count} corners, and the limit is {MAX_VERTICES}"
                ),
            ));
        }
        // Site coordinates can be millions of millimetres, so sums start from the first corner.
        let origin = outer.first().copied().unwrap_or_default();
        let given = [outer].into_iter().chain(holes.iter().map(Vec::as_slice));
        let mut rings = given
            .enumerate()
            .map(|(index, ring)| tidy(index, ring, origin))
            .collect::<Result<Vec<_>, _>>()?;
        check_crossings(&rings, origin)?;
        check_holes(&rings)?;
        for (index, ring) in rings.iter_mut().enumerate() {
            if (signed_area(ring) > 0.0) != (index == 0) {
                ring.reverse();
            }
        }
        let area: f64 = rings.iter().map(|ring| signed_area(ring)).sum();
        let moment = |axis: usize| {
            rings
                .iter()
                .flat_map(|ring| edges(ring))
                .map(|(a, b)| (a[axis] + b[axis]) * turn([0.0; 2], a, b))
                .sum::<f64>()
        };
        let centre = [0, 1].map(|axis| moment(axis) / (6.0 * area));
        for point in rings.iter_mut().flatten() {
            *point = [point[0] - centre[0], point[1] - centre[1]];
        }
        Ok(Self {
            rounded: None,
            is_symmetric: false,
            rings,
            area,
            centroid: [origin[0] + centre[0], origin[1] + centre[1]],
        })
    }

    /// How far a point lies inside the concrete; negative outside it.
    pub fn clearance(&self, point: Point) -> f64 {
        if let Some(rounded) = self.solid() {
            return rounded.clearance(point);
        }
        let nearest = self
            .rings
            .iter()
            .flat_map(|ring| edges(ring))
            .map(|(a, b)| distance_to_edge(a, b, point))
            .fold(f64::INFINITY, f64::min);
        let inside = self
            .rings
            .iter()
            .filter(|ring| encloses(ring, point))
            .count()
            == 1;
        if inside { nearest } else { -nearest }
    }
}

/// Corners nearer than this, in mm, are one corner.
const TOUCHING: f64 = 1e-4;

fn refuse(ring: usize, fault: &str) -> Invalid {
    match ring {
        0 => Invalid::new("shape.outline", format!("the outline {fault}")),
        hole => Invalid::new(
            format!("shape.holes.{}", hole - 1),
            format!("hole {hole} of the outline {fault}"),
        ),
    }
}

/// Drops repeated corners, a closing one included.
fn tidy(index: usize, given: &[Point], origin: Point) -> Result<Ring, Invalid> {
    if given.iter().flatten().any(|value| !value.is_finite()) {
        return Err(refuse(index, "has a coordinate that is not a number"));
    }
    let mut ring: Ring = given
        .iter()
        .map(|point| [point[0] - origin[0], point[1] - origin[1]])
        .collect();
    ring.dedup_by(|a, b| distance(*a, *b) < TOUCHING);
    while ring.len() > 1 && distance(ring[0], ring[ring.len() - 1]) < TOUCHING {
        ring.pop();
    }
    if ring.len() < 3 {
        return Err(refuse(index, "needs at least three different corners"));
    }
    Ok(ring)
}

fn check_crossings(rings: &[Ring], origin: Point) -> Result<(), Invalid> {
    let all: Vec<_> = rings
        .iter()
        .enumerate()
        .flat_map(|(ring, points)| {
            edges(points)
                .enumerate()
                .map(move |(index, edge)| (ring, index, edge))
        })
        .collect();
    for (later, &(ring, index, (a, b))) in all.iter().enumerate() {
        for &(other_ring, other_index, (c, d)) in &all[..later] {
            let apart = |axis: usize| {
                a[axis].min(b[axis]) > c[axis].max(d[axis]) + TOUCHING
                    || c[axis].min(d[axis]) > a[axis].max(b[axis]) + TOUCHING
            };
            if apart(0) || apart(1) {
                continue;
            }
            // Neighbouring edges share a corner, which is no fault.
            let follows = ring == other_ring && index == other_index + 1;
            let closes = ring == other_ring && other_index == 0 && index + 1 == rings[ring].len();
            let near = |from, to, point| distance_to_edge(from, to, point) < TOUCHING / 2.0;
            let touches = (!follows && (near(c, d, a) || near(a, b, d)))
                || (!closes && (near(c, d, b) || near(a, b, c)));
            if touches
                || (turn(a, b, c) * turn(a, b, d) < 0.0 && turn(c, d, a) * turn(c, d, b) < 0.0)
            {
                let [a, b, c, d] = [a, b, c, d].map(|point| {
                    format!("({:.0}, {:.0})", point[0] + origin[0], point[1] + origin[1])
                });
                let what = if ring == other_ring {
                    "itself"
                } else if other_ring == 0 {
                    "the outer edge"
                } else {
                    "another hole"
                };
                return Err(refuse(
                    ring,
                    &format!(
                        "crosses or touches {what}: the edge from {c} to {d} mm meets that from {a} to {b}. List the corners in order round the shape"
                    ),
                ));
            }
        }
    }
    Ok(())
}

/// No edges cross, so one corner tells on which side a whole hole lies.
fn check_holes(rings: &[Ring]) -> Result<(), Invalid> {
    for (index, hole) in rings.iter().enumerate().skip(1) {
        if !encloses(&rings[0], hole[0]) {
            return Err(refuse(index, "lies outside the concrete"));
        }
        if (1..rings.len()).any(|other| other != index && encloses(&rings[other], hole[0])) {
            return Err(refuse(index, "lies inside another hole"));
        }
    }
    Ok(())
}
