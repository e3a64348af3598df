//! Finding strains that carry an axial load, with no moment across the frame.
//!
//! Everything here is in a [`Frame`]'s scaled strains and forces.

use std::cell::Cell;
use std::convert::Infallible;

use fibrecol_materials::roots;
use fibrecol_section::{Frame, Plane, Response};
use nalgebra::{Matrix2, Vector2, Vector3};

pub type Strains = Vector3<f64>;

/// The force that may be out of balance, as a share of fc·Ag.
pub const TOLERANCE: f64 = 1e-9;
/// Newton's last step is not integrated again once the imbalance is this small.
pub const NEAR_ENOUGH: f64 = 1e-6;
/// A moment across that is this small comes from rounding, and not from a lack of symmetry.
pub const IN_LINE: f64 = 1e-12;
/// Added to the stiffness, so that bars in one line with no concrete still give a direction.
pub const TRACE: f64 = 1e-12;

thread_local! {
    static EVALUATIONS: Cell<u64> = const { Cell::new(0) };
}

/// Runs `work`, and counts the section integrations that it makes on this thread.
pub fn count_evaluations<T>(work: impl FnOnce() -> T) -> (T, u64) {
    let before = EVALUATIONS.get();
    (work(), EVALUATIONS.get() - before)
}

#[inline]
pub fn count(evaluations: u32) {
    EVALUATIONS.set(EVALUATIONS.get() + u64::from(evaluations));
}

/// Strains, and the section's answer to them.
#[derive(Debug, Clone, Copy)]
pub struct Trial {
    pub strains: Strains,
    pub response: Response,
}

impl Trial {
    #[inline]
    pub fn new(frame: &Frame, strains: Strains) -> Self {
        count(1);
        Self {
            strains,
            response: frame.response(&strains),
        }
    }

    /// The curvature along the frame.
    pub fn bend(&self) -> f64 {
        self.strains[1]
    }

    pub fn moment(&self) -> f64 {
        self.response.force[1]
    }

    /// The stiffness of the two strains that are free when the curvature along the frame is set.
    fn free_stiffness(&self) -> Matrix2<f64> {
        let k = &self.response.stiffness;
        Matrix2::new(k[(0, 0)] + TRACE, k[(0, 2)], k[(2, 0)], k[(2, 2)] + TRACE)
    }

    /// How the strains move with the curvature along the frame, while they stay in balance.
    pub fn tangent(&self) -> Strains {
        let k = &self.response.stiffness;
        correction(&self.free_stiffness(), Vector2::new(k[(0, 1)], k[(2, 1)])).unwrap_or_default()
            + Strains::y()
    }

    /// Whether a real column would stay here, and neither snap through nor turn its neutral axis.
    /// In a line of symmetry, nothing makes the axis turn.
    fn is_stable(&self, in_line: bool) -> bool {
        let stiffness = self.free_stiffness();
        stiffness[(0, 0)] >= 0.0 && (in_line || stiffness.determinant() >= 0.0)
    }
}

/// The change in the free strains that removes `excess`.
#[inline]
fn correction(stiffness: &Matrix2<f64>, excess: Vector2<f64>) -> Option<Strains> {
    let (k, scale) = (stiffness, -1.0 / stiffness.determinant());
    let (strain, across) = (
        (k.m22 * excess.x - k.m12 * excess.y) * scale,
        (k.m11 * excess.y - k.m21 * excess.x) * scale,
    );
    (strain + across)
        .is_finite()
        .then(|| Strains::new(strain, 0.0, across))
}

/// The size of the curvature in some strains.
pub fn spread(strains: &Strains) -> f64 {
    (strains[1] * strains[1] + strains[2] * strains[2]).sqrt()
}

/// Hermite's cubic, at a share of the way between two ends, given the tangents times the span.
#[inline]
pub fn hermite([from, to]: [Strains; 2], [leaving, arriving]: [Strains; 2], share: f64) -> Strains {
    let (chord, rest) = (to - from, 1.0 - share);
    let bow = (leaving - chord) * rest + (chord - arriving) * share;
    from + (chord + bow * rest) * share
}

/// Shortens a Newton step along a strain limit. There the force goes with the depth of the neutral
/// axis, which is the inverse of the curvature, and the axis should turn only a little at a time.
pub fn damped(strains: &Strains, step: Strains) -> Strains {
    let square = (strains[1] * strains[1] + strains[2] * strains[2]).max(1e-18);
    let along = strains[1] * step[1] + strains[2] * step[2];
    let across = strains[1] * step[2] - strains[2] * step[1];
    let mut longest = square;
    for length in [square - along, 2.0 * across.abs(), along * 0.3] {
        longest = if length > longest { length } else { longest };
    }
    step * (square / longest)
}

/// Strains on a limit, and the direction in which they would pass it.
pub struct Pinned {
    pub strains: Strains,
    pub outwards: Strains,
}

#[derive(Clone, Copy)]
pub struct Balance<'a> {
    pub frame: Frame<'a>,
    pub axial_load: f64,
    /// In the frame's scale.
    load: f64,
}

impl<'a> Balance<'a> {
    pub fn new(frame: Frame<'a>, axial_load: f64) -> Self {
        Self {
            frame,
            axial_load,
            load: axial_load / frame.section.force_scale(),
        }
    }

    #[inline]
    pub fn trial(&self, strains: Strains) -> Trial {
        Trial::new(&self.frame, strains)
    }

    pub fn plane(&self, trial: &Trial) -> Plane {
        self.frame.plane(&trial.strains)
    }

    /// The axial force and the moment across that are out of balance.
    pub fn excess(&self, trial: &Trial) -> Vector2<f64> {
        Vector2::new(trial.response.force[0] - self.load, trial.response.force[2])
    }

    /// A trial moved into balance along its stiffness, without another integration.
    pub fn extrapolated(&self, mut trial: Trial) -> Trial {
        let change = correction(&trial.free_stiffness(), self.excess(&trial)).unwrap_or_default();
        trial.strains += change;
        trial.response.force += trial.response.stiffness * change;
        trial
    }

    pub fn holds(&self, trial: &Trial, tolerance: f64) -> bool {
        let excess = self.excess(trial);
        excess[0].abs() <= tolerance && excess[1].abs() <= tolerance
    }

    /// Whether symmetry leaves no moment across, even before the strains are corrected.
    fn is_in_line(&self, trial: &Trial) -> bool {
        self.excess(trial)[1].abs() < IN_LINE
    }

    /// Newton's method at the curvature of `guess`. It gives up on leaving `allowed`.
    #[inline]
    pub fn newton(
        &self,
        guess: Strains,
        tolerance: f64,
        allowed: impl Fn(&Strains) -> bool,
    ) -> Option<Trial> {
        let mut strains = guess;
        let mut in_line = true;
        for _ in 0..7 {
            let trial = self.trial(strains);
            in_line &= self.is_in_line(&trial);
            if !trial.is_stable(in_line) {
                return None;
            }
            if self.holds(&trial, tolerance) {
                return Some(trial);
            }
            strains += correction(&trial.free_stiffness(), self.excess(&trial))?;
            if !allowed(&strains) {
                return None;
            }
        }
        None
    }

    /// Lets the strains slide from `start` the way that the excess force pushes them, to the first
    /// balance, at a fixed curvature. It gives up on leaving `allowed`.
    ///
    /// This descends the potential energy in short steps, and brackets wherever a step overshoots.
    /// A drop only ever lowers the force as strain grows, so no bracket can close on one.
    pub fn settle(&self, start: Strains, allowed: impl Fn(&Strains) -> bool) -> Option<Trial> {
        let mut trial = self.trial(start);
        let mut travelled = 0.0;
        for round in 0..600 {
            if self.holds(&trial, TOLERANCE) {
                return allowed(&trial.strains).then_some(trial);
            }
            if !allowed(&trial.strains) {
                return None;
            }
            let downhill = self.downhill(&trial)?;
            let length = downhill.amax().min(1e-4 + 0.1 * travelled);
            let direction = downhill / downhill.amax();
            let rise = |trial: &Trial| self.excess(trial).dot(&direction.xz());
            let mut next = self.trial(trial.strains + direction * length);
            let nearly_there =
                round < 20 && self.excess(&next).amax() < 0.25 * self.excess(&trial).amax();
            if rise(&next) > 0.0 && !nearly_there {
                let (start, end) = ((0.0, rise(&trial)), (length, rise(&next)));
                let along = |distance: f64| {
                    Ok::<_, Infallible>(rise(&self.trial(trial.strains + direction * distance)))
                };
                let Ok([best, _]) =
                    roots::narrow(along, start, end, 1e-12 * length, -1e-3 * start.1);
                next = self.trial(trial.strains + direction * best.0);
            }
            travelled += (next.strains - trial.strains).amax();
            trial = next;
        }
        None
    }

    /// Newton's step, with the stiffness raised until it is positive.
    fn downhill(&self, trial: &Trial) -> Option<Strains> {
        let k = trial.free_stiffness();
        let half_difference = (k[(0, 0)] - k[(1, 1)]) / 2.0;
        let least =
            k.trace() / 2.0 - (half_difference * half_difference + k[(0, 1)] * k[(0, 1)]).sqrt();
        let raise = if least > 1e-13 {
            0.0
        } else {
            1.1 * least.abs() + 1e-11
        };
        correction(&(k + Matrix2::identity() * raise), self.excess(trial))
    }

    /// Newton's method on a strain limit, with the curvature free. `pin` moves strains onto it.
    ///
    /// Only a state that a growing curvature would reach from inside the limit is returned. What is
    /// left of the imbalance, at most `tolerance`, is taken out along the stiffness.
    #[inline]
    pub fn on_limit(
        &self,
        guess: Strains,
        tolerance: f64,
        pin: impl Fn(Strains) -> Option<Pinned>,
    ) -> Option<Trial> {
        let mut strains = guess;
        let mut in_line = true;
        for _ in 0..12 {
            let Pinned {
                strains: pinned,
                outwards,
            } = pin(strains)?;
            let mut trial = self.trial(pinned);
            in_line &= self.is_in_line(&trial);
            let (k, excess) = (trial.response.stiffness, self.excess(&trial));
            // Cramer's rule, for a step that keeps to the limit and removes both excesses.
            let (axial, across) = (k.column(0), k.column(2));
            let (for_axial, for_across) = (across.cross(&outwards), outwards.cross(&axial));
            let step =
                (for_axial * excess[0] + for_across * excess[1]) * -axial.dot(&for_axial).recip();
            let is_small = step.norm_squared() < 1e-6 * pinned.norm_squared();
            if self.holds(&trial, if is_small { tolerance } else { TOLERANCE }) {
                if is_small {
                    trial.strains += step;
                    trial.response.force += k * step;
                }
                return (outwards.dot(&trial.tangent()) > 0.0 && trial.is_stable(in_line))
                    .then_some(trial);
            }
            strains = pinned + damped(&pinned, step);
            if !strains.sum().is_finite() {
                return None;
            }
        }
        None
    }
}
