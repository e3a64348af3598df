//! Following a path from its start to its end.

use fibrecol_section::{Failure, Point, StrainLimit};

use super::{Goal, Knot, Path, Trust};
use crate::PreparedSection;
use crate::balance::{Balance, Pinned, Strains, TOLERANCE, Trial, spread};
use crate::bow::Bow;
use crate::error::Result;
use crate::uniform::first_limit;
use crate::{End, ultimate};

/// A state on a limit is solved for this far short of it, so that a sheet there is unchanged.
const SHORT: f64 = 1e-9;
/// The width of a jump, as a share of the curvature.
const JUMP: f64 = 1e-7;

/// The imbalance allowed in knots that only lead to a peak, as a share of the moment gained so far.
const ROUGHNESS: f64 = 5e-4;

/// The shares by which one step may raise the strain at the edge, and the curvature.
pub const EDGE_GROWTH: f64 = 0.25;
pub const BEND_GROWTH: f64 = 0.7;
/// What a step may add to either, however small they are.
pub const LEAST_GROWTH: f64 = 5e-4;

/// Where a step ends.
#[derive(Clone, Copy, PartialEq)]
enum Arrival {
    OnTheWay,
    /// A sheet reaches its limit, or the curvature at which it was bonded.
    SheetChanges,
    End(End),
}

/// Whether the moment strays so far from one bow between two knots that it may pass its peak so
/// far, or fall back to its start, unseen. The chord of a bow has a slope between those at its ends.
fn may_hide_turn(left: &Knot, right: &Knot, step: f64, [first, highest]: [f64; 2]) -> bool {
    let (span, rise) = (right.bend() - left.bend(), right.moment() - left.moment());
    let [a, b] = [left, right].map(|knot| knot.slope() * span - rise);
    let stray = if a * b > 0.0 {
        a.abs().min(b.abs())
    } else {
        0.0
    };
    let (low, high) = (
        left.moment().min(right.moment()),
        left.moment().max(right.moment()),
    );
    let slack = 0.25 * rise.abs() + (highest - high).min(low - first).max(0.0);
    // A trough is a hump upside down.
    let trough = Bow {
        moments: [-left.moment(), -right.moment()],
        gains: [-(a + rise), -(b + rise)],
        steps: span / step,
    };
    let may_dip = low > first && left.slope() < 0.0 && trough.may_pass(1e-6 - first);
    may_dip || stray > slack + 2e-4 * highest.abs() + 1e-7
}

/// Whether strains are near enough to the limits to be worth searching on from.
fn in_reach(balance: &Balance, strains: &Strains) -> bool {
    balance
        .frame
        .section
        .governing_limit(&balance.frame.plane(strains))
        .1
        < 1.5
}

fn usage(balance: &Balance, trial: &Trial) -> f64 {
    balance
        .frame
        .section
        .governing_limit(&balance.plane(trial))
        .1
}

/// The state with no curvature along the frame, at the smallest strain that balances the load.
///
/// Near the ends of its axial range, an unsymmetric section can hold the moment in line only while
/// it is bent. The path then starts at the first curvature tried that allows it.
fn start(prepared: &PreparedSection, balance: &Balance, axial_load: f64) -> Option<Trial> {
    let uniform = &prepared.uniform;
    let at_tension_end = uniform
        .end_at(axial_load)
        .is_some_and(|end| end.strain < 0.0);
    let strain = uniform
        .strain_under(axial_load)
        .filter(|_| uniform.contains(axial_load) && !at_tension_end)?;
    let settle = |strains| {
        balance
            .settle(strains, |strains| in_reach(balance, strains))
            .filter(|trial| usage(balance, trial) <= 1.0)
    };
    let straight = settle(Strains::new(strain, 0.0, 0.0));
    if straight.is_some() || balance.frame.is_symmetric() {
        return straight;
    }
    let crushing = first_limit(&prepared.section, 1.0)?.strain;
    let mut bends =
        (-5..=6).flat_map(|power| [1.0, -1.0].map(|sign| sign * crushing * 2f64.powi(power)));
    bends
        .find_map(|bend| {
            settle(Strains::new(
                strain.min(crushing / 2.0 - bend.abs()),
                bend,
                0.0,
            ))
        })
        .or_else(|| {
            // Where the range of curvature is narrow, it lies just short of the ultimate state.
            let last = ultimate::search(balance)?;
            [1e-1, 1e-2, 1e-3].into_iter().find_map(|back| {
                settle(last.strains - last.tangent() * back * spread(&last.strains))
            })
        })
}

impl<'a> Path<'a> {
    /// The path of a moment along `angle`, or `None` where the axial load cannot be carried.
    pub fn follow(
        prepared: &'a PreparedSection,
        axial_load: f64,
        angle: f64,
        goal: Goal,
    ) -> Result<Option<Self>> {
        let balance_of =
            |prepared: &'a PreparedSection| Balance::new(prepared.section.frame(angle), axial_load);
        let (balance, without_sheet) = (balance_of(prepared), prepared.without_frp.as_deref());
        let unbonded = without_sheet.and_then(|bare| {
            let (bonded_at, prepared) = (&prepared.bonded_at(), bare);
            let (before, bend) = (balance_of(prepared), balance.frame.strains(bonded_at)[1]);
            let first = (bend > 1e-9)
                .then(|| start(prepared, &before, axial_load))
                .flatten()?;
            (first.bend() < bend).then_some((first, (before, bend)))
        });
        let Some(first) = unbonded
            .map(|(first, _)| first)
            .or_else(|| start(prepared, &balance, axial_load))
        else {
            return Ok(None);
        };
        let mut knots = Vec::with_capacity(32);
        knots.push(Knot::new(first));
        let mut path = Self {
            balance,
            before_sheet: unbonded.map(|(_, before)| before),
            after_sheet: None,
            bare: without_sheet.map(balance_of),
            may_recover: prepared.uniform.regains(axial_load),
            knots,
            end: End::Requested,
        };
        match path.complete(goal, prepared.step_scale) {
            Ok(()) => {
                if let Some(bare) = without_sheet
                    && path.end == End::AxialCollapse
                    && path.sheet_has_failed(path.last())
                {
                    let goal = if goal == Goal::Peak {
                        Goal::Curve(None)
                    } else {
                        goal
                    };
                    if let Some(bare) = Self::follow(bare, axial_load, angle, goal)? {
                        path.go_on_as(bare)?;
                    }
                }
                Ok(Some(path))
            }
            // A rough knot can lie just past a fold, where there is no true balance.
            Err(_) if goal == Goal::Peak => {
                Self::follow(prepared, axial_load, angle, Goal::Curve(None))
            }
            Err(error) => Err(error),
        }
    }

    fn complete(&mut self, goal: Goal, pace: f64) -> Result<()> {
        self.end = self.run(goal, pace)?;
        self.add_humps(goal)?;
        // The ultimate point hangs on the peak only where the curve ends near 80 % of it, or lower.
        if goal != Goal::Ultimate || self.last().moment() < 0.9 * self.peak().moment() {
            self.seek_hidden_peak(goal, pace)?;
        }
        if goal == Goal::Peak {
            self.solve_peak_in_full()
        } else {
            self.end_at_fall_after_peak()
        }
    }

    /// A curve that was followed through a fall to its start ends at the first after its peak.
    fn end_at_fall_after_peak(&mut self) -> Result<()> {
        let (peak, floor) = (self.peak().bend(), self.floor(self.peak().moment()));
        let has_fallen = |knot: &Knot| knot.bend() > peak && self.gain(&knot.trial) < floor;
        if let Some(index) = self
            .knots
            .iter()
            .position(has_fallen)
            .filter(|_| self.may_recover)
        {
            self.knots.truncate(index + 1);
            self.cut_back(|path, trial| path.gain(trial) - floor)?;
            self.end = End::AxialCollapse;
        }
        Ok(())
    }

    /// Where no balance is left with a part of the sheet, the rest of it goes too.
    fn go_on_as(&mut self, bare: Self) -> Result<()> {
        let bend = self.last().bend();
        let next = bend + JUMP * bend.abs().max(1e-4);
        if (bare.start().bend()..bare.last().bend()).contains(&next) {
            self.knots.push(Knot {
                after_jump: true,
                ..Knot::new(bare.at(next)?)
            });
            self.knots
                .extend(bare.knots.iter().filter(|knot| knot.bend() > next));
            (self.after_sheet, self.end) = (Some((bare.balance, bend)), bare.end);
        }
        Ok(())
    }

    fn run(&mut self, goal: Goal, pace: f64) -> Result<End> {
        let mut longest = f64::INFINITY;
        let mut must_jump = false;
        let mut jumps_in_a_row = 0;
        let mut highest = self.start().moment();
        for _ in 0..20_000 {
            let knot = self.knots[self.knots.len() - 1];
            highest = highest.max(knot.moment());
            let rough = goal == Goal::Peak && !must_jump && knot.slope() < 0.0;
            // Jumps that follow each other widen, so that the path cannot stall.
            let shortest = if rough { 1e-3 } else { JUMP }
                * knot.bend().abs().max(1e-4)
                * 2f64.powi(jumps_in_a_row);
            let step = pace * self.natural_step(&knot);
            let length = step.min(longest);
            if must_jump || length <= shortest {
                if let Some(end) = self
                    .jump(&knot, shortest)
                    .map_or_else(|| self.cut_short(goal, highest), |end| Ok(Some(end)))?
                {
                    return Ok(end);
                }
                (longest, must_jump) = (f64::INFINITY, false);
                jumps_in_a_row = (jumps_in_a_row + 1).min(20);
                continue;
            }
            longest = 0.4 * length;
            let Some((next, arrival)) = self.step(&knot, length, goal).filter(|(next, _)| {
                !may_hide_turn(&knot, next, step, [self.start().moment(), highest])
            }) else {
                continue;
            };
            self.knots.push(next);
            match (self.cut_short(goal, highest), arrival) {
                // The branch breaks within the step, so a shorter one must find where.
                (Err(_), _) => drop(self.knots.pop()),
                (Ok(Some(end)), _) | (Ok(None), Arrival::End(end)) => return Ok(end),
                (Ok(None), _) => {
                    (longest, must_jump) = (2.0 * length, arrival == Arrival::SheetChanges);
                    jumps_in_a_row = (jumps_in_a_row - 1).max(0);
                }
            }
        }
        Err(self.lost(self.last().bend()))
    }

    /// A step short enough not to pass over a feature of a concrete law.
    pub(super) fn natural_step(&self, knot: &Knot) -> f64 {
        let strains = &knot.trial.strains;
        // With no curvature yet, the edge that is about to be compressed is the one to watch.
        let ahead = self.balance.frame.plane(&(strains + Strains::y() * 1e-9));
        let (top, point) = self.balance.frame.section.surface().read(&ahead);
        let by_edge = (EDGE_GROWTH * top.abs()).max(LEAST_GROWTH)
            / self.balance.frame.lever(point).dot(&knot.tangent).abs();
        by_edge.min((BEND_GROWTH * spread(strains)).max(LEAST_GROWTH) / spread(&knot.tangent))
    }

    fn step(&self, knot: &Knot, length: f64, goal: Goal) -> Option<(Knot, Arrival)> {
        let bonded_at = self
            .before_sheet
            .map(|before| before.1)
            .filter(|&bend| knot.bend() < bend);
        let last_bend = bonded_at.unwrap_or(f64::INFINITY);
        let bend = (knot.bend() + length).min(last_bend);
        let balance = self.balance_at(bend);
        let predict = |bend: f64| {
            let mut strains = knot.trial.strains + knot.tangent * (bend - knot.bend());
            strains[1] = bend;
            strains
        };
        let guess = predict(bend);
        let trust = Trust::at(balance, &guess);
        // A limit is solved for directly, since past a sheet's limit this branch does not exist.
        let to_limit = |passing: Passing| {
            let trial = balance.on_limit(passing.near, TOLERANCE, |strains| {
                Some(passing.pin(balance, strains))
            })?;
            let ahead = trial.bend() > knot.bend()
                && trial.bend() <= (knot.bend() + 1.5 * length).min(last_bend);
            let on_branch = trust.distance(&trial.strains, &predict(trial.bend())) <= 1.0;
            (ahead
                && on_branch
                && first_passed(balance, &knot.trial.strains, &trial.strains).is_none())
            .then(|| {
                (
                    Knot::new(trial),
                    End::at(passing.last(balance, &trial.strains).0.failure)
                        .map_or(Arrival::SheetChanges, Arrival::End),
                )
            })
        };
        if let Some(step) = first_passed(balance, &knot.trial.strains, &guess).and_then(to_limit) {
            return Some(step);
        }
        let trial = match goal {
            Goal::Peak => {
                let tolerance = ROUGHNESS * (knot.moment() - self.start().moment());
                balance.extrapolated(trust.solve(balance, guess, tolerance.max(TOLERANCE))?)
            }
            Goal::Curve(_) | Goal::Ultimate => trust.solve(balance, guess, TOLERANCE)?,
        };
        match first_passed(balance, &knot.trial.strains, &trial.strains) {
            Some(passed) => to_limit(passed),
            None if bend == last_bend => Some((Knot::new(trial), Arrival::SheetChanges)),
            None => Some((Knot::new(trial), Arrival::OnTheWay)),
        }
    }

    /// Moves on by a sliver of curvature, to the next balance however far it is, or ends the path.
    fn jump(&mut self, knot: &Knot, width: f64) -> Option<End> {
        let from = knot.trial.strains + Strains::y() * width;
        let balance = *self.balance_at(from[1]);
        let section = balance.frame.section;
        let landing = balance.settle(from, |strains| in_reach(&balance, strains));
        let Some(trial) = landing.filter(|trial| usage(&balance, trial) <= 1.0) else {
            let (limit, usage) = section.governing_limit(&balance.plane(&knot.trial));
            let fractures = landing.is_some_and(|trial| {
                section.governing_limit(&balance.plane(&trial)).0.failure == Failure::BarFracture
            });
            let otherwise = if fractures {
                End::SteelFracture
            } else {
                End::AxialCollapse
            };
            return Some(
                End::at(limit.failure)
                    .filter(|_| usage > 0.999)
                    .unwrap_or(otherwise),
            );
        };
        self.knots.push(Knot {
            after_jump: true,
            ..Knot::new(trial)
        });
        None
    }

    /// Ends the path within its last step, if that passed the requested curvature or if the moment
    /// fell back to where it started.
    fn cut_short(&mut self, goal: Goal, highest: f64) -> Result<Option<End>> {
        let mut end = None;
        if let Goal::Curve(Some(most)) = goal
            && self.curvature(self.last()) >= most
        {
            self.cut_back(|path, trial| path.curvature(trial) - most)?;
            end = Some(End::Requested);
        }
        let floor = self.floor(highest);
        if !self.may_recover && self.gain(self.last()) < floor {
            if goal != Goal::Peak {
                self.cut_back(|path, trial| path.gain(trial) - floor)?;
            }
            end = Some(End::AxialCollapse);
        }
        Ok(end)
    }

    /// The gain below which a moment has fallen back to its start. One that has not yet risen may
    /// stay level, as when bars alone carry a pull.
    fn floor(&self, highest: f64) -> f64 {
        if highest > self.start().moment() + 1e-6 {
            1e-8
        } else {
            -1e-8
        }
    }

    fn sheet_has_failed(&self, trial: &Trial) -> bool {
        let (section, plane) = (self.balance.frame.section, self.plane(trial));
        let has_failed = |limit: &StrainLimit| limit.usage(&plane) > 1.0 - 2.0 * SHORT;
        section.behaviour().drops && section.sheet_limits().iter().any(has_failed)
    }

    /// The moment gained since the start. A sheet that fails leaves the column without it, so from
    /// then on it is enough that the concrete and the bars have gained.
    fn gain(&self, trial: &Trial) -> f64 {
        let start = self.start();
        let gain = trial.moment() - start.moment();
        if gain > 1e-6 || !self.sheet_has_failed(trial) {
            return gain;
        }
        let of_sheet = |trial: &Trial| {
            let (with, without) = (
                self.balance_at(trial.bend()),
                self.bare.unwrap_or(self.balance),
            );
            with.trial(trial.strains).moment() - without.trial(trial.strains).moment()
        };
        gain.max(gain - of_sheet(trial) + of_sheet(start))
    }

    fn cut_back(&mut self, excess: impl Fn(&Self, &Trial) -> f64) -> Result<()> {
        let [.., mut left, right] = self.knots[..] else {
            return Ok(());
        };
        // A moment that falls back to its start within the first step has a hump on the way.
        let hump = self
            .hump(&left, &right, Goal::Curve(None))?
            .filter(|hump| excess(self, &hump.trial) * excess(self, &right.trial) < 0.0);
        left = hump.unwrap_or(left);
        let trial = self.crossing(&left, &right, |trial| excess(self, trial))?;
        self.knots.pop();
        self.knots.extend(hump);
        self.knots
            .extend((trial.bend() > left.bend()).then(|| Knot::new(trial)));
        Ok(())
    }
}

/// A limit that a move passes.
#[derive(Clone, Copy)]
struct Passing<'a> {
    /// It is passed once all of these are.
    limits: &'a [StrainLimit],
    /// −1 where a dropped sheet comes back within its limit, else 1.
    sense: f64,
    /// About where.
    near: Strains,
}

impl<'a> Passing<'a> {
    /// The limit that a uniform change of strain reaches last, that change, and where it is read.
    fn last(&self, balance: &Balance, strains: &Strains) -> (&'a StrainLimit, f64, Point) {
        let plane = balance.frame.plane(strains);
        let shifts = self.limits.iter().map(|limit| {
            let (strain, point) = limit.gauge.read(&plane);
            (
                limit,
                (1.0 - self.sense * SHORT) * limit.strain - strain,
                point,
            )
        });
        shifts
            .max_by(|a, b| (a.1 * a.0.strain.signum()).total_cmp(&(b.1 * b.0.strain.signum())))
            .expect("it holds a limit")
    }

    /// Moves strains onto the limit, keeping their curvature.
    fn pin(&self, balance: &Balance, strains: Strains) -> Pinned {
        let (limit, shift, point) = self.last(balance, &strains);
        Pinned {
            strains: strains + Strains::x() * shift,
            outwards: balance.frame.lever(point) * self.sense * limit.strain.signum(),
        }
    }
}

/// The first limit that a straight move passes.
fn first_passed<'a>(balance: &Balance<'a>, from: &Strains, to: &Strains) -> Option<Passing<'a>> {
    let (section, planes) = (
        balance.frame.section,
        [from, to].map(|strains| balance.frame.plane(strains)),
    );
    let ending = section.limits().iter().filter_map(|group| {
        let after = Some(group.governing(&planes[1]).1).filter(|&usage| usage > 1.0)?;
        Some((group.limits(), group.governing(&planes[0]).1, after))
    });
    // A sheet that starts on its limit has been dealt with.
    let sheets = section.sheet_limits().iter().map(|limit| {
        (
            std::slice::from_ref(limit),
            limit.usage(&planes[0]),
            limit.usage(&planes[1]),
        )
    });
    let sheets = sheets.filter(|&(_, before, after)| {
        (before - 1.0).abs() > 2.0 * SHORT && (before > 1.0) != (after > 1.0)
    });
    let shares = ending.chain(sheets).map(|(limits, before, after)| {
        (
            limits,
            (after - before).signum(),
            ((1.0 - before) / (after - before)).max(0.0),
        )
    });
    let (limits, sense, share) = shares.min_by(|a, b| a.2.total_cmp(&b.2))?;
    Some(Passing {
        limits,
        sense,
        near: from.lerp(to, share),
    })
}
