//! The members and output cases of a force table that no case of the study takes.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::cases::CaseKind;
use super::rows::ForceTable;
use super::select::Selection;
use crate::read::Node;
use crate::record::Warning;
use crate::warning::StudyWarning;

/// A warning names at most this many.
const MOST_NAMES: usize = 500;

/// For each member and each output case, whether some case takes it.
struct Usage {
    table: Arc<ForceTable>,
    members: Vec<bool>,
    cases: Vec<bool>,
    /// The load cases that are taken as factored.
    uncombined: BTreeSet<usize>,
}

/// Loads that are in a force table, and are not checked.
/// `cases` gives the values and the name of each case.
pub fn unused_forces<'a>(cases: impl Iterator<Item = (Node, Option<&'a str>)>) -> Vec<Warning> {
    let mut usages: Vec<Usage> = Vec::new();
    for (root, name) in cases {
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
                uncombined: BTreeSet::new(),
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
        let factored = selection.factored_cases().unwrap_or_default();
        let is_uncombined = |case: &&usize| table.kinds[**case] == CaseKind::Other;
        usage
            .uncombined
            .extend(factored.iter().filter(is_uncombined));
        let cases = service.flatten().chain(factored);
        cases.for_each(|case| usage.cases[case] = true);
    }
    usages.iter().flat_map(Usage::warnings).collect()
}

impl Usage {
    fn warnings(&self) -> Vec<Warning> {
        let table = &self.table;
        let names = self.uncombined.iter().take(MOST_NAMES);
        let names: Vec<&str> = names.map(|&case| table.cases.all[case].as_str()).collect();
        let uncombined = (!names.is_empty()).then(|| {
            StudyWarning::UnfactoredLoads.with(format!(
                "Output cases of {} that are no combinations, and are each checked alone with no load factor: {}.",
                table.file,
                names.join(", ")
            ))
        });
        let sheets = (!table.other_sheets.is_empty()).then(|| {
            StudyWarning::UnusedSheets.with(format!(
                "Sheets of {} that also hold column forces, and are not read: {}.",
                table.file,
                table.other_sheets.join(", ")
            ))
        });
        let found = self.unused().into_iter().chain([uncombined, sheets]);
        found.flatten().chain(table.warnings.clone()).collect()
    }

    fn unused(&self) -> [Option<Warning>; 2] {
        let (table, file) = (&self.table, &self.table.file);
        [
            (
                StudyWarning::UnusedMembers,
                "Members",
                "match no column of the study, and are NOT checked",
                &table.members,
                &self.members,
            ),
            (
                StudyWarning::UnusedOutputCases,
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
            let message =
                || format!("{noun} of {file} that {fate} ({count} of {total}): {listed}{more}.");
            (count > 0).then(|| code.with(message()))
        })
    }
}
