//! Moment against curvature, under a constant axial load.

use fibrecol_materials::{Warning, WarningCode};
use fibrecol_section::{Failure, Plane};

use crate::error::{Result, require_positive, require_steps};
use crate::line::{Equilibrium, Strains, curvature};
use crate::path::{Goal, Link, Path, Place};
use crate::prepared::STRAIGHT;
use crate::{End, PreparedSection, threads};

/// Increments are solved in runs of this many, each from the path's points alone. So runs can go to
/// different threads without changing a bit, and a short curve needs no thread at all.
const RUN: usize = 512;
/// A smaller jump, as a share of the peak, is one point of a curve.
const VISIBLE_JUMP: f64 = 1e-5;
/// A key point takes the place of a step within this share of the curve.
const SAME_POINT: f64 = 1e-9;
/// The usage of a limit that a point solved onto it is sure to show.
const CRACKED: f64 = 1.0 - 1e-6;

#[derive(Debug, Clone, Copy)]
pub struct BendingOptions {
    pub axial_load: f64,
    /// The direction of the moment, from +y towards +x.
    pub angle: f64,
    pub steps: usize,
    pub max_curvature: Option<f64>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct State {
    pub plane: Plane,
    pub curvature: f64,
    /// Along the curve's angle; there is none across it.
    pub moment: f64,
    /// The greatest, at the surface.
    pub concrete_strain: f64,
    /// Of the bar most in tension.
    pub steel_strain: Option<f64>,
    /// From the most compressed point.
    pub neutral_axis_depth: Option<f64>,
    /// The direction in which strain grows, measured like the moment's angle.
    pub neutral_axis_angle: Option<f64>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct MomentCurvature {
    /// Even steps, with the key points and both sides of each drop put in.
    pub points: Vec<State>,
    pub end: End,
    /// Where the concrete first reaches its tensile strength, unless the axial load alone cracks it.
    pub cracking: Option<State>,
    pub first_yield: Option<State>,
    pub peak: Option<State>,
    /// The end or, if that lies below 80 % of the peak, the last fall through that.
    pub ultimate: Option<State>,
    pub warnings: Vec<Warning>,
}

/// A section's path, read in the engineer's terms.
pub(crate) struct Bending<'a> {
    prepared: &'a PreparedSection,
    pub path: Path<'a>,
    angle: f64,
}

pub fn moment_curvature(
    prepared: &PreparedSection,
    options: &BendingOptions,
) -> Result<MomentCurvature> {
    require_steps(options.steps)?;
    options
        .max_curvature
        .map(|most| require_positive(most, "max_curvature"))
        .transpose()?;
    prepared.require_end(options.max_curvature.is_some(), "`max_curvature`, ")?;
    match Bending::follow(
        prepared,
        options.axial_load,
        options.angle,
        Goal::Curve(options.max_curvature),
    )? {
        Some(bending) => bending.curve(options.steps, &[]),
        None => Ok(MomentCurvature::overloaded(options.axial_load)),
    }
}

impl MomentCurvature {
    pub(crate) fn overloaded(axial_load: f64) -> Self {
        let message = format!(
            "There is no curve at P = {:.0} kN: the section cannot carry that load with its moment along the given angle. Check the load, its sign and its unit.",
            axial_load / 1e3
        );
        let warnings = vec![Warning::new(WarningCode::AxialOverload, message)];
        Self {
            points: Vec::new(),
            end: End::AxialOverload,
            cracking: None,
            first_yield: None,
            peak: None,
            ultimate: None,
            warnings,
        }
    }
}

impl<'a> Bending<'a> {
    pub fn follow(
        prepared: &'a PreparedSection,
        axial_load: f64,
        angle: f64,
        goal: Goal,
    ) -> Result<Option<Self>> {
        let path = Path::bending(prepared, Place::new(axial_load, angle), goal)?;
        Ok(path.map(|path| Self {
            prepared,
            path,
            angle,
        }))
    }

    pub fn state(&self, state: &Equilibrium) -> State {
        self.reader()(&state.strains, state.value)
    }

    /// Gives the state of some strains and their value.
    #[inline(always)]
    fn reader(&self) -> impl Fn(&Strains, f64) -> State {
        let (section, frame) = (self.prepared.section(), &self.path.line().frame);
        let concrete = frame.reader(section.surface());
        let steels = (section.yields().split_first())
            .map(|(first, others)| (frame.reader(&first.0), others));
        #[inline(always)]
        move |strains, value| {
            let (plane, concrete_strain) = (frame.plane(strains), concrete(strains));
            let curvature = curvature(strains) * section.per_length();
            let is_bent = curvature > STRAIGHT;
            let turn = || match [strains[1], strains[2]] {
                [along, 0.0] if along > 0.0 => 0.0,
                [along, across] => libm::atan2(across, along).to_degrees(),
            };
            let mut steel_strain = None;
            if let Some((first, others)) = &steels {
                let others = others.iter().map(|(gauge, _)| gauge.strain(&plane));
                steel_strain = Some(others.fold(first(strains), f64::min));
            }
            State {
                plane,
                curvature: self.path.curvature(strains),
                moment: value * section.moment_scale(),
                concrete_strain,
                steel_strain,
                neutral_axis_depth: is_bent.then(|| concrete_strain / curvature),
                neutral_axis_angle: is_bent.then(|| self.angle + turn()),
            }
        }
    }

    /// Where the concrete's surface first reaches a strain.
    pub fn concrete_reaches(&self, strain: f64) -> Result<Option<Equilibrium>> {
        (self.path).first(|state| self.path.edge_strain(&state.strains) - strain)
    }

    /// Where a bar first reaches a tensile strain, given its yield strain.
    fn steel_reaches(&self, strain: impl Fn(f64) -> f64) -> Result<Option<Equilibrium>> {
        self.path.first(|state| {
            let (plane, steels) = (
                self.path.plane(&state.strains),
                self.prepared.section().yields(),
            );
            (steels.iter())
                .map(|(gauge, at_yield)| -gauge.strain(&plane) - strain(*at_yield))
                .fold(f64::NEG_INFINITY, f64::max)
        })
    }

    pub fn bar_reaches(&self, strain: f64) -> Result<Option<Equilibrium>> {
        self.steel_reaches(|_| strain)
    }

    pub fn first_yield(&self) -> Result<Option<Equilibrium>> {
        self.steel_reaches(|at_yield| at_yield)
    }

    /// The tracer ends a step exactly there.
    fn cracking(&self) -> Option<Equilibrium> {
        let events = self.prepared.section.events().iter();
        let cracks = events.filter(|limit| limit.failure == Failure::Cracking);
        let has_cracked = |state: &Equilibrium| {
            (cracks.clone()).any(|limit| limit.usage(&self.path.plane(&state.strains)) > CRACKED)
        };
        let points = self.path.points();
        let first = points.iter().position(|point| has_cracked(&point.state));
        first
            .filter(|&index| index > 0)
            .map(|index| points[index].state)
    }

    /// The curve in even steps, with its key points and `extra_keys` put in.
    pub fn curve(&self, steps: usize, extra_keys: &[Equilibrium]) -> Result<MomentCurvature> {
        let path = &self.path;
        let (first_yield, peak, ultimate) = (self.first_yield()?, *path.peak(), path.ultimate()?);
        let mut keys = vec![*path.start(), peak, ultimate, *path.last()];
        let cracking = self.cracking();
        keys.extend(first_yield.iter().chain(&cracking).chain(extra_keys));
        for pair in path
            .points()
            .windows(2)
            .filter(|pair| pair[1].link == Link::Jump)
        {
            let is_visible =
                (pair[1].state.value - pair[0].state.value).abs() > VISIBLE_JUMP * peak.value.abs();
            keys.extend(
                [pair[0].state]
                    .into_iter()
                    .chain(is_visible.then_some(pair[1].state)),
            );
        }
        let points = self.with_even_steps(keys, steps)?;
        let mut warnings = self
            .prepared
            .warnings_at(points.iter().map(|state| &state.plane));
        warnings.extend(self.prepared.cautions.of_curves.clone());
        warnings.extend(
            path.end
                .cuts_rise(peak.control == path.last().control, "moment"),
        );
        Ok(MomentCurvature {
            points,
            end: path.end,
            cracking: cracking.map(|state| self.state(&state)),
            first_yield: first_yield.map(|state| self.state(&state)),
            peak: Some(self.state(&peak)),
            ultimate: Some(self.state(&ultimate)),
            warnings,
        })
    }

    fn with_even_steps(&self, mut keys: Vec<Equilibrium>, steps: usize) -> Result<Vec<State>> {
        keys.sort_by(|a, b| a.control.total_cmp(&b.control));
        keys.dedup_by_key(|state| state.control);
        let (from, span) = (
            self.path.start().control,
            self.path.last().control - self.path.start().control,
        );
        let control = |step: usize| from + span * step as f64 / steps as f64;
        let run = |first: usize| {
            let end = (first + RUN).min(steps);
            let before =
                |step| keys.partition_point(|key| step == steps || key.control < control(step));
            let mut keys = &keys[before(first)..before(end)];
            let mut states = Vec::with_capacity(end - first + keys.len());
            let mut reached = f64::NEG_INFINITY;
            self.path
                .fill(&Vec::from_iter((first.max(1)..end).map(control)), |state| {
                    while let [key, later @ ..] = keys
                        && key.control <= state.control + SAME_POINT * span
                    {
                        states.push((key.strains, key.value));
                        (keys, reached) = (later, key.control + SAME_POINT * span);
                    }
                    if state.control > reached {
                        states.push((state.strains, state.value));
                        reached = state.control;
                    }
                })?;
            states.extend(keys.iter().map(|key| (key.strains, key.value)));
            let read = self.reader();
            Ok(Vec::from_iter(
                states.iter().map(|(strains, value)| read(strains, *value)),
            ))
        };
        if steps <= RUN || span == 0.0 {
            return if span == 0.0 {
                Ok(vec![self.state(self.path.start())])
            } else {
                run(0)
            };
        }
        let firsts: Vec<usize> = (0..steps).step_by(RUN).collect();
        Ok(threads::each(&firsts, 2, |&first| run(first))?.concat())
    }
}
