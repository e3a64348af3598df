//! ACI 440.2R-17, chapter 13: a wrap round a plastic hinge. No program confirms any of it.

use std::rc::Rc;

use fibrecol_materials::Form;
use fibrecol_materials::models::parabola_and_line;
use fibrecol_materials::models::stress_block::CRUSHING_STRAIN;
use fibrecol_section::{Column, Wrap};

use super::aci440_17::{self, Aci440};
use super::rules::Aci318;
use super::shear::AciShear;
use crate::error::Result;
use crate::request::Request;
use crate::rounding::at_most;
use crate::scope;
use crate::seismic::hinge::Until;
use crate::seismic::request::{Hinge, SeismicCode};
use crate::seismic::response::{Figures, Mechanism, Response};
use crate::shear::{NO_STRENGTH, ShearRules, show_ratio};
use crate::units::{INCH, Units};
use crate::warning::{Remark, Warning};
use crate::working::Dimension::{Force, Length, Moment, Number, Strain, Stress};
use crate::working::{GIVEN, Source, Working, chosen, recalled};

pub(in crate::codes) static CODE: SeismicCode = SeismicCode {
    name: "aci440-17",
    title: "ACI 440.2R-17",
    basis: "ACI 440.2R-17, chapter 13, with shear by ACI 318-19. The chapter is recalled, and no other program confirms it. ACI PRC-440.2-23 has superseded this guide, and is not included.",
    rotation: "plastic rotation",
    reads_exposure: true,
    not_checked: &["The bars' strain and low-cycle fatigue, and the limits of ASCE 41."],
    end_region: (
        "ACI 440.2R 13.3.2",
        "The greatest of Lp, h, 450 mm (18 in), a sixth of the clear height, and any lap",
    ),
    obstacle,
    assess,
};

const HINGE: Source = recalled("ACI 440.2R 13.3.2");
const LAP: Source = recalled("ACI 440.2R 13.3.3");
const BARS: Source = recalled("ACI 440.2R 13.3.4");
const CAPACITY: Source = recalled("ACI 440.2R 13.5");

/// 13.3.1.
fn too_oblong(column: &Column, units: Units) -> Option<String> {
    let (size, longest) = (column.confinement(), units.pick(900.0, 36.0 * INCH));
    let fits = at_most(size.aspect_ratio(), 1.5) && at_most(size.width.max(size.depth), longest);
    (size.form == Form::Rectangle && !fits).then(|| {
        let longest = units.length(longest);
        format!("a rectangle's sides must be within 1.5 to 1, and at most {longest}")
    })
}

fn obstacle(column: &Column, wrap: &Wrap, units: Units) -> Option<String> {
    too_oblong(column, units).or_else(|| (aci440_17::GUIDE.obstacle)(column, wrap, units))
}

fn assess(hinge: &Hinge, layers: f64, working: &mut Working) -> Result<Response> {
    let (column, request, section) = (hinge.column, hinge.request, &hinge.section);
    let design = Request {
        units: request.units,
        ..Request::new(&super::CODE)
    };
    let reinforcement = scope::reinforcement(column, &design)?;
    let off = &mut Working::off();
    let code = Rc::new(Aci318::new(
        column,
        reinforcement,
        &design,
        &mut Vec::new(),
        off,
    )?);
    let (fy, modulus) = (hinge.steel.fy, code.modulus);
    let confined = (hinge.confining(layers))
        .and_then(|(sheet, _)| Aci440 { code, sheet }.axial_law(layers, working));
    let (slope, strain) = confined.map_or_else(
        || {
            let text = "Ultimate strain of concrete that no wrap confines";
            (
                0.0,
                working.show(HINGE, text, "εccu", Strain, CRUSHING_STRAIN),
            )
        },
        |law| (law.slope, law.ultimate_strain),
    );
    let bare = parabola_and_line(section.fc, modulus, 0.0, CRUSHING_STRAIN)?;
    let law = parabola_and_line(section.fc, modulus, slope, strain)?;
    let (Some(yields), Some(ultimate), Some(probable)) = (
        hinge.state(bare, fy, Until::YieldOr(CRUSHING_STRAIN))?,
        hinge.state(law.clone(), fy, Until::Crushing(strain))?,
        hinge.state(law, 1.25 * fy, Until::Crushing(strain))?,
    ) else {
        return Ok(Response::overloaded(working));
    };

    working.show(GIVEN, "Gap below the wrap", "G", Length, request.gap);
    let length = working.show(
        HINGE,
        "Length of the hinge",
        "Lp = {G} + 0.044·{fy}/1 MPa·{db}",
        Length,
        request.gap + 0.044 * fy * hinge.bar_diameter,
    );
    let text = "Neutral axis at first yield, by strain compatibility";
    working.show(HINGE, text, "cy", Length, yields.depth);
    let text = "Radius of curvature there: (d − cy)/εty, unless the concrete crushes first";
    working.show(HINGE, text, "Ry", Length, 1.0 / yields.curvature);
    let text = "Neutral axis at εccu, by law 1 where that counts";
    working.show(
        chosen("ACI 440.2R 13.3.2"),
        text,
        "cu",
        Length,
        ultimate.depth,
    );
    let needed = working.show(
        HINGE,
        "Strain that the rotation needs",
        "εD = ({θ}/{Lp} + 1/{Ry})·{cu}",
        Strain,
        (request.rotation / length + yields.curvature) * ultimate.depth,
    );
    let mut utilisations =
        vec![Mechanism::Rotation.conclude("u = {εD}/{εccu}", needed / strain, working)];

    let text = "Probable moment, at 1.25·fy and with the wrap's gain";
    working.show(CAPACITY, text, "Mpr", Moment, probable.moment);
    let (text, demand) = ("Shear that develops it", probable.moment / request.length);
    working.show(CAPACITY, text, "Ve = {Mpr}/{L}", Force, demand);
    let (beyond, p) = (AciShear::new(request.units), request.axial_load);
    let rules = AciShear {
        counts_concrete: at_most(section.gross_area * section.fc / 20.0, p),
        ..beyond
    };
    let strength = (rules.strength(section, p, hinge.layers(layers), working)).value;
    let text = "Shear over design strength";
    let ratio = show_ratio(GIVEN, text, "uV = {Ve}/{Vd}", [demand, strength], working);
    utilisations.push(Mechanism::Shear.conclude("u = {uV}", ratio, working));

    let (lap_length, mut gaps) = (column.spec().lap_length, Vec::new());
    match lap_length {
        Some(_) if column.spec().plain_bars => gaps.push(Warning::new(
            Remark::LapNotChecked,
            "ACI 440.2R has no rule for a lap of plain bars. Check it by other means, such as `code: en1998-3-2005`.",
        )),
        Some(lap_length) => utilisations.push(lap(hinge, lap_length, layers, working)),
        None => {}
    }
    utilisations.push(bar_buckling(hinge, layers, working));
    let ends = [
        length,
        section.depth,
        request.units.pick(450.0, 18.0 * INCH),
        request.clear_height() / 6.0,
    ];
    Ok(Response {
        utilisations,
        figures: Some(Figures {
            yield_rotation: yields.curvature * request.length / 3.0,
            ultimate_rotation: Some((ultimate.curvature - yields.curvature).max(0.0) * length),
            shear_demand: demand,
            shear_strength: strength,
            shear_strength_beyond: beyond.strength(section, p, None, off).value,
            end_region: ends.into_iter().chain(lap_length).fold(0.0, f64::max),
        }),
        gaps,
    })
}

/// A lap holds if it is as long as ACI 318 asks (our choice), or else if the wrap clamps it.
fn lap(hinge: &Hinge, length: f64, layers: f64, working: &mut Working) -> (Mechanism, f64) {
    let (section, fy, diameter) = (&hinge.section, hinge.steel.fy, hinge.bar_diameter);
    let (equation, factor) = match diameter < 21.0 {
        true => ("lst = 1.3·{fy}·{db}/(2.1·min(√({fc}·1 MPa), 8.3 MPa))", 2.1),
        false => ("lst = 1.3·{fy}·{db}/(1.7·min(√({fc}·1 MPa), 8.3 MPa))", 1.7),
    };
    let class_b = working.show(
        recalled("ACI 318 25.4.2.3, 25.5.2.1"),
        "A lap that needs no wrap: class B",
        equation,
        Length,
        1.3 * fy * diameter / (factor * section.fc.sqrt().min(8.3)),
    );
    let Some((sheet, _)) = hinge.confining(layers) else {
        return Mechanism::Splice.conclude("u = {lst}/{ls}", class_b / length, working);
    };
    let (equation, pressure) = match section.is_circle {
        true => ("nl = 1000 MPa·{h}/({tf}·{Ef})", 1000.0),
        false => ("nl = 1500 MPa·max({b}, {h})/({tf}·{Ef})", 1500.0),
    };
    let needed = pressure * section.width.max(section.depth) / sheet.wrap.layer_stiffness;
    working.show(LAP, "Layers that clamp a lap", equation, Number, needed);
    let stress = working.show(
        LAP,
        "The stress that a clamped lap gives a bar",
        "fs = 2.75·{ls}·√({fc}·1 MPa)/{db}",
        Stress,
        2.75 * length * section.fc.sqrt() / diameter,
    );
    Mechanism::Splice.conclude(
        "u = min({lst}/{ls}, max({nl}/{n}, {fy}/{fs}))",
        (class_b / length).min((needed / layers).max(fy / stress)),
        working,
    )
}

/// Bars stay straight between ties as close as ACI 318 18.7.5.3 asks (our choice), or else
/// inside enough of a wrap.
fn bar_buckling(hinge: &Hinge, layers: f64, working: &mut Working) -> (Mechanism, f64) {
    let (section, units) = (&hinge.section, hinge.request.units);
    let widest = working.show(
        BARS,
        "The widest gap over which bars stay straight",
        units.pick("sb = min(6·{db}, 150 mm)", "sb = min(6·{db}, 6 in)"),
        Length,
        (6.0 * hinge.bar_diameter).min(units.pick(150.0, 6.0 * INCH)),
    );
    let source = chosen("ACI 318 18.7.5.3");
    let by_ties = match hinge.column.confinement().ties {
        Some(ties) => {
            let ratio = working.name("s", Length, ties.spacing) / widest;
            working.show(source, "By the ties alone", "ut = {s}/{sb}", Number, ratio)
        }
        None => working.show(source, "No ties hold the bars", "ut", Number, NO_STRENGTH),
    };
    let wrap = (hinge.layers(layers)).filter(|_| too_oblong(hinge.column, units).is_none());
    let Some((sheet, _)) = wrap else {
        return Mechanism::BarBuckling.conclude("u = {ut}", by_ties, working);
    };
    let (width, depth) = (section.width, section.depth);
    let (equation, diameter) = match section.is_circle {
        true => ("D = {h}", depth),
        false => ("D = √({b}² + {h}²)", libm::hypot(width, depth)),
    };
    working.show(BARS, "Diameter, or diagonal", equation, Length, diameter);
    let stress = sheet.modulus() * 0.55 * sheet.environment * sheet.rupture_strain;
    let steel = section.steel_area / section.gross_area;
    let needed = working.show(
        BARS,
        "Ratio of FRP that holds the bars, at law 1's hoop strain",
        "ρf,min = 0.0052·{As}/{Ag}·{D}/{db}·{fy}/({Ef}·0.55·{CE}·{εfu})",
        Number,
        0.0052 * steel * diameter / hinge.bar_diameter * hinge.steel.fy / stress,
    );
    let strips = sheet.wrap.strips;
    let coverage = working.name("κw", Number, strips.map_or(1.0, |own| own.coverage()));
    let ratio = working.show(
        BARS,
        "Ratio that the wrap has",
        "ρf = 2·{κw}·{n}·{tf}·({b} + {h})/({b}·{h})",
        Number,
        2.0 * coverage * layers * sheet.thickness() * (width + depth) / (width * depth),
    );
    let gap = working.name("g", Length, strips.map_or(0.0, |own| own.gap));
    Mechanism::BarBuckling.conclude(
        "u = min({ut}, max({ρf,min}/{ρf}, {g}/{sb}))",
        by_ties.min((needed / ratio).max(gap / widest)),
        working,
    )
}
