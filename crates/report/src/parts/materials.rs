//! Confinement factors, and the stress-strain curve of each zone and of the bars.

use fibrecol_materials::{Factor, models};
use fibrecol_study::results::{Concrete, Detail, Law, LawCurve, Quantity};
use indexmap::IndexSet;

use super::overlay::single;
use super::{Axes, MEAN, Of, STRAIN, Study};
use crate::chart::Style;
use crate::document::{Block, Figure, Part};
use crate::labels::{zone, zone_style};

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part {
        basis: MEAN,
        ..Part::new("materials", "Confinement and materials")
    };
    let concretes = study.shown(|case| &case.concrete);
    let table = study
        .table(&concretes)
        .text("Model", |of| of.result.model.clone())
        .text("Source", |of| {
            models::find(&of.result.model).map_or("", |model| model.source)
        })
        .number("Strength", Quantity::Stress, |of| of.result.strength_MPa)
        .number("Ultimate strain", Quantity::Strain, |of| {
            of.result.ultimate_strain
        })
        .number("Limit of hoop strain", Quantity::Strain, |of| {
            of.result.hoop_limit_strain
        })
        .number("Jacket's strength", Quantity::Stress, |of| {
            of.result.jacket.as_ref()?.strength_MPa
        })
        .number("Jacket's ultimate strain", Quantity::Strain, |of| {
            of.result.jacket.as_ref()?.ultimate_strain
        });
    let is_endless = concretes.iter().any(|of| of.result.strength_MPa.is_none());
    let remark = if is_endless {
        " With no hoop limit a curve has no end, and so no strength or ultimate strain."
    } else {
        ""
    };
    part.table(table.captioned(format!("The confined concrete.{remark}")));
    add_factors(&mut part, study, &concretes);

    let details = study.shown(|case| case.detail.as_deref());
    let axes = study.axes(STRAIN, ("Stress", Quantity::Stress));
    if details.len() > 1 {
        part.figures(strongest_zones(study, &details, axes), 1);
    }
    part.figures(details.iter().filter_map(|of| zones(study, of, axes)), 6);
    part.figures(steel(study, &details, axes), 1);
    part
}

fn add_factors(part: &mut Part, study: &Study<'_>, concretes: &[Of<'_, Concrete>]) {
    let factors = concretes.iter().flat_map(|of| of.result.factors.keys());
    let names: IndexSet<&str> = factors.map(AsRef::as_ref).collect();
    let table = names.iter().fold(study.table(concretes), |table, &name| {
        let (symbol, quantity) = Concrete::factor(name);
        table.number(symbol, quantity, |of| of.result.factors.get(name).copied())
    });
    let meanings: String = (Factor::ALL.iter())
        .filter(|factor| !factor.meaning.is_empty() && names.contains(factor.name))
        .map(|factor| format!(" {}: {}.", factor.symbol, factor.meaning))
        .collect();
    part.table(table.captioned("Confinement factors."));
    part.blocks
        .extend((!meanings.is_empty()).then_some(Block::Note(meanings)));
}

fn zones(study: &Study<'_>, of: &Of<'_, Detail>, axes: Axes<'_>) -> Option<Figure> {
    let laws = &of.result.concrete_laws;
    let mut chart = axes.chart();
    for law in laws {
        chart.add(
            &zone(&law.name),
            axes.points(&law.curve.strain, &law.curve.stress_MPa),
            zone_style(&law.name),
        );
    }
    let caption = format!(
        "Stress-strain curve of each zone of concrete{}.",
        study.of_case(of.case)
    );
    Figure::of(
        study.figure_name("stress-strain", of.case),
        &caption,
        &chart,
    )
}

fn strongest_zones(
    study: &Study<'_>,
    details: &[Of<'_, Detail>],
    axes: Axes<'_>,
) -> Option<Figure> {
    let peak = |law: &&Law| law.curve.stress_MPa.iter().copied().fold(0.0, f64::max);
    let overlay = single(study, details)?;
    let mut chart = overlay.chart(axes);
    for line in &overlay.curves {
        if let Some(law) = line
            .of
            .result
            .concrete_laws
            .iter()
            .max_by(|a, b| peak(a).total_cmp(&peak(b)))
        {
            chart.add(
                &line.label,
                axes.points(&law.curve.strain, &law.curve.stress_MPa),
                line.style,
            );
        }
    }
    Figure::of(
        "stress-strain",
        "Stress-strain curve of the most confined zone of each case.",
        &chart,
    )
}

fn steel(study: &Study<'_>, details: &[Of<'_, Detail>], axes: Axes<'_>) -> Option<Figure> {
    let mut laws: Vec<(&str, &str, &LawCurve)> = Vec::new();
    for of in details {
        let first = of.result.steel_law.iter().map(|curve| ("bars", curve));
        let others = (of.result.other_steel_laws.iter()).map(|law| (law.name.as_str(), &law.curve));
        laws.extend(
            (first.chain(others)).map(|(name, curve)| (of.case.name.as_str(), name, curve)),
        );
    }
    let has_grades = laws.iter().any(|(_, name, _)| *name != "bars");
    let alike = (laws.iter()).all(|a| laws.iter().all(|b| a.1 != b.1 || a.2 == b.2));
    let mut seen = IndexSet::new();
    laws.retain(|(_, name, _)| seen.insert(*name) || !alike);
    let mut chart = axes.chart();
    for (index, (case, name, law)) in laws.iter().enumerate() {
        let label = match (alike, has_grades) {
            (true, false) => String::new(),
            (true, true) => zone(name),
            (false, false) => (*case).to_owned(),
            (false, true) => format!("{case}: {}", zone(name)),
        };
        chart.add(
            &label,
            axes.points(&law.strain, &law.stress_MPa),
            Style::curve(index, laws.len()),
        );
    }
    let whose = if study.survey.is_small() {
        String::new()
    } else {
        study.of_case(details.first()?.case)
    };
    Figure::of(
        "steel",
        &format!("Stress-strain curve of the bars{whose}."),
        &chart,
    )
}
