//! One curve of every case on one pair of axes, for a study with too many to name each.

use fibrecol_study::results::{CaseResult, Quantity, Units};

use super::Groups;
use crate::chart::{Axis, Chart, Point, Style};
use crate::columns::Row;
use crate::document::Figure;
use crate::labels::with_unit;
use crate::order::Order;

/// A curve is thinned to about this many points, to keep the page light.
const POINTS: usize = 60;

/// Which curve a bundle gathers, and the name and label of the column on each axis.
pub struct Kind {
    curve: &'static str,
    file: &'static str,
    caption: &'static str,
    /// Each a column's name, its label and what it measures.
    axes: [(&'static str, &'static str, Quantity); 2],
}

pub const KINDS: &[Kind] = &[
    Kind {
        curve: "axial",
        file: "axial",
        caption: "axial curve",
        axes: [
            ("strain", "Axial strain", Quantity::Strain),
            ("load_kN", "Axial load", Quantity::Force),
        ],
    },
    Kind {
        curve: "moment_curvature.0",
        file: "moment-curvature",
        caption: "first moment-curvature curve",
        axes: [
            ("curvature_per_m", "Curvature", Quantity::Curvature),
            ("moment_kNm", "Moment", Quantity::Moment),
        ],
    },
    Kind {
        curve: "interaction.0",
        file: "interaction",
        caption: "first P-M diagram",
        axes: [
            ("moment_kNm", "Moment", Quantity::Moment),
            ("axial_load_kN", "Axial load", Quantity::Force),
        ],
    },
    Kind {
        curve: "ductility",
        file: "force-displacement",
        caption: "force-displacement curve",
        axes: [
            ("displacement_mm", "Displacement", Quantity::Length),
            ("shear_kN", "Lateral force", Quantity::Force),
        ],
    },
    Kind {
        curve: "member",
        file: "member",
        caption: "load-deflection curve",
        axes: [
            (
                "deflection_mm",
                "Deflection at mid-height",
                Quantity::Length,
            ),
            ("load_kN", "Axial load", Quantity::Force),
        ],
    },
];

pub struct Bundle<'a> {
    kind: &'static Kind,
    groups: Groups<'a>,
    units: Units,
    curves: Vec<(usize, Vec<Point>)>,
}

impl<'a> Bundle<'a> {
    pub fn new(kind: &'static Kind, groups: Groups<'a>, units: Units) -> Self {
        Self {
            kind,
            groups,
            units,
            curves: Vec::new(),
        }
    }

    pub fn add(&mut self, case: &CaseResult, row: &Row) {
        if let Some(points) = self.points(case) {
            self.curves.push((self.groups.of(row), points));
        }
    }

    fn points(&self, case: &CaseResult) -> Option<Vec<Point>> {
        let columns = case
            .curves()
            .iter()
            .find(|curve| curve.name == self.kind.curve)?
            .curve
            .columns();
        let [xs, ys] = self
            .kind
            .axes
            .map(|(name, ..)| columns.iter().find(|column| column.name == name));
        let (xs, ys) = (xs?, ys?);
        let point = |(x, y): (&Option<f64>, &Option<f64>)| {
            Some([
                xs.quantity.convert((*x)?, self.units),
                ys.quantity.convert((*y)?, self.units),
            ])
        };
        let mut points: Vec<Point> = xs.values.iter().zip(&ys.values).filter_map(point).collect();
        if ys.name == "axial_load_kN" {
            points.order_by(|a, b| a[1].total_cmp(&b[1]));
        }
        Some(thinned(&points))
    }

    pub fn figure(&self) -> Option<Figure> {
        let [x, y] = self
            .kind
            .axes
            .map(|(_, label, quantity)| Axis::from_zero(with_unit(label, quantity, self.units)));
        let mut chart = Chart::new(x, y).stamped(crate::labels::MEAN).wide(true);
        let mut curves: Vec<_> = self.curves.iter().collect();
        curves.order_by_key(|(group, _)| *group);
        for (group, points) in curves {
            chart.add(
                &self.groups.label(*group),
                points.clone(),
                Style::thin(*group),
            );
        }
        Figure::of(
            self.kind.file,
            &format!("The {} of each case.", self.kind.caption),
            &chart,
        )
    }
}

/// Keeps the ends, and both sides of every peak and drop.
fn thinned(points: &[Point]) -> Vec<Point> {
    let step = points.len().div_ceil(POINTS);
    let is_kept = |&index: &usize| {
        let Some([before, at, after]) = points.get(index.saturating_sub(1)..index + 2) else {
            return true;
        };
        index % step == 0 || (at[1] - before[1]) * (after[1] - at[1]) < 0.0
    };
    (0..points.len())
        .filter(is_kept)
        .map(|index| points[index])
        .collect()
}
