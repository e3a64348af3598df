//! What a checker would remark on in shear and torsion.

use fibrecol_section::{Column, ShearSection};

use super::resistance::ShearResistance;
use crate::demand::Demand;
use crate::request::Request;
use crate::rounding::at_most;
use crate::shear::ShearStrength;
use crate::sheet::Sheet;
use crate::units::Units;
use crate::warning::{Remark, Warning};

/// Each load and direction with a shear above `from`, with its section and unwrapped strength.
fn above<'a>(
    resistance: &'a ShearResistance,
    demands: &'a [Demand],
    from: fn(&ShearStrength) -> f64,
) -> impl Iterator<Item = (&'a Demand, &'a ShearSection, ShearStrength)> {
    let loads = demands.iter().flat_map(|demand| [(demand, 0), (demand, 1)]);
    loads.filter_map(move |(demand, axis)| {
        let (section, strength) = resistance.weakest(axis, demand.load.p, None);
        (demand.shear.along(axis) > from(&strength)).then_some((demand, section, strength))
    })
}

/// ACI 318 10.6.2 and 10.7.6.5.2; EN 1992 9.2.2.
pub(super) fn ties(
    resistance: &ShearResistance,
    demands: &[Demand],
    units: Units,
) -> Option<Warning> {
    let mut needing = above(resistance, demands, |strength| strength.needs_ties_from);
    needing.find_map(|(demand, section, strength)| {
        let fault = match section.ties {
            None => "none are described".to_owned(),
            Some(ties) if !at_most(ties.spacing, strength.greatest_spacing) => format!(
                "they are {} apart, where the code allows {}",
                units.length(ties.spacing),
                units.length(strength.greatest_spacing)
            ),
            Some(ties) if !at_most(strength.least_ties, ties.area / ties.spacing) => format!(
                "they are {:.0} % of the least that the code asks for",
                (100.0 * ties.area / ties.spacing / strength.least_ties).floor()
            ),
            Some(_) => return None,
        };
        let message = format!(
            "The shear of \"{}\" calls for ties, and {fault}.",
            demand.name
        );
        Some(Warning::new(Remark::ShearTies, message))
    })
}

/// Strips that a column relies on keep to the spacing of ties (ACI 440.2R 11.4.2, recalled).
pub(super) fn strips(
    resistance: &ShearResistance,
    demands: &[Demand],
    sheet: &Sheet,
    units: Units,
) -> Option<Warning> {
    let strips = sheet.wrap.strips.filter(|own| own.gap > 0.0)?;
    let pitch = strips.width + strips.gap;
    let limit = above(resistance, demands, |strength| strength.value)
        .map(|(_, section, _)| section.tension.depth / 2.0)
        .reduce(f64::min)?;
    (!at_most(pitch, limit)).then(|| {
        let [pitch, limit] = [pitch, limit].map(|length| units.length(length));
        let message = format!("The strips that carry shear are at {pitch} centres, and the guides allow half the effective depth, {limit}.");
        Warning::new(Remark::StripSpacing, message)
    })
}

/// Torsion above φ times a quarter of the cracking torque (ACI 318 22.7.1.1 and 22.7.4.1,
/// recalled), under every code (our choice). An outline has the perimeter of its bounding box.
pub(super) fn torsion(column: &Column, request: &Request) -> Option<Warning> {
    let size = column.confinement();
    let (area, cracking) = (size.gross_area, 0.33 * size.concrete.fc.sqrt().min(8.3));
    let perimeter = crate::sheet::perimeter(column);
    let excess = |demand: &Demand| {
        let axial = (1.0 + demand.load.p / (area * cracking)).max(0.0).sqrt();
        let threshold = 0.75 * cracking / 4.0 * area * area / perimeter * axial;
        demand.shear.torsion.abs() - threshold
    };
    let worst = (request.loads.iter()).max_by(|a, b| excess(a).total_cmp(&excess(b)))?;
    (excess(worst) > 0.0).then(|| {
        let torque = worst.shear.torsion.abs();
        let [torque, threshold] =
            [torque, torque - excess(worst)].map(|torque| request.units.moment(torque));
        let message = format!(
            "The torsion of \"{}\", {torque}, is above the {threshold} that may be neglected, and is not checked.",
            worst.name
        );
        Warning::new(Remark::Torsion, message)
    })
}
