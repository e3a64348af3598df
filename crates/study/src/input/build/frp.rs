//! A column's wrap and longitudinal sheet.

use fibrecol_section::{Face, Fibre, PastLimit, Sheet, SheetStiffness, Strips, TensionLimit, Wrap};

use crate::input::source::Fault;
use crate::input::tree::Node;

/// The stiffness of one layer, in N/mm.
fn layer_stiffness(node: &Node) -> Result<f64, Fault> {
    Ok(node.required("thickness")? * node.required("modulus")?)
}

/// The whole stiffness, where the key `name` gives it in place of the layers.
fn whole_stiffness(node: &Node, name: &str) -> Result<Option<f64>, Fault> {
    node.exclusive(name, &["thickness"])?;
    let stiffness = node.number(name);
    match node
        .get("layers")
        .filter(|layers| stiffness.is_some() && !matches!(layers.as_number(), Some(0.0 | 1.0)))
    {
        Some(layers) => Err(layers.fault(format!(
            "`{name}` is that of all layers together; give `thickness` and `modulus` in its place"
        ))),
        None => Ok(stiffness),
    }
}

fn rupture_strain(node: &Node) -> Result<Option<f64>, Fault> {
    if let Some(strain) = node.number("rupture_strain") {
        return Ok(Some(strain));
    }
    let Some(strength) = node.get("strength") else {
        return Ok(None);
    };
    let strain = node.required("strength")? / node.required("modulus")?;
    match node.key.find("rupture_strain").and_then(|key| key.range()) {
        Some(range) if !(range.limits.0..=range.limits.1).contains(&strain) => {
            Err(strength.fault(format!("over `modulus` it gives a rupture strain of {strain:.4}, which is not plausible; check both units")))
        }
        _ => Ok(Some(strain)),
    }
}

/// `None` for no layers of an unknown product.
pub fn wrap(node: &Node) -> Result<Option<Wrap>, Fault> {
    let layers = node.number("layers").unwrap_or(1.0);
    let layer_stiffness =
        match whole_stiffness(node, "stiffness")?.map_or_else(|| layer_stiffness(node), Ok) {
            Err(_) if layers == 0.0 => return Ok(None),
            stiffness => stiffness?,
        };
    let strips = match node.get("strip_width").or(node.get("strip_gap")) {
        Some(_) => Some(Strips {
            width: node.required("strip_width")?,
            gap: node.required("strip_gap")?,
        }),
        None => None,
    };
    Ok(Some(Wrap {
        layers,
        layer_stiffness,
        thickness: node.number("thickness"),
        modulus: node.number("modulus"),
        rupture_strain: rupture_strain(node)?,
        fibre: node.text("fibre").map(|fibre| match fibre {
            "glass" => Fibre::Glass,
            "aramid" => Fibre::Aramid,
            _ => Fibre::Carbon,
        }),
        strips,
    }))
}

pub fn sheet(node: &Node) -> Result<Option<Sheet>, Fault> {
    let layers = node.number("layers").unwrap_or(1.0);
    if layers == 0.0 {
        return Ok(None);
    }
    let usual = Sheet::new(match whole_stiffness(node, "axial_stiffness")? {
        Some(total) => SheetStiffness::Total(total),
        None => SheetStiffness::PerWidth(layers * layer_stiffness(node)?),
    });
    let tension_limit = |limit: &Node| {
        limit
            .as_number()
            .map_or(TensionLimit::Debonding, TensionLimit::Strain)
    };
    Ok(Some(Sheet {
        faces: node.items("faces")?.map(faces).transpose()?,
        width: node.number("width"),
        strain_limit: node.number("strain_limit").unwrap_or(usual.strain_limit),
        tension_limit: node.get("tension_limit").map(tension_limit),
        past_limit: if node.text("past_limit") == Some("hold") {
            PastLimit::Hold
        } else {
            PastLimit::Drop
        },
        rupture_strain: rupture_strain(node)?,
        ..usual
    }))
}

fn faces(items: &[Node]) -> Result<Vec<Face>, Fault> {
    let face = |(index, item): (usize, &Node)| match item.as_text() {
        name if items[..index]
            .iter()
            .any(|earlier| earlier.as_text() == name) =>
        {
            Err(item.fault("names this face twice"))
        }
        Some("+x") => Ok(Face::PlusX),
        Some("-x") => Ok(Face::MinusX),
        Some("+y") => Ok(Face::PlusY),
        _ => Ok(Face::MinusY),
    };
    items.iter().enumerate().map(face).collect()
}
