//! Sizes that only the rest of the column shows to be slips.

use crate::{accepted, assert_says, beside, edited, failure, input, read, refused, with};

#[test]
fn a_slip_is_refused_with_its_cause_and_passes_with_a_unit() {
    for (old, new, unit, words) in [
        (
            "diameter: 20",
            "diameter: 20, area: 3140",
            "mm2",
            "area of 10 bars of 20 mm",
        ),
        (
            "diameter: 20",
            "diameter: 20, area: 942",
            "mm2",
            "area of 3 bars",
        ),
        (
            "diameter: 20",
            "area: 3140",
            "mm2",
            "if this is the total, write `314 mm²`",
        ),
        ("diameter: 20", "area: 4.91", "mm2", "write `4.91 cm²`"),
        (
            "diameter: 20",
            "diameter: 20, area: 3.14",
            "mm2",
            "write `3.14 cm²`",
        ),
        ("diameter: 20", "diameter: 2", "mm", "write `2 cm`"),
        ("diameter: 20", "diameter: 4", "mm", "write `4 cm`"),
        (
            "diameter: 20",
            "diameter: 20, corner_diameter: 2.5",
            "mm",
            "write `2.5 cm`",
        ),
        ("diameter: 10", "diameter: 1.6", "mm", "write `1.6 cm`"),
        (
            "diameter: 10",
            "diameter: 10, area: 157",
            "mm2",
            "area of 2 bars",
        ),
        ("spacing: 150", "spacing: 20", "mm", "write `20 cm`"),
        ("spacing: 150", "spacing: 40", "mm", "write `40 cm`"),
        (
            "10, spacing: 150",
            "5, spacing: 12.5",
            "mm",
            "write `12.5 cm`",
        ),
        ("cover: 40", "cover: 5", "mm", "write `5 cm`"),
    ] {
        assert_says(&refused(read(&edited(old, new))), words);
        accepted(read(&edited(old, &format!("{new} {unit}"))));
    }
}

fn column(shape: &str, bars: &str, tie: f64, spacing: f64) -> String {
    format!(
        "column:
  shape: {{{shape}}}
  concrete: {{fc: 30}}
  cover: 10
  bars: {{{bars}}}
  steel: {{fy: 420}}
  ties: {{diameter: {tie}, spacing: {spacing}, fy: 420}}
  model: parabola_rectangle
analyses: {{axial: {{}}}}"
    )
}

const FOUR_BARS: &str = "diameter: 9.5, along_width: 2, along_depth: 2";
const RING: &str = "diameter: 7, count: 8";

#[test]
fn slips_are_found_in_every_shape_and_layout() {
    let outline = "outline: [[0, 0], [0, 500], [300, 500], [300, 0]]";
    let at = "at: [[50, 50], [250, 50], [50, 450], [250, 450]]";
    for (shape, bars, tie, spacing, words) in [
        ("width: 200, depth: 200", FOUR_BARS, 6.0, 20.0, "`20 cm`"),
        ("width: 250, depth: 250", FOUR_BARS, 8.0, 30.0, "`30 cm`"),
        ("diameter: 300", RING, 8.0, 20.0, "`20 cm`"),
        ("diameter: 500", RING, 6.0, 25.0, "`25 cm`"),
        ("diameter: 800", RING, 10.0, 30.0, "`30 cm`"),
        (
            "diameter: 500",
            "area: 2512, count: 8",
            8.0,
            150.0,
            "`314 mm²`",
        ),
        (
            "diameter: 60",
            "diameter: 20, count: 8",
            8.0,
            150.0,
            "`60 cm`",
        ),
        (
            "width: 300, depth: 300",
            "area: 1256, along_width: 2, along_depth: 2",
            8.0,
            150.0,
            "`314 mm²`",
        ),
        (
            outline,
            &format!("diameter: 20, area: 1256, {at}"),
            8.0,
            150.0,
            "4 bars",
        ),
        (
            outline,
            "at: [{x: 50, y: 50, diameter: 2.5}]",
            8.0,
            150.0,
            "`2.5 cm`",
        ),
    ] {
        assert_says(&refused(read(&column(shape, bars, tie, spacing))), words);
    }
}

/// The closest ties of each size of specimen in the PEER database (Berry et al. 2004).
#[test]
fn tested_specimens_pass_without_units() {
    for (side, tie, spacing) in [
        (152.4, 3.2, 25.4),
        (200.0, 5.5, 20.0),
        (200.0, 6.0, 35.0),
        (225.0, 6.4, 35.0),
        (250.0, 5.0, 30.0),
    ] {
        let shape = format!("width: {side}, depth: {side}");
        accepted(read(&column(&shape, FOUR_BARS, tie, spacing)));
    }
    for (diameter, tie, spacing) in [
        (250.0, 3.1, 9.0),
        (250.0, 2.7, 14.0),
        (250.0, 8.9, 33.0),
        (305.0, 4.0, 19.0),
        (400.0, 6.0, 30.0),
        (457.0, 12.7, 40.0),
        (500.0, 8.0, 34.0),
        (609.6, 6.4, 25.4),
    ] {
        accepted(read(&column(
            &format!("diameter: {diameter}"),
            RING,
            tie,
            spacing,
        )));
    }
}

#[test]
fn a_slip_fails_its_own_row_or_sweep_point() {
    let table = "name,ties.spacing,bars.area\nA,200,314\nB,20,314\nC,200,3140\nD,20 mm,";
    let study = accepted(beside("cases_from: t.csv", "t.csv", table.as_bytes()));
    assert_says(&failure(&study, 1), "`20 cm`");
    assert_says(&failure(&study, 1), "t.csv, row 3");
    assert_says(&failure(&study, 2), "10 bars");
    assert_eq!(input(&study, 3).column.spec().ties.unwrap().spacing, 20.0);
    accepted(beside(
        "cases_from: t.csv",
        "t.csv",
        b"ties.spacing [mm]\n20",
    ));

    for values in ["[25, 100]", "{from: 25, to: 100, count: 2}"] {
        let sweep = |values: &str| with(&format!("sweep: {{ties.spacing: {values}}}"));
        assert_says(&failure(&sweep(values), 0), "`25 cm`");
        input(&sweep(values), 1);
        input(&sweep(&values.replace("25", "25 mm")), 0);
    }
}

#[test]
fn a_sample_is_judged_by_what_was_typed_and_not_by_its_draws() {
    let sampled = |spacing: &str, distribution: &str| {
        let sample = format!("sample: {{count: 50, ties.spacing: {distribution}}}");
        read(&(edited("spacing: 150", &format!("spacing: {spacing}")) + &sample))
    };
    for (spacing, distribution) in [
        ("150", "{normal: {mean: 20, cov: 0.05}}"),
        ("150", "{uniform: {min: 15, max: 25}}"),
        ("20", "{normal: {cov: 0.05}}"),
    ] {
        assert_says(&refused(sampled(spacing, distribution)), "`20 cm`");
    }
    let study = accepted(sampled("50", "{lognormal: {cov: 0.3}}"));
    let spacings = (0..50).map(|index| input(&study, index).column.spec().ties.unwrap().spacing);
    assert!(spacings.fold(f64::MAX, f64::min) < 40.0);
}

#[test]
fn a_total_that_could_be_one_heavy_bar_is_told_by_its_parts() {
    // Ten bars of 12 mm, in a lightly reinforced column; then one of 36 mm, and a #11.
    let typed = |area: &str| read(&edited("diameter: 20", &format!("area: {area}")));
    assert_says(&refused(typed("1130")), "write `113 mm²`");
    accepted(typed("1018"));
    accepted(typed("1006"));
}

#[test]
fn a_column_s_height_in_cm_is_refused() {
    for key in ["height", "unbraced_length"] {
        let design = |length: &str| {
            format!("design: {{code: aci318-19, exposure: interior, {key}: {length}}}")
        };
        let text = |length| {
            edited("axial: {}", &design(length)).replace("layers: 4", "layers: 4, fibre: carbon")
        };
        assert_says(&refused(read(&text("600"))), "write `600 cm`");
        accepted(read(&text("600 mm")));
    }
}
