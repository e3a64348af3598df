//! The request for a design, with its loads from the study and from a force table.

use std::collections::HashMap;

use fibrecol_design::{self as design, Bracing, Candidate, Demand, Service, Supply};
use fibrecol_section::Column;
use fibrecol_solver::SolveError;

use super::keys::{BracingKeys, DesignKeys};
use super::words::Words;
use crate::analyses::shared::{check_size, loads_of_ratios};
use crate::analysis::Context;
use crate::column::{self, laminate::Plies, load};
use crate::forces::Selection;
use crate::read::{Fault, Keys, Node};
use crate::units::Units;

/// The output cases that are named where the loads' source is described.
const NAMED_CASES: usize = 40;

pub struct Request {
    pub request: design::Request,
    pub source: Option<LoadSource>,
    pub repairs: Vec<Candidate>,
    /// The name and the supply of the column's own wrap.
    pub product: (Option<String>, Supply),
    units: Units,
}

impl Request {
    /// The members that the column stands for.
    pub(super) fn member_count(&self) -> usize {
        (self.source.as_ref()).map_or(1, |source| source.members.len().max(1))
    }

    pub(super) fn words(&self) -> Words {
        Words(self.units)
    }
}

/// The rows of a force table that gave a design its loads.
#[derive(Clone, Debug)]
pub struct LoadSource {
    /// The file, how its forces were converted, and which output cases were taken.
    pub description: String,
    pub members: Vec<String>,
    /// Its moments are about a member's local axes.
    pub has_local_axes: bool,
    pub is_all_tension: bool,
}

pub fn read(node: &Node, keys: &DesignKeys, context: &Context) -> Result<Request, Fault> {
    let Context { root, column, .. } = *context;
    let bracing = BracingKeys::read(node)?.over(Default::default());
    let mut request = design::Request {
        units: context.units.into(),
        frp_guide: keys.frp_guide.clone(),
        exposure: keys.exposure,
        loads: written_loads(root, node, column, bracing)?,
        service: service(node, keys)?.into_iter().collect(),
        sustained_live: keys.sustained_live,
        bracing,
        short: keys.short,
        creep: keys.creep,
        alpha_cc: keys.alpha_cc,
        gamma_c: keys.gamma_c,
        gamma_s: keys.gamma_s,
        stiffness_formula: keys.stiffness_formula,
        max_layers: keys.max_layers.map(|layers| layers as u32),
        frp_anchored: keys.frp_anchored,
        appendix_f: keys.appendix_f,
        height: keys.height,
        angles: keys.angles.clone(),
        axial_loads: loads_of_ratios(node, &keys.axial_ratios, column)?
            .or(keys.axial_loads.clone()),
        ..design::Request::new(keys.code)
    };
    let count = |values: &Option<Vec<f64>>| values.as_ref().map_or(1, Vec::len);
    check_size(node, count(&request.angles) * count(&request.axial_loads))?;
    let from_table = |from| add_table(from, context.name, &mut request);
    let source = keys.loads_from.as_ref().map(from_table).transpose()?;
    check_sheet(root, column)?;
    design::validate(column, &request).map_err(|error| refusal(root, node, error))?;
    let wrap = root.need("column")?.get("wrap");
    let product = wrap.map(|wrap| column::product::read(wrap, context.units));
    Ok(Request {
        repairs: super::candidates::read(
            keys.repairs.as_deref().unwrap_or_default(),
            &request,
            context,
        )?,
        product: product.transpose()?.unwrap_or_default(),
        units: context.units,
        request,
        source,
    })
}

impl From<Units> for design::Units {
    fn from(units: Units) -> Self {
        match units {
            Units::SI => Self::Si,
            Units::US => Self::Us,
        }
    }
}

/// The place in the case `root`, or in its analysis `node`, that a code refuses.
pub fn refusal(root: &Node, node: &Node, error: SolveError) -> Fault {
    match error {
        SolveError::Invalid(invalid) => column::fault(root, invalid),
        SolveError::Request { field, message } => {
            Fault::new(node.key.path_to(field), node.origin, message)
        }
        other => node.fault(other.to_string()),
    }
}

/// Elsewhere a wrap has one layer unless it says, and no layers need no sheet. A design assumes neither.
pub fn check_sheet(root: &Node, column: &Column) -> Result<(), Fault> {
    let Some(wrap) = root.need("column")?.get("wrap") else {
        return Ok(());
    };
    if wrap.get("layers").or(wrap.get("stiffness")).is_none() {
        return Err(Fault::new(
            wrap.key.path_to("layers"),
            wrap.origin,
            "is missing, and a design assumes none; give the layers that the column has, or `layers: 0` to check it as it stands and size its wrap",
        ));
    }
    if column.spec().wrap.is_none() && wrap.children().len() > 1 {
        Plies::read(wrap)?.layer_stiffness(wrap)?;
    }
    Ok(())
}

/// The case's own loads, then the design's, which may have their own bracing.
fn written_loads(
    root: &Node,
    node: &Node,
    column: &Column,
    shared: [Bracing; 2],
) -> Result<Vec<Demand>, Fault> {
    let own = root.list("loads").iter().map(|_| Ok(shared));
    let listed = node
        .list("loads")
        .iter()
        .map(|load| Ok(BracingKeys::read(load)?.over(shared)));
    let mut loads = load::named(root, node, column)?;
    let mut counts: HashMap<String, usize> = HashMap::new();
    for load in &loads {
        *counts.entry(load.name.clone()).or_default() += 1;
    }
    for (index, load) in loads.iter_mut().enumerate() {
        if counts[&load.name] > 1 {
            load.name += &format!(", load {}", index + 1);
        }
    }
    loads
        .into_iter()
        .zip(own.chain(listed))
        .map(|(named, bracing)| {
            Ok(Demand {
                shear: named.shear,
                ..Demand::new(named.name, named.load, bracing?)
            })
        })
        .collect()
}

fn service(node: &Node, keys: &DesignKeys) -> Result<Option<Service>, Fault> {
    if keys.dead.is_none() && keys.live.is_none() {
        return Ok(None);
    }
    let dead = node.needed("dead", keys.dead.as_ref())?;
    let live = node.needed("live", keys.live.as_ref())?;
    let mut service = Service::of(load::read(dead)?, load::read(live)?);
    service.places[0].shears = [load::shear(dead)?, load::shear(live)?];
    Ok(Some(service))
}

fn add_table(
    node: &Node,
    name: Option<&str>,
    request: &mut design::Request,
) -> Result<LoadSource, Fault> {
    let selection = Selection::new(node, name)?;
    let (table, cases) = (&selection.table, selection.factored_cases()?);
    let demands = selection.demands(&cases, request.bracing)?;
    let is_all_tension = selection.are_pulls(&cases)?;
    request.loads.extend(demands);
    request.has_unread_shears = table.has_unread_shears;
    request.span = selection.height();
    let listed = |cases: &std::collections::BTreeSet<usize>| {
        let names: Vec<&str> = cases
            .iter()
            .take(NAMED_CASES)
            .map(|&case| table.cases.all[case].as_str())
            .collect();
        names.join(", ")
            + if cases.len() > NAMED_CASES {
                " and more"
            } else {
                ""
            }
    };
    let mut description = format!("{}: {}", table.file, table.conversion);
    if !cases.is_empty() {
        description += &format!(" Taken as factored: {}.", listed(&cases));
    }
    if let Some(service) = selection.service_cases()? {
        if !request.service.is_empty() {
            return Err(node.fault("`dead_cases` and `live_cases` cannot go together with `dead` and `live`; remove one pair"));
        }
        request.service = selection.service(&service)?;
        description += &format!(
            " Dead: {}. Live: {}.",
            listed(&service[0]),
            listed(&service[1])
        );
    }
    Ok(LoadSource {
        description,
        members: selection
            .members
            .iter()
            .map(|&member| table.members.all[member].clone())
            .collect(),
        has_local_axes: !table.is_plain,
        is_all_tension,
    })
}
