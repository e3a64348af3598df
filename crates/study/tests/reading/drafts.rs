//! Edits from a form change one value, and nothing else in the text.

use fibrecol_study::analyse::check;
use fibrecol_study::draft::{self, Edit, Step};
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use serde_json::{Value, json};

use crate::{COLUMN, accepted, read};

fn try_edit(text: &str, path: &str, typed: Option<&str>) -> Result<String, String> {
    let step = |part: &str| part.parse().map_or(Step::Name(part.into()), Step::Item);
    let edit = Edit {
        path: path.split('/').map(step).collect(),
        text: typed.map(str::to_owned),
    };
    draft::edit(text, &edit)
}

#[test]
fn each_way_of_writing_is_edited_in_place() {
    const FC: &str = "column/concrete/fc";
    const LOADS: &str = "analyses/moment_curvature/axial_loads";
    #[rustfmt::skip]
    let edits = [
        ("column:\n  concrete: {fc: 25}   # Ø é\n", FC, Some("30"), "column:\n  concrete: {fc: 30}   # Ø é\n"),
        ("# é\ncolumn:\n  Concrete:\n    FC: '25' # a\n", FC, Some("47,5"), "# é\ncolumn:\n  Concrete:\n    FC: \"47,5\" # a\n"),
        ("column:\n  concrete:\n    fc:   # a\n", FC, Some("30"), "column:\n  concrete:\n    fc: 30   # a\n"),
        ("column:\n  concrete:\n    Ec: 1 # a\n  cover: 2\n", FC, Some("30"), "column:\n  concrete:\n    Ec: 1 # a\n    fc: 30\n  cover: 2\n"),
        ("title: 'it''s # a' # 'b'\n", "title", Some("x"), "title: x # 'b'\n"),
        ("title: \"a\\\" # b\" # c\n", "title", Some("x"), "title: x # c\n"),
        ("column: {concrete: {}} # a", FC, Some("30"), "column: {concrete: {fc: 30}} # a"),
        ("column:\n  concrete:\n  cover: 2\n", FC, Some("30"), "column:\n  concrete: {fc: 30}\n  cover: 2\n"),
        ("# a\n", FC, Some("30"), "# a\n\ncolumn:\n  concrete: {fc: 30}"),
        ("{\"column\": {\"concrete\": {\"fc\": 25}}}", FC, Some("30"), "{\"column\": {\"concrete\": {\"fc\": 30}}}"),
        ("column:\n  concrete: {fc: &f 25}\n", FC, Some("30"), "column:\n  concrete: {fc: &f 30}\n"),
        ("definitions: &c {fc: 1, Ec: 2}\ncolumn:\n  concrete: *c\n", FC, Some("30"), "definitions: &c {fc: 1, Ec: 2}\ncolumn:\n  concrete: {<<: *c, fc: 30}\n"),
        ("definitions: &c {concrete: {Ec: 2}}\ncolumn:\n  <<: *c\n", FC, Some("30"), "definitions: &c {concrete: {Ec: 2}}\ncolumn:\n  <<: *c\n  concrete: {Ec: 2, fc: 30}\n"),
        ("column:\n  concrete: {fc: 25, Ec: 1} # a\n", FC, None, "column:\n  concrete: {Ec: 1} # a\n"),
        ("column:\n  concrete: {Ec: 1, # a\n    fc: 25}\n", FC, None, "column:\n  concrete: {Ec: 1}  # a\n"),
        ("column:\n  concrete:\n    fc: 25\n    # b\n    Ec: 1\n", FC, None, "column:\n  concrete:\n    # b\n    Ec: 1\n"),
        ("column:\n  concrete:\n    fc: 25\n", FC, None, "column:\n  concrete: {}\n"),
        ("column:\n  model: mander # a\n", "column/model/name", Some("harajli"), "column:\n  model: harajli # a\n"),
        ("column:\n  model: harajli\n", "column/model/k1", Some("4"), "column:\n  model: {name: harajli, k1: 4}\n"),
        ("analyses:\n  moment_curvature:\n    axial_loads:\n    - 1 # a\n    - 2\n", LOADS, Some("3, 4"), "analyses:\n  moment_curvature:\n    axial_loads: [3, 4]  # a\n"),
        ("loads: {P: 1}\n", "loads/1", Some("{}"), "loads: [{P: 1}, {}]\n"),
        ("cases:\n- {name: a} # a\n# b\n- name: b\n", "cases/0", None, "cases:\n# b\n- name: b\n"),
        ("cases:\n  - name: a\n", "cases/1/name", Some("#2: x"), "cases:\n  - name: a\n  - {name: \"#2: x\"}\n"),
        ("cases:\n  - name: a\n    loads: []\n", "cases/0/name", None, "cases:\n  - loads: []\n"),
        ("title: a\n", "cases_from/file", Some("b.csv"), "title: a\ncases_from: b.csv\n"),
        ("title: a\n", "sweep/wrap.layers", Some("1, 2"), "title: a\nsweep:\n  wrap.layers: [1, 2]\n"),
    ];
    let wrong = edits.iter().filter_map(|&(text, path, typed, expected)| {
        let edited = try_edit(text, path, typed);
        (edited.as_deref() != Ok(expected)).then(|| format!("{text:?} gave {edited:?}"))
    });
    assert_eq!(Vec::from_iter(wrong).join("\n"), "");
}

#[test]
fn what_is_typed_cannot_spill_out_of_its_key() {
    for typed in ["[1, 2", "1], steps: [3", "1] # ", "1]\ntitle: [x"] {
        assert!(
            try_edit(COLUMN, "analyses/interaction/angles", Some(typed)).is_err(),
            "{typed}"
        );
    }
    for typed in ["a, b: c}", "x\ny: z", "null", "*a", "- \"'", "<b>"] {
        let edited = try_edit(COLUMN, "title", Some(typed)).unwrap();
        assert_eq!(accepted(read(&edited)).title(), Some(typed));
    }
}

/// The path of each value that is not a map or a list.
fn leaves(value: &Value, path: &str, found: &mut Vec<String>) {
    match value {
        Value::Object(map) => {
            (map.iter()).for_each(|(name, inner)| leaves(inner, &format!("{path}/{name}"), found))
        }
        Value::Array(list) => (list.iter().enumerate())
            .for_each(|(at, inner)| leaves(inner, &format!("{path}/{at}"), found)),
        _ => found.push(path.to_owned()),
    }
}

#[test]
fn random_edits_of_the_examples_change_one_value_and_keep_the_comments() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples"));
    let mut files: Vec<_> = folder.unwrap().map(|entry| entry.unwrap().path()).collect();
    files.retain(|path| path.extension().is_some_and(|ending| ending == "yaml"));
    files.sort();
    for file in files {
        let text = std::fs::read_to_string(&file)
            .unwrap()
            .replace("\r\n", "\n");
        let (before, mut paths) = (draft::outline(&text).unwrap(), Vec::new());
        leaves(&before, "", &mut paths);
        // An anchor carries a change to its aliases.
        paths.retain(|path| {
            !path.starts_with("/sweep")
                && !path.starts_with("/definitions")
                && path != "/units"
                && !text.contains(" &")
        });
        for path in paths.sample(&mut random, 12) {
            let typed = random.random_range(1000..2000).to_string();
            let mut expected = before.clone();
            let old = expected.pointer_mut(path).unwrap();
            if old.is_null() {
                continue;
            }
            *old = json!(typed);
            let edited = try_edit(&text, &path[1..], Some(&typed))
                .unwrap_or_else(|why| panic!("{file:?} {path}: {why}"));
            assert_eq!(
                draft::outline(&edited).unwrap(),
                expected,
                "{file:?} {path}"
            );
            for (_, comment) in text.lines().filter_map(|line| line.split_once("# ")) {
                assert!(edited.contains(comment), "{file:?} {path}");
            }
        }
    }
}

#[test]
fn other_units_describe_the_same_column_and_convert_back() {
    let text = format!(
        "units: SI\n{COLUMN}  moment_curvature: {{axial_loads: {{from: 0, to: 900, count: 2}}}}
cases: [{{column: {{bars: {{diameter: T20, at: [[100, -200], {{x: 0, y: 210}}]}}}}}}]
sweep: {{fc: [30, 45 MPa]}}\n"
    );
    let us = try_edit(&text, "units", Some("US")).unwrap();
    assert!(
        us.contains("width: 15.748,") && us.contains("230 GPa"),
        "{us}"
    );
    let inputs = |text: &str| {
        check(&accepted(read(text)), 0, true)
            .unwrap()
            .detail
            .unwrap()
            .inputs
    };
    for (si, us) in inputs(&text).iter().zip(inputs(&us)) {
        if let Some(number) = si.value.number() {
            approx::assert_relative_eq!(number, us.value.number().unwrap(), max_relative = 3e-5);
        }
    }
    assert_eq!(try_edit(&us, "units", Some("SI")).unwrap(), text);
    let refusal = try_edit(&format!("{COLUMN}cases_from: a.csv"), "units", Some("US"));
    assert!(refusal.unwrap_err().contains("cases_from"));
}
