//! The `axial` analysis.

use fibrecol_solver::{self as solver, AxialOptions, AxialPoint, Specimen};

use super::{Fault, Recorder};
use crate::results::{Axial, AxialCurve, Keep, Quantity};
use crate::{AxialRequest, Study};

pub(super) fn run(
    study: &Study,
    specimen: &Specimen,
    request: &AxialRequest,
    r: &mut Recorder,
) -> Result<Axial, Fault> {
    let curve = solve(specimen, request, r)?;
    r.warn(&curve.warnings);
    let reference = request
        .relative_to
        .map(|index| reference_peak(study, index))
        .transpose()?;
    let last = curve.points.last();
    Ok(Axial {
        peak_load_kN: r.force(curve.peak_load),
        strain_at_peak: r.number(curve.strain_at_peak),
        end_strain: r.number(last.map_or(0.0, |point| point.strain)),
        end_load_kN: r.force(last.map_or(0.0, |point| point.load)),
        end: curve.end.into(),
        relative_peak_load: reference.map(|peak| r.number(curve.peak_load / peak)),
        curve: r.curve(|| columns(&curve.points, request.gauge_length, reference, r)),
    })
}

fn solve(
    specimen: &Specimen,
    request: &AxialRequest,
    r: &Recorder,
) -> Result<solver::AxialCurve, Fault> {
    let options = AxialOptions {
        steps: r.steps(request.steps),
        max_strain: request.max_strain,
    };
    solver::axial(specimen, &options).map_err(Fault::of("axial"))
}

/// Solved again rather than shared, so that cases can run in any order and on any machine.
fn reference_peak(study: &Study, index: usize) -> Result<f64, Fault> {
    let case = study.case(index);
    let refuse = |why: &str| Fault::Request {
        key: "analyses.axial.relative_to".into(),
        message: format!(
            "case `{}` gives no peak load to compare with: {why}",
            case.name
        ),
    };
    let input = case
        .input
        .as_ref()
        .map_err(|error| refuse(&error.summary()))?;
    let request = input
        .analyses
        .axial
        .as_ref()
        .ok_or_else(|| refuse("it has no `axial` analysis"))?;
    super::specimen(input)
        .and_then(|specimen| solve(&specimen, request, &Recorder::new(Keep::Summary)))
        .map(|curve| curve.peak_load)
        .map_err(|fault| match fault.explain(study, index) {
            Ok(error) => refuse(&error.summary()),
            Err(message) => Fault::Unsolved(format!("in case `{}`, {message}", case.name)),
        })
}

fn columns(
    points: &[AxialPoint],
    gauge_length: Option<f64>,
    reference: Option<f64>,
    r: &Recorder,
) -> AxialCurve {
    use Quantity::{Force, Number};
    let has_hoop_strain = points.iter().any(|point| point.hoop_strain.is_some());
    AxialCurve {
        strain: r.column(Number, points, |point| point.strain),
        deformation_mm: gauge_length.map_or_else(Vec::new, |length| {
            r.column(Number, points, |point| point.strain * length)
        }),
        load_kN: r.column(Force, points, |point| point.load),
        concrete_kN: r.column(Force, points, |point| point.concrete),
        steel_kN: r.column(Force, points, |point| point.steel),
        frp_kN: r.column(Force, points, |point| point.frp),
        concrete_stress_MPa: r.column(Number, points, |point| point.concrete_stress),
        relative_load: reference.map_or_else(Vec::new, |peak| {
            r.column(Number, points, |point| point.load / peak)
        }),
        hoop_strain: points
            .iter()
            .filter(|_| has_hoop_strain)
            .map(|point| r.optional(point.hoop_strain))
            .collect(),
    }
}
