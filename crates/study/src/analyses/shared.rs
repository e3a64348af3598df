//! The keys and limits that several analyses have in common.

use fibrecol_section::{Column, Shape};

use crate::column::load;
use crate::read::{Fault, Key, Node, Range, count, number};
use crate::units::Quantity::Length;

const MAX_STEPS: usize = 100_000;
pub const MAX_AXIAL_LOADS: usize = 10_000;
pub const MAX_ANGLES: usize = 720;
/// Curves times steps, or angles times loads, in one analysis of one case.
const MAX_POINTS: usize = 2_000_000;

/// Fewer curves than this are over before threads would have started.
pub const PARALLEL_CURVES: usize = 6;

pub const MEMBER_LENGTH: Range = Range::new(Length, 50.0, 500e3).bare(120.0, 100e3);

/// Between a wrap and a column's end.
pub const WRAP_GAP: Range = Range::new(Length, 1.0, 50.8).or_zero();

pub fn steps() -> Key {
    count(2, MAX_STEPS).help("Steps along the curve.")
}

pub fn angle() -> Key {
    number(Range::ANGLE).help("Direction of the moment, from +y (Mx) toward +x (My).")
}

pub fn angles() -> Key {
    let help = "Directions of the moment, from +y (Mx) toward +x (My).";
    number(Range::ANGLE)
        .listed(MAX_ANGLES)
        .label("Angle")
        .help(help)
}

pub fn axial_loads() -> Key {
    number(Range::FORCE)
        .listed(MAX_AXIAL_LOADS)
        .label("Axial load")
}

pub fn axial_ratios() -> Key {
    let help = "Shares of fc·Ag, in place of `axial_loads`.";
    load::ratio().listed(MAX_AXIAL_LOADS).help(help)
}

pub fn axial_ratio() -> Key {
    load::ratio().help("A share of fc·Ag, in place of `axial_load`.")
}

/// For a group with both: the one that a case gives displaces the other that it inherits.
pub const LOADS_OR_RATIOS: &[(&str, &[&str])] = &[
    ("axial_loads", &["axial_ratios"]),
    ("axial_ratios", &["axial_loads"]),
];
pub const LOAD_OR_RATIO: &[(&str, &[&str])] = &[
    ("axial_load", &["axial_ratio"]),
    ("axial_ratio", &["axial_load"]),
];

/// The loads that a group's `axial_ratios` stand for.
pub fn loads_of_ratios(
    node: &Node,
    ratios: &Option<Vec<f64>>,
    column: &Column,
) -> Result<Option<Vec<f64>>, Fault> {
    node.exclusive("axial_loads", &["axial_ratios"])?;
    let load = |&ratio: &f64| load::of_ratio(ratio, column);
    Ok(ratios.as_ref().map(|all| all.iter().map(load).collect()))
}

/// The load that a group's `axial_ratio` stands for.
pub fn load_of_ratio(
    node: &Node,
    ratio: Option<f64>,
    column: &Column,
) -> Result<Option<f64>, Fault> {
    node.exclusive("axial_load", &["axial_ratio"])?;
    Ok(ratio.map(|ratio| load::of_ratio(ratio, column)))
}

pub fn check_size(node: &Node, points: usize) -> Result<(), Fault> {
    if points > MAX_POINTS {
        return Err(node.fault(format!("asks for {points} points, and the limit for one case is {MAX_POINTS}; ask for fewer, or spread them over a `sweep`")));
    }
    Ok(())
}

/// A `length` shorter than the section is wide was typed in feet or centimetres.
pub fn check_length(node: &Node, length: f64, column: &Column) -> Result<(), Fault> {
    // The squattest cantilevers in the PEER database are about as long as they are deep.
    const LEAST_ASPECT: f64 = 0.8;
    let least_side = match column.outer().shape {
        Shape::Rectangle { width, depth, .. } | Shape::Ellipse { width, depth } => width.min(depth),
        Shape::Circle { diameter } | Shape::Ring { diameter, .. } => diameter,
        Shape::Outline { .. } => column.gross_area().sqrt(),
    };
    if length < LEAST_ASPECT * least_side {
        let message = "is less than the section's width; give its unit, as in `4 m` or `12 ft`";
        return Err(node.fault_in("length", message));
    }
    Ok(())
}
