//! What a checker would remark on, though it leaves the verdict standing.

use fibrecol_section::Column;

use crate::demand::Bracing;
use crate::request::Request;
use crate::rounding::at_most;
use crate::rules::Detailing;
use crate::units::Units;
use crate::warning::{Remark, Warning};

/// Each finding that needs no loads.
const OF_THE_COLUMN: [Finding; 4] = [no_ties, tie_spacing, too_few_bars, too_much_steel];

type Finding = fn(&Column, Detailing, Units) -> Option<Warning>;

pub(crate) fn of_the_column(column: &Column, code: Detailing, units: Units) -> Vec<Warning> {
    OF_THE_COLUMN
        .iter()
        .filter_map(|find| find(column, code, units))
        .collect()
}

fn no_ties(column: &Column, _: Detailing, _: Units) -> Option<Warning> {
    let message =
        "No ties are described. The code's strength assumes ties that keep the bars from buckling.";
    column
        .outer()
        .ties
        .is_none()
        .then(|| Warning::new(Remark::NoTies, message))
}

/// ACI 318 25.7.2.1.
fn tie_spacing(column: &Column, code: Detailing, units: Units) -> Option<Warning> {
    let (ties, size) = (column.outer().ties?, column.confinement());
    let thinnest = column.own_bars().map(|bar| bar.diameter).reduce(f64::min)?;
    let limits = [
        (16.0 * thinnest, "16 bar diameters"),
        (48.0 * ties.size.diameter, "48 tie diameters"),
        (size.width.min(size.depth), "the least side"),
        (
            code.greatest_tie_spacing.unwrap_or(f64::INFINITY),
            "the code's greatest spacing",
        ),
    ];
    let (limit, words) = limits.into_iter().min_by(|a, b| a.0.total_cmp(&b.0))?;
    (!at_most(ties.spacing, limit)).then(|| {
        let [spacing, limit] = [ties.spacing, limit].map(|length| units.length(length));
        let message = format!("The ties are {spacing} apart, which is more than {words}, {limit}. The bars may buckle between them.");
        Warning::new(Remark::TieSpacing, message)
    })
}

/// ACI 318 10.7.3.1, EN 1992 9.5.2(4).
fn too_few_bars(column: &Column, _: Detailing, _: Units) -> Option<Warning> {
    let message = "The column has fewer than the four bars that the code asks for.";
    (column.bars().len() < 4).then(|| Warning::new(Remark::TooFewBars, message))
}

fn too_much_steel(column: &Column, code: Detailing, _: Units) -> Option<Warning> {
    let percent = 100.0 * column.steel_area() / column.gross_area();
    let limit = 100.0 * code.greatest_steel;
    (!at_most(percent, limit)).then(|| {
        let message = format!("The bars are {percent:.1} % of the section, and the code allows {limit:.0} %. All of them are counted.");
        Warning::new(Remark::TooMuchSteel, message)
    })
}

/// A `height` that stands for the unbraced length, though the force table's member is much longer.
pub(crate) fn low_height(request: &Request) -> Option<Warning> {
    /// Stations that run between the floors' centres also span the beams' depth.
    const LEAST_CLEAR_SHARE: f64 = 0.75;
    let (height, span) = request.height.zip(request.span)?;
    let is_length = |bracing: &Bracing| bracing.unbraced_length.is_none() && !request.short;
    (request.bracing.iter().any(is_length) && height < LEAST_CLEAR_SHARE * span).then(|| {
        let [height, span] = [height, span].map(|length| request.units.length(length));
        let message = format!("The `height` of {height} is taken as the unbraced length, but the force table's stations span {span}. If it is only the height to wrap, give the `unbraced_length`.");
        Warning::new(Remark::LowHeight, message)
    })
}
