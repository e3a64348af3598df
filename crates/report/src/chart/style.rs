//! How a series looks. Colour is never the only difference between two of them.

use crate::svg::{Canvas, INK, Pixel, Stroke, WHITE};

/// After Okabe and Ito's set for colour-blind readers, darkened where a thin line would fade.
const COLOURS: [&str; 8] = [
    INK, "#0072b2", "#d55e00", "#009e73", "#b5508c", "#b8860b", "#3d9fd6", "#6a3d9a",
];
const DASHES: [&str; 5] = ["", "8 3.5", "2 2.5", "10 3 2 3", "4.5 3"];
const SHAPES: [Shape; 7] = [
    Shape::Circle,
    Shape::Square,
    Shape::Up,
    Shape::Diamond,
    Shape::Down,
    Shape::Cross,
    Shape::Plus,
];

pub const ALERT: &str = "#c1121f";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Circle,
    Square,
    Up,
    Diamond,
    Down,
    Cross,
    Plus,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Marker {
    pub shape: Shape,
    pub colour: &'static str,
    pub fill: &'static str,
    pub radius: f64,
}

impl Marker {
    pub const fn solid(shape: Shape, colour: &'static str, radius: f64) -> Self {
        Self {
            shape,
            colour,
            fill: colour,
            radius,
        }
    }

    pub const fn hollow(shape: Shape, colour: &'static str, radius: f64) -> Self {
        Self {
            shape,
            colour,
            fill: WHITE,
            radius,
        }
    }

    /// The marker of the series at `index`: 14 differ in grey.
    pub fn nth(index: usize, radius: f64) -> Self {
        let (shape, colour) = (SHAPES[index % SHAPES.len()], colour(index));
        match index / SHAPES.len() % 2 {
            0 => Self::solid(shape, colour, radius),
            _ => Self::hollow(shape, colour, radius),
        }
    }

    pub fn draw(self, canvas: &mut Canvas, points: &[Pixel]) {
        const PLUS: [Pixel; 12] = [
            [-0.35, -1.25],
            [0.35, -1.25],
            [0.35, -0.35],
            [1.25, -0.35],
            [1.25, 0.35],
            [0.35, 0.35],
            [0.35, 1.25],
            [-0.35, 1.25],
            [-0.35, 0.35],
            [-1.25, 0.35],
            [-1.25, -0.35],
            [-0.35, -0.35],
        ];
        let stroke = (self.fill != self.colour).then_some(Stroke::new(self.colour, 1.3));
        let corners: &[Pixel] = match self.shape {
            Shape::Circle => &[],
            Shape::Square => &[[-0.9, -0.9], [0.9, -0.9], [0.9, 0.9], [-0.9, 0.9]],
            Shape::Up => &[[0.0, -1.35], [1.2, 0.8], [-1.2, 0.8]],
            Shape::Down => &[[0.0, 1.35], [1.2, -0.8], [-1.2, -0.8]],
            Shape::Diamond => &[[0.0, -1.3], [1.15, 0.0], [0.0, 1.3], [-1.15, 0.0]],
            Shape::Plus => &PLUS,
            Shape::Cross => &PLUS.map(|[u, v]| [0.707 * (u - v), 0.707 * (u + v)]),
        };
        canvas.marks(points, self.radius, corners, self.fill, stroke);
    }
}

pub fn colour(index: usize) -> &'static str {
    COLOURS[index % COLOURS.len()]
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    /// A line, with a few markers spaced along it if it has one.
    Curve(Stroke, Option<Marker>),
    /// A marker at every point, and straight lines between them.
    Joined(Stroke, Marker),
    Points(Marker),
    /// An upright line with a cap at each end.
    Whisker(Stroke),
    /// A filled polygon.
    Area(&'static str),
}

impl Style {
    pub const fn line(stroke: Stroke) -> Self {
        Self::Curve(stroke, None)
    }

    /// Curve `index` of `count`. Dashes alone tell four apart; more get markers too.
    pub fn curve(index: usize, count: usize) -> Self {
        Self::Curve(
            Self::stroke(index),
            (count > 4).then(|| Marker::nth(index, 3.0)),
        )
    }

    /// A point of note on a curve, which looks like no series' own marker.
    pub fn key_point(shape: Shape, radius: f64) -> Self {
        Self::Points(Marker {
            shape,
            colour: INK,
            fill: "#ffe066",
            radius,
        })
    }

    /// One of many curves that share a look.
    pub fn thin(index: usize) -> Self {
        Self::line(Stroke {
            width: 0.9,
            ..Self::stroke(index)
        })
    }

    /// Small markers lose their shapes, so every other series is hollow as well.
    pub fn scatter(index: usize, radius: f64) -> Self {
        let marker = Marker::nth(index, radius);
        Self::Points(match index % 2 {
            0 => Marker::solid(marker.shape, marker.colour, radius),
            _ => Marker::hollow(marker.shape, marker.colour, radius + 0.3),
        })
    }

    pub fn joined(index: usize) -> Self {
        Self::Joined(Self::stroke(index), Marker::nth(index, 3.4))
    }

    /// The same curve, with a marker on each of its points.
    pub fn with_every_point(self) -> Self {
        match self {
            Self::Curve(stroke, marker) => Self::Joined(
                stroke,
                marker.unwrap_or(Marker::solid(Shape::Circle, stroke.colour, 2.5)),
            ),
            other => other,
        }
    }

    fn stroke(index: usize) -> Stroke {
        Stroke::new(colour(index), 1.6).dashed(DASHES[index % DASHES.len()])
    }

    /// `phase`, between 0 and 1, staggers the markers of curves that lie on one another.
    pub fn draw(self, canvas: &mut Canvas, points: &[Pixel], phase: f64) {
        match self {
            Self::Curve(stroke, _) if points.len() == 1 => {
                Marker::solid(Shape::Circle, stroke.colour, 2.5).draw(canvas, points);
            }
            Self::Curve(stroke, marker) => {
                canvas.line(points, stroke);
                if let Some(marker) = marker {
                    marker.draw(canvas, &spaced(points, phase));
                }
            }
            Self::Joined(stroke, marker) => {
                canvas.line(points, stroke);
                marker.draw(canvas, points);
            }
            Self::Points(marker) => marker.draw(canvas, points),
            Self::Whisker(stroke) => {
                canvas.line(points, stroke);
                points
                    .iter()
                    .for_each(|&[x, y]| canvas.line(&[[x - 3.0, y], [x + 3.0, y]], stroke));
            }
            Self::Area(fill) => canvas.shape(&[points], fill, Some(Stroke::new(INK, 0.6))),
        }
    }

    /// The sample in a legend, `width` long from `[x, y]`.
    pub fn draw_sample(self, canvas: &mut Canvas, [x, y]: Pixel, width: f64) {
        let middle = x + width / 2.0;
        let (stroke, marker) = match self {
            Self::Curve(stroke, marker) => (Some(stroke), marker),
            Self::Joined(stroke, marker) => (Some(stroke), Some(marker)),
            Self::Whisker(stroke) => (Some(stroke), None),
            Self::Points(marker) => (
                None,
                Some(Marker {
                    radius: marker.radius.max(3.0),
                    ..marker
                }),
            ),
            Self::Area(fill) => {
                let edge = Some(Stroke::new(INK, 0.6));
                return canvas.rectangle(
                    [middle - 10.0, y - 5.5],
                    [middle + 10.0, y + 5.5],
                    fill,
                    edge,
                );
            }
        };
        if let Some(stroke) = stroke {
            canvas.line(&[[x, y], [x + width, y]], stroke);
        }
        if let Some(marker) = marker {
            marker.draw(canvas, &[[middle, y]]);
        }
    }
}

/// Points at even distances along a line: at least one, however short it is.
fn spaced(points: &[Pixel], phase: f64) -> Vec<Pixel> {
    let length = |pair: &[Pixel]| {
        ((pair[1][0] - pair[0][0]).powi(2) + (pair[1][1] - pair[0][1]).powi(2)).sqrt()
    };
    let total: f64 = points.windows(2).map(length).sum();
    let gap = total / (total / 130.0).round().clamp(1.0, 8.0);
    let mut ahead = gap * (0.25 + 0.75 * phase);
    let mut found = Vec::new();
    for pair in points.windows(2) {
        let span = length(pair);
        while ahead < span {
            found.push([0, 1].map(|k| pair[0][k] + (pair[1][k] - pair[0][k]) * ahead / span));
            ahead += gap;
        }
        ahead -= span;
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn curves_differ_without_their_colour() {
        for count in 1..=crate::FEW_CASES {
            let grey = |index| match Style::curve(index, count) {
                Style::Curve(stroke, marker) => {
                    (stroke.dash, marker.map(|m| (m.shape, m.fill == WHITE)))
                }
                other => panic!("{other:?}"),
            };
            for i in 0..count {
                assert!((0..i).all(|j| grey(i) != grey(j)), "curve {i} of {count}");
            }
        }
    }
}
