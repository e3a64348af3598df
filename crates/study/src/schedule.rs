//! `cases_from`: a table with one case in each row. A row is typed when its case is built, so a
//! long schedule costs no more than its text.

mod fields;
mod rows;

use std::sync::{Mutex, PoisonError};

use crate::error::StudyError;
use crate::read::number::Notation;
use crate::read::path::{Path, Paths};
use crate::read::reader::{Layer, Reader};
use crate::read::source::{Fault, Files, Origin, Source, Span};
use crate::read::suggest::quoted;
use crate::read::table::{self, Table};
use crate::read::tree::{Node, Value};
use crate::read::yaml::{self, Content, Yaml};
use crate::read::{Key, Kind, decimal_mark, group, text};
use crate::record::Warning;
use crate::units::Units;
use fields::Field;

pub struct Schedule {
    paths: &'static Paths,
    pub table: Table,
    /// Without a last row of totals.
    pub case_count: usize,
    /// Of the numbers that are not read.
    pub warnings: Vec<Warning>,
    units: Units,
    name_column: Option<usize>,
    first_of_name: Vec<u32>,
    /// Outer keys first, so that an inner key refines them.
    fields: Vec<Field>,
    /// Those that the cells name, if any can.
    files: Option<Mutex<Files>>,
}

pub fn key() -> Key {
    group(vec![
        text().named("file", "The table, relative to the study's folder."),
        text()
            .named("sheet", "A workbook's sheet.")
            .otherwise("the one that has keys as headers"),
        decimal_mark(),
        text()
            .listed(table::MAX_HEADERS)
            .named("ignore", "Headers of columns to pass over."),
    ])
    .with_shorthand("file")
}

impl Schedule {
    pub fn read(
        paths: &'static Paths,
        settings: &Node,
        source: &Source,
        units: Units,
        files: &mut Files,
    ) -> Result<Self, StudyError> {
        let file = settings
            .text("file")
            .ok_or_else(|| source.locate(settings.missing("file")))?;
        let refuse = |message: String| source.locate(settings.fault(message));
        let bytes = files.read(file, table::MAX_BYTES).map_err(refuse)?;
        let is_header = |header: &str| fields::find_path(paths, header).is_some();
        let table = Table::read(file, &bytes, settings.text("sheet"), &is_header);
        let mut table = table.map_err(|message| refuse(format!("{}: {message}", quoted(file))))?;
        let ignored = settings.list("ignore");
        let mut fields = fields::fields(paths, &table, ignored)?;
        if table.row_count() == 0 {
            return Err(refuse(format!(
                "{} has no rows below its header",
                quoted(file)
            )));
        }
        let name = fields.iter().position(|field| field.path.text == "name");
        let has_names =
            |&column: &usize| (0..table.row_count()).any(|row| !table.cell(row, column).is_empty());
        let name_column = name.map(|at| fields.remove(at).column).filter(has_names);
        let numeric = fields.iter().filter(|field| field.is_number());
        table.learn_notation(&numeric.map(|field| field.column).collect::<Vec<_>>());
        match settings.text("decimal") {
            Some("comma") => table.notation = Notation::DECIMAL_COMMA,
            Some(_) => table.notation = Notation::DECIMAL_POINT,
            None => {}
        }
        fields.sort_by_key(|field| field.path.order());
        let has_totals = rows::ends_with_totals(&table, &fields);
        let mut warnings = rows::remark_warnings(&table, ignored);
        warnings.extend(table.unused_rows());
        warnings.extend(has_totals.then(|| rows::totals_warning(&table)));
        let mut schedule = Self {
            case_count: table.row_count() - usize::from(has_totals),
            warnings,
            units,
            name_column,
            first_of_name: name_column.map_or(Vec::new(), |at| rows::first_of_name(&table, at)),
            table,
            fields,
            files: None,
            paths,
        };
        schedule.files = schedule.read_files(files);
        Ok(schedule)
    }

    /// Files are read with the study, so that they count in its hash.
    fn read_files(&self, files: &mut Files) -> Option<Mutex<Files>> {
        let naming: Vec<&Field> = (self.fields.iter())
            .filter(|field| field.may_name_file())
            .collect();
        if naming.is_empty() {
            return None;
        }
        for row in 0..self.case_count {
            for field in &naming {
                // A fault is met again, and told, when the row's case is built.
                let _ = self.value(row, field, files);
            }
        }
        Some(Mutex::new(files.clone()))
    }

    /// A cell's value, which is there even if it is at fault; `None` for an empty cell.
    fn value(
        &self,
        row: usize,
        field: &Field,
        files: &mut Files,
    ) -> (Option<Value>, Option<Fault>) {
        let (cells, origin) = (self.table.row(row), cell_origin(row, field.column));
        let mut reader = Reader::new(self.paths, self.units, files, Layer::Cell(origin));
        reader.column_unit = field.unit;
        reader.notation = self.table.notation;
        let read = (cells.check_written(field.column))
            .map_err(|message| Fault::new(&field.path.text, origin, message))
            .and_then(|()| read_cell(&mut reader, &field.path, cells.cell(field.column)));
        match read {
            Ok(value) => (value, reader.implausible),
            Err(fault) => (Some(Value::Null), Some(fault)),
        }
    }

    pub fn name(&self, row: usize) -> Option<&str> {
        Some(self.table.row(row).shown(self.name_column?)).filter(|name| !name.is_empty())
    }

    /// The keys that the table sets, in the order of its columns.
    pub fn paths(&self) -> Vec<&Path> {
        let mut fields: Vec<&Field> = self.fields.iter().collect();
        fields.sort_by_key(|field| field.column);
        fields.into_iter().map(|field| &field.path).collect()
    }

    /// Sets all of the row's values, even if one is at fault, so that its parameters are known.
    pub fn apply(&self, row: usize, root: &mut Node) -> Result<(), Fault> {
        let mut named =
            (self.files.as_ref()).map(|files| files.lock().unwrap_or_else(PoisonError::into_inner));
        let mut none = Files::default();
        let files = named.as_deref_mut().unwrap_or(&mut none);
        let mut first = (self.table.stray_cell(row))
            .map(|column| Fault::new("", cell_origin(row, column), table::STRAY_CELL));
        for field in &self.fields {
            let (value, fault) = self.value(row, field, files);
            let leaf = value.map(|value| Node {
                key: field.path.key(),
                origin: cell_origin(row, field.column),
                value,
            });
            let unset = leaf.and_then(|leaf| root.set(&field.path.steps, &leaf).err());
            first = first.or(fault).or(unset);
        }
        first.map_or(Ok(()), Err)?;
        self.check_name(row)?;
        self.check_empty_loads(row, root)
    }

    fn is_filled(&self, row: usize, field: &Field) -> bool {
        !self.table.cell(row, field.column).is_empty()
    }

    /// A further load of a column above would be checked on the study's column in its place.
    fn check_name(&self, row: usize) -> Result<(), Fault> {
        const ONE_ROW: &str = "each row is a column of its own, so fill in its name and every cell that describes it, or give a column's loads in a table under `loads_from`";
        let Some(column) = self.name_column else {
            return Ok(());
        };
        let fault = |message| Fault::new("name", cell_origin(row, column), message);
        self.table.row(row).check_written(column).map_err(fault)?;
        if !(self.fields.iter()).any(|field| field.is_load() && self.is_filled(row, field)) {
            return Ok(());
        }
        if self.name(row).is_none() {
            return Err(fault(format!("this row has a load and no name; {ONE_ROW}")));
        }
        let first = self.first_of_name[row] as usize;
        let is_left_out = |field: &&Field| {
            field.path.starts_with("column")
                && self.is_filled(first, field)
                && !self.is_filled(row, field)
        };
        self.fields
            .iter()
            .find(is_left_out)
            .map_or(Ok(()), |field| {
                Err(Fault::new(
                    &field.path.text,
                    cell_origin(row, field.column),
                    format!(
                        "is empty, but row {} gives it for the same name; {ONE_ROW}",
                        self.table.row_number(first)
                    ),
                ))
            })
    }

    /// An empty cell leaves the study's own value. Where there is none it is not 0, unless the row
    /// leaves out that whole load.
    fn check_empty_loads(&self, row: usize, root: &Node) -> Result<(), Fault> {
        let is_missing = |field: &&Field| {
            let steps = &field.path.steps;
            field.is_load()
                && !self.is_filled(row, field)
                && root.at(steps).is_none()
                && root.at(&steps[..steps.len() - 1]).is_some()
        };
        self.fields.iter().find(is_missing).map_or(Ok(()), |field| {
            let message = "is empty, and an empty load is not taken as zero; write its value, or 0";
            Err(Fault::new(
                &field.path.text,
                cell_origin(row, field.column),
                message,
            ))
        })
    }
}

fn cell_origin(row: usize, column: usize) -> Origin {
    Origin::Cell {
        row: row as u32,
        column: column as u32,
    }
}

fn read_cell(reader: &mut Reader, path: &Path, cell: &str) -> Result<Option<Value>, Fault> {
    let key = path.key();
    let is_any = |words: &[&str]| words.iter().any(|word| cell.eq_ignore_ascii_case(word));
    if cell.is_empty() || (is_any(&["-", "–", "na", "n/a", "nan"]) && path.starts_with("measured"))
    {
        return Ok(None);
    }
    let yaml = |content| Yaml {
        span: Span::default(),
        content,
    };
    let text = |text: &str| yaml(Content::Text(text.trim().to_owned()));
    let is_nested = matches!(key.kind, Kind::List { .. } | Kind::Group(_));
    let given = if cell == "null" {
        yaml(Content::Null)
    } else if is_nested && cell.starts_with(['[', '{']) {
        // Inside brackets a comma separates, whatever the table's decimal mark.
        reader.notation = Notation::TYPED;
        yaml::load(cell).map_err(|fault| reader.fault(key, Span::default(), fault.message))?
    } else if key.item().is_some() {
        yaml(Content::List(cell.split([';', '|']).map(text).collect()))
    } else if is_nested {
        text(cell)
    } else {
        return reader.scalar(key, cell, Span::default()).map(Some);
    };
    Ok(Some(reader.read(key, &given)?.value))
}
