//! A column, one module for each of its parts. A part has a `key`, and a `read` that turns its
//! group into the section's type and echoes it.

pub mod bars;
pub mod concrete;
pub mod description;
pub mod jacket;
pub mod laminate;
pub mod load;
pub mod model;
pub mod nsm;
pub mod product;
pub mod shape;
pub mod sheet;
mod slips;
pub mod steel;
pub mod steel_jacket;
pub mod stress_map;
pub mod ties;
pub mod wrap;

use fibrecol_materials::Invalid;
use fibrecol_section::{Column, ColumnSpec};

use crate::read::{Echo, Fault, Key, Keys, Node, group, keys, number};
use crate::units::Units;

keys! {
    struct Parts {
        shape: Node => shape::key(),
        concrete: Node => concrete::key(),
        /// Clear cover to the ties, or to the bars without ties.
        cover: Option<f64> => number(bars::COVER).label("Clear cover"),
        bars: Option<Node> => bars::key(),
        steel: Option<Node> => steel::key(),
        /// The steel of the four corner bars in rows, where it is not `steel`.
        corner_steel: Option<Node> => steel::key().heading("Corners").secondary(),
        ties: Option<Node> => ties::key(),
        wrap: Option<Node> => wrap::key().repair(),
        longitudinal_frp: Option<Node> => sheet::key().repair(),
        nsm: Option<Node> => nsm::key().repair().secondary(),
        jacket: Option<Node> => jacket::key().repair().secondary(),
        steel_jacket: Option<Node> => steel_jacket::key().repair().secondary(),
        /// The load on the column when its FRP is bonded or its jacket is cast.
        preload: Option<Node> => load::key("Preload"),
        model: Option<Node> => model::key(),
    }
}

pub fn key() -> Key {
    group(Parts::declare()).named("column", "The column's cross-section and materials.")
}

fn spec(node: &Node, echo: &mut Echo) -> Result<Box<ColumnSpec>, Fault> {
    let parts = Parts::read(node)?;
    let shape = shape::read(&parts.shape, echo)?;
    let concrete = concrete::read(&parts.concrete, echo)?;
    echo.show(node.key, &parts);
    let (bars, steel) = bars::read_with_steel(node, echo)?;
    let corner_steel = parts.corner_steel.filter(|_| bars.is_some());
    let bond: Option<bars::Bond> = parts.bars.map(|bars| echo.read(&bars)).transpose()?;
    let spec = Box::new(ColumnSpec {
        steel,
        corner_steel: (corner_steel.map(|steel| steel::read(&steel, echo))).transpose()?,
        ties: parts
            .ties
            .map(|ties| ties::read(&ties, &shape, echo))
            .transpose()?,
        wrap: parts
            .wrap
            .map_or(Ok(None), |wrap| wrap::read(&wrap, echo))?,
        longitudinal_frp: (parts.longitudinal_frp)
            .map_or(Ok(None), |frp| sheet::read(&frp, echo))?,
        nsm: parts.nsm.map_or(Ok(None), |nsm| nsm::read(&nsm, echo))?,
        jacket: (parts.jacket).map_or(Ok(None), |jacket| jacket::read(&jacket, &shape, echo))?,
        steel_jacket: (parts.steel_jacket)
            .map_or(Ok(None), |jacket| steel_jacket::read(&jacket, echo))?,
        preload: (parts.preload)
            .map(|load| echo.read(&load).map(load::Forces::load))
            .transpose()?,
        model: parts
            .model
            .map(|model| model::read(&model))
            .transpose()?
            .unwrap_or_default(),
        shape,
        concrete,
        cover: parts.cover,
        bars,
        lap_length: bond.as_ref().and_then(|bond| bond.lap_length),
        plain_bars: bond.is_some_and(|bond| bond.plain == Some(true)),
    });
    model::echo(node.key.inner("model"), &spec, echo);
    Ok(spec)
}

/// The column of the case `root`.
pub fn read(root: &Node, units: Units, echo: &mut Echo) -> Result<Column, Fault> {
    let node = root.need("column")?;
    let spec = spec(node, echo)?;
    slips::check(node, &spec, units)?;
    let column = Column::new(spec).map_err(|mut invalid| {
        if matches!(invalid.field.as_str(), "cover" | "bars")
            && node.get("cover").is_some()
            && let Some(cause) = slips::section_in_cm(node, units)
        {
            invalid.message = format!("{}. {cause}", invalid.message);
        }
        fault(root, invalid)
    })?;
    if let Some(jacket) = column.original().and(node.get("jacket")) {
        slips::check(jacket, column.outer(), units)?;
    }
    Ok(column)
}

pub fn fault(root: &Node, invalid: Invalid) -> Fault {
    let field = format!("column.{}", invalid.field)
        .trim_end_matches('.')
        .to_owned();
    let origin = root.toward(&field).origin;
    Fault::new(field, origin, invalid.message)
}
