//! A case's fibre section as a script for OpenSees. See [`Study::to_opensees`].

mod backbone;
mod cyclic;
mod dialect;
mod notes;
mod script;
mod section;

use std::str::FromStr;

use fibrecol_solver::{SolveError, Specimen};
use fibrecol_study::analyse;

use crate::results::{self, Warning};
use crate::{Error, Study};
pub use dialect::{Language, Units};
use section::Section;

/// A case's name is known only by building the case, so only this many are searched.
const SEARCHED_CASES: usize = 100_000;
const LISTED_CASES: usize = 10;

/// What to export. Start from `Options::default()` and set what you need.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Needed where the study has more than one case.
    pub case: Option<Case>,
    pub language: Language,
    /// By default N and mm, or kip and inches for a study in US units.
    pub units: Option<Units>,
    pub cells: Cells,
    /// Laws that unload and dissipate, in place of monotonic backbones.
    pub cyclic: bool,
}

/// One case of a study.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Case {
    Named(String),
    /// Counted from 1, as in `summary.csv`.
    Numbered(usize),
}

/// The grid that cuts the concrete into fibres. It is written `40`, or `1x100` for x and y apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cells([usize; 2]);

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Script {
    pub text: String,
    /// Those of the column, its model and the export. The text repeats them as comments.
    pub warnings: Vec<Warning>,
}

impl Study {
    /// One case's fibre section and its laws, as an OpenSeesPy or Tcl script.
    pub fn to_opensees(&self, options: &Options) -> Result<Script, Error> {
        let study = &self.inner;
        let index = self.find(options.case.as_ref())?;
        let refuse = |field: &str, message: &str| {
            Error::refusal(study.explain(index, &format!("column.{field}"), message))
        };
        let case = study.case(index);
        let column = case.input.map_err(Error::refusal)?.column;
        let specimen = Specimen::new(&column).map_err(|error| match error {
            SolveError::Invalid(invalid) => refuse(invalid.field.as_ref(), &invalid.message),
            other => refuse("preload", &other.to_string()),
        })?;
        let section = Section::new(&column, &specimen, options.cells.0)
            .map_err(|message| refuse("model", &message))?;
        let count: usize = section.materials.iter().map(|own| own.fibres.len()).sum();
        if count > section::MOST_FIBRES {
            return Err(Error::Options(format!(
                "this grid gives {count} fibres, and OpenSees gives wrong forces for a section of over {}. Give fewer `--cells`; for bending about one axis, they can be few across it, as in 20x300",
                section::MOST_FIBRES
            )));
        }
        let units = options.units.unwrap_or(match study.units() {
            results::Units::SI => Units::NewtonMillimetre,
            results::Units::US => Units::KipInch,
        });
        let warnings = notes::warnings(&column, &specimen, options.cells.0, options.cyclic);
        let origin = notes::Origin {
            header: &analyse::header(study, false),
            case: &case.name,
            column: &column,
            concrete: specimen.concrete(),
            is_cyclic: options.cyclic,
        };
        let notes = notes::paragraphs(&origin, units, &warnings);
        let text = script::write(&section, &notes, options.language, options.cyclic, units);
        Ok(Script { text, warnings })
    }

    fn find(&self, case: Option<&Case>) -> Result<usize, Error> {
        let count = self.case_count();
        let name = |index| self.inner.case(index).name;
        let (found, fault) = match case {
            None => (
                (count == 1).then_some(0),
                format!("the study has {count} cases"),
            ),
            Some(Case::Numbered(number)) => (
                number.checked_sub(1).filter(|&index| index < count),
                format!("there is no case number {number}"),
            ),
            Some(Case::Named(wanted)) => (
                (0..count.min(SEARCHED_CASES)).find(|&index| name(index) == *wanted),
                match count > SEARCHED_CASES {
                    true => format!("none of the first {SEARCHED_CASES} cases is named {wanted:?}"),
                    false => format!("no case is named {wanted:?}"),
                },
            ),
        };
        found.ok_or_else(|| {
            let line = |index| format!("\n{:>4}  {}", index + 1, name(index));
            let mut list: String = (0..count.min(LISTED_CASES)).map(line).collect();
            if count > LISTED_CASES {
                list += &format!("\n      ... and {} more", count - LISTED_CASES);
            }
            Error::Options(format!(
                "{fault}. Choose one by its name (--case) or its number (--number):{list}"
            ))
        })
    }
}

impl Cells {
    const MOST: usize = 400;

    pub fn new(along_x: usize, along_y: usize) -> Result<Self, Error> {
        let cells = [along_x, along_y];
        match cells.iter().all(|count| (1..=Self::MOST).contains(count)) {
            true => Ok(Self(cells)),
            false => Err(Error::Options(format!(
                "the cells must number from 1 to {} each way, written as 40 or as 1x100",
                Self::MOST
            ))),
        }
    }
}

impl Default for Cells {
    fn default() -> Self {
        Self([80, 80])
    }
}

impl FromStr for Cells {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let (x, y) = text.split_once(['x', 'X', '×']).unwrap_or((text, text));
        let count = |part: &str| part.trim().parse().unwrap_or(0);
        Self::new(count(x), count(y))
    }
}
