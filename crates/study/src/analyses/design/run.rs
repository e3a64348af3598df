//! A design of the column as given, and then of its repair.

use fibrecol_design::{self as design, Extras, Quantities};
use fibrecol_section::Column;
use fibrecol_solver::SolveError;

use super::convert::{quantities, result};
use super::repair;
use super::request::Request;
use super::results::Design;
use crate::record::{Keep, Recorder};
use crate::warning::StudyWarning;

pub(super) fn run(
    column: &Column,
    asked: &Request,
    working: bool,
    r: &mut Recorder,
) -> Result<Design, SolveError> {
    let diagrams = r.keep >= Keep::Curves;
    let extras = Extras { working, diagrams };
    let found = design::design(column, &asked.request, extras)?;
    r.warn(&found.warnings);
    let has_local_axes = (asked.source.as_ref()).is_some_and(|source| source.has_local_axes);
    if has_local_axes && !found.is_symmetric {
        let message = "The section is not symmetric, so the signs of the table's moments matter. Its +y must be the member's local axis 2, and its +x local axis 3: that is the view from below, a mirrored plan.";
        r.add_warning(StudyWarning::LocalAxes.with(message));
    }
    let mut design = result(column, &found, asked, r);
    let (name, supply) = &asked.product;
    design.specification =
        (asked.words()).specification((column, &found), (name.as_deref(), supply), None);
    let layers = design.sheet_layers.filter(|&layers| layers > 0.0);
    let each = found.height.and_then(|height| match layers {
        Some(layers) => Some(Quantities::of_wrap(column, layers, height, supply)),
        None => Quantities::of_jacket(column, height, found.dowel_ratio, supply),
    });
    design.quantities = each.map(|each| quantities(&each, asked, r));
    if !asked.repairs.is_empty() {
        design.repair = Some(repair::choose((column, &found), asked, extras, r)?);
    }
    Ok(design)
}
