//! Scaling a load until it first meets an interaction surface.
//!
//! That is the peak of one trace along the load, or the state on a strain limit where nothing
//! softens. But the surface is defined by bending under constant axial loads, and can have notches
//! that a growing load slips past. Where it can, the answer is checked against the surface itself.

use std::ops::Range;

use fibrecol_materials::roots::{self, Sample};
use fibrecol_section::{Frame, Load, Plane};

use crate::capacity::{Capacities, Capacity, Kind};
use crate::error::{Result, require_finite};
use crate::line::Line;
use crate::newton::BALANCED;
use crate::path::{Path, Place};
use crate::ultimate;

/// A load is axial below this eccentricity, and its capacity below the second, in length scales.
const AXIAL_LOAD: f64 = 1e-12;
const AXIAL_CAPACITY: f64 = 1e-9;
/// A capacity below this is the rounding of a section that cannot carry the load at all.
const LEAST_CAPACITY: f64 = 1e-6;
/// Where nothing softens, a concavity is looked for above this share of the squash load, at this spacing.
const CONCAVE_FROM: f64 = 0.85;
const CONCAVE_STEP: f64 = 0.01;
/// Where the concrete softens, a trace is checked above this share of the squash load.
const NEAR_SQUASHING: f64 = 0.9;
/// An unsymmetric section bends sideways near either end of its range, and is checked outside these shares.
const UNSYMMETRIC_TRUST: Range<f64> = 0.0..0.75;
/// Where a trace dips, the surface is solved at these multiples of the top before the dip.
const PAST_TOP: [f64; 2] = [1.002, 1.03];
/// The end of the axial range is a point by itself, so the surface is also solved at this share of it.
const SHORT_OF_END: f64 = 0.995;
/// Just short of its own end, a bare column collapses before it is bent enough for its FRP to be bonded.
const NEAR_BARE_END: [f64; 2] = [SHORT_OF_END, 0.9999];
/// A trace and the surface agree within this share of the load: each has the accuracy of a peak.
const AGREEMENT: f64 = 2e-5;
/// No stress is farther from the centroid than this many length scales, with a margin.
const FARTHEST_LEVER: f64 = 6.0;
/// A scan outwards starts at this share of the way, or just past an estimate, and grows by a factor.
const FIRST_SHARE: f64 = 0.2;
const PAST_ESTIMATE: f64 = 1.01;
const SCAN_GROWTH: f64 = 1.15;
/// The spare moment that stands for a load outside the axial range.
const OUT_OF_RANGE: f64 = -0.1;
/// A surface with its tip at the origin is looked into so many times, each a quarter as far.
const TIP_TRIES: usize = 8;
/// A crossing is placed to this share. A spare moment that is still short by the second lies
/// past a step in the surface.
const CROSSING: f64 = 1e-8;
const STEP: f64 = 1e-6;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Utilisation {
    NoLoad,
    /// No multiple of the load can be carried, as with a pull on plain concrete.
    NeverInside,
    /// The load over `ratio` is the `capacity`.
    Of {
        ratio: f64,
        capacity: Capacity,
    },
}

impl Utilisation {
    pub fn ratio(&self) -> Option<f64> {
        match *self {
            Self::NoLoad => Some(0.0),
            Self::NeverInside => None,
            Self::Of { ratio, .. } => Some(ratio),
        }
    }

    fn at((factor, capacity): (f64, Capacity)) -> Self {
        Self::Of {
            ratio: factor.recip(),
            capacity,
        }
    }
}

/// The utilisations of loads that are alike, side by side.
pub fn utilisations(surface: Capacities, loads: &[Load]) -> Result<Vec<Utilisation>> {
    let prepared = surface.prepared;
    let plain: Vec<_> = (loads.iter().map(|load| plain(surface, load))).collect::<Result<_>>()?;
    let others = || {
        loads
            .iter()
            .zip(&plain)
            .filter(|pair| pair.1.is_none())
            .map(|pair| pair.0)
    };
    let (lines, sizes): (Vec<_>, Vec<_>) = others()
        .map(|load| Line::through(&prepared.section, load))
        .unzip();
    let mut tops = vec![None; lines.len()];
    let states = match surface.traced_to {
        None => ultimate::along(prepared, &lines),
        // A trace that is lost leaves the answer to the scan, which has its own errors.
        Some(Kind::Peak) => {
            let paths = Path::each_loading(prepared, &lines);
            tops = Vec::from_iter(paths.iter().map(|path| path.as_ref()?.top_before_dip()));
            Vec::from_iter(paths.iter().map(|path| Some(*path.as_ref()?.peak())))
        }
        Some(Kind::Ultimate) => vec![None; lines.len()],
    };
    let (uniform, length) = (&prepared.uniform, prepared.section.length_scale());
    let mut scanned = others().enumerate().map(|(index, load)| {
        let size = sizes[index];
        let estimate =
            states[index].map(|state| (state.value / size, Capacity::new(&lines[index], &state)));
        let force = uniform.compression.force - uniform.tension.force;
        let mut scan = Scan {
            surface,
            load,
            frame: &lines[index].frame,
            greatest: (uniform.end_towards(load.p) / load.p)
                .abs()
                .min(FARTHEST_LEVER * force * length / load.moment()),
            size,
            top: tops[index].map(|top| top / size),
            nearby: [estimate.map(|(_, capacity)| capacity.plane), None],
            tried: Vec::new(),
        };
        scan.first_crossing(estimate)
    });
    (plain
        .iter()
        .filter_map(|found| found.map(Ok).or_else(|| scanned.next())))
    .collect()
}

/// The utilisation of a load that needs no search.
fn plain(surface: Capacities, load: &Load) -> Result<Option<Utilisation>> {
    require_finite(load.p + load.moment(), "loads")?;
    let end = surface.prepared.uniform.end_towards(load.p);
    let length = surface.prepared.section.length_scale();
    if load.p == 0.0 && load.moment() == 0.0 {
        return Ok(Some(Utilisation::NoLoad));
    }
    if load.p != 0.0 && end == 0.0 {
        return Ok(Some(Utilisation::NeverInside));
    }
    if load.moment() <= AXIAL_LOAD * load.p.abs() * length
        && let Some(Some(capacity)) = surface.at_range_end(end, 0.0)
        && capacity.load.moment() <= AXIAL_CAPACITY * end.abs() * length
    {
        let ratio = load.p / end;
        return Ok(Some(Utilisation::Of { ratio, capacity }));
    }
    Ok(None)
}

/// Compares multiples of a load with the surface at their axial loads.
struct Scan<'a> {
    surface: Capacities<'a>,
    load: &'a Load,
    frame: &'a Frame<'a>,
    /// No greater multiple can be carried.
    greatest: f64,
    /// The size of the load, in the section's scale.
    size: f64,
    /// The multiple from which the trace fell, before it rose to its peak.
    top: Option<f64>,
    /// The last state on each side, to start from.
    nearby: [Option<Plane>; 2],
    tried: Vec<(f64, Capacity)>,
}

impl Scan<'_> {
    /// The moment that the surface has to spare over a multiple, in the section's scale.
    fn spare(&mut self, factor: f64) -> Result<Sample> {
        let (section, load) = (&self.surface.prepared.section, self.load);
        // With unequal steel the surface need not surround the axis, so the near side can govern too.
        let sides = if section.mirrored() == [true; 2] {
            1
        } else {
            2
        };
        let mut least: Option<(f64, Capacity)> = None;
        for (side, nearby) in [1.0, -1.0].into_iter().zip(&mut self.nearby).take(sides) {
            let angle = load.angle() + 90.0 * (1.0 - side);
            let place = Place::new(factor * load.p, angle);
            let Some(capacity) = self.surface.at(place, nearby.as_ref())? else {
                return Ok((factor, OUT_OF_RANGE));
            };
            *nearby = Some(capacity.plane);
            let spare = (capacity.moment_along(angle) - side * factor * load.moment())
                / section.moment_scale();
            least = least
                .filter(|least| least.0 < spare)
                .or(Some((spare, capacity)));
        }
        self.tried
            .extend(least.map(|(_, capacity)| (factor, capacity)));
        Ok((factor, least.map_or(OUT_OF_RANGE, |least| least.0)))
    }

    /// The multiples at which the surface can have a notch or a concavity.
    fn notches(&self) -> Vec<f64> {
        let (uniform, p) = (&self.surface.prepared.uniform, self.load.p);
        let levels = uniform.notches(p > 0.0).iter().copied();
        let steps = ((1.0 - CONCAVE_FROM) / CONCAVE_STEP).round() as u8;
        let concave = (0..steps)
            .filter(|_| self.surface.traced_to.is_none())
            .map(|step| {
                (CONCAVE_FROM + CONCAVE_STEP * f64::from(step)) * uniform.compression.force
            });
        // FRP that is bonded to a bent column carries nothing until then.
        let bare = self
            .surface
            .prepared
            .without_frp
            .as_ref()
            .filter(|_| self.surface.prepared.section.is_staged());
        let bare_end = (bare.into_iter())
            .flat_map(|bare| NEAR_BARE_END.map(|share| share * bare.uniform.end_towards(p)));
        let past_top = self
            .top
            .into_iter()
            .flat_map(|top| PAST_TOP.map(|share| share * top));
        levels
            .chain(concave)
            .chain(bare_end)
            .map(|level| level / p)
            .chain(past_top)
            .collect()
    }

    fn first_crossing(&mut self, estimate: Option<(f64, Capacity)>) -> Result<Utilisation> {
        let (prepared, load) = (self.surface.prepared, self.load);
        let size = self.size;
        let estimate = estimate
            .filter(|(factor, _)| *factor <= self.greatest && factor * size > LEAST_CAPACITY);
        let reach = estimate.map_or(self.greatest, |(factor, _)| factor);
        let mut factors = self.notches();
        let lowest_notch = factors
            .iter()
            .copied()
            .filter(|&factor| factor > 0.0)
            .fold(f64::INFINITY, f64::min);
        // FRP that is bonded under load or drops, and cracks, make the state depend on the way to it.
        let depends_on_path =
            prepared.without_frp.is_some() || !prepared.section.events().is_empty();
        // There a growing load can bend the section the wrong way, and miss a later peak.
        let share = reach * load.p / prepared.uniform.compression.force;
        let is_near_end = match prepared.section.mirrored() {
            [true, true] => share > NEAR_SQUASHING,
            _ => !UNSYMMETRIC_TRUST.contains(&share),
        };
        // A bar far off the centre hardens under less pull than all of them together would.
        let may_pass_limit = prepared.section.mirrored() != [true; 2]
            && !ultimate::meets_limit_once(prepared, self.frame, load.p);
        let is_doubtful = depends_on_path
            || may_pass_limit
            || prepared.uniform.hardens_under(reach * load.p)
            || (self.surface.traced_to.is_some() && (lowest_notch < reach || is_near_end));
        if let Some(found) = estimate.filter(|_| !is_doubtful && reach <= lowest_notch) {
            return Ok(Utilisation::at(found));
        }
        let mut stride = PAST_ESTIMATE * reach;
        if estimate.is_none() {
            let in_bending = self.spare(0.0)?.1 * prepared.section.moment_scale() / load.moment();
            stride = FIRST_SHARE
                * if in_bending > BALANCED * reach {
                    in_bending.min(reach)
                } else {
                    reach
                };
        }
        let strides = std::iter::successors(Some(stride), |factor| Some(factor * SCAN_GROWTH));
        factors.extend(strides.take_while(|&factor| factor > 0.0 && factor < self.greatest));
        // The load itself is tried too, so that it never passes in a notch narrower than a step.
        factors.extend((is_doubtful || estimate.is_none() || lowest_notch < 1.0).then_some(1.0));
        factors.extend([reach, SHORT_OF_END * self.greatest, self.greatest]);
        factors.retain(|&factor| factor > 0.0 && factor <= self.greatest);
        factors.sort_by(f64::total_cmp);
        factors.dedup();
        let mut inside = None;
        for factor in factors {
            let found = estimate.filter(|_| factor == reach);
            if let Some(found) = found.filter(|_| !is_doubtful) {
                return Ok(Utilisation::at(found));
            }
            let sample = self.spare(factor)?;
            let agreed = AGREEMENT * factor * size;
            match found {
                Some(found) if sample.1.abs() <= agreed => return Ok(Utilisation::at(found)),
                _ if sample.1 <= 0.0 || factor == self.greatest => {
                    return self.narrow(inside, sample);
                }
                _ => inside = Some(sample),
            }
        }
        Ok(Utilisation::NeverInside)
    }

    /// The crossing between the last multiple that is inside, if any, and the first that is not.
    fn narrow(&mut self, inside: Option<Sample>, mut high: Sample) -> Result<Utilisation> {
        let mut low = inside.map_or_else(|| self.spare(0.0), Ok)?;
        // Without bars the surface has its tip at the origin, so look for any inside at all.
        let is_at_tip = |low: &Sample| low.0 == 0.0 && low.1 <= BALANCED;
        for _ in 0..TIP_TRIES {
            if is_at_tip(&low) {
                let nearer = self.spare(high.0 / 4.0)?;
                *(if nearer.1 > BALANCED {
                    &mut low
                } else {
                    &mut high
                }) = nearer;
            }
        }
        if is_at_tip(&low) {
            return Ok(Utilisation::NeverInside);
        }
        let mut factor = high.0;
        if high.1 < 0.0 {
            let spare = |factor| self.spare(factor).map(|sample| sample.1);
            let [best, other] =
                roots::narrow(spare, low, high, CROSSING * high.0, CROSSING * low.1)?;
            factor = if best.1 < -STEP { other.0 } else { best.0 };
        }
        let found = self
            .tried
            .iter()
            .rfind(|tried| tried.0 == factor && factor * self.size > LEAST_CAPACITY);
        Ok(found.map_or(Utilisation::NeverInside, |&found| Utilisation::at(found)))
    }
}
