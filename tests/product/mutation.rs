//! A study with a number changed to something absurd is refused, or run to a report that can be
//! read back. It never panics.

use std::fs;
use std::path::Path;

use crate::common::{Desk, files_under};
use rand::SeedableRng;
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;

const NUMBERS: [&str; 14] = [
    "0", "-1", "1", "2", "0.5", "0.0001", "1e-300", "7", "45", "180", "900", "30000", "-4000",
    "1e300",
];

/// The places of the numbers in a study, outside its comments.
fn numbers(text: &str) -> Vec<std::ops::Range<usize>> {
    let words = text
        .split([' ', ',', '[', ']', '}', '\n'])
        .filter(|word| word.parse::<f64>().is_ok());
    let start = |word: &str| word.as_ptr() as usize - text.as_ptr() as usize;
    words
        .map(|word| start(word)..start(word) + word.len())
        .collect()
}

#[test]
fn absurd_numbers_never_panic() {
    let rounds = std::env::var("FIBRECOL_MUTATIONS").map_or(120, |rounds| rounds.parse().unwrap());
    let is_sound = |text: &String| text.contains("# expect") && !text.contains("cases_from");
    let studies: Vec<String> =
        files_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/studies"))
            .iter()
            .filter_map(|path| fs::read_to_string(path).ok().filter(is_sound))
            .map(|text| {
                text.lines()
                    .filter(|line| !line.contains("# "))
                    .flat_map(|line| [line, "\n"])
                    .collect()
            })
            .collect();
    let (mut random, mut finished) = (ChaCha8Rng::seed_from_u64(1), 0);
    for _ in 0..rounds {
        let mut text = studies.choose(&mut random).unwrap().clone();
        let place = numbers(&text).choose(&mut random).unwrap().clone();
        text.replace_range(place, NUMBERS.choose(&mut random).unwrap());
        let desk = Desk::with(&text);
        let ran = desk.run("run s.yaml");
        assert!(matches!(ran.status, Some(0..=2)), "{text}\n{}", ran.err);
        if ran.status != Some(2) {
            fibrecol::Results::open(desk.path("s-results")).unwrap();
            finished += 1;
        }
    }
    assert!(
        finished > rounds / 10,
        "only {finished} studies reached the solver"
    );
}
