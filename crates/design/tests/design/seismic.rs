//! Seismic retrofit against hand calculations and the `streng` package, and its own properties.

use approx::assert_relative_eq;
use fibrecol_design::{
    LimitState, Seismic, SeismicRequest, Units, Verdict, find_seismic_code, seismic,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::properties::{columns, with_layers};
use crate::shear::{in_strips, old_column, spaced};
use crate::*;

fn en(rotation: f64) -> SeismicRequest {
    let code = find_seismic_code("en1998-3-2005").unwrap();
    SeismicRequest {
        knowledge_level: 3,
        ..SeismicRequest::new(code, 800e3, 1500.0, rotation)
    }
}

fn aci(rotation: f64) -> SeismicRequest {
    let code = find_seismic_code("aci440-17").unwrap();
    SeismicRequest {
        exposure: Some(Exposure::Interior),
        gap: 25.0,
        ..SeismicRequest::new(code, 800e3, 1500.0, rotation)
    }
}

fn lapped(spec: ColumnSpec, length: f64) -> ColumnSpec {
    ColumnSpec {
        lap_length: Some(length),
        ..spec
    }
}

fn assess(spec: ColumnSpec, request: &SeismicRequest) -> Seismic {
    let found = seismic(&Column::new(spec).unwrap(), request, true).unwrap();
    arithmetic::check(&found.working, request.units);
    found
}

/// The last value of each symbol in the part of the working whose title starts so.
#[track_caller]
fn assert_shown(found: &Seismic, title: &str, tolerance: f64, expected: &[(&str, f64)]) {
    let part = found
        .working
        .iter()
        .find(|part| part.title.starts_with(title));
    let terms = Vec::from_iter(part.unwrap().steps.iter().filter_map(|step| step.result));
    for &(symbol, value) in expected {
        let shown = terms
            .iter()
            .rfind(|term| term.symbol == symbol)
            .unwrap()
            .value;
        assert!(
            (shown / value - 1.0).abs() <= tolerance,
            "{symbol} is {shown}, not {value}"
        );
    }
}

fn needs(found: &Seismic, kind: &str) -> Option<u32> {
    let check = found.checks.iter().find(|check| check.kind == kind);
    check.unwrap().required_layers
}

#[test]
fn en_1998_agrees_with_streng() {
    // Three times the rotation at yield.
    let found = assess(old_column(3.0), &en(0.02826));
    let at_yield = [("Ry", 1.0 / 1.065e-5), ("c", 164.3), ("θy", 0.00942)];
    assert_shown(&found, "Without", 3e-3, &at_yield);
    let bare = [
        ("α", 0.215),
        ("θum", 0.03725),
        ("θu", 0.0207),
        ("VR", 147.7e3),
    ];
    assert_shown(&found, "Without", 3e-3, &bare);
    let wrapped = [
        ("Xf", 0.1283),
        ("θu", 0.0313),
        ("Vw", 53.2e3),
        ("Vf", 405.6e3),
    ];
    assert_shown(&found, "With 3", 3e-3, &wrapped);
    assert_relative_eq!(found.shear_strength.unwrap(), 465.1e3, max_relative = 2e-3);
    assert_eq!(found.verdict, Verdict::Passes);
    assert_eq!(
        (needs(&found, "shear"), needs(&found, "rotation")),
        (Some(1), Some(3))
    );
    assert_eq!(found.checks[found.governing].kind, "rotation");
    assert_eq!(
        (found.required_layers, found.wrap_length),
        (Some(3), Some(1500.0))
    );
}

#[test]
fn en_1998_laps_by_hand() {
    let found = assess(lapped(old_column(3.0), 400.0), &en(0.02));
    // Counting both bars of the lap doubles R.
    let plastic = 0.0289 * 2f64.powf(0.3);
    let bare = [
        ("loy", 480.0),
        ("fs", 400.0 / 1.2),
        ("lou", 1427.0),
        ("θpl", plastic),
    ];
    assert_shown(&found, "Without", 2e-3, &bare);
    let wrapped = [
        ("loy", 320.0),
        ("fs", 400.0),
        ("lou", 808.0),
        ("θy", 0.00942),
    ];
    assert_shown(&found, "With 3", 3e-3, &wrapped);
    let gain = 25f64.powf(0.1283) * 400.0 / 808.0;
    let by_hand = 0.00942 + plastic * gain / (1.8 * 1.2);
    assert_relative_eq!(
        found.ultimate_rotation.unwrap(),
        by_hand,
        max_relative = 3e-3
    );
}

/// With ties at 100 mm, the bare column carries the shear beyond its hinge.
#[test]
fn en_1998_wraps_only_the_end_of_a_column_that_is_strong_in_shear() {
    let tied = spaced(old_column(0.0), 100.0);
    assert_eq!(assess(tied.clone(), &en(0.028)).wrap_length, Some(500.0));
    assert_eq!(
        assess(lapped(tied, 400.0), &en(0.018)).wrap_length,
        Some(600.0)
    );
}

#[test]
fn less_knowledge_never_gives_more_rotation() {
    let rotations = [1, 2, 3].map(|knowledge_level| {
        let request = SeismicRequest {
            knowledge_level,
            ..en(0.02)
        };
        assess(lapped(old_column(2.0), 600.0), &request).ultimate_rotation
    });
    assert!(
        rotations.iter().all(|own| *own <= rotations[2]),
        "{rotations:?}"
    );
}

#[test]
fn en_1998_factors() {
    let rotation = |spec, request| assess(spec, &request).ultimate_rotation.unwrap();
    let (bare, usual) = (old_column(0.0), en(0.01));
    let base = rotation(bare.clone(), usual.clone());
    let detailed = SeismicRequest {
        seismic_detailing: true,
        primary: false,
        ..usual.clone()
    };
    assert_relative_eq!(rotation(bare.clone(), detailed), base * 1.2 * 1.5);
    let limited = SeismicRequest {
        knowledge_level: 1,
        ..usual.clone()
    };
    let weaker = 0.3f64.powf(0.2 * 0.35) * 1.35f64.powf(-0.225);
    assert_relative_eq!(
        rotation(bare.clone(), limited),
        base * weaker,
        max_relative = 1e-9
    );
    let plain = ColumnSpec {
        plain_bars: true,
        ..bare.clone()
    };
    assert_relative_eq!(rotation(plain.clone(), usual.clone()), base * 1.2 * 0.8);
    let hooked = base * 0.019 * 40.0 * 0.6f64.powf(0.35);
    assert_relative_eq!(
        rotation(lapped(plain, 600.0), usual.clone()),
        hooked,
        max_relative = 1e-9
    );
    for (limit_state, limit) in LimitState::ALL
        .into_iter()
        .zip([0.00942, 0.75 * base, base])
    {
        let found = assess(
            bare.clone(),
            &SeismicRequest {
                limit_state,
                ..usual.clone()
            },
        );
        assert_relative_eq!(
            found.checks[0].utilisation,
            0.01 / limit,
            max_relative = 3e-3
        );
    }
}

#[test]
fn a_squat_column_is_wrapped_whole_and_crushes_along_its_diagonal() {
    let request = SeismicRequest {
        length: 700.0,
        ..en(0.015)
    };
    let found = assess(old_column(6.0), &request);
    assert_shown(
        &found,
        "With 6",
        1e-9,
        &[("VR,max", found.shear_strength.unwrap())],
    );
    assert_eq!(found.wrap_length, Some(700.0));
}

#[test]
fn aci_440_by_hand() {
    let found = assess(old_column(4.0), &aci(0.02));
    let four = [
        ("Lp", 377.0),
        ("cu", 106.9),
        ("εD", 0.00681),
        ("εccu", 0.00662),
    ];
    assert_shown(&found, "With 4", 3e-3, &four);
    // By hand it was found under the wrapped law, and here it is under the bare one.
    assert_shown(&found, "With 4", 1e-2, &[("cy", 165.0)]);
    let five = [
        ("εD", 0.00653),
        ("εccu", 0.00753),
        ("Mpr", 313e6),
        ("Ve", 209e3),
    ];
    assert_shown(&found, "With 5", 3e-3, &five);
    assert_eq!(
        (found.verdict, found.required_layers),
        (Verdict::Fails, Some(5))
    );
    assert_eq!(
        (needs(&found, "shear"), needs(&found, "bar_buckling")),
        (Some(0), Some(1))
    );
    assert_eq!(found.wrap_length, Some(500.0));

    let found = assess(lapped(old_column(3.0), 600.0), &aci(0.02));
    let three = [
        ("nl", 15.6),
        ("fs", 412.0),
        ("ρf,min", 0.000514),
        ("ρf", 0.0050),
    ];
    assert_shown(&found, "With 3", 3e-3, &three);
    assert_eq!(
        (found.required_layers, found.wrap_length),
        (Some(16), Some(600.0))
    );
    assert_eq!(found.checks[found.governing].kind, "splice");
    let short = assess(lapped(old_column(3.0), 400.0), &aci(0.02));
    assert_eq!(short.required_layers, None);
}

#[test]
fn aci_440_counts_no_concrete_in_a_lightly_loaded_hinge() {
    for (load, strength) in [(190e3, 0.75 * 70.8e3), (210e3, 0.75 * (70.8e3 + 150.6e3))] {
        let request = SeismicRequest {
            axial_load: load,
            units: Units::Si,
            ..aci(0.01)
        };
        let found = assess(old_column(0.0), &request);
        assert_relative_eq!(found.shear_strength.unwrap(), strength, max_relative = 1e-3);
    }
}

#[test]
fn what_has_no_formula_keeps_a_column_from_passing() {
    let plain = |length| ColumnSpec {
        plain_bars: true,
        ..lapped(old_column(8.0), length)
    };
    for (spec, request, code) in [
        (circle(3.0, 60.0), en(0.01), "rotation_not_checked"),
        (plain(250.0), en(0.01), "lap_not_checked"),
        (plain(800.0), aci(0.01), "lap_not_checked"),
    ] {
        let found = assess(spec, &request);
        assert_eq!(found.verdict, Verdict::Incomplete);
        assert_eq!(found.to_supply[0].code.name(), code);
    }
}

#[test]
fn a_column_that_no_wrap_helps_is_told_why() {
    for request in [en(0.025), aci(0.02)] {
        let why = |spec, request| {
            let found = assess(spec, request);
            assert_eq!(found.verdict, Verdict::Fails);
            found.no_remedy.unwrap().code.name()
        };
        let crushed = SeismicRequest {
            axial_load: 9e6,
            ..request.clone()
        };
        assert_eq!(why(old_column(3.0), &crushed), "wrap_cannot_help");
        assert_eq!(
            why(in_strips(old_column(3.0), 100.0, 50.0), &request),
            "wrap_not_counted"
        );
        let bare = ColumnSpec {
            wrap: None,
            ..old_column(0.0)
        };
        assert_eq!(why(bare, &request), "no_wrap");
    }
}

#[test]
fn a_column_turned_a_quarter_sways_the_same_along_x() {
    for request in [en(0.025), aci(0.015)] {
        let [along_y, along_x] = [(350.0, 500.0, 1), (500.0, 350.0, 0)].map(|(b, h, axis)| {
            let spec = ColumnSpec {
                shape: rectangle(b, h, 25.0),
                ..lapped(old_column(4.0), 700.0)
            };
            assess(
                spec,
                &SeismicRequest {
                    axis,
                    ..request.clone()
                },
            )
        });
        for (x, y) in along_x.checks.iter().zip(&along_y.checks) {
            assert_relative_eq!(x.utilisation, y.utilisation, max_relative = 1e-6);
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(17), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn no_further_layer_lowers_a_rotation_or_a_shear_strength(
        spec in columns(),
        (load, length, spacing) in (-0.02..0.5, 500.0..2500.0, 60.0..400.0),
        lap in prop::option::of(200.0..1000.0),
        (knowledge_level, axis, is_us) in (1..=3u8, 0..2usize, any::<bool>()),
    ) {
        let spec = ColumnSpec { lap_length: lap, ..spec };
        let spec = if spec.ties.is_some() { spaced(spec, spacing) } else { spec };
        let axial_load = load * spec.concrete.fc * Column::new(spec.clone()).unwrap().gross_area();
        for request in [en(0.02), aci(0.015)] {
            let units = if is_us { Units::Us } else { Units::Si };
            let request = SeismicRequest { axial_load, length, knowledge_level, axis, units, max_layers: Some(1), ..request };
            let mut before = [None; 2];
            for layers in [0, 1, 2, 3, 5, 8, 13] {
                let found = assess(with_layers(spec.clone(), layers), &request);
                let after = [found.ultimate_rotation, found.shear_strength];
                for (after, before) in after.into_iter().zip(before) {
                    prop_assert!(after >= before.map(|value: f64| value * (1.0 - 1e-7)), "{}, {layers}: {before:?}, {after:?}", request.code.name);
                }
                before = after;
            }
        }
    }
}
