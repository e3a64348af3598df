//! Where the longitudinal bars lie.

use fibrecol_materials::{Invalid, Steel};

use super::outline::Outline;
use super::oval::Oval;
use crate::polygon::{Point, between, dot};
use crate::{BarSize, Bars, ColumnSpec, Shape};

pub const MAX_BARS: usize = 2000;
/// The share of its size by which a bar must clear what is next to it. Bundled bars touch, and
/// their coordinates are rounded.
pub(crate) const SLACK: f64 = 0.98;

/// A bar, placed from the gross centroid. Its area is what corrosion has left.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Bar {
    pub x: f64,
    pub y: f64,
    pub diameter: f64,
    pub area: f64,
    pub steel: Steel,
    /// The construction stage at which it is cast in.
    pub stage: usize,
}

impl Bar {
    fn new([x, y]: Point, size: BarSize, area_loss: f64, steel: Steel) -> Self {
        Self {
            x,
            y,
            diameter: size.diameter,
            area: size.area * (1.0 - area_loss),
            steel,
            stage: 0,
        }
    }

    pub fn centre(&self) -> Point {
        [self.x, self.y]
    }
}

pub(crate) fn check_size(field: &str, size: BarSize, area_loss: f64) -> Result<(), Invalid> {
    if !(size.diameter > 0.0 && size.area > 0.0 && (size.diameter + size.area).is_finite()) {
        return Err(Invalid::new(
            field,
            "a bar's diameter and area must be greater than zero",
        ));
    }
    if !(0.0..1.0).contains(&area_loss) {
        return Err(Invalid::new(
            format!("{field}.area_loss"),
            "must be at least 0 and below 100 %",
        ));
    }
    Ok(())
}

/// The steel of bars that have none of their own.
fn shared_steel(spec: &ColumnSpec) -> Result<Steel, Invalid> {
    let steel = spec.steel.ok_or_else(|| {
        let message = "the column has bars but no `steel`: give at least `steel: {fy: ...}`";
        Invalid::new("steel", message)
    })?;
    steel.check().map(|()| steel)
}

fn check_count(count: usize) -> Result<(), Invalid> {
    if count > MAX_BARS {
        return Err(Invalid::new(
            "bars",
            format!("there are {count} bars, and the limit is {MAX_BARS}"),
        ));
    }
    Ok(())
}

pub(crate) fn cover(spec: &ColumnSpec, placed: &str) -> Result<f64, Invalid> {
    match spec.cover {
        Some(cover) if (0.0..f64::INFINITY).contains(&cover) => Ok(cover),
        Some(_) => Err(Invalid::new("cover", "cannot be negative")),
        None => Err(Invalid::new(
            "cover",
            format!(
                "`cover` is needed to place the {placed}: give the clear cover to the ties, or to the bars where there are no ties"
            ),
        )),
    }
}

/// Half the width and depth of the space inside the ties.
fn inside_ties(spec: &ColumnSpec, half: [f64; 2], diameter: f64) -> Result<[f64; 2], Invalid> {
    let inset = cover(spec, "bars")? + spec.ties.map_or(0.0, |ties| ties.size.diameter);
    if half[0].min(half[1]) - inset <= diameter / 2.0 {
        return Err(Invalid::new(
            "cover",
            "the cover leaves no room for the bars inside the section. Check it against the section's size",
        ));
    }
    Ok(half.map(|half| half - inset))
}

/// The bars on a face that runs along `axis`, corners included, as (position, size).
pub(crate) fn face_bars(
    spec: &ColumnSpec,
    half: [f64; 2],
    axis: usize,
) -> Result<Option<Vec<(f64, BarSize)>>, Invalid> {
    let Some(Bars::Rows {
        size,
        corner_size,
        along_width,
        along_depth,
        ..
    }) = spec.bars
    else {
        return Ok(None);
    };
    let (count, key) = [
        (along_width, "bars.along_width"),
        (along_depth, "bars.along_depth"),
    ][axis];
    if count < 2 {
        return Err(Invalid::new(
            key,
            "must be at least 2, since the corner bars count on both faces. Place other layouts with `at`",
        ));
    }
    check_count(count)?;
    let corner = corner_size.unwrap_or(size);
    let end = inside_ties(spec, half, corner.diameter)?[axis] - corner.diameter / 2.0;
    let last = count - 1;
    let bar = |i: usize| {
        (
            end * (2.0 * i as f64 - last as f64) / last as f64,
            if i == 0 || i == last { corner } else { size },
        )
    };
    Ok(Some((0..count).map(bar).collect()))
}

fn in_rows(spec: &ColumnSpec, half: [f64; 2], area_loss: f64) -> Result<Vec<Bar>, Invalid> {
    let (along_x, along_y) = (
        face_bars(spec, half, 0)?.unwrap_or_default(),
        face_bars(spec, half, 1)?.unwrap_or_default(),
    );
    let (inside, steel) = (inside_ties(spec, half, 0.0)?, shared_steel(spec)?);
    let mut bars = Vec::with_capacity(2 * (along_x.len() + along_y.len()));
    for side in [-1.0, 1.0] {
        let first = bars.len();
        let row = |axis: usize, size: BarSize| side * (inside[axis] - size.diameter / 2.0);
        bars.extend(
            along_x
                .iter()
                .map(|&(x, size)| Bar::new([x, row(1, size)], size, area_loss, steel)),
        );
        for corner in [first, bars.len() - 1] {
            bars[corner].steel = spec.corner_steel.unwrap_or(steel);
        }
        bars.extend(
            along_y[1..along_y.len() - 1]
                .iter()
                .map(|&(y, size)| Bar::new([row(0, size), y], size, area_loss, steel)),
        );
    }
    Ok(bars)
}

pub(crate) fn place(spec: &ColumnSpec, outline: &Outline) -> Result<Vec<Bar>, Invalid> {
    let Some(layout) = &spec.bars else {
        return Ok(Vec::new());
    };
    if let Some(steel) = spec.corner_steel {
        let renamed =
            |fault: Invalid| Invalid::new(format!("corner_{}", fault.field), fault.message);
        steel.check().map_err(renamed)?;
        if !matches!(layout, Bars::Rows { .. }) {
            let message = "only bars in rows have corners. A bar in `at` takes its own `steel`";
            return Err(Invalid::new("corner_steel", message));
        }
    }
    let bars = match (layout, &spec.shape) {
        (
            &Bars::Rows {
                size,
                corner_size,
                area_loss,
                ..
            },
            &Shape::Rectangle { width, depth, .. },
        ) => {
            check_size("bars", size, area_loss)?;
            check_size("bars", corner_size.unwrap_or(size), area_loss)?;
            in_rows(spec, [width / 2.0, depth / 2.0], area_loss)?
        }
        (
            &Bars::Ring {
                size,
                count,
                first_at,
                area_loss,
            },
            shape,
        ) => {
            let Some(oval) = Oval::of(shape) else {
                return Err(Invalid::new(
                    "bars",
                    "`count` is for circles, rings and ellipses. Give `along_width` and `along_depth` for a rectangle, or place the bars with `at`",
                ));
            };
            check_size("bars", size, area_loss)?;
            check_count(count)?;
            let inside = inside_ties(spec, oval.half, size.diameter)?;
            let inset = oval.half[0] - inside[0] + size.diameter / 2.0;
            let (centres, steel) = (oval.spaced(count, inset, first_at), shared_steel(spec)?);
            let bar = |centre| Bar::new(centre, size, area_loss, steel);
            centres.into_iter().map(bar).collect()
        }
        (Bars::At(placed), _) => {
            let [x, y] = outline.centroid;
            let mut bars = Vec::with_capacity(placed.len());
            for (index, bar) in placed.iter().enumerate() {
                check_size("bars", bar.size, bar.area_loss)?;
                let own = |fault: Invalid| {
                    Invalid::new(format!("bars.at.{index}.{}", fault.field), fault.message)
                };
                let steel = match bar.steel {
                    Some(steel) => steel.check().map(|()| steel).map_err(own)?,
                    None => shared_steel(spec)?,
                };
                bars.push(Bar::new(
                    [bar.x - x, bar.y - y],
                    bar.size,
                    bar.area_loss,
                    steel,
                ));
            }
            bars
        }
        (Bars::Rows { .. }, _) => {
            return Err(Invalid::new(
                "bars",
                "`along_width` and `along_depth` are for rectangles. Give `count` for a circle, or place the bars with `at`",
            ));
        }
    };
    check_count(bars.len())?;
    check_fit(&bars, outline, matches!(layout, Bars::At(_)))?;
    Ok(bars)
}

fn check_fit(bars: &[Bar], outline: &Outline, listed: bool) -> Result<(), Invalid> {
    let name = |index: usize| {
        format!(
            "bar {} at ({:.0}, {:.0}) mm",
            index + 1,
            bars[index].x + outline.centroid[0],
            bars[index].y + outline.centroid[1]
        )
    };
    let refuse = |index: usize, fault: String, remedy: &str| match listed {
        true => Invalid::new(
            format!("bars.at.{index}"),
            format!(
                "{} {fault}. Check its coordinates and its size",
                name(index)
            ),
        ),
        false => Invalid::new("bars", format!("{} {fault}. {remedy}", name(index))),
    };
    for (index, bar) in bars.iter().enumerate() {
        if !(SLACK * bar.diameter / 2.0..).contains(&outline.clearance(bar.centre())) {
            return Err(refuse(
                index,
                "lies wholly or partly outside the concrete".into(),
                "Check the cover and the corner radius",
            ));
        }
        let overlaps = |other: &Bar| {
            let way = between(bar.centre(), other.centre());
            dot(way, way) < (SLACK * (bar.diameter + other.diameter) / 2.0).powi(2)
        };
        if let Some(other) = bars[..index].iter().position(overlaps) {
            return Err(refuse(
                index,
                format!("overlaps {}", name(other)),
                "Check the number of bars, their size and the cover",
            ));
        }
    }
    let share = bars.iter().map(|bar| bar.area).sum::<f64>() / outline.area;
    if share > 0.4 {
        return Err(Invalid::new(
            "bars",
            format!(
                "the bars take {:.0} % of the section. `area` is that of one bar: check it",
                100.0 * share
            ),
        ));
    }
    Ok(())
}
