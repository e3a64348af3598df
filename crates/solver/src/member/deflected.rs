//! The deflected shapes of a column under one axial load.
//!
//! The moment is P·y, with y the distance from the line of the load, so y″ = −κ(P·y). Between two
//! points of the moment-curvature curve κ is straight in y, and that equation has a closed form.

use std::convert::Infallible;

use fibrecol_materials::roots;
use fibrecol_section::Plane;

use super::{MemberOptions, MemberPoint};
use crate::PreparedSection;
use crate::error::Result;
use crate::moment_curvature::Bending;
use crate::path::Goal;

/// Points on the rising curve. The peak load is then within about 0.02 %.
const POINTS: usize = 100;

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
        // A perfectly straight column stays straight; this much lets it find its buckling load.
        let imperfection = 1e-7 * prepared.section().length_scale();
        for side in [1.0, -1.0] {
            let Some(bending) = Bending::follow(
                prepared,
                load,
                options.angle + 90.0 * (1.0 - side),
                Goal::Curve(None),
            )?
            else {
                continue;
            };
            let (end, straight) = (
                side * options.eccentricity,
                bending.state(bending.path.start()).moment / load,
            );
            if end < straight - imperfection {
                continue;
            }
            let mut stations = rising(&bending, load)?;
            let end = end.max(straight + imperfection);
            let Some(index) = stations.iter().position(|station| station.offset > end) else {
                return Ok(None);
            };
            stations[index - 1] = stations[index - 1].towards(&stations[index], end);
            stations.drain(..index - 1);
            return Ok(Some(Self {
                load,
                side,
                stations,
            }));
        }
        Ok(None)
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
        let (mut upper, mut upper_slope, mut half_length) = (&middle, 0.0, 0.0);
        for lower in stations[..=index]
            .iter()
            .rev()
            .filter(|lower| lower.offset < middle.offset)
        {
            let (fall, softening) = (
                upper.offset - lower.offset,
                upper.curvature - lower.curvature,
            );
            let slope = (upper_slope * upper_slope + fall * (upper.curvature + lower.curvature))
                .max(0.0)
                .sqrt();
            // (κ, ω·y′) turns at the steady rate ω along the column.
            let rate = (softening / fall).max(1e-40).sqrt();
            let turned = libm::atan2(
                rate * (slope * upper.curvature - upper_slope * lower.curvature),
                upper.curvature * lower.curvature + rate * rate * slope * upper_slope,
            );
            half_length += turned / rate;
            (upper, upper_slope) = (lower, slope);
        }
        let point = MemberPoint {
            load: self.load,
            deflection: self.side * (middle.offset - stations[0].offset),
            moment: self.side * self.load * middle.offset,
        };
        Shape {
            length: 2.0 * half_length,
            point,
            middle: middle.plane,
            at_section_limit: place > self.last_place() - 1e-3,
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
        const SAMPLES: u8 = 16;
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
            0.01 * stride.min(1.0),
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
        let excess = |place| self.shape(place).length - length;
        let (longest, other) = (
            self.longest_place(),
            if past_peak { self.last_place() } else { 0.0 },
        );
        (excess(longest) >= 0.0 && excess(other) <= 0.0)
            .then(|| self.shape(roots::root(excess, other, longest)))
    }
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

/// The curve up to its peak, as a growing moment meets it: a dip is jumped over.
fn rising(bending: &Bending, load: f64) -> Result<Vec<Station>> {
    let path = &bending.path;
    let (first, last) = (path.start().bend(), path.peak().bend());
    let mut trials: Vec<_> = path
        .knots()
        .iter()
        .map(|knot| knot.trial)
        .filter(|trial| trial.bend() <= last)
        .collect();
    // Points crowd at the start, where the section cracks.
    let bends = (1..POINTS).map(|i| first + (last - first) * (i as f64 / POINTS as f64).powi(3));
    path.fill(bends.filter(|bend| bend - first > 1e-6), |trial| {
        trials.push(*trial)
    })?;
    trials.sort_by(|a, b| a.bend().total_cmp(&b.bend()));
    let mut stations: Vec<Station> = Vec::with_capacity(trials.len());
    let mut dipped = None;
    for state in trials.iter().map(|trial| bending.state(trial)) {
        let station = Station {
            offset: state.moment / load,
            curvature: state.curvature,
            plane: state.plane,
        };
        match stations.last().copied() {
            Some(last) if station.offset <= last.offset || station.curvature <= last.curvature => {
                dipped = Some(station)
            }
            last => {
                let regained = last.zip(dipped.take()).map(|(last, dip)| {
                    dip.towards(
                        &station,
                        last.offset + 1e-6 * (station.offset - last.offset),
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
    }
    Ok(stations)
}
