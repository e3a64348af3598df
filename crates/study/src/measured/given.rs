//! The keys under `measured`.

use std::sync::Arc;

use super::curve_file::{self, TestCurve};
use crate::analyses::Analyses;
use crate::read::{Fault, Key, Keys, Node, Range, group, keys, number};
use crate::units::Quantity::{Force, Length, Moment, Strain, Stress};
use crate::units::Units;

const DISPLACEMENT: Range = Range::new(Length, 0.1, 5000.0);

keys! {
    /// In result units, since they never reach the solver.
    pub struct Figures {
        /// The confined concrete's strength.
        strength: Option<f64> => number(Range::new(Stress, 2.0, 1000.0)),
        /// The greatest axial load.
        peak_load: Option<f64> => number(Range::new(Force, 0.1, 1e7).bare(1.0, 200e3)),
        /// The greatest moment.
        peak_moment: Option<f64> => number(Range::new(Moment, 1e-3, 1e7).bare(0.01, 500e3)),
        /// The axial strain at failure.
        ultimate_strain: Option<f64> => number(Range::new(Strain, 5e-4, 0.2)),
        /// A cantilever's greatest lateral force.
        peak_shear: Option<f64> => number(Range::new(Force, 0.1, 1e6)),
        /// Of a cantilever's top, at nominal yield.
        yield_displacement: Option<f64> => number(DISPLACEMENT),
        /// Of a cantilever's top, at failure.
        ultimate_displacement: Option<f64> => number(DISPLACEMENT),
    }
}

/// Test results to compare with.
pub struct Test {
    pub figures: Figures,
    pub curve: Option<Arc<TestCurve>>,
}

pub fn key() -> Key {
    group([Figures::declare(), vec![curve_file::key()]].concat())
        .named("measured", "Test results to compare with.")
}

/// `None` where nothing was measured.
pub fn read(node: &Node, analyses: &Analyses, units: Units) -> Result<Option<Test>, Fault> {
    if node.children().iter().all(Node::is_null) {
        return Ok(None);
    }
    let mut figures = Figures::read(node)?;
    let as_given = |name| node.get(name).and_then(Node::as_number);
    (figures.peak_load, figures.peak_moment) = (as_given("peak_load"), as_given("peak_moment"));
    figures.peak_shear = as_given("peak_shear");
    let curve = |given| curve(given, analyses, units);
    Ok(Some(Test {
        figures,
        curve: node.get("curve").map(curve).transpose()?,
    }))
}

fn curve(given: &Node, analyses: &Analyses, units: Units) -> Result<Arc<TestCurve>, Fault> {
    let curve = curve_file::curve(given, units)?;
    let lacking = match (curve.analysis, &analyses.axial) {
        ("axial", Some(axial))
            if curve.x.name == "deformation_mm" && !axial.gives_deformation() =>
        {
            "axial.gauge_length"
        }
        // Ductility has a moment-curvature curve of its own.
        ("moment_curvature", _) if analyses.ductility.is_some() => return Ok(curve),
        (analysis, _) if analyses.has(analysis) => return Ok(curve),
        (analysis, _) => analysis,
    };
    Err(given.fault(format!(
        "there is no computed curve to compare it with; add `analyses.{lacking}`"
    )))
}
