//! Going straight to the state on a strain limit. Where nothing softens, that is also the peak.

use std::convert::Infallible;
use std::sync::OnceLock;

use fibrecol_materials::roots;
use fibrecol_section::{Frame, Load, Plane, Section};
use nalgebra::{Matrix4, Vector3, Vector4};

use crate::PreparedSection;
use crate::balance::{Balance, NEAR_ENOUGH, Pinned, Strains, TOLERANCE, Trial, damped};
use crate::error::Result;
use crate::path::{Goal, Path};
use crate::ray::{self, Reach};

/// A point of an interaction surface.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Capacity {
    pub plane: Plane,
    pub load: Load,
}

impl Capacity {
    pub(crate) fn new(frame: &Frame, trial: &Trial) -> Self {
        Self {
            plane: frame.plane(&trial.strains),
            load: frame.load(&trial.response.force),
        }
    }

    /// The moment's part along `angle`.
    pub fn moment_along(&self, angle: f64) -> f64 {
        let [sin, cos] = fibrecol_section::direction(angle);
        self.load.mx * cos + self.load.my * sin
    }
}

/// The ultimate states of a section whose laws never soften.
pub struct Ultimate {
    prepared: PreparedSection,
    starts: Starts,
}

impl Ultimate {
    pub fn new(section: Section) -> Self {
        Self {
            prepared: PreparedSection::new(section),
            starts: Starts::default(),
        }
    }

    pub fn section(&self) -> &Section {
        &self.prepared.section
    }

    /// The greatest load under uniform compression.
    pub fn max_compression(&self) -> f64 {
        self.prepared.uniform.compression.force
    }

    /// The greatest pull under uniform tension, as a negative load.
    pub fn max_tension(&self) -> f64 {
        self.prepared.uniform.tension.force
    }

    /// The state that carries an axial load with the greatest moment along `angle`, and none
    /// across it. The strains of a state nearby make the search quicker.
    pub fn at_load(
        &self,
        axial_load: f64,
        angle: f64,
        nearby: Option<&Plane>,
    ) -> Result<Option<Capacity>> {
        at_load(&self.prepared, axial_load, angle, nearby)
    }

    /// How far a load can be scaled before it meets the surface.
    pub fn along(&self, load: &Load) -> Result<Reach> {
        along(&self.prepared, &self.starts, load)
    }
}

/// The state at an end of the axial range, `Some(None)` beyond it, and `None` within it.
pub(crate) fn at_range_end(
    prepared: &PreparedSection,
    axial_load: f64,
    angle: f64,
) -> Option<Option<Capacity>> {
    let Some(end) = prepared.uniform.end_at(axial_load) else {
        return (!prepared.uniform.contains(axial_load)).then_some(None);
    };
    let frame = prepared.section.frame(angle);
    let mut trial = Trial::new(&frame, Strains::new(end.strain, 0.0, 0.0));
    if trial.moment().abs() < 1e-12 {
        trial.response.force[1] = 0.0;
    }
    Some((trial.response.force[2].abs() <= TOLERANCE).then(|| Capacity::new(&frame, &trial)))
}

/// Scales strains until they meet the first limit.
#[inline]
fn pin(frame: &Frame, strains: Strains) -> Option<Pinned> {
    let plane = frame.plane(&strains);
    let (limit, usage) = frame.section.governing_limit(&plane);
    (usage > 0.0).then(|| Pinned {
        strains: strains * usage.recip(),
        outwards: frame.lever(limit.gauge.read(&plane).1) * limit.strain.signum(),
    })
}

/// The ultimate state whose strain grows towards `turn` radians off the frame. `level` runs from
/// −1, uniform tension, through 0, a neutral axis at the top edge, to 1, uniform compression.
fn on_limit(frame: &Frame, turn: f64, level: f64) -> Trial {
    let (sin, cos) = libm::sincos(turn);
    let mut shape = Strains::new(0.0, cos, sin) * (1.0 - level.abs()) / 2.0;
    shape[0] = level - frame.section.surface().strain(&frame.plane(&shape));
    Trial::new(
        frame,
        pin(frame, shape).map_or(shape, |pinned| pinned.strains),
    )
}

/// The ultimate state at `turn` that carries the load, inside a bracket.
fn bracketed(balance: &Balance, turn: f64) -> Trial {
    let trial = |level| on_limit(&balance.frame, turn, level);
    let excess = |level| Ok::<_, Infallible>(balance.excess(&trial(level))[0]);
    let [Ok(lightly), Ok(middle)] = [0.0, 0.35].map(excess);
    let ends = if lightly > 0.0 {
        [(-1.0, f64::NAN), (0.0, lightly)]
    } else if middle > 0.0 {
        [(0.0, lightly), (0.35, middle)]
    } else {
        [(0.35, middle), (1.0, f64::NAN)]
    };
    let [low, high] = ends.map(|(level, value)| {
        (
            level,
            if value.is_nan() {
                balance.excess(&trial(level))[0]
            } else {
                value
            },
        )
    });
    let Ok([best, _]) = roots::narrow(excess, low, high, 1e-16, TOLERANCE / 10.0);
    trial(best.0)
}

/// Turns the neutral axis until the moment lies along the frame, or finds that it never does.
fn turned(balance: &Balance, straight: &Trial) -> Option<Trial> {
    const STEP: f64 = std::f64::consts::PI / 12.0;
    // Turning the axis one way turns the moment the same way.
    let side = -balance.excess(straight)[1].signum();
    let shortfall =
        |turn: f64| Ok::<_, Infallible>(side * balance.excess(&bracketed(balance, side * turn))[1]);
    let mut samples = vec![(0.0, side * balance.excess(straight)[1])];
    while samples.len() <= 12 && samples[samples.len() - 1].1 < 0.0 {
        let turn = STEP * samples.len() as f64;
        let Ok(value) = shortfall(turn);
        samples.push((turn, value));
    }
    let mut high = samples.iter().copied().max_by(|a, b| a.1.total_cmp(&b.1))?;
    if high.1 < 0.0 {
        // The line of the moment may only graze the contour.
        let Ok(best) = roots::maximum(shortfall, (high.0 - STEP).max(0.0), high.0 + STEP, 1e-4);
        high = Some(best).filter(|best| best.1 >= 0.0)?;
    }
    let low = samples.iter().copied().rfind(|sample| sample.0 < high.0)?;
    let Ok([best, _]) = roots::narrow(shortfall, low, high, 1e-14, TOLERANCE / 2.0);
    Some(bracketed(balance, side * best.0))
}

fn newton(balance: &Balance, mut guess: Strains) -> Option<Trial> {
    guess[2] *= f64::from(!balance.frame.is_symmetric());
    balance.on_limit(guess, NEAR_ENOUGH, |strains| pin(&balance.frame, strains))
}

/// Searches with no state to start from. What it finds may not quite be in balance.
pub(crate) fn search(balance: &Balance) -> Option<Trial> {
    let polished = |trial: Trial| {
        Some(trial)
            .filter(|trial| balance.holds(trial, TOLERANCE))
            .or_else(|| newton(balance, trial.strains))
    };
    let straight = bracketed(balance, 0.0);
    polished(straight)
        .or_else(|| turned(balance, &straight).map(|near| polished(near).unwrap_or(near)))
}

/// Hardening bars under a skew pull can pass a limit and come back, and only the first time counts.
pub(crate) fn meets_limit_once(prepared: &PreparedSection, frame: &Frame, axial_load: f64) -> bool {
    frame.is_symmetric() || !prepared.uniform.hardens_under(axial_load)
}

pub(crate) fn at_load(
    prepared: &PreparedSection,
    axial_load: f64,
    angle: f64,
    nearby: Option<&Plane>,
) -> Result<Option<Capacity>> {
    if let Some(end) = at_range_end(prepared, axial_load, angle) {
        return Ok(end);
    }
    let balance = Balance::new(prepared.section.frame(angle), axial_load);
    let frame = &balance.frame;
    if meets_limit_once(prepared, frame, axial_load) {
        let from_nearby = nearby
            .filter(|plane| plane.curvature() > 0.0)
            .and_then(|plane| newton(&balance, frame.strains(plane)));
        let Some(trial) = from_nearby.or_else(|| search(&balance)) else {
            return Ok(None);
        };
        // A bar on the edge of a stress block gives two balances, and a bracket can close between them.
        if balance.holds(&trial, TOLERANCE) {
            return Ok(Some(Capacity::new(frame, &trial)));
        }
    }
    Ok(
        Path::follow(prepared, axial_load, angle, Goal::Curve(None))?
            .map(|path| Capacity::new(frame, path.last())),
    )
}

/// Ultimate states all over the surface, each with the direction of its force, to start from.
#[derive(Default)]
pub(crate) struct Starts(OnceLock<Vec<(Vector3<f64>, Trial)>>);

/// Moments are weighted so that the surface is roughly round.
fn bearing(force: &Vector3<f64>) -> Vector3<f64> {
    Vector3::new(force[0], 4.0 * force[1], 4.0 * force[2]).normalize()
}

impl Starts {
    fn nearest(&self, frame: &Frame, force: &Vector3<f64>) -> impl Iterator<Item = &Trial> {
        const LEVELS: [f64; 13] = [
            -0.3, -0.05, 0.01, 0.04, 0.09, 0.16, 0.23, 0.3, 0.37, 0.44, 0.52, 0.62, 0.75,
        ];
        const TURNS: u8 = 16;
        let starts = self.0.get_or_init(|| {
            let turns = (0..TURNS).map(|i| std::f64::consts::TAU * f64::from(i) / f64::from(TURNS));
            let trials = turns.flat_map(|turn| LEVELS.map(|level| on_limit(frame, turn, level)));
            trials
                .filter(|trial| {
                    trial.response.stiffness[(0, 0)] > 0.0 && trial.response.force.amax() > 0.0
                })
                .map(|trial| (bearing(&trial.response.force), trial))
                .collect()
        });
        let target = bearing(force);
        let mut nearer = f64::INFINITY;
        std::iter::from_fn(move || {
            let farther = starts
                .iter()
                .map(|(bearing, trial)| (bearing.dot(&target), trial))
                .filter(|start| start.0 < nearer);
            let (closeness, trial) = farther.reduce(|a, b| if b.0 > a.0 { b } else { a })?;
            nearer = closeness;
            Some(trial)
        })
    }
}

/// Newton's method for the ultimate state whose force is a multiple of the unit vector `force`.
fn parallel(frame: &Frame, start: &Trial, force: &Vector3<f64>) -> Option<Trial> {
    let (mut trial, mut outwards) = (*start, pin(frame, start.strains)?.outwards);
    for _ in 0..12 {
        let size = trial.response.force.dot(force);
        let excess = trial.response.force - force * size;
        if excess.amax() < TOLERANCE * size {
            return Some(trial);
        }
        let mut system = Matrix4::zeros();
        system
            .fixed_view_mut::<3, 3>(0, 0)
            .copy_from(&trial.response.stiffness);
        system.fixed_view_mut::<3, 1>(0, 3).copy_from(&-force);
        system
            .fixed_view_mut::<1, 3>(3, 0)
            .copy_from(&outwards.transpose());
        let step: Vector4<f64> = -system.try_inverse()? * excess.push(0.0);
        let pinned = pin(frame, trial.strains + damped(&trial.strains, step.xyz()))
            .filter(|pinned| pinned.strains.sum().is_finite())?;
        (trial, outwards) = (Trial::new(frame, pinned.strains), pinned.outwards);
    }
    None
}

pub(crate) fn along(prepared: &PreparedSection, starts: &Starts, load: &Load) -> Result<Reach> {
    if let Some(reach) = ray::without_search(prepared, load)? {
        return Ok(reach);
    }
    let on_surface =
        |axial_load, angle, nearby: Option<&Plane>| at_load(prepared, axial_load, angle, nearby);
    let frame = prepared.section.free_frame();
    let force = frame.force(load);
    let unit = (force / force.amax()).normalize();
    if let Some(trial) = starts
        .nearest(&frame, &unit)
        .take(4)
        .find_map(|start| parallel(&frame, start, &unit))
    {
        let capacity = Capacity::new(&frame, &trial);
        let utilisation = force.dot(&unit) / trial.response.force.dot(&unit);
        // Past the bars' yield in tension the surface has a waist, and a ray can cross it twice.
        if prepared.uniform.contains(capacity.load.p)
            && !prepared.uniform.hardens_under(capacity.load.p)
        {
            let direct = Reach::To {
                utilisation,
                capacity,
            };
            return Ok(
                ray::earlier_crossing(prepared, load, &capacity, on_surface)?.unwrap_or(direct),
            );
        }
    }
    ray::search(prepared, load, on_surface)
}
