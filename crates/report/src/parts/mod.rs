//! The parts of the report, one module each. A new part is a function and a line in [`PARTS`].

mod alerts;
mod assumptions;
mod axial;
mod bending;
mod capacity;
mod comparison;
pub mod design;
mod ductility;
mod inputs;
mod interaction;
mod materials;
mod member;
mod overlay;
mod overview;
mod section;
pub mod seismic;
mod spread;
pub mod state;
mod strength;
mod study;

use crate::document::{Document, Part};
use crate::labels::MEAN;
use crate::order::Order;
pub use alerts::alerts;
pub use comparison::comparison_table;
pub use section::of_case as section_of;
pub use spread::{percentile_table, table_of_cases};
pub use study::Study;
use study::{Axes, CURVATURE, LOAD, MOMENT, Measure, Of, STRAIN};

/// A design comes first, since only it says pass or fail.
const DESIGN_PARTS: &[fn(&Study<'_>) -> Part] = &[
    design::schedule,
    design::repairs,
    design::basis,
    seismic::schedule,
    design::working,
    seismic::working,
];

/// What follows in a study that makes no mean prediction.
const PLAIN_PARTS: &[fn(&Study<'_>) -> Part] = &[spread::requested, inputs::part];

/// In the report's order. A part with nothing to show returns no blocks.
const PARTS: &[fn(&Study<'_>) -> Part] = &[
    comparison::part,
    overview::part,
    inputs::part,
    section::part,
    materials::part,
    spread::requested,
    state::part,
    axial::part,
    bending::part,
    interaction::part,
    capacity::part,
    ductility::part,
    member::part,
    strength::part,
    spread::trends,
    spread::distributions,
    spread::curves,
    spread::worst,
    assumptions::part,
];

pub fn document(study: &Study<'_>) -> Document {
    let alerts = alerts(study.header, study.totals, study.survey, study.notes);
    let rest = if study.survey.designs.are_all() {
        PLAIN_PARTS
    } else {
        PARTS
    };
    let mut parts: Vec<Part> = rest.iter().map(|part| part(study)).collect();
    // A large study shows the column of just one case, which must not stand before the results of all.
    if !study.survey.is_small() {
        parts.order_by_key(|part| !part.is_result);
    }
    parts.splice(0..0, DESIGN_PARTS.iter().map(|part| part(study)));
    Document::new(alerts, parts)
}
