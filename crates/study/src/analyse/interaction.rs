//! The analyses of the P-Mx-My surface: `interaction` and `capacity`.

use fibrecol_solver::threads::each;
use fibrecol_solver::{Diagram, Kind, SolveError, Specimen, Surface};

use super::Recorder;
use crate::results::{Contour, ContourCurve, Interaction, InteractionCurve, Keep, LoadCheck};
use crate::{CapacityRequest, DiagramLoads, InteractionRequest};

/// A point every 5 degrees.
const CONTOUR_ANGLES: usize = 72;
/// The loads of the diagram that is drawn through the governing load.
const GOVERNING_POINTS: usize = 50;
/// Fewer curves than this are over before threads would have started.
pub(super) const PARALLEL_CURVES: usize = 6;

pub(super) fn run(
    specimen: &Specimen,
    request: &InteractionRequest,
    r: &mut Recorder,
) -> Result<(Vec<Interaction>, Vec<Contour>), SolveError> {
    let kind = if request.ultimate {
        Kind::Ultimate
    } else {
        Kind::Peak
    };
    let surface = Surface::new(specimen, kind)?;
    let loads = match &request.loads {
        DiagramLoads::Even(points) => surface.even_loads(*points),
        DiagramLoads::Given(loads) => loads.clone(),
    };
    let mut angles = request.angles.clone();
    angles.extend(
        all_round(request.surface.unwrap_or(0)).filter(|angle| !request.angles.contains(angle)),
    );

    let solved = each(&angles, PARALLEL_CURVES, |&angle| {
        surface.diagram(angle, &loads)
    })?;
    let diagrams = angles
        .iter()
        .zip(&solved)
        .map(|(&angle, diagram)| record(&surface, kind, angle, &loads, diagram, r))
        .collect();
    let contours = request
        .contours
        .iter()
        .map(|&load| contour(&surface, load, r));
    Ok((diagrams, contours.collect::<Result<_, _>>()?))
}

fn all_round(count: usize) -> impl Iterator<Item = f64> {
    (0..count).map(move |i| 360.0 * i as f64 / count as f64)
}

fn moments(diagram: &Diagram, r: &mut Recorder) -> Vec<Option<f64>> {
    r.warn(&diagram.warnings);
    diagram
        .moments
        .iter()
        .map(|moment| moment.map(|moment| r.moment(moment)))
        .collect()
}

fn record(
    surface: &Surface,
    kind: Kind,
    angle: f64,
    loads: &[f64],
    diagram: &Diagram,
    r: &mut Recorder,
) -> Interaction {
    let moments = moments(diagram, r);
    let points = || {
        loads
            .iter()
            .zip(&moments)
            .filter_map(|(&load, &moment)| Some((load, moment?)))
    };
    let greatest = points().max_by(|a, b| a.1.total_cmp(&b.1));
    Interaction {
        angle_deg: r.number(angle),
        kind: match kind {
            Kind::Peak => "peak",
            Kind::Ultimate => "ultimate",
        }
        .into(),
        max_compression_kN: r.force(surface.max_compression()),
        max_tension_kN: r.force(surface.max_tension()),
        max_moment_kNm: greatest.map(|(_, moment)| moment),
        load_at_max_moment_kN: greatest.map(|(load, _)| r.force(load)),
        pure_bending_moment_kNm: points()
            .find(|&(load, _)| load == 0.0)
            .map(|(_, moment)| moment),
        curve: r.curve(|| InteractionCurve {
            axial_load_kN: loads.iter().map(|&load| r.force(load)).collect(),
            moment_kNm: moments.clone(),
        }),
    }
}

fn contour(surface: &Surface, axial_load: f64, r: &mut Recorder) -> Result<Contour, SolveError> {
    let angles: Vec<_> = all_round(CONTOUR_ANGLES).collect();
    let moments = moments(&surface.contour(axial_load, &angles)?, r);
    let component = |share: fn(f64) -> f64| {
        let along = |(angle, moment): (&f64, &Option<f64>)| {
            moment.map(|moment| r.number(moment * share(angle.to_radians())))
        };
        angles.iter().zip(&moments).map(along).collect()
    };
    Ok(Contour {
        axial_load_kN: r.force(axial_load),
        min_moment_kNm: moments.iter().flatten().copied().reduce(f64::min),
        max_moment_kNm: moments.iter().flatten().copied().reduce(f64::max),
        curve: r.curve(|| ContourCurve {
            angle_deg: angles.clone(),
            moment_kNm: moments.clone(),
            Mx_kNm: component(libm::cos),
            My_kNm: component(libm::sin),
        }),
    })
}

pub(super) fn capacity(
    specimen: &Specimen,
    request: &CapacityRequest,
    r: &mut Recorder,
) -> Result<Vec<LoadCheck>, SolveError> {
    let loads: Vec<_> = request.loads.iter().map(|named| named.load).collect();
    let solved = Surface::new(specimen, Kind::Peak)?.utilisations(&loads)?;
    r.warn(&solved.warnings);
    let severity = |index: &usize| solved.values[*index].unwrap_or(f64::INFINITY);
    // `max_by` returns the last of equals, so going backwards it finds the first.
    let governing = (0..loads.len())
        .rev()
        .max_by(|a, b| severity(a).total_cmp(&severity(b)));
    let checks = request
        .loads
        .iter()
        .enumerate()
        .map(|(index, named)| LoadCheck {
            name: named.name.clone(),
            P_kN: r.force(named.load.p),
            Mx_kNm: r.moment(named.load.mx),
            My_kNm: r.moment(named.load.my),
            utilisation: r.optional(solved.values[index]),
            inside: severity(&index) <= 1.0,
            governing: governing == Some(index),
            basis: LoadCheck::BASIS.into(),
        });
    Ok(checks.collect())
}

/// The diagram that the governing load lies against. It is only a picture, so it adds no warning,
/// and one that cannot be solved is left out rather than failing the case.
pub(super) fn governing_diagram(specimen: &Specimen, checks: &[LoadCheck]) -> Option<Interaction> {
    let load = checks.iter().find(|load| load.governing)?;
    let angle = libm::atan2(load.My_kNm, load.Mx_kNm).to_degrees();
    let surface = Surface::new(specimen, Kind::Peak).ok()?;
    let loads = surface.even_loads(GOVERNING_POINTS);
    let mut own = Recorder::new(Keep::Curves);
    let diagram = record(
        &surface,
        Kind::Peak,
        angle,
        &loads,
        &surface.diagram(angle, &loads).ok()?,
        &mut own,
    );
    own.all_finite().then_some(diagram)
}
