//! The section under one strain all over: its axial range, and where a curve starts.

use std::sync::OnceLock;

use fibrecol_materials::{Law, Piece};
use fibrecol_section::{Plane, Section, StrainLimit};

/// Forces that differ by this share are equal, and the first of them is the peak.
const ROUNDING: f64 = 1e-12;
/// The strain that stands for the tension end of a section that carries no pull.
const ANY_PULL: f64 = 1e-3;
/// A load within this share of the range from an end of it has only that end's uniform strain.
const AT_END: f64 = 1e-6;
/// Bars harden if they carry this many times their yield force, and skew bending makes some yield
/// from this share of it.
const HARDENS: f64 = 1.001;
const NEAR_YIELD: f64 = 0.8;
/// A shallower dip, as a share of the force, is within the error of fitted laws.
const LEAST_DIP: f64 = 1e-4;
/// A bent section can carry a little more than a straight one that has softened.
const NEARLY_REGAINED: f64 = 0.98;
/// Where notches are looked for: as shares of a dip from its bottom, and of the pull at yield.
const ACROSS_DIP: [f64; 9] = [-0.02, 0.02, 0.25, 0.5, 0.75, 0.9, 0.98, 1.02, 1.25];
const ABOUT_YIELD: [f64; 4] = [0.9, 0.97, 1.001, 1.03];
/// Past that they are looked for at pulls that grow by this factor, up to so many times.
const PAST_YIELD: f64 = 1.04;
const MOST_PAST_YIELD: usize = 30;

/// A strain, and the axial force there.
#[derive(Debug, Clone, Copy)]
pub struct Extreme {
    pub strain: f64,
    pub force: f64,
}

/// Axial force against uniform strain, between the section's strain limits.
pub struct Uniform {
    /// Its stretches in tension and in compression, each in order of strain.
    stretches: [Vec<Piece>; 2],
    at_rest: f64,
    /// The most that the force rises to after it has fallen.
    regained: f64,
    notches: [OnceLock<Vec<f64>>; 2],
    pub compression: Extreme,
    pub tension: Extreme,
}

/// Reads a law just short of a drop, whatever the rounding.
pub const JUST_BEFORE: f64 = 1e-14;

/// The limit that uniform compression (`side` 1) or tension (−1) meets first.
pub fn first_limit(section: &Section, side: f64) -> Option<&StrainLimit> {
    section
        .limits()
        .iter()
        .map(|limit| limit.governing(&Plane::uniform(side)).0)
        .filter(|limit| limit.strain * side > 0.0)
        .min_by(|a, b| (side * a.uniform_strain()).total_cmp(&(side * b.uniform_strain())))
}

/// The stretches between two strains over which a law only rises or only falls, in order.
fn stretches(law: &Law, from: f64, to: f64) -> Vec<Piece> {
    let mut stretches = Vec::with_capacity(law.pieces().len() + 2);
    for piece in law.pieces() {
        let piece = Piece {
            from: piece.from.max(from),
            to: piece.to.min(to),
            ..*piece
        };
        let mut from = piece.from;
        for to in piece
            .turning_points()
            .chain([piece.to])
            .filter(|&to| to > piece.from)
        {
            stretches.push(Piece { from, to, ..piece });
            from = to;
        }
    }
    stretches
}

fn ends(stretch: &Piece) -> [Extreme; 2] {
    [(stretch.from, JUST_BEFORE), (stretch.to, -JUST_BEFORE)].map(|(strain, inwards)| Extreme {
        strain: strain + inwards,
        force: stretch.stress(strain),
    })
}

fn highest(stretches: &[Piece]) -> Extreme {
    let none = Extreme {
        strain: 0.0,
        force: f64::NEG_INFINITY,
    };
    stretches.iter().flat_map(ends).fold(none, |best, next| {
        if next.force - ROUNDING * next.force.abs() > best.force {
            next
        } else {
            best
        }
    })
}

fn regained(stretches: &[Piece]) -> f64 {
    let forces = (stretches.iter()).map(|stretch| ends(stretch).map(|end| end.force));
    let later = forces.skip_while(|[from, to]| to >= from);
    later.fold(
        0.0,
        |most, [from, to]| if to > from { to.max(most) } else { most },
    )
}

/// The greatest force up to a strain, where it is first reached.
pub fn peak(force: &Law, last: f64) -> Extreme {
    let peak = highest(&stretches(force, 0.0, last));
    Extreme {
        force: peak.force.max(force.stress(0.0)),
        ..peak
    }
}

impl Uniform {
    pub fn new(section: &Section) -> Self {
        let parts = section.uniform();
        let mut force = parts.concrete.plus(&parts.steel);
        if !parts.frp.pieces().is_empty() {
            force = force.plus(&parts.frp);
        }
        let strains = [-1.0, 1.0]
            .map(|side| first_limit(section, side).map_or(0.0, StrainLimit::uniform_strain));
        let none = Extreme {
            strain: -ANY_PULL,
            force: 0.0,
        };
        let pulled = stretches(&force, strains[0], 0.0);
        let tension = pulled.iter().flat_map(ends).rev().fold(none, |best, next| {
            if next.force < best.force { next } else { best }
        });
        let pushed = stretches(&force, 0.0, strains[1]);
        Self {
            regained: regained(&pushed),
            compression: highest(&pushed),
            tension,
            at_rest: force.stress(0.0),
            notches: Default::default(),
            stretches: [pulled, pushed],
        }
    }

    /// The strain at which a load that grows from nothing reaches `load`.
    pub fn strain_under(&self, load: f64) -> Option<f64> {
        if load == self.at_rest {
            return Some(0.0);
        }
        // Rounding leaves hairline gaps between stretches, so only the far end of each is tested.
        let [pulled, pushed] = &self.stretches;
        let (stretch, near) = if load > self.at_rest {
            pushed
                .iter()
                .find(|stretch| stretch.stress(stretch.to) >= load)
                .map(|stretch| (stretch, stretch.from))?
        } else {
            pulled
                .iter()
                .rfind(|stretch| stretch.stress(stretch.from) <= load)
                .map(|stretch| (stretch, stretch.to))?
        };
        let holds_it = stretch.stress(stretch.from) <= load && stretch.stress(stretch.to) >= load;
        Some(if holds_it {
            stretch.strain_at(load)
        } else {
            near
        })
    }

    /// The greatest force from no strain up to a compressive one, and at least zero.
    pub fn greatest_up_to(&self, strain: f64) -> f64 {
        let before = self.stretches[1]
            .iter()
            .take_while(|stretch| stretch.from <= strain);
        before
            .map(|stretch| stretch.stress(stretch.to.min(strain)))
            .fold(self.at_rest.max(0.0), f64::max)
    }

    /// The end of the axial range that a growing load heads for.
    pub fn end_towards(&self, load: f64) -> f64 {
        [self.tension, self.compression][usize::from(load > 0.0)].force
    }

    /// The end of the axial range that a load lies on.
    pub fn end_at(&self, load: f64) -> Option<Extreme> {
        let near = AT_END * (self.compression.force - self.tension.force);
        [self.compression, self.tension]
            .into_iter()
            .find(|end| (load - end.force).abs() <= near)
    }

    /// The pull at which the bars yield, if more can be carried after that.
    fn yield_before_hardening(&self) -> Option<f64> {
        let at_yield = self.stretches[0]
            .last()
            .map(|elastic| elastic.stress(elastic.from))?;
        (self.tension.force < HARDENS * at_yield).then_some(at_yield)
    }

    /// The greatest pull over that at the first kink in tension, and at least 1. Where locked-in
    /// strains leave no pull at that kink, it has no bound.
    pub fn hardening(&self) -> f64 {
        match self.yield_before_hardening() {
            None => 1.0,
            Some(at_yield) if at_yield < 0.0 => self.tension.force / at_yield,
            Some(_) => f64::INFINITY,
        }
    }

    /// Whether a pull is near or past the bars' yield, where they go on to harden.
    pub fn hardens_under(&self, load: f64) -> bool {
        self.yield_before_hardening()
            .is_some_and(|at_yield| load < NEAR_YIELD * at_yield)
    }

    /// Each `[top, bottom]` through which the force dips on its way to the end of its range, in
    /// compression (`side` 1) or in tension (−1).
    fn dips(&self, side: f64) -> Vec<[f64; 2]> {
        let [pulled, pushed] = &self.stretches;
        let forces: Vec<f64> = match side > 0.0 {
            true => pushed.iter().flat_map(ends).map(|end| end.force).collect(),
            false => pulled
                .iter()
                .flat_map(ends)
                .rev()
                .map(|end| -end.force)
                .collect(),
        };
        let (mut dips, mut top, mut bottom) = (Vec::new(), 0.0, 0.0);
        for force in forces {
            if force > top {
                // The force at no strain can be a rounding error below zero, which is no dip.
                let is_dip = top > 0.0 && bottom < top * (1.0 - LEAST_DIP);
                dips.extend(is_dip.then_some([side * top, side * bottom]));
                (top, bottom) = (force, force);
            }
            bottom = bottom.min(force);
        }
        dips
    }

    /// Whether the force falls, and later rises to near a load or past it.
    pub fn regains(&self, load: f64) -> bool {
        load > 0.0 && self.regained > NEARLY_REGAINED * load
    }

    /// Whether the force is near a load, or past it, anywhere beyond a compressive strain.
    pub fn carries_past(&self, strain: f64, load: f64) -> bool {
        let pushed = &self.stretches[1];
        // The edge of a bent section can pass the last uniform strain.
        let strain = pushed.last().map_or(strain, |last| last.to.min(strain));
        let later = pushed.iter().filter(|stretch| stretch.to >= strain);
        let mut forces = later.flat_map(|stretch| {
            [stretch.from.max(strain), stretch.to].map(|at| stretch.stress(at))
        });
        forces.any(|force| force > NEARLY_REGAINED * load)
    }

    /// The pulls, or the loads in compression, at which an interaction surface can have a notch.
    pub fn notches(&self, in_compression: bool) -> &[f64] {
        let side = if in_compression { 1.0 } else { -1.0 };
        self.notches[usize::from(in_compression)].get_or_init(|| self.find_notches(side))
    }

    fn find_notches(&self, side: f64) -> Vec<f64> {
        let across =
            |[top, bottom]: [f64; 2]| ACROSS_DIP.map(|share| bottom + share * (top - bottom));
        let about = |force: f64| ABOUT_YIELD.map(|share| share * force);
        // Bars that harden one after another leave concavities all the way to the greatest pull.
        let at_yield = self.yield_before_hardening().filter(|_| side < 0.0);
        let beyond = std::iter::successors(at_yield, |pull| Some(pull * PAST_YIELD)).skip(2);
        let concavities = (at_yield.into_iter().flat_map(about)).chain(
            beyond
                .take_while(|&pull| pull > self.tension.force)
                .take(MOST_PAST_YIELD),
        );
        // A greater pull than the bars alone can hold ends a curve as soon as a sheet drops.
        let bars_alone = self.stretches[0]
            .first()
            .map(|last| last.stress(last.from))
            .filter(|&force| side < 0.0 && force > self.tension.force / HARDENS);
        let step = bars_alone.map(about);
        self.dips(side)
            .into_iter()
            .flat_map(across)
            .chain(concavities)
            .chain(step.into_iter().flatten())
            .collect()
    }

    pub fn contains(&self, load: f64) -> bool {
        (self.tension.force..=self.compression.force).contains(&load)
    }
}
