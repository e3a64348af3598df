//! What a run adds to the solver's figures: comparisons, percentiles, labels and summaries.

use std::f64::consts::PI;

use crate::common::{COLUMN, Desk};
use approx::assert_relative_eq;
use fibrecol::{Options, Results, Study};

/// Its peak load is fc times its area, and it carries fc from a strain of 0.002 to 0.0035.
const CYLINDER: &str =
    "column: {shape: {diameter: 200}, concrete: {fc: 30}, model: parabola_rectangle}\n";
const KN_PER_MPA: f64 = PI * 100.0 * 100.0 / 1000.0;

fn run(study: &str) -> Results {
    Study::parse(study, ".")
        .unwrap()
        .run(&Options::default())
        .unwrap()
}

#[test]
fn a_comparison_has_the_statistics_of_its_ratios() {
    let results = run(&format!(
        "{CYLINDER}analyses: {{axial: {{}}}}
cases:
  - {{name: a, measured: {{strength: 25, peak_moment: 10}}}}
  - {{name: b, measured: {{strength: 30}}}}
  - {{name: c, measured: {{strength: 37.5}}}}
  - {{name: untested}}"
    ));
    let [comparison] = &results.totals.comparison[..] else {
        panic!("{:?}", results.totals)
    };
    assert_eq!(
        (comparison.name.as_str(), comparison.count),
        ("parabola_rectangle/strength", 3)
    );
    assert_relative_eq!(comparison.mean_ratio, 1.0, epsilon = 1e-12);
    assert_relative_eq!(comparison.ratio_sd.unwrap(), 0.2, epsilon = 1e-12);
    assert_relative_eq!(
        comparison.mean_absolute_error_percent,
        40.0 / 3.0,
        epsilon = 1e-9
    );
    assert!(
        results.cases[0]
            .warnings
            .iter()
            .any(|warning| warning.code == "not_compared")
    );
}

#[test]
fn a_model_and_a_formula_of_one_name_are_compared_apart() {
    let results = run(&format!(
        "{COLUMN}  model: mander\nanalyses: {{strength: {{formulas: [mander]}}}}\ncases: [{{name: a, measured: {{strength: 30}}}}]"
    ));
    let names: Vec<_> = results
        .totals
        .comparison
        .iter()
        .map(|comparison| &comparison.name)
        .collect();
    assert_eq!(names, ["mander/strength", "mander_model/strength"]);
}

#[test]
fn a_measured_curve_is_scored_over_the_shared_range() {
    let desk = Desk::with(&format!(
        "{CYLINDER}analyses: {{axial: {{gauge_length: 1000}}}}\ncases: [{{name: a, measured: {{curve: m.csv}}}}]"
    ));
    desk.write(
        "m.csv",
        "deformation [mm],load [kN]\n2,1000\n3,1000\n9,1000\n",
    );
    let curve = &desk.run("run s.yaml --json").exits(0).json()["cases"][0]["measured"]["curve"];
    assert_eq!(curve["over"], "axial");
    assert_relative_eq!(
        curve["error_percent"].as_f64().unwrap(),
        (1000.0 - 30.0 * KN_PER_MPA) / 10.0,
        epsilon = 1e-3
    );
}

#[test]
fn a_cyclic_test_is_scored_by_its_envelope_and_clicks_in_any_order_by_their_curve() {
    let score = |points: &str| {
        let desk = Desk::with(&format!(
            "{CYLINDER}analyses: {{axial: {{gauge_length: 1000}}}}\nmeasured: {{curve: m.csv}}"
        ));
        desk.write(
            "m.csv",
            format!("deformation,load\n{}", points.replace(' ', "\n")),
        );
        let curve = &desk.run("run s.yaml --json").exits(0).json()["cases"][0]["measured"]["curve"];
        ["error_percent", "coverage_percent"].map(|name| curve[name].as_f64().unwrap())
    };
    let monotonic = score("0,0 1,700 2,900 10,950");
    assert_eq!(score("0,0 2,900 10,950 1,700"), monotonic);
    assert_eq!(score("0,0 1,700 0.3,0 2,900 1,0 10,950 8,0"), monotonic);
    // The concrete crushes at a strain of 0.0035.
    assert_relative_eq!(monotonic[1], 35.0, epsilon = 1e-6);
}

#[test]
fn percentiles_follow_the_distribution_of_each_sampled_column() {
    let results = run(&format!(
        "{CYLINDER}analyses: {{axial: {{}}}}
cases: [{{name: small}}, {{name: large, column: {{shape: {{diameter: 400}}}}}}]
sample: {{count: 2000, seed: 3, column.concrete.fc: {{normal: {{mean: 30, cov: 0.1}}}}}}"
    ));
    let peaks: Vec<_> = results
        .totals
        .percentiles
        .iter()
        .filter(|row| row.name == "axial.peak_load_kN")
        .collect();
    assert_eq!(
        peaks
            .iter()
            .map(|row| row.group.as_str())
            .collect::<Vec<_>>(),
        ["small", "large"]
    );
    for (row, scale) in peaks.into_iter().zip([KN_PER_MPA, 4.0 * KN_PER_MPA]) {
        assert_eq!(row.count, 2000);
        for (load, z) in [(row.p5, -1.645), (row.p50, 0.0), (row.p95, 1.645)] {
            assert_relative_eq!(load / scale, 30.0 + 3.0 * z, epsilon = 0.5);
        }
    }
}

#[test]
fn a_summary_has_the_figures_of_a_run_with_curves() {
    let study = format!(
        "{COLUMN}analyses: {{axial: {{}}, moment_curvature: {{axial_loads: [1500]}}, interaction: {{points: 5}}}}
sweep: {{column.model: [harajli, mander, lam_teng], column.wrap.layers: [0, 3], column.concrete.fc: {{from: 20, to: 45, count: 17}}}}"
    );
    let mut options = Options::default();
    options.curves = true;
    let (brief, full) = (
        run(&study),
        Study::parse(&study, ".").unwrap().run(&options).unwrap(),
    );
    assert!(brief.cases[1].curves().is_empty() && full.cases[1].curves().len() == 3);
    for (brief, full) in brief.cases.iter().zip(&full.cases) {
        assert_eq!((&brief.error, &brief.warnings), (&None, &full.warnings));
        for (a, b) in brief.summary().into_iter().zip(full.summary()) {
            match a.value.number().zip(b.value.number()) {
                Some((x, y)) => assert!(
                    (x - y).abs() <= 1e-6 * y.abs(),
                    "{}: {a:?}, {b:?}",
                    brief.name
                ),
                None => assert_eq!(a, b),
            }
        }
    }
}

#[test]
fn the_first_of_the_worst_loads_governs() {
    let results = run(&format!(
        "{COLUMN}analyses: {{capacity: {{loads: [{{P: 100}}, {{P: 20000}}, {{P: 20000}}, {{P: 3000}}]}}}}"
    ));
    let marks: Vec<_> = results.cases[0]
        .capacity
        .iter()
        .map(|load| (load.governing, load.inside))
        .collect();
    assert_eq!(
        marks,
        [(false, true), (true, false), (false, false), (false, true)]
    );
}

#[test]
fn strength_formulas_do_not_need_the_model() {
    let results = run(&format!(
        "{COLUMN}  model: teng_2009\nanalyses: {{strength: {{formulas: [richart]}}}}"
    ));
    assert!(results.cases[0].concrete.is_none());
    assert!(results.cases[0].strength[0].strength_MPa > 25.0);
}

fn warns(study: &str, code: &str) -> bool {
    let warnings = &run(study).cases[0].warnings;
    warnings.iter().any(|warning| warning.code == code)
}

#[test]
fn a_warning_says_which_of_two_peaks_is_compared() {
    let with =
        |analyses| format!("{COLUMN}analyses: {{{analyses}}}\nmeasured: {{peak_load: 6000}}");
    let both = with("axial: {}, member: {length: 4 m, eccentricity: 60, steps: 4}");
    assert!(warns(&both, "compared_with_member"));
    assert!(!warns(&with("axial: {}"), "compared_with_member"));
}

#[test]
fn strengths_alone_get_no_warning_about_a_curve() {
    let with = |analysis| format!("{COLUMN}  model: harajli\nanalyses: {{{analysis}: {{}}}}");
    assert!(warns(&with("axial"), "ends_before_unwrapped"));
    assert!(!warns(&with("strength"), "ends_before_unwrapped"));
}
