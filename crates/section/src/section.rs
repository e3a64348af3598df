//! A column's geometry joined to its laws and strain limits.

use std::sync::OnceLock;

use fearless_simd::Level;
use fibrecol_materials::{ConcreteLaws, ConcreteLimit, ConfinedConcrete, Edge, Law};

use crate::bars::are_mirrored;
use crate::mesh::{BarGroup, HalfMesh, Parts, WholeMesh};
use crate::polygon::signed_area;
use crate::sheet::Sheets;
use crate::sums::Axes;

use crate::{Column, Failure, Gauge, LaterOf, Plane, Point, StrainLimit};

/// A tensile strain that no real state reaches. It bounds the curvature of a section whose bars
/// never fracture, as the load nears their yield force and the compressed depth nears zero.
const UNBOUNDED_TENSION: f64 = -100.0;

pub struct Section {
    pub(crate) parts: Parts,
    pub(crate) sheets: Option<Sheets>,
    limits: Vec<LaterOf>,
    sheet_limits: Vec<StrainLimit>,
    surface: Gauge,
    uniform: UniformStrain,
    /// Whether it is its own mirror image when x, and when y, changes sign.
    mirrored: [bool; 2],
    force_scale: f64,
    length_scale: f64,
    /// Their inverses, which the inner loops multiply by.
    pub(crate) per_force: f64,
    pub(crate) per_length: f64,
    pub(crate) level: Level,
    /// Most studies need only one mesh: the whole, or the half for one direction of an axis.
    whole: OnceLock<WholeMesh>,
    halves: [OnceLock<HalfMesh>; 4],
}

/// Each material's force against one strain over the whole section.
#[derive(Debug, Clone, Default)]
pub struct UniformStrain {
    pub concrete: Law,
    pub steel: Law,
    pub sheet: Law,
}

impl Section {
    /// The column without its longitudinal FRP, under the given laws.
    pub fn new(
        column: &Column,
        concrete: &ConcreteLaws,
        steel: &Law,
        limits: Vec<StrainLimit>,
    ) -> Self {
        let limits = limits.into_iter().map(LaterOf::from).collect();
        Self::with_limits(column, concrete, steel, limits)
    }

    fn with_limits(
        column: &Column,
        concrete: &ConcreteLaws,
        steel: &Law,
        mut limits: Vec<LaterOf>,
    ) -> Self {
        let layers = column.zones.layers(concrete);
        let mut concrete_force = Law::default();
        for layer in &layers {
            concrete_force = concrete_force.combine(
                1.0,
                &layer.law,
                layer.rings.iter().map(|ring| signed_area(ring)).sum(),
            );
        }
        let mut displaced: Vec<(&Law, Vec<_>)> = Vec::new();
        for bar in column.bars() {
            let law = column.zones.law_at(concrete, bar.centre());
            match displaced
                .iter_mut()
                .find(|(other, _)| std::ptr::eq(*other, law))
            {
                Some((_, bars)) => bars.push((bar.centre(), bar.area)),
                None => displaced.push((law, vec![(bar.centre(), bar.area)])),
            }
        }
        for (law, bars) in &displaced {
            concrete_force =
                concrete_force.combine(1.0, law, -bars.iter().map(|bar| bar.1).sum::<f64>());
        }
        let surface = column.gauge(Edge::Surface);
        limits.push(LaterOf::from(StrainLimit {
            gauge: surface.clone().at_depth(1.0),
            strain: UNBOUNDED_TENSION,
            failure: Failure::Crushing,
        }));
        let size = column.confinement();
        let (force_scale, length_scale) = (
            size.concrete.fc * size.gross_area,
            size.width.max(size.depth) / 2.0,
        );
        let bars = displaced
            .into_iter()
            .map(|(law, bars)| BarGroup {
                law: steel.minus(law),
                bars,
            })
            .collect();
        Self {
            parts: Parts { layers, bars },
            sheets: None,
            limits,
            sheet_limits: Vec::new(),
            surface,
            uniform: UniformStrain {
                concrete: concrete_force,
                steel: Law::default().combine(0.0, steel, column.steel_area()),
                sheet: Law::default(),
            },
            mirrored: [0, 1]
                .map(|axis| column.zones.is_mirrored(axis) && are_mirrored(column.bars(), axis)),
            force_scale,
            length_scale,
            per_force: 1.0 / force_scale,
            per_length: 1.0 / length_scale,
            level: Level::new(),
            whole: OnceLock::new(),
            halves: Default::default(),
        }
    }

    /// The column without its longitudinal FRP, as its model and its own steel describe it.
    pub fn of(column: &Column, concrete: &ConfinedConcrete) -> Self {
        let steel = column.spec().steel.filter(|_| !column.bars().is_empty());
        let endless = [ConcreteLimit::crushing(
            ConfinedConcrete::GREATEST_STRAIN,
            Edge::Surface,
        )];
        let of_concrete = if concrete.limits.is_empty() {
            &endless[..]
        } else {
            &concrete.limits
        };
        let place = |limit: &ConcreteLimit| StrainLimit {
            gauge: column.gauge(limit.edge),
            strain: limit.strain,
            failure: if limit.by_rupture {
                Failure::WrapRupture
            } else {
                Failure::Crushing
            },
        };
        let mut limits = vec![LaterOf(of_concrete.iter().map(place).collect())];
        if let Some((steel, gauge)) = steel.zip(column.bar_gauge()) {
            limits.push(LaterOf::from(StrainLimit {
                gauge,
                strain: -steel.ultimate_strain,
                failure: Failure::BarFracture,
            }));
        }
        Self::with_limits(
            column,
            &concrete.laws,
            &steel.map(|steel| steel.curve()).unwrap_or_default(),
            limits,
        )
    }

    /// Adds the column's longitudinal FRP, bonded when the section had the strains `zero`.
    #[must_use]
    pub fn with_sheets(mut self, column: &Column, zero: Plane) -> Self {
        let Some(mut sheets) = column.sheets.clone() else {
            return self;
        };
        sheets.zero = zero;
        for face in &sheets.faces {
            let limit = |(strain, depth)| StrainLimit {
                gauge: Gauge::over(face.clone(), 0.0, zero).at_depth(depth),
                strain,
                failure: Failure::Sheet,
            };
            let both_ends = sheets
                .limits
                .into_iter()
                .flat_map(|strain| [(strain, 0.0), (strain, 1.0)]);
            self.sheet_limits.extend(both_ends.map(limit));
        }
        self.mirrored = [0, 1].map(|axis| self.mirrored[axis] && sheets.are_mirrored(axis));
        self.uniform.sheet = sheets.force_curve();
        self.sheets = Some(sheets);
        self
    }

    /// Uses another instruction set than the best one, to compare them.
    #[must_use]
    pub fn with_instructions(mut self, level: Level) -> Self {
        self.level = level;
        self
    }

    pub fn instructions(&self) -> Level {
        self.level
    }

    /// The limits that end a curve.
    pub fn limits(&self) -> &[LaterOf] {
        &self.limits
    }

    /// The limit that is nearest to being reached, and its usage.
    #[inline]
    pub fn governing_limit(&self, plane: &Plane) -> (&StrainLimit, f64) {
        let usages = self.limits.iter().map(|limit| limit.governing(plane));
        usages
            .reduce(|a, b| if b.1 > a.1 { b } else { a })
            .expect("every section has a limit in tension")
    }

    /// Where the first and the last point of each face of longitudinal FRP reach a limit.
    pub fn sheet_limits(&self) -> &[StrainLimit] {
        &self.sheet_limits
    }

    pub fn sheet_drops(&self) -> bool {
        self.sheets.as_ref().is_some_and(Sheets::drops)
    }

    /// Reads the greatest strain at the concrete's surface.
    pub fn surface(&self) -> &Gauge {
        &self.surface
    }

    pub fn uniform(&self) -> &UniformStrain {
        &self.uniform
    }

    /// Whether it is its own mirror image when x, and when y, changes sign.
    pub fn mirrored(&self) -> [bool; 2] {
        self.mirrored
    }

    /// fc·Ag, which forces are judged against.
    pub fn force_scale(&self) -> f64 {
        self.force_scale
    }

    /// Half the longer side, which turns moments into forces and curvatures into strains.
    pub fn length_scale(&self) -> f64 {
        self.length_scale
    }

    pub fn moment_scale(&self) -> f64 {
        self.force_scale * self.length_scale
    }

    pub(crate) fn whole_mesh(&self) -> &WholeMesh {
        self.whole.get_or_init(|| WholeMesh::new(&self.parts))
    }

    /// The half mesh for bending along a unit vector, if the section is symmetric about that.
    pub(crate) fn half_mesh(&self, along: Point) -> Option<&HalfMesh> {
        let across = (0..2).find(|&axis| along[axis] == 0.0 && self.mirrored[axis])?;
        let half = &self.halves[2 * across + usize::from(along[1 - across] < 0.0)];
        Some(
            half.get_or_init(|| {
                HalfMesh::new(&self.parts, Axes(along), self.surface.extent(along))
            }),
        )
    }
}
