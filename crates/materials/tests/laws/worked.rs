//! Values worked out apart from the crate, with their steps.

use approx::assert_relative_eq;
use fibrecol_materials::models::{ModelChoice, OptionValue, stress_block};
use fibrecol_materials::sheet::debonding_strain;
use fibrecol_materials::strength::{self, FORMULAS};
use fibrecol_materials::{Confinement, Edge, Steel, SteelLaw, Strips};

use crate::columns::{
    circle, each_law, in_strips, model, rectangle, tied, with_number, with_word, wrapped,
};

#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert_relative_eq!(found, expected, max_relative = 2e-4);
}

fn by_formula(name: &str, column: &Confinement) -> f64 {
    let formula = strength::find(name).unwrap();
    (formula.strength(column, &ModelChoice::default()).unwrap()).strength
}

fn square(side: f64) -> Confinement {
    rectangle(side, side, 25.0, 25.0)
}

#[test]
fn scott_counts_cross_ties() {
    let mut column = tied(rectangle(400.0, 400.0, 0.0, 30.0), 100.0);
    column.ties.as_mut().unwrap().legs_x = 3.0;
    let concrete = model("scott").apply(&column).unwrap();
    // ρs = 78.5·5·330/(340²·100) = 0.011205, so K = 1.1494 and Z = 29.96. The cover has Z = 335.
    assert_near(concrete.strength.unwrap(), 34.482);
    assert_near(concrete.ultimate_strain().unwrap(), 0.017446);
    assert_eq!(concrete.limits[0].edge, Edge::TieOutside);
    let laws = each_law(&concrete.laws);
    assert_near(laws[0].stress(0.003), 19.95);
    assert_near(laws[0].stress(0.01), 6.0);
    assert_near(laws[1].stress(0.01), 26.526);
}

#[test]
fn kings_steel_has_a_plateau_and_ends_at_fu() {
    let steel = Steel {
        fu: Some(600.0),
        ultimate_strain: 0.1,
        law: SteelLaw::King,
        ..Steel::new(400.0)
    };
    // q = 0.092 and m = 115.68.
    for (strain, stress) in [
        (0.001, 200.0),
        (0.008, 400.0),
        (0.02, 488.8),
        (0.05, 573.86),
        (0.1, 600.0),
        (0.2, 600.0),
    ] {
        assert_near(steel.curve().stress(strain), stress);
        assert_near(steel.curve().stress(-strain), -stress);
    }
}

#[test]
fn every_strength_formula_on_a_square() {
    let column = wrapped(square(200.0), 60e3);
    let expected = [
        // k_ef = 0.625, so fl = 0.625·600·0.0054 = 2.025.
        ("richart", 33.302),
        ("mander", 36.832),
        ("toutanji", 35.333),
        ("lam_teng_2002", 29.354),
        ("teng_lam_2002", 32.513),
        // ks = 0.6199, and the rounded diagonal is 262.13.
        ("zile", 33.034),
        ("zile_lam_teng", 30.681),
        ("zile_al_salloum", 29.677),
        ("zile_mirmiran", 28.24),
        // fl = 1200·0.004/2.6 = 1.846, and fcu = 31.25.
        ("ecp_208", 35.839),
        ("montaser", 34.546),
        // K = 0.886, half way from 150 to 250 mm.
        ("montaser_gain", 30.666),
    ];
    assert_eq!(expected.len(), FORMULAS.len());
    for (name, strength) in expected {
        assert_near(by_formula(name, &column), strength);
        // 0.763·(2.55 − 1.25) falls short of 1.
        let bare = if name == "montaser" { 0.9919 } else { 1.0 };
        assert_near(by_formula(name, &square(200.0)), 25.0 * bare);
    }
}

#[test]
fn ziles_formulas_agree_on_a_circle() {
    let column = wrapped(circle(200.0, 25.0), 60e3);
    for name in ["zile", "zile_lam_teng", "zile_al_salloum", "zile_mirmiran"] {
        assert_near(by_formula(name, &column), 25.0 + 4.0 * 600.0 * 0.0054);
    }
}

#[test]
fn a_hoop_limit_replaces_the_formulas_own() {
    let (column, richart) = (wrapped(square(200.0), 60e3), strength::find("richart"));
    let choice = with_word("harajli", "hoop_limit", "design");
    let found = richart.unwrap().strength(&column, &choice).unwrap();
    assert_near(found.strength, 25.0 + 4.1 * 375.0 * 0.004);
}

fn share_wrapped(side: f64, share: f64) -> Confinement {
    let strips = Strips {
        width: 200.0 * share,
        gap: 200.0 * (1.0 - share),
    };
    in_strips(square(side), 60e3, Some(strips))
}

#[test]
fn montasers_formulas_in_strips() {
    let column = share_wrapped(200.0, 0.5);
    // fl = 0.75²·0.5·1.846 = 0.5192, and K = 0.855.
    assert_near(by_formula("ecp_208", &column), 28.401);
    assert_near(by_formula("montaser", &column), 27.844);
    assert_near(by_formula("montaser_gain", &column), 28.524);
}

#[test]
fn montasers_table_of_k() {
    let k = |side: f64, share: f64| {
        let gain = by_formula("montaser_gain", &share_wrapped(side, share)) / 25.0 - 1.0;
        gain / (-0.1479 * share * share + 0.4037 * share)
    };
    // By side, as the paper heads its columns.
    for (side, column) in [
        (150.0, [1.0, 1.0, 1.0, 1.0]),
        (250.0, [0.9, 0.71, 0.705, 0.772]),
        (350.0, [0.76, 0.6, 0.59, 0.66]),
        (450.0, [0.61, 0.49, 0.48, 0.54]),
        (550.0, [0.44, 0.36, 0.35, 0.39]),
    ] {
        for (share, expected) in [0.335, 0.5, 0.665, 1.0].into_iter().zip(column) {
            assert_near(k(side, share), expected);
        }
    }
    assert_near(k(400.0, 0.4175), (0.76 + 0.6 + 0.61 + 0.49) / 4.0);
    assert_near(k(900.0, 0.2), 0.44);
}

#[test]
fn the_stress_block_follows_beta_1() {
    for (fc, beta1) in [(20.0, 0.85), (28.0, 0.85), (42.0, 0.75), (55.0, 0.65)] {
        assert_near(stress_block::beta1(fc), beta1);
        let concrete = model("stress_block").apply(&circle(500.0, fc)).unwrap();
        let (law, edge) = (each_law(&concrete.laws)[0], 0.003 * (1.0 - beta1));
        assert_eq!(law.stress(edge - 1e-6), 0.0);
        assert_near(law.stress(edge + 1e-6), 0.85 * fc);
        assert_eq!(concrete.ultimate_strain(), Some(0.003));
    }
}

#[test]
fn a_thick_sheet_debonds_and_a_thin_one_nears_rupture() {
    assert_near(debonding_strain(30.0, 151_800.0, Some(0.016)), 0.0057638);
    assert_near(debonding_strain(30.0, 10_000.0, Some(0.016)), 0.0144);
}

#[test]
fn each_kind_of_hoop_limit() {
    let mut column = wrapped(circle(500.0, 30.0), 200e3);
    let limit =
        |choice: ModelChoice, column: &Confinement| choice.apply(column).unwrap().hoop_limit;
    let design = || with_word("harajli", "hoop_limit", "design");
    for (choice, expected) in [
        (model("harajli"), 0.0054),
        (model("lam_teng"), 0.00879),
        (model("mander"), 0.004),
        (design(), 0.004),
        (with_word("mander", "hoop_limit", "rupture"), 0.00879),
        (with_number("harajli", "efficiency", 0.5), 0.0075),
        (with_number("lam_teng", "hoop_limit", 0.006), 0.006),
    ] {
        assert_near(limit(choice, &column).unwrap(), expected);
    }
    column.wrap.as_mut().unwrap().rupture_strain = Some(0.004);
    assert_near(limit(design(), &column).unwrap(), 0.003);

    let none = with_word("harajli", "hoop_limit", "none")
        .apply(&column)
        .unwrap();
    assert_eq!((none.strength, none.ultimate_strain()), (None, None));
}

#[test]
fn a_later_ultimate_strain_adds_no_pressure() {
    let column = wrapped(circle(500.0, 30.0), 200e3);
    for name in ["harajli", "lam_teng", "teng_2009"] {
        let own = model(name).apply(&column).unwrap();
        let moved = with_number(name, "ultimate_strain", 0.05)
            .apply(&column)
            .unwrap();
        assert_eq!(
            (moved.ultimate_strain(), moved.strength),
            (Some(0.05), own.strength)
        );
        let law = *each_law(&moved.laws).last().unwrap();
        assert_near(law.stress(0.05), own.strength.unwrap());
        assert!(own.limits[0].by_rupture && !moved.limits[0].by_rupture);
    }
}

#[test]
fn points_end_with_the_first_table_that_has_not_spalled() {
    let table = |points: &[(f64, f64)]| OptionValue::Table(points.to_vec());
    let choice = model("points")
        .with("all", table(&[(0.002, 30.0), (0.006, 0.0)]))
        .with("ties", table(&[(0.002, 32.0), (0.012, 40.0)]));
    let concrete = choice.apply(&tied(square(400.0), 100.0)).unwrap();
    assert_eq!(
        (concrete.strength, concrete.ultimate_strain()),
        (Some(40.0), Some(0.012))
    );
    let laws = each_law(&concrete.laws);
    assert_near(laws[0].stress(0.004), 15.0);
    assert_near(laws[2].stress(0.007), 36.0);
}
