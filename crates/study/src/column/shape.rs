//! The outline of the concrete.

use fibrecol_section::{MAX_VERTICES, Point, Shape};

use crate::read::number::short;
use crate::read::source::Origin;
use crate::read::{Echo, Fault, Key, Keys, Node, Range, group, keys, number, prefixed};
use crate::units::Quantity::Length;

const SIDE: Range = Range::new(Length, 10.0, 50_000.0).bare(50.0, 6000.0);

const COORDINATE: Range = Range::new(Length, -1e10, 1e10);

const MAX_HOLES: usize = 100;

pub const RADIUS: Range = Range::new(Length, 0.1, 25_000.0)
    .bare(1.0, 3000.0)
    .or_zero();

keys! {
    struct ShapeKeys {
        /// A rectangle's side along x.
        width: Option<f64> => number(SIDE),
        /// A rectangle's side along y.
        depth: Option<f64> => number(SIDE),
        /// Radius of a rectangle's corners. Needed with a wrap.
        corner_radius: Option<f64> => number(RADIUS).otherwise("0").unechoed(),
        /// A circle's diameter.
        diameter: Option<f64> => number(SIDE),
        /// The diameter of a ring's bore; 0 means none.
        inner_diameter: Option<f64> => number(SIDE.or_zero()),
        /// An ellipse, by its whole axes.
        ellipse: Option<Node> => group(prefixed("Ellipse", Axes::declare())),
        /// The corners of any shape, each [x, y], in either direction.
        outline: Option<Node> => corners(),
        /// Holes in an outline, each a list of [x, y].
        holes: Option<Node> => corners().listed(MAX_HOLES),
    }
}

keys! {
    pub struct Coordinates {
        /// Along the width.
        x: f64 => number(COORDINATE),
        /// Along the depth.
        y: f64 => number(COORDINATE),
    }
}

keys! {
    struct Axes {
        /// The axis along x.
        width: f64 => number(SIDE),
        /// The axis along y.
        depth: f64 => number(SIDE),
    }
}

fn corners() -> Key {
    group(Coordinates::declare())
        .positions(&["x", "y"])
        .listed(MAX_VERTICES)
}

pub fn key() -> Key {
    group(ShapeKeys::declare())
        .help("A rectangle, a circle, a ring, an ellipse or an outline.")
        .kinds(&[
            &["width", "depth"],
            &["diameter", "inner_diameter"],
            &["ellipse"],
            &["outline", "holes"],
        ])
        .displaces(&[
            ("diameter", &["corner_radius"]),
            ("ellipse", &["corner_radius"]),
            ("outline", &["corner_radius"]),
        ])
}

pub fn read(node: &Node, echo: &mut Echo) -> Result<Shape, Fault> {
    for whole in ["outline", "ellipse"] {
        node.exclusive(
            whole,
            &[
                "width",
                "depth",
                "diameter",
                "inner_diameter",
                "corner_radius",
            ],
        )?;
    }
    node.exclusive("outline", &["ellipse"])?;
    node.exclusive("inner_diameter", &["width", "depth"])?;
    node.exclusive("diameter", &["width", "depth"])?;
    let keys: ShapeKeys = echo.read(node)?;
    let holes = keys.holes.as_ref().map_or(&[][..], Node::children);
    if let Some(outline) = &keys.outline {
        echo.value(
            node.key,
            "outline",
            format!("{} points", outline.children().len()),
        );
        echo.value(node.key, "holes", holes.len());
        return Ok(Shape::Outline {
            holes: holes.iter().map(ring).collect::<Result<_, _>>()?,
            outline: plausible_ring(outline)?,
        });
    }
    if let Some(hole) = holes.first() {
        return Err(hole.fault("needs an `outline`; give the section's corners there"));
    }
    if let Some(ellipse) = &keys.ellipse {
        let Axes { width, depth } = echo.read(ellipse)?;
        return Ok(Shape::Ellipse { width, depth });
    }
    if let Some(diameter) = keys.diameter {
        // A sweep over radii may cross a circle, and test reports give one a radius of D/2.
        let is_swept = |radius: &Node| matches!(radius.origin, Origin::Varied(_));
        if keys.corner_radius != Some(diameter / 2.0)
            && !node.get("corner_radius").is_some_and(is_swept)
        {
            node.exclusive("diameter", &["corner_radius"])?;
        }
        return Ok(match keys.inner_diameter.filter(|&bore| bore > 0.0) {
            Some(inner_diameter) => Shape::Ring {
                diameter,
                inner_diameter,
            },
            None => Shape::Circle { diameter },
        });
    }
    if keys.width.or(keys.depth).is_none() {
        return Err(node.fault(
            "is incomplete; give `width` and `depth`, a `diameter`, an `ellipse` or an `outline`",
        ));
    }
    echo.value(node.key, "corner_radius", keys.corner_radius.unwrap_or(0.0));
    Ok(Shape::Rectangle {
        width: node.needed("width", keys.width)?,
        depth: node.needed("depth", keys.depth)?,
        corner_radius: keys.corner_radius,
    })
}

fn ring(node: &Node) -> Result<Vec<Point>, Fault> {
    let point = |node| Coordinates::read(node).map(|Coordinates { x, y }| [x, y]);
    node.children().iter().map(point).collect()
}

/// Any coordinate is plausible alone, so a wrong unit shows only in the outline's extent.
fn plausible_ring(node: &Node) -> Result<Vec<Point>, Fault> {
    let corners = ring(node)?;
    let extent = |axis: usize| {
        let along = corners.iter().map(|corner| corner[axis]);
        along.clone().fold(f64::MIN, f64::max) - along.fold(f64::MAX, f64::min)
    };
    let across = extent(0).max(extent(1));
    if corners.len() > 2 && !(SIDE.bare.0..=SIDE.limits.1).contains(&across) {
        return Err(node.fault(format!(
            "is {} mm across, which is not plausible; check the unit of its coordinates",
            short(across)
        )));
    }
    Ok(corners)
}
