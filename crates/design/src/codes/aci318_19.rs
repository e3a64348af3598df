//! ACI 318-19, with ACI 440.2R-17 for a wrap.

mod aci440_17;
mod longitudinal_frp;
mod rules;
pub(super) mod seismic;
mod service_stress;
mod shear;
mod slenderness;

use std::rc::Rc;

use self::aci440_17::Aci440;
use self::rules::Aci318;
use self::service_stress::ServiceStress;
use crate::checks::least_steel::LeastSteel;
use crate::error::Result;
use crate::provisions::Provisions;
use crate::request::{Code, Request, Setting, StiffnessFormula, Subject};
use crate::warning::Warning;
use crate::working::Working;

pub(super) static CODE: Code = Code {
    name: "aci318-19",
    title: "ACI 318-19",
    basis: "ACI 318-19, for the column and any jacket, as part of a frame that does not sway. ACI 318-25 lowers φ in the transition zone, and is not included.",
    frp_guide: Some(&aci440_17::GUIDE),
    not_checked: &["The changes of ACI 318-25 and ACI CODE-440.13-24."],
    settings,
    refusal: |_| None,
    apply,
};

fn settings(request: &Request) -> Vec<(&'static str, &'static str, Setting)> {
    match request.stiffness_formula {
        StiffnessFormula::A => Vec::new(),
        StiffnessFormula::B => vec![("stiffness_formula", "Form of EI", Setting::Word("b"))],
    }
}

fn apply<'a>(
    subject: Subject<'a>,
    warnings: &mut Vec<Warning>,
    working: &mut Working,
) -> Result<Provisions<'a>> {
    let (column, request) = (subject.column, subject.request);
    let code = Aci318::new(column, subject.reinforcement, request, warnings, working)?;
    let (code, bonded) = (Rc::new(code), subject.bonded);
    let bonding = (!bonded.is_empty()).then(|| longitudinal_frp::bonding(&code, bonded, working));
    Ok(Provisions {
        bonding: bonding.transpose()?,
        guide: subject.sheet.map(|sheet| {
            Box::new(Aci440 {
                code: code.clone(),
                sheet,
            }) as _
        }),
        criteria: vec![
            Box::new(LeastSteel(code.clone())),
            Box::new(aci440_17::strengthening_limit(code.clone())),
            Box::new(ServiceStress(code.clone())),
        ],
        rules: code,
    })
}
