//! Axial load against one strain over the whole section.

use fibrecol_materials::{ConfinedConcrete, Law, Piece, Warning};
use fibrecol_section::{Plane, Section};

use crate::error::{Result, require, require_steps};
use crate::uniform::{self, JUST_BEFORE, first_limit};
use crate::{End, Specimen};

/// Strains nearer than this are one point of a curve.
const SAME: f64 = 1e-11;
/// A smaller step in the force, as a share of the peak, is rounding at a kink.
const LEAST_DROP: f64 = 1e-9;

#[derive(Debug, Clone, Copy)]
pub struct AxialOptions {
    pub steps: usize,
    pub max_strain: Option<f64>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct AxialPoint {
    pub strain: f64,
    pub load: f64,
    pub concrete: f64,
    pub steel: f64,
    pub frp: f64,
    /// The concrete's load over its net area.
    pub concrete_stress: f64,
    pub hoop_strain: Option<f64>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct AxialCurve {
    /// Even steps, with the peak, the bars' yield and both sides of a drop put in.
    pub points: Vec<AxialPoint>,
    pub peak_load: f64,
    pub strain_at_peak: f64,
    pub end: End,
    pub warnings: Vec<Warning>,
}

fn end(specimen: &Specimen, options: &AxialOptions) -> Result<(f64, End)> {
    specimen.require_end(
        options.max_strain.is_some(),
        "`max_strain`, `max_deformation`, ",
    )?;
    let requested = options.max_strain.unwrap_or(f64::INFINITY);
    require(requested > 0.0, "max_strain", "must be greater than zero")?;
    let limit = first_limit(specimen.section(), 1.0).filter(|limit| limit.strain < requested);
    require(
        limit.is_none() || specimen.concrete().ultimate_strain().is_some(),
        "max_strain",
        &format!(
            "no law goes past a strain of {}",
            ConfinedConcrete::GREATEST_STRAIN
        ),
    )?;
    Ok(limit
        .and_then(|limit| Some((limit.strain, End::at(limit.failure)?)))
        .unwrap_or((requested, End::Requested)))
}

pub fn axial(specimen: &Specimen, options: &AxialOptions) -> Result<AxialCurve> {
    require_steps(options.steps)?;
    let (last, end) = end(specimen, options)?;
    let parts = specimen.section().uniform();
    // A repair made under load carries nothing until the curve gets to that strain.
    let repaired_at = specimen.repaired_at().strain;
    let original = (specimen.column.original()).zip(specimen.concrete().original.as_deref());
    let original = original.map(|(column, concrete)| Section::of(column, concrete));
    let before = original.as_ref().map(Section::uniform);
    let staged = |before: Option<&Law>, after: &Law| match before {
        Some(before) => joined(before, after, repaired_at),
        None => after.clone(),
    };
    let concrete = staged(before.map(|parts| &parts.concrete), &parts.concrete);
    let steel = staged(before.map(|parts| &parts.steel), &parts.steel);
    let sheet = joined(&Law::default(), &parts.frp, repaired_at);
    let peak = uniform::peak(&concrete.plus(&steel).plus(&sheet), last);

    let net_area = specimen.column.confinement().net_area();
    let (mut concrete, mut steel, mut frp) = (concrete.walk(), steel.walk(), sheet.walk());
    let mut points = Vec::with_capacity(options.steps + 5);
    let mut add = |strain: f64, read_at: f64| {
        let (concrete, steel, frp) = (
            concrete.stress(read_at),
            steel.stress(read_at),
            frp.stress(read_at),
        );
        points.push(AxialPoint {
            strain,
            load: concrete + steel + frp,
            concrete,
            steel,
            frp,
            concrete_stress: concrete / net_area,
            hoop_strain: specimen.concrete().hoop_strain(strain),
        });
    };
    let yield_strains = specimen.concretes().flat_map(|(column, _)| {
        let zero = specimen.zero_strains(column.stage()).strain;
        (column.grades().into_iter()).map(move |steel| zero + steel.yield_strain())
    });
    let keys = sheet
        .kinks()
        .chain(yield_strains)
        .chain([peak.strain])
        .filter(|&strain| strain > 0.0 && strain < last);
    let mut drops: Vec<f64> = sheet
        .kinks()
        .filter(|&strain| {
            strain > 0.0
                && (sheet.stress(strain) - sheet.stress(strain - JUST_BEFORE)).abs()
                    > LEAST_DROP * peak.force
        })
        .collect();
    drops.dedup();
    for strain in with_keys(options.steps, last, keys.collect()) {
        let drop = drops.iter().find(|&&drop| (drop - strain).abs() < SAME);
        if let Some(drop) = drop {
            add(strain, drop - JUST_BEFORE);
        }
        if drop.is_none() || strain < last {
            add(strain, strain);
        }
    }
    let mut warnings = specimen.warnings_at([Plane::uniform(last)].iter());
    warnings.extend(specimen.cautions.of_curves.clone());
    warnings.extend(end.cuts_rise(peak.strain > last - SAME, "axial load"));
    Ok(AxialCurve {
        points,
        peak_load: peak.force,
        strain_at_peak: peak.strain,
        end,
        warnings,
    })
}

/// One law up to a strain, and another from there.
fn joined(before: &Law, after: &Law, strain: f64) -> Law {
    let before = before.pieces().iter().map(|piece| Piece {
        to: piece.to.min(strain),
        ..*piece
    });
    Law::new(before.chain(after.pieces().iter().map(|piece| Piece {
        from: piece.from.max(strain),
        ..*piece
    })))
}

/// Even steps to `last`, in order with the key strains. A key takes the place of a step next to it.
fn with_keys(steps: usize, last: f64, keys: Vec<f64>) -> Vec<f64> {
    let mut strains: Vec<f64> = (0..steps)
        .map(|step| last * step as f64 / steps as f64)
        .chain([last])
        .collect();
    // In reverse, so that a sheet's exact limit replaces a peak found just before it.
    for key in keys.into_iter().rev().filter(|&key| key < last - SAME) {
        let index = strains.partition_point(|&strain| strain < key - SAME);
        if strains[index] < key + SAME {
            strains[index] = key;
        } else {
            strains.insert(index, key);
        }
    }
    strains
}
