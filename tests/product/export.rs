//! `fibrecol export opensees`. python/tests runs the scripts in OpenSees.

use std::path::Path;

use crate::common::{COLUMN, Desk, files_under};
use fibrecol::opensees::{Case, Options};
use fibrecol::{Error, Study};

fn two_cases() -> Desk {
    let cases =
        "cases: [{name: '2', column: {wrap: null}}, {name: wrapped, column: {model: harajli}}]";
    Desk::with(&format!("{COLUMN}analyses: {{axial: }}\n{cases}"))
}

#[test]
fn one_of_several_cases_must_be_chosen() {
    let desk = two_cases();
    let export = |flags: &str| desk.run(&format!("export opensees s.yaml {flags}"));
    for flags in ["", "--case bare", "--number 0", "--number 3"] {
        assert_eq!(export(flags).exits(2).says("2  wrapped").out, "");
    }
    let wrapped = export("--case wrapped").exits(0).out;
    assert!(wrapped.contains("MONOTONIC BACKBONES") && wrapped.contains("concrete_wrap"));
    assert_eq!(export("--number 2").out, wrapped);
    assert!(!export("--case 2").exits(0).out.contains("concrete_wrap"));
}

#[test]
fn a_file_gives_the_language_and_is_never_overwritten() {
    let desk = two_cases();
    let export = "export opensees s.yaml --number 2 --out c.tcl";
    desk.run(export).exits(0).says("[soft_start]");
    assert!(desk.read("c.tcl").contains("\nproc add_section"));
    assert!(desk.read("c.tcl").contains("[soft_start]"));
    desk.write("c.tcl", "edited");
    desk.run(export).exits(2).says("c.tcl is here already");
    assert_eq!(desk.read("c.tcl"), "edited");
}

#[test]
fn a_grid_for_one_axis_warns_of_the_other() {
    let ran = two_cases().run("export opensees s.yaml --number 1 --cells 1x100");
    let ran = ran.exits(0).says("section's My in OpenSees. [coarse_grid]");
    assert!(!ran.err.contains("Mz"));
}

#[test]
fn a_bad_option_is_refused() {
    let desk = two_cases();
    for (flags, words) in [
        ("--cells 0", "from 1 to 400"),
        ("--cells 10x401", "from 1 to 400"),
        ("--cells many", "from 1 to 400"),
        ("--units SI", "kip-in"),
        ("--language c", "python or tcl"),
    ] {
        let ran = desk.run(&format!("export opensees s.yaml --number 1 {flags}"));
        ran.exits(2).says(words);
    }
}

#[test]
fn every_law_of_the_examples_fits_an_opensees_material() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut exported = 0;
    for path in ["examples", "tests/studies"]
        .iter()
        .flat_map(|name| files_under(&root.join(name)))
    {
        let Ok(study) = Study::load(&path) else {
            continue;
        };
        for number in 1..=study.case_count().min(12) {
            let mut options = Options::default();
            options.case = Some(Case::Numbered(number));
            options.cells = "4".parse().unwrap();
            match study.to_opensees(&options) {
                Ok(script) => {
                    assert!(!script.text.contains("NaN") && !script.text.contains("inf,"));
                    exported += 1;
                }
                Err(Error::Study(why)) => assert!(!why.contains("more turns"), "{path:?}: {why}"),
                Err(other) => panic!("{path:?}: {other}"),
            }
        }
    }
    assert!(exported > 200, "{exported}");
}

#[test]
fn a_compressed_zone_too_thin_for_the_grid_is_warned_of() {
    let desk = Desk::with(
        "column:
  shape: {width: 900, depth: 900}
  concrete: {fc: 45}
  cover: 10
  bars: {diameter: 12, along_width: 2, along_depth: 2}
  steel: {fy: 400}
analyses: {axial: }",
    );
    desk.run("export opensees s.yaml")
        .exits(0)
        .says("too thin for this grid");
    let usual = two_cases().run("export opensees s.yaml --number 2");
    assert!(!usual.exits(0).err.contains("coarse_grid"));
}
