//! Slender columns that were repaired under load.

use fibrecol_section::Column;
use fibrecol_solver::*;
use fibrecol_study::Study;

fn column(keys: &str) -> Column {
    let text = format!("column:\n{keys}\nanalyses: {{axial: {{}}}}");
    let study = Study::from_text(&text, "study", ".".as_ref()).unwrap();
    study.case(0).input.unwrap().column
}

#[test]
fn a_column_bonded_while_bent_carries_less_at_each_greater_eccentricity() {
    let column = column(
        "
  shape: {width: 300, depth: 500, corner_radius: 25}
  concrete: {fc: 30}
  cover: 35
  bars: {diameter: 20, along_width: 3, along_depth: 3}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 250, fy: 420}
  longitudinal_frp: {layers: 3, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
  preload: {P: 1226, Mx: 118}",
    );
    let specimen = Specimen::new(&column).unwrap();
    let peaks = [2.0, 10.0, 20.0, 30.0, 60.0].map(|eccentricity| {
        let options = MemberOptions {
            length: 6000.0,
            eccentricity,
            angle: 180.0,
            steps: 24,
        };
        let member = member(&specimen, &options).unwrap();
        assert_eq!(member.points.len(), 25, "at {eccentricity} mm");
        member.peak_load
    });
    assert!(peaks.is_sorted_by(|a, b| a > b), "{peaks:?}");
}

#[test]
fn a_stocky_column_fails_in_its_section_and_repeats_no_point() {
    let column = column(
        "
  shape: {width: 300, depth: 300, corner_radius: 25}
  concrete: {fc: 20, ft: 2.2}
  cover: 35
  bars: {diameter: 20, along_width: 3, along_depth: 3}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 100, fy: 420}
  preload: {P: 540}
  jacket:
    thickness: 80
    concrete: {fc: 35}
    cover: 30
    bars: {diameter: 16, along_width: 3, along_depth: 3}
    steel: {fy: 500}
    ties: {diameter: 10, spacing: 100, fy: 500}",
    );
    let options = MemberOptions {
        length: 2000.0,
        eccentricity: 100.0,
        angle: 180.0,
        steps: 24,
    };
    let member = member(&Specimen::new(&column).unwrap(), &options).unwrap();
    assert_eq!(member.failure, MemberFailure::Section);
    assert!(member.points.is_sorted_by(|a, b| a.load < b.load));
}
