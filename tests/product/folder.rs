//! A run destroys nothing that it did not write, and what it stores can be read again.

use crate::common::{COLUMN, Desk, sampled};
use fibrecol::{Options, Results, Study};

fn axial() -> String {
    format!("{COLUMN}analyses: {{axial: {{}}}}\n")
}

#[test]
fn a_new_run_replaces_its_own_files_and_keeps_the_rest() {
    let desk = Desk::with(&format!(
        "{COLUMN}analyses: {{interaction: {{points: 5}}}}\n"
    ));
    desk.run("run s.yaml --out out --xlsx").exits(0);
    let mine = [
        "notes.txt",
        "plots/mine.svg",
        "curves/mine.csv",
        "summary.xlsx",
    ];
    desk.write("s.yaml", axial());
    desk.run("run s.yaml --out fresh").exits(0);
    for name in mine {
        desk.write(&format!("out/{name}"), "mine");
        desk.write(&format!("fresh/{name}"), "mine");
    }
    desk.run("run s.yaml --out out").exits(0);
    desk.assert_same("fresh", "out");
}

#[test]
fn a_foreign_or_edited_file_in_the_way_stops_the_run() {
    let desk = Desk::with(&axial());
    desk.write("foreign/report.html", "mine");
    desk.run("run s.yaml --out foreign")
        .exits(2)
        .says("report.html");
    assert_eq!(desk.files("foreign").len(), 1);
    desk.run("run s.yaml --out s.yaml")
        .exits(2)
        .says("in the way");

    desk.run("run s.yaml --out out").exits(0);
    for name in desk
        .files("out")
        .keys()
        .filter(|name| !name.starts_with(".fibrecol"))
    {
        let name = format!("out/{}", name.display());
        let written = desk.read(&name);
        desk.write(&name, "edited");
        desk.run("run s.yaml --out out").exits(2).says("in the way");
        assert_eq!(desk.read(&name), "edited");
        desk.write(&name, written);
    }
}

#[test]
fn a_refused_study_writes_nothing() {
    // Only running the second case shows that its curve has no end.
    let endless =
        "cases: [{name: a}, {name: b, column: {model: {name: harajli, hoop_limit: none}}}]\n";
    let desk = Desk::with(&(axial() + endless));
    for args in ["run s.yaml --out deep/out", "run s.yaml --json"] {
        let ran = desk.run(args).exits(2).says("max_strain").says("s.yaml:");
        assert_eq!(ran.out, "");
        assert!(!desk.path("deep").exists());
    }
}

#[test]
fn a_failed_run_leaves_the_last_results_whole() {
    let desk = Desk::with(&axial());
    desk.run("run s.yaml").exits(0);
    let before = desk.files("s-results");
    desk.write(
        "s.yaml",
        axial() + "cases: [{name: b, column: {model: {name: harajli, hoop_limit: none}}}]\n",
    );
    desk.run("run s.yaml").exits(2);
    desk.write("s.yaml", axial() + "sweep: {column.cover: [400, 500]}\n");
    assert_ne!(desk.run("run s.yaml").status, Some(0));
    assert!(before == desk.files("s-results"));
}

#[test]
fn stored_results_open_again() {
    let analyses = "analyses: {axial: {}, ductility: {axial_load: 900, length: 3 m}, capacity: {loads: [{P: 900, Mx: 50}]}}\n";
    for study in [format!("{COLUMN}{analyses}"), sampled(40)] {
        let desk = Desk::with(&study);
        let printed = desk.run("run s.yaml --json --out out");
        assert_eq!(printed.out, desk.read("out/results.json"));
        let computed = Study::load(desk.path("s.yaml"))
            .unwrap()
            .run(&Options::default())
            .unwrap();
        assert!(Results::open(desk.path("out")).unwrap() == computed);
        assert!(serde_json::to_value(&computed).unwrap() == printed.json());

        desk.write(
            "pretty.json",
            format!("\u{feff}{:#}", printed.json()).replace('\n', "\r\n"),
        );
        assert!(Results::open(desk.path("pretty.json")).unwrap() == computed);
        desk.write(
            "later.json",
            printed.out.replacen("\"format\":1", "\"format\":2", 1),
        );
        assert!(
            Results::open(desk.path("later.json"))
                .unwrap_err()
                .to_string()
                .contains("format 2")
        );
    }
}

#[test]
fn a_large_study_keeps_curves_only_when_asked() {
    let desk = Desk::with(&sampled(34));
    for (args, has_curve) in [("--out a", false), ("--out b --curves", true), ("", true)] {
        let results = desk
            .run(&format!("run s.yaml --json {args}"))
            .exits(1)
            .json();
        assert_eq!(
            results["cases"][1]["axial"]["curve"].is_object(),
            has_curve,
            "{args}"
        );
    }
    assert!(!desk.path("a/curves").exists() && desk.path("b/curves").exists());
    assert!(!desk.path("s-results").exists());
}
