//! Newton's method needs each law's true slope, and no jump that the law has not declared.

use fibrecol_materials::models::{MODELS, Model, ModelChoice, OptionValue};
use fibrecol_materials::sheet::{self, PastLimit};
use fibrecol_materials::{Form, Law, Steel};
use proptest::prelude::*;

use crate::columns::{any_column, any_steel, each_law, model, seeded, with_number, with_word};

const FARTHEST: f64 = 0.3;

fn assert_smooth(law: &Law, name: &str) {
    let mut ends: Vec<f64> = law.kinks().chain([-FARTHEST, FARTHEST]).collect();
    ends.sort_by(f64::total_cmp);
    ends.dedup();
    let size = (ends.iter().map(|&end| law.stress(end.next_down()).abs())).fold(0.0, f64::max);
    assert!(size > 0.0 && size.is_finite(), "{name}");

    for &end in &ends {
        let jump = (law.stress(end) - law.stress(end.next_down())).abs();
        let is_declared = law.drops().contains(&end);
        assert_eq!(jump > 1e-9 * size, is_declared, "{name}: {jump} at {end}");
    }
    for pair in ends.windows(2).filter(|pair| pair[1] - pair[0] > 1e-9) {
        let span = pair[1] - pair[0];
        for share in [0.02, 0.37, 0.98] {
            let (strain, step) = (pair[0] + share * span, 1e-4 * span);
            let quotient = (law.stress(strain + step) - law.stress(strain - step)) / (2.0 * step);
            let tangent = law.tangent(strain);
            assert!(
                (tangent - quotient).abs() <= 1e-6 * size / span,
                "{name} at {strain}: the tangent is {tangent}, the quotient {quotient}"
            );
        }
    }
}

/// Every model with its defaults, then the options that change a law's pieces.
fn choices(ultimate_strain: f64, table: Vec<(f64, f64)>) -> Vec<ModelChoice> {
    let named = MODELS.iter().filter(|model| model.name != "points");
    let mut choices: Vec<_> = named
        .flat_map(|Model { name, .. }| {
            let moved = with_number(name, "ultimate_strain", ultimate_strain);
            [model(name), moved]
        })
        .collect();
    let spalling = vec![(0.002, 30.0), (0.005, 0.0)];
    choices.extend([
        with_word("harajli", "distribution", "average"),
        with_word("harajli", "hoop_limit", "none"),
        with_word("harajli", "hoop_limit", "design"),
        with_number("harajli", "hoop_limit", 0.001),
        with_word("mander", "hoop_limit", "rupture"),
        model("points")
            .with("all", OptionValue::Table(table))
            .with("unconfined", OptionValue::Table(spalling)),
    ]);
    choices
}

fn any_table() -> impl Strategy<Value = Vec<(f64, f64)>> {
    proptest::collection::vec((1e-4..3e-3, 1.0..80.0), 1..12).prop_map(|mut points| {
        let mut strain = 0.0;
        for point in &mut points {
            strain += point.0;
            point.0 = strain;
        }
        points
    })
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_zone_of_every_model(
        column in any_column(),
        ultimate_strain in 0.0015..0.05,
        table in any_table(),
    ) {
        for choice in choices(ultimate_strain, table) {
            let (name, mut column) = (choice.model.name, column.clone());
            if name == "scott" {
                column.wrap = None;
                column.concrete.peak_strain = Some(0.002);
            }
            if ["combined", "wei_wu"].contains(&name) {
                column.concrete.peak_strain = None;
            }
            if name == "teng_2009" && column.form != Form::Circle {
                continue;
            }
            let concrete = choice.apply(&column).unwrap();
            // `points` leaves empty the law of a zone that the column lacks.
            for law in each_law(&concrete.laws) {
                if name != "points" || !law.pieces().is_empty() {
                    assert_smooth(law, &format!("{name} {:?}", choice.options));
                }
            }
        }
    }

    #[test]
    fn both_laws_of_steel(steel in any_steel()) {
        assert_smooth(&steel.curve(), "hardening steel");
        assert_smooth(&Steel::new(steel.fy).curve(), "elastic-plastic steel");
    }

    #[test]
    fn the_sheet(tension in 0.001..0.02, compression in 0.001..0.02) {
        let [dropping, holding] =
            [PastLimit::Drop, PastLimit::Hold].map(|past| sheet::law(tension, compression, past));
        assert_smooth(&dropping, "a sheet that drops");
        assert_smooth(&holding, "a sheet that holds");
        assert_eq!(dropping.drops(), [-tension, compression]);
        for strain in [-0.03, -0.0009, 0.0009, 0.03_f64] {
            let held = strain.clamp(-tension, compression);
            assert_eq!(holding.stress(strain), held);
            assert_eq!(dropping.stress(strain), if held == strain { held } else { 0.0 });
        }
    }
}
