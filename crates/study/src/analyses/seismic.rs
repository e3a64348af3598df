//! A column's end under an earthquake's rotation, by a code for seismic retrofit.

mod keys;

use fibrecol_design::{self as design, SEISMIC_CODES, SeismicRequest};
use fibrecol_solver::SolveError;
use serde::{Deserialize, Serialize};

use super::design::{Design, WorkingPart, working_part};
use crate::analysis::{Analysis, Basis, Context, Job};
use crate::read::{Fault, Key, Node};
use crate::record::{Output, Recorder, Warning, boxed_output, figure, record};
use crate::units::Quantity::{Force, Length, Number, SheetArea};

pub struct Request(SeismicRequest);

record! {
    /// The rotations and shears are null where the axial load alone yields the section.
    pub struct Seismic in "seismic" {
        code: String => figure(Number, "Seismic code"),
        /// The layers that the study gives the column.
        layers: f64,
        /// `passes`, `fails` or `incomplete`, with those layers.
        verdict: String => figure(Number, "Seismic verdict"),
        /// Null where the verdict is `incomplete`.
        pass: Option<bool>,
        /// The demand.
        rotation: f64 => figure(Number, "Rotation demand"),
        yield_rotation: Option<f64> => figure(Number, "Yield rotation"),
        /// In the demand's measure. Null too where the code has no formula for it.
        ultimate_rotation: Option<f64> => figure(Number, "Ultimate rotation"),
        shear_demand_kN: Option<f64> => figure(Force, "Seismic shear"),
        shear_strength_kN: Option<f64> => figure(Force, "Seismic shear strength"),
        /// The greatest of the checks'.
        utilisation: f64 => figure(Number, "Seismic utilisation"),
        checks: Vec<SeismicCheck>,
        /// The check that needs the most layers.
        governing: Option<SeismicCheck> {
            kind => figure(Number, "Governing seismic check"),
        },
        /// Null where no count suffices.
        required_layers: Option<u32> => figure(Number, "Seismic layers required"),
        /// From each end that hinges. Null where no wrap is needed, or none is described.
        wrap_length_mm: Option<f64> => figure(Length, "Length to wrap"),
        /// The shear span, all of which is wrapped if the length to wrap is this.
        length_mm: f64,
        /// For one end, with the required layers, and without laps or waste.
        sheet_area_m2: Option<f64> => figure(SheetArea, "Sheet for one end"),
        /// Why no count suffices.
        no_remedy: Option<Warning> {
            code => figure(Number, "Why no seismic wrap suffices"),
        },
        /// The checks that the code has no formula for.
        to_supply: Vec<Warning> => figure(Number, "Seismic checks to supply"),
        /// They leave the verdict standing.
        findings: Vec<Warning> => figure(Number, "Seismic findings"),
        not_checked: Vec<String>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        working: Vec<WorkingPart>,
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SeismicCheck {
    pub name: String,
    /// `rotation`, `shear`, `splice`, `bar_buckling` or `axial_load`.
    pub kind: String,
    /// Above 1 whenever the check fails.
    pub utilisation: f64,
    pub unwrapped_utilisation: f64,
    /// The fewest that pass this check alone. Null where none do.
    pub required_layers: Option<u32>,
    pub pass: bool,
    /// Its utilisation with each count of layers that was tried, from none.
    pub by_layers: Vec<f64>,
}

impl Seismic {
    /// The label that goes wherever its numbers are shown.
    pub const BASIS: &str = "seismic, by a code";

    /// The name of every code, with what a report says of it.
    pub fn documents() -> impl Iterator<Item = (&'static str, String)> {
        SEISMIC_CODES.iter().map(|code| {
            let words = format!("{} The demand is a {}.", code.basis, code.rotation);
            (code.name, words)
        })
    }
}

impl Output for Seismic {}

boxed_output!(Seismic);

impl Analysis for Request {
    type Output = Option<Box<Seismic>>;
    const BASIS: Basis = Basis::Code;

    fn key() -> Key {
        keys::key()
    }

    fn from_keys(node: &Node, context: &mut Context) -> Result<Self, Fault> {
        keys::read(node, context).map(Self)
    }

    fn run(&self, job: &Job, r: &mut Recorder) -> Result<Self::Output, SolveError> {
        let request = &self.0;
        let found = design::seismic(job.column, request, job.keeps_working)?;
        let check = |check: &design::SeismicCheck| SeismicCheck {
            name: check.name.into(),
            kind: check.kind.into(),
            utilisation: r.number(check.utilisation),
            unwrapped_utilisation: r.number(check.unwrapped_utilisation),
            required_layers: check.required_layers,
            pass: check.passes(),
            by_layers: check.by_layers.iter().map(|&one| r.number(one)).collect(),
        };
        let checks: Vec<SeismicCheck> = found.checks.iter().map(check).collect();
        let pass = found.verdict.passes();
        let sheet = (found.required_layers.zip(found.wrap_length))
            .map(|(layers, length)| f64::from(layers) * length * found.sheet_per_layer);
        let working = found.working.into_iter();
        Ok(Some(Box::new(Seismic {
            code: request.code.name.into(),
            layers: r.number(found.layers),
            verdict: Design::verdict_of(pass).into(),
            pass,
            rotation: r.number(request.rotation),
            yield_rotation: r.optional(found.yield_rotation),
            ultimate_rotation: r.optional(found.ultimate_rotation),
            shear_demand_kN: found.shear_demand.map(|force| r.force(force)),
            shear_strength_kN: found.shear_strength.map(|force| r.force(force)),
            utilisation: (checks.iter().map(|check| check.utilisation)).fold(0.0, f64::max),
            governing: checks.get(found.governing).cloned(),
            checks,
            required_layers: found.required_layers,
            wrap_length_mm: r.optional(found.wrap_length),
            length_mm: r.number(request.length),
            sheet_area_m2: sheet.map(|area| r.convert(SheetArea, area)),
            no_remedy: found.no_remedy.map(Warning::from),
            to_supply: found.to_supply.into_iter().map(Warning::from).collect(),
            findings: found.findings.into_iter().map(Warning::from).collect(),
            not_checked: found.not_checked.into_iter().map(Into::into).collect(),
            working: working.map(|part| working_part(part, r)).collect(),
        })))
    }

    fn axial_loads(&self) -> impl Iterator<Item = f64> {
        std::iter::once(self.0.axial_load)
    }
}
