//! A section to scale, with its zones, bars, FRP, axes and overall dimensions.

use fibrecol_study::results::{Drawing, Point, Quantity, Units, ZoneAreas};

use crate::chart::{Marker, NARROW, Range, Shape, Style, legend};
use crate::labels::{amount, zone};
use crate::svg::{Anchor, Canvas, FAINT, Font, INK, Pixel, Stroke, Svg, WHITE};
use crate::text::{one_line, short};

/// From light to dark, so that the zones differ in grey too.
const UNCONFINED: &str = "#f4f3f0";
const WRAP: &str = "#c5ddf1";
const TIES: &str = "#e3b269";
const BOTH: &str = "#5f9b8a";

const FRP: &str = "#b23a00";

const WRAP_LINE: Stroke = Stroke::new("#0b5c94", 3.0);
const SHEET_LINE: Stroke = Stroke::new(FRP, 3.5).dashed("6 2");
const STEEL_LINE: Stroke = Stroke::new("#4a4f57", 3.0);
const ANGLE_LINE: Stroke = Stroke::new(INK, 5.5);
const OLD_FACE: Stroke = Stroke::new(INK, 1.1).dashed("5 3");
const TIE_LINE: Stroke = Stroke::new(INK, 1.3);
const THIN: Stroke = Stroke::new(FAINT, 0.7);

/// The most pixels that the concrete takes, across and down.
const ROOM: Pixel = [320.0, 280.0];
const TOP: f64 = 46.0;

/// Millimetres to pixels.
struct View {
    scale: f64,
    origin: Pixel,
    xs: Range,
    ys: Range,
}

impl View {
    fn new(drawing: &Drawing) -> Self {
        let [xs, ys] =
            [0, 1].map(|k| Range::of(drawing.outline_mm.iter().flatten().map(|p| p[k])).widened());
        let scale = (ROOM[0] / xs.span()).min(ROOM[1] / ys.span());
        Self {
            scale,
            origin: [NARROW / 2.0 - scale * xs.middle(), TOP + scale * ys.high],
            xs,
            ys,
        }
    }

    fn place(&self, [x, y]: Point) -> Pixel {
        [
            self.origin[0] + self.scale * x,
            self.origin[1] - self.scale * y,
        ]
    }

    fn path(&self, points: &[Point]) -> Vec<Pixel> {
        points.iter().map(|&point| self.place(point)).collect()
    }

    /// The top left and bottom right corners of the concrete.
    fn corners(&self) -> [Pixel; 2] {
        [
            self.place([self.xs.low, self.ys.high]),
            self.place([self.xs.high, self.ys.low]),
        ]
    }
}

pub fn section(drawing: &Drawing, areas: &ZoneAreas, units: Units, title: &str) -> Svg {
    let (canvas, bottom) = draw(drawing, areas, units);
    canvas.finish([NARROW, bottom + 12.0], title)
}

/// Without its zones, and over the notes that specify its repair.
pub fn specified(drawing: &Drawing, notes: &[String], units: Units, title: &str) -> Svg {
    const LINE_HEIGHT: f64 = 15.0;
    const LINE_CHARACTERS: usize = 68;
    let (mut canvas, mut bottom) = draw(drawing, &ZoneAreas::default(), units);
    let wrapping = textwrap::Options::new(LINE_CHARACTERS);
    for note in notes {
        for (index, line) in textwrap::wrap(&one_line(note), &wrapping)
            .iter()
            .enumerate()
        {
            bottom += LINE_HEIGHT;
            let left = if index == 0 { 14.0 } else { 28.0 };
            canvas.text([left, bottom], line, Font::new(Anchor::Start));
        }
    }
    canvas.finish([NARROW, bottom + 12.0], title)
}

/// With the lowest pixel used.
fn draw(drawing: &Drawing, areas: &ZoneAreas, units: Units) -> (Canvas, f64) {
    let view = View::new(drawing);
    let mut canvas = Canvas::default();
    let outline: Vec<Vec<Pixel>> = drawing
        .outline_mm
        .iter()
        .map(|ring| view.path(ring))
        .collect();
    // FRP is far thinner than a line. It is stroked about the surface, and the concrete hides the inner half.
    let sheets = if drawing.sheets_mm.is_empty() {
        0.0
    } else {
        2.0 * SHEET_LINE.width + 2.0
    };
    let outside = |stroke: Stroke| Stroke {
        width: sheets + 2.0 * stroke.width,
        ..stroke
    };
    let steel = drawing.steel_jacket.as_ref();
    if let Some(stroke) = (drawing.wrapped.then_some(WRAP_LINE)).or(steel.map(|_| STEEL_LINE)) {
        let outer = &outline[..outline.len().min(1)];
        canvas.shape(outer, "none", Some(outside(stroke)));
        for angle in steel.iter().flat_map(|jacket| &jacket.angles_mm) {
            canvas.line(&view.path(angle), outside(ANGLE_LINE));
        }
        canvas.shape(outer, "none", Some(Stroke::new(WHITE, sheets)));
    }
    for sheet in &drawing.sheets_mm {
        canvas.line(
            &view.path(sheet),
            Stroke {
                width: 2.0 * SHEET_LINE.width,
                ..SHEET_LINE
            },
        );
    }
    canvas.shape(&outline, UNCONFINED, None);
    draw_zones(&mut canvas, &view, drawing);
    canvas.shape(&outline, "none", Some(Stroke::new(INK, 0.9)));
    let rings = [
        (&drawing.original_outline_mm, OLD_FACE),
        (&drawing.original_tie_line_mm, TIE_LINE),
        (&drawing.tie_line_mm, TIE_LINE),
    ];
    for (ring, stroke) in rings {
        if let Some(ring) = ring {
            canvas.shape(&[view.path(ring)], "none", Some(stroke));
        }
    }
    for (bars, fill) in [(&drawing.bars, INK), (&drawing.nsm_bars, FRP)] {
        for bar in bars {
            let radius = view.scale * bar.diameter_mm / 2.0;
            canvas.circle(view.place([bar.x_mm, bar.y_mm]), radius, fill, None);
        }
    }
    draw_axes(&mut canvas, &view);
    let mut bottom = draw_dimensions(&mut canvas, &view, units);
    if let Some(old) = &drawing.original_outline_mm {
        bottom = draw_jacket_dimensions(&mut canvas, &view, (old, bottom), units);
    }
    let legend = legend::draw(
        &mut canvas,
        &key(drawing, areas),
        [10.0, bottom + 6.0],
        NARROW - 20.0,
    );
    (canvas, bottom + legend)
}

fn draw_zones(canvas: &mut Canvas, view: &View, drawing: &Drawing) {
    let [wrap, ties] = [&drawing.wrap_zone_mm, &drawing.ties_zone_mm]
        .map(|zone| zone.as_ref().map(|z| view.path(z)));
    for (ring, fill) in [(&wrap, WRAP), (&ties, TIES)] {
        if let Some(ring) = ring {
            canvas.shape(&[ring], fill, None);
        }
    }
    if let (Some(wrap), Some(ties)) = (wrap, ties) {
        canvas.clipped(&[ties], |canvas| canvas.shape(&[wrap], BOTH, None));
    }
}

fn draw_axes(canvas: &mut Canvas, view: &View) {
    let ([left, top], [right, bottom]) = view.corners().into();
    let [x, y] = view.origin;
    let centre_line = THIN.dashed("12 3 2 3");
    let (x_end, y_end) = (right + 30.0, top - 30.0);
    canvas.line(&[[left - 14.0, y], [x_end, y]], centre_line);
    canvas.line(&[[x, bottom + 14.0], [x, y_end]], centre_line);
    canvas.shape(
        &[[[x_end, y], [x_end - 9.0, y - 3.0], [x_end - 9.0, y + 3.0]]],
        INK,
        None,
    );
    canvas.shape(
        &[[[x, y_end], [x - 3.0, y_end + 9.0], [x + 3.0, y_end + 9.0]]],
        INK,
        None,
    );
    canvas.text([x_end + 5.0, y - 1.0], "x", Font::new(Anchor::Start));
    canvas.text([x + 8.0, y_end + 1.0], "y", Font::new(Anchor::Start));
}

/// Returns the lowest pixel used.
fn draw_dimensions(canvas: &mut Canvas, view: &View, units: Units) -> f64 {
    let ([left, top], [right, bottom]) = view.corners().into();
    let (x, y) = (left - 28.0, bottom + 28.0);
    canvas.line(&[[left, y], [right, y]], THIN);
    canvas.line(&[[x, top], [x, bottom]], THIN);
    for end in [left, right] {
        canvas.line(&[[end, bottom + 12.0], [end, y + 5.0]], THIN);
    }
    for end in [top, bottom] {
        canvas.line(&[[left - 12.0, end], [x - 5.0, end]], THIN);
    }
    for [x, y] in [[left, y], [right, y], [x, top], [x, bottom]] {
        canvas.line(
            &[[x - 3.5, y + 3.5], [x + 3.5, y - 3.5]],
            Stroke::new(INK, 1.1),
        );
    }
    let length = |range: Range| amount(range.span(), Quantity::Length, units);
    canvas.text(
        [(left + right) / 2.0, y + 11.0],
        &length(view.xs),
        Font::new(Anchor::Middle),
    );
    canvas.text(
        [x - 11.0, (top + bottom) / 2.0],
        &length(view.ys),
        Font::new(Anchor::Middle).turned(90.0),
    );
    y + 20.0
}

/// A chain across the jacket and the old column, under the pixel `above`. Returns the lowest used.
fn draw_jacket_dimensions(
    canvas: &mut Canvas,
    view: &View,
    (old, above): (&[Point], f64),
    units: Units,
) -> f64 {
    let (old, y) = (Range::of(old.iter().map(|point| point[0])), above + 8.0);
    let stops = [view.xs.low, old.low, old.high, view.xs.high];
    let at = |x: f64| view.place([x, 0.0])[0];
    canvas.line(&[[at(stops[0]), y], [at(stops[3]), y]], THIN);
    for x in stops.map(at) {
        canvas.line(&[[x, y - 6.0], [x, y + 5.0]], THIN);
        canvas.line(
            &[[x - 3.5, y + 3.5], [x + 3.5, y - 3.5]],
            Stroke::new(INK, 1.1),
        );
    }
    for span in stops.windows(2) {
        let length = short(Quantity::Length.convert(span[1] - span[0], units));
        let middle = at((span[0] + span[1]) / 2.0);
        canvas.text([middle, y + 11.0], &length, Font::new(Anchor::Middle));
    }
    y + 20.0
}

fn key(drawing: &Drawing, areas: &ZoneAreas) -> Vec<(String, Style)> {
    let bars = crate::text::count(drawing.bars.len(), "bar");
    let steel = drawing.steel_jacket.as_ref();
    let by_wrap = steel.map_or_else(|| zone("wrap"), |_| "Confined by steel jacket".to_owned());
    let entries = [
        (
            areas.unconfined > 0.0,
            zone("unconfined"),
            Style::Area(UNCONFINED),
        ),
        (areas.wrap > 0.0, by_wrap, Style::Area(WRAP)),
        (areas.ties > 0.0, zone("ties"), Style::Area(TIES)),
        (areas.both > 0.0, zone("both"), Style::Area(BOTH)),
        (
            !drawing.bars.is_empty(),
            bars,
            Style::Points(Marker::solid(Shape::Circle, INK, 4.0)),
        ),
        (
            drawing.tie_line_mm.is_some() || drawing.original_tie_line_mm.is_some(),
            "Centre line of ties".to_owned(),
            Style::line(TIE_LINE),
        ),
        (
            drawing.wrapped,
            "FRP wrap".to_owned(),
            Style::line(WRAP_LINE),
        ),
        (
            !drawing.sheets_mm.is_empty(),
            "Longitudinal FRP".to_owned(),
            Style::line(SHEET_LINE),
        ),
        (
            !drawing.nsm_bars.is_empty(),
            crate::text::count(drawing.nsm_bars.len(), "near-surface bar"),
            Style::Points(Marker::solid(Shape::Circle, FRP, 3.0)),
        ),
        (
            drawing.original_outline_mm.is_some(),
            "Face of the old column".to_owned(),
            Style::line(OLD_FACE),
        ),
        (
            steel.is_some(),
            match steel.is_some_and(|jacket| jacket.battened) {
                true => "Steel battens".to_owned(),
                false => "Steel shell".to_owned(),
            },
            Style::line(STEEL_LINE),
        ),
        (
            steel.is_some_and(|jacket| !jacket.angles_mm.is_empty()),
            "Steel angles".to_owned(),
            Style::line(ANGLE_LINE),
        ),
    ];
    entries
        .into_iter()
        .filter(|(present, ..)| *present)
        .map(|(_, label, style)| (label, style))
        .collect()
}
