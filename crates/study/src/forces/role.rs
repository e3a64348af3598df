//! What a column of a force table stands for, where it gives no load.

use super::action::Action;
use super::fields::{Field, letters};
use super::layout::Layout;
use super::settings::Settings;
use crate::units::Quantity;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// What the study or an export's own layout sets aside.
    SetAside,
    Shear,
    Torsion,
    /// An axial force or a moment, which might govern.
    Load,
    /// It may be a part of P, such as the dead load, while it is no greater. With its unit's size.
    Force(f64),
    Unknown,
}

/// Of a column that the layout does not read.
pub fn role(layout: &Layout, settings: &Settings, index: usize) -> Role {
    // Where the study names both bending moments, the one about the member's axis is torsion.
    let is_named = settings.names(Field::Mx) && settings.names(Field::My);
    let along = (layout.column(Field::P).and_then(|p| p.axis())).unwrap_or('x');
    let column = &layout.columns[index];
    let name = letters(column.header.stem_and_unit().0);
    let is_set_aside =
        settings.ignored.iter().any(|typed| column.is_called(typed)) || name == "elemstation";
    let is_lone = name.len() == 2 || ["momentx", "forcey", "forcez"].contains(&name.as_str());
    let is_along = column.axis().filter(|_| is_lone).map(|axis| axis == along);
    let size = (column.unit()).and_then(|unit| Quantity::Force.unit_size(unit));
    match (column.action(), size) {
        _ if is_set_aside => Role::SetAside,
        (Some(Action::Shear), _) => Role::Shear,
        (Some(Action::Torsion), _) => Role::Torsion,
        (Some(Action::Moment), _) if is_named && is_along == Some(true) => Role::Torsion,
        (Some(Action::Force), _) if settings.names_forces() && is_along == Some(false) => {
            Role::Shear
        }
        (Some(Action::Force), Some(size)) if is_along.is_none() => {
            Role::Force(size * Quantity::Force.solver_units())
        }
        (Some(Action::Axial), None) if name == "n" && settings.units.is_none() => Role::Unknown,
        (Some(Action::Axial | Action::Force | Action::Moment), _) => Role::Load,
        (None, _) => Role::Unknown,
    }
}
