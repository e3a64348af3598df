//! The longitudinal bars, and the size of any bar or tie.

use fibrecol_materials::Steel;
use fibrecol_section::{BarSize, Bars, MAX_BARS, PlacedBar};

use super::shape::Coordinates;
use super::steel;
use crate::read::{
    Echo, Fault, Key, Keys, Names, Node, Range, count, flag, group, keys, number, prefixed,
};
use crate::units::Quantity::{Area, Length, Number};

pub(super) const COVER: Range = Range::new(Length, 0.1, 1000.0).bare(5.0, 500.0).or_zero();

/// An area that was written for one diameter is wrong for another.
pub const NEW_SIZE: &[(&str, &[&str])] = &[("diameter", &["area"])];

keys! {
    pub struct Size {
        /// Diameter, or a name such as T25, Ø25, 25M or "#8".
        diameter: Option<BarSize> => diameter(),
        /// Area of one bar, in place of that of its diameter. Alone, it implies a round bar.
        area: Option<f64> => number(Range::new(Area, 0.2, 100e3).bare(3.0, 100e3)),
        /// Share of the area lost to corrosion. The bars do not move.
        area_loss: Option<f64> => number(Range::share(0.0, 0.99)).label("Area lost").otherwise("0"),
    }
}

keys! {
    struct Layout {
        /// Diameter of the four corner bars in rows.
        corner_diameter: Option<BarSize> =>
            diameter().label("Corner bar diameter").otherwise("as the others"),
        /// Bars on each face that runs along x, corners included.
        along_width: Option<usize> => count(2, MAX_BARS).label("Bars along the width"),
        /// Bars on each face that runs along y, corners included.
        along_depth: Option<usize> => count(2, MAX_BARS).label("Bars along the depth"),
        /// Bars evenly round a circle, a ring or an ellipse.
        count: Option<usize> => count(1, MAX_BARS).label("Bars"),
        /// Angle of a ring's first bar, from +y toward +x.
        first_at: f64 = 0.0 => number(Range::ANGLE).label("First bar at").unechoed(),
        /// Bars at any position, each [x, y] or {x, y, diameter}: from the centre, or in an
        /// outline's coordinates.
        at: Option<Vec<Node>> => group([Coordinates::declare(), Size::declare(), Grade::declare()].concat())
            .positions(&["x", "y"])
            .displaces(NEW_SIZE)
            .listed(MAX_BARS)
            .label("Bars placed one by one"),
    }
}

keys! {
    /// What only `ductility` and `seismic` read.
    pub struct Bond {
        /// Length of a lap splice of all the bars, at the end that hinges.
        lap_length: Option<f64> => number(Range::new(Length, 50.0, 10e3).bare(100.0, 5e3))
            .label("Lap of the bars")
            .otherwise("no lap"),
        /// The bars have no ribs.
        plain: Option<bool> => flag().label("Plain bars").otherwise("false"),
    }
}

keys! {
    struct Grade {
        /// This bar's steel, in place of the column's.
        steel: Option<Node> => steel::key(),
    }
}

pub fn diameter() -> Key {
    number(Range::new(Length, 0.5, 200.0).bare(1.5, 70.0)).or_names(Names::Bars)
}

impl Size {
    fn given(&self) -> Option<BarSize> {
        match (self.diameter, self.area) {
            (Some(size), Some(area)) => Some(BarSize { area, ..size }),
            (size, area) => size.or(area.map(BarSize::from_area)),
        }
    }

    /// The size of the group's bars, echoed with both its diameter and its area.
    pub fn require(&self, node: &Node, echo: &mut Echo) -> Result<BarSize, Fault> {
        let size = self
            .given()
            .ok_or_else(|| node.missing_one_of(&["diameter", "area"]))?;
        let understood = Self {
            diameter: Some(size),
            area: Some(size.area),
            area_loss: self.area_loss.filter(|&loss| loss > 0.0),
        };
        echo.show(node.key, &understood);
        Ok(size)
    }
}

pub fn key() -> Key {
    key_with(Bond::declare())
}

/// Those of a jacket, which are ribbed and have no lap.
pub fn new_bars_key() -> Key {
    key_with(Vec::new())
}

fn key_with(more: Vec<Key>) -> Key {
    group([prefixed("Bar", Size::declare()), Layout::declare(), more].concat())
        .help("The longitudinal bars: in rows, in a ring, or placed.")
        .kinds(&[&["along_width", "along_depth"], &["count"], &["at"]])
        .displaces(NEW_SIZE)
}

/// The `bars` and the `steel` of a column or of a jacket. Steel that no bar uses is not read.
pub fn read_with_steel(
    parent: &Node,
    echo: &mut Echo,
) -> Result<(Option<Bars>, Option<Steel>), Fault> {
    let bars = (parent.get("bars").map(|bars| read(bars, echo))).transpose()?;
    let is_needed = match &bars {
        Some(Bars::At(placed)) => placed.iter().any(|bar| bar.steel.is_none()),
        other => other.is_some(),
    };
    let steel = is_needed.then(|| steel::read(parent.need("steel")?, echo));
    Ok((bars, steel.transpose()?))
}

pub fn read(node: &Node, echo: &mut Echo) -> Result<Bars, Fault> {
    node.exclusive(
        "at",
        &[
            "along_width",
            "along_depth",
            "corner_diameter",
            "count",
            "first_at",
        ],
    )?;
    node.exclusive("count", &["along_width", "along_depth", "corner_diameter"])?;
    node.exclusive("first_at", &["along_width", "along_depth"])?;
    let (shared, layout) = (Size::read(node)?, Layout::read(node)?);
    let area_loss = shared.area_loss.unwrap_or(0.0);
    if let Some(placed) = &layout.at {
        echo.value(node.key, "at", placed.len());
        let graded = placed.iter().filter(|bar| bar.get("steel").is_some());
        if let count @ 1.. = graded.count() {
            let label = "Bars with a steel of their own";
            echo.row(node.key, "graded", label, Number, count);
        }
        let bar = |bar| {
            let (Coordinates { x, y }, own) = (Coordinates::read(bar)?, Size::read(bar)?);
            let size = own
                .given()
                .map_or_else(|| shared.require(node, &mut Echo::default()), Ok)?;
            Ok(PlacedBar {
                x,
                y,
                size,
                area_loss: own.area_loss.unwrap_or(area_loss),
                steel: (Grade::read(bar)?.steel)
                    .map(|steel| steel::read(&steel, &mut Echo::default()))
                    .transpose()?,
            })
        };
        return placed
            .iter()
            .map(bar)
            .collect::<Result<_, _>>()
            .map(Bars::At);
    }
    let size = shared.require(node, echo)?;
    echo.show(node.key, &layout);
    if let Some(count) = layout.count {
        echo.value(node.key, "first_at", layout.first_at);
        return Ok(Bars::Ring {
            size,
            count,
            first_at: layout.first_at,
            area_loss,
        });
    }
    if layout.along_width.or(layout.along_depth).is_none() {
        return Err(node.fault(
            "has no layout; give `along_width` and `along_depth`, a `count` in a circle, or `at`",
        ));
    }
    Ok(Bars::Rows {
        size,
        corner_size: layout.corner_diameter,
        along_width: node.needed("along_width", layout.along_width)?,
        along_depth: node.needed("along_depth", layout.along_depth)?,
        area_loss,
    })
}
