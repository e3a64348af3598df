//! Concrete inside a jacket of steel or of new concrete.
//!
//! At each strain it carries the greater of what its own ties give it and what the jacket does,
//! and it lasts as long as either would let it. The two gains are not added (our choice).

use super::cautions::beyond_tests;
use super::distribution::DISTRIBUTION;
use super::options::ULTIMATE_STRAIN;
use super::{ModelChoice, OptionValue, WrapRole, combined, mander, priestley, wei_wu};
use crate::{
    ConcreteLimit, ConfinedConcrete, Confinement, Edge, Factor, Invalid, Law, SteelConfinement,
    Warning, WarningCode,
};

/// What a jacket alone makes of the concrete inside it.
struct Support {
    law: Law,
    strength: Option<f64>,
    /// At the surface of that concrete.
    limit: Option<ConcreteLimit>,
}

impl SteelConfinement {
    /// fcc.
    pub fn strength(&self, fc: f64) -> f64 {
        match *self {
            Self::Shell { pressure, .. } => mander::strength(fc, pressure),
            Self::Cage { pressure } => fc * (1.0 + 3.7 * libm::pow(pressure / fc, 0.86)),
        }
    }

    /// εcu.
    pub fn ultimate_strain(&self, fc: f64) -> f64 {
        let share = self.pressure() / self.strength(fc);
        match *self {
            Self::Shell {
                ultimate_strain, ..
            } => 0.004 + 2.8 * share * ultimate_strain,
            Self::Cage { .. } => 0.0035 + 0.5 * share,
        }
    }
}

impl ModelChoice {
    /// The concrete of a jacket, with that of the `original` column inside it.
    pub fn apply_to_jacketed(
        &self,
        enlarged: &Confinement,
        original: &Confinement,
    ) -> Result<ConfinedConcrete, Invalid> {
        if self.model.wrap == WrapRole::Given {
            return Err(Invalid::new(
                "model",
                "`points` describes one concrete, and a column with a `jacket` has two. Choose another model, such as the default, `combined`",
            ));
        }
        let spread = self.spread();
        let mut jacket = spread.apply(enlarged).map_err(Invalid::in_jacket)?;
        let mut old = self.apply(original)?;
        let is_held = enlarged.is_wrapped() || enlarged.steel_jacket.is_some();
        if (is_held && self.model.wrap.confines())
            || (enlarged.ties.is_some() && self.model.counts_ties)
        {
            let inside = spread.apply(&Confinement {
                concrete: original.concrete,
                ..enlarged.clone()
            })?;
            let last = (inside.limits.iter()).max_by(|a, b| a.strain.total_cmp(&b.strain));
            let (_, innermost) = *inside.laws.named().last().expect("there is a law");
            let support = Support {
                law: innermost.clone(),
                strength: inside.strength,
                limit: last.map(|limit| ConcreteLimit {
                    edge: Edge::Surface,
                    ..*limit
                }),
            };
            old = self.supported(original, old, &support)?;
            self.add_tension(&mut old.laws, original)?;
            (old.factors, old.hoop_limit) = (inside.factors, inside.hoop_limit);
            let is_new = |warning: &Warning| {
                let mut known = jacket.warnings.iter().chain(&old.warnings);
                known.all(|other| other.code != warning.code)
            };
            let new: Vec<Warning> = inside.warnings.into_iter().filter(is_new).collect();
            old.warnings.extend(new);
        }
        old.warnings
            .retain(|warning| !jacket.warnings.contains(warning));
        jacket.warnings.append(&mut old.warnings);
        jacket.original = Some(Box::new(old));
        Ok(jacket)
    }

    /// A gain cannot be gathered into a zone that holds two concretes, so it stays spread.
    fn spread(&self) -> Self {
        let mut options = self.model.options.iter();
        match options.any(|option| option.name == DISTRIBUTION.name) {
            true => (self.clone()).with(DISTRIBUTION.name, OptionValue::Word("average")),
            false => self.clone(),
        }
    }

    /// Mander's curve through the jacket's strength, for the models that are built on that curve.
    pub(super) fn in_steel_jacket(
        &self,
        column: &Confinement,
        jacket: &SteelConfinement,
    ) -> Result<ConfinedConcrete, Invalid> {
        let (name, fc) = (self.model.name, column.concrete.fc);
        let mut own = (self.model.apply)(column, self)?;
        let plain = match self.model.wrap {
            WrapRole::Given => return Ok(own),
            WrapRole::Ignored if !self.model.counts_ties => {
                let message = format!(
                    "`{name}` is an unconfined law, so the steel jacket adds nothing to these curves. Choose `combined` or `mander` to count it."
                );
                (own.warnings).push(Warning::new(WarningCode::WrapIgnored, message));
                return Ok(own);
            }
            _ if self.is_any_of(&[&combined::MODEL]) => wei_wu::with_defaults(&column.concrete),
            _ if self.is_any_of(&[&mander::MODEL, &priestley::MODEL]) => column.concrete,
            _ => {
                let message = format!(
                    "`{name}` has no meaning for a steel jacket. Choose `combined`, `mander` or `priestley`"
                );
                return Err(Invalid::new("model", message));
            }
        };
        let (strength, last) = (jacket.strength(fc), jacket.ultimate_strain(fc));
        let curve = mander::ORIGINAL.curve(&plain, strength);
        let pieces = curve.pieces(self.reach(last).max(mander::SPALLING));
        let support = Support {
            law: combined::released(&Law::new(pieces)),
            strength: Some(strength),
            limit: Some(ConcreteLimit::crushing(last, Edge::Surface)),
        };
        let mut concrete = self.supported(column, own, &support)?;
        concrete.factors.extend([
            (Factor::FL_JACKET, jacket.pressure()),
            (Factor::FCC_JACKET, strength),
            (Factor::EPS_CU_JACKET, last),
        ]);
        (concrete.warnings).extend(beyond_tests(jacket.pressure(), fc));
        Ok(concrete)
    }

    fn supported(
        &self,
        column: &Confinement,
        mut own: ConfinedConcrete,
        support: &Support,
    ) -> Result<ConfinedConcrete, Invalid> {
        own.limits = match (support.limit, own.limits.first()) {
            (Some(limit), Some(&bare)) => ConcreteLimit::later_of(limit, bare),
            _ => Vec::new(),
        };
        // A law is held level past its own limit, where it would really go on falling.
        let reach = self.reach(own.ultimate_strain().unwrap_or(f64::INFINITY));
        let longer = (self.clone()).with(ULTIMATE_STRAIN.name, OptionValue::Number(reach));
        own.laws = (self.model.apply)(column, &longer)?.laws;
        for law in own.laws.each_mut() {
            *law = law.max(&support.law);
        }
        own.strength = (own.strength.zip(support.strength)).map(|(own, given)| own.max(given));
        Ok(own)
    }
}
