//! EN 1992-1-1:2004, with CNR-DT 200 R1/2013 for a wrap where that is asked for.

mod cnr_dt200_2013;
mod longitudinal_frp;
mod partial_factors;
mod rules;
mod shear;
mod slenderness;

use std::rc::Rc;

use fibrecol_materials::Invalid;
use fibrecol_section::Column;

use self::cnr_dt200_2013::CnrDt200;
pub(super) use self::partial_factors::PartialFactors;
use self::rules::{En1992, GREATEST_STRENGTH};
pub(super) use self::shear::{EnShear, web_width};
use crate::checks::least_steel::LeastSteel;
use crate::design_section::concretes;
use crate::error::Result;
use crate::provisions::Provisions;
use crate::request::{Code, Request, Setting, Subject};
use crate::rounding::at_most;
use crate::warning::Warning;
use crate::working::Working;

pub(super) static CODE: Code = Code {
    name: "en1992-2004",
    title: "EN 1992-1-1:2004",
    basis: "EN 1992-1-1:2004, for the column and any jacket, as part of a braced frame. A national annex may change its factors.",
    frp_guide: Some(&cnr_dt200_2013::GUIDE),
    not_checked: &[
        "Stresses in service.",
        "A national annex's factors that are not given: its αcc is often 0.85.",
    ],
    settings,
    refusal,
    apply,
};

/// As given, else as recommended. The guide is Italy's, and so then is αcc.
fn factors(request: &Request) -> PartialFactors {
    let alpha_cc = if request.guide().is_some() { 0.85 } else { 1.0 };
    PartialFactors {
        alpha_cc: request.alpha_cc.unwrap_or(alpha_cc),
        gamma_c: request.gamma_c.unwrap_or(1.5),
        gamma_s: request.gamma_s.unwrap_or(1.15),
    }
}

fn settings(request: &Request) -> Vec<(&'static str, &'static str, Setting)> {
    let factors = factors(request);
    let mut settings = vec![
        ("alpha_cc", "αcc", Setting::Number(factors.alpha_cc)),
        ("gamma_c", "γc", Setting::Number(factors.gamma_c)),
        ("gamma_s", "γs", Setting::Number(factors.gamma_s)),
    ];
    settings.extend(
        request
            .creep
            .map(|creep| ("creep", "φef", Setting::Number(creep))),
    );
    let law = (
        "appendix_f",
        "Confined law in bending",
        Setting::Word("Appendix F"),
    );
    settings.extend(request.appendix_f.then_some(law));
    settings
}

fn refusal(column: &Column) -> Option<Invalid> {
    let layer =
        concretes(column).find(|one| !at_most(one.outer().concrete.fc, GREATEST_STRENGTH))?;
    let key = (layer.original()).map_or("concrete.fc", |_| "jacket.concrete.fc");
    let message = format!("EN 1992-1-1 covers concrete up to fck = {GREATEST_STRENGTH} MPa");
    Some(Invalid::new(key, message))
}

fn apply<'a>(
    subject: Subject<'a>,
    warnings: &mut Vec<Warning>,
    working: &mut Working,
) -> Result<Provisions<'a>> {
    let (column, request) = (subject.column, subject.request);
    let (steel, _) = subject.reinforcement;
    let code = En1992::new(column, steel, request, factors(request), warnings, working)?;
    let (code, bonded) = (Rc::new(code), subject.bonded);
    let bonding = (!bonded.is_empty()).then(|| longitudinal_frp::bonding(&code, bonded, working));
    Ok(Provisions {
        bonding: bonding.transpose()?,
        guide: subject.sheet.map(|sheet| {
            Box::new(CnrDt200 {
                code: code.clone(),
                sheet,
            }) as _
        }),
        criteria: vec![
            Box::new(LeastSteel(code.clone())),
            Box::new(cnr_dt200_2013::strengthening_limit(code.clone())),
        ],
        rules: code,
    })
}
