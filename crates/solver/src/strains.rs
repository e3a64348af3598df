//! The strains of a section under a given load.

use fibrecol_section::{Load, Plane};

use crate::error::{Result, require_finite};
use crate::newton::BALANCED;
use crate::path::{Goal, Path, Place};
use crate::{PreparedSection, SolveError};

/// A state that misses its moment by more than this lies across a jump from it.
const MISSED: f64 = 1e-6;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Strained {
    pub plane: Plane,
    /// Whether the section's FRP, if it has any, has been bonded by then and is not all lost.
    pub has_frp: bool,
}

/// The first state that carries a load, as its moment grows under its axial load.
pub fn strains_under(prepared: &PreparedSection, load: &Load) -> Result<Option<Strained>> {
    require_finite(load.p + load.moment(), "loads")?;
    // Unequal steel gives a moment at no curvature, so the curvature may oppose a small moment.
    for (turn, moment) in [(0.0, load.moment()), (180.0, -load.moment())] {
        let place = Place::new(load.p, load.angle() + turn);
        let Some(path) = Path::bending(prepared, place, Goal::Curve(None))? else {
            continue;
        };
        let target = moment / prepared.section.moment_scale();
        let state = match target - path.start().value {
            shortfall if shortfall < -BALANCED => continue,
            shortfall if shortfall <= BALANCED => Some(*path.start()),
            _ => path.first(|state| state.value - target)?,
        };
        if state.is_some_and(|state| (state.value - target).abs() > MISSED) {
            return Err(SolveError::NotConverged(
                "the section snaps past this load".into(),
            ));
        }
        return Ok(state.map(|state| Strained {
            plane: path.plane(&state.strains),
            has_frp: path.has_frp_at(&state),
        }));
    }
    Ok(None)
}
