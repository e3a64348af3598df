//! The P-Mx-My surface as a wire frame, in a parallel view from above.

use fibrecol_study::results::{Interaction, Quantity, Units};

use crate::chart::{Axis, NARROW, Range, colour};
use crate::labels::with_unit;
use crate::order::Order;
use crate::svg::{Anchor, Canvas, FAINT, Font, GRID, INK, Pixel, Stroke, Svg};

const FEWEST_ANGLES: usize = 4;
const MOST_MERIDIANS: usize = 36;
const RINGS: usize = 14;
const HEIGHT: f64 = 430.0;

/// Mx, My and P, in the study's units.
type Node = [f64; 3];

pub struct Surface {
    units: Units,
    /// One for each angle in turn, by rising load.
    meridians: Vec<(f64, Vec<Option<Node>>)>,
    closed: bool,
}

/// Whether rising angles leave a gap back to the first that is no wider than their own steps.
pub fn goes_all_round(angles: &[f64]) -> bool {
    let widest = angles
        .windows(2)
        .map(|pair| pair[1] - pair[0])
        .fold(0.0, f64::max);
    angles.len() >= 3 && 360.0 - (angles[angles.len() - 1] - angles[0]) <= widest + 1e-6
}

impl Surface {
    /// None for too few diagrams, or too few points, to look like a surface.
    pub fn new(diagrams: &[Interaction], units: Units) -> Option<Self> {
        let meridian = |diagram: &Interaction| {
            let curve = diagram
                .curve
                .as_ref()
                .filter(|curve| curve.axial_load_kN.len() >= 3)?;
            let (sin, cos) = diagram.angle_deg.to_radians().sin_cos();
            let mut points: Vec<_> = curve.axial_load_kN.iter().zip(&curve.moment_kNm).collect();
            points.order_by(|a, b| a.0.total_cmp(b.0));
            let node = |(&load, &moment): (&f64, &Option<f64>)| {
                let moment = Quantity::Moment.convert(moment?, units);
                Some([
                    moment * cos,
                    moment * sin,
                    Quantity::Force.convert(load, units),
                ])
            };
            Some((diagram.angle_deg, points.into_iter().map(node).collect()))
        };
        let mut meridians: Vec<(f64, Vec<Option<Node>>)> =
            diagrams.iter().filter_map(meridian).collect();
        meridians.order_by(|a, b| a.0.total_cmp(&b.0));
        meridians.dedup_by(|a, b| a.0 == b.0);
        let closed = goes_all_round(
            &meridians
                .iter()
                .map(|(angle, _)| *angle)
                .collect::<Vec<_>>(),
        );
        (meridians.len() >= FEWEST_ANGLES).then_some(Self {
            units,
            meridians,
            closed,
        })
    }

    pub fn render(&self, title: &str) -> Svg {
        let nodes = || self.meridians.iter().flat_map(|(_, nodes)| nodes).flatten();
        let view = View::new([0, 1, 2].map(|k| Range::of(nodes().map(|node| node[k]))));
        let mut canvas = Canvas::default();
        view.draw_box(&mut canvas, self.units);
        let [far, near] = self.edges(&view);
        canvas.lines(&far, Stroke::new("#c4dbec", 0.7));
        canvas.lines(&near, Stroke::new(colour(1), 0.9));
        canvas.text(
            [NARROW - 20.0, 11.0],
            crate::labels::MEAN,
            Font::new(Anchor::End).small().coloured(FAINT),
        );
        canvas.finish([NARROW, HEIGHT], title)
    }

    /// The edges of the facets that face away from the viewer, and of those that face them.
    fn edges(&self, view: &View) -> [Vec<[Pixel; 2]>; 2] {
        let count = self.meridians.len();
        let mut edges = [Vec::new(), Vec::new()];
        for index in 0..if self.closed { count } else { count - 1 } {
            let (from, to) = (
                &self.meridians[index].1,
                &self.meridians[(index + 1) % count].1,
            );
            for (level, (from_pair, to_pair)) in from.windows(2).zip(to.windows(2)).enumerate() {
                let [Some(a), Some(b), Some(c), Some(d)] =
                    [from_pair[0], to_pair[0], to_pair[1], from_pair[1]]
                        .map(|node| Some(view.place(node?)))
                else {
                    continue;
                };
                // The cross product of a facet's diagonals changes sign as it turns away.
                let is_near = (c[0] - a[0]) * (d[1] - b[1]) < (c[1] - a[1]) * (d[0] - b[0]);
                let side = &mut edges[usize::from(is_near)];
                side.extend((index % count.div_ceil(MOST_MERIDIANS) == 0).then_some([a, d]));
                // A near facet draws its other side too, or the outline would fray.
                let closes = if is_near {
                    count <= MOST_MERIDIANS
                } else {
                    !self.closed && index + 2 == count
                };
                side.extend(closes.then_some([b, c]));
                side.extend((level % from.len().div_ceil(RINGS) == 0).then_some([a, b]));
            }
        }
        edges
    }
}

/// The viewer stands over the corner of greatest Mx and My. Both moments have one scale.
struct View {
    scales: [crate::chart::Scale; 3],
}

impl View {
    /// Where the far corner of the floor lies, and how far each axis runs on the page.
    const ORIGIN: Pixel = [268.0, 262.0];
    const RUNS: [Pixel; 3] = [[-178.0, 56.0], [160.0, 64.0], [0.0, -240.0]];

    fn new([mx, my, loads]: [Range; 3]) -> Self {
        let moments = Axis::from_zero("").scale(mx.with(my.low).with(my.high), 3.5);
        Self {
            scales: [
                moments.clone(),
                moments,
                Axis::from_zero("").scale(loads, 5.0),
            ],
        }
    }

    /// From shares of the three axes.
    fn corner(shares: [f64; 3]) -> Pixel {
        [0, 1].map(|k| {
            Self::ORIGIN[k]
                + (0..3)
                    .map(|axis| shares[axis] * Self::RUNS[axis][k])
                    .sum::<f64>()
        })
    }

    fn place(&self, node: Node) -> Pixel {
        Self::corner([0, 1, 2].map(|axis| self.scales[axis].share(node[axis])))
    }

    /// The floor and the two far walls, with their ticks.
    fn draw_box(&self, canvas: &mut Canvas, units: Units) {
        for (axis, scale) in self.scales.iter().enumerate() {
            for (value, label) in &scale.ticks {
                let at = scale.share(*value);
                let (path, nudge, anchor) = match axis {
                    0 => (
                        [[at, 1.0, 0.0], [at, 0.0, 0.0], [at, 0.0, 1.0]],
                        [5.0, 9.0],
                        Anchor::Start,
                    ),
                    1 => (
                        [[1.0, at, 0.0], [0.0, at, 0.0], [0.0, at, 1.0]],
                        [-5.0, 9.0],
                        Anchor::End,
                    ),
                    _ => (
                        [[1.0, 0.0, at], [0.0, 0.0, at], [0.0, 1.0, at]],
                        [-6.0, -2.0],
                        Anchor::End,
                    ),
                };
                let path = path.map(Self::corner);
                canvas.line(&path, Stroke::new(GRID, 0.8));
                canvas.text(
                    [path[0][0] + nudge[0], path[0][1] + nudge[1]],
                    label,
                    Font::new(anchor),
                );
            }
        }
        let far = [
            [1.0, 0.0, 1.0],
            [0.0, 0.0, 1.0],
            [0.0, 1.0, 1.0],
            [0.0, 1.0, 0.0],
            [0.0; 3],
            [1.0, 0.0, 0.0],
        ];
        canvas.line(&far.map(Self::corner), Stroke::new("#bbbbbb", 0.8));
        let near = [
            [1.0, 0.0, 1.0],
            [1.0, 0.0, 0.0],
            [1.0, 1.0, 0.0],
            [0.0, 1.0, 0.0],
        ];
        canvas.line(&near.map(Self::corner), Stroke::new(INK, 0.9));
        let middle = Font::new(Anchor::Middle);
        canvas.text(
            [385.0, 398.0],
            &with_unit("Mx", Quantity::Moment, units),
            middle,
        );
        canvas.text(
            [120.0, 394.0],
            &with_unit("My", Quantity::Moment, units),
            middle,
        );
        canvas.text(
            [20.0, 198.0],
            &with_unit("Axial load", Quantity::Force, units),
            middle.turned(90.0),
        );
    }
}
