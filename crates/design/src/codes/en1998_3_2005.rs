//! EN 1998-3:2005, Annex A: an existing column's chord rotation and cyclic shear.

mod existing;
mod rotation;
mod shear;

use fibrecol_materials::Form;
use fibrecol_section::{Column, Wrap};

use self::existing::Existing;
use crate::error::Result;
use crate::seismic::request::{Hinge, LimitState, SeismicCode};
use crate::seismic::response::{Figures, Mechanism, Response};
use crate::shear::{Layers, show_ratio};
use crate::units::Units;
use crate::working::Dimension::Number;
use crate::working::{GIVEN, Working, chosen};

pub(super) static CODE: SeismicCode = SeismicCode {
    name: "en1998-3-2005",
    title: "EN 1998-3:2005",
    basis: "EN 1998-3:2005, Annex A, with its corrigendum. Strengths are mean values from the structure, before the confidence factor. The code's second generation is not included.",
    rotation: "chord rotation",
    reads_exposure: false,
    not_checked: &["Shear by EN 1992, which `design` checks."],
    end_region: (
        "EN 1998-1 5.4.3.2.2",
        "The greatest of the longer side, 450 mm, a sixth of the clear height, and 1.5 times any lap; all of a column under 3 sides high",
    ),
    obstacle,
    assess,
};

fn obstacle(column: &Column, wrap: &Wrap, _: Units) -> Option<String> {
    if column.confinement().form != Form::Rectangle {
        return Some("its formula is for rectangles".to_owned());
    }
    (wrap.strips.is_some_and(|strips| strips.gap > 0.0))
        .then(|| "its formula is for a continuous wrap, not for strips".to_owned())
}

/// θu with no confidence factor. Weaker materials make a wrap and a lap count for more.
fn rotation_at_mean(hinge: &Hinge, confining: Layers) -> Result<Option<f64>> {
    const FULL_KNOWLEDGE: u8 = 3;
    let off = &mut Working::off();
    let member = Existing::new(hinge, FULL_KNOWLEDGE, off);
    let yields = member.yield_rotation(confining, off)?;
    Ok(yields.and_then(|(_, rotation)| member.ultimate_rotation(rotation, confining, off).ok()))
}

fn assess(hinge: &Hinge, layers: f64, working: &mut Working) -> Result<Response> {
    let request = hinge.request;
    let member = Existing::new(hinge, request.knowledge_level, working);
    if let Some((sheet, _)) = hinge.layers(layers) {
        sheet.show(layers, working);
    }
    let confining = hinge.confining(layers);
    let Some((yields, yield_rotation)) = member.yield_rotation(confining, working)? else {
        return Ok(Response::overloaded(working));
    };
    let mut ultimate = member.ultimate_rotation(yield_rotation, confining, working);
    if let Ok(own) = &mut ultimate
        && member.confidence > 1.0
        && let Some(at_mean) = rotation_at_mean(hinge, confining)?.filter(|&other| other < *own)
    {
        let text = "The mean strengths give less, and doubt about them earns nothing";
        *own = working.show(chosen("EN 1998-3 3.5"), text, "θu", Number, at_mean);
    }
    let limit = match (request.limit_state, &ultimate) {
        (LimitState::DamageLimitation, _) => Ok(("u = {θ}/{θy}", yield_rotation)),
        (LimitState::SignificantDamage, Ok(ultimate)) => {
            Ok(("u = {θ}/(0.75·{θu})", 0.75 * ultimate))
        }
        (LimitState::NearCollapse, Ok(ultimate)) => Ok(("u = {θ}/{θu}", *ultimate)),
        (_, Err(gap)) => Err(gap.clone()),
    };
    let mut utilisations = Vec::from_iter(limit.as_ref().ok().map(|&(equation, limit)| {
        Mechanism::Rotation.conclude(equation, request.rotation / limit, working)
    }));

    let Some(demand) = member.shear_demand(yield_rotation, working)? else {
        return Ok(Response::overloaded(working));
    };
    let plastic = working.show(
        shear::CYCLIC,
        "Plastic part of the ductility",
        "μpl = min(max({θ}/{θy} − 1, 0), 5)",
        Number,
        (request.rotation / yield_rotation - 1.0).clamp(0.0, 5.0),
    );
    let strength = member.shear_strength(&yields, plastic, hinge.layers(layers), working);
    let text = "Shear over resistance";
    let ratio = show_ratio(GIVEN, text, "uV = {VE}/{VR}", [demand, strength], working);
    utilisations.push(Mechanism::Shear.conclude("u = {uV}", ratio, working));
    Ok(Response {
        utilisations,
        figures: Some(Figures {
            yield_rotation,
            ultimate_rotation: ultimate.ok(),
            shear_demand: demand,
            shear_strength: strength,
            shear_strength_beyond: member.shear_strength(&yields, 0.0, None, &mut Working::off()),
            end_region: member.end_region(),
        }),
        gaps: Vec::from_iter(limit.err()),
    })
}
