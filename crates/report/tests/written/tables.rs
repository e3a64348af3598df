//! The summary and the curves, as a program reads them back.

use crate::common::*;
use fibrecol_study::results::*;

#[test]
fn the_summary_has_a_row_for_each_case_and_a_column_for_each_parameter() {
    let (header, cases) = sweep(2, 2);
    let output = write(&header, &cases);
    assert_eq!(
        output.column("summary.csv", "column.wrap.layers"),
        ["0", "0", "1", "1"]
    );
    assert_eq!(
        output.column("summary.csv", "column.concrete.fc_MPa"),
        ["20", "21", "20", "21"]
    );
    assert_eq!(
        output.column("summary.csv", "axial.peak_load_kN"),
        ["2000", "2100", "2001", "2101"]
    );
}

#[test]
fn a_column_that_only_a_later_case_has_is_kept() {
    let strength = vec![Strength {
        name: "zile".into(),
        strength_MPa: 31.5,
    }];
    let cases = [
        failed(0, "a", "no\nbalance"),
        case(1, "b", 5.0),
        CaseResult {
            strength,
            ..case(2, "c", 6.0)
        },
    ];
    let output = write(&header(3), &cases);
    assert_eq!(
        output.column("summary.csv", "strength.zile.strength_MPa"),
        ["", "", "31.5"]
    );
    assert_eq!(
        output.column("summary.csv", "status"),
        ["failed", "ok", "ok"]
    );
    assert_eq!(
        output.column("summary.csv", "error"),
        ["no balance", "", ""]
    );
}

#[test]
fn us_studies_are_in_us_units_everywhere() {
    let header = Header {
        units: Units::US,
        ..header(1)
    };
    // 1000 kip, by NIST Special Publication 811.
    let cases = [case(0, "a", 4_448.221_615_260_5)];
    let output = write(&header, &cases);
    assert_eq!(
        output.column("summary.csv", "axial.peak_load_kip"),
        ["1000"]
    );
    assert_eq!(
        output.column("curves/1-a-axial.csv", "load [kip]"),
        ["0", "1000", "500"]
    );
    let (_, texts) = parse_svg(output.text("plots/axial.svg"));
    assert!(
        texts.contains(&"Axial load (kip)".into()) && texts.contains(&"1000".into()),
        "{texts:?}"
    );
    let terminal = fibrecol_report::terminal(&header, &Totals::default(), &cases);
    for text in [output.text("report.html"), &terminal] {
        assert!(
            text.contains("1000") && !text.contains("kN") && !text.contains(">4448"),
            "{text}"
        );
    }
}

#[test]
fn the_curves_of_one_analysis_share_a_file_and_name_their_loads() {
    let bending = |load| MomentCurvature {
        axial_load_kN: load,
        curve: Some(BendingCurve {
            curvature_per_m: vec![0.0, 0.1],
            moment_kNm: vec![0.0, -7.0],
            ..Default::default()
        }),
        ..Default::default()
    };
    let cases = [CaseResult {
        moment_curvature: vec![bending(0.0), bending(-50.0)],
        ..case(0, "a", 1.0)
    }];
    let output = write(&header(1), &cases);
    assert_eq!(
        output.column("curves/1-a-moment_curvature.csv", "axial_load [kN]"),
        ["0", "0", "-50", "-50"]
    );
    assert_eq!(
        output.column("curves/1-a-moment_curvature.csv", "moment [kNm]"),
        ["0", "-7", "0", "-7"]
    );
}

#[test]
fn a_large_study_has_one_curve_file_for_each_analysis_and_only_if_it_keeps_curves() {
    let (header, cases) = sweep(20, 20);
    let curves = |output: &Output| {
        output
            .files
            .keys()
            .filter(|path| path.starts_with("curves"))
            .count()
    };
    assert_eq!(curves(&write(&header, &cases)), 0);
    let output = write(
        &Header {
            keep: Keep::Curves,
            ..header
        },
        &cases,
    );
    assert_eq!(curves(&output), 1);
    assert_eq!(output.column("curves/axial.csv", "name").len(), 3 * 400);
}

#[test]
fn the_same_results_give_the_same_bytes() {
    let (header, cases) = sweep(5, 6);
    assert!(write(&header, &cases).files == write(&header, &cases).files);
}

#[test]
fn a_case_that_cannot_be_read_stops_the_writing() {
    let folder = tempfile::tempdir().unwrap();
    let survey = fibrecol_report::Survey::of(&header(2), &[case(0, "a", 1.0), case(1, "b", 1.0)]);
    let written = fibrecol_report::write(
        folder.path(),
        &header(2),
        &Totals::default(),
        &Default::default(),
        &survey,
        [Ok(case(0, "a", 1.0)), Err("cut short")].into_iter(),
    );
    assert!(written.unwrap_err().to_string().contains("cut short"));
    assert!(!folder.path().join("report.html").exists());
}
