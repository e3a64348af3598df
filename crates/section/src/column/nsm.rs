//! Near-surface FRP bars. They are too small to count as displacing concrete.

use fibrecol_materials::{Invalid, Law, Piece};

use super::bars::{MAX_BARS, SLACK, check_size};
use super::outline::Outline;
use super::oval::Oval;
use crate::polygon::{Point, distance};
use crate::{
    Bar, ColumnSpec, Failure, Gauge, Geometry, LaterOf, Material, Nsm, NsmLayout, Part, Shape,
    StrainLimit,
};

#[derive(Debug, Clone)]
pub struct NsmBars {
    /// Centres and areas.
    pub points: Vec<(Point, f64)>,
    pub law: Law,
    tension_limit: f64,
}

fn centres(nsm: &Nsm, shape: &Shape, outline: &Outline) -> Result<Vec<Point>, Invalid> {
    let count = match nsm.layout {
        NsmLayout::Rows {
            along_width,
            along_depth,
        } => along_width.saturating_add(along_depth).saturating_mul(2),
        NsmLayout::Ring { count } => count,
    };
    if !(1..=MAX_BARS).contains(&count) {
        let message = format!("there are {count} bars, and there must be from 1 to {MAX_BARS}");
        return Err(Invalid::new("nsm", message));
    }
    match (nsm.layout, Oval::of(shape), outline.rounded) {
        (NsmLayout::Ring { count }, Some(oval), _) => Ok(oval.spaced(count, nsm.depth, 0.0)),
        (
            NsmLayout::Rows {
                along_width,
                along_depth,
            },
            None,
            Some(surface),
        ) => {
            let mut centres = Vec::with_capacity(count);
            for (axis, count) in [along_width, along_depth].into_iter().enumerate() {
                for (i, side) in (0..count).flat_map(|i| [(i, -1.0), (i, 1.0)]) {
                    let mut centre = [side * (surface.half[1 - axis] - nsm.depth); 2];
                    let share = ((2 * i + 1) as f64 - count as f64) / count as f64;
                    centre[axis] = share * surface.half_flats()[axis];
                    centres.push(centre);
                }
            }
            Ok(centres)
        }
        _ => Err(Invalid::new(
            "nsm",
            "give `along_width` and `along_depth` for a rectangle, and `count` for a circle, a ring or an ellipse. An outline takes no near-surface bars",
        )),
    }
}

impl NsmBars {
    pub fn new(
        spec: &ColumnSpec,
        nsm: &Nsm,
        outline: &Outline,
        steel_bars: &[Bar],
    ) -> Result<Self, Invalid> {
        check_size("nsm", nsm.size, 0.0)?;
        Invalid::unless_positive("nsm.modulus", nsm.modulus)?;
        Invalid::unless_positive("nsm.rupture_strain", nsm.rupture_strain)?;
        let limit = (nsm.tension_limit).unwrap_or(Nsm::DEBONDING * nsm.rupture_strain);
        if !(limit > 0.0 && limit <= nsm.rupture_strain) {
            return Err(Invalid::new(
                "nsm.tension_limit",
                "must be above zero, and no more than the `rupture_strain`",
            ));
        }
        let (centres, radius) = (centres(nsm, &spec.shape, outline)?, nsm.size.diameter / 2.0);
        let is_sunk = |&centre: &Point| outline.clearance(centre) >= 0.9 * radius;
        let is_in_cover = (spec.cover).is_none_or(|cover| nsm.depth + SLACK * radius <= cover);
        if !(centres.iter().all(is_sunk) && is_in_cover) {
            return Err(Invalid::new(
                "nsm.depth",
                "the bars must lie wholly within the cover. `depth` runs from the surface to a bar's centre",
            ));
        }
        for (index, &centre) in centres.iter().enumerate() {
            let mut others = (centres[..index].iter().map(|&other| (other, radius)))
                .chain((steel_bars.iter()).map(|bar| (bar.centre(), bar.diameter / 2.0)));
            if others.any(|(other, size)| distance(centre, other) < SLACK * (radius + size)) {
                let [x, y] = centre;
                let message = format!(
                    "the bar at ({x:.0}, {y:.0}) mm overlaps another. Check their number and their `depth`"
                );
                return Err(Invalid::new("nsm", message));
            }
        }
        let stretched = Piece {
            from: -limit,
            to: 0.0,
            origin: 0.0,
            coefficients: [0.0, nsm.modulus, 0.0, 0.0],
        };
        Ok(Self {
            points: Vec::from_iter(centres.into_iter().map(|centre| (centre, nsm.size.area))),
            law: Law::new([stretched]).dropping_at(vec![-limit]),
            tension_limit: limit,
        })
    }

    /// The bars as a part of a section, bonded at a stage.
    pub fn part(&self, stage: usize) -> Part {
        let limit = |&(centre, _): &(Point, f64)| {
            LaterOf::from(StrainLimit {
                gauge: Gauge::over(vec![centre], 0.0),
                strain: -self.tension_limit,
                failure: Failure::Sheet,
            })
        };
        let geometry = Geometry::Points(self.points.clone());
        Part {
            stage,
            limits: self.points.iter().map(limit).collect(),
            ..Part::new("nsm", Material::Frp, geometry, self.law.clone())
        }
    }
}
