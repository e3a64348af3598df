//! The examples, as a user gets them from `fibrecol new`.

use std::fs;
use std::path::Path;

use crate::common::Desk;
use approx::assert_relative_eq;
use fibrecol::{Options, Results, Study};
use rayon::prelude::*;

fn names() -> Vec<String> {
    let list = Desk::empty().run("new --list").exits(0).out;
    let name = |line: &str| Some(line.split_whitespace().next()?.to_owned());
    list.lines().filter_map(name).collect()
}

fn run(name: &str) -> Results {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("examples/{name}.yaml"));
    Study::load(path).unwrap().run(&Options::default()).unwrap()
}

fn peak_loads(name: &str) -> Vec<f64> {
    let cases = run(name).cases.into_iter();
    cases.map(|case| case.axial.unwrap().peak_load_kN).collect()
}

#[test]
fn every_example_runs_in_an_empty_folder() {
    let names = names();
    assert!(names.len() > 20, "{names:?}");
    names.par_iter().for_each(|name| {
        let desk = Desk::empty();
        desk.run(&format!("new {name}")).exits(0);
        let file = name.rsplit('/').next().unwrap();
        let ran = desk.run(&format!("run {file}.yaml --out out")).exits(0);
        // A plot that cannot be drawn is only a note on standard error.
        assert_eq!(ran.err, "", "{name}");
        assert!(!ran.out.contains("not_compared"), "{name}");
        assert!(desk.read("out/report.html").contains("<svg"), "{name}");
    });
}

#[test]
fn the_manual_lists_every_example() {
    let page = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/examples.md");
    let page = fs::read_to_string(page).unwrap();
    for name in names() {
        let link = format!("(../examples/{name}.yaml)");
        assert!(page.contains(&link), "docs/examples.md lacks {link}");
    }
}

#[test]
fn one_example_has_every_model() {
    let cases = run("models").cases.into_iter();
    let shown: Vec<_> = cases.map(|case| case.concrete.unwrap().model).collect();
    let models = fibrecol_materials::models::MODELS.iter();
    assert_eq!(shown.len(), models.len());
    for model in models {
        assert!(
            shown.iter().any(|name| name == model.name),
            "{}",
            model.name
        );
    }
}

#[test]
fn tans_sheets_drop_at_0_6_mm() {
    let results = run("tan");
    let curve = results.case("M11C").unwrap().axial.clone().unwrap().curve;
    let curve = serde_json::to_value(curve).unwrap();
    let column = |name: &str| serde_json::from_value::<Vec<f64>>(curve[name].clone()).unwrap();
    let (deformation, sheet) = (column("deformation_mm"), column("frp_kN"));
    let last = sheet.iter().rposition(|&load| load > 1.0).unwrap();
    // 31.5 MN at a strain of 0.003.
    assert_relative_eq!(sheet[last], 94.5, max_relative = 1e-6);
    assert_relative_eq!(deformation[last + 1], 0.6, max_relative = 1e-6);
}

#[test]
fn the_parametric_studies_show_the_papers_trends() {
    assert!(peak_loads("harajli-shape").is_sorted_by(|a, b| a > b));
    assert!(peak_loads("harajli-corner-radius").is_sorted_by(|a, b| a < b));
    let [weak, strong, weak_wrapped, strong_wrapped] = peak_loads("harajli-concrete-strength")[..]
    else {
        panic!("two concretes, bare and wrapped");
    };
    assert!(weak_wrapped / weak > strong_wrapped / strong);
}

#[test]
fn ziles_choice_of_formula_is_the_best() {
    let comparison = run("zile").totals.comparison;
    let formulas = comparison.iter().filter(|row| row.name.starts_with("zile"));
    let best = formulas
        .min_by(|a, b| (a.mean_absolute_error_percent).total_cmp(&b.mean_absolute_error_percent));
    assert_eq!(best.unwrap().name, "zile/strength");
}

#[test]
fn a_wrap_helps_the_short_column_and_hardly_the_long_one() {
    let cases = run("slender").cases.into_iter();
    let peaks: Vec<_> = cases
        .map(|case| case.member.unwrap().peak_load_kN)
        .collect();
    assert!(peaks[2] > 1.4 * peaks[0] && peaks[3] < 1.1 * peaks[1]);
}

#[test]
fn the_seismic_tutorial_does_what_it_says() {
    let results = run("seismic");
    let [built, wrapped] = &results.cases[..] else {
        panic!("two cases");
    };
    let (before, page) = (
        built.seismic.as_ref().unwrap(),
        crate::common::page("seismic-tutorial"),
    );
    for check in &before.checks {
        let layers = check.required_layers.unwrap();
        let row = format!(
            "| {:.2} | {layers} |",
            (check.utilisation * 100.0).ceil() / 100.0
        );
        assert!(page.contains(&row), "{row}");
    }
    assert_eq!(
        (before.required_layers, before.wrap_length_mm),
        (Some(2), Some(1400.0))
    );
    assert_eq!(wrapped.seismic.as_ref().unwrap().verdict, "passes");
    for (case, failure) in [(built, "shear"), (wrapped, "splice")] {
        assert_eq!(
            case.ductility.as_ref().unwrap().failure.as_deref(),
            Some(failure)
        );
    }
}
