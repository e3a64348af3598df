//! A section made ready for the analyses.

use std::sync::OnceLock;

use fibrecol_materials::{ConfinedConcrete, Warning};
use fibrecol_section::lanes::Real;
use fibrecol_section::{Behaviour, Failure, Material, Plane, Section, StrainLimit};
use nalgebra::Vector3;

use crate::error::{Result, require};
use crate::event::SHORT;
use crate::uniform::Uniform;

/// The strain that a step may add however small the strains are: a quarter of that at the peak of
/// plain concrete, or else that at which it cracks.
const LEAST_STEP: f64 = 5e-4;
/// Concrete that would shed its whole load over less strain than this gets shorter steps.
const BRITTLE_STRAIN: f64 = 2.5e-3;
/// The shortest steps, and those beside a part that drops, as shares of the usual.
const LEAST_STEP_SCALE: f64 = 0.2;
const DROP_STEP_SCALE: f64 = 0.5;
/// The edge is strained more than the concrete that gains last, by up to about this factor.
const SPENT: f64 = 1.5;
/// Spent concrete cannot raise a value by this factor, beyond what the bars gain by hardening.
const GREATEST_RECOVERY: f64 = 1.25;
/// Nor can it add more than this times the share by which the strains may still grow before a limit.
/// In 200,000 random columns the most was 0.17, and the next 0.06.
const RECOVERY_RATE: f64 = 0.2;
/// Bending softens the edge under this share of the load that softens a straight section.
const NEARLY_SOFTENED: f64 = 0.9;
/// A smaller curvature, in 1/mm, is rounding.
pub(crate) const STRAIGHT: f64 = 1e-15;
/// The usage of a limit that a state solved onto it is sure to show.
const REACHED: f64 = 1.0 - 1e-6;

pub struct PreparedSection {
    pub(crate) section: Section,
    pub(crate) uniform: Uniform,
    /// Below 1 for brittle concrete or a sheet that drops, whose paths need shorter steps.
    pub(crate) step_scale: f64,
    pub(crate) least_step: f64,
    /// The strain at the surface below which, until a sheet drops, there is one state for each load.
    pub(crate) softens_from: f64,
    /// The axial load above which bending soon softens the edge.
    softening_load: f64,
    pub(crate) drops: bool,
    /// Whether some concrete was cast on a bent column, so that straightening it softens one side.
    pub(crate) is_cast_bent: bool,
    /// The strain at the surface past which only hardening can make the section much stronger.
    pub(crate) past_strength_from: f64,
    /// The same for its bars and its best confined concrete, which a light load needs no help from until late.
    spent_from: OnceLock<f64>,
    hardening: f64,
    /// Ultimate states all over the surface, each with the bearing of its force, to start from.
    pub(crate) ultimate_starts: OnceLock<Vec<(Vector3<f64>, Plane)>>,
    /// Where FRP can fail or is bonded under load: the section without it.
    pub(crate) without_frp: Option<Box<PreparedSection>>,
    pub(crate) cautions: Cautions,
}

/// What the model of a section has to say about results.
#[derive(Default)]
pub(crate) struct Cautions {
    /// Whether its concrete has no ultimate strain.
    pub is_endless: bool,
    /// For a result that reaches any of some strains.
    pub at_strains: Vec<(Vec<StrainLimit>, Warning)>,
    /// For a curve, as opposed to an ultimate state.
    pub of_curves: Option<Warning>,
    /// For a result that rests on the first slope of the laws.
    pub of_stiffness: Option<Warning>,
}

impl PreparedSection {
    pub fn new(section: Section) -> Self {
        let uniform = Uniform::new(&section);
        let pieces = section.uniform().concrete.pieces().iter();
        let tangents =
            (pieces.filter(|piece| piece.to > 0.0)).map(|piece| piece.tangent(piece.from));
        let shedding = uniform.compression.force / tangents.fold(0.0, f64::min).abs();
        let mut frp = (section.parts().iter()).filter(|part| part.material == Material::Frp);
        let changes = frp.any(|part| {
            !part.law.drops().is_empty() || section.zero_strains(part) != Plane::default()
        });
        let Behaviour {
            softens_from,
            cracks_at,
            drops,
            has_step,
        } = *section.behaviour();
        let softening_load = softens_from.map_or(f64::INFINITY, |strain| {
            NEARLY_SOFTENED * uniform.greatest_up_to(strain)
        });
        // Concrete of a later stage is strained more than the surface shows where that was pulled.
        let softens_from = match has_step || cracks_at.is_some() || section.is_staged() {
            true => f64::NEG_INFINITY,
            false => softens_from.unwrap_or(f64::INFINITY),
        };
        let most = if drops { DROP_STEP_SCALE } else { 1.0 };
        Self {
            step_scale: (shedding / BRITTLE_STRAIN).clamp(LEAST_STEP_SCALE, most),
            without_frp: changes.then(|| Box::new(Self::new(section.without(Material::Frp)))),
            least_step: cracks_at.map_or(LEAST_STEP, |strain| strain.min(LEAST_STEP)),
            softens_from,
            softening_load,
            drops,
            is_cast_bent: section.parts().iter().any(|part| {
                part.material == Material::Concrete
                    && section.zero_strains(part).curvature() > STRAIGHT
            }),
            past_strength_from: SPENT
                * (section.events().iter())
                    .map(StrainLimit::uniform_strain)
                    .fold(uniform.compression.strain, f64::max),
            spent_from: OnceLock::new(),
            hardening: uniform.hardening(),
            ultimate_starts: OnceLock::new(),
            cautions: Cautions::default(),
            uniform,
            section,
        }
    }

    pub fn section(&self) -> &Section {
        &self.section
    }

    /// The strains at which longitudinal FRP went on.
    pub fn bonded_at(&self) -> Plane {
        let mut parts = self.section.parts().iter();
        let frp = parts.find(|part| part.material == Material::Frp);
        frp.map_or_else(Plane::default, |part| self.section.zero_strains(part))
    }

    pub(crate) fn spent_from(&self) -> f64 {
        *self.spent_from.get_or_init(|| {
            let parts = self.section.parts().iter();
            let concretes = parts.filter(|part| part.material == Material::Concrete);
            let peaks =
                concretes.map(|part| part.law.peak_strain(ConfinedConcrete::GREATEST_STRAIN));
            let yields = self.section.yields().iter().map(|steel| steel.1);
            SPENT * peaks.chain(yields).fold(0.0, f64::max)
        })
    }

    /// Whether what a spent section has gained can no longer come back to its peak, at this usage of its limits.
    #[inline(always)]
    pub(crate) fn is_out_of_reach<T: Real>(&self, gain: T, peak: T, usage: T) -> T::Mask {
        let (hardened, to_come) = (gain * self.hardening, usage * -1.0 + 1.0);
        (hardened * GREATEST_RECOVERY).below(peak)
            | (hardened * (usage + to_come * RECOVERY_RATE)).below(peak * usage)
    }

    /// Whether a sheet has dropped or, unless `only_drops`, the concrete has cracked.
    pub(crate) fn has_passed_event(&self, plane: &Plane, only_drops: bool) -> bool {
        let counts = |limit: &&StrainLimit| match limit.failure {
            Failure::Cracking => !only_drops,
            _ => self.drops,
        };
        let mut events = self.section.events().iter().filter(counts);
        events.any(|limit| limit.usage(plane) > 1.0 - 2.0 * SHORT)
    }

    /// Whether nothing has softened under some strains.
    #[inline(always)]
    pub(crate) fn is_early(&self, plane: &Plane) -> bool {
        self.section.surface().strain(plane) < self.softens_from
            && (self.section.events().is_empty() || !self.has_passed_event(plane, false))
    }

    /// Whether the moment can fall, or the path matter, before a strain limit is reached.
    pub(crate) fn softens(&self) -> bool {
        let behaviour = self.section.behaviour();
        behaviour.softens_from.or(behaviour.cracks_at).is_some()
            || behaviour.drops
            || self.section.is_staged()
    }

    /// Whether the moment under a load may come back after a fall to its start.
    ///
    /// The axial force need not dip for that. Where hardening bars or a confined core outweigh
    /// concrete that softens farther out, the force still rises while the moment falls.
    pub(crate) fn may_recover_under(&self, load: f64) -> bool {
        self.is_cast_bent || self.uniform.regains(load) || load > self.softening_load
    }

    /// Refuses a section whose curves have no end, unless the analysis gives one by `keys`.
    pub(crate) fn require_end(&self, given: bool, keys: &str) -> Result<()> {
        if given || !self.cautions.is_endless {
            return Ok(());
        }
        require(
            false,
            "",
            &format!(
                "with `hoop_limit: none` the concrete has no ultimate strain, so nothing ends this analysis. Give {keys}`model.ultimate_strain`, or another `hoop_limit`"
            ),
        )
    }

    /// Warnings for a result that rests on these strains.
    pub(crate) fn warnings_at<'p>(
        &self,
        planes: impl Iterator<Item = &'p Plane> + Clone,
    ) -> Vec<Warning> {
        let is_reached =
            |limit: &StrainLimit| planes.clone().any(|plane| limit.usage(plane) > REACHED);
        (self.cautions.at_strains.iter())
            .filter(|(limits, _)| limits.iter().any(is_reached))
            .map(|(_, warning)| warning.clone())
            .collect()
    }
}
