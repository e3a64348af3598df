//! The strength that some layers of wrap give, in the form that both guides share.

use fibrecol_section::Load;
use fibrecol_solver::Ultimate;

use crate::error::Result;
use crate::rounding::at_most;
use crate::surface::{Ray, crossing};
use crate::working::Dimension::Number;
use crate::working::{Source, Working};

pub(crate) struct WrappedStrength {
    pub max_axial: f64,
    /// Whether the concrete's strain is at its cap, past which layers add little.
    pub is_capped: bool,
    /// Each serves loads up to one of the guide's eccentricities, if it counts.
    pub regimes: [Option<Regime>; 2],
}

pub(crate) struct Regime {
    pub name: &'static str,
    pub source: Source,
    /// The equation of its utilisation.
    pub utilisation: &'static str,
    /// Without one, only the axial load is checked.
    pub curve: Option<Curve>,
}

pub(crate) struct Curve {
    pub surface: Ultimate,
    pub phi: f64,
    pub ray: Ray,
}

/// Whether a load is in compression, within an eccentricity.
pub(crate) fn is_within(load: &Load, eccentricity: f64) -> bool {
    load.p > 0.0 && at_most(load.moment() / load.p, eccentricity)
}

impl WrappedStrength {
    /// The utilisation by each regime that serves the load.
    pub fn utilisations(
        &self,
        load: &Load,
        eccentricities: [f64; 2],
        working: &mut Working,
    ) -> Result<[Option<f64>; 2]> {
        let mut utilisations = [None; 2];
        for (index, regime) in self.regimes.iter().enumerate() {
            let Some(regime) = regime else { continue };
            if is_within(load, eccentricities[index]) {
                utilisations[index] = Some(self.utilisation(regime, load, working)?);
            } else if working.is_on() {
                let text = format!("The load is too eccentric for {}.", regime.name);
                working.remark(regime.source, &text);
            }
        }
        Ok(utilisations)
    }

    fn utilisation(&self, regime: &Regime, load: &Load, working: &mut Working) -> Result<f64> {
        let mut utilisation = load.p / self.max_axial;
        if let Some(curve) = &regime.curve
            && let Some((nominal, capacity)) = crossing(&curve.surface, load)?
        {
            curve.ray.show_point(&capacity.load, working);
            utilisation = utilisation.max(curve.ray.show_ratio(load, nominal / curve.phi, working));
            (curve.ray).show_forces(&curve.surface, &capacity, utilisation, working);
        }
        if working.is_on() {
            let text = format!("Utilisation by {}", regime.name);
            working.show(
                regime.source,
                &text,
                regime.utilisation,
                Number,
                utilisation,
            );
        }
        Ok(utilisation)
    }

    /// The greatest factored moment that any regime gives.
    pub fn moment(
        &self,
        axial_load: f64,
        angle: f64,
        eccentricities: [f64; 2],
    ) -> Result<Option<f64>> {
        if axial_load <= 0.0 || !at_most(axial_load, self.max_axial) {
            return Ok(None);
        }
        let mut greatest: Option<f64> = None;
        for (regime, eccentricity) in self.regimes.iter().zip(eccentricities) {
            let Some(regime) = regime else { continue };
            let mut moment = eccentricity * axial_load;
            if let Some(Curve { surface, phi, .. }) = &regime.curve {
                let Some(capacity) = surface.at_load(axial_load / phi, angle, None)? else {
                    continue;
                };
                moment = moment.min(phi * capacity.moment_along(angle));
            }
            greatest = Some(greatest.map_or(moment, |other| other.max(moment)));
        }
        Ok(greatest)
    }
}
