//! `repairs`: the candidates, in the engineer's order of preference.

use fibrecol_design::{self as design, Candidate, Method, Proposal, Supply};
use fibrecol_section::{BarSize, JacketSize, Shape};
use fibrecol_solver::SolveError;

use crate::analysis::Context;
use crate::column::{self, bars, jacket, nsm, product, shape, sheet, wrap};
use crate::read::{Echo, Fault, Key, Keys, Node, group, keys, number, text};

const MAX_CANDIDATES: usize = 20;
const MAX_PRODUCTS: usize = 20;
const MAX_THICKNESSES: usize = 40;
const KINDS: [&str; 4] = ["wrap", "longitudinal_frp", "nsm", "jacket"];

type Reader = fn(&Node, &Context) -> Result<Proposal, Fault>;

keys! {
    struct CandidateKeys {
        /// A wrap without its `layers`, or a list of products to compare.
        wrap: Option<Vec<Node>> => wrap::key().listed(MAX_PRODUCTS),
        /// A sheet along the column without its `layers`, or a list of products to compare.
        longitudinal_frp: Option<Vec<Node>> => sheet::key().listed(MAX_PRODUCTS),
        /// Near-surface bars. List the next greater layout as the next candidate.
        nsm: Option<Node> => nsm::key(),
        /// A concrete jacket, with the thicknesses to try.
        jacket: Option<Node> => group([JacketKeys::declare(), jacket::Contents::declare()].concat()),
    }
}

keys! {
    struct JacketKeys {
        /// What the schedule calls it.
        name: Option<String> => text(),
        /// The thicknesses to try, on every face.
        thickness: Vec<f64> => number(jacket::THICKNESS).listed(MAX_THICKNESSES),
        /// Radius of its corners, round a rectangle.
        corner_radius: Option<f64> => number(shape::RADIUS).otherwise("0"),
        /// Diameter of the dowels that are counted.
        dowel_diameter: Option<BarSize> => bars::diameter().otherwise("16 mm"),
    }
}

pub fn key() -> Key {
    let candidates = group(CandidateKeys::declare()).listed(MAX_CANDIDATES);
    candidates.secondary()
}

pub fn read(
    nodes: &[Node],
    request: &design::Request,
    context: &Context,
) -> Result<Vec<Candidate>, Fault> {
    let candidate = |node: &Node| {
        for (index, kind) in KINDS.iter().enumerate() {
            node.exclusive(kind, &KINDS[index + 1..])?;
        }
        let keys = CandidateKeys::read(node)?;
        let kinds: [(&[Node], Reader); 4] = [
            (keys.wrap.as_deref().unwrap_or_default(), wrap_product),
            (
                keys.longitudinal_frp.as_deref().unwrap_or_default(),
                sheet_product,
            ),
            (keys.nsm.as_slice(), nsm_bars),
            (keys.jacket.as_slice(), jacket_sizes),
        ];
        let Some((groups, read)) = kinds.into_iter().find(|(groups, _)| !groups.is_empty()) else {
            return Err(node.missing_one_of(&KINDS));
        };
        let checked = |node: &Node| {
            let proposal = read(node, context)?;
            let fault = |error| fault(error, node, context.root);
            proposal.validate(context.column, request).map_err(fault)?;
            Ok(proposal)
        };
        let proposals = groups.iter().map(checked);
        proposals.collect::<Result<_, _>>().map(Candidate)
    };
    nodes.iter().map(candidate).collect()
}

fn fault(error: SolveError, proposal: &Node, root: &Node) -> Fault {
    match error {
        SolveError::Invalid(invalid) => match invalid.field.strip_prefix(proposal.key.name) {
            Some(inner) => Fault::new(
                [&proposal.key.path, inner].concat(),
                proposal.origin,
                invalid.message,
            ),
            None => column::fault(root, invalid),
        },
        SolveError::Request { field, message } => {
            Fault::new(format!("analyses.design.{field}"), proposal.origin, message)
        }
        other => proposal.fault(other.to_string()),
    }
}

fn wrap_product(node: &Node, context: &Context) -> Result<Proposal, Fault> {
    refuse_layers(node)?;
    let method = wrap::read(node, &mut Echo::default())?.map(Method::Wrap);
    proposal(node, method, product::read(node, context.units)?)
}

fn sheet_product(node: &Node, context: &Context) -> Result<Proposal, Fault> {
    refuse_layers(node)?;
    let sheet = sheet::read(node, &mut Echo::default())?;
    node.need("fibre")?;
    let rupture_strain = sheet.as_ref().and_then(|own| own.rupture_strain);
    node.needed("rupture_strain", rupture_strain)?;
    let product = product::read(node, context.units)?;
    proposal(node, sheet.map(Method::Sheet), product)
}

fn nsm_bars(node: &Node, _: &Context) -> Result<Proposal, Fault> {
    node.need("fibre")?;
    let method = nsm::read(node, &mut Echo::default())?.map(Method::Nsm);
    proposal(node, method, Default::default())
}

fn refuse_layers(node: &Node) -> Result<(), Fault> {
    let message = "is what the design finds; remove it, and give `max_layers` to limit it";
    (node.get("layers")).map_or(Ok(()), |layers| Err(layers.fault(message)))
}

fn proposal(
    node: &Node,
    method: Option<Method>,
    (name, supply): (Option<String>, Supply),
) -> Result<Proposal, Fault> {
    Ok(Proposal {
        name,
        method: method.ok_or_else(|| node.fault("adds nothing to the column"))?,
        supply,
    })
}

fn jacket_sizes(node: &Node, context: &Context) -> Result<Proposal, Fault> {
    let column = &context.column.spec().shape;
    let mut keys = JacketKeys::read(node)?;
    node.need("ties")?;
    // A building has columns of several shapes. On one that its bars do not suit, it does not fit.
    let suited = match (node.need("bars")?.get("count"), column) {
        (Some(_), Shape::Rectangle { width, .. }) => Shape::Circle { diameter: *width },
        (None, Shape::Circle { diameter }) => Shape::Rectangle {
            width: *diameter,
            depth: *diameter,
            corner_radius: None,
        },
        _ => column.clone(),
    };
    keys.thickness.sort_by(f64::total_cmp);
    let sized = |&thickness: &f64| {
        let size = JacketSize::Thickness {
            thickness,
            corner_radius: keys.corner_radius.unwrap_or(0.0),
        };
        jacket::read_contents(node, size, &suited, &mut Echo::default())
    };
    let usual = Supply::default();
    Ok(Proposal {
        method: Method::Jacket(keys.thickness.iter().map(sized).collect::<Result<_, _>>()?),
        name: keys.name,
        supply: Supply {
            dowel_diameter: (keys.dowel_diameter).map_or(usual.dowel_diameter, |bar| bar.diameter),
            ..usual
        },
    })
}
