//! Charts on two boxed axes. Nothing here knows about columns or units.

mod axis;
pub mod legend;
mod style;

pub use axis::{Axis, Range, Scale, round_step};
pub use style::{ALERT, Marker, Shape, Style, colour};

use crate::readings::{CurveName, Readings, Trace};
use crate::svg::{Anchor, Canvas, FAINT, Font, GRID, INK, Pixel, Stroke, Svg, WHITE, text_width};

/// Widths in pixels. Printed 90 mm and 150 mm wide, as journals set figures, the text is 7 pt.
pub const NARROW: f64 = 470.0;
pub const WIDE: f64 = 780.0;

/// A point in the units of the axes. One that is not finite leaves a gap in its curve.
pub type Point = [f64; 2];

#[derive(Clone)]
struct Series {
    label: String,
    curve: Option<CurveName>,
    points: Vec<Point>,
    style: Style,
}

#[derive(Clone, Default)]
pub struct Chart {
    x: Axis,
    y: Axis,
    series: Vec<Series>,
    legend: Vec<(String, Style)>,
    labels: Vec<(Point, String)>,
    /// Small print above the frame, which stays with the picture when it is copied.
    stamp: String,
    wide: bool,
    square: bool,
}

/// Where the axes lie on the canvas.
pub struct Frame {
    pub x: Scale,
    pub y: Scale,
    pub top_left: Pixel,
    pub bottom_right: Pixel,
}

impl Chart {
    pub fn new(x: Axis, y: Axis) -> Self {
        Self {
            x,
            y,
            ..Self::default()
        }
    }

    pub fn stamped(self, stamp: &str) -> Self {
        Self {
            stamp: stamp.to_owned(),
            ..self
        }
    }

    pub fn wide(self, wide: bool) -> Self {
        Self { wide, ..self }
    }

    /// A square frame, with one range on both axes.
    pub fn square(self) -> Self {
        Self {
            square: true,
            ..self
        }
    }

    /// Adds a series. An empty `label` keeps it out of the legend.
    pub fn add(&mut self, label: &str, points: Vec<Point>, style: Style) {
        if points.iter().any(is_finite) {
            self.explain(label, style);
            self.series.push(Series {
                label: label.to_owned(),
                curve: None,
                points,
                style,
            });
        }
    }

    /// Notes that the series which `add` adds follow a case's curve of this name.
    pub fn following(&mut self, case: usize, name: &str, add: impl FnOnce(&mut Self)) {
        let first = self.series.len();
        add(self);
        for series in &mut self.series[first..] {
            let name = name.to_owned();
            series.curve = Some(CurveName { case, name });
        }
    }

    /// Adds an entry to the legend, unless it is there.
    pub fn explain(&mut self, label: &str, style: Style) {
        if !label.is_empty()
            && !self
                .legend
                .iter()
                .any(|entry| entry.0 == label && entry.1 == style)
        {
            self.legend.push((label.to_owned(), style));
        }
    }

    /// Writes `text` beside a point.
    pub fn label(&mut self, at: Point, text: &str) {
        self.labels.push((at, crate::text::elide(text, 28)));
    }

    pub fn is_empty(&self) -> bool {
        self.series.is_empty()
    }

    pub fn render(&self, title: &str) -> Svg {
        let width = if self.wide { WIDE } else { NARROW };
        let chart = self.clone();
        Svg::on_demand(width, title, move || chart.draw(width))
    }

    fn draw(&self, width: f64) -> (Canvas, f64, Option<Readings>) {
        let frame = self.frame(width);
        let mut canvas = Canvas::default();
        frame.draw_grid(&mut canvas);
        frame.draw_y_axis(&mut canvas, &self.y.label);
        let bottom = frame.draw_x_axis(&mut canvas, &self.x.label);
        let corner = [frame.bottom_right[0], frame.top_left[1] - 9.0];
        canvas.text(
            corner,
            &self.stamp,
            Font::new(Anchor::End).small().coloured(FAINT),
        );

        // Labels go over the lines, and points over all.
        let (points, lines): (Vec<_>, Vec<_>) = self
            .series
            .iter()
            .partition(|s| matches!(s.style, Style::Points(_)));
        frame.draw_series(&mut canvas, &lines);
        self.draw_labels(&mut canvas, &frame);
        frame.draw_series(&mut canvas, &points);
        let legend = legend::draw(
            &mut canvas,
            &self.legend,
            [10.0, bottom + 4.0],
            width - 20.0,
        );
        (canvas, bottom + legend + 10.0, Some(self.readings(&frame)))
    }

    fn readings(&self, frame: &Frame) -> Readings {
        let trace = |series: &Series| Trace {
            label: series.label.clone(),
            curve: series.curve.clone(),
            points: Vec::from_iter(series.points.iter().map(|&at| (frame.place(at), at))),
        };
        Readings {
            axes: [&self.x, &self.y].map(|axis| axis.label.clone()),
            categories: [&self.x, &self.y].map(|axis| axis.categories.clone()),
            traces: self.series.iter().map(trace).collect(),
        }
    }

    fn frame(&self, width: f64) -> Frame {
        let points = || {
            self.series
                .iter()
                .flat_map(|s| &s.points)
                .filter(|point| is_finite(point))
        };
        let [mut xs, mut ys] = [0, 1].map(|k| Range::of(points().map(|point| point[k])));
        if self.square {
            xs = xs.with(ys.low).with(ys.high);
            ys = xs;
        }
        let y = self.y.scale(ys, 6.0);
        let left = (34.0 + y.widest_label()).max(62.0);
        let (top, right) = (20.0, width - 20.0);
        let height = match (self.square, self.wide) {
            (true, _) => right - left,
            (false, true) => 400.0,
            (false, false) => 280.0,
        };
        let mut x = self.x.scale(xs, if self.wide { 8.0 } else { 6.0 });
        if self.x.categories.is_empty() && x.is_crowded(right - left) {
            x = self.x.scale(xs, 3.5);
        }
        Frame {
            x,
            y,
            top_left: [left, top],
            bottom_right: [right, top + height],
        }
    }

    /// Earlier labels win: one that finds no free place is left out.
    fn draw_labels(&self, canvas: &mut Canvas, frame: &Frame) {
        let mut taken: Vec<[f64; 3]> = Vec::new();
        for (at, text) in self.labels.iter().filter(|(at, _)| is_finite(at)) {
            let ([x, y], width) = (frame.place(*at), text_width(text) * 0.87);
            let (after, before) = (x + 8.0, x - 8.0 - width);
            let places = [
                [after, y - 7.0],
                [before, y - 7.0],
                [after, y + 8.0],
                [before, y + 8.0],
            ];
            let free = places.into_iter().find(|&[x, y]| {
                let clear =
                    |&[x0, x1, y0]: &[f64; 3]| x > x1 || x + width < x0 || (y - y0).abs() > 12.0;
                x > frame.top_left[0]
                    && x + width < frame.bottom_right[0]
                    && taken.iter().all(clear)
            });
            if let Some([x, y]) = free {
                taken.push([x, x + width, y]);
                canvas.rectangle([x - 1.0, y - 5.5], [x + 0.95 * width, y + 5.5], WHITE, None);
                canvas.text([x, y], text, Font::new(Anchor::Start).small());
            }
        }
    }
}

fn is_finite(point: &Point) -> bool {
    point[0].is_finite() && point[1].is_finite()
}

impl Scale {
    fn widest_label(&self) -> f64 {
        self.ticks
            .iter()
            .map(|(_, label)| text_width(label))
            .fold(0.0, f64::max)
    }

    /// Whether level labels would touch on an axis `length` long.
    fn is_crowded(&self, length: f64) -> bool {
        let gap = |pair: &[(f64, String)]| length * (self.share(pair[1].0) - self.share(pair[0].0));
        self.ticks
            .windows(2)
            .any(|pair| gap(pair) < self.widest_label() + 5.0)
    }
}

impl Frame {
    pub fn place(&self, [x, y]: Point) -> Pixel {
        let ([left, top], [right, bottom]) = (self.top_left, self.bottom_right);
        [
            left + (right - left) * self.x.share(x),
            bottom + (top - bottom) * self.y.share(y),
        ]
    }

    fn draw_series(&self, canvas: &mut Canvas, all: &[&Series]) {
        for (index, series) in all.iter().enumerate() {
            for run in series
                .points
                .split(|point| !is_finite(point))
                .filter(|run| !run.is_empty())
            {
                let pixels: Vec<Pixel> = run.iter().map(|&point| self.place(point)).collect();
                // Steps of the golden ratio keep any number of curves' markers apart.
                series
                    .style
                    .draw(canvas, &pixels, (index as f64 * 0.382).fract());
            }
        }
    }

    pub fn draw_grid(&self, canvas: &mut Canvas) {
        let ([left, top], [right, bottom]) = (self.top_left, self.bottom_right);
        let stroke = |label: &str| Stroke::new(if label == "0" { "#999999" } else { GRID }, 0.7);
        let edge = Stroke::new(INK, 0.9);
        for (value, label) in &self.x.ticks {
            let [x, _] = self.place([*value, 0.0]);
            canvas.line(&[[x, top], [x, bottom]], stroke(label));
            canvas.line(&[[x, bottom], [x, bottom - 4.0]], edge);
        }
        for (value, label) in &self.y.ticks {
            let [_, y] = self.place([0.0, *value]);
            canvas.line(&[[left, y], [right, y]], stroke(label));
            canvas.line(&[[left, y], [left + 4.0, y]], edge);
        }
        canvas.rectangle(self.top_left, self.bottom_right, "none", Some(edge));
    }

    pub fn draw_y_axis(&self, canvas: &mut Canvas, label: &str) {
        let ([left, top], [_, bottom]) = (self.top_left, self.bottom_right);
        for (value, text) in &self.y.ticks {
            canvas.text(
                [left - 6.0, self.place([0.0, *value])[1]],
                text,
                Font::new(Anchor::End),
            );
        }
        let at = [left - self.y.widest_label() - 21.0, (top + bottom) / 2.0];
        canvas.text(
            at,
            &crate::text::elide(label, 50),
            Font::new(Anchor::Middle).turned(90.0),
        );
    }

    /// Returns the lowest pixel used.
    pub fn draw_x_axis(&self, canvas: &mut Canvas, label: &str) -> f64 {
        let ([left, _], [right, bottom]) = (self.top_left, self.bottom_right);
        let (font, depth) = if self.x.is_crowded(right - left) {
            (
                Font::new(Anchor::End).turned(60.0),
                0.87 * self.x.widest_label() + 18.0,
            )
        } else {
            (Font::new(Anchor::Middle), 20.0)
        };
        for (value, text) in &self.x.ticks {
            canvas.text([self.place([*value, 0.0])[0], bottom + 12.0], text, font);
        }
        if label.is_empty() {
            return bottom + depth;
        }
        let at = [(left + right) / 2.0, bottom + depth + 12.0];
        canvas.text(
            at,
            &crate::text::elide(label, 64),
            Font::new(Anchor::Middle),
        );
        bottom + depth + 22.0
    }
}
