//! The keys under `column`.

use fibrecol_section::{MAX_BARS, MAX_VERTICES};

use super::frp::{longitudinal_frp, wrap};
use super::model::model;
use super::{Group, Key, Names, Range, flag, group, group_with, named_number, number, word};
use crate::results::Quantity::{Angle, Area, Force, Length, Moment, Number, Strain, Stress};

pub const FORCE: Range = Range::new(Force, -1e8, 1e8).bare(-1e6, 1e6);
pub const MOMENT: Range = Range::new(Moment, -1e8, 1e8).bare(-1e6, 1e6);
pub const ANGLE: Range = Range::new(Angle, -360.0, 360.0);
pub const SIDE: Range = Range::new(Length, 10.0, 50_000.0).bare(50.0, 6000.0);
const COORDINATE: Range = Range::new(Length, -1e10, 1e10);
const CONCRETE_STRENGTH: Range = Range::new(Stress, 2.0, 300.0).bare(7.0, 200.0);
const STEEL_STRENGTH: Range = Range::new(Stress, 100.0, 2500.0);
const STEEL_MODULUS: Range = Range::new(Stress, 20e3, 400e3).bare(100e3, 300e3);
const STEEL_STRAIN: Range = Range::new(Strain, 0.001, 0.5);
const MAX_HOLES: usize = 100;

pub fn column() -> Key {
    let cover = Range::new(Length, 0.1, 1000.0).bare(5.0, 500.0).or_zero();
    group(
        "column",
        "The column's cross-section and materials.",
        vec![
            shape(),
            concrete(),
            number(
                "cover",
                cover,
                "Clear cover to the ties, or to the bars without ties.",
            ),
            bars(),
            steel(),
            ties(),
            wrap(),
            longitudinal_frp(),
            group(
                "preload",
                "The load on the column when the FRP is applied.",
                forces(),
            ),
            model(),
        ],
    )
}

pub fn forces() -> Vec<Key> {
    vec![
        number(
            "P",
            FORCE,
            "Axial load; compression is positive. Default 0.",
        ),
        number(
            "Mx",
            MOMENT,
            "Moment that compresses the +y side. Default 0.",
        ),
        number(
            "My",
            MOMENT,
            "Moment that compresses the +x side. Default 0.",
        ),
    ]
}

fn coordinates() -> Vec<Key> {
    vec![
        number("x", COORDINATE, "Along the width."),
        number("y", COORDINATE, "Along the depth."),
    ]
}

fn ring(name: &'static str, help: &str) -> Key {
    let point = Group {
        positions: &["x", "y"],
        ..Group::default()
    };
    group_with(name, help, point, coordinates()).listed(MAX_VERTICES)
}

fn shape() -> Key {
    let rules = Group {
        kinds: &[&["width", "depth"], &["diameter"], &["outline", "holes"]],
        displaces: &[
            ("diameter", &["corner_radius"]),
            ("outline", &["corner_radius"]),
        ],
        ..Group::default()
    };
    let radius = Range::new(Length, 0.1, 25_000.0)
        .bare(1.0, 3000.0)
        .or_zero();
    group_with(
        "shape",
        "A rectangle, a circle or an outline.",
        rules,
        vec![
            number("width", SIDE, "A rectangle's side along x."),
            number("depth", SIDE, "A rectangle's side along y."),
            number(
                "corner_radius",
                radius,
                "Radius of a rectangle's corners. Needed with a wrap; otherwise 0.",
            ),
            number("diameter", SIDE, "A circle's diameter."),
            ring(
                "outline",
                "The corners of any shape, each [x, y], in either direction.",
            ),
            ring("holes", "Holes in an outline, each a list of [x, y].").listed(MAX_HOLES),
        ],
    )
}

fn concrete() -> Key {
    let rules = Group {
        displaces: &[("fc", &["fcu"]), ("fcu", &["fc"])],
        ..Group::default()
    };
    group_with(
        "concrete",
        "The unconfined concrete.",
        rules,
        vec![
            named_number(
                "fc",
                CONCRETE_STRENGTH,
                Names::CylinderClasses,
                "Cylinder strength, or a class such as C30/37.",
            ),
            named_number(
                "fcu",
                CONCRETE_STRENGTH,
                Names::CubeClasses,
                "Cube strength, in place of fc: fc = 0.8 fcu.",
            ),
            number(
                "Ec",
                Range::new(Stress, 2000.0, 150e3),
                "Elastic modulus. Default: the model's own formula.",
            ),
            number(
                "peak_strain",
                Range::new(Strain, 0.001, 0.01),
                "Strain at the unconfined peak. Default: the model's own.",
            ),
        ],
    )
}

fn bar_diameter(name: &'static str, help: &str) -> Key {
    named_number(
        name,
        Range::new(Length, 0.5, 200.0).bare(1.5, 70.0),
        Names::Bars,
        help,
    )
}

/// The keys that size a bar or a tie.
fn bar_size() -> Vec<Key> {
    vec![
        bar_diameter(
            "diameter",
            "Diameter, or a name such as T25, Ø25, 25M or \"#8\".",
        ),
        number(
            "area",
            Range::new(Area, 0.2, 100e3).bare(3.0, 100e3),
            "Area of one bar, in place of that of its diameter.",
        ),
        number(
            "area_loss",
            Range::new(Strain, 0.0, 0.99),
            "Share of the area lost to corrosion. Default 0.",
        ),
    ]
}

/// An area that was written for one diameter is wrong for another.
const NEW_SIZE: &[(&str, &[&str])] = &[("diameter", &["area"])];

fn bars() -> Key {
    let rules = Group {
        kinds: &[&["along_width", "along_depth"], &["count"], &["at"]],
        displaces: NEW_SIZE,
        ..Group::default()
    };
    let placed = Group {
        positions: &["x", "y"],
        displaces: NEW_SIZE,
        ..Group::default()
    };
    let at = "Bars at any position, each [x, y] or {x, y, diameter}: from the centre, or in an outline's coordinates.";
    let layout = vec![
        number(
            "along_width",
            Range::count(2, MAX_BARS),
            "Bars on each face that runs along x, corners included.",
        ),
        number(
            "along_depth",
            Range::count(2, MAX_BARS),
            "Bars on each face that runs along y, corners included.",
        ),
        bar_diameter(
            "corner_diameter",
            "Diameter of the four corner bars. Default: as the others.",
        ),
        number(
            "count",
            Range::count(1, MAX_BARS),
            "Bars in a circle's ring.",
        ),
        number(
            "first_at",
            ANGLE,
            "Angle of a ring's first bar, from +y toward +x. Default 0.",
        ),
        group_with("at", at, placed, [coordinates(), bar_size()].concat()).listed(MAX_BARS),
    ];
    group_with(
        "bars",
        "The longitudinal bars: in rows, in a ring, or placed.",
        rules,
        [bar_size(), layout].concat(),
    )
}

fn steel() -> Key {
    group(
        "steel",
        "The steel of the longitudinal bars.",
        vec![
            number("fy", STEEL_STRENGTH, "Yield strength."),
            number("Es", STEEL_MODULUS, "Elastic modulus. Default 200 GPa."),
            number(
                "fu",
                STEEL_STRENGTH,
                "Tensile strength, reached at ultimate_strain. Default: no hardening.",
            ),
            number(
                "ultimate_strain",
                STEEL_STRAIN,
                "Strain at which a bar fractures. Default 0.10.",
            ),
            word(
                "law",
                &["bilinear", "elastic_plastic", "king"],
                "The stress-strain law. Default bilinear.",
            ),
            number(
                "hardening_strain",
                STEEL_STRAIN,
                "End of the yield plateau in King's law.",
            ),
        ],
    )
}

fn ties() -> Key {
    let legs = Range::new(Number, 2.0, MAX_BARS as f64);
    let keys = vec![
        number(
            "spacing",
            Range::new(Length, 2.0, 10_000.0).bare(8.0, 2000.0),
            "Spacing or pitch, centre to centre.",
        ),
        number("fy", STEEL_STRENGTH, "Yield strength."),
        number("Es", STEEL_MODULUS, "Elastic modulus. Default 200 GPa."),
        number("legs_x", legs, "Legs that run along x. Default 2."),
        number("legs_y", legs, "Legs that run along y. Default 2."),
        flag("spiral", "A spiral in place of hoops. Default false."),
        word(
            "held_bars",
            &["legs", "all"],
            "Which bars count as held: those at a leg (the default), or all.",
        ),
        number(
            "ultimate_strain",
            STEEL_STRAIN,
            "Strain at the steel's tensile strength. Default 0.10.",
        ),
        flag(
            "confining",
            "false for ties that place the bars but do not confine. Default true.",
        ),
    ];
    let rules = Group {
        displaces: NEW_SIZE,
        ..Group::default()
    };
    group_with(
        "ties",
        "Ties, hoops or a spiral.",
        rules,
        [bar_size(), keys].concat(),
    )
}
