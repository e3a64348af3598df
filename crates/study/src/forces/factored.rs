//! Which of a force table's output cases are checked as factored loads.

use std::collections::BTreeSet;

use super::cases::{CaseKind, Pattern};
use super::select::Selection;
use crate::read::source::Fault;
use crate::read::suggest::quoted;

/// A message lists at most this many cases.
const LISTED: usize = 12;

impl Selection<'_> {
    /// Those under `output_cases`, else every combination. There are none where the table has only
    /// load cases, and `dead_cases` and `live_cases` are to be combined.
    pub fn factored_cases(&self) -> Result<BTreeSet<usize>, Fault> {
        if let Some(cases) = self.named_cases("output_cases")? {
            return Ok(cases);
        }
        let (table, service) = (&self.table, self.service_cases()?);
        let is_service = |case: &usize| service.iter().flatten().any(|cases| cases.contains(case));
        let of_kind = |kind| {
            let cases = (0..table.kinds.len()).filter(move |&case| table.kinds[case] == kind);
            cases.filter(|case| !is_service(case))
        };
        let is_pattern = |case: &usize| self.pattern(*case).is_some();
        let mut cases: BTreeSet<usize> = of_kind(CaseKind::Combination).collect();
        if table.takes_every_case && cases.iter().all(is_pattern) {
            let has = |pattern| {
                cases
                    .iter()
                    .any(|&case| self.pattern(case) == Some(pattern))
            };
            if service.is_some() || (has(Pattern::Dead) && (has(Pattern::Live) || !table.is_plain))
            {
                cases.clear();
            }
        }
        let may_be_combined = !of_kind(CaseKind::Unknown).all(|case| is_pattern(&case));
        let Some(member) = self.member_without(&cases) else {
            return Ok(cases);
        };
        if cases.is_empty() && service.is_some() && !may_be_combined {
            return Ok(cases);
        }
        let file = quoted(&table.file);
        let listed = |cases: &mut dyn Iterator<Item = usize>| {
            let names = cases
                .take(LISTED)
                .map(|case| quoted(&table.cases.all[case]));
            names.collect::<Vec<_>>().join(", ")
        };
        Err(self.node.fault(if !cases.is_empty() {
            format!(
                "{file} has no Combination for {}; export the factored combinations for every column",
                quoted(member)
            )
        } else if may_be_combined {
            format!(
                "{file} has no Case Type to tell combinations from load cases; name under `output_cases` those that are factored combinations. It has {}",
                listed(&mut of_kind(CaseKind::Unknown).filter(|case| !is_pattern(case)))
            )
        } else {
            let sheets = table.other_sheets.first().map(|sheet| format!(", or give {} as `sheet`", quoted(sheet)));
            format!(
                "{file} has no Combination, only load cases without their factors ({}); export the factored combinations{}. For gravity alone under ACI 318, name `dead_cases` and `live_cases`, which are then combined",
                listed(&mut (0..table.kinds.len()).filter(|&case| table.kinds[case] != CaseKind::Mode)),
                sheets.unwrap_or_default()
            )
        }))
    }

    fn pattern(&self, case: usize) -> Option<Pattern> {
        Pattern::named(&self.table.cases.all[case])
    }
}
