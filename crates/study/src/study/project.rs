//! `project`: the title block of a report.

use crate::read::{Key, Keys, Node, group, keys, text};
use crate::record::Named;

keys! {
    struct ProjectKeys {
        /// The job's number.
        number: Option<String> => text(),
        /// The job's name.
        name: Option<String> => text(),
        /// Whom the work is for.
        client: Option<String> => text(),
        /// Who designed it.
        engineer: Option<String> => text(),
        /// Who checks it.
        checker: Option<String> => text(),
        /// The revision of this issue.
        revision: Option<String> => text(),
        /// The date of this issue, as it is to be printed.
        date: Option<String> => text(),
    }
}

pub fn key() -> Key {
    group(ProjectKeys::declare()).named("project", "The title block of the report.")
}

/// What is given, in the order above.
pub fn entries(project: &Node) -> Named<String> {
    let entry = |key: &Key| Some((key.name.into(), project.text(key.name)?.to_owned()));
    project.key.keys().iter().filter_map(entry).collect()
}
