//! A column made ready for the analyses that give mean predictions.

use std::ops::Deref;

use fibrecol_materials::{ConfinedConcrete, Warning, WarningCode};
use fibrecol_section::{Column, Failure, Plane, Section, Sheet, StrainLimit};

use super::preload;
use crate::error::Result;
use crate::prepared::{Cautions, PreparedSection};

/// A column under its model. Analyses of a section alone take it as its [`PreparedSection`].
pub struct Specimen<'a> {
    pub(crate) column: &'a Column,
    concrete: ConfinedConcrete,
    prepared: PreparedSection,
    repaired_at: Plane,
    warnings: Vec<Warning>,
}

impl<'a> Specimen<'a> {
    /// Applies the column's model and its preload.
    pub fn new(column: &'a Column) -> Result<Self> {
        let concrete = column.concrete()?;
        let (repaired_at, warnings) = preload::strains(column)?;
        let mut parts = column.parts(&concrete);
        parts.extend(column.repair_parts());
        let mut prepared = PreparedSection::new(column.section(parts, repaired_at));
        preload::require_straight_start(column, &prepared)?;
        prepared.cautions = cautions(column, &concrete, prepared.section());
        Ok(Self {
            column,
            concrete,
            prepared,
            repaired_at,
            warnings,
        })
    }

    pub fn concrete(&self) -> &ConfinedConcrete {
        &self.concrete
    }

    /// The strains under the preload, which no part of the repair sees.
    pub fn repaired_at(&self) -> Plane {
        self.repaired_at
    }

    /// The strains under which the parts of a stage are free of stress.
    pub fn zero_strains(&self, stage: usize) -> Plane {
        [Plane::default(), self.repaired_at][stage]
    }

    /// Each concrete with its column, the outermost last.
    pub fn concretes(&self) -> impl Iterator<Item = (&Column, &ConfinedConcrete)> {
        let original = (self.column.original()).zip(self.concrete.original.as_deref());
        original.into_iter().chain([(self.column, &self.concrete)])
    }

    /// Warnings about the preload. The column, the model and each analysis have their own.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}

impl Deref for Specimen<'_> {
    type Target = PreparedSection;

    fn deref(&self) -> &PreparedSection {
        &self.prepared
    }
}

fn cautions(column: &Column, concrete: &ConfinedConcrete, section: &Section) -> Cautions {
    let at_surface = |(strain, warning): &(f64, Warning)| {
        let limit = StrainLimit {
            gauge: section.surface().clone(),
            strain: *strain,
            failure: Failure::Crushing,
        };
        (vec![limit], warning.clone())
    };
    let mut at_strains: Vec<_> = concrete.strain_warnings.iter().map(at_surface).collect();
    let has_usual_limit =
        |sheet: &Sheet| sheet.tension_limit.is_none() && sheet.strain_limit <= Sheet::STRAIN_LIMIT;
    if (column.spec().longitudinal_frp.as_ref()).is_some_and(has_usual_limit) {
        let sheets = section.parts().iter().filter(|part| part.name == "sheet");
        let count = sheets.map(|sheet| sheet.limits.len()).sum();
        // Those of near-surface bars follow.
        let limits = (section.events().iter())
            .filter(|limit| limit.failure == Failure::Sheet)
            .take(count);
        at_strains.push((
            limits.filter(|limit| limit.strain < 0.0).cloned().collect(),
            Warning::new(
                WarningCode::SheetTensionLimit,
                "The longitudinal sheet reaches its strain limit in tension. The default of 0.3 % comes from compression tests, and gives about 0.7 of the moments that beams reach. For ACI 440.2R's debonding strain, set `tension_limit: debonding`.",
            ),
        ));
    }
    Cautions {
        is_endless: concrete.limits.is_empty(),
        at_strains,
        of_curves: concrete.curve_warning.clone(),
        of_stiffness: concrete.stiffness_warning.clone(),
    }
}
