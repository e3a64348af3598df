//! The parts that a column yields, and the sections made of them.

use fibrecol_materials::{ConcreteLaws, ConcreteLimit, ConfinedConcrete, Edge, Law, Steel};

use super::{Bar, Column};
use crate::polygon::hull;
use crate::{
    Failure, Gauge, Geometry, LaterOf, Material, Part, Plane, Point, Section, StrainLimit,
};

impl Column {
    /// The stage at which a repair goes on. The column as it stands is stage 0.
    pub const REPAIR_STAGE: usize = 1;

    /// The concretes and the bars, as the column's model and its own steels describe them.
    pub fn parts(&self, concrete: &ConfinedConcrete) -> Vec<Part> {
        let original = self.original().zip(concrete.original.as_deref());
        let mut all = self.concrete_parts(&concrete.laws);
        all[0].limits.push(self.concrete_limit(concrete));
        all[0].limits.extend(self.cracking_limits(concrete));
        if let Some((column, old)) = original {
            all.splice(0..0, column.parts(old));
        }
        for steel in self.grades() {
            let mut parts = self.bar_parts(&concrete.laws, &steel, &steel.curve());
            let mut centres = Vec::with_capacity(self.bars.len());
            centres.extend(
                self.own_bars()
                    .filter(|bar| bar.steel == steel)
                    .map(Bar::centre),
            );
            let gauge = Gauge::over(hull(centres), 0.0).at_depth(1.0);
            parts[0].limits.push(LaterOf::from(StrainLimit {
                gauge,
                strain: -steel.ultimate_strain,
                failure: Failure::BarFracture,
            }));
            all.extend(parts);
        }
        all
    }

    /// The FRP that lies along the column, bonded at [`Self::REPAIR_STAGE`].
    pub fn repair_parts(&self) -> Vec<Part> {
        let sheets = (self.sheets.iter()).map(|sheets| sheets.part(Self::REPAIR_STAGE));
        let bars = self.nsm.iter().map(|bars| bars.part(Self::REPAIR_STAGE));
        sheets.chain(bars).collect()
    }

    /// The outermost concrete, then its bars, under any laws and with no limits. The column inside
    /// a jacket is left out, and [`Self::original`] yields it. A jacket's laws have no arched zones.
    pub fn parts_under(&self, concrete: &ConcreteLaws, law: impl Fn(&Steel) -> Law) -> Vec<Part> {
        let mut parts = self.concrete_parts(concrete);
        for steel in self.grades() {
            parts.extend(self.bar_parts(concrete, &steel, &law(&steel)));
        }
        parts
    }

    /// The distinct steels of the bars in the outermost concrete.
    pub fn grades(&self) -> Vec<Steel> {
        let mut grades = Vec::new();
        for bar in self.own_bars() {
            if !grades.contains(&bar.steel) {
                grades.push(bar.steel);
            }
        }
        grades
    }

    fn concrete_parts(&self, laws: &ConcreteLaws) -> Vec<Part> {
        let mut parts = self.zones.parts(laws);
        for part in &mut parts {
            (part.name, part.stage) = (self.name_of(part.name), self.stage());
        }
        parts
    }

    /// The bars of one grade, grouped by the concrete that they displace.
    fn bar_parts(&self, concrete: &ConcreteLaws, steel: &Steel, law: &Law) -> Vec<Part> {
        let mut groups: Vec<(&Law, Vec<(Point, f64)>)> = Vec::new();
        for bar in self.own_bars().filter(|bar| bar.steel == *steel) {
            let displaced = self.zones.law_at(concrete, bar.centre());
            let known = (groups.iter()).position(|group| std::ptr::eq(group.0, displaced));
            let index = known.unwrap_or_else(|| {
                groups.push((displaced, Vec::with_capacity(self.bars.len())));
                groups.len() - 1
            });
            groups[index].1.push((bar.centre(), bar.area));
        }
        let part = |(displaced, bars): (&Law, _)| Part {
            replaces: displaced.clone(),
            stage: self.stage(),
            ..Part::new(
                self.name_of("bars"),
                Material::Steel,
                Geometry::Points(bars),
                law.clone(),
            )
        };
        groups.into_iter().map(part).collect()
    }

    /// A section of this column's size. Its repair went on at the strains `repaired_at`.
    pub fn section(&self, parts: Vec<Part>, repaired_at: Plane) -> Section {
        Section::from_parts(
            parts,
            &[Plane::default(), repaired_at],
            self.gauge(Edge::Surface),
            self.concrete_force(),
        )
    }

    /// Each law has its own first slope, and so its own strain at the tensile strength.
    fn cracking_limits(&self, concrete: &ConfinedConcrete) -> Vec<LaterOf> {
        if self.confinement.concrete.tensile_strength.is_none() {
            return Vec::new();
        }
        let limit = |(_, edge, law): (&str, Edge, Law)| {
            Some(LaterOf::from(StrainLimit {
                gauge: self.gauge(edge).at_depth(1.0),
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
    /// A column of one concrete, without its FRP, under the given laws.
    pub fn new(
        column: &Column,
        concrete: &ConcreteLaws,
        steel: &Law,
        limits: Vec<StrainLimit>,
    ) -> Self {
        let mut parts = column.parts_under(concrete, |_| steel.clone());
        parts[0]
            .limits
            .extend(limits.into_iter().map(LaterOf::from));
        column.section(parts, Plane::default())
    }

    /// A column without its longitudinal FRP or its preload, as its model and its own steel describe it.
    pub fn of(column: &Column, concrete: &ConfinedConcrete) -> Self {
        column.section(column.parts(concrete), Plane::default())
    }
}
