//! CNR-DT 200 R1/2013, 4.2, for a column: sheets along its faces, and near-surface bars.

use std::rc::Rc;

use fibrecol_section::{Load, Nsm};
use fibrecol_solver::Ultimate;

use super::cnr_dt200_2013::strengthening_limit;
use super::rules::{En1992, modulus};
use super::shear::bond_strength;
use crate::bonded::Bonded;
use crate::error::Result;
use crate::product::Product;
use crate::strengthened::{Bonding, Flexure};
use crate::surface::{Ray, crossing, symmetry};
use crate::working::Dimension::{Number, Strain, Stress};
use crate::working::{Working, chosen, recalled};

const RESISTANCE: Ray = Ray {
    source: recalled("CNR-DT 200 4.2.2.4"),
    point: ["NRd,f", "MRd,f"],
    ratios: ["uf = {Pu}/{NRd,f}", "uf = {Mu}/{MRd,f}"],
};

pub(super) fn bonding<'a>(
    code: &Rc<En1992<'a>>,
    products: &'a [Product],
    working: &mut Working,
) -> Result<Bonding<'a>> {
    let (column, request) = (code.column, code.request);
    let bonded = Bonded::new(
        column,
        request,
        products,
        modulus(column),
        design_strain,
        working,
    )?;
    let frp = bonded.parts_up_to(|_, strain| strain);
    let surface = (code.section).surface(&code.concretes, code.factors.gamma_s, frp);
    Ok(Bonding {
        flexure: Rc::new(CnrFlexure(surface)),
        limits: vec![Box::new(strengthening_limit(code.clone()))],
    })
}

/// εfd. A sheet debonds at a crack (4.1.4), with the least factors on its width and its load.
fn design_strain(product: &Product, fc: f64, working: &mut Working) -> f64 {
    let rupture = product.environment * product.rupture_strain;
    let Some(stiffness) = product.stiffness else {
        let text = "Debonding strain: the guide has none for near-surface bars, so ACI 440.2R's";
        let strain = Nsm::DEBONDING * rupture;
        return working.show(chosen(""), text, "εfd = 0.7·{CE}·{εfu}", Strain, strain);
    };
    let source = recalled("CNR-DT 200 4.1.4");
    let energy = working.show(
        source,
        "Fracture energy of the bond between cracks, over 1 mm",
        "Γ2 = 0.10·√(({fc} + 8 MPa)·0.3·({fc}/1 MPa)^(2/3)·1 MPa)",
        Stress,
        0.10 * bond_strength(fc),
    );
    working.show(
        source,
        "Debonding strain",
        "εfd = min(√(2·{Γ2}/{Et})/1.2, {CE}·{εfu}/1.1)",
        Strain,
        ((2.0 * energy / stiffness).sqrt() / 1.2).min(rupture / 1.1),
    )
}

struct CnrFlexure(Ultimate);

impl Flexure for CnrFlexure {
    fn utilisation(&self, load: &Load, working: &mut Working) -> Result<f64> {
        let Some((utilisation, capacity)) = crossing(&self.0, load)? else {
            return Ok(working.name("uf", Number, 0.0));
        };
        let text = "With the FRP, up to the first of crushing and debonding:";
        working.remark(RESISTANCE.source, text);
        RESISTANCE.show_point(&capacity.load, working);
        RESISTANCE.show_forces(&self.0, &capacity, utilisation, working);
        Ok(RESISTANCE.show_ratio(load, utilisation, working))
    }

    fn is_symmetric(&self) -> [bool; 2] {
        symmetry(&self.0)
    }
}
