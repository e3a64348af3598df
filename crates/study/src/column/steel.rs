//! The steel of the longitudinal bars.

use fibrecol_materials::{Steel, SteelLaw};

use crate::read::{Choice, Echo, Fault, Key, Keys, Node, Range, choice, group, keys, number};
use crate::units::Quantity::{Strain, Stress};

pub const STRENGTH: Range = Range::new(Stress, 100.0, 2500.0);
pub const MODULUS: Range = Range::new(Stress, 20e3, 400e3).bare(100e3, 300e3);
pub const STRAIN: Range = Range::new(Strain, 0.001, 0.5);

keys! {
    struct SteelKeys {
        /// Yield strength.
        fy: f64 => number(STRENGTH).label("Bar yield stress"),
        /// Elastic modulus.
        Es: f64 = usual().modulus => number(MODULUS).label("Bar modulus"),
        /// Tensile strength, reached at `ultimate_strain`.
        fu: Option<f64> => number(STRENGTH).label("Bar tensile strength").otherwise("no hardening"),
        /// End of the yield plateau in King's law.
        hardening_strain: Option<f64> => number(STRAIN).label("Bar strain at hardening"),
        /// Strain at which a bar fractures in tension.
        ultimate_strain: f64 = usual().ultimate_strain => number(STRAIN).label("Bar fracture strain"),
        /// The stress-strain law. `elastic_plastic` is another name for `bilinear`.
        law: SteelLaw = usual().law => choice::<SteelLaw>().label("Steel law"),
    }
}

/// The defaults, which hold for any yield strength.
fn usual() -> Steel {
    Steel::new(STRENGTH.limits.0)
}

impl Choice for SteelLaw {
    fn words() -> impl Iterator<Item = (&'static str, Self)> {
        [
            ("bilinear", Self::Bilinear),
            ("elastic_plastic", Self::Bilinear),
            ("king", Self::King),
        ]
        .into_iter()
    }
}

pub fn key() -> Key {
    group(SteelKeys::declare()).help("The steel of the longitudinal bars.")
}

pub fn read(node: &Node, echo: &mut Echo) -> Result<Steel, Fault> {
    let keys: SteelKeys = echo.read(node)?;
    Ok(Steel {
        modulus: keys.Es,
        fu: keys.fu,
        ultimate_strain: keys.ultimate_strain,
        law: keys.law,
        hardening_strain: keys.hardening_strain,
        ..Steel::new(keys.fy)
    })
}
