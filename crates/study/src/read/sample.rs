//! `sample`: seeded Monte Carlo.
//!
//! Sample `i` has its own stream of the seeded generator, so its draws depend on nothing else: not
//! on the count, the threads or the shard, nor on the case or sweep point that it varies.

use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;

use std::sync::LazyLock;

use super::key::{Key, group, number, special};
use super::number::rounded;
use super::path::Path;
use super::range::Range;
use super::reader::Reader;
use super::source::{Fault, Origin};
use super::suggest::same_word;
use super::sweep::MAX_CASES;
use super::sweep::varied_path;
use super::tree::{Node, Value};
use super::yaml::{Content, Entry, Yaml};
use crate::units::{Quantity, Units};

/// The distributions under `sample`. Their values take the unit of the key that is sampled.
pub static DISTRIBUTION: LazyLock<Key> = LazyLock::new(|| {
    let moments = vec![
        special()
            .named("mean", "The mean.")
            .otherwise("the value that the case has"),
        special().named("sd", "The standard deviation."),
        number(Range::new(Quantity::Strain, 0.0, 2.0)).named(
            "cov",
            "The standard deviation over the mean, in place of sd.",
        ),
    ];
    let bounds = vec![
        special().named("min", "The least value."),
        special().named("max", "The greatest value."),
    ];
    let lognormal = "A lognormal distribution, by the mean and spread of the value itself.";
    let kinds = vec![
        group(moments.clone()).named("normal", "A normal distribution."),
        group(moments).named("lognormal", lognormal),
        group(bounds).named("uniform", "A uniform distribution."),
    ];
    group(kinds)
        .named("sample", "A distribution.")
        .rooted("sample")
});

/// Draws are rounded, so that the summary shows exactly the value that was used.
const DIGITS: i32 = 9;

pub struct Sample {
    pub count: usize,
    seed: u64,
    pub variables: Vec<Variable>,
}

pub struct Variable {
    pub path: Path,
    pub origin: Origin,
    range: Range,
    distribution: Distribution,
    /// Whether the value that it is typed about is a length or an area without a unit.
    is_bare_size: bool,
}

enum Distribution {
    /// Without a mean, about the value that the case has.
    Normal {
        mean: Option<f64>,
        spread: Spread,
        logarithmic: bool,
    },
    Uniform {
        min: f64,
        max: f64,
    },
}

#[derive(Clone, Copy)]
enum Spread {
    Deviation(f64),
    Variation(f64),
}

impl Sample {
    pub fn read(yaml: &Yaml, reader: &mut Reader) -> Result<Self, Fault> {
        let origin = reader.origin(yaml.span);
        let incomplete = || {
            Fault::new(
                "sample",
                origin,
                "needs a `count` and at least one key, as in `column.concrete.fc: {normal: {mean: 30, cov: 0.15}}`",
            )
        };
        let (Content::Map(entries), Some(count)) = (&yaml.content, yaml.get("count")) else {
            return Err(incomplete());
        };
        let count = reader.number_in(&DISTRIBUTION, &Range::count(1, MAX_CASES), count)? as usize;
        let seed = match yaml.get("seed") {
            Some(seed) => seed
                .text()
                .and_then(|text| text.strip_suffix(".0").unwrap_or(text).parse().ok())
                .ok_or_else(|| {
                    Fault::new(
                        "sample.seed",
                        reader.origin(seed.span),
                        "must be a whole number, 0 or more",
                    )
                })?,
            None => 0,
        };
        let mut variables: Vec<Variable> = Vec::new();
        for entry in entries
            .iter()
            .filter(|entry| !same_word(&entry.key, "count") && !same_word(&entry.key, "seed"))
        {
            let variable = Variable::read(entry, reader)?;
            if variables
                .iter()
                .any(|earlier| earlier.path.text == variable.path.text)
            {
                return Err(Fault::new(
                    "sample",
                    variable.origin,
                    format!("`{}` is given twice; keep one", variable.path.text),
                ));
            }
            variables.push(variable);
        }
        if variables.is_empty() {
            return Err(incomplete());
        }
        reader.implausible.take().map_or(
            Ok(Self {
                count,
                seed,
                variables,
            }),
            Err,
        )
    }

    /// Sets all of a sample's draws, even if one is at fault, so that its parameters are known.
    pub fn apply(&self, number: usize, root: &mut Node, units: Units) -> Result<(), Fault> {
        let mut generator = ChaCha8Rng::seed_from_u64(self.seed);
        generator.set_stream(number as u64);
        let mut outcome = Ok(());
        for variable in &self.variables {
            outcome = outcome.and(variable.apply(&mut generator, root, units));
        }
        outcome
    }
}

impl Variable {
    fn read(entry: &Entry, reader: &mut Reader) -> Result<Self, Fault> {
        let path = varied_path("sample", entry, reader)?;
        let key = path.key();
        let Some(range) = key.range().filter(|range| !range.whole) else {
            return Err(reader.fault(
                key,
                entry.span,
                "only a number that varies smoothly can be sampled; put this key under `sweep`",
            ));
        };
        let kind = match &entry.value.content {
            Content::Map(kinds) if kinds.len() == 1 => &kinds[0],
            _ => {
                return Err(reader.fault(
                    key,
                    entry.span,
                    "needs one distribution, as in `{normal: {mean: 30, cov: 0.15}}`",
                ));
            }
        };
        let distribution = Distribution::read(key, range, kind, reader)?;
        let typed = kind.value.get("mean").or(kind.value.get("min"));
        Ok(Self {
            is_bare_size: typed
                .and_then(Yaml::text)
                .is_some_and(|text| reader.is_bare_size(range, text)),
            origin: reader.origin(entry.span),
            range: *range,
            distribution,
            path,
        })
    }

    /// Whether it scatters the value that a case has, and does not replace it.
    pub fn is_relative(&self) -> bool {
        matches!(self.distribution, Distribution::Normal { mean: None, .. })
    }

    fn apply(
        &self,
        generator: &mut ChaCha8Rng,
        root: &mut Node,
        units: Units,
    ) -> Result<(), Fault> {
        let fault = |message: String| Fault::new(&self.path.text, self.origin, message);
        let own = root.at(&self.path.steps);
        let bare = match self.distribution {
            Distribution::Normal { mean: None, .. } => own.and_then(Node::bare_size),
            Distribution::Normal {
                mean: Some(middle), ..
            } => self.is_bare_size.then_some(middle),
            Distribution::Uniform { min, max } => self.is_bare_size.then_some(min.midpoint(max)),
        };
        let own = own.and_then(Node::as_number);
        let Some(draw) = self.distribution.draw(generator, own) else {
            return match root.has_removed(&self.path.steps) {
                true => Ok(()),
                false => Err(fault("has no value to scatter about, or none above 0 for `lognormal`; give the distribution a `mean`".into())),
            };
        };
        let draw = rounded(draw, DIGITS);
        root.set(
            &self.path.steps,
            &Node::of_number(self.path.key(), self.origin, Value::number(draw, bare)),
        )?;
        let check = self.range.check(draw, false, units);
        check.map_err(|message| {
            fault(format!(
                "of the draws, {}; a smaller spread, or `lognormal`, avoids such values",
                message.split(';').next().unwrap_or_default()
            ))
        })
    }
}

impl Distribution {
    fn read(key: &Key, range: &Range, entry: &Entry, reader: &mut Reader) -> Result<Self, Fault> {
        let kind = reader.known(&DISTRIBUTION, entry)?;
        let yaml = &entry.value;
        if let Content::Map(entries) = &yaml.content {
            entries
                .iter()
                .try_for_each(|entry| reader.known(kind, entry).map(drop))?;
        }
        let origin = reader.origin(entry.span);
        let fault =
            |message: &str| Fault::new(&key.path, origin, format!("`{}` {message}", kind.name));
        let mut value = |name, range: &Range| {
            yaml.get(name)
                .map(|value| reader.number_in(key, range, value))
                .transpose()
        };
        if kind.name == "uniform" {
            return match (value("min", range)?, value("max", range)?) {
                (Some(min), Some(max)) if min <= max => Ok(Self::Uniform { min, max }),
                _ => Err(fault(
                    "needs `{min: .., max: ..}`, with the smaller value as `min`",
                )),
            };
        }
        let deviation = Range::new(range.quantity, 0.0, range.limits.1);
        let variation = kind.find("cov").and_then(Key::range).unwrap_or(&deviation);
        let spread = match (value("sd", &deviation)?, value("cov", variation)?) {
            (Some(sd), None) => Spread::Deviation(sd),
            (None, Some(cov)) => Spread::Variation(cov),
            _ => {
                return Err(fault(
                    "needs either `sd` or `cov`, as in `{mean: 30, cov: 0.15}`",
                ));
            }
        };
        let (mean, logarithmic) = (value("mean", range)?, kind.name == "lognormal");
        if logarithmic && mean.is_some_and(|mean| mean <= 0.0) {
            return Err(fault("needs a mean above 0"));
        }
        Ok(Self::Normal {
            mean,
            spread,
            logarithmic,
        })
    }

    fn draw(&self, generator: &mut ChaCha8Rng, own: Option<f64>) -> Option<f64> {
        let (mean, spread, logarithmic) = match *self {
            Self::Uniform { min, max } => {
                return Some(min + (max - min) * generator.random::<f64>());
            }
            Self::Normal {
                mean,
                spread,
                logarithmic,
            } => (mean.or(own), spread, logarithmic),
        };
        // Drawn even without a mean, so that the later variables' draws stay the same.
        let z: f64 = generator.sample(StandardNormal);
        let mean = mean.filter(|&mean| mean > 0.0 || !logarithmic)?;
        let deviation = match spread {
            Spread::Deviation(sd) => sd,
            Spread::Variation(cov) => cov * mean.abs(),
        };
        if !logarithmic {
            return Some(mean + deviation * z);
        }
        // The variance of the logarithm that gives the value itself this mean and deviation.
        let variance = libm::log1p((deviation / mean).powi(2));
        Some(mean * libm::exp(variance.sqrt() * z - variance / 2.0))
    }
}
