//! Longitudinal FRP, as lines on the concrete's surface.

use fibrecol_materials::sheet::{debonding_strain, law};
use fibrecol_materials::{Invalid, Law, Warning, WarningCode};

use super::outline::Outline;
use super::oval::Oval;
use crate::polygon::{Point, along, between, distance, dot, edges};
use crate::{
    ColumnSpec, Face, Failure, Gauge, Geometry, LaterOf, Material, Part, Sheet, SheetStiffness,
    StrainLimit, TensionLimit,
};

#[derive(Debug, Clone)]
pub struct Sheets {
    /// A polyline for each face, or one all round a circle.
    pub faces: Vec<Vec<Point>>,
    /// Force for each unit of strain and of width.
    stiffness: f64,
    /// The strain that it holds.
    pub law: Law,
    /// The limits in tension (negative) and in compression.
    pub limits: [f64; 2],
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
        Warning::new(WarningCode::DebondingUncapped, "The sheet has no `rupture_strain`, so its debonding strain is not capped at 0.9 of that. A thin sheet ruptures before it debonds: give `longitudinal_frp.rupture_strain`.")
    })
}

impl Sheets {
    pub fn new(spec: &ColumnSpec, sheet: &Sheet, outline: &Outline) -> Result<Self, Invalid> {
        let (faces, true_length) = match Oval::of(&spec.shape) {
            Some(_) if sheet.faces.is_some() || sheet.width.is_some() => {
                return Err(Invalid::new(
                    "longitudinal_frp",
                    "on a circle, a ring or an ellipse the sheet goes all round: remove `faces` and `width`",
                ));
            }
            Some(_) => (
                vec![[&outline.rings[0][..], &outline.rings[0][..1]].concat()],
                Some(outline.perimeter()),
            ),
            None => (flat_faces(sheet, outline)?, None),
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
        })
    }

    /// The sheets as a part of a section, bonded at a stage.
    pub fn part(&self, stage: usize) -> Part {
        let mut limits = Vec::with_capacity(4 * self.faces.len());
        for face in &self.faces {
            for strain in self.limits {
                limits.extend([0.0, 1.0].map(|depth| {
                    LaterOf::from(StrainLimit {
                        gauge: Gauge::over(face.clone(), 0.0).at_depth(depth),
                        strain,
                        failure: Failure::Sheet,
                    })
                }));
            }
        }
        let geometry = Geometry::Lines {
            lines: self.faces.clone(),
            thickness: self.stiffness,
        };
        Part {
            stage,
            limits,
            ..Part::new("sheet", Material::Frp, geometry, self.law.clone())
        }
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
}
