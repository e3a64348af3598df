//! A concrete jacket: the enlarged section is a column of its own, with the original inside it.

use fibrecol_materials::{Invalid, WarningCode};

use super::bars::SLACK;
use super::{Column, Jacketed};
use crate::polygon::{distance_to_edge, edges, encloses};
use crate::{ColumnSpec, Jacket, JacketSize, Shape};

/// The share of a jacket's size by which a corner may stand out of it. The least ellipse round a
/// rectangle passes through its corners, and its axes are rounded.
const FLUSH: f64 = 2e-3;

fn shape(size: &JacketSize, column: &Shape) -> Result<Shape, Invalid> {
    let refuse = |field, message| Err(Invalid::new(field, message));
    let (more, corner_radius) = match (size, column) {
        (_, Shape::Outline { holes, .. }) if !holes.is_empty() => {
            return refuse("jacket", "an outline with holes cannot take a jacket");
        }
        (JacketSize::Shape(Shape::Ring { .. } | Shape::Outline { .. }), _) => {
            return refuse(
                "jacket.shape",
                "must be a rectangle, a circle or an ellipse",
            );
        }
        (JacketSize::Shape(_), Shape::Ring { .. }) => {
            return refuse(
                "jacket.shape",
                "a ring's jacket is given by its `thickness`",
            );
        }
        (JacketSize::Shape(shape), _) => {
            let mut shape = shape.clone();
            if let Shape::Rectangle { corner_radius, .. } = &mut shape {
                corner_radius.get_or_insert(0.0);
            }
            return Ok(shape);
        }
        (
            &JacketSize::Thickness {
                thickness,
                corner_radius,
            },
            _,
        ) => {
            Invalid::unless_positive("jacket.thickness", thickness)?;
            (2.0 * thickness, corner_radius)
        }
    };
    Ok(match *column {
        Shape::Rectangle { width, depth, .. } => Shape::Rectangle {
            width: width + more,
            depth: depth + more,
            corner_radius: Some(corner_radius),
        },
        Shape::Outline { .. } => {
            let message = "round an outline, give the jacket's `shape` in place of a thickness";
            return refuse("jacket.thickness", message);
        }
        _ if corner_radius != 0.0 => {
            return refuse("jacket.corner_radius", "only a rectangle has corners");
        }
        Shape::Circle { diameter } => Shape::Circle {
            diameter: diameter + more,
        },
        Shape::Ring {
            diameter,
            inner_diameter,
        } => Shape::Ring {
            diameter: diameter + more,
            inner_diameter,
        },
        Shape::Ellipse { width, depth } => Shape::Ellipse {
            width: width + more,
            depth: depth + more,
        },
    })
}

impl Column {
    pub(super) fn jacketed(spec: &ColumnSpec, jacket: &Jacket) -> Result<Self, Invalid> {
        let mut original = Self::new(spec.unrepaired())?;
        original.is_inside_jacket = true;
        if (jacket.interface.dowel_ratio).is_some_and(|ratio| !(0.0..=0.1).contains(&ratio)) {
            return Err(Invalid::new(
                "jacket.interface.dowel_ratio",
                "must lie between 0 and 0.1: it is the dowels' area over that of the interface",
            ));
        }
        let outer = ColumnSpec {
            shape: shape(&jacket.size, &spec.shape)?,
            concrete: jacket.concrete,
            cover: jacket.cover,
            bars: jacket.bars.clone(),
            steel: jacket.steel,
            corner_steel: None,
            ties: jacket.ties,
            jacket: None,
            ..spec.clone()
        };
        let by_thickness = matches!(jacket.size, JacketSize::Thickness { .. });
        let mut column =
            Self::cast(outer.into(), Some(&original)).map_err(|fault| {
                match fault.field.strip_prefix("shape.").filter(|_| by_thickness) {
                    Some(key) => Invalid::new(format!("jacket.{key}"), fault.message),
                    None => fault.in_jacket(),
                }
            })?;
        let size_key = ["jacket.shape", "jacket.thickness"][usize::from(by_thickness)];
        column.check_fit_round(&original, size_key)?;
        for warning in &mut column.warnings {
            if let WarningCode::TiesIneffective
            | WarningCode::CornersOnly
            | WarningCode::BarsOutsideTies
            | WarningCode::LegsIgnored = warning.code
            {
                warning.message.insert_str(0, "Jacket: ");
            }
        }
        column.warnings.extend(original.warnings.iter().cloned());
        let outer = std::mem::replace(&mut *column.spec, spec.clone());
        column.jacketed = Some(Box::new(Jacketed { original, outer }));
        Ok(column)
    }

    fn check_fit_round(&self, original: &Self, size_key: &str) -> Result<(), Invalid> {
        let (face, outline) = (&original.zones.outline.rings[0], &self.zones.outline);
        let slack = FLUSH * self.confinement.width.max(self.confinement.depth);
        let depth = |&point| match outline.rounded {
            Some(surface) => surface.clearance(point),
            None => outline.clearance(point),
        };
        let thinnest = face.iter().map(depth).fold(f64::INFINITY, f64::min);
        if thinnest < -slack || self.gross_area() <= original.gross_area() {
            return Err(Invalid::new(
                size_key,
                "the jacket must enclose the whole column, corners included. Enlarge it, or round the column's corners",
            ));
        }
        let ties = self.spec.ties.zip(self.spec.cover);
        if let Some((ties, cover)) = ties {
            // A rectangle's ties have square corners, whatever those of its concrete.
            let sides = [self.confinement.width, self.confinement.depth];
            let at_faces =
                |[x, y]: &[f64; 2]| (sides[0] / 2.0 - x.abs()).min(sides[1] / 2.0 - y.abs());
            let room = match self.spec.shape {
                Shape::Rectangle { .. } => face.iter().map(at_faces).fold(f64::INFINITY, f64::min),
                _ => thinnest,
            };
            if room + slack < cover + ties.size.diameter {
                let message = format!(
                    "the jacket is {room:.0} mm thick at its thinnest, too little for its cover and its ties. Enlarge it"
                );
                return Err(Invalid::new(size_key, message));
            }
        }
        let steel = self.own_bars().map(|bar| (bar.centre(), bar.diameter));
        let frp = self.spec.nsm.map_or(0.0, |nsm| nsm.size.diameter);
        let frp = self.nsm_bars().iter().map(|&(centre, _)| (centre, frp));
        for (centre, diameter) in steel.chain(frp) {
            let touches = |(a, b)| distance_to_edge(a, b, centre) < SLACK * diameter / 2.0;
            if encloses(face, centre) || edges(face).any(touches) {
                let [x, y] = [0, 1].map(|axis| centre[axis] + self.centroid()[axis]);
                let message = format!(
                    "the jacket's bar at ({x:.0}, {y:.0}) mm lies wholly or partly in the old concrete. Enlarge the jacket, or check its cover and bars"
                );
                return Err(Invalid::new(size_key, message));
            }
        }
        Ok(())
    }
}
