//! The columns of a force table that give no load. Each that holds numbers is refused or named.

use super::fields::letters;
use super::layout::{Layout, NAME_HEADERS};
use super::role::{Role, role};
use super::settings::Settings;
use super::shears::Shears;
use crate::read::number::{self, Notation};
use crate::read::suggest::quoted;
use crate::read::table::{Header, Row, holds_number};
use crate::record::Warning;
use crate::warning::StudyWarning;

struct Watched {
    column: usize,
    role: Role,
    has_numbers: bool,
}

pub struct Unread(Vec<Watched>);

impl Unread {
    pub fn new(layout: &Layout, settings: &Settings, shears: &Shears) -> Self {
        let watch = |column: usize| Watched {
            column,
            role: role(layout, settings, column),
            has_numbers: false,
        };
        let unread = (0..layout.columns.len()).filter(|&at| !layout.reads(at) && !shears.reads(at));
        Self(unread.map(watch).collect())
    }

    /// Whether some shear gives no load.
    pub fn has_shears(&self) -> bool {
        (self.0.iter()).any(|watched| watched.has_numbers && watched.role == Role::Shear)
    }

    /// `axial` is the row's own P.
    pub fn see(&mut self, row: Row, axial: f64, notation: Notation) {
        for watched in &mut self.0 {
            let cell = row.cell(watched.column);
            watched.has_numbers = watched.has_numbers
                || holds_number(cell)
                || (watched.role == Role::Load && cell.contains(char::is_numeric));
            if let Role::Force(size) = watched.role
                && holds_number(cell)
                && !number::parse(cell, notation)
                    .is_ok_and(|(force, _)| force.abs() * size <= axial.abs())
            {
                watched.role = Role::Load;
            }
        }
    }

    fn names(&self, layout: &Layout, is_meant: fn(Role) -> bool) -> Vec<String> {
        let meant = (self.0.iter()).filter(|watched| watched.has_numbers && is_meant(watched.role));
        let name = |watched: &Watched| {
            let column = &layout.columns[watched.column];
            let aside = column
                .header
                .unit
                .as_ref()
                .filter(|_| column.quantity().is_none());
            let aside = aside.map(|aside| format!(" ({aside})")).unwrap_or_default();
            column.whole_name() + &aside
        };
        meant.map(name).collect()
    }

    /// Refuses forces and moments that nothing reads.
    pub fn check(&self, layout: &Layout) -> Result<(), String> {
        let names = self.names(layout, |role| role == Role::Load);
        if names.is_empty() {
            return Ok(());
        }
        let has_axis = |name: &String| {
            let name = letters(Header::new(name).stem_and_unit().0);
            ["mx", "my", "mz", "fx", "fy", "fz", "momenty", "momentz"].contains(&name.as_str())
        };
        let remedy = match names.iter().any(has_axis) {
            true => format!("One of three moments is torsion, and in most programs it is MX; {NAME_HEADERS}"),
            false => "Give each load, and each end of a column, a row of its own. Only a column that holds no load belongs in `loads_from.ignore`".to_owned(),
        };
        let names: Vec<String> = names.iter().map(|name| quoted(name)).collect();
        Err(format!(
            "the forces or moments under {} would not be checked. {remedy}",
            names.join(", ")
        ))
    }

    /// A sentence for the report.
    pub fn set_aside(&self, layout: &Layout) -> String {
        match self.names(layout, |role| {
            matches!(role, Role::SetAside | Role::Shear | Role::Torsion)
        }) {
            names if names.is_empty() => String::new(),
            names => format!(" Not read, and so not checked: {}.", names.join(", ")),
        }
    }

    pub fn warning(&self, layout: &Layout, file: &str) -> Option<Warning> {
        let names = self.names(layout, |role| {
            matches!(role, Role::Unknown | Role::Force(_))
        });
        (!names.is_empty()).then(|| {
            StudyWarning::UnusedColumns.with(format!(
                "Columns of {file} that hold numbers and are not read: {}.",
                names.join(", ")
            ))
        })
    }
}
