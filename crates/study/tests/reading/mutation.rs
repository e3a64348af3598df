//! No damage to a study or a table makes reading it panic.

use std::path::Path;

use fibrecol_study::Study;
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use crate::COLUMN;

const MORE: &str = "  capacity: {loads: [{name: é, P: 1 MN, Mx: 3}]}
  interaction: {angles: {from: 0, to: 90, count: 3}, surface: true}
cases:
  - &a {name: Ø1, column: {model: {name: points, all: [[0.002, 30]]}, bars: {diameter: \"#8\", at: [[0, 0]]}}}
  - {<<: *a, name: 1.10, measured: {peak_load: 6100}}
sweep: {cover: {from: 30, to: 40, count: 2}, column.shape: [{width: 500}]}
sample: {count: 2, seed: 1, fc: {lognormal: {mean: 28, cov: 0.15}}}
plots: [{x: column.cover, y: axial.peak_load_kN}]
";
const TABLE: &str = "Título\nname;fc [MPa];bars.diameter;bars.at;capacity.loads.0.P\n;;mm\n\"Säule\";32,5;Ø25;[[0, 0]];1.250\nB;C30/37;20;;\n";
const PIECES: [&str; 30] = [
    "",
    " ",
    "\n",
    "\t",
    ",",
    ";",
    ".",
    ":",
    "-",
    "[",
    "]",
    "{",
    "}",
    "\"",
    "'",
    "#",
    "*a",
    "&b ",
    "null",
    "0",
    "-1",
    "1e308",
    "1e-320",
    "99999999999999999999",
    ".nan",
    "é",
    "\u{2028}",
    "%",
    "? ",
    "|",
];

fn mutated(text: &str, random: &mut ChaCha8Rng) -> String {
    let mut letters: Vec<char> = text.chars().collect();
    for _ in 0..random.random_range(1..3) {
        let start = random.random_range(0..letters.len());
        // Replacing a whole number reaches past the parser more often than a blind cut.
        let digits = letters[start..]
            .iter()
            .take_while(|c| c.is_ascii_digit())
            .count();
        let end = (start
            + if digits > 0 {
                digits
            } else {
                random.random_range(0..4)
            })
        .min(letters.len());
        letters.splice(
            start..end,
            PIECES[random.random_range(0..PIECES.len())].chars(),
        );
    }
    letters.into_iter().collect()
}

/// Whether the study was accepted.
fn exercise(text: &str, folder: &Path) -> bool {
    let shown =
        |error: fibrecol_study::StudyError| assert!(error.to_string().starts_with("error: "));
    let Ok(study) = Study::from_text(text, "study.yaml", folder).map_err(shown) else {
        return false;
    };
    for index in [0, study.case_count() / 2, study.case_count() - 1] {
        let case = study.case(index);
        assert_eq!(case.parameters.len(), study.parameters().len());
        case.input.err().into_iter().for_each(shown);
    }
    true
}

#[test]
fn a_damaged_study_is_read_or_refused() {
    let (text, mut random) = (format!("{COLUMN}{MORE}"), ChaCha8Rng::seed_from_u64(1));
    assert!(exercise(&text, Path::new(".")));
    let accepted = (0..1500)
        .filter(|_| exercise(&mutated(&text, &mut random), Path::new(".")))
        .count();
    assert!((20..1400).contains(&accepted), "{accepted}");
}

#[test]
fn a_damaged_table_is_read_or_refused() {
    let (folder, mut random) = (tempfile::tempdir().unwrap(), ChaCha8Rng::seed_from_u64(2));
    let text = format!("{COLUMN}  capacity: {{loads: {{P: 1}}}}\ncases_from: t.csv");
    let is_accepted = |_: &i32| {
        std::fs::write(folder.path().join("t.csv"), mutated(TABLE, &mut random)).unwrap();
        exercise(&text, folder.path())
    };
    let accepted = (0..400).filter(is_accepted).count();
    assert!((20..380).contains(&accepted), "{accepted}");
}
