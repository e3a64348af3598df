//! A design of the column as given, and then of its repair.

use fibrecol_design::{self as design, Extras, Quantities};
use fibrecol_section::Column;
use fibrecol_solver::SolveError;

use super::convert::{quantities, result};
use super::repair;
use super::request::{LoadSource, Request};
use super::results::Design;
use crate::record::{Keep, Recorder};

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
    let source = asked.source.as_ref();
    source
        .into_iter()
        .for_each(|source| warn_of_signs(source, found.is_symmetric, r));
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

/// What a force table may have got the wrong way round.
fn warn_of_signs(source: &LoadSource, is_symmetric: bool, r: &mut Recorder) {
    if source.has_local_axes && !is_symmetric {
        r.warn_of("local_axes", "The section is not symmetric, so the signs of the table's moments matter. Its +y must be the member's local axis 2, and its +x local axis 3: that is the view from below, a mirrored plan.");
    }
}
