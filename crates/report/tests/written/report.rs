//! What the report and the terminal say, for studies of each size.

use crate::common::*;
use fibrecol_study::results::*;

fn request(x: &str, y: &str, by: Option<&str>) -> PlotRequest {
    PlotRequest {
        x: x.into(),
        y: y.into(),
        by: by.map(Into::into),
        title: None,
    }
}

fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    text.split_once(start)
        .and_then(|(_, rest)| rest.split_once(end))
        .unwrap_or_else(|| panic!("no {start}"))
        .0
}

#[test]
fn the_report_says_what_made_it_and_what_ended_each_curve() {
    let output = write(
        &header(2),
        &[case(0, "bare", 100.0), case(1, "wrapped", 150.0)],
    );
    let page = output.text("report.html");
    for words in [
        "fibrecol 1.2.3",
        "abc123",
        "mean, unfactored",
        "the wrap ruptures",
        "monotonic",
    ] {
        assert!(page.contains(words), "{words}");
    }
    assert!(!page.contains("src=") && !page.contains("<link"));
    assert_eq!(
        output.written.main_plots,
        [std::path::Path::new("plots/axial.svg")]
    );
}

#[test]
fn failed_cases_and_warnings_come_before_any_number() {
    let warnings = vec![Warning {
        code: "weak_wrap".into(),
        message: "Add layers.".into(),
    }];
    let cases = [
        CaseResult {
            warnings,
            ..case(0, "thin", 1.0)
        },
        failed(1, "broken", "no balance"),
    ];
    let output = write(&header(2), &cases);
    let terminal = fibrecol_report::terminal(&header(2), &totals(&cases), &cases);
    for text in [
        between(output.text("report.html"), "<main>", "<section"),
        &terminal,
    ] {
        for words in [
            "thin",
            "Add layers.",
            "weak_wrap",
            "broken",
            "no balance",
            "No results for 1 of 2",
        ] {
            assert!(text.contains(words), "{words} is not in {text}");
        }
    }
}

#[test]
fn a_study_in_which_every_case_failed_still_has_a_report() {
    let output = write(&header(1), &[failed(0, "only", "no balance")]);
    assert!(output.text("report.html").contains("no balance"));
    assert!(output.written.main_plots.is_empty());
}

#[test]
fn loads_get_no_verdict_and_one_off_the_diagram_says_so() {
    let load = |name: &str, my, utilisation| LoadCheck {
        name: name.into(),
        P_kN: 100.0,
        Mx_kNm: 10.0,
        My_kNm: my,
        utilisation: Some(utilisation),
        inside: utilisation < 1.0,
        governing: utilisation > 1.0,
        basis: LoadCheck::BASIS.into(),
    };
    let curve = InteractionCurve {
        axial_load_kN: vec![0.0, 100.0, 200.0],
        moment_kNm: vec![Some(15.0), Some(20.0), None],
    };
    let cases = [CaseResult {
        interaction: vec![Interaction {
            kind: "peak".into(),
            curve: Some(curve),
            ..Default::default()
        }],
        capacity: vec![load("gravity", 0.0, 0.6), load("wind", 10.0, 1.25)],
        ..case(0, "a", 1.0)
    }];
    let output = write(&header(1), &cases);
    let (_, texts) = parse_svg(output.text("plots/loads.svg"));
    for words in [
        "wind (1.25)",
        "Governing load, in another direction",
        "Load",
        "mean, unfactored",
    ] {
        assert!(
            texts.contains(&words.to_owned()),
            "{words} is not in {texts:?}"
        );
    }
    let page = output.text("report.html").to_lowercase();
    assert!(between(&page, "<tr class=\"marked\">", "</tr>").contains("wind"));
    let mut words = page.split(|c: char| !c.is_alphabetic());
    assert!(!words.any(|word| ["pass", "passes", "fail", "fails", "ok"].contains(&word)));
}

#[test]
fn a_measured_curve_is_labelled_apart_from_the_computed_one() {
    let curve = MeasuredCurve {
        over: "axial".into(),
        x_name: "strain".into(),
        y_name: "load_kN".into(),
        error_percent: Some(4.26),
        x: vec![0.0, 0.001],
        y: vec![0.0, 60.0],
        coverage_percent: Some(17.0),
        ..Default::default()
    };
    let measured = Some(Box::new(Measured {
        curve: Some(curve),
        ..Default::default()
    }));
    let plots = fibrecol_report::plots(
        &header(9),
        &[CaseResult {
            measured,
            ..case(0, "a", 100.0)
        }],
    );
    let plot = plots.iter().find(|plot| plot.name == "measured").unwrap();
    let (_, texts) = parse_svg(&plot.svg);
    assert!(texts.contains(&"Measured".into()) && texts.contains(&"Computed".into()));
    assert!(plot.caption.contains("4.3 %") && plot.caption.contains("17 %"));
}

#[test]
fn a_curve_that_stops_early_ranks_below_all_that_follow_the_test() {
    let scored = |index: usize| {
        let (name, error, coverage) = match index {
            0 => ("stops early".to_owned(), 0.1, 20.0),
            _ => (format!("whole {index}"), index as f64, 100.0),
        };
        let curve = MeasuredCurve {
            error_percent: Some(error),
            coverage_percent: Some(coverage),
            ..Default::default()
        };
        CaseResult {
            measured: Some(Box::new(Measured {
                curve: Some(curve),
                ..Default::default()
            })),
            ..case(index, &name, 100.0)
        }
    };
    let output = write(&header(30), &Vec::from_iter((0..30).map(scored)));
    let worst = between(
        output.text("report.html"),
        "that cover least of the test",
        "</table>",
    );
    assert!(worst.find("stops early").unwrap() < worst.find("whole 29").unwrap());
}

#[test]
fn plots_draws_a_series_for_each_value() {
    let (mut header, cases) = sweep(4, 2);
    header.plots = vec![request(
        "wrap.layers",
        "axial.peak_load",
        Some("column.concrete.fc"),
    )];
    let output = write(&header, &cases);
    assert_eq!(output.written.notes, [""; 0]);
    let (_, texts) = parse_svg(output.text("plots/axial-peak_load-against-wrap-layers.svg"));
    for words in [
        "Wrap layers",
        "Peak axial load (kN)",
        "Concrete strength fc = 21 MPa",
    ] {
        assert!(
            texts.contains(&words.to_owned()),
            "{words} is not in {texts:?}"
        );
    }
}

#[test]
fn a_plot_that_cannot_be_drawn_says_why() {
    let (mut header, cases) = sweep(4, 2);
    header.plots = vec![
        request("column.wrap.layers", "axial.peek_load_kN", None),
        request("name", "axial.end", None),
    ];
    let output = write(&header, &cases);
    let notes = &output.written.notes;
    assert!(
        notes[0].contains("Did you mean `axial.peak_load_kN`?") && notes[1].contains("is text"),
        "{notes:?}"
    );
    assert!(output.text("report.html").contains("axial.peek_load_kN"));
    assert!(!output.files.keys().any(|path| path.contains("against")));
}

#[test]
fn a_large_study_gets_trends_a_histogram_and_its_worst_cases() {
    let (header, cases) = sweep(40, 100);
    let output = write(&header, &cases);
    let page = output.text("report.html");
    assert!(
        output
            .files
            .contains_key("plots/histogram-axial-peak_load.svg")
    );
    assert!(
        output
            .files
            .contains_key("plots/axial-peak_load-against-concrete-fc.svg")
    );
    assert!(!output.files.contains_key("plots/axial.svg"));
    let worst = between(
        between(page, "the lowest values", "</table>"),
        "<tbody>",
        "</tbody>",
    );
    let names: Vec<&str> = worst
        .split("<tr><td>")
        .skip(1)
        .map(|row| row.split('<').next().unwrap())
        .collect();
    assert_eq!(
        names,
        (0..10)
            .map(|layers| format!("case {}", 100 * layers))
            .collect::<Vec<_>>()
    );
    assert!(between(page, "Range of the main results", "</table>").contains(">11939<"));
    assert!(page.len() < 500_000, "{} bytes", page.len());
}

#[test]
fn a_load_that_cannot_be_carried_at_all_is_the_worst() {
    let (header, mut cases) = sweep(20, 20);
    for case in &mut cases {
        let utilisation = (case.index != 7).then_some(case.index as f64);
        case.capacity = vec![LoadCheck {
            utilisation,
            governing: true,
            ..Default::default()
        }];
    }
    let output = write(&header, &cases);
    let worst = between(output.text("report.html"), "the highest values", "</table>");
    assert!(worst.find("case 7<").unwrap() < worst.find("case 399<").unwrap());
}

#[test]
fn flat_empty_and_extreme_results_still_give_sound_figures() {
    let values = [0.0, -0.0, 1e-300, -7.5, 1e15, 1e100, f64::NAN];
    for (a, b) in values.iter().flat_map(|&a| values.map(|b| (a, b))) {
        let profile = Profile {
            top_mm: a,
            bottom_mm: b,
            top_strain: a,
            bottom_strain: b,
            ..Default::default()
        };
        let peak = Some(KeyPoint {
            moment_kNm: a,
            curvature_per_m: b,
            profile: Some(profile),
            ..Default::default()
        });
        let diagram = |quarter: u8| Interaction {
            angle_deg: 90.0 * f64::from(quarter),
            curve: Some(InteractionCurve {
                axial_load_kN: vec![a, b, a],
                moment_kNm: vec![Some(b), Some(a), None],
            }),
            ..Default::default()
        };
        let drawing = Drawing {
            outline_mm: vec![vec![[a, b], [b, a]]],
            wrapped: true,
            ..Default::default()
        };
        let cases = [CaseResult {
            moment_curvature: vec![MomentCurvature {
                peak,
                curve: Some(Default::default()),
                ..Default::default()
            }],
            interaction: (0..4).map(diagram).collect(),
            capacity: vec![LoadCheck {
                P_kN: a,
                Mx_kNm: b,
                utilisation: Some(a),
                ..Default::default()
            }],
            ductility: Some(Box::<Ductility>::default()),
            section: Some(Section::default()),
            detail: Some(Box::new(Detail {
                drawing,
                ..Default::default()
            })),
            ..case(0, "a", b)
        }];
        for plot in fibrecol_report::plots(&header(1), &cases) {
            parse_svg(&plot.svg);
            assert!(!plot.svg.contains("NaN"), "{} for {a}, {b}", plot.name);
        }
    }
}

#[test]
fn a_result_that_does_not_exist_is_never_a_mere_blank() {
    let overloaded = MomentCurvature {
        axial_load_kN: 9000.0,
        end: End::AxialOverload,
        ..Default::default()
    };
    let capacity = vec![LoadCheck {
        governing: true,
        ..Default::default()
    }];
    let cases = [CaseResult {
        moment_curvature: vec![overloaded],
        warnings: vec![Warning {
            code: "axial_overload".into(),
            message: "There is no curve at P = 9000 kN.".into(),
        }],
        capacity,
        ..case(0, "a", 1.0)
    }];
    let output = write(&header(1), &cases);
    let terminal = fibrecol_report::terminal(&header(1), &Totals::default(), &cases);
    for text in [
        between(output.text("report.html"), "<main>", "</section>"),
        &terminal,
    ] {
        assert!(
            text.contains("no curve at P = 9000 kN") && text.contains("unbounded"),
            "{text}"
        );
    }
}

#[test]
fn warnings_that_differ_only_in_figures_are_quoted_once() {
    let messages = ["Ends at 0.003.", "Ends at 0.004.", "Is no circle."];
    let warned = |index: usize| CaseResult {
        warnings: vec![Warning {
            code: "range".into(),
            message: messages[index].into(),
        }],
        ..case(index, ["a", "b", "c"][index], 1.0)
    };
    let text = fibrecol_report::terminal(&header(3), &Totals::default(), &[0, 1, 2].map(warned));
    assert!(
        text.contains("a: Ends at 0.003. Likewise, with other figures: b."),
        "{text}"
    );
    assert!(text.contains("c: Is no circle."), "{text}");
}

#[test]
fn a_middling_study_draws_every_curve_with_a_legend_of_its_groups() {
    let (header, cases) = sweep(10, 3);
    let plots = fibrecol_report::plots(
        &Header {
            keep: Keep::Curves,
            ..header
        },
        &cases,
    );
    let svg = &plots.iter().find(|plot| plot.name == "axial").unwrap().svg;
    let (_, texts) = parse_svg(svg);
    assert_eq!(
        texts
            .iter()
            .filter(|text| text.starts_with("Concrete strength"))
            .count(),
        3
    );
    // Ten curves and the sample in the legend.
    assert_eq!(svg.matches("stroke=\"#0072b2\"").count(), 11);
}
