//! Answers that can be worked by hand.

use std::f64::consts::PI;

use approx::assert_relative_eq;
use fibrecol_materials::models::OptionValue;
use fibrecol_materials::{Concrete, Steel};
use fibrecol_section::{
    BarSize, Bars, Column, ColumnSpec, Face, Load, PlacedBar, Shape, Sheet, SheetStiffness,
};
use fibrecol_solver::*;

use crate::columns::{model, tied, unconfined};

const MODULUS: f64 = 25_000.0;

fn rectangle() -> Shape {
    Shape::Rectangle {
        width: 300.0,
        depth: 500.0,
        corner_radius: None,
    }
}

/// Plain concrete that is linear in compression up to 1 %.
fn elastic(shape: Shape) -> Column {
    let law = model("points").with("all", OptionValue::Table(vec![(0.01, 0.01 * MODULUS)]));
    Column::new(ColumnSpec {
        model: law,
        ..ColumnSpec::plain(shape, Concrete::new(30.0))
    })
    .unwrap()
}

/// 1000 mm² of 400 MPa steel at a depth of 450 mm.
fn beam(name: &str) -> ColumnSpec {
    let bar = PlacedBar {
        x: 0.0,
        y: -200.0,
        size: BarSize::from_area(1000.0),
        area_loss: 0.0,
        steel: None,
    };
    ColumnSpec {
        bars: Some(Bars::At(vec![bar])),
        steel: Some(Steel::new(400.0)),
        model: model(name),
        ..ColumnSpec::plain(rectangle(), Concrete::new(25.0))
    }
}

fn curve(column: &Column, axial_load: f64) -> MomentCurvature {
    moment_curvature(
        &Specimen::new(column).unwrap(),
        &BendingOptions {
            axial_load,
            angle: 0.0,
            steps: 20,
            max_curvature: None,
        },
    )
    .unwrap()
}

#[test]
fn a_beam_under_the_stress_block() {
    let block = 400e3 / (0.85 * 25.0 * 300.0);
    let last = *curve(&Column::new(beam("stress_block")).unwrap(), 0.0)
        .points
        .last()
        .unwrap();
    assert_relative_eq!(
        last.moment,
        400e3 * (450.0 - block / 2.0),
        max_relative = 1e-6
    );
    assert_relative_eq!(
        last.neutral_axis_depth.unwrap(),
        block / 0.85,
        max_relative = 1e-6
    );
}

#[test]
fn a_beam_under_the_parabola_rectangle() {
    // The block fills 17/21 of its rectangle, and its centroid lies 99/238 of the way down.
    let depth = 400e3 / (17.0 / 21.0 * 25.0 * 300.0);
    let peak = curve(&Column::new(beam("parabola_rectangle")).unwrap(), 0.0)
        .peak
        .unwrap();
    assert_relative_eq!(
        peak.moment,
        400e3 * (450.0 - 99.0 / 238.0 * depth),
        max_relative = 1e-7
    );
    assert_relative_eq!(peak.curvature, 0.0035 / depth, max_relative = 1e-6);
}

#[test]
fn first_yield_of_a_cracked_elastic_beam() {
    let law = model("points").with("all", OptionValue::Table(vec![(0.01, 0.01 * MODULUS)]));
    let column = Column::new(ColumnSpec {
        model: law,
        ..beam("points")
    })
    .unwrap();
    let ratio = 200e3 / MODULUS * 1000.0 / (300.0 * 450.0);
    let depth = 450.0 * ((ratio * ratio + 2.0 * ratio).sqrt() - ratio);
    let first_yield = curve(&column, 0.0).first_yield.unwrap();
    assert_relative_eq!(
        first_yield.moment,
        400e3 * (450.0 - depth / 3.0),
        max_relative = 1e-6
    );
    assert_relative_eq!(
        first_yield.curvature,
        0.002 / (450.0 - depth),
        max_relative = 1e-6
    );
}

#[test]
fn a_sheet_drops_at_its_limit_and_leaves_the_bare_beam() {
    let sheet = Sheet {
        faces: Some(vec![Face::MinusY]),
        ..Sheet::new(SheetStiffness::Total(30e6))
    };
    let strengthened = curve(
        &Column::new(ColumnSpec {
            longitudinal_frp: Some(sheet),
            ..beam("parabola_rectangle")
        })
        .unwrap(),
        0.0,
    );
    let bare = curve(&Column::new(beam("parabola_rectangle")).unwrap(), 0.0);
    let peak = strengthened.peak.unwrap();
    assert_relative_eq!(peak.plane.at([0.0, -250.0]), -0.003, max_relative = 1e-6);
    let after = strengthened
        .points
        .iter()
        .find(|state| state.curvature > peak.curvature)
        .unwrap();
    assert_relative_eq!(after.curvature, peak.curvature, max_relative = 1e-5);
    assert!(after.moment < 0.9 * peak.moment);
    assert_relative_eq!(
        strengthened.points.last().unwrap().moment,
        bare.peak.unwrap().moment,
        max_relative = 1e-7
    );
}

#[test]
fn a_sheet_bonded_under_a_moment_sees_only_the_added_strain() {
    let sheet = Sheet {
        faces: Some(vec![Face::MinusY]),
        ..Sheet::new(SheetStiffness::Total(30e6))
    };
    let preload = Load {
        p: 0.0,
        mx: 100e6,
        my: 0.0,
    };
    let column = Column::new(ColumnSpec {
        longitudinal_frp: Some(sheet),
        preload: Some(preload),
        ..beam("parabola_rectangle")
    })
    .unwrap();
    let bonded_at = Specimen::new(&column).unwrap().bonded_at();
    let points = curve(&column, 0.0).points;
    let at_bonding = points
        .iter()
        .find(|state| (state.curvature / bonded_at.curvature() - 1.0).abs() < 1e-6)
        .unwrap();
    assert_relative_eq!(at_bonding.moment, preload.mx, max_relative = 1e-6);
    assert_relative_eq!(
        curve(&column, 0.0)
            .peak
            .unwrap()
            .plane
            .minus(&bonded_at)
            .at([0.0, -250.0]),
        -0.003,
        max_relative = 1e-6
    );
}

#[test]
fn a_preload_beyond_the_bare_column_is_refused() {
    let column = Column::new(ColumnSpec {
        preload: Some(Load {
            p: 1e7,
            mx: 0.0,
            my: 0.0,
        }),
        ..unconfined()
    })
    .unwrap();
    assert!(
        matches!(Specimen::new(&column), Err(SolveError::Invalid(fault)) if fault.field == "preload")
    );
}

fn slender(column: &Column, length: f64, eccentricity: f64) -> Member {
    member(
        &Specimen::new(column).unwrap(),
        &MemberOptions {
            length,
            eccentricity,
            angle: 0.0,
            steps: 40,
        },
    )
    .unwrap()
}

#[test]
fn an_elastic_member_buckles_at_eulers_load() {
    for (shape, inertia) in [
        (rectangle(), 300.0 * 500f64.powi(3) / 12.0),
        (
            Shape::Circle { diameter: 400.0 },
            PI * 400f64.powi(4) / 64.0,
        ),
    ] {
        let result = slender(&elastic(shape), 15e3, 0.0);
        assert_relative_eq!(
            result.peak_load,
            PI * PI * MODULUS * inertia / (15e3 * 15e3),
            max_relative = 2e-4
        );
        assert_eq!(result.failure, MemberFailure::Instability);
    }
}

#[test]
fn an_uncracked_member_follows_the_secant_formula() {
    let (length, eccentricity, stiffness) = (15e3, 10.0, MODULUS * 300.0 * 500f64.powi(3) / 12.0);
    let points = slender(&elastic(rectangle()), length, eccentricity).points;
    let uncracked: Vec<_> = points
        .iter()
        .filter(|point| point.deflection + eccentricity < 500.0 / 6.0)
        .collect();
    assert!(uncracked.len() > 10);
    for point in uncracked {
        let expected =
            eccentricity * (1.0 / (length / 2.0 * (point.load / stiffness).sqrt()).cos() - 1.0);
        assert_relative_eq!(point.deflection, expected, max_relative = 2e-3);
    }
}

#[test]
fn a_very_short_member_has_its_sections_strength() {
    let column = Column::new(unconfined()).unwrap();
    let result = slender(&column, 10.0, 200.0);
    let specimen = Specimen::new(&column).unwrap();
    let load = Load {
        p: result.peak_load,
        mx: 200.0 * result.peak_load,
        my: 0.0,
    };
    assert_relative_eq!(
        Surface::new(&specimen, Kind::Peak)
            .unwrap()
            .along(&load)
            .unwrap()
            .ratio()
            .unwrap(),
        1.0,
        max_relative = 1e-4
    );
    assert_eq!(result.failure, MemberFailure::Section);
}

#[test]
fn a_member_bent_about_its_strong_axis_warns_of_the_weak_one() {
    let codes = |length| {
        slender(&Column::new(unconfined()).unwrap(), length, 20.0)
            .warnings
            .iter()
            .map(|warning| warning.code.name())
            .collect::<Vec<_>>()
    };
    assert_eq!(codes(16e3), ["buckles_sideways"]);
    assert!(codes(2e3).is_empty());
}

#[test]
fn plain_concrete_carries_no_pull_and_no_load_outside_itself() {
    let column = Column::new(ColumnSpec {
        model: model("stress_block"),
        ..ColumnSpec::plain(rectangle(), Concrete::new(25.0))
    })
    .unwrap();
    let specimen = Specimen::new(&column).unwrap();
    let loads = [
        (0.0, 0.0),
        (-1e3, 0.0),
        (0.0, 1e6),
        (1e5, 260e5),
        (1e5, 200e5),
    ]
    .map(|(p, mx)| Load { p, mx, my: 0.0 });
    let values = Surface::new(&specimen, Kind::Peak)
        .unwrap()
        .utilisations(&loads)
        .unwrap()
        .values;
    assert_eq!(values[..4], [Some(0.0), None, None, None]);
    // The block is centred on the load, 50 mm from the edge.
    assert_relative_eq!(
        values[4].unwrap(),
        1e5 / (0.85 * 25.0 * 300.0 * 100.0),
        max_relative = 1e-6
    );
}

#[test]
fn the_ultimate_point_of_a_falling_curve_is_at_80_percent() {
    let result = curve(&Column::new(tied("mander")).unwrap(), 4500e3);
    assert!(result.points.last().unwrap().moment < 0.8 * result.peak.unwrap().moment);
    assert_relative_eq!(
        result.ultimate.unwrap().moment,
        0.8 * result.peak.unwrap().moment,
        max_relative = 1e-6
    );
}

#[test]
fn a_curve_stops_at_the_requested_curvature() {
    let column = Column::new(unconfined()).unwrap();
    for angle in [0.0, 35.0] {
        let result = moment_curvature(
            &Specimen::new(&column).unwrap(),
            &BendingOptions {
                axial_load: 1e6,
                angle,
                steps: 7,
                max_curvature: Some(3e-6),
            },
        )
        .unwrap();
        assert_eq!(result.end, End::Requested);
        assert_relative_eq!(
            result.points.last().unwrap().curvature,
            3e-6,
            max_relative = 1e-6
        );
    }
}

#[test]
fn rounding_in_a_sheets_force_at_rest_is_no_overload() {
    for limit in (1..200).map(|i| 0.003 + 3.1e-5 * f64::from(i)) {
        let sheet = Sheet {
            faces: Some(vec![Face::MinusY]),
            tension_limit: Some(fibrecol_section::TensionLimit::Strain(limit)),
            ..Sheet::new(SheetStiffness::Total(11e6))
        };
        let column = Column::new(ColumnSpec {
            longitudinal_frp: Some(sheet),
            ..beam("parabola_rectangle")
        })
        .unwrap();
        assert_eq!(curve(&column, 0.0).end, End::ConcreteStrain, "{limit}");
    }
}

#[test]
fn an_overload_gives_no_curve_and_a_warning() {
    let result = curve(&Column::new(unconfined()).unwrap(), 2e7);
    assert_eq!(
        (
            result.end,
            result.points.len(),
            result.warnings[0].code.name()
        ),
        (End::AxialOverload, 0, "axial_overload")
    );
}
