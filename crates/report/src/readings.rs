//! What a reader can read off a chart by pointing at it.

use serde::Serialize;

#[derive(Clone, Debug, Default)]
pub struct Readings {
    /// The labels of x and y, with their units.
    pub axes: [String; 2],
    /// For each axis, the names of its values, if they have any.
    pub categories: [Vec<String>; 2],
    pub traces: Vec<Trace>,
}

#[derive(Clone, Debug)]
pub struct Trace {
    pub label: String,
    /// Each in pixels, and in the units of the axes.
    pub points: Vec<([f64; 2], [f64; 2])>,
    pub curve: Option<CurveName>,
}

/// The curve of the results that a series follows point for point.
#[derive(Clone, Debug, Serialize)]
pub struct CurveName {
    pub case: usize,
    pub name: String,
}
