//! Where a path starts, and how it goes on as its FRP is bonded or lost.

use super::ending::RISEN;
use super::peak::find_maxima;
use super::trace::trace;
use super::{Goal, JUMP, Link, Path, PathPoint, share_of};
use crate::corrector::{Guess, Hold, correct};
use crate::error::{Result, require_finite};
use crate::line::{Equilibrium, Line, Strains, curvature};
use crate::uniform::first_limit;
use crate::{End, PreparedSection, ultimate};

/// FRP that was bonded at less curvature than this was bonded to a straight column.
const STRAIGHT: f64 = 1e-9;
/// A cracked section curves about this much more than it shortens, for like forces. It only aims
/// the first step along a load.
const BENDING_FLEXIBILITY: f64 = 5.0;
/// A curve that was cut back to a curvature ends within this share of it.
const AT_END: f64 = 1e-6;
/// Room for the points of most paths.
const USUAL_POINTS: usize = 24;

/// A moment along an angle, under an axial load.
#[derive(Debug, Clone, Copy)]
pub struct Place {
    pub axial_load: f64,
    pub angle: f64,
    /// The path may stop once it has passed this moment.
    pub enough: f64,
}

impl Place {
    pub fn new(axial_load: f64, angle: f64) -> Self {
        Self {
            axial_load,
            angle,
            enough: f64::INFINITY,
        }
    }

    pub fn check(&self) -> Result<()> {
        require_finite(self.axial_load, "axial_loads")?;
        require_finite(self.angle, "angles")
    }

    pub fn line<'a>(&self, prepared: &'a PreparedSection) -> Line<'a> {
        Line::bending(prepared.section.frame(self.angle), self.axial_load)
    }
}

impl<'a> Path<'a> {
    /// The path of a growing moment, or `None` where the axial load cannot be carried.
    pub fn bending(
        prepared: &'a PreparedSection,
        place: Place,
        goal: Goal,
    ) -> Result<Option<Self>> {
        Ok(Self::each_bending(prepared, &[place], goal)?
            .pop()
            .flatten())
    }

    /// The same at many places, side by side.
    pub fn each_bending(
        prepared: &'a PreparedSection,
        places: &[Place],
        goal: Goal,
    ) -> Result<Vec<Option<Self>>> {
        places.iter().try_for_each(Place::check)?;
        let mut paths = Self::unbent(prepared, places, goal);
        for (path, place) in paths.iter_mut().zip(places) {
            if let Some(unbonded) = Self::unbonded(prepared, *place, goal) {
                *path = Some(unbonded);
            }
        }
        Self::trace_new(&mut paths);
        for (path, &place) in paths.iter_mut().zip(places) {
            let Some(path) = path else { continue };
            if let Some(strains) = &path.lost_at {
                return Err(path.lost(strains));
            }
            if let Some(bare) = &prepared.without_frp
                && path.end == End::AxialCollapse
                && prepared.has_passed_event(&path.plane(&path.last().strains), true)
                && let goal = Some(goal).filter(|goal| goal.is_curve())
                && let Some(bare) = Self::bending(bare, place, goal.unwrap_or(Goal::Curve(None)))?
            {
                path.go_on_as(&bare)?;
            }
        }
        Ok(paths)
    }

    /// The path of each growing load to its peak. It is `None` where the section is out of balance
    /// without the load, or where the path is lost.
    pub fn each_loading(prepared: &'a PreparedSection, lines: &[Line<'a>]) -> Vec<Option<Self>> {
        let start = |line: &Line| {
            if prepared.section.is_staged() {
                return settled(line, Strains::zeros());
            }
            // Concrete has no one stiffness at rest, so the first step finds its own direction.
            let way = line.direction();
            let tangent = Strains::new(way[0], BENDING_FLEXIBILITY * way[1], 0.0);
            Some(Equilibrium {
                strains: Strains::zeros(),
                control: 0.0,
                value: 0.0,
                tangent: tangent / tangent.dot(&way),
                slope: 0.0,
                error: 0.0,
            })
        };
        let path = |line: &Line<'a>| Some(Self::new(prepared, *line, start(line)?, Goal::Peak));
        let mut paths = Vec::from_iter(lines.iter().map(path));
        Self::trace_new(&mut paths);
        for path in &mut paths {
            path.take_if(|path| path.lost_at.is_some());
        }
        paths
    }

    #[inline(always)]
    fn new(prepared: &'a PreparedSection, line: Line<'a>, start: Equilibrium, goal: Goal) -> Self {
        let mut points = Vec::with_capacity(USUAL_POINTS);
        points.push(PathPoint {
            link: Link::Smooth,
            is_early: prepared.is_early(&line.plane(&start.strains)),
            ..PathPoint::jumped_to(start)
        });
        Self {
            prepared,
            line,
            bare: None,
            may_recover: false,
            goal,
            until: [f64::INFINITY; 2],
            // Branches lie so close beside a crack that a rough state may be on any.
            is_rough: goal == Goal::Peak && prepared.section.behaviour().cracks_at.is_none(),
            points,
            searched: 0,
            end: End::Requested,
            lost_at: None,
        }
    }

    /// Traces paths from their first points, and finds their maxima.
    fn trace_new(paths: &mut [Option<Self>]) {
        let is_new = |path: &&mut Self| path.bare.is_none();
        let mut new = Vec::with_capacity(paths.len());
        new.extend(paths.iter_mut().flatten().filter(is_new));
        Self::complete(new);
        for path in paths.iter_mut().flatten() {
            // A rough state can lie just past a fold or a limit, where there is no true balance.
            if path.is_rough && path.lost_at.take().is_some() {
                path.is_rough = false;
                path.points.truncate(1);
                path.searched = 0;
                Self::complete(vec![path]);
            }
            path.end_at_fall_after_peak();
        }
    }

    fn complete(mut paths: Vec<&mut Self>) {
        trace(&mut Vec::from_iter(
            paths.iter_mut().map(|path| &mut **path),
        ));
        find_maxima(&mut paths);
    }

    /// Paths of only the state under each axial load alone.
    fn unbent(prepared: &'a PreparedSection, places: &[Place], goal: Goal) -> Vec<Option<Self>> {
        let uniform = &prepared.uniform;
        let lines = Vec::from_iter(places.iter().map(|place| place.line(prepared)));
        let straight = |&Place { axial_load, .. }: &Place| {
            let at_tension_end = uniform
                .end_at(axial_load)
                .is_some_and(|end| end.strain < 0.0);
            (uniform.strain_under(axial_load))
                .filter(|_| uniform.contains(axial_load) && !at_tension_end)
        };
        let strains = Vec::from_iter(places.iter().map(straight));
        let mut guesses = Vec::with_capacity(places.len());
        guesses.extend(
            (lines.iter().zip(&strains))
                .filter_map(|(line, strain)| Some(Guess::new(line, Strains::x() * (*strain)?))),
        );
        let found = correct(Hold::Control, &guesses);
        let mut found = found.iter();
        let mut paths = Vec::from_iter(places.iter().map(|_| None));
        for (index, (place, line)) in places.iter().zip(&lines).enumerate() {
            let Some(strain) = strains[index] else {
                continue;
            };
            // Newton's method may pass over a balance, unless there can only be one.
            let is_first = |start: &&Equilibrium| {
                let is_straight = line.frame.is_symmetric();
                (is_straight && prepared.is_near(line, &start.strains, &(Strains::x() * strain))
                    || prepared.is_early(&line.plane(&start.strains)))
                    && (is_straight && !prepared.section.is_staged()
                        || line.usage(&start.strains) <= 1.0)
            };
            let first = found
                .next()
                .and_then(|found| found.as_ref().filter(is_first));
            if let Some(first) = first
                .copied()
                .or_else(|| slide_to_start(prepared, line, strain))
            {
                paths[index] = Some(Self {
                    // A bent start is only the first that was tried, so a fall below it ends nothing.
                    may_recover: prepared.may_recover_under(place.axial_load)
                        || first.control != 0.0,
                    until: [
                        f64::INFINITY,
                        place.enough / prepared.section.moment_scale(),
                    ],
                    ..Self::new(prepared, *line, first, goal)
                });
            }
        }
        paths
    }

    /// The whole path, if FRP is bonded on the way. It is traced as the bare column's until then.
    fn unbonded(prepared: &'a PreparedSection, place: Place, goal: Goal) -> Option<Self> {
        let (bare, line) = (prepared.without_frp.as_deref()?, place.line(prepared));
        let bonded_at =
            Some(line.frame.strains(&prepared.bonded_at())[1]).filter(|&at| at > STRAIGHT)?;
        let mut path = Self::unbent(bare, &[place], goal).pop()??;
        // FRP that comes into play under another load than its preload makes the moment jump.
        (path.until[0], path.may_recover, path.is_rough) = (bonded_at, true, false);
        // A bare column that only balances when bent needs its FRP from the start.
        (path.start().control == 0.0).then_some(())?;
        Self::complete(vec![&mut path]);
        let last = *path.last();
        let is_asked_to_end = last.value > path.until[1]
            || matches!(goal, Goal::Curve(Some(most)) if path.curvature(&last.strains) > (1.0 - AT_END) * most);
        let is_bonded = path.end == End::Requested && !is_asked_to_end;
        path.bare = Some(Box::new((path.line, [last.control, f64::INFINITY])));
        path.until[0] = f64::INFINITY;
        (path.prepared, path.line) = (prepared, line);
        if is_bonded && path.lost_at.is_none() {
            match path
                .jump(line.direction() * (bonded_at - last.control + share_of(JUMP, bonded_at)))
            {
                Some(end) => path.end = end,
                None => Self::complete(vec![&mut path]),
            }
        }
        Some(path)
    }

    /// Where no balance is left with a part of the FRP, or a tear would close, the rest of it goes too.
    fn go_on_as(&mut self, bare: &Self) -> Result<()> {
        let control = self.last().control;
        let next = control + share_of(JUMP, control);
        // At a fold, the last states are too close to it to be solved again.
        let has_fallen = (bare.last().value - bare.start().value).abs() < RISEN;
        let at_fold = usize::from(bare.end == End::AxialCollapse && !has_fallen);
        let last = &bare.points[(bare.points.len() - 1).saturating_sub(at_fold)].state;
        if (bare.start().control..last.control).contains(&next) {
            self.points.push(PathPoint::jumped_to(bare.at(next)?));
            let later = bare
                .points
                .iter()
                .filter(|point| point.state.control > next);
            self.points.extend(later);
            let bonded = (self.bare.as_ref()).map_or(f64::NEG_INFINITY, |bare| bare.1[0]);
            (self.bare, self.end) = (Some(Box::new((bare.line, [bonded, control]))), bare.end);
        }
        Ok(())
    }
}

/// The state that strains slide to, if it is within the limits.
fn settled(line: &Line, strains: Strains) -> Option<Equilibrium> {
    (line.snap(strains)).filter(|state| line.usage(&state.strains) <= 1.0)
}

/// The state with no curvature along the frame, from the smallest strain that balances the load.
///
/// Near the ends of its axial range, an unsymmetric section can hold the moment in line only while
/// it is bent. The path then starts at the first curvature tried that allows it.
fn slide_to_start(prepared: &PreparedSection, line: &Line, strain: f64) -> Option<Equilibrium> {
    // As the load grows, a section that bends sideways may spare a sheet that a straight one loses.
    let from_rest = (prepared.drops && !line.frame.is_symmetric())
        .then(|| settled(line, Strains::zeros()))
        .flatten();
    let straight = from_rest.or_else(|| settled(line, Strains::x() * strain));
    if straight.is_some() || line.frame.is_symmetric() {
        return straight;
    }
    let crushing = first_limit(&prepared.section, 1.0)?.uniform_strain();
    let strains = |bent: f64| Strains::new(strain.min(crushing / 2.0 - bent.abs()), bent, 0.0);
    (-5..=6)
        .flat_map(|power| [1.0, -1.0].map(|sign| sign * crushing * 2f64.powi(power)))
        .find_map(|bent| settled(line, strains(bent)))
        .or_else(|| {
            // Where the range of curvature is narrow, it lies just short of the ultimate state.
            let last = ultimate::search(line)?;
            let back = |share: f64| last.strains - last.tangent * share * curvature(&last.strains);
            [0.1, 0.01, 0.001]
                .into_iter()
                .find_map(|share| settled(line, back(share)))
        })
}
