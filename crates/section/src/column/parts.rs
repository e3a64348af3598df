//! The parts that a column yields, and the sections made of them.

use fibrecol_materials::{ConcreteLaws, ConcreteLimit, ConfinedConcrete, Edge, Law};

use super::Column;
use crate::{Failure, Geometry, LaterOf, Material, Part, Plane, Point, Section, StrainLimit};

impl Column {
    /// The stage at which a repair goes on. The column as it stands is stage 0.
    pub const REPAIR_STAGE: usize = 1;

    /// The concrete and the bars, as the column's model and its own steel describe them.
    pub fn parts(&self, concrete: &ConfinedConcrete) -> Vec<Part> {
        let steel = self.spec.steel.zip(self.bar_gauge());
        let law = steel.as_ref().map(|(steel, _)| steel.curve());
        let mut parts = self.parts_under(&concrete.laws, &law.unwrap_or_default());
        parts[0].limits.push(self.concrete_limit(concrete));
        parts[0].limits.extend(self.cracking_limits(concrete));
        if let Some(((steel, gauge), bars)) = steel.zip(parts.last_mut()) {
            bars.limits.push(LaterOf::from(StrainLimit {
                gauge,
                strain: -steel.ultimate_strain,
                failure: Failure::BarFracture,
            }));
        }
        parts
    }

    /// What a repair adds, at [`Self::REPAIR_STAGE`].
    pub fn repair_parts(&self) -> Vec<Part> {
        let sheets = self.sheets.iter();
        sheets
            .map(|sheets| sheets.part(Self::REPAIR_STAGE))
            .collect()
    }

    /// The concrete, then the bars, under any laws and with no limits.
    pub fn parts_under(&self, concrete: &ConcreteLaws, steel: &Law) -> Vec<Part> {
        let mut groups: Vec<(&Law, Vec<(Point, f64)>)> = Vec::new();
        for bar in &self.bars {
            let displaced = self.zones.law_at(concrete, bar.centre());
            match groups
                .iter_mut()
                .find(|group| std::ptr::eq(group.0, displaced))
            {
                Some((_, bars)) => bars.push((bar.centre(), bar.area)),
                None => groups.push((displaced, vec![(bar.centre(), bar.area)])),
            }
        }
        let mut parts = self.zones.parts(concrete);
        parts.extend(groups.into_iter().map(|(displaced, bars)| Part {
            replaces: displaced.clone(),
            ..Part::new(
                "bars",
                Material::Steel,
                Geometry::Points(bars),
                steel.clone(),
            )
        }));
        parts
    }

    /// A section of this column's size. Its repair went on at the strains `repaired_at`.
    pub fn section(&self, parts: Vec<Part>, repaired_at: Plane) -> Section {
        Section::from_parts(
            parts,
            &[Plane::default(), repaired_at],
            self.gauge(Edge::Surface),
            self.spec.concrete.fc * self.gross_area(),
        )
    }

    /// Each law has its own first slope, and so its own strain at the tensile strength.
    fn cracking_limits(&self, concrete: &ConfinedConcrete) -> Vec<LaterOf> {
        if self.spec.concrete.tensile_strength.is_none() {
            return Vec::new();
        }
        let limit = |(name, law): (&str, Law)| {
            Some(LaterOf::from(StrainLimit {
                gauge: self.gauge(concrete.laws.edge_of(name)).at_depth(1.0),
                strain: law.cracking_strain()?,
                failure: Failure::Cracking,
            }))
        };
        self.zone_laws(concrete)
            .into_iter()
            .filter_map(limit)
            .collect()
    }

    fn concrete_limit(&self, concrete: &ConfinedConcrete) -> LaterOf {
        let place = |limit: &ConcreteLimit| StrainLimit {
            gauge: self.gauge(limit.edge),
            strain: limit.strain,
            failure: if limit.by_rupture {
                Failure::WrapRupture
            } else {
                Failure::Crushing
            },
        };
        let endless = ConcreteLimit::crushing(ConfinedConcrete::GREATEST_STRAIN, Edge::Surface);
        LaterOf::new(concrete.limits.iter().map(place).collect())
            .unwrap_or_else(|| place(&endless).into())
    }
}

impl Section {
    /// A column without its repair, under the given laws.
    pub fn new(
        column: &Column,
        concrete: &ConcreteLaws,
        steel: &Law,
        limits: Vec<StrainLimit>,
    ) -> Self {
        let mut parts = column.parts_under(concrete, steel);
        parts[0]
            .limits
            .extend(limits.into_iter().map(LaterOf::from));
        column.section(parts, Plane::default())
    }

    /// A column without its repair, as its model and its own steel describe it.
    pub fn of(column: &Column, concrete: &ConfinedConcrete) -> Self {
        column.section(column.parts(concrete), Plane::default())
    }
}
