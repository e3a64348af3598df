//! The places where a careless check would be unsafe.

use approx::assert_relative_eq;
use fibrecol_design::{Origin, Service, StiffnessFormula, Units, validate};
use fibrecol_materials::Strips;
use fibrecol_section::PlacedBar;
use fibrecol_solver::SolveError;

use crate::*;

fn placed(bars: &[(f64, f64, f64)]) -> Option<Bars> {
    let bar = |&(x, y, diameter)| PlacedBar {
        x,
        y,
        size: BarSize::from_diameter(diameter),
        area_loss: 0.0,
        steel: None,
    };
    Some(Bars::At(bars.iter().map(bar).collect()))
}

/// Heavy bars on +y, and light ones on −y.
pub fn lopsided(layers: f64) -> ColumnSpec {
    let heavy = [-130.0, 0.0, 130.0].map(|x| (x, 130.0, 36.0));
    ColumnSpec {
        bars: placed(&[&heavy[..], &[(-130.0, -130.0, 12.0), (130.0, -130.0, 12.0)]].concat()),
        ..square(layers)
    }
}

#[test]
fn pure_tension_has_the_tension_factor_and_no_gain() {
    let found = run(square(4.0), &aci(&[load(-1000.0, 0.0, 0.0)]));
    assert_relative_eq!(
        utilisation(&found),
        1e6 / (0.9 * 420.0 * 2513.27),
        max_relative = 1e-5
    );
    assert_eq!(required(&found), Err("bending_governs"));
}

#[test]
fn no_load_is_no_pass() {
    let found = run(square(1.0), &aci(&[]));
    assert!(found.governing.is_none() && found.required.is_none() && warns(&found, "no_loads"));
    assert_eq!(
        utilisation(&run(square(1.0), &aci(&[Load::default()]))),
        0.0
    );
}

#[test]
fn a_longer_column_never_looks_safer_and_an_unstable_one_fails() {
    let mut last = 0.0;
    for length in [2.0, 4.0, 5.0, 6.0, 7.0] {
        let found = run(
            square(0.0),
            &braced(aci(&[load(1500.0, 5.0, 0.0)]), length * 1e3),
        );
        assert!(utilisation(&found) >= last);
        last = utilisation(&found);
    }
    for (length, mode) in [(5e3, "second_order"), (9e3, "unstable"), (1e5, "unstable")] {
        let loads = [load(100.0, 0.0, 0.0), load(1500.0, 5.0, 0.0)];
        let found = run(square(6.0), &braced(aci(&loads), length));
        let governing = found.governing.as_ref().unwrap();
        assert_eq!((governing.kind, governing.load), (mode, loads[1]));
        assert!(governing.utilisation > 1.0 && governing.utilisation.is_finite());
        assert_eq!(required(&found), Err("too_slender"));
    }
}

#[test]
fn the_least_moment_acts_about_the_weak_axis_too() {
    let spec = ColumnSpec {
        shape: rectangle(300.0, 600.0, 25.0),
        ..square(0.0)
    };
    let mut request = braced(aci(&[load(1500.0, 200.0, 0.0)]), 3500.0);
    for (formula, units, least) in [
        (StiffnessFormula::A, Units::Si, 24.0),
        (StiffnessFormula::B, Units::Us, 24.24),
    ] {
        (request.stiffness_formula, request.units) = (formula, units);
        let governing = run(spec.clone(), &request).governing.unwrap();
        assert_eq!(
            (governing.magnifiers[0], governing.design_load.mx),
            (Some(1.0), 200e6)
        );
        let magnifier = governing.magnifiers[1].unwrap();
        assert!(magnifier > 1.3);
        assert_relative_eq!(
            governing.design_load.my,
            magnifier * 1500e3 * least,
            max_relative = 1e-9
        );
    }
}

#[test]
fn the_least_moment_acts_the_worse_way_on_unequal_steel() {
    let found = run(
        lopsided(0.0),
        &request(european(false), &[load(3500.0, 1.0, 0.0)]),
    );
    assert_eq!(
        found.governing.unwrap().design_load,
        load(3500.0, -70.0, 0.0)
    );
    let angles: Vec<f64> = found.diagrams.iter().map(|diagram| diagram.angle).collect();
    assert_eq!(angles, [0.0, 90.0, 180.0]);
}

/// Three squares of 200 mm make an L with Ix = Iy = 11/12 and Ixy = −1/3, in 200⁴.
#[test]
fn an_l_shape_buckles_about_its_weakest_axis() {
    let outline = vec![
        [0.0, 0.0],
        [400.0, 0.0],
        [400.0, 200.0],
        [200.0, 200.0],
        [200.0, 400.0],
        [0.0, 400.0],
    ];
    let spec = ColumnSpec {
        shape: Shape::Outline {
            outline,
            holes: Vec::new(),
        },
        bars: placed(&[(50.0, 50.0, 20.0), (350.0, 50.0, 20.0), (50.0, 350.0, 20.0)]),
        ..square(2.0)
    };
    let found = run(spec, &braced(aci(&[load(2000.0, 0.0, 0.0)]), 2200.0));
    let radius = 200.0 * (7.0f64 / 12.0 / 3.0).sqrt();
    assert_relative_eq!(shown(&found, "λ")[0], 2200.0 / radius, max_relative = 1e-6);
    assert_eq!(required(&found), Err("wrap_not_counted"));
}

#[test]
fn an_envelope_loses_its_end_moment_ratio() {
    let mut request = braced(aci(&[load(1200.0, 100.0, 100.0)]), 4000.0);
    for bracing in &mut request.loads[0].bracing {
        bracing.end_moment_ratio = Some(0.5);
    }
    let magnifier = |request: &Request| run(square(0.0), request).checks[0].magnifiers[0].unwrap();
    assert_eq!(magnifier(&request), 1.0);
    request.loads[0].origin = Origin::Envelope { least_p: 1200e3 };
    assert!(magnifier(&request) > 1.2);
}

#[test]
fn an_envelope_can_fail_in_the_notch_between_two_corners_that_pass() {
    let mut request = aci(&[load(600.0, 222.0, 0.0), load(1600.0, 222.0, 0.0)]);
    assert!(utilisation(&run(square(3.0), &request)) < 1.0);
    request.loads[1].origin = Origin::Envelope { least_p: 600e3 };
    let found = run(square(3.0), &request);
    let between: Vec<Load> = (60..160)
        .map(|p| load(10.0 * f64::from(p), 222.0, 0.0))
        .collect();
    let worst = utilisation(&run(square(3.0), &aci(&between)));
    assert!(worst > 1.0 && utilisation(&found) >= worst, "{worst}");
}

#[test]
fn each_reason_for_no_remedy_is_named() {
    let reshaped = |shape| ColumnSpec {
        shape,
        ..square(2.0)
    };
    let rewrapped = |wrap| ColumnSpec {
        wrap,
        ..square(2.0)
    };
    let strips = Some(Strips {
        width: 100.0,
        gap: 50.0,
    });
    let thin = Wrap {
        layer_stiffness: 1000.0,
        ..carbon(1.0)
    };
    let strong = ColumnSpec {
        concrete: Concrete::new(70.0),
        ..square(2.0)
    };
    for (spec, p, code, words) in [
        (
            reshaped(rectangle(300.0, 601.0, 25.0)),
            4e3,
            "wrap_not_counted",
            "oblong",
        ),
        (
            reshaped(rectangle(500.0, 901.0, 25.0)),
            9e3,
            "wrap_not_counted",
            "large",
        ),
        (
            reshaped(rectangle(400.0, 400.0, 12.0)),
            3e3,
            "wrap_not_counted",
            "13 mm",
        ),
        (strong, 6e3, "wrap_not_counted", "70 MPa"),
        (
            rewrapped(Some(Wrap {
                strips,
                ..carbon(2.0)
            })),
            3e3,
            "wrap_not_counted",
            "strips",
        ),
        (rewrapped(None), 3e3, "no_wrap", "layers: 0"),
        (
            rewrapped(Some(thin)),
            3e3,
            "too_little_confinement",
            "least",
        ),
        (square(2.0), 6e3, "strain_cap", "0.01"),
    ] {
        let reason = run(spec, &aci(&[load(p, 0.0, 0.0)])).no_remedy.unwrap();
        assert!(
            reason.code.name() == code && reason.message.contains(words),
            "{reason:?}"
        );
    }
    let request = Request {
        max_layers: Some(2),
        ..aci(&[load(3300.0, 0.0, 0.0)])
    };
    assert_eq!(required(&run(square(0.0), &request)), Err("max_layers"));
}

#[test]
fn limits_are_met_in_round_us_units() {
    let spec = ColumnSpec {
        shape: rectangle(18.0 * INCH, 36.0 * INCH, 0.5 * INCH),
        ..square(6.0)
    };
    let request = Request {
        units: Units::Us,
        ..aci(&[load(1000.0, 0.0, 0.0)])
    };
    let found = run(spec, &request);
    assert!(found.max_axial > found.unwrapped_max_axial);
}

#[test]
fn nothing_about_a_wrap_is_guessed() {
    let fault = |spec, request: &Request| match validate(&Column::new(spec).unwrap(), request) {
        Err(SolveError::Invalid(invalid)) => invalid.field,
        Err(SolveError::Request { field, .. }) => field.to_owned(),
        other => panic!("{other:?}"),
    };
    let rewrapped = |wrap| ColumnSpec {
        wrap: Some(wrap),
        ..square(0.0)
    };
    let shape = Shape::Rectangle {
        width: 400.0,
        depth: 400.0,
        corner_radius: None,
    };
    assert_eq!(
        fault(
            rewrapped(Wrap {
                fibre: None,
                ..carbon(0.0)
            }),
            &aci(&[])
        ),
        "wrap.fibre"
    );
    assert_eq!(
        fault(
            rewrapped(Wrap {
                rupture_strain: None,
                ..carbon(1.0)
            }),
            &aci(&[])
        ),
        "wrap.rupture_strain"
    );
    assert_eq!(
        fault(
            ColumnSpec {
                shape,
                ..square(0.0)
            },
            &aci(&[])
        ),
        "shape.corner_radius"
    );
    assert_eq!(
        fault(
            ColumnSpec {
                bars: None,
                ..square(0.0)
            },
            &aci(&[])
        ),
        "bars"
    );
    assert_eq!(
        fault(square(0.0), &Request::new(find_code(ACI.name).unwrap())),
        "exposure"
    );
}

#[test]
fn only_a_close_spiral_earns_its_factors() {
    let greatest = |pitch| {
        let found = run(circle(0.0, pitch), &aci(&[load(1000.0, 0.0, 0.0)]));
        (found.max_axial, warns(&found, "spiral_as_ties"))
    };
    let [close, light, wide] = [60.0, 80.0, 150.0].map(greatest);
    assert_eq!([close.1, light.1, wide.1], [false, true, true]);
    assert_relative_eq!(
        close.0 / wide.0,
        0.85 * 0.75 / (0.8 * 0.65),
        max_relative = 1e-12
    );
}

#[test]
fn dead_and_live_loads_limit_what_a_wrap_may_do() {
    let under = |dead: f64, live: f64, sustained_live| {
        let service = vec![Service::of(load(dead, 0.0, 0.0), load(live, 0.0, 0.0))];
        run(
            square(8.0),
            &Request {
                service,
                sustained_live,
                ..aci(&[])
            },
        )
    };
    let found = under(1500.0, 1100.0, false);
    assert_eq!(
        (
            found.governing.as_ref().unwrap().name.as_str(),
            required(&found)
        ),
        ("1.2D + 1.6L", Ok(4))
    );
    let [.., limit, service] = &found.checks[..] else {
        panic!()
    };
    assert_relative_eq!(
        limit.utilisation,
        2475e3 / found.unwrapped_max_axial,
        max_relative = 1e-9
    );
    let transformed = 156_950.2 + 2513.27 * 200e3 / (4700.0 * 30f64.sqrt());
    assert_relative_eq!(
        service.utilisation,
        2600e3 / transformed / 19.5,
        max_relative = 1e-5
    );

    let found = under(1500.0, 1100.0, true);
    assert_eq!(required(&found), Err("strengthening_limit"));
    assert_eq!(found.governing.unwrap().kind, "strengthening_limit");

    let service = vec![Service::of(load(1200.0, 70.0, 0.0), load(700.0, 50.0, 0.0))];
    assert_eq!(
        required(&run(
            square(0.0),
            &Request {
                service,
                ..aci(&[])
            }
        )),
        Err("service_stress")
    );
}

#[test]
fn a_european_wrap_counts_only_on_request_and_near_the_centre() {
    let heavy = [load(4500.0, 85.0, 85.0)];
    let left_out = run(square(3.0), &request(european(false), &heavy));
    assert!(warns(&left_out, "wrap_left_out") && utilisation(&left_out) > 1.0);
    assert!(utilisation(&run(square(3.0), &request(european(true), &heavy))) < 1.0);
    // Just past e0 and above the squash load, only the law that gains stress can help.
    let mut eccentric = request(european(true), &[load(4500.0, 91.0, 0.0)]);
    assert_eq!(required(&run(square(3.0), &eccentric)), Err("max_layers"));
    eccentric.appendix_f = true;
    assert_eq!(required(&run(square(3.0), &eccentric)), Ok(4));
}
