//! The keys at the top of a study, and of a case.

use std::sync::LazyLock;

use super::analyses::{analyses, loads};
use super::column::column;
use super::{Group, Key, Kind, Range, decimal_mark, group, group_with, number, text, word};
use crate::results::Quantity::{Force, Length, Moment, Strain, Stress};

const MAX_PLOTS: usize = 100;
const MAX_HEADERS: usize = 1000;

/// An entry of `cases`, and the root of every dotted key.
pub static CASE: LazyLock<Key> = LazyLock::new(|| {
    let name = text("name", "The case's name. Default: its number.");
    root(
        "One column, merged over the study's own.",
        [vec![name], case_parts()].concat(),
    )
});

pub static STUDY: LazyLock<Key> = LazyLock::new(|| {
    let special = |name, help: &str| Key::new(name, help, Kind::Special);
    let heading = vec![
        number(
            "format",
            Range::count(1, 1),
            "The version of the study format.",
        ),
        text("title", "Heads the report."),
        word(
            "units",
            &["SI", "US"],
            "The units of bare numbers, tables and plots. Default SI.",
        ),
    ];
    let batch = vec![
        plots(),
        special("cases", "Variations of the column, each merged over it."),
        cases_from(),
        special(
            "sweep",
            "Keys, each with a list of values or {from, to, count}; every combination is run.",
        ),
        special(
            "sample",
            "A count, a seed, and keys that each have a distribution.",
        ),
        special("definitions", "Not read: a place for YAML anchors."),
    ];
    root("A fibrecol study.", [heading, case_parts(), batch].concat())
});

/// The distributions under `sample`. Their values take the unit of the key that is sampled.
pub static DISTRIBUTION: LazyLock<Key> = LazyLock::new(|| {
    let value = |name, help: &str| Key::new(name, help, Kind::Special);
    let moments = || {
        vec![
            value("mean", "The mean. Default: the value that the case has."),
            value("sd", "The standard deviation."),
            number(
                "cov",
                Range::new(Strain, 0.0, 2.0),
                "The standard deviation over the mean, in place of sd.",
            ),
        ]
    };
    let bounds = vec![
        value("min", "The least value."),
        value("max", "The greatest value."),
    ];
    group(
        "sample",
        "A distribution.",
        vec![
            group("normal", "A normal distribution.", moments()),
            group(
                "lognormal",
                "A lognormal distribution, by the mean and spread of the value itself.",
                moments(),
            ),
            group("uniform", "A uniform distribution.", bounds),
        ],
    )
    .with_paths("sample".into())
});

fn root(help: &str, keys: Vec<Key>) -> Key {
    group("", help, keys).with_paths(String::new())
}

fn case_parts() -> Vec<Key> {
    vec![
        column(),
        analyses(),
        loads("The case's own loads, which `capacity` and `design` check before theirs."),
        measured(),
    ]
}

fn measured() -> Key {
    group(
        "measured",
        "Test results to compare with.",
        vec![
            number(
                "strength",
                Range::new(Stress, 2.0, 1000.0),
                "The confined concrete's strength.",
            ),
            number(
                "peak_load",
                Range::new(Force, 0.1, 1e7).bare(1.0, 200e3),
                "The greatest axial load.",
            ),
            number(
                "peak_moment",
                Range::new(Moment, 1e-3, 1e7).bare(0.01, 500e3),
                "The greatest moment.",
            ),
            number(
                "ultimate_strain",
                Range::new(Strain, 5e-4, 0.2),
                "The axial strain at failure.",
            ),
            number(
                "yield_displacement",
                Range::new(Length, 0.1, 5000.0),
                "Of a cantilever's top, at nominal yield.",
            ),
            number(
                "ultimate_displacement",
                Range::new(Length, 0.1, 5000.0),
                "Of a cantilever's top, at failure.",
            ),
            curve(),
        ],
    )
}

fn curve() -> Key {
    let rules = Group {
        shorthand: Some("file"),
        ..Group::default()
    };
    group_with(
        "curve",
        "A table with two columns named like a result curve's, such as `deformation [mm]` and `load [kN]`.",
        rules,
        vec![
            Key::new(
                "file",
                "The table, relative to the study's folder.",
                Kind::Curve,
            ),
            text(
                "columns",
                "Headers for all its columns, in order, where it has none or others.",
            )
            .listed(MAX_HEADERS),
            text(
                "sheet",
                "A workbook's sheet. Default: the one with a curve.",
            ),
            decimal_mark(),
        ],
    )
}

fn plots() -> Key {
    group(
        "plots",
        "Figures of one value against another, across the cases.",
        vec![
            text("x", "An input's key or a result's name."),
            text("y", "An input's key or a result's name."),
            text("by", "One line for each value of this."),
            text("title", "The figure's title."),
        ],
    )
    .listed(MAX_PLOTS)
}

fn cases_from() -> Key {
    let rules = Group {
        shorthand: Some("file"),
        ..Group::default()
    };
    group_with(
        "cases_from",
        "A CSV or xlsx table with one case in each row.",
        rules,
        vec![
            text("file", "The table, relative to the study's folder."),
            text(
                "sheet",
                "A workbook's sheet. Default: the one that has keys as headers.",
            ),
            decimal_mark(),
            text("ignore", "Headers of columns to pass over.").listed(MAX_HEADERS),
        ],
    )
}
