//! Measured curves from files.

use fibrecol_study::{Study, StudyError};

use crate::{accepted, assert_has, assert_says, beside, input, refused};

const MEASURED: &str = "measured: {curve: test.csv}";

#[test]
fn a_curve_takes_the_names_and_units_of_the_results() {
    for table in [
        "strain,load_kN\n0,0\n0.002,1500",
        "Specimen 1\nLoad [MN];Strain [%]\n0;0\n1,5;0,2\n",
    ] {
        let curve = input(&accepted(beside(MEASURED, "test.csv", table.as_bytes())), 0)
            .measured
            .unwrap()
            .curve
            .unwrap();
        assert_eq!(
            (curve.analysis, curve.x.name, curve.y.name),
            ("axial", "strain", "load_kN")
        );
        assert_eq!(
            [&curve.x.values, &curve.y.values],
            [&[0.0, 0.002], &[0.0, 1500.0]]
        );
    }
}

#[test]
fn a_curve_that_cannot_be_compared_is_refused() {
    for (table, words) in [
        ("strain,laod\n0,0\n0.002,1500", "did you mean `load`"),
        ("strain,load\n0,0\n0.002,", "test.csv, row 3"),
        ("strain,load\n0,0\n0.8,1500", "per cent"),
        ("strain,load\n0,0\n-0.002,-1500", "sign"),
        ("strain,moment\n0,0\n0.002,1500", "no computed curve"),
        ("deformation,load\n0,0\n1,1500", "gauge_length"),
        (
            "curvature,moment\n0,0\n0.01,150",
            "analyses.moment_curvature",
        ),
    ] {
        assert_says(
            &refused(beside(MEASURED, "test.csv", table.as_bytes())),
            words,
        );
    }
}

fn read_as(settings: &str, table: &str) -> Result<Study, StudyError> {
    let measured = format!("measured: {{curve: {{file: test.csv, {settings}}}}}");
    beside(&measured, "test.csv", table.as_bytes())
}

#[test]
fn further_columns_are_passed_over_and_named_if_they_hold_numbers() {
    let table = "time,strain,Remarks,load\n1,0,,0\n,,paused,\n2,0.002,first crack,1500";
    let curve = input(&accepted(read_as("", table)), 0)
        .measured
        .unwrap()
        .curve
        .unwrap();
    assert_eq!(curve.y.values, [0.0, 1500.0]);
    assert_has(&curve.warnings[0].message, "are not read: time.");
}

#[test]
fn the_study_names_the_columns_of_a_table_without_known_headers() {
    for table in [
        "0.05,400.5\n0.2,1500",
        "0,05;400,5\n0,2;1500",
        "Specimen 1\n\n0,05\t400,5\n0,2\t1500",
        "eps,Kraft [MN]\n0.05,0.4005\n0.2,1.5",
    ] {
        let study = accepted(read_as("columns: [strain %, load]", table));
        let curve = input(&study, 0).measured.unwrap().curve.unwrap();
        assert_eq!(curve.x.values, [0.0005, 0.002], "{table}");
        assert_eq!(curve.y.values, [400.5, 1500.0], "{table}");
    }
}

#[test]
fn columns_that_are_in_doubt_are_refused() {
    let named = "columns: [strain, load kN]";
    for (settings, table, words) in [
        (
            "",
            "0,0\n0.002,1500",
            "it has no header; name all its columns",
        ),
        ("", "strain,load,load\n0,0,0\n0.002,1,2", "several columns"),
        ("", "strain,load\n0.00001,1\n-0.002,-1500", "sign"),
        (named, "0,0\n0.002,1500,5", "has no header"),
        (named, "e,F [kip]\n0,0\n0.002,300", "two units"),
        (named, "0 0\n0.002 1500", "separate them"),
    ] {
        assert_says(&refused(read_as(settings, table)), words);
    }
}
