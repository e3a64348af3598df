//! Results as tables, plots and an HTML report.
//!
//! The cases are gone through twice. A [`Survey`] learns which columns exist and what values they
//! take. [`write`] then writes the tables, and fills figures whose size does not grow with the study.
//!
//! Internal to `fibrecol`: anything here may change in any release.

pub mod json;
pub mod live;

mod batch;
mod chart;
mod columns;
mod curve_layouts;
mod designs;
mod document;
mod drawing;
mod error;
mod html;
mod labels;
mod limits;
mod names;
mod options;
mod order;
mod parts;
mod readings;
mod survey;
mod svg;
mod table;
mod tables;
mod terminal;
mod text;

use std::borrow::Borrow;
use std::fs;
use std::path::Path;

use fibrecol_study::results::{CaseResult, Header, Totals};

use batch::Batch;
pub use error::{Cause, Error};
pub use limits::{FEW_CASES, LISTED_CASES};
pub use options::{Options, Written};
use order::Order;
use parts::Study;
pub use survey::Survey;
use tables::Tables;
pub use terminal::{TERMINAL_CASES, terminal};

#[derive(Clone, Debug)]
pub struct Plot {
    /// Its file's name in `plots/`, without `.svg`.
    pub name: String,
    pub caption: String,
    pub svg: String,
}

/// Writes `summary.csv`, the curves, the plots and `report.html` into `folder`, which should be empty.
///
/// `cases` are those that `survey` has seen.
pub fn write<C: Borrow<CaseResult>, E: Into<Cause>>(
    folder: &Path,
    header: &Header,
    totals: &Totals,
    options: &Options,
    survey: &Survey,
    cases: impl Iterator<Item = Result<C, E>>,
) -> Result<Written, Error> {
    let mut batch = Batch::plan(header, survey);
    let mut tables = Tables::create(folder, header, survey, options)?;
    for case in cases {
        let case = case.map_err(|cause| Error::Read(cause.into()))?;
        let row = survey.columns.row(case.borrow());
        tables.add(case.borrow(), &row)?;
        batch.add(case.borrow(), &row);
    }
    let mut written = tables.finish()?;
    written.notes.extend(batch.notes());

    let study = Study {
        header,
        totals,
        survey,
        batch: &batch,
        notes: &written.notes,
    };
    let document = parts::document(&study);
    let plot_path = |name: &str| Path::new("plots").join(format!("{name}.svg"));
    for figure in document.figures() {
        let path = plot_path(&figure.name);
        save(&folder.join(&path), figure.svg.markup())?;
        written.files.push(path);
    }
    written.main_plots = document
        .leading_figures()
        .map(|figure| plot_path(&figure.name))
        .collect();
    save(
        &folder.join("report.html"),
        &html::render(header, &document)?,
    )?;
    written.files.push("report.html".into());
    Ok(written)
}

/// The figures that a report of just these cases would hold, results before drawings.
pub fn plots(header: &Header, cases: &[CaseResult]) -> Vec<Plot> {
    let header = &Header {
        case_count: cases.len(),
        ..header.clone()
    };
    let survey = Survey::of(header, cases);
    let mut batch = Batch::plan(header, &survey);
    for case in cases {
        batch.add(case, &survey.columns.row(case));
    }
    let study = Study {
        header,
        totals: &Totals::default(),
        survey: &survey,
        batch: &batch,
        notes: &[],
    };
    let mut document = parts::document(&study);
    document.parts.order_by_key(|part| !part.is_result);
    let plot = |figure: &document::Figure| Plot {
        name: figure.name.clone(),
        caption: figure.caption.clone(),
        svg: figure.svg.markup().to_owned(),
    };
    document.figures().map(plot).collect()
}

fn save(path: &Path, content: &str) -> Result<(), Error> {
    path.parent()
        .map_or(Ok(()), fs::create_dir_all)
        .and_then(|()| fs::write(path, content))
        .map_err(Error::writing(path))
}
