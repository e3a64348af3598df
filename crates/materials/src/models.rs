//! The stress-strain models for concrete. A model is one file here, and one line in [`MODELS`].

mod cautions;
mod combined;
mod distribution;
mod harajli;
mod hoop;
mod jackets;
mod lam_teng;
pub(crate) mod mander;
mod model;
mod montaser;
mod options;
mod parabola_rectangle;
mod points;
mod priestley;
mod scott;
mod spoelstra_monti;
pub mod stress_block;
mod teng_2009;
mod unused;
mod wei_wu;

pub(crate) use cautions::beyond_tests;
pub(crate) use hoop::{ZILE_EFFICIENCY, rupture_strain};
pub use lam_teng::{parabola_and_line, shape_factors};
pub use model::{Input, Model, ModelChoice};
use model::{NORMAL_STRENGTH, WrapRole};
pub use options::{ModelOption, OptionKind, OptionValue};

use crate::{
    ConcreteLaws, ConcreteLimit, ConfinedConcrete, Confinement, Edge, Factor, Form, Invalid,
};

/// Every model; the first is the default.
pub static MODELS: &[&Model] = &[
    &combined::MODEL,
    &harajli::MODEL,
    &mander::MODEL,
    &priestley::MODEL,
    &montaser::MODEL,
    &lam_teng::MODEL,
    &teng_2009::MODEL,
    &wei_wu::MODEL,
    &spoelstra_monti::MODEL,
    &scott::MODEL,
    &parabola_rectangle::MODEL,
    &stress_block::MODEL,
    &points::MODEL,
];

pub fn find(name: &str) -> Option<&'static Model> {
    MODELS.iter().copied().find(|model| model.name == name)
}

impl Default for ModelChoice {
    fn default() -> Self {
        Self {
            model: MODELS[0],
            options: Vec::new(),
        }
    }
}

impl ModelChoice {
    pub fn named(name: &str) -> Option<Self> {
        find(name).map(|model| Self {
            model,
            options: Vec::new(),
        })
    }

    /// The laws, strength and ultimate strain of this column's concrete.
    pub fn apply(&self, column: &Confinement) -> Result<ConfinedConcrete, Invalid> {
        self.check_options()?;
        self.check_shape(column)?;
        let mut concrete = match &column.steel_jacket {
            Some(jacket) => self.in_steel_jacket(column, jacket)?,
            None => (self.model.apply)(column, self)?,
        };
        if let Some(strain) = self.ultimate_strain() {
            let edge = concrete
                .limits
                .first()
                .map_or(Edge::Surface, |limit| limit.edge);
            concrete.limits = vec![ConcreteLimit::crushing(strain, edge)];
        }
        if let Some(strain) = concrete
            .ultimate_strain()
            .filter(|&strain| strain > ConfinedConcrete::GREATEST_STRAIN)
        {
            return Err(Invalid::new(
                "model",
                format!(
                    "`{}` gives this column an ultimate strain of {strain:.2}, far beyond any test. Check the wrap and the ties, or set `model.ultimate_strain`",
                    self.model.name
                ),
            ));
        }
        self.add_tension(&mut concrete.laws, column)?;
        concrete.factors.splice(0..0, shared_factors(column));
        cautions::add(&mut concrete, column, self.model);
        concrete.warnings.extend(unused::warning(column, self));
        Ok(concrete)
    }

    fn add_tension(&self, laws: &mut ConcreteLaws, column: &Confinement) -> Result<(), Invalid> {
        if let Some(strength) = column.concrete.tensile_strength {
            // A zone that the column lacks has an empty law.
            for law in laws
                .each_mut()
                .into_iter()
                .filter(|law| !law.pieces().is_empty())
            {
                *law = law.with_tension(strength).ok_or_else(|| {
                    Invalid::new(
                        "concrete.ft",
                        format!(
                            "tension follows the first slope of the law, and `{}` gives this concrete none. Remove `ft`, or choose a model with a whole curve",
                            self.model.name
                        ),
                    )
                })?;
            }
        }
        Ok(())
    }

    fn check_shape(&self, column: &Confinement) -> Result<(), Invalid> {
        let takes_ellipses = self.is_any_of(&[&combined::MODEL, &wei_wu::MODEL]);
        let (shape, wrapped, tied) = match column.form {
            Form::Rectangle | Form::Circle => return Ok(()),
            Form::Ellipse { tied } => ("an ellipse", column.is_wrapped() && !takes_ellipses, tied),
            Form::Outline { wrapped, tied } => ("an outline or a ring", wrapped, tied),
        };
        let (part, remedy) = match (
            wrapped && self.model.wrap.confines(),
            tied && self.model.counts_ties,
        ) {
            (true, _) if column.wrap.is_some() => ("a wrap", "choose `combined` or `wei_wu`"),
            (true, _) => ("a wrap", "remove the wrap"),
            (_, true) => ("ties", "mark the ties `confining: false`"),
            _ => return Ok(()),
        };
        Err(Invalid::new(
            "model",
            format!(
                "`{}` has no meaning for {part} round {shape}: that confinement is for rectangles and circles. Give your own confined curve with `model: points`, choose an unconfined law such as `parabola_rectangle`, or {remedy}",
                self.model.name
            ),
        ))
    }

    fn is_any_of(&self, models: &[&Model]) -> bool {
        models.iter().any(|model| model.name == self.model.name)
    }
}

fn shared_factors(column: &Confinement) -> Vec<(&'static Factor, f64)> {
    let mut factors = Vec::with_capacity(6);
    if let Some(wrap) = &column.wrap {
        factors.push((Factor::K_EF, wrap.k_ef));
        factors.extend(wrap.strips.map(|_| (Factor::K_STRIPS, wrap.k_strips)));
        factors.push((Factor::ELF, wrap.lateral_modulus));
    }
    if let Some(ties) = &column.ties {
        factors.extend([
            (Factor::K_ES, ties.k_es),
            (Factor::ARCH, ties.arch),
            (Factor::RHO_ST, ties.rho_st),
        ]);
    }
    factors
}
