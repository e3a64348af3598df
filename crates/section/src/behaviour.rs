//! What a section's laws say of how it must be solved.

use crate::{Material, Part};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Behaviour {
    /// The least strain past which a concrete's stress falls, if that comes before a strain limit.
    pub softens_from: Option<f64>,
    /// The least tensile strain at which a concrete cracks, as a positive number.
    pub cracks_at: Option<f64>,
    /// Whether a part loses its stress all at once.
    pub drops: bool,
    /// Whether a concrete gains its stress all at once. A bar that displaces it on the edge of
    /// that step gives two balances, a little apart.
    pub has_step: bool,
}

impl Behaviour {
    /// No concrete is strained past `greatest_strain`.
    pub(crate) fn of(parts: &[Part], greatest_strain: f64) -> Self {
        let concretes = parts
            .iter()
            .filter(|part| part.material == Material::Concrete)
            .map(|part| &part.law);
        Self {
            softens_from: (concretes.clone())
                .filter_map(|law| law.softens_from(greatest_strain))
                .reduce(f64::min),
            cracks_at: (concretes.clone())
                .filter_map(|law| Some(-law.cracking_strain()?))
                .reduce(f64::min),
            drops: parts.iter().any(|part| !part.law.drops().is_empty()),
            has_step: concretes.clone().any(|law| law.has_step()),
        }
    }
}
