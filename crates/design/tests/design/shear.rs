//! Shear against hand calculations and other programs, and what a verdict makes of it.

use approx::assert_relative_eq;
use fibrecol_design::{Service, Shear, Units, Verdict};
use fibrecol_materials::Strips;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::properties::{checks_only, columns, with_layers};
use crate::*;

/// 400 mm square, with eight bars of 20 mm, two legs of 8 mm at 200 mm, and a thin carbon sheet.
pub fn old_column(layers: f64) -> ColumnSpec {
    ColumnSpec {
        concrete: Concrete::new(25.0),
        steel: Some(Steel::new(400.0)),
        ties: Some(Ties::new(BarSize::from_diameter(8.0), 200.0, 400.0)),
        wrap: Some(Wrap {
            layer_stiffness: 0.167 * 230e3,
            thickness: Some(0.167),
            rupture_strain: Some(0.015),
            ..carbon(layers)
        }),
        ..square(layers)
    }
}

pub fn spaced(mut spec: ColumnSpec, spacing: f64) -> ColumnSpec {
    spec.ties.as_mut().unwrap().spacing = spacing;
    spec
}

pub fn in_strips(mut spec: ColumnSpec, width: f64, gap: f64) -> ColumnSpec {
    spec.wrap.as_mut().unwrap().strips = Some(Strips { width, gap });
    spec
}

fn shear(vx: f64, vy: f64) -> Shear {
    Shear {
        vx: vx * 1e3,
        vy: vy * 1e3,
        torsion: 0.0,
    }
}

fn sheared(code: Edition, p: f64, vx: f64, vy: f64) -> Request {
    let mut request = request(code, &[load(p, 20.0, 0.0)]);
    request.loads[0].shear = shear(vx, vy);
    request
}

/// Along x and along y, in kN.
fn strengths(found: &Design) -> [f64; 2] {
    let forces = found.checks.iter().find_map(|check| check.shear).unwrap();
    forces.strength.map(|strength| strength / 1e3)
}

fn finds(found: &Design, code: &str) -> bool {
    found.findings.iter().any(|one| one.code.name() == code)
}

#[track_caller]
fn assert_shown(found: &Design, expected: &[(&str, f64)]) {
    for &(symbol, value) in expected {
        assert_relative_eq!(shown(found, symbol)[0], value, max_relative = 1e-3);
    }
}

#[test]
fn aci_by_hand() {
    let found = run(old_column(3.0), &sheared(ACI, 800.0, 0.0, 300.0));
    let parts = [("σ", 0.836), ("Vc", 237.4e3), ("Vs", 70.8e3)];
    assert_shown(&found, &parts);
    assert_shown(&found, &[("Vf", 324.5e3), ("Vd", 231.1e3)]);
    assert_relative_eq!(strengths(&found)[1], 462.3, max_relative = 2e-4);
    assert_eq!(found.governing.as_ref().unwrap().kind, "shear");
    assert_eq!(required(&found), Ok(1));
    assert!(finds(&found, "shear_ties"));

    let found = run(
        spaced(old_column(0.0), 300.0),
        &sheared(ACI, 800.0, 0.0, 100.0),
    );
    assert_shown(&found, &[("λs", 0.911), ("Vc", 197.5e3)]);
}

/// 2√fc psi is 0.166√fc MPa, where the SI form has 0.17.
#[test]
fn aci_in_us_units_has_its_own_coefficients() {
    let request = Request {
        units: Units::Us,
        ..sheared(ACI, 0.0, 0.0, 100.0)
    };
    let found = run(old_column(2.0), &request);
    let pounds = 2.0 * (25e3 / KSI).sqrt() * 400.0 * 352.0 / (INCH * INCH);
    assert_shown(&found, &[("Vc", pounds * KIP / 1e3)]);
    run(spaced(old_column(2.0), 300.0), &request);
}

/// The unwrapped values are those of structuralcodes 0.7.2.
#[test]
fn en_1992_and_cnr_by_hand() {
    let found = run(old_column(3.0), &sheared(european(true), 800.0, 0.0, 170.0));
    let bare = [("VRd,c", 146.2e3), ("VRd,s", 138.5e3), ("VRd,max", 393.3e3)];
    assert_shown(&found, &bare);
    assert_shown(&found, &[("cotθ", 2.5), ("Vd", 146.2e3), ("le", 200.0)]);
    assert_shown(&found, &[("Γ", 0.3404), ("fdd", 465.9), ("fe", 495.8)]);
    assert_shown(&found, &[("VRd,f", 131.1e3)]);
    assert_relative_eq!(strengths(&found)[1], 186.5, max_relative = 5e-4);

    let unguided = run(
        old_column(3.0),
        &sheared(european(false), 800.0, 0.0, 170.0),
    );
    assert_eq!(required(&unguided), Err("wrap_left_out"));
}

#[test]
fn heavy_ties_meet_the_struts_between_the_limits_on_their_angle() {
    let found = run(
        spaced(old_column(0.0), 40.0),
        &sheared(european(false), 0.0, 0.0, 100.0),
    );
    assert!((1.1..2.4).contains(&shown(&found, "cotθ")[0]));
    assert_shown(&found, &[("VRd,s", shown(&found, "VRd,max")[0])]);
}

#[test]
fn each_direction_has_its_own_depth_and_legs() {
    let mut spec = old_column(0.0);
    spec.shape = rectangle(300.0, 600.0, 25.0);
    spec.ties.as_mut().unwrap().legs_x = 3.0;
    let found = run(spec, &sheared(ACI, 0.0, 100.0, 150.0));
    let leg = 16.0 * std::f64::consts::PI * 400.0 / 200.0;
    let by_hand = [(600.0, 252.0, 3.0), (300.0, 552.0, 2.0)]
        .map(|(b, d, legs)| 0.75 * (0.85 * b + legs * leg) * d / 1e3);
    assert_relative_eq!(strengths(&found)[..], by_hand[..], max_relative = 1e-9);
    let sum = 100.0 / by_hand[0] + 150.0 / by_hand[1];
    assert_relative_eq!(utilisation(&found), sum / 1.5, max_relative = 1e-9);
}

#[test]
fn a_circle_is_as_strong_in_every_direction() {
    for code in [ACI, european(true)] {
        let [straight, skew] = [(0.0, 500.0), (300.0, -400.0)]
            .map(|(vx, vy)| utilisation(&run(circle(2.0, 150.0), &sheared(code, 500.0, vx, vy))));
        assert_relative_eq!(straight, skew, max_relative = 1e-9);
    }
    let found = run(circle(1.0, 150.0), &sheared(ACI, 0.0, 0.0, 100.0));
    let pi = std::f64::consts::PI;
    let ties = 2.0 * 25.0 * pi * 420.0 * 400.0 / 150.0;
    assert_shown(
        &found,
        &[("Vs", ties), ("Vf", pi / 2.0 * 75.9e3 * 0.004 * 400.0)],
    );
}

#[test]
fn a_wrap_that_confines_nothing_still_carries_shear() {
    let request = sheared(ACI, 800.0, 0.0, 300.0);
    let found = run(in_strips(old_column(3.0), 100.0, 100.0), &request);
    assert_shown(&found, &[("Vf", 324.5e3 / 2.0)]);
    assert_eq!(required(&found), Ok(2));
    assert!(finds(&found, "strip_spacing"));
    // It may be lost, as any wrap may.
    assert_eq!(found.verdict, Verdict::Incomplete);

    let sharp = ColumnSpec {
        shape: rectangle(400.0, 400.0, 5.0),
        ..old_column(3.0)
    };
    let found = run(sharp, &request);
    assert_eq!(found.verdict, Verdict::Fails);
    assert_eq!(required(&found), Err("wrap_not_counted"));
}

#[test]
fn what_a_crack_can_pass_between_does_not_count() {
    let spec = in_strips(spaced(old_column(3.0), 400.0), 50.0, 400.0);
    let found = run(spec, &sheared(ACI, 800.0, 0.0, 100.0));
    assert_shown(&found, &[("Vs", 0.0), ("Vf", 0.0)]);
}

#[test]
fn no_wrap_saves_struts_that_crush_and_no_strength_is_still_a_number() {
    for code in [ACI, european(true)] {
        let found = run(old_column(3.0), &sheared(code, 800.0, 0.0, 700.0));
        assert_eq!(required(&found), Err("shear_crushes"));
        let untied = ColumnSpec {
            ties: None,
            ..old_column(0.0)
        };
        let found = run(untied, &sheared(code, -2000.0, 0.0, 10.0));
        assert_eq!(utilisation(&found), 999.0);
    }
}

#[test]
fn shear_that_is_not_checked_is_said() {
    let has_line = |found: &Design| {
        found
            .not_checked
            .iter()
            .any(|line| line.starts_with("Shear"))
    };
    assert!(has_line(&run(
        old_column(0.0),
        &sheared(ACI, 800.0, 0.0, 0.0)
    )));
    assert!(!has_line(&run(
        old_column(0.0),
        &sheared(ACI, 800.0, 0.0, 1.0)
    )));

    let corners = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];
    let bar = |[x, y]: [f64; 2]| fibrecol_section::PlacedBar {
        x: 150.0 * x,
        y: 150.0 * y,
        size: BarSize::from_diameter(25.0),
        area_loss: 0.0,
        steel: None,
    };
    let outline = ColumnSpec {
        shape: Shape::Outline {
            outline: corners.map(|corner| corner.map(|unit| 200.0 * unit)).into(),
            holes: Vec::new(),
        },
        bars: Some(Bars::At(corners.map(bar).into())),
        ..old_column(0.0)
    };
    let found = run(outline, &sheared(ACI, 800.0, 0.0, 1.0));
    assert_eq!(found.verdict, Verdict::Incomplete);
    assert_eq!(found.to_supply[0].code.name(), "shear_not_checked");
}

/// 0.75·0.083·5·159,464²/1557·√(1 + 5.02/1.65) is 10.2 kNm.
#[test]
fn torsion_above_the_threshold_is_a_finding() {
    for (torsion, is_found) in [(10.0e6, false), (-10.4e6, true)] {
        let mut request = sheared(ACI, 800.0, 0.0, 0.0);
        request.loads[0].shear.torsion = torsion;
        let found = run(old_column(0.0), &request);
        assert_eq!(finds(&found, "torsion"), is_found);
        assert_eq!(found.verdict, Verdict::Passes);
    }
}

#[test]
fn dead_and_live_shears_are_combined_and_must_not_need_the_wrap() {
    for (dead, remedy) in [(150.0, Ok(1)), (200.0, Err("strengthening_limit"))] {
        let mut service = Service::of(load(700.0, 0.0, 0.0), load(100.0, 0.0, 0.0));
        service.places[0].shears = [shear(0.0, dead), shear(0.0, 60.0)];
        let request = Request {
            service: vec![service],
            ..aci(&[])
        };
        let found = run(old_column(0.0), &request);
        let governing = found.unwrapped.as_ref().unwrap();
        assert_eq!(governing.name, "1.2D + 1.6L, shear");
        let demand = governing.shear.unwrap().demand[1];
        assert_relative_eq!(demand, (1.2 * dead + 96.0) * 1e3);
        assert_eq!(required(&found), remedy);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(17), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn no_further_layer_lowers_a_shear_strength(spec in columns(), p in -500.0..3000.0) {
        for code in [ACI, european(true)] {
            let request = Request { max_layers: Some(1), ..sheared(code, p, 50.0, 80.0) };
            let mut before = [0.0; 2];
            for layers in [0, 1, 2, 3, 5, 8, 13] {
                let after = strengths(&checks_only(with_layers(spec.clone(), layers), &request));
                prop_assert!(after[0] >= before[0] && after[1] >= before[1], "{layers}: {before:?}, {after:?}");
                before = after;
            }
            run(with_layers(spec.clone(), 13), &request);
        }
    }
}
