//! Axial loads as shares of fc·Ag.

use crate::common::Desk;

/// fc·Ag is 4,000 kN.
const COLUMN: &str = "\
column:
  shape: {width: 400, depth: 400}
  concrete: {fc: 25}
  cover: 40
  bars: {diameter: 20, along_width: 3, along_depth: 3}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 150, fy: 420}
";

fn cases(rest: &str) -> serde_json::Value {
    let ran = Desk::with(&format!("{COLUMN}{rest}")).run("run s.yaml --json");
    ran.json()["cases"].take()
}

#[test]
fn a_ratio_gives_what_its_load_gives() {
    let study = "loads: [{LOAD, Mx: 50}]
analyses:
  moment_curvature: {MANY, steps: 5}
  interaction: {MANY, CONTOUR}
  ductility: {ONE, length: 2 m, steps: 5}
  capacity:
  state:
  seismic: {code: en1998-3-2005, ONE, length: 2 m, rotation: 0.02}
  design: {code: aci318-19, short: true, MANY}
";
    let run = |keys: [&str; 4]| {
        let pairs = ["LOAD", "MANY", "CONTOUR", "ONE"].into_iter().zip(keys);
        cases(&pairs.fold(study.to_owned(), |text, (from, to)| text.replace(from, to)))
    };
    let by_load = run([
        "P: 1000",
        "axial_loads: [-500, 2000]",
        "contours: 500",
        "axial_load: 1000",
    ]);
    let by_ratio = run([
        "axial_ratio: 0.25",
        "axial_ratios: [-0.125, 50%]",
        "contour_ratios: 0.125",
        "axial_ratio: 0.25",
    ]);
    for name in [
        "moment_curvature",
        "interaction",
        "contours",
        "ductility",
        "capacity",
        "design",
        "state",
        "seismic",
    ] {
        assert!(!by_load[0][name].is_null(), "{name}");
        assert_eq!(by_ratio[0][name], by_load[0][name], "{name}");
    }
}

#[test]
fn a_swept_ratio_displaces_the_load_and_follows_the_strength() {
    let cases = cases(
        "analyses: {ductility: {axial_load: 300, length: 2 m, steps: 5}}
sweep: {fc: [25, 50], ductility.axial_ratio: [0.25]}",
    );
    let load = |case: usize| &cases[case]["ductility"]["moment_curvature"]["axial_load_kN"];
    assert_eq!([load(0), load(1)], [1000.0, 2000.0]);
}

#[test]
fn a_ratio_beside_its_load_or_in_bare_per_cent_is_refused() {
    for (analysis, words) in [
        (
            "moment_curvature: {axial_loads: 0, axial_ratios: 0.1}",
            "cannot go together",
        ),
        (
            "capacity: {loads: [{P: 100, axial_ratio: 0.1}]}",
            "cannot go together",
        ),
        ("ductility: {axial_ratio: 30, length: 2 m}", "`30 %`"),
    ] {
        let desk = Desk::with(&format!("{COLUMN}analyses: {{{analysis}}}"));
        desk.run("check s.yaml").exits(2).says(words);
    }
}
