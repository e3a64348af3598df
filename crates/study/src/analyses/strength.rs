//! The confined strength by closed formulas.

use fibrecol_materials::Confinement;
use fibrecol_materials::strength::{self, FORMULAS, Formula};
use fibrecol_solver::SolveError;

use crate::analysis::{Analysis, Basis, Context, Job};
use crate::read::{Fault, Key, Keys, Node, group, keys, word};
use crate::record::{Output, Recorder, Row, headline, record};
use crate::units::Quantity::Stress;

const ALL: &str = "all that apply";

keys! {
    pub struct Request {
        /// The names of the formulas.
        formulas: Option<Vec<String>> => word(&Vec::from_iter(FORMULAS.iter().map(|f| f.name)))
            .listed(FORMULAS.len())
            .label("Strength formulas")
            .otherwise(ALL),
    }
}

record! {
    /// The confined strength by one formula.
    pub struct Strength in "strength" {
        name: String,
        strength_MPa: f64 => headline(Stress, "Strength"),
    }
}

impl Output for Strength {
    /// Its figures go by the formula's name, since cases may have different formulas.
    fn summarise(all: &[Self], row: &mut Row) {
        for formula in all {
            for figure in row.add(formula, 0) {
                figure.name = figure
                    .name
                    .replacen('.', &format!(".{}.", formula.name), 1)
                    .into();
                figure.label = format!("{} by {}", figure.label, formula.name).into();
            }
        }
    }

    fn declare(row: &mut Row) {
        let blank = |formula: &Formula| Self {
            name: formula.name.into(),
            ..Self::default()
        };
        Self::summarise(&Vec::from_iter(FORMULAS.iter().map(blank)), row);
    }
}

impl Analysis for Request {
    type Output = Vec<Strength>;
    const BASIS: Basis = Basis::Formula;

    fn key() -> Key {
        group(Self::declare()).help("The confined strength by closed formulas.")
    }

    fn from_keys(node: &Node, context: &mut Context) -> Result<Self, Fault> {
        node.distinct("formulas", "formula")?;
        let request: Self = context.echo.read(node)?;
        if request.formulas.is_none() {
            context.echo.value(node.key, "formulas", ALL);
        }
        Ok(request)
    }

    /// Where no formulas were named, any that refuses the column is left out, unless all do.
    fn run(&self, job: &Job, r: &mut Recorder) -> Result<Self::Output, SolveError> {
        let formulas: Vec<&Formula> = match &self.formulas {
            Some(names) => names
                .iter()
                .filter_map(|name| strength::find(name))
                .collect(),
            None => FORMULAS.iter().collect(),
        };
        let (mut strengths, mut first_refusal) = (Vec::new(), None);
        // The column's own concrete, in whatever shape a jacket gives it.
        let size = Confinement {
            concrete: job.column.spec().concrete,
            ..job.column.confinement().clone()
        };
        for formula in formulas {
            match formula.strength(&size, &job.column.spec().model) {
                Ok(found) => {
                    r.warn(&found.warnings);
                    strengths.push(Strength {
                        name: formula.name.into(),
                        strength_MPa: r.number(found.strength),
                    });
                }
                Err(refusal) if self.formulas.is_none() => {
                    first_refusal = first_refusal.or(Some(refusal))
                }
                Err(refusal) => return Err(SolveError::Invalid(refusal)),
            }
        }
        match first_refusal.filter(|_| strengths.is_empty()) {
            Some(refusal) => Err(SolveError::Invalid(refusal)),
            None => Ok(strengths),
        }
    }
}
