//! Parts joined into a section. It knows nothing of the column that they came from.

use std::sync::OnceLock;

use fearless_simd::Level;

use crate::mesh::{HalfMesh, Stage, WholeMesh};
use crate::polygon::hull;
use crate::sums::Axes;
use crate::{
    Behaviour, Failure, Gauge, Geometry, LaterOf, Material, Part, Plane, Point, StrainLimit,
    UniformStrain,
};

/// A tensile strain that no real state reaches. It bounds the curvature of a section whose bars
/// never fracture, or lie on the neutral axis, as the compressed depth nears zero.
const UNBOUNDED_TENSION: f64 = -100.0;
/// The same where FRP is the only reinforcement, far past its rupture. Beyond it, a sheet along the
/// neutral axis would give a moment from a crack wider than the section.
const OPEN_CRACK: f64 = -0.05;

pub struct Section {
    parts: Vec<Part>,
    zero_strains: Vec<Plane>,
    /// Stages with the same zero strains are one.
    pub(crate) stages: Vec<Stage>,
    limits: Vec<LaterOf>,
    events: Vec<StrainLimit>,
    /// Those at which the last of a face of FRP, or a bar of it, fails in tension.
    tears: Vec<StrainLimit>,
    surface: Gauge,
    uniform: UniformStrain,
    mirrored: [bool; 2],
    force_scale: f64,
    length_scale: f64,
    /// Their inverses, which the inner loops multiply by.
    pub(crate) per_force: f64,
    pub(crate) per_length: f64,
    pub(crate) level: Level,
    behaviour: OnceLock<Behaviour>,
    yields: OnceLock<Vec<(Gauge, f64)>>,
    bar_yields: OnceLock<BarYields>,
    /// A mesh for each stage. Most studies need only the whole, or the half for one direction.
    whole: OnceLock<Vec<WholeMesh>>,
    halves: [OnceLock<Vec<HalfMesh>>; 4],
}

/// Each bar's centre with the section's strains there at which it yields, and the same as limits.
#[derive(Default)]
struct BarYields(Vec<(Point, [f64; 2])>, Vec<[StrainLimit; 2]>);

impl Section {
    /// `zero_strains` has the section's strains as each stage of the parts began. `surface` is the
    /// outside of the concrete, and `force_scale` about the squash load, such as fc·Ag.
    pub fn from_parts(
        parts: Vec<Part>,
        zero_strains: &[Plane],
        surface: Gauge,
        force_scale: f64,
    ) -> Self {
        let (mut stages, mut uniform) = (Vec::<Stage>::new(), UniformStrain::default());
        let (mut limits, mut events, mut tears) = (Vec::new(), Vec::new(), Vec::new());
        for part in &parts {
            let (zero, law) = (zero_strains[part.stage], part.net_law());
            uniform.add(part, &law, &zero);
            let known = stages.iter().position(|stage| stage.zero == zero);
            let index = known.unwrap_or(stages.len());
            stages.extend(known.is_none().then(|| Stage::new(zero)));
            stages[index].add(&part.geometry, law);
            for mut group in part.limits.iter().cloned() {
                group.0.iter_mut().for_each(|limit| limit.gauge.zero = zero);
                let first = &group.0[0];
                if first.strain < 0.0 && first.gauge.depth == 0.0 && !part.law.drops().is_empty() {
                    tears.push(first.clone());
                }
                match first.failure {
                    Failure::Sheet | Failure::Cracking | Failure::Yield => events.extend(group.0),
                    Failure::Crushing | Failure::WrapRupture | Failure::BarFracture => {
                        limits.push(group);
                    }
                }
            }
        }
        let has = |material| parts.iter().any(|part| part.material == material);
        limits.push(LaterOf::from(StrainLimit {
            gauge: surface.clone().at_depth(1.0),
            strain: if has(Material::Frp) && !has(Material::Steel) {
                OPEN_CRACK
            } else {
                UNBOUNDED_TENSION
            },
            failure: Failure::Crushing,
        }));
        let mirrored = [0, 1].map(|axis| {
            let is_straight = |stage: &Stage| [stage.zero.ky, stage.zero.kx][axis] == 0.0;
            stages.iter().all(is_straight)
                && parts.iter().all(|part| part.geometry.is_mirrored(axis))
        });
        let length_scale = surface.extent([1.0, 0.0]).max(surface.extent([0.0, 1.0])) / 2.0;
        Self {
            parts,
            zero_strains: zero_strains.to_vec(),
            stages,
            limits,
            events,
            tears,
            surface,
            uniform,
            mirrored,
            force_scale,
            length_scale,
            per_force: 1.0 / force_scale,
            per_length: 1.0 / length_scale,
            level: Level::new(),
            behaviour: OnceLock::new(),
            yields: OnceLock::new(),
            bar_yields: OnceLock::new(),
            whole: OnceLock::new(),
            halves: Default::default(),
        }
    }

    /// The same section with no part of a material.
    #[must_use]
    pub fn without(&self, material: Material) -> Self {
        let parts = self.parts.iter().filter(|part| part.material != material);
        let (zero_strains, surface) = (&self.zero_strains, self.surface.clone());
        Self::from_parts(
            parts.cloned().collect(),
            zero_strains,
            surface,
            self.force_scale,
        )
    }

    pub fn parts(&self) -> &[Part] {
        &self.parts
    }

    /// The strains under which a part is free of stress.
    pub fn zero_strains(&self, part: &Part) -> Plane {
        self.zero_strains[part.stage]
    }

    /// Whether some part was put in place under load.
    #[inline]
    pub fn is_staged(&self) -> bool {
        (self.stages.iter()).any(|stage| stage.zero != Plane::default())
    }

    #[inline]
    pub fn behaviour(&self) -> &Behaviour {
        self.behaviour.get_or_init(|| {
            let at_surface = self.limits.iter().filter_map(|group| match group.limits() {
                [limit] if limit.gauge == self.surface && limit.strain > 0.0 => Some(limit.strain),
                _ => None,
            });
            Behaviour::of(&self.parts, at_surface.fold(-UNBOUNDED_TENSION, f64::min))
        })
    }

    /// For each steel, a gauge at its most stretched point, and its yield strain.
    #[inline]
    pub fn yields(&self) -> &[(Gauge, f64)] {
        self.yields.get_or_init(|| {
            let steels: Vec<&Part> = (self.parts.iter())
                .filter(|part| part.material == Material::Steel)
                .collect();
            let alike = steels.chunk_by(|a, b| a.stage == b.stage && a.law == b.law);
            let gauge = |parts: &[&Part]| {
                let points = parts.iter().flat_map(|part| part.geometry.vertices());
                let gauge = Gauge::over(hull(points.collect()), 0.0).at_depth(1.0);
                let gauge = gauge.zeroed_at(self.zero_strains(parts[0]));
                Some((gauge, -parts[0].law.piece_at(0.0)?.from))
            };
            alike.filter_map(gauge).collect()
        })
    }

    /// The limit of each bar that yields between two planes, in tension or in compression, and its usage under both.
    #[inline]
    pub fn yields_between(
        &self,
        [from, to]: [Plane; 2],
    ) -> impl Iterator<Item = (&StrainLimit, [f64; 2])> {
        let BarYields(bars, limits) = self.bar_yields.get_or_init(|| self.find_bar_yields());
        (bars.iter().zip(limits)).filter_map(move |(&(centre, yields), limits)| {
            let (before, after) = (from.at(centre), to.at(centre));
            let side = (0..2).find(|&side| (before > yields[side]) != (after > yields[side]))?;
            let usage = |strain| 1.0 + (strain - yields[side]) / limits[side].strain;
            Some((&limits[side], [usage(before), usage(after)]))
        })
    }

    fn find_bar_yields(&self) -> BarYields {
        let mut all = BarYields::default();
        for part in (self.parts.iter()).filter(|part| part.material == Material::Steel) {
            let (Geometry::Points(bars), Some(elastic)) = (&part.geometry, part.law.piece_at(0.0))
            else {
                continue;
            };
            let (zero, strains) = (self.zero_strains(part), [elastic.from, elastic.to]);
            for &(centre, _) in bars {
                let limit = |strain| StrainLimit {
                    gauge: Gauge::over(vec![centre], 0.0).zeroed_at(zero),
                    strain,
                    failure: Failure::Yield,
                };
                all.0
                    .push((centre, strains.map(|strain| strain + zero.at(centre))));
                all.1.push(strains.map(limit));
            }
        }
        all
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
    #[inline(always)]
    pub fn governing_limit(&self, plane: &Plane) -> (&StrainLimit, f64) {
        let mut most = (&self.limits[0].0[0], f64::NEG_INFINITY);
        for group in &self.limits {
            let own = group.governing(plane);
            if own.1 > most.1 {
                most = own;
            }
        }
        most
    }

    /// The limits that a curve goes on through: where concrete first cracks, and where the first
    /// and the last point of each face of longitudinal FRP fail.
    pub fn events(&self) -> &[StrainLimit] {
        &self.events
    }

    /// Whether FRP that has torn right through under one plane is within its limit under the next.
    /// Its law has no memory, and would give it a stress.
    pub fn closes_tear(&self, [from, to]: [Plane; 2]) -> bool {
        (self.tears.iter()).any(|tear| tear.usage(&from) > 1.0 && tear.usage(&to) < 1.0)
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

    pub fn per_force(&self) -> f64 {
        self.per_force
    }

    pub fn per_length(&self) -> f64 {
        self.per_length
    }

    pub fn moment_scale(&self) -> f64 {
        self.force_scale * self.length_scale
    }

    pub(crate) fn whole_meshes(&self) -> &[WholeMesh] {
        (self.whole).get_or_init(|| self.stages.iter().map(WholeMesh::new).collect())
    }

    /// The half meshes for bending along a unit vector, if the section is symmetric about that.
    #[inline]
    pub(crate) fn half_meshes(&self, along: Point) -> Option<&[HalfMesh]> {
        let across = (0..2).find(|&axis| along[axis] == 0.0 && self.mirrored[axis])?;
        let halves = &self.halves[2 * across + usize::from(along[1 - across] < 0.0)];
        let half = |stage| HalfMesh::new(stage, Axes(along));
        Some(halves.get_or_init(|| self.stages.iter().map(half).collect()))
    }
}
