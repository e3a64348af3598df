//! Longitudinal FRP, as lines on the concrete's surface.

use fibrecol_materials::sheet::{debonding_strain, law};
use fibrecol_materials::{Invalid, Law, Piece, Warning};

use crate::outline::Outline;
use crate::polygon::{Point, along, between, distance, dot, edges};
use crate::sums::{Axes, Sums};
use crate::{ColumnSpec, Face, Plane, Shape, Sheet, SheetStiffness, TensionLimit};

#[derive(Debug, Clone)]
pub struct Sheets {
    /// A polyline for each face, or one all round a circle.
    pub faces: Vec<Vec<Point>>,
    /// Force for each unit of strain and of width.
    stiffness: f64,
    pub law: Law,
    /// The limits in tension (negative) and in compression.
    pub limits: [f64; 2],
    /// The strain that the column had when the sheet went on.
    pub zero: Plane,
}

fn faces_outwards(face: Face, (from, to): (Point, Point)) -> bool {
    let normal = match face {
        Face::PlusX => [1.0, 0.0],
        Face::MinusX => [-1.0, 0.0],
        Face::PlusY => [0.0, 1.0],
        Face::MinusY => [0.0, -1.0],
    };
    let [x, y] = between(from, to);
    dot(normal, [y, -x]) > 0.9999 * distance(from, to)
}

fn flat_faces(sheet: &Sheet, outline: &Outline) -> Result<Vec<Vec<Point>>, Invalid> {
    let mut flats: Vec<(Point, Point)> = match outline.rounded {
        Some(rounded) => {
            let ([hx, hy], [x, y]) = (rounded.half, rounded.half_flats());
            vec![
                ([-x, -hy], [x, -hy]),
                ([hx, -y], [hx, y]),
                ([x, hy], [-x, hy]),
                ([-hx, y], [-hx, -y]),
            ]
        }
        None => edges(&outline.rings[0]).collect(),
    };
    flats.retain(|&(from, to)| distance(from, to) > 1e-6);
    if let Some(faces) = &sheet.faces {
        if faces
            .iter()
            .any(|&face| !flats.iter().any(|&flat| faces_outwards(face, flat)))
        {
            return Err(Invalid::new(
                "longitudinal_frp.faces",
                "the section has no flat face on one of these sides",
            ));
        }
        flats.retain(|&flat| faces.iter().any(|&face| faces_outwards(face, flat)));
    }
    if flats.is_empty() {
        return Err(Invalid::new(
            "longitudinal_frp.faces",
            "the sheet needs at least one flat face to lie on",
        ));
    }
    let narrow = |(from, to): (Point, Point)| {
        let flat = distance(from, to);
        let share = sheet.width.map_or(1.0, |width| width / flat);
        if !(share > 0.0 && share < 1.001) {
            return Err(Invalid::new(
                "longitudinal_frp.width",
                format!(
                    "must be above zero, and no more than the flat part of each face ({flat:.0} mm)"
                ),
            ));
        }
        Ok(vec![
            along(from, to, 0.5 - share / 2.0),
            along(from, to, 0.5 + share / 2.0),
        ])
    };
    flats.into_iter().map(narrow).collect()
}

pub fn warning(sheet: &Sheet) -> Option<Warning> {
    (sheet.tension_limit == Some(TensionLimit::Debonding) && sheet.rupture_strain.is_none()).then(|| {
        Warning::new("debonding_uncapped", "The sheet has no `rupture_strain`, so its debonding strain is not capped at 0.9 of that. A thin sheet ruptures before it debonds: give `longitudinal_frp.rupture_strain`.")
    })
}

impl Sheets {
    pub fn new(spec: &ColumnSpec, sheet: &Sheet, outline: &Outline) -> Result<Self, Invalid> {
        let (faces, true_length) = match spec.shape {
            Shape::Circle { .. } if sheet.faces.is_some() || sheet.width.is_some() => {
                return Err(Invalid::new(
                    "longitudinal_frp",
                    "on a circle the sheet goes all round: remove `faces` and `width`",
                ));
            }
            Shape::Circle { diameter } => (
                vec![[&outline.rings[0][..], &outline.rings[0][..1]].concat()],
                Some(std::f64::consts::PI * diameter),
            ),
            _ => (flat_faces(sheet, outline)?, None),
        };
        let length: f64 = faces
            .iter()
            .flat_map(|face| face.windows(2))
            .map(|pair| distance(pair[0], pair[1]))
            .sum();
        let width = true_length.unwrap_or(length);
        let per_width = match sheet.stiffness {
            SheetStiffness::PerWidth(stiffness) => stiffness,
            SheetStiffness::Total(stiffness) => stiffness / width,
        };
        Invalid::unless_positive("longitudinal_frp", per_width)?;
        let tension_limit = match sheet.tension_limit {
            None => sheet.strain_limit,
            Some(TensionLimit::Strain(strain)) => strain,
            Some(TensionLimit::Debonding) => {
                debonding_strain(spec.concrete.fc, per_width, sheet.rupture_strain)
            }
        };
        Invalid::unless_positive("longitudinal_frp.strain_limit", sheet.strain_limit)?;
        Invalid::unless_positive("longitudinal_frp.tension_limit", tension_limit)?;
        if let Some(rupture) = sheet
            .rupture_strain
            .filter(|&rupture| rupture < tension_limit)
        {
            return Err(Invalid::new(
                "longitudinal_frp.rupture_strain",
                format!(
                    "the sheet ruptures at {rupture}, before its limit in tension of {tension_limit}. Lower `tension_limit`"
                ),
            ));
        }
        Ok(Self {
            faces,
            stiffness: per_width * width / length,
            law: law(tension_limit, sheet.strain_limit, sheet.past_limit),
            limits: [-tension_limit, sheet.strain_limit],
            zero: Plane::default(),
        })
    }

    pub fn drops(&self) -> bool {
        !self.law.drops().is_empty()
    }

    /// Each straight piece, with its A·E.
    pub fn segments(&self) -> impl Iterator<Item = (Point, Point, f64)> {
        self.faces
            .iter()
            .flat_map(|face| face.windows(2))
            .map(|pair| {
                (
                    pair[0],
                    pair[1],
                    self.stiffness * distance(pair[0], pair[1]),
                )
            })
    }

    /// The force at a point, for each unit of A·E.
    pub fn held_strain(&self, plane: &Plane, point: Point) -> f64 {
        self.law.stress(plane.minus(&self.zero).at(point))
    }

    /// Adds the exact integral along each face, split where the law drops.
    pub fn add_to(&self, sums: &mut Sums, plane: &Plane, axes: &Axes) {
        let added = plane.minus(&self.zero);
        for (from, to, stiffness) in self.segments() {
            let (first, last) = (added.at(from), added.at(to));
            let (from, to) = (axes.place(from), axes.place(to));
            // A face along the neutral axis must drop as one, whatever the rounding.
            let rise = if (last - first).abs() > 1e-14 {
                last - first
            } else {
                0.0
            };
            for piece in self.law.pieces() {
                let [start, end] = if rise == 0.0 {
                    [0.0, f64::from((piece.from..piece.to).contains(&first))]
                } else {
                    [piece.from, piece.to].map(|strain| ((strain - first) / rise).clamp(0.0, 1.0))
                };
                if start == end {
                    continue;
                }
                // Two Gauss points are exact for a straight law.
                for offset in [0.211_324_865_405_187_1, 0.788_675_134_594_812_9] {
                    let (share, weight) = (
                        start + offset * (end - start),
                        stiffness * (end - start).abs() / 2.0,
                    );
                    let strain = first + share * rise;
                    sums.add(
                        along(from, to, share),
                        weight * piece.stress(strain),
                        weight * piece.tangent(strain),
                    );
                }
            }
            // The front of a drop moves with the strain, which Newton's method must know.
            for &limit in self.law.drops() {
                let share = (limit - first) / rise;
                if share > 0.0 && share < 1.0 {
                    sums.add(
                        along(from, to, share),
                        0.0,
                        -stiffness * (limit / rise).abs(),
                    );
                }
            }
        }
    }

    /// The total force against a uniform strain of the section.
    pub fn force_curve(&self) -> Law {
        let force = |strain: f64| {
            let mut sums = Sums::default();
            self.add_to(&mut sums, &Plane::uniform(strain), &Axes::GLOBAL);
            sums.force[0]
        };
        let corners = self.faces.iter().flatten();
        let mut kinks: Vec<f64> = corners
            .flat_map(|&point| self.limits.map(|limit| limit + self.zero.at(point)))
            .collect();
        kinks.sort_by(f64::total_cmp);
        kinks.dedup_by(|a, b| *a - *b < 1e-10);
        let (lowest, highest) = (kinks[0], kinks[kinks.len() - 1]);
        let level = |from, to, inside| Piece {
            from,
            to,
            origin: 0.0,
            coefficients: [force(inside), 0.0, 0.0, 0.0],
        };
        // Between kinks the force is a quadratic, which three inner points give exactly.
        let quadratic = |pair: &[f64]| {
            let (origin, step) = ((pair[0] + pair[1]) / 2.0, (pair[1] - pair[0]) / 4.0);
            let [before, middle, after] = [-step, 0.0, step].map(|offset| force(origin + offset));
            Piece {
                from: pair[0],
                to: pair[1],
                origin,
                coefficients: [
                    middle,
                    (after - before) / (2.0 * step),
                    (after + before - 2.0 * middle) / (2.0 * step * step),
                    0.0,
                ],
            }
        };
        let pieces = [level(f64::NEG_INFINITY, lowest, lowest - 1.0)]
            .into_iter()
            .chain(kinks.windows(2).map(quadratic));
        Law::new(pieces.chain([level(highest, f64::INFINITY, highest + 1.0)]))
    }

    /// Whether the sheets are their own mirror image when coordinate `axis` changes sign.
    pub fn are_mirrored(&self, axis: usize) -> bool {
        let middles: Vec<Point> = self
            .segments()
            .map(|(from, to, _)| along(from, to, 0.5))
            .collect();
        let has_image = |&(mut image): &Point| {
            image[axis] = -image[axis];
            middles.iter().any(|&other| distance(other, image) < 1e-9)
        };
        [self.zero.ky, self.zero.kx][axis] == 0.0 && middles.iter().all(has_image)
    }
}
