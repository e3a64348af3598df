//! Shear and earthquakes, from a study to what its user reads.

use approx::assert_relative_eq;
use serde_json::Value;

use crate::common::Desk;

const COLUMN: &str = "\
column:
  shape: {width: 400, depth: 400, corner_radius: 25}
  concrete: {fc: 25}
  cover: 30
  bars: {diameter: 20, along_width: 3, along_depth: 3}
  steel: {fy: 400}
  ties: {diameter: 8, spacing: 200, fy: 400}
  wrap: {layers: 0, fibre: carbon, thickness: 0.167, modulus: 230 GPa, rupture_strain: 1.5%}
";

fn cases(more: &str) -> Vec<Value> {
    let results = Desk::with(&format!("{COLUMN}{more}")).run("run s.yaml --json");
    results.exits(0).json()["cases"].as_array().unwrap().clone()
}

fn design_of_table(table: &str, keys: &str) -> Value {
    let design =
        format!("{{code: aci318-19, exposure: interior, loads_from: {{file: f.csv{keys}}}}}");
    let desk = Desk::with(&format!(
        "{COLUMN}analyses:\n  design: {design}\ncases: [{{name: C1}}]"
    ));
    desk.write("f.csv", table);
    desk.run("run s.yaml --json").exits(0).json()["cases"][0]["design"].clone()
}

#[test]
fn a_tables_shear_goes_with_the_moment_about_the_other_axis() {
    let robot = ", compression: positive, headers: {member: Bar, P: FX, Mx: MY, My: MZ}";
    let turned = ", compression: positive, headers: {member: Bar, P: FX, Mx: MZ, My: MY}";
    let of_robot = "Bar,FX (kN),FY (kN),FZ (kN),MX (kNm),MY (kNm),MZ (kNm)\nC1,800,30,260,0,10,5";
    for (table, keys, expected) in [
        (
            "P [kN],Vy [kN],Vx [kN],Mx [kNm],My [kNm]\n800,260,30,10,5",
            "",
            [30.0, 260.0],
        ),
        ("P [kN],V [MN],Mx [kNm]\n800,0.26,10", "", [0.0, 260.0]),
        (
            "P,Vux,Vuy,Mx,My\n800,,260,10,5",
            ", units: {force: kN, length: m}",
            [0.0, 260.0],
        ),
        (of_robot, robot, [30.0, 260.0]),
        (of_robot, turned, [260.0, 30.0]),
        (
            "P [kN],Push [kN],Mx [kNm],My [kNm]\n800,260,10,5",
            ", headers: {Vx: Push}",
            [260.0, 0.0],
        ),
    ] {
        let design = design_of_table(table, keys);
        assert_eq!(design["verdict"], "fails", "{table}");
        let shears = ["Vx_kN", "Vy_kN"].map(|name| design["governing"][name].as_f64().unwrap());
        assert_eq!(shears, expected, "{table}");
    }
}

#[test]
fn a_shear_of_no_known_direction_is_no_pass() {
    let table = "P [kN],V [kN],Mx [kNm],My [kNm]\n800,260,10,5";
    let design = design_of_table(table, "");
    assert_eq!(design["verdict"], "incomplete");
    assert_eq!(design["to_supply"][0]["code"], "shear_not_checked");
    assert_eq!(design_of_table(table, ", ignore: V")["verdict"], "passes");
}

#[test]
fn an_envelopes_larger_shear_meets_its_least_compression() {
    let design = design_of_table(
        "Column,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3\n,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n\
         C1,EQ,Combination,Max,0,-100,120,0,30,5,50\nC1,EQ,Combination,Min,0,-900,-200,0,-1,-5,-60",
        "",
    );
    let governing = &design["governing"];
    assert_eq!([&governing["P_kN"], &governing["Vy_kN"]], [100.0, -200.0]);
    let checks = design["checks"].as_array().unwrap().iter();
    assert_eq!(checks.filter(|check| check["kind"] == "shear").count(), 2);
    assert!(design["findings"].to_string().contains("\"torsion\""));
}

fn limit(case: &Value, name: &str) -> Option<f64> {
    let mut limits = case["ductility"]["limits"].as_array().unwrap().iter();
    limits.find(|limit| limit["name"] == name)?["displacement_mm"].as_f64()
}

#[test]
fn a_cantilever_ends_where_its_curve_meets_the_falling_strength() {
    let [bare, wrapped] = &cases(
        "analyses:\n  ductility: {axial_load: 400, length: 1300}\nsweep: {wrap.layers: [0, 3]}",
    )[..] else {
        panic!("two cases");
    };
    let ductility = &bare["ductility"];
    assert_eq!(ductility["failure"], "shear");
    let reached = ductility["displacement_ductility"].as_f64().unwrap();
    assert!((2.0..6.0).contains(&reached), "{reached}");
    // Sezen and Moehle's 64.3 kN of ties and 112.9 kN of concrete.
    let strength = 177.2 * (1.0 - 0.075 * (reached - 2.0));
    let last = ductility["curve"]["shear_kN"].as_array().unwrap().last();
    assert_relative_eq!(
        last.unwrap().as_f64().unwrap(),
        strength,
        max_relative = 1e-3
    );
    assert_eq!(limit(wrapped, "shear"), None);
    let curves = &wrapped["ductility"]["limit_curves"];
    assert_eq!(curves[0], ductility["limit_curves"][0]);
    assert_eq!(curves[1]["wrapped"], true);
}

#[test]
fn a_longer_lap_or_a_thicker_wrap_lasts_longer() {
    let study = "analyses:\n  ductility: {axial_load: 800, length: 2500}\n";
    let by_lap = cases(&format!(
        "{study}sweep: {{bars.lap_length: [300, 600, 1000, 1600]}}"
    ));
    let ends: Vec<_> = by_lap.iter().map(|case| limit(case, "splice")).collect();
    assert!(
        ends[..3].is_sorted() && ends[0].is_some() && ends[3].is_none(),
        "{ends:?}"
    );
    assert!(by_lap[0]["ductility"]["displacement_ductility"].as_f64() < Some(1.0));
    assert_eq!(by_lap[1]["ductility"]["failure"], "splice");

    let by_wrap = cases(&format!(
        "{study}sweep: {{bars.lap_length: [600], wrap.layers: [0, 6, 16]}}"
    ));
    let ends: Vec<_> = by_wrap.iter().map(|case| limit(case, "splice")).collect();
    assert!(ends[0] < ends[1] && ends[2].is_none(), "{ends:?}");

    let plain = cases(&format!(
        "{study}sweep: {{bars.lap_length: [600], bars.plain: [true]}}"
    ));
    assert!(plain[0]["warnings"].to_string().contains("lap_not_checked"));
}

#[test]
fn a_seismic_schedule_gives_each_column_its_layers_in_every_output() {
    let seismic = "{code: aci440-17, exposure: interior, gap: 25, length: 1500}";
    let desk = Desk::with(&format!(
        "{COLUMN}analyses:\n  seismic: {seismic}\ncases_from: c.csv"
    ));
    desk.write(
        "c.csv",
        "name,seismic.axial_load [kN],rotation,lap_length [mm]\nA,800,0.02,\nB,800,2%,600\nC,800,0.02,300\n",
    );
    let cases = desk.run("run s.yaml --json").exits(0).json()["cases"].clone();
    let of = |index: usize, field: &str| cases[index]["seismic"][field].clone();
    assert_eq!([0, 1].map(|index| of(index, "required_layers")), [5, 16]);
    assert_eq!(of(1, "governing")["kind"], "splice");
    assert!(of(2, "required_layers").is_null());

    let terminal = desk.run("run s.yaml").exits(0).out;
    assert!(!terminal.contains("mean, unfactored"), "{terminal}");
    for output in [terminal, desk.read("s-results/report.html")] {
        for words in [
            "FAILS: wrap it",
            "FAILS: no remedy",
            "lap splice",
            "low-cycle fatigue",
        ] {
            assert!(output.contains(words), "{words}");
        }
    }
    assert!(desk.read("s-results/report.html").contains("not confirmed"));
    assert!(
        desk.read("s-results/summary.csv")
            .contains(",splice,16,600,")
    );
}

#[test]
fn a_skew_sway_is_refused() {
    let seismic = "{code: en1998-3-2005, axial_load: 800, length: 1500, rotation: 0.02, angle: 30}";
    let desk = Desk::with(&format!("{COLUMN}analyses:\n  seismic: {seismic}"));
    assert!(
        desk.run("run s.yaml")
            .exits(2)
            .err
            .contains("must be 0 or 90")
    );
}

#[test]
fn a_shear_that_no_analysis_reads_is_named() {
    for (shear, is_named) in [(0, false), (300, true)] {
        let study = format!("analyses: {{capacity: {{}}}}\nloads: [{{P: 800, Vy: {shear}}}]");
        let warnings = cases(&study)[0]["warnings"].to_string();
        assert_eq!(warnings.contains("shear_unused"), is_named, "{warnings}");
    }
}
