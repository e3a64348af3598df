//! Factored P-M diagrams.

use crate::check::Check;
use crate::error::Result;
use crate::guide::{Confined, Wrapping};
use crate::request::Request;
use crate::rules::Rules;
use crate::sizing::Assessment;
use crate::working::Working;

const EVEN_LOADS: u8 = 60;

/// Factored moments along one direction.
#[derive(Debug, Clone, PartialEq)]
pub struct Diagram {
    pub angle: f64,
    pub layers: f64,
    pub axial_loads: Vec<f64>,
    /// `None` where the axial load cannot be carried.
    pub moments: Vec<Option<f64>>,
}

/// At the angles and axial loads that are asked for, or else the usual ones.
pub(crate) fn requested(
    rules: &dyn Rules,
    wrap: &Wrapping,
    request: &Request,
) -> Result<Vec<Diagram>> {
    let angles = request
        .angles
        .clone()
        .unwrap_or_else(|| usual_angles(rules));
    let at = |angle| diagram(rules, wrap, angle, request.axial_loads.as_deref());
    angles.into_iter().map(at).collect()
}

/// One for each assessment, in the direction of the load that governs the last in bending.
pub(crate) fn governing(rules: &dyn Rules, assessments: &[Assessment]) -> Result<Vec<Diagram>> {
    let last = assessments.last().map_or(&[][..], |last| &last.checks);
    let bending = Vec::from_iter(last.iter().filter(|check| check.shear.is_none()).cloned());
    let Some(governing) = Check::governing(&bending) else {
        return Ok(Vec::new());
    };
    let of = |one: &Assessment| diagram(rules, &one.wrap, governing.design_load.angle(), None);
    assessments.iter().map(of).collect()
}

pub(crate) fn max_axial(rules: &dyn Rules, confined: Confined) -> f64 {
    let [_, unwrapped] = rules.axial_range();
    confined.map_or(unwrapped, |(_, strength)| strength.max_axial.max(unwrapped))
}

/// Each direction of each axis that has a diagram of its own.
fn usual_angles(rules: &dyn Rules) -> Vec<f64> {
    let [for_mx, for_my] = rules.is_symmetric();
    let angles = [
        (0.0, true),
        (90.0, true),
        (180.0, !for_mx),
        (270.0, !for_my),
    ];
    let differs = angles.into_iter().filter(|&(_, differs)| differs);
    differs.map(|(angle, _)| angle).collect()
}

/// Even loads over the whole range, zero, and the loads at the diagram's corners and steps.
fn usual_loads(rules: &dyn Rules, confined: Confined, angle: f64) -> Vec<f64> {
    let ([pull, unwrapped], push) = (rules.axial_range(), max_axial(rules, confined));
    let even = (0..EVEN_LOADS).map(|i| pull + (push - pull) * f64::from(i) / f64::from(EVEN_LOADS));
    let mut loads: Vec<f64> = even
        .chain([0.0, unwrapped, unwrapped * (1.0 + 1e-5), push])
        .chain(rules.corners(angle))
        .filter(|load| (pull..=push).contains(load))
        .collect();
    loads.sort_by(f64::total_cmp);
    loads.dedup();
    loads
}

fn diagram(
    rules: &dyn Rules,
    wrap: &Wrapping,
    angle: f64,
    axial_loads: Option<&[f64]>,
) -> Result<Diagram> {
    let confined = wrap.confined();
    let axial_loads =
        axial_loads.map_or_else(|| usual_loads(rules, confined, angle), <[f64]>::to_vec);
    let strength = confined
        .map(|(guide, strength)| (strength, guide.eccentricities(angle, &mut Working::off())));
    let moment = |&axial_load: &f64| {
        let gain = match strength {
            Some((strength, eccentricities)) => {
                strength.moment(axial_load, angle, eccentricities)?
            }
            None => None,
        };
        let moments = rules.moment(axial_load, angle)?.into_iter().chain(gain);
        Ok(moments.reduce(f64::max).map(|moment| moment + 0.0))
    };
    Ok(Diagram {
        angle,
        layers: wrap.layers,
        moments: axial_loads.iter().map(moment).collect::<Result<_>>()?,
        axial_loads,
    })
}
