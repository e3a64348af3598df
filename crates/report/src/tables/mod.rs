//! The tables that programs read: the summary and the curves, a case at a time.

mod csv_file;
mod curves;
mod workbook;

use std::fs;
use std::path::Path;

use fibrecol_study::results::{CaseResult, Header, Keep, Quantity, Units, Value};

use crate::columns::{Column, Row};
use crate::survey::{Survey, warning_codes};
use crate::{Error, Options, Written};
use csv_file::CsvFile;
use curves::CurveFiles;
pub use curves::CurveLayouts;
use workbook::Workbook;

/// A value as a file holds it, in the study's units.
#[derive(Clone, Copy)]
enum Cell<'a> {
    Empty,
    Number(f64),
    Text(&'a str),
    Flag(bool),
}

impl<'a> Cell<'a> {
    fn new(value: Option<&'a Value>, quantity: Quantity, units: Units) -> Self {
        match value {
            Some(Value::Number(stored)) => Self::number(Some(*stored), quantity, units),
            Some(Value::Text(text)) => Self::Text(text),
            Some(Value::Flag(flag)) => Self::Flag(*flag),
            Some(Value::Null) | None => Self::Empty,
        }
    }

    fn number(stored: Option<f64>, quantity: Quantity, units: Units) -> Self {
        match stored.filter(|stored| stored.is_finite()) {
            Some(stored) if units == Units::SI => Self::Number(stored),
            Some(stored) => Self::Number(without_noise(quantity.convert(stored, units))),
            None => Self::Empty,
        }
    }
}

/// Twelve significant figures, so that 4 ksi comes back from MPa as 4 and can be filtered on.
fn without_noise(value: f64) -> f64 {
    let decimals = 11.0 - value.abs().log10().floor();
    if (0.0..=22.0).contains(&decimals) {
        let scale = 10f64.powi(decimals as i32);
        (value * scale).round() / scale
    } else {
        value
    }
}

pub struct Tables<'a> {
    units: Units,
    columns: Vec<&'a Column>,
    summary: CsvFile,
    workbook: Option<Workbook>,
    curves: Option<CurveFiles<'a>>,
    written: Written,
}

impl<'a> Tables<'a> {
    pub fn create(
        folder: &'a Path,
        header: &Header,
        survey: &'a Survey,
        options: &Options,
    ) -> Result<Self, Error> {
        fs::create_dir_all(folder).map_err(Error::writing(folder))?;
        let results = survey.columns.iter().filter(|column| column.is_result());
        let columns: Vec<&Column> = survey.columns.parameters().chain(results).collect();
        let mut headings = ["number", "name", "status"].map(String::from).to_vec();
        headings.extend(columns.iter().map(|column| column.heading(header.units)));
        headings.extend(["warnings", "error"].map(String::from));

        let mut written = Written {
            files: vec!["summary.csv".into()],
            ..Written::default()
        };
        let summary = CsvFile::create(&folder.join("summary.csv"), &headings, survey.wide_text)?;
        let mut workbook = None;
        if options.xlsx && headings.len() > workbook::MOST_COLUMNS {
            written.notes.push(format!(
                "summary.xlsx is left out: the summary has {} columns and a sheet holds {}. Use summary.csv.",
                headings.len(),
                workbook::MOST_COLUMNS
            ));
        } else if options.xlsx {
            workbook = Some(Workbook::create(
                &folder.join("summary.xlsx"),
                headings,
                workbook::MOST_ROWS,
            )?);
            written.files.push("summary.xlsx".into());
        }
        // The first case holds its curves even where the rest do not.
        let curves = (options.curves && header.keep >= Keep::Curves)
            .then(|| CurveFiles::new(folder, header.units, survey));
        Ok(Self {
            units: header.units,
            columns,
            summary,
            workbook,
            curves,
            written,
        })
    }

    pub fn add(&mut self, case: &CaseResult, row: &Row) -> Result<(), Error> {
        let warnings = warning_codes(case).join(" ");
        let mut cells = Vec::with_capacity(self.columns.len() + 5);
        cells.extend([
            Cell::Number((case.index + 1) as f64),
            Cell::Text(&case.name),
            Cell::Text(case.status.name()),
        ]);
        cells.extend(
            self.columns
                .iter()
                .map(|column| Cell::new(row.get(column), column.quantity, self.units)),
        );
        cells.extend([
            Cell::Text(&warnings),
            Cell::Text(case.error.as_deref().unwrap_or_default()),
        ]);
        self.summary.write(cells.iter().copied())?;
        if let Some(workbook) = &mut self.workbook {
            workbook.write(&cells)?;
        }
        self.curves
            .as_mut()
            .map_or(Ok(()), |curves| curves.add(case, row))
    }

    pub fn finish(mut self) -> Result<Written, Error> {
        self.summary.finish()?;
        if let Some(workbook) = self.workbook {
            workbook.finish()?;
        }
        if let Some(curves) = self.curves {
            self.written.files.extend(curves.finish()?);
        }
        Ok(self.written)
    }
}
