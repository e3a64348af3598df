//! The forces on a column.

use fibrecol_design::Shear;
use fibrecol_section::{Column, Load};

use crate::read::{Fault, Key, Keys, Node, Range, group, keys, number, prefixed, text};

const MAX_LOADS: usize = 100_000;

keys! {
    pub struct Forces {
        /// Axial load; compression is positive.
        P: f64 = 0.0 => number(Range::FORCE),
        /// Moment that compresses the +y side.
        Mx: f64 = 0.0 => number(Range::MOMENT),
        /// Moment that compresses the +x side.
        My: f64 = 0.0 => number(Range::MOMENT),
    }
}

keys! {
    pub struct Shears {
        /// Shear along x, which goes with My. Only `design` checks it.
        Vx: f64 = 0.0 => number(Range::FORCE),
        /// Shear along y, which goes with Mx.
        Vy: f64 = 0.0 => number(Range::FORCE),
        /// Torsion. It is not checked, but is a finding if it is too large to neglect.
        T: f64 = 0.0 => number(Range::MOMENT),
    }
}

keys! {
    struct Name {
        /// The load's name.
        name: Option<String> => text().otherwise("its number"),
    }
}

keys! {
    struct Ratio {
        /// P as a share of fc·Ag, in its place.
        axial_ratio: Option<f64> => ratio(),
    }
}

#[derive(Clone)]
pub struct NamedLoad {
    /// As written, or else `load 1`, `load 2` and so on.
    pub name: String,
    pub load: Load,
    pub shear: Shear,
}

impl Forces {
    pub fn load(self) -> Load {
        Load {
            p: self.P,
            mx: self.Mx,
            my: self.My,
        }
    }
}

impl From<Load> for Forces {
    fn from(load: Load) -> Self {
        Self {
            P: load.p,
            Mx: load.mx,
            My: load.my,
        }
    }
}

impl From<Shear> for Shears {
    fn from(shear: Shear) -> Self {
        Self {
            Vx: shear.vx,
            Vy: shear.vy,
            T: shear.torsion,
        }
    }
}

/// One load, whose forces are labelled with `noun`.
pub fn key(noun: &str) -> Key {
    group(prefixed(noun, Forces::declare()))
}

/// An axial load as a share of fc·Ag. A heavy wrap lets a column carry several times that.
pub fn ratio() -> Key {
    number(Range::share(-1.0, 4.0)).label("Axial load over fc·Ag")
}

pub fn of_ratio(ratio: f64, column: &Column) -> f64 {
    ratio * column.concrete_force()
}

pub fn key_with_shears(noun: &str) -> Key {
    group(prefixed(
        noun,
        [Forces::declare(), Shears::declare()].concat(),
    ))
}

/// A list of named loads, each of which may have `more` keys.
pub fn list(more: Vec<Key>) -> Key {
    let keys = [Name::declare(), Forces::declare(), Ratio::declare(), more];
    let load = group(keys.concat()).displaces(&[("P", &["axial_ratio"]), ("axial_ratio", &["P"])]);
    // A row or a sweep point usually has one load, so `loads.P` needs no index.
    load.listed(MAX_LOADS).implying_first_item()
}

pub fn read(node: &Node) -> Result<Load, Fault> {
    Forces::read(node).map(Forces::load)
}

/// No shear, for a load that cannot have any.
pub fn shear(node: &Node) -> Result<Shear, Fault> {
    if node.key.find("Vx").is_none() {
        return Ok(Shear::default());
    }
    Shears::read(node).map(|own| Shear {
        vx: own.Vx,
        vy: own.Vy,
        torsion: own.T,
    })
}

/// The `loads` of the case `root`, then those of an analysis.
pub fn named(root: &Node, analysis: &Node, column: &Column) -> Result<Vec<NamedLoad>, Fault> {
    let named = |(index, node): (usize, &Node)| {
        let name = Name::read(node)?
            .name
            .unwrap_or_else(|| format!("load {}", index + 1));
        node.exclusive("P", &["axial_ratio"])?;
        let mut load = read(node)?;
        if let Some(ratio) = Ratio::read(node)?.axial_ratio {
            load.p = of_ratio(ratio, column);
        }
        Ok(NamedLoad {
            name,
            load,
            shear: shear(node)?,
        })
    };
    let all = root.list("loads").iter().chain(analysis.list("loads"));
    all.enumerate().map(named).collect()
}

/// Whether some of these axial loads pull, and none pushes.
pub(crate) fn are_pulls(axial_loads: impl Iterator<Item = f64>) -> bool {
    let [least, greatest] = axial_loads.fold([0.0_f64; 2], |[a, b], p| [a.min(p), b.max(p)]);
    least < 0.0 && greatest <= 0.0
}
