//! `repairs` from the command: the choice, its reasons, and what is refused.

use crate::common::{Desk, blocks, page};

fn manual() -> String {
    blocks(&page("repairs"), "yaml")[0].to_owned()
}

fn repair(study: &str) -> serde_json::Value {
    let results = Desk::with(study).run("run s.yaml --json").exits(0).json();
    results["cases"][0]["design"]["repair"].clone()
}

#[test]
fn the_manual_s_column_gets_a_jacket_and_the_reason_for_each_other() {
    let found = repair(&manual());
    assert_eq!(found["kind"], "jacket");
    assert_eq!(found["thickness_mm"], 100.0);
    assert_eq!(found["design"]["verdict"], "passes");
    // (600² − 400²) mm² and the old column's rounded corners, by 2.5 m.
    assert!((found["quantities"]["concrete_m3"].as_f64().unwrap() - 0.5013).abs() < 1e-4);
    let reasons = found["tried"].as_array().unwrap().iter();
    let reasons: Vec<_> = reasons.map(|one| one["reason"]["code"].as_str()).collect();
    let lost = Some("strengthening_limit");
    assert_eq!(reasons, [lost, lost, Some("beyond_frp"), None]);
}

#[test]
fn a_column_with_no_repair_says_why() {
    let loaded = |dead: &str| manual().replace("{P: 3000}", dead);
    assert_eq!(repair(&loaded("{P: 100}"))["kind"], "none");
    let swaying = loaded("{P: 100}").replace("height: 2.5 m", "height: 2.5 m\n    k: 1.01");
    assert_eq!(repair(&swaying.replace("1200", "100"))["kind"], "undecided");
    assert_eq!(repair(&loaded("{P: 9000}"))["kind"], "not_found");
    let out = Desk::with(&loaded("{P: 9000}")).run("run s.yaml").out;
    assert!(out.contains("FAILS: no repair passes") && out.contains("Where no repair passes"));
}

#[test]
fn a_jacket_whose_bars_do_not_suit_the_shape_is_passed_over() {
    let ring = "bars: {diameter: 20, count: 8}\n          steel";
    let rows = "bars: {diameter: 20, along_width: 3, along_depth: 3}\n          steel";
    let found = repair(&manual().replace(rows, ring));
    assert_eq!(found["tried"][3]["reason"]["code"], "does_not_fit");
}

#[test]
fn near_surface_bars_are_a_candidate() {
    let bars = "      - nsm: {fibre: carbon, diameter: 8, modulus: 150 GPa, rupture_strain: 1.5%, depth: 10, along_width: 2}\n      - jacket:";
    let found = repair(&manual().replace("      - jacket:", bars));
    assert_eq!(found["tried"][3]["kind"], "nsm");
    assert_eq!(found["kind"], "jacket");
}

#[test]
fn what_a_candidate_lacks_is_refused_at_its_key() {
    for (old, new, key) in [
        ("A, fibre: carbon,", "A,", "repairs.wrap.fibre"),
        ("name: A,", "name: A, layers: 2,", "repairs.wrap.layers"),
        ("{fibre: carbon,", "{", "repairs.longitudinal_frp.fibre"),
        ("    exposure: interior\n", "", "design.exposure"),
        ("thickness: [75, 100, 125]", "", "repairs.jacket.thickness"),
        ("- jacket:", "  jacket:", "cannot go together"),
    ] {
        let desk = Desk::with(&manual().replace(old, new));
        desk.run("check s.yaml").exits(2).says(key).says("s.yaml:");
    }
}

#[test]
fn the_names_in_a_package_stay_text() {
    let study = manual()
        .replace("Harbour Road", "<b>Road")
        .replace("name: B,", "name: <b>B,")
        .replace("name: A,", "name: <b>A,")
        .replace("{P: 3000}", "{P: 1000}")
        .replace("{P: 1200}", "{P: 800}");
    let desk = Desk::with(&study);
    desk.run("run s.yaml").exits(0);
    let report = desk.read("s-results/report.html");
    for words in [
        "&lt;b&gt;Road",
        "wrap &lt;b&gt;A",
        "Strain compatibility for",
    ] {
        assert!(report.contains(words), "{words}");
    }
    assert!(
        !["<b>Road", "<b>A", "<b>B"]
            .iter()
            .any(|tag| report.contains(tag))
    );
}
