//! The commands, as a user meets them.

use std::io::Read;
use std::process::Stdio;

use crate::common::{COLUMN, Desk, Ran, sampled};

#[test]
fn a_newcomer_gets_a_report_and_plots() {
    let desk = Desk::empty();
    desk.run("new").exits(0);
    let ran = desk.run("run first.yaml").exits(0);
    assert!(ran.out.contains("wrapped"));
    assert!(!ran.out.contains("Warnings"), "{}", ran.out);
    for ending in ["report.html", ".svg"] {
        let path = ran
            .out
            .split_whitespace()
            .find(|word| word.ends_with(ending))
            .unwrap();
        assert!(desk.read(path).contains("<svg"));
    }
}

#[test]
fn every_example_is_written_whole_and_passes_its_check() {
    let list = Desk::empty().run("new --list").exits(0).out;
    assert!(list.contains("tan"));
    for name in list.lines().filter_map(|line| line.split(' ').next()) {
        let desk = Desk::empty();
        desk.run(&format!("new {name}")).exits(0);
        desk.run(&format!("check {}.yaml", name.rsplit('/').next().unwrap()))
            .exits(0);
    }
}

#[test]
fn new_never_overwrites() {
    let desk = Desk::empty();
    desk.write("tan.yaml", "mine");
    desk.run("new tan").exits(2).says("already");
    assert_eq!(desk.read("tan.yaml"), "mine");
    desk.run("new nonesuch").exits(2).says("first");
}

#[test]
fn check_shows_the_inputs_and_finds_what_a_run_would() {
    let desk = Desk::with(&format!("{COLUMN}analyses: {{axial: {{}}}}\n"));
    let out = desk.run("check s.yaml").exits(0).out;
    assert!(
        out.lines()
            .any(|line| line.contains("column.steel.Es") && line.ends_with("200000 MPa")),
        "{out}"
    );
    desk.write(
        "s.yaml",
        desk.read("s.yaml").replace(", rupture_strain: 1.6%", ""),
    );
    desk.run("check s.yaml").exits(2).says("rupture_strain");
    desk.write("s.yaml", sampled(5));
    desk.run("check s.yaml")
        .exits(1)
        .says("5 of 15 cases would fail");
    assert_eq!(desk.files("").len(), 1);
}

#[test]
fn a_misspelt_plot_is_refused_before_the_run() {
    let plot = |y| {
        format!(
            "{COLUMN}analyses: {{moment_curvature: {{axial_loads: [0]}}}}\nsweep: {{column.cover: [30, 40]}}\nplots: [{{x: column.cover, y: {y}}}]\n"
        )
    };
    Desk::with(&plot("moment_curvature.peak_moment"))
        .run("check s.yaml")
        .exits(0);
    Desk::with(&plot("axial.peek_load"))
        .run("check s.yaml")
        .exits(2)
        .says("axial.peak_load_kN");
}

#[test]
fn the_catalogues_are_printed() {
    let desk = Desk::empty();
    let models = desk.run("models").exits(0).out;
    assert!(
        ["combined (the default)", "hoop_limit", "zile"]
            .iter()
            .all(|word| models.contains(word))
    );
    assert!(desk.run("schema").exits(0).json()["properties"]["column"].is_object());
    assert!(
        desk.run("completions bash")
            .exits(0)
            .out
            .contains("--resume")
    );
}

#[test]
fn bad_arguments_are_refused() {
    let desk = Desk::with(&sampled(1));
    for (args, words) in [
        ("run s.yaml --threads 0", "threads"),
        ("run s.yaml --shard 0/4", "from 1/N"),
        ("run s.yaml --json --resume", "--out"),
        ("run nowhere.yaml", "nowhere.yaml"),
    ] {
        desk.run(args).exits(2).says(words);
    }
    assert_eq!(desk.files("").len(), 1);
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let desk = Desk::with(&sampled(300_000));
    let mut child = desk
        .command("run s.yaml --json")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 100])
        .unwrap();
    assert_eq!(
        Ran::from(child.wait_with_output().unwrap()).exits(0).err,
        ""
    );
}
