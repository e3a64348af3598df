//! From a case to its results.

mod along;
mod plots;
mod pulls;

use fibrecol_materials::{ConfinedConcrete, Invalid, WarningCode};
use fibrecol_solver::{SolveError, Specimen};

use crate::analyses::{Analyses, capacity, with_analyses};
use crate::analysis::{Analysis, Basis, Job};
use crate::column::description;
use crate::measured::compare::compare;
use crate::record::Recorder;
use crate::results::{CaseResult, Detail, FORMAT, Header, Keep, Status};
use crate::warning::StudyWarning;
use crate::{CaseInput, Study, StudyError};
pub use along::{SectionState, state_along};
pub use plots::check_plots;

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
    let title = study.title().unwrap_or(study.name());
    Header {
        format: FORMAT,
        version: env!("CARGO_PKG_VERSION").into(),
        title: match Vec::from_iter(study.changes()).join(", ") {
            changes if changes.is_empty() => title.into(),
            changes => format!("{title} (with {changes})"),
        },
        project: study.project(),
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
pub fn analyse(study: &Study, index: usize, keep: Keep) -> Result<Box<CaseResult>, StudyError> {
    // The first case shows a large study's report what kind of column it is about.
    let keep = if index == 0 { Keep::Detail } else { keep };
    with_case(study, index, keep == Keep::Detail, |input, result| {
        solve(study, input, keep, result)
    })
}

/// Like [`analyse`], but only builds the column and applies its model and formulas. The result
/// has the faults and warnings that need no analysis, and on request a `detail` with the inputs.
pub fn check(
    study: &Study,
    index: usize,
    with_inputs: bool,
) -> Result<Box<CaseResult>, StudyError> {
    with_case(study, index, with_inputs, |input, result| {
        let (mut recorder, mut unused) = (Recorder::new(Keep::Summary), CaseResult::default());
        prepare(input, &mut recorder, &mut unused)?;
        let job = Job {
            column: &input.column,
            specimen: None,
            keeps_working: false,
            peak_of_case: &|index| peak_of_case(study, index),
        };
        run_analyses(
            &input.analyses,
            |basis| basis == Basis::Formula,
            &job,
            &mut recorder,
            &mut unused,
        )?;
        result.detail = with_inputs.then(|| {
            Box::new(Detail {
                inputs: input.echo.clone(),
                ..Detail::default()
            })
        });
        result.warnings = recorder.into_warnings();
        Ok(())
    })
}

/// A result is large, so it is filled in where it stays.
fn with_case(
    study: &Study,
    index: usize,
    with_echo: bool,
    work: impl FnOnce(&CaseInput, &mut CaseResult) -> Result<(), Fault>,
) -> Result<Box<CaseResult>, StudyError> {
    let (case, mut result) = (
        study.read_case(index, with_echo),
        Box::<CaseResult>::default(),
    );
    let solved = (case.input.map_err(Fault::Input)).and_then(|input| work(&input, &mut result));
    if let Err(fault) = solved {
        let error = match fault.explain(study, index) {
            Ok(error) if !case.generated => return Err(error),
            Ok(error) => error.summary(),
            Err(message) => message,
        };
        *result = CaseResult {
            status: Status::Failed,
            error: Some(error),
            ..CaseResult::default()
        };
    }
    (result.index, result.name) = (index, case.name);
    result.parameters = study.named_parameters(case.parameters);
    Ok(result)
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
            Self::Column(invalid) => Ok(study.explain(
                index,
                &format!("column.{}", invalid.field),
                &invalid.message,
            )),
            Self::Request { key, message } => Ok(study.explain(index, &key, &message)),
            Self::Unsolved(message) => Err(message),
        }
    }
}

fn specimen(input: &CaseInput) -> Result<Box<Specimen<'_>>, Fault> {
    Specimen::new(&input.column)
        .map(Box::new)
        .map_err(|error| match Fault::of("preload")(error) {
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
) -> Result<Option<Box<Specimen<'a>>>, Fault> {
    pulls::warn(&input.analyses, recorder);
    if input.has_unchecked_shear {
        let message =
            "The loads' `Vx`, `Vy` and `T` are not checked, since only `design` reads them.";
        recorder.add_warning(StudyWarning::ShearUnused.with(message));
    }
    if input.analyses.is_only_design() {
        // The column's other warnings are about confinement by a model.
        let mut warnings = input.column.warnings().to_vec();
        warnings.retain(|warning| warning.code == WarningCode::BarsOutsideTies);
        recorder.warn(&warnings);
        describe(input, None, recorder, result);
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
        .as_deref()
        .map(Specimen::concrete)
        .or(optional.as_ref());
    recorder.warn(input.column.warnings());
    for warning in concrete.iter().flat_map(|concrete| &concrete.warnings) {
        if specimen.is_some() || !OF_THE_CURVE.contains(&warning.code) {
            recorder.warn(std::slice::from_ref(warning));
        }
    }
    recorder.warn(specimen.as_deref().map_or(&[], Specimen::warnings));
    describe(input, concrete, recorder, result);
    Ok(specimen)
}

fn solve(
    study: &Study,
    input: &CaseInput,
    keep: Keep,
    result: &mut CaseResult,
) -> Result<(), Fault> {
    // A measured curve is compared with the computed one, which is then needed in full.
    let needs = if input
        .measured
        .as_ref()
        .is_some_and(|test| test.curve.is_some())
    {
        keep.max(Keep::Curves)
    } else {
        keep
    };
    let mut recorder = Recorder::new(needs);
    let specimen = prepare(input, &mut recorder, result)?;
    let job = Job {
        column: &input.column,
        specimen: specimen.as_deref(),
        keeps_working: keep == Keep::Detail || study.case_count() <= MAX_WORKED_CASES,
        peak_of_case: &|index| peak_of_case(study, index),
    };
    run_analyses(&input.analyses, |_| true, &job, &mut recorder, result)?;
    if let Some((detail, specimen)) = result.detail.as_mut().zip(job.specimen) {
        detail.governing_diagram = capacity::governing_diagram(specimen, &result.capacity);
    }
    result.measured = input
        .measured
        .as_ref()
        .map(|test| Box::new(compare(test, result, &mut recorder)));
    if !recorder.all_finite() {
        return Err(Fault::Unsolved(
            "a figure came out as no finite number. Check the sizes and units of the inputs".into(),
        ));
    }
    result.warnings = recorder.into_warnings();
    if keep == Keep::Summary {
        result.keep_only_summary();
    }
    Ok(())
}

macro_rules! run_analyses {
    ($($name:ident { $($field:ident: $_type:ty),+ })+) => {
        /// Runs those of the analyses asked for whose basis `is_wanted`.
        #[allow(unused_parens, reason = "most analyses fill one field, and some several")]
        fn run_analyses(
            asked: &Analyses,
            is_wanted: fn(Basis) -> bool,
            job: &Job,
            recorder: &mut Recorder,
            result: &mut CaseResult,
        ) -> Result<(), Fault> {
            $(if let Some(request) = &asked.$name
                && is_wanted(crate::analyses::$name::Request::BASIS)
            {
                ($(result.$field),+) = request.run(job, recorder).map_err(Fault::of(stringify!($name)))?;
            })+
            Ok(())
        }
    };
}
with_analyses!(run_analyses);

fn describe(
    input: &CaseInput,
    concrete: Option<&ConfinedConcrete>,
    r: &Recorder,
    result: &mut CaseResult,
) {
    let column = &input.column;
    let end_strain = input
        .analyses
        .axial
        .as_ref()
        .and_then(|axial| axial.end_strain());
    result.section = Some(description::section(column, concrete, r));
    result.concrete = concrete.map(|concrete| description::concrete(column, concrete, r));
    result.detail = (r.keep == Keep::Detail).then(|| {
        let mut steel_laws = description::steel_laws(column, r).into_iter();
        Box::new(Detail {
            inputs: input.echo.clone(),
            drawing: description::drawing(column, concrete, r),
            concrete_laws: concrete.map_or_else(Vec::new, |concrete| {
                description::concrete_laws(column, concrete, end_strain, r)
            }),
            steel_law: steel_laws.next().map(|law| law.curve),
            other_steel_laws: steel_laws.collect(),
            governing_diagram: None,
        })
    });
}

/// Solved again rather than shared, so that cases can run in any order and on any machine.
fn peak_of_case(study: &Study, index: usize) -> Result<f64, SolveError> {
    let case = study.case(index);
    let refuse = |why: &str| SolveError::Request {
        field: "relative_to",
        message: format!(
            "case `{}` gives no peak load to compare with: {why}",
            case.name
        ),
    };
    let input = case
        .input
        .as_ref()
        .map_err(|error| refuse(&error.summary()))?;
    let request = input
        .analyses
        .axial
        .as_ref()
        .ok_or_else(|| refuse("it has no `axial` analysis"))?;
    let solve = |specimen: Box<_>| request.solve(&specimen, &Recorder::new(Keep::Summary));
    specimen(input)
        .and_then(|specimen| solve(specimen).map_err(Fault::of("axial")))
        .map(|curve| curve.peak_load)
        .map_err(|fault| match fault.explain(study, index) {
            Ok(error) => refuse(&error.summary()),
            Err(message) => SolveError::NotConverged(format!("in case `{}`, {message}", case.name)),
        })
}
