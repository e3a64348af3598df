//! Formulas that give the confined strength alone.

mod estimate;
mod montaser;
mod zile;

pub use estimate::Strength;

use crate::models::{ModelChoice, ZILE_EFFICIENCY, mander, rupture_strain};
use crate::{Confinement, Form, Invalid};

#[derive(Debug)]
pub struct Formula {
    pub name: &'static str,
    pub summary: &'static str,
    pub source: &'static str,
    pub applies_to: &'static str,
    rule: Rule,
}

#[derive(Debug)]
enum Rule {
    /// fcc from fc and the wrap's effective pressure.
    Pressure(fn(f64, f64) -> f64),
    /// A formula with its own shape factor, for squares and circles.
    Square(fn(&Confinement) -> Result<Strength, Invalid>),
}

const fn by_pressure(
    name: &'static str,
    summary: &'static str,
    source: &'static str,
    rule: fn(f64, f64) -> f64,
) -> Formula {
    Formula {
        name,
        summary,
        source,
        applies_to: "rectangles and circles",
        rule: Rule::Pressure(rule),
    }
}

const fn for_squares(
    name: &'static str,
    summary: &'static str,
    source: &'static str,
    rule: fn(&Confinement) -> Result<Strength, Invalid>,
) -> Formula {
    Formula {
        name,
        summary,
        source,
        applies_to: "squares and circles",
        rule: Rule::Square(rule),
    }
}

const FOR_ELLIPSES: &str = "teng_lam_2002";
const ZILE: &str = "Zīle, Tamužs and Tepfers, Table 4";
const MONTASER: &str = "Montaser et al. 2019";

/// The first five are those that Harajli 2006 compares in section 2.
pub static FORMULAS: &[Formula] = &[
    by_pressure(
        "richart",
        "fc + 4.1 fl",
        "Richart, Brandtzaeg and Brown 1928",
        |fc, fl| fc + 4.1 * fl,
    ),
    by_pressure(
        "mander",
        "Mander's strength under equal pressures",
        "Mander, Priestley and Park 1988",
        mander::strength,
    ),
    by_pressure(
        "toutanji",
        "fc + 3.5 (fl/fc)^-0.15 fl",
        "Toutanji 1999",
        |fc, fl| fc + 3.5 * fc * libm::pow(fl / fc, 0.85),
    ),
    by_pressure(
        "lam_teng_2002",
        "fc + 2.15 fl",
        "Lam and Teng 2002",
        |fc, fl| fc + 2.15 * fl,
    ),
    Formula {
        name: FOR_ELLIPSES,
        summary: "fc + 3.71 fl",
        source: "Teng and Lam 2002",
        applies_to: "rectangles, circles and ellipses",
        rule: Rule::Pressure(|fc, fl| fc + 3.71 * fl),
    },
    for_squares(
        "zile",
        "fc + 4 ks fl, with ACI 440's shape factor and the side as diameter",
        ZILE,
        zile::aci,
    ),
    for_squares(
        "zile_lam_teng",
        "The same, with the diagonal as diameter",
        ZILE,
        zile::lam_teng,
    ),
    for_squares(
        "zile_al_salloum",
        "The same, with Al-Salloum's shape factor and rounded diagonal",
        ZILE,
        zile::al_salloum,
    ),
    for_squares(
        "zile_mirmiran",
        "The same, with Mirmiran's shape factor 2r/a",
        ZILE,
        zile::mirmiran,
    ),
    for_squares(
        "ecp_208",
        "The Egyptian code's strength, at a hoop strain of 0.004",
        "ECP 208, as Montaser et al. 2019 use it",
        montaser::ecp_208,
    ),
    for_squares(
        "montaser",
        "The ECP 208 formula refitted to small squares in strips",
        MONTASER,
        montaser::refitted,
    ),
    for_squares(
        "montaser_gain",
        "The gain in load against the share wrapped, with a size factor K",
        MONTASER,
        montaser::gain,
    ),
];

pub fn find(name: &str) -> Option<&'static Formula> {
    FORMULAS.iter().find(|formula| formula.name == name)
}

impl Formula {
    /// fcc. Of `choice`, only the hoop limit and the efficiency count.
    pub fn strength(
        &self,
        column: &Confinement,
        choice: &ModelChoice,
    ) -> Result<Strength, Invalid> {
        let applies = match (column.form, &self.rule) {
            (Form::Outline { .. }, _) => false,
            (Form::Ellipse { .. }, _) => self.name == FOR_ELLIPSES,
            (_, Rule::Square(_)) => column.aspect_ratio() < 1.0 + 1e-3,
            (_, Rule::Pressure(_)) => true,
        };
        if column.steel_jacket.is_some() {
            return Err(Invalid::new(
                "steel_jacket",
                "the strength formulas are for FRP wraps. Leave `strength` out: the model gives the strength inside a steel jacket",
            ));
        }
        if !applies {
            return Err(Invalid::new(
                "shape",
                format!(
                    "the strength formula `{}` is for {} only. Leave it out of `formulas`",
                    self.name, self.applies_to
                ),
            ));
        }
        match self.rule {
            Rule::Square(rule) => rule(column),
            Rule::Pressure(rule) => {
                let (fc, pressure) = (column.concrete.fc, effective_pressure(column, choice)?);
                Ok(Strength::under(pressure, fc, rule(fc, pressure)))
            }
        }
    }
}

fn effective_pressure(column: &Confinement, choice: &ModelChoice) -> Result<f64, Invalid> {
    let Some(wrap) = &column.wrap else {
        return Ok(0.0);
    };
    let hoop_strain = if choice.option("hoop_limit").is_some() && !choice.has_no_hoop_limit() {
        choice.hoop_limit(wrap)?.strain
    } else {
        choice.number("efficiency").unwrap_or(ZILE_EFFICIENCY)
            * rupture_strain(
                wrap,
                "the strength formulas. Give it, or set `model.hoop_limit`",
            )?
    };
    Ok(wrap.lateral_modulus * hoop_strain)
}
