//! What every analysis is: keys, a request that they are read into, and a way to run it.

use fibrecol_section::Column;
use fibrecol_solver::{SolveError, Specimen};

use crate::read::{Echo, Fault, Key, Node};
use crate::record::Recorder;
use crate::units::Units;

/// Implemented by an analysis's request, which is in N, mm and degrees with its defaults filled in.
pub trait Analysis: Sized {
    /// The type of its field of a case, or a tuple where it has several.
    type Output;
    const BASIS: Basis;
    /// Whether it takes the case's own `loads`.
    const CHECKS_LOADS: bool = false;

    /// Its group under `analyses`, with its help.
    fn key() -> Key;

    fn from_keys(node: &Node, context: &mut Context) -> Result<Self, Fault>;

    fn run(&self, job: &Job, recorder: &mut Recorder) -> Result<Self::Output, SolveError>;

    /// The axial loads that the user gave it, to warn where they all pull.
    fn axial_loads(&self) -> impl Iterator<Item = f64> {
        std::iter::empty()
    }
}

/// What an analysis's numbers rest on.
#[derive(Clone, Copy, PartialEq)]
pub enum Basis {
    /// The column's stress-strain model, with mean strengths.
    Model,
    /// Closed formulas, which are so quick that `fibrecol check` runs them.
    Formula,
    /// A design code, to which no mean prediction belongs.
    Code,
}

/// What an analysis can know of its case while it is read.
pub struct Context<'a> {
    /// The case's merged values.
    pub root: &'a Node,
    pub column: &'a Column,
    /// The case's own name, without what a sweep adds.
    pub name: Option<&'a str>,
    pub units: Units,
    /// The index of the case that a value names, at the same sweep point and sample.
    pub find_case: &'a dyn Fn(&Node) -> Result<usize, Fault>,
    pub echo: &'a mut Echo,
}

/// What an analysis can know of its case while it runs.
pub struct Job<'a> {
    pub column: &'a Column,
    pub specimen: Option<&'a Specimen<'a>>,
    /// Whether a design's working is kept.
    pub keeps_working: bool,
    /// The peak axial load of another case, by its index.
    pub peak_of_case: &'a dyn Fn(usize) -> Result<f64, SolveError>,
}

impl<'a> Job<'a> {
    /// The column under its model.
    pub fn specimen(&self) -> &'a Specimen<'a> {
        self.specimen
            .expect("an analysis that uses the model has `Basis::Model`")
    }
}
