//! The inputs that a study varies or plots, which each case's results then hold.

use super::keys::{PATHS, PlotKeys};
use super::{ParameterSource, Study};
use crate::read::path::Path;
use crate::read::suggest::same_word;
use crate::read::{Fault, Keys, Kind, Node};
use crate::results::{Parameter, PlotRequest, Quantity};

impl Study {
    pub(super) fn list_parameters(&mut self) {
        if self.labels.names.len() > 1 && self.is_varied() {
            self.parameters.push(Parameter {
                key: "case".into(),
                quantity: Quantity::Number,
            });
            self.parameter_sources.push(ParameterSource::Label);
        }
        let is_plain = |path: &&Path| {
            let holds_groups = path
                .key()
                .item()
                .is_some_and(|item| matches!(item.kind, Kind::Group(_) | Kind::List { .. }));
            !holds_groups && !path.starts_with("measured")
        };
        let columns = self.table_paths();
        let mut found: Vec<(Path, Option<usize>)> = columns
            .into_iter()
            .filter(is_plain)
            .map(|path| (path.clone(), None))
            .collect();
        let sampled: Vec<&Path> = self
            .sample
            .iter()
            .flat_map(|sample| &sample.variables)
            .map(|variable| &variable.path)
            .collect();
        for (index, axis) in self.sweep.axes.iter().enumerate() {
            // A key that is swept and then scattered has the value drawn.
            let is_sampled = sampled.iter().any(|path| path.text == axis.path.text);
            found.push((axis.path.clone(), Some(index).filter(|_| !is_sampled)));
        }
        found.extend(
            self.sweep
                .axes
                .iter()
                .flat_map(|axis| axis.inner_paths())
                .map(|path| (path, None)),
        );
        found.extend(sampled.into_iter().map(|path| (path.clone(), None)));
        for (path, axis) in found {
            self.add_parameter(path, axis);
        }
    }

    fn add_parameter(&mut self, path: Path, axis: Option<usize>) {
        if !self.has_parameter(&path) {
            let quantity = path.key().quantity();
            self.parameters.push(Parameter {
                key: path.text.clone(),
                quantity,
            });
            self.parameter_sources
                .push(axis.map_or(ParameterSource::Tree(path), ParameterSource::Axis));
        }
    }

    fn has_parameter(&self, path: &Path) -> bool {
        self.parameters
            .iter()
            .any(|parameter| parameter.key == path.text)
    }

    pub(super) fn read_plots(&mut self) -> Result<(), Fault> {
        let plots = self
            .settings
            .get("plots")
            .map(|plots| plots.children().to_vec());
        for plot in plots.unwrap_or_default() {
            let PlotKeys { x, y, by, title } = PlotKeys::read(&plot)?;
            let request = PlotRequest {
                x: self.plotted_name(&x)?,
                y: self.plotted_name(&y)?,
                by: by.map(|by| self.plotted_name(&by)).transpose()?,
                title,
            };
            self.plots.push(request);
        }
        Ok(())
    }

    /// An input's whole key, which becomes a parameter; any other name is taken for a result's.
    fn plotted_name(&mut self, node: &Node) -> Result<String, Fault> {
        let name = node.as_text().unwrap_or_default();
        let first = name.split('.').next().unwrap_or(name);
        let path = if ["column", "analyses", "loads"]
            .iter()
            .any(|input| same_word(input, first))
        {
            PATHS.resolve(name).map_err(|message| node.fault(message))?
        } else {
            match PATHS.find(name) {
                Some(Ok(path)) if self.has_parameter(&path) || describes_column(&path) => path,
                _ => return Ok(name.to_owned()),
            }
        };
        let key = path.text.clone();
        self.add_parameter(path, None);
        Ok(key)
    }
}

/// One value of the column. A whole part, such as `wrap`, is left to mean the result of that name.
fn describes_column(path: &Path) -> bool {
    path.starts_with("column")
        && path
            .key()
            .group()
            .is_none_or(|group| group.shorthand.is_some())
}
