//! The report as numbered parts made of text, tables and figures, apart from any HTML.

use serde::{Serialize, Serializer};

use crate::chart::Chart;
use crate::names::Unique;
use crate::svg::Svg;
use crate::table::Table;
use crate::text::{count, one_line};

/// The most columns that fit across a printed page.
const PAGE_COLUMNS: usize = 10;
/// The most figures of one kind that are drawn at all.
const MOST_FIGURES: usize = 60;

#[derive(Serialize)]
pub struct Document {
    /// What the reader must see before any number.
    pub alerts: Vec<Alert>,
    pub parts: Vec<Part>,
}

#[derive(Serialize)]
pub struct Alert {
    /// Whether results are missing, rather than doubtful.
    pub severe: bool,
    pub title: String,
    pub items: Vec<AlertItem>,
}

#[derive(Serialize)]
pub struct AlertItem {
    /// The cases concerned.
    pub subject: String,
    pub message: String,
    pub code: String,
}

/// A part that ends up with no blocks is left out.
#[derive(Serialize)]
pub struct Part {
    pub id: &'static str,
    pub title: String,
    /// Shown beside the title: what kind of strength the part's numbers are.
    pub basis: &'static str,
    pub is_result: bool,
    pub blocks: Vec<Block>,
}

#[derive(Serialize)]
#[serde(tag = "kind", content = "content", rename_all = "snake_case")]
pub enum Block {
    Text(String),
    /// Small print.
    Note(String),
    List(Vec<String>),
    /// Labels and values, set in two columns.
    Facts(Vec<(String, String)>),
    Table(Table),
    Figures(Vec<Figure>),
    Heading(String),
    /// A heading that starts a printed page.
    Chapter(String),
    /// The title of one column's calculation, and whether it is printed. `SheetEnd` closes it.
    Sheet(String, bool),
    /// The title of more about the same column, for the screen alone. `SheetEnd` closes it too.
    Annex(String),
    SheetEnd,
    /// A table among the steps of a calculation.
    WorkingTable(Table),
    /// A title, and the steps of a calculation.
    Working(String, Vec<Line>),
    /// Lines for a designer and a checker to sign on.
    Signatures,
}

#[derive(Clone, Serialize)]
pub struct Figure {
    /// Its file's name, without `.svg`.
    pub name: String,
    pub caption: String,
    #[serde(serialize_with = "as_markup")]
    pub svg: Svg,
    pub wide: bool,
    /// Whether the page shows it. It has its file either way.
    pub shown: bool,
}

fn as_markup<S: Serializer>(svg: &Svg, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(svg.markup())
}

impl Figure {
    /// `name` must be a safe file name already.
    pub fn new(name: impl Into<String>, caption: &str, draw: impl FnOnce(&str) -> Svg) -> Self {
        let caption = one_line(caption);
        let svg = draw(&caption);
        Self {
            name: name.into(),
            caption,
            wide: svg.width() > crate::chart::NARROW,
            svg,
            shown: true,
        }
    }

    /// No figure for a chart with nothing on it.
    pub fn of(name: impl Into<String>, caption: &str, chart: &Chart) -> Option<Self> {
        (!chart.is_empty()).then(|| Self::new(name, caption, |title| chart.render(title)))
    }
}

impl Part {
    pub fn new(id: &'static str, title: impl Into<String>) -> Self {
        Self {
            id,
            title: title.into(),
            basis: "",
            is_result: false,
            blocks: Vec::new(),
        }
    }

    pub fn results(id: &'static str, title: &str, basis: &'static str) -> Self {
        Self {
            basis,
            is_result: true,
            ..Self::new(id, title)
        }
    }

    pub fn text(&mut self, text: impl AsRef<str>) {
        self.blocks.push(Block::Text(one_line(text.as_ref())));
    }

    /// One column's calculation, which may be for the screen alone.
    pub fn chapter(&mut self, title: &str, is_printed: bool, fill: impl FnOnce(&mut Self)) {
        self.blocks.push(Block::Sheet(one_line(title), is_printed));
        fill(self);
        self.blocks.push(Block::SheetEnd);
    }

    pub fn table(&mut self, table: Table) {
        if !table.is_empty() {
            self.blocks
                .extend(table.split(PAGE_COLUMNS).into_iter().map(Block::Table));
        }
    }

    /// Adds figures, of which the page shows the first `shown`.
    pub fn figures(&mut self, figures: impl IntoIterator<Item = Figure>, shown: usize) {
        self.add_figures(&mut figures.into_iter(), shown);
    }

    fn add_figures(&mut self, source: &mut dyn Iterator<Item = Figure>, shown: usize) {
        let mut figures: Vec<Figure> = source.take(MOST_FIGURES).collect();
        figures
            .iter_mut()
            .skip(shown)
            .for_each(|figure| figure.shown = false);
        let hidden = figures.len().saturating_sub(shown);
        let example = figures.get(shown).map(|figure| figure.name.clone());
        match self.blocks.last_mut() {
            _ if figures.is_empty() => {}
            Some(Block::Figures(row)) => row.extend(figures),
            _ => self.blocks.push(Block::Figures(figures)),
        }
        if let Some(name) = example {
            self.blocks.push(Block::Note(format!(
                "Not shown here: {}, such as plots/{name}.svg.",
                count(hidden, "figure")
            )));
        }
        if source.next().is_some() {
            self.text(format!(
                "Only the first {MOST_FIGURES} are drawn. The data of all are in results.json."
            ));
        }
    }

    pub fn all_figures(&self) -> impl Iterator<Item = &Figure> {
        self.blocks.iter().flat_map(|block| match block {
            Block::Figures(figures) => figures.as_slice(),
            _ => &[],
        })
    }
}

impl Document {
    pub fn new(alerts: Vec<Alert>, mut parts: Vec<Part>) -> Self {
        parts.retain(|part| !part.blocks.is_empty());
        let mut names = Unique::default();
        for block in parts.iter_mut().flat_map(|part| &mut part.blocks) {
            if let Block::Figures(figures) = block {
                figures
                    .iter_mut()
                    .for_each(|figure| figure.name = names.claim(&figure.name));
            }
        }
        Self { alerts, parts }
    }

    pub fn figures(&self) -> impl Iterator<Item = &Figure> {
        self.parts.iter().flat_map(Part::all_figures)
    }

    /// The first figure of the results, to repeat at the top of the screen unless it comes next anyway.
    pub fn preview(&self) -> Option<&Figure> {
        self.leading_figures()
            .next()
            .filter(|_| self.parts.get(1).is_some_and(|part| !part.is_result))
    }

    /// The first figure of each part that holds results.
    pub fn leading_figures(&self) -> impl Iterator<Item = &Figure> {
        self.parts
            .iter()
            .filter(|part| part.is_result)
            .filter_map(|part| part.all_figures().next())
    }
}

/// One step of working, as it is printed.
#[derive(Serialize)]
pub struct Line {
    pub clause: String,
    pub basis: &'static str,
    pub text: String,
    /// The formula in symbols, and with its numbers. Both are empty for a value that has none.
    pub symbols: String,
    pub numbers: String,
    pub result: String,
}
