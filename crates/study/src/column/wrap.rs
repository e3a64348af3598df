//! FRP with its fibres round the column.

use fibrecol_section::{Fibre, Strips, Wrap};

use super::laminate::{Plies, Rupture};
use crate::read::{
    Choice, Echo, Fault, Key, Keys, Node, Range, choice, group, keys, number, prefixed,
};
use crate::units::Quantity::{ForcePerWidth, Length};

const STRIP: Range = Range::new(Length, 1.0, 10_000.0).bare(3.0, 10_000.0);

keys! {
    struct WrapKeys {
        /// layers × thickness × modulus, in place of those three.
        stiffness: Option<f64> => number(Range::new(ForcePerWidth, 0.05, 50e3).bare(0.5, 5000.0))
            .label("Wrap stiffness, all layers")
            .unechoed(),
        /// The kind of fibre.
        fibre: Option<Fibre> => choice::<Fibre>().label("Wrap fibre"),
        /// Width of each strip of a partial wrap.
        strip_width: Option<f64> => number(STRIP).otherwise("a full wrap"),
        /// Clear gap between strips.
        strip_gap: Option<f64> => number(STRIP.or_zero()).label("Clear gap between strips"),
    }
}

impl Choice for Fibre {
    fn words() -> impl Iterator<Item = (&'static str, Self)> {
        [Self::Carbon, Self::Glass, Self::Aramid]
            .map(|fibre| (fibre.name(), fibre))
            .into_iter()
    }
}

pub fn key() -> Key {
    let laminate = prefixed("Wrap", [Plies::declare(), Rupture::declare()].concat());
    group([laminate, WrapKeys::declare(), super::product::wrap_keys()].concat())
        .help("FRP with its fibres round the column.")
        .displaces(&[
            ("stiffness", &["layers", "thickness"]),
            ("thickness", &["stiffness"]),
            ("strength", &["rupture_strain"]),
        ])
}

/// `None` for no layers of an unknown product.
pub fn read(node: &Node, echo: &mut Echo) -> Result<Option<Wrap>, Fault> {
    let (plies, keys) = (Plies::read(node)?, WrapKeys::read(node)?);
    plies.check_beside(node, "stiffness")?;
    let layer_stiffness = match keys
        .stiffness
        .map_or_else(|| plies.layer_stiffness(node), Ok)
    {
        Err(_) if plies.layers == 0.0 => return Ok(None),
        stiffness => stiffness?,
    };
    let strips = match keys.strip_width.or(keys.strip_gap) {
        Some(_) => Some(Strips {
            width: node.needed("strip_width", keys.strip_width)?,
            gap: node.needed("strip_gap", keys.strip_gap)?,
        }),
        None => None,
    };
    let rupture = Rupture::read(node)?.completed(node, &plies)?;
    echo.show(node.key, &plies);
    echo.value(node.key, "stiffness", plies.layers * layer_stiffness);
    echo.show(node.key, &rupture);
    echo.show(node.key, &keys);
    Ok(Some(Wrap {
        layers: plies.layers,
        layer_stiffness,
        thickness: plies.thickness,
        modulus: plies.modulus,
        rupture_strain: rupture.rupture_strain,
        fibre: keys.fibre,
        strips,
    }))
}
