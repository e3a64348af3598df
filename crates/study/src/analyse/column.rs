//! The results that need no solver: the section, its confined concrete and its strengths.

use fibrecol_materials::{ConfinedConcrete, Invalid};
use fibrecol_section::Column;

use super::{Recorder, inputs};
use crate::CaseInput;
use crate::results::{
    Bar, CaseResult, Concrete, Detail, Drawing, Keep, Law, LawCurve, Point, Section, Strength,
    ZoneAreas,
};

/// How far a law is drawn where neither the model nor the study ends it.
const OPEN_ENDED_STRAIN: f64 = 0.01;

pub(super) fn describe(
    input: &CaseInput,
    concrete: Option<&ConfinedConcrete>,
    r: &mut Recorder,
    result: &mut CaseResult,
) {
    let column = &input.column;
    let [unconfined, wrap, ties, both] = column.zone_areas().map(|area| r.number(area));
    result.section = Some(Section {
        gross_area_mm2: r.number(column.gross_area()),
        steel_area_mm2: r.number(column.steel_area()),
        centroid_mm: column.centroid().map(|x| r.number(x)),
        zone_areas_mm2: ZoneAreas {
            unconfined,
            wrap,
            ties,
            both,
        },
    });
    result.concrete = concrete.map(|concrete| Concrete {
        model: column.spec().model.model.name.into(),
        strength_MPa: r.optional(concrete.strength),
        ultimate_strain: r.optional(concrete.ultimate_strain()),
        hoop_limit_strain: r.optional(concrete.hoop_limit),
        factors: concrete
            .factors
            .iter()
            .map(|&(name, factor)| (name, r.number(factor)))
            .collect(),
    });
    result.detail = (r.keep == Keep::Detail).then(|| Detail {
        inputs: inputs::understood(input),
        drawing: drawing(column, r),
        concrete_laws: concrete.map_or_else(Vec::new, |concrete| concrete_laws(input, concrete, r)),
        steel_law: steel_law(column, r),
        governing_diagram: None,
    });
}

pub(super) fn strengths(input: &CaseInput, r: &mut Recorder) -> Result<Vec<Strength>, Invalid> {
    let Some(request) = &input.analyses.strength else {
        return Ok(Vec::new());
    };
    let (mut strengths, mut first_refusal) = (Vec::new(), None);
    for formula in &request.formulas {
        match formula.strength(input.column.confinement(), &input.column.spec().model) {
            Ok(found) => {
                r.warn(&found.warnings);
                strengths.push(Strength {
                    name: formula.name.into(),
                    strength_MPa: r.number(found.strength),
                });
            }
            Err(refusal) if request.all => first_refusal = first_refusal.or(Some(refusal)),
            Err(refusal) => return Err(refusal),
        }
    }
    first_refusal
        .filter(|_| strengths.is_empty())
        .map_or(Ok(strengths), Err)
}

fn drawing(column: &Column, r: &Recorder) -> Drawing {
    let drawn = column.drawing();
    let line = |points: Vec<Point>| {
        points
            .into_iter()
            .map(|point| point.map(|x| r.number(x)))
            .collect()
    };
    let bars = column.bars().iter().map(|bar| Bar {
        x_mm: r.number(bar.x),
        y_mm: r.number(bar.y),
        diameter_mm: r.number(bar.diameter),
        area_mm2: r.number(bar.area),
    });
    Drawing {
        outline_mm: drawn.outline.into_iter().map(line).collect(),
        wrapped: column
            .spec()
            .wrap
            .as_ref()
            .is_some_and(|wrap| wrap.layers > 0.0),
        tie_line_mm: drawn.tie_line.map(line),
        wrap_zone_mm: drawn.wrap_zone.map(line),
        ties_zone_mm: drawn.ties_zone.map(line),
        sheets_mm: drawn.sheets.into_iter().map(line).collect(),
        bars: bars.collect(),
    }
}

fn concrete_laws(input: &CaseInput, concrete: &ConfinedConcrete, r: &Recorder) -> Vec<Law> {
    let requested = input
        .analyses
        .axial
        .as_ref()
        .and_then(|axial| axial.max_strain);
    let end = concrete
        .ultimate_strain()
        .or(requested)
        .unwrap_or(OPEN_ENDED_STRAIN);
    let laws = input.column.zone_laws(concrete).into_iter();
    laws.map(|(name, law)| Law {
        name: name.into(),
        curve: law_curve(law.sample(0.0, end), r),
    })
    .collect()
}

fn steel_law(column: &Column, r: &Recorder) -> Option<LawCurve> {
    let steel = column
        .spec()
        .steel
        .as_ref()
        .filter(|_| !column.bars().is_empty())?;
    Some(law_curve(
        steel.curve().sample(0.0, steel.ultimate_strain),
        r,
    ))
}

fn law_curve(points: Vec<(f64, f64)>, r: &Recorder) -> LawCurve {
    let (strain, stress) = points
        .into_iter()
        .map(|(strain, stress)| (r.number(strain), r.number(stress)))
        .unzip();
    LawCurve {
        strain,
        stress_MPa: stress,
    }
}
