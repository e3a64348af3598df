//! Curves as CSV: a file for each case and analysis, or for each analysis in a large study.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::fs;
use std::path::{Path, PathBuf};

use fibrecol_study::results::{CaseResult, Column, Quantity, Units};

use super::{Cell, CsvFile};
use crate::Error;
use crate::columns::Row;
use crate::curve_layouts::{LAWS, Piece, filled_columns, pieces};
use crate::names::case_stem;
use crate::survey::Survey;

/// What tells apart the curves of one analysis.
const KEYS: [&str; 2] = ["angle_deg", "axial_load_kN"];

pub struct CurveFiles<'a> {
    folder: &'a Path,
    units: Units,
    survey: &'a Survey,
    open: BTreeMap<String, CsvFile>,
    paths: Vec<PathBuf>,
}

impl<'a> CurveFiles<'a> {
    pub fn new(folder: &'a Path, units: Units, survey: &'a Survey) -> Self {
        Self {
            folder,
            units,
            survey,
            open: BTreeMap::new(),
            paths: Vec::new(),
        }
    }

    pub fn add(&mut self, case: &CaseResult, row: &Row) -> Result<(), Error> {
        let own_files = self.survey.is_listed();
        for piece in pieces(case) {
            // Only some cases of a large study hold their laws.
            if own_files || piece.analysis != LAWS {
                self.write(case, row, &piece)?;
            }
        }
        if own_files { self.close() } else { Ok(()) }
    }

    fn write(&mut self, case: &CaseResult, row: &Row, piece: &Piece<'_>) -> Result<(), Error> {
        let (survey, units) = (self.survey, self.units);
        let columns = filled_columns(piece.curve);
        let (Some(first), Some(layout)) =
            (columns.first(), survey.curve_layouts.0.get(&piece.analysis))
        else {
            return Ok(());
        };
        let mut keys = Vec::new();
        if !survey.is_listed() {
            keys.extend([
                (
                    "number",
                    Quantity::Number,
                    Cell::Number((case.index + 1) as f64),
                ),
                ("name", Quantity::Number, Cell::Text(&case.name)),
            ]);
        }
        if piece.analysis == LAWS {
            keys.push(("material", Quantity::Number, Cell::Text(&piece.name)));
        }
        for key in KEYS {
            if let Some(column) = survey.columns.get(&format!("{}.{key}", piece.name)) {
                keys.push((
                    key,
                    column.quantity,
                    Cell::new(row.get(column), column.quantity, units),
                ));
            }
        }

        let headings = keys
            .iter()
            .map(|&(name, quantity, _)| (name, quantity))
            .chain((piece.curve.texts(0).into_iter()).map(|(name, _)| (name, Quantity::Number)))
            .chain(layout.iter().map(|(&name, &quantity)| (name, quantity)));
        let file = self.file(case, &piece.analysis, headings)?;
        let placed: Vec<Option<&Column>> = layout
            .keys()
            .map(|name| columns.iter().find(|c| c.name == *name))
            .collect();
        (0..first.values.len()).try_for_each(|point| {
            let cell = |column: &Option<&Column>| {
                column.map_or(Cell::Empty, |column| {
                    Cell::number(column.values[point], column.quantity, units)
                })
            };
            file.write(
                keys.iter()
                    .map(|(.., cell)| *cell)
                    .chain((piece.curve.texts(point).into_iter()).map(|(_, text)| Cell::Text(text)))
                    .chain(placed.iter().map(cell)),
            )
        })
    }

    fn file<'n>(
        &mut self,
        case: &CaseResult,
        analysis: &str,
        names: impl Iterator<Item = (&'n str, Quantity)>,
    ) -> Result<&mut CsvFile, Error> {
        let slot = match self.open.entry(analysis.to_owned()) {
            Entry::Occupied(file) => return Ok(file.into_mut()),
            Entry::Vacant(slot) => slot,
        };
        let own_files = self.survey.is_listed();
        let path = Path::new("curves").join(match own_files {
            true => format!(
                "{}-{analysis}.csv",
                case_stem(case.index, self.survey.case_count, &case.name)
            ),
            false => format!("{analysis}.csv"),
        });
        let folder = self.folder.join("curves");
        fs::create_dir_all(&folder).map_err(Error::writing(&folder))?;
        let headings: Vec<String> = names
            .map(|(name, quantity)| heading(name, quantity, self.units))
            .collect();
        let file = CsvFile::create(
            &self.folder.join(&path),
            &headings,
            !own_files && self.survey.wide_text,
        )?;
        self.paths.push(path);
        Ok(slot.insert(file))
    }

    fn close(&mut self) -> Result<(), Error> {
        std::mem::take(&mut self.open)
            .into_values()
            .try_for_each(CsvFile::finish)
    }

    pub fn finish(mut self) -> Result<Vec<PathBuf>, Error> {
        self.close()?;
        Ok(self.paths)
    }
}

/// `load [kN]`, which is also how a measured curve names its columns.
fn heading(name: &str, quantity: Quantity, units: Units) -> String {
    let stem = quantity.stem(name);
    match quantity.unit(units) {
        "" => stem.to_owned(),
        "°" => format!("{stem} [deg]"),
        unit => format!("{stem} [{unit}]"),
    }
}
