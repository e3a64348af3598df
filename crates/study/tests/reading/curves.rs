//! Measured curves from files.

use crate::{accepted, assert_says, beside, input, refused};

const MEASURED: &str = "measured: {curve: test.csv}";

#[test]
fn a_curve_takes_the_names_and_units_of_the_results() {
    for table in [
        "strain,load_kN\n0,0\n0.002,1500",
        "Specimen 1\nLoad [MN];Strain [%]\n0;0\n1,5;0,2\n",
    ] {
        let curve = input(&accepted(beside(MEASURED, "test.csv", table.as_bytes())), 0)
            .measured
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
