//! ACI 440.2R-17, 12.1.3: the stresses in service of a column that relies on a wrap.

use std::rc::Rc;

use fibrecol_section::Load;
use fibrecol_solver::Ultimate;

use super::rules::Aci318;
use crate::check::{Check, Criterion, Role};
use crate::demand::Demand;
use crate::elastic;
use crate::error::Result;
use crate::guide::Wrapping;
use crate::service::ServiceLoads;
use crate::surface::crossing;
use crate::warning::{Remark, Warning};
use crate::working::Dimension::{Force, Moment, Number, Stress};
use crate::working::{GIVEN, Working, chosen, recalled};

const KIND: Remark = Remark::ServiceStress;
/// The shares of fc and of fy that service loads may reach (12.1.3).
const SERVICE_SHARES: [f64; 2] = [0.65, 0.60];

pub(super) struct ServiceStress<'a>(pub Rc<Aci318<'a>>);

impl Criterion for ServiceStress<'_> {
    fn role(&self) -> Role {
        Role::LimitOnWrapping
    }

    fn binds_without_confinement(&self) -> bool {
        false
    }

    /// At the place along the column where it is worst.
    fn run(&self, _: &[Demand], _: &Wrapping, working: &mut Working) -> Result<Vec<Check>> {
        let code = &self.0;
        let places: Vec<_> = code.request.service_loads().collect();
        if places.is_empty() {
            return Ok(Vec::new());
        }
        let elastic = elastic_section(code);
        let unshown = places
            .iter()
            .map(|loads| service_stress(code, &elastic, loads, &mut Working::off()));
        let worst = Check::worst(&unshown.collect::<Result<Vec<_>>>()?).expect("there are loads");
        Ok(vec![service_stress(
            code,
            &elastic,
            places[worst],
            working,
        )?])
    }

    fn no_remedy(&self) -> Option<Warning> {
        let message = "Service stresses exceed the limits of ACI 440.2R (12.1.3), and a wrap does not lower them. Try a `jacket` under `repairs`, or lower the load.";
        Some(Warning::new(KIND, message))
    }
}

/// A linear section whose concrete carries no tension, bounded by the service stresses.
fn elastic_section(code: &Aci318) -> Ultimate {
    let concrete = SERVICE_SHARES[0] * code.column.spec().concrete.fc / code.modulus;
    let bar = SERVICE_SHARES[1] * code.least_yield_strain();
    elastic::section(code.column, code.modulus, [concrete, bar], Vec::new())
}

fn service_stress(
    code: &Aci318,
    elastic: &Ultimate,
    loads: &ServiceLoads,
    working: &mut Working,
) -> Result<Check> {
    let load: Load = loads.combined(1.0, 1.0);
    working.name("PD", Force, loads.dead.p);
    working.name("PL", Force, loads.live.p);
    working.show(GIVEN, "Service load", "Ps = {PD} + {PL}", Force, load.p);
    working.show(GIVEN, "and its moment", "Ms", Moment, load.moment());
    let [concrete, bars] = crossing(elastic, &load)?.map_or([0.0; 2], |(scale, capacity)| {
        let edge = elastic.section().surface().strain(&capacity.plane);
        let pulled = -code.bars.strain(&capacity.plane);
        let pushed = code.bars.clone().at_depth(0.0).strain(&capacity.plane);
        [
            scale * edge.max(0.0) * code.modulus,
            scale * pulled.max(pushed) * code.steel.modulus,
        ]
    });
    let source = chosen("ACI 440.2R 12.1.3");
    let text = "Greatest stress in the concrete, on a linear cracked section";
    working.show(source, text, "fc,s", Stress, concrete);
    working.show(source, "and in a bar", "fs,s", Stress, bars);
    let fy = working.name("fy", Stress, code.least_yield_strain() * code.steel.modulus);
    let utilisation = working.show(
        recalled("ACI 440.2R 12.1.3"),
        "Utilisation in service",
        "us = max({fc,s}/(0.65·{fc}), {fs,s}/(0.60·{fy}))",
        Number,
        (concrete / (SERVICE_SHARES[0] * code.column.spec().concrete.fc))
            .max(bars / (SERVICE_SHARES[1] * fy)),
    );
    let name = format!("service stress{}", loads.place);
    Ok(Check::limit(name, KIND.name(), load, utilisation))
}
