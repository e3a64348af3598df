//! A study as people type and save it gives the same column as a clean one.

use approx::assert_relative_eq;
use fibrecol_study::Study;

use crate::{COLUMN, accepted, assert_says, edited, input, read, refused, spec, with};

#[test]
fn other_spellings_give_the_same_column() {
    let clean = spec(&with(""), 0);
    for (old, new) in [
        ("width: 400", "width: 40cm"),
        ("width: 400", "Width: 0.4 M"),
        ("fc: 25", "fc: 25 N/mm²"),
        ("fc: 25", "fc: C25/30"),
        ("fc: 25", "fc: \"25,0\""),
        ("fc: 25", "fc: “25”"),
        ("fc: 25", "fcu: 31.25"),
        ("cover: 40", "cover: 40,0\u{a0}mm"),
        ("cover: 40", "cover: 040 # two # signs [[[ \""),
        ("diameter: 20", "diameter: T20"),
        ("diameter: 20", "diameter: Ø 20"),
        ("along_width: 3", "along-width: 3.0"),
        ("230 GPa", "230 000"),
        ("230 GPa", "2.3e5 mpa"),
        ("1.6%", "0.016"),
        ("1.6%", "16 ‰"),
        ("axial: {}", "axial:"),
        ("axial: {}", "axial: null"),
        ("column:\n", "---\ncolumn:\n  model: Combined\n"),
        (
            "column:\n",
            "definitions: &d {cover: 99, concrete: {fc: 99}}\ncolumn:\n  <<: *d\n",
        ),
    ] {
        assert_eq!(spec(&accepted(read(&edited(old, new))), 0), clean, "{new}");
    }
}

#[test]
fn any_encoding_and_line_end_gives_the_same_study() {
    let text = format!("title: Säule\n{COLUMN}");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let folder = tempfile::tempdir().unwrap();
    for bytes in [
        format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes(),
        utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        text.chars().map(|c| c as u8).collect(),
    ] {
        let path = folder.path().join("saved.yaml");
        std::fs::write(&path, bytes).unwrap();
        let study = accepted(Study::from_path(&path));
        assert_eq!((study.name(), study.title()), ("saved", Some("Säule")));
        assert_eq!(study.input_hash(), accepted(read(&text)).input_hash());
    }
}

#[test]
fn a_lone_carriage_return_ends_a_line() {
    let study = accepted(read(&COLUMN.replace('\n', "\r")));
    assert_eq!(spec(&study, 0), spec(&with(""), 0));
    let faulty = edited("cover: 40", "cover: x").replace('\n', "\r");
    assert_says(&refused(read(&faulty)), "line 4");
}

#[test]
fn text_that_would_be_misread_is_refused_with_its_cause() {
    for (old, new) in [
        ("cover: ", "cover:\u{a0}"),
        ("  cover", "\u{a0}\u{a0}cover"),
    ] {
        assert_says(&refused(read(&edited(old, new))), "U+00A0");
    }
    let unmarked_utf16: String = COLUMN.chars().flat_map(|c| [c, '\0']).collect();
    assert_says(&refused(read(&unmarked_utf16)), "UTF-8");
}

#[test]
fn json_is_a_study_too() {
    let json = serde_yaml::from_str::<serde_json::Value>(COLUMN)
        .unwrap()
        .to_string();
    assert_eq!(spec(&accepted(read(&json)), 0), spec(&with(""), 0));
}

#[test]
fn a_name_stays_as_typed() {
    let study = with(
        "cases: [{name: 1.10}, {name: 101}, {name: 0x1F}, {name: true}, {name: \"a\\tb\"}, {}]",
    );
    let names: Vec<_> = (0..6).map(|index| study.case(index).name).collect();
    assert_eq!(names, ["1.10", "101", "0x1F", "true", "a\tb", "case 6"]);
}

#[test]
fn us_bars_and_ties_have_their_tabulated_areas() {
    let text =
        edited("diameter: 20", "diameter: \"#8\"").replace("diameter: 10", "diameter: No. 3");
    let column = input(&accepted(read(&text)), 0).column;
    assert_relative_eq!(column.steel_area(), 7.9 * 645.16, max_relative = 1e-12);
    assert_relative_eq!(
        column.spec().ties.as_ref().unwrap().size.area,
        0.11 * 645.16,
        max_relative = 1e-12
    );
}

#[test]
fn bare_numbers_follow_the_studys_units() {
    let case = input(&accepted(read("
column: {shape: {diameter: 20}, concrete: {fc: 4}, wrap: {stiffness: 400, rupture_strain: 0.015}, preload: {P: 100, Mx: 10}}
analyses: {moment_curvature: {max_curvature: 0.00254, axial_loads: {from: 0, to: 1 MN, count: 3}}}
units: us
")), 0);
    let (spec, bending) = (case.column.spec(), case.analyses.moment_curvature.unwrap());
    assert_relative_eq!(spec.concrete.fc, 27.579, max_relative = 1e-4);
    assert_relative_eq!(
        spec.wrap.as_ref().unwrap().layer_stiffness,
        70_051.0,
        max_relative = 1e-4
    );
    assert_relative_eq!(
        spec.preload.as_ref().unwrap().p,
        444_822.0,
        max_relative = 1e-5
    );
    assert_relative_eq!(
        spec.preload.as_ref().unwrap().mx,
        13.558e6,
        max_relative = 1e-4
    );
    assert_relative_eq!(bending.max_curvature.unwrap(), 1e-4, max_relative = 1e-12);
    assert_eq!(bending.axial_loads, [0.0, 5e5, 1e6]);
}

#[test]
fn the_extremes_of_laboratory_tests_are_plausible() {
    let study = accepted(read("
column:
  shape: {width: 76, depth: 76, corner_radius: 5}
  cover: 5
  bars: {diameter: 4, along_width: 2, along_depth: 2}
  steel: {fy: 1500}
  ties: {diameter: 2, spacing: 9, fy: 1500}
  wrap: {thickness: 1.3, modulus: 5000, rupture_strain: 10%}
analyses: {strength: {formulas: richart}}
cases: [{column: {concrete: {fc: 10}}}, {column: {concrete: {fc: 130}}}, {column: {concrete: {fc: 5 MPa}}}]
"));
    assert_eq!(input(&study, 2).column.spec().concrete.fc, 5.0);
}

#[test]
fn a_model_may_be_written_as_it_is_printed() {
    let of = |model: &str| {
        let text = crate::edited("analyses:", &format!("  model: {model}\nanalyses:"));
        crate::spec(&crate::accepted(crate::read(&text)), 0)
    };
    assert_eq!(
        of("{name: Lam & Teng, efficiency: 50%}"),
        of("{name: lam_teng, efficiency: 0.5}")
    );
}
