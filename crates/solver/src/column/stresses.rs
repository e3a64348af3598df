//! A column's state under a given load: its strains, stresses and forces.

use fibrecol_section::{Bar, Column, Load, Plane, Point};

use crate::error::Result;
use crate::prepared::STRAIGHT;
use crate::strains::strains_under;
use crate::{Profile, Specimen, profile};

#[derive(Debug, Clone, PartialEq)]
pub struct LoadedState {
    pub plane: Plane,
    /// From the most compressed point. There is none under uniform strain.
    pub neutral_axis_depth: Option<f64>,
    /// The direction in which strain grows, from +y towards +x.
    pub neutral_axis_angle: Option<f64>,
    /// The greatest compression or, where there is none, the greatest tension.
    pub concrete_stress: f64,
    /// The greatest in size.
    pub steel_stress: Option<f64>,
    pub bars: Vec<BarState>,
    pub profile: Profile,
    pub has_frp: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct BarState {
    pub bar: Bar,
    pub strain: f64,
    pub stress: f64,
    pub force: f64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct FibreState {
    /// A zone of the concrete, `bars`, `nsm` or `sheet`.
    pub name: &'static str,
    pub centre: Point,
    /// Negative for the concrete that a bar displaces. A sheet is known by its stiffness alone, and
    /// has neither an area nor a stress.
    pub area: Option<f64>,
    pub strain: f64,
    pub stress: Option<f64>,
    pub force: f64,
}

/// `None` where the column cannot carry the load.
pub fn state_under(specimen: &Specimen, load: &Load) -> Result<Option<LoadedState>> {
    let Some(strained) = strains_under(specimen, load)? else {
        return Ok(None);
    };
    let (plane, profile) = (strained.plane, profile(specimen, &strained.plane));
    let bar_state = |(&bar, at): (&Bar, &crate::BarStress)| BarState {
        bar,
        strain: at.strain,
        stress: at.stress,
        force: at.stress * bar.area,
    };
    let bars: Vec<_> = specimen
        .column
        .bars()
        .iter()
        .zip(&profile.bars)
        .map(bar_state)
        .collect();
    let stresses = profile
        .zones
        .iter()
        .flat_map(|zone| &zone.1)
        .map(|point| point.1);
    let (least, most) = (
        stresses.clone().fold(0.0, f64::min),
        stresses.fold(0.0, f64::max),
    );
    let (is_bent, [x, y]) = (plane.curvature() > STRAIGHT, plane.gradient());
    Ok(Some(LoadedState {
        plane,
        neutral_axis_depth: is_bent.then(|| profile.top_strain / plane.curvature()),
        neutral_axis_angle: is_bent.then(|| libm::atan2(x, y).to_degrees()),
        concrete_stress: if most > 0.0 { most } else { least },
        steel_stress: (bars.iter().map(|bar| bar.stress))
            .max_by(|a, b| a.abs().total_cmp(&b.abs())),
        bars,
        profile,
        has_frp: strained.has_frp,
    }))
}

impl LoadedState {
    /// The section on a grid of `cells` along x and along y. The forces add up to the load, but for
    /// the change of stress within a cell.
    pub fn fibres(&self, specimen: &Specimen, cells: [usize; 2]) -> Vec<FibreState> {
        let (column, mut fibres) = (specimen.column, Vec::new());
        let fibre = |name, centre, area: f64, strain, stress: f64| FibreState {
            name,
            centre,
            area: Some(area),
            strain,
            stress: Some(stress),
            force: area * stress,
        };
        let concretes = specimen.concretes().flat_map(|(column, concrete)| {
            let zones = column.concrete_fibres(&concrete.laws, cells);
            zones.into_iter().map(|zone| (zone, column.stage()))
        });
        let nsm = column.nsm_fibres().filter(|_| self.has_frp);
        for (zone, stage) in concretes.chain(nsm.map(|bars| (bars, Column::REPAIR_STAGE))) {
            let own = self.plane.minus(&specimen.zero_strains(stage));
            fibres.extend(zone.points.iter().map(|&(centre, area)| {
                let strain = own.at(centre);
                fibre(zone.name, centre, area, strain, zone.law.stress(strain))
            }));
        }
        let bars = self.bars.iter();
        fibres.extend(
            bars.map(|at| fibre("bars", at.bar.centre(), at.bar.area, at.strain, at.stress)),
        );
        if let Some(sheet) = column.sheet_fibres(cells).filter(|_| self.has_frp) {
            let added = self.plane.minus(&specimen.bonded_at());
            fibres.extend(sheet.points.iter().map(|&(centre, stiffness)| FibreState {
                name: sheet.name,
                centre,
                area: None,
                strain: added.at(centre),
                stress: None,
                force: stiffness * sheet.law.stress(added.at(centre)),
            }));
        }
        fibres
    }
}
