//! Factored P-M diagrams.

use crate::loading::Wrapped;
use crate::rules::Rules;
use crate::working::Working;
use crate::{Diagram, Result};

const EVEN_LOADS: u8 = 60;

pub(crate) fn max_axial(rules: &dyn Rules, wrapped: Wrapped) -> f64 {
    let [_, unwrapped] = rules.axial_range();
    wrapped.map_or(unwrapped, |(_, jacket)| jacket.max_axial.max(unwrapped))
}

/// Each direction of each axis that has a diagram of its own.
pub(crate) fn usual_angles(rules: &dyn Rules) -> Vec<f64> {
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
fn usual_loads(rules: &dyn Rules, wrapped: Wrapped, angle: f64) -> Vec<f64> {
    let ([pull, unwrapped], push) = (rules.axial_range(), max_axial(rules, wrapped));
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

pub(crate) fn diagram(
    rules: &dyn Rules,
    (layers, wrapped): (f64, Wrapped),
    angle: f64,
    axial_loads: Option<&[f64]>,
) -> Result<Diagram> {
    let axial_loads =
        axial_loads.map_or_else(|| usual_loads(rules, wrapped, angle), <[f64]>::to_vec);
    let jacket =
        wrapped.map(|(guide, jacket)| (jacket, guide.eccentricities(angle, &mut Working::off())));
    let moment = |&axial_load: &f64| {
        let confined = match jacket {
            Some((jacket, eccentricities)) => jacket.moment(axial_load, angle, eccentricities)?,
            None => None,
        };
        let moments = rules.moment(axial_load, angle)?.into_iter().chain(confined);
        Ok(moments.reduce(f64::max).map(|moment| moment + 0.0))
    };
    Ok(Diagram {
        angle,
        layers,
        moments: axial_loads.iter().map(moment).collect::<Result<_>>()?,
        axial_loads,
    })
}
