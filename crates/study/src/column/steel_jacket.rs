//! `steel_jacket`: a shell, or a cage of angles and battens.

use fibrecol_materials::Steel;
use fibrecol_section::{Angle, Battens, SteelJacket};

use super::steel;
use crate::read::{Echo, Fault, Key, Keys, Node, Range, group, keys, number, prefixed};
use crate::units::Quantity::Length;

const PLATE: Range = Range::new(Length, 0.1, 100.0).bare(1.6, 50.0);
const FLAT: Range = Range::new(Length, 5.0, 5000.0).bare(21.0, 2000.0);

keys! {
    struct JacketKeys {
        /// Thickness of the shell, or of the battens; 0 means no jacket.
        thickness: f64 => number(PLATE.or_zero()),
        /// Yield strength.
        fy: f64 => number(steel::STRENGTH).label("Yield stress"),
        /// Strain at the tensile strength of a round shell's steel.
        ultimate_strain: f64 = Steel::ULTIMATE_STRAIN => number(steel::STRAIN).label("Fracture strain"),
        /// Width of each batten, along the column.
        batten_width: Option<f64> => number(FLAT).otherwise("a full shell"),
        /// Spacing of the battens, centre to centre.
        batten_spacing: Option<f64> => number(FLAT.bare(51.0, 2000.0)),
        /// The equal angle at each corner, which battens need.
        angle: Option<Node> => group(prefixed("Angle", AngleKeys::declare())),
    }
}

keys! {
    struct AngleKeys {
        /// Length of each leg.
        leg: f64 => number(FLAT),
        /// Thickness of the legs.
        thickness: f64 => number(PLATE),
    }
}

pub fn key() -> Key {
    group(JacketKeys::declare())
        .help("A steel shell, or a cage of angles and battens. It confines, and carries no axial load.")
        .heading("Steel jacket")
}

/// `None` for no thickness.
pub fn read(node: &Node, echo: &mut Echo) -> Result<Option<SteelJacket>, Fault> {
    if node.get("thickness").and_then(Node::as_number) == Some(0.0) {
        return Ok(None);
    }
    let keys: JacketKeys = echo.read(node)?;
    let battens = match keys.batten_width.or(keys.batten_spacing) {
        Some(_) => Some(Battens {
            width: node.needed("batten_width", keys.batten_width)?,
            spacing: node.needed("batten_spacing", keys.batten_spacing)?,
        }),
        None => None,
    };
    let angle = keys.angle.map(|angle| echo.read(&angle)).transpose()?;
    Ok(Some(SteelJacket {
        thickness: keys.thickness,
        fy: keys.fy,
        ultimate_strain: keys.ultimate_strain,
        battens,
        angle: angle.map(|AngleKeys { leg, thickness }| Angle { leg, thickness }),
    }))
}
