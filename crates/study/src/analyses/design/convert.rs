//! A design in the results' names and units.

use fibrecol_design::{self as design, Basis, Dimension};
use fibrecol_section::Column;

use super::compatibility::compatibility;
use super::request::Request;
use super::results::{
    Design, DesignCheck, DesignDiagram, Quantities, StepBasis, Term, WorkingPart, WorkingStep,
};
use crate::analyses::interaction::InteractionCurve;
use crate::record::{Recorder, Warning};
use crate::units::Quantity;

/// All but what concerns a repair.
pub(super) fn result(
    column: &Column,
    found: &design::Design,
    asked: &Request,
    r: &Recorder,
) -> Design {
    let source = asked.source.as_ref();
    let members = source.map_or_else(Vec::new, |source| source.members.clone());
    let required_layers = found.required.as_ref().map(|required| required.layers);
    let sheet_layers = Some(found.layers)
        .filter(|&layers| layers > 0.0)
        .or(required_layers.map(f64::from));
    let sheet = sheet_layers.map(|layers| layers * found.sheet_per_layer);
    let pass = found.verdict.passes();
    let all_heights = found
        .height
        .map(|height| height * asked.member_count() as f64);
    let optional = |found: Option<&design::Check>| found.map(|found| check(found, r));
    let curves = |all: &[design::Diagram]| all.iter().map(|found| diagram(found, r)).collect();
    let checks: Vec<DesignCheck> = found.checks.iter().map(|found| check(found, r)).collect();
    Design {
        section: asked.words().section(column),
        specification: Vec::new(),
        quantities: None,
        repair: None,
        dowel_ratio: r.optional(found.dowel_ratio),
        code: asked.request.code.name.into(),
        frp_guide: asked.request.guide().map(|guide| guide.name.into()),
        layers: r.number(found.layers),
        verdict: Some(Design::verdict_of(pass).into()),
        pass,
        section_only: found.is_section_only,
        to_supply: found.to_supply.iter().cloned().map(Warning::from).collect(),
        findings: found.findings.iter().cloned().map(Warning::from).collect(),
        max_axial_kN: r.force(found.max_axial),
        unwrapped_max_axial_kN: r.force(found.unwrapped_max_axial),
        load_count: checks.iter().filter(|check| check.is_load()).count(),
        governing: optional(found.governing.as_ref()),
        unwrapped_governing: optional(found.unwrapped.as_ref()),
        required_layers,
        required_governing: optional(found.required.as_ref().map(|required| &required.governing)),
        no_remedy: found.no_remedy.clone().map(Warning::from),
        sheet_layers: r.optional(sheet_layers),
        sheet_per_height_mm: r.optional(sheet),
        height_mm: r.optional(found.height),
        sheet_area_m2: sheet
            .zip(all_heights)
            .map(|(sheet, height)| r.convert(Quantity::SheetArea, sheet * height)),
        members,
        load_source: source.map(|source| source.description.clone()),
        not_checked: found.not_checked.iter().copied().map(Into::into).collect(),
        checks,
        diagram: curves(&found.diagrams),
        governing_diagram: curves(&found.governing_diagrams),
        working: found
            .working
            .iter()
            .cloned()
            .map(|found| working_part(found, r))
            .collect(),
    }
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

pub(super) fn check(check: &design::Check, r: &Recorder) -> DesignCheck {
    let shear = |value: fn(design::ShearForces) -> f64| check.shear.map(|own| r.force(value(own)));
    DesignCheck {
        name: check.name.clone(),
        kind: check.kind.into(),
        P_kN: r.force(check.load.p),
        Mx_kNm: r.moment(check.load.mx),
        My_kNm: r.moment(check.load.my),
        magnifier_x: r.optional(check.magnifiers[0]),
        magnifier_y: r.optional(check.magnifiers[1]),
        design_Mx_kNm: r.moment(check.design_load.mx),
        design_My_kNm: r.moment(check.design_load.my),
        Vx_kN: shear(|own| own.demand[0]),
        Vy_kN: shear(|own| own.demand[1]),
        shear_strength_x_kN: shear(|own| own.strength[0]),
        shear_strength_y_kN: shear(|own| own.strength[1]),
        utilisation: r.number(check.utilisation),
        unwrapped_utilisation: r.number(check.unwrapped_utilisation),
        pass: check.passes(),
    }
}

fn diagram(diagram: &design::Diagram, r: &Recorder) -> DesignDiagram {
    DesignDiagram {
        angle_deg: r.number(diagram.angle),
        layers: r.number(diagram.layers),
        curve: InteractionCurve {
            axial_load_kN: diagram
                .axial_loads
                .iter()
                .map(|&load| r.force(load))
                .collect(),
            moment_kNm: diagram
                .moments
                .iter()
                .map(|moment| moment.map(|moment| r.moment(moment)))
                .collect(),
        },
    }
}

pub fn working_part(part: design::Part, r: &Recorder) -> WorkingPart {
    let step = |step: design::Step| WorkingStep {
        clause: step.clause.into(),
        basis: match step.basis {
            Basis::Given => StepBasis::Given,
            Basis::Confirmed => StepBasis::Confirmed,
            Basis::NotConfirmed => StepBasis::NotConfirmed,
            Basis::OwnChoice => StepBasis::OwnChoice,
        },
        text: step.text,
        formula: step.formula.into(),
        terms: step.terms.iter().map(|found| term(found, r)).collect(),
        result: step.result.map(|found| term(&found, r)),
    };
    WorkingPart {
        title: part.title,
        compatibility: part.compatibility.map(|found| compatibility(found, r)),
        steps: part.steps.into_iter().map(step).collect(),
    }
}

fn term(term: &design::Term, r: &Recorder) -> Term {
    let quantity = match term.dimension {
        Dimension::Number => Quantity::Number,
        Dimension::Strain => Quantity::Strain,
        Dimension::Angle => Quantity::Angle,
        Dimension::Length => Quantity::Length,
        Dimension::Area => Quantity::Area,
        Dimension::SecondMoment => Quantity::SecondMoment,
        Dimension::Stress => Quantity::Stress,
        Dimension::Force => Quantity::Force,
        Dimension::Moment => Quantity::Moment,
        Dimension::BendingStiffness => Quantity::BendingStiffness,
    };
    Term {
        symbol: term.symbol.into(),
        value: r.convert(quantity, term.value),
        quantity,
    }
}
