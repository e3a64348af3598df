//! Imperfections and slenderness under EN 1992.

use approx::assert_relative_eq;
use fibrecol_design::{Service, Verdict};

use crate::corners::lopsided;
use crate::*;

/// 400 mm square, of fck 25, with eight bars of 20 mm and fyk 400.
fn column(layers: f64) -> ColumnSpec {
    ColumnSpec {
        concrete: Concrete::new(25.0),
        steel: Some(Steel::new(400.0)),
        ties: Some(Ties::new(BarSize::from_diameter(8.0), 200.0, 400.0)),
        ..square(layers)
    }
}

fn held(load: Load, lengths: [f64; 2], ratio: Option<f64>) -> Request {
    let mut request = request(european(false), &[load]);
    for (bracing, length) in request.loads[0].bracing.iter_mut().zip(lengths) {
        (bracing.unbraced_length, bracing.end_moment_ratio) = (Some(length), ratio);
    }
    Request {
        creep: Some(1.0),
        ..request
    }
}

/// λlim, Kr, Kφ and M2 are those of the Blueprints library.
#[test]
fn nominal_curvature_matches_a_worked_column() {
    let found = run(
        column(0.0),
        &held(load(1500.0, 80.0, 0.0), [6000.0, 1000.0], Some(-0.5)),
    );
    for (symbol, value) in [
        ("ei", 12.25),
        ("λ", 52.1),
        ("λlim", 31.6),
        ("d", 331.6),
        ("Kr", 0.823),
        ("Kφ", 1.128),
        ("M2", 58.4e6),
        ("M0e", 82.4e6),
    ] {
        assert_relative_eq!(shown(&found, symbol)[0], value, max_relative = 2e-3);
    }
    assert_relative_eq!(found.checks[0].design_load.mx, 140.8e6, max_relative = 1e-3);
}

#[test]
fn a_constant_moment_bends_the_column_more() {
    let second_order = |ratio| {
        shown(
            &run(
                column(0.0),
                &held(load(1500.0, 80.0, 0.0), [6000.0, 1000.0], ratio),
            ),
            "M2",
        )[0]
    };
    assert_relative_eq!(
        second_order(None),
        10.0 / 8.0 * second_order(Some(-0.5)),
        max_relative = 1e-12
    );
}

/// The imperfection of a column under 4 m is l0/400, and that of one over 9 m two thirds of it.
#[test]
fn a_short_column_still_has_its_imperfection() {
    for (p, length, imperfection) in [(1000.0, 2000.0, 5.0), (50.0, 12e3, 20.0)] {
        let found = run(
            column(0.0),
            &held(load(p, -100.0, 0.0), [length; 2], Some(1.0)),
        );
        assert_eq!(shown(&found, "M2"), [0.0; 0]);
        assert_relative_eq!(
            found.checks[0].design_load.mx,
            -100e6 - p * 1e3 * imperfection,
            max_relative = 1e-12
        );
    }
}

#[test]
fn the_axes_are_checked_apart_only_where_one_moment_is_small() {
    let checked = |my: f64, lengths| {
        run(
            column(0.0),
            &held(load(800.0, 150.0, my), lengths, Some(0.5)),
        )
        .checks[0]
            .design_load
    };
    // The imperfection is 4 kNm, about one axis at a time.
    assert_eq!(checked(20.0, [2000.0; 2]), load(800.0, 154.0, 0.0));
    assert_eq!(checked(40.0, [2000.0; 2]), load(800.0, 154.0, 40.0));
    assert_eq!(checked(20.0, [2000.0, 900.0]), load(800.0, 154.0, 20.0));
}

#[test]
fn an_imperfection_can_bow_unequal_steel_the_worse_way() {
    let found = run(
        lopsided(0.0),
        &held(load(2500.0, 1.0, 0.0), [6000.0, 500.0], None),
    );
    assert!(found.checks[0].design_load.mx < -2500e3 * 20.0);
}

#[test]
fn a_slender_column_gains_nothing_from_a_wrap() {
    let under = |length: f64| {
        let request = Request {
            frp_guide: european(true).frp_guide.map(Into::into),
            ..held(load(3800.0, 0.0, 0.0), [length; 2], None)
        };
        run(column(3.0), &request)
    };
    assert_eq!(under(1000.0).verdict, Verdict::Passes);
    let slender = under(3000.0);
    assert_eq!(
        utilisation(&slender),
        slender.checks[0].unwrapped_utilisation
    );
    assert_eq!(required(&slender), Err("too_slender"));
}

#[test]
fn the_bare_column_must_carry_its_loads_in_an_accident() {
    let under = |service: Vec<Service>| {
        run(
            column(6.0),
            &Request {
                service,
                ..request(european(true), &[load(5000.0, 0.0, 0.0)])
            },
        )
    };
    let unknown = under(Vec::new());
    assert!(unknown.unwrapped.as_ref().unwrap().utilisation > 1.35 && required(&unknown).is_ok());
    assert_eq!(
        (unknown.verdict, unknown.to_supply[0].code.name()),
        (Verdict::Incomplete, "wrap_lost")
    );

    let known = under(vec![Service::of(
        load(2000.0, 0.0, 0.0),
        load(1500.0, 0.0, 0.0),
    )]);
    let accident = Request {
        gamma_c: Some(1.2),
        gamma_s: Some(1.0),
        ..request(european(false), &[load(2750.0, 0.0, 0.0)])
    };
    let limit = known.checks.last().unwrap();
    assert_eq!(
        (known.verdict, limit.kind),
        (Verdict::Passes, "strengthening_limit")
    );
    assert_eq!(limit.utilisation, utilisation(&run(column(0.0), &accident)));

    let heavy = under(vec![Service::of(
        load(4000.0, 0.0, 0.0),
        load(500.0, 0.0, 0.0),
    )]);
    assert_eq!(
        (heavy.verdict, required(&heavy)),
        (Verdict::Fails, Err("strengthening_limit"))
    );
}

#[test]
fn dead_and_live_loads_alone_are_combined() {
    let service = vec![Service::of(load(1000.0, 0.0, 0.0), load(500.0, 0.0, 0.0))];
    let found = run(
        column(0.0),
        &Request {
            service,
            ..request(european(false), &[])
        },
    );
    assert_relative_eq!(found.checks[0].load.p, 2100e3, max_relative = 1e-12);
}

#[test]
fn factored_loads_cannot_hide_the_dead_and_live_loads() {
    let beside = |dead, live| {
        let service = vec![Service::of(load(dead, 0.0, 0.0), load(live, 0.0, 0.0))];
        let wind = request(european(false), &[load(900.0, 40.0, 0.0)]);
        run(column(0.0), &Request { service, ..wind })
    };
    assert_eq!(beside(1000.0, 500.0).checks.len(), 1);
    for (dead, live, p) in [(3000.0, 0.0, 4050e3), (1000.0, 2000.0, 4150e3)] {
        let found = beside(dead, live);
        assert_eq!(found.verdict, Verdict::Fails);
        assert_relative_eq!(found.governing.unwrap().load.p, p, max_relative = 1e-12);
    }
}

#[test]
fn a_wrap_round_bars_that_are_off_centre_does_not_count() {
    let found = run(
        lopsided(4.0),
        &request(european(true), &[load(5000.0, 0.0, 0.0)]),
    );
    assert_eq!(required(&found), Err("wrap_not_counted"));
}
