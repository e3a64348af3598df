//! A table for people to read, built a column at a time. The report and the terminal both show it.

use fibrecol_study::results::{Quantity, Units};
use serde::Serialize;

use crate::columns::{Column, Columns};
use crate::labels;
use crate::survey::Entry;
use crate::text::{NONE, one_line, optional};

#[derive(Clone, Debug, Default, Serialize)]
pub struct Table {
    pub caption: String,
    pub columns: Vec<TableColumn>,
    /// Rows to set in bold, such as a governing load.
    pub marked: Vec<usize>,
    /// How many leading columns only name the rows: one, or none.
    keys: usize,
}

#[derive(Clone, Debug, Serialize)]
pub struct TableColumn {
    pub label: String,
    /// The end of `label`, in pieces that a line should not break in.
    #[serde(skip)]
    pub conditions: Vec<String>,
    pub unit: &'static str,
    /// Numbers are set to the right.
    pub numeric: bool,
    pub cells: Vec<String>,
}

impl Table {
    pub fn of<T>(rows: &[T], units: Units) -> Builder<'_, T> {
        Builder {
            rows,
            units,
            table: Self {
                keys: 1,
                ..Self::default()
            },
        }
    }

    /// A table whose first column is data like the rest.
    pub fn of_unnamed<T>(rows: &[T], units: Units) -> Builder<'_, T> {
        Builder {
            rows,
            units,
            table: Self::default(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.rows() == 0 || self.columns.len() <= self.keys
    }

    pub fn rows(&self) -> usize {
        self.columns.first().map_or(0, |column| column.cells.len())
    }

    /// The first column's cells become the headings.
    pub fn transposed(&self) -> Self {
        let Some((first, rest)) = self.columns.split_first() else {
            return self.clone();
        };
        let column = |label: &str, numeric, cells| TableColumn {
            label: label.to_owned(),
            conditions: Vec::new(),
            unit: "",
            numeric,
            cells,
        };
        let mut columns = vec![column(
            "",
            false,
            rest.iter().map(|c| c.label.clone()).collect(),
        )];
        for (row, name) in first.cells.iter().enumerate() {
            columns.push(column(
                name,
                true,
                rest.iter().map(|c| c.cells[row].clone()).collect(),
            ));
        }
        columns.push(column(
            "",
            false,
            rest.iter().map(|c| c.unit.to_owned()).collect(),
        ));
        Self {
            caption: self.caption.clone(),
            columns,
            marked: Vec::new(),
            keys: 1,
        }
    }

    /// Tables of at most `most` columns each, all led by the names of the rows.
    pub fn split(self, most: usize) -> Vec<Self> {
        if self.columns.len() <= most {
            return vec![self];
        }
        let rest = &self.columns[self.keys..];
        let each = rest.len().div_ceil(rest.len().div_ceil(most - 1));
        let piece = |(index, columns): (usize, &[TableColumn])| Self {
            caption: if index == 0 {
                self.caption.clone()
            } else {
                "Continued.".to_owned()
            },
            columns: [&self.columns[..self.keys], columns].concat(),
            marked: self.marked.clone(),
            keys: self.keys,
        };
        rest.chunks(each).enumerate().map(piece).collect()
    }

    /// Not generic, or it would be compiled anew for each of some 200 columns.
    fn add(
        &mut self,
        label: &str,
        unit: &'static str,
        numeric: bool,
        rows: usize,
        cell: &dyn Fn(usize) -> String,
    ) {
        let cells: Vec<String> = (0..rows).map(|row| one_line(&cell(row))).collect();
        if self.columns.len() < self.keys
            || cells.iter().any(|cell| !cell.is_empty() && cell != NONE)
        {
            self.columns.push(TableColumn {
                label: one_line(label),
                conditions: Vec::new(),
                unit,
                numeric,
                cells,
            });
        }
    }
}

/// A column in which no row has a value is left out.
pub struct Builder<'a, T> {
    rows: &'a [T],
    units: Units,
    table: Table,
}

impl<T> Builder<'_, T> {
    /// Cells that are already in the study's units.
    pub fn cells(
        mut self,
        label: &str,
        quantity: Quantity,
        numeric: bool,
        cell: impl Fn(&T) -> String,
    ) -> Self {
        let (rows, unit) = (self.rows, quantity.unit(self.units));
        (self.table).add(label, unit, numeric, rows.len(), &|row| cell(&rows[row]));
        self
    }

    pub fn text<S: Into<String>>(self, label: &str, cell: impl Fn(&T) -> S) -> Self {
        self.cells(label, Quantity::Number, false, |row| cell(row).into())
    }

    /// A result, from its stored value.
    pub fn number<V: Into<Option<f64>>>(
        self,
        label: &str,
        quantity: Quantity,
        value: impl Fn(&T) -> V,
    ) -> Self {
        let units = self.units;
        self.cells(label, quantity, true, |row| {
            optional(value(row).into().map(|v| quantity.convert(v, units)))
        })
    }

    /// An input or a count, without trailing zeros.
    pub fn given(self, label: &str, quantity: Quantity, value: impl Fn(&T) -> f64) -> Self {
        let units = self.units;
        self.cells(label, quantity, true, |row| {
            labels::given(&value(row).into(), quantity, units)
        })
    }

    pub fn mark(mut self, marked: impl Fn(&T) -> bool) -> Self {
        self.table.marked = (0..self.rows.len())
            .filter(|&row| marked(&self.rows[row]))
            .collect();
        self
    }

    pub fn captioned(self, caption: impl Into<String>) -> Table {
        Table {
            caption: caption.into(),
            ..self.table
        }
    }
}

impl<T: AsRef<Entry>> Builder<'_, T> {
    /// Some columns of the flat summary.
    pub fn summary<'c>(
        self,
        chosen: impl IntoIterator<Item = &'c Column>,
        columns: &Columns,
    ) -> Self {
        let units = self.units;
        chosen.into_iter().fold(self, |table, column| {
            let (words, conditions) = labels::label_parts(column, columns, units);
            let (label, place) = (words + &conditions.concat(), table.table.columns.len());
            let mut builder = table.cells(&label, column.quantity, !column.has_text, |entry| {
                labels::cell(entry.as_ref().row.get(column), column, units)
            });
            if let Some(added) = builder.table.columns.get_mut(place) {
                added.conditions = conditions;
            }
            builder
        })
    }
}

impl AsRef<Entry> for Entry {
    fn as_ref(&self) -> &Entry {
        self
    }
}
