//! Strain and stress over the depth of a section: a row of panels for each state.

use fibrecol_study::results::{Profile, Quantity, Units};

use crate::chart::{Axis, Frame, Marker, Point, Range, Shape, Style, WIDE, legend};
use crate::labels::{with_unit, zone, zone_style};
use crate::svg::{Anchor, Canvas, FAINT, Font, INK, Stroke, Svg};

const PANEL: [f64; 2] = [212.0, 132.0];
const LEFT: f64 = 74.0;
const GAP: f64 = 28.0;
const TITLE: f64 = 26.0;

const NEUTRAL_AXIS: Stroke = Stroke::new(FAINT, 0.9).dashed("10 3 2 3");
const BAR: Style = Style::Points(Marker::solid(Shape::Circle, INK, 3.0));

/// The lines of one panel, as (value, depth below the compressed edge).
type Panel = Vec<(Vec<Point>, Style)>;

/// Each state has its heading. A column of panels shares one scale, so that states can be compared.
pub fn profiles(states: &[(String, Profile)], units: Units, title: &str) -> Svg {
    let states = states.to_vec();
    Svg::on_demand(WIDE, title, move || {
        let (canvas, height) = draw(&states, units);
        (canvas, height, None)
    })
}

/// Also gives the height.
fn draw(states: &[(String, Profile)], units: Units) -> (Canvas, f64) {
    let rows: Vec<[Panel; 3]> = states
        .iter()
        .map(|(_, profile)| panels(profile, units))
        .collect();
    let range = |column: usize, k: usize| {
        Range::of(
            rows.iter()
                .flat_map(|row| &row[column])
                .flat_map(|(points, _)| points)
                .map(|point| point[k]),
        )
    };
    let mut depths = Axis::fitted("").scale(range(0, 1), 4.0);
    std::mem::swap(&mut depths.low, &mut depths.high);
    let stress = |whose: &str| with_unit(whose, Quantity::Stress, units);
    let labels = [
        "Strain".to_owned(),
        stress("Concrete stress"),
        stress("Bar stress"),
    ];

    let mut canvas = Canvas::default();
    let mut bottom = 0.0;
    for (index, (row, (heading, profile))) in rows.iter().zip(states).enumerate() {
        let top = TITLE + index as f64 * (PANEL[1] + TITLE);
        canvas.text([LEFT, top - 10.0], heading, Font::new(Anchor::Start));
        for (column, panel) in row
            .iter()
            .enumerate()
            .filter(|(_, panel)| !panel.is_empty())
        {
            let left = LEFT + column as f64 * (PANEL[0] + GAP);
            let x = Axis::from_zero("").scale(range(column, 0), 3.0);
            let frame = Frame {
                x,
                y: depths.clone(),
                top_left: [left, top],
                bottom_right: [left + PANEL[0], top + PANEL[1]],
            };
            draw_panel(&mut canvas, &frame, panel, neutral_axis(profile, units));
            if column == 0 {
                frame.draw_y_axis(&mut canvas, &with_unit("Depth", Quantity::Length, units));
            }
            if index + 1 == rows.len() {
                bottom = frame.draw_x_axis(&mut canvas, &labels[column]).max(bottom);
            }
        }
    }
    canvas.text(
        [WIDE - 14.0, TITLE - 9.0],
        crate::labels::MEAN,
        Font::new(Anchor::End).small().coloured(FAINT),
    );
    let key = states
        .first()
        .map(|(_, profile)| key(profile))
        .unwrap_or_default();
    let legend = legend::draw(&mut canvas, &key, [10.0, bottom + 4.0], WIDE - 20.0);
    (canvas, bottom + legend + 10.0)
}

fn draw_panel(canvas: &mut Canvas, frame: &Frame, panel: &Panel, neutral_axis: Option<f64>) {
    frame.draw_grid(canvas);
    if let Some(depth) = neutral_axis {
        canvas.line(
            &[frame.x.low, frame.x.high].map(|x| frame.place([x, depth])),
            NEUTRAL_AXIS,
        );
    }
    for (points, style) in panel {
        style.draw(
            canvas,
            &points
                .iter()
                .map(|&point| frame.place(point))
                .collect::<Vec<_>>(),
            0.5,
        );
    }
}

fn depth(profile: &Profile, from_centroid: f64, units: Units) -> f64 {
    Quantity::Length.convert((profile.top_mm - from_centroid).abs(), units)
}

/// Its depth, if it lies within the section.
fn neutral_axis(profile: &Profile, units: Units) -> Option<f64> {
    let share = profile.top_strain / (profile.top_strain - profile.bottom_strain);
    (0.0..=1.0)
        .contains(&share)
        .then(|| share * depth(profile, profile.bottom_mm, units))
}

fn panels(profile: &Profile, units: Units) -> [Panel; 3] {
    let depth = |from_centroid| depth(profile, from_centroid, units);
    let stress = |stored| Quantity::Stress.convert(stored, units);
    let height = depth(profile.bottom_mm);
    let wedge = vec![
        [0.0, 0.0],
        [profile.top_strain, 0.0],
        [profile.bottom_strain, height],
        [0.0, height],
    ];
    let bars = profile
        .bars
        .iter()
        .map(|bar| [bar.strain, depth(bar.depth_mm)])
        .collect();
    let strains = vec![(wedge, Style::Area("#dbe8f4")), (bars, BAR)];

    let concrete = profile.zones.iter().map(|zone| {
        let points = zone
            .stress_MPa
            .iter()
            .zip(&zone.depth_mm)
            .map(|(&s, &d)| [stress(s), depth(d)]);
        (points.collect(), zone_style(&zone.name))
    });
    let steel = profile.bars.iter().flat_map(|bar| {
        let tip = [stress(bar.stress_MPa), depth(bar.depth_mm)];
        [
            (vec![[0.0, tip[1]], tip], Style::line(Stroke::new(INK, 0.9))),
            (vec![tip], BAR),
        ]
    });
    [strains, concrete.collect(), steel.collect()]
}

fn key(profile: &Profile) -> Vec<(String, Style)> {
    let zones = profile.zones.iter();
    let mut key: Vec<_> = zones
        .map(|z| (zone(&z.name), zone_style(&z.name)))
        .collect();
    key.extend((!profile.bars.is_empty()).then(|| ("Bars".to_owned(), BAR)));
    key.push(("Neutral axis".to_owned(), Style::line(NEUTRAL_AXIS)));
    key
}
