//! The deflected shapes of a column under one axial load.
//!
//! The moment is P·y, with y the distance from the line of the load, so y″ = −κ(P·y). Between two
//! points of the moment-curvature curve κ is straight in y, and that equation has a closed form.

use std::convert::Infallible;

use fibrecol_materials::roots;
use fibrecol_section::Plane;

use crate::PreparedSection;
use crate::error::Result;
use crate::line::Equilibrium;
use crate::path::{Goal, Path, Place};

/// Points on the rising curve. The peak load is then within about 0.02 %.
const POINTS: usize = 100;
/// A point with less curvature than this, in the frame's scale, has too few digits to its moment.
const LEAST_CURVATURE: f64 = 1e-6;
/// Points start at this share of the way along a tangent or a chord to the end moment, which leaves some below it.
const SHORT_OF_END: f64 = 0.7;
/// A perfectly straight column stays straight. This share of its size lets it find its buckling load.
const IMPERFECTION: f64 = 1e-7;
/// Past a dip the moment goes on by this share of the next rise, so that the stations keep rising.
const PAST_DIP: f64 = 1e-6;
/// The places at which the length is sampled, before its greatest is sought to a share of a station.
const SAMPLES: u8 = 16;
const LONGEST_WIDTH: f64 = 0.01;
/// A middle within this share of the greatest moment is at the section's limit.
const AT_GREATEST: f64 = 2e-5;
/// A shape's length is solved to this share, far within the error of the stations.
const LENGTH_ACCURACY: f64 = 1e-9;
/// Below this square of a tangent, five terms of a series give its angle to 1 part in 10¹¹.
const SMALL_TURN: f64 = 0.01;

#[derive(Debug, Clone, Copy)]
pub struct MemberOptions {
    pub length: f64,
    /// Of the load from the gross centroid, towards `angle`.
    pub eccentricity: f64,
    pub angle: f64,
    pub steps: usize,
}

/// The load, with the deflection and the moment at mid-height.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct MemberPoint {
    pub load: f64,
    pub deflection: f64,
    pub moment: f64,
}

#[derive(Debug, Clone, Copy)]
struct Station {
    /// From the line of the load.
    offset: f64,
    curvature: f64,
    plane: Plane,
}

/// A column in balance: its length, and its state at mid-height.
#[derive(Debug, Clone, Copy)]
pub struct Shape {
    pub length: f64,
    pub point: MemberPoint,
    pub middle: Plane,
    pub at_section_limit: bool,
}

pub struct Deflected {
    load: f64,
    /// −1 where unequal steel bends the column against its eccentricity.
    side: f64,
    /// From the column's ends up to the greatest moment.
    stations: Vec<Station>,
}

impl Deflected {
    /// `None` where even the end sections cannot carry the load.
    pub fn new(
        prepared: &PreparedSection,
        options: &MemberOptions,
        load: f64,
    ) -> Result<Option<Self>> {
        Ok(Self::each(prepared, options, &[(load, f64::INFINITY)])?
            .pop()
            .flatten())
    }

    /// The same under many loads, side by side. Each has the greatest deflection that is wanted.
    pub fn each(
        prepared: &PreparedSection,
        options: &MemberOptions,
        loads: &[(f64, f64)],
    ) -> Result<Vec<Option<Self>>> {
        let imperfection = IMPERFECTION * prepared.section().length_scale();
        let mut columns = Vec::from_iter(loads.iter().map(|_| None));
        let mut left = Vec::from_iter(0..loads.len());
        // FRP that was bonded to a bent column acts from the start of one side's curve only. An end
        // moment between the two starts leaves the column all but straight.
        let has_gap = prepared.bonded_at().curvature() > 0.0;
        let mut in_gap = vec![has_gap; loads.len()];
        for (side, is_gap) in [(1.0, false), (-1.0, false), (1.0, true)] {
            left.retain(|&index| !is_gap || in_gap[index]);
            let end = side * options.eccentricity;
            let place = |&index: &usize| Place {
                enough: loads[index].0 * (end + loads[index].1),
                ..Place::new(loads[index].0, options.angle + 90.0 * (1.0 - side))
            };
            let places = Vec::from_iter(left.iter().map(place));
            let paths = Path::each_bending(prepared, &places, Goal::Rise)?;
            for (index, path) in std::mem::take(&mut left).into_iter().zip(paths) {
                let load = loads[index].0;
                let straight =
                    |path: &Path| path.start().value * prepared.section.moment_scale() / load;
                in_gap[index] &= path
                    .as_ref()
                    .is_some_and(|path| path.start().control == 0.0);
                let Some(path) = path.filter(|path| is_gap || end >= straight(path) - imperfection)
                else {
                    left.push(index);
                    continue;
                };
                let end = end.max(straight(&path) + imperfection);
                let stations = from(rising(&path, load, end)?, end);
                columns[index] = stations.map(|stations| Self {
                    load,
                    side,
                    stations,
                });
            }
        }
        Ok(columns)
    }

    /// The column whose middle lies at `place`, which counts stations.
    fn shape(&self, place: f64) -> Shape {
        let stations = &self.stations;
        let index = (place as usize).min(stations.len() - 2);
        let (below, above) = (&stations[index], &stations[index + 1]);
        let middle = below.towards(
            above,
            below.offset + (place - index as f64) * (above.offset - below.offset),
        );
        let (mut upper, mut upper_slope, mut squared_slope, mut half_length) =
            (&middle, 0.0, 0.0, 0.0);
        for lower in (stations[..=index].iter().rev()).filter(|lower| lower.offset < middle.offset)
        {
            let fall = upper.offset - lower.offset;
            squared_slope = (squared_slope + fall * (upper.curvature + lower.curvature)).max(0.0);
            let slope = f64::sqrt(squared_slope);
            // (κ, ω·y′) turns at the steady rate ω along the column.
            let squared_rate = (upper.curvature - lower.curvature) / fall;
            half_length += length_of_turn(
                slope * upper.curvature - upper_slope * lower.curvature,
                upper.curvature * lower.curvature + squared_rate * slope * upper_slope,
                squared_rate,
            );
            (upper, upper_slope) = (lower, slope);
        }
        let greatest = stations[stations.len() - 1].offset;
        let point = MemberPoint {
            load: self.load,
            deflection: self.side * (middle.offset - stations[0].offset),
            moment: self.side * self.load * middle.offset,
        };
        Shape {
            length: 2.0 * half_length,
            point,
            middle: middle.plane,
            at_section_limit: middle.offset > greatest - AT_GREATEST * greatest.abs(),
        }
    }

    fn last_place(&self) -> f64 {
        (self.stations.len() - 1) as f64
    }

    pub fn at_section_limit(&self) -> Shape {
        self.shape(self.last_place())
    }

    /// The place of the longest column, which is at the point of instability or of section failure.
    fn longest_place(&self) -> f64 {
        let stride = self.last_place() / f64::from(SAMPLES);
        let samples = (1..=SAMPLES)
            .map(|i| stride * f64::from(i))
            .map(|place| (place, self.shape(place).length));
        let best = samples.fold(
            (stride, 0.0),
            |best, sample| if sample.1 > best.1 { sample } else { best },
        );
        let length = |place| Ok::<_, Infallible>(self.shape(place).length);
        let Ok(refined) = roots::maximum(
            length,
            best.0 - stride,
            (best.0 + stride).min(self.last_place()),
            LONGEST_WIDTH * stride.min(1.0),
        );
        if refined.1 > best.1 {
            refined.0
        } else {
            best.0
        }
    }

    pub fn longest(&self) -> Shape {
        self.shape(self.longest_place())
    }

    /// The shape of a column of this length, before its peak load or past it.
    pub fn of_length(&self, length: f64, past_peak: bool) -> Option<Shape> {
        let sample = |place| (place, self.shape(place).length - length);
        let (mut shorter, way) = match past_peak {
            true => (sample(self.last_place()), -1.0),
            false => (sample(0.0), 1.0),
        };
        let (first, stride) = (shorter, way * self.last_place() / f64::from(SAMPLES));
        let mut samples = (1..=SAMPLES).map(|i| sample((first.0 + stride * f64::from(i)).max(0.0)));
        let longer = samples.find(|&next| {
            shorter = if next.1 < 0.0 { next } else { shorter };
            next.1 >= 0.0
        });
        // Near the peak load, only the very longest shape is long enough.
        let (shorter, longer) = longer.map_or_else(
            || (first, sample(self.longest_place())),
            |longer| (shorter, longer),
        );
        (shorter.1 <= 0.0 && longer.1 >= 0.0).then(|| {
            let excess = |place| Ok::<_, Infallible>(sample(place).1);
            let Ok([best, _]) =
                roots::narrow(excess, shorter, longer, 0.0, LENGTH_ACCURACY * length);
            self.shape(best.0)
        })
    }
}

/// atan2(ω·`sine`, `cosine`)/ω, given ω².
#[inline]
fn length_of_turn(sine: f64, cosine: f64, squared_rate: f64) -> f64 {
    let ratio = sine / cosine;
    let z = squared_rate * ratio * ratio;
    if cosine > 0.0 && z < SMALL_TURN {
        return ratio
            * (1.0 - z * (1.0 / 3.0 - z * (1.0 / 5.0 - z * (1.0 / 7.0 - z * (1.0 / 9.0)))));
    }
    let rate = squared_rate.max(f64::MIN_POSITIVE).sqrt();
    libm::atan2(rate * sine, cosine) / rate
}

impl Station {
    fn towards(&self, next: &Self, offset: f64) -> Self {
        let share = (offset - self.offset) / (next.offset - self.offset);
        Self {
            offset,
            curvature: self.curvature + share * (next.curvature - self.curvature),
            plane: if share < 0.5 { self.plane } else { next.plane },
        }
    }
}

/// The stations from an offset on, if they reach it.
fn from(mut stations: Vec<Station>, end: f64) -> Option<Vec<Station>> {
    let index = stations.iter().position(|station| station.offset > end)?;
    stations[index - 1] = stations[index - 1].towards(&stations[index], end);
    stations.drain(..index - 1);
    Some(stations)
}

/// The curve up to its peak, as a growing moment meets it: a dip is jumped over. No part of the
/// column is nearer to the load than its `end`, so the curve is coarse below that.
fn rising(path: &Path, load: f64, end: f64) -> Result<Vec<Station>> {
    let (first, last) = (path.start().control, path.peak().control);
    let per_moment = path.line().section().moment_scale() / load;
    let (points, end) = (path.points(), end / per_moment);
    let needed_from = match points.iter().position(|point| point.state.value >= end) {
        Some(index @ 1..) => {
            let (below, above) = (&points[index - 1].state, &points[index].state);
            let chord = (above.value - below.value) / (above.control - below.control);
            below.control + SHORT_OF_END * (end - below.value) / below.slope.max(chord)
        }
        Some(0) => first,
        None => last,
    };
    // Points crowd at the start, where the section cracks.
    let controls = (1..POINTS).map(|i| first + (last - first) * (i as f64 / POINTS as f64).powi(3));
    let controls = controls.filter(|&control| control > needed_from.max(first + LEAST_CURVATURE));
    let mut points = (path.points().iter().map(|point| &point.state))
        .take_while(|state| state.control <= last)
        .peekable();
    let (mut stations, mut dipped) = (Vec::<Station>::with_capacity(POINTS), None);
    let mut add = |state: &Equilibrium| {
        let station = Station {
            offset: state.value * per_moment,
            curvature: path.curvature(&state.strains),
            plane: path.plane(&state.strains),
        };
        match stations.last().copied() {
            Some(last) if station.offset <= last.offset || station.curvature <= last.curvature => {
                dipped = Some(station)
            }
            last => {
                let regained = last.zip(dipped.take()).map(|(last, dip)| {
                    dip.towards(
                        &station,
                        last.offset + PAST_DIP * (station.offset - last.offset),
                    )
                });
                stations.extend(regained.filter(|regained| {
                    last.is_some_and(|last| {
                        regained.curvature > last.curvature && regained.offset > last.offset
                    })
                }));
                stations.push(station);
            }
        }
    };
    path.fill(&Vec::from_iter(controls), |state| {
        while let Some(point) = points.next_if(|point| point.control <= state.control) {
            add(point);
        }
        add(state);
    })?;
    points.for_each(add);
    Ok(stations)
}
