//! The events that a state is solved onto exactly: a strain limit, a sheet that drops, a first crack
//! and, where the peak may lie there, a bar that yields.

use fibrecol_section::{Point, StrainLimit};

use crate::line::{Line, Strains};

/// A state at an event is solved for this share short of it, so that its slope is that before it.
pub const SHORT: f64 = 1e-9;

/// A limit that a move passes.
#[derive(Clone, Copy)]
pub struct Passing<'a> {
    /// It is passed once all of these are.
    limits: &'a [StrainLimit],
    /// −1 where the strain comes back within the limit, else 1.
    sense: f64,
    /// The share of the move at which it is passed, and the strains there.
    pub share: f64,
    pub near: Strains,
}

impl<'a> Passing<'a> {
    /// Where the usage of limits passes 1 on a straight move.
    fn new(
        limits: &'a [StrainLimit],
        [before, after]: [f64; 2],
        [from, to]: [&Strains; 2],
    ) -> Self {
        let share = ((1.0 - before) / (after - before)).max(0.0);
        Self {
            limits,
            sense: (after - before).signum(),
            share,
            near: from.lerp(to, share),
        }
    }

    /// The same for one limit, if the move passes it either way. One that it starts on, or stops
    /// just short of, has been dealt with.
    #[inline]
    pub fn over(
        limit: &'a StrainLimit,
        [before, after]: [f64; 2],
        ends: [&Strains; 2],
    ) -> Option<Self> {
        ((before - 1.0).abs() > 2.0 * SHORT && (before > 1.0) != (after > 1.0))
            .then(|| Self::new(std::slice::from_ref(limit), [before, after], ends))
    }

    /// The first limit, drop or crack that a straight move passes.
    pub fn first(line: &Line<'a>, from: &Strains, to: &Strains) -> Option<Self> {
        let (section, start, plane) = (line.section(), line.plane(from), line.plane(to));
        let mut first = None::<Self>;
        let mut note = |passing: Self| {
            first = first
                .filter(|first| first.share <= passing.share)
                .or(Some(passing));
        };
        for group in section.limits() {
            let after = group.governing(&plane).1;
            if after > 1.0 {
                let before = group.governing(&start).1;
                note(Self::new(group.limits(), [before, after], [from, to]));
            }
        }
        let passed = |limit: &'a StrainLimit| {
            Self::over(
                limit,
                [limit.usage(&start), limit.usage(&plane)],
                [from, to],
            )
        };
        section.events().iter().filter_map(passed).for_each(note);
        first
    }

    /// The limit that a uniform change of strain reaches last, that change, and where it is read.
    pub fn last(&self, line: &Line, strains: &Strains) -> (&'a StrainLimit, f64, Point) {
        let plane = line.plane(strains);
        let shifts = self.limits.iter().map(|limit| {
            let (strain, point) = limit.gauge.read(&plane);
            (
                limit,
                (1.0 - self.sense * SHORT) * limit.strain - strain,
                point,
            )
        });
        shifts
            .max_by(|a, b| (a.1 * a.0.strain.signum()).total_cmp(&(b.1 * b.0.strain.signum())))
            .expect("it holds a limit")
    }

    /// Moves strains onto the limit, keeping their curvature, and gives the way that passes it.
    pub fn pin(&self, line: &Line, strains: Strains) -> [Strains; 2] {
        let (limit, shift, point) = self.last(line, &strains);
        let outwards = line.frame.lever(point) * self.sense * limit.strain.signum();
        [strains + Strains::x() * shift, outwards]
    }
}
