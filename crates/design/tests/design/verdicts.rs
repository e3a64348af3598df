//! Each rule that stands between a column and a pass.

use approx::assert_relative_eq;
use fibrecol_design::{MemberMoment, Service, Units, Verdict};

use crate::corners::lopsided;
use crate::*;

fn codes(remarks: &[fibrecol_design::Warning]) -> Vec<&str> {
    remarks.iter().map(|remark| remark.code.name()).collect()
}

/// 600 mm square with sharp corners, and four bars.
fn lightly_reinforced(diameter: f64) -> ColumnSpec {
    ColumnSpec {
        shape: rectangle(600.0, 600.0, 0.0),
        bars: Some(Bars::Rows {
            size: BarSize::from_diameter(diameter),
            corner_size: None,
            along_width: 2,
            along_depth: 2,
            area_loss: 0.0,
        }),
        ..square(0.0)
    }
}

#[test]
fn the_length_is_the_one_given_then_the_height_then_the_span() {
    let mut request = aci(&[load(1200.0, 100.0, 0.0)]);
    let length = |request: &Request| {
        let found = run(square(0.0), request);
        (shown(&found, "lu").first().copied(), found.is_section_only)
    };
    assert_eq!(length(&request), (None, true));
    request.span = Some(4500.0);
    assert_eq!(length(&request), (Some(4500.0), false));
    request.loads[0].span = Some(4000.0);
    assert_eq!(length(&request), (Some(4000.0), false));
    request.height = Some(3500.0);
    assert_eq!(length(&request), (Some(3500.0), false));
    request = braced(request, 3000.0);
    assert_eq!(length(&request), (Some(3000.0), false));
    request.short = true;
    assert_eq!(length(&request), (None, true));
}

#[test]
fn a_height_far_under_the_table_s_span_is_a_finding() {
    let findings = |height| {
        let request = Request {
            height: Some(height),
            span: Some(3300.0),
            ..aci(&[load(1000.0, 20.0, 0.0)])
        };
        run(square(0.0), &request).findings
    };
    assert_eq!(codes(&findings(900.0)), ["low_height"]);
    assert_eq!(findings(2800.0), []);
}

#[test]
fn sway_is_incomplete_unless_the_column_fails_without_it() {
    for code in [ACI, european(false)] {
        let verdicts = [600.0, 6000.0].map(|p| {
            let mut request = braced(request(code, &[load(p, 40.0, 0.0)]), 3000.0);
            request.loads[0].bracing[1].k = 1.3;
            let found = run(square(0.0), &request);
            assert_eq!(codes(&found.to_supply), ["sway"]);
            found.verdict
        });
        assert_eq!(verdicts, [Verdict::Incomplete, Verdict::Fails]);
    }
}

/// Stations at 0, 2.5 and 5 m under 1500 kN, where 0.75·Pc is 4065 kN.
#[test]
fn every_station_takes_the_magnifier_of_its_member() {
    let checks = |moments: [f64; 3], given: Option<f64>| {
        let loads = moments.map(|mx| load(1500.0, mx, 0.0));
        let stations: Vec<_> = [0.0, 2.5, 5.0].into_iter().zip(loads).collect();
        let mut request = aci(&loads);
        for demand in &mut request.loads {
            demand.member_moments = MemberMoment::along(&stations);
            (
                demand.bracing[0].unbraced_length,
                demand.bracing[0].end_moment_ratio,
            ) = (Some(5000.0), given);
        }
        run(
            ColumnSpec {
                shape: rectangle(400.0, 400.0, 0.0),
                ..square(0.0)
            },
            &request,
        )
        .checks
    };
    for (moments, given, cm) in [
        ([60.0, 80.0, 100.0], None, 0.84),
        // The middle station is under the least moment, which is to be compared with the ends.
        ([100.0, 20.0, -60.0], None, 0.36),
        ([50.0, 100.0, -50.0], None, 1.0),
        ([100.0, 20.0, -60.0], Some(-0.5), 0.8),
    ] {
        let magnifier = f64::max(cm / (1.0 - 1500.0 / 4065.1), 1.0);
        for (check, own) in checks(moments, given).iter().zip(moments) {
            assert_relative_eq!(check.magnifiers[0].unwrap(), magnifier, max_relative = 1e-4);
            let moment = if magnifier > 1.0 {
                magnifier * 100.0
            } else {
                own
            };
            assert_relative_eq!(check.design_load.mx, moment * 1e6, max_relative = 1e-4);
        }
    }
}

#[test]
fn the_far_end_of_unequal_steel_is_checked() {
    let mut request = aci(&[load(100.0, -120.0, 0.0)]);
    assert_eq!(run(lopsided(0.0), &request).verdict, Verdict::Passes);
    request.loads[0].bracing[0].end_moment_ratio = Some(0.9);
    let found = run(lopsided(0.0), &request);
    assert_eq!(
        (found.verdict, found.checks[0].design_load),
        (Verdict::Fails, load(100.0, 108.0, 0.0))
    );
}

#[test]
fn a_formed_combination_has_its_own_sustained_share() {
    for (dead, live, sustained_live, share) in [
        (1300.0, 100.0, false, 1.0),
        (500.0, 625.0, false, 0.375),
        (500.0, 625.0, true, 1.0),
    ] {
        let service = vec![Service::of(load(dead, 0.0, 0.0), load(live, 0.0, 0.0))];
        let found = run(
            square(0.0),
            &braced(
                Request {
                    service,
                    sustained_live,
                    ..aci(&[])
                },
                3900.0,
            ),
        );
        assert_relative_eq!(shown(&found, "βdns")[0], share, max_relative = 1e-12);
    }
}

#[test]
fn a_pass_that_rests_on_the_assumed_share_says_so() {
    let doubts = |p| {
        let found = run(square(0.0), &braced(aci(&[load(p, 60.0, 0.0)]), 3900.0));
        assert_eq!(found.verdict, Verdict::Passes);
        codes(&found.findings) == ["sustained_share_assumed"]
    };
    assert_eq!([1400.0, 1800.0].map(doubts), [false, true]);
}

#[test]
fn factored_loads_cannot_hide_the_gravity_combinations() {
    let under = |dead| {
        let service = vec![Service::of(load(dead, 0.0, 0.0), load(100.0, 0.0, 0.0))];
        let found = run(
            square(0.0),
            &Request {
                service,
                ..aci(&[load(1000.0, 0.0, 0.0)])
            },
        );
        (found.verdict, found.governing.unwrap().name)
    };
    assert_eq!(under(600.0), (Verdict::Passes, "load".to_owned()));
    assert_eq!(under(2000.0), (Verdict::Fails, "1.4D".to_owned()));
}

#[test]
fn a_gravity_combination_that_is_given_is_not_listed_again() {
    let count = |p| {
        let request = Request {
            service: vec![Service::of(load(1500.0, 50.0, 0.0), load(750.0, 25.0, 0.0))],
            ..aci(&[load(p, 100.0, 0.0)])
        };
        let checks = run(square(0.0), &request).checks;
        checks
            .iter()
            .filter(|check| check.kind == "strength")
            .count()
    };
    assert_eq!([3000.0, 2999.5, 2990.0].map(count), [1, 1, 2]);
}

#[test]
fn under_one_percent_of_steel_less_concrete_counts() {
    let area = std::f64::consts::PI * 25.0 * 25.0;
    let found = run(lightly_reinforced(25.0), &aci(&[load(2000.0, 0.0, 0.0)]));
    let squash = 0.85 * 30.0 * (360e3 - area) * area / 3600.0 + 420.0 * area;
    assert_relative_eq!(found.max_axial, 0.52 * squash, max_relative = 1e-9);
    assert!(found.verdict == Verdict::Passes && warns(&found, "reduced_area"));

    // With the neutral axis at the far bars, 547.5 mm deep, the near ones have yielded.
    let (block, stress) = (0.835_714 * 547.5, 0.85 * 30.0 * area / 3600.0);
    let (concrete, bars) = (stress * 600.0 * block, (420.0 - stress) * area / 2.0);
    let moment = concrete * (300.0 - block / 2.0) + bars * 247.5;
    let on_surface = load(0.65 * (concrete + bars) / 1e3, 0.65 * moment / 1e6, 0.0);
    assert_relative_eq!(
        utilisation(&run(lightly_reinforced(25.0), &aci(&[on_surface]))),
        1.0,
        max_relative = 1e-4
    );

    let wrapped = ColumnSpec {
        shape: rectangle(600.0, 600.0, 40.0),
        wrap: Some(carbon(6.0)),
        ..lightly_reinforced(25.0)
    };
    let found = run(wrapped, &aci(&[load(3100.0, 300.0, 0.0)]));
    let gain = shown(&found, "fcc")[0] / 30.0;
    assert!(found.max_axial < gain * found.unwrapped_max_axial);
    assert!(shown(&found, "Pn2")[0] < gain * found.unwrapped_max_axial / (0.52 * 0.85));
}

#[test]
fn too_little_steel_fails_whatever_the_load() {
    // Four bars of 20 mm are 0.349 %, and of 12 mm 0.126 %.
    for (code, diameter, p, expected) in [
        (ACI, 20.0, 100.0, 0.5 / 0.349_07),
        (european(false), 12.0, 100.0, 0.2 / 0.125_66),
        (
            european(false),
            20.0,
            5000.0,
            500e3 / (420.0 / 1.15) / 1256.64,
        ),
    ] {
        let found = run(
            lightly_reinforced(diameter),
            &request(code, &[load(p, 0.0, 0.0)]),
        );
        assert_eq!(
            (found.verdict, required(&found)),
            (Verdict::Fails, Err("least_steel"))
        );
        assert_eq!(found.governing.as_ref().unwrap().kind, "least_steel");
        assert_relative_eq!(utilisation(&found), expected, max_relative = 1e-4);
    }
}

#[test]
fn strong_steel_counts_up_to_the_code_s_limit() {
    for (code, units, pull) in [
        (ACI, Units::Si, 0.9 * 690.0),
        (ACI, Units::Us, 0.9 * 100.0 * KSI),
        (european(false), Units::Si, 600.0 / 1.15),
    ] {
        let spec = ColumnSpec {
            steel: Some(Steel::new(830.0)),
            ..square(0.0)
        };
        let found = run(
            spec,
            &Request {
                units,
                ..request(code, &[load(-1000.0, 0.0, 0.0)])
            },
        );
        assert_relative_eq!(
            utilisation(&found),
            1e6 / (pull * 2513.27),
            max_relative = 1e-5
        );
        assert!(warns(&found, "strong_steel"));
    }
}

#[test]
fn a_spiral_must_be_thick_and_sound_and_hold_six_bars() {
    let counts = |diameter: f64, count: usize, area_loss: f64| {
        let mut spec = circle(0.0, 38.0);
        spec.ties = spec.ties.map(|ties| Ties {
            size: BarSize::from_diameter(diameter),
            area_loss,
            ..ties
        });
        spec.bars = Some(Bars::Ring {
            size: BarSize::from_diameter(25.0),
            count,
            first_at: 0.0,
            area_loss: 0.0,
        });
        shown(&run(spec, &aci(&[load(1000.0, 0.0, 0.0)])), "φc") == [0.75]
    };
    assert!(counts(10.0, 6, 0.1));
    assert!(!counts(9.0, 6, 0.0) && !counts(10.0, 5, 0.0) && !counts(10.0, 6, 0.11));
}

#[test]
fn a_wrap_alone_does_not_pass_a_column() {
    let limit = run(square(0.0), &aci(&[])).max_axial / 1e3;
    let under = |share: f64, layers| run(square(layers), &aci(&[load(share * limit, 0.0, 0.0)]));
    assert_eq!(under(1.09, 4.0).verdict, Verdict::Passes);
    for (layers, verdict) in [(4.0, Verdict::Incomplete), (0.0, Verdict::Fails)] {
        let found = under(1.1, layers);
        assert_eq!((found.verdict, required(&found)), (verdict, Ok(2)));
        assert_eq!(codes(&found.to_supply), ["wrap_lost"]);
    }
}

/// A scan of every rupture strain, by the guide's own equations.
#[test]
fn a_sheet_gives_the_strength_of_the_best_that_it_exceeds() {
    for (layers, stiffness) in [(4.0, 75.9e3), (1.0, 11e3)] {
        let strength = |hoop: f64| {
            let pressure = 2.0 * layers * stiffness * hoop / 500.0;
            let strain = 0.002 * (1.5 + 12.0 * pressure / 30.0 * (hoop / 0.002).powf(0.45));
            30.0 + if pressure < 2.4 {
                0.0
            } else {
                0.95 * 3.3 * pressure * f64::min(0.01 / strain, 1.0)
            }
        };
        let best = (0..=20_000)
            .map(|i| strength(0.55 * 0.95 * 0.12 * f64::from(i) / 2e4))
            .fold(0.0, f64::max);
        let wrap = Wrap {
            layer_stiffness: stiffness,
            thickness: None,
            rupture_strain: Some(0.12),
            ..carbon(layers)
        };
        let found = run(
            ColumnSpec {
                wrap: Some(wrap),
                ..circle(0.0, 200.0)
            },
            &aci(&[]),
        );
        let squash = 0.85 * best * (196_349.5 - 3926.99) + 420.0 * 3926.99;
        assert_relative_eq!(found.max_axial, 0.52 * squash, max_relative = 1e-3);
    }
}

#[test]
fn findings_leave_the_verdict() {
    let ties = |diameter, spacing| ColumnSpec {
        ties: Some(Ties::new(BarSize::from_diameter(diameter), spacing, 420.0)),
        ..square(0.0)
    };
    let congested = ColumnSpec {
        shape: rectangle(300.0, 300.0, 25.0),
        ..lightly_reinforced(50.0)
    };
    let narrow = ColumnSpec {
        shape: rectangle(250.0, 400.0, 25.0),
        ..ties(10.0, 260.0)
    };
    for (spec, expected) in [
        (ties(10.0, 320.0), None),
        (ties(10.0, 330.0), Some(("tie_spacing", "16 bar"))),
        (ties(6.0, 300.0), Some(("tie_spacing", "48 tie"))),
        (narrow, Some(("tie_spacing", "least side"))),
        (
            ColumnSpec {
                ties: None,
                ..square(0.0)
            },
            Some(("no_ties", "No ties")),
        ),
        (congested, Some(("too_much_steel", "8.8 %"))),
    ] {
        let found = run(spec, &aci(&[load(500.0, 0.0, 0.0)]));
        assert_eq!(found.verdict, Verdict::Passes);
        assert_eq!(
            codes(&found.findings),
            Vec::from_iter(expected.map(|one| one.0))
        );
        assert!(expected.is_none_or(|one| found.findings[0].message.contains(one.1)));
    }
}

#[test]
fn each_code_has_its_own_limits_on_detailing() {
    let bars = |diameter, count| ColumnSpec {
        shape: Shape::Circle { diameter: 600.0 },
        bars: Some(Bars::Ring {
            size: BarSize::from_diameter(diameter),
            count,
            first_at: 0.0,
            area_loss: 0.0,
        }),
        ties: Some(Ties::new(BarSize::from_diameter(12.0), 450.0, 420.0)),
        ..square(0.0)
    };
    let found = |spec, code| run(spec, &request(code, &[load(500.0, 0.0, 0.0)])).findings;
    // 5.3 % of steel.
    assert!(found(bars(40.0, 12), ACI).is_empty());
    assert_eq!(
        codes(&found(bars(40.0, 12), european(false))),
        ["tie_spacing", "too_much_steel"]
    );
    assert_eq!(codes(&found(bars(40.0, 3), ACI)), ["too_few_bars"]);
}

#[test]
fn a_pass_beside_a_jump_is_a_finding_and_one_beside_a_slope_is_not() {
    let is_found = |layers, request: Request| {
        let found = run(square(layers), &request);
        assert!(utilisation(&found) < 1.0);
        codes(&found.findings) == ["near_jump"]
    };
    // The wrap's gain ends at the balanced eccentricity.
    assert!(is_found(3.0, aci(&[load(1290.0, 228.0, 0.0)])));
    assert!(!is_found(3.0, aci(&[load(2000.0, 150.0, 0.0)])));
    assert!(!is_found(0.0, aci(&[load(2600.0, 0.0, 0.0)])));
    // Under the least moment of 40.5 kNm, Cm goes from 0.4 to 1.
    let mut slender = aci(&[load(1500.0, 41.0, 0.0)]);
    (
        slender.loads[0].bracing[0].unbraced_length,
        slender.loads[0].bracing[0].end_moment_ratio,
    ) = (Some(5000.0), Some(0.5));
    assert!(is_found(0.0, slender));
}

#[test]
fn a_slender_column_s_utilisation_rises_steadily_with_its_load() {
    for (code, length) in [(ACI, 6000.0), (european(false), 12e3)] {
        let loads: Vec<Load> = (10..100)
            .map(|i| load(50.0 * f64::from(i), f64::from(i), 0.0))
            .collect();
        let checks = run(square(0.0), &braced(request(code, &loads), length)).checks;
        for pair in checks.windows(2) {
            let growth = pair[1].utilisation / pair[0].utilisation;
            assert!(
                growth > 0.9999 && (pair[0].passes() || growth < 1.2),
                "{pair:?}"
            );
        }
        // The working shows the same number past the peak.
        run(square(0.0), &braced(request(code, &loads[65..66]), length));
    }
}

#[test]
fn dead_and_live_loads_that_do_not_press_say_nothing_of_a_lost_wrap() {
    let limit = run(square(0.0), &aci(&[])).max_axial / 1e3;
    for dead in [0.0, -300.0] {
        let request = Request {
            service: vec![Service::of(load(dead, 0.0, 0.0), Load::default())],
            ..aci(&[load(1.1 * limit, 0.0, 0.0)])
        };
        assert_eq!(codes(&run(square(4.0), &request).to_supply), ["wrap_lost"]);
    }
}

#[test]
fn a_load_that_relieves_the_column_takes_its_lower_factor() {
    let governing = |dead, live| {
        let request = Request {
            service: vec![Service::of(dead, live)],
            ..request(european(false), &[])
        };
        run(square(0.0), &request).governing.unwrap().name
    };
    let (weight, bending) = (load(300.0, 0.0, 0.0), load(0.0, 100.0, 0.0));
    assert_eq!(governing(weight, bending), "1.0G + 1.5Q");
    assert_eq!(governing(bending, weight), "1.35G");
}

#[test]
fn what_the_defaults_assume_is_listed_as_not_checked() {
    let request = Request {
        span: Some(3000.0),
        ..request(european(false), &[load(1000.0, 50.0, 0.0)])
    };
    let said = run(square(0.0), &request).not_checked.join(" ");
    for words in ["between the force table's stations", "Sway", "αcc"] {
        assert!(said.contains(words), "{said}");
    }
}
