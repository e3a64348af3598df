//! Users' text stays text in every file.

use std::collections::HashSet;
use std::io::Cursor;
use std::path::Component;

use crate::common::*;
use calamine::{Data, Reader, Xlsx};
use fibrecol_study::results::*;

const NAMES: [&str; 14] = [
    "<script>alert(1)</script>",
    "\"><img src=x>",
    "=1+1",
    "-5",
    "../../up",
    "/abs",
    "CON",
    "c1",
    "C1",
    "$a_1$ & {{ 7*7 }}",
    "柱 Колонна",
    "\u{1b}[2J\u{0}\u{ffff}",
    "",
    "</title></svg>",
];

fn study() -> (Header, Vec<CaseResult>) {
    let long = "long ".repeat(10_000);
    let names = NAMES.iter().copied().chain([long.as_str()]);
    let mut cases: Vec<_> = names
        .enumerate()
        .map(|(i, name)| case(i, name, 100.0 + i as f64))
        .collect();
    cases[0].warnings.push(Warning {
        code: "odd".into(),
        message: NAMES[0].into(),
    });
    cases[1].capacity.push(LoadCheck {
        name: NAMES[0].into(),
        P_kN: 1.0,
        governing: true,
        ..Default::default()
    });
    cases.push(failed(cases.len(), NAMES[0], NAMES[1]));
    (
        Header {
            title: NAMES[0].into(),
            ..header(cases.len())
        },
        cases,
    )
}

#[test]
fn markup_in_names_is_never_markup() {
    let (header, cases) = study();
    let output = write(&header, &cases);
    let page = output.text("report.html");
    assert!(!page.contains("<script") && !page.contains("<img") && page.contains("&lt;script&gt;"));
    assert_eq!(page.matches("<svg").count(), page.matches("</svg>").count());
    for path in output.files.keys().filter(|path| path.ends_with(".svg")) {
        let (elements, _) = parse_svg(output.text(path));
        let ours = ["svg", "title", "rect", "path", "circle", "g", "text"];
        assert!(
            elements.iter().all(|name| ours.contains(&name.as_str())),
            "{path}: {elements:?}"
        );
    }
    let (_, legend) = parse_svg(output.text("plots/axial.svg"));
    for name in [NAMES[0], NAMES[9], NAMES[10]] {
        assert!(
            legend.contains(&name.to_owned()),
            "{name} is not in {legend:?}"
        );
    }
}

#[test]
fn files_stay_in_the_folder_and_apart_whatever_the_letter_case() {
    let (header, cases) = study();
    let files = write(&header, &cases).written.files;
    let distinct: HashSet<String> = files
        .iter()
        .map(|path| path.to_string_lossy().to_lowercase())
        .collect();
    assert_eq!(distinct.len(), files.len());
    assert_eq!(
        files
            .iter()
            .filter(|path| path.starts_with("curves"))
            .count(),
        NAMES.len() + 1
    );
    for path in &files {
        assert!(
            path.components()
                .all(|part| matches!(part, Component::Normal(_))),
            "{path:?}"
        );
        assert!(
            path.components().count() <= 2 && path.as_os_str().len() < 120,
            "{path:?}"
        );
    }
}

#[test]
fn spreadsheets_get_no_formulas() {
    let (header, cases) = study();
    let output = write(&header, &cases);
    assert_eq!(output.column("summary.csv", "name")[2..4], ["'=1+1", "-5"]);
    assert!(output.text("summary.csv").starts_with('\u{feff}'));

    let mut book = Xlsx::new(Cursor::new(&output.files["summary.xlsx"])).unwrap();
    assert!(book.worksheet_formula("summary").unwrap().is_empty());
    let sheet = book.worksheet_range("summary").unwrap();
    assert_eq!(sheet[(3, 1)], Data::String("=1+1".into()));
    assert_eq!(sheet[(3, 3)], Data::Float(102.0));
}

#[test]
fn names_cannot_drive_the_terminal() {
    let (header, cases) = study();
    let text = fibrecol_report::terminal(&header, &totals(&cases), &cases);
    assert!(!text.contains(|c: char| c.is_control() && c != '\n'));
    assert!(
        text.lines().all(|line| line.chars().count() < 140),
        "{text}"
    );
}
