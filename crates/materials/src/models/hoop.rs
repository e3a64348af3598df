//! The hoop limit: the lateral strain at which a wrap ends the curve.

use super::{ModelChoice, ModelOption, OptionKind, OptionValue, WrapRole};
use crate::{ConfinedConcrete, Invalid, WrapConfinement};

/// Hoop strain at rupture over the maker's rupture strain, by Zīle, Tamužs and Tepfers.
pub const ZILE_EFFICIENCY: f64 = 0.36;

pub(super) const fn limit_option(
    help: &'static str,
    words: &'static [&'static str],
) -> ModelOption {
    ModelOption {
        name: "hoop_limit",
        help,
        kind: OptionKind::WordOrStrain {
            words,
            min: 1e-4,
            max: 0.15,
        },
    }
}

pub(super) const fn efficiency_option(help: &'static str) -> ModelOption {
    ModelOption {
        name: "efficiency",
        help,
        kind: OptionKind::Number {
            min: 0.05,
            max: 1.0,
        },
    }
}

pub(super) const LIMIT_AT_RUPTURE: ModelOption = limit_option(
    "The hoop strain that ends the curve: `rupture` (default; efficiency times the rupture strain), `design` (0.004, at most 0.75 of the rupture strain) or a strain",
    &["rupture", "design"],
);
pub(super) const LIMIT_FOR_DESIGN: ModelOption = limit_option(
    "The hoop strain that sets the wrap's pressure: `design` (default; 0.004, at most 0.75 of the rupture strain), `rupture` (efficiency times the rupture strain) or a strain",
    &["design", "rupture"],
);
pub(super) const EFFICIENCY_OPTION: ModelOption =
    efficiency_option("Hoop strain at rupture over the sheet's rupture strain (default 0.586)");

#[derive(Debug, Clone, Copy)]
pub struct HoopLimit {
    pub strain: f64,
    pub is_rupture: bool,
}

impl HoopLimit {
    /// Records that this limit sets the ultimate strain.
    pub(super) fn ends(self, concrete: &mut ConfinedConcrete) {
        concrete.hoop_limit = Some(self.strain);
        for limit in &mut concrete.limits {
            limit.by_rupture = self.is_rupture;
        }
    }
}

pub fn rupture_strain(wrap: &WrapConfinement, needed_by: &str) -> Result<f64, Invalid> {
    wrap.rupture_strain.ok_or_else(|| {
        Invalid::new("wrap.rupture_strain", format!("the wrap has no `rupture_strain` (or `strength` with `modulus`), which is needed by {needed_by}"))
    })
}

impl ModelChoice {
    /// The study's `hoop_limit`, else the model's default, which is the first of its words.
    pub(super) fn hoop_rule(&self) -> &OptionValue {
        let is_design = |option: &ModelOption| {
            matches!(
                option.kind,
                OptionKind::WordOrStrain {
                    words: ["design", ..],
                    ..
                }
            )
        };
        self.option("hoop_limit")
            .unwrap_or(match self.model.options.iter().any(is_design) {
                true => &OptionValue::Word("design"),
                false => &OptionValue::Word("rupture"),
            })
    }

    pub(crate) fn hoop_limit(&self, wrap: &WrapConfinement) -> Result<HoopLimit, Invalid> {
        let usual = match self.model.wrap {
            WrapRole::Confines { efficiency } => efficiency,
            WrapRole::Given | WrapRole::Ignored => WrapRole::USUAL_EFFICIENCY,
        };
        let (strain, is_rupture) = match self.hoop_rule() {
            &OptionValue::Number(strain) => (strain, false),
            // ACI 440.2R-02, as Harajli 2006 recommends in section 5.
            OptionValue::Word("design") => (
                wrap.rupture_strain
                    .map_or(0.004, |strain| (0.75 * strain).min(0.004)),
                false,
            ),
            OptionValue::Word("rupture") => {
                let strain = rupture_strain(
                    wrap,
                    "the hoop limit `rupture`. Give it, or set `model.hoop_limit` to `design` or to a strain",
                )?;
                (self.number("efficiency").unwrap_or(usual) * strain, true)
            }
            OptionValue::Word(_) | OptionValue::Table(_) => {
                let message = "this sets no hoop strain: give `rupture`, `design` or a strain";
                return Err(Invalid::new("model.hoop_limit", message));
            }
        };
        Ok(HoopLimit { strain, is_rupture })
    }

    pub(crate) fn has_no_hoop_limit(&self) -> bool {
        self.option("hoop_limit") == Some(&OptionValue::Word("none"))
    }
}
