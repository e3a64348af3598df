//! Which columns fail, and the layers or the repair that each needs.

use fibrecol_study::results::{Design, DesignCheck, DesignTotals, Quantity, Totals, Units};

use super::remarks;
use crate::designs::{Designed, Designs, utilisation};
use crate::document::{Block, Part};
use crate::labels::amount;
use crate::parts::Study;
use crate::table::{Builder, Table};
use crate::text::{NONE, count, short};

const REPAIR: &str = "Repair";

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::results("schedule", "Column schedule", Design::BASIS);
    let (designs, units) = (&study.survey.designs, study.units());
    if !designs.exist {
        return part;
    }
    part.text(tally(study.totals, units));
    let rows = Table::of(&designs.rows, units)
        .text("Column", |row| row.name.clone())
        .text("Section", |row| {
            (row.design.as_ref()).map_or_else(String::new, |design| {
                design.section.replace(" Ø", "\u{a0}Ø")
            })
        })
        .text("Governing check", governing)
        .number("P", Quantity::Force, |row| {
            check(row).map(|check| check.P_kN)
        })
        .number("Mx", Quantity::Moment, |row| {
            check(row).map(|check| check.Mx_kNm)
        })
        .number("My", Quantity::Moment, |row| {
            check(row).map(|check| check.My_kNm)
        })
        .number("V", Quantity::Force, |row| {
            let check = check(row)?;
            Some(check.Vx_kN?.hypot(check.Vy_kN?))
        });
    let table = outcomes(rows, designs, units).captioned(format!(
        "Utilisations are rounded up: above 1 fails. The forces are those of the check that governs as given, at first order. Sections are in {}.{}",
        if units == Units::US { "inches" } else { "mm" },
        match designs.have_repairs() {
            true => "",
            false => " Sheet is that of the layers given, or else of those required, without laps or waste.",
        }
    ));
    // It is read across, so it is never split.
    part.blocks.push(Block::Table(table));
    if designs.rows.len() < study.totals.design.as_ref().map_or(0, DesignTotals::count) {
        part.text(format!(
            "Only the first {} are listed. summary.csv holds them all.",
            designs.rows.len()
        ));
    }
    if study.header.has_sweep {
        part.figures(super::overlaid(study), usize::MAX);
    }
    for (title, lines) in remarks(designs, units) {
        part.text(format!("{title}:"));
        part.blocks.push(Block::List(lines));
    }
    part
}

/// The schedule without its loads, for a terminal.
pub fn short_table(designs: &Designs, rows: usize, units: Units) -> Table {
    let rows = Table::of(&designs.rows[..rows.min(designs.rows.len())], units)
        .text("Column", |row| row.name.clone())
        .text("Governing check", governing);
    outcomes(rows, designs, units).captioned("")
}

fn check(row: &Designed) -> Option<&DesignCheck> {
    row.design.as_ref()?.governing.as_ref()
}

fn governing(row: &Designed) -> String {
    let names = row.design.as_deref().and_then(check_names);
    names.unwrap_or(NONE.to_owned())
}

/// The check that governs as given, and any other that a utilisation in its row belongs to.
fn check_names(design: &Design) -> Option<String> {
    let given = &design.governing.as_ref()?.name;
    let others = [
        ("no wrap", &design.unwrapped_governing, design.layers > 0.0),
        match design.repaired() {
            Some(repaired) => ("after", &repaired.governing, true),
            None => ("after", &design.required_governing, needs_wrap(design)),
        },
    ];
    let other = |(state, check, is_shown): (&str, &Option<DesignCheck>, bool)| {
        let check = check
            .as_ref()
            .filter(|check| is_shown && check.name != *given)?;
        Some(format!("; {state}: {}", check.name))
    };
    Some(given.clone() + &others.into_iter().filter_map(other).collect::<String>())
}

fn needs_wrap(design: &Design) -> bool {
    design.required_layers > Some(0) && design.repair.is_none()
}

fn outcomes<'a>(
    table: Builder<'a, Designed>,
    designs: &Designs,
    units: Units,
) -> Builder<'a, Designed> {
    type Cell<'c> = &'c dyn Fn(&Design) -> Option<String>;
    let any_given = designs.each().any(|(_, design)| design.layers > 0.0);
    let ratio =
        |check: &Option<DesignCheck>| check.as_ref().map(|check| utilisation(check.utilisation));
    let has_sheet =
        |design: &Design| design.sheet_per_height_mm > Some(0.0) && design.repair.is_none();
    let columns: [(&str, Quantity, Cell); 8] = [
        ("Utilisation as given", Quantity::Number, &|design| {
            ratio(&design.governing)
        }),
        ("Layers given", Quantity::Number, &|design| {
            any_given.then(|| short(design.layers))
        }),
        ("Utilisation, no wrap", Quantity::Number, &|design| {
            ratio(&design.unwrapped_governing).filter(|_| design.layers > 0.0)
        }),
        (
            "Layers required",
            Quantity::Number,
            &|design| match design.required_layers {
                _ if design.repair.is_some() => None,
                Some(layers) => Some(layers.to_string()),
                None => design.no_remedy.as_ref().map(|_| "none pass".to_owned()),
            },
        ),
        (REPAIR, Quantity::Number, &|design| {
            super::repairs::in_words(design.repair.as_ref()?, units)
        }),
        (
            "Utilisation after",
            Quantity::Number,
            &|design| match design.repaired() {
                Some(repaired) => ratio(&repaired.governing),
                None => ratio(&design.required_governing).filter(|_| needs_wrap(design)),
            },
        ),
        ("Sheet", Quantity::SheetArea, &|design| {
            let area = design.sheet_area_m2.filter(|_| has_sheet(design))?;
            Some(format!("{:.1}", Quantity::SheetArea.convert(area, units)))
        }),
        (
            if units == Units::US {
                "Sheet, ft² a foot"
            } else {
                "Sheet, m² a metre"
            },
            Quantity::Number,
            &|design| {
                let width = design
                    .sheet_per_height_mm
                    .filter(|_| has_sheet(design) && design.height_mm.is_none())?;
                Some(format!(
                    "{:.2}",
                    width / if units == Units::US { 304.8 } else { 1000.0 }
                ))
            },
        ),
    ];
    let table = columns
        .into_iter()
        .fold(table, |table, (label, quantity, cell)| {
            table.cells(label, quantity, label != REPAIR, |row| {
                row.design
                    .as_deref()
                    .and_then(cell)
                    .unwrap_or(NONE.to_owned())
            })
        });
    table
        .text("Verdict", |row| verdict(row.design.as_deref()))
        .mark(|row| {
            row.design
                .as_ref()
                .is_none_or(|design| design.pass != Some(true))
        })
}

pub(super) fn verdict(design: Option<&Design>) -> String {
    let Some(design) = design else {
        return "NOT CHECKED".to_owned();
    };
    let repaired = design.repaired();
    let verdict = match (design.pass, design.required_layers) {
        _ if repaired.is_some_and(|own| own.section_only) => "section passes once repaired",
        _ if repaired.is_some() => "passes once repaired",
        (Some(false), _) if design.repair.is_some() => "FAILS: no repair passes",
        (None, _) if design.load_count == 0 => "INCOMPLETE: no loads",
        (None, _) => "INCOMPLETE",
        (Some(true), _) if design.section_only => "section passes",
        (Some(true), _) => "passes",
        (Some(false), None) => "FAILS: no remedy",
        (Some(false), Some(_)) if design.layers > 0.0 => "FAILS: add layers",
        (Some(false), Some(_)) => "FAILS: wrap it",
    };
    match repaired.unwrap_or(design).findings.len() {
        0 => verdict.to_owned(),
        findings => format!("{verdict}, {}", count(findings, "finding")),
    }
}

/// The whole study in a sentence.
pub fn tally(totals: &Totals, units: Units) -> String {
    let Some(design) = &totals.design else {
        return String::new();
    };
    let has_repairs = design.repaired + design.unrepaired > 0;
    let by_wrap = |columns| if has_repairs { 0 } else { columns };
    let passing = design.count() - design.failing - design.incomplete - design.no_loads;
    let counts = [
        ("Passing as given", passing - by_wrap(passing)),
        ("Failing as given", design.failing),
        ("Passing once repaired", design.repaired),
        ("Failing, with no repair that passes", design.unrepaired),
        (
            "Strong enough without a wrap",
            by_wrap(design.pass_unwrapped),
        ),
        ("In need of a wrap", by_wrap(design.need_wrap)),
        (
            "Failing, with no remedy by wrapping",
            by_wrap(design.no_remedy),
        ),
        ("Incomplete", design.incomplete),
        ("Without loads", design.no_loads),
        ("Not checked, for an error", totals.failed_count),
        (
            "Passing as a section only, without slenderness",
            design.section_only,
        ),
        ("With findings", design.with_findings),
    ];
    let sentences = counts.into_iter().filter(|&(_, columns)| columns > 0);
    let mut text: Vec<String> = sentences
        .map(|(words, columns)| format!("{words}: {}.", count(columns, "column")))
        .collect();
    if let Some(area) = design
        .sheet_area_m2
        .filter(|&area| area > 0.0 && !has_repairs)
    {
        let rounded = (Quantity::SheetArea.convert(area, units)).ceil()
            / Quantity::SheetArea.convert(1.0, units);
        text.push(format!(
            "Sheet in all: {}.",
            amount(rounded, Quantity::SheetArea, units)
        ));
    }
    text.join(" ")
}
