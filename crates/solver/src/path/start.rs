//! Where a path starts, and how it goes on once its FRP is lost.

use fibrecol_section::Load;

use super::trace::{JUMP, SEARCHED_USAGE, sliver};
use super::{Goal, Link, Path};
use crate::error::Result;
use crate::lanes::{Lane, alone};
use crate::line::{Equilibrium, Line, Strains, curvature};
use crate::uniform::first_limit;
use crate::{End, PreparedSection, ultimate};

/// FRP that was bonded at less curvature than this was bonded to a straight column.
const STRAIGHT: f64 = 1e-9;
/// A cracked section curves about this much more than it shortens, for like forces. It only aims
/// the first step along a load.
const BENDING_FLEXIBILITY: f64 = 5.0;
/// Room for the points of most paths.
const USUAL_POINTS: usize = 24;

impl<'a> Path<'a> {
    /// The path of a moment along `angle`, or `None` where the axial load cannot be carried.
    pub async fn bending(
        prepared: &'a PreparedSection,
        axial_load: f64,
        angle: f64,
        goal: Goal,
        lane: Option<&Lane>,
    ) -> Result<Option<Self>> {
        let Some(mut path) = Self::unbent(prepared, axial_load, angle, lane).await else {
            return Ok(None);
        };
        path.trace(goal, lane).await?;
        if let Some(bare) = &prepared.without_frp
            && path.end == End::AxialCollapse
            && path.has_passed_event(path.last(), true)
            && let Some(mut bare) = alone(Self::unbent(bare, axial_load, angle, None))
        {
            alone(bare.trace(
                if goal.is_curve() {
                    goal
                } else {
                    Goal::Curve(None)
                },
                None,
            ))?;
            path.go_on_as(&bare)?;
        }
        Ok(Some(path))
    }

    /// The path of a growing load to its peak, and the value of the load itself. It is `None` where
    /// the section is out of balance without the load.
    pub async fn loading(
        prepared: &'a PreparedSection,
        load: &Load,
        lane: Option<&Lane>,
    ) -> Result<Option<(Self, f64)>> {
        let (line, size) = Line::through(&prepared.section, load);

        let start = if prepared.section.is_staged() {
            settled(&line, lane, Strains::zeros()).await
        } else {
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
        let Some(start) = start else { return Ok(None) };
        let mut path = Self::new(prepared, line, start);
        path.trace(Goal::Peak, lane).await?;
        Ok(Some((path, size)))
    }

    fn new(prepared: &'a PreparedSection, line: Line<'a>, start: Equilibrium) -> Self {
        let mut path = Self {
            prepared,
            line,
            before_frp: None,
            after_frp: None,
            may_recover: false,
            goal: Goal::Peak,
            is_rough: false,
            points: Vec::with_capacity(USUAL_POINTS),
            end: End::Requested,
        };
        let is_early = !path.has_passed_event(&start, false);
        path.points.push(path.point(start, Link::Smooth, is_early));
        path
    }

    /// A path of only the state under the axial load alone.
    async fn unbent(
        prepared: &'a PreparedSection,
        axial_load: f64,
        angle: f64,
        lane: Option<&Lane>,
    ) -> Option<Self> {
        let line_of = |prepared: &'a PreparedSection| {
            Line::bending(prepared.section.frame(angle), axial_load)
        };
        let line = line_of(prepared);
        let unbonded = prepared.without_frp.as_deref().and_then(|bare| {
            let bonded_at = line.frame.strains(&prepared.bonded_at())[1];
            let first = (bonded_at > STRAIGHT)
                .then(|| alone(start(bare, &line_of(bare), None, axial_load)))??;
            (first.control < bonded_at).then(|| (first, (line_of(bare), bonded_at)))
        });
        let first = match unbonded {
            Some((first, _)) => first,
            None => start(prepared, &line, lane, axial_load).await?,
        };
        Some(Self {
            before_frp: unbonded.map(|(_, before)| before),
            // FRP that comes into play under another load than its preload makes the moment jump.
            may_recover: unbonded.is_some() || prepared.may_recover_under(axial_load),
            ..Self::new(prepared, line, first)
        })
    }

    /// Where no balance is left with a part of the FRP, the rest of it goes too.
    fn go_on_as(&mut self, bare: &Self) -> Result<()> {
        let control = self.last().control;
        let next = control + sliver(JUMP, control);
        if (bare.start().control..bare.last().control).contains(&next) {
            self.points
                .push(self.point(bare.at(next)?, Link::Jump, false));
            let later = bare
                .points
                .iter()
                .filter(|point| point.state.control > next);
            self.points.extend(later);
            (self.after_frp, self.end) = (Some((bare.line, control)), bare.end);
        }
        Ok(())
    }
}

/// The state that strains slide to, if it is within the limits.
async fn settled(line: &Line<'_>, lane: Option<&Lane>, strains: Strains) -> Option<Equilibrium> {
    let state = line.settle(lane, strains, |strains| {
        line.usage(strains) < SEARCHED_USAGE
    });
    state
        .await
        .filter(|state| line.usage(&state.strains) <= 1.0)
}

/// The state with no curvature along the frame, at the smallest strain that balances the load.
///
/// Near the ends of its axial range, an unsymmetric section can hold the moment in line only while
/// it is bent. The path then starts at the first curvature tried that allows it.
async fn start(
    prepared: &PreparedSection,
    line: &Line<'_>,
    lane: Option<&Lane>,
    axial_load: f64,
) -> Option<Equilibrium> {
    let uniform = &prepared.uniform;
    let at_tension_end = uniform
        .end_at(axial_load)
        .is_some_and(|end| end.strain < 0.0);
    let strain = (uniform.strain_under(axial_load))
        .filter(|_| uniform.contains(axial_load) && !at_tension_end)?;
    let straight = settled(line, lane, Strains::new(strain, 0.0, 0.0)).await;
    if straight.is_some() || line.frame.is_symmetric() {
        return straight;
    }
    let crushing = first_limit(&prepared.section, 1.0)?.uniform_strain();
    let settled = |strains| alone(settled(line, None, strains));
    (-5..=6)
        .flat_map(|power| [1.0, -1.0].map(|sign| sign * crushing * 2f64.powi(power)))
        .find_map(|bent| {
            settled(Strains::new(
                strain.min(crushing / 2.0 - bent.abs()),
                bent,
                0.0,
            ))
        })
        .or_else(|| {
            // Where the range of curvature is narrow, it lies just short of the ultimate state.
            let last = ultimate::search(line)?;
            let back = |share: f64| last.strains - last.tangent * share * curvature(&last.strains);
            [0.1, 0.01, 0.001]
                .into_iter()
                .find_map(|share| settled(back(share)))
        })
}
