//! A typed number and its unit become a value in result units.

use super::number::{self, Notation};
use super::suggest::{either, quoted};
use crate::units::Quantity;

/// A typed value in result units, and whether it carried its own unit.
pub fn measure(
    text: &str,
    quantity: Quantity,
    bare_size: f64,
    notation: Notation,
) -> Result<(f64, bool), String> {
    let (number, unit) = number::parse(text, notation)?;
    let size = if unit.is_empty() {
        bare_size
    } else {
        unit_size(quantity, unit).map_err(|message| match has_second_number(unit) {
            true => format!(
                "{} is not one number; write a decimal with one unit, as in `1.25 in`",
                quoted(text)
            ),
            false => message,
        })?
    };
    let value = if size == 1.0 {
        number
    } else {
        number::clean(number * size)
    };
    match value.is_finite() {
        true => Ok((value, !unit.is_empty())),
        false => Err(format!("{} is too large", quoted(text))),
    }
}

/// Whether what follows a number is the rest of a fraction, a range, or feet and inches.
fn has_second_number(rest: &str) -> bool {
    let first = rest.chars().find(|c| c.is_alphanumeric());
    first.is_some_and(char::is_numeric) && Quantity::of_unit(rest).is_none()
}

/// A unit's size in result units, or why the quantity cannot have it.
pub fn unit_size(quantity: Quantity, unit: &str) -> Result<f64, String> {
    quantity.unit_size(unit).ok_or_else(|| {
        let known: Vec<&str> = quantity
            .units()
            .iter()
            .map(|(spellings, _)| spellings[0])
            .collect();
        let remedy = if known.is_empty() {
            "remove it".to_owned()
        } else {
            format!("use {}", either(&known))
        };
        match Quantity::of_unit(unit) {
            Some(other) => format!(
                "{} is the unit of {}, but this is {}; {remedy}",
                quoted(unit),
                other.noun(),
                quantity.noun()
            ),
            None => format!(
                "{} is not a known unit of {}; {remedy}",
                quoted(unit),
                quantity.noun()
            ),
        }
    })
}
