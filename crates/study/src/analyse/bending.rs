//! The analyses that follow a moment-curvature curve: that curve, `ductility` and `member`.

use fibrecol_solver::threads::each;
use fibrecol_solver::{
    self as solver, BendingOptions, DuctilityOptions, Idealised, MemberOptions, SolveError,
    Specimen, State,
};

use super::Recorder;
use super::interaction::PARALLEL_CURVES;
use crate::MomentCurvatureRequest;
use crate::results::{
    BarStress, BendingCurve, Ductility, DuctilityLimit, Keep, KeyPoint, Member, MemberCurve,
    MomentCurvature, Profile, PushoverCurve, Quantity, ZoneStress,
};

pub(super) fn moment_curvature(
    specimen: &Specimen,
    request: &MomentCurvatureRequest,
    r: &mut Recorder,
) -> Result<Vec<MomentCurvature>, SolveError> {
    let (steps, max_curvature) = (r.steps(request.steps), request.max_curvature);
    let at_angle = |&angle| {
        request
            .axial_loads
            .iter()
            .map(move |&axial_load| BendingOptions {
                axial_load,
                angle,
                steps,
                max_curvature,
            })
    };
    let asked: Vec<_> = request.angles.iter().flat_map(at_angle).collect();
    let curves = each(&asked, PARALLEL_CURVES, |options| {
        solver::moment_curvature(specimen, options)
    })?;
    let record = |(options, curve): (&BendingOptions, _)| {
        record(specimen, options.axial_load, options.angle, curve, r)
    };
    Ok(asked.iter().zip(&curves).map(record).collect())
}

fn record(
    specimen: &Specimen,
    axial_load: f64,
    angle: f64,
    curve: &solver::MomentCurvature,
    r: &mut Recorder,
) -> MomentCurvature {
    r.warn(&curve.warnings);
    let key_point =
        |state: &Option<State>| state.as_ref().map(|state| key_point(specimen, state, r));
    let (peak, ultimate) = (key_point(&curve.peak), key_point(&curve.ultimate));
    let states = || curve.points.iter();
    MomentCurvature {
        angle_deg: r.number(angle),
        axial_load_kN: r.force(axial_load),
        peak_moment_kNm: peak.as_ref().map(|point| point.moment_kNm),
        ultimate_curvature_per_m: curve.points.last().map(|end| r.curvature(end.curvature)),
        end: curve.end.into(),
        first_yield: key_point(&curve.first_yield),
        peak,
        ultimate,
        curve: r.curve(|| BendingCurve {
            curvature_per_m: states().map(|state| r.curvature(state.curvature)).collect(),
            moment_kNm: states().map(|state| r.moment(state.moment)).collect(),
            centroid_strain: states().map(|state| r.number(state.plane.strain)).collect(),
            concrete_strain: states()
                .map(|state| r.number(state.concrete_strain))
                .collect(),
            steel_strain: states()
                .map(|state| r.optional(state.steel_strain))
                .collect(),
            neutral_axis_depth_mm: states()
                .map(|state| r.optional(state.neutral_axis_depth))
                .collect(),
            neutral_axis_angle_deg: states()
                .map(|state| r.optional(state.neutral_axis_angle))
                .collect(),
        }),
    }
}

fn key_point(specimen: &Specimen, state: &State, r: &Recorder) -> KeyPoint {
    KeyPoint {
        moment_kNm: r.moment(state.moment),
        curvature_per_m: r.curvature(state.curvature),
        concrete_strain: r.number(state.concrete_strain),
        steel_strain: r.optional(state.steel_strain),
        neutral_axis_depth_mm: r.optional(state.neutral_axis_depth),
        neutral_axis_angle_deg: r.optional(state.neutral_axis_angle),
        profile: (r.keep == Keep::Detail).then(|| profile(specimen, state, r)),
    }
}

fn profile(specimen: &Specimen, state: &State, r: &Recorder) -> Profile {
    let profile = solver::profile(specimen, &state.plane);
    let zones = profile.zones.iter().map(|(name, points)| {
        let (depths, stresses) = points
            .iter()
            .map(|&(depth, stress)| (r.number(depth), r.number(stress)))
            .unzip();
        ZoneStress {
            name: name.to_string(),
            depth_mm: depths,
            stress_MPa: stresses,
        }
    });
    let bars = profile.bars.iter().map(|bar| BarStress {
        depth_mm: r.number(bar.depth),
        strain: r.number(bar.strain),
        stress_MPa: r.number(bar.stress),
    });
    Profile {
        top_mm: r.number(profile.top),
        bottom_mm: r.number(profile.bottom),
        top_strain: r.number(profile.top_strain),
        bottom_strain: r.number(profile.bottom_strain),
        zones: zones.collect(),
        bars: bars.collect(),
    }
}

pub(super) fn ductility(
    specimen: &Specimen,
    options: &DuctilityOptions,
    r: &mut Recorder,
) -> Result<Ductility, SolveError> {
    let solved = solver::ductility(specimen, options)?;
    r.warn(&solved.warnings);
    let moment_curvature = record(
        specimen,
        options.axial_load,
        options.angle,
        &solved.curve,
        r,
    );
    let idealised = solved.idealised.as_ref();
    let figure =
        |quantity, value: fn(&Idealised) -> f64| idealised.map(|i| r.convert(quantity, value(i)));
    let pushover = |idealised: &Idealised| {
        r.curve(|| PushoverCurve {
            displacement_mm: idealised
                .pushover
                .iter()
                .map(|point| r.number(point.0))
                .collect(),
            shear_kN: idealised
                .pushover
                .iter()
                .map(|point| r.force(point.1))
                .collect(),
        })
    };
    let limits: Vec<_> = (idealised.iter().flat_map(|idealised| &idealised.limits))
        .map(|&(failure, displacement)| DuctilityLimit {
            name: failure.name().into(),
            displacement_mm: r.number(displacement),
        })
        .collect();
    use Quantity::{BendingStiffness, Curvature, Force, Length, Moment, Number};
    Ok(Ductility {
        length_mm: r.number(options.length),
        first_yield_moment_kNm: figure(Moment, |i| i.first_yield_moment),
        first_yield_curvature_per_m: figure(Curvature, |i| i.first_yield_curvature),
        nominal_moment_kNm: figure(Moment, |i| i.nominal_moment),
        yield_curvature_per_m: figure(Curvature, |i| i.yield_curvature),
        ultimate_moment_kNm: figure(Moment, |i| i.ultimate_moment),
        ultimate_curvature_per_m: figure(Curvature, |i| i.ultimate_curvature),
        curvature_ductility: figure(Number, |i| i.curvature_ductility),
        cracked_stiffness_kNm2: figure(BendingStiffness, |i| i.cracked_stiffness),
        hinge_length_mm: figure(Length, |i| i.hinge_length),
        yield_displacement_mm: figure(Length, |i| i.yield_displacement),
        ultimate_displacement_mm: figure(Length, |i| i.ultimate_displacement),
        displacement_ductility: figure(Number, |i| i.displacement_ductility),
        peak_shear_kN: figure(Force, |i| i.peak_shear),
        failure: limits.first().map(|limit| limit.name.clone()),
        limits,
        moment_curvature,
        curve: idealised.and_then(pushover),
    })
}

pub(super) fn member(
    specimen: &Specimen,
    options: &MemberOptions,
    r: &mut Recorder,
) -> Result<Member, SolveError> {
    let member = solver::member(specimen, options)?;
    r.warn(&member.warnings);
    let points = || member.points.iter();
    Ok(Member {
        length_mm: r.number(options.length),
        eccentricity_mm: r.number(options.eccentricity),
        angle_deg: r.number(options.angle),
        peak_load_kN: r.force(member.peak_load),
        deflection_at_peak_mm: r.number(member.deflection_at_peak),
        failure: member.failure.name().into(),
        curve: r.curve(|| MemberCurve {
            deflection_mm: points().map(|point| r.number(point.deflection)).collect(),
            load_kN: points().map(|point| r.force(point.load)).collect(),
            moment_kNm: points().map(|point| r.moment(point.moment)).collect(),
        }),
    })
}
