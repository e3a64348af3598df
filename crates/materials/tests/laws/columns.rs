//! Columns for the tests, as a model sees them.

use std::f64::consts::PI;

use fibrecol_materials::models::{ModelChoice, OptionValue};
use fibrecol_materials::{
    Concrete, ConcreteLaws, Confinement, Form, Law, Steel, SteelLaw, Strips, TieConfinement,
    WrapConfinement,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub fn seeded() -> ProptestConfig {
    ProptestConfig {
        cases: 300,
        rng_seed: RngSeed::Fixed(2006),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn model(name: &str) -> ModelChoice {
    ModelChoice::named(name).unwrap()
}

pub fn with_word(name: &str, option: &'static str, word: &'static str) -> ModelChoice {
    model(name).with(option, OptionValue::Word(word))
}

pub fn with_number(name: &str, option: &'static str, number: f64) -> ModelChoice {
    model(name).with(option, OptionValue::Number(number))
}

pub fn rectangle(width: f64, depth: f64, corner_radius: f64, fc: f64) -> Confinement {
    Confinement {
        concrete: Concrete::new(fc),
        form: Form::Rectangle,
        width,
        depth,
        corner_radius,
        gross_area: width * depth - (4.0 - PI) * corner_radius * corner_radius,
        steel_area: 0.0,
        wrap: None,
        steel_jacket: None,
        ties: None,
    }
}

pub fn circle(diameter: f64, fc: f64) -> Confinement {
    Confinement {
        form: Form::Circle,
        ..rectangle(diameter, diameter, diameter / 2.0, fc)
    }
}

/// A full wrap that ruptures at 1.5 %, with a stiffness in N/mm.
pub fn wrapped(column: Confinement, stiffness: f64) -> Confinement {
    in_strips(column, stiffness, None)
}

pub fn in_strips(mut column: Confinement, stiffness: f64, strips: Option<Strips>) -> Confinement {
    let (b, h, r) = (column.width, column.depth, column.corner_radius);
    let spans = (b - 2.0 * r).powi(2) + (h - 2.0 * r).powi(2);
    let k_ef = (1.0 - spans / (3.0 * (b * h - column.steel_area))).max(0.0);
    let k_strips = strips.map_or(1.0, |Strips { width, gap }| {
        width / (width + gap) * (1.0 - gap / (2.0 * b)) * (1.0 - gap / (2.0 * h))
    });
    column.wrap = Some(WrapConfinement {
        stiffness,
        rupture_strain: Some(0.015),
        fibre: None,
        strips,
        k_ef,
        k_strips,
        lateral_modulus: k_ef * k_strips * stiffness * (b + h) / (b * h),
        net_zone_area: k_ef * column.net_area(),
    });
    column
}

/// Ties of 10 mm and 400 MPa under 30 mm of cover, whose corners alone hold the core.
pub fn tied(mut column: Confinement, spacing: f64) -> Confinement {
    let (cx, cy) = (column.width - 70.0, column.depth - 70.0);
    let (fullness, k_es) = match column.form {
        Form::Circle => (PI / 4.0, 1.0),
        _ => (1.0, (1.0 - (cx / cy + cy / cx) / 3.0).max(0.0)),
    };
    let outside_area = fullness * (cx + 10.0) * (cy + 10.0);
    let bracket = |side: f64| 1.0 - (spacing - 10.0) / (2.0 * side);
    column.ties = Some(TieConfinement {
        leg_area: 78.5,
        diameter: 10.0,
        spacing,
        fy: 400.0,
        modulus: 200_000.0,
        ultimate_strain: 0.1,
        legs_x: 2.0,
        legs_y: 2.0,
        cx,
        cy,
        centre_area: fullness * cx * cy,
        outside_area,
        k_es,
        arch: bracket(cx) * bracket(cy),
        rho_st: 78.5 * fullness * 2.0 * (cx + cy) / (outside_area * spacing),
        net_core_area: outside_area - column.steel_area,
        net_zone_area: k_es * fullness * cx * cy,
    });
    column
}

/// Circles and rectangles of up to 2 to 1, with a wrap, strips, ties, both or neither.
pub fn any_column() -> impl Strategy<Value = Confinement> {
    let shape = (250.0..900.0, proptest::option::of((1.0..2.0, 15.0..60.0)));
    let concrete = (12.0..70.0, 0.0019..0.0028, 0.0..0.04);
    let strips = (50.0..200.0, 20.0..150.0).prop_map(|(width, gap)| Strips { width, gap });
    let wrap = proptest::option::weighted(0.7, (5e3..400e3, proptest::option::of(strips)));
    let ties = proptest::option::weighted(0.6, (40.0..300.0, 250.0..600.0));
    (shape, concrete, wrap, ties).prop_map(|((b, oblong), (fc, strain, steel), wrap, ties)| {
        let mut column = match oblong {
            Some((ratio, radius)) => rectangle(b, ratio * b, radius, fc),
            None => circle(b, fc),
        };
        column.concrete.peak_strain = Some(strain);
        column.steel_area = steel * column.gross_area;
        if let Some((stiffness, strips)) = wrap {
            column = in_strips(column, stiffness, strips);
        }
        if let Some((spacing, fy)) = ties {
            column = tied(column, spacing);
            column.ties = column.ties.map(|ties| TieConfinement { fy, ..ties });
        }
        column
    })
}

/// Steel that hardens, by either law.
pub fn any_steel() -> impl Strategy<Value = Steel> {
    let law = prop_oneof![Just(SteelLaw::Bilinear), Just(SteelLaw::King)];
    (250.0..700.0, 1.0..1.7, 0.03..0.2, 0.004..0.02, law).prop_map(
        |(fy, ratio, ultimate, plateau, law)| Steel {
            fu: Some(ratio * fy),
            ultimate_strain: ultimate,
            hardening_strain: (law == SteelLaw::King).then_some(plateau),
            law,
            ..Steel::new(fy)
        },
    )
}

/// Cover, core and ties zone; or the four zones; or the one law.
pub fn each_law(laws: &ConcreteLaws) -> Vec<&Law> {
    laws.named().into_iter().map(|(_, law)| law).collect()
}
