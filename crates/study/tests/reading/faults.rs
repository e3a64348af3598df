//! A refusal names the line, the cause and the remedy.

use crate::{COLUMN, assert_says, edited, read, refused, with};

#[test]
fn each_slip_is_refused_at_its_line() {
    for (old, new, line, words) in [
        (
            "corner_radius",
            "corner_raduis",
            2,
            "did you mean `corner_radius`",
        ),
        (", corner_radius: 30", "", 2, "corner_radius"),
        ("width: 400", "width: 0.4", 2, "write `0.4 m`"),
        (
            "width: 400",
            "width: 400 MPa",
            2,
            "unit of a stress, but this is a length",
        ),
        ("width: 400", "width:400", 2, "a colon and a space"),
        (
            "width: 400",
            "diameter: 500, width: 400",
            2,
            "cannot go together",
        ),
        (
            "width: 400, depth: 600, corner_radius: 30",
            "outline: [[0, 0], [0.4, 0], [0, 0.6]]",
            2,
            "0.6 mm across",
        ),
        ("fc: 25", "fc: 4000", 3, "write `4000 psi`"),
        ("fc: 25", "fc: 300", 3, "kgf/cm2"),
        ("fc: 25", "fc: 4", 3, "write `4 ksi`"),
        ("fc: 25", "fc: 32,5", 3, "comma"),
        ("fc: 25", "fc: .nan", 3, "not a number"),
        ("fc: 25", "fc: [20, 30]", 3, "sweep"),
        ("fc: 25", "fc: C30", 3, "cylinder or cube"),
        ("fc: 25", "fc: 25, FC: 30", 3, "twice"),
        ("fc: 25", "fc: 25, fcu: 30", 3, "cannot go together"),
        ("fc: 25", "fc: !big 25", 3, "tag"),
        ("cover: 40", "cover:", 4, "no value"),
        ("cover: 40", "cover: 1,250", 4, "ambiguous"),
        ("  cover: 40", "\tcover: 40", 4, "tab"),
        ("cover: 40", "cover: 40\u{0}", 4, "control character"),
        ("diameter: 20", "diameter: #8", 5, "in quotes"),
        ("diameter: 20", "diameter: \"#25\"", 5, "not a US bar"),
        ("along_width: 3", "along_width: 3.5", 5, "whole number"),
        (
            "along_width: 3, along_depth: 4",
            "at: [[0, 0],\n    [0, 1500]]",
            6,
            "outside",
        ),
        ("  steel: {fy: 420}\n", "", 1, "column.steel: is missing"),
        ("  steel:", "  cover: 30\n  steel:", 6, "first on line 4"),
        ("230 GPa", "230", 8, "write `230 GPa`"),
        ("1.6%", "1.6", 8, "write `1.6 %`"),
        (", rupture_strain: 1.6%", "", 8, "rupture_strain"),
        (
            "thickness: 0.33, modulus: 230 GPa",
            "stiffness: 76",
            8,
            "all layers together",
        ),
        (
            "analyses:",
            "  model: mandre\nanalyses:",
            9,
            "did you mean `mander`",
        ),
        (
            "analyses:",
            "  model: {name: mander, k1: 4}\nanalyses:",
            9,
            "not an option of `mander`",
        ),
        (
            "analyses:",
            "preload: {P: 1}\nanalyses:",
            9,
            "belongs under `column`",
        ),
        ("axial: {}", "", 9, "nothing is asked for"),
        (
            "axial: {}",
            "axial: {max_deformation: 2}",
            10,
            "gauge_length",
        ),
        ("axial: {}", "axial: {steps: 1000000000}", 10, "2 to 100000"),
        (
            "axial: {}",
            "axial: {relative_to: control}",
            10,
            "no case `control`",
        ),
        (
            "axial: {}",
            "interaction: {axial_loads: [0, 1,500]}",
            10,
            "ambiguous",
        ),
        (
            "axial: {}",
            "interaction: {axial_loads: [1,000]}",
            10,
            "ambiguous",
        ),
        (
            "axial: {}",
            "interaction: {points: 10000, surface: 720}",
            10,
            "limit",
        ),
        (
            "axial: {}",
            "member: {length: 9, eccentricity: 60}",
            10,
            "write `9 m`",
        ),
        (
            "axial: {}",
            "member: {length: 300, eccentricity: 60}",
            10,
            "less than the section",
        ),
        (
            "axial: {}",
            "axial: {}\nloads: {P: 100}",
            11,
            "add `capacity:`",
        ),
        (
            "axial: {}",
            "axial: {}\nformat: 2\nnovelty: 1",
            11,
            "reads format 1",
        ),
        (
            "axial: {}",
            "axial: {}\ncases: [{name: a}, {name: a}]",
            11,
            "two cases",
        ),
        (
            "axial: {}",
            "axial: {}\nplots: [{x: column.covr, y: b}]",
            11,
            "`column.cover`",
        ),
    ] {
        let error = refused(read(&edited(old, new)));
        assert_says(&error, words);
        assert_eq!(error.location(), Some(("study.yaml", line)), "{error}");
    }
}

#[test]
fn the_message_shows_the_line() {
    let error = refused(read(&edited("fc: 25", "fc: 4000")));
    let expected = "\
error: column.concrete.fc: 4000 MPa is not plausible (expected 7 to 200 MPa); if you mean psi, write `4000 psi`
 --> study.yaml:3:18
  |
3 |   concrete: {fc: 4000}
  |                  ^^^^";
    assert_eq!(error.to_string(), expected);
}

#[test]
fn a_later_fault_gets_the_line_of_its_own_case() {
    let study =
        with("cases:\n  - {name: a}\n  - {name: b, column: {cover: 50}}\nplots: [{x: a, y: b}]");
    let line = |index, field| study.explain(index, field, "why").location().unwrap().1;
    assert_eq!([line(0, "column.cover"), line(1, "column.cover")], [4, 13]);
    assert_eq!(
        [line(1, "analyses.axial.max_strain"), line(0, "plots.0.y")],
        [10, 14]
    );
}

#[test]
fn what_is_not_a_study_is_refused() {
    for text in ["", "# a comment\n", "just words", "- 1\n- 2"] {
        assert_says(&refused(read(text)), "not a study");
    }
    assert_says(
        &refused(read(&format!("{COLUMN}---\n{COLUMN}"))),
        "one YAML document",
    );
}

#[test]
fn size_depth_and_aliases_have_limits() {
    let mut aliases = String::from("definitions:\n  a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n");
    for level in 1..12 {
        aliases += &format!(
            "  a{level}: &a{level} [{}]\n",
            vec![format!("*a{}", level - 1); 10].join(", ")
        );
    }
    for text in [
        aliases,
        format!("a: {}", "[".repeat(1_000_000)),
        format!("a: {}", "[\"]\", ".repeat(100_000)),
        format!("a:\n  {}x", "- ".repeat(1000)),
        "a: &a [*a]".to_owned(),
        format!(
            "a: &a {}\nb: [{}]",
            "x".repeat(1_000_000),
            "*a, ".repeat(1000)
        ),
        "#".repeat(9 << 20),
    ] {
        assert_says(&refused(read(&text)), "limit");
    }
}

#[test]
fn the_advice_fits_what_was_meant() {
    let member = "member: {length: 9 m, eccentricity: -60}";
    for (old, new, words) in [
        ("axial: {}", member, "add 180 to `angle`"),
        ("cover: 40", "cover: -40", "remove the minus sign"),
        ("spacing: 150", "spacing: 15", "write `15 cm`"),
        (
            "depth: 600",
            "height: 600",
            "`height`; did you mean `depth`?",
        ),
        ("cover: 40", "cover: 1 1/2 in", "write a decimal"),
        ("width: 400", "width: 1'-4\"", "write a decimal"),
        ("layers: 4", "plies: 4", "did you mean `layers`?"),
        (
            "analyses:",
            "units: metric\nanalyses:",
            "did you mean `SI`?",
        ),
        (
            "analyses:",
            "title: */C1\nanalyses:",
            "starts with `*` in quotes",
        ),
        (
            "analyses:",
            "  longitudinal_frp: {axial_stiffness: 9000, faces: [x]}\nanalyses:",
            "`x` is not known",
        ),
    ] {
        assert_says(&refused(read(&edited(old, new))), words);
    }
}

#[test]
fn a_bare_us_bar_size_is_told_its_name() {
    let study = "units: US\ncolumn: {bars: {diameter: 8}}";
    assert_says(&refused(read(study)), "write `\"#8\"`");
}
