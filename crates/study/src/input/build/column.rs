//! The concrete, the steel and the model of a column.

use fibrecol_materials::models::{MODELS, ModelChoice, OptionValue};
use fibrecol_materials::{Concrete, Steel, SteelLaw};
use fibrecol_section::{BarSize, Bars, ColumnSpec, Load, PlacedBar, Point, Shape, Ties};

use super::frp;
use crate::input::keys::SIDE;
use crate::input::number::short;
use crate::input::source::{Fault, Origin};
use crate::input::suggest::either;
use crate::input::tree::{Node, Value};

pub fn spec(node: &Node) -> Result<ColumnSpec, Fault> {
    let bars = node.get("bars").map(bars).transpose()?;
    Ok(ColumnSpec {
        shape: shape(node.need("shape")?)?,
        concrete: concrete(node.need("concrete")?)?,
        cover: node.number("cover"),
        steel: bars
            .as_ref()
            .map(|_| steel(node.need("steel")?))
            .transpose()?,
        bars,
        ties: node.get("ties").map(ties).transpose()?,
        wrap: node.get("wrap").map(frp::wrap).transpose()?.flatten(),
        longitudinal_frp: node
            .get("longitudinal_frp")
            .map(frp::sheet)
            .transpose()?
            .flatten(),
        preload: node.get("preload").map(load),
        model: node
            .get("model")
            .map(model)
            .transpose()?
            .unwrap_or_default(),
    })
}

pub fn load(node: &Node) -> Load {
    let force = |name| node.number(name).unwrap_or(0.0);
    Load {
        p: force("P"),
        mx: force("Mx"),
        my: force("My"),
    }
}

fn point(node: &Node) -> Result<Point, Fault> {
    Ok([node.required("x")?, node.required("y")?])
}

fn ring(node: &Node) -> Result<Vec<Point>, Fault> {
    node.children().iter().map(point).collect()
}

/// Any coordinate is plausible alone, so a wrong unit shows only in the outline's extent.
fn plausible_ring(node: &Node) -> Result<Vec<Point>, Fault> {
    let corners = ring(node)?;
    let extent = |axis: usize| {
        let along = corners.iter().map(|corner| corner[axis]);
        along.clone().fold(f64::MIN, f64::max) - along.fold(f64::MAX, f64::min)
    };
    let across = extent(0).max(extent(1));
    if corners.len() > 2 && !(SIDE.bare.0..=SIDE.limits.1).contains(&across) {
        return Err(node.fault(format!(
            "is {} mm across, which is not plausible; check the unit of its coordinates",
            short(across)
        )));
    }
    Ok(corners)
}

fn shape(node: &Node) -> Result<Shape, Fault> {
    node.exclusive("outline", &["width", "depth", "diameter", "corner_radius"])?;
    node.exclusive("diameter", &["width", "depth"])?;
    let holes = node.get("holes").map_or(&[][..], Node::children);
    if let Some(outline) = node.get("outline") {
        let holes = holes.iter().map(ring).collect::<Result<_, _>>()?;
        return Ok(Shape::Outline {
            outline: plausible_ring(outline)?,
            holes,
        });
    }
    if let Some(hole) = holes.first() {
        return Err(hole.fault("needs an `outline`; give the section's corners there"));
    }
    if let Some(diameter) = node.number("diameter") {
        // A sweep over radii may cross a circle, and test reports give one a radius of D/2.
        let is_harmless = |radius: &Node| {
            matches!(radius.origin, Origin::Varied(_)) || radius.as_number() == Some(diameter / 2.0)
        };
        if !node.get("corner_radius").is_some_and(is_harmless) {
            node.exclusive("diameter", &["corner_radius"])?;
        }
        return Ok(Shape::Circle { diameter });
    }
    if node.get("width").or(node.get("depth")).is_none() {
        return Err(
            node.fault("is incomplete; give `width` and `depth`, a `diameter`, or an `outline`")
        );
    }
    Ok(Shape::Rectangle {
        width: node.required("width")?,
        depth: node.required("depth")?,
        corner_radius: node.number("corner_radius"),
    })
}

fn concrete(node: &Node) -> Result<Concrete, Fault> {
    node.exclusive("fc", &["fcu"])?;
    let mut concrete = match node.number("fcu") {
        Some(fcu) => Concrete::from_cube(fcu),
        None => Concrete::new(node.required("fc")?),
    };
    concrete.modulus = node.number("Ec");
    concrete.peak_strain = node.number("peak_strain");
    Ok(concrete)
}

fn size_by_diameter(node: &Node) -> Option<BarSize> {
    match node.value {
        Value::Bar(size) => Some(size),
        _ => node.as_number().map(BarSize::from_diameter),
    }
}

fn size(node: &Node) -> Option<BarSize> {
    match (
        node.get("diameter").and_then(size_by_diameter),
        node.number("area"),
    ) {
        (Some(size), Some(area)) => Some(BarSize { area, ..size }),
        (size, area) => size.or(area.map(BarSize::from_area)),
    }
}

fn required_size(node: &Node) -> Result<BarSize, Fault> {
    size(node).ok_or_else(|| node.missing_one_of(&["diameter", "area"]))
}

fn bars(node: &Node) -> Result<Bars, Fault> {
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
    let area_loss = node.number("area_loss").unwrap_or(0.0);
    if let Some(placed) = node.items("at")? {
        let shared = size(node);
        let bar = |bar: &Node| {
            let [x, y] = point(bar)?;
            let size = size(bar)
                .or(shared)
                .map_or_else(|| required_size(node), Ok)?;
            Ok(PlacedBar {
                x,
                y,
                size,
                area_loss: bar.number("area_loss").unwrap_or(area_loss),
            })
        };
        return placed
            .iter()
            .map(bar)
            .collect::<Result<_, _>>()
            .map(Bars::At);
    }
    let size = required_size(node)?;
    if let Some(count) = node.count("count") {
        return Ok(Bars::Ring {
            size,
            count,
            first_at: node.number("first_at").unwrap_or(0.0),
            area_loss,
        });
    }
    if node
        .get("along_width")
        .or(node.get("along_depth"))
        .is_none()
    {
        return Err(node.fault(
            "has no layout; give `along_width` and `along_depth`, a `count` in a circle, or `at`",
        ));
    }
    Ok(Bars::Rows {
        size,
        corner_size: node.get("corner_diameter").and_then(size_by_diameter),
        along_width: node.required("along_width")? as usize,
        along_depth: node.required("along_depth")? as usize,
        area_loss,
    })
}

fn steel(node: &Node) -> Result<Steel, Fault> {
    let usual = Steel::new(node.required("fy")?);
    Ok(Steel {
        modulus: node.number("Es").unwrap_or(usual.modulus),
        fu: node.number("fu"),
        ultimate_strain: node
            .number("ultimate_strain")
            .unwrap_or(usual.ultimate_strain),
        law: if node.text("law") == Some("king") {
            SteelLaw::King
        } else {
            SteelLaw::Bilinear
        },
        hardening_strain: node.number("hardening_strain"),
        ..usual
    })
}

fn ties(node: &Node) -> Result<Ties, Fault> {
    // Only the fine wire of a model specimen is wound closer than this.
    const CLOSEST_BARS: f64 = 20.0;
    let (size, spacing) = (required_size(node)?, node.required("spacing")?);
    if spacing < CLOSEST_BARS.min(2.0 * size.diameter) {
        let (spacing, diameter) = (short(spacing), short(size.diameter));
        return Err(node.need("spacing")?.fault(format!(
            "{spacing} mm is not plausible, since ties of {diameter} mm would overlap or leave no room for concrete; if you mean cm, write `{spacing} cm`"
        )));
    }
    let usual = Ties::new(size, spacing, node.required("fy")?);
    Ok(Ties {
        modulus: node.number("Es").unwrap_or(usual.modulus),
        legs_x: node.number("legs_x").unwrap_or(usual.legs_x),
        legs_y: node.number("legs_y").unwrap_or(usual.legs_y),
        spiral: node.flag("spiral").unwrap_or(usual.spiral),
        hold_all_bars: node.text("held_bars") == Some("all"),
        ultimate_strain: node
            .number("ultimate_strain")
            .unwrap_or(usual.ultimate_strain),
        area_loss: node.number("area_loss").unwrap_or(usual.area_loss),
        confining: node.flag("confining").unwrap_or(usual.confining),
        ..usual
    })
}

fn model(node: &Node) -> Result<ModelChoice, Fault> {
    let mut choice = node
        .text("name")
        .and_then(ModelChoice::named)
        .unwrap_or_default();
    let model = choice.model;
    for given in node
        .children()
        .iter()
        .filter(|given| given.key.name != "name" && !given.is_null())
    {
        let Some(option) = model
            .options
            .iter()
            .find(|option| option.name == given.key.name)
        else {
            let names: Vec<&str> = model.options.iter().map(|option| option.name).collect();
            let takes = if names.is_empty() {
                "no options".to_owned()
            } else {
                either(&names)
            };
            let takers: Vec<&str> = (MODELS.iter())
                .filter(|other| {
                    other
                        .options
                        .iter()
                        .any(|option| option.name == given.key.name)
                })
                .map(|other| other.name)
                .collect();
            return Err(given.fault(format!(
                "is not an option of `{}`, which takes {takes}. To use it, set the model's `name` to {}",
                model.name,
                either(&takers)
            )));
        };
        choice.options.push((option.name, option_value(given)?));
    }
    Ok(choice)
}

/// The model itself refuses a value that only another model takes.
fn option_value(given: &Node) -> Result<OptionValue, Fault> {
    let pair = |row: &Node| Ok((row.required("strain")?, row.required("stress")?));
    Ok(match given.value {
        Value::Word(word) => OptionValue::Word(word),
        Value::Number(number) => OptionValue::Number(number),
        _ => OptionValue::Table(
            given
                .children()
                .iter()
                .map(pair)
                .collect::<Result<_, Fault>>()?,
        ),
    })
}
