//! What stands beside the verdicts, gathered over the columns.

use fibrecol_study::results::{Design, DesignRepair, Units, Warning};

use crate::designs::Designs;
use crate::text::{one_line, some_of};

/// Each list that has something to say, under its title.
pub fn remarks(designs: &Designs, units: Units) -> Vec<(&'static str, Vec<String>)> {
    let unwrappable = by_column(designs, |design| {
        let reason = design.no_remedy.iter().filter(|_| design.repair.is_none());
        reason.map(|reason| reason.message.as_str()).collect()
    });
    let is_unsolved = |repair: &DesignRepair| repair.kind == DesignRepair::NOT_FOUND;
    let mut lists = vec![
        ("Where no count of layers passes", unwrappable),
        (
            "Where no repair passes",
            super::repairs::rejections(designs, units, is_unsolved),
        ),
        (
            "To supply before a column can pass",
            by_column(designs, |design| messages(&design.to_supply)),
        ),
        (
            "Findings, which leave the verdict standing",
            by_column(designs, |design| messages(&design.findings)),
        ),
    ];
    lists.retain(|(_, lines)| !lines.is_empty());
    lists
}

/// What some columns leave unchecked, and then in one line what all do.
pub fn not_checked(designs: &Designs) -> Vec<String> {
    let (common, own): (Vec<_>, Vec<_>) = groups(designs, Design::all_not_checked)
        .into_iter()
        .partition(|(_, names)| names.is_none());
    let common: Vec<String> = common.into_iter().map(line).collect();
    own.into_iter()
        .map(line)
        .chain([common.join(" ")])
        .collect()
}

fn messages(all: &[Warning]) -> Vec<&str> {
    all.iter().map(|one| one.message.as_str()).collect()
}

/// Each distinct sentence once, with the columns that it is about unless it is about all. A column
/// that gets a repair is taken with it.
pub(super) fn by_column(
    designs: &Designs,
    sentences: impl Fn(&Design) -> Vec<&str>,
) -> Vec<String> {
    groups(designs, sentences).into_iter().map(line).collect()
}

type Group<'a> = (&'a str, Option<Vec<&'a str>>);

fn groups(designs: &Designs, sentences: impl Fn(&Design) -> Vec<&str>) -> Vec<Group<'_>> {
    let mut groups: Vec<(&str, Vec<&str>)> = Vec::new();
    for (row, design) in designs.each() {
        for sentence in sentences(design.repaired().unwrap_or(design)) {
            match groups.iter_mut().find(|group| group.0 == sentence) {
                Some(group) => group.1.push(&row.name),
                None => groups.push((sentence, vec![&row.name])),
            }
        }
    }
    let all = designs.each().count();
    let named = groups.into_iter();
    named
        .map(|(sentence, names)| (sentence, Some(names).filter(|names| names.len() < all)))
        .collect()
}

fn line((sentence, names): Group<'_>) -> String {
    const NAMED: usize = 40;
    one_line(&match names {
        None => sentence.to_owned(),
        Some(names) => format!(
            "{sentence} ({})",
            some_of(&names[..names.len().min(NAMED)], names.len())
        ),
    })
}
