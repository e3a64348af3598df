//! Moment against curvature, under a constant axial load.

use fibrecol_materials::{Warning, WarningCode};
use fibrecol_section::Plane;

use crate::balance::Trial;
use crate::error::{Result, require_finite, require_positive, require_steps};
use crate::path::{Goal, Path};
use crate::{End, PreparedSection, threads};

/// Increments are solved in runs of this many, each from the path's knots alone. So runs can go to
/// different threads without changing a bit, and a short curve needs no thread at all.
const RUN: usize = 512;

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
    pub first_yield: Option<State>,
    pub peak: Option<State>,
    /// The end or, if that lies below 80 % of the peak, the last fall through that.
    pub ultimate: Option<State>,
    pub warnings: Vec<Warning>,
}

/// A prepared's path, read in the engineer's terms.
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
        require_finite(axial_load, "axial_loads")?;
        require_finite(angle, "angles")?;
        let path = Path::follow(prepared, axial_load, angle, goal)?;
        Ok(path.map(|path| Self {
            prepared,
            path,
            angle,
        }))
    }

    #[inline]
    pub fn state(&self, trial: &Trial) -> State {
        let plane = self.path.plane(trial);
        let concrete_strain = self.prepared.section().surface().strain(&plane);
        let curvature = plane.curvature();
        let is_bent = curvature > 1e-15;
        let [_, along, across] = trial.strains.into();
        let turn = || {
            if across == 0.0 && along > 0.0 {
                0.0
            } else {
                libm::atan2(across, along).to_degrees()
            }
        };
        State {
            plane,
            curvature: self.path.curvature(trial),
            moment: trial.moment() * self.path.moment_scale(),
            concrete_strain,
            steel_strain: self.steel_strain(&plane),
            neutral_axis_depth: is_bent.then(|| concrete_strain / curvature),
            neutral_axis_angle: is_bent.then(|| self.angle + turn()),
        }
    }

    /// Where the concrete's surface first reaches a strain.
    pub fn concrete_reaches(&self, strain: f64) -> Result<Option<Trial>> {
        self.path.first(|trial| {
            self.prepared
                .section()
                .surface()
                .strain(&self.path.plane(trial))
                - strain
        })
    }

    #[inline]
    fn steel_strain(&self, plane: &Plane) -> Option<f64> {
        let steels = self.prepared.section().yields().iter();
        steels
            .map(|(gauge, _)| gauge.strain(plane))
            .reduce(f64::min)
    }

    /// Where a bar first reaches a tensile strain, given its yield strain.
    fn steel_reaches(&self, strain: impl Fn(f64) -> f64) -> Result<Option<Trial>> {
        self.path.first(|trial| {
            let (plane, steels) = (self.path.plane(trial), self.prepared.section().yields());
            (steels.iter())
                .map(|(gauge, at_yield)| -gauge.strain(&plane) - strain(*at_yield))
                .fold(f64::NEG_INFINITY, f64::max)
        })
    }

    pub fn bar_reaches(&self, strain: f64) -> Result<Option<Trial>> {
        self.steel_reaches(|_| strain)
    }

    pub fn first_yield(&self) -> Result<Option<Trial>> {
        self.steel_reaches(|at_yield| at_yield)
    }

    /// The curve in even steps, with its key points and `extra_keys` put in.
    pub fn curve(&self, steps: usize, extra_keys: &[Trial]) -> Result<MomentCurvature> {
        let path = &self.path;
        let (first_yield, peak, ultimate) = (self.first_yield()?, *path.peak(), path.ultimate()?);
        let mut keys = vec![*path.start(), peak, ultimate, *path.last()];
        keys.extend(first_yield.iter().chain(extra_keys));
        for pair in path.knots().windows(2).filter(|pair| pair[1].after_jump) {
            let is_visible = (pair[1].trial.moment() - pair[0].trial.moment()).abs()
                > 1e-5 * peak.moment().abs();
            keys.extend(
                [pair[0].trial]
                    .into_iter()
                    .chain(is_visible.then_some(pair[1].trial)),
            );
        }
        let points = self.with_even_steps(keys, steps)?;
        let mut warnings = self
            .prepared
            .warnings_at(points.iter().map(|state| &state.plane));
        warnings.extend(self.prepared.cautions.of_curves.clone());
        warnings.extend(
            path.end
                .cuts_rise(peak.bend() == path.last().bend(), "moment"),
        );
        Ok(MomentCurvature {
            points,
            end: path.end,
            first_yield: first_yield.map(|trial| self.state(&trial)),
            peak: Some(self.state(&peak)),
            ultimate: Some(self.state(&ultimate)),
            warnings,
        })
    }

    fn with_even_steps(&self, mut keys: Vec<Trial>, steps: usize) -> Result<Vec<State>> {
        keys.sort_by(|a, b| a.bend().total_cmp(&b.bend()));
        keys.dedup_by_key(|trial| trial.bend());
        let (from, span) = (
            self.path.start().bend(),
            self.path.last().bend() - self.path.start().bend(),
        );
        let bend = |step: usize| from + span * step as f64 / steps as f64;
        let run = |first: usize| {
            let end = (first + RUN).min(steps);
            let mut keys = keys
                .iter()
                .filter(|key| key.bend() >= bend(first) && (key.bend() < bend(end) || end == steps))
                .peekable();
            let mut points = Vec::with_capacity(end - first + 8);
            let mut reached = f64::NEG_INFINITY;
            self.path.fill((first..end).map(bend), |trial| {
                while let Some(key) = keys.next_if(|key| key.bend() <= trial.bend() + 1e-9 * span) {
                    points.push(self.state(key));
                    reached = key.bend() + 1e-9 * span;
                }
                if trial.bend() > reached {
                    points.push(self.state(trial));
                    reached = trial.bend();
                }
            })?;
            points.extend(keys.map(|key| self.state(key)));
            Ok(points)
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
