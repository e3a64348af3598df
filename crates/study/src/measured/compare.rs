//! Sets a case's measured values beside what was predicted for them.

use super::curve_file::TestCurve;
use super::given::Test;
use crate::comparison::{Backbone, coverage_percent, curve_error_percent};
use crate::record::Recorder;
use crate::results::{CaseResult, Measured, MeasuredCurve, Prediction, Quantity};
use crate::warning::StudyWarning;

/// A measured value that counts in no comparison is flagged, since it would flatter the model.
pub fn compare(test: &Test, result: &CaseResult, r: &mut Recorder) -> Measured {
    let given = &test.figures;
    let concrete = result.concrete.as_ref();
    let by_model =
        |predicted: Option<f64>| Vec::from_iter(concrete.map(|c| c.model.clone()).zip(predicted));
    let mut predictions = Vec::new();
    let mut add = |kind: &str,
                   quantity,
                   measured: Option<f64>,
                   predicted: Vec<(String, f64)>,
                   needs: &str| {
        let Some(measured) = measured else { return };
        if predicted.is_empty() || !(predicted[0].1 / measured).is_finite() {
            let message = format!(
                "measured.{kind} is left out of the comparison: it must not be zero, and it needs {needs}."
            );
            return r.add_warning(StudyWarning::NotCompared.with(message));
        }
        predictions.extend(predicted.into_iter().map(|(source, predicted)| Prediction {
            name: format!("{source}/{kind}"),
            quantity,
            measured,
            predicted,
        }));
    };
    add(
        "strength",
        Quantity::Stress,
        given.strength,
        strengths(result),
        "a strength formula, or a model that gives a strength",
    );
    add(
        "peak_load",
        Quantity::Force,
        given.peak_load,
        by_model(peak_load(result)),
        "an `axial` or `member` analysis",
    );
    add(
        "peak_moment",
        Quantity::Moment,
        given.peak_moment,
        by_model(peak_moment(result)),
        "a moment at exactly one angle and one axial load, which the section can carry",
    );
    add(
        "ultimate_strain",
        Quantity::Strain,
        given.ultimate_strain,
        by_model(concrete.and_then(|c| c.ultimate_strain)),
        "a model that gives an ultimate strain",
    );
    let cantilever = result.ductility.as_ref();
    for (kind, quantity, measured, predicted) in [
        (
            "peak_shear",
            Quantity::Force,
            given.peak_shear,
            cantilever.and_then(|c| c.peak_shear_kN),
        ),
        (
            "yield_displacement",
            Quantity::Length,
            given.yield_displacement,
            cantilever.and_then(|c| c.yield_displacement_mm),
        ),
        (
            "ultimate_displacement",
            Quantity::Length,
            given.ultimate_displacement,
            cantilever.and_then(|c| c.ultimate_displacement_mm),
        ),
    ] {
        add(
            kind,
            quantity,
            measured,
            by_model(predicted),
            "a `ductility` analysis whose curve has an elastic branch",
        );
    }
    if given.peak_load.is_some() && result.axial.is_some() && result.member.is_some() {
        let message = "measured.peak_load is compared with the peak of `member`, not of `axial`. If the test was short and concentric, remove `member` from this case.";
        r.add_warning(StudyWarning::ComparedWithMember.with(message));
    }
    Measured {
        strength_MPa: r.optional(given.strength),
        peak_load_kN: r.optional(given.peak_load),
        peak_moment_kNm: r.optional(given.peak_moment),
        ultimate_strain: r.optional(given.ultimate_strain),
        yield_displacement_mm: r.optional(given.yield_displacement),
        ultimate_displacement_mm: r.optional(given.ultimate_displacement),
        peak_shear_kN: r.optional(given.peak_shear),
        predictions,
        curve: test.curve.as_ref().map(|curve| lay_over(curve, result, r)),
    }
}

/// By each formula, then by the model. A model with a formula's name becomes `mander_model`.
fn strengths(result: &CaseResult) -> Vec<(String, f64)> {
    let mut all: Vec<_> = result
        .strength
        .iter()
        .map(|formula| (formula.name.clone(), formula.strength_MPa))
        .collect();
    if let Some(concrete) = &result.concrete {
        let suffix = if all.iter().any(|(name, _)| *name == concrete.model) {
            "_model"
        } else {
            ""
        };
        all.extend(
            concrete
                .strength_MPa
                .map(|strength| (format!("{}{suffix}", concrete.model), strength)),
        );
    }
    all
}

/// A study that gives the member's length and eccentricity describes the test with them.
fn peak_load(result: &CaseResult) -> Option<f64> {
    let member = result.member.as_ref().map(|member| member.peak_load_kN);
    member.or(result.axial.as_ref().map(|axial| axial.peak_load_kN))
}

fn peak_moment(result: &CaseResult) -> Option<f64> {
    match result.moment_curvature.as_slice() {
        [] => result.ductility.as_ref()?.moment_curvature.peak_moment_kNm,
        [only] => only.peak_moment_kNm,
        _ => None,
    }
}

fn lay_over(measured: &TestCurve, result: &CaseResult, r: &mut Recorder) -> MeasuredCurve {
    let (x, y) = (&measured.x, &measured.y);
    let is_of_analysis = |name: &str| name.split('.').any(|part| part == measured.analysis);
    let computed = result
        .curves()
        .into_iter()
        .filter(|curve| is_of_analysis(&curve.name))
        .find_map(|named| {
            let columns = named.curve.columns();
            let column = |name| {
                columns
                    .iter()
                    .find(|column| column.name == name)
                    .map(|column| column.values.iter())
            };
            let points: Vec<_> = column(x.name)?
                .zip(column(y.name)?)
                .filter_map(|(x, y)| x.zip(*y))
                .collect();
            Some((named.name, points))
        });
    let points: Vec<_> = x
        .values
        .iter()
        .copied()
        .zip(y.values.iter().copied())
        .collect();
    let backbone = Backbone::of(&points);
    let score =
        |score: fn(&[_], &[_]) -> Option<f64>| score(&computed.as_ref()?.1, backbone.points());
    let (error, coverage) = (score(curve_error_percent), score(coverage_percent));
    for warning in &measured.warnings {
        r.add_warning(warning.clone());
    }
    if error.is_none() {
        let message = format!(
            "The curve in {} is left out of the comparison: no `{}` curve has {} and {} over any of its range. Check the analysis and the file's units.",
            measured.file, measured.analysis, x.name, y.name
        );
        r.add_warning(StudyWarning::NotCompared.with(message));
    }
    let columns = |points: &[(f64, f64)]| -> (Vec<f64>, Vec<f64>) {
        points
            .iter()
            .map(|&(x, y)| (r.number(x), r.number(y)))
            .unzip()
    };
    let ((test_x, test_y), (envelope_x, envelope_y)) = match &backbone {
        Backbone::Monotonic(sorted) => (columns(sorted), Default::default()),
        Backbone::Envelope(envelope) => (columns(&points), columns(envelope)),
    };
    MeasuredCurve {
        over: computed.map_or_else(|| measured.analysis.into(), |(name, _)| name),
        x_name: x.name.into(),
        y_name: y.name.into(),
        error_percent: r.optional(error),
        coverage_percent: r.optional(coverage),
        x: test_x,
        y: test_y,
        envelope_x,
        envelope_y,
    }
}
