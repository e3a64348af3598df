//! Ties, hoops or a spiral.

use fibrecol_section::{BarSize, MAX_BARS, Shape, Ties};

use super::bars::{NEW_SIZE, Size};
use super::steel;
use crate::read::number::short;
use crate::read::{
    Choice, Echo, Fault, Key, Keys, Node, Range, choice, flag, group, keys, number, prefixed,
};
use crate::units::Quantity::{Length, Number};

const SPACING: Range = Range::new(Length, 2.0, 10_000.0).bare(8.0, 2000.0);
const LEGS: Range = Range::new(Number, 2.0, MAX_BARS as f64);
/// Only the fine wire of a model specimen is wound closer than this.
const CLOSEST_BARS: f64 = 20.0;

keys! {
    struct TieKeys {
        /// Spacing or pitch, centre to centre. Under 20 mm, it is at least two diameters.
        spacing: f64 => number(SPACING).label("Tie spacing"),
        /// Yield strength.
        fy: f64 => number(steel::STRENGTH).label("Tie yield stress"),
        /// Elastic modulus.
        Es: f64 = usual().modulus => number(steel::MODULUS).label("Tie modulus"),
        /// Strain at the steel's tensile strength.
        ultimate_strain: f64 = usual().ultimate_strain =>
            number(steel::STRAIN).label("Tie fracture strain"),
        /// `false` for ties that only place the bars, such as those with 90° hooks.
        confining: bool = usual().confining => flag().label("Ties confine"),
        /// A spiral in place of hoops.
        spiral: bool = usual().spiral => flag(),
        /// Legs that run along x; may be fractional.
        legs_x: f64 = usual().legs_x => number(LEGS).label("Tie legs along x"),
        /// Legs that run along y; may be fractional.
        legs_y: f64 = usual().legs_y => number(LEGS).label("Tie legs along y"),
        /// Which bars count as held: those at a leg, or all.
        held_bars: Held = Held::AtLegs => choice::<Held>().label("Bars held by ties"),
    }
}

/// The defaults, which hold for any size, spacing and yield strength.
fn usual() -> Ties {
    Ties::new(BarSize::from_diameter(1.0), 1.0, 1.0)
}

#[derive(Clone, Copy, PartialEq)]
enum Held {
    AtLegs,
    All,
}

impl Choice for Held {
    fn words() -> impl Iterator<Item = (&'static str, Self)> {
        [("legs", Self::AtLegs), ("all", Self::All)].into_iter()
    }
}

pub fn key() -> Key {
    group([prefixed("Tie", Size::declare()), TieKeys::declare()].concat())
        .help("Ties, hoops or a spiral.")
        .displaces(NEW_SIZE)
}

/// `shape` is that of the concrete that they lie in.
pub fn read(node: &Node, shape: &Shape, echo: &mut Echo) -> Result<Ties, Fault> {
    let given = Size::read(node)?;
    let size = given.require(node, echo)?;
    let keys: TieKeys = echo.read(node)?;
    let unused: &[&str] = match (shape, keys.held_bars) {
        (Shape::Circle { .. } | Shape::Ring { .. } | Shape::Ellipse { .. }, _) => {
            &["legs_x", "legs_y", "held_bars"]
        }
        (_, Held::AtLegs) => &["spiral", "held_bars"],
        (_, Held::All) => &["spiral"],
    };
    echo.forget(node.key, unused);
    if keys.spacing < CLOSEST_BARS.min(2.0 * size.diameter) {
        let (spacing, diameter) = (short(keys.spacing), short(size.diameter));
        return Err(node.fault_in("spacing", format!(
            "{spacing} mm is not plausible, since ties of {diameter} mm would overlap or leave no room for concrete; if you mean cm, write `{spacing} cm`"
        )));
    }
    Ok(Ties {
        modulus: keys.Es,
        legs_x: keys.legs_x,
        legs_y: keys.legs_y,
        spiral: keys.spiral,
        hold_all_bars: keys.held_bars == Held::All,
        ultimate_strain: keys.ultimate_strain,
        area_loss: given.area_loss.unwrap_or(0.0),
        confining: keys.confining,
        ..Ties::new(size, keys.spacing, keys.fy)
    })
}
