//! One column of the summary against another, with a series for each value of a third.

use std::collections::BTreeMap;

use fibrecol_study::results::{Design, LoadCheck, PlotRequest, Seismic, Units, Value};

use super::groups::{Groups, few_levels};
use crate::FEW_CASES;
use crate::chart::{Axis, Chart, Marker, Point, Range, Shape, Style, colour};
use crate::columns::{Column, Role, Row};
use crate::document::Figure;
use crate::labels::{column_label, given, with_unit};
use crate::names::slug;
use crate::order::Order;
use crate::survey::Survey;
use crate::svg::Stroke;

/// The most names that fit along an axis.
const MOST_NAMES: usize = 45;

/// The values of y at one x of one series.
#[derive(Default)]
struct Spread {
    range: Range,
    sum: f64,
    count: usize,
}

pub struct Trend<'a> {
    survey: &'a Survey,
    units: Units,
    x: &'a Column,
    y: &'a Column,
    groups: Groups<'a>,
    /// If there are any, these are the series, in place of the groups of `y`.
    formulas: Vec<&'a Column>,
    title: Option<String>,
    requested: bool,
    /// By series, and by the index of x among its levels. Every case counts.
    spreads: BTreeMap<(usize, usize), Spread>,
    /// By series. Only the cases that scatter plots show.
    points: BTreeMap<usize, Vec<Point>>,
}

impl<'a> Trend<'a> {
    pub fn requested(
        request: &PlotRequest,
        survey: &'a Survey,
        units: Units,
    ) -> Result<Self, String> {
        let find = |name: &str| {
            let column = survey.columns.find(name)?;
            if column.role == Role::Input && !survey.has_every_input {
                return Err(format!(
                    "`{name}` is not varied by a sweep, a table or a sample."
                ));
            }
            Ok(column)
        };
        let axes = [find(&request.x)?, find(&request.y)?];
        let trend = Self::new(
            axes,
            request.by.as_deref().map(find).transpose()?,
            survey,
            units,
        )?;
        Ok(Self {
            title: request.title.clone(),
            requested: true,
            ..trend
        })
    }

    pub fn new(
        [x, y]: [&'a Column; 2],
        by: Option<&'a Column>,
        survey: &'a Survey,
        units: Units,
    ) -> Result<Self, String> {
        if y.has_text {
            return Err(format!("`y` must be a number, and `{}` is text.", y.name));
        }
        if x.has_text
            && x.levels
                .as_ref()
                .is_none_or(|levels| levels.len() > MOST_NAMES)
        {
            return Err(format!(
                "`{}` has too many different texts for an axis.",
                x.name
            ));
        }
        if let Some(by) = by.filter(|by| by.has_text && few_levels(by).is_none()) {
            return Err(format!(
                "`{}` has more than {FEW_CASES} values, too many to tell apart.",
                by.name
            ));
        }
        let (spreads, points) = Default::default();
        Ok(Self {
            survey,
            units,
            x,
            y,
            groups: Groups { by, survey, units },
            formulas: Vec::new(),
            title: None,
            requested: false,
            spreads,
            points,
        })
    }

    pub fn of_formulas(
        x: &'a Column,
        formulas: &[&'a Column],
        survey: &'a Survey,
        units: Units,
    ) -> Option<Self> {
        Some(Self {
            formulas: formulas.to_vec(),
            ..Self::new([x, formulas.first()?], None, survey, units).ok()?
        })
    }

    pub fn add(&mut self, row: &Row, plotted: bool) {
        if self.formulas.is_empty() {
            self.add_to(self.groups.of(row), self.y, row, plotted);
        }
        for series in 0..self.formulas.len() {
            self.add_to(series, self.formulas[series], row, plotted);
        }
    }

    fn add_to(&mut self, series: usize, y: &Column, row: &Row, plotted: bool) {
        let (Some(x), Some(y)) = (row.get(self.x), row.number(y)) else {
            return;
        };
        let Some(position) = self.position(x) else {
            return;
        };
        let y = self.y.quantity.convert(y, self.units);
        if let Some(level) = self.x.level(x) {
            let spread = self.spreads.entry((series, level)).or_default();
            *spread = Spread {
                range: spread.range.with(y),
                sum: spread.sum + y,
                count: spread.count + 1,
            };
        }
        if plotted {
            self.points.entry(series).or_default().push([position, y]);
        }
    }

    fn position(&self, x: &Value) -> Option<f64> {
        match self.x.has_text {
            true => self.x.level(x).map(|level| level as f64),
            false => Some(self.x.quantity.convert(x.number()?, self.units)),
        }
    }

    fn label(&self, column: &Column) -> String {
        if column.is_result() && !self.formulas.is_empty() {
            return "Confined strength".to_owned();
        }
        column_label(column, &self.survey.columns, self.units)
    }

    fn series_label(&self, series: usize) -> String {
        match self.formulas.get(series).and_then(|y| y.formula()) {
            Some(formula) => formula.to_owned(),
            None => self.groups.label(series),
        }
    }

    pub fn why_empty(&self) -> Option<String> {
        (self.requested && self.points.is_empty() && self.spreads.is_empty()).then(|| {
            format!(
                "An entry of `plots` is not drawn: no case has both `{}` and `{}`.",
                self.x.name, self.y.name
            )
        })
    }

    pub fn figure(&self) -> Option<Figure> {
        let basis = |column: &Column| match column.analysis() {
            analysis if !column.is_result() || analysis == "measured" => None,
            "design" => Some(Design::BASIS),
            "seismic" => Some(Seismic::BASIS),
            _ => Some(LoadCheck::BASIS),
        };
        let stamp = &match (basis(self.x), basis(self.y)) {
            (Some(x), Some(y)) if x != y => format!("across: {x}; up: {y}"),
            (x, y) => y.or(x).unwrap_or_default().to_owned(),
        };
        let x = self.axis(self.x);
        let names = x.categories.len();
        let mut chart = Chart::new(x, self.axis(self.y))
            .stamped(stamp)
            .wide(self.points.len() > 8 || names > 12);
        let remark = if self.is_swept() {
            self.draw_spreads(&mut chart)
        } else {
            self.draw_points(&mut chart)
        };
        let caption = match &self.title {
            Some(title) => title.trim_end_matches('.').to_owned(),
            None => format!(
                "{} against {}",
                self.label(self.y),
                lower_first(&self.label(self.x))
            ),
        };
        let name = |column: &Column| slug(column.stem().trim_start_matches("column."));
        let y_name = match self.formulas[..] {
            [] => name(self.y),
            _ => "strength".to_owned(),
        };
        Figure::of(
            format!("{y_name}-against-{}", name(self.x)),
            &format!("{caption}.{remark}"),
            &chart,
        )
    }

    fn axis(&self, column: &Column) -> Axis {
        let label = with_unit(&self.label(column), column.quantity, self.units);
        let levels = column.levels.as_deref().unwrap_or_default();
        if column.has_text {
            return Axis::of_names(
                label,
                levels
                    .iter()
                    .map(|level| given(level, column.quantity, self.units))
                    .collect(),
            );
        }
        let is_whole = |level: &Value| {
            level
                .number()
                .is_some_and(|n| column.quantity.convert(n, self.units).fract() == 0.0)
        };
        Axis {
            whole: levels.len() > 1 && levels.iter().all(is_whole),
            ..Axis::fitted(label)
        }
    }

    /// Whether the cases at one x are like those at the next, so that a line between them means something.
    fn is_swept(&self) -> bool {
        let one_each = self.spreads.values().all(|spread| spread.count == 1);
        match self.x.role {
            _ if self.spreads.is_empty() => false,
            Role::Parameter => self.survey.is_grid() || (one_each && self.is_sole_parameter()),
            Role::Input => one_each,
            _ => false,
        }
    }

    fn is_sole_parameter(&self) -> bool {
        let is_by = |column: &Column| {
            self.groups
                .by
                .is_some_and(|by| by.id == column.id && few_levels(by).is_some())
        };
        let mut others = self.survey.independent().filter(|c| c.id != self.x.id);
        self.x.role == Role::Parameter && !self.survey.is_sampled && others.all(is_by)
    }

    fn draw_spreads(&self, chart: &mut Chart) -> &'static str {
        let levels = self.x.levels.as_deref().unwrap_or_default();
        let mut lines: BTreeMap<usize, Vec<Point>> = BTreeMap::new();
        let mut remark = "";
        for (&(series, level), spread) in &self.spreads {
            let Some(x) = self.position(&levels[level]) else {
                continue;
            };
            lines
                .entry(series)
                .or_default()
                .push([x, spread.sum / spread.count as f64]);
            if spread.range.varies() {
                let bar = Style::Whisker(Stroke::new(colour(series), 0.8));
                chart.add("", vec![[x, spread.range.low], [x, spread.range.high]], bar);
                remark = " Each point is the mean of the cases there, and its bar spans them all.";
            }
        }
        let count = lines.len();
        for (series, points) in lines {
            let style = match points.len() {
                _ if self.x.has_text => Style::Points(Marker::nth(series, 4.0)),
                ..=20 => Style::joined(series),
                _ => Style::curve(series, count),
            };
            chart.add(&self.series_label(series), sorted(points), style);
        }
        remark
    }

    fn draw_points(&self, chart: &mut Chart) -> &'static str {
        let total: usize = self.points.values().map(Vec::len).sum();
        let radius = if total > 200 { 1.7 } else { 3.4 };
        for (&series, points) in &self.points {
            let points = sorted(points.clone());
            // Named cases crossed with a sweep give several values at one x, which no line can join.
            let is_function =
                self.is_sole_parameter() && points.windows(2).all(|pair| pair[0][0] < pair[1][0]);
            let style = match is_function {
                true => Style::curve(series, self.points.len()),
                false if self.groups.by.is_none() && self.formulas.is_empty() => {
                    Style::Points(Marker::solid(Shape::Circle, colour(1), radius))
                }
                false => Style::scatter(series, radius),
            };
            chart.add(&self.series_label(series), points, style);
        }
        self.survey.thinning_remark()
    }
}

fn sorted(mut points: Vec<Point>) -> Vec<Point> {
    points.order_by(|a, b| a[0].total_cmp(&b[0]));
    points
}

fn lower_first(label: &str) -> String {
    let mut chars = label.chars();
    chars
        .next()
        .into_iter()
        .flat_map(char::to_lowercase)
        .chain(chars)
        .collect()
}
