//! Lets a value that equals its limit meet it, whatever the rounding of a unit or a search.

const ROUNDING: f64 = 1e-8;

pub(crate) fn at_most(value: f64, limit: f64) -> bool {
    value <= limit * (1.0 + ROUNDING)
}
