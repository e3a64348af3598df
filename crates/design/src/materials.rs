//! The section and its materials, as every code takes them.

use fibrecol_materials::Steel;
use fibrecol_section::{Bars, Column};

use crate::design_section::is_mixed;
use crate::rounding::at_most;
use crate::warning::{Remark, Warning};
use crate::working::Dimension::{Area, Length, Stress};
use crate::working::{GIVEN, Source, Working};

/// The lines that open every column's working.
pub(crate) fn show_section(column: &Column, steel: &Steel, working: &mut Working) {
    let size = column.confinement();
    working.show(GIVEN, "Width, along x", "b", Length, size.width);
    working.show(GIVEN, "Depth, along y", "h", Length, size.depth);
    working.name("r", Length, size.corner_radius);
    working.show(GIVEN, "Gross area", "Ag", Area, size.gross_area);
    if working.is_on() {
        let layout = match column.spec().bars {
            _ if column.original().is_some() => ", old and new".to_owned(),
            Some(Bars::Rows {
                along_width,
                along_depth,
                ..
            }) => {
                format!(", {along_width} along the width and {along_depth} along the depth")
            }
            Some(Bars::Ring { .. }) => ", in a ring".to_owned(),
            _ => ", placed one by one".to_owned(),
        };
        let text = format!("Area of the {} bars{layout}", column.bars().len());
        working.show(GIVEN, &text, "As", Area, size.steel_area);
        let reach = column
            .bars()
            .iter()
            .map(|bar| bar.y.abs())
            .fold(0.0, f64::max);
        working.show(
            GIVEN,
            "From the centroid to the farthest bar, along y",
            "ys",
            Length,
            reach,
        );
    }
    if column.original().is_none() {
        let fc = size.concrete.fc;
        working.show(GIVEN, "Concrete's cylinder strength", "fc", Stress, fc);
    }
    let text = match is_mixed(column) {
        true => "The strongest bars' yield strength; each bar keeps its own",
        false => "Bars' yield strength",
    };
    working.show(GIVEN, text, "fy", Stress, steel.fy);
    working.name("Es", Stress, steel.modulus);
}

/// The steel with no more than the strength that a code counts, which `limit` states.
pub(crate) fn counted_steel(
    steel: Steel,
    (greatest, limit): (f64, &str),
    source: Source,
    warnings: &mut Vec<Warning>,
    working: &mut Working,
) -> Steel {
    if at_most(steel.fy, greatest) {
        return steel;
    }
    let message =
        format!("The bars are stronger than the code covers, so their `fy` counts as {limit}.");
    warnings.push(Warning::new(Remark::StrongSteel, message));
    let fy = working.show(source, "The most of it that counts", "fy", Stress, greatest);
    Steel { fy, ..steel }
}
