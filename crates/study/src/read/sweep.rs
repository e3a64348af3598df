//! `sweep`: every combination of some keys' values.

use std::borrow::Cow;
use std::fmt::Write;

use super::key::Kind;
use super::path::{Path, Step};
use super::range::{Range, Series};
use super::reader::Reader;
use super::source::{Fault, Origin};
use super::tree::{Node, Value};
use super::yaml::{Content, Entry, Yaml};
use crate::record;
use crate::units::Units;

pub const MAX_CASES: usize = 1_000_000_000;

#[derive(Default)]
pub struct Sweep {
    pub axes: Vec<Axis>,
    /// Indices of the axes, outer keys first, so that an inner key refines them.
    order: Vec<usize>,
    /// The number of combinations; 0 without a sweep.
    pub count: usize,
}

pub struct Axis {
    pub path: Path,
    pub origin: Origin,
    /// The key in a case's name.
    short: String,
    values: Values,
    /// Points from one of its values to the next.
    stride: usize,
}

enum Values {
    Listed(Vec<Choice>),
    Series(Series, Range),
}

#[derive(Clone)]
struct Choice {
    node: Node,
    label: String,
    fault: Option<Fault>,
}

impl Sweep {
    pub fn read(yaml: &Yaml, reader: &mut Reader) -> Result<Self, Fault> {
        let Content::Map(entries) = &yaml.content else {
            return Err(Fault::new(
                "sweep",
                reader.origin(yaml.span),
                "takes keys with their values, as in `column.concrete.fc: [20, 30]`",
            ));
        };
        let mut axes: Vec<Axis> = Vec::new();
        let mut count = usize::from(!entries.is_empty());
        for entry in entries {
            let axis = Axis::read(entry, reader)?;
            if axes
                .iter()
                .any(|earlier| earlier.path.text == axis.path.text)
            {
                return Err(Fault::new(
                    "sweep",
                    axis.origin,
                    format!("`{}` is given twice; keep one", axis.path.text),
                ));
            }
            count = count.saturating_mul(axis.len());
            if count > MAX_CASES {
                return Err(Fault::new(
                    "sweep",
                    axis.origin,
                    format!(
                        "with this key it passes the limit of {MAX_CASES} cases; use fewer values, or `sample`"
                    ),
                ));
            }
            axes.iter_mut()
                .for_each(|earlier| earlier.stride *= axis.len());
            axes.push(axis);
        }
        let mut order: Vec<usize> = (0..axes.len()).collect();
        order.sort_by_key(|&axis| axes[axis].path.order());
        Ok(Self { axes, order, count })
    }

    /// Sets all of a point's values, even if one is at fault, so that its parameters are known.
    pub fn apply(&self, point: usize, root: &mut Node, units: Units) -> Result<(), Fault> {
        let mut outcome = Ok(());
        for axis in self.order.iter().map(|&axis| &self.axes[axis]) {
            let (node, fault) = axis.value(point, units);
            outcome = outcome
                .and(fault.map_or(Ok(()), Err))
                .and(root.set(&axis.path.steps, &node));
        }
        outcome
    }

    /// Adds `, fc=20, wrap.layers=2` to a case's name. A key with one value tells no cases apart.
    pub fn extend_name(&self, point: usize, name: &mut String, units: Units) {
        for axis in self.axes.iter().filter(|axis| axis.len() > 1) {
            let comma = if name.is_empty() { "" } else { ", " };
            let _ = write!(name, "{comma}{}={}", axis.short, axis.label(point, units));
        }
    }
}

/// The path that a key under `sweep` or `sample` names.
pub fn varied_path(section: &str, entry: &Entry, reader: &Reader) -> Result<Path, Fault> {
    let fault = |message| Fault::new(section, reader.origin(entry.span), message);
    match reader.paths.resolve(&entry.key).map_err(fault)? {
        path if path.text == "name" => Err(fault(
            "a name cannot be varied; list the names under `cases`".into(),
        )),
        path => Ok(path),
    }
}

impl Axis {
    fn read(entry: &Entry, reader: &mut Reader) -> Result<Self, Fault> {
        let path = varied_path("sweep", entry, reader)?;
        let (key, yaml) = (path.key(), &entry.value);
        let items = match &yaml.content {
            Content::List(items) => &items[..],
            Content::Text(_) => std::slice::from_ref(yaml),
            _ => &[],
        };
        let values = match (&yaml.content, key.range()) {
            (Content::Map(_), Some(range)) => Values::Series(read_series(&path, range, yaml, reader)?, *range),
            _ if items.is_empty() => return Err(reader.fault(key, entry.span, "a sweep needs a list of values here, after the whole dotted key, as in `column.concrete.fc: [20, 30]`")),
            _ => {
                let choice = |item| {
                    let node = reader.read(key, item)?;
                    Ok(Choice { label: node.label(reader.units), fault: reader.implausible.take(), node })
                };
                Values::Listed(items.iter().map(choice).collect::<Result<_, Fault>>()?)
            }
        };
        Ok(Self {
            short: reader.paths.short(&path).to_owned(),
            path,
            origin: reader.origin(entry.span),
            values,
            stride: 1,
        })
    }

    fn len(&self) -> usize {
        match &self.values {
            Values::Listed(choices) => choices.len(),
            Values::Series(series, _) => series.count,
        }
    }

    fn position(&self, point: usize) -> usize {
        point / self.stride % self.len()
    }

    fn value(&self, point: usize, units: Units) -> (Cow<'_, Node>, Option<Fault>) {
        match &self.values {
            Values::Listed(choices) => {
                let choice = &choices[self.position(point)];
                (Cow::Borrowed(&choice.node), choice.fault.clone())
            }
            Values::Series(series, range) => {
                let number = series.at(self.position(point));
                let value = Value::number(number, series.is_bare_size.then_some(number));
                let node = Node::of_number(self.path.key(), self.origin, value);
                let fault = range
                    .check(number, false, units)
                    .err()
                    .map(|message| node.fault(message));
                (Cow::Owned(node), fault)
            }
        }
    }

    fn label(&self, point: usize, units: Units) -> Cow<'_, str> {
        match &self.values {
            Values::Listed(choices) => Cow::Borrowed(&choices[self.position(point)].label),
            Values::Series(..) => Cow::Owned(self.value(point, units).0.label(units)),
        }
    }

    pub fn parameter(&self, point: usize, units: Units) -> record::Value {
        self.value(point, units).0.parameter(units)
    }

    /// The keys that its maps set, such as the width and depth of a swept shape.
    pub fn inner_paths(&self) -> Vec<Path> {
        let mut paths = Vec::new();
        if let Values::Listed(choices) = &self.values {
            for choice in choices {
                collect_inner(&self.path, &choice.node, &mut paths);
            }
        }
        paths
    }
}

fn collect_inner(path: &Path, node: &Node, paths: &mut Vec<Path>) {
    let Value::Map(entries) = &node.value else {
        return;
    };
    // A lone value is the swept key's own, and has its parameter already.
    let shorthand = node.key.shorthand().map(|key| key.name);
    let is_inner = |name| name != "name" && Some(name) != shorthand;
    for entry in entries.iter().filter(|entry| is_inner(entry.key.name)) {
        let inner = path.then(Step::Into(entry.key));
        collect_inner(&inner, entry, paths);
        let is_single = !matches!(entry.key.kind, Kind::Group(_) | Kind::List { .. });
        if is_single && paths.iter().all(|known| known.text != inner.text) {
            paths.push(inner);
        }
    }
}

fn read_series(
    path: &Path,
    range: &Range,
    yaml: &Yaml,
    reader: &mut Reader,
) -> Result<Series, Fault> {
    let series = reader.series(path.key(), range, yaml, MAX_CASES)?;
    if range.whole && series.at(1.min(series.count - 1)).fract() != 0.0 {
        return Err(reader.fault(
            path.key(),
            yaml.span,
            "takes whole numbers, but this count gives fractions; count both ends",
        ));
    }
    Ok(series)
}
