//! `longitudinal_frp`: FRP with its fibres along the column.

use fibrecol_section::{Face, Fibre, PastLimit, Sheet, SheetStiffness, TensionLimit};

use super::laminate::{self, Plies, Rupture};
use crate::read::{
    Choice, Echo, Fault, Field, Key, Keys, Node, Range, choice, group, keys, number, prefixed,
};
use crate::record::Value;
use crate::units::Quantity::{Force, ForcePerWidth, Length};

const ALL_FACES: &str = "all";
const DEBONDING: &str = "debonding";

keys! {
    struct SheetKeys {
        /// Total area × modulus, in place of layers, thickness and modulus.
        axial_stiffness: Option<f64> => number(Range::new(Force, 10.0, 1e8).bare(500.0, 5e6)),
        /// The kind of fibre. Without it, a design leaves the sheet out.
        fibre: Option<Fibre> => choice::<Fibre>().secondary(),
        /// The faces that carry it.
        faces: Option<Vec<Face>> => choice::<Face>().listed(4).otherwise(ALL_FACES),
        /// Width on each face, about its middle.
        width: Option<f64> => number(Range::new(Length, 1.0, 50_000.0).bare(5.0, 6000.0))
            .otherwise("the face's flat part")
            .secondary(),
        /// Strain up to which it is linear, both ways.
        strain_limit: f64 = usual().strain_limit => number(laminate::STRAIN),
        /// The limit in tension: a strain, or `debonding` (ACI 440.2R).
        tension_limit: Option<TensionLimit> => number(laminate::STRAIN)
            .or_words(&[DEBONDING])
            .label("Limit in tension")
            .otherwise("`strain_limit`"),
        /// Past the limit it carries nothing (`drop`) or keeps its stress (`hold`).
        past_limit: PastLimit = usual().past_limit => choice::<PastLimit>().label("Past its limit"),
    }
}

/// The defaults, which hold for any stiffness.
fn usual() -> Sheet {
    Sheet::new(SheetStiffness::Total(1.0))
}

impl Choice for Face {
    fn words() -> impl Iterator<Item = (&'static str, Self)> {
        [
            ("+x", Self::PlusX),
            ("-x", Self::MinusX),
            ("+y", Self::PlusY),
            ("-y", Self::MinusY),
        ]
        .into_iter()
    }
}

impl Choice for PastLimit {
    fn words() -> impl Iterator<Item = (&'static str, Self)> {
        [("drop", Self::Drop), ("hold", Self::Hold)].into_iter()
    }
}

impl Field for TensionLimit {
    fn read(node: &Node) -> Result<Self, Fault> {
        match node.as_text() {
            Some(DEBONDING) => Ok(Self::Debonding),
            _ => f64::read(node).map(Self::Strain),
        }
    }

    fn shown(&self) -> Vec<Value> {
        match self {
            Self::Debonding => vec![DEBONDING.into()],
            Self::Strain(strain) => strain.shown(),
        }
    }
}

pub fn key() -> Key {
    let keys = [
        Plies::declare(),
        Rupture::declare(),
        SheetKeys::declare(),
        super::product::sheet_keys(),
    ];
    group(prefixed("Sheet", keys.concat()))
        .label("Longitudinal FRP")
        .help("FRP with its fibres along the column.")
        .displaces(&[
            ("axial_stiffness", &["layers", "thickness"]),
            ("thickness", &["axial_stiffness"]),
            ("strength", &["rupture_strain"]),
        ])
}

/// `None` for no layers.
pub fn read(node: &Node, echo: &mut Echo) -> Result<Option<Sheet>, Fault> {
    let plies = Plies::read(node)?;
    if plies.layers == 0.0 {
        return Ok(None);
    }
    plies.check_beside(node, "axial_stiffness")?;
    node.distinct("faces", "face")?;
    let mut keys = SheetKeys::read(node)?;
    let stiffness = match keys.axial_stiffness.take() {
        Some(total) => {
            echo.value(node.key, "axial_stiffness", total);
            SheetStiffness::Total(total)
        }
        None => {
            let stiffness = plies.layers * plies.layer_stiffness(node)?;
            echo.row(
                node.key,
                "stiffness",
                "Sheet stiffness, all layers",
                ForcePerWidth,
                stiffness,
            );
            SheetStiffness::PerWidth(stiffness)
        }
    };
    let rupture = Rupture::read(node)?.completed(node, &plies)?;
    let sheet = Sheet {
        faces: keys.faces.clone(),
        width: keys.width,
        fibre: keys.fibre,
        strain_limit: keys.strain_limit,
        tension_limit: keys.tension_limit,
        past_limit: keys.past_limit,
        rupture_strain: rupture.rupture_strain,
        ..Sheet::new(stiffness)
    };
    if keys.faces.is_none() {
        echo.value(node.key, "faces", ALL_FACES);
    }
    keys.tension_limit
        .get_or_insert(TensionLimit::Strain(keys.strain_limit));
    echo.show(node.key, &keys);
    echo.show(node.key, &rupture);
    Ok(Some(sheet))
}
