//! A case as one flat row, shared by summary.csv, `plots` and the percentiles.

use std::borrow::Cow;

use super::{CaseResult, Design, MomentCurvature, Quantity, Value, Warning};

/// More diagrams than this are a surface, of which only the first is a headline.
const MAIN_DIAGRAMS: usize = 4;

/// One figure of a case.
#[derive(Clone, Debug, PartialEq)]
pub struct SummaryValue {
    /// Its path in the JSON where it has one: `axial.peak_load_kN`, `interaction.0.max_moment_kNm`.
    pub name: Cow<'static, str>,
    pub quantity: Quantity,
    pub value: Value,
    /// Whether it is a headline result, fit for a short table, a histogram or percentiles.
    pub main: bool,
}

impl SummaryValue {
    /// Whether a user who wrote `name` means this value.
    pub(crate) fn answers_to(&self, name: &str) -> bool {
        self.quantity.is_meant(Quantity::stem(&self.name), name)
    }
}

#[derive(Default)]
struct Row(Vec<SummaryValue>);

impl Row {
    fn push(&mut self, name: Cow<'static, str>, value: Value, main: bool) {
        let quantity = Quantity::of_name(&name);
        self.0.push(SummaryValue {
            name,
            quantity,
            value,
            main,
        });
    }

    fn main(&mut self, name: impl Into<Cow<'static, str>>, value: impl Into<Value>) {
        self.push(name.into(), value.into(), true);
    }

    fn other(&mut self, name: impl Into<Cow<'static, str>>, value: impl Into<Value>) {
        self.push(name.into(), value.into(), false);
    }
}

/// The name of a field of a list's item. Most lists have one item, whose names cost nothing.
macro_rules! item_name {
    ($list:literal, $index:expr, $field:literal) => {
        match $index {
            0 => Cow::Borrowed(concat!($list, ".0.", $field)),
            index => Cow::Owned(format!(concat!($list, ".{}.", $field), index)),
        }
    };
}

impl CaseResult {
    /// The case's figures, without its name, status, warnings and parameters. Cases with the same
    /// analyses and model give the same names in the same order; a failed case gives none.
    pub fn summary(&self) -> Vec<SummaryValue> {
        let mut row = Row(Vec::with_capacity(32));
        self.summarise_column(&mut row);
        self.summarise_axial(&mut row);
        for (i, bending) in self.moment_curvature.iter().enumerate() {
            summarise_bending(&mut row, i, bending);
        }
        self.summarise_surface(&mut row);
        self.summarise_ductility(&mut row);
        if let Some(member) = &self.member {
            row.main("member.peak_load_kN", member.peak_load_kN);
            row.other("member.deflection_at_peak_mm", member.deflection_at_peak_mm);
            row.other("member.failure", member.failure.clone());
        }
        for formula in &self.strength {
            row.main(
                format!("strength.{}.strength_MPa", formula.name),
                formula.strength_MPa,
            );
        }
        if let Some(design) = &self.design {
            summarise_design(&mut row, design);
        }
        self.summarise_measured(&mut row);
        row.0
    }

    /// Drops all that [`Keep::Summary`](super::Keep::Summary) does not hold.
    pub(crate) fn keep_only_summary(&mut self) {
        self.axial.iter_mut().for_each(|axial| axial.curve = None);
        self.moment_curvature
            .iter_mut()
            .for_each(|bending| bending.curve = None);
        self.interaction
            .iter_mut()
            .for_each(|diagram| diagram.curve = None);
        self.contours
            .iter_mut()
            .for_each(|contour| contour.curve = None);
        self.member
            .iter_mut()
            .for_each(|member| member.curve = None);
        self.capacity.retain(|load| load.governing);
        if let Some(design) = &mut self.design {
            (design.checks, design.diagram, design.governing_diagram) = Default::default();
        }
        if let Some(ductility) = &mut self.ductility {
            (ductility.curve, ductility.moment_curvature.curve) = (None, None);
        }
        if let Some(curve) = self
            .measured
            .as_mut()
            .and_then(|measured| measured.curve.as_mut())
        {
            (curve.x, curve.y, curve.envelope_x, curve.envelope_y) = Default::default();
        }
    }

    fn summarise_column(&self, row: &mut Row) {
        if let Some(section) = &self.section {
            row.other("section.gross_area_mm2", section.gross_area_mm2);
            row.other("section.steel_area_mm2", section.steel_area_mm2);
        }
        if let Some(concrete) = &self.concrete {
            row.other("concrete.model", concrete.model.clone());
            row.main("concrete.strength_MPa", concrete.strength_MPa);
            row.main("concrete.ultimate_strain", concrete.ultimate_strain);
            for (name, &factor) in concrete.factors.iter() {
                row.other(["concrete.factors.", name].concat(), factor);
            }
        }
    }

    fn summarise_axial(&self, row: &mut Row) {
        let Some(axial) = &self.axial else { return };
        row.main("axial.peak_load_kN", axial.peak_load_kN);
        if let Some(relative) = axial.relative_peak_load {
            row.main("axial.relative_peak_load", relative);
        }
        row.other("axial.strain_at_peak", axial.strain_at_peak);
        row.other("axial.end_strain", axial.end_strain);
        row.other("axial.end_load_kN", axial.end_load_kN);
        row.other("axial.end", axial.end.name());
    }

    fn summarise_surface(&self, row: &mut Row) {
        for (i, diagram) in self.interaction.iter().enumerate() {
            row.other(item_name!("interaction", i, "angle_deg"), diagram.angle_deg);
            // The axial strengths are the same at every angle.
            if i == 0 {
                let is_new = self.axial.is_none();
                row.push(
                    item_name!("interaction", i, "max_compression_kN"),
                    diagram.max_compression_kN.into(),
                    is_new,
                );
                row.other(
                    item_name!("interaction", i, "max_tension_kN"),
                    diagram.max_tension_kN,
                );
            }
            let is_main = i == 0 || self.interaction.len() <= MAIN_DIAGRAMS;
            row.push(
                item_name!("interaction", i, "max_moment_kNm"),
                diagram.max_moment_kNm.into(),
                is_main,
            );
            row.other(
                item_name!("interaction", i, "load_at_max_moment_kN"),
                diagram.load_at_max_moment_kN,
            );
            row.other(
                item_name!("interaction", i, "pure_bending_moment_kNm"),
                diagram.pure_bending_moment_kNm,
            );
        }
        for (i, contour) in self.contours.iter().enumerate() {
            row.other(
                item_name!("contours", i, "axial_load_kN"),
                contour.axial_load_kN,
            );
            row.other(
                item_name!("contours", i, "min_moment_kNm"),
                contour.min_moment_kNm,
            );
            row.other(
                item_name!("contours", i, "max_moment_kNm"),
                contour.max_moment_kNm,
            );
        }
        if let Some(load) = self.capacity.iter().find(|load| load.governing) {
            row.main("capacity.utilisation", load.utilisation);
            row.other("capacity.governing", load.name.clone());
            row.other("capacity.inside", load.inside);
            row.other("capacity.basis", load.basis.clone());
        }
    }

    fn summarise_ductility(&self, row: &mut Row) {
        let Some(d) = &self.ductility else { return };
        row.main("ductility.yield_displacement_mm", d.yield_displacement_mm);
        row.main(
            "ductility.ultimate_displacement_mm",
            d.ultimate_displacement_mm,
        );
        row.other("ductility.failure", d.failure.clone());
        row.main("ductility.displacement_ductility", d.displacement_ductility);
        row.main("ductility.peak_shear_kN", d.peak_shear_kN);
        row.main("ductility.nominal_moment_kNm", d.nominal_moment_kNm);
        row.other("ductility.yield_curvature_per_m", d.yield_curvature_per_m);
        row.other("ductility.ultimate_moment_kNm", d.ultimate_moment_kNm);
        row.other(
            "ductility.ultimate_curvature_per_m",
            d.ultimate_curvature_per_m,
        );
        row.main("ductility.curvature_ductility", d.curvature_ductility);
        row.other("ductility.cracked_stiffness_kNm2", d.cracked_stiffness_kNm2);
        row.other("ductility.hinge_length_mm", d.hinge_length_mm);
        row.other(
            "ductility.moment_curvature.end",
            d.moment_curvature.end.name(),
        );
    }

    fn summarise_measured(&self, row: &mut Row) {
        let Some(measured) = &self.measured else {
            return;
        };
        for (name, value) in [
            ("measured.strength_MPa", measured.strength_MPa),
            ("measured.peak_load_kN", measured.peak_load_kN),
            ("measured.peak_moment_kNm", measured.peak_moment_kNm),
            ("measured.ultimate_strain", measured.ultimate_strain),
            (
                "measured.yield_displacement_mm",
                measured.yield_displacement_mm,
            ),
            (
                "measured.ultimate_displacement_mm",
                measured.ultimate_displacement_mm,
            ),
        ] {
            if value.is_some() {
                row.other(name, value);
            }
        }
        if let Some(curve) = &measured.curve {
            row.main("measured.curve.error_percent", curve.error_percent);
            if curve.coverage_percent.is_some() {
                row.main("measured.curve.coverage_percent", curve.coverage_percent);
            }
        }
    }
}

/// None is a headline: those are mean predictions, and a design has its own schedule.
fn summarise_design(row: &mut Row, design: &Design) {
    let (governing, required) = (
        design.governing.as_ref(),
        design.required_governing.as_ref(),
    );
    let unwrapped = design.unwrapped_governing.as_ref();
    row.other("design.code", design.code.clone());
    row.other("design.layers", design.layers);
    row.other("design.verdict", Design::verdict_of(design.pass).to_owned());
    row.other("design.pass", design.pass);
    row.other("design.section_only", design.section_only);
    row.other("design.max_axial_kN", design.max_axial_kN);
    row.other(
        "design.unwrapped_governing.utilisation",
        unwrapped.map(|check| check.utilisation),
    );
    row.other(
        "design.unwrapped_governing.name",
        unwrapped.map(|check| check.name.clone()),
    );
    row.other(
        "design.governing.utilisation",
        governing.map(|check| check.utilisation),
    );
    row.other(
        "design.governing.name",
        governing.map(|check| check.name.clone()),
    );
    row.other(
        "design.governing.kind",
        governing.map(|check| check.kind.clone()),
    );
    row.other("design.governing.P_kN", governing.map(|check| check.P_kN));
    row.other(
        "design.governing.Mx_kNm",
        governing.map(|check| check.Mx_kNm),
    );
    row.other(
        "design.governing.My_kNm",
        governing.map(|check| check.My_kNm),
    );
    row.other(
        "design.required_layers",
        design.required_layers.map(f64::from),
    );
    row.other(
        "design.required_governing.utilisation",
        required.map(|check| check.utilisation),
    );
    row.other(
        "design.required_governing.name",
        required.map(|check| check.name.clone()),
    );
    row.other("design.sheet_area_m2", design.sheet_area_m2);
    row.other(
        "design.no_remedy.code",
        design.no_remedy.as_ref().map(|reason| reason.code.clone()),
    );
    let sentences = |all: &[Warning]| {
        let messages: Vec<&str> = all.iter().map(|one| one.message.as_str()).collect();
        (!messages.is_empty()).then(|| messages.join(" "))
    };
    row.other("design.to_supply", sentences(&design.to_supply));
    row.other("design.findings", sentences(&design.findings));
    row.other("design.not_checked", design.all_not_checked().join(" "));
}

fn summarise_bending(row: &mut Row, index: usize, bending: &MomentCurvature) {
    let first_yield = bending.first_yield.as_ref();
    row.other(
        item_name!("moment_curvature", index, "angle_deg"),
        bending.angle_deg,
    );
    row.other(
        item_name!("moment_curvature", index, "axial_load_kN"),
        bending.axial_load_kN,
    );
    row.main(
        item_name!("moment_curvature", index, "peak_moment_kNm"),
        bending.peak_moment_kNm,
    );
    row.main(
        item_name!("moment_curvature", index, "ultimate.curvature_per_m"),
        bending.ultimate.as_ref().map(|point| point.curvature_per_m),
    );
    row.other(
        item_name!("moment_curvature", index, "ultimate_curvature_per_m"),
        bending.ultimate_curvature_per_m,
    );
    row.other(
        item_name!("moment_curvature", index, "first_yield.moment_kNm"),
        first_yield.map(|point| point.moment_kNm),
    );
    row.other(
        item_name!("moment_curvature", index, "first_yield.curvature_per_m"),
        first_yield.map(|point| point.curvature_per_m),
    );
    row.other(
        item_name!("moment_curvature", index, "end"),
        bending.end.name(),
    );
}
