//! The few SVG elements that the figures need. All text passes through here and is escaped.

use std::fmt::{self, Write};
use std::sync::{Arc, LazyLock};

use unicode_width::UnicodeWidthChar;

use crate::readings::Readings;
use crate::text::one_line;

/// Pixels, from the top left corner.
pub type Pixel = [f64; 2];

pub const FONT_SIZE: f64 = 13.0;
pub const INK: &str = "#1a1a1a";
pub const FAINT: &str = "#666666";
pub const GRID: &str = "#e3e3e3";
pub const WHITE: &str = "#ffffff";

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub colour: &'static str,
    pub width: f64,
    /// An SVG dash array; empty for a solid line.
    pub dash: &'static str,
}

impl Stroke {
    pub const fn new(colour: &'static str, width: f64) -> Self {
        Self {
            colour,
            width,
            dash: "",
        }
    }

    pub const fn dashed(self, dash: &'static str) -> Self {
        Self { dash, ..self }
    }
}

impl fmt::Display for Stroke {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            r#" stroke="{}" stroke-width="{}""#,
            self.colour,
            Short(self.width)
        )?;
        if !self.dash.is_empty() {
            write!(f, r#" stroke-dasharray="{}""#, self.dash)?;
        }
        Ok(())
    }
}

#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// How a text is set. Its position is the anchor, at half the height of a digit.
#[derive(Clone, Copy)]
pub struct Font {
    anchor: Anchor,
    size: f64,
    colour: &'static str,
    turn: f64,
}

impl Font {
    pub const fn new(anchor: Anchor) -> Self {
        Self {
            anchor,
            size: FONT_SIZE,
            colour: INK,
            turn: 0.0,
        }
    }

    pub const fn small(self) -> Self {
        Self { size: 11.0, ..self }
    }

    pub const fn coloured(self, colour: &'static str) -> Self {
        Self { colour, ..self }
    }

    /// Turned anticlockwise.
    pub const fn turned(self, degrees: f64) -> Self {
        Self {
            turn: degrees,
            ..self
        }
    }
}

/// A slightly generous width of `text` in Helvetica at [`FONT_SIZE`].
pub fn text_width(text: &str) -> f64 {
    let em = |c: char| match c {
        ' ' | '.' | ',' | ':' | ';' | '\'' | 'i' | 'j' | 'l' | 'f' | 't' | 'I' | '/' => 0.29,
        '(' | ')' | '[' | ']' | '-' | 'r' => 0.35,
        'm' | 'w' | 'M' | 'W' | '%' | '@' | '…' => 0.92,
        _ if c.width() == Some(2) => 1.05,
        _ if c.is_uppercase() => 0.73,
        _ => 0.58,
    };
    FONT_SIZE * text.chars().map(em).sum::<f64>()
}

/// A coordinate to a hundredth of a pixel.
struct Short(f64);

impl Short {
    /// By hand, since a scatter plot has thousands and `write!` takes several times as long.
    fn write_to(&self, text: &mut impl Write) -> fmt::Result {
        let hundredths = (self.0 * 100.0).round() as i64;
        let (whole, part) = (
            hundredths.unsigned_abs() / 100,
            hundredths.unsigned_abs() % 100,
        );
        let digit = |value: u64| char::from(b'0' + (value % 10) as u8);
        if hundredths < 0 {
            text.write_char('-')?;
        }
        match whole {
            100..1000 => [whole / 100, whole / 10, whole]
                .map(digit)
                .into_iter()
                .try_for_each(|c| text.write_char(c))?,
            _ => write!(text, "{whole}")?,
        }
        if part > 0 {
            for c in ['.', digit(part / 10), digit(part)] {
                text.write_char(c)?;
            }
        }
        Ok(())
    }
}

impl fmt::Display for Short {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_to(f)
    }
}

/// Adds a point's coordinates, each after its own text.
fn push_point(text: &mut String, point: Pixel, before: [&str; 2]) {
    for (coordinate, before) in point.into_iter().zip(before) {
        text.push_str(before);
        // Writing to a String cannot fail.
        let _ = Short(coordinate).write_to(text);
    }
}

fn escape(text: &str) -> String {
    one_line(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

fn outline(rings: &[impl AsRef<[Pixel]>], end: &str) -> String {
    let mut data = String::new();
    for ring in rings
        .iter()
        .map(AsRef::as_ref)
        .filter(|ring| !ring.is_empty())
    {
        for (i, &point) in ring.iter().enumerate() {
            push_point(&mut data, point, [if i == 0 { "M" } else { "L" }, ","]);
        }
        data.push_str(end);
    }
    data
}

/// A picture. Only [`Canvas`] writes its markup, so it is safe to put in a page as it is.
#[derive(Clone)]
pub struct Svg {
    width: f64,
    drawn: Arc<LazyLock<Drawn, Draw>>,
}

/// The markup, and a chart's readings.
type Drawn = (String, Option<Readings>);
type Draw = Box<dyn FnOnce() -> Drawn + Send>;

impl Svg {
    /// Drawn when it is first read, since the live page shows only a few of a report's figures.
    /// `draw` gives the canvas, its height and any readings.
    pub fn on_demand(
        width: f64,
        title: &str,
        draw: impl FnOnce() -> (Canvas, f64, Option<Readings>) + Send + 'static,
    ) -> Self {
        let title = title.to_owned();
        let finish = move || {
            let (canvas, height, readings) = draw();
            (canvas.markup([width, height], &title), readings)
        };
        let drawn = Arc::new(LazyLock::new(Box::new(finish) as Draw));
        Self { width, drawn }
    }

    /// Those of a chart; a drawing has none.
    pub fn readings(&self) -> Option<&Readings> {
        self.drawn.1.as_ref()
    }

    pub fn markup(&self) -> &str {
        &self.drawn.0
    }

    pub fn width(&self) -> f64 {
        self.width
    }
}

#[derive(Default)]
pub struct Canvas(String);

impl Canvas {
    fn add(&mut self, element: fmt::Arguments<'_>) {
        // Writing to a String cannot fail.
        let _ = self.0.write_fmt(element);
        self.0.push('\n');
    }

    pub fn line(&mut self, points: &[Pixel], stroke: Stroke) {
        self.lines(&[points], stroke);
    }

    pub fn lines(&mut self, lines: &[impl AsRef<[Pixel]>], stroke: Stroke) {
        self.add(format_args!(
            r#"<path d="{}" fill="none"{stroke}/>"#,
            outline(lines, "")
        ));
    }

    /// Closed rings, filled by the even-odd rule. `fill` may be "none".
    pub fn shape(
        &mut self,
        rings: &[impl AsRef<[Pixel]>],
        fill: &'static str,
        stroke: Option<Stroke>,
    ) {
        let stroke = stroke.map(|s| s.to_string()).unwrap_or_default();
        self.add(format_args!(
            r#"<path d="{}" fill="{fill}"{stroke}/>"#,
            outline(rings, "Z")
        ));
    }

    pub fn rectangle(
        &mut self,
        [x0, y0]: Pixel,
        [x1, y1]: Pixel,
        fill: &'static str,
        stroke: Option<Stroke>,
    ) {
        self.shape(&[[[x0, y0], [x1, y0], [x1, y1], [x0, y1]]], fill, stroke);
    }

    pub fn circle(
        &mut self,
        [x, y]: Pixel,
        radius: f64,
        fill: &'static str,
        stroke: Option<Stroke>,
    ) {
        let stroke = stroke.map(|s| s.to_string()).unwrap_or_default();
        let (x, y, radius) = (Short(x), Short(y), Short(radius));
        self.add(format_args!(
            r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{fill}"{stroke}/>"#
        ));
    }

    /// The same mark at each point: a ring of `corners` about it or, without any, a circle.
    pub fn marks(
        &mut self,
        points: &[Pixel],
        radius: f64,
        corners: &[Pixel],
        fill: &'static str,
        stroke: Option<Stroke>,
    ) {
        let stroke = stroke.map(|s| s.to_string()).unwrap_or_default();
        self.add(format_args!(r#"<g fill="{fill}"{stroke}>"#));
        let (before, first, after) = match corners {
            [] => (
                [r#"<circle cx=""#, r#"" cy=""#],
                [0.0; 2],
                format!("\" r=\"{}\"/>\n", Short(radius)),
            ),
            [first, ..] => {
                let mut sides = String::new();
                for pair in corners.windows(2) {
                    push_point(
                        &mut sides,
                        [0, 1].map(|k| radius * (pair[1][k] - pair[0][k])),
                        ["l", ","],
                    );
                }
                ([r#"<path d="M"#, ","], *first, sides + "z\"/>\n")
            }
        };
        for point in points {
            push_point(
                &mut self.0,
                [0, 1].map(|k| point[k] + radius * first[k]),
                before,
            );
            self.0.push_str(&after);
        }
        self.add(format_args!("</g>"));
    }

    pub fn text(&mut self, [x, y]: Pixel, text: &str, font: Font) {
        let anchor = match font.anchor {
            Anchor::Start => "start",
            Anchor::Middle => "middle",
            Anchor::End => "end",
        };
        // Not `dominant-baseline`: word processors and several PDF converters ignore it.
        let baseline = Short(y + 0.35 * font.size);
        let (x, y) = (Short(x), Short(y));
        let turn = match font.turn {
            0.0 => String::new(),
            turn => format!(r#" transform="rotate({} {x} {y})""#, Short(-turn)),
        };
        self.add(format_args!(
            r#"<text x="{x}" y="{baseline}" font-size="{}" text-anchor="{anchor}" fill="{}"{turn}>{}</text>"#,
            font.size,
            font.colour,
            escape(text)
        ));
    }

    /// Draws only inside `rings`. Pictures share one page, so the id is a hash of the rings: two
    /// that share an id then mean the same thing by it.
    pub fn clipped(&mut self, rings: &[impl AsRef<[Pixel]>], draw: impl FnOnce(&mut Self)) {
        let data = outline(rings, "Z");
        let fnv = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        let id = data.bytes().fold(0xcbf2_9ce4_8422_2325, fnv);
        self.add(format_args!(
            r#"<clipPath id="c{id:x}"><path d="{data}" clip-rule="evenodd"/></clipPath><g clip-path="url(#c{id:x})">"#
        ));
        draw(self);
        self.add(format_args!("</g>"));
    }

    /// `title` is what a screen reader says.
    pub fn finish(self, [width, height]: Pixel, title: &str) -> Svg {
        Svg::on_demand(width, title, move || (self, height, None))
    }

    fn markup(self, [width, height]: Pixel, title: &str) -> String {
        let (w, h) = (width.ceil(), height.ceil());
        format!(
            concat!(
                r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {w} {h}" width="{w}" height="{h}" role="img" "#,
                r#"font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" fill-rule="evenodd" stroke-linejoin="round">"#,
                "\n<title>{title}</title>\n",
                r#"<rect width="{w}" height="{h}" fill="white"/>"#,
                "\n{body}</svg>\n"
            ),
            w = w,
            h = h,
            title = escape(title),
            body = self.0
        )
    }
}
