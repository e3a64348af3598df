//! A merged tree becomes a column, its analyses and its measurements.

mod analyses;
mod column;
mod design;
mod frp;
mod slips;

use fibrecol_materials::Invalid;
use fibrecol_section::Column;

use super::measured_curve;
use super::source::Fault;
use super::suggest::either;
use super::tree::{Node, Value};
use crate::case::{Analyses, CaseInput, Measured};
use crate::results::Units;

/// Finds the index of the case that a `relative_to` names.
pub type FindCase<'a> = &'a dyn Fn(&Node) -> Result<usize, Fault>;

/// What a case needs to know of its study.
pub struct Context<'a> {
    pub find_case: FindCase<'a>,
    /// The case's own name, without what a sweep adds.
    pub name: Option<&'a str>,
    pub units: Units,
}

pub fn case(root: &Node, context: &Context) -> Result<CaseInput, Fault> {
    let column = column(root, context.units)?;
    let analyses = analyses::analyses(root, &column, context)?;
    let measured = root
        .get("measured")
        .map(|node| measured(node, &analyses, context.units))
        .transpose()?;
    Ok(CaseInput {
        column,
        analyses,
        measured: measured.unwrap_or_default(),
    })
}

fn column(root: &Node, units: Units) -> Result<Column, Fault> {
    let node = root.need("column")?;
    let spec = column::spec(node)?;
    slips::check(node, &spec, units)?;
    Column::new(spec).map_err(|mut invalid| {
        if matches!(invalid.field.as_str(), "cover" | "bars")
            && node.get("cover").is_some()
            && let Some(cause) = slips::section_in_cm(node, units)
        {
            invalid.message = format!("{}. {cause}", invalid.message);
        }
        column_fault(root, invalid)
    })
}

pub fn column_fault(root: &Node, invalid: Invalid) -> Fault {
    let field = format!("column.{}", invalid.field)
        .trim_end_matches('.')
        .to_owned();
    let origin = root.toward(&field).origin;
    Fault::new(field, origin, invalid.message)
}

fn measured(node: &Node, analyses: &Analyses, units: Units) -> Result<Measured, Fault> {
    let value = |name| node.get(name).and_then(Node::as_number);
    let mut measured = Measured {
        strength: value("strength"),
        peak_load: value("peak_load"),
        peak_moment: value("peak_moment"),
        ultimate_strain: value("ultimate_strain"),
        yield_displacement: value("yield_displacement"),
        ultimate_displacement: value("ultimate_displacement"),
        curve: None,
    };
    if let Some(given) = node.get("curve") {
        let curve = measured_curve::curve(given, units)?;
        let lacking = match (curve.analysis, &analyses.axial) {
            ("axial", Some(axial)) => (curve.x.name == "deformation_mm"
                && axial.gauge_length.is_none())
            .then_some("axial.gauge_length"),
            ("moment_curvature", _) if analyses.moment_curvature.is_some() => None,
            ("ductility", _) if analyses.ductility.is_some() => None,
            ("member", _) if analyses.member.is_some() => None,
            (analysis, _) => Some(analysis),
        };
        // Ductility has a moment-curvature curve of its own.
        let lacking =
            lacking.filter(|&name| name != "moment_curvature" || analyses.ductility.is_none());
        if let Some(name) = lacking {
            return Err(given.fault(format!(
                "there is no computed curve to compare it with; add `analyses.{name}`"
            )));
        }
        measured.curve = Some(curve);
    }
    Ok(measured)
}

/// A group's values, in N and mm.
impl Node {
    fn need(&self, name: &str) -> Result<&Node, Fault> {
        self.get(name).ok_or_else(|| self.missing(name))
    }

    pub fn missing(&self, name: &str) -> Fault {
        let help = self.key.find(name).map_or("", |key| &key.help);
        Fault::new(
            self.key.path_to(name),
            self.origin,
            format!("is missing; add it. {help}"),
        )
    }

    fn missing_one_of(&self, names: &[&str]) -> Fault {
        self.fault(format!("is incomplete; give {}", either(names)))
    }

    fn internal(&self) -> Option<f64> {
        Some(self.as_number()? * self.key.range()?.quantity.solver_units())
    }

    fn number(&self, name: &str) -> Option<f64> {
        self.get(name)?.internal()
    }

    fn required(&self, name: &str) -> Result<f64, Fault> {
        self.number(name).ok_or_else(|| self.missing(name))
    }

    fn count(&self, name: &str) -> Option<usize> {
        self.number(name).map(|count| count as usize)
    }

    fn flag(&self, name: &str) -> Option<bool> {
        self.get(name)
            .map(|node| matches!(node.value, Value::Flag(true)))
    }

    /// A list's items; an empty list is a fault, since it would ask for nothing.
    pub fn items(&self, name: &str) -> Result<Option<&[Node]>, Fault> {
        match self.get(name) {
            Some(list) if list.children().is_empty() => {
                Err(list.fault("is empty; give a value, or remove the key"))
            }
            list => Ok(list.map(Node::children)),
        }
    }

    fn numbers(&self, name: &str) -> Result<Option<Vec<f64>>, Fault> {
        Ok(self
            .items(name)?
            .map(|items| items.iter().filter_map(Node::internal).collect()))
    }

    /// Refuses any of `others` that is given together with `name`.
    fn exclusive(&self, name: &str, others: &[&str]) -> Result<(), Fault> {
        match self
            .get(name)
            .and_then(|_| others.iter().find_map(|other| self.get(other)))
        {
            Some(other) => Err(other.fault(format!(
                "cannot go together with `{name}`; remove one of them"
            ))),
            None => Ok(()),
        }
    }
}
