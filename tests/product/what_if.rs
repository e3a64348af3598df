//! `run --set`, a sweep of designs in one diagram, and the section's state along a curve.

use std::path::Path;

use approx::assert_relative_eq;
use fibrecol_study::analyse::{analyse, state_along};
use fibrecol_study::results::Keep;

use crate::common::{COLUMN, Desk};

#[test]
fn setting_a_value_gives_what_writing_it_gives() {
    let desk = Desk::empty();
    desk.run("new").exits(0);
    let written = desk.read("first.yaml").replace("fc: 25", "fc: 22");
    desk.write("s.yaml", written.replace("layers: 4", "layers: 3"));
    // The case without a wrap stays without one.
    let set = desk
        .run("run first.yaml --json --set wrap.layers=3 --set fc=22MPa")
        .exits(0)
        .json();
    assert_eq!(set["cases"], desk.run("run s.yaml --json").json()["cases"]);
    assert!(set["title"].as_str().unwrap().contains("fc=22MPa"));
    assert_ne!(
        set["input_hash"],
        desk.run("run first.yaml --json").json()["input_hash"]
    );
}

#[test]
fn a_set_value_overrides_cases_and_rows_and_moves_a_scatter() {
    let desk = Desk::with(&format!(
        "{COLUMN}analyses: {{axial: {{steps: 2}}}}
cases: [{{name: a, column: {{concrete: {{fcu: 60}}}}}}]
cases_from: rows.csv
sample: {{count: 1, fc: {{normal: {{sd: 0.001}}}}}}"
    ));
    desk.write("rows.csv", "name,fc\nb,50\n");
    let results = desk.run("run s.yaml --json --set fc=22").exits(0).json();
    for index in 0..2 {
        let drawn = &results["cases"][index]["parameters"]["column.concrete.fc"];
        assert_relative_eq!(drawn.as_f64().unwrap(), 22.0, epsilon = 0.01);
    }
}

#[test]
fn width_alone_is_the_sections_as_depth_is() {
    let desk = Desk::with(&format!("{COLUMN}analyses: {{axial: {{steps: 2}}}}"));
    let [short, long] = ["width", "column.shape.width"].map(|key| {
        let run = desk.run(&format!("run s.yaml --json --set {key}=450"));
        run.exits(0).json()["cases"].clone()
    });
    assert_eq!(short, long);
}

#[test]
fn a_faulty_setting_is_refused_by_name() {
    let desk = Desk::with(&format!(
        "{COLUMN}analyses: {{axial: {{}}}}\nsweep: {{steel.fy: [400, 500]}}"
    ));
    for (setting, words) in [
        ("fc", "KEY=VALUE"),
        ("fc=", "give a value"),
        ("fcc=22", "did you mean"),
        ("fc=4000", "psi"),
        ("units=US", "`units` belongs to the whole study"),
        ("project.name=A", "`project` belongs to the whole study"),
        ("steel.fy=450", "is swept"),
        ("fc=22 --set concrete.fc=23", "twice"),
        ("fc=22 --set fcu=30", "cannot go together"),
        ("cover=300", "cover=300"),
    ] {
        desk.run(&format!("run s.yaml --set {setting}"))
            .exits(2)
            .says(words)
            .says("--set");
    }
}

#[test]
fn a_sweep_of_designs_shares_one_diagram() {
    let column = COLUMN.replace("wrap: {", "wrap: {fibre: carbon, ");
    let desk = Desk::with(&format!(
        "{column}analyses:
  design: {{code: aci318-19, exposure: interior, short: true, loads: [{{P: 2000, Mx: 300}}]}}
sweep: {{wrap.layers: [0, 3, 6]}}"
    ));
    desk.run("run s.yaml").exits(0);
    let plot = desk.read("s-results/plots/designs.svg");
    assert_eq!(plot.to_lowercase().matches("layers").count(), 3, "{plot}");
}

#[test]
fn the_state_along_a_curve_is_that_of_its_key_points() {
    let text = format!(
        "{COLUMN}analyses:
  moment_curvature: {{axial_loads: [1500], angles: [30]}}
  interaction: {{axial_loads: [3000, 1500], angles: [30], contours: [1500]}}
  ductility: {{axial_load: 1500, length: 3000}}"
    );
    let study = fibrecol_study::Study::from_text(&text, "s", Path::new(".")).unwrap();
    let result = analyse(&study, 0, Keep::Detail).unwrap();
    let bending = &result.moment_curvature[0];
    let (peak, curve) = (
        bending.peak.as_ref().unwrap(),
        bending.curve.as_ref().unwrap(),
    );
    let point = curve
        .moment_kNm
        .iter()
        .position(|&moment| moment == peak.moment_kNm);
    let sorted = |mut stresses: Vec<f64>| {
        stresses.sort_by(f64::total_cmp);
        stresses
    };
    let bars = &peak.profile.as_ref().unwrap().bars;
    let expected = sorted(bars.iter().map(|bar| bar.stress_MPa).collect());
    for (name, point) in [("moment_curvature.0", point.unwrap()), ("interaction.0", 0)] {
        let state = state_along(&study, 0, &result, name, point).unwrap();
        assert_relative_eq!(
            state.moment_kNm.unwrap(),
            peak.moment_kNm,
            max_relative = 1e-4
        );
        let drawn = sorted(state.map.bars.iter().map(|bar| bar.stress_MPa).collect());
        assert_relative_eq!(drawn[..], expected[..], epsilon = 2.0);
    }

    let moment_at = |name, point| {
        let state = state_along(&study, 0, &result, name, point).unwrap();
        state.moment_kNm.unwrap()
    };
    let contour = &result.contours[0].curve.as_ref().unwrap().moment_kNm;
    for point in [0, 5, contour.len()] {
        let drawn = contour[point % contour.len()].unwrap();
        assert_relative_eq!(moment_at("contours.0", point), drawn, max_relative = 1e-3);
    }
    let shears = &result
        .ductility
        .as_ref()
        .unwrap()
        .curve
        .as_ref()
        .unwrap()
        .shear_kN;
    for point in [3, shears.len() - 1] {
        assert_relative_eq!(
            moment_at("ductility", point),
            3.0 * shears[point],
            max_relative = 1e-6
        );
    }
}
