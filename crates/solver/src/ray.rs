//! Scaling a load until it first meets an interaction surface.

use fibrecol_materials::roots::{self, Sample};
use fibrecol_section::{Load, Plane};

use crate::PreparedSection;
use crate::SolveError;
use crate::error::{Result, require_finite};
use crate::ultimate::{Capacity, at_range_end};

/// Where nothing softens, a waist is looked for above this share of the squash load, at this spacing.
const WAIST_FROM: f64 = 0.85;
const WAIST_STEP: f64 = 0.01;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Reach {
    NoLoad,
    /// No multiple of the load can be carried, as with a pull on plain concrete.
    NeverInside,
    /// The load over `utilisation` is the `capacity`.
    To {
        utilisation: f64,
        capacity: Capacity,
    },
}

impl Reach {
    pub fn utilisation(&self) -> Option<f64> {
        match *self {
            Self::NoLoad => Some(0.0),
            Self::NeverInside => None,
            Self::To { utilisation, .. } => Some(utilisation),
        }
    }
}

/// The end of the axial range that a load heads for.
fn axial_end(prepared: &PreparedSection, load: &Load) -> f64 {
    if load.p > 0.0 {
        prepared.uniform.compression.force
    } else {
        prepared.uniform.tension.force
    }
}

/// Answers for no load, and for an axial load on a section that needs no moment to carry it.
pub(crate) fn without_search(prepared: &PreparedSection, load: &Load) -> Result<Option<Reach>> {
    require_finite(load.p + load.moment(), "loads")?;
    if load.moment() > 1e-12 * load.p.abs() * prepared.section.length_scale() {
        return Ok(None);
    }
    if load.p == 0.0 {
        return Ok(Some(Reach::NoLoad));
    }
    let end = axial_end(prepared, load);
    if end == 0.0 {
        return Ok(Some(Reach::NeverInside));
    }
    let capacity = at_range_end(prepared, end, 0.0)
        .flatten()
        .filter(|capacity| {
            capacity.load.moment() <= 1e-9 * end.abs() * prepared.section.length_scale()
        });
    Ok(capacity.map(|capacity| Reach::To {
        utilisation: load.p / end,
        capacity,
    }))
}

/// The bottom of a dip that the middle of three samples lies in, or any point of it below zero.
/// A notch is deepest at a sheer edge, so this only halves, and assumes nothing smooth.
fn deepest(
    mut margin: impl FnMut(f64) -> Result<f64>,
    [mut before, mut lowest, mut after]: [Sample; 3],
) -> Result<Sample> {
    for _ in 0..14 {
        let goes_on = after.0 - lowest.0 > lowest.0 - before.0;
        let (near, far) = if goes_on {
            (&mut before, &mut after)
        } else {
            (&mut after, &mut before)
        };
        let factor = (lowest.0 + far.0) / 2.0;
        let sample = (factor, margin(factor)?);
        if sample.1 < lowest.1 {
            (*near, lowest) = (lowest, sample);
        } else {
            *far = sample;
        }
        if lowest.1 <= 0.0 {
            break;
        }
    }
    Ok(lowest)
}

/// The moment that the surface has to spare over a multiple of a load, in the section's scale, and
/// the point that governs. `nearby` keeps the last state on each side, to start from.
fn spare(
    prepared: &PreparedSection,
    load: &Load,
    factor: f64,
    nearby: &mut [Option<Plane>; 2],
    at_load: impl Fn(f64, f64, Option<&Plane>) -> Result<Option<Capacity>>,
) -> Result<Option<(f64, Capacity)>> {
    let section = &prepared.section;
    // With unequal steel the surface need not surround the axis, so the near side can govern too.
    let sides = if section.mirrored() == [true; 2] {
        &[1.0][..]
    } else {
        &[1.0, -1.0]
    };
    let mut least: Option<(f64, Capacity)> = None;
    for (&side, nearby) in sides.iter().zip(nearby) {
        let angle = load.angle() + 90.0 * (1.0 - side);
        let Some(capacity) = at_load(factor * load.p, angle, nearby.as_ref())? else {
            return Ok(None);
        };
        *nearby = Some(capacity.plane);
        let spare =
            (capacity.moment_along(angle) - side * factor * load.moment()) / section.moment_scale();
        least = least
            .filter(|least| least.0 < spare)
            .or(Some((spare, capacity)));
    }
    Ok(least)
}

/// Towards squashing the surface can have a waist, which a ray leaves by before it gets to `later`.
pub(crate) fn earlier_crossing(
    prepared: &PreparedSection,
    load: &Load,
    later: &Capacity,
    at_load: impl Fn(f64, f64, Option<&Plane>) -> Result<Option<Capacity>>,
) -> Result<Option<Reach>> {
    let squash = prepared.uniform.compression.force;
    let range = WAIST_FROM * squash..later.load.p;
    let levels = (0..).map(|step| range.start + WAIST_STEP * squash * f64::from(step));
    // The load itself is tried too, so that it never passes in a waist narrower than a step.
    let mut levels: Vec<f64> = (levels.take_while(|level| *level < range.end))
        .chain(range.contains(&load.p).then_some(load.p))
        .collect();
    levels.sort_by(|a, b| b.total_cmp(a));
    let (mut nearby, mut outside) = ([Some(later.plane), None], None);
    for factor in levels.iter().map(|level| level / load.p) {
        if spare(prepared, load, factor, &mut nearby, &at_load)?.is_none_or(|spare| spare.0 < 0.0) {
            outside = Some(factor);
        }
    }
    let Some(factor) = outside else {
        return Ok(None);
    };
    let [p, mx, my] = [load.p, load.mx, load.my].map(|part| part * factor);
    let mut reach = search(prepared, &Load { p, mx, my }, at_load)?;
    if let Reach::To { utilisation, .. } = &mut reach {
        *utilisation /= factor;
    }
    Ok(Some(reach))
}

/// Finds the first crossing from the surface's moments, which `at_load` gives.
pub(crate) fn search(
    prepared: &PreparedSection,
    load: &Load,
    at_load: impl Fn(f64, f64, Option<&Plane>) -> Result<Option<Capacity>>,
) -> Result<Reach> {
    let section = &prepared.section;
    let (moment, scale) = (load.moment(), section.moment_scale());
    let mut nearby = [None; 2];
    let mut inside = Vec::new();
    let mut margin = |factor: f64| {
        let least = spare(prepared, load, factor, &mut nearby, &at_load)?;
        inside.extend(least.map(|(_, capacity)| (factor, capacity)));
        Ok::<_, SolveError>(least.map_or(-0.1, |least| least.0))
    };

    // No stress is farther from the centroid than the section's diagonal.
    let force = prepared.uniform.compression.force - prepared.uniform.tension.force;
    let greatest = (axial_end(prepared, load) / load.p)
        .abs()
        .min(6.0 * force * section.length_scale() / moment);
    if greatest == 0.0 {
        return Ok(Reach::NeverInside);
    }
    let mut low = (0.0, margin(0.0)?);
    let stride = if low.1 > 1e-9 {
        (low.1 * scale / moment).min(greatest)
    } else {
        greatest
    };
    let mut high = low;
    // The load itself is tried on the way, and so is every place where the surface can narrow.
    let (first, growth) = if section.behaviour().drops {
        (0.2, 1.15)
    } else {
        (0.4, 1.7)
    };
    let strides = std::iter::successors(Some(first * stride), |factor| Some(factor * growth));
    let mut factors: Vec<f64> = strides
        .take_while(|&factor| factor < greatest)
        .chain([1.0, greatest])
        .collect();
    factors.extend(
        prepared
            .uniform
            .narrows(load.p.signum())
            .iter()
            .map(|narrow| narrow / load.p),
    );
    factors.retain(|&factor| factor > 0.0 && factor <= greatest);
    factors.sort_by(f64::total_cmp);
    factors.dedup();
    let mut earlier = low;
    for factor in factors {
        high = (factor, margin(factor)?);
        if low.1 < earlier.1.min(high.1) {
            let deepest = deepest(&mut margin, [earlier, low, high])?;
            if deepest.1 <= 0.0 {
                (low, high) = (earlier, deepest);
            }
        }
        if high.1 <= 0.0 {
            break;
        }
        (earlier, low) = (low, high);
    }
    // Without bars the surface has its tip at the origin, so look for any inside at all.
    for _ in 0..8 {
        if low.1 > 1e-9 || low.0 > 0.0 {
            break;
        }
        let nearer = (high.0 / 4.0, margin(high.0 / 4.0)?);
        *(if nearer.1 > 1e-9 { &mut low } else { &mut high }) = nearer;
    }
    if low.0 == 0.0 && low.1 <= 1e-9 {
        return Ok(Reach::NeverInside);
    }
    let mut factor = high.0;
    if high.1 < 0.0 {
        let [best, other] = roots::narrow(&mut margin, low, high, 1e-8 * high.0, 1e-8 * low.1)?;
        factor = if best.1 < -1e-6 { other.0 } else { best.0 };
    }
    let capacity = inside
        .iter()
        .rfind(|tried| tried.0 == factor && factor > 0.0);
    Ok(
        capacity.map_or(Reach::NeverInside, |&(_, capacity)| Reach::To {
            utilisation: 1.0 / factor,
            capacity,
        }),
    )
}
