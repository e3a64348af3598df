//! The bilinear idealisation and the plastic-hinge response of a cantilever.

use fibrecol_section::{Column, ColumnSpec};
use fibrecol_solver::{
    self as solver, DEFAULT_STEPS, DuctilityOptions, Idealised, SolveError, Specimen,
};
use serde::{Deserialize, Serialize};

use super::moment_curvature::{self, MomentCurvature};
use super::shared::{
    LOAD_OR_RATIO, MEMBER_LENGTH, WRAP_GAP, angle, axial_ratio, check_length, load_of_ratio, steps,
};
use crate::analysis::{Analysis, Basis, Context, Job};
use crate::read::{Fault, Key, Keys, Node, Range, flag, group, keys, number};
use crate::record::{
    Keep, NamedCurve, Output, Recorder, boxed_output, curve, figure, headline, record,
};
use crate::units::Quantity::{BendingStiffness, Curvature, Force, Length, Moment, Number};

keys! {
    pub struct Request {
        /// The constant axial load.
        axial_load: f64 = 0.0 => number(Range::FORCE),
        axial_ratio: Option<f64> => axial_ratio(),
        /// From the base to the point of zero moment.
        length: f64 => number(MEMBER_LENGTH).label("Cantilever length"),
        angle: f64 = 0.0 => angle(),
        /// Gap between the wrap and the base, which then sets the hinge length.
        gap: Option<f64> => number(WRAP_GAP)
            .label("Gap below the wrap")
            .otherwise("the wrap keeps the bare column's hinge"),
        /// Plastic hinge length.
        hinge_length: Option<f64> =>
            number(Range::new(Length, 10.0, 50e3)).otherwise("Priestley's formula"),
        /// Take the axial load's moment off the shear.
        p_delta: bool = false => flag().label("P-Δ"),
        steps: usize = DEFAULT_STEPS => steps().unechoed(),
    }
}

record! {
    /// The figures are null where the curve has no idealisation.
    pub struct Ductility in "ductility" {
        length_mm: f64,
        yield_displacement_mm: Option<f64> => headline(Length, "Yield displacement"),
        ultimate_displacement_mm: Option<f64> => headline(Length, "Ultimate displacement"),
        /// The first of `limits`. The displacements, the peak shear and the curve stop there.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        failure: Option<String> => figure(Number, "Ended by"),
        /// In the order in which the cantilever reaches them.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        limits: Vec<DuctilityLimit>,
        displacement_ductility: Option<f64> => headline(Number, "Displacement ductility"),
        peak_shear_kN: Option<f64> => headline(Force, "Peak shear"),
        first_yield_moment_kNm: Option<f64>,
        first_yield_curvature_per_m: Option<f64>,
        nominal_moment_kNm: Option<f64> => headline(Moment, "Nominal moment"),
        yield_curvature_per_m: Option<f64> => figure(Curvature, "Yield curvature"),
        ultimate_moment_kNm: Option<f64> => figure(Moment, "Ultimate moment"),
        ultimate_curvature_per_m: Option<f64> => figure(Curvature, "Ultimate curvature"),
        curvature_ductility: Option<f64> => headline(Number, "Curvature ductility"),
        cracked_stiffness_kNm2: Option<f64> => figure(BendingStiffness, "Cracked stiffness"),
        hinge_length_mm: Option<f64> => figure(Length, "Hinge length"),
        /// The section's response, with the axial load, the angle and what ended it.
        moment_curvature: MomentCurvature {
            end => figure(Number, "End of the section's curve"),
        },
        #[serde(default, skip_serializing_if = "Option::is_none")]
        curve: Option<PushoverCurve>,
        /// In a small study: those of the column without its wrap, if it has one, then its own.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        limit_curves: Vec<LimitCurves>,
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct DuctilityLimit {
    /// `flexure`, `bar_buckling`, `shear` or `splice`.
    pub name: String,
    pub displacement_mm: f64,
}

curve! {
    pub struct PushoverCurve {
        displacement_mm: Vec<f64> => Length,
        shear_kN: Vec<f64> => Force,
    }
}

/// What a plot of a cantilever's limits shows. Both curves run to the section's ultimate point.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LimitCurves {
    pub wrapped: bool,
    pub limits: Vec<DuctilityLimit>,
    /// The response, and past the first limit what bending alone would give.
    pub flexure: PushoverCurve,
    /// Empty for a shape that has no formula for shear.
    pub shear_strength: PushoverCurve,
}

impl PushoverCurve {
    fn of(points: &[(f64, f64)], r: &Recorder) -> Self {
        Self {
            displacement_mm: points.iter().map(|point| r.number(point.0)).collect(),
            shear_kN: points.iter().map(|point| r.force(point.1)).collect(),
        }
    }
}

fn limits(idealised: &Idealised, r: &Recorder) -> Vec<DuctilityLimit> {
    let limit = |&(failure, displacement): &(solver::CantileverFailure, f64)| DuctilityLimit {
        name: failure.name().into(),
        displacement_mm: r.number(displacement),
    };
    idealised.limits.iter().map(limit).collect()
}

/// The column without its wrap is only a picture, so it is left out if it cannot be solved.
fn limit_curves(
    column: &Column,
    options: &DuctilityOptions,
    own: &Idealised,
    r: &Recorder,
) -> Vec<LimitCurves> {
    let curves = |idealised: &Idealised, wrapped| LimitCurves {
        wrapped,
        limits: limits(idealised, r),
        flexure: PushoverCurve::of(&[&idealised.pushover[..], &idealised.beyond].concat(), r),
        shear_strength: PushoverCurve::of(&idealised.shear_envelope, r),
    };
    let unwrapped = || {
        let spec = column.spec().clone();
        let bare = Column::new(ColumnSpec { wrap: None, ..spec }).ok()?;
        let solved = solver::ductility(&Specimen::new(&bare).ok()?, options).ok()?;
        Some(curves(&solved.idealised?, false))
    };
    let is_wrapped = column.confinement().is_wrapped();
    let unwrapped = is_wrapped.then(unwrapped).flatten();
    unwrapped
        .into_iter()
        .chain([curves(own, is_wrapped)])
        .collect()
}

impl Output for Ductility {
    fn curves(&self, name: String) -> Vec<NamedCurve<'_>> {
        let section = self
            .moment_curvature
            .curves(format!("{name}.moment_curvature"));
        NamedCurve::of(name, &self.curve)
            .into_iter()
            .chain(section)
            .collect()
    }

    fn keep_only_summary(&mut self) -> bool {
        (self.curve, self.limit_curves) = Default::default();
        self.moment_curvature.keep_only_summary()
    }
}

boxed_output!(Ductility);

impl Analysis for Request {
    type Output = Option<Box<Ductility>>;
    const BASIS: Basis = Basis::Model;

    fn key() -> Key {
        group(Self::declare())
            .help("Curvature and displacement ductility of a cantilever.")
            .heading("Ductility")
            .displaces(LOAD_OR_RATIO)
    }

    fn from_keys(node: &Node, context: &mut Context) -> Result<Self, Fault> {
        let mut request = Self::read(node)?;
        if let Some(load) = load_of_ratio(node, request.axial_ratio, context.column)? {
            request.axial_load = load;
        }
        context.echo.show(node.key, &request);
        check_length(node, request.length, context.column)?;
        Ok(request)
    }

    fn run(&self, job: &Job, r: &mut Recorder) -> Result<Self::Output, SolveError> {
        let options = &DuctilityOptions {
            axial_load: self.axial_load,
            length: self.length,
            angle: self.angle,
            gap: self.gap,
            hinge_length: self.hinge_length,
            p_delta: self.p_delta,
            steps: self.steps,
        };
        let specimen = job.specimen();
        let solved = solver::ductility(specimen, options)?;
        r.warn(&solved.warnings);
        let moment_curvature = moment_curvature::output(
            specimen,
            options.axial_load,
            options.angle,
            &solved.curve,
            r,
        );
        let idealised = solved.idealised.as_ref();
        let figure = |quantity, value: fn(&Idealised) -> f64| {
            idealised.map(|i| r.convert(quantity, value(i)))
        };
        let pushover = |own: &Idealised| r.curve(|| PushoverCurve::of(&own.pushover, r));
        let limits = idealised.map_or_else(Vec::new, |own| limits(own, r));
        Ok(Some(Box::new(Ductility {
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
            limit_curves: (idealised.filter(|_| r.keep == Keep::Detail))
                .map_or_else(Vec::new, |own| limit_curves(job.column, options, own, r)),
        })))
    }

    fn axial_loads(&self) -> impl Iterator<Item = f64> {
        std::iter::once(self.axial_load)
    }
}
