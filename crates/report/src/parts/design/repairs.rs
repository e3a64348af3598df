//! What each repair takes, the products side by side, and why other candidates were passed over.

use fibrecol_study::results::{Design, DesignRepair, Quantities, Quantity, RepairTrial, Units};

use crate::designs::{Designs, utilisation};
use crate::document::{Block, Part};
use crate::labels::amount;
use crate::order::Order;
use crate::parts::Study;
use crate::table::{Builder, Table};
use crate::text::{NONE, one_line, short, some_of};

/// Columns that are named in one line.
const NAMED: usize = 40;

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::results("repairs", "Repairs and quantities", Design::BASIS);
    let (designs, units) = (&study.survey.designs, study.units());
    // The cases of a sweep or a sample are alternatives, which do not add up.
    let adds_up = !study.header.has_sweep
        && study.header.sample_count.is_none()
        && designs.rows.len() == study.header.case_count;
    let rows = bill(designs, units, adds_up);
    let table = Table::of(&rows, units)
        .text("Column", |row| row.column.clone())
        .text("Repair", |row| row.repair.clone());
    let table = with_quantities(table, units).mark(|row| row.is_total).captioned(
        "Quantities, over the clear height. Sheet includes its laps, and its cost is of that area. Rolls count whole bands, and are rounded up in a total. Steel is a jacket's bars and ties, without laps or hooks.",
    );
    if !rows.is_empty() {
        part.blocks.push(Block::Table(table));
    }
    let rows = products(designs, units);
    if !rows.is_empty() {
        let table = Table::of(&rows, units)
            .text("Column", |row| row.column.clone())
            .text("Product", |row| row.repair.clone())
            .cells("Utilisation", Quantity::Number, true, |row| {
                row.utilisation.clone()
            });
        let table = with_quantities(table, units).mark(|row| row.is_total).captioned(
            "Products side by side. The one in bold is chosen: the cheapest, or the first where one has no cost.",
        );
        part.blocks.push(Block::Table(table));
    }
    let reasons = rejections(designs, units, |_| true);
    if !reasons.is_empty() {
        part.blocks
            .push(Block::Heading("Candidates that do not pass".into()));
        part.blocks.push(Block::List(reasons));
    }
    part
}

#[derive(Default)]
struct Row {
    column: String,
    repair: String,
    utilisation: String,
    quantities: Quantities,
    /// Or, among products, the chosen one.
    is_total: bool,
}

fn kind(kind: &str) -> &str {
    match kind {
        "longitudinal_frp" => "longitudinal FRP",
        "nsm" => "near-surface bars",
        other => other,
    }
}

/// `wrap Maker 300C`.
fn label(trial: &RepairTrial) -> String {
    let name = trial.name.as_deref().unwrap_or_default();
    format!("{} {name}", kind(&trial.kind))
        .trim_end()
        .to_owned()
}

fn size(trial: &RepairTrial, units: Units) -> Option<String> {
    let layers = trial.layers.map(|layers| match layers {
        1.0 => "1 layer".to_owned(),
        layers => format!("{} layers", short(layers)),
    });
    layers.or(trial
        .thickness_mm
        .map(|own| amount(own, Quantity::Length, units)))
}

/// `wrap Maker 300C, 2 layers`.
fn sized(trial: &RepairTrial, units: Units) -> String {
    size(trial, units).map_or(label(trial), |size| format!("{}, {size}", label(trial)))
}

fn chosen(repair: &DesignRepair) -> Option<&RepairTrial> {
    repair.tried.iter().find(|trial| trial.chosen)
}

/// The repair in a few words, if one was chosen.
pub(super) fn in_words(repair: &DesignRepair, units: Units) -> Option<String> {
    chosen(repair).map(|trial| sized(trial, units))
}

fn bill(designs: &Designs, units: Units, adds_up: bool) -> Vec<Row> {
    let (mut rows, mut totals) = (Vec::new(), Vec::<Row>::new());
    for (row, design) in designs.each() {
        let (name, repair, quantities) = match design.repair.as_ref().and_then(chosen) {
            Some(trial) => (label(trial), sized(trial, units), &trial.quantities),
            None if design.pass == Some(true) => (
                "as given".to_owned(),
                "as given".to_owned(),
                &design.quantities,
            ),
            None => continue,
        };
        let Some(quantities) = quantities else {
            continue;
        };
        match totals.iter_mut().find(|total| total.repair == name) {
            Some(total) => add(&mut total.quantities, quantities),
            None => totals.push(Row {
                column: "Total".to_owned(),
                repair: name,
                quantities: quantities.clone(),
                is_total: true,
                ..Row::default()
            }),
        }
        rows.push(Row {
            column: row.name.clone(),
            repair,
            quantities: quantities.clone(),
            ..Row::default()
        });
    }
    for total in &mut totals {
        total.quantities.rolls = total.quantities.rolls.map(|rolls| (rolls - 1e-9).ceil());
    }
    if adds_up && rows.len() > 1 {
        rows.extend(totals);
    }
    rows
}

fn add(total: &mut Quantities, more: &Quantities) {
    for (sum, more) in [
        (&mut total.sheet_area_m2, more.sheet_area_m2),
        (&mut total.rolls, more.rolls),
        (&mut total.cost, more.cost),
        (&mut total.bar_length_mm, more.bar_length_mm),
        (&mut total.concrete_m3, more.concrete_m3),
        (&mut total.steel_kg, more.steel_kg),
        (&mut total.dowels, more.dowels),
        (&mut total.formwork_m2, more.formwork_m2),
    ] {
        *sum = sum.iter().copied().chain(more).reduce(|a, b| a + b);
    }
}

/// For each column whose repair is one of several products of its kind.
fn products(designs: &Designs, units: Units) -> Vec<Row> {
    let mut rows = Vec::new();
    for (row, design) in designs.each() {
        let Some(repair) = &design.repair else {
            continue;
        };
        let is_rival = |trial: &&RepairTrial| trial.kind == repair.kind && trial.kind != "jacket";
        let rivals: Vec<&RepairTrial> = repair.tried.iter().filter(is_rival).collect();
        let shown = rivals.iter().filter(|_| rivals.len() > 1).map(|trial| Row {
            column: row.name.clone(),
            repair: match trial.pass {
                true => sized(trial, units),
                false => format!("{}: does not pass", label(trial)),
            },
            utilisation: (trial.governing.as_ref())
                .map_or(NONE.to_owned(), |check| utilisation(check.utilisation)),
            quantities: trial.quantities.clone().unwrap_or_default(),
            is_total: trial.chosen,
        });
        rows.extend(shown);
    }
    rows
}

fn with_quantities(table: Builder<'_, Row>, units: Units) -> Builder<'_, Row> {
    type Field = fn(&Quantities) -> Option<f64>;
    let columns: [(&str, Quantity, usize, Field); 8] = [
        ("Sheet", Quantity::SheetArea, 1, |own| own.sheet_area_m2),
        ("Rolls", Quantity::Number, 2, |own| own.rolls),
        ("Cost", Quantity::Number, 0, |own| own.cost),
        ("FRP bars", Quantity::Length, 0, |own| own.bar_length_mm),
        ("Concrete", Quantity::Volume, 2, |own| own.concrete_m3),
        ("Steel", Quantity::Mass, 0, |own| own.steel_kg),
        ("Dowels", Quantity::Number, 0, |own| own.dowels),
        ("Formwork", Quantity::SheetArea, 1, |own| own.formwork_m2),
    ];
    columns
        .into_iter()
        .fold(table, |table, (label, quantity, places, field)| {
            table.cells(label, quantity, true, |row| {
                let shown = |value| format!("{:.places$}", quantity.convert(value, units));
                field(&row.quantities).map_or(NONE.to_owned(), shown)
            })
        })
}

/// One line for each candidate and reason, with the columns whose repair `is_listed`.
pub(super) fn rejections(
    designs: &Designs,
    units: Units,
    is_listed: fn(&DesignRepair) -> bool,
) -> Vec<String> {
    let mut groups: Vec<(String, &str, Vec<String>)> = Vec::new();
    for (row, design) in designs.each() {
        let listed = design.repair.iter().filter(|repair| is_listed(repair));
        for trial in listed.flat_map(|repair| &repair.tried) {
            let Some(reason) = &trial.reason else {
                continue;
            };
            let last = trial.governing.as_ref().map(|check| {
                let at =
                    size(trial, units).map_or_else(String::new, |size| format!(" with {size}"));
                format!(" ({}{at})", utilisation(check.utilisation))
            });
            let (label, column) = (label(trial), row.name.clone() + &last.unwrap_or_default());
            match (groups.iter_mut()).find(|one| one.0 == label && one.1 == reason.message) {
                Some(group) => group.2.push(column),
                None => groups.push((label, &reason.message, vec![column])),
            }
        }
    }
    groups.order_by(|a, b| a.1.cmp(b.1));
    // Products that fail alike share a line.
    groups.dedup_by(|next, first| {
        let is_alike = (next.1, &next.2) == (first.1, &first.2);
        if is_alike {
            first.0 += &format!(" and {}", next.0);
        }
        is_alike
    });
    groups.order_by(|a, b| b.0.cmp(&a.0));
    let line = |(label, reason, columns): (String, &str, Vec<String>)| {
        let named = some_of(&columns[..columns.len().min(NAMED)], columns.len());
        one_line(&format!("{named}, with the {label}: {reason}"))
    };
    groups.into_iter().map(line).collect()
}
