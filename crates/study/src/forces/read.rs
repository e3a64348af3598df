//! Streams a force table's rows, keeping only their loads.

use std::cell::Cell;
use std::collections::HashSet;
use std::sync::Arc;

use fibrecol_design::Shear;
use fibrecol_section::Load;

use super::cases::{CaseKind, is_numbered_mode};
use super::choice::{column_layout, force_sheet, passed_over};
use super::columns::Source;
use super::fields::{Field, SHEARS, letters};
use super::layout::{Convention, Layout, Sizes};
use super::pattern::Names;
use super::rows::{Bound, ForceTable, Row, Rows};
use super::settings::{Compression, Settings};
use super::shears::Shears;
use super::unread::Unread;
use crate::read::number::{self, Notation};
use crate::read::suggest::quoted;
use crate::read::table::{self, File, Marks, STRAY_CELL, Sheet, holds_number, stated_unit};
use crate::record::Warning;
use crate::units::Quantity;
use crate::warning::StudyWarning;

/// In N or Nmm. No column carries this, and it keeps every later product finite.
const GREATEST_FORCE: f64 = 1e15;
/// A warning names at most this many rows.
const NAMED_ROWS: usize = 10;

pub fn read(file: &str, bytes: &[u8], settings: &Settings) -> Result<ForceTable, String> {
    let refuse = |message: String| format!("{}: {message}", quoted(file));
    let is_header = |header: &str| settings.is_force_header(header);
    let mut opened = File::open(bytes).map_err(refuse)?;
    let ((name, other_sheets), unknown_sheets) = match &settings.sheet {
        None => {
            let headings = opened.headings(&is_header);
            (
                force_sheet(&headings, settings).map_err(refuse)?,
                passed_over(file, &headings, opened.hidden_sheets(), settings),
            )
        }
        named => ((named.clone(), Vec::new()), None),
    };
    let mut sheet = opened.sheet(name.as_deref(), &is_header).map_err(refuse)?;
    let layout = column_layout(&sheet.heading, &sheet.name, settings).map_err(refuse)?;
    check_units_row(&sheet, &layout).map_err(refuse)?;
    let format = Format {
        sizes: layout.sizes(settings.units.as_ref()).map_err(refuse)?,
        compression: layout.compression(settings).map_err(refuse)?,
        shears: Shears::new(&layout, settings).map_err(refuse)?,
        layout,
    };
    let mut reader = read_rows(&mut sheet, &format, settings).map_err(refuse)?;
    let Format {
        layout,
        sizes,
        compression,
        shears,
    } = &format;
    if reader.rows.is_empty() {
        return Err(refuse("it has no rows below its header".into()));
    }
    reader.unread.check(layout).map_err(refuse)?;
    let mut rows = Rows::new(std::mem::take(&mut reader.rows));
    let mut conversion = layout.conversion(sizes, *compression) + &shears.conversion(layout);
    if reader.has_nodes && rows.reverse_second_ends() {
        conversion +=
            " The table gives end forces, so those at a member's second node change sign.";
    }
    if reader.has_continued {
        conversion += " A row without a member or a case continues the one above.";
    }
    let warnings = [
        unknown_sheets,
        sheet.heading.unused_rows(file),
        reader.subheading_warning(file),
        reader.unread.warning(layout, file),
    ];
    Ok(ForceTable {
        file: file.to_owned(),
        conversion: conversion + &reader.unread.set_aside(layout),
        is_plain: layout.convention == Convention::Plain,
        has_named_members: settings.names(Field::Label),
        takes_every_case: layout.takes_every_case,
        has_unread_shears: reader.unread.has_shears(),
        members: reader.members,
        cases: reader.cases,
        kinds: reader.kinds,
        rows,
        station_unit: sizes.station.clone(),
        other_sheets,
        warnings: warnings.into_iter().flatten().collect(),
    })
}

/// One unit that is not known makes the whole row of units look like data.
fn check_units_row(sheet: &Sheet, layout: &Layout) -> Result<(), String> {
    let Some(row) = sheet.heading.next_row() else {
        return Ok(());
    };
    let cells = layout.numeric().into_iter().map(|column| row.cell(column));
    let (known, unknown): (Vec<&str>, Vec<&str>) =
        (cells.filter_map(stated_unit)).partition(|unit| Quantity::of_unit(unit).is_some());
    match unknown.first() {
        Some(unit) if !known.is_empty() && !unknown.iter().any(|cell| holds_number(cell)) => {
            Err(format!(
                "{} in its row of units is not known; export it in other units",
                quoted(unit)
            ))
        }
        _ => Ok(()),
    }
}

/// One pass serves, unless a number such as `1,250` needs the others' decimal mark.
fn read_rows<'a>(
    sheet: &mut Sheet,
    format: &'a Format,
    settings: &Settings,
) -> Result<Reader<'a>, String> {
    let mut columns = format.layout.numeric();
    columns.extend(format.shears.columns());
    let needs_marks = Cell::new(false);
    let pass = |sheet: &mut Sheet, notation| {
        let unread = Unread::new(&format.layout, settings, &format.shears);
        let mut reader = Reader::new(format, unread, notation);
        sheet.each_row(&mut |row| {
            reader.add(row).map_err(|message| {
                let is_ambiguous =
                    |&column: &usize| number::is_ambiguous(row.cell(column), notation);
                needs_marks.set(columns.iter().any(is_ambiguous));
                format!("row {}: {message}", row.number)
            })
        })?;
        Ok(reader)
    };
    match settings.decimal.as_deref() {
        Some("comma") => pass(sheet, Notation::DECIMAL_COMMA),
        Some(_) => pass(sheet, Notation::DECIMAL_POINT),
        None => pass(sheet, Notation::UNKNOWN).or_else(|message: String| {
            if !needs_marks.get() {
                return Err(message);
            }
            let mut marks = Marks::default();
            sheet.each_row(&mut |row| {
                marks.see(row, &columns);
                Ok(())
            })?;
            let notation = marks.notation().unwrap_or(sheet.notation);
            pass(sheet, notation)
        }),
    }
}

struct Format {
    layout: Layout,
    sizes: Sizes,
    compression: Compression,
    shears: Shears,
}

impl Format {
    fn has_nodes(&self) -> bool {
        let location = self.layout.column(Field::Location);
        self.layout.convention == Convention::Named
            && !self.layout.has(Field::Station)
            && location.is_some_and(|column| letters(&column.whole_name()).starts_with("node"))
    }
}

struct Reader<'a> {
    format: &'a Format,
    notation: Notation,
    unread: Unread,
    members: Names,
    cases: Names,
    kinds: Vec<CaseKind>,
    rows: Vec<Row>,
    /// Steps, elements and locations repeat, and are kept once.
    texts: HashSet<Arc<str>>,
    /// The story, the member and the case of the row above.
    above: [String; 3],
    has_continued: bool,
    has_nodes: bool,
    /// How many rows hold one text and nothing else, and the first of them.
    subheadings: (usize, Vec<String>),
}

impl<'a> Reader<'a> {
    fn new(format: &'a Format, unread: Unread, notation: Notation) -> Self {
        Self {
            format,
            notation,
            unread,
            members: Names::default(),
            cases: Names::default(),
            kinds: Vec::new(),
            rows: Vec::new(),
            texts: HashSet::new(),
            above: Default::default(),
            has_continued: false,
            has_nodes: format.has_nodes(),
            subheadings: (0, Vec::new()),
        }
    }

    fn add(&mut self, row: table::Row) -> Result<(), String> {
        let Format { layout, sizes, .. } = self.format;
        if self.pass_subheading(row) {
            return Ok(());
        }
        let is_stray = |(column, cell): (usize, &str)| {
            let header = layout
                .columns
                .get(column)
                .map_or("", |column| &column.header.name);
            let is_remark = || layout.convention == Convention::Named && !holds_number(cell);
            !cell.is_empty() && header.is_empty() && !is_remark()
        };
        if row.cells().enumerate().any(is_stray) {
            return Err(STRAY_CELL.into());
        }
        let load = self.load(row)?;
        self.unread.see(row, load.p, self.notation);
        let size = sizes.station.as_ref().map_or(1.0, |unit| unit.0);
        let shear = self.shear(row)?;
        let station = self.number(row, layout.source(Field::Station), size, Quantity::Length)?;
        self.read_names(row)?;
        let member = match &self.above {
            [story, label, _] if story.is_empty() => self.members.index(label),
            [story, label, _] => self.members.index(&format!("{story}/{label}")),
        };
        let text = |field| layout.source(field).map_or("", |source| source.text(row));
        let (name, step) = match split_step(&self.above[2]) {
            Some(split) if layout.has_steps_in_names() => split,
            _ if layout.case().is_none() => ("load", text(Field::StepType)),
            _ => (self.above[2].as_str(), text(Field::StepType)),
        };
        let case = self.cases.index(name);
        if self.kinds.get(case) != Some(&CaseKind::Combination) {
            let kind = case_kind(layout, name, step, text(Field::CaseType));
            self.kinds.resize(self.cases.all.len(), kind);
            if kind == CaseKind::Combination && layout.has(Field::CaseType) {
                self.kinds[case] = kind;
            }
        }
        let (bound, step) = match letters(step).as_str() {
            "max" => (Some(Bound::Max), ""),
            "min" => (Some(Bound::Min), ""),
            other if other.contains("abs") => (Some(Bound::Absolute), ""),
            _ => (None, step),
        };
        let step = format!("{step} {}", text(Field::StepNumber));
        let location = match text(Field::Location) {
            _ if station.is_some() => String::new(),
            node if self.has_nodes && !node.is_empty() => format!("node {node}"),
            other => other.to_owned(),
        };
        let row = Row {
            number: row.number,
            member,
            case,
            bound,
            step: self.shared(step.trim()),
            element: self.shared(text(Field::Element)),
            location: self.shared(&location),
            station,
            load,
            shear,
        };
        self.rows.push(row);
        Ok(())
    }

    /// Other programs head each group of rows with a line of text, such as the section's name.
    fn pass_subheading(&mut self, row: table::Row) -> bool {
        let mut filled = row.filled();
        let (Some(text), None) = (filled.next(), filled.next()) else {
            return false;
        };
        let is_named = self.format.layout.convention == Convention::Named;
        if !is_named || holds_number(text) || !text.contains(' ') || text.starts_with("TABLE:") {
            return false;
        }
        self.above = Default::default();
        let (count, first) = &mut self.subheadings;
        *count += 1;
        if first.len() < NAMED_ROWS {
            first.push(format!("row {}, {}", row.number, quoted(text)));
        }
        true
    }

    fn subheading_warning(&self, file: &str) -> Option<Warning> {
        let (count, first) = &self.subheadings;
        let more = if *count > first.len() { "; ..." } else { "" };
        (*count > 0).then(|| {
            StudyWarning::UnusedRows.with(format!(
                "Rows of {file} that hold no forces, and are not read ({count}): {}{more}.",
                first.join("; ")
            ))
        })
    }

    /// Other programs name a member and a case only at their first node or station.
    fn read_names(&mut self, row: table::Row) -> Result<(), String> {
        let layout = &self.format.layout;
        let has_place = [Field::Station, Field::Location]
            .into_iter()
            .filter_map(|field| layout.source(field))
            .any(|place| !place.text(row).is_empty());
        let may_continue = has_place && layout.convention == Convention::Named;
        let sources = [layout.source(Field::Story), layout.label(), layout.case()];
        for (source, above) in sources.into_iter().zip(&mut self.above) {
            match source {
                None => {}
                Some(source)
                    if may_continue && !above.is_empty() && row.cell(source.column).is_empty() =>
                {
                    self.has_continued = true;
                }
                Some(source) => filled(layout, row, source)?.clone_into(above),
            }
        }
        Ok(())
    }

    fn shared(&mut self, text: &str) -> Arc<str> {
        self.texts.get(text).cloned().unwrap_or_else(|| {
            let text: Arc<str> = text.into();
            self.texts.insert(text.clone());
            text
        })
    }

    /// In the column's unit, whose size in N and mm is `size`.
    fn number(
        &self,
        row: table::Row,
        source: Option<Source>,
        size: f64,
        quantity: Quantity,
    ) -> Result<Option<f64>, String> {
        let layout = &self.format.layout;
        let Some(source) = source else {
            return Ok(None);
        };
        filled(layout, row, source)?;
        let cell = row.cell(source.column);
        let header = || quoted(&layout.columns[source.column].header.name);
        let (number, unit) = number::parse(cell, self.notation).map_err(|message| {
            let remedy = match number::is_ambiguous(cell, self.notation) {
                true => ", or give `loads_from.decimal`",
                false => "",
            };
            format!("under {}, {message}{remedy}", header())
        })?;
        let own = match unit {
            "" => Some(size),
            unit => quantity
                .unit_size(unit)
                .map(|own| own * quantity.solver_units()),
        };
        match own {
            Some(own) if (number * own).abs() < GREATEST_FORCE => Ok(Some(number * (own / size))),
            _ => Err(format!(
                "under {}, {} is not {} of a column",
                header(),
                quoted(cell),
                quantity.noun()
            )),
        }
    }

    /// A row may leave its shears empty.
    fn shear(&self, row: table::Row) -> Result<Shear, String> {
        let force = |index: usize| {
            let is_given = |&(at, _): &(usize, f64)| {
                !row.cell(at).is_empty() || row.check_written(at).is_err()
            };
            let Some((column, size)) = self.format.shears.0[index].filter(is_given) else {
                return Ok(0.0);
            };
            let number = self.number(row, Some(Source::whole(column)), size, SHEARS[index].1)?;
            Ok::<_, String>(number.unwrap_or(0.0) * size)
        };
        Ok(Shear {
            vx: force(0)?,
            vy: force(1)?,
            torsion: force(2)?,
        })
    }

    fn load(&self, row: table::Row) -> Result<Load, String> {
        let fields = self.format.layout.forces();
        let force = |index: usize, quantity| {
            let size = self.format.sizes.forces[index];
            let number = self.number(
                row,
                self.format.layout.source(fields[index]),
                size,
                quantity,
            )?;
            Ok::<_, String>(number.map_or(0.0, |number| number * size))
        };
        let axial = force(0, Quantity::Force)?;
        Ok(Load {
            p: match self.format.compression {
                Compression::Positive => axial,
                Compression::Negative => 0.0 - axial,
            },
            mx: force(1, Quantity::Moment)?,
            my: force(2, Quantity::Moment)?,
        })
    }
}

fn filled<'a>(layout: &Layout, row: table::Row<'a>, source: Source) -> Result<&'a str, String> {
    let header = || quoted(&layout.columns[source.column].header.name);
    (row.check_written(source.column))
        .map_err(|message| format!("under {}, {message}", header()))?;
    match (source.text(row), row.cell(source.column)) {
        (_, "") => Err(format!("{} is empty; every row needs it", header())),
        ("", cell) => Err(format!("{} lacks a part of {}", quoted(cell), header())),
        (text, _) => Ok(text),
    }
}

/// `ENV Max` or `ENV(max)`, as the case and its bound.
fn split_step(name: &str) -> Option<(&str, &str)> {
    let (name, step) = name.trim_end_matches(')').rsplit_once([' ', '('])?;
    let is_step = |word: &&str| step.eq_ignore_ascii_case(word);
    (["max", "min"].iter().any(is_step)).then(|| (name.trim_end(), step))
}

fn case_kind(layout: &Layout, name: &str, step: &str, case_type: &str) -> CaseKind {
    if step.eq_ignore_ascii_case("mode") || (layout.has_steps_in_names() && is_numbered_mode(name))
    {
        CaseKind::Mode
    } else if layout.takes_every_case {
        CaseKind::Combination
    } else {
        CaseKind::of_type(case_type)
    }
}
