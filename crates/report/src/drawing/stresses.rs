//! The section twice, to scale: coloured by its strain, and by the stress of its concrete.

use fibrecol_study::results::{MappedBar, MappedZone, Point, Quantity, StressMap, Units};

use super::bands::Bands;
use crate::chart::{Marker, Range, Shape, Style, WIDE, legend};
use crate::labels::{MEAN, with_unit};
use crate::order::Order;
use crate::svg::{Anchor, Canvas, FAINT, Font, INK, Pixel, Stroke, Svg, WHITE};
use crate::text::number;

/// The most pixels that the concrete takes, across and down.
const ROOM: Pixel = [270.0, 210.0];
const TOP: f64 = 56.0;
/// How far the neutral axis runs past the concrete.
const OVERHANG: f64 = 10.0;
const LEAST_BAR_RADIUS: f64 = 2.2;

const PULLED: &str = "#08519c";
const NEUTRAL_AXIS: Stroke = Stroke::new(INK, 1.3).dashed("10 3 2 3");
const ZONE_EDGE: Stroke = Stroke::new(FAINT, 0.6);

/// Millimetres to the pixels of one of the two pictures.
struct View {
    scale: f64,
    origin: Pixel,
    corners: [Pixel; 2],
}

impl View {
    fn new(map: &StressMap, left: f64) -> Self {
        let points = || map.zones.iter().flat_map(|zone| &zone.rings_mm).flatten();
        let [xs, ys] = [0, 1].map(|k| Range::of(points().map(|point| point[k])).widened());
        let scale = (ROOM[0] / xs.span()).min(ROOM[1] / ys.span());
        let middle = [left + 24.0 + ROOM[0] / 2.0, TOP + ROOM[1] / 2.0];
        let half = [xs, ys].map(|range| scale * range.span() / 2.0 + OVERHANG);
        Self {
            scale,
            origin: [
                middle[0] - scale * xs.middle(),
                middle[1] + scale * ys.middle(),
            ],
            corners: [-1.0, 1.0].map(|side| [0, 1].map(|k| middle[k] + side * half[k])),
        }
    }

    fn place(&self, [x, y]: Point) -> Pixel {
        [
            self.origin[0] + self.scale * x,
            self.origin[1] - self.scale * y,
        ]
    }

    fn rings(&self, zone: &MappedZone) -> Vec<Vec<Pixel>> {
        let ring = |ring: &Vec<Point>| ring.iter().map(|&point| self.place(point)).collect();
        zone.rings_mm.iter().map(ring).collect()
    }

    /// The piece of the line through two points that lies in the picture.
    fn crossing(&self, line: [Point; 2]) -> Option<[Pixel; 2]> {
        let [from, to] = line.map(|point| self.place(point));
        let (mut first, mut last) = (f64::NEG_INFINITY, f64::INFINITY);
        for k in 0..2 {
            let [a, b] = self
                .corners
                .map(|corner| (corner[k] - from[k]) / (to[k] - from[k]));
            (first, last) = (first.max(a.min(b)), last.min(a.max(b)));
        }
        let at = |share: f64| [0, 1].map(|k| from[k] + share * (to[k] - from[k]));
        (first < last).then(|| [at(first), at(last)])
    }
}

pub fn stresses(heading: &str, map: &StressMap, units: Units, title: &str) -> Svg {
    let mut canvas = Canvas::default();
    canvas.text([14.0, 16.0], heading, Font::new(Anchor::Start));
    let strains = map.zones.iter().map(|zone| zone.strain.clone()).collect();
    let in_units = |zone: &MappedZone| {
        let stresses = zone.stress_MPa.iter();
        stresses
            .map(|&stress| Quantity::Stress.convert(stress, units))
            .collect()
    };
    let pictures: [(String, Vec<Vec<f64>>); 2] = [
        ("Strain".to_owned(), strains),
        (
            with_unit("Concrete stress", Quantity::Stress, units),
            map.zones.iter().map(in_units).collect(),
        ),
    ];
    let mut key = Vec::new();
    for ((label, values), left) in pictures.iter().zip([0.0, WIDE / 2.0]) {
        let (view, range) = (View::new(map, left), Range::of(values.concat()));
        let bands = Bands::covering(range);
        for (zone, values) in map.zones.iter().zip(values) {
            fill(
                &mut canvas,
                &view,
                zone,
                &bands.along(&zone.depth_mm, values),
            );
        }
        key = draw_lines_and_bars(&mut canvas, &view, map);
        let [[start, _], [end, _]] = view.corners;
        let label = format!("{label}: {}", span(range));
        canvas.text(
            [(start + end) / 2.0, TOP - 18.0],
            &label,
            Font::new(Anchor::Middle),
        );
        bands.draw_key(&mut canvas, [end + 6.0, TOP + ROOM[1] / 2.0]);
    }
    let bottom = TOP + ROOM[1] + OVERHANG + 4.0;
    let bottom = bottom + legend::draw(&mut canvas, &key, [10.0, bottom], WIDE - 20.0) + 10.0;
    let small = |anchor| Font::new(anchor).small().coloured(FAINT);
    canvas.text([14.0, bottom], &footnote(map, units), small(Anchor::Start));
    canvas.text([WIDE - 14.0, bottom], MEAN, small(Anchor::End));
    canvas.finish([WIDE, bottom + 12.0], title)
}

/// Each colour runs on to the far side, under the next, so that no seam shows between them.
fn fill(canvas: &mut Canvas, view: &View, zone: &MappedZone, runs: &[(f64, &'static str)]) {
    let ([x, y], far) = (zone.direction, (ROOM[0] + ROOM[1]) / view.scale);
    let at =
        |(depth, along): (f64, f64)| view.place([depth * x + along * y, depth * y - along * x]);
    canvas.clipped(&view.rings(zone), |canvas| {
        for &(from, colour) in runs {
            let corners = [(from, -far), (from, far), (far, far), (far, -far)];
            canvas.shape(&[corners.map(at)], colour, None);
        }
    });
}

/// Returns the legend of what it drew.
fn draw_lines_and_bars(canvas: &mut Canvas, view: &View, map: &StressMap) -> Vec<(String, Style)> {
    let mut key = Vec::new();
    for zone in &map.zones {
        canvas.shape(&view.rings(zone), "none", Some(ZONE_EDGE));
    }
    key.extend((map.zones.len() > 1).then_some(("Edge of a zone", Style::line(ZONE_EDGE))));
    for sheet in &map.sheets {
        let (label, stroke) = match sheet.strain {
            None => ("Sheet, unstressed", Stroke::new("#b5b5b5", 3.5)),
            Some(..0.0) => ("Sheet in tension", Stroke::new(PULLED, 3.5)),
            Some(_) => ("Sheet in compression", Stroke::new(INK, 3.5)),
        };
        canvas.line(&sheet.ends_mm.map(|end| view.place(end)), stroke);
        key.push((label, Style::line(stroke)));
    }
    if let Some(line) = map.neutral_axis_mm.and_then(|line| view.crossing(line)) {
        canvas.line(&line, NEUTRAL_AXIS);
        key.push(("Neutral axis", Style::line(NEUTRAL_AXIS)));
    }
    for bar in &map.bars {
        let (label, marker) = bar_marker(bar);
        let radius = (view.scale * bar.diameter_mm / 2.0).max(LEAST_BAR_RADIUS);
        let centre = view.place(bar.centre_mm);
        canvas.circle(centre, radius + 1.3, WHITE, None);
        Marker { radius, ..marker }.draw(canvas, &[centre]);
        key.push((label, Style::Points(marker)));
    }
    key.order_by_key(|entry| entry.0);
    key.dedup_by_key(|entry| entry.0);
    Vec::from_iter(
        key.into_iter()
            .map(|(label, style)| (label.to_owned(), style)),
    )
}

fn bar_marker(bar: &MappedBar) -> (&'static str, Marker) {
    let hollow = |shape, colour| Marker::hollow(shape, colour, 4.0);
    let solid = |colour| Marker::solid(Shape::Circle, colour, 4.0);
    match (bar.is_frp, bar.has_yielded, bar.stress_MPa) {
        (true, _, 0.0) => ("FRP bar, unstressed", hollow(Shape::Diamond, FAINT)),
        (true, _, ..0.0) => ("FRP bar in tension", hollow(Shape::Diamond, PULLED)),
        (true, ..) => ("FRP bar in compression", hollow(Shape::Diamond, INK)),
        (_, true, ..0.0) => ("Bar yielded in tension", solid(PULLED)),
        (_, true, _) => ("Bar yielded in compression", solid(INK)),
        (_, _, ..0.0) => ("Bar in tension", hollow(Shape::Circle, PULLED)),
        _ => ("Bar in compression", hollow(Shape::Circle, INK)),
    }
}

fn span(range: Range) -> String {
    match [range.low, range.high].map(number) {
        [low, high] if low == high => low,
        [low, high] => format!("{low} to {high}"),
    }
}

fn footnote(map: &StressMap, units: Units) -> String {
    let mut note =
        "Compression is positive, x runs right and y up. White concrete carries nothing."
            .to_owned();
    let steel = map.bars.iter().filter(|bar| !bar.is_frp);
    let range = Range::of(steel.map(|bar| Quantity::Stress.convert(bar.stress_MPa, units)));
    if range.low.is_finite() {
        note += &format!(" Bars: {} {}.", span(range), Quantity::Stress.unit(units));
    }
    note
}
