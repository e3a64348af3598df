//! The designs of a study, as the survey gathers them.

use fibrecol_study::analyse::MAX_WORKED_CASES;
use fibrecol_study::results::{CaseResult, Design, Detail, Named, Seismic, Status, Value, Warning};

/// A case that has a design or a seismic assessment, or that failed and might have had one.
pub struct Designed {
    pub index: usize,
    pub name: String,
    pub design: Option<Box<Design>>,
    pub seismic: Option<Box<Seismic>>,
    pub error: Option<String>,
    pub parameters: Named<Value>,
    pub warnings: Vec<Warning>,
    pub detail: Option<Box<Detail>>,
}

/// The rows of the schedule. Their number is bounded, but well above that of other detail.
#[derive(Default)]
pub struct Designs {
    pub rows: Vec<Designed>,
    /// Whether any case has a design.
    pub exist: bool,
    /// The same two for the seismic schedule.
    pub seismic: Vec<Designed>,
    pub has_seismic: bool,
    /// Whether any case has a mean prediction.
    has_mean: bool,
}

impl Designs {
    pub fn add(&mut self, case: &CaseResult) {
        let failed = case.status == Status::Failed;
        self.exist |= case.design.is_some();
        self.has_seismic |= case.seismic.is_some();
        let is_by_code = case.design.is_some() || case.seismic.is_some();
        self.has_mean |=
            !failed && (!is_by_code || case.concrete.is_some() || !case.strength.is_empty());
        let row = || Designed {
            index: case.index,
            name: case.name.clone(),
            design: None,
            seismic: None,
            error: case.error.clone(),
            parameters: case.parameters.clone(),
            warnings: case.warnings.clone(),
            detail: None,
        };
        if (failed || case.design.is_some()) && self.rows.len() < MAX_WORKED_CASES {
            self.rows.push(Designed {
                design: case.design.clone(),
                detail: case.detail.clone(),
                ..row()
            });
        }
        if (failed || case.seismic.is_some()) && self.seismic.len() < MAX_WORKED_CASES {
            let seismic = case.seismic.clone();
            self.seismic.push(Designed { seismic, ..row() });
        }
    }

    /// Whether the study is by codes and nothing else.
    pub fn are_all(&self) -> bool {
        (self.exist || self.has_seismic) && !self.has_mean
    }

    /// Whether the study lists `repairs`.
    pub fn have_repairs(&self) -> bool {
        self.each().any(|(_, design)| design.repair.is_some())
    }

    pub fn each(&self) -> impl Iterator<Item = (&Designed, &Design)> + Clone {
        self.rows
            .iter()
            .filter_map(|row| Some((row, row.design.as_deref()?)))
    }
}

/// Rounded up, so that a column that fails never reads 1.000.
pub fn utilisation(value: f64) -> String {
    format!("{:.3}", (value * 1e3 - 1e-5).ceil().max(0.0) / 1e3 + 0.0)
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_utilisation_is_never_rounded_down_to_a_pass() {
        for (value, text) in [
            (1.0, "1.000"),
            (1.000_01, "1.001"),
            (0.5, "0.500"),
            (0.0, "0.000"),
        ] {
            assert_eq!(super::utilisation(value), text);
        }
    }
}
