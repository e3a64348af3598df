//! What the models refuse, and what they warn of.

use fibrecol_materials::models::{MODELS, ModelChoice, OptionValue};
use fibrecol_materials::{Confinement, Form, Steel, SteelLaw, Strips, strength};

use crate::columns::{circle, in_strips, model, rectangle, tied, with_number, with_word, wrapped};

const FOR_WRAPS: [&str; 7] = [
    "harajli",
    "mander",
    "priestley",
    "montaser",
    "lam_teng",
    "teng_2009",
    "spoelstra_monti",
];

/// No model for wraps has anything to say of this column.
fn ordinary() -> Confinement {
    wrapped(circle(500.0, 30.0), 200e3)
}

fn changed(change: impl FnOnce(&mut Confinement)) -> Confinement {
    let mut column = ordinary();
    change(&mut column);
    column
}

#[track_caller]
fn refused(choice: &ModelChoice, column: &Confinement) -> String {
    choice.apply(column).unwrap_err().field
}

#[track_caller]
fn codes(choice: &ModelChoice, column: &Confinement) -> Vec<&'static str> {
    let warnings = choice.apply(column).unwrap().warnings;
    warnings.iter().map(|warning| warning.code.name()).collect()
}

#[track_caller]
fn assert_warns(name: &str, column: &Confinement, code: &str) {
    let codes = codes(&model(name), column);
    assert!(codes.contains(&code), "{name} gives {codes:?}");
}

#[test]
fn an_ordinary_column_has_no_warning() {
    for name in FOR_WRAPS.into_iter().chain(["combined", "wei_wu"]) {
        assert_eq!(codes(&model(name), &ordinary()), [""; 0], "{name}");
    }
}

#[test]
fn a_limit_at_rupture_needs_the_rupture_strain() {
    let column = changed(|column| column.wrap.as_mut().unwrap().rupture_strain = None);
    for name in FOR_WRAPS {
        let at_rupture = with_word(name, "hoop_limit", "rupture");
        assert_eq!(refused(&at_rupture, &column), "wrap.rupture_strain");
    }
    for name in ["priestley", "combined", "wei_wu"] {
        assert_eq!(refused(&model(name), &column), "wrap.rupture_strain");
    }
    assert!(
        with_number("priestley", "jacket_strain", 0.01)
            .apply(&column)
            .is_ok()
    );
    assert!(model("mander").apply(&column).is_ok());
    for name in ["richart", "zile"] {
        let found = strength::find(name)
            .unwrap()
            .strength(&column, &model("mander"));
        assert_eq!(found.unwrap_err().field, "wrap.rupture_strain");
    }
}

#[test]
fn only_harajli_goes_without_a_hoop_limit() {
    for name in &FOR_WRAPS[1..] {
        let choice = with_word(name, "hoop_limit", "none");
        assert_eq!(refused(&choice, &ordinary()), "model.hoop_limit");
    }
    assert_eq!(
        refused(&with_number("mander", "k1", 3.0), &ordinary()),
        "model.k1"
    );
}

#[test]
fn popovics_curve_needs_a_modulus_above_its_secant() {
    // The secant at the unconfined peak is 15,000 MPa.
    let bare = |modulus| {
        let mut column = tied(circle(500.0, 30.0), 50.0);
        column.concrete.modulus = Some(modulus);
        column
    };
    for name in ["mander", "priestley", "montaser", "spoelstra_monti"] {
        assert_eq!(refused(&model(name), &bare(15_000.0)), "concrete.Ec");
        assert_warns(name, &bare(18_000.0), "brittle_curve");
        assert_eq!(codes(&model(name), &bare(19_000.0)), [""; 0]);
    }
    assert_eq!(
        refused(&model("mander"), &circle(500.0, 110.0)),
        "concrete.Ec"
    );
    let soft = changed(|column| column.concrete.modulus = Some(1000.0));
    let mut short = circle(500.0, 30.0);
    short.concrete.modulus = Some(15_000.0);
    assert_eq!(refused(&model("wei_wu"), &short), "concrete.Ec");
    for name in ["lam_teng", "combined"] {
        assert_eq!(refused(&model(name), &soft), "concrete.Ec");
    }
}

#[test]
fn models_refuse_columns_that_they_are_not_for() {
    let square = rectangle(400.0, 400.0, 30.0, 30.0);
    assert_eq!(refused(&model("teng_2009"), &square), "model");
    assert_eq!(refused(&model("scott"), &ordinary()), "model");
    assert_eq!(refused(&model("scott"), &circle(500.0, 6.9)), "concrete.fc");
}

#[test]
fn no_confinement_is_guessed_for_an_outline() {
    let outline = |wrapped, tied| Confinement {
        form: Form::Outline { wrapped, tied },
        ..rectangle(400.0, 600.0, 0.0, 30.0)
    };
    for name in FOR_WRAPS.into_iter().chain(["scott", "combined", "wei_wu"]) {
        assert_eq!(refused(&model(name), &outline(true, false)), "model");
    }
    for name in ["harajli", "mander", "priestley", "montaser", "scott"] {
        let fault = model(name).apply(&outline(false, true)).unwrap_err();
        assert!(fault.message.contains("points"), "{name}");
        assert!(model(name).apply(&outline(false, false)).is_ok());
    }
    assert_warns("parabola_rectangle", &outline(true, true), "wrap_ignored");
    assert_warns("stress_block", &ordinary(), "wrap_ignored");
}

#[test]
fn a_table_of_points_must_be_a_curve() {
    assert_eq!(refused(&model("points"), &ordinary()), "model");
    for table in [
        vec![],
        vec![(30.0, 0.002)],
        vec![(-0.002, -30.0)],
        vec![(0.002, f64::NAN)],
        vec![(0.003, 30.0), (0.002, 31.0)],
    ] {
        let choice = model("points").with("all", OptionValue::Table(table));
        assert_eq!(refused(&choice, &ordinary()), "model.all");
    }
}

#[test]
fn each_model_warns_outside_its_range() {
    for entry in MODELS.iter().filter(|model| model.name != "points") {
        for fc in [entry.fc_range.start() - 1.0, entry.fc_range.end() + 1.0] {
            assert_warns(entry.name, &circle(500.0, fc), "outside_range");
        }
    }
    let oblong = |depth| wrapped(rectangle(300.0, depth, 60.0, 30.0), 400e3);
    for name in ["mander", "priestley", "lam_teng"] {
        assert!(!codes(&model(name), &oblong(600.0)).contains(&"outside_range"));
        assert_warns(name, &oblong(610.0), "outside_range");
    }
    assert_warns("harajli", &oblong(1200.0), "outside_range");
    assert_warns("montaser", &oblong(330.0), "outside_range");
    assert_warns("spoelstra_monti", &oblong(300.0), "outside_range");
}

#[test]
fn a_pressure_past_three_quarters_of_fc_is_beyond_tests() {
    // At a hoop strain of 0.004, the pressure is 22.5 MPa for a stiffness of 1406 kN/mm.
    for name in FOR_WRAPS {
        let choice = with_word(name, "hoop_limit", "design");
        let warns = |stiffness| {
            codes(&choice, &wrapped(circle(500.0, 30.0), stiffness)).contains(&"beyond_tests")
        };
        assert!(warns(1420e3) && !warns(1390e3), "{name}");
    }
    let unlimited = with_word("harajli", "hoop_limit", "none").apply(&ordinary());
    let (strain, warning) = unlimited.unwrap().strain_warnings.remove(0);
    // Eq. 5 at εl = 22.5/800 and a gain of 4.1·0.75.
    assert!((strain - 0.0674).abs() < 1e-4 && warning.code.name() == "beyond_tests");
}

#[test]
fn a_weak_wrap_is_named() {
    let column = wrapped(circle(500.0, 30.0), 20e3);
    for name in ["harajli", "lam_teng", "teng_2009"] {
        assert_warns(name, &column, "weak_wrap");
    }
    let concrete = model("harajli").apply(&column).unwrap();
    assert_eq!(concrete.ultimate_strain(), Some(0.003));
    assert!(!concrete.limits[0].by_rupture);
}

#[test]
fn only_priestley_never_ends_before_the_unwrapped_column() {
    let column = tied(wrapped(circle(500.0, 30.0), 50e3), 50.0);
    for name in FOR_WRAPS {
        let warns = codes(&model(name), &column).contains(&"ends_before_unwrapped");
        assert_eq!(warns, name != "priestley", "{name}");
    }
}

#[test]
fn harajlis_own_warnings() {
    let small_zone = changed(|column| column.wrap.as_mut().unwrap().net_zone_area /= 10.0);
    assert_warns("harajli", &small_zone, "zone_stress");
    let average = with_word("harajli", "distribution", "average");
    assert_eq!(codes(&average, &small_zone), [""; 0]);

    let of_stiffness = |name| model(name).apply(&ordinary()).unwrap().stiffness_warning;
    assert_eq!(of_stiffness("harajli").unwrap().code.name(), "soft_start");
    assert_eq!(of_stiffness("lam_teng"), None);

    let too_late = with_number("harajli", "hoop_limit", 0.016);
    assert_eq!(codes(&too_late, &ordinary()), ["hoop_limit_past_rupture"]);
}

#[test]
fn the_stress_block_is_for_ultimate_states() {
    let concrete = model("stress_block").apply(&circle(500.0, 30.0)).unwrap();
    assert_eq!(concrete.curve_warning.unwrap().code.name(), "ultimate_only");
}

#[test]
fn formulas_keep_to_their_shapes_and_tables() {
    let by = |name, column: &Confinement| {
        (strength::find(name).unwrap()).strength(column, &ModelChoice::default())
    };
    let oblong = wrapped(rectangle(300.0, 400.0, 30.0, 30.0), 100e3);
    for name in ["zile", "ecp_208", "montaser", "montaser_gain"] {
        assert_eq!(by(name, &oblong).unwrap_err().field, "shape");
    }
    assert!(by("richart", &oblong).is_ok());

    for (side, width, warns) in [
        (150.0, 50.0, false),
        (600.0, 50.0, true),
        (150.0, 40.0, true),
    ] {
        let strips = Strips { width, gap: 100.0 };
        let column = in_strips(rectangle(side, side, 15.0, 30.0), 30e3, Some(strips));
        let warnings = by("montaser_gain", &column).unwrap().warnings;
        assert_eq!(
            warnings.iter().any(|w| w.code.name() == "outside_range"),
            warns
        );
    }
}

#[test]
fn steel_must_have_a_curve() {
    let steel = |law, fu, ultimate_strain, hardening_strain| Steel {
        law,
        fu,
        ultimate_strain,
        hardening_strain,
        ..Steel::new(400.0)
    };
    let (king, bilinear, fu) = (SteelLaw::King, SteelLaw::Bilinear, Some(600.0));
    for (steel, field) in [
        (steel(king, None, 0.1, None), "steel.law"),
        (steel(king, fu, 0.1, Some(0.001)), "steel.hardening_strain"),
        (steel(king, fu, 0.008, None), "steel.hardening_strain"),
        (
            steel(bilinear, fu, 0.1, Some(0.01)),
            "steel.hardening_strain",
        ),
        (steel(bilinear, Some(390.0), 0.1, None), "steel.fu"),
        (steel(bilinear, fu, 0.002, None), "steel.ultimate_strain"),
    ] {
        assert_eq!(steel.check().unwrap_err().field, field);
    }
    let by_default = Steel {
        fu,
        ..Steel::new(400.0)
    };
    assert_eq!(by_default.curve().stress(0.1), 600.0);
}

#[test]
fn an_unwrapped_strain_that_is_borrowed_says_so() {
    let mut column = tied(wrapped(circle(500.0, 30.0), 50e3), 50.0);
    for (name, borrowed) in [("lam_teng", true), ("mander", false)] {
        let warnings = model(name).apply(&column).unwrap().warnings;
        let says_so = warnings
            .iter()
            .any(|w| w.message.contains("unwrapped under `harajli`"));
        assert_eq!(says_so, borrowed, "{name}");
    }
    column.form = Form::Outline {
        wrapped: true,
        tied: false,
    };
    (column.wrap, column.ties) = (None, None);
    assert_eq!(
        codes(&model("parabola_rectangle"), &column),
        ["wrap_ignored"]
    );
}

/// Whatever changes no law and no limit is named, and nothing else is.
#[test]
fn an_input_is_either_used_or_named() {
    let changes: [fn(&mut Confinement); 4] = [
        |column| column.concrete.modulus = Some(29e3),
        |column| column.concrete.peak_strain = Some(0.0023),
        |column| column.ties.as_mut().unwrap().modulus = 180e3,
        |column| column.ties.as_mut().unwrap().ultimate_strain = 0.05,
    ];
    for entry in MODELS {
        let mut choice = model(entry.name);
        if entry.name == "points" {
            choice = choice.with("all", OptionValue::Table(vec![(0.003, 30.0)]));
        }
        let mut column = tied(circle(500.0, 30.0), 80.0);
        if entry.name != "scott" {
            column = wrapped(column, 50e3);
        }
        let before = choice.apply(&column).unwrap();
        for (index, change) in changes.iter().enumerate() {
            let mut column = column.clone();
            change(&mut column);
            let after = choice.apply(&column).unwrap();
            let is_unused = (&after.laws, &after.limits) == (&before.laws, &before.limits);
            let is_named = codes(&choice, &column).contains(&"input_unused");
            assert_eq!(is_named, is_unused, "{}, change {index}", entry.name);
        }
    }
    for (name, is_named) in [("mander", true), ("lam_teng", false)] {
        let codes = codes(&with_number(name, "efficiency", 0.5), &ordinary());
        assert_eq!(codes.contains(&"input_unused"), is_named);
    }
}

#[test]
fn without_a_hoop_limit_the_sheet_still_has_a_greatest_strain() {
    use fibrecol_materials::Fibre;
    for (rupture_strain, fibre, expected) in [
        (Some(0.015), None, 0.015),
        (None, None, 0.022),
        (None, Some(Fibre::Glass), 0.05),
    ] {
        let column = changed(|column| {
            let wrap = column.wrap.as_mut().unwrap();
            (wrap.rupture_strain, wrap.fibre) = (rupture_strain, fibre);
        });
        let concrete = with_word("harajli", "hoop_limit", "none")
            .apply(&column)
            .unwrap();
        let (strain, warning) = &concrete.strain_warnings[1];
        assert_eq!(warning.code.name(), "past_rupture");
        assert!((concrete.hoop_strain(*strain).unwrap() - expected).abs() < 1e-12);
    }
}
