//! The keys of a wrap and of longitudinal FRP.

use super::{Group, Key, Range, group_with, number, word};
use crate::results::Quantity::{Force, ForcePerWidth, Length, Number, Strain, Stress};

const SHEET_STRAIN: Range = Range::new(Strain, 0.0005, 0.2);

/// The keys that a wrap and a longitudinal sheet share.
fn laminate() -> Vec<Key> {
    vec![
        number(
            "layers",
            Range::new(Number, 0.0, 100.0),
            "Number of layers; 0 means none. Default 1.",
        ),
        number(
            "thickness",
            Range::new(Length, 0.005, 100.0).bare(0.02, 20.0),
            "Thickness of one layer.",
        ),
        number(
            "modulus",
            Range::new(Stress, 1000.0, 1e6).bare(3000.0, 1e6),
            "Tensile modulus along the fibres.",
        ),
        number(
            "rupture_strain",
            SHEET_STRAIN,
            "Strain at rupture in a coupon test.",
        ),
        number(
            "strength",
            Range::new(Stress, 20.0, 10e3),
            "Tensile strength, in place of rupture_strain.",
        ),
    ]
}

pub fn wrap() -> Key {
    let rules = Group {
        displaces: &[
            ("stiffness", &["layers", "thickness"]),
            ("thickness", &["stiffness"]),
            ("strength", &["rupture_strain"]),
        ],
        ..Group::default()
    };
    let strip = Range::new(Length, 1.0, 10_000.0).bare(3.0, 10_000.0);
    let keys = vec![
        number(
            "stiffness",
            Range::new(ForcePerWidth, 0.05, 50e3).bare(0.5, 5000.0),
            "layers × thickness × modulus, in place of those three.",
        ),
        word(
            "fibre",
            &["carbon", "glass", "aramid"],
            "The kind of fibre.",
        ),
        number(
            "strip_width",
            strip,
            "Width of each strip of a partial wrap.",
        ),
        number("strip_gap", strip.or_zero(), "Clear gap between strips."),
    ];
    group_with(
        "wrap",
        "FRP with its fibres round the column.",
        rules,
        [laminate(), keys].concat(),
    )
}

pub fn longitudinal_frp() -> Key {
    let rules = Group {
        displaces: &[
            ("axial_stiffness", &["layers", "thickness"]),
            ("thickness", &["axial_stiffness"]),
            ("strength", &["rupture_strain"]),
        ],
        ..Group::default()
    };
    let keys = vec![
        number(
            "axial_stiffness",
            Range::new(Force, 10.0, 1e8).bare(500.0, 5e6),
            "Total area × modulus, in place of layers, thickness and modulus.",
        ),
        word(
            "faces",
            &["+x", "-x", "+y", "-y"],
            "The faces that carry it. Default: all.",
        )
        .listed(4),
        number(
            "width",
            Range::new(Length, 1.0, 50_000.0).bare(5.0, 6000.0),
            "Width on each face. Default: the face's flat part.",
        ),
        number(
            "strain_limit",
            SHEET_STRAIN,
            "Strain up to which it works, both ways. Default 0.003.",
        ),
        number(
            "tension_limit",
            SHEET_STRAIN,
            "The limit in tension: a strain, or debonding (ACI 440.2R).",
        )
        .or_words(&["debonding"]),
        word(
            "past_limit",
            &["drop", "hold"],
            "Past the limit it carries nothing (drop, the default) or keeps its stress.",
        ),
    ];
    group_with(
        "longitudinal_frp",
        "FRP with its fibres along the column.",
        rules,
        [laminate(), keys].concat(),
    )
}
