//! A column in service: linear, with concrete that carries no tension.

use fibrecol_materials::{ConcreteLaws, Edge, Law, Steel};
use fibrecol_section::{Column, LaterOf, Load, Part, Plane, StrainLimit};
use fibrecol_solver::Ultimate;

use crate::error::Result;
use crate::surface::{crossing, strain_limit};

fn linear(modulus: f64) -> Law {
    Law::through(&[(0.0, 0.0), (1.0, modulus)])
}

/// A column of one concrete, bounded by a strain in that and one in its bars.
pub(crate) fn section(column: &Column, modulus: f64, limits: [f64; 2], frp: Vec<Part>) -> Ultimate {
    let steel = |steel: &Steel| linear(steel.modulus).mirrored();
    let mut parts = column.parts_under(&ConcreteLaws::Uniform(linear(modulus)), steel);
    let mut ends: Vec<StrainLimit> = vec![strain_limit(column.gauge(Edge::Surface), limits[0])];
    if let Some(bars) = column.bar_gauge() {
        ends.push(strain_limit(bars.clone(), -limits[1]));
        ends.push(strain_limit(bars.at_depth(0.0), limits[1]));
    }
    parts[0].limits.extend(ends.into_iter().map(LaterOf::from));
    parts.extend(frp);
    Ultimate::new(column.section(parts, Plane::default()))
}

/// The strains under a load, on a section with no part that was put in place under load.
pub(crate) fn under(section: &Ultimate, load: &Load) -> Result<Plane> {
    let scaled = crossing(section, load)?.map(|(scale, capacity)| Plane {
        strain: scale * capacity.plane.strain,
        kx: scale * capacity.plane.kx,
        ky: scale * capacity.plane.ky,
    });
    Ok(scaled.unwrap_or_default())
}

/// A section whose only use is [`under`], for which any bound serves.
pub(crate) fn bare(column: &Column, modulus: f64) -> Ultimate {
    section(column, modulus, [0.001; 2], Vec::new())
}

pub(crate) fn strains(column: &Column, modulus: f64, load: &Load) -> Result<Plane> {
    under(&bare(column, modulus), load)
}
