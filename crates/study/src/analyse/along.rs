//! The state of the section at any point of a computed curve.

use fibrecol_section::{Material, Plane, Section, direction};
use fibrecol_solver::{self as solver, BendingOptions, Specimen};

use crate::Study;
use crate::column::stress_map::{StressMap, stress_map};
use crate::record::Recorder;
use crate::results::{CaseResult, Keep, MomentCurvature, Quantity};

/// As a share of the section's force scale; well above what the solver leaves.
const BALANCED: f64 = 1e-5;

/// A point of a curve, in result units.
pub struct SectionState {
    pub axial_load_kN: f64,
    /// None under uniform strain.
    pub moment_kNm: Option<f64>,
    pub map: StressMap,
}

/// `result` is that of the study's case `index`, and `curve` is named as in
/// [`CaseResult::curves`]. The points of a P-M diagram count from its least load.
pub fn state_along(
    study: &Study,
    index: usize,
    result: &CaseResult,
    curve: &str,
    point: usize,
) -> Option<SectionState> {
    let input = study.case(index).input.ok()?;
    let specimen = Specimen::new(&input.column).ok()?;
    let (axial_load_kN, moment_kNm, plane) = match curve.split_once('.') {
        None if curve == "axial" => {
            let axial = result.axial.as_ref()?.curve.as_ref()?;
            let plane = Plane::uniform(*axial.strain.get(point)?);
            (*axial.load_kN.get(point)?, None, plane)
        }
        Some(("moment_curvature", slot)) => bent(
            result.moment_curvature.get(slot.parse::<usize>().ok()?)?,
            point,
        )?,
        // A cantilever's curve has a point for each of its hinge's, as far as it goes.
        _ if curve.starts_with("ductility") => {
            bent(&result.ductility.as_ref()?.moment_curvature, point)?
        }
        Some(("interaction", slot)) => {
            let diagram = result.interaction.get(slot.parse::<usize>().ok()?)?;
            let mut loads = diagram.curve.as_ref()?.axial_load_kN.clone();
            loads.sort_by(f64::total_cmp);
            let load = *loads.get(point)?;
            on_surface(&specimen, &diagram.kind, load, diagram.angle_deg)?
        }
        Some(("contours", slot)) => {
            let contour = result.contours.get(slot.parse::<usize>().ok()?)?;
            // A plot closes the contour with its first point.
            let angles = &contour.curve.as_ref()?.angle_deg;
            let angle = angles.get(if point == angles.len() { 0 } else { point })?;
            let kind = &result.interaction.first()?.kind;
            on_surface(&specimen, kind, contour.axial_load_kN, *angle)?
        }
        _ => return None,
    };
    let recorder = Recorder::new(Keep::Detail);
    let has_frp = has_frp(specimen.section(), &plane, axial_load_kN);
    let map = stress_map(&specimen, &plane, has_frp, &recorder);
    recorder.all_finite().then_some(SectionState {
        axial_load_kN,
        moment_kNm,
        map,
    })
}

/// A curve goes on without FRP that it has lost, and the section then balances its load only so.
fn has_frp(section: &Section, plane: &Plane, axial_load_kN: f64) -> bool {
    let load = axial_load_kN * Quantity::Force.solver_units();
    let imbalance = |section: &Section| {
        let frame = section.free_frame();
        (frame.load(&frame.response(&frame.strains(plane)).force).p - load).abs()
    };
    let error = imbalance(section);
    error <= BALANCED * section.force_scale() || error <= imbalance(&section.without(Material::Frp))
}

type Loaded = (f64, Option<f64>, Plane);

fn bent(bending: &MomentCurvature, point: usize) -> Option<Loaded> {
    let curve = bending.curve.as_ref()?;
    let mut plane = Plane::uniform(*curve.centroid_strain.get(point)?);
    let axis = curve.neutral_axis_depth_mm[point].zip(curve.neutral_axis_angle_deg[point]);
    if let Some((depth, angle)) = axis {
        [plane.ky, plane.kx] =
            direction(angle).map(|along| along * curve.concrete_strain[point] / depth);
    }
    Some((bending.axial_load_kN, Some(curve.moment_kNm[point]), plane))
}

/// A diagram or a contour keeps no strains, so the curve at that load is traced again.
fn on_surface(specimen: &Specimen, kind: &str, load: f64, angle: f64) -> Option<Loaded> {
    let options = BendingOptions {
        axial_load: load * Quantity::Force.solver_units(),
        angle,
        steps: 2,
        max_curvature: None,
    };
    let curve = solver::moment_curvature(specimen, &options).ok()?;
    let state = if kind == "peak" {
        curve.peak
    } else {
        curve.ultimate
    }?;
    let moment = state.moment / Quantity::Moment.solver_units();
    Some((load, Some(moment), state.plane))
}
