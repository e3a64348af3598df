//! The strains, stresses and forces in a section under given loads.

use fibrecol_solver::threads::each;
use fibrecol_solver::{BarState, FibreState, LoadedState, SolveError, state_under};
use serde::{Deserialize, Serialize};

use super::moment_curvature::{Profile, profile};
use super::shared::{PARALLEL_CURVES, check_size};
use crate::analysis::{Analysis, Basis, Context, Job};
use crate::column::load::{self, NamedLoad};
use crate::column::stress_map::{StressMap, stress_map};
use crate::read::{Fault, Key, Keys, Node, count, group, keys};
use crate::record::{
    Column, Curve, Keep, NamedCurve, Output, Recorder, Row, figure, headline, record,
};
use crate::units::Quantity::{Area, Curvature, Force, Length, Moment, Number, Strain, Stress};
use crate::warning::StudyWarning;

const MAX_LOADS: usize = 1000;
/// The first loads of a case stand in its summary, and are drawn.
const SHOWN_LOADS: usize = 20;
/// A strain, a stress or a curvature below this is what rounding leaves of zero.
const ROUNDING: f64 = 1e-12;

keys! {
    struct GridKeys {
        /// Cells each way of the grid that cuts the concrete for the table of fibres.
        cells: usize = 20 => count(1, 200).label("Cells each way"),
    }
}

pub struct Request {
    loads: Vec<NamedLoad>,
    cells: usize,
}

record! {
    /// The section under one load. Its figures are null where it cannot carry that.
    pub struct LoadState in "state.0" {
        name: String => figure(Number, "Name"),
        P_kN: f64 => figure(Force, "P"),
        Mx_kNm: f64 => figure(Moment, "Mx"),
        My_kNm: f64 => figure(Moment, "My"),
        carried: bool => figure(Number, "Carried"),
        /// The strain at (x, y) is this, and y times the curvature that goes with Mx, and x times the other.
        centroid_strain: Option<f64> => figure(Strain, "Strain at the centroid"),
        curvature_x_per_m: Option<f64> => figure(Curvature, "Curvature with Mx"),
        curvature_y_per_m: Option<f64> => figure(Curvature, "Curvature with My"),
        /// The greatest, at the edge.
        concrete_strain: Option<f64> => figure(Strain, "Concrete strain"),
        /// The greatest compression or, where there is none, the greatest tension.
        concrete_stress_MPa: Option<f64> => headline(Stress, "Concrete stress"),
        /// The greatest in size.
        steel_stress_MPa: Option<f64> => headline(Stress, "Bar stress"),
        neutral_axis_depth_mm: Option<f64> => headline(Length, "Neutral axis depth"),
        neutral_axis_angle_deg: Option<f64>,
        #[serde(default)]
        bars: Vec<BarForce>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        fibres: Option<Fibres>,
        /// Kept with the case's `detail`, like `map`.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        profile: Option<Profile>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        map: Option<StressMap>,
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct BarForce {
    pub x_mm: f64,
    pub y_mm: f64,
    pub area_mm2: f64,
    pub strain: f64,
    pub stress_MPa: f64,
    pub force_kN: f64,
}

/// A table with a row for each fibre.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Fibres {
    pub part: Vec<String>,
    pub x_mm: Vec<f64>,
    pub y_mm: Vec<f64>,
    /// Negative for the concrete that a bar displaces. A sheet has neither this nor a stress.
    pub area_mm2: Vec<Option<f64>>,
    pub strain: Vec<f64>,
    pub stress_MPa: Vec<Option<f64>>,
    pub force_kN: Vec<f64>,
}

impl Curve for LoadState {
    fn columns(&self) -> Vec<Column> {
        let Some(fibres) = &self.fibres else {
            return Vec::new();
        };
        let all = |values: &[f64]| values.iter().copied().map(Some).collect();
        let columns = [
            ("x_mm", Length, all(&fibres.x_mm)),
            ("y_mm", Length, all(&fibres.y_mm)),
            ("area_mm2", Area, fibres.area_mm2.clone()),
            ("strain", Strain, all(&fibres.strain)),
            ("stress_MPa", Stress, fibres.stress_MPa.clone()),
            ("force_kN", Force, all(&fibres.force_kN)),
        ];
        Vec::from(columns.map(|(name, quantity, values)| Column {
            name,
            quantity,
            values,
        }))
    }

    fn texts(&self, row: usize) -> Vec<(&'static str, &str)> {
        let part = self.fibres.as_ref().and_then(|fibres| fibres.part.get(row));
        vec![
            ("load", &self.name),
            ("part", part.map_or("", String::as_str)),
        ]
    }
}

impl Output for LoadState {
    /// Several loads have a table of their own in place of headlines.
    fn summarise(all: &[Self], row: &mut Row) {
        for (index, state) in all.iter().enumerate().take(SHOWN_LOADS) {
            for figure in row.add(state, index) {
                figure.item = None;
                if all.len() > 1 {
                    figure.label = format!("{}, load {}", figure.label, index + 1).into();
                    figure.main = false;
                }
            }
        }
    }

    fn curves(&self, name: String) -> Vec<NamedCurve<'_>> {
        let name = format!("{name}.fibres");
        Vec::from_iter(
            self.fibres
                .is_some()
                .then_some(NamedCurve { name, curve: self }),
        )
    }

    fn keep_only_summary(&mut self) -> bool {
        (self.bars, self.fibres) = (Vec::new(), None);
        true
    }
}

impl Analysis for Request {
    type Output = Vec<LoadState>;
    const BASIS: Basis = Basis::Model;
    const CHECKS_LOADS: bool = true;

    fn key() -> Key {
        let loads = load::list(Vec::new()).named("loads", "The loads, each {name, P, Mx, My}.");
        group([vec![loads.required()], GridKeys::declare()].concat())
            .help("The strains, stresses and bar forces under given loads.")
            .heading("State")
            .secondary()
    }

    fn from_keys(node: &Node, context: &mut Context) -> Result<Self, Fault> {
        let loads = load::named(context.root, node, context.column)?;
        if loads.is_empty() {
            return Err(node.missing("loads"));
        }
        if loads.len() > MAX_LOADS {
            let count = loads.len();
            return Err(node.fault(format!("has {count} loads, and the limit is {MAX_LOADS}; find those that govern with `capacity`")));
        }
        context.echo.value(node.key, "loads", loads.len());
        let GridKeys { cells } = context.echo.read(node)?;
        check_size(node, loads.len() * cells * cells)?;
        Ok(Self { loads, cells })
    }

    fn run(&self, job: &Job, r: &mut Recorder) -> Result<Self::Output, SolveError> {
        let specimen = job.specimen();
        let solved = each(&self.loads, PARALLEL_CURVES, |named| {
            state_under(specimen, &named.load)
        })?;
        r.warn(specimen.concrete().curve_warning.as_slice());
        r.warn(specimen.concrete().stiffness_warning.as_slice());
        let pairs = || self.loads.iter().zip(&solved);
        let mut too_great = pairs().filter(|(_, state)| state.is_none());
        if let Some((first, _)) = too_great.next() {
            let others = match too_great.count() {
                0 => String::new(),
                more => format!(" or {more} more of the loads"),
            };
            let message = format!(
                "The section cannot carry `{}`{others}, so there are no strains or stresses to give. `capacity` tells by how much a load is too great.",
                first.name
            );
            r.add_warning(StudyWarning::LoadNotCarried.with(message));
        }
        let output = |(index, (named, state)): (usize, (&NamedLoad, &Option<LoadedState>))| {
            let is_drawn = r.keep == Keep::Detail && index < SHOWN_LOADS;
            let figures = |state| self.figures(job, state, is_drawn, r);
            LoadState {
                name: named.name.clone(),
                P_kN: r.force(named.load.p),
                Mx_kNm: r.moment(named.load.mx),
                My_kNm: r.moment(named.load.my),
                ..state.as_ref().map(figures).unwrap_or_default()
            }
        };
        Ok(pairs().enumerate().map(output).collect())
    }

    fn axial_loads(&self) -> impl Iterator<Item = f64> {
        self.loads.iter().map(|named| named.load.p)
    }
}

impl Request {
    fn figures(&self, job: &Job, state: &LoadedState, is_drawn: bool, r: &Recorder) -> LoadState {
        let (specimen, plane) = (job.specimen(), &state.plane);
        LoadState {
            carried: true,
            centroid_strain: Some(cleaned(r.number(plane.strain))),
            curvature_x_per_m: Some(cleaned(r.curvature(plane.kx))),
            curvature_y_per_m: Some(cleaned(r.curvature(plane.ky))),
            concrete_strain: Some(cleaned(r.number(state.profile.top_strain))),
            concrete_stress_MPa: Some(cleaned(r.number(state.concrete_stress))),
            steel_stress_MPa: r.optional(state.steel_stress).map(cleaned),
            neutral_axis_depth_mm: r.optional(state.neutral_axis_depth),
            neutral_axis_angle_deg: r.optional(state.neutral_axis_angle),
            bars: state.bars.iter().map(|state| bar(state, r)).collect(),
            fibres: r.curve(|| fibres(&state.fibres(specimen, [self.cells; 2]), r)),
            profile: is_drawn.then(|| profile(specimen, plane, r)),
            map: is_drawn.then(|| stress_map(specimen, plane, state.has_frp, r)),
            ..LoadState::default()
        }
    }
}

fn cleaned(value: f64) -> f64 {
    if value.abs() < ROUNDING { 0.0 } else { value }
}

fn bar(state: &BarState, r: &Recorder) -> BarForce {
    let [x_mm, y_mm] = state.bar.centre().map(|place| r.number(place));
    BarForce {
        x_mm,
        y_mm,
        area_mm2: r.number(state.bar.area),
        strain: cleaned(r.number(state.strain)),
        stress_MPa: cleaned(r.number(state.stress)),
        force_kN: cleaned(r.force(state.force)),
    }
}

fn fibres(all: &[FibreState], r: &Recorder) -> Fibres {
    Fibres {
        part: all.iter().map(|fibre| fibre.name.into()).collect(),
        x_mm: r.column(Length, all, |fibre| fibre.centre[0]),
        y_mm: r.column(Length, all, |fibre| fibre.centre[1]),
        area_mm2: all.iter().map(|fibre| r.optional(fibre.area)).collect(),
        strain: r.column(Strain, all, |fibre| fibre.strain),
        stress_MPa: all.iter().map(|fibre| r.optional(fibre.stress)).collect(),
        force_kN: r.column(Force, all, |fibre| fibre.force),
    }
}
