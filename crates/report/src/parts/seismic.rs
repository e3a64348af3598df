//! Seismic retrofit: the schedule, what it rests on, and each column's working.

use fibrecol_study::results::{Quantity, Seismic, SeismicCheck, Units, Warning};

use super::Study;
use super::design::{TRUST, line};
use crate::LISTED_CASES;
use crate::chart::{ALERT, Style};
use crate::designs::{Designed, Designs, utilisation};
use crate::document::{Block, Figure, Part};
use crate::labels::amount;
use crate::svg::Stroke;
use crate::table::{Builder, Table};
use crate::text::{NONE, count, one_line, sentence, short, some_of};

fn each(designs: &Designs) -> impl Iterator<Item = (&Designed, &Seismic)> + Clone {
    (designs.seismic.iter()).filter_map(|row| Some((row, row.seismic.as_deref()?)))
}

pub fn schedule(study: &Study<'_>) -> Part {
    let mut part = Part::results("seismic", "Seismic schedule", Seismic::BASIS);
    let designs = &study.survey.designs;
    if !designs.has_seismic {
        return part;
    }
    let figure =
        |value: fn(&Seismic) -> Option<f64>| move |row: &Designed| value(row.seismic.as_ref()?);
    let rows = Table::of(&designs.seismic, study.units())
        .text("Column", |row| row.name.clone())
        .number(
            "Rotation demand",
            Quantity::Number,
            figure(|own| Some(own.rotation)),
        )
        .number(
            "Ultimate rotation",
            Quantity::Number,
            figure(|own| own.ultimate_rotation),
        )
        .number("Shear", Quantity::Force, figure(|own| own.shear_demand_kN))
        .number(
            "Shear strength",
            Quantity::Force,
            figure(|own| own.shear_strength_kN),
        );
    part.blocks.push(Block::Table(outcomes(rows, designs).captioned(
        "Rotations, shears and utilisations are with the layers given. Utilisations are rounded up: above 1 fails. The length to wrap is from each end that hinges.",
    )));
    if designs.seismic.len() < study.header.case_count {
        let listed = designs.seismic.len();
        part.text(format!(
            "{listed} cases are listed. summary.csv holds them all."
        ));
    }
    for (title, lines) in remarks(designs) {
        part.text(format!("{title}:"));
        part.blocks.push(Block::List(lines));
    }
    let is_used = |name: &str| each(designs).any(|(_, seismic)| seismic.code == name);
    let used = Seismic::documents().filter(|(name, _)| is_used(name));
    part.blocks.push(Block::Heading("Basis".into()));
    (part.blocks).push(Block::List(used.map(|(_, words)| words).collect()));
    part.text(TRUST);
    part.blocks.push(Block::Signatures);
    part
}

/// The schedule without its rotations and shears, for a terminal.
pub fn short_table(designs: &Designs, rows: usize, units: Units) -> Table {
    let rows = &designs.seismic[..rows.min(designs.seismic.len())];
    let table = Table::of(rows, units).text("Column", |row| row.name.clone());
    outcomes(table, designs).captioned("")
}

fn governing(seismic: &Seismic) -> &str {
    seismic.governing.as_ref().map_or(NONE, |check| &check.name)
}

fn required(layers: Option<u32>) -> String {
    layers.map_or("none pass".to_owned(), |layers| layers.to_string())
}

fn outcomes<'a>(table: Builder<'a, Designed>, designs: &Designs) -> Builder<'a, Designed> {
    let any_given = each(designs).any(|(_, seismic)| seismic.layers > 0.0);
    let cell = |text: fn(&Seismic) -> String| {
        move |row: &Designed| row.seismic.as_deref().map_or(NONE.to_owned(), text)
    };
    let given = cell(|seismic| short(seismic.layers));
    table
        .text("Needs most layers", cell(|own| governing(own).to_owned()))
        .cells(
            "Greatest utilisation",
            Quantity::Number,
            true,
            cell(|own| utilisation(own.utilisation)),
        )
        .cells(
            "Layers given",
            Quantity::Number,
            true,
            |row| match any_given {
                true => given(row),
                false => String::new(),
            },
        )
        .cells(
            "Layers required",
            Quantity::Number,
            true,
            cell(|own| required(own.required_layers)),
        )
        .number("Length to wrap", Quantity::Length, |row| {
            let seismic = row.seismic.as_ref()?;
            seismic.required_layers.and(seismic.wrap_length_mm)
        })
        .text("Verdict", |row| verdict(row.seismic.as_deref()))
        .mark(|row| (row.seismic.as_ref()).is_none_or(|own| own.pass != Some(true)))
}

fn verdict(seismic: Option<&Seismic>) -> String {
    let Some(seismic) = seismic else {
        return "NOT CHECKED".to_owned();
    };
    let verdict = match (seismic.pass, seismic.required_layers) {
        (None, _) => "INCOMPLETE",
        (Some(true), _) => "passes",
        (Some(false), None) => "FAILS: no remedy",
        (Some(false), Some(layers)) if f64::from(layers) < seismic.layers => {
            "FAILS: too many layers"
        }
        (Some(false), Some(_)) if seismic.layers > 0.0 => "FAILS: add layers",
        (Some(false), Some(_)) => "FAILS: wrap it",
    };
    match seismic.findings.len() {
        0 => verdict.to_owned(),
        findings => format!("{verdict}, {}", count(findings, "finding")),
    }
}

/// Each list that has something to say, under its title.
pub fn remarks(designs: &Designs) -> Vec<(&'static str, Vec<String>)> {
    fn messages(all: &[Warning]) -> Vec<&str> {
        all.iter().map(|one| one.message.as_str()).collect()
    }
    let lists: [(&str, Sentences); 4] = [
        ("Where no count of layers passes", |own| {
            messages(own.no_remedy.as_slice())
        }),
        ("To check before a column can pass", |own| {
            messages(&own.to_supply)
        }),
        ("Findings, which leave the verdict standing", |own| {
            messages(&own.findings)
        }),
        ("Not checked", |own| {
            own.not_checked.iter().map(String::as_str).collect()
        }),
    ];
    (lists.into_iter())
        .map(|(title, sentences)| (title, by_column(designs, sentences)))
        .filter(|(_, lines)| !lines.is_empty())
        .collect()
}

type Sentences = fn(&Seismic) -> Vec<&str>;

/// Each distinct sentence once, with the columns that it is about unless it is about all.
fn by_column(designs: &Designs, sentences: Sentences) -> Vec<String> {
    const NAMED: usize = 12;
    let mut groups: indexmap::IndexMap<&str, Vec<&str>> = Default::default();
    for (row, seismic) in each(designs) {
        for sentence in sentences(seismic) {
            groups.entry(sentence).or_default().push(&row.name);
        }
    }
    let all = each(designs).count();
    let line = |(sentence, names): (&str, Vec<&str>)| match names.len() {
        named if named == all => one_line(sentence),
        named => one_line(&format!(
            "{sentence} ({})",
            some_of(&names[..named.min(NAMED)], named)
        )),
    };
    groups.into_iter().map(line).collect()
}

pub fn working(study: &Study<'_>) -> Part {
    let mut part = Part::results("seismic-working", "Seismic working", Seismic::BASIS);
    let units = study.units();
    for (row, seismic) in each(&study.survey.designs).filter(|(_, own)| !own.working.is_empty()) {
        let title = format!("{} — {}", row.name, verdict(Some(seismic)));
        part.blocks.push(Block::Chapter(one_line(&title)));
        part.text(conclusion(seismic, units));
        let notes = (seismic.to_supply.iter().chain(&seismic.findings)).chain(&row.warnings);
        (part.blocks).extend(notes.map(|note| Block::Note(one_line(&note.message))));
        part.figures(by_layers(study, row, seismic), 1);
        part.table(checks(seismic, units));
        for stage in &seismic.working {
            let lines = stage.steps.iter().map(|step| line(step, units)).collect();
            (part.blocks).push(Block::Working(one_line(&stage.title), lines));
        }
    }
    part
}

fn by_layers(study: &Study<'_>, row: &Designed, seismic: &Seismic) -> Option<Figure> {
    /// A utilisation above this would flatten the others.
    const DRAWN: f64 = 6.0;
    if study.header.case_count > LISTED_CASES {
        return None;
    }
    let axes = study.axes(
        ("Layers", Quantity::Number),
        ("Utilisation", Quantity::Number),
    );
    let mut chart = axes.chart().stamped(Seismic::BASIS);
    let mut most: f64 = 1.0;
    for (index, check) in seismic.checks.iter().enumerate() {
        let points = (0..).map(f64::from).zip(&check.by_layers);
        let points = points
            .filter(|(_, value)| **value <= DRAWN)
            .map(|(layers, &value)| [layers, value]);
        let style = Style::curve(index, seismic.checks.len()).with_every_point();
        chart.add(&sentence(&check.name), points.collect(), style);
        most = most.max(check.by_layers.len() as f64 - 1.0);
    }
    let limit = Style::line(Stroke::new(ALERT, 1.0));
    chart.add("Limit", vec![[0.0, 1.0], [most, 1.0]], limit);
    let caption = format!(
        "{}: each check against the layers. Utilisations over {DRAWN} are not drawn.",
        row.name
    );
    Figure::of(
        study.figure_name_of("seismic", row.index, &row.name),
        &caption,
        &chart,
    )
}

fn conclusion(seismic: &Seismic, units: Units) -> String {
    let (Some(layers @ 1..), Some(length), Some(area)) = (
        seismic.required_layers,
        seismic.wrap_length_mm,
        seismic.sheet_area_m2,
    ) else {
        return match &seismic.no_remedy {
            Some(reason) => format!("No count of layers passes. {}", reason.message),
            None => "The checks below need no wrap.".to_owned(),
        };
    };
    let place = match length < seismic.length_mm {
        true => "from each end that hinges",
        false => "from each end, which is the whole column",
    };
    format!(
        "It needs {}, for the {}, over {} {place}. That is {} of sheet for one end, without laps or waste.",
        count(layers as usize, "layer"),
        governing(seismic),
        amount(length, Quantity::Length, units),
        amount((area * 10.0).ceil() / 10.0, Quantity::SheetArea, units),
    )
}

fn checks(seismic: &Seismic, units: Units) -> Table {
    let given = |check: &SeismicCheck| match seismic.layers > 0.0 {
        true => utilisation(check.utilisation),
        false => String::new(),
    };
    Table::of(&seismic.checks, units)
        .text("Check", |check| sentence(&check.name))
        .cells("Utilisation, no wrap", Quantity::Number, true, |check| {
            utilisation(check.unwrapped_utilisation)
        })
        .cells("Utilisation as given", Quantity::Number, true, given)
        .cells("Layers that it needs", Quantity::Number, true, |check| {
            required(check.required_layers)
        })
        .text("", |check| if check.pass { "passes" } else { "FAILS" })
        .mark(|check| !check.pass)
        .captioned("Every check.")
}
