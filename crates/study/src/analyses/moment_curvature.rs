//! Moment against curvature at a constant axial load.

use fibrecol_section::{Plane, direction};
use fibrecol_solver::threads::each;
use fibrecol_solver::{self as solver, BendingOptions, DEFAULT_STEPS, SolveError, Specimen, State};
use serde::{Deserialize, Serialize};

use super::shared::{
    LOADS_OR_RATIOS, PARALLEL_CURVES, angles, axial_loads, axial_ratios, check_size,
    loads_of_ratios, steps,
};
use crate::analysis::{Analysis, Basis, Context, Job};
use crate::read::{Fault, Key, Keys, Node, Range, group, keys, number};
use crate::record::{
    End, Holds, Keep, Recorder, curve, figure, headline, output_with_curve, record,
};
use crate::units::Quantity::{
    Angle, BendingStiffness, Curvature, Force, Length, Moment, Number, Strain,
};

keys! {
    pub struct Request {
        /// One curve for each, at each angle; compression is positive.
        axial_loads: Vec<f64> = vec![0.0] => axial_loads(),
        axial_ratios: Option<Vec<f64>> => axial_ratios(),
        angles: Vec<f64> = vec![0.0] => angles(),
        steps: usize = DEFAULT_STEPS => steps(),
        /// Curvature at which to stop.
        max_curvature: Option<f64> => number(Range::new(Curvature, 1e-5, 20.0).bare(5e-4, 20.0))
            .label("End curvature")
            .otherwise("at failure"),
    }
}

record! {
    /// In a case's list, angles are outer and loads inner.
    pub struct MomentCurvature in "moment_curvature.0" {
        angle_deg: f64 => figure(Angle, "Angle"),
        axial_load_kN: f64 => figure(Force, "Axial load"),
        /// Null, like the key points, where the section cannot carry the axial load.
        peak_moment_kNm: Option<f64> => headline(Moment, "Peak moment"),
        peak: Option<KeyPoint>,
        ultimate: Option<KeyPoint> {
            curvature_per_m => headline(Curvature, "Ultimate curvature"),
        },
        /// At the curve's end. The key point `ultimate` comes earlier where the moment falls far.
        ultimate_curvature_per_m: Option<f64> => figure(Curvature, "End curvature"),
        first_yield: Option<KeyPoint> {
            moment_kNm => figure(Moment, "First yield moment"),
            curvature_per_m => figure(Curvature, "First yield curvature"),
        },
        /// With `ft`, unless the axial load alone cracks the concrete, or nothing does.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        cracking: Option<KeyPoint> {
            moment_kNm => headline(Moment, "Cracking moment").if_present(),
            curvature_per_m => figure(Curvature, "Cracking curvature").if_present(),
        },
        /// The secant from the curve's start to `cracking`.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        uncracked_stiffness_kNm2: Option<f64> =>
            figure(BendingStiffness, "Uncracked stiffness").if_present(),
        end: End => figure(Number, "End"),
        #[serde(default, skip_serializing_if = "Option::is_none")]
        curve: Option<BendingCurve>,
    }
}

curve! {
    pub struct BendingCurve {
        curvature_per_m: Vec<f64> => Curvature,
        moment_kNm: Vec<f64> => Moment,
        centroid_strain: Vec<f64> => Strain,
        concrete_strain: Vec<f64> => Strain,
        steel_strain: Vec<Option<f64>> => Strain,
        neutral_axis_depth_mm: Vec<Option<f64>> => Length,
        neutral_axis_angle_deg: Vec<Option<f64>> => Angle,
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct KeyPoint {
    pub moment_kNm: f64,
    pub curvature_per_m: f64,
    /// The greatest, at the edge.
    pub concrete_strain: f64,
    /// Of the bar most in tension; tension is negative.
    pub steel_strain: Option<f64>,
    pub neutral_axis_depth_mm: Option<f64>,
    pub neutral_axis_angle_deg: Option<f64>,
    /// Kept with the case's `detail`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub profile: Option<Profile>,
}

/// Strain and stress over the section. Depths run along the strain gradient from the centroid,
/// and the top is the most compressed edge.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Profile {
    pub top_mm: f64,
    pub bottom_mm: f64,
    pub top_strain: f64,
    pub bottom_strain: f64,
    pub zones: Vec<ZoneStress>,
    pub bars: Vec<BarStress>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ZoneStress {
    pub name: String,
    pub depth_mm: Vec<f64>,
    pub stress_MPa: Vec<f64>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct BarStress {
    pub depth_mm: f64,
    pub strain: f64,
    pub stress_MPa: f64,
}

impl Holds for MomentCurvature {
    type Inner = Self;

    fn held(&self) -> Option<&Self> {
        Some(self)
    }
}

output_with_curve!(MomentCurvature);

impl Analysis for Request {
    type Output = Vec<MomentCurvature>;
    const BASIS: Basis = Basis::Model;

    fn key() -> Key {
        group(Self::declare())
            .help("The moment against curvature, at constant axial load.")
            .label("Moment-curvature")
            .heading("Moment-curvature")
            .displaces(LOADS_OR_RATIOS)
    }

    fn from_keys(node: &Node, context: &mut Context) -> Result<Self, Fault> {
        let mut request = Self::read(node)?;
        if let Some(loads) = loads_of_ratios(node, &request.axial_ratios, context.column)? {
            request.axial_loads = loads;
        }
        context.echo.show(node.key, &request);
        check_size(
            node,
            request.axial_loads.len() * request.angles.len() * request.steps,
        )?;
        Ok(request)
    }

    fn run(&self, job: &Job, r: &mut Recorder) -> Result<Self::Output, SolveError> {
        let (specimen, steps, max_curvature) =
            (job.specimen(), r.steps(self.steps), self.max_curvature);
        let at_angle = |&angle| {
            let at_load = move |&axial_load| BendingOptions {
                axial_load,
                angle,
                steps,
                max_curvature,
            };
            self.axial_loads.iter().map(at_load)
        };
        let asked: Vec<_> = self.angles.iter().flat_map(at_angle).collect();
        let curves = each(&asked, PARALLEL_CURVES, |options| {
            solver::moment_curvature(specimen, options)
        })?;
        let output = |(options, curve): (&BendingOptions, _)| {
            output(specimen, options.axial_load, options.angle, curve, r)
        };
        Ok(asked.iter().zip(&curves).map(output).collect())
    }

    fn axial_loads(&self) -> impl Iterator<Item = f64> {
        self.axial_loads.iter().copied()
    }
}

pub(super) fn output(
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
    let points = &curve.points;
    MomentCurvature {
        angle_deg: r.number(angle),
        axial_load_kN: r.force(axial_load),
        peak_moment_kNm: peak.as_ref().map(|point| point.moment_kNm),
        ultimate_curvature_per_m: curve.points.last().map(|end| r.curvature(end.curvature)),
        end: curve.end.into(),
        cracking: key_point(&curve.cracking),
        uncracked_stiffness_kNm2: (curve.cracking.as_ref().zip(curve.points.first()))
            .map(|(cracks, start)| r.convert(BendingStiffness, secant(start, cracks, angle))),
        first_yield: key_point(&curve.first_yield),
        peak,
        ultimate,
        curve: r.curve(|| BendingCurve {
            curvature_per_m: r.column(Curvature, points, |state| state.curvature),
            moment_kNm: r.column(Moment, points, |state| state.moment),
            centroid_strain: r.column(Strain, points, |state| state.plane.strain),
            concrete_strain: r.column(Strain, points, |state| state.concrete_strain),
            steel_strain: r.sparse_column(Strain, points, |state| state.steel_strain),
            neutral_axis_depth_mm: r
                .sparse_column(Length, points, |state| state.neutral_axis_depth),
            neutral_axis_angle_deg: r
                .sparse_column(Angle, points, |state| state.neutral_axis_angle),
        }),
    }
}

/// The gain of moment over that of the curvature along it.
fn secant(from: &State, to: &State, angle: f64) -> f64 {
    let ([x, y], added) = (direction(angle), to.plane.minus(&from.plane));
    (to.moment - from.moment) / (added.kx * y + added.ky * x)
}

fn key_point(specimen: &Specimen, state: &State, r: &Recorder) -> KeyPoint {
    KeyPoint {
        moment_kNm: r.moment(state.moment),
        curvature_per_m: r.curvature(state.curvature),
        concrete_strain: r.number(state.concrete_strain),
        steel_strain: r.optional(state.steel_strain),
        neutral_axis_depth_mm: r.optional(state.neutral_axis_depth),
        neutral_axis_angle_deg: r.optional(state.neutral_axis_angle),
        profile: (r.keep == Keep::Detail).then(|| profile(specimen, &state.plane, r)),
    }
}

pub(crate) fn profile(specimen: &Specimen, plane: &Plane, r: &Recorder) -> Profile {
    let profile = solver::profile(specimen, plane);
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
