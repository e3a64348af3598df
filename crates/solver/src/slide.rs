//! Where Newton's method has no balance nearby: the slide to the next, as a column snaps.

use fibrecol_section::lanes::Triple;
use nalgebra::{Matrix2, Vector2};

use crate::line::{Equilibrium, Line, Strains};
use crate::newton::{BALANCED, Iterate};

/// A slide may pass a limit and come back, but not from beyond this usage.
const SEARCHED_USAGE: f64 = 1.5;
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

impl Line<'_> {
    /// The balance that [`Self::slide`] comes to, however far it goes, as long as it stays near the limits.
    pub fn snap(&self, start: Strains) -> Option<Equilibrium> {
        self.slide(start, &|strains| self.usage(strains) < SEARCHED_USAGE)
    }

    /// Lets the free strains slide from `start` the way that the excess force pushes them, to the
    /// first balance, as a column does when it snaps. It gives up on leaving `allowed`.
    ///
    /// This descends the potential energy in short steps, and brackets wherever a step overshoots.
    /// A drop only ever lowers the force as strain grows, so no bracket can close on one.
    pub fn slide(&self, start: Strains, allowed: &dyn Fn(&Strains) -> bool) -> Option<Equilibrium> {
        let mut iterate = self.iterate(start);
        let mut travelled = 0.0;
        let cracks_at = self.section().behaviour().cracks_at;
        let first = cracks_at.map_or(FIRST_SLIDE, |strain| FIRST_SLIDE.min(SLIDE_GROWTH * strain));
        for slides in 0..MOST_SLIDES {
            let from = iterate.strains.lane(0);
            if !allowed(&from) {
                return None;
            }
            // An unstable balance is left, unless symmetry gives it no side to fall to.
            if iterate.imbalance() <= BALANCED
                && (iterate.is_in_line() || least_stiffness(&iterate) > -UNSTABLE)
            {
                return Some(Equilibrium::at(&iterate));
            }
            let downhill = downhill(&iterate)?;
            let way = downhill / downhill.amax();
            let direction = self.free() * way[0] + Strains::z() * way[1];
            let rise = |iterate: &Iterate| Vector2::from(iterate.excess).dot(&way);
            let mut length = downhill.amax().min(first + SLIDE_GROWTH * travelled);
            let mut next = self.iterate(from + direction * length);
            let is_nearly_there =
                slides < TRUSTED_SLIDES && next.imbalance() < GOOD_PROGRESS * iterate.imbalance();
            if rise(&next) > 0.0 && !is_nearly_there {
                let mut ends = [(0.0, rise(&iterate)), (length, rise(&next))];
                for tries in 0..MOST_NARROWINGS {
                    // Halving on every other try closes in on a kink, where the secant would crawl.
                    let [(near, falling), (far, rising)] = ends;
                    let share = [falling / (falling - rising), 0.5][tries % 2];
                    length = near + (far - near) * share;
                    next = self.iterate(from + direction * length);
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
    let ([Triple([.., coupling]), Triple([.., across])], in_plane) =
        (iterate.excess_gradients, iterate.free_stiffness());
    let half_difference = (in_plane - across) / 2.0;
    (in_plane + across) / 2.0 - (half_difference * half_difference + coupling * coupling).sqrt()
}

/// Newton's step in the two free strains, with their stiffness raised until it is positive.
fn downhill(iterate: &Iterate) -> Option<Vector2<f64>> {
    let ([Triple([.., coupling]), Triple([.., across])], in_plane) =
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
