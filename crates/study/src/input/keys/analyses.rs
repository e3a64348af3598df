//! The keys under `analyses`.

use fibrecol_materials::strength::FORMULAS;

use super::column::{ANGLE, FORCE, forces};
use super::design::design;
use super::{Group, Key, Range, flag, group, group_with, number, text, word};
use crate::results::Quantity::{Curvature, Length, Strain};

const MAX_STEPS: usize = 100_000;
pub const MAX_AXIAL_LOADS: usize = 10_000;
pub const MAX_ANGLES: usize = 720;
pub const MAX_LOADS: usize = 100_000;
const MEMBER_LENGTH: Range = Range::new(Length, 50.0, 500e3).bare(120.0, 100e3);

pub fn analyses() -> Key {
    let formulas: Vec<_> = FORMULAS.iter().map(|formula| formula.name).collect();
    with_defaults(
        "analyses",
        "What to compute for each case.",
        &[],
        vec![
            axial(),
            moment_curvature(),
            interaction(),
            with_defaults(
                "capacity",
                "The utilisation of loads, with mean strengths and no factors.",
                &[],
                vec![loads("The loads to check, each {name, P, Mx, My}.")],
            ),
            ductility(),
            member(),
            with_defaults(
                "strength",
                "The confined strength by closed formulas.",
                &[],
                vec![
                    word(
                        "formulas",
                        &formulas,
                        "The formulas. Default: all that apply.",
                    )
                    .listed(formulas.len()),
                ],
            ),
            design(),
        ],
    )
}

pub fn loads(help: &str) -> Key {
    group("loads", help, load_keys()).listed(MAX_LOADS)
}

pub fn load_keys() -> Vec<Key> {
    let name = text("name", "The load's name. Default: its number.");
    [vec![name], forces()].concat()
}

/// A group that may have nothing after its colon.
pub fn with_defaults(
    name: &'static str,
    help: &str,
    displaces: &'static [(&str, &[&str])],
    keys: Vec<Key>,
) -> Key {
    group_with(
        name,
        help,
        Group {
            may_be_empty: true,
            displaces,
            ..Group::default()
        },
        keys,
    )
}

fn steps() -> Key {
    number(
        "steps",
        Range::count(2, MAX_STEPS),
        "Steps along the curve. Default 200.",
    )
}

fn angles() -> Key {
    number(
        "angles",
        ANGLE,
        "Directions of the moment, from +y (Mx) toward +x (My). Default [0].",
    )
    .listed(MAX_ANGLES)
}

fn angle() -> Key {
    number(
        "angle",
        ANGLE,
        "Direction of the moment, from +y (Mx) toward +x (My). Default 0.",
    )
}

fn axial() -> Key {
    let ends: &[(&str, &[&str])] = &[
        ("max_strain", &["max_deformation"]),
        ("max_deformation", &["max_strain"]),
    ];
    with_defaults(
        "axial",
        "The axial load against strain.",
        ends,
        vec![
            steps(),
            number(
                "max_strain",
                Range::new(Strain, 1e-5, 0.15),
                "Strain at which to stop. Default: the ultimate strain.",
            ),
            number(
                "gauge_length",
                Range::new(Length, 1.0, 500e3).bare(10.0, 100e3),
                "Length that turns strain into deformation.",
            ),
            number(
                "max_deformation",
                Range::new(Length, 1e-3, 10e3),
                "Deformation at which to stop; needs gauge_length.",
            ),
            text(
                "relative_to",
                "A case whose peak load divides this one's loads.",
            ),
        ],
    )
}

fn moment_curvature() -> Key {
    with_defaults(
        "moment_curvature",
        "The moment against curvature, at constant axial load.",
        &[],
        vec![
            number(
                "axial_loads",
                FORCE,
                "One curve for each; compression is positive. Default [0].",
            )
            .listed(MAX_AXIAL_LOADS),
            angles(),
            steps(),
            number(
                "max_curvature",
                Range::new(Curvature, 1e-5, 20.0).bare(5e-4, 20.0),
                "Curvature at which to stop. Default: at failure.",
            ),
        ],
    )
}

fn interaction() -> Key {
    let loads: &[(&str, &[&str])] = &[("points", &["axial_loads"]), ("axial_loads", &["points"])];
    with_defaults(
        "interaction",
        "P-M diagrams, the P-Mx-My surface and Mx-My contours.",
        loads,
        vec![
            angles(),
            number(
                "axial_loads",
                FORCE,
                "The diagram's axial loads, in place of points.",
            )
            .listed(MAX_AXIAL_LOADS),
            number(
                "points",
                Range::count(2, MAX_AXIAL_LOADS),
                "Number of even loads from pure tension to pure compression. Default 50.",
            ),
            word(
                "kind",
                &["peak", "ultimate"],
                "The greatest moment at each load (peak, the default), or that at the ultimate point.",
            ),
            number(
                "surface",
                Range::count(4, MAX_ANGLES),
                "Number of even angles of the whole surface; true means 36.",
            )
            .or_words(&["true", "false"]),
            number(
                "contours",
                FORCE,
                "Axial loads at which to draw an Mx-My contour.",
            )
            .listed(MAX_ANGLES),
        ],
    )
}

fn ductility() -> Key {
    with_defaults(
        "ductility",
        "Curvature and displacement ductility of a cantilever.",
        &[],
        vec![
            number("axial_load", FORCE, "The constant axial load. Default 0."),
            number(
                "length",
                MEMBER_LENGTH,
                "From the base to the point of zero moment.",
            ),
            angle(),
            number(
                "gap",
                Range::new(Length, 1.0, 50.8).or_zero(),
                "Gap between the wrap and the base, which then sets the hinge length. Default: the wrap keeps the bare column's hinge.",
            ),
            number(
                "hinge_length",
                Range::new(Length, 10.0, 50e3),
                "Plastic hinge length. Default: Priestley's formula.",
            ),
            flag(
                "p_delta",
                "Take the axial load's moment off the shear. Default false.",
            ),
            steps(),
        ],
    )
}

fn member() -> Key {
    with_defaults(
        "member",
        "Second-order load and deflection of a pin-ended column.",
        &[],
        vec![
            number("length", MEMBER_LENGTH, "Length between the pins."),
            number(
                "eccentricity",
                Range::new(Length, 1e-3, 50e3).bare(0.5, 10e3).or_zero().if_negative("for a load on the other side, remove the minus sign and add 180 to `angle`"),
                "The load's eccentricity at both ends.",
            ),
            angle(),
            steps(),
        ],
    )
}
