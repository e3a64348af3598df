//! The report for the live page: one part at a time, after an overview of the main results.

use std::collections::BTreeMap;
use std::mem::take;

use fibrecol_study::analyse::{MAX_WORKED_CASES, SectionState};
use fibrecol_study::results::{CaseResult, Header, Quantity, Totals, Units};
use serde::Serialize;
use serde_json::{Value, json};

use crate::batch::Batch;
use crate::document::{Block, Document, Figure, Part};
use crate::parts::{self, Study};
use crate::readings::Readings;
use crate::survey::{Entry, Survey};
use crate::table::Table;
use crate::text::number;
use crate::{Error, html};

pub use crate::text::one_line;

/// The styles that [`View::html`] is written for.
pub const STYLE: &str = html::STYLE;

const OVERVIEW: &str = "overview";
/// A longer title gives way to the part's id.
const TAB_TITLE: usize = 18;

#[derive(Serialize)]
pub struct View {
    pub tabs: Vec<Tab>,
    pub tab: &'static str,
    pub html: String,
    /// The figures that can be read by pointing.
    pub charts: Vec<String>,
}

/// The points of a view's charts. They weigh as much as its markup, and most views are never
/// pointed at, so they are written only when asked for.
#[derive(Default)]
pub struct Points(BTreeMap<String, Readings>);

impl Points {
    /// By the names of the figures.
    pub fn to_json(&self) -> Value {
        let named = self.0.iter();
        Value::Object(
            named
                .map(|(name, one)| (name.clone(), readings(one)))
                .collect(),
        )
    }
}

#[derive(Serialize)]
pub struct Tab {
    pub id: &'static str,
    pub title: String,
}

/// The cases to show, each with its place among them as its index.
pub struct Shown<'a> {
    pub header: &'a Header,
    pub totals: &'a Totals,
    pub cases: &'a [CaseResult],
    /// The case whose section is drawn.
    pub subject: usize,
    /// Whether the others are there only to be compared with it.
    pub is_focused: bool,
}

/// The part with the id `tab`, or else the overview.
pub fn view(shown: &Shown, tab: &str) -> Result<(View, Points), Error> {
    let Shown { header, totals, .. } = *shown;
    let survey = Survey::of(header, shown.cases);
    let mut batch = Batch::plan(header, &survey);
    for case in shown.cases {
        batch.add(case, &survey.columns.row(case));
    }
    let study = Study {
        header,
        totals,
        survey: &survey,
        batch: &batch,
        notes: &batch.notes(),
    };
    let Document { alerts, mut parts } = parts::document(&study);
    // In a long schedule, a column's working is reached by its row.
    parts.retain(|part| !part.id.ends_with("working") || survey.is_small());
    let overview = overview(&study, shown, &mut parts, tab);
    parts.insert(0, overview);
    let tabs = parts.iter().map(Tab::of).collect();
    let chosen = parts.iter().position(|part| part.id == tab).unwrap_or(0);
    let parts = vec![parts.swap_remove(chosen)];
    let document = Document { alerts, parts };
    let figures = document.figures().filter(|figure| figure.shown);
    let readable =
        figures.filter_map(|figure| Some((figure.name.clone(), figure.svg.readings()?.clone())));
    let points = Points(readable.collect());
    let view = View {
        tabs,
        tab: document.parts[0].id,
        charts: points.0.keys().cloned().collect(),
        html: html::fragment(header, &document)?,
    };
    Ok((view, points))
}

impl Tab {
    fn of(part: &Part) -> Self {
        let title = match part.title.chars().count() <= TAB_TITLE {
            true => part.title.clone(),
            false => part.id[..1].to_uppercase() + &part.id[1..],
        };
        Self { id: part.id, title }
    }
}

/// The schedules and the summary, which it takes out of `parts`, round the leading figures.
fn overview(study: &Study<'_>, shown: &Shown, parts: &mut Vec<Part>, tab: &str) -> Part {
    let mut blocks_of = |id| {
        let found = parts.iter().position(|part| part.id == id);
        found.map(|at| parts.remove(at).blocks).unwrap_or_default()
    };
    let (mut schedule, summary) = (blocks_of("schedule"), blocks_of("summary"));
    let mut seismic = blocks_of("seismic");
    let is_heading = |block: &Block| matches!(block, Block::Heading(_));
    let basis = seismic.split_off(seismic.iter().position(is_heading).unwrap_or(seismic.len()));
    schedule.extend(seismic);
    let mut overview = Part::new(OVERVIEW, "Overview");
    if parts.iter().any(|part| part.id == tab) {
        return overview;
    }
    let figures = Block::Figures(figures(study, shown, parts));
    let summary = summary.into_iter().map(|block| match block {
        Block::Text(text) => Block::Note(text),
        other => other,
    });
    schedule.retain(|block| !matches!(block, Block::Figures(_)));
    // Mean predictions must not stand between a verdict and its diagram.
    overview.blocks = match schedule.is_empty() {
        true => summary.chain([figures]).collect(),
        false => schedule
            .into_iter()
            .chain([figures])
            .chain(summary)
            .collect(),
    };
    overview.blocks.extend(basis);
    if !study.survey.is_small() && !study.survey.designs.exist {
        overview
            .blocks
            .push(Block::Table(every_case(study, shown.cases)));
    }
    let working = parts.iter_mut().find(|part| part.id == "working");
    if let Some(working) = working.filter(|_| shown.is_focused) {
        let chapters = study.survey.designs.rows.iter();
        let chapter = chapters.take_while(|row| row.index < shown.subject).count();
        let mut begun = 0;
        overview
            .blocks
            .extend(take(&mut working.blocks).into_iter().filter(|block| {
                begun += usize::from(matches!(block, Block::Sheet(..)));
                begun == chapter + 1 && !matches!(block, Block::Figures(_))
            }));
    }
    overview
}

fn figures(study: &Study<'_>, shown: &Shown, parts: &[Part]) -> Vec<Figure> {
    let designs = &study.survey.designs;
    let mut figures = Vec::new();
    if !designs.are_all() {
        figures.extend(parts::section_of(study, shown.subject));
    }
    let subject = designs.each().find(|(row, _)| row.index == shown.subject);
    if let Some((row, design)) = subject.filter(|_| shown.is_focused) {
        let own = parts::design::figures(study, row, design).into_iter();
        let is_repeat = |figure: &Figure| !designs.are_all() && figure.svg.readings().is_none();
        figures.extend(own.filter(|figure| figure.shown && !is_repeat(figure)));
    }
    if shown.is_focused || study.header.has_sweep {
        figures.extend(parts::design::overlaid(study));
    }
    let results = parts
        .iter()
        .filter(|part| part.is_result && part.id != "working");
    figures.extend(results.filter_map(|part| leading(study, shown, part).cloned()));
    figures
}

/// A part's first figure or, where each case has one like it, the subject's.
fn leading<'p>(study: &Study<'_>, shown: &Shown, part: &'p Part) -> Option<&'p Figure> {
    let first = part.all_figures().next()?;
    let subjects = || {
        let [of_first, of_subject] = [shown.cases.first()?, shown.cases.get(shown.subject)?]
            .map(|case| study.figure_name("", case));
        let name = first.name.strip_suffix(&of_first)?.to_owned() + &of_subject;
        part.all_figures()
            .find(|figure| figure.name == name && figure.shown)
    };
    subjects().or(Some(first))
}

fn every_case(study: &Study<'_>, cases: &[CaseResult]) -> Table {
    let listed = &cases[..cases.len().min(MAX_WORKED_CASES)];
    let entry = |case| Entry::new(case, study.survey.columns.row(case));
    let entries: Vec<Entry> = listed.iter().map(entry).collect();
    let mut table = parts::table_of_cases(study, &entries);
    table.caption = match listed.len() == cases.len() {
        true => "Every case.".to_owned(),
        false => format!(
            "The first {} cases. The summary to download holds them all.",
            listed.len()
        ),
    };
    table
}

/// Each point as its pixels, its two values as they are printed, and its place in its series.
fn readings(readings: &Readings) -> Value {
    let shown =
        |axis: usize, value: f64| match readings.categories[axis].get(value.round() as usize) {
            Some(name) => name.clone(),
            None => number(value),
        };
    let tenth = |pixel: f64| (pixel * 10.0).round() / 10.0;
    let traces = readings.traces.iter().map(|trace| {
        let drawn = trace.points.iter().enumerate();
        let drawn = drawn.filter(|(_, (_, point))| point.iter().all(|value| value.is_finite()));
        let points = drawn.map(|(place, &([left, top], [x, y]))| {
            (tenth(left), tenth(top), shown(0, x), shown(1, y), place)
        });
        json!({ "label": trace.label, "curve": trace.curve, "points": Vec::from_iter(points) })
    });
    json!({ "axes": readings.axes, "traces": Vec::from_iter(traces) })
}

/// The strain and the stress over the section, as SVG.
pub fn section_state(case: &str, state: &SectionState, units: Units) -> String {
    let amount = |stored, quantity: Quantity| {
        format!(
            "{} {}",
            number(quantity.convert(stored, units)),
            quantity.unit(units)
        )
    };
    let mut heading = format!(
        "{}: P = {}",
        crate::text::elide(case, 40),
        amount(state.axial_load_kN, Quantity::Force)
    );
    if let Some(moment) = state.moment_kNm {
        heading += &format!(", M = {}", amount(moment, Quantity::Moment));
    }
    let title = "Strain and stress over the section";
    let picture = crate::drawing::stresses(&heading, &state.map, units, title);
    picture.markup().to_owned()
}
