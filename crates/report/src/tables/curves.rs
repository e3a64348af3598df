//! Curves as CSV: a file for each case and analysis, or for each analysis in a large study.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::fs;
use std::path::{Path, PathBuf};

use fibrecol_study::results::{CaseResult, Column, Curve, Quantity, Units};

use super::{Cell, CsvFile};
use crate::Error;
use crate::columns::Row;
use crate::names::case_stem;
use crate::survey::Survey;

const LAWS: &str = "stress_strain";
/// What tells apart the curves of one analysis.
const KEYS: [&str; 2] = ["angle_deg", "axial_load_kN"];

/// One curve of a case.
struct Piece<'a> {
    /// The file that it goes in: `moment_curvature`.
    analysis: String,
    /// Its place in the case, `moment_curvature.1`, or a law's material.
    name: String,
    curve: &'a dyn Curve,
}

fn pieces(case: &CaseResult) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    for named in case.curves() {
        let words: Vec<&str> = named
            .name
            .split('.')
            .filter(|word| word.parse::<usize>().is_err())
            .collect();
        pieces.push(Piece {
            analysis: words.join("_"),
            name: named.name.clone(),
            curve: named.curve,
        });
    }
    if let Some(detail) = &case.detail {
        let concrete = detail
            .concrete_laws
            .iter()
            .map(|law| (law.name.as_str(), &law.curve));
        for (name, curve) in concrete.chain(detail.steel_law.iter().map(|law| ("steel", law))) {
            pieces.push(Piece {
                analysis: LAWS.to_owned(),
                name: name.to_owned(),
                curve,
            });
        }
    }
    pieces
}

fn filled_columns(curve: &dyn Curve) -> Vec<Column> {
    let mut columns = curve.columns();
    columns.retain(|column| !column.values.is_empty());
    columns
}

/// For each analysis, the columns that any case's curve has.
#[derive(Default)]
pub struct CurveLayouts(BTreeMap<String, Vec<&'static str>>);

impl CurveLayouts {
    pub fn observe(&mut self, case: &CaseResult) {
        for piece in pieces(case) {
            let names = self.0.entry(piece.analysis).or_default();
            for column in filled_columns(piece.curve) {
                if !names.contains(&column.name) {
                    names.push(column.name);
                }
            }
        }
    }
}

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
                ("number", Cell::Number((case.index + 1) as f64)),
                ("name", Cell::Text(&case.name)),
            ]);
        }
        if piece.analysis == LAWS {
            keys.push(("material", Cell::Text(&piece.name)));
        }
        for key in KEYS {
            if let Some(column) = survey.columns.get(&format!("{}.{key}", piece.name)) {
                keys.push((key, Cell::new(row.get(column), column.quantity, units)));
            }
        }

        let headings = keys
            .iter()
            .map(|(name, _)| *name)
            .chain(layout.iter().copied());
        let file = self.file(case, &piece.analysis, headings)?;
        let placed: Vec<Option<&Column>> = layout
            .iter()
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
                    .map(|(_, cell)| *cell)
                    .chain(placed.iter().map(cell)),
            )
        })
    }

    fn file<'n>(
        &mut self,
        case: &CaseResult,
        analysis: &str,
        names: impl Iterator<Item = &'n str>,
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
        let headings: Vec<String> = names.map(|name| heading(name, self.units)).collect();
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
fn heading(name: &str, units: Units) -> String {
    let stem = Quantity::stem(name);
    match Quantity::of_name(name).unit(units) {
        "" => stem.to_owned(),
        "°" => format!("{stem} [deg]"),
        unit => format!("{stem} [{unit}]"),
    }
}
