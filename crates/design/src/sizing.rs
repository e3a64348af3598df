//! Runs a column's checks with any count of layers, and finds the fewest that pass.

use crate::check::{Check, Criterion, Role};
use crate::demand::Demand;
use crate::error::Result;
use crate::guide::{Guide, Wrapping};
use crate::warning::{Remark, Warning};
use crate::working::Working;

pub(crate) struct Sizing<'a> {
    pub criteria: Vec<&'a dyn Criterion>,
    pub demands: &'a [Demand],
    pub guide: Option<&'a dyn Guide>,
    pub max_layers: u32,
}

/// The column's strength with some count of layers.
pub(crate) struct Assessment<'a> {
    pub wrap: Wrapping<'a>,
    pub checks: Vec<Check>,
}

impl Assessment<'_> {
    pub fn governing(&self) -> Option<&Check> {
        Check::governing(&self.checks)
    }
}

pub(crate) struct Remedy {
    /// The fewest layers that pass every check, or why there are none.
    pub layers: std::result::Result<u32, Warning>,
    /// The column needs a wrap, and one could help. Only then do the limits on wrapping bind.
    pub relies_on_wrap: bool,
}

impl<'a> Sizing<'a> {
    fn with_role(&self, role: Role) -> impl Iterator<Item = &'a dyn Criterion> {
        self.criteria
            .iter()
            .copied()
            .filter(move |criterion| criterion.role() == role)
    }

    pub fn run(&self, role: Role, wrap: &Wrapping, working: &mut Working) -> Result<Vec<Check>> {
        let mut checks = Vec::new();
        for criterion in self.with_role(role) {
            checks.extend(criterion.run(self.demands, wrap, working)?);
        }
        Ok(checks)
    }

    pub fn assess(&self, layers: f64, working: &mut Working) -> Result<Assessment<'a>> {
        let wrap = Wrapping::new(layers, self.guide, working)?;
        Ok(Assessment {
            checks: self.run(Role::Strength, &wrap, working)?,
            wrap,
        })
    }

    fn failing_unwrapped(&self, role: Role) -> Result<Vec<&'a dyn Criterion>> {
        let mut failing = Vec::new();
        for criterion in self.with_role(role) {
            if !criterion.passes(self.demands, &Wrapping::default())? {
                failing.push(criterion);
            }
        }
        Ok(failing)
    }

    pub fn remedy(&self) -> Result<Remedy> {
        let no_remedy = |failing: &[&dyn Criterion]| failing.iter().find_map(|one| one.no_remedy());
        let unwrapped = |layers| Remedy {
            layers,
            relies_on_wrap: false,
        };
        let mut failing = self.failing_unwrapped(Role::Limit)?;
        failing.extend(self.failing_unwrapped(Role::Strength)?);
        if failing.is_empty() {
            return Ok(unwrapped(Ok(0)));
        }
        if let Some(reason) = no_remedy(&failing) {
            return Ok(unwrapped(Err(reason)));
        }
        let layers = match no_remedy(&self.failing_unwrapped(Role::LimitOnWrapping)?) {
            Some(reason) => Err(reason),
            None => self.fewest_layers()?,
        };
        Ok(Remedy {
            layers,
            relies_on_wrap: true,
        })
    }

    fn fewest_layers(&self) -> Result<std::result::Result<u32, Warning>> {
        'counts: for layers in 1..=self.max_layers {
            let wrap = Wrapping::new(layers.into(), self.guide, &mut Working::off())?;
            for criterion in self.with_role(Role::Strength) {
                if !criterion.passes(self.demands, &wrap)? {
                    continue 'counts;
                }
            }
            return Ok(Ok(layers));
        }
        let most = self.assess(self.max_layers.into(), &mut Working::off())?;
        Ok(Err(too_few_layers(&most)))
    }
}

/// Why the most layers allowed are not enough.
fn too_few_layers(most: &Assessment) -> Warning {
    let (layers, governing) = (most.wrap.layers, most.governing().expect("some load fails"));
    let strength = most.wrap.confined().map(|(_, strength)| strength);
    if strength.is_none() && governing.shear.is_none() {
        let message = format!(
            "Even `max_layers`, {layers}, is below the least confinement that counts. Raise it, or choose a stiffer sheet."
        );
        return Warning::new(Remark::TooLittleConfinement, message);
    }
    let state = format!(
        "With `max_layers`, {layers}, \"{}\" still has a utilisation of {:.3}",
        governing.name,
        (governing.utilisation * 1e3).ceil() / 1e3
    );
    if governing.shear.is_none() && strength.is_some_and(|own| own.is_capped) {
        let message = format!(
            "{state}. The concrete's strain is at its cap of 0.01 under axial load, so further layers add little. No wrap is enough: try a `jacket` under `repairs`."
        );
        Warning::new(Remark::StrainCap, message)
    } else {
        let advice = most.wrap.confined().filter(|_| governing.shear.is_none());
        let advice = advice.and_then(|(guide, _)| guide.past_help(&governing.design_load));
        let advice = advice.unwrap_or("Raise the limit, choose a stiffer sheet, round the section more, or try a `jacket` under `repairs`");
        let message = format!("{state}. {advice}.");
        Warning::new(Remark::MaxLayers, message)
    }
}
