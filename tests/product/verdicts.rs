//! A verdict reads the same wherever it is shown, with all that stands beside it.

use crate::common::Desk;

const ROUND: &str = "\
column:
  shape: {diameter: 400}
  concrete: {fc: 20}
  cover: 25
  bars: {diameter: 16, count: 8}
  steel: {fy: 410}
  ties: {diameter: 8, spacing: 300, fy: 410}
  wrap: {layers: 5, fibre: carbon, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.67%}
analyses:
  design: {code: aci318-19, exposure: interior, height: 2 m}
";

fn in_one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn every_output_gives_the_verdict_and_what_stands_beside_it() {
    for (case, verdict, words) in [
        ("loads: [{P: 900}]", "passes", "passes"),
        ("loads: [{P: 900}], short: true", "passes", "section passes"),
        ("loads: [{P: 2050}]", "incomplete", "INCOMPLETE"),
        ("loads: [{P: 5000}]", "fails", "FAILS: no remedy"),
    ] {
        let desk = Desk::with(&ROUND.replace("2 m}", &format!("2 m, {case}}}")));
        let design = desk.run("run s.yaml --json").exits(0).json()["cases"][0]["design"].clone();
        assert_eq!(design["verdict"], verdict);
        assert_eq!(design["section_only"], case.contains("short"));
        assert_eq!(design["findings"][0]["code"], "tie_spacing");
        assert_eq!(design["to_supply"][0].is_null(), verdict == "passes");

        let terminal = in_one_line(&desk.run("run s.yaml").exits(0).out);
        let [report, summary] =
            ["report.html", "summary.csv"].map(|name| desk.read(&format!("s-results/{name}")));
        assert!(
            terminal.contains(&format!("{words}, 1 finding")),
            "{terminal}"
        );
        assert!(report.contains(&format!(">{words}, 1 finding</td>")));
        assert!(summary.contains(&format!(",{verdict},")), "{summary}");
        let beside = [
            (true, "The ties are 300 mm apart"),
            (true, "Shear, since no factored load has"),
            (verdict != "passes", "must stand if its wrap is lost"),
            (
                case.contains("short"),
                "Slenderness, since the column is said",
            ),
        ];
        for (is_said, sentence) in beside {
            for output in [&design.to_string(), &terminal, &report, &summary] {
                assert_eq!(output.contains(sentence), is_said, "{case}: {sentence}");
            }
        }
    }
}

#[test]
fn the_sheet_is_that_of_the_layers_given_and_alternatives_do_not_add_up() {
    let study = format!("{ROUND}loads: [{{P: 1500}}]\n");
    let run = |more: &str| {
        let desk = Desk::with(&format!("{study}{more}"));
        desk.run("run s.yaml --json").exits(0).json()
    };
    let layer = std::f64::consts::PI * 0.4 * 2.0;
    let columns = run("cases: [{name: a}, {name: b, column: {wrap: {layers: 0}}}]");
    assert_eq!(columns["cases"][0]["design"]["required_layers"], 1);
    let total = columns["design"]["sheet_area_m2"].as_f64().unwrap();
    assert!((total - (5.0 + 1.0) * layer).abs() < 1e-4, "{total}");
    for alternatives in [
        "sweep: {wrap.layers: [2, 3]}",
        "cases: [{name: a}, {name: b}]\nsweep: {wrap.thickness: [0.2, 0.3]}",
    ] {
        let results = run(alternatives);
        assert!(results["cases"][0]["design"]["sheet_area_m2"].is_number());
        assert!(results["design"]["sheet_area_m2"].is_null());
    }
}

#[test]
fn a_row_names_each_check_that_its_numbers_belong_to() {
    let loads = "loads: [{name: squash, P: 1500}, {name: bend, P: 100, Mx: 70}]";
    let desk = Desk::with(&format!("{ROUND}{loads}"));
    let terminal = desk.run("run s.yaml").exits(0).out;
    let report = desk.read("s-results/report.html");
    assert!(report.contains(">bend; no wrap: squash; after: squash</td>"));
    assert!(terminal.contains("bend; no wrap: squash"), "{terminal}");
}

#[test]
fn loads_with_one_name_are_told_apart() {
    let loads = "loads: [{name: ULS, P: 900}, {name: ULS, P: 1100}]";
    let results = Desk::with(&format!("{ROUND}{loads}")).run("run s.yaml --json");
    let design = &results.exits(0).json()["cases"][0]["design"];
    assert_eq!(design["governing"]["name"], "ULS, load 2");
}
