//! The tables that programs read: the summary and the curves, a case at a time.

mod cell;
mod csv_file;
mod curves;
mod workbook;

use std::fs;
use std::path::Path;

use fibrecol_study::results::{CaseResult, Header, Keep, Units};

use crate::columns::{Column, Row};
use crate::survey::{Survey, warning_codes};
use crate::{Error, Options, Written};
use cell::Cell;
use csv_file::CsvFile;
use curves::CurveFiles;
use workbook::Workbook;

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

    /// Inline, as [`Workbook::finish`] is.
    #[inline]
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
