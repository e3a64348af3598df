//! Which columns fail, and how many layers each needs.

use fibrecol_study::results::{Design, DesignCheck, DesignTotals, Quantity, Totals, Units};

use super::{Designed, Designs, utilisation};
use crate::document::{Block, Part};
use crate::labels::amount;
use crate::parts::Study;
use crate::table::{Builder, Table};
use crate::text::{NONE, count, one_line, short};

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::results("schedule", "Column schedule", Design::BASIS);
    let (designs, units) = (&study.survey.designs, study.units());
    if !designs.exist {
        return part;
    }
    part.text(tally(study.totals, units));
    let rows = Table::of(&designs.rows, units)
        .text("Column", |row| row.name.clone())
        .text("Governing load", |row| {
            check(row).map_or(NONE.to_owned(), |check| check.name.clone())
        })
        .number("P", Quantity::Force, |row| {
            check(row).map(|check| check.P_kN)
        })
        .number("Mx", Quantity::Moment, |row| {
            check(row).map(|check| check.Mx_kNm)
        })
        .number("My", Quantity::Moment, |row| {
            check(row).map(|check| check.My_kNm)
        });
    let table = outcomes(rows, designs, units).captioned(
        "Utilisation before and after wrapping, rounded up: above 1 fails. The load is the one that governs after wrapping, before any magnifier. Areas of sheet leave out laps and waste.",
    );
    // It is read across, so it is never split.
    part.blocks.push(Block::Table(table));
    if designs.rows.len() < study.totals.design.as_ref().map_or(0, DesignTotals::count) {
        part.text(format!(
            "Only the first {} are listed. summary.csv holds them all.",
            designs.rows.len()
        ));
    }
    let reasons = remedy_lines(&designs.rows);
    if !reasons.is_empty() {
        part.text("Where no count of layers passes:");
        part.blocks.push(Block::List(reasons));
    }
    part
}

/// The schedule without its loads, for a terminal.
pub fn short_table(designs: &Designs, rows: usize, units: Units) -> Table {
    let rows = Table::of(&designs.rows[..rows.min(designs.rows.len())], units)
        .text("Column", |row| row.name.clone());
    outcomes(rows, designs, units).captioned("")
}

fn check(row: &Designed) -> Option<&DesignCheck> {
    row.design.as_ref()?.last_check()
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
    let is_wrapped = |design: &Design| design.required_layers > Some(0);
    let columns: [(&str, Quantity, Cell); 7] = [
        ("Utilisation before", Quantity::Number, &|design| {
            ratio(&design.unwrapped_governing)
        }),
        ("Layers given", Quantity::Number, &|design| {
            any_given.then(|| short(design.layers))
        }),
        ("Utilisation as given", Quantity::Number, &|design| {
            ratio(&design.governing).filter(|_| any_given)
        }),
        (
            "Layers required",
            Quantity::Number,
            &|design| match design.required_layers {
                Some(layers) => Some(layers.to_string()),
                None => design.pass.map(|_| "none pass".to_owned()),
            },
        ),
        ("Utilisation after", Quantity::Number, &|design| {
            ratio(&design.required_governing).filter(|_| is_wrapped(design))
        }),
        ("Sheet", Quantity::SheetArea, &|design| {
            let area = design.sheet_area_m2.filter(|_| is_wrapped(design))?;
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
                    .filter(|_| is_wrapped(design) && design.height_mm.is_none())?;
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
            table.cells(label, quantity, true, |row| {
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

pub(super) fn verdict(design: Option<&Design>) -> &'static str {
    let Some(design) = design else {
        return "NOT CHECKED";
    };
    match (design.pass, design.required_layers) {
        (None, _) => "NO LOADS",
        (Some(true), _) => "passes",
        (Some(false), None) => "FAILS: no remedy",
        (Some(false), Some(_)) if design.layers > 0.0 => "FAILS: add layers",
        (Some(false), Some(_)) => "FAILS: wrap it",
    }
}

/// Why wrapping cannot help, for each column that it cannot.
pub fn remedy_lines(rows: &[Designed]) -> Vec<String> {
    let line = |row: &Designed| {
        let reason = row.design.as_ref()?.no_remedy.as_ref()?;
        Some(one_line(&format!("{}: {}", row.name, reason.message)))
    };
    rows.iter().filter_map(line).collect()
}

/// The whole study in a sentence.
pub fn tally(totals: &Totals, units: Units) -> String {
    let Some(design) = &totals.design else {
        return String::new();
    };
    let counts = [
        ("Strong enough without a wrap", design.pass_unwrapped),
        ("In need of a wrap", design.need_wrap),
        ("Failing, with no remedy by wrapping", design.no_remedy),
        ("Without loads", design.no_loads),
        ("Not checked, for an error", totals.failed_count),
    ];
    let sentences = counts.into_iter().filter(|&(_, columns)| columns > 0);
    let mut text: Vec<String> = sentences
        .map(|(words, columns)| format!("{words}: {}.", count(columns, "column")))
        .collect();
    if let Some(area) = design.sheet_area_m2.filter(|&area| area > 0.0) {
        let rounded = (Quantity::SheetArea.convert(area, units)).ceil()
            / Quantity::SheetArea.convert(1.0, units);
        text.push(format!(
            "Sheet in all: {}.",
            amount(rounded, Quantity::SheetArea, units)
        ));
    }
    text.join(" ")
}
