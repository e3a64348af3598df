//! The section under a load, and concrete in tension.

use approx::assert_relative_eq;
use fibrecol::results::{CaseResult, LoadState};

use crate::common::{COLUMN, Desk};

/// 300 by 500 mm, with a modulus of 30 GPa.
const LINEAR: &str = "\
column:
  shape: {width: 300, depth: 500}
  model: {name: points, all: [[0.001, 30]]}
";

fn case(study: &str) -> CaseResult {
    let ran = Desk::with(study).run("run s.yaml --json").exits(0);
    serde_json::from_value(ran.json()["cases"][0].take()).unwrap()
}

fn has_warning(case: &CaseResult, code: &str) -> bool {
    case.warnings.iter().any(|warning| warning.code == code)
}

#[test]
fn an_uncracked_section_follows_beam_theory() {
    let case = case(&format!(
        "{LINEAR}  concrete: {{fc: 30, ft: 3}}
analyses:
  state: {{loads: [{{P: 600, Mx: 50, My: -15}}, {{P: 5000}}]}}
  moment_curvature: {{axial_loads: 600}}"
    ));
    let (state, curve) = (&case.state[0], &case.moment_curvature[0]);
    let (ix, iy) = (
        300.0 * 500_f64.powi(3) / 12.0,
        500.0 * 300_f64.powi(3) / 12.0,
    );
    for (found, exact) in [
        (state.concrete_stress_MPa, 4.0 + 4.0 + 2.0),
        (state.centroid_strain, 4.0 / 30e3),
        (state.curvature_x_per_m, 50e9 / (30e3 * ix)),
        (state.curvature_y_per_m, -15e9 / (30e3 * iy)),
        (curve.cracking.as_ref().map(|at| at.moment_kNm), 87.5),
        (curve.uncracked_stiffness_kNm2, 30e3 * ix / 1e9),
    ] {
        assert_relative_eq!(found.unwrap(), exact, max_relative = 1e-5);
    }
    let stresses = &state.map.as_ref().unwrap().zones[0].stress_MPa;
    assert_relative_eq!(stresses[0], -2.0, max_relative = 1e-5);
    assert!(!case.state[1].carried && has_warning(&case, "load_not_carried"));
}

#[test]
fn no_load_gives_no_stress_and_the_picture_agrees_with_the_figures() {
    let column = COLUMN.replace("fc: 25", "fc: 25, ft: true");
    let asked = "analyses: {state: {loads: [{P: 0}, {P: 1500, Mx: 200, My: 60}]}}";
    let states = case(&(column + asked)).state;
    assert_eq!(states[0].concrete_stress_MPa, Some(0.0));
    for state in &states {
        let zones = state.map.iter().flat_map(|map| &map.zones);
        let drawn = zones.flat_map(|zone| &zone.stress_MPa).copied();
        let (drawn, given) = (drawn.fold(0.0, f64::max), state.concrete_stress_MPa);
        assert_relative_eq!(drawn, given.unwrap(), max_relative = 1e-3, epsilon = 1e-9);
    }
}

#[test]
fn a_cracked_beam_follows_the_transformed_section() {
    let state = &case(&format!(
        "{LINEAR}  concrete: {{fc: 30}}
  bars: {{area: 1000, at: [[0, -200]]}}
  steel: {{fy: 500}}
analyses: {{state: {{loads: [{{Mx: 80}}]}}}}"
    ))
    .state[0];
    let n_rho: f64 = 200.0 / 30.0 * 1000.0 / (300.0 * 450.0);
    let depth = 450.0 * ((2.0 * n_rho + n_rho * n_rho).sqrt() - n_rho);
    let pull = 80e6 / (450.0 - depth / 3.0);
    for (found, exact) in [
        (state.neutral_axis_depth_mm.unwrap(), depth),
        (state.steel_stress_MPa.unwrap(), -pull / 1000.0),
        (
            state.concrete_stress_MPa.unwrap(),
            2.0 * pull / (300.0 * depth),
        ),
        (state.bars[0].force_kN, -pull / 1e3),
    ] {
        assert_relative_eq!(found, exact, max_relative = 1e-5);
    }
}

fn assert_fibres_add_up(state: &LoadState) {
    let fibres = state.fibres.as_ref().unwrap();
    let moment = |arms: &[f64]| {
        (fibres.force_kN.iter().zip(arms))
            .map(|(f, arm)| f * arm / 1e3)
            .sum()
    };
    let sums: [f64; 3] = [
        fibres.force_kN.iter().sum(),
        moment(&fibres.y_mm),
        moment(&fibres.x_mm),
    ];
    for (sum, load) in sums
        .into_iter()
        .zip([state.P_kN, state.Mx_kNm, state.My_kNm])
    {
        assert_relative_eq!(sum, load, max_relative = 0.005);
    }
}

#[test]
fn the_fibres_of_every_part_add_up_to_the_load() {
    let sheet = "  longitudinal_frp: {layers: 2, thickness: 1, modulus: 230 GPa}\n";
    let preload = "  preload: {P: 1000, Mx: 100}\n";
    let jacket = "  jacket: {thickness: 80, concrete: {fc: 40, ft: true}}\n";
    let nsm =
        "  nsm: {diameter: 8, modulus: 150 GPa, rupture_strain: 1.5%, depth: 10, along_width: 3}\n";
    let unwrapped = &COLUMN[..COLUMN.find("  wrap").unwrap()];
    for parts in [
        [COLUMN, "", ""],
        [COLUMN, sheet, preload],
        [COLUMN, nsm, preload],
        [unwrapped, jacket, preload],
    ] {
        let asked = "analyses: {state: {cells: 40, loads: [{P: 2000, Mx: 400, My: -120}]}}";
        assert_fibres_add_up(&case(&(parts.concat() + asked)).state[0]);
    }
}

#[test]
fn a_run_shows_each_load_and_writes_its_fibres() {
    let desk = Desk::with(&format!(
        "{COLUMN}analyses: {{state: {{loads: [{{name: '<wind>', P: 900, Mx: 200}}, {{P: 90000}}]}}}}"
    ));
    let ran = desk.run("run s.yaml --out out").exits(0);
    assert!(
        ran.out.contains("<wind>") && ran.out.contains("not carried"),
        "{}",
        ran.out
    );
    let picture = desk.read("out/plots/state-1.svg");
    assert!(picture.contains("&lt;wind&gt;") && picture.contains("Neutral axis"));
    let table = desk.read("out/curves/1-column-state_fibres.csv");
    assert!(
        table.contains("load,part,x [mm],y [mm],area [mm²],strain,stress [MPa],force [kN]"),
        "{table}"
    );
    assert_eq!(table.matches("<wind>,bars,").count(), 10);
}

#[test]
fn a_design_leaves_tension_out_and_says_so() {
    let design = "analyses: {design: {code: aci318-19, exposure: interior, height: 3 m, loads: [{P: 900, Mx: 200}]}}";
    let plain = format!(
        "{}{design}",
        COLUMN.replace("layers: 4", "layers: 4, fibre: carbon")
    );
    let [without, with] = [&plain, &plain.replace("fc: 25", "fc: 25, ft: true")].map(|s| case(s));
    assert!(has_warning(&with, "tension_ignored") && !has_warning(&without, "tension_ignored"));
    assert_eq!(with.design, without.design);
}

#[test]
fn only_the_cyclic_export_leaves_tension_out() {
    let column = COLUMN.replace("fc: 25", "fc: 25, ft: 3");
    let desk = Desk::with(&format!("{column}analyses: {{axial: }}"));
    let plain = desk.run("export opensees s.yaml").exits(0);
    assert!(plain.out.contains(", 3.0, ") && !plain.err.contains("tension_ignored"));
    desk.run("export opensees s.yaml --cyclic")
        .exits(0)
        .says("tension_ignored");
}
