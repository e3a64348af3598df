//! The keys at the top of a study, and of a case.

use std::sync::LazyLock;

use crate::column::{self, load};
use crate::read::path::Paths;
use crate::read::{Key, Keys, Node, count, group, keys, special, text, word};
use crate::{analyses, measured, schedule};

const MAX_PLOTS: usize = 100;

/// An entry of `cases`, and the root of every dotted key.
pub static CASE: LazyLock<Key> = LazyLock::new(|| {
    let name = text()
        .otherwise("its number")
        .named("name", "The case's name.");
    let keys = [vec![name], case_parts()].concat();
    group(keys)
        .help("One column, merged over the study's own.")
        .rooted("")
});

/// The declaration of every key of a study.
pub static STUDY: LazyLock<Key> = LazyLock::new(|| {
    let heading = vec![
        count(1, 1).named("format", "The version of the study format."),
        text().named("title", "Heads the report."),
        super::project::key(),
        word(&["SI", "US"])
            .otherwise("SI")
            .named("units", "The units of bare numbers, tables and plots."),
    ];
    let batch = vec![
        group(PlotKeys::declare()).listed(MAX_PLOTS).named(
            "plots",
            "Figures of one value against another, across the cases.",
        ),
        special().named("cases", "Variations of the column, each merged over it."),
        schedule::key().label("Schedule").named(
            "cases_from",
            "A CSV or xlsx table with one case in each row.",
        ),
        special().named(
            "sweep",
            "Keys, each with a list of values or {from, to, count}; every combination is run.",
        ),
        special().named(
            "sample",
            "A count, a seed, and keys that each have a distribution.",
        ),
        special().named("definitions", "Not read: a place for YAML anchors."),
    ];
    group([heading, case_parts(), batch].concat())
        .help("A fibrecol study.")
        .rooted("")
});

pub static PATHS: LazyLock<Paths> = LazyLock::new(|| Paths::new(&STUDY, &CASE));

fn case_parts() -> Vec<Key> {
    let loads = "The case's own loads, which `capacity`, `state` and `design` take before theirs.";
    vec![
        column::key(),
        analyses::key(),
        load::list(<load::Shears as crate::read::Keys>::declare()).named("loads", loads),
        measured::given::key(),
    ]
}

keys! {
    pub struct PlotKeys {
        /// An input's key or a result's name.
        x: Node => text(),
        /// An input's key or a result's name.
        y: Node => text(),
        /// One line for each value of this.
        by: Option<Node> => text(),
        /// The figure's title.
        title: Option<String> => text(),
    }
}
