//! `nsm`: FRP bars bonded into grooves in the cover.

use fibrecol_section::{BarSize, Fibre, MAX_BARS, Nsm, NsmLayout};

use super::bars::{self, Size};
use super::laminate::{self, Plies, Rupture};
use crate::read::{Echo, Fault, Key, Keys, Node, Range, choice, count, group, keys, number};
use crate::units::Quantity::{Area, Length};

keys! {
    struct NsmKeys {
        /// Diameter of one bar.
        diameter: Option<BarSize> => bars::diameter().unechoed(),
        /// Area of one bar or strip, in place of that of its diameter.
        area: Option<f64> => number(Range::new(Area, 0.2, 10e3).bare(5.0, 1000.0)).unechoed(),
        /// Tensile modulus.
        modulus: f64 => number(laminate::MODULUS),
        /// The kind of fibre.
        fibre: Option<Fibre> => choice::<Fibre>(),
        /// Strain past which a bar carries nothing.
        tension_limit: Option<f64> => number(laminate::STRAIN)
            .label("Limit in tension")
            .otherwise("0.7 of the rupture strain"),
        /// From the surface to a bar's centre.
        depth: f64 => number(Range::new(Length, 0.5, 200.0).bare(3.0, 100.0)),
        /// Bars on each face of a rectangle that runs along x.
        along_width: Option<usize> => count(0, MAX_BARS).label("Along the width").otherwise("0"),
        /// Bars on each face that runs along y.
        along_depth: Option<usize> => count(0, MAX_BARS).label("Along the depth").otherwise("0"),
        /// Bars evenly round a circle, a ring or an ellipse.
        count: Option<usize> => count(0, MAX_BARS),
    }
}

pub fn key() -> Key {
    group([NsmKeys::declare(), Rupture::declare()].concat())
        .help("Near-surface FRP bars, which carry tension only.")
        .label("Near-surface bars")
        .heading("Near-surface bars")
        .displaces(&[
            ("diameter", &["area"]),
            ("strength", &["rupture_strain"]),
            ("count", &["along_width", "along_depth"]),
            ("along_width", &["count"]),
            ("along_depth", &["count"]),
        ])
}

/// `None` for no bars.
pub fn read(node: &Node, echo: &mut Echo) -> Result<Option<Nsm>, Fault> {
    node.exclusive("count", &["along_width", "along_depth"])?;
    let mut keys = NsmKeys::read(node)?;
    let layout = match (keys.count, keys.along_width, keys.along_depth) {
        (None, None, None) => {
            return Err(node.missing_one_of(&["along_width", "along_depth", "count"]));
        }
        (None | Some(0), None | Some(0), None | Some(0)) => return Ok(None),
        (Some(count), ..) => NsmLayout::Ring { count },
        (None, along_width, along_depth) => NsmLayout::Rows {
            along_width: along_width.unwrap_or(0),
            along_depth: along_depth.unwrap_or(0),
        },
    };
    let size = Size {
        diameter: keys.diameter,
        area: keys.area,
        area_loss: None,
    };
    let size = size.require(node, &mut Echo::default())?;
    let plies = Plies {
        layers: 1.0,
        thickness: None,
        modulus: Some(keys.modulus),
    };
    let rupture = Rupture::read(node)?.completed(node, &plies)?;
    let rupture_strain = node.needed("rupture_strain", rupture.rupture_strain)?;
    let tension_limit = keys.tension_limit;
    (keys.tension_limit).get_or_insert(Nsm::DEBONDING * rupture_strain);
    echo.value(node.key, "diameter", size.diameter);
    echo.value(node.key, "area", size.area);
    echo.show(node.key, &rupture);
    echo.show(node.key, &keys);
    Ok(Some(Nsm {
        size,
        modulus: keys.modulus,
        rupture_strain,
        tension_limit,
        fibre: keys.fibre,
        depth: keys.depth,
        layout,
    }))
}
