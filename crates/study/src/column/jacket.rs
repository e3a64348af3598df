//! `jacket`: new concrete cast round the column.

use fibrecol_section::{Interface, Jacket, JacketSize, Shape};

use super::{bars, concrete, shape, steel, ties};
use crate::read::{Echo, Fault, Key, Keys, Node, Range, flag, group, keys, number};
use crate::units::Quantity::Length;

pub const THICKNESS: Range = Range::new(Length, 1.0, 5000.0).bare(25.0, 1000.0);

keys! {
    struct SizeKeys {
        /// Thickness on every face; 0 means no jacket.
        thickness: Option<f64> => number(THICKNESS.or_zero()),
        /// Radius of its corners, round a rectangle.
        corner_radius: Option<f64> => number(shape::RADIUS).otherwise("0"),
        /// In place of `thickness`: a rectangle, a circle or an ellipse about the column's centroid.
        shape: Option<Node> => shape::key(),
    }
}

keys! {
    /// All of a jacket but its size.
    pub struct Contents {
        concrete: Node => concrete::key(),
        /// Clear cover to its ties, or to its bars without ties.
        cover: Option<f64> => number(bars::COVER).label("Clear cover"),
        bars: Option<Node> => bars::new_bars_key(),
        steel: Option<Node> => steel::key(),
        ties: Option<Node> => ties::key(),
        /// The face between the old concrete and the new, which only `design` checks.
        interface: Option<Node> => group(InterfaceKeys::declare()),
    }
}

keys! {
    struct InterfaceKeys {
        /// Whether the old face is roughened to about 6 mm.
        roughened: bool = false => flag().label("Old face roughened"),
        /// The dowels' area over that of the face.
        dowel_ratio: Option<f64> => number(Range::share(0.0, 0.1)),
    }
}

pub fn key() -> Key {
    group([SizeKeys::declare(), Contents::declare()].concat())
        .help("New concrete, cast round the column under its `preload`.")
        .heading("Jacket")
        .displaces(&[("thickness", &["shape"]), ("shape", &["thickness"])])
}

/// `None` for no thickness. `column` is the shape that it goes round.
pub fn read(node: &Node, column: &Shape, echo: &mut Echo) -> Result<Option<Jacket>, Fault> {
    node.exclusive("shape", &["thickness"])?;
    let keys = SizeKeys::read(node)?;
    if keys.thickness == Some(0.0) {
        return Ok(None);
    }
    echo.show(node.key, &keys);
    let size = match (&keys.shape, keys.thickness) {
        (Some(given), _) => {
            let mut shape = shape::read(given, echo)?;
            match (&mut shape, keys.corner_radius) {
                (_, None) => {}
                (
                    Shape::Rectangle {
                        corner_radius: radius @ None,
                        ..
                    },
                    beside,
                ) => {
                    *radius = beside;
                    echo.forget(given.key, &["corner_radius"]);
                }
                _ => node.exclusive("shape", &["corner_radius"])?,
            }
            JacketSize::Shape(shape)
        }
        (None, Some(thickness)) => JacketSize::Thickness {
            thickness,
            corner_radius: keys.corner_radius.unwrap_or(0.0),
        },
        (None, None) => return Err(node.missing_one_of(&["thickness", "shape"])),
    };
    read_contents(node, size, column, echo).map(Some)
}

/// A jacket of a given size, from a group that has the keys of [`Contents`].
pub fn read_contents(
    node: &Node,
    size: JacketSize,
    column: &Shape,
    echo: &mut Echo,
) -> Result<Jacket, Fault> {
    let keys = Contents::read(node)?;
    let concrete = concrete::read(&keys.concrete, echo)?;
    echo.show(node.key, &keys);
    let (bars, steel) = bars::read_with_steel(node, echo)?;
    let shape = match &size {
        JacketSize::Shape(shape) => shape,
        JacketSize::Thickness { .. } => column,
    };
    let ties = (keys.ties.map(|ties| ties::read(&ties, shape, echo))).transpose()?;
    let interface = keys.interface.map(|face| echo.read::<InterfaceKeys>(&face));
    let interface = interface.transpose()?.map(|face| Interface {
        roughened: face.roughened,
        dowel_ratio: face.dowel_ratio,
    });
    Ok(Jacket {
        size,
        concrete,
        cover: keys.cover,
        bars,
        steel,
        ties,
        interface: interface.unwrap_or_default(),
    })
}
