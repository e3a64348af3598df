//! Sweeps and samples, and how they combine with cases.

use approx::assert_relative_eq;
use fibrecol_study::Study;

use crate::{COLUMN, assert_says, failure, input, parameter, read, refused, spec, with};

#[test]
fn cases_are_outermost_and_the_last_key_is_fastest() {
    let study = with(
        "cases: [{name: a}, {name: b}]\nsweep:\n  column.concrete.fc: [20, 30]\n  wrap.layers: {from: 0, to: 4, count: 3}",
    );
    assert_eq!(study.case_count(), 12);
    assert_eq!(study.case(1).name, "a, fc=20, wrap.layers=2");
    assert_eq!(
        study.case(9).parameters,
        ["b".into(), 30.0.into(), 0.0.into()]
    );
    let column = input(&study, 11).column;
    assert_eq!(
        (
            column.spec().concrete.fc,
            column.spec().wrap.as_ref().unwrap().layers
        ),
        (30.0, 4.0)
    );
}

#[test]
fn maps_models_and_list_items_can_be_swept() {
    let study = with(
        "  capacity: {loads: [{P: 1}, {P: 2, Mx: 5}]}
sweep:
  column.model.hoop_limit: [design, 0.5%]
  column.model: [harajli, {name: mander, efficiency: 0.5}]
  column.shape: [{width: 300, depth: 300}, {depth: 0.5 m}]
  capacity.loads.1.P: [7]
",
    );
    assert_eq!(
        parameter(&study, 7, "column.model"),
        "mander efficiency 0.5".into()
    );
    assert_eq!(parameter(&study, 7, "column.shape.depth"), 500.0.into());
    assert_eq!(parameter(&study, 7, "column.shape.width"), 400.0.into());
    let case = input(&study, 7);
    let (model, loads) = (
        &case.column.spec().model,
        case.analyses.capacity.unwrap().loads,
    );
    assert_eq!((model.model.name, model.options.len()), ("mander", 2));
    assert_eq!(
        [loads[0].load.p, loads[1].load.p, loads[1].load.mx],
        [1e3, 7e3, 5e6]
    );
}

#[test]
fn a_control_stays_bare_and_is_found_at_the_same_sweep_point() {
    let study = with(
        "cases:
  - {name: wrapped, analyses: {axial: {relative_to: control}}}
  - {name: control, column: {wrap: null}}
sweep: {column.wrap.layers: [1, 2, 3]}
sample: {count: 2, wrap.thickness: {normal: {cov: 5%}}}
",
    );
    assert_eq!(
        input(&study, 3).analyses.axial.unwrap().relative_to,
        Some(9)
    );
    assert_eq!(study.case(9).name, "control, wrap.layers=2, sample 2");
    assert!(input(&study, 9).column.spec().wrap.is_none());
}

#[test]
fn a_bad_value_fails_its_own_cases() {
    let study = with("sweep:\n  column.cover: [400, 40]\n  column.concrete.fc: [25, 4000]");
    assert_says(&failure(&study, 3), "psi");
    assert_eq!(failure(&study, 3).location(), Some(("study.yaml", 13)));
    assert_eq!(parameter(&study, 3, "column.concrete.fc"), 4000.0.into());
    assert!(failure(&study, 0).to_string().contains("cover=400, fc=25"));
    assert_eq!(spec(&study, 2), spec(&with(""), 0));
}

#[test]
fn a_fault_of_every_case_refuses_the_study() {
    for (more, words) in [
        (
            "sweep: {column.concrete.fk: [20]}",
            "did you mean `column.concrete.fc`",
        ),
        ("sweep: {fy: [400]}", "ambiguous"),
        ("sweep: {column.cover: [40, 30 MPa]}", "this is a length"),
        ("sweep: {column.cover: []}", "list of values"),
        (
            "sweep: {column.cover: {from: 20, to: 40, step: 5}}",
            "unknown key `step`",
        ),
        (
            "sweep: {along_width: {from: 2, to: 5, count: 3}}",
            "whole numbers",
        ),
        ("sweep: {cover: [30], column.cover: [40]}", "twice"),
        (
            "sweep: {cover: {from: 20, to: 40, count: 1e6}, fc: {from: 20, to: 40, count: 1e6}}",
            "limit",
        ),
        (
            "sweep: {cover: {from: 20, to: 40, count: 1e6}}\nsample: {count: 1e6, fc: {normal: {cov: 0.1}}}",
            "limit",
        ),
        (
            "cases: [{}, {column: {wrap: {rupture_strain: null}}}]\nsweep: {fc: [20, 30]}",
            "rupture_strain",
        ),
        ("sample: {count: 5}", "at least one key"),
        (
            "sample: {count: 5, fc: {gauss: {mean: 30, sd: 3}}}",
            "`normal`",
        ),
        (
            "sample: {count: 5, fc: {normal: {mean: 30, cov: 15}}}",
            "`15 %`",
        ),
        (
            "sample: {count: 5, fc: {normal: {mean: 30}}}",
            "`sd` or `cov`",
        ),
        (
            "sample: {count: 5, concrete.Ec: {normal: {cov: 0.1}}}",
            "`mean`",
        ),
        (
            "sample: {count: 5, longitudinal_frp.modulus: {normal: {cov: 0.1}}}",
            "`mean`",
        ),
        (
            "sweep: {fc: [20]}\nsample: {count: 5, fc: {normal: {mean: 30, sd: 3}}}",
            "would replace",
        ),
    ] {
        assert_says(&refused(read(&format!("{COLUMN}{more}"))), words);
    }
}

#[test]
fn a_billion_cases_are_not_built_until_asked_for() {
    let study = with(
        "sweep: {cover: {from: 20, to: 40, count: 100000}, fc: {from: 20, to: 50, count: 10000}}",
    );
    assert_eq!(study.case(999_999_999).name, "cover=40, fc=50");
}

fn draws(study: &Study, key: &str) -> Vec<f64> {
    (0..study.case_count())
        .map(|index| parameter(study, index, key).number().unwrap())
        .collect()
}

#[test]
fn samples_have_the_moments_asked_for() {
    let study = with(
        "sample:
  count: 4000
  seed: 7
  fc: {lognormal: {mean: 28, cov: 0.3}}
  steel.fy: {normal: {sd: 30}}
  cover: {uniform: {min: 3 cm, max: 50}}
",
    );
    for (key, mean, deviation) in [
        ("column.concrete.fc", 28.0, 8.4),
        ("column.steel.fy", 420.0, 30.0),
        ("column.cover", 40.0, 20.0 / 12f64.sqrt()),
    ] {
        let values = draws(&study, key);
        let count = values.len() as f64;
        let found = values.iter().sum::<f64>() / count;
        let variance = values
            .iter()
            .map(|value| (value - found).powi(2))
            .sum::<f64>()
            / count;
        assert_relative_eq!(found, mean, epsilon = 3.0 * deviation / count.sqrt());
        assert_relative_eq!(variance.sqrt(), deviation, max_relative = 0.05);
    }
}

#[test]
fn a_draw_depends_on_the_seed_and_its_number_alone() {
    let sampled = |more: &str| {
        draws(
            &with(&format!(
                "sample:\n  fc: {{normal: {{mean: 30, sd: 3}}}}\n{more}"
            )),
            "column.concrete.fc",
        )
    };
    let five = sampled("  count: 5\n  seed: 1");
    assert_eq!(sampled("  count: 9\n  seed: 1")[..5], five);
    assert_eq!(
        sampled("  count: 5\n  seed: 1\nsweep: {cover: [30, 40]}")[5..],
        five
    );
    assert!(
        sampled("  count: 5\n  seed: 2")
            .iter()
            .all(|draw| !five.contains(draw))
    );
}

#[test]
fn a_key_with_one_value_is_no_part_of_a_name() {
    let study = crate::with("sweep: {column.cover: [30], column.concrete.fc: [20, 30]}");
    assert_eq!(study.case(1).name, "fc=30");
    assert_eq!(crate::parameter(&study, 1, "column.cover"), 30.0.into());
}
