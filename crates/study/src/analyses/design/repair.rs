//! A column's repair, what it takes, and why the other candidates were passed over.

use fibrecol_design::{self as design, Extras, Size, Trial, Verdict};
use fibrecol_section::Column;
use fibrecol_solver::SolveError;
use serde::{Deserialize, Serialize};

use super::request::Request;
use super::results::{Design, DesignCheck};
use super::run::{check, remark, result};
use crate::column::description::{self, Drawing};
use crate::record::{Keep, Recorder, Warning};
use crate::units::Quantity;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct DesignRepair {
    /// `wrap`, `longitudinal_frp`, `nsm` or `jacket`; else one of the three constants below.
    pub kind: String,
    pub name: Option<String>,
    pub layers: Option<f64>,
    pub thickness_mm: Option<f64>,
    /// With the repair, or as given for a column that needs none.
    pub utilisation: Option<f64>,
    pub quantities: Option<Quantities>,
    /// In order, up to the last product of the candidate that passes.
    pub tried: Vec<RepairTrial>,
    /// Of the column with its repair.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub design: Option<Box<Design>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub drawing: Option<Drawing>,
}

impl DesignRepair {
    /// The column passes as given.
    pub const NONE: &str = "none";
    /// It fails, and so does every candidate.
    pub const NOT_FOUND: &str = "not_found";
    /// Its verdict is `incomplete`, so none was tried.
    pub const UNDECIDED: &str = "undecided";
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct RepairTrial {
    pub kind: String,
    pub name: Option<String>,
    pub pass: bool,
    pub chosen: bool,
    /// The least size that passes, or else the last that was checked.
    pub layers: Option<f64>,
    pub thickness_mm: Option<f64>,
    /// With that size.
    pub governing: Option<DesignCheck>,
    pub quantities: Option<Quantities>,
    /// Why it does not pass.
    pub reason: Option<Warning>,
}

/// For all the members, over their clear height. What does not apply is null.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Quantities {
    /// With laps.
    pub sheet_area_m2: Option<f64>,
    /// A fraction, since columns share their rolls.
    pub rolls: Option<f64>,
    pub cost: Option<f64>,
    pub bar_length_mm: Option<f64>,
    pub concrete_m3: Option<f64>,
    pub steel_kg: Option<f64>,
    pub dowels: Option<f64>,
    pub formwork_m2: Option<f64>,
}

pub(super) fn quantities(each: &design::Quantities, asked: &Request, r: &Recorder) -> Quantities {
    let members = asked.member_count() as f64;
    let all = |quantity, each: Option<f64>| each.map(|each| r.convert(quantity, members * each));
    Quantities {
        sheet_area_m2: all(Quantity::SheetArea, each.sheet_area),
        rolls: all(Quantity::Number, each.rolls),
        cost: all(Quantity::Number, each.cost),
        bar_length_mm: all(Quantity::Length, each.bar_length),
        concrete_m3: all(Quantity::Volume, each.concrete_volume),
        steel_kg: all(Quantity::Mass, each.steel_mass),
        dowels: all(Quantity::Number, each.dowels),
        formwork_m2: all(Quantity::SheetArea, each.formwork),
    }
}

pub(super) fn choose(
    (column, as_given): (&Column, &design::Design),
    asked: &Request,
    extras: Extras,
    r: &mut Recorder,
) -> Result<DesignRepair, SolveError> {
    let unrepaired = |kind: &str, tried| DesignRepair {
        kind: kind.into(),
        tried,
        ..DesignRepair::default()
    };
    let choice = match as_given.verdict {
        Verdict::Passes => {
            return Ok(DesignRepair {
                utilisation: r.optional(as_given.governing.as_ref().map(|one| one.utilisation)),
                ..unrepaired(DesignRepair::NONE, Vec::new())
            });
        }
        Verdict::Incomplete => return Ok(unrepaired(DesignRepair::UNDECIDED, Vec::new())),
        Verdict::Fails => {
            design::choose(column, (&asked.request, as_given), &asked.repairs, extras)?
        }
    };
    let mut tried = Vec::from_iter(choice.trials.iter().map(|one| trial(one, asked, r)));
    let chosen = choice.chosen.map(|index| (index, &choice.trials[index]));
    let Some((
        index,
        Trial {
            proposal,
            outcome: Ok(repaired),
        },
    )) = chosen
    else {
        return Ok(unrepaired(DesignRepair::NOT_FOUND, tried));
    };
    for warning in (repaired.design.warnings.iter()).filter(|one| !as_given.warnings.contains(one))
    {
        r.warn_of(
            warning.code.name(),
            &format!("With its repair: {}", warning.message),
        );
    }
    tried[index].chosen = true;
    let own = tried[index].clone();
    let mut design = result(&repaired.column, &repaired.design, asked, r);
    design.specification = asked.words().repair(repaired, proposal);
    design.quantities.clone_from(&own.quantities);
    Ok(DesignRepair {
        kind: own.kind,
        name: own.name,
        layers: own.layers,
        thickness_mm: own.thickness_mm,
        utilisation: own.governing.map(|check| check.utilisation),
        quantities: own.quantities,
        tried,
        design: Some(Box::new(design)),
        drawing: (r.keep == Keep::Detail).then(|| description::drawing(&repaired.column, None, r)),
    })
}

fn trial(found: &Trial, asked: &Request, r: &Recorder) -> RepairTrial {
    let (size, governing) = match &found.outcome {
        Ok(repaired) => (Some(repaired.size), repaired.design.governing.as_ref()),
        Err(rejection) => (rejection.last.as_ref())
            .map(|(size, check)| (*size, check))
            .unzip(),
    };
    let passing = found.outcome.as_ref().ok();
    let (layers, thickness) = match size {
        Some(Size::Layers(layers)) => (Some(layers), None),
        Some(Size::Thickness(thickness)) => (None, Some(thickness)),
        Some(Size::AsDescribed) | None => (None, None),
    };
    RepairTrial {
        kind: found.proposal.method.kind().into(),
        name: found.proposal.name.clone(),
        pass: passing.is_some(),
        chosen: false,
        layers: r.optional(layers),
        thickness_mm: r.optional(thickness),
        governing: governing.map(|found| check(found, r)),
        quantities: (passing.and_then(|own| own.quantities)).map(|own| quantities(&own, asked, r)),
        reason: (found.outcome.as_ref().err()).map(|rejection| remark(rejection.reason.clone())),
    }
}
