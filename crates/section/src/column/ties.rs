//! The ties, and the core that they confine.

use fibrecol_materials::{Invalid, TieConfinement, Warning, WarningCode};

use super::arching::{Arch, ArchedZone};
use super::bars::{check_size, cover, face_bars};
use super::rounded::Rounded;
use crate::{BarSize, ColumnSpec, Shape, Ties};

#[derive(Debug, Clone)]
pub struct Core {
    /// Its edge is the ties' centre line.
    pub zone: ArchedZone,
    pub outside: Rounded,
    /// Whether nothing says which bars the ties hold.
    corners_only: bool,
}

pub(crate) fn check(ties: &Ties) -> Result<(), Invalid> {
    check_size("ties", ties.size, ties.area_loss)?;
    Invalid::unless_positive("ties.fy", ties.fy)?;
    Invalid::unless_positive("ties.Es", ties.modulus)?;
    Invalid::unless_positive("ties.ultimate_strain", ties.ultimate_strain)?;
    if !(ties.size.diameter..f64::INFINITY).contains(&ties.spacing) {
        return Err(Invalid::new(
            "ties.spacing",
            "the spacing is from centre to centre, so it cannot be less than the tie's diameter",
        ));
    }
    for (legs, key) in [(ties.legs_x, "ties.legs_x"), (ties.legs_y, "ties.legs_y")] {
        if !(2.0..f64::INFINITY).contains(&legs) {
            return Err(Invalid::new(
                key,
                "a closed tie has at least 2 legs each way. For ties that are not closed, set `confining: false`",
            ));
        }
    }
    Ok(())
}

/// Those of a face's bars that `legs` legs hold, spread as evenly as they can be.
pub(super) fn held_bars(bars: &[(f64, BarSize)], ties: &Ties, legs: f64) -> Vec<(f64, BarSize)> {
    let legs = if ties.hold_all_bars {
        bars.len()
    } else {
        legs as usize
    };
    let held = |leg: usize| bars[(2 * leg * (bars.len() - 1) + legs - 1) / (2 * (legs - 1))];
    (0..legs).map(held).collect()
}

/// The clear gaps between bars.
fn gaps(bars: &[(f64, BarSize)]) -> Vec<Arch> {
    let gap = |pair: &[(f64, BarSize)]| Arch {
        from: pair[0].0 + pair[0].1.diameter / 2.0,
        to: pair[1].0 - pair[1].1.diameter / 2.0,
    };
    bars.windows(2).map(gap).collect()
}

impl Core {
    pub fn new(spec: &ColumnSpec, ties: &Ties, surface: &Rounded) -> Result<Self, Invalid> {
        let is_circle = matches!(spec.shape, Shape::Circle { .. });
        let inset = |depth: f64| {
            let half = surface.half.map(|half| half - depth);
            Rounded {
                half,
                radius: if is_circle { half[0] } else { 0.0 },
            }
        };
        let cover = cover(spec, "ties")?;
        let (outside, centre) = (inset(cover), inset(cover + ties.size.diameter / 2.0));
        if centre.half[0].min(centre.half[1]) <= ties.size.diameter {
            return Err(Invalid::new(
                "cover",
                "the cover leaves no room for the ties inside the section. Check it against the section's size",
            ));
        }
        if is_circle {
            return Ok(Self {
                zone: ArchedZone::new(centre, Default::default()),
                outside,
                corners_only: false,
            });
        }
        let mut arches = centre.half.map(|half| {
            vec![Arch {
                from: -half,
                to: half,
            }]
        });
        let mut corners_only = true;
        // The legs that run along y hold the bars on the faces that run along x.
        for (axis, legs, key, count) in [
            (0, ties.legs_y, "ties.legs_y", "along_width"),
            (1, ties.legs_x, "ties.legs_x", "along_depth"),
        ] {
            let Some(bars) = face_bars(spec, surface.half, axis)? else {
                continue;
            };
            if legs as usize > bars.len() {
                return Err(Invalid::new(
                    key,
                    format!(
                        "{legs} legs cannot hold the {} bars of `{count}`. Legs along x hold the `along_depth` bars, and legs along y the `along_width` bars",
                        bars.len()
                    ),
                ));
            }
            arches[axis] = gaps(&held_bars(&bars, ties, legs));
            corners_only = false;
        }
        Ok(Self {
            zone: ArchedZone::new(centre, arches),
            outside,
            corners_only,
        })
    }

    /// Mander, Priestley and Park's factors, as Harajli 2006 uses them in Eqs. 8 to 10.
    pub fn confinement(
        &self,
        ties: &Ties,
        net_core_area: f64,
        net_zone_area: f64,
    ) -> TieConfinement {
        let centre = self.zone.edge;
        let [cx, cy] = centre.half.map(|half| 2.0 * half);
        let bracket =
            |side: f64| (1.0 - (ties.spacing - ties.size.diameter) / (2.0 * side)).max(0.0);
        let [legs_x, legs_y] = if centre.radius > 0.0 {
            [2.0; 2]
        } else {
            [ties.legs_x, ties.legs_y]
        };
        let leg_area = ties.size.area * (1.0 - ties.area_loss);
        TieConfinement {
            leg_area,
            diameter: ties.size.diameter,
            spacing: ties.spacing,
            fy: ties.fy,
            modulus: ties.modulus,
            ultimate_strain: ties.ultimate_strain,
            legs_x,
            legs_y,
            cx,
            cy,
            centre_area: centre.area(),
            outside_area: self.outside.area(),
            k_es: (1.0 - self.zone.squared_spans() / (6.0 * cx * cy)).max(0.0),
            arch: bracket(cx) * if ties.spiral { 1.0 } else { bracket(cy) },
            rho_st: leg_area * centre.perimeter() / (self.outside.area() * ties.spacing),
            net_core_area,
            net_zone_area,
        }
    }

    pub fn warnings(&self, given: &Ties, ties: &TieConfinement) -> impl Iterator<Item = Warning> {
        let corners_only = self.corners_only.then(|| {
            Warning::new(
                WarningCode::CornersOnly,
                "Nothing says which bars the ties hold, so only the ties' corners count as holding the core. To count cross-ties, give the bars in rows (`along_width`, `along_depth`) with `legs_x` and `legs_y`.",
            )
        });
        let ineffective = (ties.k_es * ties.arch < 0.05).then(|| {
            Warning::new(
                WarningCode::TiesIneffective,
                "The ties are so far apart, or hold so few bars, that they confine under 5 % of the core. Check `spacing`, `legs_x` and `legs_y`, and expect a brittle column.",
            )
        });
        let legs_ignored = ([given.legs_x, given.legs_y] != [ties.legs_x, ties.legs_y]).then(|| Warning::new(WarningCode::LegsIgnored, "A circle's hoop or spiral counts as 2 legs each way, so `legs_x` and `legs_y` are ignored. Remove them."));
        [corners_only, ineffective, legs_ignored]
            .into_iter()
            .flatten()
    }
}
