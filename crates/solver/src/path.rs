//! The states that a slowly growing curvature passes through, under a constant axial load.
//!
//! A path is first followed in steps of its own choosing, so nothing on it depends on how many
//! points a user asks for. Any other state is then solved between two of those knots.

mod fill;
mod follow;
mod peak;

use fibrecol_materials::roots;
use fibrecol_section::Plane;

use crate::balance::{Balance, Strains, TOLERANCE, Trial, hermite, spread};
use crate::error::Result;
use crate::{End, SolveError};
pub use follow::{BEND_GROWTH, EDGE_GROWTH, LEAST_GROWTH};

/// What a path is followed for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Goal {
    /// Every key point, up to a greatest curvature if one is given.
    Curve(Option<f64>),
    /// Only the greatest moment, so that folds after it may be placed roughly.
    Peak,
    /// Only the ultimate point.
    Ultimate,
}

#[derive(Debug, Clone, Copy)]
pub struct Knot {
    pub trial: Trial,
    tangent: Strains,
    /// Whether the state jumps here from the knot before, at all but the same curvature.
    pub after_jump: bool,
}

impl Knot {
    pub fn new(trial: Trial) -> Self {
        Self {
            trial,
            tangent: trial.tangent(),
            after_jump: false,
        }
    }

    fn bend(&self) -> f64 {
        self.trial.bend()
    }

    fn moment(&self) -> f64 {
        self.trial.moment()
    }

    /// How fast the moment grows with the curvature.
    fn slope(&self) -> f64 {
        self.trial.response.stiffness.column(1).dot(&self.tangent)
    }

    /// Hermite's cubic from this knot to the next.
    #[inline]
    fn towards(&self, next: &Self, bend: f64) -> Strains {
        let span = next.bend() - self.bend();
        let mut strains = hermite(
            [self.trial.strains, next.trial.strains],
            [self.tangent * span, next.tangent * span],
            (bend - self.bend()) / span,
        );
        strains[1] = bend;
        strains
    }
}

/// How far a state may lie from its prediction and still be on the same branch.
#[derive(Clone, Copy)]
struct Trust {
    /// Gives the strain at the most compressed edge.
    lever: Strains,
    strain: f64,
    turn: f64,
}

impl Trust {
    fn at(balance: &Balance, strains: &Strains) -> Self {
        let (top, point) = balance
            .frame
            .section
            .surface()
            .read(&balance.frame.plane(strains));
        // A dropping sheet sets branches close together, however large the strain.
        let share = if balance.frame.section.behaviour().drops {
            0.005
        } else {
            0.05
        };
        Self {
            lever: balance.frame.lever(point),
            strain: 1e-4 + share * top.abs(),
            turn: 1e-4 + 0.1 * spread(strains),
        }
    }

    /// The distance between two states; 1 is the most that is trusted.
    fn distance(&self, a: &Strains, b: &Strains) -> f64 {
        let change = a - b;
        (self.lever.dot(&change).abs() / self.strain).max(change[2].abs() / self.turn)
    }

    /// The stable balance next to `guess`, at its curvature.
    fn solve(&self, balance: &Balance, guess: Strains, tolerance: f64) -> Option<Trial> {
        let within = |most: f64| move |strains: &Strains| self.distance(strains, &guess) <= most;
        let trial = balance
            .newton(guess, tolerance, within(2.0))
            .or_else(|| balance.settle(guess, within(2.0)))?;
        within(1.0)(&trial.strains).then_some(trial)
    }
}

pub struct Path<'a> {
    balance: Balance<'a>,
    /// The section without its sheet, and the curvature up to which that holds.
    before_sheet: Option<(Balance<'a>, f64)>,
    /// The same, and the curvature past which the column has lost all of its sheet.
    after_sheet: Option<(Balance<'a>, f64)>,
    bare: Option<Balance<'a>>,
    /// Whether the moment may come back after a fall to its start, as when spalling cover hands
    /// its load to a well confined core.
    may_recover: bool,
    /// Never empty, and in order of curvature.
    knots: Vec<Knot>,
    pub end: End,
}

impl<'a> Path<'a> {
    fn balance_at(&self, bend: f64) -> &Balance<'a> {
        let before = self.before_sheet.as_ref().filter(|before| bend <= before.1);
        let after = self.after_sheet.as_ref().filter(|after| bend > after.1);
        before.or(after).map_or(&self.balance, |without| &without.0)
    }

    pub fn knots(&self) -> &[Knot] {
        &self.knots
    }

    pub fn start(&self) -> &Trial {
        &self.knots[0].trial
    }

    pub fn last(&self) -> &Trial {
        &self.knots[self.knots.len() - 1].trial
    }

    pub fn plane(&self, trial: &Trial) -> Plane {
        self.balance.plane(trial)
    }

    /// The moment, in N·mm, for which a trial's moment is 1.
    pub fn moment_scale(&self) -> f64 {
        self.balance.frame.section.moment_scale()
    }

    /// The size of the curvature, in 1/mm. An unsymmetric section curves sideways under its axial
    /// load alone, and that part is left out, so that a curve starts at zero.
    pub fn curvature(&self, trial: &Trial) -> f64 {
        let start = if self.start().bend() == 0.0 {
            self.start().strains
        } else {
            Strains::zeros()
        };
        spread(&(trial.strains - start)).copysign(trial.bend())
            / self.balance.frame.section.length_scale()
    }

    /// The state at a curvature between two knots.
    fn between(&self, left: &Knot, right: &Knot, bend: f64) -> Result<Trial> {
        let balance = self.balance_at(bend);
        let trust = Trust::at(balance, &right.trial.strains);
        let mut ends = [*left, *right];
        // Where the guess is too poor, the middle is solved first, to give a better one.
        for _ in 0..12 {
            let [left, right] = ends;
            if let Some(trial) = trust.solve(balance, left.towards(&right, bend), TOLERANCE) {
                return Ok(trial);
            }
            let middle = (left.bend() + right.bend()) / 2.0;
            let Some(trial) = trust.solve(balance, left.towards(&right, middle), TOLERANCE) else {
                break;
            };
            ends[usize::from(bend < middle)] = Knot::new(trial);
        }
        let [from, to] = ends.map(|knot| knot.trial.strains);
        let mut guess = from.lerp(&to, (bend - from[1]) / (to[1] - from[1]));
        guess[1] = bend;
        // The branch breaks between the knots, so the state slides to the next balance.
        let usage = |strains: &Strains| {
            balance
                .frame
                .section
                .governing_limit(&balance.frame.plane(strains))
                .1
        };
        let settle = |start| {
            balance
                .settle(start, |strains| usage(strains) < 1.5)
                .filter(|trial| usage(&trial.strains) < 1.0 + 1e-6)
        };
        settle(guess)
            .or_else(|| settle(Strains::new(from[0], bend, from[2])))
            .ok_or_else(|| self.lost(bend))
    }

    fn lost(&self, bend: f64) -> SolveError {
        let curvature = 1e3 * bend / self.balance.frame.section.length_scale();
        SolveError::NotConverged(format!(
            "no balance was found at a curvature of {curvature:.3e} /m"
        ))
    }

    /// Where `excess` passes zero between two knots. At a jump, that is just before it.
    fn crossing(&self, left: &Knot, right: &Knot, excess: impl Fn(&Trial) -> f64) -> Result<Trial> {
        if right.after_jump {
            return Ok(left.trial);
        }
        let mut tried = vec![*left, *right];
        let sample = |knot: &Knot| (knot.bend(), excess(&knot.trial));
        let (start, end) = (sample(left), sample(right));
        let solve = |bend: f64| {
            let index = tried
                .partition_point(|knot| knot.bend() < bend)
                .clamp(1, tried.len() - 1);
            let trial = self.between(&tried[index - 1], &tried[index], bend)?;
            tried.insert(index, Knot::new(trial));
            Ok::<_, SolveError>(excess(&trial))
        };
        let [best, _] = roots::narrow(
            solve,
            start,
            end,
            1e-9 * (end.0 - start.0),
            1e-8 * (end.1 - start.1).abs(),
        )?;
        Ok(tried
            .iter()
            .find(|knot| knot.bend() == best.0)
            .unwrap_or(left)
            .trial)
    }

    /// The first state at which `excess` is no longer below zero.
    pub fn first(&self, excess: impl Fn(&Trial) -> f64) -> Result<Option<Trial>> {
        match self
            .knots
            .iter()
            .position(|knot| excess(&knot.trial) >= 0.0)
        {
            None => Ok(None),
            Some(0) => Ok(Some(*self.start())),
            Some(index) if self.knots[index].after_jump => Ok(Some(self.knots[index].trial)),
            Some(index) => self
                .crossing(&self.knots[index - 1], &self.knots[index], excess)
                .map(Some),
        }
    }

    /// The first knot with the greatest moment. Following the path has made every hump a knot.
    pub fn peak(&self) -> &Trial {
        self.knots
            .iter()
            .map(|knot| &knot.trial)
            .fold(self.start(), |best, trial| {
                if trial.moment() > best.moment() {
                    trial
                } else {
                    best
                }
            })
    }

    /// The end or, if that lies below 80 % of the peak, the last fall through that.
    pub fn ultimate(&self) -> Result<Trial> {
        self.ultimate_from(self.peak().moment())
    }

    /// The same, where strength is lost from another moment than the peak.
    pub fn ultimate_from(&self, strength: f64) -> Result<Trial> {
        let least = 0.8 * strength;
        match self.knots.iter().rposition(|knot| knot.moment() >= least) {
            Some(index) if index + 1 < self.knots.len() => {
                self.crossing(&self.knots[index], &self.knots[index + 1], |trial| {
                    trial.moment() - least
                })
            }
            _ => Ok(*self.last()),
        }
    }
}
