//! What can end a cantilever, and the displacement at which each does.

use fibrecol_materials::{Steel, Warning, WarningCode};
use fibrecol_section::Column;

use super::buckling;
use super::cantilever::Cantilever;
use super::shear::{Envelope, Loading};
use super::splice::{Splice, splice};
use crate::State;
use crate::error::Result;
use crate::line::Equilibrium;
use crate::moment_curvature::Bending;

/// What can end a cantilever.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CantileverFailure {
    /// The section reaches its ultimate point.
    Flexure,
    BarBuckling,
    Shear,
    Splice,
}

impl CantileverFailure {
    pub fn name(self) -> &'static str {
        match self {
            Self::Flexure => "flexure",
            Self::BarBuckling => "bar_buckling",
            Self::Shear => "shear",
            Self::Splice => "splice",
        }
    }
}

pub(super) struct Limits<'a> {
    pub column: &'a Column,
    pub steel: &'a Steel,
    pub bending: &'a Bending<'a>,
    pub cantilever: &'a Cantilever<'a>,
    pub nominal: State,
    pub yield_displacement: f64,
    /// At the section's ultimate point.
    pub last_displacement: f64,
}

/// Whether a jacket's bars run past any lap of the old ones.
fn has_new_bars(column: &Column) -> bool {
    column.original().is_some() && column.own_bars().next().is_some()
}

/// The limits that no formula gives for this column.
pub(super) fn left_out(column: &Column) -> Vec<Warning> {
    let shear = column.shear_section(0, -1.0).is_none().then(|| {
        let message = "The formulas for shear cover only rectangles and circles, so shear is not among this column's limits. It may end the column first: check it by other means.";
        Warning::new(WarningCode::ShearNotChecked, message)
    });
    let lap = (column.spec().plain_bars && column.spec().lap_length.is_some()).then(|| {
        let message = "The formulas for a lap cover only ribbed bars, so this one is not among the column's limits. `seismic` under EN 1998-3 covers a hooked lap of plain bars.";
        Warning::new(WarningCode::LapNotChecked, message)
    });
    let jacketed = (has_new_bars(column) && column.spec().lap_length.is_some()).then(|| {
        let message = "The formulas for a lap do not cover one inside a jacket that has bars of its own, so it is not among the column's limits. Check it by other means.";
        Warning::new(WarningCode::LapNotChecked, message)
    });
    shear.into_iter().chain(jacketed.or(lap)).collect()
}

impl Limits<'_> {
    /// The first to be reached comes first. Shear and a lap are listed only if the curve meets them.
    pub fn in_order(&self) -> Result<Vec<(CantileverFailure, f64)>> {
        let buckling = self.buckling();
        let mut limits = vec![
            (CantileverFailure::Flexure, self.last_displacement),
            (CantileverFailure::BarBuckling, buckling),
        ];
        let brittle = [
            (CantileverFailure::Shear, self.shear()?),
            (CantileverFailure::Splice, self.lap(buckling)?),
        ];
        limits.extend(brittle.into_iter().filter_map(|(failure, displacement)| {
            Some((
                failure,
                displacement.filter(|&at| at < self.last_displacement)?,
            ))
        }));
        limits.sort_by(|a, b| a.1.total_cmp(&b.1));
        Ok(limits)
    }

    fn push(&self, state: &Equilibrium) -> (f64, f64) {
        self.cantilever.push(&self.bending.state(state))
    }

    /// Bars do not buckle before the column yields (our choice).
    fn buckling(&self) -> f64 {
        let (options, bar) = (self.cantilever.options, self.cantilever.largest_bar);
        let (length, angle) = (options.length, options.angle);
        let drift = buckling::drift(self.column, bar, options.axial_load, length, angle);
        (length * drift).max(self.yield_displacement)
    }

    fn envelope(&self) -> Option<Envelope> {
        let options = self.cantilever.options;
        let loading = Loading {
            axial_load: options.axial_load,
            length: options.length,
            neutral_axis_depth: self.nominal.neutral_axis_depth.unwrap_or(f64::INFINITY),
        };
        Envelope::new(self.column, options.angle, loading)
    }

    /// `(displacement, strength)`, as far as the section's ultimate point.
    pub fn shear_envelope(&self) -> Vec<(f64, f64)> {
        let Some(envelope) = self.envelope() else {
            return Vec::new();
        };
        let corners = envelope.corners().map(|at| at * self.yield_displacement);
        let reached = corners
            .into_iter()
            .filter(|&at| at < self.last_displacement);
        ([0.0]
            .into_iter()
            .chain(reached)
            .chain([self.last_displacement]))
        .map(|at| (at, envelope.at(at / self.yield_displacement)))
        .collect()
    }

    /// Where the curve meets the envelope.
    fn shear(&self) -> Result<Option<f64>> {
        let Some(envelope) = self.envelope() else {
            return Ok(None);
        };
        let excess = |state: &Equilibrium| {
            let (displacement, shear) = self.push(state);
            shear / envelope.at(displacement / self.yield_displacement) - 1.0
        };
        // A falling curve may meet the envelope only round its last corner, between two knots.
        let corner = envelope.corners()[1] * self.yield_displacement;
        let past_corner = |state: &Equilibrium| self.push(state).0 / corner - 1.0;
        let path = &self.bending.path;
        let met = match path.first(past_corner)? {
            Some(at_corner) if excess(&at_corner) >= 0.0 => {
                path.first(|state| excess(state).max(past_corner(state)))?
            }
            _ => path.first(excess)?,
        };
        Ok(met.map(|state| self.push(&state).0))
    }

    fn lap(&self, buckling: f64) -> Result<Option<f64>> {
        let spec = self.column.spec();
        let length = spec
            .lap_length
            .filter(|_| !spec.plain_bars && !has_new_bars(self.column));
        let lapped = self.column.original().unwrap_or(self.column);
        let Some((length, bar)) = length.and_then(|own| Some((own, lapped.largest_bar()?))) else {
            return Ok(None);
        };
        Ok(match splice(self.column, &bar, self.steel.fy, length) {
            Splice::Slips(share) => {
                let slips = self
                    .bending
                    .bar_reaches(share * self.steel.yield_strain())?;
                slips.map(|state| self.push(&state).0)
            }
            Splice::Lasts(share) => {
                let plastic = buckling.min(self.last_displacement) - self.yield_displacement;
                Some(self.yield_displacement + share * plastic)
            }
            Splice::Holds => None,
        })
    }
}
