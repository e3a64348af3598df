//! EN 1998-3:2005, Annex A: an existing column's chord rotation and cyclic shear.

mod rotation;
mod shear;

use fibrecol_materials::{Form, Law};
use fibrecol_section::{Column, ShearSection, ShearTies, Wrap};

use crate::error::Result;
use crate::seismic::hinge::{Figures, Hinge, Mechanism, Response, State, Until};
use crate::seismic::request::{LimitState, SeismicCode};
use crate::shear::{Layers, show_ratio};
use crate::units::Units;
use crate::working::Dimension::{Area, Force, Length, Moment, Number, Stress};
use crate::working::{GIVEN, Working, chosen, confirmed, recalled};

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

/// The parabola and rectangle of EN 1992 3.1.7.
const PEAK_STRAIN: f64 = 0.002;
const CRUSHING_STRAIN: f64 = 0.0035;

fn obstacle(column: &Column, wrap: &Wrap, _: Units) -> Option<String> {
    if column.confinement().form != Form::Rectangle {
        return Some("its formula is for rectangles".to_owned());
    }
    (wrap.strips.is_some_and(|strips| strips.gap > 0.0))
        .then(|| "its formula is for a continuous wrap, not for strips".to_owned())
}

/// A hinge whose mean strengths are divided by the confidence factor.
struct Existing<'a> {
    hinge: &'a Hinge<'a>,
    /// CF.
    confidence: f64,
    section: ShearSection,
    fy: f64,
}

impl<'a> Existing<'a> {
    fn new(hinge: &'a Hinge<'a>, knowledge_level: u8, working: &mut Working) -> Self {
        let (source, mean) = (confirmed("EN 1998-3 3.5"), &hinge.section);
        let (text, confidence) = match knowledge_level {
            3 => ("Confidence factor, with full knowledge", 1.0),
            2 => ("Confidence factor, with normal knowledge", 1.2),
            _ => ("Confidence factor, with limited knowledge", 1.35),
        };
        working.show(source, text, "CF", Number, confidence);
        working.name("fcm", Stress, mean.fc);
        working.name("fym", Stress, hinge.steel.fy);
        let (fc, fy) = (mean.fc / confidence, hinge.steel.fy / confidence);
        working.show(source, "Concrete's strength", "fc = {fcm}/{CF}", Stress, fc);
        working.show(source, "Bars' strength", "fy = {fym}/{CF}", Stress, fy);
        let ties = mean.ties.map(|ties| {
            working.name("fytm", Stress, ties.fy);
            let (equation, fy) = ("fyt = {fytm}/{CF}", ties.fy / confidence);
            working.show(source, "Ties' strength", equation, Stress, fy);
            working.show(GIVEN, "Ties' legs along the shear", "Av", Area, ties.area);
            working.show(GIVEN, "Ties' spacing", "s", Length, ties.spacing);
            ShearTies { fy, ..ties }
        });
        let (source, text) = match mean.is_circle {
            true => (chosen(""), "Effective depth: 0.8D"),
            false => (GIVEN, "Depth to the bars in tension"),
        };
        working.show(source, text, "d", Length, mean.tension.depth);
        let (text, arm) = ("From those to the bars in compression", lever_arm(mean));
        working.show(source, text, "z", Length, arm);
        Self {
            hinge,
            confidence,
            section: ShearSection { fc, ties, ..*mean },
            fy,
        }
    }

    /// The first of the bars' yield at `fy`, and the concrete's peak strain.
    fn first_yield(&self, fy: f64) -> Result<Option<State>> {
        let law = Law::parabola_then_level(PEAK_STRAIN, self.section.fc);
        self.hinge.state(law, fy, Until::YieldOr(PEAK_STRAIN))
    }

    /// A brittle mechanism must outlast the hinge at its strongest (4.5.1).
    fn shear_demand(&self, yield_rotation: f64, working: &mut Working) -> Result<Option<f64>> {
        let (hinge, request) = (self.hinge, self.hinge.request);
        let law = Law::parabola_then_level(PEAK_STRAIN, hinge.section.fc * self.confidence);
        let fy = hinge.steel.fy * self.confidence;
        let Some(strongest) = hinge.state(law, fy, Until::Crushing(CRUSHING_STRAIN))? else {
            return Ok(None);
        };
        let text = "Moment of resistance at the mean strengths times CF";
        let source = recalled("EN 1998-3 4.5.1");
        working.show(source, text, "MR", Moment, strongest.moment);
        Ok(Some(working.show(
            chosen("EN 1998-3 4.5.1"),
            "Shear that develops it, or its share before yield",
            "VE = {MR}/{L}·min({θ}/{θy}, 1)",
            Force,
            strongest.moment / request.length * (request.rotation / yield_rotation).min(1.0),
        )))
    }

    fn end_region(&self) -> f64 {
        let (request, spec) = (self.hinge.request, self.hinge.column.spec());
        let (side, height) = (
            self.section.width.max(self.section.depth),
            request.clear_height(),
        );
        if height < 3.0 * side {
            return request.length;
        }
        let laps = spec.lap_length.map(|length| 1.5 * length);
        let lengths = [side, 450.0, height / 6.0].into_iter().chain(laps);
        lengths.fold(0.0, f64::max)
    }
}

/// z.
fn lever_arm(section: &ShearSection) -> f64 {
    section.tension.depth - section.compression.depth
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
