//! Values that are set for one run, over those of every case, as `--set fc=22` does.

use super::keys::{CASE, PATHS, STUDY};
use crate::error::{Place, StudyError};
use crate::read::path::Path;
use crate::read::reader::{Layer, Reader};
use crate::read::source::{Files, Origin, Span};
use crate::read::yaml::{self, Content, Yaml};
use crate::read::{Fault, Node};
use crate::units::Units;

/// `column.wrap` and `analyses.axial` are parts.
const PART_DEPTH: usize = 2;

pub(super) struct Change {
    /// `KEY=VALUE`.
    pub typed: String,
    pub path: Path,
    pub node: Node,
    /// Some cases have the part that it lies in, so those without the part stay without it.
    pub needs_part: bool,
}

impl Change {
    pub fn read(
        typed: &str,
        index: usize,
        units: Units,
        files: &mut Files,
    ) -> Result<Self, StudyError> {
        let origin = Origin::Set(index as u32);
        let refuse = |message: String| Fault::new("", origin, message).at(place(typed));
        let (key, value) = (typed.split_once('='))
            .ok_or_else(|| refuse("write KEY=VALUE, as in `--set fc=22`".into()))?;
        // Checked first, since `units` is also the short key of a force table's units.
        let top = key.split('.').next().unwrap_or_default().trim();
        if let Some(top) = STUDY.find(top).filter(|_| CASE.find(top).is_none()) {
            return Err(refuse(format!(
                "`{}` belongs to the whole study, so it cannot be set; change it in the study",
                top.name
            )));
        }
        let path = PATHS.resolve(key).map_err(refuse)?;
        if path.text == "name" {
            return Err(refuse("a case's name cannot be set".into()));
        }
        let content = match value.trim() {
            "" => {
                return Err(refuse(
                    "give a value after `=`, or `null` to remove the key".into(),
                ));
            }
            "null" => Content::Null,
            value if value.starts_with(['[', '{']) => {
                yaml::load(value)
                    .map_err(|fault| refuse(fault.message))?
                    .content
            }
            value => Content::Text(value.to_owned()),
        };
        let span = Span::default();
        let node = Reader::new(&PATHS, units, files, Layer::Cell(origin))
            .read_strictly(path.key(), &Yaml { span, content })
            .map_err(|fault| fault.at(place(typed)))?;
        Ok(Self {
            typed: typed.to_owned(),
            path,
            node,
            needs_part: false,
        })
    }

    pub fn apply(&self, root: &mut Node) -> Result<(), Fault> {
        let is_idle = self.node.is_null() && root.at(&self.path.steps).is_none();
        match is_idle || (self.needs_part && !self.has_part(root)) {
            true => Ok(()),
            false => root.set(&self.path.steps, &self.node),
        }
    }

    /// Whether it was given in this place among the changes.
    pub fn is(&self, index: u32) -> bool {
        self.node.origin == Origin::Set(index)
    }

    pub fn has_part(&self, root: &Node) -> bool {
        let steps = &self.path.steps;
        steps.len() > PART_DEPTH && root.at(&steps[..PART_DEPTH]).is_some()
    }
}

pub(super) fn place(typed: &str) -> Place {
    Place::new("--set", 1, typed, 0..typed.len())
}
