//! A slender pin-ended column under equal end eccentricities, to second order.

mod deflected;

use fibrecol_materials::{Warning, WarningCode, roots};

use crate::error::{Result, require, require_finite, require_positive, require_steps};
use crate::{PreparedSection, SolveError, threads};
use deflected::{Deflected, Shape};
pub use deflected::{MemberOptions, MemberPoint};

/// About the integrations for one load.
const INTEGRATIONS: usize = 200;
/// A column that carries less than this share of its squash load carries nothing.
const LEAST_LOAD: f64 = 1e-5;
/// The peak load, and the last load past it, are solved to these shares.
const PEAK_ACCURACY: f64 = 1e-7;
const LAST_ACCURACY: f64 = 1e-6;
/// A ductile section could go on until the load has all but gone; half is enough to see.
const FALLING_SHARES: [f64; 4] = [0.95, 0.85, 0.7, 0.5];
/// The sine of the angle between deflection and eccentricity that is worth a warning.
const SKEW: f64 = 0.1;
/// A square column buckles both ways at one load, so the other way must be this much shorter.
const CLEARLY_SHORTER: f64 = 0.99;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum MemberFailure {
    /// The load peaks before the middle section reaches its greatest moment.
    Instability,
    Section,
}

impl MemberFailure {
    pub fn name(self) -> &'static str {
        match self {
            Self::Instability => "instability",
            Self::Section => "section",
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Member {
    pub peak_load: f64,
    pub deflection_at_peak: f64,
    pub failure: MemberFailure,
    /// Up to the peak, then on until the middle section reaches its greatest moment.
    pub points: Vec<MemberPoint>,
    pub warnings: Vec<Warning>,
}

pub fn member(prepared: &PreparedSection, options: &MemberOptions) -> Result<Member> {
    require_steps(options.steps)?;
    require_positive(options.length, "length")?;
    require_finite(options.eccentricity, "eccentricity")?;
    prepared.require_end(false, "")?;
    let (peak_load, peak) = peak(prepared, options)?;
    let falling = if peak.at_section_limit {
        0
    } else {
        options.steps / 4
    };
    // Loads crowd towards the peak, where the deflection changes fastest.
    let load = |step: usize, count: usize, lowest: f64| {
        peak_load - (peak_load - lowest) * (step as f64 / count as f64).powi(2)
    };
    let rising = (options.steps - falling).max(1);
    let mut loads: Vec<(f64, bool)> = (1..rising)
        .rev()
        .map(|step| (load(step, rising, 0.0), false))
        .collect();
    if falling > 0 {
        let lowest = last_load(prepared, options, peak_load)?;
        loads.extend((1..=falling).map(|step| (load(step, falling, lowest), true)));
    }
    let mut shapes = threads::in_runs(&loads, INTEGRATIONS, |loads| {
        // Before the peak, a column is seldom bent more than at it.
        let wanted = |&(load, past_peak): &(f64, bool)| match past_peak {
            true => (load, f64::INFINITY),
            false => (load, peak.point.deflection.abs()),
        };
        let columns =
            Deflected::each(prepared, options, &Vec::from_iter(loads.iter().map(wanted)))?;
        let shape = |(column, &(load, past_peak)): (Option<Deflected>, _)| {
            let shape = |column: Option<Deflected>| column?.of_length(options.length, past_peak);
            match shape(column) {
                None if !past_peak => Deflected::new(prepared, options, load).map(shape),
                found => Ok(found),
            }
        };
        columns.into_iter().zip(loads).map(shape).collect()
    })?;
    shapes.insert(rising - 1, Some(peak));
    Ok(Member {
        peak_load,
        deflection_at_peak: peak.point.deflection,
        failure: if peak.at_section_limit {
            MemberFailure::Section
        } else {
            MemberFailure::Instability
        },
        points: [MemberPoint::default()]
            .into_iter()
            .chain(shapes.iter().flatten().map(|shape| shape.point))
            .collect(),
        warnings: warnings(prepared, options, peak_load, &peak)?,
    })
}

/// The longest column that carries a load, and its shape.
fn longest(
    prepared: &PreparedSection,
    options: &MemberOptions,
    load: f64,
) -> Result<Option<Shape>> {
    Ok(Deflected::new(prepared, options, load)?.map(|column| column.longest()))
}

/// The first load at which the longest column that can carry it is this one.
fn peak(prepared: &PreparedSection, options: &MemberOptions) -> Result<(f64, Shape)> {
    let spare = |load: f64| {
        Ok::<_, SolveError>(
            longest(prepared, options, load)?.map_or(0.0, |shape| shape.length) / options.length
                - 1.0,
        )
    };
    let squash = prepared.uniform.compression.force;
    let mut low = None;
    let mut high = (squash, -1.0);
    for load in (1..8).map(|eighths| squash * f64::from(eighths) / 8.0) {
        let sample = (load, spare(load)?);
        if sample.1 < 0.0 {
            high = sample;
            break;
        }
        low = Some(sample);
    }
    while low.is_none() && high.0 > LEAST_LOAD * squash {
        let sample = (high.0 / 3.0, spare(high.0 / 3.0)?);
        if sample.1 < 0.0 {
            high = sample;
        } else {
            low = Some(sample);
        }
    }
    require(
        low.is_some(),
        "eccentricity",
        "the column carries no load at this eccentricity and length. Check both, and their units",
    )?;
    let ends = roots::narrow(
        spare,
        low.unwrap_or(high),
        high,
        PEAK_ACCURACY * high.0,
        0.0,
    )?;
    let load = if ends[0].1 >= 0.0 {
        ends[0].0
    } else {
        ends[1].0
    };
    let shape = longest(prepared, options, load)?
        .ok_or_else(|| SolveError::NotConverged("the member's peak load was lost".into()))?;
    Ok((load, shape))
}

/// The load, past the peak, at which the middle section reaches its greatest moment.
fn last_load(prepared: &PreparedSection, options: &MemberOptions, peak_load: f64) -> Result<f64> {
    let spare = |load: f64| {
        Ok::<_, SolveError>(
            Deflected::new(prepared, options, load)?
                .map_or(0.0, |column| column.at_section_limit().length)
                / options.length
                - 1.0,
        )
    };
    let mut high = (peak_load, spare(peak_load)?);
    for load in FALLING_SHARES.map(|share| share * peak_load) {
        let low = (load, spare(load)?);
        if low.1 >= 0.0 && high.1 < 0.0 {
            let ends = roots::narrow(spare, low, high, LAST_ACCURACY * load, 0.0)?;
            return Ok(if ends[0].1 < 0.0 {
                ends[0].0
            } else {
                ends[1].0
            });
        }
        high = low;
    }
    Ok(high.0)
}

fn warnings(
    prepared: &PreparedSection,
    options: &MemberOptions,
    peak_load: f64,
    peak: &Shape,
) -> Result<Vec<Warning>> {
    let cautions = &prepared.cautions;
    let mut warnings = prepared.warnings_at([peak.middle].iter());
    warnings.extend(
        [&cautions.of_stiffness, &cautions.of_curves]
            .into_iter()
            .flatten()
            .cloned(),
    );
    let [x, y] = peak.middle.gradient();
    let [sin, cos] = fibrecol_section::direction(options.angle);
    if peak.middle.curvature() > 0.0 && (x * cos - y * sin).abs() > SKEW {
        warnings.push(Warning::new(
            WarningCode::SkewMember,
            "The column deflects to one side of its eccentricity, and the moment that this adds across it is not counted. The peak load may be too high: also run the weak axis at the same eccentricity.",
        ));
    }
    let across = MemberOptions {
        angle: options.angle + 90.0,
        eccentricity: 0.0,
        ..*options
    };
    if longest(prepared, &across, peak_load)?
        .is_some_and(|shape| shape.length < CLEARLY_SHORTER * options.length)
    {
        warnings.push(Warning::new(
            WarningCode::BucklesSideways,
            "At this peak load the column would already have buckled square to its eccentricity. The result holds only if it is braced that way: otherwise run `member` with the angle turned by 90°.",
        ));
    }
    Ok(warnings)
}
