//! Jackets, longitudinal FRP, a wrap with bending under CNR-DT 200, and the choice of a repair.

use approx::assert_relative_eq;
use fibrecol_design::{
    Candidate, Choice, Method, Proposal, Remark, Service, Size, Supply, Verdict, choose,
};
use fibrecol_section::{
    Face, Interface, Jacket, JacketSize, Nsm, NsmLayout, PlacedBar, Sheet, SheetStiffness,
    SteelJacket,
};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use super::*;

/// 400 mm square, of 25 MPa, with eight 20 mm bars of 400 MPa and 8 mm ties at 200.
fn old(radius: f64) -> ColumnSpec {
    ColumnSpec {
        shape: rectangle(400.0, 400.0, radius),
        concrete: Concrete::new(25.0),
        steel: Some(Steel::new(400.0)),
        ties: Some(Ties::new(BarSize::from_diameter(8.0), 200.0, 400.0)),
        wrap: None,
        ..square(0.0)
    }
}

fn jacket(thickness: f64) -> Jacket {
    let size = JacketSize::Thickness {
        thickness,
        corner_radius: 0.0,
    };
    Jacket {
        cover: Some(30.0),
        bars: square(0.0).bars,
        steel: Some(Steel::new(500.0)),
        ties: Some(Ties::new(BarSize::from_diameter(10.0), 100.0, 420.0)),
        interface: Interface {
            roughened: true,
            dowel_ratio: None,
        },
        ..Jacket::plain(size, Concrete::new(35.0))
    }
}

fn jacketed(dowel_ratio: Option<f64>, preload: f64) -> ColumnSpec {
    let mut jacket = jacket(100.0);
    jacket.interface.dowel_ratio = dowel_ratio;
    ColumnSpec {
        jacket: Some(jacket),
        preload: Some(load(preload, 0.0, 0.0)),
        ..old(0.0)
    }
}

fn strips() -> Sheet {
    Sheet {
        rupture_strain: Some(0.017),
        fibre: Some(Fibre::Carbon),
        ..Sheet::new(SheetStiffness::PerWidth(0.33 * 230e3))
    }
}

fn codes(all: &[fibrecol_design::Warning]) -> Vec<Remark> {
    all.iter().map(|one| one.code).collect()
}

fn moment_at(spec: ColumnSpec, code: Request, p: f64) -> f64 {
    let request = Request {
        angles: Some(vec![0.0]),
        axial_loads: Some(vec![p * 1e3]),
        ..code
    };
    run(spec, &request).diagrams[0].moments[0].unwrap() / 1e6
}

/// The values are concretedesignpy's.
#[test]
fn a_jacketed_column_has_the_squash_load_shear_and_dowels_of_another_program() {
    let mut request = braced(aci(&[load(800.0, 100.0, 0.0)]), 3000.0);
    request.loads[0].shear.vy = 300e3;
    let found = run(jacketed(Some(0.002), 800.0), &request);
    assert_relative_eq!(shown(&found, "Po")[0], 11_484e3, max_relative = 1e-4);
    assert_relative_eq!(shown(&found, "ε0")[0], 0.000_190, max_relative = 3e-3);
    assert_relative_eq!(shown(&found, "Vd")[0], 574.2e3, max_relative = 1e-3);
    assert_relative_eq!(shown(&found, "vRd")[0], 0.63, max_relative = 1e-9);
    assert_relative_eq!(
        shown(&found, "λ")[0],
        3000.0 * 12f64.sqrt() / 600.0,
        max_relative = 1e-9
    );
    assert_eq!(found.verdict, Verdict::Passes);
}

#[test]
fn a_jacket_of_the_columns_own_materials_is_the_larger_section() {
    let mut spec = jacketed(None, 0.0);
    let own = spec.jacket.as_mut().unwrap();
    (own.concrete, own.steel) = (spec.concrete, spec.steel);
    let place = |bar: &fibrecol_section::Bar| PlacedBar {
        x: bar.x,
        y: bar.y,
        size: BarSize::from_diameter(bar.diameter),
        area_loss: 0.0,
        steel: None,
    };
    let bars = Column::new(spec.clone())
        .unwrap()
        .bars()
        .iter()
        .map(place)
        .collect();
    let larger = ColumnSpec {
        shape: rectangle(600.0, 600.0, 0.0),
        bars: Some(Bars::At(bars)),
        ..old(0.0)
    };
    for code in [ACI, european(false)] {
        for forces in [
            load(5000.0, 40.0, 0.0),
            load(1500.0, 300.0, 200.0),
            load(-300.0, 90.0, 0.0),
        ] {
            let request = braced(request(code, &[forces]), 6000.0);
            let [a, b] =
                [&spec, &larger].map(|one| run(one.clone(), &request).checks[0].utilisation);
            assert_relative_eq!(a, b, max_relative = 1e-6);
        }
    }
}

#[test]
fn a_preload_never_raises_the_squash_load_and_the_dead_load_stands_for_it() {
    for code in [ACI, european(false)] {
        let request = request(code, &[load(5000.0, 0.0, 0.0)]);
        let under = |preload| run(jacketed(None, preload), &request).checks[0].utilisation;
        let all = [0.0, 1000.0, 3000.0, 6000.0, 9000.0].map(under);
        assert!(
            all.is_sorted_by(|a, b| *a <= b + 1e-9) && all[4] > all[0],
            "{all:?}"
        );
        let unstated = ColumnSpec {
            preload: None,
            ..jacketed(None, 0.0)
        };
        assert!(codes(&run(unstated.clone(), &request).findings).contains(&Remark::JacketPropped));
        let mut loaded = request.clone();
        loaded.service = vec![Service::of(load(3000.0, 0.0, 0.0), Load::default())];
        assert_relative_eq!(run(unstated, &loaded).checks[0].utilisation, all[2]);
    }
}

/// The old column squashes under 4942 kN, and its bars yield under a pull of 1005 kN.
#[test]
fn a_jacket_cast_under_more_than_the_old_column_carries_does_not_pass() {
    for code in [ACI, european(false)] {
        let mut request = request(code, &[load(1000.0, 0.0, 0.0)]);
        for (preload, stands) in [(4900.0, true), (5000.0, false), (-1100.0, false)] {
            let found = run(jacketed(None, preload), &request);
            assert_eq!(codes(&found.to_supply).contains(&Remark::Preload), !stands);
            assert_eq!(found.verdict == Verdict::Passes, stands);
        }
        let mut weak = jacketed(None, 0.0);
        (weak.preload, weak.concrete) = (None, Concrete::new(10.0));
        for (dead, stands) in [(2500.0, true), (2600.0, false)] {
            request.service = vec![Service::of(load(dead, 0.0, 0.0), Load::default())];
            let findings = codes(&run(weak.clone(), &request).findings);
            assert_eq!(findings.contains(&Remark::JacketPropped), !stands);
        }
    }
}

#[test]
fn a_light_factored_load_does_not_hide_the_gravity_load_on_a_jacket() {
    let under = |loads: &[Load]| {
        let mut request = braced(aci(loads), 3000.0);
        request.service = vec![Service::of(load(2000.0, 0.0, 0.0), load(1500.0, 0.0, 0.0))];
        let found = run(jacketed(None, 0.0), &request);
        (found.governing.unwrap().utilisation, found.dowel_ratio)
    };
    let (alone, beside) = (under(&[]), under(&[load(100.0, 0.0, 0.0)]));
    assert_relative_eq!(beside.0, 4800.0 / 5971.7, max_relative = 1e-3);
    assert_eq!(beside.1, alone.1);
}

#[test]
fn an_interface_passes_only_with_the_dowels_that_it_needs() {
    for code in [ACI, european(false)] {
        let request = braced(request(code, &[load(5000.0, 200.0, 0.0)]), 3000.0);
        let found = run(jacketed(None, 0.0), &request);
        assert_eq!(
            (found.verdict, codes(&found.to_supply)),
            (Verdict::Incomplete, vec![Remark::Dowels])
        );
        let needed = found.dowel_ratio.unwrap();
        assert_eq!(
            run(jacketed(Some(needed), 0.0), &request).verdict,
            Verdict::Passes
        );
        let fewer = run(jacketed(Some(needed - 1e-4), 0.0), &request);
        assert_eq!(
            (fewer.verdict, fewer.governing.unwrap().kind),
            (Verdict::Fails, "interface")
        );
    }
    // Under a concentric load the jacket takes its share of Po.
    let found = run(
        jacketed(None, 0.0),
        &braced(aci(&[load(5000.0, 0.0, 0.0)]), 3000.0),
    );
    let bars = 8.0 * BarSize::from_diameter(20.0).area;
    let share = (0.85 * 35.0 * (200e3 - bars) + 500.0 * bars) / 11_484e3;
    assert_relative_eq!(
        shown(&found, "vi")[0],
        share * 5e6 / (1600.0 * 1500.0),
        max_relative = 1e-3
    );
}

#[test]
fn what_a_design_has_no_rule_for_never_passes() {
    let request = aci(&[load(100.0, 0.0, 0.0)]);
    let mut plain = jacketed(None, 0.0);
    plain.jacket.as_mut().unwrap().ties = None;
    assert_eq!(
        codes(&run(plain, &request).to_supply),
        [Remark::PlainJacket]
    );
    let shell = ColumnSpec {
        steel_jacket: Some(SteelJacket::shell(6.0, 275.0)),
        ..old(25.0)
    };
    assert!(design(&Column::new(shell).unwrap(), &request, Extras::NONE).is_err());
}

/// ACI 440.2R-17's example 16.3, as `frppy` works it.
#[test]
fn a_beam_with_a_sheet_has_the_strength_of_the_guides_example() {
    let bar = |x| PlacedBar {
        x,
        y: 304.8 - 546.1,
        size: BarSize::from_area(645.0),
        area_loss: 0.0,
        steel: None,
    };
    let spec = ColumnSpec {
        bars: Some(Bars::At([-90.0, 0.0, 90.0].map(bar).to_vec())),
        steel: Some(Steel::new(414.0)),
        longitudinal_frp: Some(Sheet {
            faces: Some(vec![Face::MinusY]),
            rupture_strain: Some(0.015),
            stiffness: SheetStiffness::PerWidth(2.0 * 1.02 * 37e3),
            ..strips()
        }),
        preload: Some(load(0.0, 97.6, 0.0)),
        ..ColumnSpec::plain(rectangle(304.8, 609.6, 0.0), Concrete::new(34.5))
    };
    let found = run(spec.clone(), &aci(&[load(0.0, 400.0, 0.0)]));
    assert_relative_eq!(shown(&found, "εbi")[0], 0.000_61, max_relative = 0.01);
    assert_relative_eq!(shown(&found, "εfd")[0], 0.008_77, max_relative = 1e-3);
    assert_relative_eq!(
        400.0 / found.checks[0].utilisation,
        442.7,
        max_relative = 1e-3
    );
    let state = found
        .working
        .iter()
        .rev()
        .find_map(|part| part.compatibility.as_ref());
    assert_relative_eq!(state.unwrap().depth.unwrap(), 131.8, max_relative = 3e-3);
    assert_relative_eq!(moment_at(spec, aci(&[]), 0.0), 442.7, max_relative = 1e-3);
}

#[test]
fn longitudinal_frp_counts_at_a_columns_ends_only_if_it_is_anchored() {
    let sheeted = ColumnSpec {
        longitudinal_frp: Some(strips()),
        ..old(25.0)
    };
    let grooved = ColumnSpec {
        nsm: Some(Nsm {
            size: BarSize::from_diameter(10.0),
            modulus: 150e3,
            rupture_strain: 0.015,
            tension_limit: None,
            fibre: Some(Fibre::Carbon),
            depth: 12.0,
            layout: NsmLayout::Rows {
                along_width: 4,
                along_depth: 0,
            },
        }),
        ..old(25.0)
    };
    for (spec, code) in [&sheeted, &grooved]
        .into_iter()
        .flat_map(|one| [(one, ACI), (one, european(true))])
    {
        let mut request = braced(request(code, &[load(50.0, 175.0, 0.0)]), 2500.0);
        let (bare, loose) = (run(old(25.0), &request), run(spec.clone(), &request));
        assert_eq!(utilisation(&loose), utilisation(&bare));
        assert_eq!(codes(&loose.warnings), [Remark::LongitudinalFrpIgnored]);
        request.frp_anchored = Some(true);
        request.service = vec![Service::of(load(30.0, 40.0, 0.0), load(5.0, 20.0, 0.0))];
        let anchored = run(spec.clone(), &request);
        assert!(
            utilisation(&anchored) < 0.97 * utilisation(&bare),
            "{code:?}"
        );
        // It must stand without the FRP.
        request.service = vec![Service::of(load(30.0, 200.0, 0.0), Load::default())];
        let checks = run(spec.clone(), &request).checks;
        assert!(
            checks
                .iter()
                .any(|check| check.kind == "strengthening_limit")
        );
    }
}

#[test]
fn a_wrap_with_bending_follows_both_laws_of_cnr_dt_200() {
    let wrapped = |layers| ColumnSpec {
        wrap: Some(Wrap {
            layer_stiffness: 0.167 * 230e3,
            thickness: Some(0.167),
            rupture_strain: Some(0.015),
            ..carbon(layers)
        }),
        ..old(25.0)
    };
    let code = request(european(true), &[load(2000.0, 200.0, 0.0)]);
    let found = run(wrapped(3.0), &code);
    assert_relative_eq!(shown(&found, "fccd")[0], 23.85, max_relative = 1e-3);
    assert_relative_eq!(shown(&found, "εccu")[0], 0.009_34, max_relative = 1e-3);
    let appendix = Request {
        appendix_f: true,
        ..code.clone()
    };
    for (layers, code, moment) in [
        (0.0, &code, 182.0),
        (3.0, &code, 211.8),
        (3.0, &appendix, 267.6),
    ] {
        assert_relative_eq!(
            moment_at(wrapped(layers), code.clone(), 2000.0),
            moment,
            max_relative = 2e-3
        );
    }
}

#[test]
fn the_forces_of_each_table_add_up_to_its_strength() {
    let sheeted = ColumnSpec {
        longitudinal_frp: Some(strips()),
        ..old(25.0)
    };
    let cases = [
        (square(3.0), load(2600.0, 90.0, 30.0)),
        (jacketed(None, 1500.0), load(3000.0, 400.0, 150.0)),
        (sheeted, load(100.0, 150.0, 20.0)),
    ];
    for (spec, forces) in cases {
        for code in [ACI, european(true)] {
            let found = run(spec.clone(), &request(code, &[forces]));
            let tables = found
                .working
                .iter()
                .filter_map(|part| Some((part, part.compatibility.as_ref()?)));
            let checked = tables.inspect(|(part, state)| {
                let mut sum = Load::default();
                for one in &state.forces {
                    sum.p += one.force;
                    (sum.mx, sum.my) = (
                        sum.mx + one.force * one.at[1],
                        sum.my + one.force * one.at[0],
                    );
                }
                let results = || part.steps.iter().filter_map(|step| step.result);
                let [p, moment] = state
                    .symbols
                    .map(|symbol| results().find(|term| term.symbol == symbol).unwrap().value);
                assert_relative_eq!(sum.p, p, max_relative = 1e-6);
                assert_relative_eq!(sum.moment(), moment, max_relative = 1e-6);
            });
            assert!(checked.count() > 0);
        }
    }
}

fn proposal(method: Method) -> Proposal {
    Proposal {
        name: None,
        method,
        supply: Supply::default(),
    }
}

fn chosen<'a>(
    spec: &ColumnSpec,
    request: &Request,
    candidates: &'a [Candidate],
) -> Option<Choice<'a>> {
    let column = Column::new(spec.clone()).unwrap();
    let as_given = design(&column, request, Extras::NONE).unwrap();
    (as_given.verdict == Verdict::Fails)
        .then(|| choose(&column, (request, &as_given), candidates, Extras::NONE).unwrap())
}

#[test]
fn the_cheapest_product_is_chosen_and_its_quantities_have_their_laps() {
    let product = |stiffness: f64, price: f64| Proposal {
        supply: Supply {
            roll_width: Some(500.0),
            price: Some(price / 1e6),
            ..Supply::default()
        },
        ..proposal(Method::Wrap(Wrap {
            layer_stiffness: stiffness * 0.33 * 230e3,
            thickness: Some(stiffness * 0.33),
            ..carbon(1.0)
        }))
    };
    let candidates = [Candidate(vec![product(0.5, 40.0), product(1.0, 45.0)])];
    let mut request = aci(&[load(2400.0, 0.0, 0.0)]);
    (request.height, request.short) = (Some(2800.0), true);
    let choice = chosen(&old(25.0), &request, &candidates).unwrap();
    assert_eq!((choice.trials.len(), choice.chosen), (2, Some(1)));
    let repaired = choice.trials[1].outcome.as_ref().unwrap();
    // By hand, one layer gives fcc = 28.5 MPa and PA = 2501 kN.
    assert_eq!(repaired.size, Size::Layers(1.0));
    let length = 1400.0 + 50.0 * std::f64::consts::PI + 150.0;
    let quantities = repaired.quantities.unwrap();
    assert_relative_eq!(
        quantities.cost.unwrap(),
        45.0 * length * 2800.0 / 1e6,
        max_relative = 1e-4
    );
    assert_relative_eq!(
        quantities.rolls.unwrap(),
        6.0 * length / 50e3,
        max_relative = 1e-4
    );
}

#[test]
fn a_jackets_quantities_follow_from_its_size() {
    let candidates = [Candidate(vec![proposal(Method::Jacket(vec![jacket(
        100.0,
    )]))])];
    let request = braced(aci(&[load(5000.0, 0.0, 0.0)]), 3000.0);
    let choice = chosen(&old(0.0), &request, &candidates).unwrap();
    let repaired = choice.trials[0].outcome.as_ref().unwrap();
    let found = repaired.quantities.unwrap();
    assert_relative_eq!(found.concrete_volume.unwrap(), 0.6e9, max_relative = 1e-9);
    assert_relative_eq!(found.formwork.unwrap(), 7.2e6, max_relative = 1e-9);
    // 2.466 and 0.617 kg/m, and 31 ties of 530 mm a side.
    assert_relative_eq!(
        found.steel_mass.unwrap(),
        24.0 * 2.466 + 31.0 * 2.12 * 0.617,
        max_relative = 1e-3
    );
    let dowels = repaired.design.dowel_ratio.unwrap() * 4.8e6 / 201.06;
    assert_eq!(found.dowels, Some(dowels.ceil()));
}

/// Each size is checked afresh as a column that has it, with every load and no search.
#[test]
fn the_chosen_repair_passes_and_every_lesser_one_fails() {
    const THICKNESSES: [f64; 3] = [75.0, 100.0, 150.0];
    const MOST: u32 = 4;
    let methods = [
        Method::Wrap(carbon(1.0)),
        Method::Sheet(strips()),
        Method::Jacket(THICKNESSES.map(jacket).to_vec()),
    ];
    let candidates = methods.map(|method| Candidate(vec![proposal(method)]));
    let (mut random, mut kinds) = (ChaCha8Rng::seed_from_u64(18), Vec::new());
    for round in 0..40 {
        let (p, moment) = match round % 4 {
            0 => (
                random.random_range(50.0..300.0),
                random.random_range(170.0..230.0),
            ),
            1 => (
                random.random_range(2400.0..3300.0),
                random.random_range(0.0..60.0),
            ),
            _ => (
                random.random_range(500.0..6500.0),
                random.random_range(0.0..400.0),
            ),
        };
        let mut scaled = || {
            load(
                p * random.random_range(0.8..1.0),
                moment * random.random_range(0.8..1.0),
                moment * random.random_range(0.0..0.2),
            )
        };
        let loads: Vec<Load> = (0..6).map(|_| scaled()).collect();
        let mut request = braced(
            request([ACI, european(true)][round / 4 % 2], &loads),
            2400.0,
        );
        for (index, demand) in request.loads.iter_mut().enumerate() {
            demand.name = format!("load {index}");
            demand.shear.vy = demand.load.mx / 2400.0;
        }
        request.service = vec![Service::of(
            load(0.35 * p, 0.3 * moment, 0.0),
            load(0.2 * p, 0.2 * moment, 0.0),
        )];
        (request.max_layers, request.frp_anchored) = (Some(MOST), Some(true));
        let Some(choice) = chosen(&old(25.0), &request, &candidates) else {
            continue;
        };
        let counts = || (1..=MOST).map(f64::from);
        let wraps = counts().map(|n| {
            (
                "wrap",
                Size::Layers(n),
                ColumnSpec {
                    wrap: Some(carbon(n)),
                    ..old(25.0)
                },
            )
        });
        let sheets = counts().map(|n| {
            let stiffness = SheetStiffness::PerWidth(n * 0.33 * 230e3);
            let longitudinal_frp = Some(Sheet {
                stiffness,
                ..strips()
            });
            (
                "longitudinal_frp",
                Size::Layers(n),
                ColumnSpec {
                    longitudinal_frp,
                    ..old(25.0)
                },
            )
        });
        let jackets = THICKNESSES.map(|thickness| {
            let mut jacket = jacket(thickness);
            jacket.interface.dowel_ratio = Some(0.1);
            (
                "jacket",
                Size::Thickness(thickness),
                ColumnSpec {
                    jacket: Some(jacket),
                    ..old(25.0)
                },
            )
        });
        let first = wraps.chain(sheets).chain(jackets).find(|(.., spec)| {
            let column = Column::new(spec.clone()).unwrap();
            design(&column, &request, Extras::NONE).unwrap().verdict == Verdict::Passes
        });
        let found = choice.chosen.map(|index| {
            let trial = &choice.trials[index];
            let repaired = trial.outcome.as_ref().unwrap();
            assert!(repaired.design.checks.iter().all(|check| check.passes()));
            (trial.proposal.method.kind(), repaired.size)
        });
        assert_eq!(
            found,
            first.map(|(kind, size, _)| (kind, size)),
            "round {round}"
        );
        kinds.extend(found.map(|(kind, _)| kind));
    }
    for kind in ["wrap", "longitudinal_frp", "jacket"] {
        assert!(kinds.contains(&kind), "no round chose {kind}");
    }
}
