//! A design from the command: its schedule, its size, and what it keeps apart.

use crate::common::{Desk, blocks, page};

const SQUARE: &str = "\
column:
  shape: {width: 400, depth: 400, corner_radius: 25}
  concrete: {fc: 30}
  cover: 30
  bars: {diameter: 20, along_width: 3, along_depth: 3}
  steel: {fy: 420}
  wrap: {layers: 0, fibre: carbon, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.67%}
";
const DESIGN: &str = "design: {code: aci318-19, exposure: interior, height: 3 m, short: true}";

#[test]
fn the_tutorial_does_what_it_says() {
    let (desk, tutorial) = (Desk::empty(), page("tutorial"));
    desk.run("new building").exits(0);
    desk.write("typed.yaml", blocks(&tutorial, "yaml")[0]);
    for study in ["building", "typed"] {
        let ran = desk.run(&format!("run {study}.yaml")).exits(0);
        assert!(
            ran.out.contains(blocks(&tutorial, "text")[0]),
            "{}",
            ran.out
        );
    }
    let results = desk.run("run building.yaml --json").exits(0).json();
    for case in results["cases"].as_array().unwrap() {
        let design = &case["design"];
        let verdicts = [&design["verdict"], &design["repair"]["design"]["verdict"]];
        assert!(
            verdicts.iter().any(|one| *one == "passes"),
            "{}",
            case["name"]
        );
    }
}

#[test]
fn the_manual_s_column_needs_three_layers() {
    let desk = Desk::with(blocks(&page("design"), "yaml")[0]);
    let out = desk.run("run s.yaml").exits(0).out;
    let row = ["column", "new", "floor", "1.153", "3", "0.929"];
    assert!(
        out.lines()
            .any(|line| line.split_whitespace().take(6).eq(row)),
        "{out}"
    );
}

#[test]
fn a_large_schedule_keeps_every_row_and_every_working() {
    let desk = Desk::with(&format!(
        "{SQUARE}analyses: {{{DESIGN}}}\ncases_from: t.csv"
    ));
    let rows: String = (0..500)
        .map(|i| format!("C{i},{},20,\n", 2000 + 3 * i))
        .collect();
    desk.write(
        "t.csv",
        format!("name,loads.P,loads.Mx,cover\n{rows}idle,,,\n<b>bad,1,1,300\n"),
    );
    let ran = desk.run("run s.yaml").exits(1);
    assert!(ran.out.contains("Without loads: 1 column"), "{}", ran.out);
    let report = desk.read("s-results/report.html");
    let (schedule, working) = report.split_once("<section id=\"working\">").unwrap();
    for words in [
        "<td>C499</td>",
        ">INCOMPLETE: no loads, 1 finding</td>",
        "<td>NOT CHECKED</td>",
        "&lt;b&gt;bad",
    ] {
        assert!(schedule.contains(words), "{words}");
    }
    assert_eq!(
        working
            .matches("Without a wrap: the governing load")
            .count(),
        500
    );
    assert!(!report.contains("<b>bad") && !report.contains("mean, unfactored"));
    let summary = desk.read("s-results/summary.csv");
    assert!(summary.contains("design.required_layers") && summary.lines().count() == 503);
}

#[test]
fn a_design_needs_no_model_and_is_changed_by_none() {
    let design = |more: &str| {
        let desk = Desk::with(&format!(
            "{SQUARE}{more}\nloads: [{{P: 3300}}]\nanalyses: {{{DESIGN}}}"
        ));
        desk.run("run s.yaml --json").exits(0).json()["cases"][0].clone()
    };
    let plain = design("");
    assert_eq!(plain["design"]["required_layers"], 3);
    // 3 layers of (1600 − 200 + 50π) mm by 3 m.
    assert!((plain["design"]["sheet_area_m2"].as_f64().unwrap() - 14.0137).abs() < 1e-4);
    assert_eq!(design("  model: teng_2009"), plain);
    let sheeted = design("  longitudinal_frp: {thickness: 1, modulus: 200 GPa}");
    assert_eq!(sheeted["design"], plain["design"]);
    assert_eq!(sheeted["warnings"][0]["code"], "longitudinal_frp_ignored");
}

#[test]
fn no_figure_mixes_design_and_mean_strengths() {
    let plots = "plots: [{x: wrap.layers, y: design.governing.utilisation}, {x: wrap.layers, y: capacity.utilisation}]";
    let desk = Desk::with(&format!(
        "{SQUARE}loads: [{{P: 3300, Mx: 50}}]\nanalyses: {{capacity: {{}}, {DESIGN}}}\nsweep: {{wrap.layers: [0, 3]}}\n{plots}"
    ));
    let out = desk.run("run s.yaml").exits(0).out;
    assert!(out.contains("(design, factored)") && out.contains("(mean, unfactored)"));
    for (path, svg) in desk.files("s-results/plots") {
        let (name, svg) = (path.to_string_lossy(), String::from_utf8(svg).unwrap());
        let is_design = name.contains("design") && !name.contains("section");
        assert_eq!(svg.contains("design, factored"), is_design, "{name}");
        assert!(!(is_design && svg.contains("mean, unfactored")), "{name}");
    }
}

#[test]
fn a_us_study_shows_its_working_in_us_units() {
    let desk = Desk::with(include_str!("../studies/design/aci318-tied.yaml"));
    desk.run("run s.yaml").exits(0);
    let report = desk.read("s-results/report.html").replace('\u{a0}', " ");
    assert!(report.contains("= 0.85 × 5 ksi × (256 in² − 8 in²) + min(60 ksi, 80 ksi) × 8 in²"));
    assert!(report.contains("Po = 1534 kip") && !report.contains("MPa") && !report.contains(" kN"));
}

#[test]
fn what_a_wrap_lacks_is_refused_at_its_line() {
    let lacking = |old: &str| format!("{SQUARE}analyses: {{{DESIGN}}}").replace(old, "");
    for (old, key) in [
        ("fibre: carbon, ", "column.wrap.fibre"),
        ("exposure: interior, ", "analyses.design.exposure"),
        (", corner_radius: 25", "column.shape.corner_radius"),
        ("code: aci318-19, ", "analyses.design.code"),
        ("thickness: 0.33, ", "column.wrap.thickness"),
    ] {
        Desk::with(&lacking(old))
            .run("check s.yaml")
            .exits(2)
            .says(key)
            .says("s.yaml:");
    }
}
