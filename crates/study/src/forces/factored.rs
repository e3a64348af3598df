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
        if table.takes_every_case && service.is_none() {
            self.check_gravity(&cases)?;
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
                "{file} has no Combination, only load cases without their factors ({}); export the factored combinations{}. For gravity alone, name `dead_cases` and `live_cases`, which are then combined",
                listed(&mut (0..table.kinds.len()).filter(|&case| table.kinds[case] != CaseKind::Mode)),
                sheets.unwrap_or_default()
            )
        }))
    }

    /// No list of names knows every load case, but a gravity combination outweighs its dead load.
    fn check_gravity(&self, cases: &BTreeSet<usize>) -> Result<(), Fault> {
        let heaviest = |pattern| {
            let is_meant = |case: &usize| self.pattern(*case) == pattern;
            let meant: BTreeSet<usize> = cases.iter().copied().filter(is_meant).collect();
            let rows = (self.members.iter()).flat_map(|&member| &self.table.rows[member]);
            rows.filter(|row| meant.contains(&row.case))
                .max_by(|a, b| a.load.p.total_cmp(&b.load.p))
        };
        // A lone `D` or `G` may only be the fourth or the seventh of a list.
        let dead = heaviest(Some(Pattern::Dead))
            .filter(|dead| dead.load.p > 0.0 && self.table.cases.all[dead.case].len() > 1);
        match dead.and_then(|dead| Some((dead, heaviest(None)?))) {
            Some((dead, other)) if other.load.p <= dead.load.p => Err(self.node.fault(format!(
                "{} has no factored gravity combination, since none outweighs the load case {}; export the factored combinations. For gravity alone, name `dead_cases` and `live_cases`, which are then combined",
                quoted(&self.table.file),
                quoted(&self.table.cases.all[dead.case])
            ))),
            _ => Ok(()),
        }
    }

    fn pattern(&self, case: usize) -> Option<Pattern> {
        Pattern::named(&self.table.cases.all[case])
    }
}
