//! ACI 440.2R-17: what a column must meet before any wrap may be relied on.

use fibrecol_materials::{ConcreteLaws, Edge, Law};
use fibrecol_section::{Load, Section};
use fibrecol_solver::Ultimate;

use crate::aci318_19::Aci318;
use crate::loading::worst_unwrapped;
use crate::rules::{crossing, strain_limit};
use crate::service::Combination;
use crate::working::Dimension::{Force, Moment, Number, Stress};
use crate::working::{GIVEN, Working, chosen, confirmed, recalled};
use crate::{Check, Mode, Result, ServiceLoads};

/// The shares of fc and of fy that service loads may reach (12.1.3).
const SERVICE_SHARES: [f64; 2] = [0.65, 0.60];

/// Each limit at the place along the column where it is worst.
pub(super) fn check(code: &Aci318, working: &mut Working) -> Result<Vec<Check>> {
    let Some(strengthening) = strengthening_limit(code, working)? else {
        return Ok(Vec::new());
    };
    let elastic = elastic_section(code);
    let members = code.request.service.iter();
    let places: Vec<_> = members.flat_map(|member| &member.places).collect();
    let unseen = places
        .iter()
        .map(|loads| service_stress(code, &elastic, loads, &mut Working::off()));
    let worst = Check::worst(&unseen.collect::<Result<Vec<_>>>()?);
    let service = worst.map(|index| service_stress(code, &elastic, places[index], working));
    Ok([strengthening]
        .into_iter()
        .chain(service.transpose()?)
        .collect())
}

/// Eq. 9.2: the column must stand if the wrap is lost, in a fire say.
fn strengthening_limit(code: &Aci318, working: &mut Working) -> Result<Option<Check>> {
    let (source, live, text) = if code.request.sustained_live {
        (
            recalled("ACI 440.2R 9.2"),
            1.0,
            "Strengthening limit: without its wrap the column must carry 1.1·dead + 1.0·live, as the live load is sustained.",
        )
    } else {
        (
            confirmed("ACI 440.2R Eq. 9.2"),
            0.75,
            "Strengthening limit: without its wrap the column must carry 1.1·dead + 0.75·live.",
        )
    };
    let demands = code.request.combine(Combination {
        name: "strengthening limit",
        dead: 1.1,
        live,
    });
    if !demands.is_empty() {
        working.remark(source, text);
    }
    worst_unwrapped(code, demands, Mode::StrengtheningLimit, working)
}

/// A linear section whose concrete carries no tension, bounded by the service stresses.
fn elastic_section(code: &Aci318) -> Ultimate {
    let (column, steel) = (code.column, &code.steel);
    let concrete = SERVICE_SHARES[0] * column.spec().concrete.fc / code.modulus;
    let bar = SERVICE_SHARES[1] * steel.yield_strain();
    Ultimate::new(Section::new(
        column,
        &ConcreteLaws::Uniform(Law::through(&[(0.0, 0.0), (1.0, code.modulus)])),
        &Law::through(&[(0.0, 0.0), (1.0, steel.modulus)]).mirrored(),
        vec![
            strain_limit(column.gauge(Edge::Surface), concrete),
            strain_limit(code.bars.clone(), -bar),
            strain_limit(code.bars.clone().at_depth(0.0), bar),
        ],
    ))
}

/// 12.1.3.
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
    let utilisation = working.show(
        recalled("ACI 440.2R 12.1.3"),
        "Utilisation in service",
        "us = max({fc,s}/(0.65·{fc}), {fs,s}/(0.60·{fy}))",
        Number,
        (concrete / (SERVICE_SHARES[0] * code.column.spec().concrete.fc))
            .max(bars / (SERVICE_SHARES[1] * code.steel.fy)),
    );
    let name = format!("service stress{}", loads.place);
    Ok(Check::limit(name, Mode::ServiceStress, load, utilisation))
}
