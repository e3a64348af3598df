//! `cases_from`: a table with one case in each row.

use std::collections::HashMap;

use super::keys::{Key, Kind, Path};
use super::measure::unit_size;
use super::number::Notation;
use super::read::{Layer, Reader};
use super::source::{Fault, Files, Origin, Source, Span};
use super::suggest::{quoted, same_word};
use super::table::{self, Table, unit_endings};
use super::tree::{Node, Value};
use super::yaml::{self, Content, Yaml};
use crate::error::StudyError;
use crate::results::{Quantity, Units};

/// Headers of columns that are for the reader alone.
const REMARKS: [&str; 6] = ["note", "notes", "comment", "comments", "remark", "remarks"];

struct Field {
    column: usize,
    path: Path,
    unit: Option<(Quantity, f64)>,
}

pub struct Schedule {
    pub table: Table,
    name_column: Option<usize>,
    /// Outer keys first, so that an inner key refines them.
    fields: Vec<Field>,
    /// Row by row, one for each field; `None` for an empty cell.
    values: Vec<Option<Value>>,
    /// The first fault of each row that has one.
    faults: HashMap<usize, Fault>,
}

impl Schedule {
    pub fn read(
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
        let is_header = |header: &str| find_path(header).is_some();
        let table = Table::read(file, &bytes, settings.text("sheet"), &is_header);
        let mut table = table.map_err(|message| refuse(format!("{}: {message}", quoted(file))))?;
        let ignored = settings.get("ignore").map_or(&[][..], Node::children);
        let mut fields = fields(&table, ignored)?;
        if table.row_count() == 0 {
            return Err(refuse(format!(
                "{} has no rows below its header",
                quoted(file)
            )));
        }
        let name = fields.iter().position(|field| field.path.text == "name");
        let name_column = name.map(|at| fields.remove(at).column);
        let numeric = fields.iter().filter(|field| {
            field.path.key().item().is_none() && field.path.key().range().is_some()
        });
        table.learn_notation(&numeric.map(|field| field.column).collect::<Vec<_>>());
        match settings.text("decimal") {
            Some("comma") => table.notation = Notation::DECIMAL_COMMA,
            Some(_) => table.notation = Notation::DECIMAL_POINT,
            None => {}
        }
        fields.sort_by_key(|field| field.path.order());
        let mut schedule = Self {
            table,
            name_column,
            fields,
            values: Vec::new(),
            faults: HashMap::new(),
        };
        schedule.read_rows(&mut Reader::new(units, files, Layer::Case));
        Ok(schedule)
    }

    fn read_rows(&mut self, reader: &mut Reader) {
        self.values
            .reserve_exact(self.table.row_count() * self.fields.len());
        let mut cells = Vec::new();
        for row in 0..self.table.row_count() {
            cells.clear();
            cells.extend(self.table.cells(row));
            let mut first = self
                .table
                .stray_cell(row)
                .map(|column| Fault::new("", cell_origin(row, column), table::STRAY_CELL));
            for field in &self.fields {
                reader.layer = Layer::Cell(cell_origin(row, field.column));
                reader.column_unit = field.unit;
                reader.notation = self.table.notation;
                let read = read_cell(
                    reader,
                    &field.path,
                    cells.get(field.column).copied().unwrap_or_default(),
                );
                let implausible = reader.implausible.take();
                first = first.or(read.as_ref().err().cloned()).or(implausible);
                self.values.push(read.unwrap_or(Some(Value::Null)));
            }
            self.faults.extend(first.map(|fault| (row, fault)));
        }
    }

    pub fn name(&self, row: usize) -> Option<&str> {
        Some(self.table.name(row, self.name_column?)).filter(|name| !name.is_empty())
    }

    /// The keys that the table sets, in the order of its columns.
    pub fn paths(&self) -> Vec<&Path> {
        let mut fields: Vec<&Field> = self.fields.iter().collect();
        fields.sort_by_key(|field| field.column);
        fields.into_iter().map(|field| &field.path).collect()
    }

    /// Sets all of the row's values, even if one is at fault, so that its parameters are known.
    pub fn apply(&self, row: usize, root: &mut Node) -> Result<(), Fault> {
        let mut outcome = self.faults.get(&row).cloned().map_or(Ok(()), Err);
        for (field, value) in self
            .fields
            .iter()
            .zip(&self.values[row * self.fields.len()..])
        {
            if let Some(value) = value {
                let leaf = Node {
                    key: field.path.key(),
                    origin: cell_origin(row, field.column),
                    value: value.clone(),
                };
                outcome = outcome.and(root.set(&field.path.steps, &leaf));
            }
        }
        outcome
    }
}

fn cell_origin(row: usize, column: usize) -> Origin {
    Origin::Cell {
        row: row as u32,
        column: column as u32,
    }
}

/// The key that a header names, and the unit that ends the header.
fn find_path(header: &str) -> Option<(Result<Path, String>, Option<&str>)> {
    let with_unit =
        || unit_endings(header).find_map(|(stem, unit)| Some((Path::find(stem)?, Some(unit))));
    Path::find(header)
        .map(|path| (path, None))
        .or_else(with_unit)
}

fn fields(table: &Table, ignored: &[Node]) -> Result<Vec<Field>, StudyError> {
    let mut fields: Vec<Field> = Vec::new();
    for (column, header) in table.headers.iter().enumerate() {
        let name = header.name.as_str();
        let is_named = |word: &str| same_word(word.split(['[', '(']).next().unwrap_or(word), name);
        if name.is_empty()
            || ignored
                .iter()
                .filter_map(Node::as_text)
                .chain(REMARKS)
                .any(is_named)
        {
            continue;
        }
        let refuse = |message: String| table.header_error(column, message);
        let (path, ending) = find_path(name).unwrap_or_else(|| (Path::resolve(name), None));
        let path = path.map_err(|message| {
            refuse(format!(
                "in the header, {message} (to pass over a column, list it in `cases_from.ignore`)"
            ))
        })?;
        if fields.iter().any(|field| field.path.text == path.text) {
            return Err(refuse(format!(
                "two columns give `{}`; keep one",
                path.text
            )));
        }
        let quantity = leading_quantity(path.key());
        let unit = header
            .unit
            .as_deref()
            .or(ending)
            .map(|unit| unit_size(quantity, unit).map(|size| (quantity, size)));
        let unit = unit
            .transpose()
            .map_err(|message| refuse(format!("{}: {message}", path.text)))?;
        fields.push(Field { column, path, unit });
    }
    Ok(fields)
}

/// What a header's unit must measure: for a list of points, their coordinates.
fn leading_quantity(key: &Key) -> Quantity {
    match (key.item(), key.group()) {
        (Some(item), _) => leading_quantity(item),
        (_, Some(group)) if !group.positions.is_empty() => leading_quantity(&group.keys[0]),
        _ => key.range().map(|range| range.quantity).unwrap_or_default(),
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
    } else {
        text(cell)
    };
    Ok(Some(reader.read(key, &given)?.value))
}
