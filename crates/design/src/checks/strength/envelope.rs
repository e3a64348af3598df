//! The loads inside an envelope that can be worse than its corners.

use std::convert::Infallible;

use fibrecol_materials::roots;
use fibrecol_section::Load;

use crate::demand::{Demand, Origin};
use crate::guide::Guide;
use crate::rules::Rules;
use crate::working::Working;

/// The loads between two corners of an envelope that lie just beyond each of a guide's
/// eccentricities. A wrapped diagram has a notch there, so they can fail where both corners pass.
pub(super) fn notch_loads(rules: &dyn Rules, guide: &dyn Guide, corner: &Demand) -> Vec<Demand> {
    let Origin::Envelope { least_p } = corner.origin else {
        return Vec::new();
    };
    let ends = [least_p.max(0.0), corner.load.p];
    if ends[0] >= ends[1] {
        return Vec::new();
    }
    let under = |p: f64| Demand {
        load: Load { p, ..corner.load },
        origin: Origin::Envelope { least_p: p },
        ..corner.clone()
    };
    // How far a regime's eccentricity falls short, as a moment, with the least moment about an axis.
    let beyond = |p: f64, axis: usize| {
        let bending = [0, 1].map(|axis| rules.bending(&under(p), axis, &mut Working::off()));
        let [mx, my] = [0, 1].map(|about| match about == axis {
            true => bending[about].leading,
            false => bending[about].accompanying,
        });
        let load = Load { p, mx, my };
        let eccentricities = guide.eccentricities(load.angle(), &mut Working::off());
        eccentricities.map(|eccentricity| load.moment() - eccentricity * p)
    };
    let is_twofold = |axis| {
        let bending = rules.bending(corner, axis, &mut Working::off());
        bending.leading != bending.accompanying
    };
    let axes: &[usize] = match [0, 1].map(is_twofold) {
        [true, true] => &[0, 1],
        [false, true] => &[1],
        [_, false] => &[0],
    };
    let mut loads: Vec<Demand> = Vec::new();
    for (&axis, regime) in axes.iter().flat_map(|axis| [(axis, 0), (axis, 1)]) {
        let [low, high] = ends.map(|p| beyond(p, axis));
        if !(low[regime] > 0.0 && high[regime] < 0.0) {
            continue;
        }
        let Ok([best, _]) = roots::narrow(
            |p| Ok::<_, Infallible>(beyond(p, axis)[regime]),
            (ends[0], low[regime]),
            (ends[1], high[regime]),
            1e-9 * ends[1],
            0.0,
        );
        let mut demand = under((best.0 * (1.0 - 1e-6)).max(ends[0]));
        demand.name += [", P lowered to e1", ", P lowered to e2"][regime];
        if axes.len() > 1 {
            demand.name += [" for Mx", " for My"][axis];
        }
        if loads.iter().all(|other| other.load != demand.load) {
            loads.push(demand);
        }
    }
    loads
}
