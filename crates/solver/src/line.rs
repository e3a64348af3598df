//! The strains whose forces lie on a line: a growing moment under a constant axial load, or a
//! growing multiple of one load.
//!
//! A line is loaded as in a test machine, by its *control*: the strain that its growing force
//! does work on. For a moment that is the curvature. The other two strains are free.

use fibrecol_section::{Frame, Load, Plane, Section};
use nalgebra::{Matrix2, Vector2, Vector3};

use crate::lanes::{self, Lane};
use crate::newton::{BALANCED, Iterate, MOST_ITERATIONS};

/// In a frame's scale.
pub type Strains = Vector3<f64>;

/// A slide starts with steps of this strain, so that it passes over no feature of a law, and adds
/// this share of the way that it has come. Concrete that cracks allows only that share of its cracking strain.
const FIRST_SLIDE: f64 = 1e-4;
const SLIDE_GROWTH: f64 = 0.15;
/// Enough for a slide to any strain limit, and for zigzags along a narrow valley.
const MOST_SLIDES: usize = 600;
/// A slide may overshoot if it leaves only this share of the imbalance, as Newton's method does
/// near a balance. After some slides it may not, lest it go round in a circle.
const GOOD_PROGRESS: f64 = 0.25;
const TRUSTED_SLIDES: usize = 20;
/// An overshoot is narrowed until this share of the force along it is left, within so many tries.
const NARROWED: f64 = 1e-3;
const MOST_NARROWINGS: usize = 60;
/// A stiffness that is negative by less than this is level, within the error of fitted laws.
const UNSTABLE: f64 = 1e-3;

/// A stiffness that is not above the first is raised by the second and by a share of its size.
const POSITIVE: f64 = 1e-13;
const RAISE: (f64, f64) = (1e-11, 1.1);

/// A state on a line.
#[derive(Debug, Clone, Copy)]
pub struct Equilibrium {
    pub strains: Strains,
    pub control: f64,
    /// The moment, or the size of the load.
    pub value: f64,
    /// How fast the strains and the value grow with the control.
    pub tangent: Strains,
    pub slope: f64,
    /// What the value may be wrong by. It is zero unless the state was placed roughly.
    pub error: f64,
}

/// Strains that meet the one linear condition of a correction.
pub enum Held {
    /// The control stays as it is.
    Control(Strains),
    /// They lie on a limit, which loading must be about to pass in the direction `outwards`.
    Limit { strains: Strains, outwards: Strains },
}

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub frame: Frame<'a>,
    /// A unit vector of axial force, and of moment along the frame.
    direction: [f64; 2],
    /// The axial load under a growing moment.
    offset: f64,
}

/// The size of the curvature in some strains.
#[inline]
pub fn curvature(strains: &Strains) -> f64 {
    (strains[1] * strains[1] + strains[2] * strains[2]).sqrt()
}

/// For [`Line::correct`], where no state may be rough.
pub fn exactly(_: &Iterate, _: &Strains) -> Option<f64> {
    None
}

impl<'a> Line<'a> {
    pub const BENDING: [f64; 2] = [0.0, 1.0];

    /// A moment along the frame, under an axial load in N.
    pub fn bending(frame: Frame<'a>, axial_load: f64) -> Self {
        Self {
            frame,
            direction: Self::BENDING,
            offset: axial_load / frame.section.force_scale(),
        }
    }

    /// The multiples of a load that is not zero, and the value of the load itself.
    pub fn through(section: &'a Section, load: &Load) -> (Self, f64) {
        // Opposite moments share a frame, and so can share a mesh.
        let along = match (load.mx, load.my) {
            (_, 0.0) => [0.0, 1.0],
            (0.0, _) => [1.0, 0.0],
            (mx, my) => {
                let size = libm::hypot(mx, my);
                [my / size, mx / size]
            }
        };
        let frame = section.frame_along(along);
        let force = frame.force(load);
        let size = libm::hypot(force[0], force[1]);
        let line = Self {
            frame,
            direction: [force[0] / size, force[1] / size],
            offset: 0.0,
        };
        (line, size)
    }

    #[inline]
    pub fn section(&self) -> &'a Section {
        self.frame.section
    }

    /// The change in the strains that adds 1 to the control, and nothing to the free strains.
    #[inline]
    pub fn direction(&self) -> Strains {
        Strains::new(self.direction[0], self.direction[1], 0.0)
    }

    /// The free strain in the plane of bending.
    fn free(&self) -> Strains {
        Strains::new(self.direction[1], -self.direction[0], 0.0)
    }

    #[inline]
    pub fn plane(&self, strains: &Strains) -> Plane {
        self.frame.plane(strains)
    }

    pub fn load(&self, value: f64) -> Load {
        (self.frame).load(&(self.free() * self.offset + self.direction() * value))
    }

    /// The usage of the limit that is nearest to ending a curve.
    #[inline]
    pub fn usage(&self, strains: &Strains) -> f64 {
        self.section().governing_limit(&self.plane(strains)).1
    }

    #[inline]
    pub async fn iterate(&self, lane: Option<&Lane>, strains: Strains) -> Iterate {
        lanes::count(1);

        let response = match lane.filter(|lane| lane.serves(&self.frame)) {
            Some(lane) => lane.response(&self.frame, strains).await,
            None => self.frame.response(&strains),
        };
        let (mut force, mut stiffness): ([f64; 3], [[f64; 3]; 3]) =
            (response.force.into(), response.stiffness.into());
        // A lane beside others of another frame is integrated whole, with rounding across.
        if self.frame.is_symmetric() {
            (force[2], stiffness[0][2], stiffness[1][2]) = (0.0, 0.0, 0.0);
            stiffness[2] = [0.0, 0.0, 1.0];
        }
        Iterate::new(
            strains.into(),
            force,
            stiffness,
            self.direction,
            self.offset,
        )
    }

    /// The state that a step from an iterate leads to.
    #[inline]
    pub fn after(&self, iterate: &Iterate, step: Strains, error: f64) -> Equilibrium {
        let (onwards, progress) = iterate.onwards();
        let tangent = Some(Strains::from(onwards) * progress.recip())
            .filter(|tangent| tangent.sum().is_finite())
            .unwrap_or_else(|| self.direction());
        let (strains, gradient) = (
            Strains::from(iterate.strains) + step,
            Strains::from(iterate.gradient),
        );
        Equilibrium {
            strains,
            control: strains.dot(&self.direction()),
            value: iterate.value + gradient.dot(&step),
            tangent,
            slope: gradient.dot(&tangent),
            error,
        }
    }

    /// The corrector: Newton's method from `guess` to a stable state.
    ///
    /// `hold` puts strains on the linear condition, or gives up. `rough` may accept a step that
    /// has not converged, by giving the error that it leaves in the value.
    #[inline]
    pub async fn correct(
        &self,
        lane: Option<&Lane>,
        guess: Strains,
        hold: impl Fn(Strains) -> Option<Held>,
        rough: impl Fn(&Iterate, &Strains) -> Option<f64>,
    ) -> Option<Equilibrium> {
        let (mut next, mut in_line) = (guess, true);
        for _ in 0..MOST_ITERATIONS {
            let (strains, outwards) = match hold(next).filter(|_| next.sum().is_finite())? {
                Held::Control(strains) => (strains, None),
                Held::Limit { strains, outwards } => (strains, Some(outwards.into())),
            };
            let iterate = self.iterate(lane, strains).await;
            in_line &= iterate.is_in_line();
            let is_stable = iterate.is_stable(in_line);
            let step = iterate.correction(outwards.unwrap_or(self.direction().into()));
            let last_step = if iterate.converges_by(step) {
                Some((step.into(), 0.0))
            } else if iterate.imbalance() <= BALANCED {
                Some((Strains::zeros(), 0.0))
            } else {
                rough(&iterate, &step.into()).map(|error| (step.into(), error))
            };
            if let Some((step, error)) = last_step {
                let is_reached = is_stable && outwards.is_none_or(|way| iterate.heads(way));
                return is_reached.then(|| self.after(&iterate, step, error));
            }
            next = match outwards {
                Some(_) => strains + Strains::from(iterate.damped(step)),
                None if is_stable => strains + Strains::from(step),
                None => return None,
            };
        }
        None
    }

    /// Lets the free strains slide from `start` the way that the excess force pushes them, to the
    /// first balance, as a column does when it snaps. It gives up on leaving `allowed`.
    ///
    /// This descends the potential energy in short steps, and brackets wherever a step overshoots.
    /// A drop only ever lowers the force as strain grows, so no bracket can close on one.
    pub async fn settle(
        &self,
        lane: Option<&Lane>,
        start: Strains,
        allowed: impl Fn(&Strains) -> bool,
    ) -> Option<Equilibrium> {
        let mut iterate = self.iterate(lane, start).await;
        let mut travelled = 0.0;
        let cracks_at = self.section().behaviour().cracks_at;
        let first = cracks_at.map_or(FIRST_SLIDE, |strain| FIRST_SLIDE.min(SLIDE_GROWTH * strain));
        for slides in 0..MOST_SLIDES {
            let from = Strains::from(iterate.strains);
            if !allowed(&from) {
                return None;
            }
            // An unstable balance is left, unless symmetry gives it no side to fall to.
            if iterate.imbalance() <= BALANCED
                && (iterate.is_in_line() || least_stiffness(&iterate) > -UNSTABLE)
            {
                return Some(self.after(&iterate, Strains::zeros(), 0.0));
            }
            let downhill = downhill(&iterate)?;
            let way = downhill / downhill.amax();
            let direction = self.free() * way[0] + Strains::z() * way[1];
            let rise = |iterate: &Iterate| Vector2::from(iterate.excess).dot(&way);
            let mut length = downhill.amax().min(first + SLIDE_GROWTH * travelled);
            let mut next = self.iterate(lane, from + direction * length).await;
            let is_nearly_there =
                slides < TRUSTED_SLIDES && next.imbalance() < GOOD_PROGRESS * iterate.imbalance();
            if rise(&next) > 0.0 && !is_nearly_there {
                let mut ends = [(0.0, rise(&iterate)), (length, rise(&next))];
                for tries in 0..MOST_NARROWINGS {
                    // Halving on every other try closes in on a kink, where the secant would crawl.
                    let [(near, falling), (far, rising)] = ends;
                    let share = [falling / (falling - rising), 0.5][tries % 2];
                    length = near + (far - near) * share;
                    next = self.iterate(lane, from + direction * length).await;
                    if rise(&next).abs() <= -NARROWED * rise(&iterate) {
                        break;
                    }
                    ends[usize::from(rise(&next) > 0.0)] = (length, rise(&next));
                }
            }
            (iterate, travelled) = (next, travelled + length);
        }
        None
    }
}

/// The lesser eigenvalue of the stiffness of the two free strains.
fn least_stiffness(iterate: &Iterate) -> f64 {
    let ([[.., coupling], [.., across]], in_plane) =
        (iterate.excess_gradients, iterate.free_stiffness());
    let half_difference = (in_plane - across) / 2.0;
    (in_plane + across) / 2.0 - (half_difference * half_difference + coupling * coupling).sqrt()
}

/// Newton's step in the two free strains, with their stiffness raised until it is positive.
fn downhill(iterate: &Iterate) -> Option<Vector2<f64>> {
    let ([[.., coupling], [.., across]], in_plane) =
        (iterate.excess_gradients, iterate.free_stiffness());
    let least = least_stiffness(iterate);
    let raise = if least > POSITIVE {
        0.0
    } else {
        RAISE.0 + RAISE.1 * least.abs()
    };
    let stiffness = Matrix2::new(in_plane + raise, coupling, coupling, across + raise);
    let step = stiffness.try_inverse()? * -Vector2::from(iterate.excess);
    step.sum().is_finite().then_some(step)
}
