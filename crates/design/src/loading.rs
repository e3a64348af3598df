//! One load, from its first-order forces to its utilisation with any jacket.

use std::cell::OnceCell;
use std::convert::Infallible;

use fibrecol_materials::roots;
use fibrecol_section::Load;

use crate::jacket::{Jacket, is_within};
use crate::rules::{Bending, Guide, Rules};
use crate::working::Dimension::{Angle, Force, Length, Moment, Number};
use crate::working::{GIVEN, Working, chosen};
use crate::{Check, Demand, Mode, Origin, Result, at_most};

/// A jacket, and the guide that it comes from.
pub(crate) type Wrapped<'a> = Option<(&'a dyn Guide, &'a Jacket)>;

pub(crate) struct Loading {
    pub demand: Demand,
    bending: [Bending; 2],
    trials: Vec<Trial>,
}

/// One way in which the moments may act. The column must carry each.
struct Trial {
    moments: Moments,
    unwrapped: f64,
    eccentricities: OnceCell<[f64; 2]>,
}

#[derive(Clone, Copy, PartialEq)]
struct Moments {
    load: Load,
    /// The axis, if any, about which the least moment acts.
    least_about: Option<usize>,
    is_magnified: bool,
}

/// The least moment acts about one axis at a time, and either way unless the section is symmetric.
/// The first-order load comes last: with unequal steel a smaller moment can be the worse.
fn design_moments(load: Load, bending: &[Bending; 2], symmetric: [bool; 2]) -> Vec<Moments> {
    let first_order = Moments {
        load,
        least_about: None,
        is_magnified: false,
    };
    let [Some(for_mx), Some(for_my)] = bending.map(|bending| bending.magnifier) else {
        return vec![first_order];
    };
    let magnified = |[mx, my]: [f64; 2], least_about| Moments {
        load: Load {
            p: load.p,
            mx: for_mx * mx,
            my: for_my * my,
        },
        least_about,
        is_magnified: true,
    };
    let given = [load.mx, load.my];
    let mut all = Vec::with_capacity(2);
    for axis in 0..2 {
        let least = bending[axis].least_moment;
        if least > given[axis].abs() {
            let side = if given[axis] < 0.0 { -1.0 } else { 1.0 };
            for side in &[side, -side][..if symmetric[axis] { 1 } else { 2 }] {
                let mut moments = given;
                moments[axis] = side * least;
                all.push(magnified(moments, Some(axis)));
            }
        }
    }
    for other in [magnified(given, None), first_order] {
        if all.iter().all(|moments| moments.load != other.load) {
            all.push(other);
        }
    }
    all
}

fn bending(rules: &dyn Rules, demand: &Demand, working: &mut Working) -> [Bending; 2] {
    [0, 1].map(|axis| rules.bending(demand, axis, working))
}

impl Trial {
    fn eccentricities(&self, guide: &dyn Guide) -> [f64; 2] {
        let angle = self.moments.load.angle();
        *self
            .eccentricities
            .get_or_init(|| guide.eccentricities(angle, &mut Working::off()))
    }

    fn utilisation(&self, wrapped: Wrapped) -> Result<f64> {
        let load = &self.moments.load;
        let Some((guide, jacket)) = wrapped.filter(|_| load.p > 0.0) else {
            return Ok(self.unwrapped);
        };
        let by_regime =
            jacket.utilisations(load, self.eccentricities(guide), &mut Working::off())?;
        Ok(by_regime
            .into_iter()
            .flatten()
            .fold(self.unwrapped, f64::min))
    }
}

impl Loading {
    pub fn new(rules: &dyn Rules, demand: Demand) -> Result<Self> {
        let bending = bending(rules, &demand, &mut Working::off());
        let trial = |moments: Moments| {
            Ok(Trial {
                moments,
                unwrapped: rules.utilisation(&moments.load, &mut Working::off())?,
                eccentricities: OnceCell::new(),
            })
        };
        let moments = design_moments(demand.load, &bending, rules.is_symmetric());
        Ok(Self {
            trials: moments.into_iter().map(trial).collect::<Result<_>>()?,
            demand,
            bending,
        })
    }

    /// The utilisation of a column that is too slender for this load.
    pub fn excess(&self) -> Option<f64> {
        let excesses = self.bending.iter().filter_map(|bending| bending.excess);
        excesses.reduce(f64::max)
    }

    fn worst_trial(&self, wrapped: Wrapped) -> Result<(&Trial, f64)> {
        let mut worst = (&self.trials[0], self.trials[0].utilisation(wrapped)?);
        for trial in &self.trials[1..] {
            // No jacket raises a utilisation.
            if trial.unwrapped > worst.1 {
                let utilisation = trial.utilisation(wrapped)?;
                if utilisation > worst.1 {
                    worst = (trial, utilisation);
                }
            }
        }
        Ok(worst)
    }

    pub fn passes(&self, wrapped: Wrapped) -> Result<bool> {
        Ok(self.excess().is_none() && at_most(self.worst_trial(wrapped)?.1, 1.0))
    }

    /// Whether the load fails where no jacket of this guide reaches.
    pub fn is_out_of_reach(&self, guide: &dyn Guide) -> bool {
        self.trials.iter().any(|trial| {
            let [_, widest] = trial.eccentricities(guide);
            !at_most(trial.unwrapped, 1.0) && !is_within(&trial.moments.load, widest)
        })
    }

    pub fn check(&self, wrapped: Wrapped) -> Result<Check> {
        let (trial, strength) = self.worst_trial(wrapped)?;
        let magnifiers = self.bending.map(|bending| bending.magnifier);
        let excess = self.excess().unwrap_or(0.0);
        Ok(Check {
            name: self.demand.name.clone(),
            load: self.demand.load,
            design_load: trial.moments.load,
            magnifiers,
            utilisation: strength.max(excess),
            unwrapped_utilisation: self.worst_trial(None)?.1.max(excess),
            mode: match self.excess() {
                _ if magnifiers.contains(&None) => Mode::Unstable,
                Some(_) => Mode::SecondOrder,
                None => Mode::Strength,
            },
        })
    }

    /// Shows the load and its magnifiers, which no wrap changes.
    pub fn introduce(&self, rules: &dyn Rules, working: &mut Working) {
        let load = self.demand.load;
        working.show(
            GIVEN,
            "Factored axial load, compression positive",
            "Pu",
            Force,
            load.p,
        );
        working.show(GIVEN, "Factored moment about x", "Mx", Moment, load.mx);
        working.show(GIVEN, "Factored moment about y", "My", Moment, load.my);
        if self.demand.origin != Origin::Concurrent {
            let text = "These forces are bounds of an envelope, taken as acting together in single curvature.";
            working.remark(chosen(""), text);
        }
        bending(rules, &self.demand, working);
    }

    /// The same check, with the steps that follow the introduction.
    pub fn explain(
        &self,
        rules: &dyn Rules,
        wrapped: Wrapped,
        working: &mut Working,
    ) -> Result<Check> {
        let check = self.check(wrapped)?;
        if !working.is_on() {
            return Ok(check);
        }
        let (trial, strength) = self.worst_trial(wrapped)?;
        self.show_moments(&trial.moments, working);
        let design = &trial.moments.load;
        rules.utilisation(design, working)?;
        let mut least = "u = {u0}";
        if let Some((guide, jacket)) = wrapped {
            if design.p > 0.0 {
                working.show(GIVEN, "Direction of the moment", "θ", Angle, design.angle());
                let eccentricity = design.moment() / design.p;
                working.show(GIVEN, "Eccentricity", "e = {Mu}/{Pu}", Length, eccentricity);
                let eccentricities = guide.eccentricities(design.angle(), working);
                least = match jacket.utilisations(design, eccentricities, working)? {
                    [None, None] => least,
                    [Some(_), None] => "u = min({u0}, {u1})",
                    [None, Some(_)] => "u = min({u0}, {u2})",
                    [Some(_), Some(_)] => "u = min({u0}, {u1}, {u2})",
                };
            } else {
                working.remark(
                    GIVEN,
                    "The load is not in compression, so the wrap adds nothing.",
                );
            }
        }
        let verdict = if check.passes() {
            "Utilisation: passes"
        } else {
            "Utilisation: FAILS"
        };
        if let Some(excess) = self.excess() {
            working.show(
                GIVEN,
                "Utilisation of the section alone",
                least,
                Number,
                strength,
            );
            working.name("uδ", Number, excess);
            least = "u = max({u}, {uδ})";
        }
        working.show(GIVEN, verdict, least, Number, check.utilisation);
        Ok(check)
    }

    fn show_moments(&self, moments: &Moments, working: &mut Working) {
        const EQUATIONS: [[&str; 4]; 2] = [
            [
                "Mux = {Mx}",
                "Mux = {δx}·{Mx}",
                "Mux = {Mx,min}",
                "Mux = {δx}·{Mx,min}",
            ],
            [
                "Muy = {My}",
                "Muy = {δy}·{My}",
                "Muy = {My,min}",
                "Muy = {δy}·{My,min}",
            ],
        ];
        for (axis, moment) in [moments.load.mx, moments.load.my].into_iter().enumerate() {
            let is_least = moments.least_about == Some(axis);
            let is_magnified = moments.is_magnified && self.bending[axis].magnifier != Some(1.0);
            let equation = EQUATIONS[axis][usize::from(is_magnified) + 2 * usize::from(is_least)];
            if is_least {
                let text = if moment < 0.0 {
                    "Design moment: the least, about one axis at a time, here in the negative sense"
                } else {
                    "Design moment: the least, about one axis at a time"
                };
                working.show(chosen(""), text, equation, Moment, moment.abs());
            } else if is_magnified {
                working.show(GIVEN, "Design moment", equation, Moment, moment);
            } else {
                working.name(["Mux", "Muy"][axis], Moment, moment);
            }
        }
        let equation = "Mu = √({Mux}² + {Muy}²)";
        working.show(
            GIVEN,
            "Resultant moment",
            equation,
            Moment,
            moments.load.moment(),
        );
    }
}

/// The loads between two corners of an envelope that lie just beyond each of a guide's
/// eccentricities. A wrapped diagram has a notch there, so they can fail where both corners pass.
pub(crate) fn notch_loads(rules: &dyn Rules, guide: &dyn Guide, corner: &Demand) -> Vec<Demand> {
    let Origin::Envelope { least_p } = corner.origin else {
        return Vec::new();
    };
    let ends = [least_p.max(0.0), corner.load.p];
    if ends[0] >= ends[1] {
        return Vec::new();
    }
    let under = |p: f64| Demand {
        load: Load { p, ..corner.load },
        origin: Origin::Envelope { least_p: p },
        ..corner.clone()
    };
    // How far each regime's eccentricity falls short, as a moment.
    let beyond = |p: f64| {
        let demand = under(p);
        let bending = bending(rules, &demand, &mut Working::off());
        let load = design_moments(demand.load, &bending, [true; 2])[0].load;
        let eccentricities = guide.eccentricities(load.angle(), &mut Working::off());
        eccentricities.map(|eccentricity| load.moment() - eccentricity * p)
    };
    let [low, high] = ends.map(beyond);
    let mut loads: Vec<Demand> = Vec::new();
    for regime in (0..2).filter(|&regime| low[regime] > 0.0 && high[regime] < 0.0) {
        let Ok([best, _]) = roots::narrow(
            |p| Ok::<_, Infallible>(beyond(p)[regime]),
            (ends[0], low[regime]),
            (ends[1], high[regime]),
            1e-9 * ends[1],
            0.0,
        );
        let mut demand = under((best.0 * (1.0 - 1e-6)).max(ends[0]));
        demand.name += [", P lowered to e1", ", P lowered to e2"][regime];
        if loads.iter().all(|other| other.load != demand.load) {
            loads.push(demand);
        }
    }
    loads
}
