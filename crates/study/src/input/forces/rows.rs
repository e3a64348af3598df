//! A force table's rows, in this program's signs, axes and units.

use fibrecol_section::Load;

use super::Settings;
use super::layout::{Field, Layout, Sizes, field_named};
use super::pattern::Names;
use crate::input::number::{self, Notation, short};
use crate::input::suggest::{either, quoted};
use crate::input::table::{STRAY_CELL, Table, sheet_headers, stated_unit};
use crate::results::Quantity;

/// In N or Nmm. No column carries this, and it keeps every later product finite.
const GREATEST_FORCE: f64 = 1e15;

pub struct ForceTable {
    pub file: String,
    /// How its forces were converted.
    pub conversion: String,
    pub is_plain: bool,
    /// One empty name stands for every member, in a plain table that names none.
    pub members: Names,
    pub cases: Names,
    /// For each case.
    pub kinds: Vec<CaseKind>,
    /// For each member.
    pub rows: Vec<Vec<Row>>,
    station_unit: Option<(f64, String)>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum CaseKind {
    Combination,
    /// Mode shapes are not loads.
    Mode,
    /// Its values have no sign, and no gravity.
    Spectrum,
    Other,
    /// The table has no Case Type.
    Unknown,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Bound {
    Max,
    Min,
    /// The greatest size, whatever its sign.
    Absolute,
}

pub struct Row {
    /// As a spreadsheet numbers it.
    pub number: u32,
    pub case: usize,
    pub bound: Option<Bound>,
    /// What tells it from the other steps of its case, or nothing.
    pub step: Box<str>,
    pub element: Box<str>,
    /// In the table's own unit.
    pub station: Option<f64>,
    pub load: Load,
}

fn is_header(header: &str) -> bool {
    field_named(header).is_some()
}

/// The one sheet of a workbook that holds column or frame forces.
fn force_sheet(bytes: &[u8]) -> Result<Option<String>, String> {
    let Some(mut sheets) = sheet_headers(bytes, &is_header)? else {
        return Ok(None);
    };
    // A lone sheet's own fault says more than that none was found.
    if sheets.len() > 1 {
        sheets.retain(|(_, headers)| Layout::new(headers).is_ok());
    }
    match sheets.iter().map(|(name, _)| name.as_str()).collect::<Vec<_>>()[..] {
        [] => Err("no sheet has column forces; export `Element Forces - Columns` or `Element Forces - Frames`".into()),
        [only] => Ok(Some(only.trim().to_owned())),
        ref several => Err(format!("several sheets have column forces; give as `sheet` {}", either(several))),
    }
}

impl ForceTable {
    pub(super) fn read(file: &str, bytes: &[u8], settings: &Settings) -> Result<Self, String> {
        let refuse = |message: String| format!("{}: {message}", quoted(file));
        let sheet = match &settings.sheet {
            None => force_sheet(bytes).map_err(refuse)?,
            named => named.clone(),
        };
        let mut table = Table::read(file, bytes, sheet.as_deref(), &is_header).map_err(refuse)?;
        let layout = Layout::new(&table.headers).map_err(refuse)?;
        if table.row_count() == 0 {
            return Err(refuse("it has no rows below its header".into()));
        }
        if let Some(unit) = unknown_unit(&table, &layout) {
            return Err(refuse(format!(
                "{} in its row of units is not known; export it in other units",
                quoted(unit)
            )));
        }
        let numeric = layout.forces().into_iter().chain([Field::Station]);
        table.learn_notation(
            &numeric
                .filter_map(|field| layout.column(field))
                .collect::<Vec<_>>(),
        );
        match settings.decimal.as_deref() {
            Some("comma") => table.notation = Notation::DECIMAL_COMMA,
            Some(_) => table.notation = Notation::DECIMAL_POINT,
            None => {}
        }
        let sizes = layout.sizes(settings.units.as_ref()).map_err(refuse)?;
        let mut forces = Self {
            file: file.to_owned(),
            conversion: conversion(&layout, &sizes),
            is_plain: layout.is_plain,
            members: Names::default(),
            cases: Names::default(),
            kinds: Vec::new(),
            rows: Vec::new(),
            station_unit: sizes.station.clone(),
        };
        for row in 0..table.row_count() {
            let cells = Cells {
                table: &table,
                layout: &layout,
                row,
            };
            // A table that was printed in pages repeats its units.
            if !cells.text(Field::P).eq_ignore_ascii_case(&sizes.names[0]) {
                let added = forces.add(&cells, &sizes);
                added.map_err(|message| format!("{}: {message}", table.describe_row(row)))?;
            }
        }
        Ok(forces)
    }

    fn add(&mut self, cells: &Cells, sizes: &Sizes) -> Result<(), String> {
        if cells.table.stray_cell(cells.row).is_some() {
            return Err(STRAY_CELL.into());
        }
        let load = cells.load(sizes)?;
        let member = self.members.index(&cells.member()?);
        self.rows.resize_with(self.members.all.len(), Vec::new);
        let (name, step) = cells.case_and_step()?;
        let case = self.cases.index(name);
        self.kinds
            .resize(self.cases.all.len(), cells.case_kind(name, step));
        let (bound, step) = match step.to_lowercase().as_str() {
            "max" => (Some(Bound::Max), ""),
            "min" => (Some(Bound::Min), ""),
            other if other.contains("abs") => (Some(Bound::Absolute), ""),
            _ => (None, step),
        };
        let has_station = cells.layout.has(Field::Station);
        self.rows[member].push(Row {
            number: cells.table.row_number(cells.row),
            case,
            bound,
            step: format!("{step} {}", cells.text(Field::StepNumber))
                .trim()
                .into(),
            element: cells.text(Field::Element).into(),
            station: has_station
                .then(|| {
                    cells.number(
                        Field::Station,
                        sizes.station.as_ref().map_or(1.0, |unit| unit.0),
                        Quantity::Length,
                    )
                })
                .transpose()?,
            load,
        });
        Ok(())
    }

    /// " at 2.5 m".
    pub fn place(&self, row: &Row) -> String {
        match (row.station, &self.station_unit) {
            (Some(station), Some((_, unit))) => format!(" at {} {unit}", short(station)),
            (Some(station), None) => format!(" at station {}", short(station)),
            (None, _) => String::new(),
        }
    }

    /// The span of a member's stations, which is its clear height.
    pub fn height(&self, member: usize) -> Option<f64> {
        let stations = self.rows[member].iter().filter_map(|row| row.station);
        let span = stations.clone().reduce(f64::max)? - stations.reduce(f64::min)?;
        Some(span * self.station_unit.as_ref()?.0).filter(|&height| height > 0.0)
    }
}

/// One unit that is not known makes the whole row of units look like data.
fn unknown_unit<'a>(table: &'a Table, layout: &Layout) -> Option<&'a str> {
    Quantity::Force.unit_size(table.cell(0, layout.column(Field::P)?))?;
    let read = table
        .cells(0)
        .zip(&table.headers)
        .filter(|(_, header)| is_header(&header.name));
    let mut units = read.filter_map(|(cell, _)| stated_unit(cell));
    units.find(|unit| Quantity::of_unit(unit).is_none())
}

fn conversion(layout: &Layout, sizes: &Sizes) -> String {
    let [p, mx, my] = &sizes.names;
    if layout.is_plain {
        return format!(
            "P in {p}, Mx in {mx} and My in {my} are taken as they stand, with compression positive."
        );
    }
    format!(
        "P in {p} changes sign, since the table has tension positive. Mx is M3, in {mx}, and My is M2, in {my}. \
         So the depth lies along local axis 2 and the width along axis 3. The table does not show how a column is turned: check that against the model."
    )
}

/// One row, read by field.
struct Cells<'a> {
    table: &'a Table,
    layout: &'a Layout,
    row: usize,
}

impl Cells<'_> {
    fn text(&self, field: Field) -> &str {
        self.layout
            .column(field)
            .map_or("", |column| self.table.name(self.row, column))
    }

    fn filled(&self, column: usize) -> Result<&str, String> {
        match self.table.name(self.row, column) {
            "" => Err(format!(
                "{} is empty; every row needs it",
                quoted(&self.table.headers[column].name)
            )),
            text => Ok(text),
        }
    }

    /// In the column's unit, whose size in N and mm is `size`.
    fn number(&self, field: Field, size: f64, quantity: Quantity) -> Result<f64, String> {
        let Some(column) = self.layout.column(field) else {
            return Ok(0.0);
        };
        self.filled(column)?;
        let (cell, header) = (
            self.table.cell(self.row, column),
            quoted(&self.table.headers[column].name),
        );
        let (number, unit) = number::parse(cell, self.table.notation).map_err(|message| {
            let remedy = if message.contains("ambiguous") {
                ", or give `loads_from.decimal`"
            } else {
                ""
            };
            format!("under {header}, {message}{remedy}")
        })?;
        let own = match unit {
            "" => Some(size),
            unit => quantity
                .unit_size(unit)
                .map(|own| own * quantity.solver_units()),
        };
        match own {
            Some(own) if (number * own).abs() < GREATEST_FORCE => Ok(number * (own / size)),
            _ => Err(format!(
                "under {header}, {} is not {} of a column",
                quoted(cell),
                quantity.noun()
            )),
        }
    }

    fn load(&self, sizes: &Sizes) -> Result<Load, String> {
        let fields = self.layout.forces();
        let force = |index: usize, quantity| {
            let size = sizes.forces[index];
            self.number(fields[index], size, quantity)
                .map(|number| number * size)
        };
        let axial = force(0, Quantity::Force)?;
        Ok(Load {
            p: if self.layout.is_plain {
                axial
            } else {
                0.0 - axial
            },
            mx: force(1, Quantity::Moment)?,
            my: force(2, Quantity::Moment)?,
        })
    }

    fn member(&self) -> Result<String, String> {
        let columns = self
            .layout
            .column(Field::Story)
            .into_iter()
            .chain(self.layout.label());
        let parts: Result<Vec<&str>, String> = columns.map(|column| self.filled(column)).collect();
        Ok(parts?.join("/"))
    }

    fn case_and_step(&self) -> Result<(&str, &str), String> {
        let name = self
            .layout
            .case()
            .map_or(Ok("load"), |column| self.filled(column))?;
        let is_bound = |step: &str| {
            ["max", "min"]
                .iter()
                .any(|word| step.eq_ignore_ascii_case(word))
        };
        Ok(match name.rsplit_once(' ') {
            Some((name, step)) if self.layout.has_steps_in_names() && is_bound(step) => {
                (name.trim_end(), step)
            }
            _ => (name, self.text(Field::StepType)),
        })
    }

    fn case_kind(&self, name: &str, step: &str) -> CaseKind {
        let (kind, name) = (
            self.text(Field::CaseType).to_lowercase(),
            name.to_lowercase(),
        );
        let is_numbered_mode = name.rsplit_once(' ').is_some_and(|(word, number)| {
            matches!(word, "modal" | "mode") && number.parse::<u32>().is_ok()
        });
        let is_modal = ["eigen", "ritz", "buckl", "linmodal"]
            .iter()
            .any(|word| kind.contains(word));
        match kind.as_str() {
            _ if is_modal || step.eq_ignore_ascii_case("mode") => CaseKind::Mode,
            _ if is_numbered_mode && self.layout.has_steps_in_names() => CaseKind::Mode,
            _ if self.layout.holds_only_combinations() => CaseKind::Combination,
            "" => CaseKind::Unknown,
            kind if kind.contains("spec") => CaseKind::Spectrum,
            kind if kind.contains("comb") => CaseKind::Combination,
            _ => CaseKind::Other,
        }
    }
}
