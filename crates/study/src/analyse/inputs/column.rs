//! A column's inputs as they were understood.

use fibrecol_materials::SteelLaw;
use fibrecol_materials::models::{OptionKind, OptionValue};
use fibrecol_section::{
    BarSize, Bars, ColumnSpec, Face, Fibre, PastLimit, Shape, Sheet, SheetStiffness, TensionLimit,
    Ties, Wrap,
};

use super::Rows;
use crate::results::Quantity::{
    Angle, Area, Force, ForcePerWidth, Length, Moment, Number, Strain, Stress,
};
use crate::results::Value;

impl Rows {
    fn size(&mut self, what: &str, size: &BarSize, area_loss: f64) -> &mut Self {
        self.add(
            "diameter",
            &format!("{what} diameter"),
            Length,
            size.diameter,
        )
        .add("area", &format!("{what} area"), Area, size.area)
        .plain(
            "area_loss",
            &format!("{what} area lost"),
            (area_loss > 0.0).then_some(area_loss),
        )
    }
}

pub(super) fn column(rows: &mut Rows, spec: &ColumnSpec) {
    concrete(rows, spec);
    spec.bars.iter().for_each(|layout| bars(rows, layout));
    steel(rows, spec);
    spec.ties
        .iter()
        .for_each(|given| ties(rows, given, &spec.shape));
    spec.wrap.iter().for_each(|given| wrap(rows, given));
    spec.longitudinal_frp
        .iter()
        .for_each(|given| sheet(rows, given));
    if let Some(load) = &spec.preload {
        rows.under("column.preload")
            .add("P", "Preload P", Force, load.p)
            .add("Mx", "Preload Mx", Moment, load.mx)
            .add("My", "Preload My", Moment, load.my);
    }
}

fn concrete(rows: &mut Rows, spec: &ColumnSpec) {
    rows.under("column.shape");
    match &spec.shape {
        Shape::Rectangle {
            width,
            depth,
            corner_radius,
        } => rows
            .add("width", "Width", Length, *width)
            .add("depth", "Depth", Length, *depth)
            .add(
                "corner_radius",
                "Corner radius",
                Length,
                corner_radius.unwrap_or(0.0),
            ),
        Shape::Circle { diameter } => rows.add("diameter", "Diameter", Length, *diameter),
        Shape::Outline { outline, holes } => rows
            .plain("outline", "Outline", format!("{} points", outline.len()))
            .count("holes", "Holes", holes.len()),
    };
    rows.under("column.concrete")
        .add("fc", "Concrete strength", Stress, spec.concrete.fc)
        .add("Ec", "Concrete modulus", Stress, spec.concrete.modulus)
        .add(
            "peak_strain",
            "Concrete strain at peak",
            Strain,
            spec.concrete.peak_strain,
        )
        .under("column")
        .add("cover", "Clear cover", Length, spec.cover);
}

fn bars(rows: &mut Rows, bars: &Bars) {
    rows.under("column.bars");
    match bars {
        Bars::Rows {
            size,
            corner_size,
            along_width,
            along_depth,
            area_loss,
        } => rows
            .size("Bar", size, *area_loss)
            .add(
                "corner_diameter",
                "Corner bar diameter",
                Length,
                corner_size.as_ref().map(|size| size.diameter),
            )
            .count("along_width", "Bars along the width", *along_width)
            .count("along_depth", "Bars along the depth", *along_depth),
        Bars::Ring {
            size,
            count,
            first_at,
            area_loss,
        } => rows
            .size("Bar", size, *area_loss)
            .count("count", "Bars", *count)
            .add("first_at", "First bar at", Angle, *first_at),
        Bars::At(placed) => rows.count("at", "Bars placed one by one", placed.len()),
    };
}

fn steel(rows: &mut Rows, spec: &ColumnSpec) {
    let Some(steel) = &spec.steel else { return };
    let law = match steel.law {
        SteelLaw::Bilinear => "bilinear",
        SteelLaw::King => "king",
    };
    rows.under("column.steel")
        .add("fy", "Bar yield stress", Stress, steel.fy)
        .add("Es", "Bar modulus", Stress, steel.modulus)
        .add("fu", "Bar tensile strength", Stress, steel.fu)
        .add(
            "hardening_strain",
            "Bar strain at hardening",
            Strain,
            steel.hardening_strain,
        )
        .add(
            "ultimate_strain",
            "Bar fracture strain",
            Strain,
            steel.ultimate_strain,
        )
        .plain("law", "Steel law", law);
}

fn ties(rows: &mut Rows, ties: &Ties, shape: &Shape) {
    rows.under("column.ties")
        .size("Tie", &ties.size, ties.area_loss)
        .add("spacing", "Tie spacing", Length, ties.spacing)
        .add("fy", "Tie yield stress", Stress, ties.fy)
        .add("Es", "Tie modulus", Stress, ties.modulus)
        .add(
            "ultimate_strain",
            "Tie fracture strain",
            Strain,
            ties.ultimate_strain,
        )
        .plain("confining", "Ties confine", ties.confining);
    match shape {
        Shape::Circle { .. } => rows.plain("spiral", "Spiral", ties.spiral),
        _ => rows
            .plain("legs_x", "Tie legs along x", ties.legs_x)
            .plain("legs_y", "Tie legs along y", ties.legs_y)
            .plain(
                "held_bars",
                "Bars held by ties",
                ties.hold_all_bars.then_some("all"),
            ),
    };
}

fn wrap(rows: &mut Rows, wrap: &Wrap) {
    rows.under("column.wrap")
        .plain("layers", "Wrap layers", wrap.layers)
        .add(
            "thickness",
            "Wrap thickness, each layer",
            Length,
            wrap.thickness,
        )
        .add("modulus", "Wrap modulus", Stress, wrap.modulus)
        .add(
            "stiffness",
            "Wrap stiffness, all layers",
            ForcePerWidth,
            wrap.layers * wrap.layer_stiffness,
        )
        .add(
            "rupture_strain",
            "Wrap rupture strain",
            Strain,
            wrap.rupture_strain,
        )
        .plain("fibre", "Wrap fibre", wrap.fibre.map(Fibre::name))
        .add(
            "strip_width",
            "Strip width",
            Length,
            wrap.strips.as_ref().map(|strips| strips.width),
        )
        .add(
            "strip_gap",
            "Clear gap between strips",
            Length,
            wrap.strips.as_ref().map(|strips| strips.gap),
        );
}

fn sheet(rows: &mut Rows, sheet: &Sheet) {
    rows.under("column.longitudinal_frp");
    match sheet.stiffness {
        SheetStiffness::PerWidth(stiffness) => rows.add(
            "stiffness",
            "Sheet stiffness, all layers",
            ForcePerWidth,
            stiffness,
        ),
        SheetStiffness::Total(stiffness) => {
            rows.add("axial_stiffness", "Sheet axial stiffness", Force, stiffness)
        }
    };
    let face = |face: &Face| match face {
        Face::PlusX => "+x",
        Face::MinusX => "-x",
        Face::PlusY => "+y",
        Face::MinusY => "-y",
    };
    let faces = sheet
        .faces
        .as_ref()
        .map(|faces| faces.iter().map(face).collect::<Vec<_>>().join(", "));
    let tension_limit: Value = match sheet.tension_limit {
        Some(TensionLimit::Debonding) => "debonding".into(),
        Some(TensionLimit::Strain(strain)) => strain.into(),
        None => sheet.strain_limit.into(),
    };
    let past_limit = match sheet.past_limit {
        PastLimit::Drop => "drop",
        PastLimit::Hold => "hold",
    };
    rows.plain(
        "faces",
        "Sheet faces",
        faces.unwrap_or_else(|| "all".into()),
    )
    .add("width", "Sheet width", Length, sheet.width)
    .add(
        "strain_limit",
        "Sheet strain limit",
        Strain,
        sheet.strain_limit,
    )
    .add(
        "tension_limit",
        "Sheet limit in tension",
        Strain,
        tension_limit,
    )
    .plain("past_limit", "Sheet past its limit", past_limit)
    .add(
        "rupture_strain",
        "Sheet rupture strain",
        Strain,
        sheet.rupture_strain,
    );
}

pub(super) fn model(rows: &mut Rows, spec: &ColumnSpec) {
    let choice = &spec.model;
    let ignores_ties = !choice.model.counts_ties && spec.ties.is_some_and(|ties| ties.confining);
    rows.under("column.model")
        .plain("name", "Concrete model", choice.model.name)
        .plain(
            "ties",
            "Model counts the ties' pressure",
            ignores_ties.then_some(false),
        );
    for (name, value) in &choice.options {
        let option = choice
            .model
            .options
            .iter()
            .find(|option| option.name == *name);
        let quantity = match option.map(|option| &option.kind) {
            Some(OptionKind::Strain { .. } | OptionKind::WordOrStrain { .. }) => Strain,
            _ => Number,
        };
        let value: Value = match value {
            OptionValue::Number(number) => (*number).into(),
            OptionValue::Word(word) => (*word).into(),
            OptionValue::Table(points) => format!("{} points", points.len()).into(),
        };
        rows.add(
            name,
            &format!("Model {}", name.replace('_', " ")),
            quantity,
            value,
        );
    }
}
