//! What a section is made of.

use fibrecol_materials::Law;

use crate::LaterOf;
use crate::polygon::{Point, Ring, along, distance, signed_area};

/// Points nearer than this, in mm, are at one place.
const SAME_PLACE: f64 = 1e-9;

/// One material over some geometry.
#[derive(Debug, Clone)]
pub struct Part {
    pub name: &'static str,
    pub material: Material,
    pub geometry: Geometry,
    /// Stress against the strain that has been added since the part's stage began.
    pub law: Law,
    /// The concrete that other parts of the same stage count over this geometry, though it is not
    /// there. Concrete of an earlier stage is taken away by a part of that stage with no `law`.
    pub replaces: Law,
    /// The construction stage at which it is put in place, free of stress.
    pub stage: usize,
    /// Their gauges read the same strain as the law.
    pub limits: Vec<LaterOf>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Material {
    Concrete,
    /// It yields where the first piece of its law ends, and never softens.
    Steel,
    Frp,
}

/// Measured from the point that moments are taken about.
#[derive(Debug, Clone)]
pub enum Geometry {
    Area {
        /// Anticlockwise round the material, and clockwise round a hole.
        rings: Vec<Ring>,
        /// Whether it is known to be its own mirror image when x, and when y, changes sign.
        mirrored: [bool; 2],
    },
    /// Polylines. The thickness times the law's stress is the force on each unit of length.
    Lines {
        lines: Vec<Vec<Point>>,
        thickness: f64,
    },
    /// Centres and areas.
    Points(Vec<(Point, f64)>),
}

impl Part {
    /// A part of the first stage, which replaces nothing and has no limit.
    pub fn new(name: &'static str, material: Material, geometry: Geometry, law: Law) -> Self {
        Self {
            name,
            material,
            geometry,
            law,
            replaces: Law::default(),
            stage: 0,
            limits: Vec::new(),
        }
    }

    /// The stress that it adds to the section.
    pub fn net_law(&self) -> Law {
        if self.replaces.pieces().is_empty() {
            self.law.clone()
        } else {
            self.law.minus(&self.replaces)
        }
    }
}

impl Geometry {
    /// An area that is not known to be symmetric.
    pub fn area(rings: Vec<Ring>) -> Self {
        Self::Area {
            rings,
            mirrored: [false; 2],
        }
    }

    /// The force under a unit of stress all over.
    pub fn size(&self) -> f64 {
        match self {
            Self::Area { rings, .. } => rings.iter().map(|ring| signed_area(ring)).sum(),
            Self::Lines { .. } => self.segments().iter().map(|segment| segment.2).sum(),
            Self::Points(points) => points.iter().map(|point| point.1).sum(),
        }
    }

    pub fn vertices(&self) -> Vec<Point> {
        match self {
            Self::Area { rings: lists, .. } | Self::Lines { lines: lists, .. } => lists.concat(),
            Self::Points(points) => points.iter().map(|point| point.0).collect(),
        }
    }

    /// Each straight piece of its lines, with its size.
    pub(crate) fn segments(&self) -> Vec<(Point, Point, f64)> {
        let Self::Lines { lines, thickness } = self else {
            return Vec::new();
        };
        let pairs = lines.iter().flat_map(|line| line.windows(2));
        pairs
            .map(|pair| (pair[0], pair[1], thickness * distance(pair[0], pair[1])))
            .collect()
    }

    /// Whether it is its own mirror image when coordinate `axis` changes sign.
    pub(crate) fn is_mirrored(&self, axis: usize) -> bool {
        let all_have_images = |points: &[(Point, f64)]| {
            let on = |side: f64| {
                (points.iter()).filter(move |point| side * point.0[axis] > SAME_PLACE / 2.0)
            };
            on(1.0).count() == on(-1.0).count()
                && on(1.0).all(|&(mut image, size)| {
                    image[axis] = -image[axis];
                    points.iter().any(|&([x, y], other)| {
                        (x - image[0]).abs() + (y - image[1]).abs() < SAME_PLACE
                            && (other - size).abs() <= 1e-12 * size.abs()
                    })
                })
        };
        match self {
            Self::Area { mirrored, .. } => mirrored[axis],
            Self::Lines { .. } => {
                let middle = |(from, to, size)| (along(from, to, 0.5), size);
                all_have_images(&Vec::from_iter(self.segments().into_iter().map(middle)))
            }
            Self::Points(points) => all_have_images(points),
        }
    }
}
