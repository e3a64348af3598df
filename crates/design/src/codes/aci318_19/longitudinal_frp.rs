//! ACI 440.2R-17, chapter 10, for a column: sheets along its faces, and near-surface bars.

use std::rc::Rc;

use fibrecol_materials::models::stress_block::CRUSHING_STRAIN;
use fibrecol_materials::sheet::debonding_strain;
use fibrecol_materials::{Law, Piece};
use fibrecol_section::{Fibre, Load, Material, Nsm, StrainLimit};
use fibrecol_solver::{Capacity, SolveError, Ultimate};

use super::aci440_17::strengthening_limit;
use super::rules::{Aci318, crushing};
use crate::bonded::Bonded;
use crate::check::{Check, Criterion, Role};
use crate::compatibility::{Compatibility, Elements};
use crate::demand::Demand;
use crate::elastic;
use crate::error::Result;
use crate::guide::Wrapping;
use crate::product::Product;
use crate::rounding::at_most;
use crate::strengthened::{Bonding, Flexure};
use crate::surface::{crossing, symmetry};
use crate::warning::{Remark, Warning};
use crate::working::Dimension::{Force, Length, Moment, Number, Strain};
use crate::working::{GIVEN, Working, chosen, confirmed, recalled};

/// 1 − ψf.
const DISCOUNT: f64 = 0.15;

pub(super) fn bonding<'a>(
    code: &Rc<Aci318<'a>>,
    products: &'a [Product],
    working: &mut Working,
) -> Result<Bonding<'a>> {
    let fc = code.column.spec().concrete.fc;
    let bonded = Bonded::new(
        code.column,
        code.request,
        products,
        code.modulus,
        design_strain,
        working,
    )?;
    // The guide's parabola, for concrete that has not reached its crushing strain.
    let peak = 1.7 * fc / code.modulus;
    let curve = Law::new([Piece {
        to: (2.0 * peak).min(CRUSHING_STRAIN),
        ..Piece::parabola(peak, code.effective_share * fc)
    }]);
    let surface = |law, frp| {
        let surface = code.section.surface(&[crushing(law)], 1.0, frp);
        (Elements::new(surface.section()), surface)
    };
    let service = Service {
        code: code.clone(),
        section: elastic::section(
            code.column,
            code.modulus,
            [fc / code.modulus, 0.8 * code.least_yield_strain()],
            bonded.parts_up_to(creep_rupture_strain),
        ),
    };
    Ok(Bonding {
        flexure: Rc::new(AciFlexure {
            crushing: surface(code.block.clone(), bonded.parts()),
            debonding: surface(curve.held(), bonded.parts_up_to(|_, strain| strain)),
            limits: bonded.limits(|_, strain| strain),
            code: code.clone(),
        }),
        limits: vec![
            Box::new(strengthening_limit(code.clone())),
            Box::new(service),
        ],
    })
}

/// εfd (10.1.1).
fn design_strain(product: &Product, fc: f64, working: &mut Working) -> f64 {
    let rupture = product.environment * product.rupture_strain;
    let Some(stiffness) = product.stiffness else {
        let (source, strain) = (recalled("ACI 440.2R 10.1.1"), Nsm::DEBONDING * rupture);
        return working.show(
            source,
            "Debonding strain",
            "εfd = 0.7·{CE}·{εfu}",
            Strain,
            strain,
        );
    };
    working.show(
        confirmed("ACI 440.2R Eq. 10.1.1"),
        "Debonding strain",
        "εfd = min(0.41·√({fc}/{Et}), 0.9·{CE}·{εfu})",
        Strain,
        debonding_strain(fc, stiffness, Some(rupture)),
    )
}

/// Table 10.2.9, and never past debonding.
fn creep_rupture_strain(product: &Product, design_strain: f64) -> f64 {
    let share = match product.fibre {
        Fibre::Carbon => 0.55,
        Fibre::Aramid => 0.30,
        Fibre::Glass => 0.20,
    };
    design_strain.min(share * product.environment * product.rupture_strain)
}

struct AciFlexure<'a> {
    code: Rc<Aci318<'a>>,
    /// With the stress block, which holds only if no FRP has debonded by then.
    crushing: (Elements, Ultimate),
    debonding: (Elements, Ultimate),
    limits: Vec<StrainLimit>,
}

/// An ultimate state whose moment, less the discount on its FRP, is a multiple of a load's.
struct Discounted {
    capacity: Capacity,
    /// The load over that multiple.
    nominal: f64,
    /// The FRP's tension, and its moment about the concrete's resultant.
    frp: Load,
}

fn discounted((elements, surface): &(Elements, Ultimate), load: &Load) -> Result<Discounted> {
    const ROUNDS: usize = 60;
    /// Of the section's scale. A bar that enters the stress block leaves a step of about this.
    const SETTLED: [f64; 2] = [1e-8, 1e-4];
    let (mut added, scale) = ([0.0; 2], surface.section().moment_scale());
    for round in 0..ROUNDS {
        let aim = Load {
            p: load.p,
            mx: load.mx + added[0],
            my: load.my + added[1],
        };
        let Some((nominal, capacity)) = crossing(surface, &aim)? else {
            break;
        };
        let forces = elements.forces(&capacity.plane);
        let of = |material| forces.iter().filter(move |one| one.material == material);
        let centre = of(Material::Concrete).next().map_or([0.0; 2], |one| one.at);
        let mut frp = Load::default();
        for one in of(Material::Frp) {
            frp.p -= one.force;
            frp.mx += one.force * (one.at[1] - centre[1]);
            frp.my += one.force * (one.at[0] - centre[0]);
        }
        let next = [frp.mx, frp.my].map(|moment| DISCOUNT * nominal * moment);
        let change = libm::hypot(next[0] - added[0], next[1] - added[1]) / (nominal * scale);
        if change <= SETTLED[usize::from(round > ROUNDS / 2)] {
            return Ok(Discounted {
                capacity,
                nominal,
                frp,
            });
        }
        added = next;
    }
    let message = "the strength with longitudinal FRP did not settle";
    Err(SolveError::NotConverged(message.to_owned()))
}

impl Flexure for AciFlexure<'_> {
    fn utilisation(&self, load: &Load, working: &mut Working) -> Result<f64> {
        let mut state = (&self.crushing, discounted(&self.crushing, load)?);
        let plane = state.1.capacity.plane;
        let source = confirmed("ACI 440.2R 10.2.10");
        let text = if self
            .limits
            .iter()
            .all(|one| at_most(one.usage(&plane), 1.0))
        {
            "With the FRP the concrete crushes first, under the stress block: axial load"
        } else {
            state = (&self.debonding, discounted(&self.debonding, load)?);
            "The FRP debonds first, so the concrete follows fc·(2x − x²), x = ε·Ec/(1.7·fc): axial load"
        };
        let (
            (_, surface),
            Discounted {
                capacity,
                nominal,
                frp,
            },
        ) = state;
        working.show(source, text, "Pnf", Force, capacity.load.p);
        working.show(source, "and moment", "Mnf", Moment, capacity.load.moment());
        if frp.p > 0.0 {
            working.show(GIVEN, "The FRP's tension", "Ff", Force, frp.p);
            let text = "and its distance to the concrete's resultant";
            working.show(GIVEN, text, "zf", Length, frp.moment() / frp.p);
        }
        let text = "The moment less 0.15·Ff·zf, for ψf = 0.85, each about its own axis";
        working.show(
            chosen("ACI 440.2R 10.2.10"),
            text,
            "Mψ",
            Moment,
            load.moment() / nominal,
        );
        let phi = self.code.strength_reduction(&capacity, working);
        let utilisation = (nominal / phi).max(load.p / self.code.max_axial);
        working.offer(utilisation, || {
            Compatibility::at(surface.section(), &capacity, ["Pnf", "Mnf"])
        });
        Ok(working.show(
            source,
            "Utilisation with the FRP",
            "uf = max({Mu}/({φ}·{Mψ}), {Pu}/{φPn,max})",
            Number,
            utilisation,
        ))
    }

    fn is_symmetric(&self) -> [bool; 2] {
        symmetry(&self.debonding.1)
    }
}

/// The bars below 0.80·fy (10.2.8), and the FRP below its limit for creep rupture (10.2.9).
struct Service<'a> {
    code: Rc<Aci318<'a>>,
    section: Ultimate,
}

impl Criterion for Service<'_> {
    fn role(&self) -> Role {
        Role::LimitOnWrapping
    }

    fn run(&self, _: &[Demand], _: &Wrapping, working: &mut Working) -> Result<Vec<Check>> {
        let mut checks = Vec::new();
        for loads in self.code.request.service_loads() {
            let (name, load) = (
                format!("service stress{}", loads.place),
                loads.combined(1.0, 1.0),
            );
            let utilisation = crossing(&self.section, &load)?.map_or(0.0, |found| found.0);
            checks.push(Check::limit(
                name,
                Remark::ServiceStress.name(),
                load,
                utilisation,
            ));
        }
        let Some(worst) = Check::governing(&checks) else {
            return Ok(checks);
        };
        working.show(
            GIVEN,
            "Service load, dead and live",
            "Ps",
            Force,
            worst.load.p,
        );
        working.show(GIVEN, "and its moment", "Ms", Moment, worst.load.moment());
        working.show(
            recalled("ACI 440.2R 10.2.8, 10.2.9"),
            "On a linear cracked section, that load over the one at which a bar reaches 0.80·fy, the FRP its limit for creep rupture, or the concrete fc",
            "us",
            Number,
            worst.utilisation,
        );
        Ok(vec![worst.clone()])
    }

    fn no_remedy(&self) -> Option<Warning> {
        let message = "Service stresses exceed the limits of ACI 440.2R (10.2.8, 10.2.9). Add FRP, or try a `jacket` under `repairs`.";
        Some(Warning::new(Remark::ServiceStress, message))
    }
}
