//! OpenSees' own hysteretic materials, set to follow a backbone.

use super::backbone::Points;

/// Menegotto and Pinto's R0, cR1 and cR2, as Filippou, Popov and Bertero (1983) set them.
pub(super) const BAUSCHINGER: [f64; 3] = [20.0, 0.925, 0.15];
/// `ASDConcrete1D` needs some strength in tension. This share of its modulus is next to none.
pub(super) const CRACKING_STRAIN: f64 = 1e-7;

/// How a material unloads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Concrete,
    Steel,
    /// Along its loading curve, until it fails for good.
    Frp,
}

/// Strains and stresses are sizes, from the origin outwards.
pub(super) enum Hysteresis {
    /// `ASDConcrete1D`, with a damage at each point.
    Damaged { modulus: f64, points: Vec<[f64; 3]> },
    /// `Steel02`.
    Bilinear {
        fy: f64,
        modulus: f64,
        hardening: f64,
    },
    /// `MultiLinear`, which hardens kinematically.
    Kinematic(Points),
}

/// The strain that is left after unloading from `strain` (Karsan and Jirsa 1969), continued
/// straight past twice the strain at peak, as OpenSees' `Concrete01` has it.
fn plastic_strain(strain: f64) -> f64 {
    const AT_PEAK: f64 = 0.002;
    let ratio = strain / AT_PEAK;
    AT_PEAK
        * match ratio < 2.0 {
            true => 0.145 * ratio * ratio + 0.13 * ratio,
            false => 0.707 * (ratio - 2.0) + 0.834,
        }
}

/// Concrete's backbone in compression, with the damage that unloads it to that strain.
fn damaged(mut points: Points) -> Hysteresis {
    // The material is elastic up to its first point, and no later one may lie above that line.
    let modulus = (points.iter().map(|point| point.1 / point.0)).fold(0.0, f64::max);
    let first = points[0].1;
    points[0].0 = first / modulus;
    let mut worst = 0.0;
    let damage = |(strain, stress): (f64, f64)| {
        let unloading = stress / (strain - plastic_strain(strain));
        worst = (1.0 - unloading / modulus).max(worst);
        [strain, stress, worst]
    };
    let mut points: Vec<[f64; 3]> = points.into_iter().map(damage).collect();
    points[0][2] = 0.0;
    points.insert(0, [0.0; 3]);
    Hysteresis::Damaged { modulus, points }
}

/// For a backbone that is free of stress at `zero_strain`. FRP has none.
pub(super) fn hysteresis(kind: Kind, backbone: &Points, zero_strain: f64) -> Option<Hysteresis> {
    // The origin itself is left out, wherever rounding has put it.
    let outwards = backbone
        .iter()
        .map(|&(strain, stress)| (strain - zero_strain, stress));
    let points: Points = outwards.filter(|point| point.0 > CRACKING_STRAIN).collect();
    match (kind, &points[..]) {
        (Kind::Frp, _) => None,
        (Kind::Concrete, _) => Some(damaged(points)),
        // Yield, the ultimate point, and the level run past it.
        (Kind::Steel, &[(strain, fy), (last, fu), _]) => Some(Hysteresis::Bilinear {
            fy,
            modulus: fy / strain,
            hardening: (fu - fy) / (last - strain) * strain / fy,
        }),
        (Kind::Steel, _) => Some(Hysteresis::Kinematic(points)),
    }
}

/// The strains on each side past which FRP carries nothing, where it has them.
pub(super) fn ruptures(backbone: &Points) -> [Option<f64>; 2] {
    let ends = [backbone.first(), backbone.last()];
    let stressed = || backbone.iter().filter(|point| point.1 != 0.0);
    let farthest = [
        stressed().next().filter(|point| point.1 < 0.0),
        stressed().next_back().filter(|point| point.1 > 0.0),
    ];
    [0, 1].map(|side| {
        let is_lost = ends[side].is_some_and(|end| end.1 == 0.0);
        farthest[side].filter(|_| is_lost).map(|point| point.0)
    })
}
