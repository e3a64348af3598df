//! Load against uniform strain.

use fibrecol_solver::{
    self as solver, AxialOptions, AxialPoint, DEFAULT_STEPS, SolveError, Specimen,
};

use super::shared::steps;
use crate::analysis::{Analysis, Basis, Context, Job};
use crate::read::{Fault, Key, Keys, Node, Range, group, keys, number, text};
use crate::record::{End, Recorder, curve, figure, headline, output_with_curve, record};
use crate::units::Quantity::{Force, Length, Number, Strain};

const END_STRAIN: Range = Range::new(Strain, 1e-5, 0.15);

keys! {
    struct AxialKeys {
        steps: usize = DEFAULT_STEPS => steps(),
        /// Strain at which to stop.
        max_strain: Option<f64> =>
            number(END_STRAIN).label("End strain").otherwise("the ultimate strain"),
        /// Length that turns strain into deformation.
        gauge_length: Option<f64> => number(Range::new(Length, 1.0, 500e3).bare(10.0, 100e3)),
        /// Deformation at which to stop, in place of `max_strain`; needs `gauge_length`.
        max_deformation: Option<f64> =>
            number(Range::new(Length, 1e-3, 10e3)).label("End deformation").unechoed(),
        /// A case whose peak load divides this one's loads.
        relative_to: Option<Node> => text(),
    }
}

pub struct Request {
    keys: AxialKeys,
    /// The index of the case that `relative_to` names.
    pub relative_to: Option<usize>,
}

record! {
    pub struct Axial in "axial" {
        peak_load_kN: f64 => headline(Force, "Peak axial load"),
        /// The peak load over that of the case named in `relative_to`.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        relative_peak_load: Option<f64> => headline(Number, "Relative peak load").if_present(),
        strain_at_peak: f64 => figure(Strain, "Strain at peak"),
        end_strain: f64 => figure(Strain, "End strain"),
        end_load_kN: f64 => figure(Force, "End load"),
        end: End => figure(Number, "End"),
        #[serde(default, skip_serializing_if = "Option::is_none")]
        curve: Option<AxialCurve>,
    }
}

curve! {
    pub struct AxialCurve {
        strain: Vec<f64> => Strain,
        /// Empty without a gauge length.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        deformation_mm: Vec<f64> => Length,
        load_kN: Vec<f64> => Force,
        concrete_kN: Vec<f64> => Force,
        steel_kN: Vec<f64> => Force,
        frp_kN: Vec<f64> => Force,
        concrete_stress_MPa: Vec<f64> => Stress,
        /// Empty without `relative_to`.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        relative_load: Vec<f64> => Number,
        /// Empty where the model gives none at all.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        hoop_strain: Vec<Option<f64>> => Strain,
    }
}

output_with_curve!(Axial);

impl Analysis for Request {
    type Output = Option<Axial>;
    const BASIS: Basis = Basis::Model;

    fn key() -> Key {
        group(AxialKeys::declare())
            .help("The axial load against strain.")
            .heading("Axial")
            .displaces(&[
                ("max_strain", &["max_deformation"]),
                ("max_deformation", &["max_strain"]),
            ])
    }

    fn from_keys(node: &Node, context: &mut Context) -> Result<Self, Fault> {
        node.exclusive("max_strain", &["max_deformation"])?;
        let mut keys = AxialKeys::read(node)?;
        if let Some(deformation) = keys.max_deformation {
            let strain = deformation / node.needed("gauge_length", keys.gauge_length)?;
            if strain > END_STRAIN.limits.1 {
                return Err(node.fault_in("max_deformation", format!("over `gauge_length` it is a strain of {strain:.3}, which is not plausible; check both units")));
            }
            keys.max_strain = Some(strain);
        }
        context.echo.show(node.key, &keys);
        let relative_to = keys
            .relative_to
            .as_ref()
            .map(context.find_case)
            .transpose()?;
        Ok(Self { keys, relative_to })
    }

    fn run(&self, job: &Job, r: &mut Recorder) -> Result<Self::Output, SolveError> {
        let curve = self.solve(job.specimen(), r)?;
        r.warn(&curve.warnings);
        let reference = self.relative_to.map(job.peak_of_case).transpose()?;
        let last = curve.points.last();
        Ok(Some(Axial {
            peak_load_kN: r.force(curve.peak_load),
            strain_at_peak: r.number(curve.strain_at_peak),
            end_strain: r.number(last.map_or(0.0, |point| point.strain)),
            end_load_kN: r.force(last.map_or(0.0, |point| point.load)),
            end: curve.end.into(),
            relative_peak_load: reference.map(|peak| r.number(curve.peak_load / peak)),
            curve: r.curve(|| columns(&curve.points, self.keys.gauge_length, reference, r)),
        }))
    }
}

impl Request {
    /// From `max_strain`, or from `max_deformation` over the gauge length.
    pub(crate) fn end_strain(&self) -> Option<f64> {
        self.keys.max_strain
    }

    pub(crate) fn gives_deformation(&self) -> bool {
        self.keys.gauge_length.is_some()
    }

    pub(crate) fn solve(
        &self,
        specimen: &Specimen,
        r: &Recorder,
    ) -> Result<solver::AxialCurve, SolveError> {
        let options = AxialOptions {
            steps: r.steps(self.keys.steps),
            max_strain: self.keys.max_strain,
        };
        solver::axial(specimen, &options)
    }
}

fn columns(
    points: &[AxialPoint],
    gauge_length: Option<f64>,
    reference: Option<f64>,
    r: &Recorder,
) -> AxialCurve {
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
