//! The request for each analysis, with its defaults.

use fibrecol_materials::strength::{self, FORMULAS};
use fibrecol_section::{Column, Shape};
use fibrecol_solver::DEFAULT_STEPS;
use fibrecol_solver::{DuctilityOptions, MemberOptions};

use super::column::load;
use super::design::design;
use super::{Context, FindCase};
use crate::case::{
    Analyses, AxialRequest, CapacityRequest, DiagramLoads, InteractionRequest,
    MomentCurvatureRequest, NamedLoad, StrengthRequest,
};
use crate::input::source::Fault;
use crate::input::suggest::either;
use crate::input::tree::Node;

const DIAGRAM_POINTS: usize = 50;
const SURFACE_ANGLES: usize = 36;
/// Curves times steps, or angles times loads, in one analysis of one case.
const MAX_POINTS: usize = 2_000_000;

pub fn analyses(root: &Node, column: &Column, context: &Context) -> Result<Analyses, Fault> {
    let Some(node) = root
        .get("analyses")
        .filter(|node| node.children().iter().any(|node| !node.is_null()))
    else {
        return Err(nothing_asked(root));
    };
    let own_loads = root.get("loads").map_or(&[][..], Node::children);
    let checker = node.get("capacity").or(node.get("design"));
    if let Some(unused) = own_loads.first().filter(|_| checker.is_none()) {
        return Err(unused
            .fault("no analysis checks this load; add `capacity:` or `design` under `analyses`"));
    }
    Ok(Analyses {
        axial: node
            .get("axial")
            .map(|node| axial(node, context.find_case))
            .transpose()?,
        moment_curvature: node
            .get("moment_curvature")
            .map(moment_curvature)
            .transpose()?,
        interaction: node.get("interaction").map(interaction).transpose()?,
        capacity: node
            .get("capacity")
            .map(|node| capacity(node, own_loads))
            .transpose()?,
        ductility: node
            .get("ductility")
            .map(|node| ductility(node, column))
            .transpose()?,
        member: node
            .get("member")
            .map(|node| member(node, column))
            .transpose()?,
        strength: node.get("strength").map(strength).transpose()?,
        design: node
            .get("design")
            .map(|node| design(root, node, column, context))
            .transpose()?,
    })
}

fn nothing_asked(root: &Node) -> Fault {
    let known = root.key.find("analyses").map_or(&[][..], |key| key.keys());
    let names: Vec<&str> = known.iter().map(|key| key.name).collect();
    let message = format!(
        "nothing is asked for; under `analyses`, add {}",
        either(&names)
    );
    Fault::new("analyses", root.toward("analyses").origin, message)
}

fn steps(node: &Node) -> usize {
    node.count("steps").unwrap_or(DEFAULT_STEPS)
}

pub fn check_size(node: &Node, points: usize) -> Result<(), Fault> {
    if points > MAX_POINTS {
        return Err(node.fault(format!("asks for {points} points, and the limit for one case is {MAX_POINTS}; ask for fewer, or spread them over a `sweep`")));
    }
    Ok(())
}

fn axial(node: &Node, find_case: FindCase) -> Result<AxialRequest, Fault> {
    node.exclusive("max_strain", &["max_deformation"])?;
    let mut max_strain = node.number("max_strain");
    if let Some(deformation) = node.get("max_deformation") {
        let strain = node.required("max_deformation")? / node.required("gauge_length")?;
        if node
            .key
            .find("max_strain")
            .and_then(|key| key.range())
            .is_some_and(|range| strain > range.limits.1)
        {
            return Err(deformation.fault(format!("over `gauge_length` it is a strain of {strain:.3}, which is not plausible; check both units")));
        }
        max_strain = Some(strain);
    }
    Ok(AxialRequest {
        steps: steps(node),
        max_strain,
        gauge_length: node.number("gauge_length"),
        relative_to: node.get("relative_to").map(find_case).transpose()?,
    })
}

fn moment_curvature(node: &Node) -> Result<MomentCurvatureRequest, Fault> {
    let request = MomentCurvatureRequest {
        axial_loads: node.numbers("axial_loads")?.unwrap_or_else(|| vec![0.0]),
        angles: node.numbers("angles")?.unwrap_or_else(|| vec![0.0]),
        steps: steps(node),
        max_curvature: node.number("max_curvature"),
    };
    check_size(
        node,
        request.axial_loads.len() * request.angles.len() * request.steps,
    )?;
    Ok(request)
}

fn interaction(node: &Node) -> Result<InteractionRequest, Fault> {
    node.exclusive("axial_loads", &["points"])?;
    let surface = match node.text("surface") {
        Some(word) => (word == "true").then_some(SURFACE_ANGLES),
        None => node.count("surface"),
    };
    let angles = node.numbers("angles")?.unwrap_or_else(|| {
        if surface.is_some() {
            Vec::new()
        } else {
            vec![0.0]
        }
    });
    let given = node.numbers("axial_loads")?;
    let count = given
        .as_ref()
        .map_or_else(|| node.count("points").unwrap_or(DIAGRAM_POINTS), Vec::len);
    check_size(node, (angles.len() + surface.unwrap_or(0)) * count)?;
    Ok(InteractionRequest {
        angles,
        loads: given.map_or(DiagramLoads::Even(count), DiagramLoads::Given),
        ultimate: node.text("kind") == Some("ultimate"),
        surface,
        contours: node.numbers("contours")?.unwrap_or_default(),
    })
}

/// The case's own loads, then those listed in the analysis.
pub fn named_loads(node: &Node, own_loads: &[Node]) -> Vec<NamedLoad> {
    let listed = node.get("loads").map_or(&[][..], Node::children);
    let named = |(index, node): (usize, &Node)| NamedLoad {
        name: node
            .text("name")
            .map_or_else(|| format!("load {}", index + 1), str::to_owned),
        load: load(node),
    };
    own_loads
        .iter()
        .chain(listed)
        .enumerate()
        .map(named)
        .collect()
}

fn capacity(node: &Node, own_loads: &[Node]) -> Result<CapacityRequest, Fault> {
    match named_loads(node, own_loads) {
        loads if loads.is_empty() => Err(node.missing("loads")),
        loads => Ok(CapacityRequest { loads }),
    }
}

/// A length shorter than the section is wide was typed in feet or centimetres.
fn member_length(node: &Node, column: &Column) -> Result<f64, Fault> {
    // The squattest cantilevers in the PEER database are about as long as they are deep.
    const LEAST_ASPECT: f64 = 0.8;
    let length = node.required("length")?;
    let least_side = match column.spec().shape {
        Shape::Rectangle { width, depth, .. } => width.min(depth),
        Shape::Circle { diameter } => diameter,
        Shape::Outline { .. } => column.gross_area().sqrt(),
    };
    if length < LEAST_ASPECT * least_side {
        return Err(node
            .need("length")?
            .fault("is less than the section's width; give its unit, as in `4 m` or `12 ft`"));
    }
    Ok(length)
}

fn ductility(node: &Node, column: &Column) -> Result<DuctilityOptions, Fault> {
    Ok(DuctilityOptions {
        axial_load: node.number("axial_load").unwrap_or(0.0),
        length: member_length(node, column)?,
        angle: node.number("angle").unwrap_or(0.0),
        gap: node.number("gap"),
        hinge_length: node.number("hinge_length"),
        p_delta: node.flag("p_delta").unwrap_or(false),
        steps: steps(node),
    })
}

fn member(node: &Node, column: &Column) -> Result<MemberOptions, Fault> {
    Ok(MemberOptions {
        length: member_length(node, column)?,
        eccentricity: node.required("eccentricity")?,
        angle: node.number("angle").unwrap_or(0.0),
        steps: steps(node),
    })
}

fn strength(node: &Node) -> Result<StrengthRequest, Fault> {
    let Some(named) = node.items("formulas")? else {
        return Ok(StrengthRequest {
            formulas: FORMULAS.iter().collect(),
            all: true,
        });
    };
    if let Some((_, again)) = named.iter().enumerate().find(|(at, name)| {
        named[..*at]
            .iter()
            .any(|earlier| earlier.as_text() == name.as_text())
    }) {
        return Err(again.fault("names this formula twice"));
    }
    let formulas = named
        .iter()
        .filter_map(|name| strength::find(name.as_text()?))
        .collect();
    Ok(StrengthRequest {
        formulas,
        all: false,
    })
}
