//! Loads against the mean strength of the section.

use fibrecol_solver::{Kind, SolveError, Specimen, Surface};

use super::interaction::{self, Interaction};
use crate::analysis::{Analysis, Basis, Context, Job};
use crate::column::load::{self, NamedLoad};
use crate::read::{Fault, Key, Node, group};
use crate::record::{Keep, Output, Recorder, Row, Sense, figure, headline, record};
use crate::units::Quantity::Number;

/// The loads of the diagram that is drawn through the governing load.
const GOVERNING_POINTS: usize = 50;

pub struct Request {
    pub loads: Vec<NamedLoad>,
}

record! {
    /// One load against the mean strength. This is no design check, so it never says "pass".
    /// Where only the summary is kept, a case has only its governing load.
    pub struct LoadCheck in "capacity" {
        name: String,
        P_kN: f64,
        Mx_kNm: f64,
        My_kNm: f64,
        /// Null where no fraction of the load can be carried.
        utilisation: Option<f64> => headline(Number, "Utilisation (mean, unfactored)")
            .read_as(Sense::Utilisation),
        /// True of one load in each case: the first with the highest utilisation, null being highest.
        governing: bool = |load: &Self| load.name.clone() => figure(Number, "Governing load"),
        inside: bool => figure(Number, "Inside the surface"),
        /// Always [`LoadCheck::BASIS`].
        basis: String => figure(Number, "Basis of the capacity"),
    }
}

impl LoadCheck {
    /// The label that goes wherever a utilisation is shown.
    pub const BASIS: &str = "mean, unfactored";
}

impl Output for LoadCheck {
    fn summarise(all: &[Self], row: &mut Row) {
        if let Some(load) = all.iter().find(|load| load.governing) {
            row.add(load, 0);
        }
    }

    fn keep_only_summary(&mut self) -> bool {
        self.governing
    }
}

impl Analysis for Request {
    type Output = Vec<LoadCheck>;
    const BASIS: Basis = Basis::Model;
    const CHECKS_LOADS: bool = true;

    fn key() -> Key {
        let loads =
            load::list(Vec::new()).named("loads", "The loads to check, each {name, P, Mx, My}.");
        group(vec![loads.required()])
            .help("The utilisation of loads, with mean strengths and no factors.")
            .heading("Capacity")
    }

    fn from_keys(node: &Node, context: &mut Context) -> Result<Self, Fault> {
        let loads = load::named(context.root, node, context.column)?;
        if loads.is_empty() {
            return Err(node.missing("loads"));
        }
        context.echo.value(node.key, "loads", loads.len());
        Ok(Self { loads })
    }

    fn run(&self, job: &Job, r: &mut Recorder) -> Result<Self::Output, SolveError> {
        let loads: Vec<_> = self.loads.iter().map(|named| named.load).collect();
        let solved = Surface::new(job.specimen(), Kind::Peak)?.utilisations(&loads)?;
        r.warn(&solved.warnings);
        let severity = |index: &usize| solved.values[*index].unwrap_or(f64::INFINITY);
        // `max_by` returns the last of equals, so going backwards it finds the first.
        let governing = (0..loads.len())
            .rev()
            .max_by(|a, b| severity(a).total_cmp(&severity(b)));
        let checks = self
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

    fn axial_loads(&self) -> impl Iterator<Item = f64> {
        self.loads.iter().map(|named| named.load.p)
    }
}

/// The diagram that the governing load lies against. It is only a picture, so it adds no warning,
/// and one that cannot be solved is left out rather than failing the case.
pub(crate) fn governing_diagram(specimen: &Specimen, checks: &[LoadCheck]) -> Option<Interaction> {
    let load = checks.iter().find(|load| load.governing)?;
    let angle = libm::atan2(load.My_kNm, load.Mx_kNm).to_degrees();
    let surface = Surface::new(specimen, Kind::Peak).ok()?;
    let loads = surface.even_loads(GOVERNING_POINTS);
    let mut own = Recorder::new(Keep::Curves);
    let diagram = interaction::output(
        &surface,
        Kind::Peak,
        angle,
        &loads,
        &surface.diagram(angle, &loads).ok()?,
        &mut own,
    );
    own.all_finite().then_some(diagram)
}
