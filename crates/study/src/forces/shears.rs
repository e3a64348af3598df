//! Which columns of a force table hold its shears and its torsion.

use super::columns::{self, Column};
use super::fields::{SHEARS, letters};
use super::layout::Layout;
use super::role::{Role, role};
use super::settings::Settings;
use crate::read::measure::unit_size;
use crate::read::suggest::quoted;
use crate::units::Quantity;

/// For each of [`SHEARS`] that the table has: its column, and its unit's size in N and mm.
pub struct Shears(pub [Option<(usize, f64)>; 3]);

/// The letter or digit of the axis that ends a name such as `FZ`, `V2` or `Vy,Ed`.
fn axis(column: &Column) -> Option<char> {
    let name = letters(column.header.stem_and_unit().0);
    let name = name.trim_end_matches(['u', 'e', 's', 'd']);
    name.chars().next_back().filter(|c| "xyz23".contains(*c))
}

impl Shears {
    pub fn new(layout: &Layout, settings: &Settings) -> Result<Self, String> {
        let size = |index: usize, column: &Column| {
            let size = |quantity: Quantity, unit: &str| {
                unit_size(quantity, unit).map(|size| size * quantity.solver_units())
            };
            match (column.unit(), &settings.units, SHEARS[index].1) {
                (Some(unit), _, quantity) => size(quantity, unit),
                (None, Some([force, _]), Quantity::Force) => size(Quantity::Force, force),
                (None, Some([force, length]), _) => {
                    Ok(size(Quantity::Force, force)? * size(Quantity::Length, length)?)
                }
                (None, None, _) => Err("no unit is stated".to_owned()),
            }
        };
        let mut found = [None; 3];
        for (index, typed) in &settings.shears {
            let at = columns::find(&layout.columns, SHEARS[*index].0, typed)?.column;
            if layout.reads(at) || Self(found).reads(at) {
                return Err(format!("`headers` names {} twice", quoted(typed)));
            }
            let size = size(*index, &layout.columns[at]);
            let size = size.map_err(|message| format!("under {}, {message}", quoted(typed)))?;
            found[*index] = Some((at, size));
        }
        // A shear acts along the axis of the other moment: V2 goes with M3, and FZ with MY.
        let [_, mx, my] = layout.forces().map(|field| layout.column(field));
        for (at, column) in layout.columns.iter().enumerate() {
            if layout.reads(at) || Self(found).reads(at) {
                continue;
            }
            let index = match (role(layout, settings, at), axis(column)) {
                (Role::Torsion, _) => 2,
                (Role::Shear, own @ Some(_)) if own == mx.and_then(axis) => 0,
                (Role::Shear, own @ Some(_)) if own == my.and_then(axis) => 1,
                (Role::Shear, None) if my.is_none() => 1,
                (Role::Shear, _) if my.is_none() && mx.and_then(axis).is_some() => 1,
                _ => continue,
            };
            found[index] = found[index].or(size(index, column).ok().map(|size| (at, size)));
        }
        Ok(Self(found))
    }

    pub fn columns(&self) -> impl Iterator<Item = usize> {
        self.0.into_iter().flatten().map(|(column, _)| column)
    }

    pub fn reads(&self, column: usize) -> bool {
        self.columns().any(|own| own == column)
    }

    /// Sentences for the report.
    pub fn conversion(&self, layout: &Layout) -> String {
        let describe = |((key, _), found): (&(&str, Quantity), Option<(usize, f64)>)| {
            let name = layout.columns[found?.0].header.stem_and_unit().0;
            Some(format!(" {key} is {name}."))
        };
        SHEARS.iter().zip(self.0).filter_map(describe).collect()
    }
}
