//! Whether a reader can tell what each figure, label and column stands for.

use crate::common::*;
use fibrecol_report::{plots, terminal};
use fibrecol_study::results::*;

type Setting = (&'static str, Quantity, Value);

/// A study whose case `i` has the name and the parameters of `describe(i)`.
fn study(
    count: usize,
    describe: impl Fn(usize) -> (String, Vec<Setting>),
) -> (Header, Vec<CaseResult>) {
    let parameter = |(key, quantity, _): Setting| Parameter {
        key: key.into(),
        quantity,
    };
    let header = Header {
        parameters: describe(0).1.into_iter().map(parameter).collect(),
        ..header(count)
    };
    let one = |index| {
        let (name, settings) = describe(index);
        CaseResult {
            parameters: settings
                .into_iter()
                .map(|(key, _, value)| (key.into(), value))
                .collect(),
            ..case(index, &name, 100.0 + index as f64)
        }
    };
    (header, (0..count).map(one).collect())
}

fn radii(count: usize) -> (Header, Vec<CaseResult>) {
    study(count, |index| {
        let radius = 15.0 + index as f64;
        let setting = (
            "column.shape.corner_radius",
            Quantity::Length,
            radius.into(),
        );
        (format!("corner_radius={radius}"), vec![setting])
    })
}

fn svg(header: &Header, cases: &[CaseResult], name: &str) -> String {
    let all = plots(header, cases);
    let names: Vec<_> = all.iter().map(|plot| &plot.name).collect();
    let plot = all.iter().find(|plot| plot.name == name);
    plot.unwrap_or_else(|| panic!("no {name} among {names:?}"))
        .svg
        .clone()
}

#[track_caller]
fn assert_says(svg: &str, words: &[&str]) {
    let (_, texts) = parse_svg(svg);
    for word in words {
        assert!(
            texts.iter().any(|text| text == word),
            "no {word} in {texts:?}"
        );
    }
}

fn formulas(names: &[&str], base: f64) -> Vec<Strength> {
    let one = |(place, name): (usize, &&str)| Strength {
        name: (*name).into(),
        strength_MPa: base + place as f64,
    };
    names.iter().enumerate().map(one).collect()
}

fn tested(models: &[&str], measured: f64) -> Option<Box<Measured>> {
    let one = |model| Prediction {
        name: format!("{model}/strength"),
        quantity: Quantity::Stress,
        measured,
        predicted: 1.1 * measured,
    };
    Some(Box::new(Measured {
        predictions: models.iter().map(one).collect(),
        ..Default::default()
    }))
}

const FIVE: [&str; 5] = ["a", "b", "c", "d", "e"];

#[test]
fn swept_formulas_share_one_figure_at_any_case_count() {
    for count in [3, 25, 200, 2000] {
        let (header, mut cases) = radii(count);
        for case in &mut cases {
            (case.axial, case.strength) = (None, formulas(&FIVE, 30.0 + case.index as f64));
        }
        let [plot] = &plots(&header, &cases)[..] else {
            panic!("{count} cases")
        };
        assert_says(&plot.svg, &FIVE);
        assert_says(
            &plot.svg,
            &["Corner radius (mm)", "Confined strength (MPa)"],
        );
    }
}

#[test]
fn formulas_are_compared_in_one_figure_apart_from_the_model() {
    let cases = [CaseResult {
        strength: formulas(&FIVE, 30.0),
        measured: tested(&["a", "b", "c", "d", "e", "harajli"], 30.0),
        ..case(0, "x", 1.0)
    }];
    assert_says(&svg(&header(1), &cases, "predicted-strength"), &FIVE);
    assert_says(
        &svg(&header(1), &cases, "predicted-strength-harajli"),
        &["harajli"],
    );
}

#[test]
fn the_comparison_comes_first_and_spans_decades_on_log_axes() {
    for (count, ticks) in [(4, ["0", "10"]), (400, ["10", "1000"])] {
        let (header, mut cases) = radii(count);
        for case in &mut cases {
            case.measured = tested(&["m"], 10.0 * (1 + case.index) as f64);
        }
        let output = write(&header, &cases);
        let (_, rest) = output.text("report.html").split_once("<section ").unwrap();
        assert!(rest.starts_with("id=\"comparison\""));
        assert_says(output.text("plots/predicted-strength-m.svg"), &ticks);
    }
}

#[test]
fn backticks_become_code_and_their_text_stays_text() {
    let cases = [failed(0, "a", "Set `<b>&` or `fc`, not ` alone")];
    let output = write(&header(1), &cases);
    let expected = "Set <code>&lt;b&gt;&amp;</code> or <code>fc</code>, not ` alone";
    assert!(output.text("report.html").contains(expected));
    assert!(output.text("report.html").starts_with("<!DOCTYPE"));
}

fn bent(index: usize, load: f64) -> CaseResult {
    let curve = MomentCurvature {
        axial_load_kN: load,
        peak_moment_kNm: Some(500.0),
        ..Default::default()
    };
    CaseResult {
        moment_curvature: vec![curve],
        ..case(index, "a", 1.0)
    }
}

#[test]
fn each_moment_and_utilisation_says_what_it_is_of() {
    let diagram = |step: u8| Interaction {
        angle_deg: 45.0 * f64::from(step),
        max_moment_kNm: Some(600.0),
        ..Default::default()
    };
    let load = LoadCheck {
        name: "quake".into(),
        utilisation: Some(0.9),
        governing: true,
        ..Default::default()
    };
    let cases = [CaseResult {
        interaction: (0..8).map(diagram).collect(),
        capacity: vec![load],
        ..bent(0, 2000.0)
    }];
    let text = terminal(&header(1), &totals(&cases), &cases);
    for words in [
        "Peak moment at P = 2000 kN",
        "Greatest moment at any P, θ = 0° only",
        "quake",
    ] {
        assert!(text.contains(words), "no {words} in {text}");
    }
}

#[test]
fn a_heading_keeps_its_load_on_one_line() {
    let cases = [0, 1, 2, 3].map(|index| bent(index, 2000.0));
    let text = terminal(&header(4), &totals(&cases), &cases);
    assert!(text.contains("at P = 2000 kN"), "{text}");
}

#[test]
fn percentiles_never_take_the_load_of_another_column() {
    let header = Header {
        sample_count: Some(50),
        ..header(100)
    };
    let row = Percentiles {
        name: "moment_curvature.0.peak_moment_kNm".into(),
        group: "under 3000 kN".into(),
        ..Default::default()
    };
    let totals = Totals {
        percentiles: vec![row],
        ..Default::default()
    };
    let first: Vec<_> = (0..30).map(|index| bent(index, 2000.0)).collect();
    let text = terminal(&header, &totals, &first);
    assert!(
        text.contains("Peak moment") && !text.contains("2000"),
        "{text}"
    );
}

#[test]
fn a_nearly_empty_column_gives_way() {
    let (header, mut cases) = radii(6);
    for case in &mut cases {
        case.concrete = Some(Concrete {
            strength_MPa: Some(31.25),
            ..Default::default()
        });
    }
    cases[0].strength = formulas(&FIVE, 77.0);
    let text = terminal(&header, &totals(&cases), &cases);
    assert!(text.contains("31.25") && !text.contains("77.00"), "{text}");
}

#[test]
fn a_swept_key_gives_the_colours_and_the_worst_cases_name_each_once() {
    let (header, cases) = study(30, |index| {
        let (row, model) = (index / 3, ["m1", "m2", "m3"][index % 3]);
        let settings = vec![
            ("case", Quantity::Number, format!("C{row}").into()),
            (
                "column.ties",
                Quantity::Number,
                ["none", "diameter 6"][row % 2].into(),
            ),
            ("column.model", Quantity::Number, model.into()),
        ];
        (format!("C{row}, model={model}"), settings)
    });
    assert_says(&svg(&header, &cases, "axial"), &["m1", "m2", "m3"]);
    let output = write(&header, &cases);
    let (_, worst) = output
        .text("report.html")
        .split_once("the lowest values")
        .unwrap();
    let (headings, _) = worst.split_once("</thead>").unwrap();
    assert_eq!(headings.matches(">Case").count(), 1);
    assert!(headings.contains(">Model"));
}

#[test]
fn a_sweep_of_maps_draws_lines() {
    let (mut header, cases) = study(4, |index| {
        let side = 100.0 * (1 + index) as f64;
        let shape = format!("width {side} depth {side}");
        let settings = vec![
            ("column.shape", Quantity::Number, shape.clone().into()),
            ("column.shape.width", Quantity::Length, side.into()),
            ("column.shape.depth", Quantity::Length, side.into()),
        ];
        (format!("shape={shape}"), settings)
    });
    header.plots = vec![PlotRequest {
        x: "shape.width".into(),
        y: "axial.peak_load".into(),
        ..Default::default()
    }];
    let svg = svg(&header, &cases, "axial-peak_load-against-shape-width");
    assert!(svg.contains("stroke-width=\"1.60\""), "{svg}");
}

#[test]
fn a_legend_gives_the_unit_of_a_swept_number() {
    let (header, cases) = radii(2);
    assert_says(
        &svg(&header, &cases, "axial"),
        &["corner_radius=15 mm", "corner_radius=16 mm"],
    );
}

#[test]
fn the_summary_writes_numbers_in_their_shortest_form() {
    let peaks = [1500.0, 0.1 + 0.2, -1e-5, 2e-6, 1e-9, 999_999_999_999_999.0];
    let cases: Vec<_> = peaks
        .iter()
        .enumerate()
        .map(|(i, &peak)| case(i, "a", peak))
        .collect();
    assert_eq!(
        write(&header(6), &cases).column("summary.csv", "axial.peak_load_kN"),
        [
            "1500",
            "0.30000000000000004",
            "-0.00001",
            "0.000002",
            "1e-9",
            "999999999999999"
        ]
    );
}
