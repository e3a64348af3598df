//! From a case to its results. Each analysis has a function here or in a module below, which
//! calls the solver and puts the answer in the results' names and units.

mod axial;
mod bending;
mod column;
mod design;
mod inputs;
mod interaction;
mod measured;
mod plots;
mod pulls;
mod recorder;

use fibrecol_materials::{Invalid, WarningCode};
use fibrecol_solver::{SolveError, Specimen};

use crate::results::{CaseResult, Detail, FORMAT, Header, Keep, Status};
use crate::{CaseInput, Study, StudyError};
pub use plots::check_plots;
use recorder::Recorder;

/// A study of up to this many cases keeps everything, and one of more only its summary.
const MAX_DETAILED_CASES: usize = 100;

/// A study of up to this many cases keeps the working of each column's design.
pub const MAX_WORKED_CASES: usize = 2000;

/// A model's warnings that concern only the shape of its curve, which `strength` does not use.
const OF_THE_CURVE: [WarningCode; 6] = [
    WarningCode::InputUnused,
    WarningCode::EndsBeforeUnwrapped,
    WarningCode::ZoneStress,
    WarningCode::SoftStart,
    WarningCode::BrittleCurve,
    WarningCode::UltimateOnly,
];

/// The header of the study's results. `curves` asks for curves even if the study is large.
pub fn header(study: &Study, curves: bool) -> Header {
    Header {
        format: FORMAT,
        version: env!("CARGO_PKG_VERSION").into(),
        title: study.title().unwrap_or(study.name()).into(),
        units: study.units(),
        input_hash: study.input_hash().into(),
        case_count: study.case_count(),
        sample_count: study.sample_count(),
        has_sweep: study.has_sweep(),
        keep: match (study.case_count() <= MAX_DETAILED_CASES, curves) {
            (true, _) => Keep::Detail,
            (false, true) => Keep::Curves,
            (false, false) => Keep::Summary,
        },
        parameters: study.parameters().to_vec(),
        plots: study.plots().to_vec(),
        warnings: study.warnings().to_vec(),
    }
}

/// Runs one case. A fault in a case that was written out by hand is an error, which refuses the
/// study. Any other fault gives a result whose status is `failed`.
pub fn analyse(study: &Study, index: usize, keep: Keep) -> Result<CaseResult, StudyError> {
    // The first case shows a large study's report what kind of column it is about.
    let keep = if index == 0 { Keep::Detail } else { keep };
    with_case(study, index, |input| solve(study, input, keep))
}

/// Like [`analyse`], but only builds the column and applies its model and formulas. The result
/// has the faults and warnings that need no analysis, and on request a `detail` with the inputs.
pub fn check(study: &Study, index: usize, with_inputs: bool) -> Result<CaseResult, StudyError> {
    with_case(study, index, |input| {
        let mut recorder = Recorder::new(Keep::Summary);
        prepare(input, &mut recorder, &mut CaseResult::default())?;
        column::strengths(input, &mut recorder).map_err(Fault::Column)?;
        let detail = with_inputs.then(|| Detail {
            inputs: inputs::understood(input),
            ..Detail::default()
        });
        Ok(CaseResult {
            warnings: recorder.into_warnings(),
            detail,
            ..CaseResult::default()
        })
    })
}

fn with_case(
    study: &Study,
    index: usize,
    work: impl FnOnce(&CaseInput) -> Result<CaseResult, Fault>,
) -> Result<CaseResult, StudyError> {
    let case = study.case(index);
    let failed = |error| CaseResult {
        status: Status::Failed,
        error: Some(error),
        ..CaseResult::default()
    };
    let solved = case
        .input
        .map_err(Fault::Input)
        .and_then(|input| work(&input));
    let figures = match solved.map_err(|fault| fault.explain(study, index)) {
        Ok(figures) => figures,
        Err(Ok(error)) if !case.generated => return Err(error),
        Err(Ok(error)) => failed(error.summary()),
        Err(Err(message)) => failed(message),
    };
    let keys = study
        .parameters()
        .iter()
        .map(|parameter| parameter.key.clone());
    Ok(CaseResult {
        index,
        name: case.name,
        parameters: keys.zip(case.parameters).collect(),
        ..figures
    })
}

/// Why a case has no results.
enum Fault {
    Input(StudyError),
    Column(Invalid),
    Request { key: String, message: String },
    Unsolved(String),
}

impl Fault {
    /// Blames the analysis under this key of `analyses`.
    fn of(analysis: &'static str) -> impl Fn(SolveError) -> Self {
        move |error| match error {
            SolveError::Invalid(invalid) => Self::Column(invalid),
            SolveError::Request { field: "", message } => Self::Request {
                key: format!("analyses.{analysis}"),
                message,
            },
            SolveError::Request { field, message } => Self::Request {
                key: format!("analyses.{analysis}.{field}"),
                message,
            },
            SolveError::NotConverged(message) => {
                Self::Unsolved(format!("{analysis} did not converge: {message}"))
            }
        }
    }

    /// The place in the study, if the fault is the user's to mend; else only the message.
    fn explain(self, study: &Study, index: usize) -> Result<StudyError, String> {
        match self {
            Self::Input(error) => Ok(error),
            Self::Column(invalid) => Ok(explain_invalid(study, index, &invalid)),
            Self::Request { key, message } => Ok(study.explain(index, &key, &message)),
            Self::Unsolved(message) => Err(message),
        }
    }
}

fn explain_invalid(study: &Study, index: usize, invalid: &Invalid) -> StudyError {
    let key = format!("column.{}", invalid.field);
    study.explain(index, key.trim_end_matches('.'), &invalid.message)
}

fn specimen(input: &CaseInput) -> Result<Specimen<'_>, Fault> {
    Specimen::new(&input.column).map_err(|error| match Fault::of("preload")(error) {
        Fault::Request { message, .. } => Fault::Request {
            key: "column.preload".into(),
            message,
        },
        other => other,
    })
}

/// Describes the column, and meshes it if an analysis needs its model. If none does, a model that
/// does not apply is no fault.
fn prepare<'a>(
    input: &'a CaseInput,
    recorder: &mut Recorder,
    result: &mut CaseResult,
) -> Result<Option<Specimen<'a>>, Fault> {
    pulls::warn(&input.analyses, recorder);
    if input.analyses.is_only_design() {
        // The column's other warnings are about confinement by a model.
        let mut warnings = input.column.warnings().to_vec();
        warnings.retain(|warning| warning.code == WarningCode::BarsOutsideTies);
        recorder.warn(&warnings);
        column::describe(input, None, recorder, result);
        return Ok(None);
    }
    let specimen = input
        .analyses
        .need_model()
        .then(|| specimen(input))
        .transpose()?;
    let optional = specimen
        .is_none()
        .then(|| input.column.concrete().ok())
        .flatten();
    let concrete = specimen
        .as_ref()
        .map(Specimen::concrete)
        .or(optional.as_ref());
    recorder.warn(input.column.warnings());
    for warning in concrete.iter().flat_map(|concrete| &concrete.warnings) {
        if specimen.is_some() || !OF_THE_CURVE.contains(&warning.code) {
            recorder.warn(std::slice::from_ref(warning));
        }
    }
    recorder.warn(specimen.as_ref().map_or(&[], Specimen::warnings));
    column::describe(input, concrete, recorder, result);
    Ok(specimen)
}

fn solve(study: &Study, input: &CaseInput, keep: Keep) -> Result<CaseResult, Fault> {
    // A measured curve is compared with the computed one, which is then needed in full.
    let needs = if input.measured.curve.is_some() {
        keep.max(Keep::Curves)
    } else {
        keep
    };
    let mut recorder = Recorder::new(needs);
    let mut result = CaseResult::default();
    if let Some(specimen) = prepare(input, &mut recorder, &mut result)? {
        run_analyses(study, input, &specimen, &mut recorder, &mut result)?;
    }
    result.strength = column::strengths(input, &mut recorder).map_err(Fault::Column)?;
    if let Some(request) = &input.analyses.design {
        let working = keep == Keep::Detail || study.case_count() <= MAX_WORKED_CASES;
        let design = design::run(&input.column, request, working, &mut recorder);
        result.design = Some(Box::new(design.map_err(Fault::of("design"))?));
    }
    result.measured = measured::compare(&input.measured, &result, &mut recorder);
    if !recorder.all_finite() {
        return Err(Fault::Unsolved(
            "a figure came out as no finite number. Check the sizes and units of the inputs".into(),
        ));
    }
    result.warnings = recorder.into_warnings();
    if keep == Keep::Summary {
        result.keep_only_summary();
    }
    Ok(result)
}

fn run_analyses(
    study: &Study,
    input: &CaseInput,
    specimen: &Specimen,
    recorder: &mut Recorder,
    result: &mut CaseResult,
) -> Result<(), Fault> {
    let asked = &input.analyses;
    if let Some(request) = &asked.axial {
        result.axial = Some(axial::run(study, specimen, request, recorder)?);
    }
    if let Some(request) = &asked.moment_curvature {
        result.moment_curvature = bending::moment_curvature(specimen, request, recorder)
            .map_err(Fault::of("moment_curvature"))?;
    }
    if let Some(request) = &asked.interaction {
        (result.interaction, result.contours) =
            interaction::run(specimen, request, recorder).map_err(Fault::of("interaction"))?;
    }
    if let Some(request) = &asked.capacity {
        result.capacity =
            interaction::capacity(specimen, request, recorder).map_err(Fault::of("capacity"))?;
        if let Some(detail) = &mut result.detail {
            detail.governing_diagram = interaction::governing_diagram(specimen, &result.capacity);
        }
    }
    if let Some(request) = &asked.ductility {
        result.ductility =
            Some(bending::ductility(specimen, request, recorder).map_err(Fault::of("ductility"))?);
    }
    if let Some(request) = &asked.member {
        result.member =
            Some(bending::member(specimen, request, recorder).map_err(Fault::of("member"))?);
    }
    Ok(())
}
