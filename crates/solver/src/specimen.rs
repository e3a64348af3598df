//! A column made ready for the analyses that give mean predictions.

use std::sync::OnceLock;

use fibrecol_materials::{ConcreteLimit, ConfinedConcrete, Edge, Law, Warning};
use fibrecol_section::{Column, Gauge, Plane, Section, Sheet};

use crate::error::{Result, require};
use crate::preload;
use crate::uniform::Uniform;

/// A section, with its axial range.
pub(crate) struct Stage {
    pub section: Section,
    pub uniform: Uniform,
    /// Below 1 for brittle concrete or a sheet that drops, whose paths need shorter steps.
    pub pace: f64,
}

impl Stage {
    pub fn new(section: Section) -> Self {
        let uniform = Uniform::new(&section);
        let tangents = section
            .uniform()
            .concrete
            .pieces()
            .iter()
            .map(|piece| piece.tangent(piece.from));
        // The strain over which the steepest fall would shed the whole load.
        let shedding = uniform.compression.force / tangents.fold(0.0, f64::min).abs();
        let most = if section.sheet_drops() { 0.5 } else { 1.0 };
        Self {
            pace: (shedding / 2.5e-3).clamp(0.2, most),
            uniform,
            section,
        }
    }
}

pub struct Specimen<'a> {
    pub(crate) column: &'a Column,
    concrete: ConfinedConcrete,
    pub(crate) strengthened: Stage,
    /// With a sheet that can fail or is bonded under load: the section without it, and the strains
    /// when it went on.
    pub(crate) without_sheet: Option<(Stage, Plane)>,
    /// Only a curve needs it.
    bar_gauge: OnceLock<Option<Gauge>>,
    warnings: Vec<Warning>,
}

impl<'a> Specimen<'a> {
    /// Applies the column's model and its preload.
    pub fn new(column: &'a Column) -> Result<Self> {
        let concrete = column.concrete()?;
        let (bonded_at, warnings) = preload::strains(column)?;
        let section = || Section::of(column, &concrete);
        let strengthened = Stage::new(section().with_sheets(column, bonded_at.unwrap_or_default()));
        let without_sheet = (bonded_at.is_some() || strengthened.section.sheet_drops())
            .then(|| (Stage::new(section()), bonded_at.unwrap_or_default()));
        Ok(Self {
            column,
            strengthened,
            without_sheet,
            bar_gauge: OnceLock::new(),
            concrete,
            warnings,
        })
    }

    pub fn concrete(&self) -> &ConfinedConcrete {
        &self.concrete
    }

    pub fn section(&self) -> &Section {
        &self.strengthened.section
    }

    pub(crate) fn bar_gauge(&self) -> Option<&Gauge> {
        self.bar_gauge
            .get_or_init(|| self.column.bar_gauge())
            .as_ref()
    }

    /// The strains at which longitudinal FRP went on.
    pub fn bonded_at(&self) -> Plane {
        self.without_sheet
            .as_ref()
            .map_or_else(Plane::default, |before| before.1)
    }

    /// Warnings about the preload. The column, the model and each analysis have their own.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The least strain past which a concrete law falls, if that comes before a strain limit.
    pub(crate) fn softens_from(&self) -> Option<f64> {
        let last = match self.concrete.limits[..] {
            [
                ConcreteLimit {
                    edge: Edge::Surface,
                    strain,
                    ..
                },
            ] => strain,
            _ => 10.0,
        };
        self.laws()
            .filter_map(|law| law.softens_from(last))
            .reduce(f64::min)
    }

    pub(crate) fn laws(&self) -> impl Iterator<Item = &Law> {
        self.concrete.laws.named().into_iter().map(|(_, law)| law)
    }

    /// Whether a sheet drops, or was bonded under load, so that the path to a state matters.
    pub(crate) fn sheet_changes(&self) -> bool {
        self.without_sheet.is_some()
    }

    /// Refuses a column whose curves have no end, unless the analysis gives one by `keys`.
    pub(crate) fn require_end(&self, given: bool, keys: &str) -> Result<()> {
        if given || !self.concrete.limits.is_empty() {
            return Ok(());
        }
        require(
            false,
            "",
            &format!(
                "with `hoop_limit: none` the concrete has no ultimate strain, so nothing ends this analysis. Give {keys}`model.ultimate_strain`, or another `hoop_limit`"
            ),
        )
    }

    /// Warnings for a result that rests on these strains.
    pub(crate) fn cautions<'p>(
        &self,
        planes: impl Iterator<Item = &'p Plane> + Clone,
    ) -> Vec<Warning> {
        let section = self.section();
        let mut warnings = Vec::new();
        for (strain, warning) in &self.concrete.strain_warnings {
            let passes = |plane| section.surface().strain(plane) > *strain;
            warnings.extend(planes.clone().any(passes).then(|| warning.clone()));
        }
        let sheet = self.column.spec().longitudinal_frp.as_ref();
        let in_tension = section
            .sheet_limits()
            .iter()
            .filter(|limit| limit.strain < 0.0);
        if sheet.is_some_and(|sheet| {
            sheet.tension_limit.is_none() && sheet.strain_limit <= Sheet::STRAIN_LIMIT
        }) && planes.into_iter().any(|plane| {
            in_tension
                .clone()
                .any(|limit| limit.usage(plane) > 1.0 - 1e-6)
        }) {
            warnings.push(Warning::new(
                "sheet_tension_limit",
                "The longitudinal sheet reaches its strain limit in tension. The default of 0.3 % comes from compression tests, and gives about 0.7 of the moments that beams reach. For ACI 440.2R's debonding strain, set `tension_limit: debonding`.",
            ));
        }
        warnings
    }
}
