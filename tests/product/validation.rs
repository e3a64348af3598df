//! The models against laboratory tests. The expected figures are those of a separate implementation
//! of the same formulas.

#[path = "../../validation/page.rs"]
mod page;
#[path = "../../validation/scores.rs"]
mod scores;
#[path = "../../validation/shear.rs"]
mod shear;

use std::fs;
use std::sync::LazyLock;

use approx::assert_abs_diff_eq;
use page::{PAGE, PEER, WRAPPED, by_failure};
use scores::{STUDIES, Score, Tests, in_project};

/// Every test here fails if one row of one study is not solved.
static TESTS: LazyLock<Tests> = LazyLock::new(|| Tests::run().unwrap());

fn score(studies: &[&str], name: &str) -> Score {
    Score::of(&TESTS.of(studies, name))
}

#[test]
fn the_page_is_up_to_date() {
    let page = fs::read_to_string(in_project(PAGE)).unwrap();
    assert!(
        page::refreshed(&page, &TESTS).unwrap() == page.replace("\r\n", "\n"),
        "{PAGE} is stale: run `cargo run --example validation`, and check its prose"
    );
}

#[test]
fn every_study_is_scored() {
    for entry in fs::read_dir(in_project("validation")).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let study = name.strip_suffix(".yaml");
        assert!(study.is_none_or(|study| STUDIES.contains(&study)), "{name}");
    }
}

#[test]
fn mander_beats_the_stress_block_on_the_peer_columns() {
    let mander = score(&PEER, "mander/peak_moment");
    let block = score(&PEER, "stress_block/peak_moment");
    assert_eq!([mander.count, block.count], [239, 239]);
    assert!(mander.error < block.error);
    // The separate implementation had 207 of these rows, all with one grade of bar.
    let [mander, block] = ["mander/peak_moment", "stress_block/peak_moment"].map(|name| {
        let mut tests = TESTS.of(&PEER, name);
        tests.retain(|test| test.input("column.corner_steel.fy").is_none());
        Score::of(&tests)
    });
    assert_eq!(block.count, 227);
    assert_abs_diff_eq!(mander.error, 11.8, epsilon = 1.5);
    assert_abs_diff_eq!(block.error, 18.9, epsilon = 1.5);
}

#[test]
fn the_beams_reach_their_known_ratios() {
    for (study, group, count, mean, sd) in [
        ("beams", 0, 131, 0.97, 0.16),
        ("beams-observed", 1, 16, 1.03, 0.11),
        ("beams-default", 0, 131, 0.70, 0.13),
        // 0.64 when the sheet drops; some beams go on to a greater moment without it.
        ("beams-default", 1, 16, 0.65, 0.12),
    ] {
        let score = Score::of(&by_failure(&TESTS, study)[group]);
        assert_eq!(score.count, count, "{study}");
        assert_abs_diff_eq!(score.mean, mean, epsilon = 0.02);
        assert_abs_diff_eq!(score.sd, sd, epsilon = 0.02);
    }
}

#[test]
fn wrapped_concrete_has_its_known_errors() {
    for (model, strength, strain) in [
        ("combined", 8.2, 20.0),
        ("harajli", 10.0, 63.0),
        ("lam_teng", 9.0, 34.0),
        ("mander", 13.0, 54.0),
        ("priestley", 13.0, 21.0),
    ] {
        let of = |kind| score(&WRAPPED, &format!("{model}/{kind}"));
        assert_eq!(of("strength").count, 20);
        assert_abs_diff_eq!(of("strength").error, strength, epsilon = 1.0);
        assert_abs_diff_eq!(of("ultimate_strain").error, strain, epsilon = 1.0);
    }
}

#[test]
fn the_default_predicts_the_peer_columns_moment_and_drift() {
    assert_abs_diff_eq!(
        score(&PEER, "combined/peak_moment").error,
        10.3,
        epsilon = 1.0
    );
    let drift = score(&PEER, "combined/ultimate_displacement");
    assert!((0.85..1.1).contains(&drift.median) && drift.error < 46.0);
}

#[test]
fn the_default_predicts_the_aci_369_columns_force_drift_and_failure() {
    let force = score(&["aci369"], "combined/peak_shear");
    assert!(force.count > 360 && force.error < 12.0, "{}", force.error);
    let drifts = TESTS.of(&["aci369"], "combined/ultimate_displacement");
    let far_over = drifts.iter().filter(|test| test.ratio() > 1.5).count();
    assert!(
        100 * far_over < 18 * drifts.len(),
        "{far_over} of {}",
        drifts.len()
    );
    let columns = TESTS.of(&["aci369"], "combined/peak_shear");
    let sheared = columns
        .iter()
        .filter(|test| shear::failed_in(test, "shear"));
    assert!(100 * shear::ended_by(&TESTS, "shear", "shear") >= 85 * sheared.count());
}

#[test]
fn the_pages_advice_follows_from_the_scores() {
    for kind in ["strength", "ultimate_strain"] {
        let error = |model: &str| score(&WRAPPED, &format!("{model}/{kind}")).error;
        for model in [
            "harajli",
            "lam_teng",
            "mander",
            "priestley",
            "spoelstra_monti",
        ] {
            assert!(error("combined") < error(model), "{model}/{kind}");
        }
    }
}

#[test]
fn montasers_controls_are_fitted_and_never_scored() {
    assert_eq!(score(&["montaser"], "mander/peak_load").count, 12);
    let study = fibrecol::Study::load(in_project("validation/montaser.yaml")).unwrap();
    let results = study.run(&Default::default()).unwrap();
    for (control, load) in [("CW", 590.0), ("C30", 600.0), ("C15", 650.0)] {
        let case = results.case(&format!("{control}-0-0, model=mander"));
        let peak = case.unwrap().axial.as_ref().unwrap().peak_load_kN;
        assert_abs_diff_eq!(peak, load, epsilon = 1.0);
    }
}
