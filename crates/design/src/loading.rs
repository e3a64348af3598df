//! One load, from its first-order forces to its utilisation with any wrap.

use std::cell::OnceCell;

use fibrecol_materials::roots;

use crate::check::{Check, conclusion};
use crate::demand::{Demand, Origin};
use crate::error::Result;
use crate::guide::{Confined, Guide};
use crate::moments::{DesignMoments, Moments};
use crate::rounding::at_most;
use crate::rules::Rules;
use crate::working::Dimension::{Angle, Force, Length, Moment, Number};
use crate::working::{GIVEN, Working, chosen};
use crate::wrapped_strength::is_within;

pub(crate) struct Loading {
    pub demand: Demand,
    pub moments: DesignMoments,
    cases: Vec<MomentCase>,
    /// The utilisation of a lesser multiple of this load, where that is the greater.
    earlier_peak: Option<f64>,
}

/// One way in which the moments may act, with its utilisation unwrapped.
struct MomentCase {
    moments: Moments,
    unwrapped: f64,
    eccentricities: OnceCell<[f64; 2]>,
}

impl MomentCase {
    fn eccentricities(&self, guide: &dyn Guide) -> [f64; 2] {
        let angle = self.moments.load.angle();
        *self
            .eccentricities
            .get_or_init(|| guide.eccentricities(angle, &mut Working::off()))
    }

    fn utilisation(&self, confined: Confined) -> Result<f64> {
        let load = &self.moments.load;
        let Some((guide, confinement)) = confined.filter(|_| load.p > 0.0) else {
            return Ok(self.unwrapped);
        };
        let by_regime =
            confinement.utilisations(load, self.eccentricities(guide), &mut Working::off())?;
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
        let case = |&moments: &Moments| {
            Ok(MomentCase {
                moments,
                unwrapped: rules.utilisation(&moments.load, &mut Working::off())?,
                eccentricities: OnceCell::new(),
            })
        };
        Ok(Self {
            cases: moments.ways.iter().map(case).collect::<Result<_>>()?,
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
                other.cases.iter().any(|case| !at_most(case.unwrapped, 1.0))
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

    fn worst_case(&self, confined: Confined) -> Result<(&MomentCase, f64)> {
        let confined = confined.filter(|_| !self.voids_wrap());
        let mut worst = (&self.cases[0], self.cases[0].utilisation(confined)?);
        for case in &self.cases[1..] {
            // No wrap raises a utilisation.
            if case.unwrapped > worst.1 {
                let utilisation = case.utilisation(confined)?;
                if utilisation > worst.1 {
                    worst = (case, utilisation);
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

    pub fn utilisation(&self, confined: Confined) -> Result<f64> {
        Ok(self
            .worst_case(confined)?
            .1
            .max(self.least_utilisation().unwrap_or(0.0)))
    }

    pub fn passes(&self, confined: Confined) -> Result<bool> {
        Ok(at_most(self.utilisation(confined)?, 1.0))
    }

    /// Whether the load fails where no wrap of this guide reaches.
    pub fn is_too_eccentric(&self, guide: &dyn Guide) -> bool {
        self.cases.iter().any(|case| {
            let [_, widest] = case.eccentricities(guide);
            !at_most(case.unwrapped, 1.0) && !is_within(&case.moments.load, widest)
        })
    }

    pub fn check(&self, confined: Confined) -> Result<Check> {
        let (case, strength) = self.worst_case(confined)?;
        let magnifiers = self.moments.bending.map(|bending| bending.magnifier);
        Ok(Check {
            name: self.demand.name.clone(),
            load: self.demand.load,
            design_load: self.moments.reported(&case.moments, self.demand.load),
            magnifiers,
            shear: None,
            utilisation: strength.max(self.least_utilisation().unwrap_or(0.0)),
            unwrapped_utilisation: self.utilisation(None)?,
            kind: match self.excess() {
                _ if magnifiers.contains(&None) => "unstable",
                Some(_) => "second_order",
                None => "strength",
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

    /// Shows the steps that follow the introduction.
    pub fn explain(
        &self,
        rules: &dyn Rules,
        confined: Confined,
        working: &mut Working,
    ) -> Result<()> {
        if !working.is_on() {
            return Ok(());
        }
        let check = self.check(confined)?;
        let (case, strength) = self.worst_case(confined)?;
        case.moments.show(&self.demand, working);
        let design = &case.moments.load;
        rules.utilisation(design, working)?;
        let mut least = "u = {u0}";
        if let Some((guide, confinement)) = confined {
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
                least = match confinement.utilisations(design, eccentricities, working)? {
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
        let verdict = conclusion(check.utilisation);
        if let Some(lower_bound) = self.least_utilisation() {
            working.show(
                GIVEN,
                "Utilisation of the section alone",
                least,
                Number,
                strength,
            );
            if self.earlier_peak.is_some() {
                let text = "The greatest under a lesser multiple of this load, since M2 falls as the load rises";
                working.show(chosen(""), text, "uδ", Number, lower_bound);
            } else {
                working.name("uδ", Number, lower_bound);
            }
            least = "u = max({u}, {uδ})";
        }
        working.show(GIVEN, verdict, least, Number, check.utilisation);
        Ok(())
    }
}
