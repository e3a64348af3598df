//! How a case is merged over the study's column and analyses.

use fibrecol_study::{DiagramLoads, Study};

use crate::{accepted, edited, input, read, spec, with};

fn with_case(column: &str) -> Study {
    with(&format!("cases: [{{column: {column}}}]"))
}

#[test]
fn a_case_equals_the_same_column_written_out() {
    let rows = "{width: 400, depth: 600, corner_radius: 30}\n  concrete: {fc: 25}\n  cover: 40\n  bars: {diameter: 20, along_width: 3, along_depth: 4}";
    let ring =
        "{diameter: 500}\n  concrete: {fc: 25}\n  cover: 40\n  bars: {diameter: 16, count: 8}";
    for (case, old, new) in [
        ("{shape: {depth: 700}}", "depth: 600", "depth: 700"),
        ("{ties: null}", "  ties:", "  #"),
        ("{wrap: none}", "  wrap:", "  #"),
        ("{concrete: {fcu: 40}}", "fc: 25", "fcu: 40"),
        (
            "{wrap: {strength: 3450}}",
            "rupture_strain: 1.6%",
            "rupture_strain: 0.015",
        ),
        (
            "{wrap: {stiffness: 38}}",
            "layers: 4, thickness: 0.33",
            "stiffness: 38",
        ),
        (
            "{shape: {diameter: 500}, bars: {diameter: 16, count: 8}}",
            rows,
            ring,
        ),
    ] {
        assert_eq!(
            spec(&with_case(case), 0),
            spec(&accepted(read(&edited(old, new))), 0),
            "{case}"
        );
    }
}

#[test]
fn a_new_diameter_does_not_keep_the_old_area() {
    let text = edited("diameter: 20", "diameter: 20, area: 300") + "sweep: {bars.diameter: [25]}";
    assert_eq!(
        spec(&accepted(read(&text)), 0),
        spec(&with_case("{bars: {diameter: 25}}"), 0)
    );
}

#[test]
fn another_model_drops_the_options_and_the_same_keeps_them() {
    let text = edited("analyses:", "  model: {name: harajli, k1: 3}\nanalyses:")
        + "cases: [{column: {model: mander}}, {column: {model: harajli}}, {column: {model: {efficiency: 0.5}}}]";
    let study = accepted(read(&text));
    let options = |index| input(&study, index).column.spec().model.options.len();
    assert_eq!([options(0), options(1), options(2)], [0, 1, 2]);
}

#[test]
fn lists_replace_and_null_removes_an_analysis() {
    let study = with(
        "  interaction: {axial_loads: [1, 2], angles: 90}
cases:
  - {analyses: {axial: null, interaction: {axial_loads: [3]}}}
  - analyses:
      interaction: {points: 7, surface: true, angles: null}
      moment_curvature:
",
    );
    let (first, second) = (input(&study, 0).analyses, input(&study, 1).analyses);
    let (diagram, surface) = (first.interaction.unwrap(), second.interaction.unwrap());
    assert!(first.axial.is_none());
    assert_eq!(
        (diagram.loads, diagram.angles),
        (DiagramLoads::Given(vec![3000.0]), vec![90.0])
    );
    assert_eq!(
        (surface.loads, surface.surface, surface.angles),
        (DiagramLoads::Even(7), Some(36), vec![])
    );
    assert_eq!(second.moment_curvature.unwrap().axial_loads, [0.0]);
}

#[test]
fn a_plotted_input_becomes_a_parameter() {
    let study = with(
        "cases: [{}, {column: {wrap: {layers: 2}}}]\nplots: {x: wrap.layers, y: axial.peak_load_kN}",
    );
    assert_eq!(
        (&*study.plots()[0].x, &*study.plots()[0].y),
        ("column.wrap.layers", "axial.peak_load_kN")
    );
    assert_eq!(
        [study.case(0).parameters, study.case(1).parameters],
        [[4.0.into()], [2.0.into()]]
    );
}

#[test]
fn a_plot_may_shorten_an_input_that_is_not_varied() {
    let study = with("plots: {x: fc, y: concrete.strength_MPa, by: model}");
    let plot = &study.plots()[0];
    assert_eq!(
        [&*plot.x, &*plot.y, plot.by.as_deref().unwrap()],
        [
            "column.concrete.fc",
            "concrete.strength_MPa",
            "column.model"
        ]
    );
}
