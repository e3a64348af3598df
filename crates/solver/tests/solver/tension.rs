//! Concrete in tension, and the state under a given load, against answers worked by hand.

use approx::assert_relative_eq;
use fibrecol_materials::models::OptionValue;
use fibrecol_materials::{Concrete, Steel};
use fibrecol_section::{BarSize, Bars, Column, ColumnSpec, Load, PlacedBar, Shape};
use fibrecol_solver::*;

use crate::columns::{model, tied};
use crate::random::Dice;

const MODULUS: f64 = 30_000.0;
const AREA: f64 = 300.0 * 500.0;
const INERTIA: f64 = AREA * 500.0 * 500.0 / 12.0;

/// 300 by 500 mm, linear up to 30 MPa and cracking at 3.
fn linear() -> ColumnSpec {
    let shape = Shape::Rectangle {
        width: 300.0,
        depth: 500.0,
        corner_radius: None,
    };
    let concrete = Concrete {
        tensile_strength: Some(3.0),
        ..Concrete::new(30.0)
    };
    ColumnSpec {
        model: model("points").with("all", OptionValue::Table(vec![(0.001, 30.0)])),
        ..ColumnSpec::plain(shape, concrete)
    }
}

fn curve(spec: ColumnSpec, axial_load: f64) -> MomentCurvature {
    let options = BendingOptions {
        axial_load,
        angle: 0.0,
        steps: 20,
        max_curvature: None,
    };
    let column = Column::new(spec).unwrap();
    moment_curvature(&Specimen::new(&column).unwrap(), &options).unwrap()
}

#[test]
fn the_transformed_section_gives_the_stiffness_and_the_cracking_moment() {
    let bar = |y| PlacedBar {
        x: 0.0,
        y,
        size: BarSize::from_area(1000.0),
        area_loss: 0.0,
        steel: None,
    };
    let reinforced = ColumnSpec {
        bars: Some(Bars::At(vec![bar(-200.0), bar(200.0)])),
        steel: Some(Steel::new(400.0)),
        ..linear()
    };
    for (spec, steel) in [(linear(), 0.0), (reinforced, 2000.0)] {
        let added = (Steel::MODULUS / MODULUS - 1.0) * steel;
        let (area, inertia) = (AREA + added, INERTIA + added * 200.0 * 200.0);
        for axial_load in [-300e3, 0.0, 600e3] {
            let cracking = curve(spec.clone(), axial_load).cracking.unwrap();
            let moment = (3.0 + axial_load / area) * inertia / 250.0;
            assert_relative_eq!(cracking.moment, moment, max_relative = 1e-6);
            assert_relative_eq!(
                cracking.curvature,
                moment / (MODULUS * inertia),
                max_relative = 1e-6
            );
        }
        assert_eq!(curve(spec, -520e3).cracking, None);
    }
}

#[test]
fn tension_barely_changes_the_strength_of_a_reinforced_column() {
    let mut spec = tied("combined");
    let without = curve(spec.clone(), 1e6);
    spec.concrete.tensile_strength = Some(spec.concrete.usual_tensile_strength());
    let with = curve(spec, 1e6);
    assert_eq!(without.cracking, None);
    assert_relative_eq!(
        with.peak.unwrap().moment,
        without.peak.unwrap().moment,
        max_relative = 2e-3
    );
}

#[test]
fn a_law_with_no_first_slope_refuses_tension() {
    let spec = ColumnSpec {
        model: model("stress_block"),
        ..linear()
    };
    assert_eq!(
        Column::new(spec).unwrap().concrete().unwrap_err().field,
        "concrete.ft"
    );
}

#[test]
fn an_uncracked_state_follows_naviers_formula() {
    let column = Column::new(linear()).unwrap();
    let specimen = Specimen::new(&column).unwrap();
    let under = |p, mx, my| state_under(&specimen, &Load { p, mx, my }).unwrap();
    let state = under(1500e3, 50e6, -15e6).unwrap();
    assert_relative_eq!(state.concrete_stress, 16.0, max_relative = 1e-6);
    assert_relative_eq!(
        state.plane.kx,
        50e6 / (MODULUS * INERTIA),
        max_relative = 1e-6
    );
    assert_relative_eq!(
        state.plane.ky,
        -15e6 / (MODULUS * AREA * 7500.0),
        max_relative = 1e-6
    );
    assert_relative_eq!(
        under(0.0, 30e6, 0.0).unwrap().neutral_axis_depth.unwrap(),
        250.0,
        max_relative = 1e-6
    );
    assert_relative_eq!(
        under(-300e3, 0.0, 0.0).unwrap().concrete_stress,
        -2.0,
        max_relative = 1e-6
    );
    assert_eq!(
        (under(5000e3, 0.0, 0.0), under(0.0, 38e6, 0.0)),
        (None, None)
    );
}

#[test]
fn the_fibres_of_a_state_add_up_to_its_load() {
    let mut carried = 0;
    for seed in 0..40 {
        let mut dice = Dice::new(seed);
        let column = dice.column();
        let specimen = Specimen::new(&column).unwrap();
        let (force, moment) = (
            specimen.section().force_scale(),
            specimen.section().moment_scale(),
        );
        let load = Load {
            p: dice.between(0.1, 0.6) * force,
            mx: dice.between(-0.1, 0.1) * moment,
            my: dice.between(-0.05, 0.05) * moment,
        };
        let Some(state) = state_under(&specimen, &load).unwrap() else {
            continue;
        };
        carried += 1;
        let fibres = state.fibres(&specimen, [40, 40]);
        let total = |lever: fn(&FibreState) -> f64| {
            fibres
                .iter()
                .map(|fibre| fibre.force * lever(fibre))
                .sum::<f64>()
        };
        assert!(
            (total(|_| 1.0) - load.p).abs() < 0.01 * force,
            "seed {seed}"
        );
        assert!(
            (total(|fibre| fibre.centre[1]) - load.mx).abs() < 0.005 * moment,
            "seed {seed}"
        );
        assert!(
            (total(|fibre| fibre.centre[0]) - load.my).abs() < 0.005 * moment,
            "seed {seed}"
        );
    }
    assert!(carried > 20);
}
