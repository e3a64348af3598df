//! The members and output cases of a force table that no case of the study takes.

use std::sync::Arc;

use super::Selection;
use super::rows::{CaseKind, ForceTable};
use crate::input::Study;
use crate::results::Warning;

/// A warning names at most this many.
const MOST_NAMES: usize = 500;

/// For each member and each output case, whether some case takes it.
struct Usage {
    table: Arc<ForceTable>,
    members: Vec<bool>,
    cases: Vec<bool>,
}

impl Study {
    /// Loads that are in a force table, and are not checked.
    pub(in crate::input) fn unused_forces(&self) -> Vec<Warning> {
        let mut usages: Vec<Usage> = Vec::new();
        for (root, name) in self.load_choices() {
            let node = root
                .get("analyses")
                .and_then(|node| node.get("design")?.get("loads_from"));
            // A case that cannot select its rows fails, and says so itself.
            let Some(selection) = node.and_then(|node| Selection::new(node, name).ok()) else {
                continue;
            };
            let table = &selection.table;
            let known = usages
                .iter()
                .position(|usage| Arc::ptr_eq(&usage.table, table));
            let index = known.unwrap_or_else(|| {
                usages.push(Usage {
                    table: table.clone(),
                    members: vec![false; table.members.all.len()],
                    cases: table
                        .kinds
                        .iter()
                        .map(|&kind| kind == CaseKind::Mode)
                        .collect(),
                });
                usages.len() - 1
            });
            let usage = &mut usages[index];
            selection
                .members
                .iter()
                .for_each(|&member| usage.members[member] = true);
            let service = selection
                .service_cases()
                .ok()
                .flatten()
                .into_iter()
                .flatten();
            let cases = service.chain(selection.factored_cases().ok()).flatten();
            cases.for_each(|case| usage.cases[case] = true);
        }
        usages.iter().flat_map(Usage::warnings).flatten().collect()
    }
}

impl Usage {
    fn warnings(&self) -> [Option<Warning>; 2] {
        let (table, file) = (&self.table, &self.table.file);
        [
            (
                "unused_members",
                "Members",
                "match no column of the study, and are NOT checked",
                &table.members,
                &self.members,
            ),
            (
                "unused_output_cases",
                "Output cases",
                "are not used",
                &table.cases,
                &self.cases,
            ),
        ]
        .map(|(code, noun, fate, names, used)| {
            let unused = names.all.iter().zip(used).filter(|(_, used)| !**used);
            let unused: Vec<&str> = unused.map(|(name, _)| name.as_str()).collect();
            let more = if unused.len() > MOST_NAMES {
                ", ..."
            } else {
                ""
            };
            let listed = unused[..unused.len().min(MOST_NAMES)].join(", ");
            let (count, total) = (unused.len(), names.all.len());
            (count > 0).then(|| Warning {
                code: code.into(),
                message: format!(
                    "{noun} of {file} that {fate} ({count} of {total}): {listed}{more}."
                ),
            })
        })
    }
}
