//! The materials and fibres to export, still in N and mm with compression positive.

use fibrecol_materials::{ConfinedConcrete, Edge, Law};
use fibrecol_section::fibres::Fibres;
use fibrecol_section::{Column, Plane, Point};
use fibrecol_solver::Specimen;

use super::backbone::{Points, backbone};
use super::cyclic::Kind;

/// A sheet is known by its A·E alone, so its fibres are given this modulus and the area to suit.
pub(super) const SHEET_MODULUS: f64 = 200_000.0;
/// At a kink OpenSees takes the slope on the side of tension, which concrete without `ft` lacks. So the kink is
/// moved into tension by this much, and an unloaded section has its uncracked stiffness.
const CRACKING_STRAIN: f64 = -1e-12;
const GREATEST: f64 = ConfinedConcrete::GREATEST_STRAIN;

pub(super) struct Section {
    pub materials: Vec<Material>,
}

pub(super) struct Material {
    /// Fit to be a variable in either language.
    pub name: String,
    pub kind: Kind,
    pub backbone: Points,
    /// At which it is free of stress.
    pub zero_strain: f64,
    /// The strain past which a fibre fails for good; negative in tension.
    pub fails_at: Option<f64>,
    /// Centres and areas.
    pub fibres: Vec<(Point, f64)>,
}

impl Section {
    /// The error says why the model's laws cannot be exported.
    pub fn new(column: &Column, specimen: &Specimen, cells: [usize; 2]) -> Result<Self, String> {
        let confined = specimen.concrete();
        let zones = column.concrete_fibres(&confined.laws, cells).into_iter();
        let mut materials = zones
            .map(|zone| concrete(zone, confined))
            .collect::<Result<Vec<_>, _>>()?;
        materials.extend(steel(column)?);
        if let Some(fibres) = column.sheet_fibres(cells) {
            materials.extend(sheets(&fibres, specimen.bonded_at())?);
        }
        Ok(Self { materials })
    }
}

fn points(name: &str, law: &Law, from: f64, to: f64) -> Result<Points, String> {
    backbone(law, from, to).ok_or_else(|| {
        format!("the `{name}` law has more turns than the 64 points of an OpenSees material can follow. Smooth its table")
    })
}

fn concrete(zone: Fibres, confined: &ConfinedConcrete) -> Result<Material, String> {
    if zone.law.tangent(0.0) <= 0.0 {
        return Err("this law has no stiffness at small strains, so a frame cannot be analysed with it. Choose a model with a whole curve, such as `parabola_rectangle`".into());
    }
    // Concrete outside the line where the ultimate strain applies passes it before the column fails.
    let depth = |edge| match edge {
        Edge::Surface => 0,
        Edge::TieOutside => 1,
        Edge::TieCentre => 2,
    };
    let fails_at = confined.ultimate_strain().filter(|_| {
        confined
            .limits
            .iter()
            .all(|limit| depth(zone.edge) >= depth(limit.edge))
    });
    let cracked = zone.law.kinks().next().filter(|&strain| strain < 0.0);
    let (from, to) = (cracked.unwrap_or(0.0), fails_at.unwrap_or(GREATEST));
    let mut backbone = points(zone.name, &zone.law, from, to)?;
    backbone[1].0 = cracked.unwrap_or(CRACKING_STRAIN);
    Ok(Material {
        name: format!("concrete_{}", zone.name),
        kind: Kind::Concrete,
        backbone,
        zero_strain: 0.0,
        fails_at,
        fibres: zone.points,
    })
}

fn steel(column: &Column) -> Result<Option<Material>, String> {
    let bars = column.bars();
    let Some(steel) = column.spec().steel.filter(|_| !bars.is_empty()) else {
        return Ok(None);
    };
    let last = steel.ultimate_strain;
    Ok(Some(Material {
        name: "steel".into(),
        backbone: points("steel", &steel.curve(), -last, last)?,
        kind: Kind::Steel,
        zero_strain: 0.0,
        fails_at: Some(-last),
        fibres: bars.iter().map(|bar| (bar.centre(), bar.area)).collect(),
    }))
}

/// One material for each strain that the concrete had when the sheet went on.
fn sheets(sheet: &Fibres, bonded_at: Plane) -> Result<Vec<Material>, String> {
    let unshifted = points(sheet.name, &sheet.law, -GREATEST, GREATEST)?;
    let shift = |&(centre, _): &(Point, f64)| (bonded_at.at(centre) * 1e9).round() / 1e9;
    let mut fibres = sheet.points.clone();
    fibres.sort_by(|a, b| shift(a).total_cmp(&shift(b)));
    let material = |(index, fibres): (usize, &[(Point, f64)])| {
        let point =
            |&(strain, held): &(f64, f64)| (strain + shift(&fibres[0]), held * SHEET_MODULUS);
        let fibre = |&(centre, stiffness): &(Point, f64)| (centre, stiffness / SHEET_MODULUS);
        Material {
            name: format!("sheet_{}", index + 1),
            backbone: unshifted.iter().map(point).collect(),
            kind: Kind::Frp,
            zero_strain: shift(&fibres[0]),
            fails_at: None,
            fibres: fibres.iter().map(fibre).collect(),
        }
    };
    let alike = fibres.chunk_by(|a, b| shift(a) == shift(b));
    Ok(alike.enumerate().map(material).collect())
}
