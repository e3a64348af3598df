//! The materials and fibres to export, still in N and mm with compression positive.

use fibrecol_materials::{ConfinedConcrete, Edge, Law, Steel};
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
/// Fibres that were put in place at strains this close share a material. A jacket has thousands of
/// fibres, and half its step is about 0.3 MPa, as often up as down.
const CONCRETE_STEP: f64 = 2e-5;
const FINE_STEP: f64 = 1e-9;
/// OpenSees copies a section's fibres into arrays of this length, and does not check that they
/// fit. With more, it gives wrong forces and no error.
pub(super) const MOST_FIBRES: usize = 10_000;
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
        let sides = |column: &Column| [column.confinement().width, column.confinement().depth];
        let (mut materials, whole) = (Vec::new(), sides(column));
        for (column, confined) in specimen.concretes() {
            let zero = specimen.zero_strains(column.stage());
            // The column inside a jacket has cells of the same size, and so fewer.
            let own = sides(column);
            let cells = [0, 1].map(|i| (cells[i] as f64 * (own[i] / whole[i])).ceil() as usize);
            for zone in column.concrete_fibres(&confined.laws, cells) {
                materials.extend(concrete(zone, confined)?.staged(zero, CONCRETE_STEP));
            }
            for steel in steels(column)? {
                materials.extend(steel.staged(zero, FINE_STEP));
            }
        }
        let sheet = column
            .sheet_fibres(cells)
            .map(|sheet| frp(sheet, SHEET_MODULUS));
        for material in sheet
            .into_iter()
            .chain(column.nsm_fibres().map(|bars| frp(bars, 1.0)))
        {
            materials.extend(material?.staged(specimen.repaired_at(), FINE_STEP));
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

/// One for each grade of bar in the outermost concrete.
fn steels(column: &Column) -> Result<Vec<Material>, String> {
    let stem = column.original().map_or("steel", |_| "jacket_steel");
    let material = |(index, steel): (usize, Steel)| {
        let (last, bars) = (steel.ultimate_strain, column.own_bars());
        let bars = bars.filter(|bar| bar.steel == steel);
        Ok(Material {
            name: match index {
                0 => stem.into(),
                _ => format!("{stem}_grade_{}", index + 1),
            },
            backbone: points(stem, &steel.curve(), -last, last)?,
            kind: Kind::Steel,
            zero_strain: 0.0,
            fails_at: Some(-last),
            fibres: bars.map(|bar| (bar.centre(), bar.area)).collect(),
        })
    };
    column
        .grades()
        .into_iter()
        .enumerate()
        .map(material)
        .collect()
}

/// With its stresses times `scale`, and its sizes over that.
fn frp(fibres: Fibres, scale: f64) -> Result<Material, String> {
    let backbone = points(fibres.name, &fibres.law, -GREATEST, GREATEST)?.into_iter();
    let sized = fibres.points.into_iter();
    Ok(Material {
        name: fibres.name.into(),
        backbone: Vec::from_iter(backbone.map(|(strain, stress)| (strain, stress * scale))),
        kind: Kind::Frp,
        zero_strain: 0.0,
        fails_at: None,
        fibres: Vec::from_iter(sized.map(|(centre, size)| (centre, size / scale))),
    })
}

impl Material {
    /// One material for each strain, to the nearest `step`, at which its fibres were put in place.
    fn staged(mut self, zero: Plane, step: f64) -> Vec<Self> {
        if zero == Plane::default() {
            return vec![self];
        }
        let shift = |&(centre, _): &(Point, f64)| {
            zero.strain + ((zero.at(centre) - zero.strain) / step).round() * step
        };
        self.fibres.sort_by(|a, b| shift(a).total_cmp(&shift(b)));
        let material = |(index, fibres): (usize, &[(Point, f64)])| {
            let shift = shift(&fibres[0]);
            let points = self.backbone.iter();
            Self {
                name: format!("{}_{}", self.name, index + 1),
                backbone: Vec::from_iter(points.map(|&(strain, stress)| (strain + shift, stress))),
                kind: self.kind,
                zero_strain: shift,
                // Its sign tells the side, so a preload's strain must not carry it past zero.
                fails_at: (self.fails_at.map(|limit| (limit, limit + shift)))
                    .and_then(|(limit, shifted)| (limit * shifted > 0.0).then_some(shifted)),
                fibres: fibres.to_vec(),
            }
        };
        let alike = self.fibres.chunk_by(|a, b| shift(a) == shift(b));
        alike.enumerate().map(material).collect()
    }
}
