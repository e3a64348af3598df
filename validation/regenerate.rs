//! Rewrites the tables and plots of docs/validation.md: `cargo run --example validation`.

mod page;
mod scores;
mod shear;

use std::error::Error;
use std::fs;

use fibrecol::results::{
    CaseResult, Header, Keep, Measured, Parameter, PlotRequest, Prediction, Value,
};
use page::{BEAM_MOMENT, PAGE, PEER, WRAPPED};
use scores::{Test, Tests, in_project};

/// A label for the legend, and its tests.
type Series<'a> = (&'a str, Vec<&'a Test>);

fn main() -> Result<(), Box<dyn Error>> {
    let tests = Tests::run()?;
    let text = page::refreshed(&fs::read_to_string(in_project(PAGE))?, &tests)?;
    let plots = plots(&tests).ok_or("the report no longer draws a plot that the page shows")?;
    save(PAGE, &text)?;
    for (name, svg) in plots {
        save(&format!("docs/img/validation-{name}.svg"), &svg)?;
    }
    Ok(())
}

fn save(path: &str, text: &str) -> std::io::Result<()> {
    fs::write(in_project(path), text)?;
    println!("Wrote {path}");
    Ok(())
}

fn plots(tests: &Tests) -> Option<Vec<(&'static str, String)>> {
    let series = |studies: &[&str], models: &[&'static str], kind: &str| -> Vec<Series<'_>> {
        let of = |&model: &&'static str| (model, tests.of(studies, &format!("{model}/{kind}")));
        models.iter().map(of).collect()
    };
    let models = ["combined", "harajli", "lam_teng", "priestley"];
    let wrapped = |kind| parity(&series(&WRAPPED, &models, kind), kind);
    let strips = series(
        &["montaser"],
        &["combined", "harajli", "mander"],
        "peak_load",
    );
    let beams = [("debonding", "beams"), ("0.003", "beams-default")]
        .map(|(label, study)| (label, tests.of(&[study], BEAM_MOMENT)));
    let columns = series(&PEER, &["combined", "stress_block"], "peak_moment");
    let drifts = series(&PEER, &["combined"], "ultimate_displacement");
    let depth = |test: &Test| test.input("column.shape.depth").unwrap_or(f64::NAN);
    Some(vec![
        ("strength", wrapped("strength")?),
        ("strain", wrapped("ultimate_strain")?),
        ("montaser", parity(&strips, "peak_load")?),
        (
            "drift",
            ratios(&drifts, "axial_load_ratio", Test::axial_load_ratio)?,
        ),
        ("beams", ratios(&beams, "depth_of_beam_in_mm", depth)?),
        (
            "peer",
            ratios(&columns, "axial_load_ratio", Test::axial_load_ratio)?,
        ),
    ])
}

/// The report's own figure whose name starts with `name`, for a case made of each test.
fn figure(
    header: Header,
    series: &[Series],
    name: &str,
    case: impl Fn(&str, &Test) -> CaseResult,
) -> Option<String> {
    let labelled = series
        .iter()
        .flat_map(|(label, tests)| tests.iter().map(move |test| (label, test)));
    let numbered = |(index, (label, test)): (usize, (&&str, &&Test))| CaseResult {
        index,
        ..case(label, test)
    };
    let cases: Vec<_> = labelled.enumerate().map(numbered).collect();
    let header = Header {
        keep: Keep::Summary,
        ..header
    };
    let mut plots = fibrecol_report::plots(&header, &cases).into_iter();
    Some(plots.find(|plot| plot.name.starts_with(name))?.svg)
}

/// Predicted against measured.
fn parity(series: &[Series], kind: &str) -> Option<String> {
    figure(Header::default(), series, "predicted", |label, test| {
        let prediction = Prediction {
            name: format!("{label}/{kind}"),
            ..test.prediction.clone()
        };
        CaseResult {
            measured: Some(Box::new(Measured {
                predictions: vec![prediction],
                ..Measured::default()
            })),
            ..CaseResult::default()
        }
    })
}

/// Predicted over measured against `x`, for tests whose sizes differ too much to share an axis.
fn ratios(series: &[Series], x_name: &'static str, x: fn(&Test) -> f64) -> Option<String> {
    let keys = [x_name, "predicted_over_measured", "by"];
    let parameter = |key: &str| Parameter {
        key: key.into(),
        ..Parameter::default()
    };
    let header = Header {
        parameters: keys.map(parameter).into(),
        plots: vec![PlotRequest {
            x: keys[0].into(),
            y: keys[1].into(),
            by: Some(keys[2].into()),
            title: None,
        }],
        ..Header::default()
    };
    figure(header, series, keys[1], |label, test| {
        let values: [Value; 3] = [x(test).into(), test.ratio().into(), label.to_owned().into()];
        CaseResult {
            parameters: keys.map(Into::into).into_iter().zip(values).collect(),
            ..CaseResult::default()
        }
    })
}
