//! One load, from its first-order forces to its utilisation with any jacket.

use std::cell::OnceCell;
use std::convert::Infallible;

use fibrecol_materials::roots;
use fibrecol_section::Load;

use crate::jacket::{Jacket, is_within};
use crate::moments::{DesignMoments, Moments};
use crate::rules::{Guide, Rules};
use crate::working::Dimension::{Angle, Force, Length, Moment, Number};
use crate::working::{GIVEN, Working, chosen};
use crate::{Check, Demand, Mode, Origin, Result, at_most};

/// A jacket, and the guide that it comes from.
pub(crate) type Wrapped<'a> = Option<(&'a dyn Guide, &'a Jacket)>;

pub(crate) struct Loading {
    pub demand: Demand,
    pub moments: DesignMoments,
    /// One for each way in which the moments may act.
    trials: Vec<Trial>,
    /// The utilisation of a lesser multiple of this load, where that is the greater.
    earlier_peak: Option<f64>,
}

struct Trial {
    moments: Moments,
    unwrapped: f64,
    eccentricities: OnceCell<[f64; 2]>,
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
        let mut loading = Self::alone(rules, demand)?;
        if loading.voids_wrap() && !loading.passes(None)? {
            loading.earlier_peak = loading.find_earlier_peak(rules)?;
        }
        Ok(loading)
    }

    fn alone(rules: &dyn Rules, demand: Demand) -> Result<Self> {
        let moments = DesignMoments::new(rules, &demand, &mut Working::off());
        let trial = |&moments: &Moments| {
            Ok(Trial {
                moments,
                unwrapped: rules.utilisation(&moments.load, &mut Working::off())?,
                eccentricities: OnceCell::new(),
            })
        };
        Ok(Self {
            trials: moments.ways.iter().map(trial).collect::<Result<_>>()?,
            demand,
            moments,
            earlier_peak: None,
        })
    }

    /// Where a code's second-order moment falls as the load rises, a failing column would
    /// otherwise seem to recover.
    fn find_earlier_peak(&self, rules: &dyn Rules) -> Result<Option<f64>> {
        const STEPS: u8 = 8;
        let p = self.demand.load.p;
        let Some([from, to]) = rules.second_order_falls().filter(|range| range[0] < p) else {
            return Ok(None);
        };
        let under = |load: f64| {
            Self::alone(rules, self.demand.scaled(load / p, load / p))?.utilisation(None)
        };
        let (to, mut best) = (to.min(p), (from, 0.0));
        let step = (to - from) / f64::from(STEPS);
        for load in (0..=STEPS).map(|index| from + step * f64::from(index)) {
            let utilisation = under(load)?;
            if utilisation > best.1 {
                best = (load, utilisation);
            }
        }
        let around = [(best.0 - step).max(from), (best.0 + step).min(to)];
        let peak = roots::maximum(under, around[0], around[1], 1e-3 * p)?
            .1
            .max(best.1);
        Ok((!at_most(peak, self.utilisation(None)?)).then_some(peak))
    }

    /// Whether one of the others fails unwrapped under the same forces, to within a table's rounding.
    pub fn repeats(&self, others: &[Self]) -> bool {
        const PRECISION: f64 = 1e-3;
        /// Gives a small moment the precision of its axial load.
        const LEVER: f64 = 100.0;
        let is_same = |(a, b): (&Moments, &Moments)| {
            let (a, b) = (a.load, b.load);
            (a.p - b.p).abs() <= PRECISION * a.p.abs()
                && libm::hypot(a.mx - b.mx, a.my - b.my)
                    <= PRECISION * (a.moment() + LEVER * a.p.abs())
        };
        let ways = &self.moments.ways;
        self.excess().is_none()
            && others.iter().any(|other| {
                other
                    .trials
                    .iter()
                    .any(|trial| !at_most(trial.unwrapped, 1.0))
                    && other.moments.is_like(&self.moments)
                    && other.moments.ways.len() == ways.len()
                    && ways.iter().zip(&other.moments.ways).all(is_same)
            })
    }

    /// The utilisation of a column that is too slender for this load.
    pub fn excess(&self) -> Option<f64> {
        let excesses = self
            .moments
            .bending
            .iter()
            .filter_map(|bending| bending.excess);
        excesses.reduce(f64::max)
    }

    /// Whether the column is too slender under this load for confinement to count.
    pub fn voids_wrap(&self) -> bool {
        self.moments
            .bending
            .iter()
            .any(|bending| bending.voids_wrap)
    }

    fn worst_trial(&self, wrapped: Wrapped) -> Result<(&Trial, f64)> {
        let wrapped = wrapped.filter(|_| !self.voids_wrap());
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

    /// What slenderness makes the utilisation at least, whatever the wrap.
    fn least_utilisation(&self) -> Option<f64> {
        self.excess()
            .into_iter()
            .chain(self.earlier_peak)
            .reduce(f64::max)
    }

    pub fn utilisation(&self, wrapped: Wrapped) -> Result<f64> {
        Ok(self
            .worst_trial(wrapped)?
            .1
            .max(self.least_utilisation().unwrap_or(0.0)))
    }

    pub fn passes(&self, wrapped: Wrapped) -> Result<bool> {
        Ok(at_most(self.utilisation(wrapped)?, 1.0))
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
        let magnifiers = self.moments.bending.map(|bending| bending.magnifier);
        Ok(Check {
            name: self.demand.name.clone(),
            load: self.demand.load,
            design_load: self.moments.reported(&trial.moments, self.demand.load),
            magnifiers,
            utilisation: strength.max(self.least_utilisation().unwrap_or(0.0)),
            unwrapped_utilisation: self.utilisation(None)?,
            mode: match self.excess() {
                _ if magnifiers.contains(&None) => Mode::Unstable,
                Some(_) => Mode::SecondOrder,
                None => Mode::Strength,
            },
        })
    }

    /// Shows the load and its design moments, which no wrap changes.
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
        DesignMoments::new(rules, &self.demand, working);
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
        trial.moments.show(&self.demand, working);
        let design = &trial.moments.load;
        rules.utilisation(design, working)?;
        let mut least = "u = {u0}";
        if let Some((guide, jacket)) = wrapped {
            if self.voids_wrap() {
                working.remark(
                    chosen(""),
                    "The column is slender, so no confinement counts.",
                );
            } else if design.p > 0.0 {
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
        if let Some(floor) = self.least_utilisation() {
            working.show(
                GIVEN,
                "Utilisation of the section alone",
                least,
                Number,
                strength,
            );
            if self.earlier_peak.is_some() {
                let text = "The greatest under a lesser multiple of this load, since M2 falls as the load rises";
                working.show(chosen(""), text, "uδ", Number, floor);
            } else {
                working.name("uδ", Number, floor);
            }
            least = "u = max({u}, {uδ})";
        }
        working.show(GIVEN, verdict, least, Number, check.utilisation);
        Ok(check)
    }
}

/// The worst of some loads on the unwrapped column, as a limit of this kind.
pub(crate) fn worst_unwrapped(
    rules: &dyn Rules,
    demands: Vec<Demand>,
    mode: Mode,
    working: &mut Working,
) -> Result<Option<Check>> {
    let loadings = demands
        .into_iter()
        .map(|demand| Loading::new(rules, demand));
    let loadings = loadings.collect::<Result<Vec<_>>>()?;
    let checks = loadings.iter().map(|loading| loading.check(None));
    let Some(worst) = Check::worst(&checks.collect::<Result<Vec<_>>>()?) else {
        return Ok(None);
    };
    loadings[worst].introduce(rules, working);
    let check = loadings[worst].explain(rules, None, working)?;
    Ok(Some(Check { mode, ..check }))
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
    // How far a regime's eccentricity falls short, as a moment, with the least moment about an axis.
    let beyond = |p: f64, axis: usize| {
        let bending = [0, 1].map(|axis| rules.bending(&under(p), axis, &mut Working::off()));
        let [mx, my] = [0, 1].map(|about| match about == axis {
            true => bending[about].leading,
            false => bending[about].accompanying,
        });
        let load = Load { p, mx, my };
        let eccentricities = guide.eccentricities(load.angle(), &mut Working::off());
        eccentricities.map(|eccentricity| load.moment() - eccentricity * p)
    };
    let is_twofold = |axis| {
        let bending = rules.bending(corner, axis, &mut Working::off());
        bending.leading != bending.accompanying
    };
    let axes: &[usize] = match [0, 1].map(is_twofold) {
        [true, true] => &[0, 1],
        [false, true] => &[1],
        [_, false] => &[0],
    };
    let mut loads: Vec<Demand> = Vec::new();
    for (&axis, regime) in axes.iter().flat_map(|axis| [(axis, 0), (axis, 1)]) {
        let [low, high] = ends.map(|p| beyond(p, axis));
        if !(low[regime] > 0.0 && high[regime] < 0.0) {
            continue;
        }
        let Ok([best, _]) = roots::narrow(
            |p| Ok::<_, Infallible>(beyond(p, axis)[regime]),
            (ends[0], low[regime]),
            (ends[1], high[regime]),
            1e-9 * ends[1],
            0.0,
        );
        let mut demand = under((best.0 * (1.0 - 1e-6)).max(ends[0]));
        demand.name += [", P lowered to e1", ", P lowered to e2"][regime];
        if axes.len() > 1 {
            demand.name += [" for Mx", " for My"][axis];
        }
        if loads.iter().all(|other| other.load != demand.load) {
            loads.push(demand);
        }
    }
    loads
}
