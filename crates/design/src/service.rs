//! Unfactored dead and live loads, and the combinations that are formed from them.

use fibrecol_section::Load;

use crate::demand::{Bracing, Demand};
use crate::member::MemberMoment;
use crate::shear::Shear;

/// One member's unfactored loads.
#[derive(Debug, Clone, PartialEq)]
pub struct Service {
    /// Of its stations.
    pub span: Option<f64>,
    pub places: Vec<ServiceLoads>,
}

impl Service {
    /// Loads that are known at one place only.
    pub fn of(dead: Load, live: Load) -> Self {
        let loads = ServiceLoads {
            place: String::new(),
            station: None,
            dead,
            live,
            shears: Default::default(),
        };
        Self {
            span: None,
            places: vec![loads],
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct ServiceLoads {
    /// What ends the name of a check here, such as " at 2.5 m".
    pub place: String,
    /// Its position along the member, in any unit.
    pub station: Option<f64>,
    pub dead: Load,
    pub live: Load,
    /// Of the dead load, and of the live.
    pub shears: [Shear; 2],
}

impl ServiceLoads {
    pub(crate) fn combined(&self, dead: f64, live: f64) -> Load {
        Load {
            p: dead * self.dead.p + live * self.live.p,
            mx: dead * self.dead.mx + live * self.live.mx,
            my: dead * self.dead.my + live * self.live.my,
        }
    }
}

/// Factors on the dead and the live load.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Combination {
    pub name: &'static str,
    pub dead: f64,
    pub live: f64,
}

impl Service {
    /// The combination at each of `places`.
    pub(crate) fn combine(
        &self,
        combination: Combination,
        bracing: [Bracing; 2],
        sustained_live: bool,
    ) -> Vec<Demand> {
        let Combination { name, dead, live } = combination;
        let stations = self
            .places
            .iter()
            .filter_map(|loads| Some((loads.station?, loads.combined(dead, live))));
        let member_moments = MemberMoment::along(&stations.collect::<Vec<_>>());
        let demand = |loads: &ServiceLoads| {
            let load = loads.combined(dead, live);
            let sustained = loads.combined(dead, if sustained_live { live } else { 0.0 });
            let share = if load.p > 0.0 {
                (sustained.p / load.p).clamp(0.0, 1.0)
            } else {
                0.0
            };
            // A share that is given may know of live load that stays, but no dead load leaves.
            let bracing = bracing.map(|bracing| Bracing {
                sustained_share: Some(share.max(bracing.sustained_share.unwrap_or(0.0))),
                ..bracing
            });
            let [of_dead, of_live] = loads.shears;
            Demand {
                shear: Shear::default().plus(dead, of_dead).plus(live, of_live),
                span: self.span,
                member_moments,
                ..Demand::new(format!("{name}{}", loads.place), load, bracing)
            }
        };
        self.places.iter().map(demand).collect()
    }
}
