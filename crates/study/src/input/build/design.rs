//! The request for a design, with its loads from the study and from a force table.

use std::collections::HashMap;

use fibrecol_design::{Bracing, Demand, Exposure, Request, Service, StiffnessFormula, find_code};
use fibrecol_section::Column;
use fibrecol_solver::SolveError;

use super::analyses::{check_size, named_loads};
use super::column::load;
use super::{Context, column_fault};
use crate::case::{DesignRequest, LoadSource};
use crate::input::forces::Selection;
use crate::input::source::Fault;
use crate::input::tree::Node;
use crate::results::Units;

/// The output cases that are named where the loads' source is described.
const NAMED_CASES: usize = 40;

pub fn design(
    root: &Node,
    node: &Node,
    column: &Column,
    context: &Context,
) -> Result<DesignRequest, Fault> {
    let bracing = bracing(node, Default::default());
    let code = node.text("code").and_then(find_code);
    // Keys that only another code reads are left alone, so that a sweep may compare the codes.
    let mut request = Request {
        units: match context.units {
            Units::SI => fibrecol_design::Units::Si,
            Units::US => fibrecol_design::Units::Us,
        },
        frp_guide: node.text("frp_guide").map(Into::into),
        exposure: Exposure::ALL
            .into_iter()
            .find(|exposure| node.text("exposure") == Some(exposure.name())),
        loads: written_loads(root, node, bracing),
        service: service(node)?.into_iter().collect(),
        sustained_live: node.flag("sustained_live").unwrap_or(false),
        bracing,
        short: node.flag("short").unwrap_or(false),
        creep: node.number("creep"),
        alpha_cc: node.number("alpha_cc"),
        gamma_c: node.number("gamma_c"),
        gamma_s: node.number("gamma_s"),
        stiffness_formula: match node.text("stiffness_formula") {
            Some("b") => StiffnessFormula::B,
            _ => StiffnessFormula::A,
        },
        max_layers: node.count("max_layers").map(|layers| layers as u32),
        height: node.number("height"),
        angles: node.numbers("angles")?,
        axial_loads: node.numbers("axial_loads")?,
        ..Request::new(code.ok_or_else(|| node.missing("code"))?)
    };
    let count = |values: &Option<Vec<f64>>| values.as_ref().map_or(1, Vec::len);
    check_size(node, count(&request.angles) * count(&request.axial_loads))?;
    let source = node
        .get("loads_from")
        .map(|from| add_table(from, context.name, &mut request));
    let source = source.transpose()?;
    check_sheet(root, column)?;
    fibrecol_design::validate(column, &request).map_err(|error| match error {
        SolveError::Invalid(invalid) => column_fault(root, invalid),
        SolveError::Request { field, message } => {
            Fault::new(node.key.path_to(field), node.origin, message)
        }
        other => node.fault(other.to_string()),
    })?;
    Ok(DesignRequest { request, source })
}

/// Elsewhere a wrap has one layer unless it says, and no layers need no sheet. A design assumes neither.
fn check_sheet(root: &Node, column: &Column) -> Result<(), Fault> {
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
        wrap.required("thickness")?;
        wrap.required("modulus")?;
    }
    Ok(())
}

fn bracing(node: &Node, inherited: [Bracing; 2]) -> [Bracing; 2] {
    [("x", inherited[0]), ("y", inherited[1])].map(|(axis, inherited)| {
        let value = |name| {
            let given = node.get(name)?;
            given.number(axis).or(given.number("both"))
        };
        Bracing {
            unbraced_length: value("unbraced_length").or(inherited.unbraced_length),
            k: value("k").unwrap_or(inherited.k),
            sustained_share: value("sustained_share").or(inherited.sustained_share),
            end_moment_ratio: value("end_moment_ratio").or(inherited.end_moment_ratio),
        }
    })
}

/// The case's own loads, then the design's, which may have their own bracing.
fn written_loads(root: &Node, node: &Node, shared: [Bracing; 2]) -> Vec<Demand> {
    let [own, listed] = [root, node].map(|node| node.get("loads").map_or(&[][..], Node::children));
    let bracings = own
        .iter()
        .map(|_| shared)
        .chain(listed.iter().map(|load| bracing(load, shared)));
    let mut loads = named_loads(node, own);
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
        .zip(bracings)
        .map(|(named, bracing)| Demand::new(named.name, named.load, bracing))
        .collect()
}

fn service(node: &Node) -> Result<Option<Service>, Fault> {
    if node.get("dead").or(node.get("live")).is_none() {
        return Ok(None);
    }
    Ok(Some(Service::of(
        load(node.need("dead")?),
        load(node.need("live")?),
    )))
}

fn add_table(node: &Node, name: Option<&str>, request: &mut Request) -> Result<LoadSource, Fault> {
    let selection = Selection::new(node, name)?;
    let (table, cases) = (&selection.table, selection.factored_cases()?);
    let demands = selection.demands(&cases, request.bracing)?;
    let is_all_tension = selection.are_pulls(&cases)?;
    request.loads.extend(demands);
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
