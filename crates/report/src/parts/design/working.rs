//! Each column's calculation: clause, formula, the numbers put in, and the result.

use fibrecol_study::results::{
    Design, DesignCheck, DesignRepair, Quantity, StepBasis, Term, Units, WorkingStep,
};

use super::schedule::verdict;
use super::{compatibility, diagram};
use crate::designs::{Designed, utilisation};
use crate::document::Line;
use crate::document::{Block, Part};
use crate::labels::{amount, given};
use crate::order::Order;
use crate::parts::Study;
use crate::table::Table;
use crate::text::{NONE, count, one_line, short, some_of};

const LISTED_LOADS: usize = 8;
const LISTED_REPAIRED: usize = 4;

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::results("working", "Working, column by column", Design::BASIS);
    let designs = &study.survey.designs;
    if !designs.exist {
        return part;
    }
    if designs.each().any(|(_, design)| design.working.is_empty()) {
        part.text(
            "The study is too large to keep each column's working. Split it to see them all.",
        );
    }
    let has_many = designs.rows.len() > 1;
    if has_many {
        let text = "In print, a column that passes unaided has only its row of the schedule, and one that is repaired only the working with its repair. The report on screen has the rest.";
        part.blocks.push(Block::Note(text.to_owned()));
    }
    for row in &designs.rows {
        if row
            .design
            .as_ref()
            .is_some_and(|design| design.working.is_empty())
        {
            continue;
        }
        let title = format!("{} — {}", row.name, verdict(row.design.as_deref()));
        let Some(design) = row.design.as_deref() else {
            part.chapter(&title, true, |part| {
                part.text(row.error.as_deref().unwrap_or_default())
            });
            continue;
        };
        let is_plain_pass = design.pass == Some(true) && design.specification.is_empty();
        let shown = design.repaired().unwrap_or(design);
        part.chapter(&title, !(is_plain_pass && has_many), |part| {
            part.text(conclusion(design, study.units()));
            notes(part, study, row, shown);
            calculation(part, study, row, design);
        });
        if design.repaired().is_some() {
            let title = one_line(&format!("{} — as given", row.name));
            part.blocks.push(Block::Annex(title));
            part.table(highest_loads(design, LISTED_LOADS, study.units()));
            steps(&mut part, design, study.units());
            part.blocks.push(Block::SheetEnd);
        }
    }
    part
}

fn notes(part: &mut Part, study: &Study<'_>, row: &Designed, design: &Design) {
    let units = study.units();
    let parameters = study.header.parameters.iter().zip(row.parameters.iter());
    let values: Vec<String> = parameters
        .map(|(parameter, (key, value))| {
            let key = key
                .trim_start_matches("column.")
                .trim_start_matches("analyses.design.");
            let unit = value
                .number()
                .map_or("", |_| parameter.quantity.unit(units));
            format!("{key} {} {unit}", given(value, parameter.quantity, units))
                .trim_end()
                .to_owned()
        })
        .filter(|text| !text.ends_with(NONE))
        .collect();
    if !values.is_empty() {
        part.blocks.push(Block::Note(one_line(&values.join(" · "))));
    }
    let labelled = [
        ("To supply", &design.to_supply),
        ("Finding", &design.findings),
        ("Warning", &row.warnings),
    ];
    let notes = labelled.into_iter().flat_map(|(label, all)| {
        all.iter()
            .map(move |one| format!("{label}: {}", one.message))
    });
    let omissions = format!("Not checked: {}", design.all_not_checked().join(" "));
    part.blocks.extend(
        notes
            .chain([omissions])
            .map(|note| Block::Note(one_line(&note))),
    );
}

/// With its repair, if it gets one.
fn calculation(part: &mut Part, study: &Study<'_>, row: &Designed, as_given: &Design) {
    let (design, units) = (as_given.repaired().unwrap_or(as_given), study.units());
    let figures = diagram::figures(study, row, as_given);
    if row.detail.is_none() && !design.specification.is_empty() {
        part.blocks.push(Block::List(design.specification.clone()));
    }
    if !figures.is_empty() {
        part.blocks.push(Block::Figures(figures));
    }
    let listed = as_given
        .repaired()
        .map_or(LISTED_LOADS, |_| LISTED_REPAIRED);
    // It is read across, so it is never split.
    let checks = Some(highest_loads(design, listed, units)).filter(|table| !table.is_empty());
    part.blocks.extend(checks.map(Block::Table));
    steps(part, design, units);
}

fn steps(part: &mut Part, design: &Design, units: Units) {
    for stage in &design.working {
        let lines = stage.steps.iter().map(|step| line(step, units)).collect();
        part.blocks
            .push(Block::Working(one_line(&stage.title), lines));
        let forces = stage.compatibility.as_ref();
        part.blocks
            .extend(forces.map(|state| Block::WorkingTable(compatibility::table(state, units))));
    }
}

fn repair_conclusion(design: &Design, repair: &DesignRepair, units: Units) -> Option<String> {
    let (before, loads) = (design.governing.as_ref()?, count(design.load_count, "load"));
    let mut text = format!(
        "As given, under its {loads}, it fails at {}, by \"{}\".",
        utilisation(before.utilisation),
        before.name
    );
    let after = design.repaired().and_then(|own| own.governing.as_ref());
    text += &match after.zip(super::repairs::in_words(repair, units)) {
        Some((after, words)) => format!(
            " With the {words}, it passes at {}, by \"{}\". All that follows is with that repair.",
            utilisation(after.utilisation),
            after.name
        ),
        None => " No candidate passes: the reasons stand under the schedule.".to_owned(),
    };
    Some(text)
}

fn conclusion(design: &Design, units: Units) -> String {
    let repair = design
        .repair
        .as_ref()
        .filter(|_| design.pass == Some(false));
    let repaired = repair.and_then(|repair| repair_conclusion(design, repair, units));
    let mut text = repaired.unwrap_or_else(|| wrap_conclusion(design, units));
    if design.members.len() > 1 {
        let members = &design.members;
        text += &format!(
            " Members: {}.",
            some_of(&members[..members.len().min(40)], members.len())
        );
    }
    text
}

fn wrap_conclusion(design: &Design, units: Units) -> String {
    let (Some(before), Some(governing)) = (&design.unwrapped_governing, &design.governing) else {
        return "No loads are given, so its strength is not checked.".to_owned();
    };
    let loads = count(design.load_count, "load");
    let mut text = format!(
        "Under its {loads}, the utilisation without a wrap is {}.",
        utilisation(before.utilisation)
    );
    if design.layers > 0.0 {
        let noun = if design.layers == 1.0 {
            "layer"
        } else {
            "layers"
        };
        let loads = design.checks.iter().filter(|check| check.is_strength());
        let given = loads.map(|check| check.utilisation).reduce(f64::max);
        text += &format!(
            " With the {} {noun} given it is {}.",
            short(design.layers),
            utilisation(given.unwrap_or(governing.utilisation))
        );
    }
    if !governing.is_load() {
        text += &format!(
            " The check \"{}\" governs, at {}.",
            governing.name,
            utilisation(governing.utilisation)
        );
    }
    if let (Some(layers @ 1..), Some(after)) = (design.required_layers, &design.required_governing)
    {
        text += &format!(
            " It needs {}, which bring it to {}.",
            count(layers as usize, "layer"),
            utilisation(after.utilisation)
        );
    }
    let sheet_layers = design
        .sheet_layers
        .or(design.required_layers.map(f64::from));
    if let (Some(layers), Some(area), Some(width), Some(height)) = (
        sheet_layers.filter(|&layers| layers > 0.0),
        design.sheet_area_m2,
        design.sheet_per_height_mm,
        design.height_mm,
    ) {
        text += &format!(
            " Sheet: {} × {} round × {} high × {} = {}.",
            short(layers),
            amount(width / layers, Quantity::Length, units),
            amount(height, Quantity::Length, units),
            count(design.members.len().max(1), "member"),
            amount(area, Quantity::SheetArea, units)
        );
    }
    if let Some(reason) = &design.no_remedy {
        text += &format!(" No count of layers passes. {}", reason.message);
    }
    text
}

fn highest_loads(design: &Design, listed: usize, units: Units) -> Table {
    let mut checks: Vec<&DesignCheck> = design.checks.iter().collect();
    checks.order_by(|a, b| b.utilisation.total_cmp(&a.utilisation));
    checks.truncate(listed);
    let is_magnified = checks
        .iter()
        .any(|check| [check.magnifier_x, check.magnifier_y] != [Some(1.0); 2]);
    let magnifier = |value: Option<f64>| match value {
        _ if !is_magnified => String::new(),
        Some(value) => format!("{value:.3}"),
        None => "unstable".to_owned(),
    };
    let has_grown = checks
        .iter()
        .any(|check| [check.design_Mx_kNm, check.design_My_kNm] != [check.Mx_kNm, check.My_kNm]);
    let is_wrapped = design.layers > 0.0;
    let which = match design.checks.len() {
        all if all > listed => {
            format!("The {listed} highest of {all} checks; results.json holds all.")
        }
        _ => "Every check.".to_owned(),
    };
    Table::of(&checks, units)
        .text("Check", |check| check.name.clone())
        .number("P", Quantity::Force, |check| check.P_kN)
        .number("Mx", Quantity::Moment, |check| check.Mx_kNm)
        .number("My", Quantity::Moment, |check| check.My_kNm)
        .number("Vx", Quantity::Force, |check| {
            check.Vx_kN.filter(|&shear| shear != 0.0)
        })
        .number("Vy", Quantity::Force, |check| {
            check.Vy_kN.filter(|&shear| shear != 0.0)
        })
        .cells("δx", Quantity::Number, true, |check| {
            magnifier(check.magnifier_x)
        })
        .cells("δy", Quantity::Number, true, |check| {
            magnifier(check.magnifier_y)
        })
        .number("Design Mx", Quantity::Moment, |check| {
            has_grown.then_some(check.design_Mx_kNm)
        })
        .number("Design My", Quantity::Moment, |check| {
            has_grown.then_some(check.design_My_kNm)
        })
        .cells(
            if is_wrapped {
                "Utilisation, no wrap"
            } else {
                "Utilisation"
            },
            Quantity::Number,
            true,
            |check| utilisation(check.unwrapped_utilisation),
        )
        .cells("Utilisation, wrapped", Quantity::Number, true, |check| {
            if is_wrapped {
                utilisation(check.utilisation)
            } else {
                String::new()
            }
        })
        .text("", |check| if check.pass { "passes" } else { "FAILS" })
        .mark(|check| !check.pass)
        .captioned(which)
}

fn value(term: &Term, units: Units) -> String {
    amount(term.value, term.quantity, units)
        .replace(' ', "\u{a0}")
        .replace('-', "−")
        .replace("kip−", "kip-")
}

pub fn line(step: &WorkingStep, units: Units) -> Line {
    let symbol = step
        .result
        .as_ref()
        .map_or("", |result| bare(&result.symbol));
    let (symbols, numbers) = match step.formula.as_str() {
        "" => Default::default(),
        formula => (
            format!("{symbol} = {}", formula.replace(['{', '}'], "")),
            format!("= {}", substituted(formula, &step.terms, units)),
        ),
    };
    Line {
        clause: step.clause.clone(),
        basis: match step.basis {
            StepBasis::Given => "",
            StepBasis::Confirmed => "confirmed",
            StepBasis::NotConfirmed => "not confirmed",
            StepBasis::OwnChoice => "our choice",
        },
        text: one_line(&step.text),
        symbols,
        numbers,
        result: step.result.as_ref().map_or_else(String::new, |result| {
            format!("{symbol} = {}", value(result, units))
        }),
    }
}

/// A symbol such as (Ae/Ac) needs its brackets only inside a formula.
fn bare(symbol: &str) -> &str {
    symbol.trim_matches(['(', ')'])
}

fn substituted(formula: &str, terms: &[Term], units: Units) -> String {
    let mut text = String::new();
    for piece in formula.split('{') {
        let Some((symbol, rest)) = piece.split_once('}') else {
            text += piece;
            continue;
        };
        text += &match terms.iter().find(|term| term.symbol == symbol) {
            // A power would otherwise seem to belong to the unit.
            Some(term)
                if term.value < 0.0
                    || (rest.starts_with(['²', '^']) && !term.quantity.unit(units).is_empty()) =>
            {
                format!("({})", value(term, units))
            }
            Some(term) => value(term, units),
            None => symbol.to_owned(),
        };
        text += rest;
    }
    text.replace('·', " × ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_put_in_with_their_units() {
        let term = |symbol: &str, value, quantity| Term {
            symbol: symbol.into(),
            value,
            quantity,
        };
        let terms = [
            term("b", 254.0, Quantity::Length),
            term("M", -1.355_818, Quantity::Moment),
        ];
        assert_eq!(
            substituted("2·{b}² − {M}/{b}", &terms, Units::US).replace('\u{a0}', " "),
            "2 × (10 in)² − (−1 kip-ft)/10 in"
        );
    }
}
