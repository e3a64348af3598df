//! A column's repair, what it takes, and why the other candidates were passed over.

use fibrecol_design::{self as design, Extras, Size, Trial, Verdict};
use fibrecol_section::Column;
use fibrecol_solver::SolveError;

use super::convert::{check, quantities, result};
use super::request::Request;
use super::results::{DesignRepair, RepairTrial};
use crate::column::description;
use crate::record::{Keep, Recorder};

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
        let message = format!("With its repair: {}", warning.message);
        r.add_warning(design::Warning::new(warning.code, message).into());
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
        reason: (found.outcome.as_ref().err()).map(|rejection| rejection.reason.clone().into()),
    }
}
